"""Section numbers are those of Mitchell, Dorling and Shaw's technical report."""

import io
from itertools import product

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chi2, poisson

import distmort
from distmort import InputError
from distmort.methods.scenarios import end_child_poverty, move


def grid(values, value="count", **axes):
    """A long table of `values`, which run over the `axes` in order."""
    axes = {name.rstrip("_"): np.atleast_1d(labels) for name, labels in axes.items()}
    frame = pd.MultiIndex.from_product(axes.values(), names=axes).to_frame(index=False)
    return frame.assign(**{value: np.ravel(values) * np.ones(len(frame))})


SEDGEFIELD = pd.DataFrame(
    {
        "men": [574, 2199, 2866, 2879, 2726, 2809, 3251, 3049, 2903, 3151, 3102, 2617, 2345, 2181],
        "expected": [20, 4, 2, 3, 8, 12, 14, 15, 19, 30, 50, 71, 111, 181],
        "deaths": [13, 2, 1, 4, 6, 16, 3, 15, 22, 36, 44, 100, 142, 226],
    },
    index=[0, 1, *range(5, 65, 5)],
)


def britain(year, expected):
    """Sedgefield's men, and the rest of a country that is 100 times its size.

    The report prints no rates by class or status. The two ratios here are the ones that give
    its `expected` deaths, from Sedgefield's 64% in manual classes against the nation's 50%, and
    an assumed 20% out of work against 10%.
    """
    men, ages = SEDGEFIELD["men"].to_numpy(), SEDGEFIELD.index
    manual = (1221 + 602 + 123) / 3048
    own, nation = np.outer([1 - manual, manual], [0.8, 0.2]), np.outer([0.5, 0.5], [0.9, 0.1])

    def ratio(wanted, local, national):
        return 1 + (wanted - 1) / (local - wanted * national)

    risks = np.outer(
        [1, ratio(expected[1] / expected[0], manual, 0.5)],
        [1, ratio(expected[2] / expected[1], 0.2, 0.1)],
    )
    national = SEDGEFIELD["expected"].to_numpy() * expected[0] / 540
    cells = {"year": year, "age": ages, "class_": ["I", "V"], "status": ["employed", "unemployed"]}
    areas, deaths = ["Sedgefield", "elsewhere"], SEDGEFIELD["deaths"].to_numpy()
    people = [np.multiply.outer(men, mix) for mix in (own, 100 * nation - own)]
    return {
        "population": grid(people, area=areas, **cells),
        "rates": grid(np.multiply.outer(national / men / 7, risks), "rate", **cells),
        "deaths": grid(
            [deaths, 100 * national - deaths], "deaths", area=areas, year=year, age=ages
        ),
    }


def test_sedgefields_smrs_are_117_114_and_108():
    row = distmort.scenarios(**britain(1993, (540, 551, 581)), by="area").iloc[0]
    expected = row[["deaths", "expected", "expected_class", "expected_class_status"]]
    assert expected.tolist() == pytest.approx([630, 540, 551, 581])
    assert [round(smr) for smr in row[["smr", "smr_class", "smr_class_status"]]] == [117, 114, 108]
    exact = chi2.ppf([0.025, 0.975], [2 * 630, 2 * 631]) / 2
    assert row[["smr_class_lower", "smr_class_upper"]].tolist() == pytest.approx(exact / 5.51, 1e-5)


def test_sedgefields_change_between_two_periods():
    periods = britain(1983, 63_000 / np.array([120, 117, 113])), britain(1993, (540, 551, 581))
    inputs = {name: pd.concat(period[name] for period in periods) for name in periods[0]}
    change = distmort.scenarios(**inputs, by="area", table="change")[:5]
    assert change["earlier"].tolist() == pytest.approx([120, 117, 113, 3, 7])
    assert change["change"][:3].round().tolist() == [-3, -3, -5]
    assert change["later"][3:].tolist() == pytest.approx(
        63_000 / 540 - 63_000 / np.array([551, 581])
    )


def test_the_national_total_adds_up_each_places_departure_from_each_model():
    periods = britain(1983, 63_000 / np.array([120, 117, 113])), britain(1993, (540, 551, 581))
    inputs = {name: pd.concat(period[name] for period in periods) for name in periods[0]}
    ours = distmort.scenarios(**inputs, table="national")
    assert ours.equals(distmort.scenarios(**inputs, by="area", table="national"))
    later = ours[ours["year"] == 1993]
    assert later["model"].tolist() == ["age-sex", "class", "class-status"]
    for name in ("excess", "shortfall"):  # Sedgefield's 630 deaths, and the rest's mirror image
        assert later[name].tolist() == pytest.approx([90, 79, 49])
    assert later["unexplained"].tolist() == pytest.approx([180, 158, 98])
    assert later["accounted"].tolist() == pytest.approx([0, 11 / 90, 41 / 90])
    counts = np.arange(60_000)
    chance = sum(poisson.pmf(counts, mean) @ np.abs(counts - mean) for mean in (540, 99 * 540))
    assert later["chance"].iloc[0] == pytest.approx(chance)
    assert later["note"].str.contains("chance alone").all()


def test_a_national_total_of_one_place_accounts_for_nothing():
    inputs = britain(1993, (540, 551, 581))
    areas = pd.DataFrame({"area": ["Sedgefield", "elsewhere"], "nation": "GB"})
    ours = distmort.scenarios(**inputs, areas=areas, by="nation", table="national")
    assert ours["accounted"].isna().all() and (ours["groups"] == 1).all()
    assert ours["note"].str.contains("nothing to account for").all()


def test_three_sets_of_rates_can_be_given_and_used_as_they_are():
    rates = pd.DataFrame(
        [(64, "all", "all", 0.03), (64, "V", "all", 0.04), (64, "V", "unemployed", 0.05)],
        columns=["age", "class", "status", "rate"],
    )
    population = grid(400, age=64, class_="V", status="unemployed")
    deaths = grid(24, "deaths", age=64)
    smr = distmort.scenarios(population=population, rates=rates, deaths=deaths, calibrate=False)
    assert smr[["expected", "expected_class", "expected_class_status"]].iloc[0].tolist() == [
        12,
        16,
        20,
    ]


AXES = {
    "sex": ["female", "male"],
    "age": [0, 15, 40, 65],
    "class_": ["I", "II", "IV", "V"],
    "status": ["employed", "inactive", "unemployed"],
}
AREAS = ["01", "02", "03"]
_random = np.random.default_rng(5)
SMALL = {
    "population": grid(_random.integers(0, 400, 3 * 96), area=AREAS, **AXES),
    "rates": grid(_random.uniform(0.005, 0.02, 96), "rate", **AXES),
    "earlier_rates": grid(_random.uniform(0.005, 0.02, 96), "rate", **AXES),
    "deaths": grid(_random.poisson(30, 24), "deaths", area=AREAS, sex=AXES["sex"], age=AXES["age"]),
}
POLICIES = ["full-employment", "redistribution", "child-poverty"]


def scenarios(**options):
    return distmort.scenarios(**SMALL | {"by": "area", "table": "prevented"} | options)


def plain_deaths(*policies):
    """Expected deaths by area under `policies`, cell by cell, with no code of the package."""
    people, rate, earlier, deaths = (
        {tuple(row[:-1]): row[-1] for row in frame.itertuples(index=False)}
        for frame in SMALL.values()
    )
    sexes, statuses = AXES["sex"], AXES["status"]
    nation = {cell: sum(people[area, *cell] for area in AREAS) for cell in rate}

    def of_class(rates, *cell):
        total = sum(nation[*cell, status] for status in statuses)
        return sum(nation[*cell, status] * rates[*cell, status] for status in statuses) / total

    def risk(sex, age, name, status):
        own = [cell for cell in rate if cell[:2] == (sex, age)]
        observed = sum(deaths[area, sex, age] for area in AREAS)
        factor = observed / sum(nation[cell] * rate[cell] for cell in own)
        if "full-employment" in policies and status == "unemployed" and age in (15, 40):
            status = "employed"
        if "redistribution" in policies:
            gap = of_class(earlier, sex, age, name) / of_class(earlier, sex, age, "I")
            factor *= gap * of_class(rate, sex, age, "I") / of_class(rate, sex, age, name)
        return factor * rate[sex, age, name, status]

    expected = dict.fromkeys(AREAS, 0.0)
    for (area, sex, age, name, status), count in people.items():
        homes = {name: 1}
        if "child-poverty" in policies and age == 0 and name in ("IV", "V"):
            others = list(product(sexes, statuses))
            homes = {c: sum(people[area, s, 0, c, u] for s, u in others) for c in ("I", "II")}
        for home, weight in homes.items():
            expected[area] += count * weight / sum(homes.values()) * risk(sex, age, home, status)
    return np.array(list(expected.values()))


def test_each_policy_and_their_combination_equal_a_plain_calculation():
    prevented = scenarios(scenario=POLICIES).set_index("scenario")
    baseline = plain_deaths()
    for name, policies in {**{name: [name] for name in POLICIES}, "combined": POLICIES}.items():
        rows, saved = prevented.loc[name], baseline - plain_deaths(*policies)
        np.testing.assert_allclose(rows["expected"], baseline)
        np.testing.assert_allclose(rows["prevented"], saved)
        np.testing.assert_allclose(rows["share"], saved / baseline)


def test_totals_cover_the_nation_and_the_areas_above_its_average():
    result = scenarios(scenario="full-employment", table=["smr", "prevented", "totals"])
    above, saved = result["smr"]["smr"] > 100, result["prevented"]["prevented"]
    assert 0 < above.sum() < 3
    assert result["totals"]["scope"].tolist() == ["national", "above-average"]
    assert result["totals"]["areas"].tolist() == [3, above.sum()]
    assert result["totals"]["prevented"].tolist() == pytest.approx(
        [saved.sum(), saved[above].sum()]
    )


def test_every_model_is_calibrated_to_the_deaths_of_each_age_and_sex():
    smr = scenarios(by="sex", ages="15-39", table="smr")
    np.testing.assert_allclose(smr[["smr", "smr_class", "smr_class_status"]], 100)
    assert smr["deaths"].sum() == SMALL["deaths"].query("age == 15")["deaths"].sum()
    cells = SMALL["population"].merge(SMALL["rates"]).query("sex == 'female' and age == 0")
    first = scenarios(table="calibration").iloc[0]
    assert first["factor"] == pytest.approx(first["deaths"] / (cells["count"] @ cells["rate"]))


def one_area(population, rates, **options):
    deaths = grid(0, "deaths", age=population["age"].unique())
    inputs = {"population": population, "rates": rates, "deaths": deaths}
    return distmort.scenarios(**inputs, calibrate=False, table="prevented", **options).iloc[0]


def test_section_19b_a_ratio_of_one_to_three_is_restored_with_status_ratios_held():
    cells = {"age": 40, "class_": ["I", "V"], "status": ["employed", "unemployed"]}
    row = one_area(
        grid([[1000, 0], [500, 500]], **cells),
        grid([[0.002, 0.004], [0.006, 0.012]], "rate", **cells),
        earlier_rates=grid([0.003, 0.009], "rate", age=40, class_=["I", "V"]),
        scenario="redistribution",
    )
    assert row["expected"] - row["prevented"] == pytest.approx(2 + 500 * 0.004 + 500 * 0.008)


def test_section_19c_fifteen_of_a_hundred_poor_children_join_class_two():
    cells = {"age": 5, "class_": ["I", "II", "IIIM", "IV", "V"]}
    only_class_two_dies = grid([0, 1, 0, 0, 0], "rate", **cells)
    population = grid([10, 30, 160, 60, 40], **cells)
    assert one_area(population, only_class_two_dies, scenario="child-poverty")["prevented"] == -15


def test_policies_that_change_nothing_prevent_nothing():
    people = SMALL["population"]
    idle = (people["status"] == "unemployed") | (
        people["class"].isin(["IV", "V"]) & (people["age"] == 0)
    )
    prevented = scenarios(
        population=people.assign(count=people["count"] * ~idle),
        earlier_rates=SMALL["rates"].assign(rate=SMALL["rates"]["rate"] * 2),
        scenario=POLICIES,
        declare="name=same,factor=1,name=nobody,share=0,to_class=I",
    )
    assert prevented["scenario"].nunique() == 6
    assert (prevented[["prevented", "ex_gain"]] == 0).all(axis=None)


def test_a_declared_move_can_repeat_a_policy_without_counting_twice():
    jobs = {"name": "jobs", "ages": "15-64", "status": "unemployed", "to_status": "employed"}
    prevented = scenarios(scenario="full-employment", declare=jobs | {"share": 0.25}, by=[])
    assert (prevented["prevented"] / prevented["prevented"][0]).tolist() == pytest.approx(
        [1, 0.25, 1]
    )


def test_a_declared_factor_gains_what_the_life_table_gives():
    areas = pd.DataFrame({"area": AREAS, "region": ["North", "South", "North"]})
    change = {"name": "north", "sex": "male", "where": {"region": "North"}, "factor": 0.8}
    prevented = scenarios(declare=change, areas=areas, by="region,sex", duration=2)
    assert prevented["share"].tolist() == pytest.approx([0, 0.2, 0, 0])

    everywhere = scenarios(declare={"name": "safer", "factor": 0.8}, by=[], duration=2).iloc[0]
    counts = SMALL["deaths"].groupby("age", as_index=False)["deaths"].sum()
    counts["exposure"] = 2 * SMALL["population"].groupby("age")["count"].sum().to_numpy()
    ex = [distmort.lifetable(counts.assign(deaths=counts["deaths"] * k))["ex"][0] for k in (1, 0.8)]
    assert everywhere[["ex", "ex_gain"]].tolist() == pytest.approx([ex[0], ex[1] - ex[0]])


def test_years_of_deaths_set_the_duration_and_a_wrong_one_is_noted():
    yearly = pd.concat(SMALL["deaths"].assign(year=year) for year in range(1991, 1996))
    one, five = (scenarios(deaths=d, scenario=POLICIES) for d in (SMALL["deaths"], yearly))
    np.testing.assert_allclose(five[["prevented", "ex"]], one[["prevented", "ex"]] * [5, 1])
    assert not five["note"].str.contains("duration").any()
    pooled = scenarios(deaths=yearly, duration=1, scenario=POLICIES)
    assert pooled["note"].str.contains('check "duration"').all()


def test_periods_put_years_of_deaths_with_their_population_and_policies_take_the_last():
    def dated(frame, *years):
        return pd.concat(frame.assign(year=year) for year in years)

    result = scenarios(
        population=dated(SMALL["population"], 1983, 1993),
        rates=pd.concat([dated(SMALL["earlier_rates"], 1983), dated(SMALL["rates"], 1993)]),
        earlier_rates=None,
        deaths=dated(SMALL["deaths"], 1982, 1983, 1987, 1993),
        periods="1982-1983,1993",
        scenario="redistribution",
        table=["smr", "prevented"],
    )
    deaths = result["smr"].groupby("year")["deaths"].sum() / SMALL["deaths"]["deaths"].sum()
    assert deaths.to_dict() == {1983: 2, 1993: 1}
    saved = plain_deaths() - plain_deaths("redistribution")
    np.testing.assert_allclose(result["prevented"]["prevented"], saved)


def test_choosing_a_sex_gives_that_sexs_rows():
    both = scenarios(by="area,sex", scenario=POLICIES)
    men = scenarios(sex="male", scenario=POLICIES, rates=SMALL["rates"].query("sex == 'male'"))
    np.testing.assert_allclose(men["prevented"], both[both["sex"] == "male"]["prevented"])


def test_what_was_assumed_about_the_bands_is_noted():
    young = without("deaths", "age == 65")
    note = scenarios(**young, ages="0-64", scenario=POLICIES, child_ages="0-9")["note"][0]
    assert "the deaths' last band is taken as 40-64" in note
    assert "child-poverty takes in all of ages 0-14" in note
    young = without("population", "age == 65") | without("rates", "age == 65")
    smr = scenarios(**young, table="smr")
    assert smr["note"].str.contains("taken as 40+, with all older deaths", regex=False).all()


def test_other_key_names_and_finer_ages():
    people, deaths = (SMALL[n].rename(columns={"area": "ward"}) for n in ("population", "deaths"))

    def halved(frame, name):
        half = frame.assign(**{name: frame[name] / 2})
        return pd.concat([half, half.assign(age=half["age"] + 3)])

    options = {"population": halved(people, "count"), "deaths": halved(deaths, "deaths")}
    prevented = scenarios(**options, by="ward", bands="0,15,40,65", scenario=POLICIES)
    assert prevented["ward"].unique().tolist() == AREAS
    np.testing.assert_allclose(prevented["prevented"], scenarios(scenario=POLICIES)["prevented"])


@given(st.integers(0, 10_000), st.sampled_from([None, 0, 2]), st.sampled_from([None, 1]))
def test_moves_conserve_the_people_of_each_area_sex_and_age(seed, to_class, to_status):
    random = np.random.default_rng(seed)
    people = 1.0 * random.poisson(0.2, (4, 2, 3, 3, 2))
    children, poor = np.array([True, True, False]), np.array([False, False, True])
    lifted = end_child_poverty(people, children, poor, np.ones(people.shape[1:]))
    assert not lifted[:, :, children][:, :, :, poor].any()
    for moved in (lifted, move(people, random.random(people.shape[1:]), to_class, to_status)):
        assert (moved >= 0).all()
        np.testing.assert_allclose(moved.sum((3, 4)), people.sum((3, 4)))


def test_the_command_of_the_design(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("population", "rates", "deaths"):
        SMALL[name].to_csv(f"{name[0]}.csv", index=False)
    line = "scenarios --population p.csv --rates r.csv --deaths d.csv --by area"
    status, output, _ = command(*f"{line} --scenario full-employment --table prevented".split())
    prevented = pd.read_csv(io.StringIO(output), dtype={"area": str})
    assert status == 0 and prevented["area"].tolist() == AREAS
    saved = plain_deaths() - plain_deaths("full-employment")
    np.testing.assert_allclose(prevented["prevented"], saved)


@pytest.mark.parametrize("parts", [1, 5])
def test_partitions_and_row_order_change_nothing(parts, no_compute):
    options = {
        "scenario": POLICIES,
        "declare": {
            "name": "one",
            "where": "area=02,03",
            "ages": "15+",
            "share": 0.3,
            "to_class": "I",
        },
        "table": ["smr", "prevented", "totals", "calibration"],
    }
    shuffled = {
        name: dd.from_pandas(frame.sample(frac=1, random_state=3, ignore_index=True), parts)
        for name, frame in SMALL.items()
    }
    with no_compute():
        lazy = scenarios(**shuffled, **options)
    for name, eager in scenarios(**options).items():
        computed = lazy[name].compute().reset_index(drop=True)
        pd.testing.assert_frame_equal(computed, eager, check_exact=True, check_dtype=False)


def without(name, query):
    return {name: SMALL[name].query(f"not ({query})")}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            without(
                "rates", "sex == 'male' and age == 40 and `class` == 'V' and status == 'inactive'"
            ),
            'no rate for sex "male", age 40, class "V", status "inactive"',
        ),
        (without("rates", "age == 15"), 'no rate for sex "female", age 15'),
        (without("rates", "sex == 'male'"), 'no rate for sex "male", age 0'),
        (without("rates", "`class` == 'II'"), 'no rate for .* class "II"'),
        (
            {"rates": SMALL["rates"].replace({"female": "F", "male": "M"})},
            'no rate for sex "female"',
        ),
        ({"rates": SMALL["rates"].assign(rate=-0.1)}, 'rate "-0.1" for sex "female", age "0"'),
        ({"rates": SMALL["rates"].assign(rate=0)}, "none can be expected"),
        (without("earlier_rates", "`class` == 'I'"), 'class "I", which redistribution needs'),
        ({"earlier_rates": None}, '"earlier_rates"'),
        (without("population", "area == '03'"), 'area "03", which the other tables lack'),
        (without("population", "age == 0"), "deaths at age 0, beyond"),
        (without("deaths", "area == '03'"), 'no rows for area "03"'),
        (without("deaths", "age == 65"), "no band that starts at age 65"),
        (without("deaths", "sex == 'male'"), 'no rows for sex "male"'),
        (
            {"deaths": pd.concat(SMALL["deaths"].assign(year=y) for y in (1983, 1993))},
            "deaths of 1983",
        ),
        ({"scenario": "full-employmnet"}, 'Did you mean "full-employment"'),
        ({"scenario": []}, 'prevented by a "scenario"'),
        ({"employed": "working"}, 'no status "working"'),
        ({"poor_classes": "I,II,IV,V"}, "no class to move to"),
        ({"by": "class"}, 'Leave "class" out of by'),
        (
            {
                "population": grid(9, area=AREAS, **AXES | {"status": "all"}),
                "rates": grid(0.1, "rate", age=AXES["age"], status=["all", *AXES["status"]]),
            },
            "full-employment needs the population by status",
        ),
        ({"table": "change"}, "two periods"),
        ({"declare": "name=x,class=V,share=1.5,to_class=I"}, 'share of 1.5 of class "V"'),
        ({"declare": "name=x,share=0.5"}, "needs either"),
        ({"declare": "name=x,factor=-1"}, "factor of zero or more"),
        ({"declare": "name=combined,factor=1"}, "name that is in use"),
        ({"declare": "name=x,factor=1,klass=V"}, 'Did you mean "class"'),
        ({"declare": "name=x,factor=1,ages=20-64"}, "would split the band 15-39"),
        ({"declare": "name=x,factor=1,where=area=04"}, 'no area "04"'),
        (
            without("population", "age == 65 and status == 'employed'")
            | without("rates", "age == 65 and status == 'employed'")
            | {"declare": "name=x,share=1,to_status=employed"},
            '"x" puts people in .* age 65, .* no rate',
        ),
    ],
)
def test_bad_input_gets_one_clear_error(options, message):
    with pytest.raises(InputError, match=message):
        scenarios(**{"scenario": POLICIES} | options)


def test_an_open_band_does_not_take_the_rate_of_its_youngest_part():
    with pytest.raises(InputError, match=r"divides the population's band 40\+"):
        scenarios(open_age=40, table="smr")


def test_a_total_of_the_statuses_is_refused():
    people = SMALL["population"]
    total = people.groupby(["area", "sex", "age", "class"], as_index=False)["count"].sum()
    with pytest.raises(InputError, match='status "all" beside the separate statuses'):
        scenarios(population=pd.concat([people, total.assign(status="all")]), table="smr")
