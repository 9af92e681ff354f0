"""The gate for tidy frames, which gives them the numbers and warnings that a file would have.

Each partition is surveyed, the readers judge the surveys together, and each partition is then
amended: totals go, and exposure that is repeated counts once.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.ages import parse_ages, read_age
from distmort.core.icd10 import OTHER, UNKNOWN_CAUSE
from distmort.core.keys import number_rows
from distmort.core.schema import CAUSE, key_columns, no_rows, refuse_totals
from distmort.core.selection import Selection
from distmort.counts.cautions import caution
from distmort.counts.gaps import LINE, Incomplete
from distmort.counts.survey import Survey, bits_of, has_age, new_ages, refuse_shared_cells
from distmort.counts.tidy_rows import (
    ALL_AGES,
    NO_AGE,
    OVER,
    TidyRows,
    plain_labels,
    refuse_overlaps,
)
from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Ints
from distmort.methods.bands import Bands
from distmort.readers.formats.grid import as_text
from distmort.readers.layout.labels import KEEP, declared_label
from distmort.readers.obeying import watching
from distmort.readers.options import SKIP, Reading
from distmort.readers.verdict import Verdict, judge
from distmort.readers.vocabulary import sex_of

REPEATS = "# repeats"
"""The column that marks the rows whose exposure another row has already."""
_CAUSE, _IS_PART = "# cause", "# is part"


@dataclass(frozen=True, eq=False)
class Ruling:
    """How a frame's rows are amended, and what its user is told.

    Of the `series` that change, some are `left_out`, and the others' exposure counts only at their
    `own_ages`. `spellings` has the one label for several. `over` is where "over 85" starts.
    `causes`, if they are asked for, has the series that are deaths of a cause, with its name.
    """

    series: pd.DataFrame
    left_out: Flags
    own_ages: Ints
    spellings: dict[str, dict[Any, Any]]
    over: int
    incomplete: Incomplete
    cautions: list[str]
    causes: pd.DataFrame | None = None

    @property
    def starts(self) -> frozenset[int]:
        """The lower bounds of the bands, if labels state them and do not leave them to the rows."""
        return frozenset(self.incomplete.bands.starts.tolist() if self.incomplete.stated else ())


def rule(whole: Survey, reading: Reading, selection: Selection, where: str) -> Ruling:
    """Judge a whole frame by its survey."""
    if not len(whole.series):
        raise no_rows(where)
    if not whole.labels:
        raise InputError(f'{where} has no ages, only totals. For all ages together, write "0+".')
    refuse_overlaps(whole.labels, where)
    starts, end = parse_ages(plain_labels(whole.labels), where)
    bands = {label: band for label in starts if (band := read_age(label))}
    over = max((starts[label] for label, band in bands.items() if band.over), default=0)
    end, doubts = (end, []) if end else _end_of_store(whole, max(starts.values()))
    verdict = _verdict(whole, reading, where)
    kept = verdict.into >= 0
    series, ages = whole.series[kept], whole.ages[kept]
    refuse_shared_cells(series, ages, pd.factorize(verdict.same[kept])[0], whole.labels, where)
    spellings = _spellings(series, verdict.labels)
    series = series.replace(spellings)
    if "sex" in series:
        refuse_totals(series["sex"].unique(), where)
    selection.check_found(series, where)
    own_ages, rows = whole.ages.copy(), np.flatnonzero(kept)
    rows = rows[np.argsort(-whole.sums[1].sum(-1)[rows], kind="stable")]
    own_ages[rows] = new_ages(whole.ages[rows], pd.factorize(verdict.people[rows])[0])
    changed = ~kept | (own_ages != whole.ages).any(axis=1)
    incomplete = Incomplete(
        _lacking_ages(series, ages, verdict.into[kept]),
        Bands(np.unique(list(starts.values())), end),
        stated=any(band.end for band in bands.values()),
        of_groups=verdict.of_groups,
    )
    amendments = whole.series[changed], ~kept[changed], own_ages[changed]
    causes = None
    if verdict.cause is not None:
        causes = whole.series.assign(**{_CAUSE: verdict.cause, _IS_PART: ~kept})
        causes = causes.dropna(subset=_CAUSE).astype({_CAUSE: "category"})
    return Ruling(*amendments, spellings, over, incomplete, [*verdict.cautions, *doubts], causes)


def cause_rows(tidy: TidyRows, ruling: Ruling) -> pd.DataFrame:
    """A partition's deaths with their `CAUSE`.

    Where a total stands for the causes, its deaths are `OTHER`, and those of each listed cause are
    taken off that again. The two may be in different partitions.
    """
    if ruling.causes is None:
        return amended(tidy, ruling).assign(**{CAUSE: UNKNOWN_CAUSE})
    number, series = number_rows(tidy.rows, key_columns(tidy.rows.columns))
    series = series.merge(ruling.causes, how="left")
    rows = tidy.rows.assign(**{_CAUSE: series[_CAUSE].array.take(number)})
    parts = rows[series[_IS_PART].eq(True).to_numpy()[number]]
    if len(parts):
        rows = pd.concat([rows, parts.assign(**{_CAUSE: OTHER, "deaths": 0.0 - parts["deaths"]})])
    every = replace(ruling, series=ruling.series[:0])
    rows = amended(tidy._replace(rows=rows.dropna(subset=_CAUSE)), every)
    return rows.assign(**{CAUSE: rows[_CAUSE]})


def amended(tidy: TidyRows, ruling: Ruling) -> pd.DataFrame:
    """The rows of a partition that count, each with the lower bound of its band."""
    rows = tidy.rows
    slot = rows["age"].to_numpy()
    kept = slot < ALL_AGES
    if len(ruling.series) and len(rows):
        number, series = number_rows(rows, key_columns(rows.columns))
        listed = ruling.series.assign(**{REPEATS: np.arange(len(ruling.series))})
        found = series.merge(listed, how="left")[REPEATS].fillna(-1).to_numpy(int)[number]
        kept &= ~((found >= 0) & ruling.left_out[found])
        if not ruling.left_out.all():
            repeats = (found >= 0) & ~has_age(ruling.own_ages, found, slot.astype(int))
            rows = rows.assign(exposure=rows["exposure"].mask(repeats, 0), **{REPEATS: repeats})
    if ruling.over:
        rows = rows.assign(age=np.where(slot == OVER, ruling.over, slot).astype(slot.dtype))
    for key, labels in ruling.spellings.items():
        rows = rows.assign(**{key: rows[key].astype("str").replace(labels)})
    return rows if kept.all() else rows[kept]


def _verdict(whole: Survey, reading: Reading, where: str) -> Verdict:
    """The readers' verdict, for which a frame with no keys but the year gives no cause."""
    series, every = whole.series, np.arange(len(whole.series))
    skipped = _skipped(series, reading, where)
    has_others = (whole.ages & bits_of(np.array([ALL_AGES, NO_AGE]))).any()
    if set(series) <= {"year"} and not (reading.only or has_others):
        return Verdict(np.where(skipped, -1, every), every, every, set(), False, [])
    kept = {label: meaning for label, meaning in reading.labels.items() if meaning == KEEP}
    own = Reading(only=reading.only, sum=reading.sum, labels=kept).wanting(reading.wanted)
    return judge(
        series,
        whole.sums,
        whole.buckets & ~skipped[:, None],
        own,
        where,
    )


def _skipped(series: pd.DataFrame, reading: Reading, where: str) -> Flags:
    """The series that the option `labels` leaves out. An entry that finds nothing is named."""
    skipped = np.zeros(len(series), bool)
    with watching() as obeyed:
        for key, column in series.items() if reading.labels else ():
            labels = column.dropna().unique().tolist()
            gone = [x for x in labels if declared_label(str(key), as_text(x), reading) == SKIP]
            skipped |= column.isin(gone).to_numpy()
    if unmet := [entry for entry in reading.labels if f"labels {entry}" not in obeyed.met]:
        caution([f'No key of {where} has the label {listing(unmet)} of "labels".'])
    if skipped.all():
        raise InputError(f"{where} has no rows left. Check --only and --labels.")
    return skipped


def _spellings(series: pd.DataFrame, used: set[str]) -> dict[str, dict[Any, Any]]:
    """For each key, the labels that the readers took for other spellings of one that is `used`."""
    found: dict[str, dict[Any, Any]] = {}
    for key, column in series.select_dtypes("str").items():
        labels = column.dropna().unique().tolist()
        if key != "sex" and used.issuperset(labels):
            continue
        texts = {label: as_text(label) for label in labels}
        usual = {text.casefold(): text for text in texts.values() if text in used}
        first: dict[str, str] = {}
        for label in sorted(texts, key=lambda label: label not in used):
            text = texts[label] if texts[label] in used else usual.get(texts[label].casefold())
            meant = (key == "sex" and sex_of(label)) or text or label
            if first.setdefault(meant, label) != label:
                found.setdefault(str(key), {})[label] = first[meant]
    return found


def _lacking_ages(series: pd.DataFrame, ages: Ints, into: Ints) -> pd.DataFrame:
    """The series that go `into` one that lacks an age, with that one's number as their `LINE`."""
    into, distinct = pd.factorize(into)
    joined = np.zeros((len(distinct), ages.shape[1]), np.int64)
    np.bitwise_or.at(joined, into, ages & bits_of(np.arange(ALL_AGES)))
    lacking = (joined != np.bitwise_or.reduce(joined)).any(axis=1)[into]
    return series[lacking].assign(**{LINE: into[lacking]}).drop_duplicates(list(series) or None)


def _end_of_store(whole: Survey, last: int) -> tuple[int | None, list[str]]:
    """The end of the ages of a frame that came from a store, and a doubt if it lacks the oldest."""
    if whole.last_band is None or not all(map(str.isdecimal, whole.labels)):
        return None, []
    start, end = whole.last_band
    if last >= start or (end is not None and last >= end):
        return (end if end and last < end else None), []
    return end, [
        f"The store has ages from {start}, but this frame of it stops at the band from {last}, "
        f"which was taken as {f'{last}-{end - 1}' if end else f'{last}+'}. If older ages were "
        'left out and not pooled, keep them in the frame, and choose with "ages" instead.'
    ]
