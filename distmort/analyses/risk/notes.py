"""The notes on areas that `risk` could not fit in the usual way."""

import numpy as np
import pandas as pd

from distmort.analyses.risk.area_data import AreaData
from distmort.analyses.risk.stages import RiskFit
from distmort.methods.arrays import Flags
from distmort.methods.risk import F1, Traits

MISSING = "a predictor, nuisance variable or class is missing, so there is no F1"
SMALL_CLASS = "the class has fewer areas than k1, so all were used"
NO_NEIGHBOURS = "no neighbour has exposure, so there is no F1: raise k1"
NO_DEATHS = "no deaths in the neighbourhood: raise k1 or widen the ages"
FLAT_PREDICTOR = "a predictor is constant or collinear in the neighbourhood and was left out"
FLAT_NUISANCE = "a nuisance variable is constant or collinear in the neighbourhood and was left out"
TOO_LOW = "a fitted F1 was zero or negative, so the neighbourhood's mean stands in"
NO_EXPOSURE = "no exposure or no expected deaths: F1 and F2 come from the neighbours alone"
NO_PLACE = "no coordinates or boundary, so there is no F2"
NO_MAP_NEIGHBOURS = "no deaths are expected nearby, so there is no F2: raise k2"
COINCIDENT = "its centroid coincides with another area's"
FRACTIONAL = "deaths were rounded for the residual"
BEYOND = "outside the range of its class's areas, so F1 is extrapolated"
UNADJUSTED = "areas without F1 are counted at national rates"
POISSON_ONLY = "no group has two areas, so the intervals allow for Poisson chance alone"
NONE_EXPECTED = "no deaths are expected"


def of_f1(data: AreaData, targets: Traits, f1: F1, k1: int) -> dict[str, Flags]:
    """The faults of the regressions at `targets`."""
    areas, complete = data.traits, targets.complete[:, None]
    sizes = np.bincount(areas.classes[areas.complete], minlength=len(data.classes))
    fitted, dropped = ~np.isnan(f1.actual), np.isnan(f1.slopes)
    predictors = targets.predictors.shape[1]
    return {
        MISSING: ~complete,
        SMALL_CLASS: complete & (sizes[targets.classes, None] < k1),
        NO_NEIGHBOURS: complete & ~fitted,
        NO_DEATHS: f1.actual == 0,
        FLAT_PREDICTOR: fitted & dropped[..., :predictors].any(axis=-1),
        FLAT_NUISANCE: fitted & dropped[..., predictors:].any(axis=-1),
        TOO_LOW: f1.too_low,
    }


def of_areas(fit: RiskFit) -> dict[str, Flags]:
    """The faults of both stages. Those of cases D and E name their column."""
    data, placed = fit.data, ~np.isnan(fit.places[:, :1])
    faults = of_f1(data, data.traits, fit.f1["own"], fit.k1.k)
    for case in [case for case in fit.f1 if case != "own"]:
        theirs = of_f1(data, data.traits, fit.f1[case], fit.k1.k)
        for text in (NO_NEIGHBOURS, FLAT_PREDICTOR, FLAT_NUISANCE, TOO_LOW):
            faults[f"f1_{case}: {text}"] = theirs[text] & ~faults[text]
    return faults | {
        NO_EXPOSURE: data.expected == 0,
        NO_PLACE: ~placed,
        NO_MAP_NEIGHBOURS: placed & np.isnan(list(fit.f2.values())).any(axis=0),
        COINCIDENT: placed & pd.DataFrame(fit.places).duplicated(keep=False).to_numpy()[:, None],
        FRACTIONAL: np.abs(data.deaths - np.rint(data.deaths)) > 1e-6,
    }


def of_extrapolation(data: AreaData, targets: Traits) -> dict[str, Flags]:
    """Which `targets` have a variable beyond all the areas of their class."""
    areas = data.traits.only(data.traits.complete)
    known = pd.DataFrame(np.hstack([areas.predictors, areas.nuisance])).groupby(areas.classes)
    low, high = (end.reindex(targets.classes).to_numpy() for end in (known.min(), known.max()))
    values = np.hstack([targets.predictors, targets.nuisance])
    return {BEYOND: ((values < low) | (values > high)).any(axis=1, keepdims=True)}
