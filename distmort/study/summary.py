"""What a run prints when it ends."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from distmort.store.folder import Folder
from distmort.store.manifest import REPORT

_MOST_CHANGES = 12


@dataclass(frozen=True, eq=False)
class Summary:
    """The current result's `folder` and `manifest`, and whether this run `published` it."""

    folder: Folder
    manifest: Mapping[str, Any]
    published: bool

    def __str__(self) -> str:
        if not self.published:
            return f"Nothing has changed. Result {self.manifest['name']} is in {self.folder}"
        blocks = (self._heading(), self._sections(), self._changes(), self._places())
        return "\n\n".join(filter(None, map("\n".join, blocks)))

    def _heading(self) -> Iterator[str]:
        if self.manifest["title"]:
            yield self.manifest["title"]
        if sources := self.manifest["sources"]:
            deaths = sum(total["deaths"] for total in sources["totals"])
            yield f"{deaths:,.0f} deaths in {sources['rows']:,} rows of counts"
            yield from (f"Check: {caution}" for caution in sources["cautions"][:_MOST_CHANGES])
        if self.manifest["simulated"]:
            yield "The data are simulated."

    def _sections(self) -> Iterator[str]:
        sections = self.manifest["sections"]
        width = max(map(len, sections))
        for name, section in sections.items():
            took = "reused" if section["reused"] else f"{section['seconds']:.1f} s"
            tables = ", ".join(_table(*table) for table in section["tables"].items())
            yield f"  {name:<{width}}  {took:>8}  {tables}"

    def _changes(self) -> Iterator[str]:
        if changes := self.manifest["changes"]:
            yield "Since the last result:"
            yield from (f"  {line}" for line in changes[:_MOST_CHANGES])
        if len(changes) > _MOST_CHANGES:
            yield f"  and {len(changes) - _MOST_CHANGES} more, listed in manifest.json"

    def _places(self) -> Iterator[str]:
        yield f"Result {self.manifest['name']} is in {self.folder}"
        if REPORT in self.manifest["files"]:
            yield f"Its report is {self.folder}/{REPORT}"


def _table(name: str, facts: Mapping[str, Any]) -> str:
    noted = sum(facts["notes"].values())
    rows = f"{facts['rows']:,} row{'s' * (facts['rows'] != 1)}"
    return f"{name} ({rows}, {noted:,} noted)" if noted else f"{name} ({rows})"
