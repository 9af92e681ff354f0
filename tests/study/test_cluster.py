import asyncio
import functools
import inspect
import itertools
import os
import re
import shutil
import socket
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import dask
import psutil
import pytest
from distributed import LocalCluster, SchedulerPlugin
from distributed.comm import CommClosedError

from distmort.study import cluster, sections, table_files
from distmort.study.cluster import ClusterError, compute, connect

LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "protocol": "tcp://"}


def test_a_local_cluster_stays_on_loopback_and_outlives_a_worker(study, tmp_path, monkeypatch):
    def blas_threads():
        import scipy.linalg  # noqa: F401
        from threadpoolctl import threadpool_info

        return {library["num_threads"] for library in threadpool_info()}

    def fatal_once(part, columns, conform=table_files.conform, mark=tmp_path / "killed"):
        if "ex" in columns and not mark.exists():
            mark.write_text(str(os.getpid()))
            psutil.Process().kill()
        return conform(part, columns)

    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "4")
    known = {socket.laddr for socket in psutil.Process().net_connections()}
    with connect(workers=2) as client:
        assert list(client.run(blas_threads).values()) == [{1}, {1}]
        pids = [os.getpid(), *client.run(os.getpid).values()]
        sockets = [each for pid in pids for each in psutil.Process(pid).net_connections()]
        ours = [s.laddr.ip for s in sockets if s.status == "LISTEN" and s.laddr not in known]
        assert len(ours) >= 4 and set(ours) == {"127.0.0.1"}
        study.run(out=tmp_path / "calm")
        client.run(lambda: setattr(table_files, "conform", fatal_once))
        study.run()
    assert int((tmp_path / "killed").read_text()) in pids[1:]
    assert study.published() == study.published(tmp_path / "calm")


def test_workers_write_the_tables_and_the_same_report_as_one_process(study, tmp_path, monkeypatch):
    from distmort.report import page

    def chapters(path):
        html = Path(path).read_text("utf-8")
        return re.findall(r'(?s)<section class="chapter" id="chapter-.*?</section>', html)

    study.edit("report = false", "")
    with monkeypatch.context() as patch:
        patch.delattr(page, "print_chapter")  # so that this process cannot draw
        patch.delattr(page, "explorer")
        patch.delattr(sections, "write_table_file")
        study.run(workers=2)
    drawn = chapters(f"{study.out}/current/report.html")
    assert drawn == chapters(page.write_report(study.out, tmp_path / "again.html"))
    assert len(drawn) > 1 and "<img" in drawn[0]


@pytest.mark.parametrize("listens", [False, True])
def test_a_scheduler_that_does_not_answer_is_given_up(listens):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if listens:
            silent.listen()
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with (
            pytest.raises(ClusterError, match=f"{address} was not reached"),
            connect(address, timeout=0.5),
        ):
            pass


@pytest.fixture
def slow_to_answer(monkeypatch):
    """Let a busy machine take its time to connect. Every later wait keeps its short timeout."""

    def patiently(address, timeout, reach=cluster._reach):
        client = reach(address, 60)
        client._timeout = timeout
        return client

    monkeypatch.setattr(cluster, "_reach", patiently)


def test_a_cluster_with_no_worker_is_given_up(slow_to_answer):
    with LocalCluster(n_workers=1, processes=False, **LOOPBACK) as theirs:
        address = theirs.scheduler_address
        with (
            pytest.raises(ClusterError, match="has 1 of 2 workers"),
            connect(address, 2, timeout=0.5),
        ):
            pass
        with (
            dask.config.set(scheduler_address=address),
            pytest.raises(ClusterError, match="has had no worker"),
            connect(timeout=1),
        ):
            assert compute(dask.delayed(abs)(-1), [dask.delayed(abs)(-2)]) == (1, [2])
            theirs.scale(0)
            theirs.sync(theirs._correct_state)
            compute(dask.delayed(abs)(-3))


def test_a_scheduler_that_goes_away_ends_the_run(slow_to_answer):
    class Saboteur(SchedulerPlugin):
        def update_graph(self, scheduler, **_):
            scheduler.loop.add_callback(scheduler.close)

    with dask.annotate(resources={"absent": 1}):  # so that it cannot finish before the scheduler
        endless = dask.delayed(abs)(-1)
    with (
        ExitStack() as once_connected,
        LocalCluster(n_workers=1, processes=False, **LOOPBACK) as theirs,
    ):
        theirs.scheduler.add_plugin(Saboteur())
        with (
            pytest.raises(ClusterError, match="was lost"),
            connect(theirs.scheduler_address, timeout=2),
            dask.config.set({"distmort.timeout": 60}),
        ):
            once_connected.enter_context(
                dask.config.set({"distributed.comm.timeouts.connect": "2s"})
            )
            compute(endless)


def test_a_worker_of_another_build_or_version_is_named(tmp_path):
    def rebuild():
        from distmort.core import code_hash

        code_hash.build_hash = lambda: "other"

    def downgrade():
        import sys

        from distributed.versions import _version_cached

        sys.path.insert(0, str(tmp_path))
        _version_cached.cache_clear()

    (tmp_path / "distmort-0.0.1.dist-info").mkdir()
    (tmp_path / "distmort-0.0.1.dist-info/METADATA").write_text("Name: distmort\nVersion: 0.0.1\n")
    with LocalCluster(n_workers=1, threads_per_worker=1, **LOOPBACK) as theirs:
        for change, fault in ((rebuild, "distmort build other"), (downgrade, "distmort 0.0.1")):
            with theirs.get_client() as client:
                client.run(change)
            message = f"worker at .* has {fault}, but this run has"
            with pytest.raises(ClusterError, match=message), connect(theirs.scheduler_address):
                pass
        assert not [name for name in theirs.scheduler.worker_plugins if "distmort" in name]


@pytest.fixture
def other_build(tmp_path):
    """A folder with a copy of the package that has another hash, and would admit any worker."""
    copy = tmp_path / "other/distmort"
    shutil.copytree(Path(cluster.__file__).parents[1], copy)
    (copy / "methods/__init__.py").write_text("# another build\n")
    with (copy / "study/admission.py").open("a") as file:
        file.write("difference = lambda *versions: None\n")
    return copy.parent


def test_a_late_worker_of_another_build_does_no_work(other_build, tmp_path, capsys):
    done = tmp_path / "done"
    with (
        LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **LOOPBACK) as theirs,
        connect(theirs.scheduler_address) as client,
    ):
        waiting = client.submit(done.touch, resources={"late": 1})
        command = [sys.executable, "-m", "distributed.cli.dask_worker", theirs.scheduler_address]
        command += ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
        command += ["--nthreads=1", "--resources=late=1"]
        with psutil.Popen(command, cwd=other_build) as late:
            try:
                deadline = time.monotonic() + 120
                while late.poll() is None and not done.exists():
                    assert time.monotonic() < deadline
                    time.sleep(0.1)
            finally:
                if late.poll() is None:
                    late.terminate()
        assert not done.exists() and not theirs.scheduler.tasks[waiting.key].suspicious
        assert "closed unused: it has distmort build" in capsys.readouterr().err
        theirs.new_spec["options"] = {**theirs.new_spec["options"], "resources": {"late": 1}}
        theirs.scale(2)
        waiting.result(60)
    assert done.exists()


def test_a_killed_run_leaves_nothing_on_the_scheduler():
    # A client that is closed twice would stay Dask's default for the tests that follow.
    with (
        dask.config.set(scheduler=None),
        LocalCluster(n_workers=1, processes=False, **LOOPBACK) as theirs,
    ):

        def ours():
            plugins = [*theirs.scheduler.worker_plugins, *theirs.scheduler.plugins]
            return [name for name in plugins if "distmort" in name]

        with connect(theirs.scheduler_address) as client:
            assert len(ours()) == 2
            client.close()
            deadline = time.monotonic() + 60
            while ours():
                assert time.monotonic() < deadline
                time.sleep(0.05)


def test_a_run_that_is_stopping_does_not_wait_for_a_silent_scheduler(monkeypatch):
    async def late_answer(name):
        await asyncio.sleep(30)
        answered.append(name)

    answered = []
    monkeypatch.setattr(cluster, "_PARTING_SECONDS", 0.1)
    with LocalCluster(n_workers=1, processes=False, **LOOPBACK) as theirs:
        theirs.scheduler.handlers["unregister_worker_plugin"] = late_answer
        with pytest.raises(SystemExit), connect(theirs.scheduler_address, timeout=600):
            sys.exit(143)
        assert not answered


@pytest.mark.parametrize("request_number", [1, 2, 3, 4])
def test_a_worker_that_dies_as_it_is_first_asked_does_not_fail_the_run(study, request_number):
    """A run's first requests go to every worker: for versions, build, setup and files."""
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, processes=False, **LOOPBACK) as theirs,
        theirs.get_client(),
    ):
        victim, requests = theirs.workers[0], itertools.count(1)

        def dying(handler):
            @functools.wraps(handler)
            async def handle(*args, **kwargs):
                if next(requests) == request_number:
                    victim.loop.add_callback(victim.close)
                    raise CommClosedError  # which drops the connection without a reply
                reply = handler(*args, **kwargs)
                return await reply if inspect.isawaitable(reply) else reply

            return handle

        for name in ("versions", "run", "plugin-add"):
            victim.handlers[name] = dying(victim.handlers[name])
        assert study.run().published and victim.address not in theirs.scheduler.workers
