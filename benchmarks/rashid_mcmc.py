"""`smooth` beside NumPyro's NUTS, on the paper's model and simulated deaths.

    python -m benchmarks.rashid_mcmc [--quick] [--store]

The case is 100 areas × 19 ages × 6 years. --store instead runs the two small cases of the tests,
and rewrites their file. NUTS's time for 400 effective draws is one chain's warm-up, plus the
sampling needed to give that many for the worst of the life expectancies, without compiling.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import seconds, show
from benchmarks.rashid_simulation import Country, invented_areas, simulate

STORED = Path(__file__).parents[1] / "tests" / "analyses" / "oracles" / "nuts.json"
SMALL_CASES = {"nested": (24, 6, 3, 4), "bym": (30, 6, 3, 3)}
LIMITS = [0.025, 0.5, 0.975]


def case(areas: int, districts: int, regions: int, years: int) -> Country:
    return simulate(*invented_areas(areas, districts, regions), years)


def grid_pairs(country: Country) -> np.ndarray:
    """Areas side by side on the grid."""
    xy = country.areas[["x", "y"]].to_numpy()
    return np.argwhere(np.triu(np.abs(xy[:, None] - xy).sum(axis=-1) == 1))


def ours(country: Country, structure: str, draws: int) -> dict[str, pd.DataFrame]:
    """The same model, by `smooth`."""
    options = {"nest": "district,region"}
    if structure == "bym":
        codes = country.areas["area"].to_numpy()[grid_pairs(country)]
        options = {"adjacency": pd.DataFrame(codes, columns=["area", "neighbour"])}
    tables = ["expectancy", "parameters"]
    return distmort.smooth(
        country.counts(), areas=country.areas, model="rashid", draws=draws, table=tables, **options
    )


def summary(chains: dict[str, np.ndarray]) -> dict:
    """What is compared, and the diagnostics of the chains."""
    import numpyro
    from numpyro.diagnostics import effective_sample_size, split_gelman_rubin

    ex = chains["ex"].reshape(*chains["ex"].shape[:2], -1)
    lower, _, upper = np.quantile(ex, LIMITS, axis=(0, 1))
    return {
        "version": f"numpyro {numpyro.__version__}",
        "draws": ex.shape[0] * ex.shape[1],
        "effective": float(effective_sample_size(ex).min()),
        "r_hat": float(split_gelman_rubin(ex).max()),
        "r_hat_of_all": float(max(split_gelman_rubin(v).max() for v in chains.values())),
        "parameters": {k: np.quantile(v, LIMITS).tolist() for k, v in chains.items() if k != "ex"},
        "mean": ex.mean(axis=(0, 1)).tolist(),
        "sd": ex.std(axis=(0, 1)).tolist(),
        "width": (upper - lower).tolist(),
    }


def distances(expectancy: pd.DataFrame, nuts: dict) -> tuple[pd.Series, pd.Series]:
    """How far each mean is from NUTS's in posterior SDs, and the ratio of the intervals' widths."""
    width = expectancy["ex_upper"] - expectancy["ex_lower"]
    return (expectancy["ex"] - nuts["mean"]).abs() / nuts["sd"], width / nuts["width"]


def compare(country: Country, structure: str, nuts: dict) -> None:
    found = ours(country, structure, draws=8000)
    apart, widths = distances(found["expectancy"], nuts)
    show("NUTS: draws", nuts["draws"])
    show("NUTS: fewest effective draws of an e0", nuts["effective"])
    show("NUTS: largest R-hat of an e0", nuts["r_hat"])
    show("NUTS: largest R-hat of any parameter", nuts["r_hat_of_all"])
    show("e0 means within 0.15 posterior SDs, %", 100 * (apart <= 0.15).mean(), at_least=95)
    show("e0 means apart at most, posterior SDs", apart.max())
    show("interval widths within 10%, %", 100 * widths.between(0.9, 1.1).mean(), at_least=95)
    show("interval widths, ours ÷ NUTS's, mean", widths.mean())
    table = found["parameters"].set_index("name")[["lower", "estimate", "upper"]]
    theirs = [nuts["parameters"][name.removeprefix("sd_")] for name in table.index]
    print(
        table.assign(**dict(zip(["2.5%", "NUTS", "97.5%"], np.array(theirs).T, strict=True))).round(
            4
        )
    )


def store(found: dict[str, dict]) -> None:
    """Four decimals, and a line for each case."""
    rounded = json.loads(json.dumps(found), parse_float=lambda text: round(float(text), 4))
    lines = [f"{json.dumps(name)}: {json.dumps(values)}" for name, values in rounded.items()]
    STORED.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def main() -> None:
    from benchmarks.rashid_nuts import nuts

    if "--store" in sys.argv:
        found = {}
        for structure, sizes in SMALL_CASES.items():
            country = case(*sizes)
            pairs = grid_pairs(country) if structure == "bym" else None
            chains = nuts(country, 1, 400, 2500, seed=1, pairs=pairs)[0]
            found[structure] = summary(chains) | {"deaths": int(country.deaths.sum())}
        return store(found)
    quick = "--quick" in sys.argv
    country = case(12, 4, 2, 1) if quick else case(100, 20, 4, 6)
    chains, warming, sampling = nuts(country, *((1, 60, 60) if quick else (2, 300, 1000)))
    found = summary(chains)
    compare(country, "nested", found)
    needed = warming / len(chains["ex"]) + sampling * 400 / found["effective"]
    time = seconds(lambda: ours(country, "nested", draws=1000), repeats=3)
    show("NUTS: seconds for 400 effective draws", needed)
    show("smooth: seconds for 1,000 independent draws", time)
    show("times faster", needed / time, at_least=100)


if __name__ == "__main__":
    main()
