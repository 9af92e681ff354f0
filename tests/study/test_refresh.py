"""A refresh reuses nothing that is stale, and replaces nothing that is not its own."""

import shutil
from functools import wraps
from pathlib import Path

import pandas as pd
import pytest

import distmort
from distmort.errors import InputError
from distmort.readers import batches
from distmort.report import page
from distmort.store.folder import Folder
from distmort.store.store import write_store
from distmort.study import demo, sections
from distmort.study.changes import HeldBackError
from distmort.study.inputs import Inputs
from tests.study.conftest import Study, computed

pytestmark = pytest.mark.usefixtures("threads")

SOURCES = '[sources]\ncounts = "inputs/counts-201[6-9].csv"\nareas = "inputs/areas.csv"\n'


class Small(Study):
    """One section of rates, for thirty alike areas."""

    def __init__(self, folder, areas):
        super().__init__(folder, areas)
        self.path.write_text(f"report = false\n{SOURCES}[rates]\n")

    def counts(self, year):
        keys = {"area": self.areas["area"], "year": [year], "age": [0, 65]}
        cells = pd.MultiIndex.from_product(keys.values(), names=list(keys))
        return pd.DataFrame({"deaths": 100, "exposure": 1000}, cells).reset_index()

    def rates(self, **options):
        return pd.read_parquet(f"{self.run(**options).folder}/rates/rates.parquet").iloc[0]


@pytest.fixture
def study(tmp_path, simulated_areas):
    return Small(tmp_path / "Åre [small]", simulated_areas.head(30))


def catalog(folder, **readings):
    """A catalog whose entries read one file in different ways."""
    import yaml

    entries = {
        name: {"kwargs": {"data": "{data(file)}"}, "metadata": {"reading": reading}}
        for name, reading in readings.items()
    }
    data = {"file": {"kwargs": {"url": "{CATALOG_DIR}/both*.csv"}}}
    (folder / "own.yaml").write_text(yaml.dump({"version": 2, "entries": entries, "data": data}))


def test_a_revised_reference_year_reaches_a_section_of_other_years(study):
    study.edit("[rates]", "[rates]\nyears = 2017\nreference_years = 2016")
    assert study.rates().smr == pytest.approx(100)
    study.write(2016, study.counts(2016).assign(deaths=104))
    assert study.rates().smr == pytest.approx(100 / 1.04)


def test_a_catalog_entry_is_watched_and_two_may_share_a_file(study):
    one = study.counts(2016)
    both = [one.assign(sex="male"), one.assign(sex="female", deaths=50)]
    pd.concat(both).to_csv(study.folder / "both.csv", index=False)
    male, female = ({"only": {"sex": sex}} for sex in ("male", "female"))
    catalog(study.folder, first=male, second=female)
    entries = [f"{study.folder}/own.yaml#{name}" for name in ("first", "second")]
    assert distmort.ingest(counts=entries).deaths == 9000
    study.edit("inputs/counts-201[6-9].csv", "own.yaml#first")
    assert study.rates().deaths == 6000
    catalog(study.folder, first=female)
    assert study.rates(accept_changes=True).deaths == 3000


def test_a_sections_own_store_is_watched_by_the_catalog_that_is_named(study):
    store = study.folder / "own"
    study.path.write_text('report = false\n[rates]\ncounts = "own/kept.yaml"')
    stores = [study.counts(2016), study.counts(2016).assign(deaths=50)]
    write_store(store, stores[0], simulated=True)
    shutil.copy(store / "catalog.yaml", store / "kept.yaml")
    write_store(store, stores[1], simulated=True)
    assert "simulated" in str(study.run())
    shutil.copy(store / "catalog.yaml", store / "kept.yaml")
    assert study.rates().deaths == 3000


@pytest.mark.parametrize("year", [2017, 2018])
def test_a_file_that_is_cut_after_a_whole_area_is_held_back(study, year):
    study.run()
    study.write(year, study.counts(year).head(-2))
    with pytest.raises(HeldBackError, match=r"120 rows to 118|2018 has 58 rows"):
        study.run()
    Path(study.out, "current.json").unlink()
    with pytest.raises(HeldBackError):
        study.run()


def test_counts_whose_rows_differ_from_year_to_year_are_judged_by_their_totals(study):
    study.write(2016, study.counts(2016).head(-1))
    study.run()
    study.write(2018, study.counts(2018).head(-2))
    assert study.run().published


def test_nothing_is_kept_from_a_file_that_changes_while_it_is_read(study, monkeypatch):
    def after_a_download(step):
        @wraps(step)
        def call(*args):
            study.write(2016, study.counts(2016).head(next(sizes)))
            return step(*args)

        return call

    sizes = iter(range(58, 0, -2))
    monkeypatch.setattr(batches.BatchReader, "write", after_a_download(batches.BatchReader.write))
    with pytest.raises(InputError, match=r"counts-2016\.csv changed while"):
        distmort.ingest(counts=study.folder / "inputs/counts-2016.csv", out=study.folder / "own")
    study.path.write_text('report = false\n[rates]\ncounts = "inputs/counts-2016.csv"')
    monkeypatch.setattr(sections.Sections, "_start", after_a_download(sections.Sections._start))
    with pytest.raises(InputError, match=r"counts-2016\.csv changed while"):
        study.run()
    assert not (study.folder / "own").exists() and not list(study.folder.rglob("*.json"))
    monkeypatch.undo()
    assert study.rates().deaths == pd.read_csv(study.folder / "inputs/counts-2016.csv").deaths.sum()


def test_damaged_areas_are_not_published_and_a_copied_link_is_mended(study):
    study.run()
    right = study.published()
    (areas,) = Path(study.out).glob("store/areas/*")
    areas.write_bytes(bytes(areas.stat().st_size))
    (current := Path(study.out, "current")).unlink()
    current.write_text("runs/0001")
    study.edit("report", 'title = "Again"\nreport')
    assert computed(study.run()) == [] and study.published() == right and current.is_dir()
    with pytest.raises(InputError, match="is one result"):
        study.run(out=current)


def test_a_first_result_that_was_cut_short_is_not_kept(study, tmp_path, monkeypatch):
    monkeypatch.setattr(
        page, "render", lambda *_: str(shutil.copytree(study.out, tmp_path / "cut"))
    )
    study.edit("report = false", "")
    study.run()
    shutil.rmtree(tmp_path / "cut/.lock")
    study.edit("[sources]", "report = false\n[sources]")
    study.run(out=tmp_path / "cut")
    assert len(distmort.restore(tmp_path / "cut", list=True).splitlines()) == 1


def test_somebody_elses_store_or_manifest_is_not_replaced(study):
    theirs = write_store(f"{study.out}/store", study.counts(1999))
    with pytest.raises(InputError, match="a store that no run made"):
        study.run()
    assert distmort.open(theirs.path).parts == theirs.parts and not theirs.missing()
    Folder.at(study.out).write("current/manifest.json", b"{}")
    with pytest.raises(InputError, match="is not a result"):
        study.run()


def test_the_demo_keeps_a_study_that_was_edited(tmp_path):
    (path := tmp_path / "study.toml").write_text(demo._study("tiny", 7), "utf-8")
    demo._check_place(str(tmp_path))
    path.write_text(f"{path.read_text('utf-8')}[mine]\nanalysis = 'rates'\n", "utf-8")
    with pytest.raises(InputError, match="has been edited"):
        distmort.demo(out=tmp_path)


def test_addresses_that_differ_only_in_their_queries_are_all_listed(tmp_path):
    inputs = Inputs(Folder.at(tmp_path), lambda _, files: [file.address[-4:] for file in files])
    inputs.fingerprints([f"http://127.0.0.1/d.csv?date={year}" for year in (2018, 2019)])
    assert inputs.hashes == {"http://127.0.0.1/d.csv": "2018", "http://127.0.0.1/d.csv (2)": "2019"}


def test_a_frame_keeps_the_areas_of_its_own_store(study, tmp_path):
    regions = [study.areas[["area"]].assign(region=name) for name in ("old", "new")]
    stores = [write_store(tmp_path / "store", study.counts(2016), areas) for areas in regions]
    frames = [store.counts for store in stores]
    found = [distmort.rates(frame, by="region").compute().region.item() for frame in frames]
    assert found == ["old", "new"]


def test_ingest_says_which_years_a_store_has_lost(study, tmp_path):
    write_store(tmp_path / "store", study.counts(1999))
    account = distmort.ingest(
        counts=study.folder / "inputs/counts-2016.csv", out=tmp_path / "store"
    )
    assert 'The store had "1999"' in str(account)
