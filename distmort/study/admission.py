"""What a run installs on a cluster, so that only workers with its own code do its work.

This module travels with the run, by value: a worker of another build must not check itself with
that build's idea of a check.
"""

import logging
import os
import sys
from collections.abc import Mapping
from importlib import import_module, metadata
from typing import Any

import cloudpickle
from distributed import SchedulerPlugin, WorkerPlugin

cloudpickle.register_pickle_by_value(sys.modules[__name__])

BUILD = "distmort build"
_BLAS_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


def installed(name: str) -> str | None:
    """This process's version of Python (to the minor), of a package, or of distmort's source."""
    try:
        if name == BUILD:
            return str(import_module("distmort.core.code_hash").build_hash())
        return "{}.{}".format(*sys.version_info) if name == "Python" else metadata.version(name)
    except Exception:  # another build may fail in any way
        return None


def difference(ours: Mapping[str, str | None], theirs: Mapping[str, str | None]) -> str | None:
    """The first of their versions that is not ours, in words.

    >>> difference({"numpy": "2.1"}, {"numpy": None})
    'has no numpy, but this run has numpy 2.1'
    """
    for name, version in theirs.items():
        if version != ours[name]:
            has = f"{name} {version}" if version else f"no {name}"
            return f"has {has}, but this run has {name} {ours[name]}"
    return None


class Admission(WorkerPlugin):
    """The setup of every worker, also one that joins late. It closes one with other versions."""

    def __init__(self, name: str, versions: Mapping[str, str | None]) -> None:
        self.name, self.versions = name, versions

    async def setup(self, worker: Any) -> None:
        """Dask gives a new worker no task until this ends, but goes on if it raises."""
        if fault := difference(self.versions, {name: installed(name) for name in self.versions}):
            worker.stream_handlers["compute-task"] = lambda **task: None
            message = f"the worker at {worker.address} is closed unused: it {fault}"
            logging.getLogger("distributed.worker").error(message)
            await worker.scheduler.log_event(topic=self.name, msg=message)
            # An expected leaving is not held against the tasks that were meant for it.
            await worker.scheduler.unregister(
                address=worker.address, expected=True, stimulus_id=self.name
            )
            return
        from threadpoolctl import threadpool_limits

        from distmort.study.sizes import teach_sizes

        os.environ.update(dict.fromkeys(_BLAS_THREADS, "1"))  # for libraries not yet loaded
        threadpool_limits(1)
        teach_sizes()


class Withdrawal(SchedulerPlugin):
    """The end of a killed run's `Admission`, which would turn away the next version's workers."""

    def __init__(self, name: str, client: str) -> None:
        self.name, self.client = name, client

    def remove_client(self, scheduler: Any, client: str) -> None:
        """Forget both plugins when the run's client has gone."""
        if client == self.client:
            scheduler.worker_plugins.pop(self.name, None)
            scheduler.remove_plugin(self.name)
