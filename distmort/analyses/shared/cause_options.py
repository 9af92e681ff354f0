"""The options that group deaths into causes and choose one, and the user's own list of causes."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self

import pandas as pd
from pydantic import Field, model_validator

from distmort.analyses.shared.options import CountsOptions
from distmort.core.cause_lists import LISTS, Rule
from distmort.core.icd10 import OTHER, runs_listed
from distmort.core.options import BuiltIn, MaybeSource, Span, span_of
from distmort.core.schema import CAUSE, require
from distmort.core.sexes import BOTH
from distmort.core.tasks import Lazy, task, whole
from distmort.counts.cause_groups import SEXES, CauseChoice
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.readers import Reading
from distmort.readers.formats.grid import as_text
from distmort.readers.vocabulary import fold, sex_of

AS_LABELLED = "codes"
_WHERE = "the list of causes"
_COLUMNS = {
    "icd10": "icd ?(10)?( codes?)?|codes?",
    "excluding": "excluding|excludes?|except",
    "age_min": "age (min|from)|min age",
    "age_max": "age (max|to)|max age",
    "ages": "ages?",
    **{name: name for name in (CAUSE, "share", "sex")},
}
_AS_TEXT = [spell(name) for name in _COLUMNS for spell in (str.lower, str.title, str.upper)]
"""So that a cell such as #REF! is refused, and not taken for an empty one."""
_LOOKS_LIKE_CODES = re.compile(r"(?i)\b[a-z]\d\d")


class CauseOptions(CountsOptions):
    """The options of an analysis that can take one cause of death."""

    chapters_by_default: ClassVar[bool] = False

    cause: str | None = Field(
        None,
        description="Count only the deaths of this cause: one that the counts or the list of "
        "causes name, ICD-10 codes such as I20-I25, a chapter such as neoplasms, or avoidable, "
        "preventable or treatable. Several, with commas, are added up.",
    )
    causes: Annotated[MaybeSource, BuiltIn((*LISTS, AS_LABELLED))] = Field(
        None,
        description="How ICD-10 codes are grouped into causes: chapters, avoidable (the OECD and "
        "Eurostat list), codes (not at all), or your own table of cause and icd10.",
    )

    @model_validator(mode="after")
    def _causes_are_used(self) -> Self:
        if self.causes is not None and not self.cause_key:
            raise ValueError('"causes" groups the causes. Put "cause" in by, or choose one "cause"')
        return self

    @property
    def cause_key(self) -> str | None:
        """The name that the causes have in a result, if the deaths are taken by cause."""
        return self.cause_in_by or (CAUSE if self.cause is not None else None)

    @property
    def counts_reading(self) -> Reading:
        """The options for reading counts, which ask for their causes if those are needed."""
        reading = super().counts_reading
        return reading.with_causes(key) if (key := self.cause_key) else reading

    def open_counts(self) -> Counts:
        """The chosen counts with their areas, and with their causes if those are needed."""
        counts, key = super().open_counts(), self.cause_key
        is_needed = self.cause is not None or self.causes is not None or self.chapters_by_default
        if key is None or (counts.has(key) and not is_needed and not self._splits(counts, key)):
            return counts
        by_chapter = self.chapters_by_default and self.causes is None
        choice = task(CauseChoice, self._rules(), self.cause, by_chapter)
        return counts.with_causes(choice, key, is_one=self.cause is not None)

    def _splits(self, counts: Counts, key: str) -> bool:
        """Whether `key` stands for the causes, and is no column of the areas with such a name."""
        return bool(counts.source.causes) and (key == CAUSE or not counts.areas.has(key))

    def _rules(self) -> Lazy[tuple[Rule, ...]] | None:
        if self.causes is None or (isinstance(self.causes, str) and self.causes == AS_LABELLED):
            return None
        if isinstance(self.causes, str) and self.causes in LISTS:
            return task(LISTS.__getitem__, self.causes)
        try:
            table = self.read(self.causes, _AS_TEXT)
        except InputError as fault:
            if isinstance(self.causes, str) and self.causes.isalpha():
                raise InputError(f"{fault} Or give {', '.join(LISTS)} or {AS_LABELLED}.") from None
            raise
        return task(read_rules, whole(table))


def read_rules(table: pd.DataFrame) -> tuple[Rule, ...]:
    """The rules in a table of `cause` and `icd10`, and perhaps exclusions, shares, ages and sex.

    >>> read_rules(pd.DataFrame({"cause": ["cholera"], "icd10": "A00", "ages": "0-74"}))[0].ages
    Span(first=0, last=74)
    """
    names = {
        own: name
        for name, pattern in _COLUMNS.items()
        for own in [c for c in table if re.fullmatch(pattern, fold(str(c)))][:1]
    }
    table = table.rename(columns=names)
    require(table.columns, [CAUSE, "icd10"], _WHERE.capitalize())
    rules = []
    for number, row in enumerate(table[list(names.values())].to_dict("records"), 1):
        try:
            rules.append(
                _rule({k: "" if pd.isna(v) or v == "NA" else as_text(v) for k, v in row.items()})
            )
        except ValueError as fault:
            raise InputError(f"Data row {number} of {_WHERE} has {fault}.") from None
    if not any(rule.runs or rule.labels for rule in rules):
        raise InputError(f"{_WHERE.capitalize()} has no codes. Give a row for each cause.")
    return tuple(rules)


def _rule(row: Mapping[Any, str]) -> Rule:
    cause, codes = row[CAUSE], row["icd10"]
    if not cause or not (codes or cause == OTHER):
        raise ValueError(f"no {'icd10' if cause else CAUSE}. Fill it in, or remove the row")
    runs, labels = runs_listed(codes), tuple[str, ...]()
    if codes and runs is None:
        if _LOOKS_LIKE_CODES.search(codes):
            raise ValueError(
                f'icd10 "{codes}". Write codes and rising ranges, as in I20-I25, I51.6'
            )
        labels = tuple(filter(None, map(str.strip, codes.split(";"))))
    if (excluded := runs_listed(text) if (text := row.get("excluding")) else []) is None:
        raise ValueError(f'excluding "{text}". Write codes and rising ranges, as in I20-I25, I51.6')
    return Rule(
        cause, tuple(runs or ()), tuple(excluded), labels, _share(row), _ages(row), _sex(row)
    )


def _share(row: Mapping[Any, str]) -> float:
    text = row.get("share") or "1"
    share = pd.to_numeric(text.removesuffix("%").replace(",", "."), errors="coerce")
    if not 0 <= (share := float(share) / (100 if text.endswith("%") else 1)) <= 1:
        raise ValueError(f'share "{text}". Give a number from 0 to 1, such as 0.5')
    return share


def _ages(row: Mapping[Any, str]) -> Span:
    first, last = row.get("age_min") or "0", row.get("age_max")
    text = row.get("ages") or (f"{first}-{last}" if last else f"{first}+")
    try:
        return span_of("0+" if fold(text) in ("all", "all ages") else text)
    except ValueError:
        raise ValueError(f'ages "{text}". Write a range such as 0-74 or 65+') from None


def _sex(row: Mapping[Any, str]) -> str | None:
    if (sex := sex_of(text) if (text := row.get("sex")) else BOTH) not in (*SEXES, BOTH):
        raise ValueError(f'sex "{text}". Write male or female, or leave it empty for both')
    return None if sex == BOTH else sex
