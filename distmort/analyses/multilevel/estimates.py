"""The tables about the models themselves: coefficients, deviances and effects by age."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pandas as pd

from distmort.analyses.multilevel.fitting import LOCAL, AnsonSetup, by_model
from distmort.analyses.shared.latent.driver import NOT_CONVERGED
from distmort.analyses.shared.latent.results import NO_DEATHS
from distmort.methods.arrays import Floats
from distmort.methods.latent.anson import AGE_SCALE
from distmort.methods.latent.model import Model
from distmort.methods.latent.newton import State
from distmort.methods.latent.uncertainty import likelihood_limits
from distmort.methods.posterior import interval
from distmort.methods.rates import normal_quantile


@dataclass(frozen=True, eq=False)
class FittedModel:
    """One fitted model, and what is needed to put its estimates in the user's terms.

    `variances` are the draws of those of the stratum's local model.
    """

    name: str
    model: Model
    state: State
    setup: AnsonSetup
    sexes: list[str]
    variances: Floats
    confidence: float

    @property
    def z(self) -> float:
        """The normal quantile of the confidence level."""
        return normal_quantile(self.confidence)

    @property
    def varying(self) -> dict[str, float]:
        """The terms with a random effect for each age and sex, and the scale of each."""
        known = self.setup.covariates
        shape = {known.names[j]: known.scales[j] for j in known.shape if self.name != "base"}
        intercept = 1 / AGE_SCALE if self.name == LOCAL else 1.0
        return {
            "intercept": intercept,
            **shape,
            **({"log_smr": 1.0} if self.name == "shape" else {}),
        }

    def effects(self, some: slice, scales: Floats) -> dict[str, Floats]:
        """Some of the shared effects in the covariates' own units, with normal limits."""
        estimate = self.state.estimates.effects[some] / scales
        error = self.state.estimates.errors[some] / scales
        limits = {"lower": estimate - self.z * error, "upper": estimate + self.z * error}
        return {"estimate": estimate, **limits, "se": error}


Rows: TypeAlias = Callable[[FittedModel], pd.DataFrame]


def parameters(fitted: FittedModel) -> pd.DataFrame:
    """Fixed effects on the log scale and as ratios; then standard deviations and correlations."""
    known, each_sex = fitted.setup.covariates, [f":{s}" for s in fitted.sexes] or [""]
    terms = [("intercept" + sex, 1.0) for sex in each_sex]
    if not fitted.name.endswith("base"):
        sexes = [""] if fitted.name == "smr_fixed" else each_sex
        pairs = zip(known.names, known.scales, strict=True)
        terms += [(name + sex, scale) for name, scale in pairs for sex in sexes]
    if fitted.name == "shape":
        terms += [("log_smr" + sex, 1.0) for sex in each_sex]
    names, scales = zip(*terms, strict=True)
    fixed = fitted.effects(slice(-len(terms), None), np.array(scales))
    with np.errstate(over="ignore"):
        fixed["ratio"] = np.exp(fixed["estimate"])
    variances = _drawn_variances(fitted) if fitted.name == LOCAL else _variances(fitted)
    return pd.concat([pd.DataFrame({"name": names, **fixed}), variances])


def effects(fitted: FittedModel) -> pd.DataFrame:
    """The random effects by age and sex, as in the paper's Figure 4."""
    ages, sexes = fitted.setup.totals.bands.starts, fitted.sexes or [""]
    varying = fitted.varying if fitted.model.shared else {}
    rows = pd.MultiIndex.from_product([list(varying), ages, sexes], names=["name", "age", "sex"])
    scales = np.repeat(list(varying.values()), len(ages) * len(sexes))
    frame = rows.to_frame(index=False).assign(**fitted.effects(slice(len(rows)), scales))
    return frame.iloc[np.arange(len(rows)).reshape(-1, len(ages), len(sexes)).mT.ravel()]


def fit_statistics(fitted: FittedModel) -> pd.DataFrame:
    """Minus twice the log likelihood, and the number of parameters."""
    count = fitted.model.fixed.shape[1] + len(fitted.state.theta)
    deviance = -2 * fitted.state.estimates.log_likelihood
    return pd.DataFrame([{"deviance": deviance, "df": count, "steps": fitted.state.steps}])


def with_gains(statistics: pd.DataFrame, nulls: Sequence[Floats]) -> pd.DataFrame:
    """Each model's gain on the one before. A base model's is on one SMR, or one rate, for all."""
    before = statistics[["deviance", "df"]].shift()
    bases = statistics["model"].str.endswith("base")
    before.loc[bases, "deviance"], before.loc[bases, "df"] = -2 * np.sum(nulls, axis=0).ravel(), 1
    gain = before["deviance"] - statistics["deviance"]
    return statistics.assign(gain=gain, gain_df=statistics["df"] - before["df"])


def of_models(
    rows: Rows,
    names: Sequence[str],
    setup: AnsonSetup,
    states: list[dict[str, State]],
    variances: list[Floats],
    confidence: float,
) -> pd.DataFrame:
    """The `rows` of each of the named models in each stratum."""
    sexes = list(setup.arrangement.columns.get("sex", []))
    strata = []
    for stratum, specs in enumerate(by_model(setup.first, setup.second, setup.local)):
        frames = []
        for name in names:
            model, state, drawn = (
                specs[name].prepared.model,
                states[stratum][name],
                variances[stratum],
            )
            frame = rows(FittedModel(name, model, state, setup, sexes, drawn, confidence))
            note = "" if state.converged else NOT_CONVERGED
            if not setup.totals.deaths[stratum].any():
                frame = frame.assign(**dict.fromkeys(frame.select_dtypes(float), np.nan))
                note = NO_DEATHS
            frames.append(frame.assign(model=name, note=note))
        strata.append(pd.concat(frames))
    return setup.arrangement.by_stratum(strata)


def _variances(fitted: FittedModel) -> pd.DataFrame:
    score = fitted.state.estimates.score
    limits = np.column_stack([score.theta, likelihood_limits(score, fitted.z)])
    sds, correlations = [("sd_area", *np.sqrt(limits[-1]))], []
    for covariance in fitted.model.covariances(score.theta):
        names, scales = zip(*fitted.varying.items(), strict=True)
        for slot, (i, j) in enumerate(zip(*np.tril_indices(len(names)), strict=True)):
            if i == j:
                sds.append((f"sd_age:{names[i]}", *np.sqrt(limits[slot]) / scales[i]))
            else:
                value = covariance[i, j] / np.sqrt(covariance[i, i] * covariance[j, j])
                correlations.append((f"cor_age:{names[j]}:{names[i]}", value, np.nan, np.nan))
    return pd.DataFrame(sds + correlations, columns=["name", "estimate", "lower", "upper"])


def _drawn_variances(fitted: FittedModel) -> pd.DataFrame:
    """The local model's standard deviations: their values in the fit, and credible intervals."""
    by_age, others = fitted.varying, fitted.model.names[len(fitted.varying) :]
    names = [*(f"sd_age:{name}" for name in by_age), *(f"sd_{name}" for name in others)]
    scales = np.array([*by_age.values(), *np.ones(len(others))])
    _, lower, upper = interval(np.sqrt(fitted.variances.T), fitted.confidence).T / scales
    estimate = np.sqrt(fitted.state.estimates.score.theta) / scales
    return pd.DataFrame({"name": names, "estimate": estimate, "lower": lower, "upper": upper})
