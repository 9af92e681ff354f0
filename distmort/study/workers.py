"""A run's cluster, which is not started or reached until there is work for it, and its log."""

import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import Any


def log(message: str) -> None:
    """One line on standard error: with the time, unless a person is watching."""
    stamp = "" if sys.stderr.isatty() else f"{now()} "
    print(f"{stamp}{message}", file=sys.stderr, flush=True)


def now() -> str:
    """The time in UTC, as ISO 8601."""
    return f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}"


@dataclass(eq=False)
class Workers:
    """A run's cluster, which is let go when `stack` closes. `count` is its size at first.

    Workers `can_draw` the report if there are several, each a one-thread process of this machine.
    """

    stack: ExitStack
    scheduler: str | None
    wanted: int | None
    timeout: float
    count: int = 0
    can_draw: bool = False

    @cached_property
    def client(self) -> Any:
        """The Dask client."""
        from distributed import LocalCluster

        from distmort.study.cluster import connect

        client = self.stack.enter_context(connect(self.scheduler, self.wanted, self.timeout))
        threads = list(client.nthreads().values())
        self.count = len(threads)
        are_local = isinstance(client.cluster, LocalCluster) and client.cluster.processes
        self.can_draw = are_local and self.count > 1 and max(threads) == 1
        log(f"cluster: {self.count} worker{'s' * (self.count != 1)} at {client.scheduler.address}")
        return client

    @contextmanager
    def computing(self, label: str) -> Iterator[None]:
        """A block in which `dask.compute` runs on the cluster, watched as the sections are."""
        import dask
        from distributed import futures_of

        def get(graph: Any, keys: Any, **options: Any) -> Any:
            futures = self.client.get(graph, keys, sync=False, **options)
            self._watch.label(label)
            self._watch.all_of(futures_of(futures))
            return self.client.gather(futures)

        with self.client.as_current(), dask.config.set(scheduler=get):
            yield

    def map(
        self, step: Callable[[Any], Any], items: Iterable[Any], label: str = "inputs"
    ) -> list[Any]:
        """`step` of each item, computed by the workers."""
        import dask

        with self.computing(label):
            return list(dask.compute(*map(dask.delayed(step), items)))

    def wait(self, futures: Collection[Any], label: str) -> None:
        """Return when one of `futures` has finished or failed."""
        self._watch.label(label)
        self._watch.first_of(futures)

    @cached_property
    def _watch(self) -> Any:
        from distmort.study.cluster import Watch

        return self.stack.enter_context(Watch(self.client, ""))
