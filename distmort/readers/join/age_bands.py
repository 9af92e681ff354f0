"""The age bands of each table, and the bands that all the tables have in common."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import mode

import numpy as np

from distmort.core.ages import Band, read_age, read_bands
from distmort.core.options import Span
from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.readers import vocabulary
from distmort.readers.account import amount
from distmort.readers.layout.labels import LEFT_OUT
from distmort.readers.layout.raw_counts import AgesSeen, RawCounts, TableYear
from distmort.readers.vocabulary import DEATHS

ALL_AGES, NO_AGE, UNUSED = -1, -2, -3
_PAST_ALL = 1000
_FEW_DEATHS_BELOW = 15
POSSIBLE_NONE = 150
"""Where more deaths than this are expected, a file that lists none does not cover them."""
_USUAL_RATES = 1e-4 + 2e-5 * np.exp(0.1 * np.arange(OLDEST_PLAUSIBLE_AGE + 2))
"""The rough shape of death rates by age, for judging how many deaths to expect."""


@dataclass(frozen=True, eq=False)
class TableBands:
    """The bands of one table and year.

    `start` gives each age label's lower bound, or says that it is a total or an unknown age.
    `uncut` are the ages inside a band, at which no other table's bands can begin. `stated` says
    that the labels give upper bounds, and `sparse` that ages with no deaths may be left out.
    `lumped` deaths have no ages, and stand in the first band of the population.
    """

    start: Ints
    starts: frozenset[int]
    uncut: frozenset[int]
    first: int
    end: int | None
    stated: bool = False
    sparse: bool = False
    lumped: bool = False


BandsByTable = Mapping[TableYear, TableBands]


def find_table_bands(raw: RawCounts, complete: bool) -> BandsByTable:
    """Each table's bands, year by year. If `complete`, ages with no deaths may be left out."""
    kept = {k: _without_subtotals(seen, raw.ages, k.table) for k, seen in raw.ages_seen.items()}
    _join_tables_of_different_ages(kept)
    in_table: dict[tuple[str, str], set[str]] = {}
    for (measure, _, table), own in kept.items():
        in_table.setdefault((measure, table), set()).update(own)
    table_bands, made = {}, {}
    for (measure, year, table), own in kept.items():
        sparse = measure == DEATHS and not raw.together
        sparse &= complete or DEATHS not in raw.with_zeros
        own = _with_other_years(own, in_table[measure, table], raw.together, sparse)
        if (key := (frozenset(own), sparse)) not in made:
            made[key] = _bands_of(own, raw.ages, table, sparse, complete)
        table_bands[TableYear(measure, year, table)] = made[key]
    return _with_young_ages(raw, _with_lumped(raw, table_bands))


def _with_lumped(raw: RawCounts, table_bands: dict[TableYear, TableBands]) -> BandsByTable:
    """Counts of all ages together are one band, 0+, which does not widen the population's."""
    deaths = {key: own for key, own in table_bands.items() if key.measure == DEATHS}
    others = [own for key, own in table_bands.items() if key not in deaths]
    alone = deaths if others and deaths else table_bands
    labels = {raw.ages[age] for key in alone for age in raw.ages_seen[key].sums}
    bands = {label: _band(label) for label in labels - {vocabulary.UNKNOWN, LEFT_OUT}}
    whole = [label for label, band in bands.items() if band.open and not band.start]
    if not bands or set(bands) - {vocabulary.TOTAL, *whole}:
        return table_bands
    lumped = bool(deaths) and any(len(own.starts) > 1 for own in others)
    if lumped and any(own.first or own.end for own in others):
        raise InputError(
            f"{next(iter(deaths)).table} has the deaths of all ages together, but the population "
            "has only some ages. Give the deaths by age, or the population of all ages."
        )
    if deaths and others and not lumped:
        return table_bands
    special = dict.fromkeys(whole or [vocabulary.TOTAL], 0)
    special |= {vocabulary.UNKNOWN: NO_AGE} if whole else {}
    start = np.array([special.get(label, UNUSED) for label in raw.ages])
    uncut = frozenset(() if lumped else range(1, _PAST_ALL))
    one = TableBands(start, frozenset([0]), uncut, 0, None, lumped=lumped)
    return table_bands | dict.fromkeys(alone, one)


def _with_young_ages(raw: RawCounts, table_bands: BandsByTable) -> BandsByTable:
    """Deaths that leave out their zeros reach down to the population's first age, if they can.

    They cannot if far too many would be expected there: the file is then of the older ages only.
    """
    late = {key: own for key, own in table_bands.items() if own.sparse and own.first}
    people = [key for key in table_bands if key.measure != DEATHS]
    for year in {key.year for key in late} if people else ():
        deaths = [key for key in table_bands if key[:2] == (DEATHS, year)]
        first = min(table_bands[key].first for key in deaths)
        died, exposure = (
            _by_age(raw, table_bands, keys)
            for keys in (deaths, [key for key in people if key.year == year] or people)
        )
        risk = exposure * _USUAL_RATES
        expected = died.sum() * risk[:first].sum() / max(risk[first:].sum(), 1e-9)
        is_open = any(table_bands[key].end is None for key in deaths)
        if not first or (is_open and expected < POSSIBLE_NONE):
            young = {key: replace(late[key], first=0) for key in deaths if key in late}
            table_bands = {**table_bands, **young}
    return table_bands


def _by_age(raw: RawCounts, table_bands: BandsByTable, keys: Sequence[TableYear]) -> Floats:
    """The sum of some tables' counts at each lower bound."""
    sums = np.zeros(len(_USUAL_RATES))
    for key in keys:
        for age, total in raw.ages_seen[key].sums.items():
            if (start := table_bands[key].start[age]) >= 0:
                sums[start] += total
    return sums


def chosen_bands(bands: Bands, ages: Span) -> Bands:
    """The bands of some ages, which must begin and end where bands do."""
    end = bands.edges[-1] if ages.last is None else ages.last + 1
    if ages.first not in bands.starts or end not in bands.edges:
        raise InputError(
            f"--ages {ages} does not begin and end with the bands, which are "
            f"{listing(bands.labels, 30)}. Choose whole bands."
        )
    starts = bands.starts[(bands.starts >= ages.first) & (bands.starts < end)]
    return Bands(starts, None if np.isinf(end) else int(end))


def common_bands(table_bands: BandsByTable) -> Bands:
    """The finest bands into which every table can be summed, over the ages that all have."""
    used = [bands for bands in table_bands.values() if bands.starts]
    ends = [bands.end for bands in used if bands.end is not None]
    first, end = max((bands.first for bands in used), default=0), min(ends, default=_PAST_ALL)
    cuts = {age for bands in used for age in bands.starts} | {end}
    cuts -= {age for bands in used for age in bands.uncut}
    edges = sorted(age for age in cuts if first <= age <= end)
    if len(edges) < 2:
        tables = " and ".join(list(dict.fromkeys(key.table for key in table_bands))[:3])
        raise InputError(f"The ages of {tables} have no band in common. Check their labels.")
    return Bands(np.array(edges[:-1]), edges[-1] if ends else None)


def _band(label: str) -> Band:
    return read_age(label) or Band(_PAST_ALL, open=True)


def _without_subtotals(seen: AgesSeen, labels: list[str], table: str) -> set[str]:
    """A table's age labels, less the totals and the bands, such as 15-64, that sum finer ones."""
    sums = {labels[age]: total for age, total in seen.sums.items()}
    own = {a: _band(a) for a in sums if a not in (vocabulary.TOTAL, vocabulary.UNKNOWN, LEFT_OUT)}

    def end(band: Band) -> int:
        return _PAST_ALL + 1 if band.open else band.end or band.start + 1

    for label, band in sorted(own.items(), key=lambda item: end(item[1]) - item[1].start):
        if end(band) - band.start == 1 or label not in own:
            continue
        others = {a: b for a, b in own.items() if b != band}
        inside = [a for a, b in others.items() if band.start <= b.start and end(b) <= end(band)]
        oldest = [sums[a] for a in inside if own[a].open]
        is_empty = seen.gaps and oldest and not any(oldest)
        if is_empty and sum(sums[a] for a in inside) < 0.995 * sums[label]:
            own = {a: b for a, b in own.items() if a not in inside}  # published only in later years
        elif len(inside) > 1 and min(own[a].start for a in inside) == band.start:
            parts = sum(sums[a] for a in inside)
            if abs(parts - sums[label]) > 0.005 * parts + len(inside) and not seen.gaps:
                raise InputError(
                    f'{table}: ages "{label}" and "{inside[0]}" overlap, and "{label}" has '
                    f"{amount(sums[label])} where its parts have {amount(parts)}. Keep one set of "
                    f'bands, or give --labels "{label}=skip".'
                )
            del own[label]
    return set(own)


def _join_tables_of_different_ages(kept: dict[TableYear, set[str]]) -> None:
    """Tables that share no age, such as a sheet for each age group, make one set of bands."""
    by_year: dict[tuple[str, str], set[frozenset[str]]] = {}
    for (measure, year, _), own in kept.items():
        by_year.setdefault((measure, year), set()).add(frozenset(own))
    for key in kept:
        sets = by_year[key.measure, key.year]
        spans = sorted((min(s), max(s)) for own in sets if (s := [_band(a).start for a in own]))
        if all(one[1] < other[0] for one, other in pairwise(spans)):
            kept[key] = set().union(*sets)


def _with_other_years(own: set[str], in_table: set[str], together: bool, sparse: bool) -> set[str]:
    """A year's labels, with those of the table's other years where it has only left them out."""
    bare = all(_band(a).end is None and not _band(a).open for a in in_table)
    if together and bare:
        return in_table
    if not sparse or not own:
        return own
    top = max(map(_band, own), key=lambda band: band.start)
    taken = {_band(a).start for a in own}
    covered = {age for a in own for age in range(_band(a).start, _band(a).end or 0)}
    others = {a: b for a in in_table - own if (b := _band(a)).start not in taken | covered}
    return own | {a for a, b in others.items() if b.start < top.start or top.end is not None}


def _bands_of(
    own: set[str], labels: list[str], table: str, sparse: bool, complete: bool
) -> TableBands:
    plain = {label for label in own if read_age(label)}
    bands = read_bands(sorted(plain), table, gaps=sparse)
    for label in own - plain:  # Eurostat's Y_OPEN follows the last single age
        after = max((b.end or b.start + 1 for b in bands.values()), default=0)
        bands[label] = Band(after, open=True)
    special = {vocabulary.TOTAL: ALL_AGES, vocabulary.UNKNOWN: NO_AGE}
    start = np.array([bands[a].start if a in bands else special.get(a, UNUSED) for a in labels])
    ends = {band.start: band.end for band in sorted(bands.values(), key=lambda band: band.start)}
    starts = list(ends)
    if not starts:
        return TableBands(start, frozenset(), frozenset(), 0, None)
    steps = np.diff(starts).tolist()
    step = mode(steps) if sparse and steps else 0
    widest = step if step == 1 or (complete and step) else _PAST_ALL
    uncut: set[int] = set()
    for age, following in zip(starts, [*starts[1:], _PAST_ALL], strict=True):
        is_last = following == _PAST_ALL
        bare_end = following if is_last else min(following, (age // widest + 1) * widest)
        uncut.update(range(age + 1, ends[age] or bare_end))
    first = 0 if sparse and (complete or starts[0] <= _FEW_DEATHS_BELOW) else starts[0]
    end = None if sparse and complete else ends[starts[-1]]
    stated = any(band.end for band in bands.values())
    return TableBands(start, frozenset(starts), frozenset(uncut), first, end, stated, sparse)
