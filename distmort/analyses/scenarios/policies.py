"""The report's three policies and the user's own, as moves of people and factors on rates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.country import Country
from distmort.analyses.scenarios.inputs import Change, Settings
from distmort.analyses.scenarios.labels import Labels
from distmort.analyses.scenarios.rates import read_rates
from distmort.analyses.shared.margins import ALL, bands_in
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
class Move:
    """In the `areas` marked, move the `share` (sexes, ages, classes, statuses) of each cell."""

    areas: Flags
    share: Floats
    to_class: int | None
    to_status: int | None


@dataclass(frozen=True, eq=False)
class Lift:
    """In the `areas` marked, lift the `children` (ages) out of the `poor` (classes)."""

    areas: Flags
    children: Flags
    poor: Flags
    nation: Floats


@dataclass(frozen=True, eq=False)
class Scale:
    """In the `areas` marked, multiply the rates of the cells that are taken by `factor`."""

    areas: Flags
    factor: Floats


Step = Move | Lift | Scale


def read_policies(
    country: Country, rates: LabelledArray, earlier: LabelledArray | None, settings: Settings
) -> dict[str, list[Step]]:
    """The steps of each scenario, and of all of them combined if there are several."""
    declared = [change.name for change in settings.declare]
    everywhere, policies = np.ones(len(country.areas), bool), dict[str, list[Step]]()
    for name in settings.scenario:
        _require_division(name, country)
        if name == "full-employment":
            policies[name] = [_full_employment(everywhere, country.labels, settings)]
        elif name == "redistribution":
            factor = _redistribution(country, rates, earlier, settings.top_class)
            policies[name] = [Scale(everywhere, factor[..., None])]
        elif name == "child-poverty":
            policies[name] = [_child_poverty(everywhere, country, settings)]
        elif name not in declared:
            raise InputError(
                f'There is no scenario "{name}". {choices(name, [*POLICIES, *declared])}'
            )
    for change in settings.declare:
        policies.setdefault(change.name, []).append(_declared(change, country))
    if len(policies) > 1:
        policies[COMBINED] = [step for steps in policies.values() for step in steps]
    return policies


def policy_notes(country: Country, settings: Settings) -> dict[str, bool]:
    """The bands that a policy takes whole though they reach beyond its ages."""
    bands, notes = country.labels.bands, {}
    spans = {"full-employment": settings.working_ages, "child-poverty": settings.child_ages}
    for name, ages in spans.items():
        for band in np.flatnonzero(bands_in(bands, ages) & ~ages.holds(bands.edges[1:] - 1)):
            notes[f"{name} takes in all of ages {bands.labels[band]}"] = name in settings.scenario
    return notes


def in_areas(policies: Mapping[str, Sequence[Step]], rows: slice) -> dict[str, list[Step]]:
    """The same steps for a run of the areas."""
    return {
        name: [replace(step, areas=step.areas[rows]) for step in steps]
        for name, steps in policies.items()
    }


def deaths_under(
    name: str, steps: Sequence[Step], people: Floats, rates: Floats, labels: Labels
) -> Floats:
    """Expected deaths (areas, sexes, ages) once all the steps are taken.

    People move first, in order. Each then dies once, at the rate of the cell they end in.
    """
    for step in steps:
        inside = step.areas[:, None, None, None, None]
        if isinstance(step, Move):
            share = step.share if inside.all() else step.share * inside
            people = move(people, share, step.to_class, step.to_status)
        elif isinstance(step, Lift):
            people = end_child_poverty(people, step.children, step.poor, step.nation)
        else:
            rates = rates * (step.factor if inside.all() else np.where(inside, step.factor, 1))
    people = labels.take(people)
    deaths = expected_deaths(people, rates)
    if np.isnan(deaths).any():
        cell = labels.first_of((people > 0) & np.isnan(rates))
        raise InputError(f'Scenario "{name}" puts people in {cell}, which has no rate. Add one.')
    return deaths


def _require_division(policy: str, country: Country) -> None:
    """A policy on people whose class or status is not known would seem to prevent nothing."""
    labels = country.labels
    name, known, axis = (
        ("status", labels.statuses, 4) if policy == POLICIES[0] else ("class", labels.classes, 3)
    )
    if policy in POLICIES and not country.nation.compress(known != ALL, axis).any():
        raise InputError(f'{policy} needs the population by {name}. Give it a column "{name}".')


def _position(label: str, known: pd.Index, what: str, fix: str = "") -> int:
    if label not in known:
        raise InputError(f'There is no {what} "{label}". {fix}{choices(label, known)}')
    return int(known.get_loc(label))


def _cells(sexes: Flags, ages: Flags, classes: Flags, statuses: Flags) -> Floats:
    """One in the cells that have all four, and otherwise zero."""
    return 1.0 * np.einsum("i,j,k,l", sexes, ages, classes, statuses)


def _among(names: Sequence[str], known: pd.Index, what: str) -> Flags:
    """Which of the `known` labels are named; all of them if none is."""
    for name in names:
        _position(name, known, what)
    return known.isin(names) if names else np.ones(len(known), bool)


def _full_employment(areas: Flags, labels: Labels, settings: Settings) -> Move:
    """The unemployed of working age become employed (19a)."""
    fix = 'Full employment needs statuses: say which are "employed" and "unemployed". '
    _, employed = (
        _position(name, labels.statuses, "status", fix)
        for name in (settings.unemployed, settings.employed)
    )
    share = _cells(
        _among([], labels.sexes, "sex"),
        bands_in(labels.bands, settings.working_ages),
        _among([], labels.classes, "class"),
        labels.statuses == settings.unemployed,
    )
    return Move(areas, share, None, employed)


def _redistribution(
    country: Country, rates: LabelledArray, earlier: LabelledArray | None, top: str | None
) -> Floats:
    """The factor on each class's rate (19b). Both periods are averaged over today's statuses."""
    labels = country.labels
    if earlier is None:
        if len(rates.labels.get("year", [])) < 2:
            raise InputError(
                'Redistribution restores earlier class ratios. Give "earlier_rates", '
                "or rates with a year for each period."
            )
        earlier = rates.keep(rates.rows("year", rates.labels["year"][:1]))
    if len(earlier.labels.get("year", [])) > 1:
        raise InputError(f"{earlier.where} has several years. Give only the one to restore.")
    position = _position(top or _usual_top(labels.classes), labels.classes, "class")
    nation = labels.take(country.nation)[-1:]
    then = read_rates(earlier, labels, nation, labels.years[-1:]).by_class[0, ..., 0]
    now = country.given.by_class[-1, ..., 0]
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


def _child_poverty(areas: Flags, country: Country, settings: Settings) -> Lift:
    labels, nation = country.labels, country.nation[-1]
    poor = _among(settings.poor_classes or _usual_poor(labels.classes), labels.classes, "class")
    children = bands_in(labels.bands, settings.child_ages)
    young = nation[:, children].sum((0, 1, 3))
    if young[poor].any() and not young[~poor].any():
        raise InputError(
            f"Every child is in the poor classes, {listing(labels.classes[poor])}, so there is no "
            'class to move to. Name fewer "poor_classes".'
        )
    return Lift(areas, children, poor, nation)


def _usual_poor(classes: pd.Index) -> list[str]:
    """The two lowest of the Registrar General's classes, of NS-SeC or of social grades."""
    national_statistics = ["6", "7", "8"] if "7" in classes and "9" not in classes else []
    if usual := [label for label in ("IV", "V", "DE", *national_statistics) if label in classes]:
        return usual
    raise InputError(f'Say which are the "poor_classes". {choices("", classes)}')


def _declared(change: Change, country: Country) -> Step:
    labels = country.labels
    _check_change(change)
    chosen = Selection(ages=change.ages).bands_of(
        labels.bands.starts, labels.bands.end, "the population"
    )
    cells = _cells(
        _among([change.sex] if change.sex else [], labels.sexes, "sex"),
        np.isin(labels.bands.starts, chosen.starts),
        _among(change.classes, labels.classes, "class"),
        _among(change.status, labels.statuses, "status"),
    )
    areas = np.ones(len(country.areas), bool)
    for name, values in change.where.items():
        if name in STRATA:
            raise InputError(f'"where" of scenario "{change.name}" chooses areas, not a {name}.')
        column = country.areas[name if name in country.areas else "area"]
        _among(values, pd.Index(column.unique()), name)
        areas &= column.isin(values).to_numpy()
    if change.factor is not None:
        return Scale(areas, labels.take(np.where(cells, change.factor, 1)))
    assert change.share is not None
    to_class = (
        None if change.to_class is None else _position(change.to_class, labels.classes, "class")
    )
    to_status = (
        None if change.to_status is None else _position(change.to_status, labels.statuses, "status")
    )
    return Move(areas, change.share * cells, to_class, to_status)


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
