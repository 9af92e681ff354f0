"""From census margins to deaths prevented, for the 124 wards of West Yorkshire.

    python examples/mitchell.py [DATA]

The 2011 census margins and the districts' deaths of 2014 are real. The death rates by class are
illustrative, as none are published with the method, so the deaths prevented are illustrative too.
"""

import sys
from pathlib import Path

import pandas as pd

import distmort

DATA = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[2] / "shared" / "data"
WARDS, AREAS = DATA / "england-wards", DATA / "england-lsoa" / "areas.parquet"
NS_SEC = ["1.1", "1.2", "2", "3", "4", "5", "6", "7", "8"]

# Each region's age by class, as the seed of its wards.
truth = pd.read_parquet(WARDS / "age_by_class_truth.parquet")
truth = truth.rename(columns={"hrp_age": "age", "hrp_nssec": "class"})
seed = distmort.ipf(margin=truth, areas=AREAS, level="ward", by="region")

# The census gives class for both sexes together, at ages 16-74, among totals and subclasses.
census = distmort.census(
    age_margin=WARDS / "west_yorkshire_age_sex.parquet",
    class_margin=WARDS / "west_yorkshire_class.parquet",
    classes=NS_SEC,
    class_ages="16-74",
    seed=seed,
    areas=AREAS,
    level="ward",
    parent="district",
    table=["population", "checks"],
)
print(census["checks"][["step", "people", "affected", "note"]].round().to_string(index=False))


def illustrative_rates(gradient: float) -> pd.DataFrame:
    """Each class dies at `gradient` times the rate of the one above. Calibration sets the level."""
    rows = [
        (age, name, 2e-5 * 1.1**age * gradient**rank)
        for age in range(20, 90, 5)
        for rank, name in enumerate(NS_SEC)
    ]
    return pd.DataFrame(rows, columns=["age", "class", "rate"])


deaths = pd.read_csv(DATA / "england-districts" / "counts.csv")
results = distmort.scenarios(
    population=census["population"],
    rates=illustrative_rates(1.12),
    earlier_rates=illustrative_rates(1.09),
    deaths=deaths[deaths["area"].isin(census["population"]["area"])],
    ages="20+",
    bands="five-year",
    by="area",
    scenario="redistribution",
    declare=[{"name": "promotion", "class": "7", "share": 0.25, "to_class": "5"}],
    table=["smr", "totals"],
)
print("\nSMRs against West Yorkshire, with illustrative rates by class")
print(results["smr"][["area", "deaths", "smr", "smr_class"]].round(1).to_string(index=False))
print("\nDeaths prevented in a year, and years gained at age 20 (illustrative)")
totals = results["totals"][["scope", "scenario", "expected", "prevented", "ex_gain"]]
print(totals.round(2).to_string(index=False))
