"""The sparse factor against dense linear algebra."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.methods.latent.sparse import analyse, factorise


def links_of(kind, nodes, random):
    if kind == "tree":
        return np.array([(i, random.integers(max(i // 8, 1))) for i in range(1, nodes)])
    if kind == "grid":
        return np.array([(i, i + d) for i in range(nodes) for d in (1, 12) if i + d < nodes])
    if kind == "clique":
        return np.argwhere(np.tri(min(nodes, 40), k=-1))
    return random.integers(nodes, size=(nodes * 2 // 3, 2))


@given(
    st.sampled_from(["tree", "grid", "clique", "scattered"]),
    st.integers(2, 150),
    st.integers(1, 2),
    st.integers(0, 99),
)
def test_solves_draws_and_inverse_entries_agree_with_the_dense_inverse(kind, nodes, effects, seed):
    random, size = np.random.default_rng(seed), nodes * effects
    ends = links_of(kind, nodes, random) * effects
    ends = ends + random.integers(effects, size=ends.shape)
    dense = np.zeros((size, size))
    dense[tuple(ends.T)] = random.normal(size=len(ends))
    dense += dense.T
    dense += np.diag(np.abs(dense).sum(axis=1) + 0.1)
    rows, columns = np.tile(np.nonzero(dense), 2)  # every entry twice, in halves
    factor = factorise(analyse(rows, columns, np.full(nodes, effects)), dense[rows, columns] / 2)
    inverse, root = np.linalg.inv(dense), factor.backward(np.eye(size))
    assert np.allclose(factor.backward(factor.forward(np.eye(size))), inverse)
    assert np.allclose(root @ root.T, inverse)
    assert np.allclose(factor.inverse_entries(), inverse[rows, columns])


@pytest.mark.parametrize("kind", ["tree", "grid"])
def test_fronts_stay_small(kind):
    ends = links_of(kind, 2000, np.random.default_rng(1))
    rows, columns = np.vstack([ends, ends[:, ::-1]]).T
    fronts = analyse(rows, columns, np.ones(2000, int)).fronts
    assert max(len(front.own) + len(front.border) for front in fronts) <= 64
