"""The report's three policies and the user's own, as moves of people and factors on rates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.baseline import Baseline
from distmort.analyses.scenarios.labels import PopulationLabels
from distmort.analyses.scenarios.options import Change, ScenariosOptions
from distmort.analyses.scenarios.rates import read_rates
from distmort.analyses.shared.margins import ALL, bands_in, chosen_bands
from distmort.core.keys import describe
from distmort.core.labelled_array import LabelledArray
from distmort.core.schema import STRATA
from distmort.core.selection import Selection
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats
from distmort.methods.scenarios import end_child_poverty, expected_deaths, move, redistribution

POLICIES = ("full-employment", "redistribution", "child-poverty")
COMBINED = "combined"


@dataclass(frozen=True, eq=False)
class MovePeople:
    """A move of the `share` (sexes, ages, classes, statuses) of people, in the `areas` marked."""

    areas: Flags
    share: Floats
    to_class: int | None
    to_status: int | None


@dataclass(frozen=True, eq=False)
class LiftChildren:
    """A move of the `children` (ages) out of the `poor` (classes), in the `areas` marked."""

    areas: Flags
    children: Flags
    poor: Flags
    nation: Floats


@dataclass(frozen=True, eq=False)
class ScaleRates:
    """A `factor` on the rates of the cells that are taken, in the `areas` marked."""

    areas: Flags
    factor: Floats


Step = MovePeople | LiftChildren | ScaleRates


def read_policies(
    baseline: Baseline,
    rates: LabelledArray,
    earlier: LabelledArray | None,
    options: ScenariosOptions,
) -> dict[str, list[Step]]:
    """The steps of each scenario, and of all of them combined if there are several."""
    declared = [change.name for change in options.declare]
    everywhere, policies = np.ones(len(baseline.areas), bool), dict[str, list[Step]]()
    for name in options.scenario:
        _require_division(name, baseline)
        if name == "full-employment":
            policies[name] = [_full_employment(everywhere, baseline.labels, options)]
        elif name == "redistribution":
            factor = _redistribution(baseline, rates, earlier, options.top_class)
            policies[name] = [ScaleRates(everywhere, factor[..., None])]
        elif name == "child-poverty":
            policies[name] = [_child_poverty(everywhere, baseline, options)]
        elif name not in declared:
            raise InputError(
                f'There is no scenario "{name}". {choices(name, [*POLICIES, *declared])}'
            )
    for change in options.declare:
        policies.setdefault(change.name, []).append(_declared(change, baseline))
    if len(policies) > 1:
        policies[COMBINED] = [step for steps in policies.values() for step in steps]
    return policies


def with_policy_notes(baseline: Baseline, options: ScenariosOptions) -> Baseline:
    """Add a note on each band that a policy takes whole though it reaches beyond its ages."""
    bands, notes = baseline.labels.bands, {}
    spans = {"full-employment": options.working_ages, "child-poverty": options.child_ages}
    for name, ages in spans.items():
        for band in np.flatnonzero(bands_in(bands, ages) & ~ages.holds(bands.edges[1:] - 1)):
            notes[f"{name} takes in all of ages {bands.labels[band]}"] = name in options.scenario
    return replace(baseline, notes=baseline.notes | notes)


def deaths_under(
    name: str, steps: Sequence[Step], people: Floats, rates: Floats, labels: PopulationLabels
) -> Floats:
    """Expected deaths (areas, sexes, ages) once all the steps are taken.

    People move first, in order. Each then dies once, at the rate of the cell they end in.
    """
    for step in steps:
        inside = step.areas[:, None, None, None, None]
        if isinstance(step, MovePeople):
            share = step.share if inside.all() else step.share * inside
            people = move(people, share, step.to_class, step.to_status)
        elif isinstance(step, LiftChildren):
            people = end_child_poverty(people, step.children, step.poor, step.nation)
        else:
            rates = rates * (step.factor if inside.all() else np.where(inside, step.factor, 1))
    people = labels.take(people)
    deaths = expected_deaths(people, rates)
    if np.isnan(deaths).any():
        cell = labels.first_of((people > 0) & np.isnan(rates))
        raise InputError(f'Scenario "{name}" puts people in {cell}, which has no rate. Add one.')
    return deaths


def _require_division(policy: str, baseline: Baseline) -> None:
    """Refuse a policy on a class or status that is not known: it would seem to prevent nothing."""
    labels = baseline.labels
    name, known, axis = (
        ("status", labels.statuses, 4) if policy == POLICIES[0] else ("class", labels.classes, 3)
    )
    if policy in POLICIES and not baseline.nation.compress(known != ALL, axis).any():
        raise InputError(f'{policy} needs the population by {name}. Give it a column "{name}".')


def _position(label: str, known: pd.Index, what: str, fix: str = "") -> int:
    if label not in known:
        raise InputError(f'There is no {what} "{label}". {fix}{choices(label, known)}')
    return int(known.get_loc(label))


def _cells(
    labels: PopulationLabels, sexes: list[str], ages: Flags, classes: list[str], statuses: list[str]
) -> Floats:
    """One in the cells that have all four, and otherwise zero. An empty list stands for all."""
    sex, class_ = _among(sexes, labels.sexes, "sex"), _among(classes, labels.classes, "class")
    status = _among(statuses, labels.statuses, "status")
    return 1.0 * np.einsum("i,j,k,l", sex, ages, class_, status)


def _among(names: Sequence[str], known: pd.Index, what: str) -> Flags:
    """Which of the `known` labels are named; all of them if none is."""
    for name in names:
        _position(name, known, what)
    return known.isin(names) if names else np.ones(len(known), bool)


def _full_employment(
    areas: Flags, labels: PopulationLabels, options: ScenariosOptions
) -> MovePeople:
    """The unemployed of working age become employed (19a)."""
    fix = 'Full employment needs statuses: say which are "employed" and "unemployed". '
    _position(options.unemployed, labels.statuses, "status", fix)
    employed = _position(options.employed, labels.statuses, "status", fix)
    working = bands_in(labels.bands, options.working_ages)
    share = _cells(labels, [], working, [], [options.unemployed])
    return MovePeople(areas, share, None, employed)


def _redistribution(
    baseline: Baseline, rates: LabelledArray, earlier: LabelledArray | None, top: str | None
) -> Floats:
    """The factor on each class's rate (19b). Both periods are averaged over today's statuses."""
    labels = baseline.labels
    if earlier is None:
        if len(rates.labels.get("year", [])) < 2:
            raise InputError(
                'Redistribution restores earlier class ratios. Give "earlier_rates", '
                "or rates with a year for each period."
            )
        earlier = rates.only("year", rates.labels["year"][:1])
    if len(earlier.labels.get("year", [])) > 1:
        raise InputError(f"{earlier.where} has several years. Give only the one to restore.")
    position = _position(top or _usual_top(labels.classes), labels.classes, "class")
    nation = labels.take(baseline.nation)[-1:]
    then = read_rates(earlier, labels, nation, labels.years[-1:]).by_class[0, ..., 0]
    now = baseline.given.by_class[-1, ..., 0]
    needed = nation[0].any(-1)
    needed[..., position] = needed.any(-1)
    for where, given in ((earlier.where, then), (rates.where, now)):
        if (lacking := needed & np.isnan(given)).any():
            raise InputError(
                f"{where} has no rate for {labels.first_of(lacking[None])}, which "
                "redistribution needs. Add that row."
            )
    factor = redistribution(now, then, position)
    if (undefined := needed & np.isnan(factor)).any():
        raise InputError(
            f"A rate of zero leaves no ratio to restore for {labels.first_of(undefined[None])}. "
            'Give rates above zero, or choose other "ages".'
        )
    return factor


def _usual_top(classes: pd.Index) -> str:
    for label in ("I", "1.1", "AB", "1"):
        if label in classes and "10" not in classes:
            return label
    raise InputError(f'Say which is the "top_class", whose rates stay. {choices("", classes)}')


def _child_poverty(areas: Flags, baseline: Baseline, options: ScenariosOptions) -> LiftChildren:
    labels, nation = baseline.labels, baseline.nation[-1]
    poor = _among(options.poor_classes or _usual_poor(labels.classes), labels.classes, "class")
    children = bands_in(labels.bands, options.child_ages)
    young = nation[:, children].sum((0, 1, 3))
    if young[poor].any() and not young[~poor].any():
        raise InputError(
            f"Every child is in the poor classes, {listing(labels.classes[poor])}, so there is no "
            'class to move to. Name fewer "poor_classes".'
        )
    return LiftChildren(areas, children, poor, nation)


def _usual_poor(classes: pd.Index) -> list[str]:
    """The two lowest of the Registrar General's classes, of NS-SeC or of social grades."""
    national_statistics = ["6", "7", "8"] if "7" in classes and "9" not in classes else []
    if usual := [label for label in ("IV", "V", "DE", *national_statistics) if label in classes]:
        return usual
    raise InputError(f'Say which are the "poor_classes". {choices("", classes)}')


def _declared(change: Change, baseline: Baseline) -> Step:
    labels = baseline.labels
    _check_change(change)
    ages = chosen_bands(labels.bands, Selection(ages=change.ages), "the population")
    cells = _cells(labels, [change.sex] if change.sex else [], ages, change.classes, change.status)
    areas = np.ones(len(baseline.areas), bool)
    for name, values in change.where.items():
        if name in STRATA:
            raise InputError(f'"where" of scenario "{change.name}" chooses areas, not a {name}.')
        column = baseline.areas[name if name in baseline.areas else "area"]
        _among(values, pd.Index(column.unique()), name)
        areas &= column.isin(values).to_numpy()
    if change.factor is not None:
        return ScaleRates(areas, labels.take(np.where(cells, change.factor, 1)))
    assert change.share is not None
    to_class = (
        None if change.to_class is None else _position(change.to_class, labels.classes, "class")
    )
    to_status = (
        None if change.to_status is None else _position(change.to_status, labels.statuses, "status")
    )
    return MovePeople(areas, change.share * cells, to_class, to_status)


def _check_change(change: Change) -> None:
    whom = {"sex": change.sex, "ages": change.ages and str(change.ages)}
    whom |= {"class": ",".join(change.classes), "status": ",".join(change.status)}
    cell = describe({name: value for name, value in whom.items() if value}) or "everybody"
    moves = change.to_class is not None or change.to_status is not None
    if change.name in (*POLICIES, COMBINED):
        fault = "has a name that is in use. Choose another"
    elif (change.share is None) == (change.factor is None) or moves != (change.factor is None):
        fault = 'needs either a "factor", or a "share" with "to_class" or "to_status"'
    elif change.share is not None and not 0 <= change.share <= 1:
        fault = f"moves a share of {change.share:g} of {cell}. Give a share from 0 to 1"
    elif change.factor is not None and change.factor < 0:
        fault = f"scales the rate of {cell} by {change.factor:g}. Give a factor of zero or more"
    else:
        return
    raise InputError(f'Scenario "{change.name}" {fault}.')
