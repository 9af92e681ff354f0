"""What a header, a title or a name says about the numbers that it stands over."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

from distmort.core.ages import band_behind_date, read_age
from distmort.core.sexes import BOTH, FEMALE, MALE, SEX_LETTERS, SEX_WORDS
from distmort.readers import vocabulary
from distmort.readers.formats.grid import Row, as_text
from distmort.readers.vocabulary import TOTAL, fold

Facts: TypeAlias = dict[str, str]
"""Labels by key: "measure", "sex", "year", "age", or any other."""

REST = "rest"  # the key for the words of a header that were not understood
SCALE, DEATHS_SCALE = SCALES = "scale", "scale of deaths"
"""The units of the population and of the deaths. A title's are the population's, unless it says."""
OPTIONAL = "@"
"""Marks a key that is dropped unless it tells tables apart."""

NOTE = re.compile(
    r"(?i)(sources?|notes?|footnotes?|quelle|kilde|fuente|copyright|crown copyright)\b|[#©*†`]|"
    r"[\[(]?\d[\]).]?\s+\D.{30}"
)
_KEYS = {
    "age": r"(c |single |five year |\d+ year |lower |start )?(ages?|alter|alder|edad|edat|eta|"
    r"leeftijd|idade|wiek|vek|ika|year of age)( ?(groups?|bands?|grp|gp|gr|g|class|range|cat|"
    r"category|code|name|label|start|lower|low|lo|min|from|years?|yrs|in years|at death|"
    r"last birthday|interval|\d+))*|"
    r"alters(gruppen?|jahre?|klasse)|aldersgruppe|(groupe|classe|tranche) d ages?|grupo de edad",
    "sex": r"(c )?(sex|gender|sexe|geschlecht|kon|kjonn|sexo|sesso|geslacht|sukupuoli|plec)"
    r"( ?(code|name|label|id))?",
    "year": r"(mid|reg|registration|calendar|reference|ref|death|data)? ?(years?|yr)"
    r"( (of \w+(?<!birth)(?<!age)|code|name|id))?|jahr|annee|ar|aar|ano|anio|anno|jaar|vuosi|rok",
    "time": r"date( name| code)?|time( ?period)?|period(e|en|o)?|tid|zeit|stichtag|"
    r"ref(erence)? date",
}
_FILLER = re.compile(
    r"(?i)(?<!\S)(person.?years|(to|at) risk|numbers?|no\.?|of|counts?|size|estimate[sd]?|mid-?|"
    r"resident|usual|registered|observed|registrations?|annual|average|mean|moyenne|in|n|"
    r"value|sex(es|os)?|[xy]|-)(?!\S)"
)
_WORD_JOINTS = re.compile(
    r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[^\W\d]{2})(?=\d)|(?<=[^\W\d])\.(?=\w)|\(\d\)|\[.*?\]|[()_,;:|]|"
    r"(?<=\b[MFPXmfx])(?=[\d<])|(?<=[\d+])(?=[MFmf]\b)"
)
PERIOD = re.compile(r"(?<!\d)((?:19|20)\d\d) ?(?:[-–/]|to) ?((?:19|20)?\d\d)(?![-–/\d])")
_RANDOM = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}|(?=\d*[a-f])[0-9a-f]{10,}|^tmp\w{8}")
_UPPER_AGE = re.compile(r"age ?(end|to|upper|hi|high|max)|(end|to|upper|max) age")
_BAND_AND_YEAR = re.compile(r"\d+-\d+ \d{4}")
_WORLD_BANK = re.compile(r"SP\.POP\.(\d\d)(\d\d|UP)\.(FE|MA|TO)")
_WORLD_BANK_SEXES = {"FE": FEMALE, "MA": MALE, "TO": BOTH}
_BY_AGE = re.compile(r"(?i)\bby\b.*\bage\b")
_ALL_AGES = re.compile(r"(?i)\ball ages?\b")


def key_named(header: str) -> str | None:
    """Which of "age", "sex", "year" and "time" a header calls its column, if any."""
    text = fold(re.sub(r"\(.*?\)|\[.*?\]|^[A-Z_]+: (?=\D+$)", " ", header))
    return next((key for key, names in _KEYS.items() if re.fullmatch(names, text)), None)


def is_upper_age(header: str) -> bool:
    """Whether a header says that its column holds the upper bounds of the age bands."""
    return bool(_UPPER_AGE.fullmatch(fold(header)))


def age_label(text: str) -> str | None:
    """An age label without the code that may precede it; "total" or "unknown"; or else None.

    >>> age_label("99- 99 years and over"), age_label("TOT Age, total"), age_label("Leeds")
    ('99 years and over', 'total', None)
    """
    if vocabulary.is_total(text) or key_named(vocabulary.total_of(text)) == "age":
        return TOTAL
    if vocabulary.is_unknown(text):
        return vocabulary.UNKNOWN
    if read_age(text) or fold(text) in ("y open", "open ended age class"):
        return text
    rest = re.sub(r"^(\d\d_(?=\S+ )|\d\S* +(?:[-:] +)?|\w+: +)", "", text)
    if rest != text and (vocabulary.is_unknown(rest) or vocabulary.is_total(rest)):
        return TOTAL if vocabulary.is_total(rest) else vocabulary.UNKNOWN
    return rest if read_age(rest) and not rest.isdecimal() else None


def header_facts(text: str) -> Facts:
    """What one header cell says. Words that mean nothing to us are kept under `REST`.

    A total is put down as one of ages, unless the cell has an age too.

    >>> header_facts("Males 01 to 04"), header_facts("F90")
    ({'sex': 'male', 'age': '01 to 04'}, {'sex': 'female', 'age': '90'})
    >>> header_facts("deaths_2019"), header_facts("Total <1")
    ({'measure': 'deaths', 'year': '2019'}, {'sex': 'both', 'age': '<1'})
    """
    return dict(_header_facts(text))


@lru_cache(maxsize=1 << 12)
def _header_facts(text: str) -> Facts:
    if read_age(text) or (band_behind_date(text) and not vocabulary.STOCK_DAY.search(text)):
        return {"age": text}
    if series := _WORLD_BANK.fullmatch(text):
        band = f"{series[1]}+" if series[2] == "UP" else f"{series[1]}-{series[2]}"
        return {"measure": vocabulary.EXPOSURE, "age": band, "sex": _WORLD_BANK_SEXES[series[3]]}
    if (year := vocabulary.year_of(text)) and not _BAND_AND_YEAR.fullmatch(text):
        return {"year": str(year)}
    facts: Facts = {"measure": measure} if (measure := vocabulary.measure_of(text)) else {}
    if period := PERIOD.search(text):
        facts["year"], text = period[0], text.replace(period[0], " ")
    text = re.sub(r"(?i)person.?years", " ", vocabulary.THOUSANDS.sub(" ", text))
    text, totals = _ALL_AGES.subn(" ", _WORD_JOINTS.sub(" ", text))
    rest = " ".join(word for word in text.split() if not _take_word(word, facts))
    rest, more = re.subn(r"(?i)^(total|all|t)\b(?= *$| *[\d<y]| under| age)", "", rest)
    plain = " ".join(_FILLER.sub(" ", rest).split())
    age = age_label(rest.strip()) or age_label(plain)
    if totals + more + bool(age) > 1:
        facts.setdefault("sex", BOTH)
    if age or totals or more:
        facts["age"] = age or TOTAL
    return facts | ({REST: plain} if plain and not age else {})


def age_and_sex(label: str) -> tuple[str, str] | None:
    """The age and the sex of a label that says nothing else, but perhaps what is counted.

    >>> age_and_sex("Population ages 00-04, female"), age_and_sex("Population, total")
    (('ages 00-04', 'female'), ('total', 'both'))
    """
    facts = header_facts(re.sub(r"(?i)(?<=\w), total$", " persons", label))
    if not facts or facts.keys() - {"age", "sex", "measure"} or vocabulary.OTHER in facts.values():
        return None
    return facts.get("age", TOTAL), facts.get("sex", BOTH)


def _take_word(word: str, facts: Facts) -> bool:
    """Add a word to `facts` if it is a sex or a year. Say whether it was one, or a measure."""
    text = fold(word)
    if sex := SEX_WORDS.get(text) or {"m": MALE, "f": FEMALE}.get(text):
        if facts.get("sex", BOTH) == BOTH:
            facts["sex"] = sex
        elif sex not in (facts["sex"], BOTH):
            facts["sex"] = BOTH
    elif "year" not in facts and (year := vocabulary.year_of(word)):
        facts["year"] = str(year)
    else:
        return bool(vocabulary.MEASURE_WORDS.fullmatch(text))
    return True


def name_facts(name: str) -> Facts:
    """What the name of a sheet or a file says.

    >>> name_facts("ons_population_2014_females.csv")
    {'measure': 'exposure', 'sex': 'female', 'year': '2014'}
    """
    stem = _RANDOM.sub("", re.sub(r"(\.[a-z]\w{1,6})+$", "", name))
    stem = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d]{3})(?=\d)", " ", stem)
    facts = _prose_facts(stem)
    letters = {word for word in fold(stem).split() if word in ("m", "f")}
    if "sex" not in facts and len(letters) == 1 and (len(stem) > 1 or stem == name):
        facts["sex"] = SEX_LETTERS[letters.pop()]
    return facts


def title_facts(lines: Sequence[Row], by_age: bool = False) -> Facts:
    """What the lines above a table say. A line such as "Sex: Males" or "Males" outranks prose.

    A bare "Total" is of the sexes, unless the table's headings are `by_age`.
    """
    prose: Facts = {}
    stated: Facts = {}
    has_title = False  # the first line to speak of ages outranks "Population Division" above it
    for line in lines:
        cells = [as_text(cell) for cell in line if cell != ""]
        text = " ".join(cells).lstrip("# ")
        if NOTE.match(text):
            continue
        if pair := stated_pair(cells):
            stated |= _stated_facts(*pair)
            continue
        facts = header_facts(text)
        if facts and REST not in facts and not (text.isdecimal() and "age" in facts):
            if facts.get("age") == TOTAL and "age" not in fold(text) and not by_age:
                del facts["age"]
                facts.setdefault("sex", BOTH)
            stated |= facts
        else:
            said = _prose_facts(text)
            if "measure" in said and not has_title and _BY_AGE.search(text):
                prose["measure"], has_title = said["measure"], True
            prose = said | prose
            if len(cells) == 1 and len(text) <= 60 and not key_named(text):
                stated[OPTIONAL + "heading"] = facts.get(REST, text)
        if vocabulary.THOUSANDS.search(text):
            stated[DEATHS_SCALE if facts.get("measure") == vocabulary.DEATHS else SCALE] = "1000"
    return prose | stated


def stated_pair(cells: Sequence[str]) -> tuple[str, str] | None:
    """The name and value of a line such as `Date :,2011`, given its filled cells."""
    if len(cells) == 2 and cells[0].endswith(":"):
        return cells[0].rstrip(" :"), cells[1]
    if len(cells) == 2 and (key := key_named(cells[0])) and not key_named(cells[1]):
        is_pair = header_facts(cells[1]).keys() == {"year" if key == "time" else key} - {"age"}
        return (cells[0], cells[1]) if is_pair and header_facts(cells[1]) else None
    if len(cells) == 1 and (line := re.fullmatch(r"(\D{2,25}?) *: +(.{1,40})", cells[0])):
        is_key = key_named(line[1]) or vocabulary.is_place(line[1]) or "unit" in fold(line[1])
        return (line[1], line[2]) if is_key else None
    return None


def _stated_facts(name: str, value: str) -> Facts:
    key = key_named(name)
    if key in ("year", "time"):
        years = vocabulary.years_in(value)
        return {"year": str(years.pop()) if len(years) == 1 else value} if years else {}
    if key:
        return {key: value}
    if fold(name) in ("unit", "units", "population"):
        facts = {SCALE: "1000"} if vocabulary.THOUSANDS.search(value) else {}
        measure = vocabulary.measure_of(value)
        return facts | ({"measure": measure} if measure else {})
    if vocabulary.is_place(name):
        return {OPTIONAL + "heading": value}
    return {} if vocabulary.YEAR.search(value) else {OPTIONAL + name: value}


def _prose_facts(text: str) -> Facts:
    """The facts in a sentence. One with several values is "", so that nothing else supplies it."""
    facts: Facts = {"measure": measure} if (measure := vocabulary.measure_of(text)) else {}
    said = [word for word in fold(text).split() if word != "man"]  # as in the Isle of Man
    sexes = {SEX_WORDS[word] for word in said if word in SEX_WORDS}
    if len(sexes) > 1 or len(text) > 30:
        sexes.discard(BOTH)
    if sexes:
        facts["sex"] = sexes.pop() if len(sexes) == 1 else ""
    if years := vocabulary.years_in(text):
        is_one = len(years) == 1 and not vocabulary.YEARS_ONWARD.search(text)
        facts["year"] = str(years.pop()) if is_one else ""
    return facts
