"""The chapter of `rates`."""

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import OVERALL, Chapter, Readings, grid
from distmort.report.formatting import ASMR, Measure, capital, joined, noun, number, plural, some
from distmort.report.keys import Keys, count
from distmort.report.result import Section

DEATHS = Measure("deaths", "deaths", digits=0)
SMR = Measure("smr", "deaths per 100 expected (SMR)", digits=0)
_CRUDE = Measure("crude", "crude death rate", ASMR.unit, 0)
_ADSMR = Measure("adsmr", "adjusted rate (ADSMR)", ASMR.unit, 0)


def rates(section: Section) -> Chapter | None:
    """Standardised rates, or SMRs where no group has a standardised rate."""
    if not section.has("rates"):
        return None
    table = section.table("rates")
    keys = Keys.of(table, "deaths")
    by_smr = table["asmr"].isna().all() and table["smr"].notna().any()
    measure = (
        Measure("smr", "standardised mortality ratio", "per 100 expected", 0) if by_smr else ASMR
    )
    comparison = Comparison(section, table, keys, measure, high_is_good=False)
    chapter = comparison.chapter(f"Death rates{phrases.by(keys.groups)}")
    last = comparison.last
    if count(last, keys.groups) > 1:
        said = (_against_expected(comparison), _adjusted(comparison))
        chapter.details += [text for text in said if text]
    is_own = not (section.options.get("reference") or section.options.get("reference_years"))
    against = OVERALL if is_own else "the reference"
    chapter.readings = [
        *([] if by_smr else chapter.readings),
        Readings(table, keys.all, SMR, reference=100, reference_name=against),
        Readings(last, keys.all, DEATHS, mapped=False),
    ]
    shown = section.result.atlas.named(last, keys.groups)
    measures = [DEATHS, _CRUDE, ASMR, SMR, _ADSMR]
    chapter.grids.append(grid("Death rates in figures", shown, keys.all, measures))
    return chapter


def clearly_apart(rows: pd.DataFrame, column: str) -> tuple[int, int]:
    """The numbers of ratios whose limits are wholly above 100, and wholly below."""
    return int((rows[f"{column}_lower"] > 100).sum()), int((rows[f"{column}_upper"] < 100).sum())


def _against_expected(comparison: Comparison) -> str:
    def say(rows: pd.DataFrame) -> str:
        above, below = map(some, clearly_apart(rows, "smr"))
        among = f"{above} of {number(len(rows))} {comparison.units}"
        return f"was clearly above that expected in {among}, and clearly below in {below}"

    if (rows := comparison.compared.dropna(subset="smr")).empty:
        return ""
    return f"{phrases.in_turn('The number of deaths', rows, comparison.keys.sex, say)}."


def _adjusted(comparison: Comparison) -> str:
    rows = comparison.compared.dropna(subset=["asmr", "adsmr"])
    if count(rows, comparison.keys.groups) < 2:
        return ""

    def say(part: pd.DataFrame) -> str:
        after, before = (number(part[name].max() - part[name].min()) for name in ("adsmr", "asmr"))
        return f"{after} in place of {before}"

    mix = joined(plural(noun(name)) for name in comparison.section.options["adjust_for"])
    said = phrases.for_each(rows, comparison.keys.sex, say)
    whom = comparison.units
    whom += " that have an adjusted rate" if len(rows) < len(comparison.compared) else ""
    return capital(
        f"if all {whom} had the same mix of {mix}, their highest and lowest rates would "
        f"differ, per 100,000, by {said}. No confidence intervals are given for this."
    )
