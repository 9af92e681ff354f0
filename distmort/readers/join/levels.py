"""What the labels of a key, and their counts, show about whether they may be added up.

A *level* is one label of a key, such as one cause. `sums` has a row for each level, with its
counts in a few buckets of sex and age.
"""

import re
from collections.abc import Sequence

import numpy as np

from distmort.methods.arrays import Floats
from distmort.readers.join.nesting import is_country
from distmort.readers.vocabulary import fold

_ENOUGH = 100
_MANY_AREAS = 30
_LONGEST_NESTED_CODE = 5
_WHOLE = re.compile(
    r"\b(tot|total\w*|totaal|totaux|\w*gesamt\w*|zusammen|ensemble|overall|i ?alt|yhteensa|kokku|"
    r"ogolem|razem|celkem|spolu|skupaj|ukupno|osszesen|toplam|pavisam|is viso|alls|samtals|"
    r"(all|alla|alle|any|toutes|todas|tutte) (las |le |les )?(caus|ursach|todes|dods|doods)\w*)\b|"
    r"всего|итого|усього|общо|συνολο|合計|総数|总计|合计|總計|전체|합계"
)
_EVERY = re.compile(
    r"\b(all[aes]?|any|every|both|whole|entire|combined|sum\w?|tou(s|te?s?)|tod[oa]s?|tutt[aeio]|"
    r"ambos|samtliga|kaikki|hel[ae]|wszyst\w+|general|geral|na[tcz]ional\w*|nationwide|riket)\b|"
    r"^(t|0+|계)$"
)
_REST = re.compile(
    r"\b(other\w*|rest\w?|remain\w*|residual|exc(l\w*|ept)|without|non|not|autres?|otr[oa]s|demas|"
    r"outr[oa]s|altr[ei]|sonstige\w*|ubrige\w*|ander\w*|overige?|ovrig\w*|saints|santos|souls)\b"
)
_UNION = re.compile(
    r"^(\w+ )?(world|europe|asia|oceania|oecd|efta|eu|(eu|ea|eea) ?\d\d( \d{4})?)$|"
    r"\b(european union|euro area|income countries|developed (regions|countries))\b"
)
_BRITAIN = re.compile(r"\b(united kingdom|great britain|england and wales)\b")
_CODE = r"([A-Z])(\d\d)?(?:\.?(\d))?"
_CODES = re.compile(rf"(?<![A-Za-z0-9*]){_CODE}(?: ?[-–] ?{_CODE})?(?![A-Za-z0-9])")
_NUTS = re.compile(r"[A-Z]{2}[A-Z0-9]{0,3}")


def worded_total(labels: Sequence[str], sums: Floats, *, of_areas: bool) -> int | None:
    """The level whose label says, in any wording, that it is the total, if its counts agree.

    >>> sums = np.array([[90.0, 80], [20, 30]])
    >>> worded_total(["Total, all causes [A00-Y89]", "Cancer"], sums, of_areas=False)
    0
    """
    top = int(np.argmax(sums.sum(axis=1)))
    words, others = fold(labels[top]), sums.sum(axis=0) - sums[top]
    if len(labels) < 2 or _REST.search(words) or not covers(sums[top], sums.max(axis=0)):
        return None
    if _WHOLE.search(words):
        return top
    if not covers(sums[top], others):
        return None
    nearly_all = len(labels) > 3 and covers(others, 0.9 * sums[top])
    if of_areas and nearly_all and is_country(labels[top]):
        return top
    is_alone = sum(bool(_EVERY.search(fold(label))) for label in labels) == 1
    is_code = words.isdecimal() or words == "t"  # 0 beside 1 may well mean "no"
    return top if _EVERY.search(words) and is_alone and (nearly_all or not is_code) else None


def covers(whole: Floats, parts: Floats) -> bool:
    """Whether some counts are at least as large as others in every cell, rounding aside."""
    return bool((whole >= 0.995 * parts).all())


def possible_total(
    labels: Sequence[str], sums: Floats, *, of_areas: bool, is_nested: bool = False
) -> tuple[int, list[int]] | None:
    """A level that may hold others, whatever its label says, and those others.

    A table `is_nested` if some of its areas have already proved to be totals.
    """
    sizes = sums.sum(axis=1)
    top = int(np.argmax(sizes))
    others = np.argsort(-sizes, kind="stable")[1 : np.count_nonzero(sizes)].tolist()
    if not others or sizes[top] < _ENOUGH or np.count_nonzero(sums[top]) < 3:
        return None
    are_peers = of_areas and _are_peers(labels[top], [labels[i] for i in others[:20]])
    if covers(sums[top], sums.sum(axis=0) - sums[top]) and not are_peers:
        return top, others
    if not of_areas:
        return None
    for i in (top, *others[:60]):
        union = _UNION.search(fold(labels[i]))
        is_british = _BRITAIN.search(fold(labels[i])) and any(
            fold(labels[j]).split()[-1:] == ["england"] for j in others[:9]
        )
        if (union or is_british) and (smaller := [j for j in others if sizes[j] < sizes[i]]):
            return i, smaller
    is_large = 3.5 * sizes[top] > sizes.sum() and covers(sums[top], sums.max(axis=0))
    if is_large and is_country(labels[top]) and not any(is_country(labels[i]) for i in others[:3]):
        return top, others
    is_half = len(others) > 10 and 2.25 * sizes[top] > sizes.sum() and not are_peers
    if is_large and (is_half or (is_nested and len(others) > _MANY_AREAS)):
        return top, others
    return _with_longer_codes(labels, sums)


def _are_peers(area: str, others: Sequence[str]) -> bool:
    """Whether a code is of the same kind as the others, as 0114 and 0180 are, but not 0100."""
    code, *codes = (label.partition(" ")[0] for label in (area, *others))
    is_code = len(code) == 1 or (code[-1:].isdecimal() and code[-1] != "0" and code[-2:] != "99")
    kinds = {(len(each), each[:3] if len(each) == 9 else "") for each in (code, *codes)}
    return is_code and len(kinds) == 1 and not is_country(area)


def _with_longer_codes(labels: Sequence[str], sums: Floats) -> tuple[int, list[int]] | None:
    """An area such as DE1 or 01000 that stands beside some of its parts, such as DE11 or 01001."""
    if len(labels[0].partition(" ")[0]) > _LONGEST_NESTED_CODE:
        return None
    codes = [label.partition(" ")[0] for label in labels]
    stems = {code[:-3]: i for i, code in enumerate(codes) if code.endswith("000") and code[4:]}
    if all(map(_NUTS.fullmatch, codes)):
        stems = {code: i for i, code in enumerate(codes)}
    parts: dict[int, list[int]] = {}
    for i, code in enumerate(codes if stems else ()):
        above = (stems.get(code[:-cut], i) for cut in (1, 2, 3))
        if (whole := next((each for each in above if each != i), None)) is not None:
            parts.setdefault(whole, []).append(i)
    found = (item for item in parts.items() if covers(sums[item[0]], sums[item[1]].sum(axis=0)))
    return next(found, None)


def within_others(labels: Sequence[str], sums: Floats) -> dict[int, int]:
    """The causes whose ICD-10 codes and counts lie within another's, each with that other.

    >>> within_others(["Cancer (C00-C97)", "Lung (C33-C34)", "I20"], np.array([[9.0], [2], [3]]))
    {1: 0}
    """
    codes = [_icd_codes(label) for label in labels]
    wide = sorted((i for i, own in enumerate(codes) if len(own) > 1), key=lambda i: -len(codes[i]))
    wide = [i for i in wide if not _REST.search(fold(labels[i]))]
    holders: dict[int, list[int]] = {}
    for i in wide:
        for code in codes[i]:
            holders.setdefault(code, []).append(i)
    within = {}
    for i, own in enumerate(codes):
        for whole in holders.get(min(own), ()) if own else ():
            if own < codes[whole] and covers(sums[whole], sums[i]):
                within[i] = whole
                break
    for whole in set(within.values()):  # I21 beside I21.0 may be only the rest of I21
        parts = [i for i in within if within[i] == whole]
        if len(codes[whole]) <= 10 and not covers(sums[whole], sums[parts].sum(axis=0)):
            within = {i: other for i, other in within.items() if other != whole}
    return within


def _icd_codes(label: str) -> frozenset[int]:
    """The four-character codes that a label names. A letter alone counts only among codes."""
    is_bare = not re.search(r"[a-z]|[A-Z]{2}", label)
    found: set[int] = set()
    for match in _CODES.finditer(label):
        low, high = match.groups()[:3], match.groups()[3:] if match[4] else match.groups()[:3]
        if is_bare or (low[1] and high[1]):
            first = 1000 * ord(low[0]) + 10 * int(low[1] or 0) + int(low[2] or 0)
            last = 1000 * ord(high[0]) + 10 * int(high[1] or 99) + int(high[2] or 9)
            found.update(range(first, last + 1))
    return frozenset(found)


def are_regrouped(sums: Floats) -> bool:
    """Whether two levels have the same total in other bands, and so count the same people."""
    second, first = sums[np.argsort(sums.sum(axis=1))[-2:]]
    is_equal = first.sum() >= 10 * _ENOUGH and abs(first.sum() - second.sum()) <= 1e-4 * first.sum()
    return bool(is_equal and ((first > 0) != (second > 0)).any())


def are_versions(sums: Floats) -> bool:
    """Whether the two largest levels are so alike that they count the same people twice."""
    second, first = sums[np.argsort(sums.sum(axis=1))[-2:]]
    is_rich = first.sum() >= 10 * _ENOUGH and np.count_nonzero(first) > 3
    all_alike = (sums.sum(axis=1) > 0.8 * first.sum()).all()
    return bool(is_rich and all_alike and (np.abs(first - second) <= 0.03 * first + 1).all())
