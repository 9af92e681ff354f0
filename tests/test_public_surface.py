"""What a release made public stays, with the same defaults.

`public_surface.json` lists it. `DISTMORT_PIN=1 pytest tests/test_public_surface.py` adds new names
to that file, and never removes one. `releases/` has the list as it stood at each release, and is
never edited.
"""

import inspect
import json
import os
from pathlib import Path

import pandas as pd
import pytest
import typer

import distmort
from distmort.analyses import NAMES, load
from distmort.cli import application
from distmort.study import actions
from distmort.study.file import Settings

PINNED = Path(__file__).with_name("public_surface.json")
RELEASES = sorted(PINNED.with_name("releases").glob("*.json"))

CORRECTED = {"distmort.multilevel()": {"model='shape'"}}
"""Defaults that were changed because they gave wrong results. The old values are still accepted."""


def functions():
    for module in (distmort, distmort.report):
        yield module.__name__, module.__all__
        for name in module.__all__:
            if inspect.isfunction(function := getattr(module, name)):
                parameters = inspect.signature(function).parameters.values()
                arguments = [str(each.replace(annotation=each.empty)) for each in parameters]
                by_place = [each.name for each in parameters if each.kind != each.KEYWORD_ONLY]
                places = [f"{place}:{name}" for place, name in enumerate(by_place)]
                yield f"{module.__name__}.{name}()", [*places, *arguments]


def flags():
    program = typer.main.get_command(application([*NAMES, *actions.MODULES]))
    for name, command in program.commands.items():
        typed = [flag for option in command.params for flag in option.opts]
        yield f"distmort {name}", [flag for flag in typed if flag.startswith("--")]


def study_keys():
    models = {"": Settings, "sources": actions.load("ingest")[0]}
    for name, model in (models | {name: load(name)[0] for name in NAMES}).items():
        yield f"study [{name}]", [field.alias or key for key, field in model.model_fields.items()]


def columns(result):
    for name in NAMES:
        yield f"tables of {name}", load(name)[0].tables
    for section in json.loads((result / "manifest.json").read_text("utf-8"))["sections"].values():
        for table, facts in section["tables"].items():
            yield f"columns of {section['analysis']}.{table}", facts["columns"]
    areas = pd.DataFrame({"area": list("abc"), **dict.fromkeys("wxyz", (0.1, 0.2, 0.4))})
    scores = distmort.scores(areas, carstairs="w,x,y,z", townsend="w,x,y,z", quantiles="quintile")
    yield "columns of scores.scores", scores.columns


def names_in(file):
    return {kind: set(names.split()) for kind, names in json.loads(file.read_text()).items()}


@pytest.fixture(scope="module")
def found(demo):
    found = {}
    for kind, names in [*functions(), *flags(), *study_keys(), *columns(demo / "current")]:
        found.setdefault(kind, set()).update(name.replace(" ", "") for name in names)
    return found


@pytest.mark.parametrize("release", RELEASES, ids=lambda file: file.stem)
def test_all_that_a_release_made_public_still_is(release, found):
    lost = {kind: names - found.get(kind, set()) for kind, names in names_in(release).items()}
    assert {kind: names for kind, names in lost.items() if names} == CORRECTED


def test_the_public_surface_grows_only_on_purpose(found):
    pinned = names_in(PINNED)
    if os.environ.get("DISTMORT_PIN"):
        pinned |= {kind: names | pinned.get(kind, set()) for kind, names in found.items()}
        listed = {kind: " ".join(sorted(names)) for kind, names in sorted(pinned.items())}
        PINNED.write_text(json.dumps(listed, indent=1) + "\n")
    assert found == pinned


def test_a_store_and_the_accessor_keep_their_attributes(demo):
    store = distmort.open(demo / "store")
    assert list(store.counts.columns) == ["area", "sex", "year", "age", "deaths", "exposure"]
    assert (store.simulated, store.rows, len(store.areas)) == (True, 300 * 2 * 6 * 91, 300)
    assert dir(store.counts.mort) == dir(store.areas.mort) == sorted(NAMES)
