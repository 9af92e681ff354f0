"""What a header, a title or a name says about the numbers that it stands over."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

from distmort.data.ages import band_behind_date, read_age
from distmort.data.readers import words
from distmort.data.readers.grid import Row, as_text
from distmort.data.readers.words import fold

Facts: TypeAlias = dict[str, str]
"""Labels by key: "measure", "sex", "year", "age", or any other."""

REST = "rest"
OPTIONAL = "@"
"""Marks a key that is dropped unless it tells tables apart."""

NOTE = re.compile(
    r"(?i)(sources?|notes?|footnotes?|quelle|kilde|fuente|copyright|crown copyright)\b|[#©*†]|"
    r"[\[(]?\d[\]).]?\s+\D.{30}"
)
_KEYS = {
    "age": r"(c |single |five year |\d+ year |lower |start )?(ages?|alter|alder|edad|eta|leeftijd|"
    r"idade|wiek|ika|year of age)( ?(groups?|bands?|grp|gp|gr|g|class|range|cat|category|code|name|"
    r"label|start|lower|low|lo|min|from|years?|yrs|in years|at death|last birthday|interval|\d+))*|"
    r"alters(gruppen?|jahre?|klasse)|aldersgruppe|(groupe|classe|tranche) d ages?|grupo de edad",
    "sex": r"(c )?(sex|gender|sexe|geschlecht|kon|kjonn|sexo|sesso|geslacht|sukupuoli|plec)"
    r"( ?(code|name|label|id))?",
    "year": r"(mid|reg|registration|calendar|reference|ref|death|data)? ?(years?|yr)"
    r"( (of \w+(?<!birth)(?<!age)|code|name|id))?|jahr|annee|ar|aar|ano|anno|jaar|vuosi|rok",
    "time": r"date( name| code)?|time( ?period)?|period[eo]?|tid|zeit|stichtag|ref date",
}
_FILLER = re.compile(
    r"(?i)\b(numbers?|no|of|counts?|size|estimates?|estimated|mid|resident|usual|registered|"
    r"observed|registrations?|to risk|annual|average|mean|in|thousands|000s|n|value|sex)\b"
)
_SEX_AND_AGE = re.compile(
    r"(?i)([mfp])[ .]?([<\d].*|aged? .*|under.*|total|all.*)|(.*[\d+]) ?([mf])"
)


def key_named(header: str) -> str | None:
    """ "age", "sex", "year" or "time", if that is what a header calls its column."""
    text = fold(re.sub(r"\(.*?\)|\[.*?\]", " ", header))
    return next((key for key, names in _KEYS.items() if re.fullmatch(names, text)), None)


def age_label(text: str) -> str | None:
    """An age label without the code that may precede it; "total" or "unknown"; or else None.

    >>> age_label("99- 99 years and over"), age_label("TOT Age, total"), age_label("Leeds")
    ('99 years and over', 'total', None)
    """
    if words.is_total(text):
        return words.TOTAL
    if words.is_unknown(text):
        return words.UNKNOWN
    if read_age(text) or fold(text) == "y open":
        return text
    rest = re.sub(r"^\S+ +(?:[-:] +)?", "", text)
    return rest if read_age(rest) and not rest.isdecimal() and text[0].isdigit() else None


@lru_cache(maxsize=1 << 12)
def _header_facts(text: str) -> tuple[tuple[str, str], ...]:
    facts: Facts = {}
    if measure := words.measure_of(text):
        facts["measure"] = measure
    kept = []
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[^\W\d]{2})(?=\d)|(?<=[^\W\d])\.(?=\w)", " ", text)
    for word in re.split(r"[\s_,;:/|]+", re.sub(r"\(\d\)|\[.*?\]|[()]", " ", text)):
        if sex := words.SEX_WORDS.get(fold(word)):
            facts["sex"] = sex if facts.get("sex", words.BOTH) == words.BOTH else facts["sex"]
        elif not words.MEASURE_WORDS.fullmatch(fold(word)):
            kept.append(word)
    rest = " ".join(kept).strip(" -")
    if years := words.YEAR.findall(rest):
        single = len(years) == 1 and not re.search(r"\d{4}[-–]\d\d(?![-\d])", rest)
        facts["year"] = years[0] if single else re.sub(r"^\D+|\D+$", "", rest)
        rest = "" if words.year_of(rest) or not single else words.YEAR.sub("", rest)
    if facts or not age_label(rest):
        rest = " ".join(_FILLER.sub(" ", rest).split()).strip(" -")
    if re.fullmatch(r"(?i)person.?years|at risk|years|[xy]|", rest) and facts:
        return tuple(facts.items())
    if "sex" not in facts and (match := _SEX_AND_AGE.fullmatch(rest)):
        letter, age = match[1] or match[4], match[2] or match[3]
        if age_label(age):
            facts["sex"], rest = words.SEX_LETTERS[letter.lower()], age
    if re.fullmatch(r"(?i)[mf]", rest) and "sex" not in facts:
        facts["sex"] = words.SEX_LETTERS[rest.lower()]
    elif age := age_label(re.sub(r"^X(?=\d)", "", rest)):
        facts["age"] = age
    elif rest:
        facts[REST] = rest
    return tuple(facts.items())


def header_facts(text: str) -> Facts:
    """What one header cell says. Words that mean nothing to us are kept under `REST`.

    >>> header_facts("Males 01 to 04"), header_facts("F90")
    ({'sex': 'male', 'age': '01 to 04'}, {'sex': 'female', 'age': '90'})
    >>> header_facts("deaths_2019")
    {'measure': 'deaths', 'year': '2019'}
    """
    if read_age(text):
        return {"age": text}
    if year := words.year_of(text):
        is_date = band_behind_date(text) and not re.search(r"\b0?1\W+0?1\b|\b(31|30)\b", text)
        return {"age": text} if is_date else {"year": str(year)}
    return {"age": text} if band_behind_date(text) else dict(_header_facts(text))


def name_facts(name: str) -> Facts:
    """What the name of a sheet or a file says.

    >>> name_facts("ons_population_2014_females.csv")
    {'measure': 'exposure', 'sex': 'female', 'year': '2014'}
    """
    stem = re.sub(r"(\.[a-z]\w{1,6})+$", "", name)
    stem = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d]{3})(?=\d)", " ", stem)
    facts = _prose_facts(stem)
    letters = {word for word in fold(stem).split() if word in ("m", "f")}
    if "sex" not in facts and len(letters) == 1:
        facts["sex"] = words.SEX_LETTERS[letters.pop()]
    return facts


def title_facts(lines: Sequence[Row]) -> Facts:
    """What the lines above a table say. A line such as "Sex: Males" or "Males" outranks prose."""
    prose: Facts = {}
    stated: Facts = {}
    for line in lines:
        cells = [as_text(cell) for cell in line if cell != ""]
        text = " ".join(cells)
        if NOTE.match(text) and not text.startswith("#"):
            continue
        if pair := stated_pair(cells):
            stated |= _stated_facts(*pair)
            continue
        facts = header_facts(text)
        if (facts and REST not in facts and not text.isdigit()) or set(facts) == {"year"}:
            stated |= {"sex": words.BOTH} if facts == {"age": words.TOTAL} else facts
        else:
            prose = _prose_facts(text) | prose
            if len(cells) == 1 and len(text) <= 60 and not key_named(text):
                stated[OPTIONAL + "heading"] = facts.get(REST, text)
        if words.THOUSANDS.search(fold(text)):
            stated["scale"] = "1000"
    return prose | stated


def stated_pair(cells: Sequence[str]) -> tuple[str, str] | None:
    """The name and value of a line such as `Date :,2011`, given its filled cells."""
    if len(cells) == 2 and cells[0].endswith(":"):
        return cells[0].rstrip(" :"), cells[1]
    if len(cells) == 2 and key_named(cells[0]) and not key_named(cells[1]):
        facts = header_facts(cells[1])
        if REST not in facts and {"time": "year"}.get(k := str(key_named(cells[0])), k) in facts:
            return cells[0], cells[1]
    if len(cells) == 1 and (
        match := re.fullmatch(r"([^\W\d][^\d:]{1,24}?) *: +(.{1,40})", cells[0])
    ):
        is_title = not (key_named(match[1]) or words.is_place(match[1]) or "unit" in fold(match[1]))
        return None if is_title else (match[1], match[2])
    return None


def _stated_facts(name: str, value: str) -> Facts:
    key = key_named(name)
    if key in ("year", "time"):
        years = words.years_in(value)
        return {"year": str(years.pop()) if len(years) == 1 else value}
    if key:
        return {key: value}
    if fold(name) in ("unit", "units", "population"):
        facts = {"scale": "1000"} if words.THOUSANDS.search(fold(value)) else {}
        measure = words.measure_of(value)
        return facts | ({"measure": measure} if measure else {})
    if words.is_place(name):
        return {OPTIONAL + "heading": value}
    return {} if words.years_in(value) else {OPTIONAL + name: value}


def _prose_facts(text: str) -> Facts:
    """A fact is "" where the text names several, so that no lesser source supplies one."""
    facts: Facts = {}
    if measure := words.measure_of(text):
        facts["measure"] = measure
    sexes = {words.SEX_WORDS.get(word) for word in fold(text).split() if word != "man"} - {None}
    if len(sexes) > 1:
        sexes.discard(words.BOTH)
    if sexes and (sexes != {words.BOTH} or len(text) < 30):
        facts["sex"] = str(sexes.pop()) if len(sexes) == 1 else ""
    if years := words.years_in(text):
        facts["year"] = str(years.pop()) if len(years) == 1 else ""
    return facts
