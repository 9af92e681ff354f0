"""How often the confidence intervals of `causes` hold the true value, in simulation.

The truth is the death rates by cause of Black and white men in the United States in 2019, so it was
not made by distmort's own simulation. Each replicate draws Poisson deaths for two populations of a
given size. The avoidable list is tried in the same way, on Australia's deaths by code in 2021.
"""

import argparse
import warnings

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import DATA, show

FIGURES = {
    "rates": ["asmr"],
    "lost": ["years_lost", "lost_rate"],
    "deleted": ["gain"],
    "gap_by_cause": ["contribution"],
}


def replicates(truth: pd.DataFrame, n: int, rng: np.random.Generator) -> pd.DataFrame:
    many = truth.merge(pd.DataFrame({"area": [f"R{i}" for i in range(n)]}), how="cross")
    return many.assign(deaths=rng.poisson(many["deaths"]))


def coverage(found: pd.DataFrame, true: pd.DataFrame, column: str) -> pd.Series:
    """By cause, the percentage of intervals that hold the truth. A missing interval is a miss."""
    value = found["cause"].map(true.set_index("cause")[column])
    holds = value.between(found[f"{column}_lower"], found[f"{column}_upper"])
    return 100 * holds.groupby(found["cause"]).mean()


def scaled(counts: pd.DataFrame, people: float, keys: list[str]) -> pd.DataFrame:
    """The same rates in populations of a given size."""
    one = counts.drop_duplicates([*keys, "age"])
    factor = counts[keys[0]].map(people / one.groupby(keys[0])["exposure"].sum())
    return counts.assign(deaths=counts["deaths"] * factor, exposure=counts["exposure"] * factor)


def united_states(n: int, rng: np.random.Generator) -> None:
    counts = pd.read_parquet(DATA / "usa-causes/counts_by_cause.parquet")
    counts = counts.query(
        "year == 2019 and sex == 'male' and area != 'hispanic' and cause != 'covid'"
    )
    counts["age"] = np.where(counts["age"].between(1, 4), 1, counts["age"].clip(upper=90) // 5 * 5)
    counts = counts.rename(columns={"area": "class"})
    counts = counts.groupby(["class", "age", "cause"], as_index=False)[["deaths", "exposure"]].sum()
    options = {"compare": "class=black,white", "table": list(FIGURES)}
    for people in (25_000, 100_000, 1_000_000):
        truth = scaled(counts, people, ["class"])
        true = distmort.causes(truth, **options)
        found = distmort.causes(replicates(truth, n, rng), by="area", **options)
        deaths = true["rates"]["deaths"]
        print(
            f"{people:,} person-years each; {deaths.min():.0f} to {deaths.max():.0f} deaths a cause"
        )
        for table, columns in FIGURES.items():
            for column in columns:
                own = coverage(found[table], true[table], column)
                what = f"  {column}, % (by cause {own.min():.1f} to {own.max():.1f})"
                show(what, own.mean(), at_least=93, at_most=97)


def australia(n: int, rng: np.random.Generator) -> None:
    folder, where = (
        DATA / "avoidable-oecd",
        [("area", "==", "AUS"), ("year", "==", 2021), ("sex", "==", "male")],
    )
    deaths = pd.read_parquet(folder / "deaths_by_icd10.parquet", filters=where)
    people = pd.read_parquet(folder / "counts.parquet", filters=where)[["age", "exposure"]]
    common = deaths.groupby("cause")["deaths"].sum().nlargest(60).index
    deaths["cause"] = deaths["cause"].where(deaths["cause"].isin(common), "R99")
    cells = deaths.groupby(["sex", "age", "cause"], as_index=False)["deaths"].sum()
    truth = scaled(cells.merge(people), 100_000, ["sex"])
    true = distmort.causes(truth, causes="avoidable")
    found = distmort.causes(replicates(truth, n, rng), by="area", causes="avoidable")
    print("The avoidable list, 100,000 person-years")
    for cause, percent in coverage(found, true, "asmr").items():
        show(f"  asmr of {cause}, %", percent, at_least=93, at_most=97)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicates", type=int, default=2000)
    warnings.simplefilter("ignore", distmort.InputWarning)
    for trial in (united_states, australia):
        trial(parser.parse_args().replicates, np.random.default_rng(1))
