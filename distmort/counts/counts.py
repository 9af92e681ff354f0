"""The counts that an analysis has chosen, and the sums that it may ask of them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.keys import describe, number_rows
from distmort.core.options import Span
from distmort.core.periods import overlapping
from distmort.core.schema import CAUSE, LUMPED, STRATA, TIMES, unknown_column
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, at_home, in_tree, task
from distmort.counts.areas import LINKS, Areas, attach
from distmort.counts.cause_groups import CauseChoice, group_causes
from distmort.counts.causes import (
    CauseSums,
    as_counts,
    deaths_by_label,
    if_ages_fit,
    labelled_deaths,
    split_by_cause,
    tally_causes,
    without_deaths,
)
from distmort.counts.cautions import if_plausible, of_everyone
from distmort.counts.comparison import ObservedAndExpected, compare, cuts_for
from distmort.counts.grouping import Grouping, groups_in, tally_partition
from distmort.counts.partitions import Partition, PartitionedCounts
from distmort.counts.sums import Sums, finish
from distmort.counts.tally import Tally, add
from distmort.errors import InputError
from distmort.methods.arrays import Ints
from distmort.readers.join.sums import CAUSE as SAYS_CAUSE
from distmort.readers.vocabulary import fold


@dataclass(frozen=True, eq=False)
class Counts:
    """The chosen counts with their areas, ready to be summed `by` their keys or areas' columns.

    Their total has its gross tests if they `are_counts` of real people, and if `strict` must pass.
    With `causes`, `by` may have their `cause_key`; or, if it `is_one_cause`, all sums are of it.
    """

    source: PartitionedCounts
    areas: Areas
    selection: Selection
    strict: bool = False
    are_counts: bool = True
    causes: Any = None  # a `Lazy[CauseGroups]`, once they are chosen
    cause_key: str | None = None
    is_one_cause: bool = False

    @property
    def lumped(self) -> bool:
        """Whether the deaths have no ages, and stand in the first band of each series."""
        return LUMPED in self.source.keys

    @property
    def keys(self) -> list[str]:
        """The counts' own keys, and "period" if periods were chosen."""
        return list(self._key_types)

    @property
    def where(self) -> str:
        """The counts' name, for messages."""
        return self.source.where

    @property
    def partitions(self) -> Sequence[Lazy[Partition]]:
        """The partitions that will be read."""
        return self.source.chosen(self.selection)

    def has(self, name: str) -> bool:
        """Whether `name` can stand in `by`."""
        return name in (*self.keys, self.cause_key) or self.areas.has(name)

    def with_causes(self, choice: Lazy[CauseChoice], key: str, is_one: bool) -> "Counts":
        """The same counts, with their deaths grouped into the causes of a `choice`."""
        if not self.source.causes:
            raise InputError(
                f"{self.where} has no causes of death. Give deaths that have a column of them; "
                f'--columns "…={CAUSE}" names one that is not recognised.'
            )
        strata = self._grouping([name for name in STRATA if name in self.source.keys])
        parts = self.source.chosen(self.selection, causes=True)
        found = [task(deaths_by_label, partition, strata) for partition in parts]
        deaths = task(labelled_deaths, found, self.where)
        groups = task(group_causes, deaths, choice, "sex" in self.keys, self.where)
        return replace(self, causes=groups, cause_key=key, is_one_cause=is_one)

    def dtypes(self, by: Sequence[str]) -> dict[str, str]:
        """The types of the key columns of a result."""
        others = [name for name in by if name != self.cause_key]
        types = {**self._key_types, **self.areas.dtypes(self._looked_up(others))}
        return {name: types[name] if name in others else "str" for name in by}

    def groups(self, by: Sequence[str]) -> Lazy[pd.DataFrame]:
        """The groups that occur, in order."""
        grouping = self._grouping(by)
        return in_tree(_distinct, [task(groups_in, p, grouping) for p in self.partitions])

    def area_table(self, names: Sequence[str] = ()) -> Lazy[pd.DataFrame]:
        """One row for each area that has counts, in order of code, with the columns `names`."""
        looked_up = self._looked_up(names)
        own = [name for name in names if name not in looked_up and name != "area"]
        table = task(_one_row_each, self.groups(["area", *own]), self.where)
        return task(_with, table, self._lookup(looked_up), self.where) if looked_up else table

    def sums(self, by: Sequence[str]) -> Lazy[Sums]:
        """Deaths and exposure by group and age. Each cause has the whole exposure."""
        if self.cause_key is not None and self.cause_key in by:
            split = self.sums_by_cause([name for name in by if name != self.cause_key])
            return task(CauseSums.as_sums, split, list(by), self.cause_key)
        tallies = self._tallies(by, self.selection.edges, members=self._members_may_differ(by))
        total = [in_tree(add, tallies)]
        return self._finish(total, self._end(by, total))

    def sums_by_cause(self, by: Sequence[str]) -> Lazy[CauseSums]:
        """The sums of all causes together, and the deaths of each by group and age."""
        every = replace(self, is_one_cause=False).sums(by)
        total = in_tree(add, self._cause_tallies(by, self.selection.edges))
        return task(split_by_cause, every, total, self.causes, self.where)

    def sums_by_block(
        self, by: Sequence[str], block_of: Lazy[pd.Series] | None, n: int
    ) -> list[Lazy[Sums]]:
        """The same sums in `n` blocks of areas, so that no task holds them all.

        `by` includes "area". `block_of` gives each area code a block from 0; by default the blocks
        are equal runs of codes. A block may be empty.
        """
        if block_of is None:
            block_of = task(_runs, self.area_table(), n)
        tallies = self._tallies(by, self.selection.edges)
        split = [task(_split, each, block_of, n) for each in tallies]
        end = self._end(by, tallies)
        sums = []
        for block in range(n):
            with at_home(block):
                sums.append(self._finish([blocks[block] for blocks in split], end))
        return sums

    def against_national(
        self, by: Sequence[str], age_groups: Sequence[Span] = ()
    ) -> Lazy[ObservedAndExpected]:
        """Deaths beside those expected at the whole table's rates for each sex, date and age.

        The `age_groups` may overlap. With none, the chosen ages are one group.
        """
        strata = [key for key in STRATA if key in self.source.keys]
        national = in_tree(add, self._tallies(strata, self.selection.edges))
        tallies = self._tallies(by, cuts_for(age_groups, self.selection), national)
        total, end = in_tree(add, tallies), self._end(by, [national])
        return task(compare, total, list(age_groups), self.selection, end, self.where)

    @property
    def _key_types(self) -> dict[str, str]:
        return {**self.source.keys, **({"period": "str"} if self.selection.periods else {})}

    def _looked_up(self, by: Sequence[str]) -> list[str]:
        """The names that come from the areas."""
        for name in by:
            if name == self.cause_key or (
                name == CAUSE and self.source.causes and not self.has(name)
            ):
                raise InputError(
                    f'This analysis takes all causes, or one at a time. Leave "{name}" out.'
                )
            if not self.has(name):
                tables = self.where + (" or the areas" if self.areas.tables else "")
                error = unknown_column(name, [*self.keys, *self.areas.columns], tables)
                if "area" in self.keys and not self.areas.tables:
                    raise InputError(f'{error} Or give a table that has it with "areas".')
                raise error
        return [name for name in by if name not in self.keys]

    def _members_may_differ(self, by: Sequence[str]) -> bool:
        """Whether `by` compares pooled areas over time. National sums ask a store's catalog."""
        if "area" not in self.keys or "area" in by or not set(by) & set(TIMES):
            return False
        return not (self.source.years_alike and set(by) <= set(STRATA))

    def _lookup(self, names: Sequence[str]) -> Lazy[pd.DataFrame]:
        if not self.areas.needs_population(names):
            return self.areas.select(names)
        everyone = Selection(years=self.selection.years, periods=self.selection.periods)
        tallies = replace(self, selection=everyone, is_one_cause=False)._tallies(
            ["area"], np.array([0])
        )
        return self.areas.select(names, task(_population, in_tree(add, tallies)))

    def _grouping(self, by: Sequence[str], also: Sequence[str] = ()) -> Lazy[Grouping]:
        looked_up = self._looked_up(by)
        needed = {*by, *also, *self.selection.keys, *self.areas.links(looked_up)}
        keys = [key for key in self.source.keys if key in needed]
        areas = self._lookup(looked_up) if looked_up else None
        return task(Grouping, list(by), keys, self.selection, areas, self.where)

    def _tallies(
        self,
        by: Sequence[str],
        edges: Ints | None,
        national: Lazy[Tally] | None = None,
        members: bool = False,
    ) -> list[Lazy[Tally]]:
        also = LINKS if members else () if national is None else STRATA
        tallies = [
            task(tally_partition, partition, grouping, edges, national)
            for layer, grouping in self._layers(by, also, members)
            for partition in self.source.chosen(layer)
        ]
        if not self.is_one_cause:
            return tallies
        totals = ["exposure", "rows", *["expected"] * (national is not None)]
        return [
            *(task(without_deaths, each) for each in tallies),
            *(task(as_counts, each, totals) for each in self._cause_tallies(by, edges)),
        ]

    def _cause_tallies(self, by: Sequence[str], edges: Ints | None) -> list[Lazy[Tally]]:
        return [
            task(tally_causes, partition, grouping, edges, self.causes)
            for layer, grouping in self._layers(by, also=["sex"])
            for partition in self.source.chosen(layer, causes=True)
        ]

    def _layers(
        self, by: Sequence[str], also: Sequence[str], members: bool = False
    ) -> list[tuple[Selection, Lazy[Grouping]]]:
        """Selections in which no periods overlap, each with its grouping."""
        layers = self.selection.layers() if "period" in by else [self.selection]
        grouping = self._grouping(by, also)
        return [(each, task(replace, grouping, selection=each, members=members)) for each in layers]

    def _finish(self, tallies: Sequence[Lazy[Tally]], end: Lazy[int | None]) -> Lazy[Sums]:
        return task(finish, in_tree(add, tallies), self.selection, end, self.where)

    def _end(self, by: Sequence[str], tallies: Sequence[Lazy[Tally]]) -> Lazy[int | None]:
        """The age that ends the table. It waits for the checks of the whole, as every sum does."""
        end, times = self.source.end, [key for key in TIMES if key in self.source.keys]
        if times and self.source.keys[times[0]] == "str" and not set(times) & set(by):
            end = task(_if_apart, self.groups(times[:1]), end, self.where)
        by_cause = any(SAYS_CAUSE.search(fold(key)) for key in by)  # each has the whole exposure
        is_tested = self.are_counts and not (self.lumped or by_cause or self.is_one_cause)
        if not is_tested and self.causes is None:
            return end
        everyone = in_tree(add, [task(of_everyone, each) for each in tallies])
        if self.causes is not None:
            end = task(if_ages_fit, everyone, self.causes, end, self.lumped, self.where)
        if not is_tested:
            return end
        return task(if_plausible, everyone, self.selection, end, self.strict, self.where)


def _if_apart(times: pd.DataFrame, end: int | None, where: str) -> int | None:
    (key,) = times.columns
    if both := overlapping(times[key]):
        raise InputError(
            f'{where} has {key} "{both[0]}" and "{both[1]}", which overlap, so pooling them would '
            f'count deaths twice. Add "{key}" to by, or keep periods that do not overlap.'
        )
    return end


def _distinct(groups: Sequence[pd.DataFrame]) -> pd.DataFrame:
    stacked = pd.concat([part for part in groups if len(part)] or groups[:1], ignore_index=True)
    return number_rows(stacked, list(stacked.columns))[1]


def _one_row_each(table: pd.DataFrame, where: str) -> pd.DataFrame:
    if (again := table["area"].duplicated(keep=False)).any():
        first, second = (describe(row) for row in table[again].head(2).to_dict("records"))
        raise InputError(f"{where} has both {first} and {second}. Give each area one value.")
    return table


def _with(table: pd.DataFrame, areas: pd.DataFrame, where: str) -> pd.DataFrame:
    if links := [key for key in LINKS if key in areas and key not in table]:
        raise InputError(
            f"The areas have a row for each {links[0]}, but this analysis takes one value for each "
            "area. Give a table of areas with one row for each."
        )
    return attach(table, areas, where)


def _runs(table: pd.DataFrame, n: int) -> pd.Series:
    return pd.Series(np.arange(len(table)) * n // max(len(table), 1), table["area"])


def _split(whole: Tally, block_of: pd.Series, n: int) -> list[Tally]:
    block = block_of.loc[whole.keys["area"]].to_numpy()
    return [whole.only(block == each) for each in range(n)]


def _population(whole: Tally) -> pd.Series:
    return pd.Series(whole["exposure"].sum(-1), whole.keys["area"])
