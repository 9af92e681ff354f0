"""No name, identifier, date or postcode of a register is written or said anywhere."""

import re
import tempfile
import traceback
import warnings

import pandas as pd
import pytest

import distmort
from distmort import InputError
from distmort.readers.register import repeats
from tests.readers.registers import lookup, people, register
from tests.readers.registers import population as single_ages
from tests.study.conftest import in_this_process

DEAD = people(size=150)
COLUMNS = ["record", "surname", "born", "died", "postcode", "area", "sex", "cause"]
WHOLE = register(DEAD, COLUMNS)
_DAYS = pd.concat([DEAD["born"], DEAD["died"]])
_DATES = {day for form in ("%Y-%m-%d", "%d/%m/%Y", "%Y%m%d") for day in _DAYS.dt.strftime(form)}
_MARK = re.compile(r"markid|markname|zq\d ?\dxj")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d/\d\d/\d{4}|\b\d{8}\b")


def population():
    return single_ages().query("age in (0, 40, 80)")


def marks_in(text):
    return [*_MARK.findall(text.lower()), *_DATES.intersection(_DATE.findall(text))]


def spoiled(columns, value):
    """The register with a personal value in the wrong columns, in one row and in several."""
    table = WHOLE.copy()
    for i, column in enumerate(columns):
        table.loc[[3 + i, *range(100 + 10 * i, 110 + 10 * i)], column] = value
    return table


FORMS = {
    "repeated": pd.concat([WHOLE, WHOLE[:20]]),
    "unknown headers": WHOLE.set_axis([*"abcdefgh"], axis=1),
    "unknown headers and no dates": DEAD[["surname", "sex", "age", "area"]].set_axis(
        [*"abcd"], axis=1
    ),
    "names and ages": DEAD[["surname", "age"]].set_axis(["wer", "age"], axis=1).assign(x=3),
    "no age": WHOLE.drop(columns="born"),
    "postcodes as the area": WHOLE.drop(columns="area").rename(columns={"postcode": "area"}),
    "a count of one": WHOLE.assign(deaths=1),
    "a count and a population": WHOLE.assign(deaths=1, exposure=1.0, age=DEAD["age"]),
    "a name as the cause": WHOLE.assign(cause=WHOLE["surname"]),
    "a name as the date": WHOLE.assign(died=WHOLE["surname"]),
    "names in other columns": spoiled(["area", "sex", "cause", "born", "died"], "Markname"),
    "postcodes in other columns": spoiled(["area", "sex", "cause"], "ZQ1 1XJ"),
}


@pytest.fixture
def watched(tmp_path, monkeypatch, capfd, caplog):
    """Try something that writes to `out`, and search all that it said and wrote for marks."""
    out, scratch = tmp_path / "out", tmp_path / "scratch"
    out.mkdir()
    scratch.mkdir()
    monkeypatch.setattr(repeats, "IN_MEMORY", 10)
    monkeypatch.setattr(
        tempfile,
        "TemporaryFile",
        lambda **_: tempfile.NamedTemporaryFile(dir=scratch, delete=False),  # noqa: SIM115
    )

    def attempt(action):
        with warnings.catch_warnings(record=True) as cautions:
            warnings.simplefilter("always")
            try:
                result = action(out)
                said = result.to_csv() if isinstance(result, pd.DataFrame) else str(result)
            except InputError as fault:
                said = "".join(traceback.format_exception(fault))
        texts = [said, *(str(each.message) for each in cautions), *capfd.readouterr(), caplog.text]
        for file in (f for folder in (out, scratch) for f in folder.rglob("*") if f.is_file()):
            texts += [file.name, contents(file)]
        assert not marks_in("\n".join(texts))
        return said

    attempt.scratch = scratch
    return attempt


def contents(file):
    if file.suffix == ".parquet":
        return pd.read_parquet(file).to_csv()
    if file.suffix == ".xlsx":
        return "".join(sheet.to_csv() for sheet in pd.read_excel(file, None).values())
    return file.read_bytes().decode("latin-1")


def test_the_search_finds_a_mark_that_is_written(watched):
    for action in (lambda out: WHOLE[["born"]].to_parquet(out / "a.parquet"), lambda _: WHOLE):
        with pytest.raises(AssertionError):
            watched(action)


@pytest.mark.parametrize("form", FORMS)
def test_nothing_personal_leaves_a_register_whether_it_is_counted_or_refused(
    form, watched, tmp_path
):
    for header in (True, False):
        FORMS[form].to_csv(path := tmp_path / "r.csv", index=False, header=header)
        watched(lambda out: distmort.ingest(deaths=path, population=population(), out=out / "s"))
        watched(lambda _: distmort.rates(path, by="area"))
    watched(lambda _: distmort.lifetable(FORMS[form]))


def test_postcodes_and_the_temporary_file(watched, tmp_path):
    options = {"deaths": FORMS["repeated"].drop(columns="area"), "crosswalk": lookup()[3:]}
    said = watched(lambda out: distmort.ingest(**options, population=population(), out=out / "s"))
    assert "repeat an earlier row" in said
    assert "postcode in none of the areas" in said
    assert [file.stat().st_size > 0 for file in watched.scratch.iterdir()] == [True]
    watched(lambda out: distmort.ingest(**options, out=out / "deaths.csv"))


@pytest.mark.parametrize(
    "options",
    [
        {"only": "surname=Smith"},
        {"labels": "nothing=male"},
        {"columns": "surname=family"},
        {"columns": "born=birthday_group"},
        {"columns": "surname=area"},
        {"columns": "surname=cause"},
        {"columns": "record=deaths"},
        {"columns": "nowhere=age"},
        {"header_row": 3},
        {"delimiter": ";"},
    ],
    ids=str,
)
def test_mistaken_options_give_nothing_away(options, watched, tmp_path):
    WHOLE.to_csv(path := tmp_path / "r.csv", index=False)
    watched(
        lambda out: distmort.ingest(deaths=path, population=population(), out=out / "s", **options)
    )
    watched(lambda out: distmort.ingest(deaths=path, out=out / "deaths.csv", **options))


def test_a_register_in_the_place_of_any_other_table_is_refused(watched, tmp_path):
    import dask.dataframe as dd

    WHOLE.to_csv(path := tmp_path / "r.csv", index=False)
    WHOLE.to_parquet(typed := tmp_path / "r.parquet")
    counts = population().rename(columns={"population": "exposure"}).assign(deaths=3)
    for source in (path, typed, dd.from_pandas(WHOLE, npartitions=2)):
        for action in (
            lambda _, s=source: distmort.lifetable(s),
            lambda _, s=source: distmort.rates(counts, standard=s),
            lambda _, s=source: distmort.rates(counts, areas=s, by="surname"),
            lambda _, s=source: distmort.healthy(counts, prevalence=s),
            lambda out, s=source: distmort.ingest(counts=s, out=out / "s"),
            lambda out, s=source: distmort.ingest(counts=counts, areas=s, out=out / "s"),
            lambda out, s=source: distmort.ingest(counts=counts, crosswalk=s, out=out / "s"),
            lambda out, s=source: distmort.ingest(deaths=counts, population=s, out=out / "s"),
        ):
            assert "one row for each death" in watched(action)


def test_a_study_that_names_a_register_publishes_nothing_personal(watched, tmp_path):
    spoiled(["postcode"], "ZQ9 9XJ").drop(columns="area").to_csv(tmp_path / "r.csv", index=False)
    population().assign(population=5).to_csv(tmp_path / "p.csv", index=False)
    lookup().to_csv(tmp_path / "l.csv", index=False)
    study = tmp_path / "study.toml"
    study.write_text(
        '[sources]\ndeaths = "r.csv"\npopulation = "p.csv"\ncrosswalk = "l.csv"\n'
        '[rates]\nby = ["area"]\n'
    )
    with in_this_process():
        watched(lambda out: distmort.run(study, out=out))
        assert "postcode in none of the areas" in (tmp_path / "out/current/report.html").read_text(
            "utf-8"
        )
        study.write_text(study.read_text() + '[lifetable]\ncounts = "r.csv"\n')
        assert "one row for each death" in watched(lambda out: distmort.run(study, out=out))
