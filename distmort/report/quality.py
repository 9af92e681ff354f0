"""What a study's `check` sections found, for the report's page on data quality."""

from typing import NamedTuple

import pandas as pd

from distmort.report.chapters.parts import MOST_ROWS, PrintedTable
from distmort.report.formatting import MISSING, capital, counted, joined, key_value, noun, number
from distmort.report.result import Result

_OWN_COLUMNS = ("check", "level", "area", "age", "value", "expected", "note")
_KINDS = {
    "deaths_equal_exposure": "deaths equal to exposure",
    "crude_rate": "an impossible death rate",
    "rates_by_age": "rates that do not rise with age",
    "life_expectancy": "an impossible life expectancy",
    "sex_ratio": "an odd balance of the sexes",
    "missing": "missing counts",
    "swapped": "places that seem swapped",
    "population_jump": "a jump in population",
    "deaths_jump": "a jump in deaths",
    "too_few_deaths": "too few deaths",
    "too_many_deaths": "too many deaths",
    "heaping": "heaping on round ages",
}


class Findings(NamedTuple):
    """A `sentence` on the checks, and a `table` of their findings if they had any."""

    sentence: str
    table: PrintedTable | None = None


def findings(result: Result) -> Findings:
    """The findings of all the result's checks."""
    checks = [section for section in result.sections if section.analysis == "check"]
    if not checks:
        return Findings("The counts were not checked in detail. Add [check] to the study for that.")
    table = pd.concat([section.table("findings") for section in checks], ignore_index=True)
    if table.empty:
        return Findings(
            "The counts were checked for impossible rates, jumps, gaps, swapped places and "
            "missing deaths. Nothing looked wrong."
        )
    kinds = table["check"].value_counts(sort=False)
    listed = joined(f"{_KINDS.get(str(kind), kind)} ({number(n)})" for kind, n in kinds.items())
    sentence = f"A check of the counts has {counted(len(table), 'finding')}: {listed}."
    return Findings(sentence, _printed(table, result))


def _printed(table: pd.DataFrame, result: Result) -> PrintedTable:
    shown = table.head(MOST_ROWS)
    keys = [key for key in shown if key not in _OWN_COLUMNS and shown[key].notna().any()]
    rows = [
        [_place(row["level"], row["area"], result)]
        + ["all" if pd.isna(row[key]) else key_value(key, row[key]) for key in keys]
        + [_figure(row["value"]), _figure(row["expected"]), capital(row["note"])]
        for row in shown.to_dict("records")
    ]
    names = [capital(noun(key)) for key in keys]
    header = ["Place", *names, "Found", "Expected", "Note"]
    return PrintedTable("The findings", header, rows, 1 + len(keys), len(table) - len(shown))


def _place(level: str, code: str, result: Result) -> str:
    if pd.isna(code):
        return "Everywhere"
    name = result.atlas.names(level).get(code) if level in result.atlas.areas else None
    return f"{name} ({code})" if name else f"{capital(noun(level))} {code}"


def _figure(value: float) -> str:
    return MISSING if pd.isna(value) else number(value, 0 if value >= 10 or value % 1 == 0 else 2)
