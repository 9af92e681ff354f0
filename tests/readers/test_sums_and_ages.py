"""Nothing is added up unless it is understood, ages come from labels, and advice works."""

import contextlib
import re

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort.errors import InputError, InputWarning

pytestmark = pytest.mark.filterwarnings("ignore::distmort.errors.InputWarning")

STARTS = np.arange(0, 90, 5)
LABELS = [f"{age}-{age + 4}" for age in STARTS[:-1]] + ["85+"]


def counts(seed=0, size=20_000, **keys):
    draw = np.random.default_rng(seed)
    exposure = draw.integers(size // 2, size, len(STARTS))
    deaths = draw.poisson(exposure * (3e-4 + 4e-5 * np.exp(0.095 * STARTS)))
    return pd.DataFrame({**keys, "age": LABELS, "deaths": deaths, "exposure": exposure})


def by_cause(shares, key="cause"):
    """Deaths in which each label has a share of the same whole, and their population."""
    whole = counts(size=400_000)
    levels = [
        whole.assign(**{key: label}, deaths=(whole.deaths * share).astype(int))
        for label, share in shares.items()
    ]
    deaths = pd.concat(levels).drop(columns="exposure")
    return {"deaths": deaths, "population": whole.drop(columns="deaths")}


def deaths_of(files, *labels, key="cause"):
    return files["deaths"].deaths[files["deaths"][key].isin(labels)].sum()


def advice(message, option):
    """An option as a message gives it."""
    found = re.search(rf'--{option} (?:"([^"]+)"|([\d+-]+))', str(message))
    return {option: found[1] or found[2]}


def refusal(read, **options):
    with pytest.raises(InputError) as caught:
        read(**options)
    return str(caught.value)


@pytest.fixture
def case(data):
    return lambda name: str(data.parent / "cases" / name)


@pytest.mark.parametrize(
    "label",
    [
        "Total, all causes [A00-Y89]",
        "001-102 I-XXII.Todas las causas",
        "Kaikki",
        "Всего, все причины",
        "Any",
    ],
)
def test_a_total_is_known_however_it_is_worded(tidy, label):
    files = by_cause({"Cancer": 0.3, label: 1, "Stroke": 0.1}, key="kind")
    found, account = tidy(**files)
    assert found.deaths.sum() == deaths_of(files, label, key="kind")
    parts, _ = tidy(**files, **advice(account, "labels"))
    assert parts.deaths.sum() == deaths_of(files, "Cancer", "Stroke", key="kind")
    assert tidy(deaths=files["deaths"])[0].deaths.sum() == found.deaths.sum()


def test_a_large_level_with_no_telling_label_is_named(tidy):
    files = by_cause({"Cancer": 0.3, "Xyz, w": 1, "Stroke": 0.1})
    found, account = tidy(**files)
    assert found.deaths.sum() == files["deaths"].deaths.sum()
    assert '"Xyz, w" is large enough' in account.warnings[0]
    assert tidy(**files, **advice(account, "only"))[0].deaths.sum() == deaths_of(files, "Xyz, w")
    parts, _ = tidy(**files, **advice(account, "labels"))
    assert parts.deaths.sum() == deaths_of(files, "Cancer", "Stroke")


def test_all_other_causes_is_no_total(tidy):
    files = by_cause({"Cancer": 0.3, "All other causes": 0.7})
    assert tidy(**files)[0].deaths.sum() == files["deaths"].deaths.sum()


def test_parts_that_exclude_each_other_are_summed_and_listed(tidy):
    files = by_cause({"a": 0.4, "b": 0.35, "c": 0.25})
    found, account = tidy(**files)
    assert found.deaths.sum() == files["deaths"].deaths.sum()
    assert 'each "cause"' in account.warnings[0]
    declared, account = tidy(**files, sum="cause")
    assert declared.equals(found) and not account.warnings
    assert 'cannot add up "casue"' in refusal(tidy, **files, sum="casue")


def test_a_cause_within_another_is_not_counted_twice(tidy):
    chapters = {"Cancer (C00-D48)": 0.3, "Circulatory (I00-I99)": 0.35, "Rest (J00-Y98)": 0.35}
    files = by_cause(chapters | {"Lung (C33-C34)": 0.1, "Infarction (I21)": 0.1})
    found, account = tidy(**files)
    assert found.deaths.sum() == deaths_of(files, *chapters)
    lung, _ = tidy(**files, **advice(account, "only"))
    assert lung.deaths.sum() == deaths_of(files, "Lung (C33-C34)")


def test_a_code_beside_a_name_does_not_hide_its_total(tidy):
    files = by_cause({"ALL CAUSES": 1, "Cancer": 0.3})
    codes = files["deaths"].cause.map({"ALL CAUSES": "x", "Cancer": "II"})
    found, _ = tidy(deaths=files["deaths"].assign(chapter=codes))
    assert found.deaths.sum() == deaths_of(files, "ALL CAUSES")


def test_versions_of_one_population_are_refused(tidy):
    one = counts().drop(columns="deaths")
    both = pd.concat([one.assign(serie="old"), one.assign(serie="new", exposure=one.exposure + 9)])
    message = refusal(tidy, population=both)
    chosen, _ = tidy(population=both, **advice(message, "only"))
    assert chosen.exposure.sum() == one.exposure.sum() + 9 * len(one)
    summed, _ = tidy(population=both, **advice(message, "sum"))
    assert (len(summed), summed.exposure.sum()) == (len(one), both.exposure.sum())


def test_repeated_exposure_is_known_by_its_numbers(tidy):
    whole = counts()
    parts = [whole.assign(orsak=k, kod=f"{k}{k}", deaths=whole.deaths // n) for k, n in
             (("a", 2), ("b", 3), ("c", 4))]  # fmt: skip
    found, account = tidy(counts=pd.concat(parts))
    assert found.exposure.tolist() == whole.exposure.tolist()
    assert found.deaths.sum() == pd.concat(parts).deaths.sum() and "counted once" in str(account)


@pytest.mark.parametrize(
    ("whole", "parts", "beside"),
    [("Canada", ["Ontario", "Quebec"], []), ("DE1", ["DE11"], ["FR21", "FR22", "FR23", "FR24"])],
)
def test_an_area_beside_some_of_its_parts_is_named(tidy, whole, parts, beside):
    small = [
        counts(i, 60_000 if a in beside else 20_000, area=a) for i, a in enumerate(parts + beside)
    ]
    table = pd.concat([counts(9, 200_000, area=whole), *small])
    _, account = tidy(counts=table)
    assert f'"{whole}" is large enough' in account.warnings[0]
    assert set(tidy(counts=table, **advice(account, "labels"))[0].area) == {*parts, *beside}
    assert set(tidy(counts=table, **advice(account, "only"))[0].area) == {whole}


def test_a_large_area_among_its_peers_raises_no_doubt(tidy):
    table = pd.concat([counts(1, 200_000, area="0114"), counts(2, area="0115")])
    assert not tidy(counts=table)[1].warnings


def test_a_union_of_countries_is_named(tidy):
    sizes = {"EU28": 90_000, "EU27_2020": 80_000, "EA19": 60_000, "DE": 20_000, "FR": 15_000}
    table = pd.concat([counts(size, size, area=area) for area, size in sizes.items()])
    assert '"EU28" is large enough' in tidy(counts=table)[1].warnings[0]


def test_populations_of_several_months_are_not_summed(tidy):
    months = [counts(i, time=f"2026M0{i}").drop(columns="deaths") for i in (1, 2)]
    table = pd.concat(months)
    found, _ = tidy(population=table, **advice(refusal(tidy, population=table), "only"))
    assert found.exposure.sum() == max(month.exposure.sum() for month in months)


def test_totals_of_sexes_and_years_in_unknown_words(tidy):
    def with_total(key, labels):
        parts = pd.concat([counts(i, **{key: label}) for i, label in enumerate(labels[:2])])
        total = parts.groupby("age", as_index=False)[["deaths", "exposure"]].sum()
        return pd.concat([parts, total.assign(**{key: labels[2]})]), parts.deaths.sum()

    table, deaths = with_total("sex", ["male", "female", "Xyz"])
    assert tidy(counts=table)[0].deaths.sum() == deaths
    table, deaths = with_total("year", ["2018", "2019", "2018-2019"])
    found, _ = tidy(counts=table, **advice(tidy(counts=table)[1], "labels"))
    assert found.deaths.sum() == deaths


def test_two_names_under_one_code_are_not_summed(tidy):
    table = pd.concat([counts(i, code=c, name=n) for i, (c, n) in enumerate(["AX", "BY", "BZ"])])
    message = refusal(tidy, counts=table, columns="code=area")
    found, _ = tidy(counts=table, columns="code=area", **advice(message, "sum"))
    assert found.deaths.sum() == table.deaths.sum()


def test_labels_that_differ_in_case(tidy):
    table = counts(area="York")
    table.loc[3, "area"] = "YORK"
    found, account = tidy(counts=table)
    assert set(found.area) == {"York"} and found.deaths.tolist() == table.deaths.tolist()
    found, account = tidy(counts=pd.concat([counts(1, area="a1"), counts(2, area="A1")]))
    assert found.area.nunique() == 2 and "kept apart" in account.warnings[0]


def test_young_ages_with_no_deaths_are_zeros_unless_that_is_beyond_belief(tidy):
    small, large = counts(size=1500), counts(size=2_000_000)
    files = [
        {
            "deaths": t[9:].query("deaths > 0")[["age", "deaths"]],
            "population": t[["age", "exposure"]],
        }
        for t in (small, large)
    ]
    assert tidy(**files[0])[0].exposure.tolist() == small.exposure.tolist()
    found, account = tidy(**files[1])
    assert found.age.min() == 45 and "give --complete" in account.warnings[0]
    assert tidy(**files[1], complete=True)[0].exposure.tolist() == large.exposure.tolist()


@pytest.mark.parametrize(("row", "band"), [(0, "0-4"), (6, "30-34"), (17, "85+")])
def test_a_missing_band_is_named(tidy, row, band):
    table = pd.concat([counts(1, area="A"), counts(2, area="B").drop(index=row)])
    assert f'no rows for ages "{band}" of B' in refusal(tidy, counts=table)


def test_a_gap_among_bare_ages_is_told_from_a_wider_band(tidy):
    first, second = (counts(area=area).assign(age=STARTS) for area in "AB")
    assert '"30-34" of B' in refusal(tidy, counts=pd.concat([first, second.drop(index=6)]))
    second.loc[5, ["deaths", "exposure"]] += second.loc[6, ["deaths", "exposure"]]
    assert len(tidy(counts=pd.concat([first, second.drop(index=6)]))[0]) == 35


def test_hidden_small_counts_are_not_taken_for_zeros(tidy):
    table = pd.concat([counts(i, area=area) for i, area in enumerate("ABC")])
    deaths = table.query("deaths >= 10").drop(columns="exposure")
    files = {"deaths": deaths, "population": table.drop(columns="deaths")}
    assert "no count below 10" in refusal(tidy, **files)
    assert tidy(**files, complete=True)[0].deaths.sum() == deaths.deaths.sum()


@pytest.mark.parametrize("is_wide", [False, True])
def test_areas_with_different_open_ages_get_a_common_one(tidy, is_wide):
    first, second = counts(1, area="A"), counts(2, area="B")
    shorter = second[:17].copy()
    shorter.loc[16, ["deaths", "exposure"]] += second.loc[17, ["deaths", "exposure"]]
    shorter.loc[16, "age"] = "80+"
    table = pd.concat([first, shorter])[["area", "age", "exposure"]]
    wide = table.pivot(index="area", columns="age", values="exposure").reset_index()
    found, _ = tidy(population=wide if is_wide else table)
    oldest = found[found.age == found.age.max()]
    assert oldest.exposure.tolist() == [t.exposure[16:].sum() for t in (first, second)]


def test_ages_with_no_population_can_be_left_out(write, tidy):
    table = counts().astype({"exposure": object})
    table.loc[16:, "exposure"] = "n/a"
    file = write("t.csv", table.to_csv(index=False))
    found, _ = tidy(counts=file, strict=True, **advice(refusal(tidy, counts=file), "ages"))
    assert found.deaths.tolist() == table.deaths[:16].tolist()
    assert "whole bands" in refusal(tidy, counts=file, ages="0-77")


def test_implausible_totals_are_listed_or_stop_a_strict_ingest(tidy):
    table = counts().assign(deaths=lambda t: t.exposure)
    assert "deaths equal exposure" in tidy(counts=table)[1].warnings[0]
    assert "deaths equal exposure" in refusal(tidy, counts=table, strict=True)
    assert not tidy(counts=counts(), strict=True)[1].warnings


@pytest.mark.parametrize("seed", range(60))
def test_random_tables_are_read_or_refused(tidy, write, seed):
    draw = np.random.default_rng(seed)
    pools = {
        "area": ["A", "a", "Total", "DE1", "DE11", "Canada", "01000", "01001"],
        "name": ["x", "X", "y", ""],
        "sex": ["male", "female", "both"],
        "year": [2019, 2020],
        "cause": ["All causes", "C00-C97", "C34", "Total, any", ""],
        "variant": ["low", "high", "0"],
    }
    ages = [["0-4", "5-9", "10+"], ["0-4", "5+"], [0, 5, 10], ["Total"], ["0+"], ["5-9", "Y_OPEN"]]
    keys = [key for key in pools if draw.random() < 0.45]
    schemes = draw.choice(len(ages), draw.integers(1, 3))
    rows = [
        {**labels, "age": age, "deaths": draw.integers(90), "exposure": draw.integers(9000)}
        for labels in [{key: draw.choice(pools[key]) for key in keys} for _ in range(6)]
        for age in ages[draw.choice(schemes)]
    ]
    table = pd.DataFrame(rows).drop_duplicates([*keys, "age"]).sample(frac=0.97, random_state=seed)
    table["deaths"] = table.deaths.where(draw.random(len(table)) > 0.02)
    deaths = write("d.csv", table.drop(columns="exposure").to_csv(index=False))
    people = table.drop(columns=["deaths", *keys[draw.integers(4) :]])
    people = write("p.csv", people.drop_duplicates(list(people)[:-1]).to_csv(index=False))
    more = [{}, {}, {"complete": True}, {"sum": keys[-1:]}, {"ages": "0-4"}][draw.integers(5)]
    both = write("t.csv", table.to_csv(index=False))
    for files in ({"counts": both}, {"deaths": deaths}, {"deaths": deaths, "population": people}):
        with contextlib.suppress(InputError):
            found, account = tidy(**files, **more)
            assert found.deaths.sum() == account.deaths <= table.deaths.sum()


def test_the_case_of_sparse_young_ages(case, tidy):
    files = {"deaths": "deaths.csv", "population": "pop.csv"}
    found, _ = tidy(**{k: case(f"sparse-young-ages/{v}") for k, v in files.items()}, strict=True)
    assert distmort.rates(found, by="sex").asmr.round(1).tolist() == [703.7, 730.5]


@pytest.mark.parametrize(
    "only", ["", "Cause of death (ICD-10)=Total, all causes of death [A00-Y89]"]
)
def test_the_case_of_all_causes(case, tidy, only):
    deaths, population = (case(f"statcan-all-causes/{name}.csv") for name in ("deaths", "pop"))
    found, _ = tidy(deaths=deaths, population=population, columns="UOM=skip", only=only)
    males = found.query("sex == 'male'")
    assert males.deaths.sum() == 234_837 and round(distmort.lifetable(males).ex[0], 2) == 75.23


def test_the_cases_of_wonder(case):
    with pytest.raises(InputError, match='"1-4", "5-9" of 99001'):
        distmort.rates(case("wonder-hidden-rows/wonder.txt"), by="area,sex")
    file = case("wonder-not-applicable/wonder.txt")
    ages = advice(refusal(distmort.ingest, counts=file), "ages")
    assert ages == {"ages": "0-84"}
    assert distmort.rates(file, reference=file, **ages).smr[0] == pytest.approx(100)


def test_the_case_of_nested_sheets(case):
    file = case("nested-sheets/book.xlsx")
    with pytest.warns(InputWarning, match='"UK" is large enough.*"EW"') as caught:
        distmort.rates(file, by="sex", years=2014)
    for option, name in (("only", "UK"), ("labels", "EW")):
        found = distmort.rates(file, by="sex", years=2014, **advice(caught[0].message, option))
        sheet = pd.read_excel(file, f"{name} female deaths", engine="calamine")
        assert found.deaths[0] == sheet.iloc[:, 1].sum()


def test_the_cases_of_open_ages_and_letter_case(case):
    table = distmort.lifetable(case("open-age-by-area/counts.csv"), by="area", open_age=80)
    assert round(table.ex[0], 3) == 78.170
    table = distmort.lifetable(case("case-only-key/counts.csv"), by="area,sex")
    assert set(table.area) == {"Northfield", "Southport"}


@pytest.mark.parametrize("name", ["deaths_all.csv", "deaths_open.csv"])
def test_the_case_of_deaths_with_no_ages(case, tidy, name):
    folder = case("smr-total-deaths")
    found, _ = tidy(deaths=f"{folder}/{name}", population=f"{folder}/population.csv")
    table = distmort.rates(found, by="area", reference=f"{folder}/reference.csv")
    assert table.smr.round(2).tolist() == [100.03, 100.14] and table.asmr.isna().all()


def test_sheets_that_head_a_column_differently_raise_no_alarm(data, tidy):
    found, account = tidy(population=str(data / "as-published/world/ons_population_2018.xls"))
    assert found.exposure.sum() == 66_435_550 and "total given" not in str(account)
