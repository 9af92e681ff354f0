"""`distmort report`, and the workbook."""

import json
import subprocess
import sys
from functools import partial

import pandas as pd
import pytest

import distmort
from distmort.report import write_workbook

read_excel = partial(pd.read_excel, engine="calamine")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def notes_of(workbook):
    return "\n".join(read_excel(workbook, "Notes").Notes.dropna())


@pytest.mark.parametrize("within", ["", "current", "runs/*"])
def test_the_page_is_rebuilt_in_both_copies_and_nothing_else_changes(bare, command, within):
    before, pages = contents(bare), list(bare.rglob("report.html"))
    for page in pages:
        page.unlink()
    status, said, _ = command("report", next(bare.glob(within)) if within else bare)
    assert (status, len(pages)) == (0, 2)
    assert said.startswith("The report is ")
    assert contents(bare) == before


def test_a_public_copy_and_workbook_leave_the_result_alone(bare, command, tmp_path):
    before, page, book = contents(bare), tmp_path / "public.html", tmp_path / "tables.xlsx"
    status, said, _ = command("report", bare, "--out", page, "--workbook", book, "--threshold", 5)
    assert status == 0
    assert "below 5 are withheld" in said
    assert "below 5 are withheld" in page.read_text("utf-8")
    assert "below 5 are withheld" in notes_of(book)
    assert read_excel(book, 1).deaths.fillna(-1).tolist() == [-1, -1, 900, 1000]
    assert contents(bare) == before


def test_the_studys_threshold_is_the_default(bare, tmp_path):
    path = bare / "current" / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"threshold": 5}))
    write_workbook(bare / "current", tmp_path / "tables.xlsx")
    assert read_excel(tmp_path / "tables.xlsx", 1).deaths.isna().any()


def test_the_workbook_holds_every_table_and_names_its_sheets(awkward, tmp_path, markup):
    book = tmp_path / "tables.xlsx"
    assert write_workbook(awkward, book) == []
    sheets = read_excel(book, None)
    assert next(iter(sheets)) == "Notes"
    assert len(sheets) - 1 == len(list((awkward / "current").glob("*/*.parquet")))
    assert all(
        f"“{title}”" in "".join(sheets["Notes"].Notes.dropna()) for title in list(sheets)[1:]
    )
    stored = pd.read_parquet(awkward / "current/counties/lifetable.parquet")
    assert sheets["2 counties lifetable"].ex.tolist() == pytest.approx(stored.ex.tolist())
    assert markup in set(sheets["2 counties lifetable"].region)


def test_a_long_table_goes_on_to_the_next_sheet(bare, tmp_path, monkeypatch):
    monkeypatch.setattr("distmort.report.workbook.SHEET_ROWS", 3)
    write_workbook(bare, book := tmp_path / "tables.xlsx")
    assert [list(read_excel(book, n).age) for n in (1, 2)] == [[0, 1, 40], [80]]


def test_a_table_too_long_for_a_workbook_is_named(bare, command, tmp_path, monkeypatch):
    monkeypatch.setattr("distmort.report.workbook.MOST_SHEETS", 0)
    _, said, _ = command("report", bare, "--workbook", book := tmp_path / "tables.xlsx")
    assert "lifetable.lifetable is too long" in said
    assert "It is in lifetable/lifetable.parquet" in notes_of(book)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--out", "manifest.json"], "End the name in .html"),
        (["--workbook", "tables.csv"], "End the name in .xlsx"),
        (["--threshold", "1"], "greater than or equal to 2"),
    ],
)
def test_bad_flags(bare, command, flags, message):
    status, _, error = command("report", bare, *flags)
    assert status == 2
    assert message in error


def test_a_folder_that_is_no_sound_result_is_refused(bare, tmp_path):
    with pytest.raises(distmort.InputError, match="There is no result in"):
        distmort.report.write_report(tmp_path)
    (bare / "current/lifetable/lifetable.parquet").write_bytes(b"edited")
    with pytest.raises(distmort.InputError, match="not as it was published"):
        distmort.report.write_report(bare / "current")
    (bare / "current/manifest.json").write_text('{"format": 2}')
    with pytest.raises(distmort.InputError, match="has format 2"):
        distmort.report.write_report(bare / "current")


def test_the_import_is_light_and_figures_need_no_pyplot():
    script = """
import sys, distmort.report as report
assert not {"pandas", "matplotlib"} & set(sys.modules)
report.withhold
assert not {"matplotlib", "dask", "jinja2"} & set(sys.modules)
[getattr(report, name) for name in report.__all__]
assert not {"matplotlib.pyplot", "dask"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
