"""The groups of ages whose deaths are given apart."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.core.options import Span
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands


class AgeGroups(NamedTuple):
    """The column of `labels`, if groups were asked for, and the bands that each one `holds`."""

    labels: dict[str, list[str]]
    holds: Floats

    @classmethod
    def of(cls, bands: Bands, spans: Sequence[Span]) -> "AgeGroups":
        """Groups of whole bands, which may overlap. With no `spans`, all ages are one group."""
        for span in spans:
            end = bands.edges[-1] if span.last is None else span.last + 1
            if span.first not in bands.starts or end not in bands.edges:
                raise InputError(
                    f'"age_groups" has {span}, which is not a run of whole bands. '
                    f"The bands are {listing(bands.labels, most=25)}."
                )
        holds = [span.holds(bands.starts) for span in spans] or [np.ones(len(bands))]
        return cls({"ages": list(map(str, spans))} if spans else {}, np.array(holds, float))

    def sums(self, values: Floats) -> Floats:
        """From (ages, columns, ...) to (columns, groups, ...)."""
        return np.tensordot(self.holds, values, 1).swapaxes(0, 1)
