"""Warnings that reach the user wherever a task runs, and the gross tests that raise them."""

import pickle
import sys
import warnings
from collections.abc import Iterable
from typing import Any

import pandas as pd

from distmort.core.plausibility import implausible
from distmort.core.selection import Selection
from distmort.counts.sums import finish
from distmort.counts.tally import Tally
from distmort.errors import InputError, InputWarning


def caution(messages: Iterable[str]) -> None:
    """Warn of each message: here, or from a Dask worker in the process of its client."""
    for message in messages:
        if worker := _worker():
            event = {"message": pickle.dumps(message), "category": pickle.dumps(InputWarning)}
            worker.log_event("warn", event)  # `distributed.warn` would say it on the worker too
        else:
            warnings.warn(message, InputWarning, stacklevel=2)


def of_everyone(tally: Tally) -> Tally:
    """A tally with all its groups in one."""
    totals = {name: limbs.sum(axis=1, keepdims=True) for name, limbs in tally.totals.items()}
    return Tally(pd.DataFrame(index=range(1)), tally.ages, totals, tally.ages_seen)


def if_plausible(
    everyone: Tally, selection: Selection, end: int | None, strict: bool, where: str
) -> int | None:
    """`end`, once the total of the counts has had its gross tests. If `strict`, it must pass."""
    total = finish(everyone, selection, end, where)
    doubts = implausible(total.deaths[0], total.exposure[0], total.bands, where)
    if doubts and strict:
        raise InputError(f'{" ".join(doubts)} Mend the counts, or drop "strict".')
    caution(doubts)
    return end


def _worker() -> Any:
    """The worker that is running this task, if any."""
    if "distributed" not in sys.modules:
        return None
    try:
        return sys.modules["distributed"].get_worker()
    except ValueError:
        return None
