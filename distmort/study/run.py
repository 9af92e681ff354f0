"""`distmort run`: ingest what has changed, recompute what depends on it, publish all or nothing."""

import hashlib
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, ClassVar

from pydantic import Field

from distmort.core.code_hash import report_hash
from distmort.core.options import Address, Options
from distmort.core.stopping import stopping_cleanly
from distmort.counts.opening import is_simulated
from distmort.readers.formats.copies import downloading_once
from distmort.readers.source import fingerprint
from distmort.store.folder import Folder
from distmort.store.manifest import FORMAT, MANIFEST, REPORT, damaged
from distmort.store.store import Store
from distmort.study.changes import guard, guard_rows, moved_tables, moved_totals, totals_of
from distmort.study.file import SOURCES, Study, read_study, within
from distmort.study.inputs import Inputs
from distmort.study.names import has_names, names_table
from distmort.study.results import Result, Results, open_results
from distmort.study.sections import Finished, Sections
from distmort.study.sources import bring_up_to_date
from distmort.study.summary import Summary
from distmort.study.versions import versions
from distmort.study.workers import Workers, log, now

AREAS = "areas.parquet"


class RunOptions(Options):
    """The options of `run`."""

    positional: ClassVar = "study"

    study: Address = Field(description="The study file.")
    out: Address = Field(
        "results", description="The folder or bucket for the store and the results."
    )
    scheduler: str | None = Field(
        None,
        description="A Dask scheduler, such as tcp://host:8786. By default DASK_SCHEDULER_ADDRESS, "
        "or else a cluster on this machine.",
    )
    workers: int | None = Field(
        None,
        gt=0,
        description="The number of processes to use on this machine, by default one for each "
        "core. With a scheduler, it is the number of workers to wait for, by default one.",
    )
    timeout: float = Field(
        30, gt=0, description="Seconds to wait for the scheduler, and for it to have workers."
    )
    accept_changes: bool = Field(
        False, description="Publish even if totals have moved by more than the study's max_change."
    )
    force: bool = Field(False, description="Run every analysis again, even if nothing has changed.")


@dataclass(frozen=True, eq=False)
class _Draft:
    """A result that is complete but not yet published."""

    store: Store | None
    sections: Mapping[str, Finished]
    manifest: dict[str, Any]


def run(options: RunOptions) -> Summary:
    """Run a study, or refresh it: only what has changed is computed again."""
    study = read_study(options.study)
    with stopping_cleanly(), open_results(options.out) as results, ExitStack() as stack:
        last = results.current
        workers = Workers(stack, options.scheduler, options.workers, options.timeout)
        draft = _compute(study, options, results, workers)
        results.confirm()
        if last and not options.force and results.is_current(draft.manifest["fingerprint"]):
            results.clear_unfinished()
            return Summary(results.shown(last.manifest["name"]), last.manifest, published=False)
        with results.publishing(study.settings.keep) as folder:
            manifest = _assemble(draft, results.name, folder, last, study.settings.report, workers)
        log(f"published {results.name}")
        return Summary(results.shown(results.name), manifest, published=True)


@downloading_once()
def _compute(study: Study, options: RunOptions, results: Results, workers: Workers) -> _Draft:
    started, timings = now(), dict[str, float]()
    inputs, store, sources = Inputs(study.folder, workers.map), None, None
    published = results.current.manifest["sources"] if results.current else None

    def approve(store: Store) -> None:
        results.confirm()
        if published and not options.accept_changes:
            guard(published["totals"], totals_of(store), study.settings.max_change)
            guard_rows(published, store)
        if "store" not in study.sources:
            results.claim_store()

    with _timed(timings, "sources"):
        for section in study.sections.values():  # a missing file shows before any long work
            with within(f"{study.name} [{section.name}]"):
                inputs.fingerprints(section.paths)
        if study.sources:
            last = None if options.force else published
            with within(f"{study.name} [{SOURCES}]"):
                store, sources = bring_up_to_date(
                    study, inputs, results.store, workers, last, approve
                )
    with _timed(timings, "sections"):
        sections = Sections(study, store, inputs, results, workers).run(options.force)
    own = [inputs.address(path) for section in study.sections.values() for path in section.paths]
    facts: dict[str, Any] = {
        "title": study.settings.title,
        "simulated": study.settings.simulated or any(map(is_simulated, [store, *own])),
        "threshold": study.settings.threshold,
        "inputs": dict(sorted(inputs.hashes.items())),
    }
    keys = [[name, section.record["fingerprint"]] for name, section in sections.items()]
    report = study.settings.report and report_hash()
    manifest = {
        "fingerprint": fingerprint(facts, sources and sources["fingerprint"], keys, report),
        "started": started,
        **facts,
        "versions": versions(),
        "workers": workers.count,
        "timings": timings,
        "seeds": _seeds(sections),
        "sources": sources,
        "areas": AREAS if store and (store.areas_part or has_names(store)) else None,
        "sections": {name: {**s.record, "reused": s.reused} for name, s in sections.items()},
    }
    return _Draft(store, sections, manifest)


def _assemble(
    draft: _Draft, name: str, folder: Folder, last: Result | None, report: bool, workers: Workers
) -> dict[str, Any]:
    """Fill a result's folder. The report is made from the rest of it."""
    manifest = {"format": FORMAT, "name": name, **draft.manifest, "changes": []}
    hashes = {}
    for section in draft.sections.values():
        place = folder.copy if section.reused else folder.link
        for table, facts in section.record["tables"].items():
            place(facts["path"], section.folder, f"{table}.parquet")
            hashes[facts["path"]] = facts["sha256"]
    if draft.store and draft.store.areas_part:
        folder.copy(AREAS, draft.store.folder, draft.store.areas_part.name)
        hashes[AREAS] = draft.store.areas_part.sha256
    elif draft.store and has_names(draft.store):
        folder.write(AREAS, names := names_table(draft.store))
        hashes[AREAS] = hashlib.sha256(names).hexdigest()
    folder.write_json(MANIFEST, manifest)
    on_workers = workers.see(folder, MANIFEST)
    if on_workers:
        each = [{name: sha256} for name, sha256 in hashes.items()]
        wrong = list(chain(*workers.map(partial(damaged, folder), each, "verifying")))
    else:
        wrong = damaged(folder, hashes)
    if wrong:
        raise OSError(
            f"{folder}/{wrong[0]} is not as it was made. Check the storage, and run again."
        )
    if last:
        totals = [(m["sources"] or {}).get("totals", []) for m in (last.manifest, manifest)]
        tables = moved_tables(last.folder, last.manifest["sections"], folder, manifest["sections"])
        manifest["changes"] = [*moved_totals(*totals), *tables]
    if report:
        from distmort.report.page import render
        from distmort.report.result import open_result

        folder.write_json(MANIFEST, manifest)
        with _timed(manifest["timings"], "report"):
            compute = partial(workers.compute, label="report") if on_workers else None
            page = render(open_result(folder.address), compute).encode()
            folder.write(REPORT, page)
        hashes[REPORT] = hashlib.sha256(page).hexdigest()
    manifest |= {"finished": now(), "files": dict(sorted(hashes.items()))}
    folder.write_json(MANIFEST, manifest)
    return manifest


def _seeds(sections: Mapping[str, Finished]) -> dict[str, int]:
    """The seed of each analysis that draws random numbers. The seed of `ipf` is a table instead."""
    seeds = {name: section.record["options"].get("seed") for name, section in sections.items()}
    return {name: seed for name, seed in seeds.items() if isinstance(seed, int)}


@contextmanager
def _timed(timings: dict[str, float], stage: str) -> Iterator[None]:
    start = time.monotonic()
    yield
    timings[stage] = round(time.monotonic() - start, 3)
