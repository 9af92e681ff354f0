"""Cairns, Kleinow and Wen's Table 3: England's regions before and after socio-economic risk.

    python examples/cairns.py [DATA_FOLDER]

The areas and their predictors are real. Each LSOA's deaths are simulated.
"""

import os
import sys
from pathlib import Path

import pandas as pd

import distmort

default = os.environ.get("DISTMORT_DATA", Path(__file__).parents[2] / "shared" / "data")
folder = Path(sys.argv[1] if len(sys.argv) > 1 else default) / "england-lsoa"
counts = pd.read_parquet(
    folder / "counts_simulated_deaths.parquet", filters=[("age", "in", [70, 75, 80])]
)

regions = distmort.risk(
    counts,
    areas=folder / "areas.parquet",
    predictors="income_old,employment,bedrooms,higher_education,uk_born,overcrowding,"
    "affordability,air_quality,no_central_heating",
    nuisance="care_nursing,care_residential",
    class_="urban_rural",
    age_groups="70-79",
    by="region",
    table="groups",
)

print("Actual over expected deaths (%), ages 70-79, 2015-2019, from simulated LSOA deaths")
print(regions.pivot(index="region", columns="sex", values=["unadjusted", "adjusted"]).round(1))
