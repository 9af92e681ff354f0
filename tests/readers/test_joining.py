"""Deaths meet their population: totals, zeros, bands, dates, names and boundary changes."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from distmort.errors import InputError
from distmort.readers import Reading, read_counts
from distmort.readers.account import Account
from distmort.readers.join.crosswalk import carry_scores, read_crosswalk

AGES = list(range(0, 90, 10))


def long(measure, **by_area):
    rows = [(area, age, n) for area, ages in by_area.items() for age, n in ages.items()]
    return pd.DataFrame(rows, columns=["area", "age", measure])


def cells(table):
    return {(r.area, r.age): (r.deaths, r.exposure) for r in table.itertuples()}


def districts(codes, seed=1):
    draw = np.random.default_rng(seed)
    index = pd.MultiIndex.from_product([codes, ["f", "m"], AGES], names=["area", "sex", "age"])
    exposure = draw.integers(500, 9000, len(index))
    return pd.DataFrame(
        {"deaths": draw.poisson(exposure / 50), "exposure": exposure}, index
    ).reset_index()


def with_parents(table, *levels):
    sums = [table.assign(area=table.area.map(parent)) for parent in levels]
    return pd.concat(
        [*(t.groupby(["area", "sex", "age"], as_index=False).sum() for t in sums), table]
    )


@pytest.mark.parametrize("order", ["as made", "sorted", "shuffled"])
@pytest.mark.parametrize(
    ("codes", "levels"),
    [
        (list("ABCDEF"), [lambda code: "Ruritania"]),
        (["DE11", "DE12", "DE21", "DE22", "DE23", "DE30"], [lambda c: c[:2], lambda c: c[:3]]),
        (["01001", "01002", "02001", "02002", "02003"], [lambda code: code[:2] + "000"]),
        (
            [f"E0600000{i}" for i in range(9)],
            [lambda code: "E92000001", lambda code: f"E1200000{int(code[-1]) % 3}"],
        ),
    ],
)
def test_larger_areas_among_the_small_ones_are_not_counted(tidy, codes, levels, order):
    table = districts(codes)
    mixed = with_parents(table, *levels)
    mixed = {
        "sorted": mixed.sort_values("area"),
        "shuffled": mixed.sample(frac=1, random_state=2),
    }.get(order, mixed)
    found, account = tidy(counts=mixed)
    assert sorted(found.area.unique()) == codes and found.deaths.sum() == table.deaths.sum()
    assert "sum of other rows" in str(account)


def test_a_total_can_be_kept(tidy):
    table = with_parents(districts(list("ABC")), lambda code: "Z")
    assert set(tidy(counts=table, labels="Z=keep")[0].area) == set("ABCZ")


def test_no_area_is_taken_for_a_total_by_chance(tidy):
    draw = np.random.default_rng(3)
    size = draw.lognormal(5, 0.8, 4000).repeat(len(AGES))
    index = pd.MultiIndex.from_product([map(str, range(4000)), AGES], names=["area", "age"])
    table = pd.DataFrame({"deaths": draw.poisson(size / 300), "exposure": size.round()}, index)
    assert tidy(counts=table.reset_index())[0].area.nunique() == 4000
    assert tidy(deaths=table.reset_index())[0].area.nunique() == 4000
    one = districts(["A"])
    multiples = [
        one.assign(area=a, deaths=k * one.deaths, exposure=k * one.exposure)
        for a, k in zip("ABC", (1, 2, 3), strict=True)
    ]
    found, account = tidy(counts=pd.concat(multiples))
    assert found.area.nunique() == 3 and "perhaps by chance" in str(account)


def test_deaths_by_region_meet_the_regions_among_the_districts(tidy):
    whole = with_parents(districts(["N1", "N2", "S1", "S2"]), lambda code: code[0])
    regions = whole[whole.area.isin(["N", "S"])]
    found, _ = tidy(
        deaths=regions.drop(columns="exposure"), population=whole.drop(columns="deaths")
    )
    assert found.sort_values(["area", "sex", "age"]).exposure.tolist() == regions.exposure.tolist()


def test_deaths_that_leave_out_their_zeros_are_completed(tidy):
    population = long("pop", **{a: {"0-4": 50, "5-9": 60, "10+": 70} for a in "ABC"})
    found, account = tidy(deaths=long("deaths", A={"10+": 2}, B={"0-4": 1}), population=population)
    assert found.deaths.tolist() == [0, 0, 2, 1, 0, 0, 0, 0, 0]
    assert account.zeros == 7 and not account.left_out


def test_a_cell_left_out_of_a_file_that_lists_zeros_is_not_one(tidy):
    files = {
        "deaths": long("deaths", A={0: 0, 5: 2}, B={0: 1}),
        "population": long("pop", A={0: 50, 5: 60}, B={0: 50, 5: 60}),
    }
    with pytest.raises(InputError, match=r"no row for the deaths of B, age 5.*--complete"):
        tidy(**files)
    assert cells(tidy(**files, complete=True)[0])["B", 5] == (0, 60)


def test_a_large_area_that_the_deaths_do_not_cover_is_not_given_none(tidy):
    population = long("pop", A={0: 9000}, B={0: 9000})
    found, account = tidy(deaths=long("deaths", A={0: 90}), population=population)
    assert found.area.tolist() == ["A"] and "not among the deaths" in str(account)


def test_unmatched_deaths_are_accounted_for_or_stop_a_strict_ingest(tidy):
    files = {"deaths": long("deaths", A={0: 2}, X={0: 7}), "population": long("pop", A={0: 50})}
    _, account = tidy(**files)
    assert account.left_out == {"as they have no population": {"X": 7}}
    with pytest.raises(InputError, match=r"7 deaths.*X \(7\)"):
        tidy(**files, strict=True)
    with pytest.raises(InputError, match=r'No area.*"A", "X".*"Q"'):
        tidy(deaths=files["deaths"], population=long("pop", Q={0: 50}))
    with pytest.raises(InputError, match="matches one of the areas table"):
        tidy(**files, areas=pd.DataFrame({"area": ["Q"]}))


def test_bands_and_open_ages_are_brought_together(tidy):
    deaths = long("deaths", A={"0": 1, "1-4": 0, "5-84": 3, "85+": 4})
    population = long("pop", A={"0-4": 10, "5-49": 20, "50-84": 30, "85-89": 5, "90+": 2})
    found, _ = tidy(deaths=deaths, population=population)
    assert cells(found) == {("A", 0): (1, 10), ("A", 5): (3, 50), ("A", 85): (4, 7)}


def test_an_open_age_that_changes_between_years(tidy):
    deaths = pd.DataFrame(
        {"year": [2018] * 2 + [2019] * 3, "age": [80, 85, 80, 85, 90], "deaths": 1}
    )
    population = pd.DataFrame(
        [(y, a, 10) for y in (2018, 2019) for a in (80, 85, 90)], columns=["year", "age", "pop"]
    )
    found, _ = tidy(deaths=deaths, population=population)
    assert found[["deaths", "exposure"]].to_numpy().tolist() == [[1, 10], [1, 20], [1, 10], [2, 20]]


def test_deaths_of_some_ages_only_restrict_the_table(tidy):
    population = long("pop", A={"0-64": 900, "65-74": 90, "75+": 50})
    found, _ = tidy(deaths=long("deaths", A={"65-74": 3, "Unknown": 2}), population=population)
    assert found[["age", "deaths", "exposure"]].to_numpy().tolist() == [["65-74", 3, 90]]


@pytest.mark.parametrize(("date", "year"), [("1-january", 2018), ("31-december", 2019)])
def test_populations_at_the_turn_of_the_year_become_exposure(tidy, date, year):
    deaths = pd.DataFrame({"year": [2018, 2019], "age": 0, "deaths": 3})
    population = pd.DataFrame({"year": [2018, 2019], "age": 0, "pop": [100, 111]})
    found, account = tidy(deaths=deaths, population=population, population_date=date)
    assert found[["year", "exposure"]].to_numpy().tolist() == [[year, 105.5]]
    assert account.deaths_left_out == 3


def test_all_causes_stands_for_its_parts(tidy):
    deaths = pd.DataFrame(
        {"cause": ["All causes", "Cancer", "Stroke"], "age": 0, "deaths": [9, 3, 1]}
    )
    found, _ = tidy(deaths=deaths, population=pd.DataFrame({"age": [0], "pop": 50}))
    assert found.to_numpy().tolist() == [[0, 9, 50]]


def test_names_match_codes_by_way_of_the_population(tidy):
    deaths = long("deaths", **{"ST HELENS": {0: 1}, "Bristol": {0: 2}, "Newport": {0: 4}})
    names = ["St. Helens", "Bristol, City of", "Newport", "Newport"]
    population = pd.DataFrame({"code": ["E1", "E2", "E3", "W4"], "name": names, "age": 0, "pop": 9})
    found, account = tidy(deaths=deaths, population=population)
    assert dict(zip(found.area, found.deaths, strict=True)) == {"E1": 1, "E2": 2}
    assert account.left_out["as they have no population"] == {"Newport": 4}


def test_years_must_be_known_and_shared(write, tidy):
    deaths, population = "age,deaths\n0,1\n", "age,pop\n0,9\n"
    files = {
        "deaths": write("deaths_2014.csv", deaths),
        "population": write("pop_2015.csv", population),
    }
    with pytest.raises(InputError, match='--given "year='):
        tidy(**files)
    assert tidy(**files, given="year=2014")[0].year.tolist() == [2014]


def test_deaths_of_several_years_do_not_take_the_year_of_the_population(write, tidy):
    deaths = write("d.csv", "Deaths by age in 2015 to 2019\nage,deaths\n0,5\n")
    files = {"deaths": deaths, "population": write("pop_2017.csv", "age,pop\n0,900\n")}
    with pytest.raises(InputError, match=r"d.csv seems to be of several years"):
        tidy(**files)
    assert tidy(**files, given="year=2017")[0].to_numpy().tolist() == [[2017, 0, 5, 900]]


def test_a_second_areas_table_may_be_by_year_and_lack_an_area(tidy):
    scores = pd.DataFrame({"area": "A", "year": [2018, 2019], "score": [1, 2]})
    found, _ = tidy(areas=[pd.DataFrame({"area": ["A", "B"]}), scores])
    assert found.year.tolist() == [2018, 2019] * 2
    assert found.score.fillna(0).tolist() == [1, 2, 0, 0]


CROSSWALK = pd.DataFrame({"old": list("AABC"), "new": list("XYYZ"), "weight": [30, 10, 20, 5]})


def test_a_crosswalk_conserves_the_counts(tidy):
    deaths = long("deaths", A={0: 8}, B={0: 3}, C={0: 1}, D={0: 2})
    old = long("pop", A={0: 400}, B={0: 200}, C={0: 50}, D={0: 70})
    found, _ = tidy(deaths=deaths, population=old, crosswalk=CROSSWALK)
    assert cells(found) == {
        ("D", 0): (2, 70),
        ("X", 0): (6, 300),
        ("Y", 0): (5, 300),
        ("Z", 0): (1, 50),
    }
    new = long("pop", X={0: 1000}, Y={0: 2000}, Z={0: 3000}, D={0: 70})
    assert cells(tidy(deaths=deaths, population=new, crosswalk=CROSSWALK)[0])["Y", 0] == (5, 2000)


def test_a_split_needs_weights(tidy):
    counts = long("deaths", A={0: 8}).assign(exposure=100)
    with pytest.raises(InputError, match=r'splits "A".*--weight equal'):
        tidy(counts=counts, crosswalk=CROSSWALK[["old", "new"]])
    found, _ = tidy(counts=counts, crosswalk=CROSSWALK[["old", "new"]], weight="equal")
    assert found.deaths.tolist() == [4, 4]


def overlaps(*rows):
    return pd.DataFrame([row.split() for row in rows], columns=["from", "to", "weight"])


def carry(areas, crosswalk):
    return carry_scores(areas, read_crosswalk(crosswalk, Reading(), Account()), "a", Account())


def test_a_stray_duplicate_is_no_weight(tidy):
    counts = long("deaths", A={0: 8}).assign(exposure=100)
    lookup = CROSSWALK.loc[[0, 0, 1, 2, 3], ["old", "new"]]
    with pytest.raises(InputError, match='splits "A"'):
        tidy(counts=counts, crosswalk=lookup)
    assert tidy(counts=counts, crosswalk=lookup, weight="equal")[0].deaths.tolist() == [4, 4]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["01 X 0.6", "12 X 0.4", "12 Y 1"], "shares of the new areas"),
        (["1 X 1", "12 X 1"], 'area "01" where the crosswalk has "1"'),
    ],
)
def test_crosswalks_that_would_mislead_are_refused(tidy, rows, message):
    counts = long("deaths", **{"01": {0: 8}, "12": {0: 3}}).assign(exposure=100)
    with pytest.raises(InputError, match=message):
        tidy(counts=counts, crosswalk=overlaps(*rows))


def test_what_a_crosswalk_lacks_is_reported(tidy):
    counts = long("deaths", A={0: 8}, B={0: 3}).assign(exposure=100)
    found, account = tidy(counts=counts, crosswalk=overlaps("A X 0.6"))
    assert cells(found) == {("B", 0): (3, 100), ("X", 0): (8, 100)}
    assert '"A" add up to 0.6' in account.warnings[0] and 'codes: "B"' in account.warnings[1]


@pytest.mark.parametrize(("whole", "third", "rest"), [(100, 33, 67), (1, 0.333, 0.666)])
def test_percentages_and_rounded_shares_are_weighted_by_population(whole, third, rest):
    areas = pd.DataFrame({"area": list("ABC"), "score": [1, 11, 5], "population": [900, 100, 50]})
    shares = overlaps(f"A X {whole}", f"B X {whole}", f"C Y {third}", f"C Z {rest}")
    assert carry(areas, shares).score.tolist() == pytest.approx([2, 5, 5])
    assert carry(areas, overlaps("B A 1")).score.tolist() == pytest.approx([2, 5])
    with pytest.raises(InputError, match='into "A", but gives it no weight'):
        carry(areas, overlaps("B A 740"))


def test_a_number_that_ends_a_code_is_no_footnote(tidy):
    counts = long("deaths", ward1={0: 1}, ward2={0: 2}, Wirral3={0: 4}).assign(exposure=100)
    found, account = tidy(counts=counts, areas=pd.DataFrame({"area": ["ward1", "ward3", "Wirral"]}))
    assert dict(zip(found.area, found.deaths, strict=True)) == {"ward1": 1, "Wirral": 4}
    assert account.deaths_left_out == 2 and '"Wirral3" was matched to "Wirral".' in account.notes


def test_an_area_with_only_empty_cells_does_not_get_zero_deaths(write, tidy):
    deaths = write("d.csv", "code,0-4,5+\nE01,1,2\nE02,,\nE03,3,4\n")
    population = write("p.csv", "code,0-4,5+\nE01,90,200\nE02,70,100\nE03,80,300\n")
    found, account = tidy(deaths=deaths, population=population)
    assert set(found.area) == {"E01", "E03"} and "are missing: E02" in str(account)


def test_scores_are_averaged_over_postcodes():
    postcodes = CROSSWALK.loc[CROSSWALK.index.repeat(CROSSWALK.weight), ["old", "new"]]
    areas = pd.DataFrame(
        {"area": list("ABC"), "score": [1.0, 4.0, 9.0], "decile": [2, 7, 9], "population": 40}
    )
    carried = carry(areas, postcodes)
    means = postcodes.merge(areas, left_on="old", right_on="area").groupby("new").score.mean()
    assert carried.score.tolist() == pytest.approx(means.tolist())
    assert (carried.decile.tolist(), carried.population.tolist()) == ([2, 7, 9], [30, 50, 40])


def test_boundaries_are_joined_when_areas_merge():
    boxes = [shapely.box(0, 0, 1, 1), shapely.box(1, 0, 2, 1)]
    areas = geopandas.GeoDataFrame({"area": ["A", "B"]}, geometry=boxes, crs=27700)
    lookup = pd.DataFrame({"from": ["A", "B"], "to": "X"})
    carried = carry(areas, lookup)
    assert carried.geometry.area.tolist() == [2] and carried.crs == areas.crs


def test_populations_at_two_dates_are_not_added_up():
    table = pd.DataFrame({"area": "A", "age": [0, 40], "deaths": 9, "pop_start": 50, "pop_end": 60})
    with pytest.raises(InputError, match="population at several dates"):
        read_counts(table, Reading())
    counts = read_counts(table, Reading.parse({"only": "column=end"})).counts
    assert counts["exposure"].tolist() == [60, 60]
