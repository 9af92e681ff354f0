"""A known table, written in random mixes of publishers' forms, must come back the same."""

import csv
import gzip
import io
import itertools
import os
import random
import zipfile

import numpy as np
import pandas as pd
import pytest
import xlsxwriter

from distmort.errors import InputError
from distmort.readers.ingest import IngestOptions, ingest

KEYS = ["area", "sex", "year", "age"]
SEEDS = range(int(os.environ.get("DISTMORT_FORMS", 80)))
NAMES = ["Ærø", "Stoke-on-Trent", "Hull, City of", "All Saints", "Liège", "King's Lynn", "Møn"]
CODES = [
    lambda i: f"E060000{i + 10}",
    lambda i: f"0{i + 1}14",
    lambda i: f"DE{i + 1}1",
    lambda i: str(101 + 7 * i),
]
HEADERS = {
    "area": ["area", "LSOA11CD", "Area Code", "la_code", "CODE", "geo"],
    "name": ["name", "LSOA11NM", "Area Name", "NAME"],
    "sex": ["sex", "Gender", "SEX"],
    "year": ["year", "Year", "REGYR", "Mid-year"],
    "age": ["age", "Age group", "AGEGROUP", "age_band"],
    "deaths": ["deaths", "Deaths", "Number of deaths", "OBS_VALUE", "count"],
    "exposure": ["population", "pop", "Exposure", "Person-years", "value"],
}
SEXES = [
    {"male": "Males", "female": "Females", "all": "Persons"},
    {"male": "male", "female": "female", "all": "total"},
    {"male": "Men", "female": "Women", "all": "Both sexes"},
    {"male": "M", "female": "F", "all": "Total"},
]
AGES = [
    ("<1", "{0}-{1}", "{0}+"),
    ("Under 1", "{0:02}-{1:02}", "{0} and over"),
    ("Aged under 1", "Aged {0} to {1}", "Aged {0} and over"),
    ("0", "{0}–{1} years", "{0} years and over"),
    ("0", "{0}", "{0}"),
    ("Y_LT1", "Y{0}-{1}", "Y_GE{0}"),
]
NUMBERS = [("", "."), (",", "."), (".", ","), (" ", ","), ("", ",")]


def known_table(rng):
    draw = np.random.default_rng(rng.randrange(2**32))
    code = rng.choice(CODES)
    areas = [code(i) for i in range(rng.choice([1, 4, 5, 7]))]
    years = rng.choice([[2019], [2018, 2019], [2001, 2011, 2021]])
    ages = rng.choice([[0, 1, *range(5, 95, 5)], list(range(0, 95, 5)), [0, 1, 15, 45, 65, 85, 90]])
    cells = pd.MultiIndex.from_product([areas, ["female", "male"], years, ages], names=KEYS)
    exposure = draw.integers(300, 9000, len(cells)) + rng.choice([0, 0, 0.25])
    rates = 3e-4 + 4e-5 * np.exp(0.09 * cells.get_level_values("age").to_numpy())
    deaths = draw.poisson(exposure * rates)
    return pd.DataFrame({"deaths": deaths, "exposure": exposure}, cells).astype(float).reset_index()


class Publisher:
    """Writes measures in one random form."""

    def __init__(self, rng, table, measures, open_age=90):
        self.rng, self.measures, self.open_age = rng, measures, open_age
        self.names = dict(zip(table.area.unique(), NAMES, strict=False))
        self.headers = {key: rng.choice(names) for key, names in HEADERS.items()}
        if len(measures) > 1:
            self.headers |= {key: rng.choice(HEADERS[key][:3]) for key in measures}
        self.sexes, self.ages = rng.choice(SEXES), rng.choice(AGES)
        self.kind = rng.choice(["csv", "csv", "csv", "xlsx", "zip", "gz"])
        self.delimiter, self.numbers = rng.choice(",,;\t"), rng.choice(NUMBERS)
        self.encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        self.titled, self.once, self.named, self.padded, self.two_rows, self.sparse = (
            rng.random() < 0.4 for _ in range(6)
        )
        self.place = {key: rng.choice(["row", "row", "column", "apart"]) for key in ("sex", "year")}
        self.place["age"] = rng.choice(["row", "column"])
        self.apart = rng.choice(["blocks", "sheets"])
        self.table = self.with_totals(table)

    def with_totals(self, table):
        table = table.assign(age=table.age.clip(upper=self.open_age))
        table = table.groupby(KEYS, as_index=False, sort=False).sum()
        self.starts = sorted(table.age.unique())
        for key in ("age", "sex", "area"):
            if self.rng.random() < 0.35 and table[key].nunique() > 1:
                label = self.rng.choice(["Total", "E92000001"]) if key == "area" else "all"
                others = [name for name in KEYS if name != key]
                total = table.groupby(others, as_index=False, sort=False)[self.measures].sum()
                both = [total.assign(**{key: label}), table]
                table = pd.concat(both[:: self.rng.choice([1, -1])], ignore_index=True)
        return table

    def label(self, key, value):
        if key == "sex":
            return self.sexes[value]
        if key != "age":
            return value
        if value == "all":
            return "All ages"
        infant, band, last = self.ages
        later = [start for start in self.starts if start > value]
        if not later:
            return last.format(value)
        return infant if later[0] == 1 else band.format(value, later[0] - 1)

    def number(self, value):
        if self.kind == "xlsx":
            return value
        text = f"{value:,.2f}".removesuffix(".00")
        return text.translate({ord(","): self.numbers[0], ord("."): self.numbers[1]})

    def grid(self, table):
        down = ["area", *(key for key, place in self.place.items() if place == "row")]
        across = [key for key, place in self.place.items() if place == "column"]
        cells = table.set_index([*down, *across])[self.measures].to_dict("index")
        columns = list(itertools.product(self.measures, *(table[key].unique() for key in across)))
        named = len(self.measures) > 1 or not across
        levels = [
            [self.headers[m]] * named + [self.label(*pair) for pair in zip(across, rest)]  # noqa: B905
            for m, *rest in columns
        ]
        lead = [self.headers[k] for k in ["area", *["name"] * self.named, *down[1:]]]
        if self.two_rows and len(levels[0]) > 1:
            upper = [" ".join(map(str, level[:-1])) for level in levels]
            merged = ["" if i and upper[i - 1] == text else text for i, text in enumerate(upper)]
            rows = [[""] * len(lead) + merged, lead + [level[-1] for level in levels]]
        else:
            rows = [lead + [" ".join(map(str, level)) for level in levels]]
        above = ()
        for keys in itertools.product(*(table[key].unique() for key in down)):
            values = [cells[k if len(k := (*keys, *rest)) > 1 else k[0]][m] for m, *rest in columns]
            if self.sparse and self.measures == ["deaths"] and values == [0]:
                continue
            labels = [self.label(*pair) for pair in zip(down, keys, strict=True)]
            labels[1:1] = [self.names.get(keys[0], "England")] * self.named
            shown = [
                "" if self.once and labels[: i + 1] == above[: i + 1] else label
                for i, label in enumerate(labels)
            ]
            rows.append(shown + [self.number(value) for value in values])
            rows += [[]] * (self.padded and self.rng.random() < 0.05)
            above = labels
        return rows

    def sheets(self):
        apart = [key for key, place in self.place.items() if place == "apart"]
        words = self.sexes if self.sexes["male"] != "M" else SEXES[0]
        sheets = {}
        for keys, table in self.table.groupby(apart, sort=False) if apart else [((), self.table)]:
            title = " ".join(str(words.get(key, key)) for key in keys)
            rows = self.grid(table)
            if self.apart == "blocks" and apart:
                sheets.setdefault("Table", []).extend([[title], *rows, []])
            else:
                sheets[title or "Table"] = rows
        above = [["Table 3: figures by age, for local areas"], ["Released: 3 May 2024"], []]
        below = [[], ["1 Figures are provisional, and may be revised."], ["Source: an office"]]
        return {k: above + v + below for k, v in sheets.items()} if self.titled else sheets

    def text(self, rows):
        if self.padded:
            width = max(map(len, rows))
            rows = [[f" {cell} " for cell in row] + [""] * (width - len(row)) for row in rows]
        stream = io.StringIO()
        ending = self.rng.choice(["\n", "\r\n"])
        csv.writer(stream, delimiter=self.delimiter, lineterminator=ending).writerows(rows)
        return stream.getvalue().encode(self.encoding)

    def write(self, folder):
        folder.mkdir()
        sheets = self.sheets()
        if self.kind == "xlsx":
            with xlsxwriter.Workbook(folder / "book.xlsx") as book:
                book.add_worksheet("Notes").write(0, 0, "These tables are invented.")
                for title, rows in sheets.items():
                    sheet = book.add_worksheet(title)
                    for i, row in enumerate(rows):
                        sheet.write_row(i, 0, row)
        elif self.kind == "zip":
            with zipfile.ZipFile(folder / "tables.zip", "w") as archive:
                archive.writestr("README.txt", "These tables are invented.\n")
                for title, rows in sheets.items():
                    archive.writestr(f"{title}.csv", self.text(rows))
        else:
            for title, rows in sheets.items():
                pack, ending = (gzip.compress, ".gz") if self.kind == "gz" else (bytes, "")
                (folder / f"{title}.csv{ending}").write_bytes(pack(self.text(rows)))
        return str(folder / "*")


@pytest.mark.parametrize("seed", SEEDS)
def test_any_mix_of_forms_gives_the_same_table(seed, tmp_path):
    rng = random.Random(seed)
    table = known_table(rng)
    if rng.random() < 0.3:
        sources = {"counts": Publisher(rng, table, ["deaths", "exposure"]).write(tmp_path / "c")}
    else:
        open_age = rng.choice([85, 90])
        sources = {
            "deaths": Publisher(rng, table, ["deaths"], open_age).write(tmp_path / "d"),
            "population": Publisher(rng, table, ["exposure"]).write(tmp_path / "p"),
        }
        table = table.assign(age=table.age.clip(upper=open_age))
    try:
        account = ingest(IngestOptions.parse({**sources, "out": str(tmp_path / "t.parquet")}))
    except InputError as error:
        assert "is ambiguous. Give --decimal" in str(error)
        return
    found = pd.read_parquet(tmp_path / "t.parquet").set_index(KEYS)[["deaths", "exposure"]]
    expected = table.groupby(KEYS).sum()
    if len(found) < len(expected):  # an age with no deaths anywhere may be taken for a wider band
        starts = found.index.unique("age").sort_values()
        lost = expected.query("age not in @starts")
        assert lost.deaths.groupby(["year", "age"]).sum().groupby("age").min().eq(0).all()
        band = starts[starts.searchsorted(table.age, "right") - 1]
        expected = table.assign(age=band).groupby(KEYS).sum()
    assert found.astype(float).to_dict("index") == expected.to_dict("index")
    assert not account.left_out
    assert not [warning for warning in account.warnings if "add up to" in warning]
