"""`distmort restore`: go back to an earlier result."""

from pathlib import Path
from typing import ClassVar

from pydantic import Field

from distmort.core.options import Address, Options
from distmort.errors import InputError, listing
from distmort.store.folder import Folder
from distmort.study.results import Result, number_of, open_results, read_results


class RestoreOptions(Options):
    """The options of `restore`."""

    positional: ClassVar = "results"

    results: Address = Field(description="The folder or bucket that a study was run into.")
    to: str | None = Field(
        None, description="The number of the result. By default, the one before the current one."
    )
    show: bool = Field(False, alias="list", description="Only list the results that are kept.")


def restore(options: RestoreOptions) -> str:
    """Make an earlier result the current one again. No result is deleted."""
    names, listed = read_results(options.results)
    if not names:
        folder = Folder.at(options.results)
        fault = (
            "is a file" if folder.is_local and Path(folder.address).is_file() else "has no result"
        )
        raise InputError(f'{folder} {fault}. Give the "out" of a study\'s run.')
    if options.show:
        listed.sort(key=lambda result: number_of(result.manifest["name"]))
        return "\n".join(_line(result, names[0]) for result in listed)
    with open_results(options.results) as results:
        kept = {result.manifest["name"]: result for result in results.kept}
        name = _chosen(options.to, list(kept), results.names[0])
        if damaged := kept[name].damaged():
            raise InputError(
                f"Result {name} is not restored: {listing(damaged)} changed after it was "
                "published. Choose another."
            )
        results.point_to([name, *(other for other in results.names if other != name)])
        return f"Result {name} is current again, in {results.shown(name)}"


def _chosen(wanted: str | None, names: list[str], current: str) -> str:
    if wanted is None:
        matches = [name for name in names if number_of(name) < number_of(current)]
    else:
        number = wanted.lstrip("0")
        matches = [
            n for n in names if f"{n}-".startswith(f"{wanted}-") or number == str(number_of(n))
        ]
    if not matches:
        which = f'"{wanted}"' if wanted else f"from before {current}"
        raise InputError(f"No result {which} is kept. Choose from {listing(sorted(names), 20)}.")
    return max(matches, key=number_of)


def _line(result: Result, current: str) -> str:
    manifest = result.manifest
    mark = "  (current)" if manifest["name"] == current else ""
    return f"{manifest['name']}  published {manifest['finished']}{mark}"
