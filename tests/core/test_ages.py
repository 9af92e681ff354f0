import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.core.ages import parse_ages, read_age
from distmort.errors import InputError


@pytest.mark.parametrize(
    ("labels", "band"),
    [
        (["<1", "Under 1", "under 1 year", "Aged under 1", "Y_LT1", "unter 1 Jahr"], (0, 1, False)),
        (
            ["01-04", "1 – 4", "1\u00ad4", "Aged 1 to 4", "Y1-4", "[1,5)", "1 bis unter 5"],
            (1, 5, False),
        ),
        (
            ["90+", "90 and over", "90 years or older", "Y_GE90", ">=90", "90-", "90-999"],
            (90, None, True),
        ),
        (["7", "7.0", "Age 7", "7 years", "age_7"], (7, None, False)),
    ],
)
def test_labels(labels, band):
    assert {read_age(label)[:3] for label in labels} == {band}


@pytest.mark.parametrize(
    "label", ["", "-1", "0.5", "9-5", "200", "7 days", "3 months", "1 234", "2019"]
)
def test_what_is_no_age(label):
    assert read_age(label) is None


@given(st.sets(st.integers(0, 110), min_size=2), st.booleans(), st.randoms())
def test_any_contiguous_bands_come_back(edges, is_open, random):
    *starts, last = edges = sorted(edges)
    labels = {f"{a}-{b - 1}": a for a, b in zip(starts, edges[1:], strict=True)}
    labels |= {f"{last}+": last} if is_open else {}
    shuffled = random.sample(list(labels), len(labels))
    assert parse_ages(shuffled, "t") == (labels, None if is_open else last)


def test_over_85_starts_where_the_band_before_it_ends():
    assert parse_ages(["80-84", "over 85"], "t")[0]["over 85"] == 85
    assert parse_ages(["81-85", "over 85"], "t")[0]["over 85"] == 86


@pytest.mark.parametrize(
    ("labels", "message"),
    [
        (["0-4", "3-9"], "overlap"),
        (["0", "0-4"], "overlap"),
        (["85+", "85-89"], "overlap"),
        (["0-4", "10+"], "ages 5 to 9"),
        (["Oct-14"], "10-14 turned into a date"),
        (["old"], "not an age"),
    ],
)
def test_faults(labels, message):
    with pytest.raises(InputError, match=message):
        parse_ages(labels, "t")
