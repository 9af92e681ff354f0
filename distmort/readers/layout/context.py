"""The facts, such as a year or a sex, that a table takes from its titles and its file's name."""

import re

from distmort.errors import InputError
from distmort.readers import vocabulary
from distmort.readers.formats.grid import Sheet
from distmort.readers.layout.columns import TableLayout
from distmort.readers.layout.facts import (
    OPTIONAL,
    PERIOD,
    REST,
    SCALE,
    Facts,
    header_facts,
    name_facts,
)
from distmort.readers.obeying import obey
from distmort.readers.options import Reading

POOLED = "pooled"
"""Among the facts if a title or a name has several years, so that no one year may be assumed."""
_OF_BOTH = re.compile(r"(?i)[ _-]+(t|total)$")


def context_of(
    sheet: Sheet, layout: TableLayout, titles: Facts, top: Facts, role: str | None, reading: Reading
) -> Facts:
    """The facts of some rows that no column gives. Text near the rows outranks text farther off.

    They are, in rising order: the file's name, the `titles`, the sheet's name, any heading that
    differs from those at the sheet's `top`, a column of quarters or months, and the option `given`.
    """
    facts = {k: v for name in sheet.file.split("/") for k, v in name_facts(name).items()}
    if role and not sheet.optional:
        facts.pop("measure", None)  # the flag says more than the file's name
    facts |= titles
    if not (titles.get("measure") and re.fullmatch("[A-Z]{2}", sheet.title)):  # SE may be a state
        facts |= {key: label for key, label in name_facts(sheet.title).items() if label}
    facts |= {key: label for key, label in titles.items() if label and label != top.get(key)}
    facts |= _year_of_seasons(layout, facts.get("year"), reading)
    if layout.has("area"):
        facts.pop(OPTIONAL + "heading", None)
    elif sheet.title:
        facts[OPTIONAL + "sheet"] = header_facts(_OF_BOTH.sub("", sheet.title)).get(REST, "")
    facts |= {key.lower(): label for key, label in reading.given.items()}
    if "measure" in reading.given:
        facts["measure"] = vocabulary.measure_of(facts["measure"]) or vocabulary.OTHER
    if role and not facts.get("measure"):
        facts["measure"] = role
    in_columns = {*layout.keys.values(), *layout.headings} - {"measure"}
    in_columns |= {"sex"} if layout.sex_in_age else set()
    if not re.fullmatch(r"[1-9][0-9]*(\.[0-9]+)?|0\.[0-9]*[1-9]", facts.get(SCALE, "1")):
        raise InputError(f'--given "scale={facts[SCALE]}" is no unit. Give one such as 1000.')
    for key, label in reading.given.items():
        if key == SCALE and role == vocabulary.DEATHS and label != "1":
            continue
        if not all(key.lower() in own.keys() | in_columns for own in layout.values.values()):
            obey("given", key)
    if facts.get("year") == "":
        facts[POOLED] = "yes"
    return {key: label for key, label in facts.items() if label and key not in in_columns}


def _year_of_seasons(layout: TableLayout, titled: str | None, reading: Reading) -> Facts:
    """The year of the quarter or month that was chosen; or none, if they belie the `titled` one."""
    only = {vocabulary.fold(name): label for name, label in reading.only.items()}
    for header, years in layout.seasons.items():
        chosen = only.get(vocabulary.fold(header), "")
        if year := PERIOD.fullmatch(chosen) or vocabulary.YEAR.search(chosen):
            return {"year": year[0]}
        if len(years) > 1 or (titled and years != {titled}):
            return {"year": ""}
    return {}
