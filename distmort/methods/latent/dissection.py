"""An order of elimination that keeps a sparse factor sparse: nested dissection (George 1973).

A small set of nodes cuts the graph into subgraphs. Each is cut in turn, and every cut is
eliminated after the subgraphs it separates. The same rule serves a map and a hierarchy.
"""

from typing import Any

import numpy as np

from distmort.methods.arrays import Flags, Ints


def dissect(graph: Any, leaf: int = 32) -> tuple[list[Ints], list[int]]:
    """Groups of nodes, children first, and the group above each one (−1 at the top).

    A subgraph of up to `leaf` nodes is not cut.

    >>> from scipy.sparse import diags_array
    >>> path = diags_array([1.0, 1.0], offsets=[-1, 1], shape=(41, 41))
    >>> groups, parents = dissect(path.tocsr())
    >>> [len(group) for group in groups], parents
    ([20, 20, 1], [2, 2, -1])
    """
    groups: list[Ints] = []
    parents: list[int] = []
    waiting = [(np.arange(graph.shape[0]), graph, -1)]
    while waiting:
        nodes, links, parent = waiting.pop()
        for subgraph, whole in _subgraphs(links, leaf):
            within = None if whole else links[subgraph][:, subgraph]
            cut = np.ones(len(subgraph), bool) if whole else _cut(within)
            groups.append(nodes[subgraph[cut]])
            parents.append(parent)
            if within is not None and not cut.all():
                waiting.append((nodes[subgraph[~cut]], within[~cut][:, ~cut], len(groups) - 1))
    last = len(groups) - 1
    return groups[::-1], [-1 if parent < 0 else last - parent for parent in parents[::-1]]


def _subgraphs(links: Any, leaf: int) -> list[tuple[Ints, bool]]:
    """The connected subgraphs, with the small ones packed together; and whether each is small."""
    from scipy.sparse.csgraph import connected_components

    _, label = connected_components(links, directed=False)
    members = np.split(np.argsort(label, kind="stable"), np.cumsum(np.bincount(label))[:-1])
    packs: list[Ints] = []
    for subgraph in (subgraph for subgraph in members if len(subgraph) <= leaf):
        if packs and len(packs[-1]) + len(subgraph) <= leaf:
            subgraph = np.concatenate([packs.pop(), subgraph])
        packs.append(subgraph)
    return [(pack, True) for pack in packs] + [(p, False) for p in members if len(p) > leaf]


def _cut(links: Any) -> Flags:
    """Of the rings around a remote node, the one with fewest nodes for each that it cuts off."""
    from scipy.sparse.csgraph import dijkstra

    ring = np.zeros(links.shape[0], int)
    for _ in range(3):
        ring = dijkstra(links, indices=int(np.argmax(ring)), unweighted=True).astype(int)
    here, there = links.nonzero()
    leads_on = np.zeros(len(ring), bool)
    leads_on[here[ring[there] > ring[here]]] = True
    sizes = np.bincount(ring[leads_on], minlength=ring.max() + 1)
    beyond = len(ring) - np.cumsum(np.bincount(ring))
    smaller = np.minimum(beyond, len(ring) - beyond - sizes)
    if not smaller.any():
        return np.ones(len(ring), bool)
    cost = np.where(smaller > 0, sizes / np.maximum(smaller, 1), np.inf)
    return leads_on & (ring == np.argmin(cost))
