"""The manual's commands and Python blocks, and the examples, run as a new user would run them."""

import re
import shlex
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort.analyses import NAMES

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True) for line in lines if line.startswith("distmort")]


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


@pytest.mark.parametrize("page", [p for p in PAGES if commands(p)], ids=lambda page: page.name)
def test_commands(page, demo, command, monkeypatch):
    monkeypatch.chdir(demo.parent)
    for _, *arguments in commands(page):
        status, _, error = command(*arguments)
        assert status == 0, (arguments, error)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=lambda p: p.name)
def test_python_blocks(page, demo, monkeypatch):
    monkeypatch.chdir(demo.parent)
    names = {}
    for block in blocks(page, "python"):
        exec(block, names)
    assert len(names) > 1


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
