"""Deaths and exposure by group and age: what every method starts from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.schema import TIMES
from distmort.core.selection import Selection
from distmort.counts.members import Members, members_differ, members_of
from distmort.counts.tally import Tally
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands

UNEVEN = "the rows pooled here do not all have the same ages: check their bands and open age"


@dataclass(frozen=True, eq=False)
class Sums:
    """Deaths and exposure as (groups, ages), with a sorted row of `keys` for each group.

    A group is `uneven` if some of the series in it lack a band that others have. Either empty
    cells were left out, which is harmless, or different bands were mixed, which is not.
    """

    keys: pd.DataFrame
    bands: Bands
    deaths: Floats
    exposure: Floats
    uneven: Flags
    members: Members | None = None

    @property
    def members_differ(self) -> Flags:
        """The groups whose areas are not the same in all the years or periods of the keys."""
        return members_differ(self.keys, self.members)

    def pool_ages(self, starts: Ints) -> "Sums":
        """The same counts in the wider bands that begin at `starts`."""
        deaths, exposure = (self.bands.pool(v, starts) for v in (self.deaths, self.exposure))
        return replace(self, bands=Bands(starts, self.bands.end), deaths=deaths, exposure=exposure)

    def pool_groups(self, by: Sequence[str]) -> tuple["Sums", Ints]:
        """The counts by fewer keys, and the new group that each of ours went into."""
        group, keys = number_rows(self.keys, by)

        def total(values: Floats | Flags) -> Floats:
            sums = np.zeros((len(keys), *values.shape[1:]))
            np.add.at(sums, group, values)
            return sums

        members = self.members and self.members.regrouped(group)
        if members is None and "area" not in by and set(by) & set(TIMES):
            members = members_of(self.keys, group)
        deaths, exposure, uneven = total(self.deaths), total(self.exposure), total(self.uneven) > 0
        return Sums(keys, self.bands, deaths, exposure, uneven, members), group


def finish(tally: Tally, selection: Selection, end: int | None, where: str) -> Sums:
    """Turn the whole table's tally into sums in the chosen bands."""
    bands = selection.bands_of(tally.ages_seen, end, where)
    column = np.searchsorted(bands.edges, np.maximum(tally.ages, bands.starts[0]), side="right") - 1
    inside = column < len(bands)

    def in_bands(name: str) -> Floats:
        values = np.zeros((len(tally.keys), len(bands)))
        values[:, column[inside]] = tally[name][:, inside]
        return values

    rows = tally["rows"][:, np.isin(tally.ages, list(tally.ages_seen))]
    uneven = (rows != rows[:, :1]).any(axis=1)
    return Sums(tally.keys, bands, in_bands("deaths"), in_bands("exposure"), uneven, tally.members)
