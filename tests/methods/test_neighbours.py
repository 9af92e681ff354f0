import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.plain_risk import kernel_weights
from distmort.methods.neighbours import Pool, compact_blocks, neighbourhoods


def dense(found, donors):
    weights = np.zeros((len(found.weights), donors))
    weights[:, found.donors] = found.weights
    return weights


def plain(targets, donors, k, power=3, phi=1):
    weights = np.zeros((len(targets), len(donors)))
    for row, x in zip(weights, targets, strict=True):
        near, kernel = kernel_weights(np.sqrt(((donors - x) ** 2).sum(1) / phi), k, power)
        row[near] = kernel
    return weights


@given(
    seed=st.integers(0, 999),
    n=st.integers(2, 3000),
    k=st.integers(2, 3100),
    dimensions=st.integers(1, 9),
    power=st.sampled_from([1, 3]),
    stretched=st.booleans(),
)
def test_weights_equal_the_plain_ones(seed, n, k, dimensions, power, stretched):
    rng = np.random.default_rng(seed)
    points = rng.standard_t(3, (n, dimensions))
    phi = rng.choice([1, 5, 25.0], n) if stretched else None
    targets = points[compact_blocks(points, np.arange(n), 20)[-1]]
    kernel = "tricube" if power == 3 else "cubic"
    [found] = neighbourhoods(targets, points, [Pool(0, n, k)], kernel, phi)
    expected = plain(targets, points, k, power, 1 if phi is None else phi)
    np.testing.assert_allclose(dense(found, n), expected, atol=1e-8)


def test_a_misleading_sample_does_not_change_the_bandwidth():
    points = np.random.default_rng(1).normal(size=(2000, 9))
    points[::16] *= 0.1
    [found] = neighbourhoods(points[:40], points, [Pool(0, 2000, 300)])
    np.testing.assert_allclose(dense(found, 2000), plain(points[:40], points, 300), atol=1e-10)


def test_pools_share_a_search_but_not_their_donors():
    points = np.random.default_rng(2).normal(size=(300, 2))
    pools = [Pool(100, 300, 30), Pool(0, 300, 50), Pool(0, 100, 500), Pool(100, 100, 5)]
    *found, empty = neighbourhoods(points[:9], points, pools)
    for (start, stop, k), near in zip(pools, found, strict=False):
        expected = np.zeros((9, 300))
        expected[:, start:stop] = plain(points[:9], points[start:stop], k)
        np.testing.assert_allclose(dense(near, 300), expected, atol=1e-10)
    assert empty.weights.shape == (9, 0)


@pytest.mark.parametrize("phi", [None, np.full(30, 0.01)])
def test_ties_are_treated_alike(phi):
    points = np.repeat([[0.1, 0.7], [0.4, 0.3], [0.7, -0.1]], 10, axis=0) + 5e5
    for k in (5, 15):
        [found] = neighbourhoods(points[[0, 10]], points, [Pool(0, 30, k)], phi=phi)
        assert dense(found, 30)[0].tolist() == [1] * 10 + [0] * 20


@given(n=st.integers(0, 700), size=st.integers(1, 128))
def test_blocks_hold_every_row_once(n, size):
    blocks = compact_blocks(
        np.random.default_rng(n).integers(0, 3, (n, 2)) * 1.0, np.arange(n), size
    )
    assert sorted(row for block in blocks for row in block) == list(range(n))
    assert all(0 < len(block) <= size for block in blocks)
