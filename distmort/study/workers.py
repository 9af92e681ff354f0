"""A run's cluster, which is not started or reached until there is work for it, and its log."""

import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from distmort.store.folder import Folder


def log(message: str) -> None:
    """One line on standard error: with the time, unless a person is watching."""
    stamp = "" if sys.stderr.isatty() else f"{now()} "
    print(f"{stamp}{message}", file=sys.stderr, flush=True)


def now() -> str:
    """The time in UTC, as ISO 8601."""
    return f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}"


@dataclass(eq=False)
class Workers:
    """A run's cluster, which is let go when `stack` closes. `count` is its size at first."""

    stack: ExitStack
    scheduler: str | None
    wanted: int | None
    timeout: float
    count: int = 0

    @cached_property
    def client(self) -> Any:
        """The Dask client."""
        from distmort.study.cluster import connect

        client = self.stack.enter_context(connect(self.scheduler, self.wanted, self.timeout))
        self.count = len(client.nthreads())
        log(f"cluster: {self.count} worker{'s' * (self.count != 1)} at {client.scheduler.address}")
        return client

    def see(self, folder: Folder, name: str) -> bool:
        """Whether the cluster has been reached, and all its workers can see a file."""
        if not self.count:
            return False
        answers = self.client.run(folder.exists, name, on_error="return").values()
        return bool(answers) and all(answer is True for answer in answers)

    def compute(self, lazy: Any, label: str) -> Any:
        """The value of a task, computed by the workers."""
        with self.computing(label):
            return lazy.compute()

    @contextmanager
    def computing(self, label: str) -> Iterator[None]:
        """A block in which `dask.compute` runs on the cluster, watched as the sections are."""
        import dask
        from distributed import futures_of, span

        def get(graph: Any, keys: Any, **options: Any) -> Any:
            with span(label):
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
