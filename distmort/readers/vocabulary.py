"""The words that publishers use for years, totals, measures and places."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from distmort.core.sexes import BOTH, SEX_LETTERS, SEX_WORDS

TOTAL, UNKNOWN = "total", "unknown"
DEATHS, EXPOSURE, OTHER = "deaths", "exposure", "other"
"""What a number measures. `OTHER` is a rate, a share or anything else that is not a count."""
NOUNS = {DEATHS: "deaths", EXPOSURE: "population", OTHER: "rates or shares"}


def word_set(text: str) -> frozenset[str]:
    """The words of a text."""
    return frozenset(text.split())


SEX_LETTER = re.compile(r"(?i)(?<![^\W\d_])[mhfwkv](?![^\W\d_])")

_TOTAL = re.compile(
    r"(age |grand |sub ?)?(totals?|tot|totale?|totalt|totaal|insgesamt|gesamt|zusammen|i alt|sum|"
    r"ensemble|overall|yhteensa|ogolem|celkem|osszesen|spolu|skupaj|ukupno|kokku|razem|samtliga|"
    r"toplam|всего|総数|合計|合计|age all)"
    r"( [a-z]+){0,3}|alle?|tous( ages)?|todas las edades|"
    r"all (ages?|areas?|causes?|persons|people|sexes|categories|groups|years|regions|districts|"
    r"deaths|deciles|quintiles|usual residents)\b.*"
)
_MAY_BE_TOTAL = re.compile(
    r"(?i)\W*(age|al|to|su|gra|ins|ges|zus|i alt|ens|ove|yh|og|cel|[oö]ss|spo|sku|uku|kok|raz|sam|"
    r"_T|вс|総|合)"
).match
_UNKNOWN = re.compile(
    r"([a-z]+ ){0,2}(unk|unknown|not (stated|known|specified|recorded|reported)|unspecified|ns|"
    r"undetermined|unbekannte?[ns]?|ohne angabe|inconnue?|uoplyst|uoppgitt|okand|onbekend|"
    r"tuntematon|bilinmeyen|no consta|ign|ignorad[oa]|ignot[oa]|desconocid[oa]|"
    r"sin (dato|especificar)|(возраст )?неизвест\w+|не указан\w*|不詳|"
    r"(no|non|nao) (especificad|indica[dt]|informad|declar|precis)[a-z]+)( [a-z]+)?"
)
_DEATHS = (
    r"(?:n|num|no|tot)?deaths?(?:count)?|dths?|died|deces|dode|doda|dodsfald|gestorbene|todesfalle|"
    r"sterbefalle|sterbefaelle|defunciones|muertes|obitos|decessi|morti|overledenen|zgony"
)
_EXPOSURE = (
    r"populations?|pop(?:n|s|size|count|est)?|exposures?|exposed|expos?|person ?years|pyrs?|py|"
    r"residents|inhabitants|bevolkerung|bevoelkerung|einwohner|befolkning|folketal|folkmangd|"
    r"poblacion|populacao|popolazione|bevolking|ludnosc|mye\d?|at risk"
)
MEASURE_WORDS = re.compile(rf"(?<![a-z])(?:({_DEATHS})|({_EXPOSURE}))(?![a-z])")
_OTHER = re.compile(
    r"\b(rates?|ratios?|percent\w*|pct|proportion|share|per ?\d+k?|expectancy|expected|"
    r"per (cent|thousand|hundred|million|mille|capita)|deathrates?|"
    r"taux|tasas?|taxas?|tasso|"
    r"median|mean age|average age|density|probability|e?asr|asmr|smr|dsr|lower|upper|lcl|ucl|ci|se|"
    r"births)\b(?! (layer|tier|super))|^(n ?)?[mqalte] ?x\b|^(sd|std|variance|width|log \w+|e ?0)$"
)
_EDITION = re.compile(
    r"\b(lsoas?|msoas?|oas?|lads?|wards?|nuts|imd|esp|code|name|icd|table) ?\d{4}"
)
_NOT_A_YEAR = re.compile(
    r"(?<!mid )\d{4} (based|lsoa|msoa|super|output|bound|ward|geog|edition|european|standard)\w*|"
    r"\b(released?|published|modified|updated|revised|copyright|extracted|accessed|downloaded|"
    r"exported|stand|"
    r"retrieved|generated|created|produced|nomis|protocol|as of (?!1 jan|31 dec|30 jun))\b.*"
)
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\b\d\d?([./]\d\d?[./]|\.? [A-Za-z]{3,9} )\d{4}")
STOCK_DAY = re.compile(r"(?i)\b0?1\W+(0?[17]\b|jan|jul)|\b07-01|\b3[01]\b")
"""Part of a date on which populations are counted: the turn or the middle of the year."""
YEAR = re.compile(r"(?<!\d)(1[7-9]\d\d|20\d\d|2100)(?!\d)")
_YEAR_LABEL = re.compile(
    r"(?:(?:mid|year|yr|[xy]|cy)[-_ ]?|\d\d?[-./ ]+(?:\d\d?|[a-z]+)[-./ ]+|[a-z]+ \d\d?,? |"
    r"\d\d?(?:er|°|\.)? (?:de )?[a-z]+ (?:de )?)?"
    r"(\d{4})(?:\.0+| ?\(?[pre]\)?|\*+|([-/])\d\d\2\d\d(?:[ t]00:00.*)?|"
    r" ?\d\)| ?\[.*\]| provisional|jj00)?"
)
PART_OF_YEAR = re.compile(
    r"(?i)(19|20)\d\d[-_ ]?[hkmqtuvw]\d\d?|[hkmqtw]\d\d?[-_/ ](19|20)\d\d|(19|20)\d\d-(0\d|1[0-2])"
)
"""A label such as 2023Q2 or 2020-01."""
YEARS_ONWARD = re.compile(
    r"(?i)\b(since|seit|depuis|desde|sedan|siden|sinds) \d{4}\b|\b\d{4}( ?\+|-\)| onwards?)"
)
"""A run of years that is named by its first."""
THOUSANDS = re.compile(
    r"(?i)['’]000s?\b|(?<![^\W_])(thousands|in[ _]1[ ,.]?000s?|(?<!\d[ ,.])000s|[x×] ?1[ ,.]?000|"
    r"milliers|tausend)(?![^\W_])"
)

_PLACES = word_set(
    "area areas geo geography geographic geocode geoid geog mnemonic gss lsoa msoa oa la lad ltla "
    "utla ua ward wd authority district county region rgn municipality commune kommune kommun "
    "gemeinde kreis nuts lau fips tract zone datazone dz province state country ctry location ags "
    "council borough constituency postcode zip canton departement arrondissement municipio comune "
    "dguid gemeente provincia omrade sa soa locality town city comuna departamento distrito "
    "regione regio entidad bundesland landkreis bezirk fylke kunta powiat gmina concelho "
    "prefecture adm lga barri barrio bairro districte"
)
_CODE_WORDS = ("code", "name", "id", "cd", "nm", "ons")
_NOT_PLACES = word_set(
    "type typecode class classification birth death decile quintile rank score index size km sq "
    "shape st length hectares group sortorder urban rural marital level"
)


@lru_cache(maxsize=1 << 12)
def fold(text: str) -> str:
    """Text without case, accents or punctuation.

    >>> fold(" Décès_2019 ")
    'deces 2019'
    """
    text = text.casefold()
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate({230: "ae", 248: "o", 322: "l"}))
        text = "".join(c for c in text if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", text))


def is_total(label: str) -> bool:
    """Whether a label says "all" or "total". All Saints is a place."""
    return bool(_MAY_BE_TOTAL(label) and (label == "_T" or _TOTAL.fullmatch(fold(label))))


def total_of(label: str) -> str:
    """What a label says that it is the total over, if it is written as "Age - total".

    >>> total_of("Alter - Total"), total_of("Total"), total_of("Stoke - North")
    ('Alter', '', '')
    """
    *name, last = re.split(r" [-–] |[,:] ", label)
    return name[0] if len(name) == 1 and is_total(last) else ""


def totals_among(labels: Iterable[str]) -> list[str]:
    """The distinct labels that say "all" or "total"."""
    return [label for label in dict.fromkeys(labels) if _MAY_BE_TOTAL(label) and is_total(label)]


def is_unknown(label: str) -> bool:
    """Whether a label says that the age was not recorded."""
    return label == "_U" or bool(_UNKNOWN.fullmatch(fold(label)))


def sex_of(label: str) -> str | None:
    """The sex that a publisher's label names: "male", "female" or "both".

    >>> sex_of("K Women"), sex_of("1 - Males"), sex_of("Total"), sex_of("1")
    ('female', 'male', 'both', None)
    """
    text = fold(label)
    found = {SEX_WORDS[word] for word in (text, *text.split()) if word in SEX_WORDS}
    if len(found) > 1:
        found.discard(BOTH)
    if found:
        return found.pop() if len(found) == 1 else BOTH
    return BOTH if is_total(label) else SEX_LETTERS.get(text)


def year_of(label: str) -> int | None:
    """The single year that a label names.

    >>> year_of("Mid-2019"), year_of("31.12.2019"), year_of("2015-2019")
    (2019, 2019, None)
    """
    match = _YEAR_LABEL.fullmatch(label.casefold())
    return int(match[1]) if match and YEAR.fullmatch(match[1]) else None


def years_in(prose: str) -> set[int]:
    """The years that a title may be about: not those of boundaries or of publication.

    >>> years_in("Mid-2024 LSOA 2021, released 7 May 2025"), len(years_in("Deaths 2015-19"))
    ({2024}, 2)
    """
    prose = re.sub(r"\(\d{4}\)(?=.)|©.*", " ", prose)
    prose = _DATE.sub(lambda date: date[0] if STOCK_DAY.search(date[0]) else " ", prose)
    prose = re.sub(r"(?<!\d)(\d\d)(\d\d)[-–/](\d\d)(?![-/\d])", r"\1\2 to \1\3", prose)
    prose = _NOT_A_YEAR.sub(" ", _EDITION.sub(" ", fold(prose)))
    return set(map(int, YEAR.findall(prose)))


def measure_of(text: str) -> str | None:
    """What a header or title says that the numbers are, if it names one thing.

    >>> measure_of("pop_size"), measure_of("Death rates"), measure_of("Deaths and population")
    ('exposure', 'other', None)
    """
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-zA-Z])", " ", text)
    words = fold(re.sub(r"[%‰]|/ ?100?[ ,.]?(000|k)", " percent ", text))
    named = {DEATHS if found[1] else EXPOSURE for found in MEASURE_WORDS.finditer(words)}
    if _OTHER.search(words):
        return None if named and re.search(r"\b(and|numbers?)\b", words) else OTHER
    if DEATHS in named and "residents" in words and "population" not in words:
        return DEATHS
    return named.pop() if len(named) == 1 else None


def is_place(header: str) -> bool:
    """Whether a header says that its column holds the codes or names of areas.

    >>> is_place("LSOA11CD"), is_place("la_code"), is_place("ICD code"), is_place("Area type")
    (True, True, False, False)
    """
    words = re.sub(r"\d+|(?<=[a-z]{2})(code|name|cd|nm)(?![a-z])", " ", fold(header)).split()
    words = [word[:-1] if word[-1] == "s" and word[:-1] in _PLACES else word for word in words]
    bare = [word for word in words if word not in _CODE_WORDS]
    return bool(words) and not _NOT_PLACES & set(bare) and (not bare or bool(_PLACES & set(bare)))


def is_plain_place(header: str) -> bool:
    """Whether a header is one word for a kind of area, such as "district"."""
    return fold(header) in _PLACES - {"area", "areas", "geo", "geography", "mnemonic"}
