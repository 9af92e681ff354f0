"""`forecast` and `excess` against years that really happened, beside simpler forecasts.

    python -m benchmarks.forecasts [SET ...]

The sets are lee-carter, sweden, scotland, chile, denmark, england and pandemic. The model's
settings were chosen on Sweden and Denmark; the others had no part in that.

An error is the root mean square error of life expectancy at birth, over areas, sexes, origins and
horizons. For Sweden and Scotland, the variance that chance gives the observed tables (Chiang's)
is taken off. It is left in for Chile and Denmark, whose areas are too small for that variance to be
trusted. Areas of up to 5,000 person-years are left out of errors, but not out of coverage.
The simpler forecasts are written out here, and share no code with distmort's.
"""

import sys
from typing import NamedTuple

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import DATA, show

SERIES = ["area", "sex", "year"]


class Trial(NamedTuple):
    """Forecasts from so many `base` years to the `horizon`, and the targets that they have."""

    folder: str
    base: int
    horizon: int
    origins: list[int]
    error: float | None
    coverage: tuple[float, float | None]
    rivals: list[str]
    options: dict


LEE_CARTER = ["Lee-Carter for each area", "national Lee-Carter × SMR"]
SIMPLE = ["no change", "national trend × SMR"]
TRIALS = {
    "sweden": Trial(
        "sweden-counties", 20, 10, [*range(1989, 2010, 5)], 0.45, (90, 99), LEE_CARTER, {}
    ),
    "scotland": Trial("scotland-councils", 10, 5, [2010, 2012, 2014], 0.87, (85, None), [], {}),
    "chile": Trial(
        "chile-comunas", 6, 3, [2012], None, (90, 98), SIMPLE, {"nest": "province,region"}
    ),
    "denmark": Trial(
        "denmark-municipalities", 7, 3, [2016], None, (90, 98), SIMPLE, {"nest": "region"}
    ),
}


def counts_of(folder: str) -> pd.DataFrame:
    """A set's counts in abridged bands, open at 90 or below."""
    counts = pd.read_parquet(DATA / folder / "counts.parquet")
    age = np.minimum(
        np.where(counts["age"] < 5, counts["age"].clip(0, 1), counts["age"] // 5 * 5), 90
    )
    cells = counts.assign(age=age).groupby([*SERIES, "age"], observed=True)
    return cells[["deaths", "exposure"]].sum().reset_index().astype({"area": str, "sex": str})


def options_of(trial: Trial) -> dict:
    areas = {"areas": DATA / trial.folder / "areas.csv"} if trial.options else {}
    return trial.options | areas


def e0(rates: np.ndarray, ages: np.ndarray) -> np.ndarray:
    """Life expectancy at birth from (..., ages)."""
    n, m = np.diff(ages), rates[..., :-1]
    a = np.where(ages[:-1] == 0, 0.1, 0.5) * n
    q = np.minimum(n * m / (1 + (n - a) * m), 1)
    alive = np.concatenate([np.ones_like(q[..., :1]), np.cumprod(1 - q, axis=-1)], axis=-1)
    with np.errstate(divide="ignore", invalid="ignore"):
        return (alive[..., :-1] * (n - (n - a) * q)).sum(axis=-1) + alive[..., -1] / rates[..., -1]


def plain_lee_carter(deaths: np.ndarray, exposure: np.ndarray, ahead: np.ndarray) -> tuple:
    """The fitted and the future rates from (years, ages), by the SVD alone."""
    logs = np.log(np.maximum(deaths, 0.5) / np.maximum(exposure, 1))
    k, size, b = np.linalg.svd(logs - logs.mean(axis=0), full_matrices=False)
    k, b = size[0] * k[:, 0], b[0]
    future = k[-1] + ahead * (k[-1] - k[0]) / (len(k) - 1)
    return tuple(np.exp(logs.mean(axis=0) + np.outer(each, b)) for each in (k, future))


def rivals(base: pd.DataFrame, horizon: int) -> pd.DataFrame:
    """The simpler forecasts for one sex."""
    areas, years, ages = (np.unique(base[key]) for key in ("area", "year", "age"))
    cells = pd.MultiIndex.from_product([areas, years, ages])
    both = base.set_index(["area", "year", "age"])[["deaths", "exposure"]].reindex(cells).fillna(0)
    deaths, exposure = both.to_numpy(float).T.reshape(2, len(areas), len(years), len(ages))
    ahead, all_deaths, all_exposure = np.arange(1, horizon + 1), deaths.sum(0), exposure.sum(0)

    def times_smr(future: np.ndarray) -> np.ndarray:
        expected = exposure[:, -5:] * (all_deaths / all_exposure)[-5:]
        return (deaths[:, -5:].sum((1, 2)) / expected.sum((1, 2)))[:, None, None] * future

    slope = np.polyfit(years, np.log(np.maximum(all_deaths, 0.5) / all_exposure), 1)[0]
    recent = all_deaths[-3:].sum(0) / all_exposure[-3:].sum(0)
    last = deaths[:, -3:].sum(1) / np.maximum(exposure[:, -3:].sum(1), 1)
    rates = {
        "no change": last[:, None].repeat(horizon, axis=1),
        LEE_CARTER[0]: [
            plain_lee_carter(*own, ahead)[1] for own in zip(deaths, exposure, strict=True)
        ],
        LEE_CARTER[1]: times_smr(plain_lee_carter(all_deaths, all_exposure, ahead)[1]),
        "national trend × SMR": times_smr(recent * np.exp(np.outer(ahead + 1, slope))),
    }
    rows = pd.MultiIndex.from_product([areas, years[-1] + ahead], names=["area", "year"])
    return pd.DataFrame({k: e0(np.array(v), ages).ravel() for k, v in rates.items()}, rows)


def hindcasts(trial: Trial, counts: pd.DataFrame) -> pd.DataFrame:
    """Every forecast of a trial, with the observed life expectancy and its variance."""
    raw = distmort.lifetable(counts, by=SERIES).query("age == 0")
    raw = raw[SERIES].assign(variance=((raw["ex_upper"] - raw["ex_lower"]) / 3.92) ** 2)
    raw["variance"] *= trial.error is not None
    found = []
    for origin in trial.origins:
        first = origin - trial.base + 1
        years, base = (
            f"{first}-{origin + trial.horizon}",
            counts[counts["year"].between(first, origin)],
        )
        ours = distmort.forecast(
            counts, years=years, origins=origin, table="hindcasts", **options_of(trial)
        )
        others = {sex: rivals(rows, trial.horizon) for sex, rows in base.groupby("sex")}
        found.append(ours.merge(pd.concat(others, names=["sex"]).reset_index()).merge(raw))
    return pd.concat(found).dropna(subset="ex_observed")


def error(rows: pd.DataFrame, column: str) -> float:
    return np.sqrt(((rows[column] - rows["ex_observed"]) ** 2 - rows["variance"]).mean())


def covered(rows: pd.DataFrame, value: str, name: str) -> float:
    return 100 * rows[value].between(rows[f"{name}_lower"], rows[f"{name}_upper"]).mean()


def forecasts(name: str) -> None:
    trial = TRIALS[name]
    rows = hindcasts(trial, counts_of(trial.folder))
    large = rows[rows["exposure"] > 5000].dropna(subset="variance")
    theirs = {rival: error(large, rival) for rival in [*SIMPLE, *LEE_CARTER]}
    for rival, value in theirs.items():
        show(f"{name}: error of {rival}, years", value)
    target = min([*filter(None, [trial.error]), *(theirs[rival] for rival in trial.rivals)])
    show(f"{name}: error of forecast, years", error(large, "ex"), at_most=round(target, 3))
    for column in ("ex", SIMPLE[1]):
        size = (large[column] - large["ex_observed"]).abs().mean()
        show(f"{name}: mean absolute error of {column}, with chance", size)
    show(f"{name}: bias of forecast, years", (large["ex"] - large["ex_observed"]).mean())
    least, most = trial.coverage
    inside = covered(rows, "ex_observed", "ex")
    show(f"{name}: inside the 95% interval, % of {len(rows)}", inside, at_least=least, at_most=most)
    last = covered(rows[rows["horizon"] == trial.horizon], "ex_observed", "ex")
    show(f"{name}: the same, {trial.horizon} years ahead", last)


def ordinary_years(name: str) -> None:
    """The excess in every year up to 2019, three at a time, after a baseline of five."""
    trial, found = TRIALS[name], []
    counts = counts_of(trial.folder)
    last = min(counts["year"].max(), 2019)
    for end in range(counts["year"].min() + 4, last, 3):
        years = {"baseline": f"{end - 4}-{end}", "years": f"{end + 1}-{min(end + 3, last)}"}
        found.append(
            distmort.excess(counts, table=["excess", "total"], **years, **options_of(trial))
        )
    rows, totals = (pd.concat(each[table] for each in found) for table in ("excess", "total"))
    inside = covered(rows, "deaths", "expected")
    show(f"{name}: excess, areas inside, % of {len(rows)}", inside, at_least=92, at_most=98)
    show(
        f"{name}: excess, totals inside, % of {len(totals)}", covered(totals, "deaths", "expected")
    )
    show(f"{name}: excess, mean of the totals, %", totals["percent"].mean())


def pandemic() -> None:
    """Scotland's 2020; and its years 2015 to 2019 with 0-40% more deaths simulated by council."""
    counts, years = counts_of("scotland-councils"), {"baseline": "2015-2019", "by": "year"}
    mean = distmort.excess(counts, model="mean", **years).iloc[0]
    show("Scotland 2020: excess by the mean", round(mean["excess"]), at_least=6333, at_most=6333)
    found = distmort.excess(counts, table=["excess", "expectancy"], **years)
    show("Scotland 2020: excess", found["excess"]["excess"][0])
    show("Scotland 2020: its lower bound", found["excess"]["excess_lower"][0], at_least=1)
    show("Scotland 2020: its upper bound", found["excess"]["excess_upper"][0])
    show("Scotland 2020: years of life expectancy lost", found["expectancy"]["years_lost"][0])

    random, areas, found = np.random.default_rng(1), counts["area"].unique(), []
    for year in range(2015, 2020):
        rise = pd.Series(random.uniform(0, 0.4, len(areas)), areas)
        added = random.poisson(
            counts["deaths"] * counts["area"].map(rise) * (counts["year"] == year)
        )
        more = counts.assign(deaths=counts["deaths"] + added)
        rows = distmort.excess(more, baseline=f"{year - 5}-{year - 1}", years=year, by="area")
        truth = pd.Series(added).groupby(counts["area"]).sum()
        found.append(rows.assign(added=rows["area"].map(truth), rise=100 * rows["area"].map(rise)))
    rows = pd.concat(found)
    slope = np.polyfit(rows["rise"], rows["percent"], 1)[0]
    bias = 100 * (rows["excess"] - rows["added"]).sum() / rows["expected"].sum()
    show("simulated excess: slope of estimate on truth", slope, at_least=0.9, at_most=1.1)
    show("simulated excess: bias, % of expected deaths", bias, at_least=-2, at_most=2)


def england() -> None:
    """Ten large groups, in which chance hides nothing, forecast from just before gains stalled."""
    options = {"by": "imd_decile,sex,year", "bands": "abridged", "origins": 2013}
    rows = distmort.forecast(DATA / "england-deciles/counts.parquet", table="hindcasts", **options)
    for name, column in (("no change", "ex_no_change"), ("forecast", "ex")):
        show(f"england: error of {name}, years", error(rows.assign(variance=0), column))
    show("england: bias of forecast, years", (rows["ex"] - rows["ex_observed"]).mean())
    show(f"england: inside the 95% interval, % of {len(rows)}", covered(rows, "ex_observed", "ex"))


def lee_and_carter() -> None:
    folder = DATA / "lee-carter"
    options = {"model": "lee-carter", "years": "1933-1987", "table": "parameters"}
    fit = distmort.forecast(folder / "usa_rates.csv", **options).set_index(["name", "age"])
    paper = pd.read_csv(folder / "published_lee_carter_1992.csv", index_col="age").loc[:80]
    for name, target in (("ax", 0.015), ("bx", 0.004)):
        miss = (fit["estimate"][name] - paper[name]).abs().max()
        show(f"lee-carter: largest difference from the paper's {name}", miss, at_most=target)


def main() -> None:
    for name in sys.argv[1:] or ["lee-carter", *TRIALS, "england", "pandemic"]:
        if name in TRIALS:
            forecasts(name)
            ordinary_years(name)
        else:
            {"lee-carter": lee_and_carter, "england": england, "pandemic": pandemic}[name]()


if __name__ == "__main__":
    main()
