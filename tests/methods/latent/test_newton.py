"""One Newton step by blocks, against the same model written as a single dense Gaussian."""

import numpy as np
import pytest

from distmort.analyses.shared.latent import driver
from distmort.methods.latent import newton
from distmort.methods.latent.anson import anson_model
from distmort.methods.latent.blocks import Block, eliminate, first_guess
from distmort.methods.latent.covariates import Classes, Numeric
from distmort.methods.latent.draws import draw_log_rates, draw_shared
from distmort.methods.latent.flexible import flexible_model
from distmort.methods.latent.likelihood import gaussian_approximation
from distmort.methods.latent.rashid import rashid_model
from distmort.methods.latent.spatial import Structure

AREAS, AGES, YEARS = 9, 4, np.array([2010, 2011, 2014])
REGION, DISTRICT = np.array([0, 0, 0, 0, 0, 1, 1, 1, 1]), np.array([0, 0, 1, 1, 1, 2, 2, 3, 3])
PAIRS = np.array([(i, i + 1) for i in range(AREAS - 1)] + [(0, 4), (2, 7)])
AREA, AGE, YEAR = np.indices((AREAS, AGES, len(YEARS))).reshape(3, -1)
INCOME = np.array([1.0, 7, 2, np.nan, 3, 9, 4, 4, 20])
COAST = np.array([0, 1, 2, 0, 1, -1, 0, 1, 1])


def same(labels):
    return 1.0 * (labels[:, None] == labels)


def kernels_of():
    """The covariance of every term between every two cells, from the terms' definitions."""
    t = YEARS[YEAR] - 2009.0
    trend, age_walk, time_walk = (
        np.outer(t, t),
        np.minimum.outer(AGE, AGE),
        np.minimum.outer(t, t) - 1,
    )
    from_oldest = AGES - 1 - np.maximum.outer(AGE, AGE)
    years = {"": same(YEAR) * (YEAR != 1), "_2011": same(YEAR) * (YEAR == 1)}
    kernels = {
        "age_level": age_walk,
        "age_trend": age_walk * trend,
        "age_time": same(AGE) * time_walk,
        "time": time_walk,
        "area_age_walk": same(AREA) * from_oldest,
        "area_time": same(AREA) * time_walk,
    }
    for suffix, year in years.items():
        kernels |= {f"year{suffix}": year, f"year_age{suffix}": year * from_oldest}
        kernels[f"year_old{suffix}"] = year * (np.outer(AGE, AGE) / (AGES - 1) ** 2) ** 4
    linked = np.zeros((AREAS, AREAS))
    linked[tuple(PAIRS.T)] = linked[tuple(PAIRS.T[::-1])] = 1
    laplacian = np.diag(linked.sum(1)) - linked
    line, bends = income_basis()
    places = {
        "area": np.eye(AREAS),
        "region": same(REGION),
        "district": same(DISTRICT),
        "spatial": np.linalg.inv(laplacian + 0.1 * np.eye(AREAS)),
        "coast": same(COAST) * (COAST >= 0),
        "income_slope": np.outer(line, line),
        "income_bend": bends @ bends.T,
        "lacking": np.diag(1.0 * (np.isnan(INCOME) | (COAST < 0))),
    }
    effects = {"level": 1, "trend": trend, "age": from_oldest}
    effects |= {f"year{suffix}": year for suffix, year in years.items()}
    for place, of_areas in places.items():
        kernels |= {f"{place}_{k}": of_areas[np.ix_(AREA, AREA)] * v for k, v in effects.items()}
    intrinsic = np.linalg.pinv(laplacian)[np.ix_(AREA, AREA)]
    kernels |= {"spatial_level": intrinsic, "spatial_trend": intrinsic * trend}
    kernels["area_age"] = same(AREA) * same(AGE)
    kernels["known"] = kernels["income_slope_level"] + 0.01**2 * kernels["income_slope_trend"]
    return kernels, np.column_stack([t**0, t])


def income_basis():
    """The standardised income, and what is left of a hinge at each knot once a line is fitted."""
    known, line, bends = ~np.isnan(INCOME), np.zeros(AREAS), np.zeros((AREAS, 5))
    x = INCOME[known]
    line[known] = (x - x.mean()) / x.std()
    for i, knot in enumerate([2, 3, 4, 7, 9]):
        hinge = np.maximum(x - knot, 0) / x.std()
        bends[known, i] = hinge - np.polyval(np.polyfit(x, hinge, 1), x)
    return line, bends


def case(structure):
    """The prepared model, its one block, the kernel of each variance, and the fixed effects."""
    random = np.random.default_rng(3)
    exposure = random.uniform(50, 500, (AREAS, AGES, len(YEARS)))
    exposure[2, 1] = 0
    deaths = 1.0 * random.poisson(exposure * random.lognormal(-4, 0.5, exposure.shape))
    cells = first_guess(deaths, exposure, deaths.sum(0), exposure.sum(0))
    if structure == "anson":
        x = np.repeat(random.normal(size=(AREAS, 3, 1)), AGES * 3, axis=2)
        x[:, 0] = 1
        model, z = anson_model(AGES, 3, 2, shape=[1]), x[AREA, :, 0]
        cell, cross = same(AGE * 3 + YEAR), np.outer(z[:, 0], z[:, 2])
        kernels = [cell, cell * (cross + cross.T), cell * np.outer(z[:, 2], z[:, 2]), same(AREA)]
        fixed = np.hstack([np.eye(3)[YEAR] * z[:, [j]] for j in range(3)])
        return newton.PreparedModel.of(model), Block(cells, np.arange(AREAS), x), kernels, fixed
    places = Structure(AREAS)
    if "nested" in structure:
        places = Structure(AREAS, levels=[("region", REGION), ("district", DISTRICT)])
    if "bym" in structure:
        places = Structure(AREAS, pairs=PAIRS)
    covariates = [Numeric("income", INCOME), Classes("coast", COAST, "abc")] * ("+" in structure)
    model = flexible_model(AGES, YEARS, places, covariates, extreme={1: "2011"})
    if "paper" in structure:
        model = rashid_model(AGES, YEARS, places)
    kernels, fixed = kernels_of()
    names = model.names[:-1] + ["known"] * bool(covariates)
    block = Block(cells, np.arange(AREAS))
    return newton.PreparedModel.of(model), block, [kernels[name] for name in names], fixed


def fit(prepared, blocks, steps):
    spec = driver.FitSpec(prepared, "the test", seed=[1], cells=0)
    fits = driver.fit([spec], [[block] for block in blocks], steps)
    return [block for (block,) in fits.blocks], fits.states[0]


class Dense:
    """Generalised least squares on the working data, with flat priors on the fixed effects."""

    def __init__(self, prepared, block, kernels, fixed, theta):
        w, h = (v.ravel() for v in gaussian_approximation(block.cells, prepared.model.kappa(theta)))
        theta = [*theta[: len(theta) - bool(prepared.model.dispersion)], 1]  # then the slopes' own
        prior = sum(variance * kernel for variance, kernel in zip(theta, kernels, strict=False))
        working = np.divide(h, w, out=0 * h, where=w > 0)
        self.inverse = np.linalg.solve(np.eye(len(w)) + w[:, None] * prior, np.diag(w))
        of_fixed = np.linalg.inv(fixed.T @ self.inverse @ fixed)
        self.projection = self.inverse - self.inverse @ fixed @ of_fixed @ fixed.T @ self.inverse
        self.residual = self.projection @ working
        self.mean = fixed @ of_fixed @ fixed.T @ self.inverse @ working + prior @ self.residual
        self.given_fixed = prior - prior @ self.inverse @ prior
        left = fixed - prior @ self.inverse @ fixed
        self.covariance = self.given_fixed + left @ of_fixed @ left.T


STRUCTURES = [
    "none",
    "nested",
    "bym",
    "none+",
    "nested+",
    "bym+",
    "paper nested",
    "paper bym",
    "anson",
]
"""A plus sign adds covariates."""


@pytest.mark.parametrize("structure", STRUCTURES)
@pytest.mark.filterwarnings("ignore:The fit of the test has not converged")
def test_a_step_in_two_blocks_gives_the_dense_means_variances_and_gradient(structure):
    prepared, block, kernels, fixed = case(structure)
    state = prepared.at(prepared.model.start)
    dense, bayesian = Dense(prepared, block, kernels, fixed, state.theta), prepared.model.bayesian
    blocks, state = fit(prepared, [block.subset(slice(4)), block.subset(slice(4, None))], steps=1)
    mean, variance = (np.concatenate([b.cells[i] for b in blocks]).ravel() for i in (2, 3))
    assert mean + variance / 2 == pytest.approx(dense.mean, abs=1e-5)
    assert variance == pytest.approx(
        np.diag(dense.covariance if bayesian else dense.given_fixed), 1e-4
    )

    score, count = state.estimates.score, len(state.theta) - bool(prepared.model.dispersion)
    kernels = kernels[:count]
    traces = np.array(
        [np.vdot(dense.projection if bayesian else dense.inverse, k) for k in kernels]
    )
    directions = np.array([kernel @ dense.residual for kernel in kernels])
    squares = directions @ dense.residual
    assert score.traces[:count] == pytest.approx(traces, rel=1e-3)
    assert score.gradient[:count] == pytest.approx((squares - traces) / 2, rel=2e-3)
    if bayesian:
        factor = traces / squares
        for k in range(len(prepared.model.shared)):  # these have Fisher's information exactly
            product = dense.projection @ kernels[k]
            factor[k] = np.vdot(product, product.T) / (
                directions[k] @ dense.projection @ directions[k]
            )
        scaled = directions * np.sqrt(factor)[:, None]
        expected = scaled @ dense.projection @ scaled.T / 2
        scale = np.sqrt(np.outer(np.diag(expected), np.diag(expected)))
        assert score.information[:count, :count] / scale == pytest.approx(
            expected / scale, abs=2e-3
        )


@pytest.mark.parametrize("structure", STRUCTURES)
def test_draws_have_the_joint_covariance_of_all_areas(structure):
    prepared, block, kernels, fixed = case(structure)
    state, count = prepared.at(prepared.model.start), 40_000
    dense = Dense(prepared, block, kernels, fixed, state.theta)
    complements = [eliminate(block, prepared.model, state.own, state.kappa)]
    random = np.random.default_rng(1)
    half = count if prepared.model.mirrored else count // 2  # a mirrored draw is not a new one
    halves = [draw_shared(prepared, state, complements, half, random) for _ in range(2)]
    draws = np.vstack(list(draw_log_rates(block, prepared, halves, [1], np.arange(AREAS))))
    sd = np.sqrt(np.diag(dense.covariance))
    assert np.abs((draws.mean(axis=1) - dense.mean) / sd).max() < 4.5 / count**0.5
    assert np.abs((np.cov(draws) - dense.covariance) / np.outer(sd, sd)).max() < 6 / count**0.5


@pytest.mark.parametrize("structure", STRUCTURES)
def test_a_converged_fit_expects_as_many_deaths_as_there_were(structure):
    prepared, block, _, _ = case(structure)
    (block,), state = fit(prepared, [block], steps=40)
    weight, pull = gaussian_approximation(block.cells, prepared.model.kappa(state.theta))
    assert state.converged
    assert abs((pull - weight * block.cells.mean).sum()) < 1e-3 * block.cells.deaths.sum()
