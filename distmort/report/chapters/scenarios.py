"""The chapter of `scenarios`."""

from functools import partial

import numpy as np
import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Chapter, Headline, Picture, Readings, grid
from distmort.report.chapters.phrases import sentence
from distmort.report.chapters.rates import DEATHS, SMR, clearly_apart
from distmort.report.figures.estimates import MOST_LINES
from distmort.report.figures.maps import Layer, Scale, draw_maps
from distmort.report.figures.scenarios import COMBINED, plot_prevented, policy
from distmort.report.formatting import Measure, counted, joined, number, percent, some
from distmort.report.keys import Keys, count, latest, without_blank
from distmort.report.result import Section

_PREVENTED = Measure("prevented", "deaths prevented", digits=1)
_FULLEST = "smr_class_status"
_DATED = "for the population of"
"""The year of a result is its population's. The deaths may be of several years."""
_MODELS = {
    "age-sex": "Age and sex",
    "class": "With class",
    "class-status": "With class and employment",
}
_NATIONAL = [
    Measure("unexplained", "deaths above or below expected", digits=0),
    Measure("chance", "by chance alone", digits=0),
    Measure("accounted", "share accounted for", "%"),
]
_TOTALS = [
    Measure("prevented", "deaths prevented", digits=0),
    Measure("share", "share of deaths", "%"),
    Measure("ex_gain", "gain in life expectancy over the ages studied", "years", 2),
]


def scenarios(section: Section) -> Chapter | None:
    """Deaths that policies would prevent, and what class and employment account for."""
    title = (
        "Deaths that policies could prevent"
        if section.has("totals")
        else "Class, employment and mortality"
    )
    chapter = Chapter(title, "")
    if section.has("totals"):
        _totals(section, section.table("totals"), chapter)
    if section.has("smr"):
        _smr(section, latest(section.table("smr")), chapter)
    if section.has("national"):
        _national(section.table("national"), chapter)
    if section.has("prevented"):
        table = section.table("prevented")
        keys = Keys.of(table, "scenario")
        named = table.assign(
            scenario=table["scenario"].map(
                {s: policy(s).lower() for s in table["scenario"].unique()}
            )
        )
        chapter.readings.append(
            Readings(named, [*keys.groups, "scenario", *keys.sex, *keys.time], _PREVENTED, True, 0)
        )
    if not chapter.details:
        return None
    chapter.finding = chapter.details.pop(0)
    return chapter


def _totals(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys = Keys.of(table, "scenario")
    named = table.assign(scenario=table["scenario"].map(policy), share=100 * table["share"])
    chapter.grids.append(
        grid("Deaths prevented in figures", named, [*keys.all, "scenario"], _TOTALS)
    )
    nation = table[table["scope"] == "national"]
    if nation.empty or nation["prevented"].isna().any():
        return
    sums = nation.groupby("scenario", sort=False)[["prevented", "expected"]].sum()
    single = sums["prevented"].drop(COMBINED, errors="ignore")
    prevented, expected = sums.iloc[-1]
    what = (
        f"the {len(single)} policies together" if len(single) > 1 else f"“{policy(sums.index[0])}”"
    )
    verb, way = ("prevented", "fewer") if prevented >= 0 else ("added", "more")
    deaths, share = (
        number(abs(prevented)),
        percent(abs(prevented) / expected if expected else None, 1),
    )
    years = section.options.get("duration")
    over = f" over {years:g} years" if years and years != 1 else " in the period studied"
    claim = (
        f"on the model's assumptions, {what} would have {verb} {deaths} deaths, or {share} of the "
        f"{number(expected)} expected{over}"
    )
    chapter.details.append(said := sentence(section, nation, claim, ages=True, dated=_DATED))
    chapter.limits = (
        "No confidence intervals are given, as the assumptions matter more than chance."
    )
    chapter.headlines = [Headline(deaths, f"{way} deaths"), Headline(share, "of those expected")]
    if len(single) > 1 and single.max() > 0:
        chapter.details.append(
            f"“{policy(single.idxmax())}” would prevent the most on its own: "
            f"{number(single.max())}. "
            "Policies may reach the same people, so their effects do not simply add up."
        )
    caption = "Beside each bar is the number, and its share of the deaths expected."
    if section.result.simulated:
        caption += " With simulated data, the rates and these numbers only illustrate the method."
    alt = f"Bars of the deaths that each policy would prevent. {said}"
    draw = partial(plot_prevented, table)
    chapter.pictures.append(Picture("Deaths prevented by each policy", caption, alt, draw))


def _smr(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys, factors = Keys.of(table, "deaths"), _factors(table)
    measures = [SMR]
    if len(factors) > 1:
        measures.append(Measure("smr_class", "SMR allowing for class", digits=0))
    if factors:
        measures.append(Measure(_FULLEST, f"SMR allowing for {joined(factors)}", digits=0))
    chapter.readings += [
        Readings(table, keys.all, m, reference=100) for m in measures if m.column != "smr_class"
    ]
    shown = section.result.atlas.named(table, keys.groups)
    chapter.grids.append(grid("SMRs in figures", shown, keys.all, [DEATHS, *measures]))
    every = without_blank(table, keys.groups)
    rows = every.dropna(subset=["smr", _FULLEST])
    if count(rows, keys.groups) < 2:
        return
    before, after = (clearly_apart(rows, column)[0] for column in ("smr", _FULLEST))
    among = counted(len(rows), phrases.unit_of(section, table, [*keys.groups, *keys.sex]))
    among += phrases.with_a_figure(rows, every)
    claim = f"{some(before)} of {among} had clearly more deaths than age and sex would suggest"
    claim += f", and {some(after)} after allowing for {joined(factors)} too" if factors else ""
    chapter.details.append(sentence(section, rows, claim, ages=True, dated=_DATED))
    clearly = f"“Clearly” means that the {phrases.level(section)} interval is above 100."
    chapter.limits = chapter.limits or clearly
    chapter.pictures += _maps(section, rows, keys, factors)


def _national(table: pd.DataFrame, chapter: Chapter) -> None:
    shown = table.assign(model=table["model"].map(_MODELS), accounted=100 * table["accounted"])
    keys = [*Keys.of(table, "model").all, "model"]
    chapter.grids.append(grid("Deaths above or below those expected", shown, keys, _NATIONAL))


def _factors(table: pd.DataFrame) -> list[str]:
    """What was allowed for. Without classes, or statuses, a model repeats the one before it."""
    steps = {"class": ("smr", "smr_class"), "employment": ("smr_class", _FULLEST)}
    return [
        name
        for name, (before, after) in steps.items()
        if not np.allclose(table[before], table[after], rtol=1e-9, equal_nan=True)
    ]


def _maps(section: Section, rows: pd.DataFrame, keys: Keys, factors: list[str]) -> list[Picture]:
    atlas = section.result.atlas
    if len(rows) <= MOST_LINES or not (level := atlas.mappable(rows, keys.groups, [])):
        return []
    rows, scale = rows.set_index(level.key), Scale.of(rows["smr"], 100, ratio=True)
    note = phrases.map_note(section)
    titles = {"smr": "Allowing for age and sex"}
    titles |= {_FULLEST: f"And for {joined(factors)}"} if factors else {}
    layers = [Layer(t, "deaths per 100 expected", rows[name], scale) for name, t in titles.items()]
    caption = f"These are not smoothed, so in small places much of the pattern is chance. {note}"
    alt = (
        "A map of standardised mortality ratios. Each place's figures are under “Explore the map”."
    )
    draw = partial(draw_maps, atlas, level.column, layers)
    return [Picture("Deaths against those expected", caption, alt, draw)]
