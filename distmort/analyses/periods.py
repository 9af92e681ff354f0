"""The years that a label such as 2015-17 stands for."""

import re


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


def _as_one_year(match: re.Match[str]) -> str:
    return match[1] if (int(match[2]) - int(match[1])) % 100 == 1 else match[0]
