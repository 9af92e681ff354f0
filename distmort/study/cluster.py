"""The Dask cluster: starting or reaching one, checking it, and waiting for its work."""

import asyncio
import logging
import sys
import time
import uuid
import warnings
from collections.abc import Collection, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

import dask
from distributed import Client, KilledWorker, LocalCluster, Security, comm, get_client, wait
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

from distmort.core.stopping import stop_if_asked
from distmort.errors import InputError
from distmort.study.admission import BUILD, Admission, Withdrawal, difference, installed
from distmort.study.versions import LIBRARIES
from distmort.study.workers import log

WAIT_SECONDS = 30.0

_MUST_MATCH = ("distmort", *LIBRARIES)
_REGISTRATIONS = 3
_PARTING_SECONDS = 5
_UNFINISHED = ("waiting", "queued", "no-worker", "processing")
_POLL_SECONDS = 0.5

# At Dask's own intervals, an idle cluster of two spends a tenth of a core on watching itself.
_SELDOM_WATCHED = {
    "distributed.worker.profile.enabled": False,
    "distributed.worker.memory.monitor-interval": "300ms",
    "distributed.admin.system-monitor.interval": "5s",
    "distributed.admin.tick.interval": "1s",
    "distributed.admin.tick.limit": "1h",
}

# Dask has glibc hand every freed array back to the system, so that each new one is paged in again.
_KEEP_FREED_MEMORY = {
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": 256 << 20,
    "distributed.nanny.pre-spawn-environ.MALLOC_MMAP_THRESHOLD_": 32 << 20,
}

# An idle worker would take a block's task, and with it the block, which the next step takes back.
_BLOCKS_STAY_AT_HOME = {"distributed.scheduler.work-stealing": False}


class ClusterError(OSError):
    """The cluster cannot do the work, through no fault of the input."""

    exit_code = 69


def named_scheduler(scheduler: str | None = None) -> str | None:
    """The address that was given, or else the one in `DASK_SCHEDULER_ADDRESS`."""
    return scheduler or dask.config.get("scheduler-address", None) or None


@contextmanager
def connect(
    scheduler: str | None = None, workers: int | None = None, timeout: float = WAIT_SECONDS
) -> Iterator[Client]:
    """Make a cluster Dask's default: the named one, one already in use, or a new local one.

    A local cluster has `workers` processes of one thread (by default, one a core) and listens on
    loopback only. A named one must answer, and have `workers` workers, within `timeout` seconds.
    """
    address = named_scheduler(scheduler)
    with ExitStack() as stack:
        stack.enter_context(dask.config.set({"distmort.timeout": timeout}))
        stack.enter_context(warnings.catch_warnings())
        warnings.filterwarnings("ignore", "Sending large graph|(?s:.*)Mismatched versions")
        if address:
            client = stack.enter_context(_reach(address, timeout))
            _wait_for_workers(client, workers or 1, timeout)
        elif (client := _client_in_use()) is None:
            client = stack.enter_context(_local(workers))
        with _explaining_failure(client), _admitting(client):
            yield client


def compute(*lazy: Any, label: str = "Computing") -> tuple[Any, ...]:
    """`dask.compute`, with a progress bar if there is a cluster and a terminal."""
    if (client := _client_in_use()) is None:
        return tuple(dask.compute(*lazy))
    collections, repack = dask.base.unpack_collections(*lazy)
    futures = client.compute(collections)
    with Watch(client, label) as watch:
        watch.all_of(futures)
    return tuple(repack(client.gather(futures)))


def unfinished(futures: Collection[Any]) -> list[Any]:
    """The futures that are still worth waiting for: none, once one has failed."""
    failed = any(future.status in ("error", "cancelled") for future in futures)
    return [] if failed else [future for future in futures if not future.done()]


class Watch:
    """Waits for a cluster's work, shows its progress, and gives up if no worker is left."""

    def __init__(self, client: Client, label: str) -> None:
        self._client = client
        self._bar = Progress(
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TimeElapsedColumn(),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
            refresh_per_second=4,
            disable=not sys.stderr.isatty(),
        )
        self._task = self._bar.add_task(label, total=None)
        self._left = self._done = 0
        self._last_staffed = self._last_look = time.monotonic()

    def __enter__(self) -> "Watch":
        self._bar.start()
        return self

    def __exit__(self, *failure: object) -> None:
        if not self._bar.disable:
            self._bar.stop()

    def label(self, text: str) -> None:
        """Change the words beside the bar."""
        self._bar.update(self._task, description=text)

    def first_of(self, futures: Collection[Any]) -> None:
        """Return when one of `futures` has finished or failed."""
        self._last_staffed = time.monotonic()
        while not any(future.done() for future in futures):
            stop_if_asked()
            with suppress(TimeoutError):
                wait(list(futures), timeout=_POLL_SECONDS, return_when="FIRST_COMPLETED")
            if time.monotonic() - self._last_look >= _POLL_SECONDS:
                self._last_look = time.monotonic()
                self._look()

    def all_of(self, futures: Collection[Any]) -> None:
        """Return when all of `futures` have finished, or one has failed."""
        while pending := unfinished(futures):
            self.first_of(pending)

    def _look(self) -> None:
        if not self._bar.disable:
            left = self._client.run_on_scheduler(_tasks_left)
            self._done, self._left = self._done + max(self._left - left, 0), left
            self._bar.update(self._task, completed=self._done, total=self._done + max(left, 1))
        timeout = dask.config.get("distmort.timeout", WAIT_SECONDS)
        if self._client.nthreads():
            self._last_staffed = time.monotonic()
        elif time.monotonic() - self._last_staffed > timeout:
            raise ClusterError(
                f"The cluster has had no worker for {timeout:g} seconds. See the workers' logs."
            )


def _tasks_left(dask_scheduler: Any) -> int:
    kinds = dask_scheduler.task_prefixes.values()
    return sum(kind.states[state] for kind in kinds for state in _UNFINISHED)


def _client_in_use() -> Client | None:
    try:
        return get_client()
    except ValueError:
        return None


@contextmanager
def _local(workers: int | None) -> Iterator[Client]:
    from dask.system import CPU_COUNT

    with (
        dask.config.set(_SELDOM_WATCHED | _KEEP_FREED_MEMORY | _BLOCKS_STAY_AT_HOME),
        LocalCluster(
            n_workers=workers or CPU_COUNT,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            scheduler_kwargs={"dashboard": False},
            silence_logs=logging.CRITICAL,
        ) as cluster,
        Client(cluster, direct_to_workers=True) as client,
    ):
        yield client


def _reach(address: str, timeout: float) -> Client:
    try:
        with ThreadPoolExecutor(1) as thread:  # the caller's may have an event loop already
            thread.submit(asyncio.run, _greet(address, timeout)).result()
        return Client(address, timeout=timeout)
    except (OSError, RuntimeError, TypeError, AssertionError) as failure:
        tls = ", and that its certificates and ours agree" if address.startswith("tls") else ""
        reason = str(failure.__cause__ or failure).rpartition(">: ")[2].rstrip(".") or "no answer"
        raise ClusterError(
            f"The scheduler at {address} was not reached within {timeout:g} seconds "
            f"({reason}). Check that it is running{tls}."
        ) from None
    except ValueError as failure:
        raise InputError(
            f'The scheduler cannot be "{address}" ({failure}). Write it as tcp://host:8786.'
        ) from None


async def _greet(address: str, timeout: float) -> None:
    """Ask the scheduler who it is. A `Client` would wait for ever on a silent port."""
    credentials = Security().get_connection_args("client")
    connection = await asyncio.wait_for(comm.connect(address, timeout, **credentials), timeout + 1)
    await connection.close()


def _wait_for_workers(client: Client, workers: int, timeout: float) -> None:
    deadline = time.monotonic() + timeout
    while (found := len(client.nthreads())) < workers:
        stop_if_asked()
        if time.monotonic() > deadline:
            raise ClusterError(
                f"The scheduler at {client.scheduler.address} has {found} of {workers} workers "
                f"after {timeout:g} seconds. Start them, or allow a longer timeout."
            )
        time.sleep(_POLL_SECONDS / 5)


@contextmanager
def _admitting(client: Client) -> Iterator[None]:
    """Refuse a cluster that has other versions, and close any such worker that joins it later."""
    ours = {name: installed(name) for name in ("Python", *_MUST_MATCH, BUILD)}
    for peer, theirs in _peers(client):
        if fault := difference(ours, theirs):
            raise ClusterError(
                f"{peer} {fault}. Install the same everywhere, or use one image for all."
            )
    name = f"distmort-{uuid.uuid4().hex}"
    try:
        client.subscribe_topic(name, lambda event: log(f"cluster: {event[1]}"))
        client.register_plugin(Withdrawal(name, client.id))
        for tries_left in reversed(range(_REGISTRATIONS)):
            try:
                client.register_plugin(Admission(name, ours))
                break
            except OSError:  # a worker died as it was asked
                if not tries_left:
                    raise
        yield
    finally:
        if client.status == "running":
            _withdraw(client, name)


def _withdraw(client: Client, name: str) -> None:
    """Take back the plugins, but do not keep a run that is stopping waiting for its scheduler."""
    scheduler = client.scheduler
    with suppress(OSError, ValueError):
        client.unsubscribe_topic(name)
        for request in (scheduler.unregister_worker_plugin, scheduler.unregister_scheduler_plugin):
            client.sync(request, name=name, callback_timeout=_PARTING_SECONDS)


def _peers(client: Client) -> Iterator[tuple[str, dict[str, str | None]]]:
    """The versions of each process. No code is sent until Python's are known to agree."""
    found = client.get_versions(packages=_MUST_MATCH)
    peers = {"The scheduler": found["scheduler"]}
    peers |= {f"The worker at {address}": facts for address, facts in found["workers"].items()}
    for peer, facts in peers.items():
        python = ".".join(facts["packages"]["python"].split(".")[:2])
        yield peer, {"Python": python, **{n: facts["packages"].get(n) for n in _MUST_MATCH}}
    for address, build in client.run(installed, BUILD, on_error="ignore").items():
        yield f"The worker at {address}", {BUILD: build}


@contextmanager
def _explaining_failure(client: Client) -> Iterator[None]:
    address = client.scheduler.address
    try:
        yield
    except KilledWorker as failure:
        raise ClusterError(
            f"Workers kept dying while running {failure.task}, most likely for want of memory. "
            "Give each more memory, or use fewer workers."
        ) from None
    except (CancelledError, OSError) as failure:
        causes = (failure, failure.__cause__)
        if not any(isinstance(cause, CancelledError | comm.CommClosedError) for cause in causes):
            raise
        raise ClusterError(
            f"The connection to the cluster at {address} was lost. Run again when it is back."
        ) from None
