"""Which counts to withhold, so that linear equations among them give none of the small ones away.

Let A x = 0 be the equations, and H the columns of A for the withheld counts. A reader can solve
for a withheld count exactly when it is zero in every solution of H z = 0. One random solution
shows this for all the counts at once. The fewest further counts to withhold are hard to find, so
the smallest that help are taken, a round at a time.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from distmort.methods.arrays import Flags, Floats

_NOTHING = 1e-7


def suppressed(equations: Any, counts: Floats, small: Flags) -> Flags:
    """The `small` counts, and others enough to protect them. The `counts` solve the `equations`.

    >>> suppressed([[1, 1, 1, -1]], np.array([2, 30, 9, 41]), np.array([1, 0, 0, 0], bool))
    array([ True, False,  True, False])
    """
    equations = sparse.csr_array(equations, dtype=float)
    members, hidden, rng = abs(equations), small.copy(), np.random.default_rng(0)
    sizes, order = members.sum(axis=1), np.argsort(counts, kind="stable")
    merit = np.argsort(order[::-1]) + 1.0  # highest for the smallest count
    while True:
        alone = members @ hidden == 1
        alone &= sizes < 1.2 * sizes[alone].min(initial=np.inf)  # short ones may settle the rest
        offers = _best(members[alone], merit * ~hidden)
        if not offers.any():
            pinned, used = _solvable(equations, hidden, small, rng)
            if not used.any():
                return hidden
            offers = _best(members.T.tocsr()[pinned], _best(members, merit * used))
            offers = offers if offers.any() else np.max(merit * used, keepdims=True)
        hidden[order[len(counts) - offers[offers > 0].astype(int)]] = True


def _best(rows: Any, merit: Floats) -> Floats:
    """The highest merit among each row's members."""
    return rows.multiply(merit).max(axis=1).toarray().ravel() if rows.shape[0] else np.zeros(0)


def _solvable(
    equations: Any, hidden: Flags, small: Flags, rng: np.random.Generator
) -> tuple[Flags, Flags]:
    """The small counts that can be solved for, and the shown counts that the solution uses."""
    blanks = abs(equations) @ hidden
    equations = sparse.diags_array(blanks[blanks > 0] ** -0.5) @ equations[blanks > 0]
    unknown, pinned = equations[:, hidden], np.zeros(len(hidden), bool)
    guess = rng.normal(size=unknown.shape[1])
    pinned[hidden] = np.abs(guess - _least(unknown, unknown @ guess)) < _NOTHING
    pinned &= small
    if not pinned.any():
        return pinned, pinned
    weights = _least(unknown.T, pinned[hidden] * rng.uniform(1, 2, len(guess)))
    return pinned, (np.abs(equations.T @ weights) > _NOTHING) & ~hidden


def _least(matrix: Any, target: Floats) -> Floats:
    """The shortest solution."""
    return lsqr(matrix, target, atol=1e-14, btol=1e-14, conlim=0, iter_lim=100_000)[0]
