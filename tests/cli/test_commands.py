"""The command line as a user meets it."""

import io
import shlex
import subprocess
import sys
from functools import partial

import pandas as pd
import pytest

import distmort
from distmort.analyses import NAMES, load
from distmort.cli.examples import EXAMPLES
from distmort.cli.output import readable
from distmort.store.store import write_store
from distmort.study import actions
from distmort.study.actions import MODULES


@pytest.fixture
def files(country, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    country[0].query("year == 2019").to_csv("counts.csv", index=False)
    country[1].to_csv("areas.csv", index=False)
    return tmp_path


def read(text):
    return pd.read_csv(io.StringIO(text), dtype={"note": "str"}).fillna({"note": ""})


def test_csv_on_standard_output_is_the_python_result(command, files):
    status, out, _ = command("rates", "counts.csv", "--areas", "areas.csv", "--by", "region,sex")
    expected = distmort.rates("counts.csv", areas="areas.csv", by=["region", "sex"])
    assert status == 0
    pd.testing.assert_frame_equal(read(out), expected, check_dtype=False, rtol=1e-15)


def test_a_list_flag_adds_up_and_no_other_is_overruled(command, files):
    twice = command("rates", "counts.csv", "--by", "year", "--by", "sex")
    assert twice == command("rates", "counts.csv", "--by", "year,sex")
    status, _, error = command("rates", "counts.csv", "--sex", "male", "--sex", "female")
    assert (status, error) == (2, 'distmort: --sex is given as "male", "female". Give it once.\n')


@pytest.mark.parametrize(
    ("name", "reader"),
    [
        ("t.csv", pd.read_csv),
        ("t.parquet", pd.read_parquet),
        ("t.xlsx", partial(pd.read_excel, engine="openpyxl")),
    ],
)
def test_out(command, files, name, reader):
    status, out, _ = command("lifetable", "counts.csv", "--by", "sex", "--out", name)
    assert (status, out) == (0, "")
    expected = distmort.lifetable("counts.csv", by="sex")
    assert reader(name).ex.tolist() == pytest.approx(expected.ex.tolist(), rel=1e-14)


def test_sex_is_asked_for_by_that_name_whatever_the_file_calls_it(command, country, files):
    country[0].rename(columns={"sex": "Gender"}).to_csv("gender.csv", index=False)
    assert read(command("rates", "gender.csv", "--by", "sex")[1]).smr.round(9).eq(100).all()
    status, _, error = command("rates", "gender.csv", "--by", "Gender")
    assert (status, 'is read as sex. Write "sex"' in error) == (2, True)


def test_threshold(command, files):
    arguments = ["rates", "counts.csv", "--by", "area", "--ages", "0-39"]
    whole, shown = (read(command(*arguments, *more)[1]) for more in ([], ["--threshold", 10]))
    small = whole.deaths.between(1, 9)
    assert small.any()
    assert shown.deaths.isna().tolist() == shown.crude.isna().tolist() == small.tolist()


def test_notes_are_summarised_on_standard_error(command, files):
    _, _, error = command("rates", "counts.csv", "--by", "area", "--ages", "0-14")
    assert "rows: fewer than 10 deaths" in error


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.csv"], "missing.csv"),
        (["counts.csv", "--by", "region"], 'no column "region"'),
        (["counts.csv", "--years", "soon"], "Write one number"),
        (["counts.csv", "--open-age", "old"], "integer"),
        (["counts.csv", "--confidence", "95"], "less than 1"),
        (["counts.csv", "--table", "slope"], 'no table "slope"'),
        (["areas.csv"], "age"),
    ],
)
def test_bad_input_exits_2_with_one_line_and_no_output(command, files, arguments, message):
    status, out, error = command("lifetable", *arguments, "--out", "result.csv")
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error
    assert not (files / "result.csv").exists()


def test_out_is_checked_first_and_never_replaces_an_input(command, files):
    before = (files / "counts.csv").read_bytes()
    status, _, error = command("lifetable", "counts.csv", "--out", "./counts.csv")
    assert (status, (files / "counts.csv").read_bytes()) == (2, before)
    assert "is also an input" in error
    assert "result.pdf" in command("lifetable", "missing.csv", "--out", "result.pdf")[2]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("rates count*.csv --out counts.csv", "is also an input"),
        ("rates counts.csv --out memory://t.csv", "not to a URL"),
        ("rates counts.csv --labels 1=male,1=female", 'Give "1" only one value'),
        ("ingest --counts count*.csv --out counts.csv", "is also an input"),
        ("ingest --counts counts.csv --areas areas.csv --out areas.csv", "is also an input"),
        ("ingest --counts counts.csv --out store/catalog.yaml", "Give the store's folder"),
        ("ingest --counts counts.csv --weight share --out store", "only used with a crosswalk"),
        ("restore counts.csv", "is a file"),
        ("demo --out counts.csv", "a local folder"),
        ("run counts.csv/study.toml", "no study file"),
    ],
)
def test_a_refusal_changes_no_file(command, files, line, message):
    before = {path: path.read_bytes() for path in files.iterdir()}
    status, _, error = command(*line.split())
    assert (status, error.count("\n")) == (2, 1) and message in error
    assert {path: path.read_bytes() for path in files.iterdir()} == before


def test_a_pair_of_years_is_not_guessed_at():
    with pytest.raises(distmort.InputError, match='"2017-2019" for the range'):
        distmort.rates("counts.csv", years=(2017, 2019))


def test_a_pipe_gets_utf8_whatever_the_code_page(command, tmp_path, monkeypatch):
    (path := tmp_path / "c.csv").write_text("area,age,deaths,exposure\nŁódź,0,9,900\n", "utf-8")
    monkeypatch.setattr(sys, "stdout", pipe := io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert command("rates", path, "--by", "area")[0] == 0
    pipe.flush()
    assert "Łódź".encode() in pipe.buffer.getvalue()


def test_a_cluster_gives_the_same_text(command, country, tmp_path):
    store = write_store(tmp_path, *country, simulated=True).path
    arguments = ["lifetable", store, "--by", "area,sex", "--bands", "abridged"]
    status, out, error = command(*arguments)
    assert status == 0
    assert "simulated" in error
    assert command(*arguments, "--workers", 2)[1] == out


def test_a_small_file_loads_nothing_heavy(files):
    heavy = {"dask", "distributed", "scipy", "geopandas", "intake", "matplotlib", "fsspec"}
    script = (
        "import atexit, sys, distmort\n"
        "assert 'pandas' not in sys.modules\n"
        "from distmort.cli import main\n"
        f"atexit.register(lambda: print(sorted({heavy} & set(sys.modules))))\n"
        "main(['lifetable', 'counts.csv'])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout.splitlines()[-1] == "[]"


@pytest.mark.parametrize("name", [*NAMES, *MODULES])
def test_every_command_is_listed_and_has_help(command, name):
    assert name in command("--help")[1]
    status, out, _ = command(name, "--help")
    assert status == 0
    assert out.count("Example. ") == len(EXAMPLES[name]) > 0
    if "Reading files" in out:
        assert out.rindex("╭─") == out.index("╭─ Reading files")


@pytest.mark.parametrize("name", [*NAMES, *MODULES])
def test_the_examples_in_the_help_have_valid_options(command, name, monkeypatch):
    class Accepted(Exception):
        pass

    model = (load if name in NAMES else actions.load)(name)[0]

    def stop_after_parsing(values, parse=model.parse):
        parse(values)
        raise Accepted

    monkeypatch.setattr(model, "parse", stop_after_parsing, raising=False)
    for arguments in EXAMPLES[name].values():
        with pytest.raises(Accepted):
            command(name, *shlex.split(arguments))


def test_a_terminal_gets_a_rounded_table_with_inert_text():
    frame = pd.DataFrame({"area": ["a\x1b[2J"], "ex": [79.7612], "mx": [0.000123], "note": [""]})
    assert readable(frame).split() == ["area", "ex", "mx", "a", "[2J", "79.76", "0.00012"]
