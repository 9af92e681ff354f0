"""Lists that group ICD-10 codes into causes: the chapters, and the avoidable deaths."""

from typing import NamedTuple

from distmort.core.icd10 import runs_listed
from distmort.core.options import Span
from distmort.core.sexes import FEMALE


class Rule(NamedTuple):
    """One line of a list: a `share` of the deaths with some codes, ages and sex is of a `cause`.

    The codes are those of the `runs`, less those `excluded`. `labels` are causes given by name.
    """

    cause: str
    runs: tuple[range, ...] = ()
    excluded: tuple[range, ...] = ()
    labels: tuple[str, ...] = ()
    share: float = 1.0
    ages: Span = Span(0, None)
    sex: str | None = None


def _runs(codes: str) -> tuple[range, ...]:
    runs = runs_listed(codes)
    assert runs is not None
    return tuple(runs)


CHAPTER_CODES = {
    "infectious": "A00-B99",
    "neoplasms": "C00-D49",
    "blood": "D50-D99",
    "endocrine": "E00-E99",
    "mental": "F00-F99",
    "nervous": "G00-G99",
    "eye": "H00-H59",
    "ear": "H60-H99",
    "circulatory": "I00-I99",
    "respiratory": "J00-J99",
    "digestive": "K00-K99",
    "skin": "L00-L99",
    "musculoskeletal": "M00-M99",
    "genitourinary": "N00-N99",
    "pregnancy": "O00-O99",
    "perinatal": "P00-P99",
    "congenital": "Q00-Q99",
    "ill-defined": "R00-R99",
    "injury": "S00-T99",
    "external": "V00-Y99",
    "health services": "Z00-Z99",
    "special": "U00-U99",
}
"""The WHO's 22 chapters, in order. Each is widened to meet the next, for national editions."""

CHAPTERS = tuple(Rule(name, _runs(codes)) for name, codes in CHAPTER_CODES.items())

_PREVENTABLE = (
    "A00-A09 A35 A36 A80 A37 A39 A40.3 A41.3 A49.2 A50-A60 A63 A64 B01 B05 B06 B15-B19 "
    "B20-B24 B50-B54 G00.0 G00.1 "
    "C00-C14 C15 C16 C22 C33-C34 C45 C43 C67 "
    "D50-D53 "
    "J09-J11 J13-J14 J40-J44 J60-J64 J66-J70 J82 J92 "
    "A33 A34 "
    "Q00 Q01 Q05 "
    "V01-V99 W00-X39 X46-X59 X66-X84 Y16-Y34 X86-Y09 "
    "E24.4 F10 G31.2 G62.1 G72.1 I42.6 K29.2 K70 K85.2 K86.0 Q86.0 R78.0 X45 X65 Y15 K73 "
    "K74.0-K74.2 K74.6 F11-F16 F18-F19 X40-X44 X85 Y10-Y14 X60-X64 "
    "U07.1 U07.2 "
)
_TREATABLE = (
    "A38 A40.0-A40.2 A40.4-A41.2 A41.4-A41.9 A46 L03 A48.1 A49.1 G00.2 G00.3 G00.8 G00.9 G03 "
    "C18-C21 C54 C55 C62 C73 C81 C91.0 C91.1 D10-D36 "
    "E00-E07 E24.0-E24.3 E24.5-E25 E27 "
    "G40 G41 "
    "I00-I09 I26 I80 I82.9 "
    "J00-J06 J30-J39 J12 J15 J16-J18 J20-J22 J45-J47 J80 J81 J85 J86 J90 J93 J94 "
    "K25-K28 K35-K38 K40-K46 K80-K81 K82-K83 K85.0 K85.1 K85.3 K85.8 K85.9 K86.1 K86.2 K86.3 "
    "K86.8 K86.9 "
    "N00-N07 N13 N20-N21 N35 N17-N19 N23 N25 N26-N27 N34.1 N70-N73 N75.0 N75.1 N76.4 N76.6 "
    "N40 "
    "O00-O99 P00-P96 "
    "Q20-Q28 "
    "Y40-Y59 Y60-Y69 Y83-Y84 Y70-Y82 "
)
_HALF_EACH = "A15-A19 B90 J65 C53 E10-E14 I71 I10-I13 I15 I20-I25 I60-I69 I70 I73.9"
_UNDER_75 = Span(0, 74)

AVOIDABLE = (
    Rule("preventable", _runs(_PREVENTABLE), ages=_UNDER_75),
    Rule("preventable", _runs(_HALF_EACH), share=0.5, ages=_UNDER_75),
    Rule("treatable", _runs(_TREATABLE), ages=_UNDER_75),
    Rule("treatable", _runs(_HALF_EACH), share=0.5, ages=_UNDER_75),
    Rule("treatable", _runs("C50"), ages=_UNDER_75, sex=FEMALE),
)
"""The OECD and Eurostat lists of preventable and treatable causes of death, of January 2022."""

LISTS = {"chapters": CHAPTERS, "avoidable": AVOIDABLE}
