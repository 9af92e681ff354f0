import hashlib
import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from distmort.cli import main
from distmort.errors import InputError
from distmort.store import parquet_files as parts
from distmort.store.folder import Folder
from distmort.study import cluster, sections
from tests.study.conftest import computed, files_in, whole

pytestmark = pytest.mark.usefixtures("threads")

CHAIN = """
[by_risk]
analysis = "lifetable"
areas = "@risk.deciles"
by = ["risk_decile"]
open-age = 85

[risk]
predictors = "income"
age_groups = "60-89"
k1 = 60
k2 = 20
seed = 7
tables = ["deciles"]
"""


def test_a_study_gives_what_the_functions_give(study, capsys):
    study.edit("report = false", "")
    study.edit("[early]", f'{CHAIN}[small]\nanalysis = "lifetable"\nby = "area,sex"\n[early]')
    main_exit(["run", str(study.path), "--out", study.out], 0)
    current = Path(study.out, "current")
    counts, areas = pd.concat(map(study.counts, (2016, 2017))), study.areas
    risk = {"predictors": "income", "age_groups": "60-89", "k1": 60, "k2": 20, "seed": 7}
    deciles = distmort.risk(counts, areas=areas, table="deciles", **risk)
    expected = {
        "lifetable/lifetable": distmort.lifetable(
            counts, areas=areas, by="region,sex", bands="abridged"
        ),
        "small/lifetable": distmort.lifetable(counts, by="area,sex"),
        "early/rates": distmort.rates(counts, by="sex"),
        "by_risk/lifetable": distmort.lifetable(
            counts, areas=deciles, by="risk_decile", open_age=85
        ),
    }
    for name, table in expected.items():
        assert_frame_equal(pd.read_parquet(current / f"{name}.parquet"), table, check_exact=True)
    assert set(whole(Folder.at(current))) == {
        *(f"{name}.parquet" for name in expected),
        "risk/deciles.parquet",
        "areas.parquet",
    }
    assert "simulated" in (current / "report.html").read_text("utf-8").lower()

    manifest = json.loads((current / "manifest.json").read_text())
    inputs = {f"inputs/{path.name}": path for path in (study.folder / "inputs").iterdir()}
    assert manifest["inputs"] == {
        k: hashlib.sha256(p.read_bytes()).hexdigest() for k, p in inputs.items()
    }
    assert manifest["seeds"] == {"risk": 7} and manifest["versions"]["pandas"] == pd.__version__
    assert manifest["sections"]["early"]["options"]["years"] == ["2016-2017"]
    notes = expected["small/lifetable"].query("note != ''").note.value_counts().to_dict()
    assert notes and manifest["sections"]["small"]["tables"]["lifetable"]["notes"] == notes
    assert sum(total["deaths"] for total in manifest["sources"]["totals"]) == counts.deaths.sum()
    out, log = capsys.readouterr()
    assert "results/current" in out and "simulated" in out
    assert all(line[:2] == "20" and "\x1b" not in line for line in log.splitlines())


def main_exit(arguments, code):
    with pytest.raises(SystemExit) as ended:
        main(arguments)
    assert ended.value.code == code


def test_with_nothing_changed_nothing_is_written_and_no_cluster_is_needed(study, monkeypatch):
    study.run()
    moved = shutil.move(study.folder, study.folder.with_name("moved"))
    (moved / "inputs/counts-2016.csv").touch()
    before = files_in(moved)
    monkeypatch.delattr(cluster, "connect")
    summary = distmort.run(moved / "study.toml", out=moved / "results")
    assert not summary.published and str(summary).startswith("Nothing has changed")
    assert files_in(moved) == before


def test_one_more_year_equals_a_run_from_scratch(study, tmp_path):
    study.run()
    before = files_in(f"{study.out}/store")
    study.write(2018)
    with pytest.MonkeyPatch.context() as patch:
        encoded, save = [], parts._save
        patch.setattr(parts, "_save", lambda *a, **k: encoded.append(a[1]) or save(*a, **k))
        summary = study.run()
    assert sorted(encoded) == ["areas/", "counts/2018-female-", "counts/2018-male-"]
    after = files_in(f"{study.out}/store")
    written = sorted(name[:12] for name in after if after[name] != before.get(name))
    assert written == ["catalog.yaml", "commits/0000", "counts/2018-", "counts/2018-"]
    assert computed(summary) == ["lifetable"]
    assert 'year 2018, sex "male": new' in str(summary) and "ex moved most" in str(summary)
    study.run(out=tmp_path / "scratch")
    assert study.published() == study.published(tmp_path / "scratch")


def test_only_what_a_change_reaches_is_run_again(study, monkeypatch):
    study.path.write_text(study.path.read_text() + CHAIN)
    study.run()
    study.edit('by = "sex"', 'by = "year"')
    assert computed(study.run()) == ["early"]
    study.edit("k1 = 60", "k1 = 30")
    assert computed(study.run()) == ["by_risk", "risk"]
    study.edit("[early]", "[renamed]")
    assert computed(study.run()) == [] and "renamed/rates.parquet" in study.published()
    assert "early/rates.parquet" not in study.published()
    Path(study.out, "current/lifetable/lifetable.parquet").write_bytes(b"edited")
    right = study.run()
    assert right.published and computed(right) == [] and study.published()

    revised = study.counts(2017)
    revised.loc[0, "deaths"] += 1
    study.write(2017, revised)
    summary = study.run()
    assert {"lifetable", "renamed", "risk"} <= set(computed(summary))
    deaths = revised.query("sex == 'female'").deaths.sum()
    assert f"deaths went from {deaths - 1:,} to {deaths:,}" in str(summary)
    assert len(computed(study.run(force=True))) == 4
    monkeypatch.setattr(sections, "versions", lambda: {"distmort": "a later version"})
    assert len(computed(study.run())) == 4


def test_the_areas_of_the_sources_can_be_a_sections_subject(study):
    study.edit("[early]", '[scores]\nscores = "income"\nby = "district"\n[early]')
    study.run()
    expected = distmort.scores(study.areas, scores="income", by="district")
    assert_frame_equal(pd.read_parquet(f"{study.out}/current/scores/scores.parquet"), expected)


def test_a_file_that_only_a_section_reads_is_watched_too(study):
    standard = study.folder / "standard.csv"
    standard.write_text("age,population\n0,70\n65,30\n")
    study.edit('by = "sex"', 'by = "sex"\nstandard = "standard.csv"')
    study.run()
    standard.write_text("age,population\n0,60\n65,40\n")
    assert computed(study.run()) == ["early"]


@pytest.mark.parametrize("year", [2017, 2018])
def test_a_truncated_download_is_held_back(study, year, capsys):
    study.run()
    before, counts = files_in(study.out), study.counts(year)
    study.write(year, counts.head(len(counts) * 8 // 10))
    main_exit(["run", str(study.path), "--out", study.out], 3)
    assert f'of year {year}, sex "female" went from' in capsys.readouterr().err
    assert files_in(study.out) == before
    assert study.run(accept_changes=True).published
    assert not study.run().published


@pytest.mark.parametrize("links", [True, False])
def test_earlier_results_are_kept_to_a_number_and_restored(study, links, monkeypatch):
    def refuse(*args, **kwargs):
        raise OSError(1314, "A required privilege is not held by the client")

    if not links:
        monkeypatch.setattr(Path, "symlink_to", refuse)
    study.edit("report = false", "report = false\nkeep = 2")
    results = []
    for old, new in [
        ("sex", "year"),
        ("year", "region"),
        ("region", "district"),
        ("district", "ward"),
    ]:
        study.edit(f'by = "{old}"', f'by = "{new}"')
        study.run()
        results.append(study.published())
    current = Folder(f"{study.out}/current")
    assert sorted(path.name[:4] for path in Path(study.out, "runs").iterdir()) == [
        "0002",
        "0003",
        "0004",
    ]
    assert whole(current) == results[3]
    distmort.restore(study.out)
    assert whole(current) == study.published() == results[2]
    distmort.restore(study.out, to=2)
    assert whole(current) == results[1]
    assert "(current)" in distmort.restore(study.out, list=True).splitlines()[0]
    with pytest.raises(InputError, match="No result from before 0002"):
        distmort.restore(study.out)
    next(Path(study.out).glob("runs/0003*/early/rates.parquet")).unlink()
    with pytest.raises(InputError, match=r"early/rates\.parquet"):
        distmort.restore(study.out, to=3)
    assert study.run().manifest["name"].startswith("0005") and whole(current) == results[3]


def test_a_store_with_a_dot_in_its_name_is_read_in_a_bucket(study, bucket):
    counts = study.counts(2016)
    Folder.at(bucket).copy("counts.v2.csv", Folder.at(study.folder), "inputs/counts-2016.csv")
    distmort.ingest(counts=f"{bucket}/counts.v2.csv", out=f"{bucket}/store.v2")
    for source in ("store.v2", "store.v2/", "counts.v2.csv"):
        assert distmort.rates(f"{bucket}/{source}").deaths.sum() == counts.deaths.sum()


@pytest.mark.parametrize(
    "line",
    [
        "by = " + "[" * 5000 + "]" * 5000,
        "by = " + "[" * 300 + "]" * 300,
        "by = " + "{a = " * 5000 + "1" + "}" * 5000,
        "by" + ".a" * 2000 + " = 1",
        "[rates" + ".a" * 2000 + "]",
    ],
    ids=["lists", "lists that parse", "tables", "dotted keys", "headings"],
)
def test_deep_nesting_gives_one_error(study, command, line):
    study.path.write_text(f"[rates]\n{line}")
    code, _, error = command("run", study.path, "--out", study.out)
    assert code == 2 and "nested more than 20 deep" in error and len(error) < 200


def test_a_bucket_is_refreshed_and_restored_as_a_disk_is(study, bucket, s3_keys):
    study.run(out=f"{bucket}/results")
    first = study.published(f"{bucket}/results")
    study.write(2018)
    assert computed(study.run(out=f"{bucket}/results")) == ["lifetable"]
    assert not study.run(out=f"{bucket}/results").published
    study.run()
    assert study.published(f"{bucket}/results") == study.published() != first
    distmort.restore(f"{bucket}/results")
    assert study.published(f"{bucket}/results") == first
    folder = Folder.at(bucket)
    texts = [folder.read(name) for name in folder.sizes() if not name.endswith(".parquet")]
    assert len(texts) == 9 and not any(b"dummy" in text for text in texts)


def test_a_signed_address_stays_out_of_all_that_is_stored(study):
    from functools import partial
    from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
    from threading import Thread

    handler = partial(SimpleHTTPRequestHandler, directory=study.folder / "inputs")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://ann:hunter2@127.0.0.1:{server.server_port}/%s.csv?signature=opensesame"
        study.edit('"inputs/counts-*.csv"', str([url % "counts-2016", url % "counts-2017"]))
        study.edit('by = "sex"', f'by = "sex"\nareas = "{url % "areas"}"')
        summary = study.run()
        server.shutdown()
    assert len(summary.manifest["inputs"]) == 4
    stored = b"".join(Path(study.out, name).read_bytes() for name in files_in(study.out))
    assert b"counts-2016.csv" in stored and b"hunter2" not in stored and b"opensesame" not in stored


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[lifetable]", "[lifetabel]", r'\[lifetabel\].*Did you mean "lifetable"'),
        ("[early]", '["../early"]', "cannot be a folder's"),
        ("[early]", "[Lifetable]", "but for case"),
        ("bands =", "band =", r'\[lifetable\]: There is no option "band"'),
        ("report =", "reprot =", 'Did you mean "report"'),
        ("report = false", "format = 2", "Upgrade"),
        ("report = false", "max_change = 5", "less than 1"),
        ("report = false", "report = no", "not valid TOML"),
        ('by = "sex"', 'tables = ["rate"]', 'Did you mean "rates"'),
        ('by = "sex"', 'areas = "@lifetable.table"', 'Did you mean "@lifetable.lifetable"'),
        ('by = "sex"', 'areas = "@early.rates"', "or for its own"),
        ('by = "sex"', 'areas = "absent.csv"', r"\[early\]: There is no file .*absent.csv"),
        ("counts-*", "deaths-*", "There is no file"),
        ("[sources]", '[sources]\nstore = "store"', "brings its own"),
        ("areas =", "area_table =", r"\[sources\]: There is no option"),
    ],
)
def test_a_bad_study_gets_one_error_and_leaves_nothing(study, old, new, message):
    study.edit(old, new)
    with pytest.raises(InputError, match=message):
        study.run()
    assert not Path(study.out).exists()


def test_a_fault_in_a_section_or_a_source_spares_the_last_result(study):
    study.run()
    before = study.published()
    study.edit('years = "2016-2017"', 'ages = "62-89"')
    with pytest.raises(InputError, match=r"\[early\]: ages 62-89 would split"):
        study.run()
    study.write(2018, study.counts(2018).assign(deaths=-1))
    with pytest.raises(InputError, match=r"\[sources\]: .*counts-2018.csv"):
        study.run()
    assert study.published() == before


def test_deaths_that_ingest_leaves_out_are_reported_at_every_refresh(study, capsys):
    study.areas.loc[1:, ["area", "district"]].to_csv(study.folder / "inputs/areas.csv", index=False)
    study.edit('"region"', '"district"')
    code = study.areas["area"].iloc[0]
    assert code in str(study.run()) and code in capsys.readouterr().err
    study.edit('by = "sex"', 'by = "year"')
    assert code in str(study.run())


def test_someone_elses_folder_is_not_replaced(study):
    Path(study.out, "current").mkdir(parents=True)
    with pytest.raises(InputError, match="is not a result"):
        study.run()
