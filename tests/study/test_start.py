"""`start`: what it chooses for which files, what it keeps, and that its studies run."""

import io
import shutil
import tomllib
import warnings

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort.analyses import build
from distmort.study.file import read_study, replace_sources
from distmort.study.names import names_table
from distmort.study.start.columns import parents_of

pytestmark = pytest.mark.filterwarnings("ignore:.*has not converged in 1 step")

AGES = np.array([0, 1, *range(5, 91, 5)])


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def made_up(people=1500, years=(2017, 2018, 2019), size=20):
    """Counts in which mortality rises with poverty, and their areas."""
    number = np.arange(size)
    areas = pd.DataFrame({"area": [f"A{i:02}" for i in number], "poverty": number * 1.5})
    areas = areas.assign(county=[f"C{i // 4}" for i in number], band=number * 4 // size + 1)
    cells = {"area": areas.area, "sex": ["female", "male"], "year": years, "age": AGES}
    counts = pd.MultiIndex.from_product(cells.values(), names=list(cells)).to_frame(index=False)
    risk = np.exp(counts.area.map(areas.set_index("area").poverty) / 40 - 0.3)
    counts["exposure"] = (people * np.where(counts.age < 70, 1, 0.4) + counts.index % 97).round()
    rate = 0.0003 + np.exp(0.1 * counts.age - 10.6)
    counts["deaths"] = np.random.default_rng(1).poisson(counts.exposure * rate * risk)
    return counts, areas


def planned(counts, areas=None, **options):
    """The study that `start` writes for these tables, and its text."""
    counts.to_csv("counts.csv", index=False)
    if areas is not None:
        areas.to_csv("areas.csv", index=False)
        options["areas"] = "areas.csv"
    text = distmort.start(counts="counts.csv", run=False, **options).study.read_text("utf-8")
    return tomllib.loads(text), " ".join(text.replace("#", "").split())


def computed(*names):
    """The first table of each section of the study, or of some, without a cluster."""
    tables = {}
    for name, section in read_study("results/study.toml").sections.items():
        if name in names or not names:
            values = replace_sources(type(section.options), section.values, "results/{}".format)
            values["counts"] = "results/store"
            if section.analysis == "smooth":
                values |= {"draws": 20, "steps": 1, "blocks": 1, "bands": "65,75"}
            made = build(section.analysis, values, section.tables[:1])
            tables[name] = made[section.tables[0]].to_pandas()
    return tables


@pytest.mark.parametrize(
    ("people", "analysis", "dates"),
    [
        (9000, "lifetable", None),
        (700, "lifetable", ["2014-2016", "2017-2019"]),
        (99, "smooth", None),
    ],
)
def test_areas_get_years_or_periods_or_a_model_by_their_size(people, analysis, dates):
    study, text = planned(*made_up(people, range(2013, 2020)))
    assert (study["by_area"]["analysis"], study["by_area"].get("periods")) == (analysis, dates)
    assert study["overall"].get("periods") == study["by_county"].get("periods") == dates
    assert study["by_county"].get("years") == ("2017-2019" if people == 99 else None)
    assert study["by_area"].get("nest") == (["county"] if analysis == "smooth" else None)
    assert ("fewer than 200 deaths" in text) == (people < 9000)


@pytest.mark.parametrize(
    "change",
    [
        lambda c: c.drop(columns="year").groupby(["area", "sex", "age"], as_index=False).sum(),
        lambda c: c.drop(columns="sex").groupby(["area", "year", "age"], as_index=False).sum(),
        lambda c: c.drop(columns="area").groupby(["sex", "year", "age"], as_index=False).sum(),
        lambda c: c.assign(year=c.year.map({2017: 1991, 2018: 2001, 2019: 2011})),
        lambda c: c.assign(year=c.year.map(lambda year: f"{year - 2}-{year}")),
        lambda c: c.assign(year=c.year.map(lambda y: f"{3 * y - 4040}-{3 * y - 4038}")),
        lambda c: c.query("5 <= age < 75").assign(
            age=lambda c: c.age.map(lambda a: f"{a}-{a + 4}")
        ),
        lambda c: c.query("age >= 65"),
        lambda c: c.rename(columns={"sex": "Ethnic group"}).replace({"male": "P", "female": "Q"}),
    ],
    ids=["no-year", "no-sex", "no-area", "gaps", "rolling", "periods", "closed", "old", "groups"],
)
def test_the_study_runs_whatever_shape_the_counts_have(change):
    counts, areas = made_up(150, size=12)
    counts = change(counts)
    deprivation = {"deprivation": "band", "deprived": "high"} if "area" in counts else {}
    planned(counts, areas if deprivation else None, **deprivation)
    assert all(len(table) for name, table in computed().items() if name != "check")


def test_groups_with_few_deaths_are_pooled_or_left_out_and_blanks_are_named():
    counts, areas = made_up(30)
    counts["deaths"] //= 3
    areas.loc[3, "poverty"] = None
    study, text = planned(counts, areas, deprivation="poverty", deprived="high")
    assert "by_county" not in study and "no table by county" in text
    assert study["by_deprivation"]["years"] == study["inequality"]["years"] == "2017-2019"
    assert 'no group of deprivation: "A03"' in text


def test_deaths_without_ages_give_crude_rates():
    counts, _ = made_up()
    keys = ["area", "sex", "year"]
    counts.groupby(keys).deaths.sum().reset_index().assign(age="All ages").to_csv(
        "d.csv", index=False
    )
    counts.drop(columns="deaths").to_csv("p.csv", index=False)
    started = distmort.start(deaths="d.csv", population="p.csv", run=False)
    assert "There are no life tables" in str(started)
    assert computed()["by_area"].deaths.sum() == counts.deaths.sum()


def test_no_direction_of_deprivation_is_guessed():
    study, text = planned(*made_up())
    assert "inequality" not in study
    assert "--deprivation poverty, and either --deprived high or --deprived low" in text


@pytest.mark.parametrize(
    ("column", "deprived"),
    [("poverty", "high"), ("wealth", "low"), ("band", "high"), ("rank", "low")],
)
def test_the_stated_direction_gives_the_true_sign(column, deprived):
    counts, areas = made_up()
    areas = areas.assign(wealth=-areas.poverty, rank=5 - areas.band, poverty_quintile=areas.band)
    planned(counts, areas, deprivation=column, deprived=deprived)
    assert (computed("inequality")["inequality"].sii_lower > 5).all()


def test_coded_causes_bring_their_rates_and_the_causes_of_the_gap():
    counts, areas = made_up(size=40, years=[2019])
    areas["poverty"] = areas.poverty.clip(lower=25)  # ties leave no areas for the last quintile
    keys = counts.drop(columns=["deaths", "exposure"])
    hearts = counts.deaths // 3
    coded = [
        keys.assign(cause="I21.9", deaths=hearts),
        keys.assign(cause="G30", deaths=counts.deaths - hearts),
    ]
    pd.concat(coded).to_csv("d.csv", index=False)
    counts.drop(columns="deaths").to_csv("p.csv", index=False)
    areas.to_csv("a.csv", index=False)
    files = {"deaths": "d.csv", "population": "p.csv", "areas": "a.csv"}
    distmort.start(**files, deprivation="poverty", deprived="high", run=False)
    tables = computed("causes", "avoidable", "gap_by_cause", "inequality")
    assert tables["causes"].query("cause != 'all'").deaths.sum() == counts.deaths.sum()
    avoidable = tables["avoidable"].query("cause in ('preventable', 'treatable')")
    assert avoidable.deaths.sum() == hearts[counts.age < 75].sum()
    parts = tables["gap_by_cause"].groupby("sex").contribution.sum()
    np.testing.assert_allclose(parts, tables["inequality"].gap)


def test_causes_in_only_some_years_are_left_out_with_a_reason():
    counts, _ = made_up(9000, years=[2018, 2019], size=2)
    deaths = counts.drop(columns="exposure")
    deaths.query("year == 2018").to_csv("d-2018.csv", index=False)
    later = deaths.query("year == 2019")
    coded = [later.assign(cause="I21"), later.assign(cause="C34", deaths=later.deaths // 3)]
    pd.concat(coded).to_csv("d-2019.csv", index=False)
    counts.drop(columns="deaths").to_csv("p.csv", index=False)
    started = distmort.start(deaths="d-*.csv", population="p.csv", run=False)
    assert "causes" not in read_study(started.study).sections
    assert "Causes of death are not analysed" in str(started)


@pytest.mark.parametrize(
    ("keys", "by"),
    [
        ({}, []),
        ({"year": [2016, 2018]}, ["year"]),
        ({"period": ["2017-19"]}, ["period"]),
        ({"county": [f"C{i}" for i in range(5)]}, ["county"]),
    ],
)
def test_a_survey_brings_healthy_life_for_its_own_places_and_dates(keys, by):
    cells = {**keys, "age": ["0-64", "65+"]}
    survey = pd.MultiIndex.from_product(cells.values(), names=list(cells)).to_frame(index=False)
    survey.assign(prevalence=0.25).to_csv("survey.csv", index=False)
    study, _ = planned(*made_up(9000), prevalence="survey.csv")
    assert study["healthy"]["prevalence"] == "../survey.csv"
    table = computed("healthy")["healthy"]
    assert set(table.columns[: len(by) + 1]) == {*by, "sex"}
    np.testing.assert_allclose(table.hle, 0.75 * table.ex)


def test_parents_are_the_longest_chain_and_never_a_class_or_a_name():
    i = np.arange(48)
    areas = pd.DataFrame({"area": i.astype(str), "crossing": (i % 5).astype(str)})
    areas = areas.assign(kommun_name=(i // 4).astype(str), kommun=(i // 4).astype(str))
    areas = areas.assign(region=i // 12, beds=i // 24, urban=(i // 24).astype(str))
    assert parents_of(areas) == ["kommun", "region"]


def test_boundaries_give_neighbours_where_there_are_no_parents():
    import geopandas
    import shapely

    counts, areas = made_up(99)
    boxes = [shapely.box(i, 0, i + 1, 1) for i in areas.index]
    geopandas.GeoDataFrame(areas[["area"]], geometry=boxes, crs=27700).to_parquet("a.parquet")
    counts.to_csv("c.csv", index=False)
    started = distmort.start(counts="c.csv", areas="a.parquet", run=False)
    assert "bym = true" in started.study.read_text()
    assert "no maps" not in str(started)


def test_names_stay_text_in_the_study_file():
    counts, areas = made_up()
    areas = areas.rename(columns={"county": 'a"] x = 1 #'})
    study, _ = planned(counts, areas, title='A "b"\n[rates]')
    assert study["title"] == 'A "b"\n[rates]'
    assert computed("by_a_x_1")["by_a_x_1"]['a"] x = 1 #'].nunique() == 5


def test_only_an_unedited_study_of_its_own_is_replaced(tmp_path):
    counts, areas = made_up()
    planned(counts, areas)
    assert "inequality" in planned(counts, areas, deprivation="band", deprived="high")[0]
    study = tmp_path / "results/study.toml"
    study.write_text(edited := study.read_text() + "# mine\n")
    with pytest.raises(distmort.InputError, match="has been edited"):
        planned(counts, areas)
    assert study.read_text() == edited
    study.unlink()
    with pytest.raises(distmort.InputError, match="another study"):
        planned(counts, areas)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--deaths counts.csv", "--deaths and --population"),
        ("--counts missing.csv", "no file"),
        ("--counts counts.csv --out counts.csv", "is a file"),
        ("--counts counts.csv --out memory://results", "local folder"),
        ("--counts counts.csv --areas areas.csv --deprivation poverty", "--deprived high"),
        ("--counts counts.csv --deprived low", "--deprivation"),
        ("--counts counts.csv --areas areas.csv --deprivation povrty --deprived low", '"poverty"'),
        ("--counts counts.csv --areas areas.csv --deprivation same --deprived low", "in order"),
        ("--counts counts.csv --no-run --workers 2", "do nothing"),
    ],
)
def test_a_refusal_writes_nothing(command, tmp_path, arguments, message):
    counts, areas = made_up(years=[2019])
    counts.to_csv("counts.csv", index=False)
    areas.assign(same=1).to_csv("areas.csv", index=False)
    status, _, error = command("start", *arguments.split())
    assert status == 2 and message in error
    assert sorted(path.name for path in tmp_path.iterdir()) == ["areas.csv", "counts.csv"]


def test_a_frame_is_refused():
    with pytest.raises(distmort.InputError, match="give its path"):
        distmort.start(counts=made_up()[0])


def test_the_files_are_parsed_once_and_may_move_with_the_study(tmp_path, monkeypatch):
    (tmp_path / "old [1]").mkdir()
    monkeypatch.chdir("old [1]")
    made_up()[0].to_csv("counts-a.csv", index=False)
    distmort.start(counts="counts-*.csv", ages="0+", run=False)
    again = distmort.ingest(counts="counts-*.csv", ages="0+", out="results/store")
    assert "were not read again" in str(again)
    monkeypatch.chdir(tmp_path)
    shutil.move("old [1]", "new")
    assert read_study("new/results/study.toml").sources["counts"] == ["../counts-*.csv"]


def test_ons_files_need_no_option_and_keep_their_names(data):
    files = data / "as-published"
    deaths, people = files / "ons_deaths_by_area_2014.csv", files / "ons_population_2014_*.csv"
    distmort.start(deaths=deaths, population=people, run=False)
    assert computed()["area_rates"].deaths.sum() == 500_314
    names = pd.read_parquet(io.BytesIO(names_table(distmort.open("results/store"))))
    assert (len(names), names.iloc[0].tolist()) == (347, ["E06000001", "Hartlepool"])


def test_a_long_run_of_years_brings_a_forecast_and_the_pandemic_its_excess():
    counts, _ = made_up(20_000, range(2010, 2021), size=2)
    counts["deaths"] += (counts.year == 2020) * (counts.deaths // 5)
    study, _ = planned(counts)
    assert study["forecast"]["skip_years"] == ["2020"]
    tables = computed("excess", "forecast")
    assert tables["excess"].percent.between(14, 26).all()
    assert tables["forecast"].year.max() == 2030
    assert not {"excess", "forecast"} & set(planned(counts.query("year > 2015"))[0])


@pytest.mark.parametrize(
    ("name", "nest"),
    [
        ("chile-comunas", ["province", "region"]),
        ("brazil-santa-catarina", ["microregion", "mesoregion"]),
        ("denmark-municipalities", ["region"]),
    ],
)
def test_sparse_countries_are_modelled_within_their_parents(data, name, nest):
    files = {"counts": data / name / "counts.parquet", "areas": data / name / "areas.csv"}
    with warnings.catch_warnings(action="ignore"):
        distmort.start(**files, run=False)
    section = read_study("results/study.toml").sections["by_area"]
    assert (section.analysis, section.options.nest) == ("smooth", nest)
