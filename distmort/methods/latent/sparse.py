"""A sparse Cholesky factor, and the entries of the inverse wherever the matrix has entries.

SciPy solves sparse systems, but gives neither a symmetric factor to draw from nor those entries,
which are the posterior variances. The factor is multifrontal (Duff and Reid 1983): a tree of small
dense matrices. The inverse comes from Takahashi's recursion down the same tree.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.latent.dissection import dissect
from distmort.methods.latent.triangular import inverse_factor

_UNKNOWNS_IN_A_LEAF = 160


class Front(NamedTuple):
    """The unknowns eliminated together, and the later ones on their `border`.

    The front's dense matrix has `own` and then `border` as its rows. The listed `entries` of the
    sparse matrix go to `places` in it, and the border lies at `in_parent` in the parent's.
    """

    own: Ints
    border: Ints
    parent: int
    in_parent: Ints
    entries: Ints
    places: Ints


@dataclass(frozen=True, eq=False)
class Pattern:
    """A sparsity pattern of so many `entries`, as the fronts of its factor, children first."""

    fronts: list[Front]
    entries: int


def analyse(rows: Ints, columns: Ints, sizes: Ints, last: Flags | None = None) -> Pattern:
    """Plan the factor of a symmetric matrix with entries at `rows` and `columns`, repeats allowed.

    The unknowns are in runs of the given `sizes`, one for each node. Nodes flagged as `last` are
    eliminated together, after all the others.
    """
    node = np.repeat(np.arange(len(sizes)), sizes)
    last = np.zeros(len(sizes), bool) if last is None else last
    groups, parents = _order(node[rows], node[columns], sizes, last)
    of_node = np.split(np.arange(len(node)), np.cumsum(sizes)[:-1])
    owns = [np.concatenate([of_node[each] for each in group]) for group in groups]
    front_of = np.empty(len(node), int)
    front_of[np.concatenate(owns)] = np.repeat(range(len(owns)), [len(own) for own in owns])
    home = np.minimum(front_of[rows], front_of[columns])
    ends = np.cumsum(np.bincount(home, minlength=len(owns)))
    entries = np.split(np.argsort(home, kind="stable"), ends[:-1])

    borders = [columns[mine] for mine in entries]
    for front, parent in enumerate(parents):
        borders[front] = np.unique(borders[front][front_of[borders[front]] > front])
        if parent >= 0:
            borders[parent] = np.concatenate([borders[parent], borders[front]])

    position = np.empty(len(node), int)

    def within(front: int, unknowns: Ints) -> Ints:
        members = np.concatenate([owns[front], borders[front]])
        position[members] = np.arange(len(members))
        return position[unknowns]

    fronts = []
    for i, (own, border, mine) in enumerate(zip(owns, borders, entries, strict=True)):
        places = within(i, rows[mine]) * (len(own) + len(border)) + within(i, columns[mine])
        fronts.append(Front(own, border, parents[i], within(parents[i], border), mine, places))
    return Pattern(fronts, len(rows))


def _order(rows: Ints, columns: Ints, sizes: Ints, last: Flags) -> tuple[list[Ints], list[int]]:
    """Groups of nodes, children first, and the group above each one."""
    from scipy.sparse import csr_array

    first = np.flatnonzero(~last)
    groups: list[Ints] = []
    parents: list[int] = []
    if len(first):
        links = csr_array((np.ones(len(rows)), (rows, columns)), shape=(len(sizes), len(sizes)))
        leaf = int(np.clip(_UNKNOWNS_IN_A_LEAF / sizes[first].mean(), 4, 32))
        within, parents = dissect(links[first][:, first], leaf)
        groups = [first[group] for group in within]
    if last.any():
        parents = [len(groups) if parent < 0 else parent for parent in parents] + [-1]
        groups.append(np.flatnonzero(last))
    return groups, parents


@dataclass(frozen=True, eq=False)
class Factor:
    """A sparse Cholesky factor L of Q: each front's inverted diagonal block, and that `below`."""

    pattern: Pattern
    inverses: list[Floats]
    below: list[Floats]

    def forward(self, right: Floats) -> Floats:
        """Forward substitution: L⁻¹ `right`."""
        y = right.copy()
        for front, inverse, below in zip(*self._blocks, strict=True):
            y[front.own] = solved = inverse @ y[front.own]
            y[front.border] -= below @ solved
        return y

    def backward(self, right: Floats) -> Floats:
        """Back substitution: L⁻ᵀ `right`."""
        x = right.copy()
        for front, inverse, below in zip(*map(reversed, self._blocks), strict=True):
            x[front.own] = inverse.T @ (x[front.own] - below.T @ x[front.border])
        return x

    def inverse_entries(self) -> Floats:
        """The inverse Q⁻¹ at each of the pattern's entries."""
        fronts, values = self.pattern.fronts, np.empty(self.pattern.entries)
        last_child = {front.parent: i for i, front in reversed(list(enumerate(fronts)))}
        known = {-1: np.empty((0, 0))}
        for i in reversed(range(len(fronts))):
            front, inverse = fronts[i], self.inverses[i]
            outer = known[front.parent][np.ix_(front.in_parent, front.in_parent)]
            gain = self.below[i] @ inverse
            cross = -outer @ gain
            dense = np.block([[inverse.T @ inverse - gain.T @ cross, cross.T], [cross, outer]])
            values[front.entries] = dense.take(front.places)
            if i in last_child:
                known[i] = dense
            if last_child[front.parent] == i:
                del known[front.parent]
        return values

    @property
    def _blocks(self) -> tuple[list, list, list]:
        return self.pattern.fronts, self.inverses, self.below


def factorise(pattern: Pattern, values: Floats) -> Factor:
    """Factor the positive definite matrix that has `values` at the pattern's entries.

    >>> pattern = analyse(np.array([0, 0, 1, 1]), np.array([0, 1, 0, 1]), sizes=np.array([1, 1]))
    >>> factorise(pattern, np.array([2.0, 1, 1, 1])).inverse_entries().round(9)
    array([ 1., -1., -1.,  2.])
    """
    inverses: list[Floats] = []
    below: list[Floats] = []
    updates: dict[int, list[tuple[Ints, Floats]]] = {}
    for i, front in enumerate(pattern.fronts):
        k, size = len(front.own), len(front.own) + len(front.border)
        dense = np.zeros((size, size))
        np.add.at(dense.reshape(-1), front.places, values[front.entries])
        for at, update in updates.pop(i, []):
            dense[np.ix_(at, at)] += update
        inverses.append(inverse_factor(dense[:k, :k]))
        below.append(dense[k:, :k] @ inverses[-1].T)
        update = dense[k:, k:] - below[-1] @ below[-1].T
        updates.setdefault(front.parent, []).append((front.in_parent, update))
    return Factor(pattern, inverses, below)
