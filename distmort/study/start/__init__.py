"""`distmort start`: from downloads to a report, by way of a study file that explains itself."""

import shlex
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from distmort.core.options import Span
from distmort.errors import InputError
from distmort.readers.formats.copies import downloading_once
from distmort.readers.ingest import IngestOptions, ingest
from distmort.store.folder import Folder
from distmort.store.manifest import POINTER, REPORT
from distmort.store.store import open_store
from distmort.study.results import open_results
from distmort.study.run import RunOptions, run
from distmort.study.start.contents import Contents
from distmort.study.start.deprivation import deprivation_of
from distmort.study.start.detail import Detail
from distmort.study.start.options import StartOptions as StartOptions
from distmort.study.start.plan import plan
from distmort.study.start.sections import Chosen, Omitted, with_distinct_names
from distmort.study.start.writing import paragraph, study_text
from distmort.study.summary import Summary
from distmort.study.unedited import is_unedited, signed
from distmort.study.workers import log

STUDY = "study.toml"


@dataclass(frozen=True, eq=False)
class Started:
    """The `study` file, the `account` of its sources, and the run's `summary` if it was run."""

    study: Path
    account: str
    summary: Summary | None
    _choices: Sequence[Chosen | Omitted]

    @property
    def report(self) -> Path | None:
        """The report, if the study was run."""
        return self.study.parent / "current" / REPORT if self.summary else None

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        chosen = [each for each in self._choices if isinstance(each, Chosen)]
        width = max(len(each.name) for each in chosen) + 2
        yield self.account
        yield "Analyses"
        yield from (paragraph(c.why, f"  {c.name:<{width}}", " " * (width + 2)) for c in chosen)
        if omitted := [each for each in self._choices if isinstance(each, Omitted)]:
            yield "Not done"
            yield from (paragraph(each.why, "  ", "  ") for each in omitted)
        command = shlex.join(["distmort", "run", str(self.study), "--out", str(self.study.parent)])
        yield f"\nThe study is {self.study}. You can edit it, and then run it with:\n  {command}"
        if self.report:
            yield f"Open the report in a browser: {self.report}"


def start(options: StartOptions) -> Started:
    """Go from files of deaths and population to a report, in one step.

    It reads the files, chooses the analyses that they can support, writes a study file that gives
    its reasons, and runs it. It never replaces a study file that has been edited.
    """
    out = Path(options.out).expanduser()
    study = out / STUDY
    _check_place(out)
    with TemporaryDirectory(prefix="distmort-") as scratch, downloading_once():
        log("reading the files")
        store = Path(scratch, "store")
        sources = _sources(options)
        account = ingest(
            IngestOptions.parse(sources | {"simulated": options.simulated, "out": store})
        )
        account.outcome = ""
        choices = _choose(Contents.of(open_store(store)), options)
        text = signed(study_text(out, _settings(options), sources, choices), "start")
        _check_place(out)  # reading may have taken long enough for somebody to edit the study
        Folder.at(out).write(STUDY, text.encode())
        _hand_over(store, out)
    running = {"workers": options.workers, "accept_changes": options.accept_changes}
    summary = run(RunOptions.parse(running | {"study": study, "out": out})) if options.run else None
    return Started(study, str(account), summary, choices)


def _check_place(out: Path) -> None:
    """Never write over a study or results that are not this command's own."""
    if out.is_file():
        raise InputError(f'"{out}" is a file. Give --out a folder.')
    study = out / STUDY
    if study.exists() and not is_unedited(study, "start"):
        raise InputError(
            f'{study} has been edited, or was not written by "distmort start", so it is kept. Run '
            f'it with "distmort run {study} --out {out}", or give --out another folder.'
        )
    if not study.exists() and any((out / name).exists() for name in ("store", "current", POINTER)):
        raise InputError(
            f'The folder "{out}" holds the store or results of another study. '
            "Give --out another folder."
        )


def _sources(options: StartOptions) -> dict[str, Any]:
    """The options for reading that were given, as a study file writes them."""
    names = [name for name in StartOptions.in_order() if name in IngestOptions.model_fields]
    given = {
        name: getattr(options, name)
        for name in names
        if name in options.model_fields_set - {"out", "simulated"}
    }
    return {
        name: str(value) if isinstance(value, Span) else value
        for name, value in given.items()
        if value is not None
    }


def _settings(options: StartOptions) -> dict[str, Any]:
    given = {"simulated": options.simulated, "threshold": options.threshold}
    return {"title": options.title or "Mortality by area"} | {k: v for k, v in given.items() if v}


def _choose(contents: Contents, options: StartOptions) -> list[Chosen | Omitted]:
    deprivation = None
    if options.deprivation and options.deprived:
        deprivation = deprivation_of(contents, options.deprivation, options.deprived)
    return with_distinct_names(plan(Detail(contents, deprivation), options.prevalence))


def _hand_over(store: Path, out: Path) -> None:
    """Give a new study the store that was just made, so that its run need not parse the files."""
    with open_results(str(out)) as results:
        if not (out / "store").exists():
            results.claim_store()
            shutil.move(store, out / "store")
