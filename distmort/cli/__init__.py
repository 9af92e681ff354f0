"""The command line. Only the command that is asked for is loaded, so small jobs start quickly."""

import io
import sys
import warnings
from collections.abc import Sequence
from typing import Annotated

import typer

from distmort import __version__
from distmort.analyses import SUMMARIES
from distmort.core.stopping import stopping_cleanly
from distmort.errors import InputError

_BAD_INPUT, _STORAGE_FAULT = 2, 74

_COMMANDS = {
    "Studies": {
        "start": "Go from files of deaths and population to a report, in one step.",
        "sample": "Write simulated files on which to try start.",
        "demo": "Simulate a country, run a whole study on it and write the report.",
        "ingest": "Read deaths, populations and areas, as published, into a store.",
        "run": "Run a study file, or refresh its results.",
        "report": "Rebuild the report, or export a workbook, from stored results.",
        "restore": "Make an earlier result the current one again.",
    },
    "Analyses": SUMMARIES,
}


def main(arguments: Sequence[str] | None = None) -> None:
    """Run one command and exit. A fault that the user can mend gets a message, not a traceback."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")  # Windows would use a code page
    try:
        with stopping_cleanly(), warnings.catch_warnings():
            warnings.showwarning = _show_warning
            application(arguments[:1])(arguments, prog_name="distmort")
    except (InputError, OSError) as error:
        print(f"distmort: {error}", file=sys.stderr)
        usual = _BAD_INPUT if isinstance(error, InputError) else _STORAGE_FAULT
        sys.exit(getattr(error, "exit_code", usual))


def application(loaded: Sequence[str]) -> typer.Typer:
    """The program, in which the commands not named in `loaded` are only listed."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_program)
    for panel, commands in _COMMANDS.items():
        for name, summary in commands.items():
            register = app.command(name, short_help=summary, rich_help_panel=panel)
            if name not in loaded:
                register(lambda: None)
                continue
            from distmort.cli.commands import action_command, analysis_command

            register(analysis_command(name) if panel == "Analyses" else action_command(name))
    return app


def _show_warning(message: Warning | str, *origin: object, **more: object) -> None:
    print(f"Warning: {message}", file=sys.stderr)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"distmort {__version__}")
        raise typer.Exit


def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Life expectancy, death rates and inequality for small areas, with their uncertainty.

    \b
    For a report from your own files:
      distmort start --deaths deaths.xlsx --population population.csv
    For a report on a simulated country:
      distmort demo --out results
    For a command's options, and an example:
      distmort lifetable --help
    """
