import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from distmort.store import lock
from distmort.store.folder import Folder
from distmort.store.lock import BusyError, Lock, locked


def claim_from_another_machine(folder, seconds_left):
    claim = {"host": "elsewhere", "pid": 1, "pids": "", "expires": time.time() + seconds_left}
    folder.write_json(".lock/theirs.json", claim)


def test_writers_that_start_together_never_overlap(tmp_path):
    folder, inside, start = Folder.at(tmp_path), [], threading.Barrier(6)

    def write(_):
        start.wait()
        try:
            with locked(folder):
                inside.append(None)
                time.sleep(0.05)
                seen = len(inside)
                inside.pop()
                return seen
        except BusyError:
            return 0

    with ThreadPoolExecutor(6) as pool:
        assert max(pool.map(write, range(18))) == 1
    assert not folder.sizes()


def test_a_claim_holds_until_it_lapses(tmp_path):
    folder = Folder.at(tmp_path)
    claim_from_another_machine(folder, 60)
    with pytest.raises(BusyError, match="process 1 on elsewhere"), locked(folder):
        pass
    claim_from_another_machine(folder, -1)
    with locked(folder):
        assert len(folder.sizes()) == 1 and not folder.exists(".lock/theirs.json")


def test_a_live_writer_keeps_its_claim_beyond_one_lease(tmp_path, monkeypatch):
    monkeypatch.setattr(lock, "_RENEWALS_PER_LEASE", 10 * lock.LEASE_SECONDS)
    folder, later = Folder.at(tmp_path), time.time() + 2 * lock.LEASE_SECONDS
    with locked(folder):
        (claim,) = (name for name in folder.sizes() if name.endswith(".json"))
        monkeypatch.setattr(time, "time", lambda: later)
        deadline = time.monotonic() + 60
        while folder.read_json(claim)["expires"] < later:
            assert time.monotonic() < deadline
            time.sleep(0.02)
        with pytest.raises(BusyError):
            Lock(folder).acquire()


def test_a_writer_that_stalled_learns_that_it_lost_the_lock(tmp_path, monkeypatch):
    folder, later = Folder.at(tmp_path), time.time() + 2 * lock.LEASE_SECONDS
    with locked(folder) as stalled:
        monkeypatch.setattr(time, "time", lambda: later)
        (rival := Lock(folder)).acquire()
        with pytest.raises(BusyError, match="took over"):
            stalled.confirm()
    rival.confirm()
    rival.release()
