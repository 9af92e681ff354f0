"""The chapters of `ipf` and `census`, which estimate people and not deaths."""

from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Chapter, grid
from distmort.report.formatting import Measure, counted, joined, noun, number, percent, some
from distmort.report.keys import Keys
from distmort.report.result import Section

_NO_LIMITS = "These are estimates from totals. No confidence intervals are given."


def ipf(section: Section) -> Chapter | None:
    """How closely the fitted tables meet their margins."""
    if not section.has("convergence"):
        return None
    table = section.table("convergence")
    misses, of = table["error"].dropna(), joined(map(noun, section.options.get("dimensions", [])))
    tables = counted(len(table), "table") + (f" of {of}" if of else "")
    finding = f"Estimates were made for {some(len(misses))} of {tables}."
    if len(misses):
        miss = "less than 0.001" if misses.max() < 0.001 else number(misses.max(), 3)
        finding += f" The largest miss of a known total was {miss}."
    chapter = Chapter("Tables fitted to known totals", finding, _NO_LIMITS)
    measures = [
        Measure("iterations", "iterations", digits=0),
        Measure("error", "largest miss", digits=6),
    ]
    furthest = table.sort_values("error", ascending=False, na_position="first")
    keys = Keys.of(table, "iterations").all
    chapter.grids.append(
        grid("The tables furthest from their totals", furthest, keys, measures, 10)
    )
    return chapter


def census(section: Section) -> Chapter | None:
    """The estimated population by class, and the account of each step."""
    if not section.has("population"):
        return None
    table = section.table("population", ["note", "age"], last=True)
    people, areas = table["count"].sum(), counted(table["area"].nunique(), "area")
    classes = table.groupby("class", sort=False)["count"].sum()
    claim = f"an estimated {number(people)} people lived in {areas}"
    if people > 0:
        share = percent(classes.max() / people)
        claim += f", and the largest class was {classes.idxmax()}, with {share}"
    chapter = Chapter(
        "Population by class and employment", phrases.sentence(section, table, claim), _NO_LIMITS
    )
    statuses = table.pivot_table("count", "class", "status", "sum", sort=False)
    measures = [
        Measure(f"in {n}", noun(str(status)), digits=0) for n, status in enumerate(statuses)
    ]
    statuses = statuses.set_axis([measure.column for measure in measures], axis=1).reset_index()
    chapter.grids.append(grid("People by class and status", statuses, ["class"], measures))
    if section.has("checks"):
        checks = section.table("checks")
        steps = checks[checks["area"].fillna("") == ""]
        measures = [
            Measure("people", "people", digits=0),
            Measure("affected", "affected", digits=0),
        ]
        chapter.grids.append(grid("The totals after each step", steps, ["step", "year"], measures))
        if fell_back := checks.drop(steps.index)["area"].nunique():
            chapter.details.append(
                f"In {counted(fell_back, 'area')}, a step had to fall back on a simpler rule."
            )
    return chapter
