"""Rewrite the Python page, the output shown in the manual, its pictures and the notebook."""

import shutil
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import distmort
from tools.manual.notebook import notebook
from tools.manual.outputs import refreshed
from tools.manual.python_page import python_page

ROOT = Path(__file__).parents[2]
TUTORIAL = ROOT / "docs" / "tutorial.md"


def write(path: Path, text: str) -> None:
    """Write a file of the repository, with the same line ends everywhere."""
    path.write_text(text, "utf-8", newline="\n")


def write_reference() -> None:
    """The Python page."""
    write(ROOT / "docs" / "python.md", python_page())


def write_tutorial() -> None:
    """The tutorial's output and pictures, and its notebook."""
    with TemporaryDirectory() as folder, chdir(folder):
        write(TUTORIAL, page := refreshed(TUTORIAL.read_text("utf-8"), every_block=True))
        for picture in Path().glob("*.png"):
            shutil.copy(picture, ROOT / "docs" / "images" / f"tutorial-{picture.name}")
    write(ROOT / "examples" / "tutorial.ipynb", notebook(page))


def write_outputs() -> None:
    """The output that the other pages show, which is of the smallest demo."""
    with TemporaryDirectory() as folder, chdir(folder):
        distmort.demo(out="results", scale="tiny")
        for path in sorted({*(ROOT / "docs").glob("*.md"), ROOT / "README.md"} - {TUTORIAL}):
            if "```text output" in (page := path.read_text("utf-8")):
                write(path, refreshed(page, every_block=False))


PARTS = {"python": write_reference, "tutorial": write_tutorial, "outputs": write_outputs}

if __name__ == "__main__":
    import sys

    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
