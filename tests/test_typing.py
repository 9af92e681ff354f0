"""What an editor sees: the stubs, the docstrings' examples, and two checkers on the built wheel."""

import doctest
import inspect
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

import distmort
from distmort.analyses import NAMES

ROOT = Path(__file__).parents[1]
FUNCTIONS = {
    name: getattr(module, name)
    for module in (distmort, distmort.report)
    for name in module.__all__
    if inspect.isfunction(getattr(module, name))
}

HEADER = """\
import os
from pathlib import Path
from typing import assert_type, cast
import dask.dataframe as dd
import numpy as np
import pandas as pd
import distmort
from distmort.accessor import MortAccessor
from matplotlib.figure import Figure
def use(frame: pd.DataFrame, lazy: dd.DataFrame) -> None:
"""

RIGHT = """\
assert_type(distmort.lifetable(frame), pd.DataFrame)
assert_type(distmort.lifetable(counts=Path("a.csv"), areas=[frame, frame]), pd.DataFrame)
assert_type(distmort.lifetable(distmort.open(Path("store"))), pd.DataFrame)
assert_type(distmort.lifetable(lazy, areas=distmort.open("store").areas), dd.DataFrame)
assert_type(distmort.rates(frame, reference=lazy), dd.DataFrame)
assert_type(distmort.smooth(frame, table="rates"), pd.DataFrame)
assert_type(distmort.smooth(frame, table=["rates", "dying"]), dict[str, pd.DataFrame])
assert_type(distmort.smooth(lazy, table=("rates", "dying")), dict[str, dd.DataFrame])
assert_type(distmort.ipf(frame, margin="b.csv"), pd.DataFrame)
distmort.ipf([frame, "b.csv"], areas=[Path("c.csv"), frame])
assert_type(distmort.ipf(margin=[lazy, frame]), dd.DataFrame)
assert_type(distmort.open("store").counts.mort.rates(by="sex"), dd.DataFrame)
assert_type(MortAccessor(frame).rates(by="sex"), pd.DataFrame)
assert_type(MortAccessor(lazy).ipf(margin=frame, table=["fitted"]), dict[str, dd.DataFrame])
assert_type(distmort.report.plot_map(frame, distmort.open("store").areas, "ex"), Figure)
assert_type(distmort.run(Path("study.toml"), workers=2).published, bool)
assert_type(distmort.restore("results", to=3), str)
distmort.lifetable(frame, by="area,sex", years=range(2015, 2020), ages=(65, None), bands=[0, 65])
distmort.lifetable(frame, by=("sex",), years=2019, ages=range(65), open_age=np.int64(85), a0=0.1)
distmort.rates(frame, periods=[(2014, 2016), "2017-19"], labels={1: "male"}, given={"year": 2014})
distmort.risk(frame, predictors=frame.columns, class_="urban", k1=[50, 99], phi={"a": 1.5})
distmort.rates(frame, areas=cast("os.PathLike[str]", Path("b.csv")), years=[2015, 2019])
distmort.smooth(frame, at=65, years=np.arange(2015, 2020), links="a=b", by=None)
"""

WRONG = """\
distmort.lifetabel(frame)
distmort.lifetable(frame, bye="sex")
distmort.lifetable(frame, confidence="high")
distmort.lifetable(frame, "sex")
distmort.smooth(frame, table="rate")
distmort.rates(frame, limits="wide")
distmort.inequality(frame)
distmort.demo(scale="huge")
distmort.report.plot_mapp(frame)
distmort.report.withhold(frame, "five")
MortAccessor(frame).lifetabel()
distmort.open("store").counts.mort.rates(bye="sex")
MortAccessor(frame).lifetable(bye="sex")
assert_type(distmort.lifetable(frame), dd.DataFrame)
"""


def test_the_stubs_are_up_to_date():
    stubs = runpy.run_path(ROOT / "tools" / "stubs.py")["stubs"]()
    stale = [path for path, text in stubs.items() if path.read_text("utf-8") != text]
    assert not stale, "run `make stubs`"


def test_no_stub_hides_a_module_from_mypy():
    assert not [p for p in (ROOT / "distmort").rglob("*.pyi") if p.with_suffix(".py").exists()]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_docstring_says_what_it_returns_and_calls_the_function(name):
    doc = FUNCTIONS[name].__doc__
    assert "Returns" in doc
    assert f".{name}(" in source_of(doc)


@pytest.mark.parametrize("name", sorted(p.stem for p in (ROOT / "distmort/usage").glob("*.txt")))
def test_an_example_runs(name, tmp_path, monkeypatch, request):
    """These functions are made at run time, so --doctest-modules finds only the others."""
    if name == "demo":  # from an earlier demo, it has little to compute
        shutil.copytree(request.getfixturevalue("demo"), tmp_path / "results", symlinks=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    example = doctest.DocTestParser().get_doctest(FUNCTIONS[name].__doc__, {}, name, None, 0)
    failed, tried = doctest.DocTestRunner(verbose=False).run(example)
    assert tried and not failed


def source_of(doc):
    return "".join(example.source for example in doctest.DocTestParser().get_examples(doc))


@pytest.fixture(scope="module")
def user(tmp_path_factory):
    """A folder of a user's programs, and one in which the wheel is installed."""
    site, folder = tmp_path_factory.mktemp("site"), tmp_path_factory.mktemp("user")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(site), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    for script in (ROOT / "examples").glob("*.py"):
        shutil.copy(script, folder)
    for name, function in FUNCTIONS.items():
        (folder / f"example_of_{name}.py").write_text(source_of(function.__doc__), "utf-8")
    for name, lines in {"right": RIGHT, "wrong": WRONG}.items():
        (folder / f"{name}.py").write_text(HEADER + re.sub(r"(?m)^(?=.)", "    ", lines))
    return folder, site


def python(arguments, folder=None, site=ROOT):
    environment = os.environ | {"PYTHONPATH": str(site), "PYRIGHT_PYTHON_IGNORE_WARNINGS": "1"}
    environment.pop("MYPYPATH", None)
    return subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, text=True
    )


def mypy(*where):
    done = python(["-m", "mypy", "--output=json", "--no-implicit-reexport", "."], *where)
    faults = [json.loads(line) for line in done.stdout.splitlines() if line]
    return {(f["file"], f["line"]): f["message"] for f in faults if f["severity"] == "error"}


def pyright(*where):
    done = python(["-m", "pyright", "--outputjson", "--pythonpath", sys.executable], *where)
    return {
        (Path(fault["file"]).name, fault["range"]["start"]["line"] + 1): fault["message"]
        for fault in json.loads(done.stdout)["generalDiagnostics"]
    }


@pytest.mark.parametrize("checker", [mypy, pyright])
def test_a_checker_rejects_each_mistake_and_nothing_else(checker, user):
    start = HEADER.count("\n") + 1
    mistakes = {("wrong.py", start + n) for n in range(WRONG.count("\n"))}
    faults = checker(*user)
    unexpected = [f"{at}: {fault}" for at, fault in faults.items() if at not in mistakes]
    assert not unexpected, "\n".join(unexpected)
    assert set(faults) == mistakes


def test_the_wheel_is_marked_as_typed_and_has_the_help(user):
    done = python(["-c", "import distmort as d; print(d.__file__, d.rates.__doc__)"], *user)
    assert done.stdout.startswith(str(user[1])) and ">>>" in done.stdout
    assert (user[1] / "distmort" / "py.typed").exists()


@pytest.mark.parametrize("first", ["sys", "pandas", "dask.dataframe"])
def test_the_import_registers_mort_on_what_is_loaded_and_loads_nothing(first):
    program = f"""
import importlib, sys, warnings, {first}
before = set(sys.modules)
warnings.filterwarnings("error", "registration of accessor")
import distmort
added = {{name.partition(".")[0] for name in set(sys.modules) - before}}
assert added - sys.stdlib_module_names <= {{"distmort", *{first!r}.split(".")}}, added
libraries = ["pandas", "dask.dataframe"]
print([name for name in libraries if name in sys.modules and sys.modules[name].DataFrame.mort])
import distmort.accessor
importlib.reload(distmort)
assert all(sys.modules[name].DataFrame.mort is distmort.accessor.MortAccessor for name in libraries)
assert dir(sys.modules["pandas"].DataFrame().mort) == {sorted(NAMES)}
"""
    done = python(["-c", program])
    assert done.returncode == 0, done.stderr
    loaded = {"sys": [], "pandas": ["pandas"], "dask.dataframe": ["pandas", "dask.dataframe"]}
    assert done.stdout.strip() == str(loaded[first])
