"""A simulated survey of health, and a simulated register with one row for each death."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.simulation.counts import SEXES

SURVEY_BANDS = Bands(np.array([0, 15, 25, 35, 45, 55, 65, 75, 85]))
_ASKED = np.array([900, 600, 700, 700, 750, 700, 600, 400, 150])
_CAUSES = {"I21.9": 2, "I64": 1, "C34.9": 1.2, "C18.9": 0.8, "J18.9": 1, "J44.9": 1, "F03": 1.5}
_POSTCODES = 9


def true_prevalence(age: Ints, decile: Ints) -> Floats:
    """The share in poor health, which rises with age and is highest in the first decile."""
    return 1 / (1 + np.exp(3.4 - 0.04 * age - 0.13 * (5.5 - decile)))


def simulate_survey(periods: Sequence[str], seed: int) -> pd.DataFrame:
    """A simple random sample of each decile, sex, period and age band."""
    levels = {"imd_decile": range(1, 11), "sex": SEXES, "period": periods}
    cells = pd.MultiIndex.from_product(
        [*levels.values(), range(len(_ASKED))], names=[*levels, "age"]
    )
    table = cells.to_frame(index=False)
    band = table["age"].to_numpy()
    truth = true_prevalence(SURVEY_BANDS.starts[band] + 5, table["imd_decile"].to_numpy())
    unwell = np.random.default_rng([seed, 1]).binomial(_ASKED[band], truth)
    return table.assign(
        age=np.array(SURVEY_BANDS.labels)[band],
        prevalence=(unwell / _ASKED[band]).round(4),
        survey_n=_ASKED[band],
    )


def simulate_register(counts: pd.DataFrame, year: int, seed: int) -> dict[str, pd.DataFrame]:
    """A register of the deaths of one `year`, with its population and postcodes, by file stem.

    `counts` are by area, sex and single age. Three rows are spoiled, as some always are.
    """
    random = np.random.default_rng([seed, 2])
    dead = counts.loc[counts.index.repeat(counts["deaths"].astype(int))].sample(
        frac=1, random_state=random
    )
    areas, size = counts["area"].unique(), len(dead)
    codes = [
        f"ZZ{1 + i // 9} {1 + i % 9}A{chr(65 + k)}"
        for i in range(len(areas))
        for k in range(_POSTCODES)
    ]
    died = pd.Timestamp(year, 1, 1) + pd.to_timedelta(random.integers(0, 365, size), "D")
    age = dead["age"].to_numpy() + (dead["age"] == counts["age"].max()) * random.integers(
        0, 9, size
    )
    lived = np.ceil(age * 365.25) + random.integers(2, 360, size)
    postcode = pd.Index(areas).get_indexer(dead["area"]) * _POSTCODES
    shares = np.array([*_CAUSES.values()])
    register = pd.DataFrame(
        {
            "entry_number": 100_001 + np.arange(size),
            "date_of_birth": (died - pd.to_timedelta(lived.to_numpy(), "D")).strftime("%d/%m/%Y"),
            "date_of_death": died.strftime("%d/%m/%Y"),
            "sex": dead["sex"].str[0].str.upper().to_numpy(),
            "postcode": np.array(codes)[postcode + random.integers(0, _POSTCODES, size)],
            "underlying_cause": random.choice([*_CAUSES], size, p=shares / shares.sum()),
        }
    )
    register.loc[10, "date_of_death"], register.loc[20, "postcode"] = f"31/02/{year}", "ZZ99 9ZZ"
    people = counts[["area", "sex", "age"]].assign(
        year=year, population=counts["exposure"].astype(int)
    )
    return {
        "register": pd.concat([register, register[:1]]),
        "register_population": people,
        "postcodes": pd.DataFrame({"postcode": codes, "area": np.repeat(areas, _POSTCODES)}),
    }
