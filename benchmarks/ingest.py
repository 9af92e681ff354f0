"""Ingest, on simulated counts: a workbook against calamine, and ten times a CSV.

    python -m benchmarks.ingest [workbooks] [csv_files] [--quick]

Each figure comes from a fresh process, and includes its start and its imports, which swamp the
small files of a quick run.
"""

import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
import pyarrow as pa
import xlsxwriter

from benchmarks.measure import in_turn, show
from distmort.readers.formats.grid import letters

QUICK = "--quick" in sys.argv
LSOAS_2011, LSOAS_2021 = (1_000, 1_000) if QUICK else (32_844, 35_672)
AGES, SEXES = 91, ("female", "male")
RATES = 2e-4 + 3e-5 * np.exp(0.095 * np.arange(AGES))

_CALAMINE = """
import sys
from python_calamine import CalamineWorkbook
for path in sys.argv[1:]:
    book = CalamineWorkbook.from_path(path)
    for name in book.sheet_names:
        book.get_sheet_by_name(name).to_python()
"""
_INGEST = """
from distmort.cli import main
try:
    main()
except SystemExit as stop:
    if stop.code:
        raise
"""
_PEAK = "from benchmarks.measure import peak_gigabytes; print(peak_gigabytes() * 1000)"


def run(code: str, *arguments: object) -> tuple[float, float]:
    """The seconds and the peak megabytes of a Python process."""
    command = [sys.executable, "-c", code + _PEAK, *map(str, arguments)]
    start = time.perf_counter()
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    return time.perf_counter() - start, float(output.split()[-1])


def ingest(*arguments: object) -> tuple[float, float]:
    return run(_INGEST, "ingest", *arguments)


def people(areas: int, seed: int) -> np.ndarray:
    draw = np.random.default_rng(seed)
    return draw.poisson(draw.lognormal(2.1, 0.3, (areas, 1)), (areas, AGES))


def write_workbook(path: Path, sheets: dict[str, list[list]]) -> None:
    """An xlsx with shared strings, as Excel saves it. Writing the XML here is far quicker."""
    with xlsxwriter.Workbook(path.with_suffix(".frame")) as book:
        for title in sheets:
            book.add_worksheet(title).write(0, 0, "text")
    strings: dict[str, int] = {}
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    with (
        zipfile.ZipFile(path.with_suffix(".frame")) as frame,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        for name in frame.namelist():
            if "worksheets/" not in name and "sharedStrings" not in name:
                archive.writestr(name, frame.read(name))
        for number, rows in enumerate(sheets.values(), 1):
            with archive.open(f"xl/worksheets/sheet{number}.xml", "w") as stream:
                last = f"{letters(len(rows[-1]) - 1)}{len(rows)}"
                stream.write(f'<worksheet {space}><dimension ref="A1:{last}"/><sheetData>'.encode())
                forms: dict[tuple, str] = {}
                for i, row in enumerate(rows, 1):
                    texts = sum(isinstance(cell, str) for cell in row[:6])
                    shape = tuple(isinstance(c, str) for c in row) if i < 6 else (texts, len(row))
                    if shape not in forms:
                        kinds = [' t="s"' * isinstance(cell, str) for cell in row]
                        forms[shape] = "".join(
                            f'<c r="{letters(j)}#"{kind}><v>%d</v></c>'
                            for j, kind in enumerate(kinds)
                        )
                    cells = [
                        strings.setdefault(c, len(strings)) if type(c) is str else c for c in row
                    ]
                    xml = forms[shape].replace("#", str(i)) % tuple(cells)
                    stream.write(f'<row r="{i}">{xml}</row>'.encode())
                stream.write(b"</sheetData></worksheet>")
        items = "".join(f"<si><t>{text}</t></si>" for text in strings)
        archive.writestr("xl/sharedStrings.xml", f"<sst {space}>{items}</sst>")


def workbooks(folder: Path) -> None:
    """ONS's layouts: a sheet of single ages for each year, and a sheet of deaths for each sex."""
    years, starts = (2022, 2023, 2024), [0, 1, *range(5, 90, 5)]
    places = [
        [f"E06{i // 110:06}", f"District {i // 110}", f"E01{i:06}", f"District {i // 110} {i:05}A"]
        for i in range(LSOAS_2021)
    ]
    lead = ["LAD 2021 Code", "LAD 2021 Name", "LSOA 2021 Code", "LSOA 2021 Name"]
    titles = [
        ["Simulated estimates by LSOA, single year of age and sex"],
        ["One table."],
        ["Source: simulated"],
    ]
    bands = ["under 1", "01 to 04", *(f"{a:02} to {a + 4:02}" for a in starts[2:-1]), "over 85"]
    population = {}
    deaths = {
        s: [*titles, ["Mid-year", *lead, *(f"{s.title()}s {b}" for b in bands)]] for s in SEXES
    }
    for year in years:
        by_sex = [people(LSOAS_2021, year + 100 * i) for i in range(2)]
        counts = np.column_stack([sum(by_sex).sum(axis=1), *by_sex]).tolist()
        header = [*lead, "Total", *(f"{sex}{age}" for sex in "FM" for age in range(AGES))]
        rows = [place + row for place, row in zip(places, counts, strict=True)]
        population[f"Mid-{year} LSOA 2021"] = [*titles, header, *rows]
        for sex, living in zip(SEXES, by_sex, strict=True):
            died = np.add.reduceat(np.random.default_rng(year).poisson(living * RATES), starts, 1)
            deaths[sex] += [[year, *p, *row] for p, row in zip(places, died.tolist(), strict=True)]
    files = folder / "deaths.xlsx", folder / "population.xlsx"
    write_workbook(files[0], deaths)
    write_workbook(files[1], population)
    peaks = []

    def into_a_new_store() -> float:
        out = folder / f"store-{len(peaks)}"
        spent, peak = ingest("--deaths", files[0], "--population", files[1], "--out", out)
        peaks.append(peak)
        return spent

    peer, ours = in_turn(lambda: run(_CALAMINE, *files)[0], into_a_new_store)
    show("Workbook of populations, MB", files[1].stat().st_size / 1e6)
    show("python-calamine reads it and the deaths, s", peer)
    show("Ingest of both into a store, s", ours)
    show("Ingest, peak MB", max(peaks))
    show("Ingest / python-calamine", ours / peer, at_most=2)


def national(year: int) -> pa.Table:
    """A year of tidy counts."""
    exposure = np.concatenate([people(LSOAS_2011, year + 100 * i).ravel() for i in range(2)])
    sex, area, age = np.unravel_index(np.arange(len(exposure)), (2, LSOAS_2011, AGES))
    codes = [f"E01{i:06}" for i in range(LSOAS_2011)]
    columns = {
        "area": pa.DictionaryArray.from_arrays(area.astype("int32"), codes),
        "sex": pa.DictionaryArray.from_arrays(sex.astype("int8"), list(SEXES)),
        "year": np.full(len(age), year, "int16"),
        "age": age.astype("int16"),
        "deaths": np.random.default_rng(year).poisson(exposure * RATES[age]).astype("int32"),
        "exposure": exposure.astype("int32"),
    }
    return pa.table(columns)


def csv_files(folder: Path) -> None:
    from pyarrow import csv

    sink = pa.BufferOutputStream()
    csv.write_csv(national(2010), sink, csv.WriteOptions(quoting_style="none"))
    header, _, body = sink.getvalue().to_pybytes().partition(b"\n")
    forms = {
        "one": [(b"", b"")],
        "years": [(b",2010,", b",%d," % (2010 + i)) for i in range(10)],
        "areas": [(b"E01", b"E1%d" % i) for i in range(10)],
    }
    figures = {}
    for name, copies in forms.items():
        with (folder / "counts.csv").open("wb") as stream:
            stream.write(header + b"\n")
            stream.writelines(body.replace(old, new) if old else body for old, new in copies)
        figures[name] = ingest("--counts", folder / "counts.csv", "--out", folder / name)
    show("CSV of one national year, s", figures["one"][0])
    show("CSV of one national year, peak MB", figures["one"][1])
    for name in ("years", "areas"):
        show(
            f"Ten times the {name} / one year, time",
            figures[name][0] / figures["one"][0],
            at_most=12,
        )
        show(
            f"Ten times the {name} / one year, memory",
            figures[name][1] / figures["one"][1],
            at_most=1.5,
        )


if __name__ == "__main__":
    for part in (workbooks, csv_files):
        if part.__name__ in sys.argv or len(sys.argv) == 1 + QUICK:
            with tempfile.TemporaryDirectory() as temporary:
                part(Path(temporary))
