"""Which of a register's columns are used, and for what."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from distmort.core.icd10 import spelled
from distmort.core.schema import CAUSE
from distmort.errors import InputError, listing
from distmort.readers.layout.facts import name_facts
from distmort.readers.layout.names import declared
from distmort.readers.obeying import obey
from distmort.readers.options import SKIP, Reading
from distmort.readers.register.ages import age_of, code_of
from distmort.readers.register.headers import (
    BIRTH,
    DEATH,
    EVENTS,
    PERSON,
    REGISTRATION,
    cause_rank,
    is_personal_number,
    residence_rank,
    role_of,
)
from distmort.readers.register.places import Known, Postcodes, postcode_columns
from distmort.readers.register.recognition import POSTCODE, Top, is_date, is_day, is_sex
from distmort.readers.vocabulary import DEATHS, fold

_NAMED = {"record": "record number", "age_unit": "unit of age", "ones": "deaths"}


@dataclass(frozen=True, eq=False)
class RegisterRules:
    """The options of `ingest` that are for registers. `forced` is the option `records`."""

    forced: bool = False
    year_of: Literal["occurrence", "registration"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    postcodes: Postcodes | None = None

    def settings(self) -> list[object]:
        """All that the counts depend on, in a form that can be hashed."""
        lookup = self.postcodes and self.postcodes.fingerprint()
        return [self.forced, self.year_of, self.date_order, lookup]


@dataclass(frozen=True, eq=False)
class RegisterLayout:
    """The `columns` of each role. A date or an area may be in several, which are read as one.

    `keys` are the other columns that are kept, by name. The year is that of the event `dated_by`,
    or else is among the `facts` that hold for every row.
    """

    top: Top
    columns: Mapping[str, list[int]]
    keys: Mapping[str, int]
    dated_by: str | None
    facts: Mapping[str, str]

    def called(self, role: str) -> str:
        """The name of a role's columns, for messages."""
        return " + ".join(map(self.top.called, self.columns[role]))

    def described(self) -> str:
        """What each column was taken for."""
        roles = {
            f"date of {role}" if role in EVENTS else _NAMED.get(role, role): self.called(role)
            for role in self.columns
        }
        roles |= {key: self.top.called(j) for key, j in self.keys.items()}
        said = [f'{role} in "{name}"' for role, name in roles.items()]
        said += [f"{key} {label}" for key, label in self.facts.items()]
        return f"one row for each death, with {', '.join(said)}"


def find_layout(top: Top, reading: Reading, rules: RegisterRules, known: Known) -> RegisterLayout:
    """Choose the columns of a register, or say which must be named."""
    declared(top.headers, reading)
    columns = {event: own for event in EVENTS if (own := _date_columns(top, event))}
    if DEATH not in columns and (years := top.having("year")):
        columns["year"] = years[:1] + top.having("month")[:1]
    columns |= _age_columns(top, columns)
    _check_is_register(top, columns, rules)
    found = {
        "sex": _sex_column(top),
        **_place_columns(top, rules, known),
        CAUSE: _cause_column(top),
        "record": _record_column(top),
        "ones": _counting_ones(top),
    }
    columns |= {role: own for role, own in found.items() if own}
    dated_by, keys = _dating(top, columns, rules), _other_keys(top, known)
    stated = {**name_facts(top.sheet.file.rpartition("/")[2]), **name_facts(top.sheet.title)}
    stated = {key: label for key, label in stated.items() if key in ("sex", "year") and label}
    stated |= {key.lower(): label for key, label in reading.given.items()}
    has = {*columns, *keys, "measure", "scale", *["year"] * bool(dated_by)}
    facts = {key: label for key, label in stated.items() if key not in has}
    for key in (key for key in reading.given if key.lower() in facts):
        obey("given", key)
    return RegisterLayout(top, columns, keys, dated_by, facts)


def _one(top: Top, role: str, among: list[int] | None = None) -> list[int]:
    """The one column of a role, if it has any."""
    if len(found := top.having(role) if among is None else among) > 1:
        names = [top.called(j) for j in found]
        raise InputError(
            f"{top.sheet.where} has several columns that could be the {role.replace('_', ' ')}: "
            f'{listing(names, 8)}. Name the one to use, as in --columns "{names[0]}={role}".'
        )
    return found


def _best(top: Top, columns: list[int], rank: Callable[[str], int]) -> list[int]:
    ranks = {j: rank(top.headers[j]) for j in columns}
    return [j for j in columns if ranks[j] == max(ranks.values())]


def _date_columns(top: Top, event: str) -> list[int]:
    """The column of an event's date; or those of its year, month and day, as far as they go."""
    parts: list[int] = []
    for part in ("year", "month", "day"):
        if not (own := top.having(f"{part}_of_{event}")):
            break
        parts += own[:1]
    whole = top.having(f"date_of_{event}") or [
        j for j in top.having(f"day_of_{event}") if not parts
    ]
    filled = [j for j in whole if j in top.said or top.mostly(j, is_date)]
    if parts and (not filled or (parts[0] in top.said and filled[0] not in top.said)):
        return parts
    return _one(top, f"date_of_{event}", filled or [j for j in whole if any(top.cells[j])][:1])


def _age_columns(top: Top, dates: Mapping[str, list[int]]) -> dict[str, list[int]]:
    """The finest column of ages, with its unit. Dates are better than bands."""

    def fineness(j: int) -> tuple[int, int]:
        code = code_of(top.cells[j])
        ages = [age_of(cell, code) for cell in top.cells[j]]
        is_exact = sum(isinstance(age, int) for age in ages) > len(ages) / 2
        is_grouped = any(word in fold(top.headers[j]) for word in ("gr", "band", "cat", "class"))
        return is_exact and not is_grouped, len(set(ages))

    if not (ages := top.having("age")):
        return {}
    best = max(ages, key=fineness)
    if best not in top.said and not fineness(best)[0] and BIRTH in dates and DEATH in dates:
        return {}
    units = top.having("age_unit")[:1]
    return {"age": [best]} | ({"age_unit": units} if units else {})


def _check_is_register(top: Top, columns: Mapping[str, list[int]], rules: RegisterRules) -> None:
    where = top.sheet.where
    if "age" not in columns and not (BIRTH in columns and DEATH in columns):
        dated = [top.called(j) for j in top.dates if j not in top.roles]
        header = "" if top.has_header else "no header, and "
        raise InputError(
            f"{where} seems to have one row for each death, but has {header}no column that is "
            "known to be the age, or the dates of both birth and death. Name its columns, as in "
            f'--columns "{dated[0] if dated else "NAME"}=date_of_death,…", with date_of_birth, '
            'age, sex, area, postcode, cause or record. If its rows are counts, give "NAME=deaths".'
        )
    if not rules.forced and top.verdict(True) != "register":
        example = top.called(top.unexplained[-1]) if top.unexplained else "NAME"
        raise InputError(
            f"{where} may have one row for each death, or a column of counts. Give --records if "
            f'each row is one death, or else name the counts, as in --columns "{example}=deaths".'
        )
    free = [j for j in top.dates if j not in top.roles and j not in top.said]
    if free and not {DEATH, REGISTRATION, "year"} & columns.keys():
        name = top.called(free[0])
        raise InputError(
            f'{where} has dates in "{name}", but does not say of what. Name the column, as in '
            f'--columns "{name}=date_of_death", or give "{name}=skip".'
        )


def _sex_column(top: Top) -> list[int]:
    """The column of sexes, by its header or its words. Words are preferred to codes."""
    free = [j for j in range(len(top.headers)) if j not in top.roles and j not in top.said]
    named = top.having("sex")
    worded = [j for j in named or free if top.mostly(j, is_sex)]
    return _one(top, "sex", worded) or _one(top, "sex")


def _counting_ones(top: Top) -> list[int]:
    """A column "deaths", which must then be 1 in every row."""
    named = (j for j in top.counts if fold(top.said.get(j, top.headers[j])) in ("deaths", "death"))
    flags = (j for j in top.having(f"date_of_{DEATH}") if set(top.cells[j]) <= {"0", "1"})
    return [*named, *flags][:1]


def _dating(top: Top, columns: Mapping[str, list[int]], rules: RegisterRules) -> str | None:
    """The column that gives the year."""
    if rules.year_of is None:
        return next((role for role in (DEATH, REGISTRATION, "year") if role in columns), None)
    event = DEATH if rules.year_of == "occurrence" else REGISTRATION
    if event not in columns:
        raise InputError(
            f"--year-of {rules.year_of} needs the date or year of {event}, and {top.sheet.where} "
            f'has no column known to hold it. Name one, as in --columns "NAME=year_of_{event}".'
        )
    return event


def _place_columns(top: Top, rules: RegisterRules, known: Known) -> dict[str, list[int]]:
    """The postcode if there is a look-up; otherwise the column that has the population's areas."""
    if named := [j for j in top.having("area") if j in top.said]:
        for j in named if not known.area else ():
            _refuse_private(top, j, "area", False)
        return {"area": named}
    postcodes = postcode_columns(top)
    if rules.postcodes and postcodes:
        return {"postcode": _one(top, "postcode", _best(top, postcodes, residence_rank))}
    if known.any_table and not known.area:
        return {}
    places = top.having("area")
    if known.area:
        free = [j for j in range(len(top.headers)) if j not in top.roles and j not in top.said]
        coded = [j for j in free if top.mostly(j, lambda cell: len(cell) > 2)]
        scores = {j: known.finest(top.cells[j]) for j in [*places, *coded, *postcodes]}
        fitting = [j for j in scores if scores[j] > (0 if j in places else 0.5)]
        fitting = _best(
            top, [j for j in fitting if 2 * scores[j] >= max(scores.values())], residence_rank
        )
        fitting = [j for j in fitting if scores[j] > 0.93 * max(scores[k] for k in fitting)]
        found = {tuple(map(known.area, top.cells[j])): j for j in reversed(fitting)}
        places = sorted(found.values()) or ([] if postcodes else places)
    if places:
        return {"area": _one(top, "area", _best(top, places, residence_rank))}
    if postcodes:
        name = top.called(postcodes[0])
        raise InputError(
            f'{top.sheet.where} has postcodes in "{name}". Give --crosswalk a table of postcodes '
            f'and their areas, or count without them with --columns "{name}=skip".'
        )
    if len(known.labels.get("area", ())) > 1:
        raise InputError(
            f"No column of {top.sheet.where} holds the areas of the population. Name it, as in "
            '--columns "NAME=area" or "NAME=postcode".'
        )
    return {}


def _cause_column(top: Top) -> list[int]:
    """The column of ICD-10 codes. One of other labels is used only if the user names it."""
    for j in (j for j in top.having(CAUSE) if j in top.said):
        if not top.mostly(j, leading_code):
            _refuse_private(top, j, CAUSE, len(top.cells[j]) > 20)
        return _one(top, CAUSE)
    coded = [j for j in top.having(CAUSE) if top.mostly(j, leading_code)]
    best = _best(top, coded, cause_rank)
    same = {tuple(map(leading_code, top.cells[j])): j for j in reversed(best)}
    plain = [j for j in same.values() if fold(top.headers[j]) == CAUSE]
    return _one(top, CAUSE, plain or sorted(same.values()))


def leading_code(label: str) -> str | None:
    """The ICD-10 code that a cell is, or that stands before its title.

    >>> leading_code("i219"), leading_code("C34 Lung cancer"), leading_code("C34 C50")
    ('I21.9', 'C34', None)
    """
    first, *rest = label.lstrip("*").replace(":", " ").split() or [""]
    if POSTCODE.fullmatch(label) or is_day(label):
        return None
    return spelled(label) or (None if any(map(spelled, rest)) else spelled(first))


def _record_column(top: Top) -> list[int]:
    """The number of the record, or else of the person."""
    people = [j for j in top.having(PERSON) if is_personal_number(top.headers[j])]
    found = [j for j in [*top.having("record"), *people] if any(top.cells[j])]
    for j in found:
        filled = [cell for cell in top.cells[j] if cell]
        if j in top.said or len(set(filled)) > 0.45 * len(filled):
            return [j]
    for name in (top.called(j) for j in found):
        raise InputError(
            f'In {top.sheet.where}, "{name}" repeats in most of the first rows. If those that '
            f'share it are one death, give --columns "{name}=record"; if not, give "{name}=skip".'
        )
    return []


def _other_keys(top: Top, known: Known) -> dict[str, int]:
    """The columns that the user has named, and those that are keys of the population too."""
    ours = {fold(key): key for key in known.labels if key not in ("area", "name", *known.places)}
    free = {j: h for j, h in enumerate(top.headers) if j not in top.roles and j not in top.said}
    keys = {ours[fold(header)]: j for j, header in free.items() if fold(header) in ours}
    for j, name in top.said.items():
        if role_of(name) or name in (SKIP, DEATHS, "from", "to", "weight", "exposure"):
            continue
        _refuse_private(top, j, name, name not in known.labels)
        keys[name] = j
    return keys


def _refuse_private(top: Top, j: int, name: str, if_unique: bool) -> None:
    """Refuse to keep the labels of a column that could identify a person."""
    is_named = role_of(top.headers[j]) in (PERSON, "record") or fold(top.headers[j]) == "name"
    if is_named or (j in top.dates and name != "area") or (if_unique and top.is_unique(j)):
        raise InputError(
            f'"{top.called(j)}" of {top.sheet.where} could identify a person, so it cannot be '
            f'kept as "{name}". Leave it out of --columns.'
        )
