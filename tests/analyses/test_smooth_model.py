"""Covariates, groups and years in `smooth`, on simulated deaths that its model did not make."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import distmort
from benchmarks.decile_rates import compared
from benchmarks.rashid_mcmc import grid_pairs
from benchmarks.rashid_simulation import AGES, Country, invented_areas
from benchmarks.real_deaths import raw
from distmort import InputError
from distmort.methods.latent.extreme_years import extreme_years
from distmort.methods.latent.field import Field
from distmort.methods.latent.model import Model, Term
from distmort.methods.latent.spatial import patches

AREAS, PEOPLE = invented_areas(120, 12, 3)
RANDOM = np.random.default_rng(5)
AREAS = AREAS.assign(
    poverty=RANDOM.uniform(size=120),
    coast=RANDOM.choice(["no", "yes"], 120),
    town=[f"T{i}" for i in RANDOM.permutation(120) % 40],
)
MIDDLE_AGE = np.exp(-(((AGES - 45) / 35) ** 2))


def smooth(counts, **options):
    return distmort.smooth(counts, draws=200, blocks=1, **options)


def country(years, ratios, size=1.0):
    """Poisson deaths at Makeham's rates times `ratios`, which broadcast to (areas, ages, years)."""
    standard = 2e-4 + 2e-5 * np.exp(0.1 * (AGES + 2.5)) + 0.004 * (AGES == 0)
    exposure = size * np.repeat(PEOPLE[:, :, None], years, axis=2)
    rates = np.broadcast_to(standard[:, None] * ratios, exposure.shape)
    deaths = np.random.default_rng(1).poisson(rates * exposure)
    return Country(AREAS, np.arange(2020 - years, 2020), deaths, exposure, rates)


def by_area(values, of_age=1.0):
    return np.exp(np.outer(values, of_age * np.ones(len(AGES))))[..., None]


def error(found):
    return (found["error"] ** 2).mean() ** 0.5


def test_a_covariate_may_bend_and_fade_with_age():
    valley = country(1, by_area(6 * (AREAS["poverty"] - 0.5) ** 2, MIDDLE_AGE), size=2)
    without, given = (compared(valley, smooth, ["area"], covariates=c) for c in ([], "poverty"))
    assert error(given) < 0.5 * error(without)  # a straight line would gain nothing
    assert given["covered"].mean() > 0.9


def test_the_effects_of_a_class_follow_age_and_add_up_to_its_rates():
    coastal = country(1, by_area(0.6 * (AREAS["coast"] == "yes"), MIDDLE_AGE), size=30)
    table = smooth(coastal.counts(), areas=AREAS, covariates="coast", table="effects")
    effect = {key: rows["estimate"].to_numpy() for key, rows in table.groupby(["name", "value"])}
    gap = effect["coast", "yes"] - effect["coast", "no"]
    assert gap[8:] == pytest.approx(0.6 * MIDDLE_AGE[8:], abs=0.08)
    truth = np.log(coastal.rates[AREAS["coast"] == "yes"][0, :, 0])
    assert (effect["age_level", ""] + effect["coast", "yes"])[12:] == pytest.approx(
        truth[12:], abs=0.04
    )


def test_the_effect_of_an_age_is_as_uncertain_as_its_count_of_deaths():
    alike = country(1, 1.0, size=5)
    table, deaths = smooth(alike.counts(), table="effects"), alike.deaths.sum(axis=(0, 2))
    ratios = (table["upper"] - table["lower"]) / (3.92 / np.sqrt(deaths))
    assert ratios[deaths < 300].mean() == pytest.approx(1, abs=0.15)


def test_an_area_that_lacks_a_covariate_gets_a_wider_interval_and_a_note():
    sloping = country(1, by_area(0.8 * AREAS["poverty"]))
    blank = AREAS.assign(poverty=AREAS["poverty"].where(AREAS.index % 6 > 0))
    found = smooth(sloping.counts(), areas=blank, covariates="poverty")
    lacks, truth = blank["poverty"].isna(), sloping.true_expectancy().ravel()
    assert found["note"].str.contains("lacks a covariate").equals(lacks)
    width = found["ex_upper"] - found["ex_lower"]
    assert width[lacks].mean() > 1.5 * width[~lacks].mean()
    assert ((found["ex_lower"] < truth) & (truth < found["ex_upper"]))[lacks].mean() >= 0.85


@pytest.mark.parametrize(("column", "kept"), [("poverty_quintile", 0.92), ("town", 0.75)])
def test_groups_named_in_by_are_not_shrunk_together(column, kept):
    of_town = np.random.default_rng(2).normal(0, 0.25, 40)[pd.factorize(AREAS["town"])[0]]
    unequal = country(1, by_area(of_town if column == "town" else 0.8 * AREAS["poverty"]), 0.7)

    def slope(method, **options):
        found = compared(unequal, method, [column], nest="district,region", **options)
        return np.polyfit(found["truth"], found["value"], 1)[0]

    in_counts = slope(raw)  # which chance moves from 1, whatever the model
    assert slope(smooth, model="rashid") / in_counts < kept < slope(smooth) / in_counts < 1.1


def test_a_group_has_its_own_change_over_time():
    coastal = np.outer(AREAS["coast"] == "yes", [0, 0, 0.25, 0])[:, None]
    found = compared(country(4, np.exp(coastal)), smooth, ["coast", "year"], "2017-2018")
    assert found["covered"].all()
    assert found["truth"]["yes"] < -2 and abs(found["error"]).max() < 0.6


@pytest.mark.parametrize("structure", ["nested", "bym", "none"])
def test_an_extreme_year_is_not_flattened_and_does_not_leak(structure):
    ratios = np.ones((120, 1, 7))
    ratios[:, 0, 3] = np.random.default_rng(3).uniform(1, 1.6, 12)[np.arange(120) // 10]
    shocked = country(7, ratios)
    links = pd.DataFrame(
        AREAS["area"].to_numpy()[grid_pairs(shocked)], columns=["area", "neighbour"]
    )
    options = {"nested": {"nest": "district"}, "bym": {"adjacency": links}, "none": {}}[structure]
    found = compared(shocked, smooth, ["district", "year"], **options)
    extreme = found.xs("2016", level="year")
    assert np.polyfit(extreme["truth"], extreme["value"], 1)[0] > 0.75
    assert abs(extreme["error"].mean()) < 0.35
    beside = found.query("year in ['2015', '2017']")
    assert abs(np.polyfit(np.repeat(extreme["truth"], 2), beside["error"], 1)[0]) < 0.15
    assert found["covered"].mean() >= 0.88


def test_extreme_years_are_found_in_the_country_and_in_its_parts_and_seldom_by_chance():
    random, years, parent = np.random.default_rng(1), np.arange(12.0), np.arange(200) // 20
    expected = np.full((200, 12), 30.0)

    def found(ratios):
        deaths = 1.0 * random.poisson(expected * np.exp(-0.02 * years) * ratios)
        return np.flatnonzero(extreme_years(deaths, expected, years, [parent])).tolist()

    assert found(1 + 0.15 * (years >= 10)) == [10, 11]
    assert found(1 + 0.2 * np.outer((-1) ** parent, years == 4)) == [4]
    assert sum(bool(found(random.lognormal(0, 0.02, 12))) for _ in range(40)) <= 6


def test_every_area_has_a_patch_that_lies_in_its_own_piece_of_the_map():
    chain = np.column_stack([np.arange(996), np.arange(1, 997)])
    patch = patches(np.vstack([chain, [[998, 999]]]), 1000)
    assert (np.diff(patch) >= 0).all() and np.bincount(patch).max() <= 6
    assert patch[996] < patch[997] < patch[998] == patch[999]


def test_covariates_may_differ_between_the_sexes():
    sloping = country(1, by_area(0.8 * AREAS["poverty"]))
    both = pd.concat([sloping.counts().assign(sex=sex) for sex in ("female", "male")])
    women, men = AREAS.assign(sex="female"), AREAS.assign(sex="male", poverty=AREAS["y"])
    found = smooth(both, areas=pd.concat([women, men]), covariates="poverty")
    alone = smooth(both, areas=AREAS, covariates="poverty", sex="female")
    assert found.query("sex == 'female'")["ex"].to_numpy() == pytest.approx(alone["ex"], abs=1e-3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"covariates": "poverty", "model": "rashid"}, "no covariates"),
        ({"covariates": "povrety"}, "poverty"),
        ({"covariates": "year"}, "has already"),
        ({"covariates": "same"}, "is the same"),
        ({"covariates": "name"}, "no two areas share"),
        ({"covariates": "spoilt"}, '"n/a" for area "A00003"'),
        ({"covariates": "endless"}, "finite number"),
    ],
)
def test_covariates_that_cannot_be_used_are_refused(options, message):
    areas = AREAS.assign(same=1, name=AREAS["area"], endless=AREAS["y"].replace(3, np.inf))
    areas["spoilt"] = areas["poverty"].astype("str").where(areas.index != 3, "n/a")
    with pytest.raises(InputError, match=message):
        smooth(country(1, 1.0).counts(), areas=areas, **options)


def test_an_own_term_may_not_vary_with_both_age_and_year():
    model = Model(2, np.ones((4, 1)), (), (Term.single("level", np.ones((4, 1)), 1),), Field(4))
    with pytest.raises(ValueError, match="both age and the column"):
        replace(model, own=(Term.single("each", np.eye(4), 1),))
