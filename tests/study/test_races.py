"""Two writers with no lock: one is paused at each storage operation while the other goes on."""

import io
import itertools
import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

import pandas as pd
import pytest

from distmort.report import page
from distmort.store import lock
from distmort.store.folder import Folder
from distmort.store.lock import BusyError, Lock
from distmort.store.parquet_files import read_partition, write_partitions
from distmort.store.store import open_store, writing
from distmort.study.restore import RestoreOptions, restore
from distmort.study.results import open_results
from tests.study.conftest import whole

DISK_OPERATIONS = ("replace", "link", "symlink", "unlink", "rmdir", "mkdir", "listdir", "scandir")


@pytest.fixture
def no_lock(monkeypatch):
    for step in ("acquire", "confirm", "release"):
        monkeypatch.setattr(Lock, step, lambda self: None)
    monkeypatch.setattr(os, "fsync", lambda file: None)


class Disk:
    def __init__(self, folder):
        self.root = folder
        self.operations = [(os, name) for name in DISK_OPERATIONS] + [(io, "open")]

    def folder(self, name):
        return Folder.at(self.root / name)

    def copy(self, source, name):
        return Folder.at(shutil.copytree(source.address, self.root / name, symlinks=True))

    def readable(self, folder):
        return folder


class Bucket(Disk):
    """Folders on moto. They are set up and checked from within the server, which is quicker."""

    def __init__(self, folder, address):
        from moto.s3.models import s3_backends

        self.root, self.address, self.name = folder, address, address.removeprefix("s3://")
        self.server = s3_backends["123456789012"]["aws"]
        self.operations = [(Folder, "_ask")]

    def folder(self, name):
        return Folder.at(f"{self.address}/{name}")

    def copy(self, source, name):
        for file, content in self._files(source).items():
            self.server.put_object(self.name, f"{name}/{file}", content)
        return self.folder(name)

    def readable(self, folder):
        local = Folder.at(self.root / folder.address.rpartition("/")[2])
        for file, content in self._files(folder).items():
            local.write(file, content)
        return local

    def _files(self, folder):
        start = folder.address.removeprefix(f"{self.address}/") + "/"
        keys = self.server.get_bucket(self.name).keys
        return {k.removeprefix(start): keys[k].value for k in list(keys) if k.startswith(start)}


@pytest.fixture
def storage(request, tmp_path, monkeypatch):
    def no_link(*args, **kwargs):
        raise PermissionError("links are not allowed")

    if request.param == "disk without links":
        monkeypatch.setattr(os, "symlink", no_link)
    if request.param == "bucket":
        return Bucket(tmp_path, request.getfixturevalue("bucket"))
    return Disk(tmp_path)


@contextmanager
def pausing(operations, at, meanwhile):
    """Call `meanwhile` before this thread's operation number `at`. The list says if it came."""
    count, thread, came = itertools.count(), threading.current_thread(), []

    def counted(operation):
        def call(*args, **kwargs):
            is_request = "_strip_protocol" not in args[1:2]
            is_ours = threading.current_thread() is thread
            if is_request and is_ours and not came and next(count) == at:
                came.append(True)
                meanwhile()
            return operation(*args, **kwargs)

        return call

    with pytest.MonkeyPatch.context() as patch:
        for owner, name in operations:
            patch.setattr(owner, name, counted(getattr(owner, name)))
        yield came


def finish(*writers):
    for writer in writers:
        with suppress(BusyError):
            list(writer)


class StoreWriters:
    """Each stores its number as deaths, beside a year that never changes, and yields midway.

    `followed` has the number that each successful writer replaced, by the writer's name.
    """

    def __init__(self, folder):
        self.folder, self.followed = folder, {}

    def write(self, name, deaths):
        counts = {"year": [2018, 2019], "age": 0, "deaths": [0.0, deaths], "exposure": 100.0}
        with writing(self.folder) as writer:
            files = write_partitions(writer.destination, pd.DataFrame(counts))
            yield
            writer.commit(files, account={"by": name, "deaths": deaths})
        self.followed[name] = writer.earlier and writer.earlier.account["by"]

    @staticmethod
    def shown(folder):
        store = open_store(folder)
        deaths = [read_partition(file).deaths.item() for file in store.parts]
        assert deaths == [0, store.account["deaths"]]
        return store.account["by"]


class ResultWriters(StoreWriters):
    """Each publishes a result of one file, which holds its name."""

    def write(self, name, _):
        with open_results(self.folder.address) as results, results.publishing(keep=1) as folder:
            results.unfinished.write("table", name.encode())
            folder.write("manifest.json", b"{}")
            yield
            folder.link("table", results.unfinished, "table")
            files = {"table": folder.sha256("table")}
            facts = {"format": 1, "name": results.name, "title": name, "files": files}
            folder.write_json("manifest.json", facts)
            before = results.current and results.current.manifest["title"]
        self.followed[name] = before

    @staticmethod
    def shown(folder):
        pointer = folder.read_json("current.json")
        results = [folder / f"runs/{name}" for name in (pointer["current"], *pointer["earlier"])]
        for result in results + [folder / "current"] * folder.exists("current"):
            whole(result)
            assert result.read("table").decode() == result.read_json("manifest.json")["title"]
        if folder.exists("current"):
            assert folder.read("current/table") == results[0].read("table")
        return results[0].read("table").decode()


def one_writer(writers):
    return [writers.write("rival", 3)]


def other_cells(writers):
    return [writers.write("rival", 5)]


def three_writers(writers):
    """They expire all that there was, and end with the cells that the paused one deletes."""
    return [writers.write(f"rival {deaths}", deaths) for deaths in (3, 4, 1)]


@pytest.mark.parametrize("kind", [StoreWriters, ResultWriters])
@pytest.mark.parametrize(
    ("storage", "rivals", "overlap", "earlier"),
    [
        ("disk", one_writer, False, 0),
        ("disk", three_writers, False, 2),
        ("disk", other_cells, True, 2),
        ("disk without links", three_writers, False, 2),
        ("bucket", one_writer, False, 2),
    ],
    indirect=["storage"],
)
def test_a_paused_writer_undoes_nothing(no_lock, storage, kind, rivals, overlap, earlier):
    """With `overlap`, the rival only writes its files in the pause, and commits after the other."""
    first = kind(storage.folder("start"))
    Path(storage.root, "start").mkdir()
    finish(*(first.write(f"old {deaths}", deaths) for deaths in range(1, earlier + 1)))
    outcomes = set()
    for at in itertools.count():
        writers = kind(storage.copy(first.folder, f"at-{at}"))
        others = rivals(writers)
        meanwhile = others[0].__next__ if overlap else partial(finish, *others)
        with pausing(storage.operations, at, meanwhile) as came:
            finish(writers.write("paused", 3))
        if not came:
            break
        finish(*others)
        followed, folder = first.followed | writers.followed, storage.readable(writers.folder)
        assert len(set(followed.values())) == len(followed), "two replaced the same state"
        assert {kind.shown(folder)} == followed.keys() - followed.values()
        assert overlap or len(writers.followed.keys() - {"paused"}) == len(others)
        assert not isinstance(writers, ResultWriters) or folder.exists("current") == (
            not isinstance(storage, Bucket)
        )
        outcomes.add(len(writers.followed))
    assert at > 12 and outcomes == {len(others), len(others) + 1}


def test_a_write_outlasts_a_stale_writer_who_tidies_its_folder(tmp_path):
    disk = Disk(tmp_path)
    for at in itertools.count():
        folder = disk.folder(f"at-{at}")
        with pausing(
            disk.operations, at, lambda f=folder: f.remove_drafts() or f.remove_if_empty()
        ) as came:
            folder.create("file", b"whole")
        assert folder.sizes() == {"file": 5}
        if not came:
            break
    assert at > 3


def test_a_paused_restore_does_not_bring_back_what_has_expired(no_lock, tmp_path):
    disk = Disk(tmp_path)
    first = ResultWriters(disk.folder("start"))
    finish(*three_writers(first))
    outcomes = set()
    for at in itertools.count():
        writers = ResultWriters(disk.copy(first.folder, f"at-{at}"))
        rivals = [writers.write(name, 0) for name in ("next", "last")]
        with pausing(disk.operations, at, partial(finish, *rivals)) as came, suppress(BusyError):
            restore(RestoreOptions(results=writers.folder.address))
        if not came:
            break
        outcomes.add(writers.shown(writers.folder))
        assert writers.followed["last"] == "next"
    assert outcomes == {"next", "last"}  # "next" if the restore began after both


def test_a_run_that_sleeps_through_its_lease_leaves_the_next_result_alone(
    study, threads, monkeypatch
):
    def render(result, spread):
        if result.title == "Mortality report":
            with monkeypatch.context() as later, ThreadPoolExecutor(1) as other:
                later.setattr(lock, "_is_live", lambda claim: False)
                study.edit("simulated", 'title = "Second"\nsimulated')
                study.edit('by = "sex"', 'by = "region"')
                published.append(other.submit(study.run).result())
        return result.title

    published = []
    monkeypatch.setattr(page, "render", render)
    study.edit("report = false", "")
    with pytest.raises(BusyError, match="without publishing"):
        study.run()
    current = Folder(f"{study.out}/current")
    assert current.read_json("manifest.json") == published[0].manifest
    assert current.read("report.html") == b"Second" and whole(current) == study.published()
    assert len(list(Path(study.out, "runs").iterdir())) == 1
