import io

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.errors import InputError
from distmort.readers import Reading, read_counts
from distmort.store.export import write_csv, write_table, write_workbook

NAMES = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "0114", "-5", "http://example.org"]


def as_csv(frame):
    write_csv(frame, stream := io.StringIO())
    return stream.getvalue().splitlines()


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_numbers_are_plain_and_exact(value):
    text = as_csv(pd.DataFrame({"x": [value]}))[1]
    assert float(text) == value and "e" not in text


def test_missing_values_are_empty():
    frame = pd.DataFrame({"a": [np.nan], "b": pd.array([None], "Int64"), "c": [None], "d": [1]})
    assert as_csv(frame) == ["a,b,c,d", ",,,1"]


def test_text_in_csv_cannot_run():
    lines = as_csv(pd.DataFrame({"=x": NAMES}))
    assert lines == ["'=x", *(f"'{name}" for name in NAMES[:5]), *NAMES[5:]]


def test_text_in_a_workbook_stays_text(tmp_path):
    table = pd.DataFrame({"area": [*NAMES, "5-9"], "ex": [1.5, np.nan, np.inf, *range(6)]})
    write_workbook({"a/b": table, "A_B": table}, tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    areas, values = (column[1:] for column in book.worksheets[0].columns)
    assert [(cell.value, cell.data_type) for cell in areas] == [(a, "s") for a in table.area]
    assert [cell.value for cell in values[:3]] == [1.5, None, "inf"]
    assert book.sheetnames == ["a_b", "A_B 2"]


def test_age_labels_in_a_csv_file_are_no_dates_and_read_back(tmp_path):
    table = pd.DataFrame({"age": ["0-4", "5-9", "10-14", "15+"], "deaths": 1, "exposure": 9})
    write_table(table, tmp_path / "t.csv")
    assert pd.read_csv(tmp_path / "t.csv").age.tolist() == ["0-4", "5 to 9", "10 to 14", "15+"]
    assert read_counts(str(tmp_path / "t.csv"), Reading())[0].age.tolist() == [0, 5, 10, 15]


def test_a_failure_leaves_the_old_file(tmp_path):
    (tmp_path / "t.parquet").write_text("old")
    with pytest.raises(ValueError, match="Duplicate"):
        write_table(pd.DataFrame([[1, 2]], columns=["a", "a"]), tmp_path / "t.parquet")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
    with pytest.raises(InputError, match="End it in"):
        write_table(pd.DataFrame(), tmp_path / "t.doc")
