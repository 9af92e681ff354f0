"""The account of a reading: what was understood, what it adds up to, and what was left out."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, Self

NO_POPULATION = "as they have no population"
NO_DEATHS = "as they are not among the deaths (--complete takes those as zero)"
ONLY_POPULATION = "as they have population but no deaths"
_SHOWN, _KEPT = 12, 500


@dataclass
class Account:
    """What a reading found and left out, as plain data that a store keeps. `str` gives the text.

    `tables` has [table, what its columns were taken for], and `totals` has [year, sex, areas,
    deaths, exposure]. `left_out` gives, for each reason, the deaths of each thing left out (None
    where it had only population). `excess` counts the cells with more deaths than exposure.
    `obeyed` has the entries of the reading options that found what they name.
    """

    tables: list[list[str]] = field(default_factory=list)
    totals: list[list[Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    left_out: dict[str, dict[str, float | None]] = field(default_factory=dict)
    zeros: int = 0
    excess: int = 0
    first_excess: str = ""
    outcome: str = ""
    obeyed: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        """Record, once, something that is as it should be."""
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        """Record, once, something to check."""
        if text not in self.warnings:
            self.warnings.append(text)

    def leave_out(self, reason: str, things: Iterable[tuple[str, float | None]]) -> None:
        """Record things that are not in the counts, each with its deaths."""
        for thing, deaths in things:
            known = self.left_out.setdefault(reason, {})
            before = known.get(thing)
            known[thing] = deaths if before is None else before + (deaths or 0)

    def count(
        self, year: str, sex: str, areas: int, deaths: float | None, exposure: float | None
    ) -> None:
        """Add to the totals of a year and sex."""
        row = next((row for row in self.totals[-3:] if row[:2] == [year, sex]), None)
        if row is None:
            self.totals.append([year, sex, areas, deaths, exposure])
        else:
            pairs = zip(row[2:], (areas, deaths, exposure), strict=True)
            row[2:] = [a if b is None else a + b for a, b in pairs]

    @property
    def deaths(self) -> float:
        """The deaths that were kept."""
        return sum(row[3] or 0 for row in self.totals)

    @property
    def deaths_left_out(self) -> float:
        """The deaths that were read but not kept, totals aside."""
        return sum(deaths or 0 for things in self.left_out.values() for deaths in things.values())

    @classmethod
    def joined(cls, accounts: Sequence[Self]) -> Self:
        """One account of readings that share no year."""
        whole = cls()
        for account in accounts:
            whole.tables += account.tables
            whole.totals += account.totals
            whole.notes = list(dict.fromkeys([*whole.notes, *account.notes]))
            whole.warnings = list(dict.fromkeys([*whole.warnings, *account.warnings]))
            for reason, things in account.left_out.items():
                whole.leave_out(reason, things.items())
            whole.obeyed = sorted({*whole.obeyed, *account.obeyed})
            whole.zeros += account.zeros
            whole.excess += account.excess
            whole.first_excess = whole.first_excess or account.first_excess
        return whole

    def to_dict(self) -> dict[str, Any]:
        """The fields as plain data. Past a few hundred, the things left out are added together."""
        content = asdict(self)
        for reason, things in self.left_out.items():
            ranked = _ranked(things)
            if rest := ranked[_KEPT:]:
                deaths = None if rest[0][1] is None else sum(d or 0 for _, d in rest)
                others = {f"{len(rest):,} others": deaths}
                content["left_out"][reason] = dict(ranked[:_KEPT]) | others
        return content

    def cautions(self) -> list[str]:
        """All that must reach the user even where no account is printed."""
        return [*self.warnings, *(_left_out(*item) for item in self.left_out.items())]

    def __str__(self) -> str:
        notes = list(self.notes)
        if self.zeros:
            notes.append(f"{self.zeros:,} cells that the files leave out were taken as zero.")
        checks = self.cautions()
        if self.excess:
            cells = "cell has" if self.excess == 1 else "cells have"
            checks.append(
                f"{self.excess:,} {cells} more deaths than exposure, such as {self.first_excess}."
            )
        elif self.totals and None not in self.totals[0]:
            notes.append("No cell has more deaths than exposure.")
        sections = {
            "Read": _tables(self.tables),
            "Totals": _totals(self.totals),
            "Notes": _first(notes, 2 * _SHOWN),
            "Check": _first(checks, 2 * _SHOWN),
        }
        lines = []
        for title, body in sections.items():
            lines += [title, *(f"  {text}" for text in body)] if body else []
        printable = ("".join(c if c.isprintable() else " " for c in line) for line in lines)
        return "\n".join([*printable, self.outcome]).rstrip()


def amount(value: float | None) -> str:
    """A count for people to read.

    >>> amount(468875.0), amount(2.5)
    ('468,875', '2.5')
    """
    return "" if value is None else f"{value:,.{0 if value > 1e4 else 1}f}".removesuffix(".0")


def _ranked(things: dict[str, float | None]) -> list[tuple[str, float | None]]:
    return sorted(things.items(), key=lambda item: 1 if item[1] is None else -item[1])


def _left_out(reason: str, things: dict[str, float | None]) -> str:
    ranked = _ranked(things)
    most = 2 * _SHOWN if ranked[0][1] is not None else 5
    shown = [name if d is None else f"{name} ({amount(d)})" for name, d in ranked[:most]]
    more = f"; and {len(ranked) - most:,} more" if len(ranked) > most else ""
    total = sum(deaths or 0 for _, deaths in ranked)
    deaths = "" if ranked[0][1] is None else f", with {amount(total)} death{'s' * (total != 1)}"
    return f"Left out{deaths}, {reason}: {'; '.join(shown)}{more}."


def _first(lines: list[str], most: int) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], f"… and {len(lines) - most:,} more."]


def _tables(tables: list[list[str]]) -> list[str]:
    alike: dict[str, list[str]] = {}
    for name, meaning in tables:
        alike.setdefault(meaning, []).append(name)
    lines = [
        f"{names[0]}{f' and {len(names) - 1} more' if names[1:] else ''}: {meaning}"
        for meaning, names in alike.items()
    ]
    return _first(lines, _SHOWN)


def _totals(totals: list[list[Any]]) -> list[str]:
    if not totals:
        return []
    sums = [None if totals[0][i] is None else sum(row[i] for row in totals) for i in (3, 4)]
    rows = [[year, sex, f"{n:,}", amount(d), amount(e)] for year, sex, n, d, e in sorted(totals)]
    if len(rows) > 60:
        rows = [*rows[:20], ["…", "", "", "", ""], *rows[-20:]]
    heads = ["year", "sex", "series", "deaths", "exposure"]
    table = [heads, *rows, ["all", "", "", *map(amount, sums)]]
    used = [i for i in range(5) if i == 0 or any(row[i] for row in rows)]
    widths = {i: max(len(row[i]) for row in table) for i in used}
    return [
        "  ".join(row[i].ljust(n) if i < 2 else row[i].rjust(n) for i, n in widths.items())
        for row in table
    ]
