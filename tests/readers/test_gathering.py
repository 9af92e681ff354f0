import pandas as pd
import pytest

from distmort.readers import Reading
from distmort.readers.join.joining import Joining, stacked
from distmort.readers.join.pairing import JoinRules
from distmort.readers.layout import gathering
from distmort.readers.layout.extract import extract_counts
from distmort.readers.source import resolve

CELLS = {"area": ["A", "A", "B", "B"], "age": [0, 5, 0, 5]}
DEATHS = pd.DataFrame(CELLS | {"deaths": [1, 2, 3, 4]})
PEOPLE = pd.DataFrame(CELLS | {"year": 2020, "exposure": [10, 20, 30, 40]})[::-1]


def extracted(frame, measure):
    (sheets,) = resolve(frame, Reading()).sheets()
    return extract_counts(sheets, measure, Reading())


@pytest.mark.parametrize("in_memory", [0, gathering.IN_MEMORY])
def test_joining_leaves_the_raw_counts_as_they_were(monkeypatch, in_memory):
    monkeypatch.setattr(gathering, "IN_MEMORY", in_memory)
    with gathering.gather([extracted(DEATHS, "deaths"), extracted(PEOPLE, "exposure")]) as raw:
        before = repr(raw)
        for _ in range(2):
            joining = Joining(raw, Reading(), JoinRules())
            counts = stacked(list(joining))[["area", "year", "age", "deaths", "exposure"]]
            assert counts.to_numpy().tolist() == [
                ["A", 2020, 0, 1, 10],
                ["A", 2020, 5, 2, 20],
                ["B", 2020, 0, 3, 30],
                ["B", 2020, 5, 4, 40],
            ]
            assert joining.account.deaths == 10
            assert repr(raw) == before
    assert raw.file is None if in_memory else raw.file.closed
