"""Seaman, Caswell and Riffe's study: length of life by deprivation in Scotland, 1981 to 2011.

python examples/seaman.py [DATA_FOLDER]
"""

import os
import sys
from pathlib import Path

import distmort

default = os.environ.get("DISTMORT_DATA", Path(__file__).parents[2] / "shared" / "data")
folder = Path(sys.argv[1] if len(sys.argv) > 1 else default) / "scotland"

tables = distmort.inequality(
    folder / "counts.csv",
    group="quintile",
    most_deprived="last",
    by="sex,year",
    extend="kannisto",
    fit_ages="75-84",
    table=["groups", "slope", "trend", "variance"],
)

print("Standard deviation of age at death (quintile 5 is the most deprived)")
print(tables["groups"].pivot(index=["sex", "quintile"], columns="year", values="sd").round(1))

print("\nSlope index of inequality in life expectancy, and its change per year")
print(tables["slope"].pivot(index="sex", columns="year", values="sii").round(1))
print(tables["trend"].set_index("sex").filter(like="sii").round(3))

print("\nVariance of remaining life at 35 that lies between quintiles (%)")
at_35 = tables["variance"].query("age == 35").set_index(["sex", "year"])
print((100 * at_35.filter(like="share_between")).round(2))
