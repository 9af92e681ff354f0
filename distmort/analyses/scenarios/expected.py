"""The deaths expected in each area: by age and sex, class and status, and under each scenario."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from distmort.analyses.scenarios.baseline import MatchedTables
from distmort.analyses.scenarios.labels import PopulationLabels
from distmort.analyses.scenarios.policies import Step, deaths_under
from distmort.analyses.scenarios.rates import Rates
from distmort.analyses.shared.margins import block_of
from distmort.methods.arrays import Floats
from distmort.methods.scenarios import expected_deaths


class PeopleBlock(NamedTuple):
    """The people of a run of the areas, and all that their expected deaths depend on."""

    people: Floats
    labels: PopulationLabels
    rates: Rates
    policies: dict[str, list[Step]]


class ExpectedDeaths(NamedTuple):
    """The `people`, and the deaths that each of the `models` expects: (areas, years, sexes, ages).

    `prevented` is by scenario, for the last year only, and so lacks that axis.
    """

    people: Floats
    models: list[Floats]
    prevented: Mapping[str, Floats]


def block_of_people(
    matched: MatchedTables, policies: Mapping[str, Sequence[Step]], block: int, blocks: int
) -> PeopleBlock:
    """One of `blocks` runs of the areas."""
    rows, baseline = block_of(len(matched.people), block, blocks), matched.baseline
    own = {n: [replace(s, areas=s.areas[rows]) for s in steps] for n, steps in policies.items()}
    return PeopleBlock(matched.people[rows], baseline.labels, baseline.rates, own)


def expect_deaths(block: PeopleBlock) -> ExpectedDeaths:
    """The deaths that each model expects in a block, and those that each scenario prevents."""
    people, rates = block.labels.take(block.people), block.rates
    by_class = people.sum(-1, keepdims=True)
    by_age = by_class.sum(-2, keepdims=True)
    models = list(map(expected_deaths, (by_age, by_class, people), rates))
    latest = block.people[:, -1], rates.by_status[-1], block.labels
    unchanged = deaths_under("", [], *latest)
    prevented = {
        name: unchanged - deaths_under(name, steps, *latest)
        for name, steps in block.policies.items()
    }
    return ExpectedDeaths(by_age[..., 0, 0], models, prevented)


def gather(blocks: Sequence[ExpectedDeaths]) -> ExpectedDeaths:
    """The blocks' areas, one after another."""
    return ExpectedDeaths(
        np.concatenate([block.people for block in blocks]),
        [np.concatenate(model) for model in zip(*(block.models for block in blocks), strict=True)],
        {n: np.concatenate([block.prevented[n] for block in blocks]) for n in blocks[0].prevented},
    )
