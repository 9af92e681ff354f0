"""Life expectancy in every Danish municipality and year, by the model of Rashid et al. (2021).

python examples/rashid.py [PUBLIC_DATA_FOLDER]
"""

import sys
from pathlib import Path

import pandas as pd

import distmort

data = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[2] / "shared" / "data")
denmark = data / "denmark-municipalities"
names = pd.read_csv(denmark / "areas.csv", dtype={"area": "str"})[["area", "name"]]

found = distmort.smooth(
    denmark / "counts.parquet",
    areas=denmark / "areas.csv",
    adjacency=denmark / "adjacency.csv",
    sex="male",
    bands="abridged",
    table=["expectancy", "change", "parameters", "islands"],
)

latest = found["expectancy"].query("year == 2019").merge(names).sort_values("ex")
print("Male life expectancy in 2019, lowest and highest")
print(latest.iloc[[0, 1, 2, -3, -2, -1]][["name", "ex", "ex_lower", "ex_upper"]].round(1))

change = found["change"].merge(names).nsmallest(3, "change")
print("\nThe smallest gains from 2010 to 2019")
print(change[["name", "change", "change_lower", "change_upper", "p_decline"]].round(2))

print("\nStandard deviations, and the negative binomial size")
print(found["parameters"][["name", "estimate", "lower", "upper"]].to_string(float_format="%.4f"))

print("\nIslands, each joined to its nearest neighbour")
print(found["islands"].iloc[:, :2].map(names.set_index("area")["name"].get))
