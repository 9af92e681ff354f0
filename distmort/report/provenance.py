"""What the manifest says of a result's data and of how it was made."""

from collections.abc import Mapping
from typing import Any

from distmort.report.chapters.parts import PrintedTable, grid
from distmort.report.formatting import Measure, counted, number
from distmort.report.result import Result, Section
from distmort.store.folder import without_secrets

_MOST_FILES, _MOST_CAUTIONS = 60, 3


def coverage(result: Result) -> list[tuple[str, str]]:
    """The size of the study, as pairs of a figure and what it is."""
    totals, facts = result.totals, []
    if len(totals) and totals["deaths"].notna().all():
        facts.append((number(totals["deaths"].sum()), "deaths"))
    if areas := len(result.atlas.areas):
        facts.append((number(areas), "areas" if areas > 1 else "area"))
    if "year" in totals and len(years := sorted(totals["year"].dropna().astype(int).unique())):
        span = "–".join(dict.fromkeys(map(str, (years[0], years[-1]))))
        facts.append((span, counted(len(years), "year")))
    return facts


def totals(result: Result) -> PrintedTable | None:
    """Deaths and exposure by year and sex, to check against the publisher's."""
    if (table := result.totals).empty:
        return None
    keys = [key for key in ("year", "sex") if key in table and table[key].notna().any()]
    measures = [
        Measure("deaths", "deaths", digits=0),
        Measure("exposure", "person-years", digits=0),
    ]
    return grid("The totals that were read", table, keys, measures, most=len(table))


def notes(section: Section) -> list[str]:
    """Each distinct note of a section, counted in the first table that has it."""
    found: dict[str, str] = {}
    for name, facts in section.tables.items():
        for text, rows in section.notes[name].most_common():
            among = f"{number(rows)} of {counted(facts['rows'], 'row')} of “{name}”"
            found.setdefault(text, f"{text} ({among})")
    return list(found.values())


def widespread(section: Section) -> list[str]:
    """The notes on most rows of a section's first table, which must stand beside its finding."""
    name = next(iter(section.tables))
    commonest = section.notes[name].most_common(_MOST_CAUTIONS)
    return [text for text, rows in commonest if 2 * rows > section.tables[name]["rows"]]


def account(result: Result) -> str:
    """What reading the sources found. It quotes counts of deaths, so a threshold rules it out."""
    return "" if result.threshold else without_secrets(_account(result))


def cautions(result: Result) -> list[str]:
    """The points of the account that call for a check, such as deaths that were left out."""
    _, _, rest = f"\n{without_secrets(_account(result))}".partition("\nCheck\n")
    points = [line.strip() for line in rest.splitlines() if line.startswith(" ")]
    if points and result.threshold:
        return [
            f"The result's manifest has {counted(len(points), 'point')} to check in the sources."
        ]
    return points


def _account(result: Result) -> str:
    return ((result.manifest.get("sources") or {}).get("account") or {}).get("text", "")


def settings(section: Section) -> list[tuple[str, str]]:
    """The options that have a value."""
    given = (
        (name, value) for name, value in section.options.items() if value not in (None, [], {})
    )
    return [(name, without_secrets(_text(value))) for name, value in given]


def inputs(result: Result) -> PrintedTable:
    """The files that were read, each with the start of its hash."""
    files = [
        [without_secrets(name), str(sha)[:16]]
        for name, sha in result.manifest.get("inputs", {}).items()
    ]
    return PrintedTable(
        "Input files", ["File", "SHA-256"], files[:_MOST_FILES], 2, len(files[_MOST_FILES:])
    )


def _text(value: Any) -> str:
    if isinstance(value, Mapping):
        given = (
            f"{key} = {_text(item)}" for key, item in value.items() if item not in (None, [], {})
        )
        return f"({'; '.join(given)})"
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    return str(value).lower() if isinstance(value, bool) else str(value)
