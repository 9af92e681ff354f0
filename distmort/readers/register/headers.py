"""What the headers of a register call its columns."""

import re
from functools import lru_cache

from distmort.readers import vocabulary
from distmort.readers.coded import is_cause
from distmort.readers.layout.facts import key_named
from distmort.readers.vocabulary import fold

DEATH, BIRTH, REGISTRATION = EVENTS = ("death", "birth", "registration")
PERSON = "person"
"""A name, an address or a personal number, which shows that the rows are people."""

_EVENTS = {
    DEATH: "deaths?|died|dth|occurr?ence|obito|defuncion|def|fallecimiento|ocurr?|deces|dec|morte|"
    "decesso|sterbe|tode?s?|dods?|overlijdens?|zgonu|kuolin",
    BIRTH: "birth|born|brth|nasc(imento|ita)?|nac(im|imiento)?|nais(s|sance)?|geburts?|geboren|"
    "geb|geboorte|fodsels?|fodelse|urodzenia|syntyma",
    REGISTRATION: "(death)?(reg(is)?|registration|registered|registro|inscripcion|enregistrement)",
}
_PARTS = {
    "date": "date(time)?|dt|dat|datum|dato|data|fecha|do|on|aika",
    "year": "year|yr|yo|ano|anio|anno|annee|a|jahr|jaar|aar|ar",
    "month": "month|mon|mth|mes|mois|m|monat|maand",
    "day": "day|dia|jour|j|tag|dag",
}
_JOINT = "(of|de|do|da|di|del|van)?"
_OTHERS = {
    "date_of_death": r"dod|date|dato|datum|fecha|data",
    "date_of_birth": r"dob|birthday",
    "date_of_registration": r"dor",
    "month": r"month|mes|mois|monat|maand",
    "day": r"day|dia|jour|tag|dag",
    "age_unit": r"agec?(units?|type)|unitofage|edadtipo|(tipo|unidad|cod)(de)?edad|glosaedadtipo",
    "age": r"agec|detailage|ageinyrs|ageatdeath(in)?(years|yrs)?|deathage|edadcant|idadeanos",
    "record": r"(death|record|rec|registration|reg|entry|cert(ificate)?|case|serial|row|unique|"
    r"ledr|ref(erence)?)(id|no|nr|num|number|ref|key)|id|record|ref|serial|uid|uuid|numerodo|"
    r"contador|lopnr|lfdnr|folio",
    PERSON: r"(deceased)?((sur|fore|first|last|given|family|full|maiden)names?\d?|nhs(no|number))|"
    r"(person|patient)(id|no|number|name)|nameofdeceased|deceased(name)?|address(line)?\d?|ssn|"
    r"chi(no|number)|cpr(nr)?|pnr|personnummer|pesel|bsn|cpf|curp|prenoms?|nomprenom|"
    r"(vor|nach)name|(for|efter|etter)(navn|namn)|apellidos?|cognome",
    "postcode": r".*(post(al)?code|zipcode|codepostal|codigopostal).*|pcd[s2-8]?r?|zip\d?|plz|cep|"
    r"postleitzahl|postn(umme)?r",
}
_OF_NUMBERS = re.compile(r"(person|patient)(id|no|number)|.*nhs.*|chin.*|ssn|cpr.*|pnr|personn.*")
_LOCAL_PLACE = re.compile(r"(cod)?(mun|ent|com|dep|prov?)(res|ocor|ocurr|regis|natu|dom)\w*")
_RESIDENCE = re.compile(r"resid|res\b|usual|home|wohn|bopael|dom\b")
_ELSEWHERE = re.compile(r"occur|ocurr|ocor|regis|birth|natu|death|hospital|ocules|sterbe")
_UNDERLYING = re.compile(r"underl|\bund\b|basica?|bas$|\bucod|main|primary|\bdef\b|grund|diag1$")
_SECONDARY = re.compile(r"second|contrib|mention|multiple|original|immediate|text|desc|name")


@lru_cache(maxsize=1 << 12)
def role_of(header: str) -> str | None:
    """What a header says that its column holds.

    >>> [role_of(header) for header in ("DTOBITO", "Birth date", "reg_year", "Place of death")]
    ['date_of_death', 'date_of_birth', 'year_of_registration', None]
    """
    text = squeezed(header)
    if role := next((r for r, words in _OTHERS.items() if re.fullmatch(words, text)), None):
        return role
    for event, names in _EVENTS.items():
        for part, words in _PARTS.items():
            if re.fullmatch(rf"({words}){_JOINT}({names})|({names})({words})", text):
                return f"{part}_of_{event}"
    if text in ("born", "died", "registered", "birth", "geboren", "gestorben"):
        return f"date_of_{DEATH if text in ('died', 'gestorben') else _event_of(text)}"
    if (key := key_named(header)) in ("age", "sex", "year"):
        return key
    if is_cause(header) or re.fullmatch(
        r"diag1|fic10und|s?undcod\w*|dodsarsa[gk]|todesursache", text
    ):
        return "cause"
    return "area" if _is_place(header) else None


def squeezed(header: str) -> str:
    """A header without case, spaces, or remarks in brackets."""
    return fold(re.sub(r"\(.*?\)|\[.*?\]", "", header)).replace(" ", "")


def _event_of(text: str) -> str:
    return next(event for event, names in _EVENTS.items() if re.fullmatch(names, text))


def _is_place(header: str) -> bool:
    if fold(header) in ("name", "code"):
        return False
    return vocabulary.is_place(header) or bool(_LOCAL_PLACE.fullmatch(squeezed(header)))


def is_personal_number(header: str) -> bool:
    """Whether a column numbers people, and so may serve as the number of the record."""
    return bool(_OF_NUMBERS.fullmatch(squeezed(header)))


def residence_rank(header: str) -> int:
    """1 for the place of residence, −1 for that of the death or its registration, or else 0."""
    text = fold(header)
    return 1 if _RESIDENCE.search(text) else -1 if _ELSEWHERE.search(text) else 0


def cause_rank(header: str) -> int:
    """1 for the underlying cause, −1 for another mention or a description, or else 0."""
    text = fold(header)
    return -1 if _SECONDARY.search(text) else 1 if _UNDERLYING.search(text) else 0
