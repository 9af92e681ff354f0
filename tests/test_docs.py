"""The manual's commands and Python blocks, and the examples, run as a new user would run them."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort.analyses import NAMES
from distmort.study.file import read_study
from tools.manual.notebook import notebook
from tools.manual.outputs import BLOCK, agree, printed
from tools.manual.python_page import python_page

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL = ROOT / "docs/tutorial.md"
STALE = 'The manual is out of date. Run "make manual".'


def blocks(page, language):
    found = BLOCK.finditer(page.read_text("utf-8"))
    return [block for block in found if block["language"] == language and page != TUTORIAL]


def anchors(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))
    headings = re.findall(r"(?m)^#+ (.*)", prose)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def check_output(block, names):
    output = printed(block["language"], block["code"], names)
    assert block["output"] is None or agree(block["output"], output), f"{STALE}\n{output}"


def test_the_demo_runs_every_analysis_of_the_papers_and_says_it_is_simulated(demo):
    summary = distmort.run(demo / "study.toml", out=demo)
    assert not summary.published
    ran = {section["analysis"] for section in summary.manifest["sections"].values()}
    assert ran == set(NAMES) - {"scores"}
    assert summary.manifest["simulated"]
    assert "simulated" in (demo / "current/report.html").read_text("utf-8").lower()
    national = pd.read_parquet(demo / "current/national/lifetable.parquet")
    e0 = national.query("age == 0").groupby("sex").ex.mean()
    np.testing.assert_allclose(e0[["female", "male"]], [83.2, 79.5], atol=0.7)


def test_the_demo_leaves_a_study_of_your_own_alone(tmp_path):
    (tmp_path / "study.toml").write_text("[lifetable]\n")
    with pytest.raises(distmort.InputError, match="the demo did not make"):
        distmort.demo(out=tmp_path)
    assert [file.name for file in tmp_path.iterdir()] == ["study.toml"]


@pytest.mark.parametrize(
    ("page", "language"),
    [(page, language) for page in PAGES for language in ("sh", "python") if blocks(page, language)],
    ids=lambda each: getattr(each, "name", each),
)
def test_examples_run_and_print_what_is_shown(page, language, demo, monkeypatch):
    monkeypatch.chdir(demo.parent)
    names = {}
    for block in blocks(page, language):
        check_output(block, names)


def test_the_tutorial_runs_in_an_empty_folder_and_prints_what_it_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in BLOCK.finditer(TUTORIAL.read_text("utf-8")):
        check_output(block, names)
        if block["code"].startswith("distmort start"):
            assert not distmort.run("results/study.toml").published
    drawn = sorted(f"tutorial-{picture.name}" for picture in tmp_path.glob("*.png"))
    assert drawn == sorted(picture.name for picture in ROOT.glob("docs/images/tutorial-*"))
    assert "under_75" in read_study("results/study.toml").sections
    with pytest.raises(distmort.InputError, match="exists, and is kept"):
        distmort.sample()


def test_the_notebook_is_the_tutorial():
    expected = notebook(TUTORIAL.read_text("utf-8"))
    assert (ROOT / "examples/tutorial.ipynb").read_text("utf-8") == expected, STALE


def test_the_python_page_is_that_of_the_code():
    assert (ROOT / "docs/python.md").read_text("utf-8") == python_page(), STALE


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(
        r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
