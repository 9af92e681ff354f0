"""The sections that need more than deaths and population: causes, or a survey of health."""

from typing import Any

import pandas as pd

from distmort.analyses import build
from distmort.analyses.healthy.options import HealthyOptions
from distmort.analyses.shared.prevalence import open_survey
from distmort.core.options import Span
from distmort.core.periods import years_in
from distmort.core.schema import CAUSE, STRATA, TIMES
from distmort.counts.cause_groups import are_codes
from distmort.errors import InputError
from distmort.store.parquet_files import read_partition
from distmort.study.start.detail import Detail
from distmort.study.start.sections import Choices, Chosen, Omitted, during

_PREMATURE_UNDER = 75


def causes(detail: Detail) -> Choices:
    """Deaths by cause, those that were avoidable, and the causes of the gap in life expectancy."""
    contents, years, when = detail.contents, detail.recent, during(detail.recent)
    if not (contents.store.cause_parts and contents.has_ages_at_death):
        return
    recent = [f for f in contents.store.parts if not years or years.holds(f.keys["year"])]
    if not all(file.causes for file in recent):
        yield Omitted(
            f"Causes of death are not analysed, because some of the deaths{when} have none. Add "
            'a section [causes] whose "years" are those that have them.'
        )
        return
    reaches_75 = _PREMATURE_UNDER in contents.bands.edges[1:]
    tables = {"tables": ["rates", *["lost"] * reaches_75, *["deleted"] * contents.has_life_tables]}
    why = f"Death rates by cause{when}, because the deaths have causes."
    yield Chosen("causes", "causes", why, detail.recently_by() | detail.bands | tables)
    last = read_partition(contents.store.cause_parts[-1], [CAUSE, "deaths"])
    is_coded = are_codes(last.groupby(last[CAUSE].astype("str"))["deaths"].sum())
    if is_coded and reaches_75:
        why = f"Preventable and treatable deaths{when}, because the causes are ICD-10 codes."
        options = {"causes": "avoidable", "tables": ["rates"]}
        yield Chosen("avoidable", "causes", why, options | detail.recently_by(*detail.region))
    if detail.deprivation and contents.has_life_tables:
        why = f"The causes of the gap between the most and least deprived groups{when}."
        options = {"compare": _end_groups(detail), "tables": ["gap", "gap_by_cause"]}
        options |= detail.deprivation.making | detail.recently_by() | detail.bands
        yield Chosen("gap_by_cause", "causes", why, options)


def healthy(detail: Detail, prevalence: str) -> Chosen:
    """Healthy life expectancy, for the places and dates that a survey has."""
    if not detail.contents.has_life_tables:
        raise InputError(
            "Healthy life expectancy needs deaths by age up to an open band such as 90+. "
            'Leave out "prevalence".'
        )
    given = HealthyOptions.parse({"counts": detail.contents.store, "prevalence": prevalence})
    survey, keys = open_survey(given, given.open_counts(), [])
    assert survey is not None
    places = [key for key in keys if key not in STRATA]
    options = _as_surveyed(detail, survey.keys, places) or detail.recently_by(*places)
    why = "The years lived in good health, from the survey that you gave."
    return Chosen("healthy", "healthy", why, {"prevalence": prevalence} | options | detail.bands)


def _as_surveyed(detail: Detail, surveyed: pd.DataFrame, places: list[str]) -> dict[str, Any]:
    """The options for each of the survey's dates that the counts cover, if there are any."""
    labels = [label for key in TIMES if key in surveyed for label in surveyed[key].unique()]
    ends = [years for years in map(years_in, labels) if years]
    spans = [Span(*years) for years in sorted(ends) if set(years) <= set(detail.contents.years)]
    by, dates = [*places, *detail.contents.sex], list(map(str, spans))
    if all(span.first == span.last for span in spans):
        return {"by": [*by, "year"], "years": dates} if spans else {}
    return {"by": by, "periods": dates}


def _end_groups(detail: Detail) -> str:
    """The most and least deprived groups. Tied scores may leave a quantile without areas."""
    assert detail.deprivation
    options = detail.deprivation.options | detail.recently_by() | detail.bands
    made = build("inequality", {"counts": detail.contents.store, **options}, ["slope"])
    ends = made["slope"].to_pandas().iloc[-1][["most_deprived", "least_deprived"]]
    labels = (str(label).replace(",", r"\,") for label in ends)
    return f"{detail.deprivation.group}={','.join(labels)}"
