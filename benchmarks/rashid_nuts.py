"""The model of Rashid et al. and the default model in NumPyro, as the reference for `smooth`.

Effects that the data pin down are centred and the rest are not, and the gamma functions are
evaluated once for each distinct count, so that NUTS runs as well as we know how to make it.
"""

import time

import jax
import jax.numpy as jnp
import numpy as np
import numpyro
import numpyro.distributions as dist
import pandas as pd
from jax.scipy.special import gammaln
from numpyro.infer import NUTS, init_to_value

from benchmarks.rashid_simulation import FEMALE, Country, expectancy

numpyro.enable_x64()


def nuts(
    country: Country, chains: int, warm_up: int, draws: int, seed: int = 0, pairs=None, model=None
) -> tuple[dict[str, np.ndarray], float, float]:
    """Draws (chains, draws, ...) of e0 and each parameter; seconds of warm-up; seconds of sampling.

    With `pairs` of neighbours the spatial structure is BYM; otherwise it is nested. A `model` of
    the engine's is sampled in place of the paper's.
    """
    crude = np.log((country.deaths.sum((0, 2)) + 0.5) / country.exposure.sum((0, 2)))
    start = {"age": crude, "sd_age_level": 0.9, "dispersion": 25.0, "trend": 0.0}
    start |= {f"sd_{name}": sd for name, sd in FEMALE.items()}
    start |= {"sd_spatial_level": 0.1, "sd_spatial_trend": 0.005}
    if model:
        sds = zip(model.names[:-1], np.sqrt(model.start), strict=False)
        start = {"age": crude, "root_kappa": 0.15} | {f"sd_{name}": sd for name, sd in sds}
    density = _of_engine(country, model) if model else _model(country, pairs)
    kernel = NUTS(density, init_strategy=init_to_value(values=start))
    step = jax.jit(lambda state: kernel.sample(state, (), {}))
    found, warming, sampling = [], 0.0, 0.0
    for key in jax.random.split(jax.random.key(seed), chains):
        state = jax.block_until_ready(step(step(kernel.init(key, warm_up, None, (), {}))))
        times, kept = [time.perf_counter()], []  # compiling is not timed
        for count in (warm_up - 2, draws):
            for _ in range(count):
                state = step(state)
                kept.append(state.z)
            jax.block_until_ready(state)
            times.append(time.perf_counter())
        warming, sampling = warming + times[1] - times[0], sampling + times[2] - times[1]
        free = {name: np.stack([z[name] for z in kept[-draws:]]) for name in state.z}
        chain = jax.device_get(jax.jit(jax.vmap(kernel.postprocess_fn((), {})))(free))
        named = {
            k.removeprefix("sd_"): v for k, v in chain.items() if k.startswith(("sd_", "disp"))
        }
        found.append(named | {"ex": expectancy(np.exp(np.moveaxis(chain["log_rates"], 2, -1)))})
    return {name: np.stack([c[name] for c in found]) for name in found[0]}, warming, sampling


def _model(country: Country, pairs):
    n, ages, years = country.deaths.shape
    t = np.arange(1.0, years + 1)
    levels = ("region", "district", "area") if pairs is None else ("area",)
    codes = {level: pd.factorize(country.areas[level])[0] for level in levels}
    if pairs is not None:
        laplacian = np.zeros((n, n))
        laplacian[pairs[:, 0], pairs[:, 1]] = laplacian[pairs[:, 1], pairs[:, 0]] = -1
        values, vectors = np.linalg.eigh(laplacian - np.diag(laplacian.sum(axis=1)))
        modes = vectors[:, 1:] / np.sqrt(values[1:])

    def sd(name):
        return numpyro.sample(f"sd_{name}", dist.Uniform(0, 2))

    def effects(name, *shape):
        return sd(name) * numpyro.sample(name, dist.Normal().expand(shape).to_event(len(shape)))

    def walk(name, *shape):
        steps = effects(name, *shape[:-1], shape[-1] - 1)
        return steps @ np.tri(shape[-1], shape[-1] - 1, -1).T

    def spatial(effect):
        total = sum(effects(f"{k}_{effect}", int(v.max()) + 1)[v] for k, v in codes.items())
        return total if pairs is None else total + modes @ effects(f"spatial_{effect}", n - 1)

    def model():
        # Sample the mean log rate of each age and the mean trend, which the data identify, and
        # recover the paper's effects from them. The map is a shear, so the priors are unchanged.
        by_age = jnp.zeros((ages, years))
        by_area = spatial("level")[:, None]
        if years > 1:
            age_trend, area_trend = walk("age_trend", ages), spatial("trend")
            trend = 0.01 * numpyro.sample(
                "trend", dist.ImproperUniform(dist.constraints.real, (), ())
            )
            trend = trend - age_trend[-4:].mean() - area_trend.mean()
            numpyro.factor("trend_prior", dist.Normal(0, 1e5**0.5).log_prob(trend))
            by_age = (trend + age_trend[:, None]) * t + walk("age_time", ages, years)
            by_area = by_area + area_trend[:, None] * t + walk("area_time", n, years)
        rest = by_age + by_area[:, None] + effects("area_age", n, ages)[:, :, None]
        free = dist.ImproperUniform(dist.constraints.real, (), (ages,))
        level = numpyro.sample("age", free) - rest.mean(axis=(0, 2))
        numpyro.factor("level_prior", dist.Normal(0, 1e5**0.5).log_prob(level[0]))
        numpyro.factor("age_prior", dist.Normal(0, sd("age_level")).log_prob(jnp.diff(level)).sum())
        log_rates = numpyro.deterministic("log_rates", level[:, None] + rest)

        _observe(country, log_rates, numpyro.sample("dispersion", dist.Uniform(0, 50)))

    return model


def _of_engine(country: Country, model):
    """The default model, from the engine's own terms. The tests check those against definitions."""
    n, ages, years = country.deaths.shape
    terms = [(t.name, np.ones((n, 1)), t.basis[0]) for t in model.shared[1:]]
    terms += [(t.name, np.eye(n), t.basis[0]) for t in model.own]
    known = [(0.02 * np.ones((n, 1)), model.fixed[:, 1:])]
    for layer in model.field.layers:
        design = layer.design.spread(np.arange(n), np.eye(layer.shape[0]))
        for contrast in layer.contrasts:
            values, vectors = np.linalg.eigh(contrast.structure.toarray())
            root = vectors[:, values > 1e-9] / np.sqrt(values[values > 1e-9])
            terms.append(
                (contrast.name, design @ (contrast.spread @ root), contrast.effect.loading)
            )
        for effect in layer.effects:
            if (precision := layer.anchors[:, layer.columns(effect).start]).all():
                known.append((design / np.sqrt(precision), effect.loading))
    scales = dict(zip(model.names, model.prior_scale * np.sqrt(model.start), strict=True))

    def sd(name):
        return numpyro.sample(f"sd_{name}", dist.TruncatedNormal(0, scales[name], low=0, high=2))

    def effects(name, of_areas, of_cells, scale=1.0):
        shape = (of_areas.shape[1], of_cells.shape[1])
        z = numpyro.sample(name, dist.Normal(0, scale).expand(shape).to_event(2))
        return of_areas @ z @ of_cells.T

    def density():
        rest = sum(sd(name) * effects(name, *bases) for name, *bases in terms)
        rest += effects("trend", *known[0], scale=1e5**0.5 / 0.02)
        rest += sum(effects(f"slope{i}", *bases) for i, bases in enumerate(known[1:]))
        rest = rest.reshape(n, ages, years)
        free = dist.ImproperUniform(dist.constraints.real, (), (ages,))
        level = numpyro.sample("age", free) - rest.mean(axis=(0, 2))
        numpyro.factor("level_prior", dist.Normal(0, 1e5**0.5).log_prob(level[0]))
        numpyro.factor("age_prior", dist.Normal(0, sd("age_level")).log_prob(jnp.diff(level)).sum())
        log_rates = numpyro.deterministic("log_rates", level[:, None] + rest)
        size = numpyro.sample("root_kappa", dist.Uniform(0, 2)) ** -2
        _observe(country, log_rates, numpyro.deterministic("dispersion", size))

    return density


def _observe(country: Country, log_rates, r) -> None:
    counts, repeats = np.unique(country.deaths, return_counts=True)
    gammas = repeats * (gammaln(counts + r) - gammaln(r) - counts * jnp.log(r))
    excess = jnp.log1p(country.exposure * jnp.exp(log_rates) / r)
    cells = country.deaths * log_rates - (country.deaths + r) * excess
    numpyro.factor("deaths", gammas.sum() + cells.sum())
