"""How well each method predicts life expectancy from a small random part of real deaths.

A share of each cell's deaths is kept, with the same share of its exposure, as if the areas were
that much smaller. The life table of the other deaths is the truth. Years are pooled. An interval
covers if it holds the truth once widened by the truth's own sampling variance.

    python -m benchmarks.real_deaths [--quick]
"""

import sys
from functools import partial

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import DATA, show

KEYS = ["area", "sex"]
COUNTRIES = {
    "germany-districts": {"nest": "nuts2,state", "covariates": "gisd_score,east_west"},
    "denmark-municipalities": {"nest": "region", "covariates": "region"},
}


def split(country: str, share: float, seed: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The kept counts and the rest, in abridged bands up to 90+."""
    counts = pd.read_parquet(DATA / country / "counts.parquet")
    age = counts["age"].clip(upper=90)
    counts["age"] = np.where(age < 5, age.clip(upper=1), age // 5 * 5)
    counts = counts.groupby([*KEYS, "age"], as_index=False, observed=True)[
        ["deaths", "exposure"]
    ].sum()
    kept = np.random.default_rng(seed).binomial(counts["deaths"].astype(int), share)
    return (
        counts.assign(deaths=kept, exposure=share * counts["exposure"]),
        counts.assign(deaths=counts["deaths"] - kept, exposure=(1 - share) * counts["exposure"]),
    )


def raw(counts: pd.DataFrame) -> pd.DataFrame:
    """Each area's own life table."""
    return distmort.lifetable(counts, by=KEYS).query("age == 0")


def empirical_bayes(counts: pd.DataFrame) -> pd.DataFrame:
    """National rates times a Poisson-gamma SMR, whose prior is fitted by maximum likelihood."""
    from scipy import optimize, stats

    national = counts.groupby(["sex", "age"], observed=True)[["deaths", "exposure"]].transform(
        "sum"
    )
    counts = counts.assign(expected=counts["exposure"] * national["deaths"] / national["exposure"])
    totals = counts.groupby(KEYS, observed=True)[["deaths", "expected"]].sum()

    def prior_size(one_sex: pd.DataFrame) -> float:
        def misfit(log_size: float) -> float:
            size = np.exp(log_size)
            p = size / (size + one_sex["expected"])
            return -stats.nbinom.logpmf(one_sex["deaths"], size, p).sum()

        return np.exp(optimize.minimize_scalar(misfit, bounds=(0, 12), method="bounded").x)

    size = totals.groupby("sex", observed=True).apply(prior_size).reindex(totals.index, level="sex")
    posterior = stats.gamma(totals["deaths"] + size, scale=1 / (totals["expected"] + size))
    ratios = [posterior.mean(), posterior.ppf(0.975), posterior.ppf(0.025)]
    row, found = totals.index.get_indexer(pd.MultiIndex.from_frame(counts[KEYS])), {}
    for name, smr in zip(["ex", "ex_lower", "ex_upper"], ratios, strict=True):
        deaths = smr[row] * national["deaths"] / national["exposure"] * 1e6
        found[name] = raw(counts[[*KEYS, "age"]].assign(deaths=deaths, exposure=1e6)).set_index(
            KEYS
        )["ex"]
    return pd.DataFrame(found).reset_index()


def scores(
    country: str, share: float, seed: int, draws: int = 1000, methods: list[str] | None = None
) -> pd.DataFrame:
    """The mean squared error and the coverage of each method, for each sex."""
    kept, rest = split(country, share, seed)
    areas = pd.read_csv(DATA / country / "areas.csv", dtype={"area": "str"})
    nest, covariates = COUNTRIES[country].values()
    smooth = partial(distmort.smooth, areas=areas, draws=draws)
    multilevel = partial(distmort.multilevel, areas=areas, draws=draws, covariates=covariates)
    known = {
        "raw table": raw,
        "empirical-Bayes SMR": empirical_bayes,
        "smooth, the paper's model": partial(smooth, nest=nest, model="rashid"),
        "smooth": partial(smooth, nest=nest),
        "smooth, BYM": partial(smooth, adjacency=DATA / country / "adjacency.csv"),
        "multilevel": multilevel,
        "multilevel, bathtubs": partial(multilevel, model="bathtubs"),
    }
    columns = ["ex", "ex_lower", "ex_upper"]
    tables = {name: known[name](kept).set_index(KEYS)[columns] for name in methods or known}
    truth = raw(rest).set_index(KEYS)[columns]
    everywhere = pd.concat([truth, *tables.values()], axis=1).dropna().index
    truth, rows = truth.loc[everywhere], {}
    for name, table in tables.items():
        ours = table.loc[everywhere]
        error = ours["ex"] - truth["ex"]
        margin = np.hypot(*((t["ex_upper"] - t["ex_lower"]) / 2 for t in (ours, truth)))
        cells = pd.DataFrame({"squared": error**2, "coverage": error.abs() <= margin})
        rows[name] = cells.groupby("sex", observed=True).mean()
    return pd.concat(rows, names=["method"])


def main(quick: bool) -> None:
    runs = (
        [(0.10, 1)] if quick else [(share, seed) for share in (0.05, 0.10, 0.15) for seed in (1, 2)]
    )
    for country in COUNTRIES:
        every = pd.concat([scores(country, *run, draws=200 if quick else 1000) for run in runs])
        mean = every.groupby(["sex", "method"], sort=False).mean()
        mean["error"] = np.sqrt(mean.pop("squared"))
        print(f"\n{country}\n{mean.unstack('sex', sort=False).round(3)}")
        for sex, found in mean.groupby("sex"):
            error, label = found["error"].droplevel("sex"), f"{country}, {sex}: smooth's"
            for peer in ("raw table", "empirical-Bayes SMR"):
                show(f"{label} error ÷ {peer}", error["smooth"] / error[peer], at_most=1)
            show(f"{label} coverage", found["coverage"][sex, "smooth"], at_least=0.9)


if __name__ == "__main__":
    main("--quick" in sys.argv)
