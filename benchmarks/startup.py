"""`distmort lifetable` on a 20-row file, beside importing pandas. Runs alternate."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.measure import seconds, show


def main(repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "counts.csv")
        rows = (f"{age},{1 + age**2 // 40},4000\n" for age in (0, 1, *range(5, 95, 5)))
        file.write_text("age,deaths,exposure\n" + "".join(rows))
        program = shutil.which("distmort", path=Path(sys.executable).parent)
        commands = [[program, "lifetable", file], [sys.executable, "-c", "import pandas"]]
        times = [
            [
                seconds(lambda c=c: subprocess.run(c, check=True, capture_output=True))
                for c in commands
            ]
            for _ in range(repeats)
        ]
    ours, theirs = (median(column) for column in zip(*times, strict=True))
    show("distmort lifetable, seconds", ours)
    show("import pandas, seconds", theirs)
    show("distmort's time over the import's", ours / theirs, at_most=2)


if __name__ == "__main__":
    main(3 if "--quick" in sys.argv else 15)
