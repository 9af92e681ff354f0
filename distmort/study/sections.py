"""Running a study's sections: all that are ready at once, and none that has been run before."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import TopologicalSorter
from typing import Any

import numpy as np
import pandas as pd

from distmort import analyses
from distmort.analyses.shared.options import CountsOptions
from distmort.analyses.shared.table import conform
from distmort.core.tasks import lazily, task
from distmort.errors import InputError
from distmort.readers.source import fingerprint
from distmort.store.folder import Folder
from distmort.store.manifest import FORMAT, damaged
from distmort.store.parquet_files import StoredFile
from distmort.store.store import Store
from distmort.study.file import SOURCES, Reference, Study, StudySection, replace_sources, within
from distmort.study.inputs import Inputs, plain, store_fingerprint
from distmort.study.results import Results
from distmort.study.table_files import SIGN, STAGED, write_table_file, written_by_workers
from distmort.study.versions import versions
from distmort.study.workers import Workers, log

_RECORD = "section.json"
_FIRST = 10**9


@dataclass(frozen=True, eq=False)
class Finished:
    """A section whose tables are in `folder`. `record` is its entry in the manifest."""

    folder: Folder
    record: Mapping[str, Any]
    reused: bool


@dataclass(eq=False)
class _Running:
    """A section's futures by table: of its record, or of the partitions that the run must write."""

    section: StudySection
    key: str
    columns: dict[str, Mapping[str, Any]]
    by_table: dict[str, list[Any]]
    started: float = field(default_factory=time.monotonic)

    @property
    def futures(self) -> list[Any]:
        return [future for table in self.by_table.values() for future in table]


@dataclass(eq=False)
class Sections:
    """The sections of one run. A section's key is a hash of all that could change its tables."""

    study: Study
    store: Store | None
    inputs: Inputs
    results: Results
    workers: Workers
    finished: dict[str, Finished] = field(default_factory=dict)

    def run(self, force: bool = False) -> dict[str, Finished]:
        """Finish every section, in the order of the file. `force` reuses nothing."""
        sections = self.study.sections
        order = TopologicalSorter({name: section.needs for name, section in sections.items()})
        order.prepare()
        running: list[_Running] = []
        while order.is_active():
            ready = [sections[name] for name in order.get_ready()]
            # Those with files to read go last, so that the workers are busy meanwhile.
            for section in sorted(ready, key=lambda section: len(section.paths)):
                with within(f"{self.study.name} [{section.name}]"):
                    key = self._key(section)
                    if not force and (earlier := self._earlier(section, key)):
                        self.finished[section.name] = earlier
                        order.done(section.name)
                    else:
                        running.append(self._start(section, key))
            if running and not ready:
                running.remove(job := self._next(running))
                with within(f"{self.study.name} [{job.section.name}]"):
                    self.finished[job.section.name] = self._save(job)
                order.done(job.section.name)
        return {name: self.finished[name] for name in sections}

    def _priority(self, section: StudySection, lazy: Sequence[Any]) -> int:
        """A section's priority: highest if others wait for it, and otherwise by its length."""
        is_needed = any(section.name in other.needs for other in self.study.sections.values())
        return _FIRST if is_needed else max((len(p.dask.layers) for p in lazy), default=0)

    def _key(self, section: StudySection) -> str:
        prints = self.inputs.fingerprints(section.paths)
        prints |= {str(each): self._print_of(each, section) for each in section.references}
        values = replace_sources(type(section.options), section.values, prints.__getitem__)
        return fingerprint(section.analysis, plain(values), section.tables, versions())

    def _print_of(self, reference: Reference, section: StudySection) -> str:
        if reference.section != SOURCES:
            return str(self.finished[reference.section].record["tables"][reference.table]["sha256"])
        assert self.store is not None
        if reference.table == "areas":
            return self._areas().sha256
        return store_fingerprint(self.store, _partitions_read(section, self.store))

    def _source(self, source: str) -> Any:
        if (reference := Reference.parse(source)) is None:
            return self.inputs.address(source)
        if reference.section != SOURCES:
            return self.finished[reference.section].folder.path(f"{reference.table}.parquet")
        return self.store if reference.table == "counts" else self._areas().path

    def _areas(self) -> StoredFile:
        if self.store is None or self.store.areas_part is None:
            raise InputError(f'The sources have no areas. Add "areas" to [{SOURCES}].')
        return self.store.areas_part

    def _earlier(self, section: StudySection, key: str) -> Finished | None:
        """The same section's tables from a kept result or an unfinished run, if undamaged."""
        for folder, record in self._candidates(key):
            tables = record["tables"]
            if not damaged(folder, {f"{name}.parquet": tables[name]["sha256"] for name in tables}):
                return Finished(folder, _record(section, key, tables, record["seconds"]), True)
        return None

    def _candidates(self, key: str) -> Iterator[tuple[Folder, Mapping[str, Any]]]:
        for result in self.results.kept:
            for name, record in result.manifest["sections"].items():
                if record["fingerprint"] == key:
                    yield result.folder / name, record
        for folder in (attempt / key for attempt in self.results.left_unfinished):
            if (record := folder.read_json(_RECORD)) and record["format"] == FORMAT:
                yield folder, record

    def _start(self, section: StudySection, key: str) -> _Running:
        from distributed import span

        client, attempt = self.workers.client, self.results.unfinished
        values = replace_sources(type(section.options), section.values, self._source)
        homes = sorted(client.nthreads())
        first = list(self.study.sections).index(section.name) * len(homes) // 2 % max(len(homes), 1)
        with lazily(homes[first:] + homes[:first]):  # neighbouring sections start half apart
            tables = analyses.build(section.analysis, values, section.tables)
            by_table = {
                name: [written_by_workers(attempt, key, name, table)]
                if self._workers_write
                else [task(conform, part, dict(table.columns)) for part in table.parts]
                for name, table in tables.items()
            }
        lazy = [each for tasks in by_table.values() for each in tasks]
        with span(section.name):
            futures = iter(client.compute(lazy, priority=self._priority(section, lazy)))
        log(f"{section.name}: started")
        started = {name: [next(futures) for _ in tasks] for name, tasks in by_table.items()}
        return _Running(section, key, {name: t.columns for name, t in tables.items()}, started)

    @cached_property
    def _workers_write(self) -> bool:
        """Whether the workers share the output folder. If not, tables pass through the run."""
        self.results.unfinished.write(SIGN, b"")
        return self.workers.see(self.results.unfinished, SIGN)

    def _next(self, running: Sequence[_Running]) -> _Running:
        """Wait for a section to finish or fail."""
        from distmort.study.cluster import unfinished

        while all(waiting := [unfinished(job.futures) for job in running]):
            label = ", ".join(job.section.name for job in running)
            self.workers.wait([future for futures in waiting for future in futures], label)
        return running[waiting.index([])]

    def _save(self, job: _Running) -> Finished:
        for future in job.futures:  # a failure shows before anything is written
            if future.done() and future.status != "finished":
                future.result()
        self.inputs.confirm(job.section.paths)
        self.results.confirm()
        folder = self.results.unfinished / job.key
        tables = {
            name: futures[0].result()
            if self._workers_write
            else write_table_file(_taken(futures), job.columns[name], folder, name)
            for name, futures in job.by_table.items()
        }
        folder.remove(STAGED)
        record = _record(job.section, job.key, tables, round(time.monotonic() - job.started, 3))
        folder.write_json(_RECORD, {"format": FORMAT, **record})
        log(f"{job.section.name}: finished in {record['seconds']:.1f} s")
        return Finished(folder, record, reused=False)


def _taken(futures: list[Any]) -> Iterator[Any]:
    """The result of each future, which is then let go."""
    while futures:
        yield futures.pop(0).result()


def _partitions_read(section: StudySection, store: Store) -> Sequence[StoredFile]:
    """The partitions of the section's years, so that a new year leaves earlier studies alone."""
    options = section.options
    if not isinstance(options, CountsOptions) or "year" not in store.columns:
        return store.parts
    counts = Reference(SOURCES, "counts")
    if options.counts != str(counts) or section.references.count(counts) > 1:
        return store.parts  # some other option takes them, whatever the years
    held = pd.DataFrame({"year": [file.keys["year"] for file in store.parts]})
    kept = np.any([years.keeps(held) for years in options.years_read], axis=0)
    return [file for file, is_kept in zip(store.parts, kept, strict=True) if is_kept]


def _record(section: StudySection, key: str, tables: Any, seconds: float) -> dict[str, Any]:
    return {
        "analysis": section.analysis,
        "options": plain(section.options),
        "fingerprint": key,
        "seconds": seconds,
        "tables": {n: {**tables[n], "path": f"{section.name}/{n}.parquet"} for n in section.tables},
    }
