"""Made-up registers whose counts are known, written in many spellings."""

import numpy as np
import pandas as pd

AREAS = ["E01000001", "E01000002", "E01000003", "E01000004"]
YEARS = [2018, 2019]
CAUSES = ["I21.9", "C34.9", "J18", "X42", "F03"]
POSTCODES = {f"ZQ{i + 1} {k}XJ": area for i, area in enumerate(AREAS) for k in range(5)}
KEYS = ["area", "sex", "year", "age"]


def people(seed=0, size=400):
    """Deaths whose cells are drawn first. Their dates are then made to fit, by the calendar."""
    rng = np.random.default_rng(seed)
    age = np.where(rng.random(size) < 0.1, rng.integers(0, 3, size), rng.integers(0, 106, size))
    year = rng.choice(YEARS, size)
    died = pd.to_datetime(year.astype(str)) + pd.to_timedelta(rng.integers(0, 365, size), "D")
    since = rng.choice([0, 1, 364, 100, 200, 300], size)  # days since the last birthday
    born = [
        d - pd.DateOffset(years=int(a)) - pd.Timedelta(days=int(s))
        for d, a, s in zip(died, age, since, strict=True)
    ]
    postcode = rng.choice(list(POSTCODES), size)
    return pd.DataFrame(
        {
            "record": [f"MARKID{n:05}" for n in rng.permutation(size)],
            "surname": [f"Markname{chr(97 + n % 26)}{chr(97 + n // 26 % 26)}" for n in range(size)],
            "born": born,
            "died": died,
            "registered": died + pd.to_timedelta(rng.integers(0, 40, size), "D"),
            "postcode": postcode,
            "area": [POSTCODES[code] for code in postcode],
            "sex": rng.choice(["female", "male"], size),
            "year": year,
            "age": age,
            "cause": rng.choice(CAUSES, size),
        }
    )


def register(dead, columns=("record", "surname", "born", "died", "area", "sex", "cause")):
    """Some columns as text, with plain dates."""
    return dead[list(columns)].astype("str")


def population(years=YEARS):
    cells = pd.MultiIndex.from_product([AREAS, ["female", "male"], years, range(91)], names=KEYS)
    return cells.to_frame(index=False).assign(population=300)


def lookup():
    return pd.DataFrame({"postcode": list(POSTCODES), "lsoa": list(POSTCODES.values())})


def counted(dead, keys=KEYS):
    """The known counts, in the population's ages."""
    return dead.assign(age=dead["age"].clip(upper=90)).groupby(list(keys)).size().to_dict()


def nonzero(table, keys=KEYS):
    sums = table.groupby(list(keys), observed=True)["deaths"].sum()
    return sums[sums > 0].to_dict()
