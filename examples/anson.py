"""Anson's (2018) multilevel life tables, for the districts of England in 2014.

python examples/anson.py [PUBLIC_DATA_FOLDER]
"""

import sys
from pathlib import Path

import distmort

data = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[2] / "shared" / "data")
england = data / "england-districts"

found = distmort.multilevel(
    england / "counts.csv",
    areas=england / "areas.csv",
    covariates=["imd2015_score", "urban"],
    shape=["urban"],
    table=["models", "parameters", "effects", "expectancy"],
)

print("Deviance gains, as in Tables 1 and 2")
print(found["models"][["model", "gain", "gain_df"]].round(1))

print("\nThe SMR model with coefficients by sex, as ratios")
print(found["parameters"].query("model == 'smr_by_sex'")[["name", "ratio"]].dropna().round(3))

print("\nHow each age departs from the common slope on the log SMR, as in Figure 4")
slopes = found["effects"].query("model == 'shape' and name == 'log_smr'")
print(slopes.pivot(index="age", columns="sex", values="estimate").round(2))

print("\nThe spread over districts, model-based and SMR-based, as in Figure 5")
measures = [name + kind for name in ("ex", "modal_age", "afpt") for kind in ("", "_smr")]
print(found["expectancy"].groupby("sex")[measures].std().round(2))
