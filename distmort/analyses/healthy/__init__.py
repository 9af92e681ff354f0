"""Healthy life expectancy by Sullivan's method."""

from collections.abc import Collection, Sequence

import numpy as np
import pandas as pd

from distmort.analyses.healthy.options import HealthyOptions
from distmort.analyses.shared.healthy_life import healthy_life
from distmort.analyses.shared.life_tables import LifeRules, life_tables
from distmort.analyses.shared.prevalence import Survey, open_survey
from distmort.analyses.shared.table import Table, by_age, columns_of, join_notes, with_limits
from distmort.core.tasks import task
from distmort.counts.sums import Sums
from distmort.methods.gradient import normal_limits


def healthy(options: HealthyOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Healthy life expectancy for each group, by Sullivan's method.

    The years of each group's life table are divided by a survey's prevalence of poor health at
    each age. The confidence interval allows for chance in both the survey and the deaths.
    """
    counts, by, rules = options.open_counts(), options.by, options.life_rules
    numbers = "deaths exposure prevalence ex hle± share se se_survey"
    columns = columns_of({**counts.dtypes(by), "age": "int64"}, numbers, note="str")
    survey, summed_by = open_survey(options, counts, by)
    assert survey is not None
    options.doubt_idle_ranking(counts.areas, summed_by)
    sums = counts.sums(rules.keys(summed_by, counts.keys))
    rows = task(_rows, sums, by, rules, survey, options.confidence)
    return {"expectancy": Table([rows], columns)}


def _rows(
    fine: Sums, by: Sequence[str], rules: LifeRules, survey: Survey, confidence: float
) -> pd.DataFrame:
    life = life_tables(fine, rules, by)
    health, table = healthy_life(life, fine, rules, by, survey), life.table
    _, lower, upper = normal_limits(health.years, health.variance, confidence)
    faults = {text: flags[:, None] for text, flags in health.faults.items()}
    return by_age(
        life.sums.keys,
        table.bands.starts,
        **life.counts_by_row,
        prevalence=health.prevalence,
        ex=table.ex,
        **with_limits("hle", (health.years, np.maximum(lower, 0), upper)),
        share=health.years / table.ex,
        se=np.sqrt(health.variance),
        se_survey=np.sqrt(health.survey_variance),
        note=join_notes(faults, table.ex.shape),
    )
