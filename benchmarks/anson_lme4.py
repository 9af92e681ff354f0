"""`multilevel` beside lme4's glmer, which needs R and lme4: the same answers, and how much sooner.

    python -m benchmarks.anson_lme4 [--quick] [--all] [--store]

England's last model takes glmer five minutes, and is fitted only with --all or --store.
--store rewrites the answers that the tests use. --quick fits Belgium's first models only.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import DATA, seconds, show

STORED = Path(__file__).parents[1] / "tests" / "analyses" / "oracles" / "lme4.json"
CASES = {
    "belgium-arrondissements": {"covariates": ["urban", "flanders"], "shape": ["flanders"]},
    "england-districts": {"covariates": ["income", "urban"], "shape": ["urban"]},
}
FORMULAS = {
    "smr_base": "0 + sex",
    "smr_fixed": "0 + sex + {x}",
    "smr_by_sex": "0 + sex + sex:({x})",
    "base": "0 + sex + (1 | age:sex)",
    "bathtubs": "0 + sex + sex:({x}) + (1 + {z} | age:sex)",
    "shape": "0 + sex + sex:({x} + log_smr) + (1 + {z} + log_smr | age:sex)",
}


def inputs(data: Path, country: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A country's counts with years pooled, and its areas."""
    path = next((data / country).glob("counts.*"))
    counts = pd.read_csv(path) if path.suffix == ".csv" else pd.read_parquet(path)
    counts = counts.astype({"area": "str", "sex": "str"})
    counts = counts.groupby(["area", "sex", "age"], as_index=False)[["deaths", "exposure"]].sum()
    areas = pd.read_csv(data / country / "areas.csv")
    if "nuts1" in areas:
        areas["urban"], areas["flanders"] = 1 * (areas.urban_rural == 1), 1 * (areas.nuts1 == "BE2")
    return counts, areas


def glmer(cells: pd.DataFrame, formula: str) -> pd.DataFrame:
    """What anson_lme4.R reports, by name, with the coefficients named as `multilevel` does."""
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder, "cells.csv"), Path(folder, "found.csv")
        cells.to_csv(given, index=False)
        model = f"deaths ~ offset(log(exposure)) + (1 | area) + {formula}"
        script = Path(__file__).with_suffix(".R")
        subprocess.run(["Rscript", script, given, model, found], check=True)
        answers = pd.read_csv(found)
    names = answers["name"].str.replace(r"^sex(\w+)$", r"intercept:\1", regex=True)
    return answers.set_index(names.str.replace(r"^sex(\w+):(\w+)$", r"\2:\1", regex=True))


def lme4_answers(country: str, models: list[str]) -> dict[str, dict]:
    """Each model's answers. The SMRs for the last come from lme4's own fit of the third."""
    counts, areas = inputs(DATA, country)
    x, z = CASES[country].values()
    if "income" in x:
        areas["income"] -= areas["income"].mean()
    cells = counts.merge(areas[["area", *x]])
    for name, keys in {"expected": ["age"], "of_sex": ["age", "sex"]}.items():
        national = cells.groupby(keys)[["deaths", "exposure"]].transform("sum")
        cells[name] = cells["exposure"] * national["deaths"] / national["exposure"]
    totals = cells.groupby(["area", "sex", *x], as_index=False).sum()
    totals["exposure"], answers = totals["expected"], {}
    for model in models:
        formula = FORMULAS[model].format(x=" + ".join(x), z=" + ".join(z))
        found = glmer(totals if model.startswith("smr") else cells, formula)
        fitted, fixed = found.loc["fitted", "estimate"].to_numpy(), found[found["se"].notna()]
        answers[model] = {
            "version": next(name for name in found.index if name.startswith("lme4")),
            "formula": formula,
            **found.loc[["deviance", "sd_area", "seconds"], "estimate"].to_dict(),
            "fixed": {name: [row.estimate, row.se] for name, row in fixed.iterrows()},
        }
        if model == "smr_by_sex":
            cells = cells.merge(
                totals[["area", "sex"]].assign(log_smr=np.log(fitted / totals.of_sex))
            )
        if not model.startswith("smr"):
            answers[model]["rates"] = fitted / cells["exposure"].to_numpy()
    return answers


def compare(country: str, answers: dict[str, dict]) -> None:
    counts, areas = inputs(DATA, country)
    options = {"areas": areas, **CASES[country]}
    ours = distmort.multilevel(counts, table=["parameters", "models"], **options)
    estimates = ours["parameters"].set_index(["model", "name"])["estimate"]
    for model, theirs in answers.items():
        label = f"{country}, {model}:"
        gaps = [abs(estimates[model, name] - b) / se for name, (b, se) in theirs["fixed"].items()]
        show(f"{label} fixed effects apart, in s.e.", max(gaps), at_most=0.1)
        deviance = ours["models"].set_index("model")["deviance"][model]
        show(f"{label} our deviance less lme4's", deviance - theirs["deviance"])
        if "rates" in theirs:
            rates = distmort.multilevel(counts, table="rates", model=model, **options)["mx"]
            show(
                f"{label} rates apart, %",
                100 * np.abs(rates / theirs["rates"] - 1).max(),
                at_most=1,
            )
    everything = ["expectancy", "rates", "parameters", "models"]
    time = seconds(lambda: distmort.multilevel(counts, table=everything, **options), repeats=2)
    peer = sum(theirs["seconds"] for theirs in answers.values())
    show(f"{country}: seconds for six models and 1,000 draws", time)
    show(f"{country}: seconds of glmer for {len(answers)} models", peer)
    show(f"{country}: times faster", peer / time, at_least=20)


def store(found: dict[str, dict]) -> None:
    """Estimates only: every 37th fitted rate stands for the rest."""
    for answers in (model for country in found.values() for model in country.values()):
        del answers["seconds"]
        if "rates" in answers:
            answers["rates"] = " ".join(f"{rate:.5g}" for rate in answers["rates"][::37])
    STORED.write_text(json.dumps(found, indent=1) + "\n")


def main() -> None:
    flags = set(sys.argv)
    models = [4] if "--quick" in flags else [6, 6 if flags & {"--all", "--store"} else 5]
    found = {}
    for country, count in zip(CASES, models, strict=False):
        found[country] = lme4_answers(country, list(FORMULAS)[:count])
        compare(country, found[country])
    if "--store" in flags:
        store(found)


if __name__ == "__main__":
    main()
