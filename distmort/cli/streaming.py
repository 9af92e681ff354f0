"""A result on its way from the workers to the user, a partition at a time."""

from collections import deque
from collections.abc import Generator, Iterable, Mapping
from typing import Any, NamedTuple

import pandas as pd

from distmort.analyses.shared.table import Table, conform
from distmort.report.disclosure import withhold


class Stream(NamedTuple):
    """A table's `partitions`, in order and to be read once, and its `columns` as {name: dtype}."""

    partitions: Iterable[pd.DataFrame]
    columns: Mapping[str, Any]


def fetched(table: Table, client: Any) -> Generator[pd.DataFrame, None, None]:
    """Compute a table, and fetch each partition when it is asked for. The workers then drop it."""
    from distmort.study.cluster import Watch, unfinished

    futures = deque(client.compute(list(table.parts)))
    with Watch(client, "Computing") as watch:
        while futures:
            while (pending := unfinished(futures)) and pending[0] is futures[0]:
                watch.first_of(pending)
            for future in futures:  # a later partition's failure need not wait its turn
                if future.status in ("error", "cancelled"):
                    future.result()
            yield conform(futures.popleft().result(), table.columns)


def withheld(table: Stream, threshold: int | None) -> Stream:
    """What `withhold` makes of the whole table, which is only put together if it must be."""
    if threshold is None:
        return table
    if _columns_decide(table.columns, threshold):
        return Stream((withhold(frame, threshold) for frame in table.partitions), table.columns)
    whole = withhold(pd.concat(table.partitions, ignore_index=True), threshold)
    return Stream([whole], whole.dtypes.to_dict())


def _columns_decide(columns: Mapping[str, Any], threshold: int) -> bool:
    """Whether `withhold` treats a partition of such a table as it would the whole.

    The ages of a life table are never parted, since one task makes them. But a small count
    anywhere can add a column or change a type, and a fraction anywhere can turn a key into a
    figure. So it is tried on a row with a small count, with fractions and without.
    """
    ones = pd.DataFrame(1, [0], list(columns)).astype(dict(columns))
    fractions = ones.assign(**dict.fromkeys(ones.select_dtypes("floating"), 1.5))
    first, second = (withhold(row, threshold) for row in (ones, fractions))
    return first.dtypes.equals(ones.dtypes) and first.isna().equals(second.isna())
