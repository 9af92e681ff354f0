"""Deaths by cause in a store: they add up, and are kept, refreshed and copied like the counts."""

import json

import intake
import numpy as np
import pandas as pd
import pytest
from distributed import Client
from hypothesis import given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal

import distmort
from distmort import InputError
from distmort.core.icd10 import spelled
from distmort.readers import source
from distmort.readers.coded import coded_sheet
from distmort.store.parquet_files import read_partition
from distmort.store.store import open_store

CELL = ["area", "sex", "year", "age"]
CODES = ["I21.9", "C34.9", "J44", "X42"]


def made_up(seed, years=(2018, 2019)):
    """Sparse deaths by single year of age and code, and a population in wider bands."""
    rng, keys = np.random.default_rng(seed), [list("ABCD"), ["female", "male"], years]
    deaths = pd.MultiIndex.from_product([*keys, range(0, 90), CODES], names=[*CELL, "cause"])
    deaths = deaths.to_frame(index=False)
    deaths["deaths"] = rng.poisson(0.02 * np.exp(0.07 * deaths.age))
    people = pd.MultiIndex.from_product([*keys, range(0, 90, 5)], names=CELL).to_frame(index=False)
    return deaths[deaths.deaths > 0], people.assign(population=rng.poisson(2000, len(people)))


def stored(folder):
    store = open_store(folder)
    counts, causes = (
        pd.concat(map(read_partition, own)) for own in (store.parts, store.cause_parts)
    )
    text = dict.fromkeys(["area", "sex"], "str")
    return counts.astype(text), causes.astype(text | {"cause": "str"})


@settings(max_examples=8)
@given(st.integers(0, 99), st.booleans(), st.sampled_from(["", "merge", "crosswalk", "ages"]))
def test_causes_add_up_in_every_cell(tmp_path_factory, seed, counted, rule):
    (deaths, people), out = made_up(seed, [2019]), tmp_path_factory.mktemp("store")
    split = {"old": list("AABCD"), "new": list("PQQRR"), "weight": [0.3, 0.7, 1, 1, 1]}
    options = {"merge": "A=B", "crosswalk": pd.DataFrame(split), "ages": "30-74"}
    with pytest.MonkeyPatch.context() as patch:
        if counted:  # as a register's counts arrive, in any order
            deaths = deaths.sample(frac=1, random_state=seed)
            patch.setattr(
                source,
                "frame_sheet",
                lambda frame, plain=source.frame_sheet: (
                    coded_sheet(frame, "deaths") if "cause" in frame else plain(frame)
                ),
            )
        own = {rule: options[rule]} if rule else {}
        distmort.ingest(deaths=deaths, population=people, out=out, complete=True, **own)
    counts, causes = stored(out)
    sums = causes.groupby(CELL).deaths.sum().reindex(pd.MultiIndex.from_frame(counts[CELL]))
    np.testing.assert_allclose(sums.fillna(0), counts.deaths, atol=1e-9)
    assert (causes.deaths > 0).all() and not causes.duplicated([*CELL, "cause"]).any()
    kept = deaths[deaths.age.between(30, 74)] if rule == "ages" else deaths
    ours, theirs = (t.groupby([t.age // 5, "sex", "cause"]).deaths.sum() for t in (causes, kept))
    assert ours.to_dict() == pytest.approx(theirs.to_dict())


def test_spellings():
    texts = ["I21.9", "i219", " I21 9", "I21,9", "I2190", "I21.9†", "I21X", "i21.x", "I21.-", "I21"]
    assert list(map(spelled, texts)) == ["I21.9"] * 6 + ["I21"] * 4
    assert not any(map(spelled, ["I2", "410.9", "I20-I25", "SW1A 1AA", "E14 5AB", "M11AE", ""]))


@pytest.fixture
def files(tmp_path):
    for year in (2018, 2019):
        deaths, people = made_up(year, [year])
        deaths.to_csv(tmp_path / f"deaths_{year}.csv", index=False)
        people.to_csv(tmp_path / f"people_{year}.csv", index=False)
    return {"deaths": str(tmp_path / "deaths_*.csv"), "population": str(tmp_path / "people_*.csv")}


def recode(path):
    path.write_text(path.read_text().replace("J44", "J18"))


def test_causes_are_kept_replaced_and_mended_with_their_counts(files, tmp_path):
    out = tmp_path / "store"
    distmort.ingest(out=out, **files)
    before = open_store(out)
    recode(tmp_path / "deaths_2019.csv")
    assert "2 of 4 files had not changed" in str(distmort.ingest(out=out, **files))
    after = open_store(out)
    assert [p.name for p in after.parts] == [p.name for p in before.parts]
    same = [a.name == b.name for a, b in zip(after.cause_parts, before.cause_parts, strict=True)]
    assert same == [True, True, False, False]
    (out / after.cause_parts[0].name).write_bytes(b"x" * after.cause_parts[0].size)
    with pytest.raises(InputError, match="corrupt"):
        distmort.causes(out)
    distmort.ingest(out=out, **files)
    assert distmort.causes(out).deaths.sum() == stored(out)[0].deaths.sum()
    assert not (out / before.cause_parts[-1].name).exists()  # two commits have passed it by


def test_causes_can_be_read_without_distmort_and_copied_to_another_store(files, tmp_path):
    distmort.ingest(out=tmp_path / "one", **files)
    store, causes = distmort.open(tmp_path / "one"), stored(tmp_path / "one")[1]
    theirs = intake.open_catalog(store.path).causes.read().compute()
    for frame in (store.causes.compute(), theirs):
        assert (
            frame.groupby("cause").deaths.sum().to_dict()
            == causes.groupby("cause").deaths.sum().to_dict()
        )
    for source_of_copy in (tmp_path / "one", store.counts):
        distmort.ingest(counts=source_of_copy, out=tmp_path / "two")
        assert_frame_equal(stored(tmp_path / "two")[1], causes)


def test_a_refresh_notices_changed_causes_and_can_be_undone(files, tmp_path):
    (tmp_path / "list.csv").write_text("cause,icd10\nlung,J40-J47\nother,\n")
    (study := tmp_path / "study.toml").write_text(
        '[sources]\ndeaths = "deaths_*.csv"\npopulation = "people_*.csv"\n'
        '[early]\nanalysis = "causes"\ncauses = "chapters"\nyears = "2018"\ntables = ["rates"]\n'
        '[causes]\ncauses = "list.csv"\nyears = "2019"\ntables = ["rates"]\n'
    )

    def run():
        distmort.run(study, out=tmp_path / "out")
        manifest = json.loads((tmp_path / "out/current/manifest.json").read_text())
        return [section["reused"] for section in manifest["sections"].values()]

    def lung():
        return pd.read_parquet(tmp_path / "out/current/causes/rates.parquet").deaths[0]

    with Client(processes=False, n_workers=1, dashboard_address=None):
        run()
        first = lung()
        recode(tmp_path / "deaths_2019.csv")
        assert run() == [True, False] and lung() == 0 < first
    distmort.restore(tmp_path / "out")
    assert lung() == first
