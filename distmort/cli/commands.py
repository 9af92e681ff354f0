"""What a command does with its flags: an analysis gives a table, and an action an account."""

import inspect
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from pydantic import Field

from distmort import analyses
from distmort.analyses.shared.table import conform
from distmort.cli.examples import examples_of
from distmort.cli.flags import command
from distmort.cli.output import NoteCount, print_table
from distmort.cli.streaming import Stream, fetched, withheld
from distmort.core.options import Options, tables_in
from distmort.core.tasks import lazily
from distmort.counts.opening import is_large, is_simulated
from distmort.readers.outputs import check_out
from distmort.store.export import write_in_order


class Delivery(Options):
    """Where an analysis runs, and where its result goes."""

    table: str | None = Field(None, description="Which of the command's tables to give.")
    out: str | None = Field(
        None,
        description="Write the table to this .csv, .parquet or .xlsx file instead of showing it.",
    )
    threshold: int | None = Field(
        None,
        ge=2,
        description="Withhold counts of deaths below this, and the figures that would reveal them.",
    )
    scheduler: str | None = Field(
        None,
        description="Run on the Dask cluster at this address. By default, that in the "
        "variable DASK_SCHEDULER_ADDRESS if it is set.",
    )
    workers: int | None = Field(
        None,
        ge=1,
        description="The number of processes to share the work on this machine. By default, "
        "several are used only for a source of 20 million rows or more.",
    )


def analysis_command(name: str) -> Callable[..., None]:
    """The command of an analysis."""
    model, analysis = analyses.load(name)

    def call(flags: dict[str, Any]) -> None:
        delivery = Delivery.parse({k: flags.pop(k) for k in Delivery.model_fields if k in flags})
        given = list(tables_in(model.parse(flags)))
        table = delivery.table or model.tables[0]
        if delivery.out:
            check_out(delivery.out, given)
        on_cluster = _needs_cluster(delivery, given, table)
        with _computing(name, flags, table, delivery, on_cluster) as result:
            _deliver(result, delivery)
        if any(map(is_simulated, given)):
            print("These figures come from simulated data.", file=sys.stderr)

    doc = inspect.getdoc(analysis) or ""
    if len(model.tables) > 1:
        usual, others = model.tables[0], ", ".join(model.tables[1:])
        doc += f"\n\nIt gives the table {usual}. With --table it gives one of: {others}."
    first = model.subject if model.subject in ("counts", "areas") else None
    return command(call, f"{doc}\n\n{examples_of(name)}", [model, Delivery], first)


def action_command(name: str) -> Callable[..., None]:
    """The command of an action."""
    from distmort.study import actions

    model, action = actions.load(name)

    def call(flags: dict[str, Any]) -> None:
        print(action(model.parse(flags)))

    doc = f"{inspect.getdoc(action)}\n\n{examples_of(name)}"
    return command(call, doc, [model], getattr(model, "positional", None))


def _needs_cluster(delivery: Delivery, given: list[Any], table: str) -> bool:
    """Whether one was asked for, the source is large, or the result is: as draws always are."""
    named = delivery.scheduler or delivery.workers or os.environ.get("DASK_SCHEDULER_ADDRESS")
    return bool(named) or table == "draws" or any(map(is_large, given))


@contextmanager
def _computing(
    name: str, flags: dict[str, Any], table: str, delivery: Delivery, on_cluster: bool
) -> Iterator[Stream]:
    if not on_cluster:
        made = analyses.build(name, flags, [table])[table]
        yield Stream((conform(frame, made.columns) for frame in made.parts), made.columns)
        return
    from distmort.study.cluster import connect

    with lazily():
        graph = analyses.build(name, flags, [table])[table]
    with (
        connect(delivery.scheduler, delivery.workers) as client,
        closing(fetched(graph, client)) as partitions,
    ):
        yield Stream(partitions, graph.columns)


def _deliver(result: Stream, delivery: Delivery) -> None:
    partitions, columns = withheld(result, delivery.threshold)
    notes = NoteCount()
    if delivery.out:
        write_in_order(notes.counting(partitions), columns, Path(delivery.out).expanduser())
    else:
        print_table(notes.counting(partitions))
    notes.summarise()
