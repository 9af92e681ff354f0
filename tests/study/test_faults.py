"""Whatever goes wrong, the last result stays whole and the next run succeeds."""

import errno
import gc
import itertools
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import distmort
from distmort.errors import InputError
from distmort.store.folder import Folder
from distmort.store.lock import BusyError
from distmort.store.store import read_store
from distmort.study import run, sections
from distmort.study.results import open_results
from tests.study.conftest import Study, computed, files_in, whole

pytestmark = pytest.mark.usefixtures("threads")


@pytest.fixture(scope="module")
def due(tmp_path_factory, simulated_areas, threads):
    """A published study that has a new year waiting; and its tables before and after."""
    study = Study(tmp_path_factory.mktemp("due"), simulated_areas)
    study.edit("report = false", "report = false\nkeep = 1")
    study.edit('years = "2016-2017"', "")
    study.run()
    study.run(force=True)  # so that the refresh has a result to remove
    study.write(2018)
    study.run(out=(scratch := tmp_path_factory.mktemp("scratch")))
    return study, (study.published(), study.published(scratch))


@pytest.fixture
def refresh(study, due):
    """Make `study` a copy of the one that is due, and give its tables before and after."""
    shutil.copytree(due[0].folder, study.folder, symlinks=True, dirs_exist_ok=True)
    return due[1]


def stored_deaths(out):
    return distmort.rates(f"{out}/store", by="year").deaths.tolist()


@pytest.mark.parametrize("links", [True, False])
def test_a_run_killed_at_any_step(study, refresh, tmp_path, links):
    """A kill leaves the disk as it is, so a copy is taken before every step that changes it."""
    copies, one_at_a_time, busy = [], threading.RLock(), []

    def copying_first(step):
        def call(path, *args, **kwargs):
            with one_at_a_time:
                is_real = step is not unlink or os.path.lexists(path) or kwargs
                if is_real and not busy and ".lock" not in str(path):
                    busy.append(True)
                    copies.append(tmp_path / f"killed-{len(copies)}")
                    shutil.copytree(study.out, copies[-1], True, shutil.ignore_patterns(".lock"))
                    busy.clear()
                return step(path, *args, **kwargs)

        return call

    def no_link(*args, **kwargs):
        raise OSError(errno.EPERM, "links are not allowed")

    unlink = os.unlink
    with pytest.MonkeyPatch.context() as windows:
        if not links:
            windows.setattr(Path, "symlink_to", no_link)
            unlink(f"{study.out}/current")
            with open_results(study.out):
                assert not Path(study.out, "current").is_symlink()
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(os, "replace", copying_first(os.replace))
            patch.setattr(os, "link", copying_first(os.link))
            patch.setattr(os, "unlink", copying_first(os.unlink))
            study.run()
        deaths = stored_deaths(study.out)
        seen, work, gaps = [], [], 0
        for out in copies:
            seen.append(refresh.index(study.published(out)))
            if not links and not seen[-1]:
                continue  # up to the pointer, links make no difference
            if (out / "current").exists():
                assert whole(Folder.at(out / "current")) in refresh
            else:
                gaps += 1
            assert stored_deaths(out) in (deaths[:2], deaths)
            summary = study.run(out=out)
            work.append(len(computed(summary)) if summary.published else 0)
            assert study.published(out) == whole(Folder.at(out / "current")) == refresh[1]
            assert sorted(path.name for path in out.iterdir()) == [
                "commits",
                "current",
                "current.json",
                "runs",
                "store",
            ]
    assert seen == sorted(seen) and seen.count(0) >= 10 and seen.count(1) >= 5
    assert gaps == (0 if links else 1)
    assert work == sorted(work, reverse=True) and set(work) == ({2, 1, 0} if links else {0})


def test_a_reader_of_a_bucket_sees_a_whole_result_at_every_step(study, bucket, monkeypatch):
    out, seen = f"{bucket}/results", []
    study.run(out=out)
    old = study.published(out)
    study.write(2018)

    def looking_first(step):
        def call(folder, *args):
            if not folder.is_local and ".lock" not in folder.address:
                seen.append(study.published(out))
            return step(folder, *args)

        return call

    for step in ("write", "writing", "create", "copy", "remove"):
        monkeypatch.setattr(Folder, step, looking_first(getattr(Folder, step)))
    study.run(out=out)
    assert [result for result, _ in itertools.groupby(seen)] == [old, study.published(out)]
    assert len(seen) >= 10


KILLED_AT_THE_POINTER = """
import os, sys, distributed, psutil, distmort
from distmort.study.results import Results
Results.point_to = lambda *args: psutil.Process().kill()
with distributed.Client(sys.argv[1]):
    distmort.run(sys.argv[2], out=sys.argv[3])
"""


def test_a_dead_process_leaves_its_work_but_not_its_lock(study, refresh, threads):
    command = [sys.executable, "-c", KILLED_AT_THE_POINTER, threads.scheduler.address]
    assert subprocess.run([*command, study.path, study.out], timeout=120).returncode != 0
    assert len(files_in(f"{study.out}/.lock")) == 1 and study.published() == refresh[0]
    summary = study.run()
    assert summary.published and computed(summary) == [] and study.published() == refresh[1]


def test_a_run_that_is_asked_to_stop_gives_up_its_lock(study, monkeypatch):
    monkeypatch.setattr(
        sections.Sections, "_save", lambda *args: signal.raise_signal(signal.SIGTERM)
    )
    with pytest.raises(SystemExit, match="143"):
        study.run()
    assert sorted(path.name for path in Path(study.out).iterdir()) == [".unfinished", "store"]


@pytest.mark.parametrize("step", ["read_study", "bring_up_to_date", "_compute", "_assemble"])
@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_a_request_to_stop_that_lands_in_the_garbage_collector_is_not_lost(
    study, monkeypatch, command, step
):
    usual = getattr(run, step)

    def signalled(*args):
        gc.callbacks.append(lambda *_: signal.raise_signal(signal.SIGTERM))
        gc.collect(0)
        gc.callbacks.pop()
        return usual(*args)

    monkeypatch.setattr(run, step, signalled)
    assert command("run", study.path, "--out", study.out)[0] == 143
    names = list(files_in(study.out))
    assert not [name for name in names if name.startswith(("c", "runs", ".lock"))]
    assert ("store/catalog.yaml" in names) == (step == "_assemble")


def test_results_are_listed_while_a_run_holds_the_lock(study, refresh):
    with open_results(study.out):
        before = files_in(study.out).keys()
        assert len(distmort.restore(study.out, list=True).splitlines()) == 2
        assert files_in(study.out).keys() == before
        with pytest.raises(BusyError):
            distmort.restore(study.out)


def test_a_commit_whose_reply_is_lost_is_not_taken_for_anothers(study, refresh, monkeypatch):
    def sent_twice(folder, name, content, create=Folder.create):
        create(folder, name, content)
        create(folder, name, content)

    monkeypatch.setattr(Folder, "create", sent_twice)
    assert study.run().published and study.published() == refresh[1]


def test_a_run_that_is_interrupted_as_it_commits_keeps_what_it_committed(
    study, refresh, monkeypatch
):
    def interrupted(folder, name, content, create=Folder.create):
        create(folder, name, content)
        raise KeyboardInterrupt

    usual = Folder.create
    with monkeypatch.context() as patch:
        patch.setattr(Folder, "create", interrupted)
        with pytest.raises(KeyboardInterrupt):
            study.run()
        assert not read_store(Folder.at(f"{study.out}/store"), "commits/00000003.yaml").missing()
        patch.setattr(
            Folder, "create", lambda f, n, c: (interrupted if "json" in n else usual)(f, n, c)
        )
        with pytest.raises(KeyboardInterrupt):
            study.run()
    assert study.published() == refresh[0]
    assert not study.run().published and study.published() == refresh[1]


def test_a_disk_without_hard_links_is_published_to(study, refresh, monkeypatch):
    def no_link(*args, **kwargs):
        raise OSError(errno.EPERM, "links are not allowed")

    monkeypatch.setattr(os, "link", no_link)
    assert study.run().published and study.published() == refresh[1]
    with pytest.raises(FileExistsError):
        Folder.at(study.out).create("commits/00000003.json", b"")


def test_a_bucket_that_cannot_be_used_gives_one_error(study, s3_keys, monkeypatch):
    import s3fs
    from botocore.exceptions import NoCredentialsError

    async def refuse(*args, **kwargs):
        raise NoCredentialsError

    with pytest.raises(OSError, match=r"s3://absent/results.*bucket does not exist"):
        study.run(out="s3://absent/results")
    monkeypatch.setattr(s3fs.S3FileSystem, "_call_s3", refuse)
    with pytest.raises(OSError, match=r"s3://absent/results.*locate credentials"):
        study.run(out="s3://absent/results")


def test_a_disk_that_fills_at_any_write(study, refresh, threads):
    sync = os.fsync

    def filling_up(file):
        is_folder = Path(f"/dev/fd/{file}").is_dir()
        if not is_folder and next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(file)

    for files in range(40):  # each attempt has room for one more file, and resumes from the last
        room = iter(range(files))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(os, "fsync", filling_up)
            try:
                study.run()
                break
            except OSError as failure:
                assert failure.errno == errno.ENOSPC and study.out in str(failure)
            while any(threads.run(lambda dask_worker: dask_worker.state.executing_count).values()):
                time.sleep(0.01)  # a worker finishes the table that it was writing
        assert study.published() == whole(Folder.at(f"{study.out}/current")) == refresh[0]
        assert not [name for name in files_in(study.out) if name.endswith(".tmp")]
        for result in Path(study.out, "runs").iterdir():
            whole(Folder.at(result))
    assert files > 5 and study.published() == refresh[1]


def test_a_corrupt_partition_is_named_and_mended(study):
    study.run()
    right = study.published()
    part = next(Path(study.out).glob("store/counts/2016-male-*"))
    content = bytearray(part.read_bytes())
    content[len(content) // 2] ^= 1
    part.write_bytes(content)
    study.edit('by = "sex"', 'by = ["sex"]')
    with pytest.raises(InputError, match=f"{part.name} is corrupt"):
        study.run()
    part.unlink()
    assert study.run().manifest["name"].startswith("0002") and study.published() == right


@pytest.mark.parametrize("place", ["disk", "bucket"])
def test_two_runs_at_once(study, place, request, monkeypatch):
    out = study.out if place == "disk" else f"{request.getfixturevalue('bucket')}/results"
    midway, go_on, write = threading.Event(), threading.Event(), sections.Sections._save

    def pausing(*args):
        midway.set()
        assert go_on.wait(60)
        return write(*args)

    monkeypatch.setattr(sections.Sections, "_save", pausing)
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(study.run, out=out)
        try:
            assert midway.wait(60)
            with pytest.raises(BusyError) as refused:
                study.run(out=out)
        finally:
            go_on.set()
        assert first.result().published and refused.value.exit_code == 75
    assert study.published(out) and not study.run(out=out).published
