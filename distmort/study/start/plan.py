"""The analyses that some counts can support, each with the reason for choosing it."""

import re
import shlex

from distmort.core.options import Span
from distmort.errors import listing
from distmort.geography.centroids import location_columns
from distmort.study.start import ahead, further
from distmort.study.start.contents import FEW_DEATHS
from distmort.study.start.deprivation import candidates
from distmort.study.start.detail import Detail
from distmort.study.start.sections import Choices, Chosen, Omitted, during


def plan(detail: Detail, prevalence: str | None) -> Choices:
    """Each section, in the order of the report, and each thing that had to be left out."""
    yield from _whole_population(detail)
    yield from _places_and_groups(detail)
    yield from _inequality(detail)
    if len(detail.contents.areas) > 1:
        yield from _areas(detail)
    yield from further.causes(detail)
    if prevalence:
        yield further.healthy(detail, prevalence)
    yield from ahead.excess(detail)
    yield from ahead.forecast(detail)
    yield _check(detail)


def _whole_population(detail: Detail) -> Choices:
    if not detail.contents.has_life_tables:
        yield Omitted(
            "There are no life tables, which need deaths by age up to an open band such as 90+."
        )
    if len(detail.periods) > 1:
        yearly = _compared(detail, "yearly", "the whole population, year by year")
        yield yearly._replace(options={"by": [*detail.contents.sex, "year"], **detail.bands})
    yield _compared(detail, "overall", "the whole population")


def _places_and_groups(detail: Detail) -> Choices:
    smallest = [name for name in detail.parents if not detail.is_sparse(name, detail.latest)][:1]
    for name in reversed(detail.parents):
        if name not in (*detail.region, *smallest):
            continue
        if detail.is_thin(name, detail.recent):
            yield Omitted(
                f"There is no table by {name}, because most of its places have fewer than "
                f"{FEW_DEATHS} deaths{during(detail.recent)}."
            )
        else:
            what = f"each {name} ({detail.contents.areas[name].nunique():,} places)"
            yield _compared(detail, _section_for(name), what, name)
    for key in detail.contents.groups:
        if not (detail.deprivation and detail.deprivation.column == key):
            yield _compared(detail, _section_for(key), f"each {key}", key)


def _inequality(detail: Detail) -> Choices:
    if (found := detail.deprivation) is None:
        yield Omitted(_without_inequality(candidates(detail.contents)))
        return
    compared = _compared(detail, "by_deprivation", f"each {found.group}", found.group)
    yield compared._replace(options=compared.options | found.making)
    if detail.contents.has_ages_at_death:
        options = found.options | detail.fitting(found.group)[0] | detail.bands
        if not detail.contents.has_life_tables:
            options |= {"measure": ["asmr"], "tables": ["slope", "groups"]}
        why = f"The gap between the most and least deprived. {found.meaning}"
        yield Chosen("inequality", "inequality", why, options)
    if found.column in (areas := detail.contents.areas) and areas[found.column].hasnans:
        blank = areas["area"][areas[found.column].isna()]
        yield Omitted(
            f"Areas with no {found.column} are in no group of deprivation: {listing(blank)}."
        )


def _areas(detail: Detail) -> Choices:
    contents = detail.contents
    what = f"each of the {len(contents.areas):,} areas"
    if detail.is_modelled:
        yield _model(detail, what)
    else:
        own = _compared(detail, "by_area", what, "area")
        yield own._replace(why=f"{own.why} {_why_not_modelled(detail)}".strip())
    if contents.has_life_tables:
        by, years = (detail.recently_by, detail.recent) if detail.is_modelled else (detail.by, None)
        why = f"Standardised death rates in {{}}{during(years)}."
        yield Chosen("overall_rates", "rates", why.format("the whole population"), by())
        yield Chosen("area_rates", "rates", why.format("each area"), by("area"))
    if not location_columns(contents.areas.columns.__contains__):
        yield Omitted("There are no maps. Give --areas a file of boundaries or coordinates.")


def _check(detail: Detail) -> Chosen | Omitted:
    if detail.contents.has_ages_at_death and detail.contents.has_separate_dates:
        why = "Anything doubtful in the counts, which the report lists under Data quality."
        return Chosen("check", "check", why, detail.bands)
    return Omitted(
        "The counts are not checked area by area. That needs deaths by age, in years or periods "
        "that do not overlap."
    )


def _compared(detail: Detail, name: str, what: str, *keys: str) -> Chosen:
    """Life tables, or else rates, for each value of the keys."""
    is_group = keys and keys != ("area",)
    options, pooled = detail.fitting(*keys) if is_group else (detail.by(), None)
    options["by"] = [*keys, *options["by"]]
    if pooled:
        what += f". The years {pooled} are pooled, because one year has too few deaths"
    if detail.contents.has_life_tables:
        return Chosen(name, "lifetable", f"Life expectancy in {what}.", options | detail.bands)
    return Chosen(name, "rates", f"Death rates in {what}.", options)


def _model(detail: Detail, what: str) -> Chosen:
    options, lenders = detail.borrowing()
    why = f"Life expectancy in {what}, from a model, because {_few(detail, detail.recent)}."
    why += f" {lenders}"
    years, most = detail.contents.years, 5 if detail.has_many_areas else 10
    if len(years) > most:
        options["years"] = f"{years[-most]}+"
        why += f" To save time, it begins in {years[-most]}."
    return Chosen("by_area", "smooth", why, options | detail.bands)


def _why_not_modelled(detail: Detail) -> str:
    if detail.periods:
        return (
            "Years are pooled, here and in other sections, because "
            f"{_few(detail, detail.contents.last_years(1))}. When new years arrive, add their "
            "periods or start again."
        )
    if detail.is_sparse("area", detail.latest):
        return f"Expect wide confidence intervals, because {_few(detail, detail.latest)}."
    return "The areas have enough deaths to need no model." * detail.contents.has_life_tables


def _few(detail: Detail, years: Span | None) -> str:
    share = detail.contents.share_with_few_deaths("area", years)
    whose = " of one sex" * any(
        detail.contents.column(k).nunique() > 1 for k in detail.contents.sex
    )
    return f"{share:.0%} of the areas have fewer than {FEW_DEATHS} deaths{whose}{during(years)}"


def _without_inequality(likely: list[str]) -> str:
    if not likely:
        return (
            "Inequality is not measured. If a column of the areas measures deprivation, start "
            "again with --deprivation COLUMN, and either --deprived high or --deprived low."
        )
    return (
        f"Inequality is not measured, because the files do not say which end of {likely[0]} is "
        f"the most deprived. Start again with --deprivation {shlex.quote(likely[0])}, and either "
        "--deprived high or --deprived low."
    )


def _section_for(column: str) -> str:
    return "by_" + (re.sub(r"[^a-z0-9]+", "_", column.lower()).strip("_")[:40] or "group")
