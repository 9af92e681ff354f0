"""The judgement on each key that is added up: nothing is, unless it is understood."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.core.icd10 import spelled
from distmort.errors import InputError, listing
from distmort.readers.account import Account
from distmort.readers.coded import holds_causes, is_cause
from distmort.readers.join import levels
from distmort.readers.join.measure_year import (
    MeasureYear,
    escaped,
    follows_area,
    name_of,
    sums_by_level,
)
from distmort.readers.join.regrouping import sharing_a_cell
from distmort.readers.layout.labels import KEEP, declared_label
from distmort.readers.layout.names import are_codes
from distmort.readers.options import ANY_CAUSES, Reading
from distmort.readers.vocabulary import DEATHS, EXPOSURE, NOUNS, OTHER, fold, measure_of

CAUSE = re.compile(
    r"\b(causes?|causas?|cod|ucod|icd ?\d*|diagnos\w+|diseases?|(place|manner) of death)\b"
)
_GROUPS = re.compile(r"tile\b|cile|\bd?imd|group|class|urban|rural|ethnic|\brace|marital|educat")
_SEASONS = re.compile(r"\b(month|week|quarter)")
_DATES = re.compile(r"\b(time|tid|zeit|date|datum|fecha|stichtag|month|quarter|week|trimestre)\b")
_MOMENT = re.compile(
    r"\b(start|begin\w*|end|mid\w*|mean|average|opening|closing|jan|january|jun|june|jul|july|"
    r"dec|december)\b|^\d{4} ?[mqk]\d"
)
_KINDS = re.compile(
    r"^(units?|uom|measures?|indicators?|statistics?|metric|variable)\b|"
    r"\b(variant\w?|scenario|version|vintage|revision|edition|projection)s?\b"
)
_MORE_THAN_WHOLE = 1.1
_TITLES = ("sheet", "heading", "column")


def is_declared(counts: MeasureYear, key: str, reading: Reading) -> bool:
    """Whether the option `sum` names a key, by any of its names."""
    aliases = [old for old, new in counts.raw.aliases.items() if new == key]
    return any(map(reading.sums, (key, counts.called(key), *aliases)))


def repeated_keys(by_measure: Sequence[MeasureYear], reading: Reading) -> list[str]:
    """The keys, such as cause, beside each of whose labels the same exposure is written again."""
    deaths, population = by_measure[0], by_measure[-1]
    if deaths.measure == population.measure:
        return []
    units, places = population.units, {"area", *population.raw.places}
    keys = [key for key in units if key not in places and key not in reading.wanted]

    def is_repeated(key: str) -> bool:
        if _GROUPS.search(fold(key)) or is_declared(population, key, reading):
            return False
        if len(np.unique(population.signature[units.index[0]])) < 3:
            return False
        twins = [
            k for k in varied if len(units.drop_duplicates(list({key, k}))) == units[key].nunique()
        ]
        others = [units[name] for name in units if name not in twins] or np.zeros(len(units))
        kinds = [
            pd.Series(counts.total(units.index), units.index).groupby(others).nunique().max()
            for counts in (deaths, population)
        ]
        return bool(kinds[0] > 1 and kinds[1] == 1)

    varied = [key for key in keys if units[key].nunique() > 1 and not follows_area(units, key)]
    return [key for key in keys if CAUSE.search(fold(key)) or (key in varied and is_repeated(key))]


def judge_sums(
    by_measure: Sequence[MeasureYear], kept: Sequence[str], reading: Reading, account: Account
) -> None:
    """Refuse, or list, the keys that are added up. All the measures have the same units.

    The keys that are `kept` are added up later, by whatever does not ask for them.
    """
    counts = by_measure[0]
    for key in counts.units:
        is_place = key in counts.raw.places and key != "area"
        if is_place or key in reading.wanted or counts.units[key].nunique() < 2:
            continue
        if follows_area(counts.units, key):
            continue
        if is_declared(counts, key, reading):
            account.note(f'The counts were summed over "{key}", as --sum asks.')
        else:
            _judge(by_measure, key, key in kept, reading, account)


def _judge(
    by_measure: Sequence[MeasureYear], key: str, is_kept: bool, reading: Reading, account: Account
) -> None:
    counts = by_measure[0]
    labels, shown, sums = sums_by_level(by_measure, counts.units, key)
    name, is_repeated = counts.called(key), key in by_measure[-1].repeated
    over = f'"{name}" ({listing(shown, 3)})'
    is_known = key in counts.agreed or bool(
        _GROUPS.search(fold(key)) and not CAUSE.search(fold(key))
    )
    is_count = key == "area" or [measure_of(label) != OTHER for label in labels]
    is_area, top = key == "area", labels[int(np.argmax(sums.sum(axis=1) * is_count))]
    choose = f'--only "{name}={top}"'
    either = f'Choose one, as in {choose}; or, if they exclude each other, give --sum "{name}".'
    is_dated = _DATES.search(fold(key)) and "birth" not in fold(key)
    is_dated = is_dated or all(_MOMENT.search(fold(label)) for label in labels)
    if counts.measure == EXPOSURE and is_dated:
        raise InputError(
            f"{counts.table} has the population at several dates, {over}, which cannot be summed. "
            f"Give their mean as the exposure, or choose one, as in {choose}."
        )
    may_be_alike = is_known or (is_area and name == key) or all(map(str.isdecimal, labels))
    if counts.measure == DEATHS and (_SEASONS.search(fold(key)) or CAUSE.search(fold(key))):
        may_be_alike = True
    is_regrouped = not is_area and levels.are_regrouped(sums)
    if is_regrouped or (not may_be_alike and levels.are_versions(sums)):
        raise InputError(
            f"{counts.table} has nearly the same counts for each {over}, so their sum would "
            f"count the same people twice. {either}"
        )
    if not (is_known or is_repeated) and _KINDS.search(fold(key)):
        raise InputError(f"{counts.table} has several kinds of number, by {over}. {either}")
    are_codes = is_cause(key) and sum(map(bool, map(spelled, labels))) > 0.9 * len(labels)
    found = None
    if key not in counts.agreed and not are_codes:
        found = levels.possible_total(shown, sums, of_areas=is_area, is_nested=bool(counts.parts))
    if found and declared_label(name, labels[found[0]], reading) != KEEP:
        whole, parts = shown[found[0]], listing([shown[i] for i in found[1]], 3)
        doubt = f'{counts.table}: {name} "{whole}" is large enough to include {parts}'
        choose = f'--only "{name}={labels[found[0]]}"'
        if key in _TITLES:
            raise InputError(f"{doubt}, and they would be added up. {either}")
        times = sums[found[1]].sum() / sums[found[0]].sum()
        others = f'--labels "{name}:{escaped(labels[found[0]])}=skip" for the others.'
        if is_area and times > _MORE_THAN_WHOLE:
            others = (
                f"--areas with a list of the smallest areas: the others add up to {times:.1f} "
                "times as much, so some of them would hold others too."
            )
        account.warn(
            f"{doubt}. All were counted. If it does include them, give {choose} for it alone, "
            f"or {others}"
        )
        return
    over, choose = f'"{name}" ({listing(sorted(shown)[:2])}, …)', f'--only "{name}=…"'
    if reading.cause_key and holds_causes(key, labels) and (is_repeated or not is_kept):
        is_sure = reading.cause_key != ANY_CAUSES or are_codes
        (account.note if is_sure else account.warn)(
            f"The deaths of each {over} were kept, and summed for all causes with the exposure "
            "counted once. No cause may be part of another."
        )
    elif is_repeated or not is_kept:
        nouns = NOUNS[counts.measure]
        once = ", and the exposure counted once" * (counts.measure == DEATHS)
        account.warn(f"The {nouns} of each {over} were summed{once}; {choose} picks one.")
    elif not is_known and (name != key or not is_area):
        account.warn(
            f"Totals add up each {over}, as parts that exclude each other; {choose} picks one."
        )


def doubt_namesakes(counts: MeasureYear, reading: Reading, account: Account) -> None:
    """Name areas that have no codes, and share a name with one in another larger area."""
    units = counts.units
    for key in sorted(counts.raw.places & {*units} - {"area", "name", *reading.wanted}):
        if "area" not in units or are_codes(units["area"].iloc[:200].tolist()):
            return
        pairs = units.drop_duplicates(["area", key])["area"]
        if len(shared := pairs[pairs.duplicated()].unique()):
            account.warn(
                f"{counts.table}: more than one {key} has an area {listing(shared, 3)}, and a "
                f'result by area adds them up. Give --by "{key},area" to keep them apart.'
            )


def refuse_hidden_sums(counts: MeasureYear, describing: Sequence[str], reading: Reading) -> None:
    """Refuse two counts for one cell that differ only in a key that should describe their area.

    An area may straddle two larger ones, so only its name, or a key with more labels, is doubted.
    """
    units = counts.units
    if "area" not in units or any(is_declared(counts, k, reading) for k in (*describing, "area")):
        return
    areas = units["area"].nunique()
    describing = [
        k for k in describing if k in units and (k == "name" or units[k].nunique() > areas)
    ]
    if not describing:
        return
    rest = units.drop(columns=describing)
    if not (alike := rest.duplicated(keep=False)).any():
        return
    group = rest[alike].groupby(list(rest)).ngroup()
    if clashing := sharing_a_cell(counts.raw, [counts.entries], group):
        rows = units.loc[group.index[group == min(clashing)]]
        key = next(key for key in describing if rows[key].nunique() > 1)
        raise InputError(
            f"{counts.table} has more than one count for {name_of(rest.loc[rows.index[0]])}, with "
            f'{key} {listing(rows[key].unique(), 3)}. If "{key}" holds the areas, name it with '
            f'--columns "…=area"; or, if they are parts of one area, give --sum "{key}".'
        )
