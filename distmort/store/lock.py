"""One writer at a time in a folder, so that no work is wasted. Safety rests on `commits.py`.

A writer files a claim under a name of its own, then looks for other claims. Of two that start
together, at least one sees the other and withdraws. A claim is renewed while its writer lives, so
that of a dead one lapses. Nothing is asked of the storage but that it lists what was written.
"""

import json
import os
import random
import socket
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from distmort.errors import InputError
from distmort.store.folder import Folder

CLAIMS = ".lock"
LEASE_SECONDS = 120.0
_RENEWALS_PER_LEASE = 10
_ATTEMPTS = 4


class BusyError(OSError):
    """Another run is writing to the folder. Trying later may succeed."""

    exit_code = 75


class Lock:
    """A claim on a folder."""

    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self._claims = folder / CLAIMS
        self._name = f"{uuid.uuid4().hex}.json"
        self._released = threading.Event()
        self._renewer = threading.Thread(target=self._keep_alive, daemon=True)

    def acquire(self) -> None:
        """Take the folder, or raise `BusyError`."""
        for _ in range(_ATTEMPTS):
            self._file_claim()
            if (rival := self._rival()) is None:
                self._renewer.start()
                return
            self._claims.remove(self._name)
            time.sleep(random.SystemRandom().uniform(0.02, 0.3))
        raise BusyError(
            f"{self.folder} is being written by process {rival and rival['pid']} on "
            f"{rival and rival['host']}. Try again when it ends. If it has died, its lock lapses "
            f"within {LEASE_SECONDS:.0f} seconds."
        )

    def confirm(self) -> None:
        """Renew the claim, unless a rival has voided it."""
        if not self._claims.exists(self._name):
            raise BusyError(
                f"This run stalled for so long that another took over {self.folder}. "
                "It has stopped without publishing."
            )
        self._file_claim()

    def release(self) -> None:
        """Withdraw the claim. If the storage is out of reach it lapses instead."""
        self._released.set()
        self._renewer.join()
        with suppress(Exception):
            self._claims.remove(self._name)
        self._claims.remove_if_empty()

    def _file_claim(self) -> None:
        claim = {
            "format": 1,
            "host": socket.gethostname(),
            "pid": os.getpid(),
            "pids": _pid_space(),
        }
        self._claims.write_json(self._name, {**claim, "expires": time.time() + LEASE_SECONDS})

    def _keep_alive(self) -> None:
        while not self._released.wait(LEASE_SECONDS / _RENEWALS_PER_LEASE):
            with suppress(Exception):  # a missed renewal is made good by the next
                self.confirm()

    def _rival(self) -> dict[str, Any] | None:
        """A live claim of someone else's. Dead ones are removed."""
        for name in self._claims.sizes():
            if name == self._name or not name.endswith(".json"):
                continue
            with suppress(FileNotFoundError, ValueError, KeyError):
                if _is_live(claim := json.loads(self._claims.read(name))):
                    return dict(claim)
            self._claims.remove(name)
        return None


@contextmanager
def locked(folder: Folder) -> Iterator[Lock]:
    """Hold the folder's lock. Leave no empty new folder."""
    for place in (folder, folder / CLAIMS):
        if place.is_local and Path(place.address).is_file():
            raise InputError(f"{place} is a file, where a folder is needed. Choose another place.")
    is_new = folder.is_local and not folder.exists()
    lock = Lock(folder)
    lock.acquire()
    try:
        folder.remove_drafts()
        yield lock
    finally:
        lock.release()
        if is_new:
            folder.remove_if_empty()


def _is_live(claim: dict[str, Any]) -> bool:
    import psutil

    is_neighbour = (claim["host"], claim["pids"]) == (socket.gethostname(), _pid_space())
    return claim["expires"] > time.time() and (not is_neighbour or psutil.pid_exists(claim["pid"]))


def _pid_space() -> str:
    """What tells apart containers that share a host name but cannot see each other's processes."""
    try:
        return str(Path("/proc/self/ns/pid").readlink())
    except OSError:
        return ""
