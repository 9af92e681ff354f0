import pytest

from distmort.study.changes import HeldBackError, guard


def year(number, deaths=10_000, exposure=1e6, sexes=("female", "male")):
    return [{"year": number, "sex": sex, "deaths": deaths, "exposure": exposure} for sex in sexes]


@pytest.mark.parametrize(
    ("after", "fault"),
    [
        (year(2019, deaths=10_490), None),
        (year(2019, deaths=9_490), r"deaths of year 2019.* 10,000 to 9,490 \(-5.1%\)"),
        (year(2019, exposure=1.06e6), "exposure of year 2019"),
        (year(2019) + year(2019, deaths=900, sexes=["unknown"]), None),
        (year(2019) + year(2019, sexes=["either"]), 'sex "either" went from 0 to 10,000'),
        (year(2020), "deaths of year 2019.* to 0"),
        (year(2019) + year(2020, deaths=10_900), None),
        (year(2019) + year(2020, deaths=8_900), "against 2019, deaths of year 2020"),
        (year(2019) + year(2020, exposure=0.94e6), "against 2019, exposure of year 2020"),
        (year(2019) + year(2020, sexes=["female"]), 'year 2020, sex "male" went from 10,000 to 0'),
        (year(2018, deaths=5_000) + year(2019), "against 2019, deaths of year 2018"),
    ],
)
def test_totals_may_move_only_so_far(after, fault):
    if fault is None:
        assert guard(year(2019), after, 0.05) is None
    else:
        with pytest.raises(HeldBackError, match=fault):
            guard(year(2019), after, 0.05)


def test_chance_in_a_small_population_is_no_alarm():
    guard(year(2019, deaths=40), year(2019, deaths=40) + year(2020, deaths=25), 0.05)
    with pytest.raises(HeldBackError):
        guard(year(2019, deaths=40), year(2019, deaths=40) + year(2020, deaths=0), 0.05)


def test_counts_with_no_year_or_sex_are_guarded_as_a_whole():
    with pytest.raises(HeldBackError, match="deaths of all counts"):
        guard([{"deaths": 100, "exposure": 1e4}], [{"deaths": 50, "exposure": 1e4}], 0.05)
