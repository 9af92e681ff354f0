"""`smooth` beside NumPyro's NUTS, on simulated deaths.

    python -m benchmarks.rashid_mcmc [--quick] [--default] [--store [CASE ...]]

The case is the paper's model, for 100 areas × 19 ages × 6 years. --default is instead the default
model, nested and with a covariate, for 24 areas and 4 years. --store runs the small cases of the
tests, and rewrites their file. NUTS's time for 400 effective draws is one chain's warm-up, plus the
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
from distmort.methods.latent.covariates import Numeric
from distmort.methods.latent.flexible import flexible_model
from distmort.methods.latent.spatial import Structure

STORED = Path(__file__).parents[1] / "tests" / "analyses" / "oracles" / "nuts.json"
SMALL_CASES = {"nested": (24, 6, 3, 4), "bym": (30, 6, 3, 3), "default": (24, 6, 3, 4)}
LIMITS = [0.025, 0.5, 0.975]


def case(areas: int, districts: int, regions: int, years: int) -> Country:
    return simulate(*invented_areas(areas, districts, regions), years)


def grid_pairs(country: Country) -> np.ndarray:
    """Areas side by side on the grid."""
    xy = country.areas[["x", "y"]].to_numpy()
    return np.argwhere(np.triu(np.abs(xy[:, None] - xy).sum(axis=-1) == 1))


def reference(country: Country, structure: str) -> dict:
    """The arguments by which `nuts` samples the same model as `ours`."""
    if structure != "default":
        return {"pairs": grid_pairs(country) if structure == "bym" else None}
    areas = country.areas
    levels = [(name, pd.factorize(areas[name])[0]) for name in ("region", "district")]
    given = Structure(len(areas), levels), [Numeric("y", areas["y"].to_numpy(float))]
    return {"model": flexible_model(country.deaths.shape[1], country.years, *given)}


def ours(country: Country, structure: str, draws: int) -> dict[str, pd.DataFrame]:
    """The same model, by `smooth`."""
    options = {"nest": "district,region", "model": "rashid"}
    if structure == "default":
        options = {"nest": "district,region", "covariates": "y"}
    if structure == "bym":
        codes = country.areas["area"].to_numpy()[grid_pairs(country)]
        options = {"adjacency": pd.DataFrame(codes, columns=["area", "neighbour"])}
        options["model"] = "rashid"
    tables = ["expectancy", "parameters"]
    return distmort.smooth(
        country.counts(), areas=country.areas, draws=draws, table=tables, **options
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
        found = json.loads(STORED.read_text())
        for structure in [name for name in SMALL_CASES if name in sys.argv] or SMALL_CASES:
            country = case(*SMALL_CASES[structure])
            chains = nuts(country, 1, 400, 2500, seed=1, **reference(country, structure))[0]
            found[structure] = summary(chains) | {"deaths": int(country.deaths.sum())}
        return store(found)
    quick = "--quick" in sys.argv
    country = case(12, 4, 2, 1) if quick else case(100, 20, 4, 6)
    structure, run = "nested", (1, 60, 60) if quick else (2, 300, 1000)
    if "--default" in sys.argv:
        structure, run = "default", (1, 30, 30) if quick else (1, 300, 1500)
        country = case(12, 4, 2, 2) if quick else case(*SMALL_CASES[structure])
    chains, warming, sampling = nuts(country, *run, **reference(country, structure))
    found = summary(chains)
    compare(country, structure, found)
    needed = warming / len(chains["ex"]) + sampling * 400 / found["effective"]
    time = seconds(lambda: ours(country, structure, draws=1000), repeats=3)
    show("NUTS: seconds for 400 effective draws", needed)
    show("smooth: seconds for 1,000 independent draws", time)
    show("times faster", needed / time, at_least=100 if structure == "nested" else None)


if __name__ == "__main__":
    main()
