"""How a study scales: with workers, with rows, and when a year is added. The data are simulated.

    python -m benchmarks.scaling [workers] [rows] [refresh] [--quick] [--rounds 3]

It needs Linux, for peak memory, and about 2 GB of temporary disk.
"""

import argparse
import json
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import dask
import pandas as pd
from distributed import Client, Worker

import distmort
from benchmarks.measure import in_turn, peak_gigabytes, seconds, show
from benchmarks.projection import Recorder, show_projection
from distmort import analyses
from distmort.store.parquet_files import Destination, StoredFile, read_partition, write_partition
from distmort.store.store import Store, open_store, writing
from distmort.study.cluster import compute, connect
from distmort.study.demo import write_demo
from distmort.study.file import read_study

PARTS = ("workers", "rows", "refresh")
ROUNDS = 3


def more_workers(folder: Path, rounds: int) -> None:
    """The demo's study, from reading the study file to publishing the report."""
    path = folder / "study.toml"
    sections = read_study(path).sections
    print("Sections:", ", ".join(sections))
    runs = [run_on(workers, path) for _ in range(rounds) for workers in (1, 2)]
    one, two = (
        sorted(runs[first::2], key=lambda run: run.seconds)[rounds // 2] for first in (0, 1)
    )
    show(
        "Two workers against one, times as fast (medians)", one.seconds / two.seconds, at_least=1.7
    )
    needs = {name: section.needs for name, section in sections.items()}
    needs["report"] = needs["verifying"] = list(sections)
    show_projection(one.tasks, needs, one.seconds, one.own_thread, two.moved)


class Run(NamedTuple):
    """The wall time of a run, the processor time of its own thread, its bytes and its tasks."""

    seconds: float
    own_thread: float
    moved: int
    tasks: dict


def run_on(workers: int, path: Path) -> Run:
    """Run the study from nothing on a new cluster."""
    with started(workers) as client, TemporaryDirectory() as out:
        client.register_plugin(Recorder(), name="recorder")
        busy_before, working_before = time.thread_time(), client.run(time.process_time)
        spent = seconds(partial(distmort.run, path, out=out))
        own_thread = time.thread_time() - busy_before
        working = sum(client.run(time.process_time).values()) - sum(working_before.values())
        timings = json.loads(Path(out, "current/manifest.json").read_text())["timings"]
        show(f"The study on {workers} worker(s), seconds", spent)
        show("  of which the report", timings["report"])
        show("  the workers' processor time", working)
        show("  peak memory of a worker, GB", max(client.run(peak_gigabytes).values()))
        show("  peak memory of the run and its scheduler so far, GB", peak_gigabytes())
        tasks = client.cluster.scheduler.plugins["recorder"].tasks
        return Run(spent, own_thread, sum(client.run(bytes_sent).values()), tasks)


def more_rows(folder: Path) -> None:
    """Life tables by region, decile, sex and year, for a country with ten times the areas."""
    small, peaks = open_store(folder / "store"), []
    with connect(workers=2), writing(folder / "large") as writer:
        copy = partial(ten_copies, writer.destination)
        parts = compute(*(dask.delayed(partial(copy, part))() for part in small.parts))
        areas = pd.DataFrame(small.areas).drop(columns="geometry")
        areas = pd.concat(areas.assign(area=f"{n}" + areas["area"]) for n in range(10))
        large = writer.commit(chain(*parts), areas, simulated=True)
    with started(2) as client:
        for store in (small, large):
            life_tables(store)
            peaks.append(max(client.run(peak_gigabytes).values()))
        trials = (partial(seconds, partial(life_tables, store)) for store in (small, large))
        times = in_turn(*trials, rounds=5)
    for store, spent, peak in zip((small, large), times, peaks, strict=True):
        show(f"Life tables from {store.rows:,} rows, seconds", spent)
        show("  peak memory of a worker, GB", peak)
    large.folder.remove()
    show("Ten times the rows, times as long", times[1] / times[0], at_most=12)
    show("Ten times the rows, times the memory a worker", peaks[1] / peaks[0], at_most=1.25)


def ten_copies(store: Destination, part: StoredFile) -> list[StoredFile]:
    """A part's cells, written ten times under different area codes."""
    counts = read_partition(part)
    codes = counts["area"].cat
    copies = (codes.rename_categories(f"{n}" + codes.categories) for n in range(10))
    return [write_partition(store, counts.assign(area=area)) for area in copies]


def life_tables(store: Store) -> None:
    """The work that `more_rows` times."""
    distmort.lifetable(store.counts, by="region,imd_decile,sex,year").compute()


def one_more_year(folder: Path) -> None:
    """Ingest all the years from a Parquet file each, and then the last year alone."""
    store, files = open_store(folder / "store"), folder / "files"
    years = sorted({part.keys["year"] for part in store.parts})
    files.mkdir()
    store.areas.to_parquet(files / "areas.parquet")
    paths = [files / f"counts-{year}.parquet" for year in years]
    with started(2):
        of_year = [[part for part in store.parts if part.keys["year"] == year] for year in years]
        compute(
            *(dask.delayed(partial(write_year, *job))() for job in zip(of_year, paths, strict=True))
        )

        def ingest(counts: list[Path]) -> None:
            distmort.ingest(counts=counts, areas=files / "areas.parquet", out=str(folder / "again"))

        def all_years() -> float:
            shutil.rmtree(folder / "again", ignore_errors=True)
            return seconds(partial(ingest, paths))

        def last_year() -> float:
            ingest(paths[:-1])
            return seconds(partial(ingest, paths))

        full, added = in_turn(all_years, last_year, rounds=ROUNDS)
    assert {p.sha256 for p in open_store(folder / "again").parts} == {p.sha256 for p in store.parts}
    show(f"Ingest of {len(years)} years, seconds", full)
    show("Ingest of one more year, seconds", added)
    show("One more year, as a share of the whole", added / full, at_most=0.2)


def write_year(parts: list[StoredFile], path: Path) -> None:
    """A year's counts as a publisher might give them."""
    frames = [
        read_partition(part).astype({"deaths": "int32", "exposure": "int32"}) for part in parts
    ]
    pd.concat(frames).to_parquet(path, index=False)


@contextmanager
def started(workers: int) -> Iterator[Client]:
    """A new cluster whose workers have loaded the libraries, as those of a standing one have."""
    with connect(workers=workers) as client:
        client.run(load_libraries)
        yield client


def load_libraries() -> None:
    """Import every analysis, and what the reduction imports late."""
    import dask.dataframe  # noqa: F401
    import pyarrow.parquet  # noqa: F401

    for name in analyses.NAMES:
        analyses.load(name)


def bytes_sent(dask_worker: Worker) -> int:
    """What a worker has sent to the other, and to the run."""
    return dask_worker.transfer_outgoing_bytes_total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--rounds", type=int, default=ROUNDS, help="runs on each number of workers")
    arguments = parser.parse_args()
    parts, scale = arguments.parts or PARTS, "tiny" if arguments.quick else "national"
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        with connect(workers=2):
            write_demo(folder, scale, seed=1)
        if "workers" in parts:
            more_workers(folder, arguments.rounds)
        if "rows" in parts:
            more_rows(folder)
        if "refresh" in parts:
            one_more_year(folder)


if __name__ == "__main__":
    main()
