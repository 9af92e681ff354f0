"""The chapter of `smooth`, from the tables of a small simulated country."""

import re
from types import SimpleNamespace

import pandas as pd
import pytest

import distmort
from benchmarks.rashid_simulation import invented_areas, simulate
from distmort.report.chapters import models
from distmort.report.chapters.parts import Chapter

COUNTRY = simulate(*invented_areas(60, 6, 2), years=3)
OPTIONS = {"draws": 200, "confidence": 0.95, "model": "rashid"}


@pytest.fixture(scope="module")
def tables():
    return distmort.smooth(COUNTRY.counts(), table=["expectancy", "effects"], **OPTIONS)


def section_of(tables):
    return SimpleNamespace(options=OPTIONS, table=lambda name, last=False: tables[name])


def test_the_stated_monte_carlo_error_is_what_another_seed_shows(tables):
    (said,) = models._monte_carlo(section_of(tables))
    other = distmort.smooth(COUNTRY.counts(), seed=2, **OPTIONS)
    seen = [
        (other[name] - tables["expectancy"][name]).std() / 2**0.5 for name in ("ex", "ex_lower")
    ]
    assert list(map(float, re.findall(r"([\d.]+) years", said))) == pytest.approx(seen, rel=0.3)


def test_the_shared_effects_are_drawn_for_each_sex(tables):
    effects, chapter = tables["effects"], Chapter("", "")
    both = pd.concat({"female": effects, "male": effects}, names=["sex"]).reset_index(0)
    models._effects(section_of(tables), both, chapter)
    for picture, name in zip(chapter.pictures, ["age_level", "age_trend"], strict=True):
        lines = [ax.lines[0].get_ydata().tolist() for ax in picture.draw().axes]
        assert lines == [effects["estimate"][effects["name"] == name].tolist()] * 2
