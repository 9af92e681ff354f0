"""A study's `[sources]`: a store that exists already, or files to bring into one."""

from collections.abc import Callable, Mapping
from typing import Any

from distmort.errors import InputError
from distmort.readers.ingest import IngestOptions, ingest
from distmort.readers.source import fingerprint
from distmort.store.catalog import CATALOG
from distmort.store.folder import Folder
from distmort.store.manifest import damaged
from distmort.store.store import Store, open_store
from distmort.study.changes import totals_of
from distmort.study.file import Study, replace_sources, sources_in
from distmort.study.inputs import Inputs, plain, store_fingerprint
from distmort.study.versions import versions
from distmort.study.workers import Workers, log


def bring_up_to_date(
    study: Study,
    inputs: Inputs,
    folder: Folder,
    workers: Workers,
    last: Mapping[str, Any] | None,
    approve: Callable[[Store], None],
) -> tuple[Store, dict[str, Any]]:
    """The study's store, and its entry in the manifest. `last` is that of the last result.

    Files are ingested into `folder`, unless it holds them already. `approve` may refuse a store.
    """
    if "store" in study.sources:
        given = _existing(study.sources, inputs)
        approve(given)
        return given, _record(given, study, store_fingerprint(given), [])
    if "out" in study.sources:
        raise InputError('A study keeps its store with its results. Remove "out".')
    values = {"simulated": study.settings.simulated, **study.sources}
    addresses = replace_sources(IngestOptions, values, inputs.address)
    options = IngestOptions.parse({**addresses, "out": folder.address})
    prints = inputs.fingerprints(sources_in(IngestOptions, values))
    key = fingerprint(plain(replace_sources(IngestOptions, values, prints.__getitem__)), versions())

    if last and last["fingerprint"] == key and (store := _holding(folder, last["contents"])):
        return store, _record(store, study, key, last["cautions"])
    made: list[Store] = []  # by the time that it could be opened, it might be another writer's

    def confirm(store: Store) -> None:
        inputs.confirm(prints)
        approve(store)
        made.append(store)

    with workers.computing("sources"):
        log("sources: ingesting")
        cautions = ingest(options, approve=confirm).cautions()
    for caution in cautions:
        log(f"sources: {caution}")
    return made[0], _record(made[0], study, key, cautions)


def _existing(values: Mapping[str, Any], inputs: Inputs) -> Store:
    if others := [key for key in values if key != "store"]:
        raise InputError(f'"store" brings its own counts and areas. Remove it, or "{others[0]}".')
    address = str(values["store"])
    store = open_store(inputs.address(address))
    inputs.fingerprints([address])
    if store.areas_part and _has_damaged_areas(store):
        raise InputError(
            f"{store.folder}/{store.areas_part.name} is missing or corrupt. Ingest the areas again."
        )
    return store


def _holding(folder: Folder, contents: str) -> Store | None:
    """The store in `folder`, if it has these contents and is whole."""
    if not folder.exists(CATALOG):
        return None
    store = open_store(folder)
    is_whole = not store.missing() and not _has_damaged_areas(store)
    return store if is_whole and store_fingerprint(store) == contents else None


def _has_damaged_areas(store: Store) -> bool:
    """Whether the areas' file is damaged. Unlike the counts, it is copied without being read."""
    file = store.areas_part
    return bool(file and damaged(store.folder, {file.name: file.sha256}))


def _record(store: Store, study: Study, key: str, cautions: list[str]) -> dict[str, Any]:
    return {
        "options": plain(study.sources),
        "fingerprint": key,
        "contents": store_fingerprint(store),
        "rows": store.rows,
        "columns": store.columns,
        "age_end": store.age_end,
        "totals": totals_of(store),
        "account": plain(store.account),
        "cautions": plain(cautions),
    }
