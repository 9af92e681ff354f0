"""The years that a label such as 2015-17 stands for."""

import re
from collections.abc import Iterable
from itertools import pairwise


def years_in(label: object) -> list[int]:
    """The first and last year of a label; none if it has no year. 2019/20 is one year.

    >>> years_in("2015-17"), years_in("2019/20"), years_in("2015/16 to 2017/18"), years_in("all")
    ([2015, 2017], [2019, 2019], [2015, 2017], [])
    """
    text = re.sub(r"(\d{4})/(\d{4}|\d{2})\b", _as_one_year, str(label))
    match = re.search(r"(\d{4})(?:\D{1,4}(\d{4}|\d{2})\b)?", text)
    if not match:
        return []
    first, last = int(match[1]), match[2] or match[1]
    return [first, int(last) if len(last) == 4 else first + (int(last) - first) % 100]


def overlapping(labels: Iterable[object]) -> tuple[str, str] | None:
    """Two labels that share a year, if any do. Runs such as 2010-2015 and 2015-2020 only meet.

    >>> overlapping(["2016-18", "2015-17", "2019"]), overlapping(["2010-2015", "2015-2020"])
    (('2015-17', '2016-18'), None)
    """
    spans = sorted((years, str(label)) for label in labels if (years := years_in(label)))
    for (one, earlier), (other, later) in pairwise(spans):
        has_a_single_year = (one[0] == one[1]) != (other[0] == other[1])
        if other[0] < one[1] + has_a_single_year:
            return earlier, later
    return None


def _as_one_year(match: re.Match[str]) -> str:
    return match[1] if (int(match[2]) - int(match[1])) % 100 == 1 else match[0]
