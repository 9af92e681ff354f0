"""A stored result, as the report reads it: a manifest, and the tables of its sections."""

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd
import pyarrow.parquet as pq

from distmort.core.schema import TIMES
from distmort.errors import InputError
from distmort.methods.arrays import Flags
from distmort.report.atlas import Atlas
from distmort.report.differencing import Counted, to_withhold
from distmort.report.disclosure import is_life_table, withhold, withhold_rows
from distmort.report.keys import latest, youngest
from distmort.store.folder import Folder
from distmort.store.manifest import MANIFEST, POINTER, damaged, read_stamped

Place = str | os.PathLike[str]
_TOTALS = "the totals of the sources"


@dataclass(frozen=True, eq=False)
class Result:
    """A published result. `threshold` applies to every table that is read from it."""

    folder: Folder
    manifest: Mapping[str, Any]
    threshold: int | None

    @property
    def title(self) -> str:
        """The study's title."""
        return self.manifest.get("title") or "Mortality report"

    @property
    def simulated(self) -> bool:
        """Whether any of the data was made up."""
        return bool(self.manifest.get("simulated"))

    @property
    def copies(self) -> list[Folder]:
        """The result's folder and, where `current` is a copy and not a link, its twin."""
        out = self.folder.address.removesuffix("/current").removesuffix(
            f"/runs/{self.manifest['name']}"
        )
        twins = [
            Folder.at(f"{out}/{name}") for name in (f"runs/{self.manifest['name']}", "current")
        ]
        alike = [twin for twin in twins if twin.read_json(MANIFEST) == self.manifest]
        return list(dict.fromkeys([self.folder, *alike]))

    @cached_property
    def sections(self) -> list["Section"]:
        """The sections, in the order of the study file."""
        return [
            Section(self, name, facts["analysis"], facts["options"], facts["tables"])
            for name, facts in self.manifest["sections"].items()
        ]

    @cached_property
    def atlas(self) -> Atlas:
        """The areas of the study's store, which may be none."""
        if not (name := self.manifest.get("areas")):
            return Atlas(pd.DataFrame({"area": pd.Series([], dtype="str")}))
        return Atlas(self.read(name))

    @property
    def totals(self) -> pd.DataFrame:
        """The deaths and exposure that were read, by year and sex, less any that are withheld."""
        if self.threshold and _TOTALS in self.withheld:
            return withhold_rows(self._totals, self.withheld[_TOTALS], self.threshold)
        return self._totals

    @property
    def _totals(self) -> pd.DataFrame:
        return pd.DataFrame((self.manifest.get("sources") or {}).get("totals", []))

    @cached_property
    def withheld(self) -> dict[str, Flags]:
        """The rows to withhold from each table of counts, by its path. Life tables are not here.

        They are chosen for all the tables together, as one may hold the totals of another.
        """
        if not self.threshold:
            return {}
        tables = {
            facts["path"]: Counted(self.read(facts["path"]), section.options)
            for section in self.sections
            for facts in section.tables.values()
            if facts["rows"]
            and "deaths" in facts["columns"]
            and not is_life_table(facts["columns"])
        }
        if "deaths" in (totals := self._totals):
            tables[_TOTALS] = Counted(totals, {})
            tables["all deaths"] = Counted(pd.DataFrame({"deaths": [totals["deaths"].sum()]}), {})
        rows = to_withhold(list(tables.values()), self.atlas, self.threshold) if tables else []
        return dict(zip(tables, rows, strict=True))

    def read(self, name: str, **choice: Any) -> pd.DataFrame:
        """One of the result's files, or the `columns` and `filters` of it that are chosen."""
        with self.folder.open(name) as stream:
            return pq.read_table(stream, **choice).to_pandas()


@dataclass(frozen=True, eq=False)
class Section:
    """One analysis of a study. `tables` holds what the manifest says of each."""

    result: Result
    name: str
    analysis: str
    options: Mapping[str, Any]
    tables: Mapping[str, Mapping[str, Any]]

    def has(self, table: str) -> bool:
        """Whether the study asked for this table, and it has rows."""
        return table in self.tables and self.tables[table]["rows"] > 0

    @cached_property
    def notes(self) -> dict[str, Counter[str]]:
        """The rows of each table that have each note. One row may have several."""
        notes: dict[str, Counter[str]] = {name: Counter() for name in self.tables}
        for name, facts in self.tables.items():
            if facts.get("notes"):
                column = self.result.read(facts["path"], columns=["note"], read_dictionary=["note"])
                for texts, rows in column["note"].value_counts().items():
                    notes[name].update(dict.fromkeys(filter(None, texts.split("; ")), rows))
        return notes

    def table(self, name: str, without: Sequence[str] = (), last: bool = False) -> pd.DataFrame:
        """A table with its small counts withheld; with `last`, only its last year or period."""
        threshold, rows = self.result.threshold, self.result.withheld.get(self.tables[name]["path"])
        if threshold is None or rows is None:
            return withhold(self.undisclosed(name, without, last), threshold)
        table = withhold_rows(self.undisclosed(name, without), rows, threshold)
        return latest(table).reset_index(drop=True) if last else table

    def youngest(self, name: str, without: Sequence[str] = ()) -> pd.DataFrame:
        """The first age of a long table. The other ages are read only if counts may be withheld."""
        if self.result.threshold:
            return youngest(self.table(name, without))
        path, columns = self.tables[name]["path"], self.tables[name]["columns"]
        first = self.result.read(path, columns=["age"])["age"].min()
        columns = [column for column in columns if column not in without]
        return self.result.read(path, columns=columns, filters=[("age", "==", first)])

    def undisclosed(
        self, name: str, without: Sequence[str] = (), last: bool = False
    ) -> pd.DataFrame:
        """A table as it is stored. Only summaries of many of its rows may be shown."""
        facts, filters = self.tables[name], None
        columns = [column for column in facts["columns"] if column not in without]
        if last and (time := [key for key in TIMES if key in columns][:1]):
            times = self.result.read(facts["path"], columns=time)[time[0]].dropna().unique()
            filters = [(time[0], "==", max(times))] if len(times) else None
        return self.result.read(facts["path"], columns=columns, filters=filters)


def open_result(place: Place, threshold: int | None = None) -> Result:
    """The result in a folder, or the current one of a run's output folder.

    Without a `threshold`, the study's own is used.
    """
    folder = Folder.at(place)
    if pointer := read_stamped(folder, POINTER):
        folder = folder / f"runs/{pointer.get('current')}"
    if (manifest := read_stamped(folder, MANIFEST)) is None:
        raise InputError(
            f"There is no result in {folder}. Give the folder that a run wrote with --out, "
            "or one result's folder within it."
        )
    tables = {
        n: sha256 for n, sha256 in manifest.get("files", {}).items() if n.endswith(".parquet")
    }
    if names := damaged(folder, tables):
        raise InputError(
            f"{folder}/{names[0]} is missing, or is not as it was published. Run the study again."
        )
    threshold = manifest.get("threshold") if threshold is None else threshold
    withhold(pd.DataFrame(), threshold)  # refuses a threshold that withholds nothing
    return Result(folder, manifest, threshold)
