"""Which cause each death counts towards: its label's own, or those that a list gives its code.

Whatever a list does not claim is `OTHER`, so the causes always add up to all the deaths.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.cause_lists import AVOIDABLE, CHAPTERS, Rule
from distmort.core.icd10 import CODES, OTHER, UNKNOWN_CAUSE, code_of, runs_in, runs_listed, spelled
from distmort.core.sexes import FEMALE, MALE
from distmort.counts.cautions import caution
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.readers.vocabulary import fold

SEXES = (FEMALE, MALE)
DIVIDED = "the list divides some ranges of codes in the counts, so its causes lack those deaths"
_ROUNDING = 1e-9
_MOST_LISTED = 10


@dataclass(frozen=True)
class CauseChoice:
    """How deaths are grouped into causes, and the `one` cause to take, if any.

    With no `rules`, causes stay as they are labelled; or if they are ICD-10 codes and this is
    `by_chapter`, they are grouped by chapter. The causes `also` have a place even with no deaths.
    """

    rules: Sequence[Rule] | None = None
    one: str | None = None
    by_chapter: bool = False
    also: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class CauseGroups:
    """The causes `names`, and the `share` of a death that goes to each `cause` (-1 for none).

    Both are (layers, kinds, sexes, ages): a death may be split between as many causes as there are
    layers. Each of the `labels` is of one `kind`, and each class of ages starts at one of `ages`.
    `deaths` are those of each label, and `choice` is the one that was settled on. If some
    label `is_divided` by the list, its deaths are missing from the causes that have a part of it.
    """

    names: list[str]
    labels: pd.Index
    kind: Ints
    ages: Ints
    cause: Ints
    share: Floats
    deaths: Floats
    choice: CauseChoice
    is_divided: bool = False

    @property
    def differs_by_sex(self) -> bool:
        """Whether any death's cause depends on its sex."""
        return self.cause.shape[2] > 1

    def noted(self, table: pd.DataFrame) -> pd.DataFrame:
        """A result whose `note` says so if the causes lack deaths that could not be divided."""
        if not self.is_divided:
            return table
        notes = table["note"].mask(table["note"] != "", table["note"] + "; ")
        return table.assign(note=notes + DIVIDED)

    def for_reference(self) -> CauseChoice:
        """The choice that gives the same causes in other counts."""
        return replace(self.choice, also=self.names)


class _Placed(NamedTuple):
    """The `shares` (kinds, sexes, ages, causes) of each `kind` of label.

    By label, whether it `has_place` in the classification, and whether a list `splits` its codes.
    It `divides` those of a label that is more than one code.
    """

    kind: Ints
    shares: Floats
    has_place: Flags
    splits: Flags
    divides: Flags


def group_causes(deaths: pd.Series, choice: CauseChoice, has_sex: bool, where: str) -> CauseGroups:
    """Settle a choice for counts that have these `deaths` under each label, and tell any doubts."""
    labels, rules = deaths.index.tolist(), choice.rules
    if choice.one is not None:
        rules = _rules_for_one(choice.one, rules, labels, where)
    elif rules is None and choice.by_chapter and are_codes(deaths):
        rules = CHAPTERS
    choice = replace(choice, rules=rules, by_chapter=False)
    if rules is None:
        return _as_labelled(deaths, choice)
    if not has_sex and any(rule.sex for rule in rules):
        caution([f"{where} is not by sex, so causes listed for one sex were counted for both."])
        rules = [rule._replace(sex=None) for rule in rules]
    listed = {rule.cause for rule in rules}
    names, ages = sorted({OTHER, *listed, *choice.also}), _limits_of_age(rules)
    placed = _place(labels, rules, names, ages)
    if choice.one is not None:
        _refuse_to_divide(deaths, placed, choice.one, where)
    _doubt(deaths, placed, rules, choice.one is not None, where)
    shares = placed.shares
    if choice.one is None:
        rest = 1 - shares.sum(-1)
        shares[..., names.index(OTHER)] += np.where(rest > _ROUNDING, rest, 0)
    has_deaths = shares[np.unique(placed.kind[deaths.to_numpy() != 0])].any(axis=(0, 1, 2))
    always = {*choice.also, *(() if list(rules) == list(CHAPTERS) else listed)}
    kept = has_deaths | np.isin(names, list(always))
    cause, share = _in_layers(shares[..., kept])
    names = list(compress(names, kept))
    is_divided = bool(deaths[placed.divides].any())
    return CauseGroups(
        names, deaths.index, placed.kind, ages, cause, share, deaths.to_numpy(), choice, is_divided
    )


def _limits_of_age(rules: Sequence[Rule]) -> Ints:
    """Zero, and each age at which a rule starts or stops."""
    stops = (rule.ages.last + 1 for rule in rules if rule.ages.last is not None)
    return np.unique([0, *(rule.ages.first for rule in rules), *stops])


def _in_layers(shares: Floats) -> tuple[Ints, Floats]:
    """From (..., causes), as (layers, ...) the causes that have a share, or -1, and that share."""
    layers = max(int((shares > 0).sum(-1).max()), 1)
    cause = np.argsort(-shares, axis=-1, kind="stable")[..., :layers]
    share = np.take_along_axis(shares, cause, axis=-1)
    return np.moveaxis(np.where(share > 0, cause, -1), -1, 0).copy(), np.moveaxis(
        share, -1, 0
    ).copy()


def are_codes(deaths: pd.Series) -> bool:
    """Whether most of the deaths that have a cause have one ICD-10 code for it."""
    known = deaths.drop([UNKNOWN_CAUSE, OTHER], errors="ignore")
    return bool(
        known[[spelled(label) is not None for label in known.index]].sum() > known.sum() / 2
    )


def _as_labelled(deaths: pd.Series, choice: CauseChoice) -> CauseGroups:
    """Each label as a cause of its own. Several spellings of one code are one cause."""
    spellings: dict[str, list[str]] = {}
    for label in dict.fromkeys([*deaths.index, *choice.also]):
        spellings.setdefault(spelled(label) or label, []).append(label)
    theirs = set(choice.also)
    name_of = {
        label: next((each for each in own if each in theirs), code if own[1:] else label)
        for code, own in spellings.items()
        for label in own
    }
    names = sorted(set(name_of.values()))
    kind = pd.Index(names).get_indexer(pd.Index([name_of[label] for label in deaths.index]))
    if (unknown := deaths.get(UNKNOWN_CAUSE, 0)) > 0:
        caution([f"{_part(unknown, deaths.sum())} of the deaths have no known cause."])
    cause = np.arange(len(names)).reshape(1, -1, 1, 1)
    return CauseGroups(
        names,
        deaths.index,
        kind,
        np.zeros(1, int),
        cause,
        np.ones(cause.shape),
        deaths.to_numpy(),
        choice,
    )


def _rules_for_one(
    one: str, rules: Sequence[Rule] | None, labels: Sequence[str], where: str
) -> list[Rule]:
    """The rules of the cause `one`: a name in the list, a label, some codes, or several such."""
    known: dict[str, list[Rule]] = {}
    has_codes = any(map(runs_in, labels))
    for rule in rules or ((*CHAPTERS, *AVOIDABLE) if has_codes else ()):
        known.setdefault(rule.cause, []).append(rule)
    if {"preventable", "treatable"} <= known.keys():
        known.setdefault("avoidable", known["preventable"] + known["treatable"])
    if rules is None:
        own = [label for label in labels if spelled(label) is None]
        known |= {label: [Rule(label, labels=(label,))] for label in own}
    by_name = {fold(name): own for name, own in known.items()}

    def find(name: str) -> list[Rule] | None:
        runs = runs_listed(name) if rules is None and has_codes else None
        return [Rule(name, tuple(runs))] if runs else by_name.get(fold(name))

    found = find(one)
    for name in [] if found else dict.fromkeys(filter(None, map(str.strip, one.split(",")))):
        if (own_rules := find(name)) is None:
            codes = " Or give ICD-10 codes or rising ranges, such as C00-C97 for cancer." * (
                has_codes and rules is None
            )
            whose = where if rules is None else "The list of causes"
            raise InputError(f'{whose} has no cause "{name}". {choices(name, known)}{codes}')
        found = [*(found or ()), *own_rules]
    if not found:
        raise InputError('"cause" is empty. Name a cause, or leave it out.')
    return [rule._replace(cause=one) for rule in dict.fromkeys(found)]


def _place(labels: Sequence[str], rules: Sequence[Rule], names: list[str], ages: Ints) -> _Placed:
    """Each label's shares. One that names several codes has the shares that they all have.

    A code with no fourth character, of which the list takes only a part, counts as its ".9".
    """
    named = dict.fromkeys(fold(label) for rule in rules for label in rule.labels)
    numbers = {name: CODES + i for i, name in enumerate(named)}  # they follow the codes
    ends = [end for r in rules for run in (*r.runs, *r.excluded) for end in (run.start, run.stop)]
    cuts = np.unique([0, *ends, *range(CODES, CODES + len(numbers) + 1)])
    table = _shares_between(cuts, rules, numbers, names, ages)
    piece = np.searchsorted(cuts, np.arange(CODES + len(numbers)), side="right") - 1
    pieces: dict[tuple[int, ...], int] = {}
    kind, has_place, splits = np.zeros(len(labels), np.intp), *np.zeros((2, len(labels)), bool)
    for i, label in enumerate(labels):
        number = numbers.get(fold(label)) if numbers else None
        runs = runs_in(label) if number is None else [range(number, number + 1)]
        own = sorted({p for run in runs for p in range(piece[run[0]], piece[run[-1]] + 1)})
        has_place[i], splits[i] = bool(own), len(own) > 1 and (table[own] != table[own[0]]).any()
        if splits[i] and spelled(label):
            own = [piece[runs[0][-1]]]
        kind[i] = pieces.setdefault(tuple(own or [len(cuts) - 1]), len(pieces))
    shares = np.array([table[list(own)].min(0) for own in pieces])
    is_code = np.array([spelled(label) is not None for label in labels], bool)
    return _Placed(kind, shares, has_place, splits, splits & ~is_code)


def _shares_between(
    cuts: Ints, rules: Sequence[Rule], numbers: Mapping[str, int], names: list[str], ages: Ints
) -> Floats:
    """As (cuts, sexes, ages, causes), the shares of the codes from each cut up to the next."""
    sexes = SEXES if any(rule.sex for rule in rules) else (None,)
    table = np.zeros((len(cuts), len(sexes), len(ages), len(names)))
    for rule in rules:
        holds = np.isin(cuts, [numbers[fold(label)] for label in rule.labels])
        for runs, value in ((rule.runs, True), (rule.excluded, False)):
            for run in runs:
                holds[(cuts >= run.start) & (cuts < run.stop)] = value
        of_sex = np.array([rule.sex in (None, sex) for sex in sexes])
        own = table[..., names.index(rule.cause)]
        own[np.ix_(holds, of_sex, rule.ages.holds(ages))] += rule.share
    table = np.minimum(table, 1)  # the lines of one cause may overlap
    if len(twice := np.argwhere(table.sum(-1) > 1 + _ROUNDING)):
        cut, causes = cuts[twice[0][0]], np.array(names)[table[tuple(twice[0])] > 0].tolist()
        code = code_of(cut) if cut < CODES else list(numbers)[cut - CODES]
        raise InputError(
            f'The list of causes counts "{code}" more than once: in {listing(causes)}. Take it out '
            'of one with the column "excluding", give each a "share", or choose one with "cause".'
        )
    return table


def _doubt(
    deaths: pd.Series, placed: _Placed, rules: Sequence[Rule], is_one: bool, where: str
) -> None:
    """List the labels that the rules could not place, and refuse rules that place few."""
    has_codes = any(rule.runs for rule in rules)
    named = deaths[~placed.has_place].drop([OTHER, UNKNOWN_CAUSE], errors="ignore")
    if has_codes and named.sum() >= deaths[placed.has_place].sum():
        examples = listing(named.nlargest(2).index)
        raise InputError(
            f"Most deaths of {where} have no ICD-10 code to group, but a cause such as {examples}. "
            'Leave out "causes" to take them as they are, or name them in your own list.'
        )
    present = set(map(fold, deaths.index))
    if absent := [name for rule in rules for name in rule.labels if fold(name) not in present]:
        caution([f"The list of causes names {listing(absent, 5)}, of which {where} has no deaths."])
    is_claimed = placed.shares.sum(axis=(1, 2, 3))[placed.kind] > 0
    is_whole = (
        not is_one and list(rules) != list(AVOIDABLE) and OTHER not in (r.cause for r in rules)
    )
    unplaced = ~is_claimed & ~placed.splits if is_whole else ~placed.has_place & has_codes
    fate = "were left out of the cause" if is_one else f'count as "{OTHER}"'
    for which, text in (
        (unplaced & (deaths.index != OTHER), f"match no cause of the list, and {fate}"),
        (placed.divides, f"have a range of codes that the list divides, and {fate}"),
        (
            placed.splits & ~placed.divides,
            'lack a fourth character that matters, and were taken as ".9"',
        ),
    ):
        if len(own := deaths[which & (deaths > 0)].sort_values(ascending=False, kind="stable")):
            part, labels = _part(own.sum(), deaths.sum()), listing(own.index, _MOST_LISTED)
            caution([f"{part} of the deaths of {where} {text}: {labels}."])


def _part(some: float, every: float) -> str:
    """A share in round words. A warning gives no count, as a threshold may be withholding it."""
    steps = [step for step in (1, 5, 10, 25, 50, 75) if 100 * some > step * every]
    return f"Over {steps[-1]}%" if steps else "Under 1%"


def _refuse_to_divide(deaths: pd.Series, placed: _Placed, one: str, where: str) -> None:
    """Refuse one cause of which many deaths may lie hidden in labels that cover more."""
    whole = deaths[placed.shares.sum(axis=(1, 2, 3))[placed.kind] > 0].sum()
    if (divided := deaths[placed.divides]).sum() > whole / 100:
        raise InputError(
            f'The cause "{one}" takes only a part of {listing(divided.nlargest(3).index)} in '
            f"{where}, whose deaths cannot be divided. Choose whole labels, by name or by code."
        )
