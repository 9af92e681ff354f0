"""Life tables beside a plain second implementation, and what becomes of awkward groups."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize

import distmort
from distmort import InputError
from distmort.analyses.shared.age_band_notes import COARSE

ABRIDGED = [0, 1, *range(5, 95, 5)]


def counts_at(ages, people=20_000.0, **keys):
    ages = np.array(ages)
    rate = 0.0003 + 0.00003 * np.exp(0.098 * (ages + 1)) + 0.004 * (ages == 0)
    return pd.DataFrame({**keys, "age": ages, "deaths": rate * people, "exposure": people})


def textbook(ages, deaths, exposure):
    """Chiang's table, row by row from the radix."""
    rows, alive = [], 100_000
    for i, age in enumerate(ages):
        m = deaths[i] / exposure[i]
        if i == len(ages) - 1:
            rows.append({"lx": alive, "qx": 1, "dx": alive, "nLx": alive / m, "n": 0, "a": 0})
            break
        n = ages[i + 1] - age
        a = 0.1 if (age, n) == (0, 1) else 0.5
        q = n * m / (1 + n * (1 - a) * m)
        lived = n * (alive * (1 - q) + a * alive * q)
        rows.append({"lx": alive, "qx": q, "dx": alive * q, "nLx": lived, "n": n, "a": a})
        alive *= 1 - q
    t = pd.DataFrame(rows)
    t["Tx"] = t.nLx[::-1].cumsum()
    t["ex"] = t.Tx / t.lx
    terms = [
        r.lx**2 * ((1 - r.a) * r.n + t.ex[i + 1]) ** 2 * r.qx**2 * (1 - r.qx) / deaths[i]
        if deaths[i]
        else 0
        for i, r in t[:-1].iterrows()
    ]
    terms.append(alive**2 / (deaths[-1] * (deaths[-1] / exposure[-1]) ** 2))
    t["ex_upper"] = t.ex + 1.959963984540054 * np.sqrt(np.cumsum(terms[::-1])[::-1]) / t.lx
    return t.drop(columns=["n", "a"])


@given(st.sets(st.integers(0, 60), min_size=1, max_size=12), st.integers(0, 1000))
def test_any_bands_equal_the_textbook(ages, seed):
    rng, ages = np.random.default_rng(seed), sorted(ages)
    exposure = rng.uniform(500, 5000, len(ages))
    deaths = rng.poisson(exposure * 0.002) + (np.array(ages) == ages[-1])
    ours = distmort.lifetable(pd.DataFrame({"age": ages, "deaths": deaths, "exposure": exposure}))
    theirs = textbook(ages, deaths, exposure)
    np.testing.assert_allclose(ours[theirs.columns], theirs, rtol=1e-10)


def test_sd_is_that_of_simulated_lives():
    table = distmort.lifetable(counts_at(ABRIDGED))
    rng = np.random.default_rng(1)
    band = rng.choice(len(table), 400_000, p=table.dx / 100_000)
    spread = np.where(band == len(table) - 1, rng.exponential(size=len(band)), 1)
    lives = table.age.to_numpy()[band] + table.ax.to_numpy()[band] * spread
    assert table.sd[0] == pytest.approx(lives.std(), rel=0.01)
    assert table.sd[14] == pytest.approx(lives[lives >= 65].std(), rel=0.01)


@pytest.mark.parametrize("options", [{}, {"extend": "kannisto", "fit_ages": "75-89"}])
def test_limits_cover_the_truth(options):
    truth = counts_at(range(91), people=3000.0)
    samples = truth.merge(pd.DataFrame({"sample": range(2000)}), how="cross")
    samples["deaths"] = np.random.default_rng(2).poisson(samples.deaths)
    tables = distmort.lifetable(samples, by="sample", **options).set_index("age")
    true = distmort.lifetable(truth, **options).set_index("age").ex
    for age in (0, 65):
        covered = (tables.ex_lower[age] < true[age]) & (true[age] < tables.ex_upper[age])
        assert 0.93 < covered.mean() < 0.97


def test_kannisto_equals_a_general_optimiser():
    counts = counts_at(range(86))
    counts["deaths"] = np.random.default_rng(3).poisson(counts.deaths)
    fitted = counts.query("75 <= age <= 84")

    def rates(theta, ages):
        return 1 / (1 + np.exp(-theta[0] - theta[1] * (ages - 75 + 0.5)))

    def deviance(theta):
        mu = rates(theta, fitted.age)
        return -(fitted.deaths * np.log(mu) - fitted.exposure * mu).sum()

    best = minimize(deviance, [-3, 0.1], method="Nelder-Mead", tol=1e-10).x
    table = distmort.lifetable(counts, extend="kannisto", fit_ages="75-84")
    assert table.age.tolist() == list(range(111))
    np.testing.assert_allclose(table.mx[85:], rates(best, np.arange(85, 111)), rtol=1e-5)
    np.testing.assert_array_equal(table.mx[:85], (counts.deaths / counts.exposure)[:85])
    assert table.deaths.sum() == counts.deaths.sum()


def test_infant_rules_follow_the_sex_even_when_it_is_not_in_by():
    males = counts_at(ABRIDGED, sex="male")
    m0 = males.deaths[0] / males.exposure[0]
    ax = distmort.lifetable(males, a0="coale-demeny").ax
    np.testing.assert_allclose(ax[:3], [0.045 + 2.684 * m0, 1.651 - 2.816 * m0, 2.5])
    both = pd.concat([males, males.assign(sex="female")])
    ax = distmort.lifetable(both, by="sex", a0="andreev-kingkade").query("age == 0").ax
    np.testing.assert_allclose(ax, [0.14903 - 2.05527 * m0, 0.14929 - 1.99545 * m0])
    assert distmort.lifetable(both, a0="andreev-kingkade").ax[0] == pytest.approx(ax.mean())
    assert distmort.lifetable(both, a0=0.3).ax[0] == 0.3


def test_a_group_that_cannot_be_estimated_does_not_stop_the_rest():
    groups = {name: counts_at(ABRIDGED, area=name) for name in ("empty", "good", "immortal", "odd")}
    groups["empty"].loc[5, ["deaths", "exposure"]] = 0
    groups["immortal"].loc[19, "deaths"] = 0
    groups["odd"].loc[18, "deaths"] = 30_000
    counts = pd.concat(groups.values())
    table = distmort.lifetable(counts, by="area").set_index(["area", "age"])
    pd.testing.assert_frame_equal(
        table.loc["good"].reset_index(), distmort.lifetable(groups["good"])
    )
    assert table.note["good", 0] == ""
    assert table.ex["empty"].isna().tolist() == [True] * 6 + [False] * 14
    assert "no exposure" in table.note["empty", 0]
    assert table.ex["immortal"].isna().all()
    assert "no deaths in the open band" in table.note["immortal", 0]
    assert table.qx["odd", 85] == 1
    assert "more deaths than exposure" in table.note["odd", 0]
    shown = distmort.lifetable(counts, by="area", suppress="ohid").dropna(subset="mx")
    assert set(shown.area) == {"good", "immortal"}


@pytest.mark.parametrize(("people", "withheld"), [(250.0, True), (250.1, False)])
def test_5000_person_years_are_noted_and_withheld_on_request(people, withheld):
    counts = counts_at(ABRIDGED, people)
    assert ("5,000" in distmort.lifetable(counts).note[0]) == withheld
    assert distmort.lifetable(counts).ex.notna().all()
    assert distmort.lifetable(counts, suppress="ohid").ex.isna().all() == withheld


def test_pooling_different_open_ages_is_noted_until_they_agree():
    counts = pd.concat([counts_at(ABRIDGED, year=2019), counts_at(ABRIDGED[:-1], year=2018)])
    assert "same ages" in distmort.lifetable(counts).note[0]
    assert distmort.lifetable(counts, open_age=85).note[0] == ""
    assert distmort.lifetable(counts, years=2018).age.max() == 85


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ages": "0-84"}, "needs a last band that is open"),
        ({"open_age": 87}, "would split the band 85-89"),
        ({"open_age": 95}, "would split the band 90"),
        ({"bands": "five-year", "a0": 0.2}, "first band is 0-4"),
        ({"extend": "hmd", "a0": 0.1}, "needs single ages"),
        ({"extend": "kannisto", "fit_ages": "77-84"}, "whole, closed bands"),
        ({"fit_ages": "75-84"}, "only used with extend"),
        ({"a0": "coale-demeny"}, 'sex "1" is not known'),
        ({"by": "age"}, 'Leave "age" out of by'),
        ({"by": "sx"}, 'Did you mean "sex"'),
        ({"band": "abridged"}, 'Did you mean "bands"'),
        ({"table": "rates"}, 'no table "rates"'),
    ],
)
def test_options_that_cannot_be_met(options, message):
    with pytest.raises(InputError, match=message):
        distmort.lifetable(counts_at(ABRIDGED, sex=1), **options)


@pytest.mark.parametrize(
    ("options", "noted"),
    [
        ({"bands": "0,1,15,65,85"}, True),
        ({"open_age": 75}, True),
        ({"open_age": 75, "extend": "kannisto"}, False),
        ({"bands": "0,1,5,15,25,35,45,55,65,75,85"}, False),
    ],
)
def test_bands_that_bias_life_expectancy_are_noted(options, noted):
    assert distmort.lifetable(counts_at(ABRIDGED), **options).note[0] == COARSE * noted


def test_a_closed_band_that_nobody_survives_is_noted_under_ohids_rules_too():
    counts = counts_at(ABRIDGED)
    counts.loc[counts.age == 85, "deaths"] = 9000
    assert distmort.lifetable(counts, suppress="ohid").note[0] == "nobody survives a closed band"
