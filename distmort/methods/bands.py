"""Contiguous age bands."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from distmort.methods.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Bands:
    """Age bands, each from its start to the next one's. The last stops at `end`, or is open.

    >>> Bands(np.array([0, 1, 5])).labels
    ['0', '1-4', '5+']
    """

    starts: Ints
    end: int | None = None

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def edges(self) -> Floats:
        """Every start and then the end, which is infinite for an open band."""
        return np.append(self.starts, np.inf if self.end is None else float(self.end))

    @property
    def widths(self) -> Floats:
        """Years in each band; infinite for an open one."""
        return np.diff(self.edges)

    @property
    def labels(self) -> list[str]:
        """The bands as people write them."""
        return [
            f"{x}+" if np.isinf(n) else str(x) if n == 1 else f"{x}-{x + int(n) - 1}"
            for x, n in zip(self.starts.tolist(), self.widths, strict=True)
        ]

    def pool(self, counts: Floats, starts: ArrayLike) -> Floats:
        """Sum `counts` (..., bands) into the wider bands that begin at some of our `starts`."""
        return np.add.reduceat(counts, np.searchsorted(self.starts, np.asarray(starts)), axis=-1)
