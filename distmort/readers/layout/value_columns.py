"""Which columns hold counts, and of which measure, age, sex and year."""

import re

from distmort.core.ages import read_age
from distmort.core.sexes import BOTH, FEMALE, MALE
from distmort.readers import vocabulary
from distmort.readers.layout.age_scale import OLD_AGE, ages_within, scale_of
from distmort.readers.layout.columns import Columns, apart_from_sex
from distmort.readers.layout.facts import (
    REST,
    SCALE,
    Facts,
    age_label,
    header_facts,
    is_upper_age,
    key_named,
)
from distmort.readers.layout.labels import KEEP
from distmort.readers.layout.names import declared
from distmort.readers.obeying import obey
from distmort.readers.options import SKIP
from distmort.readers.vocabulary import DEATHS, EXPOSURE, OTHER, TOTAL, UNKNOWN, fold

KEY_WORDS = re.compile(r"tile\b|cile|group|class|code|\bid\b|month|week|quarter|cohort|imd")
"""Words in the header of a numeric column that is a key."""

_UNUSED = re.compile(
    r"(obs )?(notes?|flags?|footnotes?|comments?|symbols?|remarks?)|(obs|conf) (status|conf).*|"
    r"record (offset|count)|urn|dataflow|last update|.* (typecode|sortorder)|open ?interval|"
    r"(date|geography|gender|sex|(c )?age) type|age (width|span)|"
    r"(row|record) ?(id|no|number)|(uom|scalar) id|decimals|terminated"
)
VALUE_WORDS = re.compile(
    r"(obs )?(values?|valeur|wert|counts?|n|numbers?|freq\w*|obs|observations?|antal|anzahl|"
    r"total|v4 \d|val|valore?|nb|nombre de \w+|effectifs?|aantal|cuenta|cantidad|hodnota|wartosc)"
)
_COMPANIONS = {
    DEATHS: r"n?dx|d|count|observed|obs|events|numerator",
    EXPOSURE: r"n?[epkn]x|e|denominator",
}
_BARE_AGE = re.compile(r"(?i)((aged?|year) ?)?\d+")
_OWN_NAME = re.compile(r"deaths|expos|person|py")


def column_facts(columns: Columns, j: int) -> Facts:
    """What the header cells over a column say together."""
    facts: Facts = {}
    renamed = {fold(old): old for old, new in columns.reading.labels.items() if new != KEEP}
    for written in filter(None, columns.cells[j]):
        cell = written
        if not written.isdecimal() and (old := renamed.get(fold(written))):
            obey("labels", old)
            cell = columns.reading.labels[old]
        if cell == SKIP:
            return {"measure": OTHER}
        cell = _with_sex_spelled(cell, columns.sex_letters)
        own = {} if key_named(cell) and not read_age(cell) else header_facts(cell)
        if "age" in facts and "age" in own and TOTAL in (facts["age"], own["age"]):
            age = facts["age"] if own["age"] == TOTAL else own["age"]
            own = {"sex": facts.get("sex", BOTH)} | own | {"age": age}
        if vocabulary.THOUSANDS.search(cell):
            own[SCALE] = "1000"
        facts |= own | ({"measure": OTHER} if facts.get("measure") == OTHER else {})
    return facts


def _with_sex_spelled(cell: str, letters: set[str]) -> str:
    """A letter such as the W of `W0` is a sex only beside its pair. Beside H, M is for mujeres."""
    spaced = apart_from_sex(cell)
    found = vocabulary.SEX_LETTER.search(spaced)
    for pair in ("hf", "hm", "mw", "mk", "mv"):
        if found and set(pair) <= letters and (letter := found[0].lower()) in pair:
            sex = (MALE, FEMALE)[pair.index(letter)]
            return f"{spaced[: found.start()]} {sex} {spaced[found.end() :]}"
    return cell


def take_headed_counts(columns: Columns) -> None:
    """Take the columns whose headers name a measure, an age, a sex or a year."""
    declared = {facts.get("measure") for facts in columns.layout.values.values()} - {None}
    found = _headed(columns)
    if declared:  # so a column with unknown words is not another of the same
        for j in [j for j, f in found.items() if REST in f and not f.keys() & {"measure", "age"}]:
            del found[j]
            columns.skip(j)
    for j in [j for j, f in found.items() if f.get("measure") in (OTHER, *declared)]:
        if found[j]["measure"] == OTHER or found[j].keys() == {"measure"}:
            del found[j]
            columns.skip(j)
    for j in _not_counts(found):
        del found[j]
    for j in _spare(columns, found):
        del found[j]
        columns.skip(j)
    for j in _beyond_the_ages(columns, found):
        del found[j]
        columns.skip(j)
    for j in {*_sexes_without_ages(found), *_lone_letter(columns, found)}:
        del found[j]
        columns.skip(j)
    _without_false_sex(columns, found)
    for j in _settle_totals(found, columns.layout.has("age")):
        del found[j]
        columns.skip(j)
    for j, facts in found.items():
        columns.value(j, facts)


def _headed(columns: Columns) -> dict[int, Facts]:
    leaves = [cells[-1] for cells in columns.cells]
    ages_across = sum(bool(read_age(leaf)) for leaf in leaves) > 1
    scale = scale_of(leaves[j] for j in columns.left)
    scale = scale if _are_from_birth([scale.get(leaf, leaf) for leaf in leaves]) else {}
    found = {}
    for j in list(columns.left):
        header = columns.headers[j]
        is_unused = _UNUSED.fullmatch(fold(header)) or is_upper_age(header)
        if (is_unused and not columns.is_wanted(j)) or not (header or columns.labels(j)):
            columns.skip(j)
        elif not key_named(header) or (ages_across and read_age(leaves[j])):
            facts = column_facts(columns, j)
            if leaves[j] in scale and facts.keys() & {REST, "age"} == {REST}:
                del facts[REST]
                facts["age"] = leaves[j]
            if facts.keys() - {REST, SCALE} and not _is_key(columns, j, facts):
                found[j] = facts
    return _with_ages_within(columns, _without_false_ages(columns, found))


def _with_ages_within(columns: Columns, found: dict[int, Facts]) -> dict[int, Facts]:
    """Failing plain ages, take those that stand among other words, as in `P19_POP1529`."""
    if any(read_age(facts.get("age", "")) for facts in found.values()):
        return found
    within = ages_within(columns.headers[j] for j in columns.left)
    aged = {j: within[columns.headers[j]] for j in columns.left if columns.headers[j] in within}
    if not aged or any(key_named(header) == "age" for header in columns.headers):
        return found
    for j, (band, words) in aged.items():
        found[j] = header_facts(words) | {"age": band}
    for j in [j for j in columns.left if j not in aged and (j in found or j > min(aged))]:
        if columns.is_numeric(j) and not columns.is_wanted(j):
            found.pop(j, None)
            columns.skip(j)
    return found


def runs_like_ages(columns: Columns, j: int) -> bool:
    """Whether the numbers in a column's labels make ages from birth, whatever their words."""
    labels = columns.labels(j)
    if not 3 <= len(labels) <= 140 or columns.is_numeric(j):
        return False
    scale = scale_of(labels)
    return _are_from_birth([scale.get(label, label) for label in labels])


def _are_from_birth(labels: list[str]) -> bool:
    starts = {band.start for label in labels if (band := read_age(age_label(label) or ""))}
    return len(starts) > 2 and min(starts) == 0 and max(starts) >= OLD_AGE


def _without_false_ages(columns: Columns, found: dict[int, Facts]) -> dict[int, Facts]:
    """Beside a column of ages, the number in a header such as `Deaths_1` is no age."""
    aged = [j for j, facts in found.items() if _BARE_AGE.fullmatch(facts.get("age", ""))]
    others = [j for j in columns.left if j not in found] if aged else []
    named = [j for j in others if key_named(columns.headers[j]) == "age"]
    named = [j for j in named if len(aged) < max(4, len(columns.labels(j)) / 2)]
    is_by_row = any(len(columns.labels(j)) > 1 for j in named) or columns.layout.position("age")
    is_lone = sum("age" in facts for facts in found.values()) == 1 and any(
        columns.share(j, read_age) == 1 and len(columns.labels(j)) > 15 for j in aged
    )
    if is_by_row or is_lone or any(runs_like_ages(columns, j) for j in others):
        for j in aged:
            found[j][REST] = found[j].pop("age")
    return {j: facts for j, facts in found.items() if facts.keys() - {REST, SCALE}}


def _is_key(columns: Columns, j: int, facts: Facts) -> bool:
    """Whether a header only mentions a year or a measure, as "Cause of death" does."""
    if REST not in facts and facts.keys() != {"year"}:
        return False
    if columns.is_wanted(j) or (columns.labels(j) and not columns.is_numeric(j)):
        return True
    if "measure" in facts and j == len(columns.headers) - 1 and len(columns.folded[j]) > 40:
        return False  # the title of the table
    rest, after = fold(facts.get(REST, "")), j + 1
    is_among_keys = after < len(columns.headers) and key_named(columns.headers[after]) == "sex"
    if is_among_keys and "measure" not in facts and REST in facts and not columns.is_numeric(after):
        return True
    is_named = vocabulary.is_place(columns.headers[j]) or KEY_WORDS.search(rest)
    return bool(is_named) and "age" not in facts and not rest[-1:].isdigit()


def _not_counts(found: dict[int, Facts]) -> list[int]:
    """Columns with words that we do not know, beside others that are plainly the counts."""
    plain = [facts for facts in found.values() if REST not in facts]
    if any(facts.get("age", TOTAL) != TOTAL for facts in plain) or (len(found) > 1 and not plain):
        return []
    return [j for j, facts in found.items() if REST in facts and "measure" not in facts]


def _spare(columns: Columns, found: dict[int, Facts]) -> list[int]:
    """Columns such as `cancer deaths` beside `deaths`, or `population` beside `exposure`."""
    spare = []
    for measure in (DEATHS, EXPOSURE):
        own = [j for j, facts in found.items() if facts.get("measure") == measure]
        plain = [j for j in own if REST not in found[j]]
        best = [j for j in plain if _OWN_NAME.search(columns.folded[j])]
        for j in own:
            rivals = [k for k in best if found[k] == found[j]]
            if (plain and j not in plain) or (rivals and j not in rivals):
                spare.append(j)
    return spare


def _beyond_the_ages(columns: Columns, found: dict[int, Facts]) -> list[int]:
    """Columns with unknown words and "all" or "total", beside ages that need no more."""
    if not _are_from_birth([facts.get("age", "") for facts in found.values()]):
        return []
    unaged = [j for j, facts in found.items() if REST in facts and "age" not in facts]
    return [j for j in unaged if re.search(r"\b(all|tot\w*)\b", columns.folded[j])]


def _sexes_without_ages(found: dict[int, Facts]) -> list[int]:
    """The totals of each sex, where the ages are given only for both together."""
    aged = [facts for facts in found.values() if read_age(facts.get("age", ""))]
    if len(aged) < 3 or any(facts.get("sex", BOTH) != BOTH for facts in aged):
        return []
    sexed = {j: facts for j, facts in found.items() if facts.get("sex", BOTH) != BOTH}
    return [j for j, facts in sexed.items() if facts.get("age", TOTAL) == TOTAL]


def _lone_letter(columns: Columns, found: dict[int, Facts]) -> list[int]:
    """Beside a column of sexes, M is a death rate and not the males."""
    sexed = [j for j, facts in found.items() if "sex" in facts]
    is_lone = len(sexed) == 1 and len(columns.headers[sexed[0]]) == 1
    return sexed if is_lone and "sex" in map(key_named, columns.headers) else []


def _without_false_sex(columns: Columns, found: dict[int, Facts]) -> None:
    """Beside a column of sexes, a header "People" does not mean both of them."""
    is_by_row = columns.layout.position("sex") is not None or any(
        key_named(columns.headers[j]) == "sex" for j in columns.left
    )
    every = [*found.values(), *columns.layout.values.values()]
    if is_by_row and all(facts.get("sex", BOTH) == BOTH for facts in every):
        for facts in every:
            facts.pop("sex", None)


def _settle_totals(found: dict[int, Facts], by_age: bool) -> list[int]:
    """Say what each "Total" is a total of. Give those that are of no use, as one of years is."""
    if by_age or any(facts.get("age", TOTAL) not in (TOTAL, UNKNOWN) for facts in found.values()):
        for facts in found.values():
            facts.setdefault("age", facts.pop(REST) if REST in facts else TOTAL)
        return []
    by_sex, by_year = (any(key in facts for facts in found.values()) for key in ("sex", "year"))
    useless = []
    for j, facts in found.items():
        is_total = facts.pop("age", None)
        if is_total and by_sex:
            facts.setdefault("sex", BOTH if is_total == TOTAL else UNKNOWN)
        elif is_total and (by_year or not facts) and "year" not in facts and len(found) > 1:
            useless.append(j)
    return useless


def take_companions(columns: Columns) -> None:
    """Take "count" beside a population, or the textbook's Dx and Ex."""
    values = columns.layout.values
    measures = {facts.get("measure") for facts in values.values()}
    if any(facts.keys() != {"measure"} for facts in values.values()) or len(measures) > 1:
        return
    is_expectancy = "ex" in columns.headers and DEATHS in measures
    if is_expectancy or {"lx", "qx", "ax"} & set(columns.folded):  # a life table's dx and ex
        return
    spare = [j for j in (*columns.left, *columns.layout.skipped) if not columns.is_wanted(j)]
    spare = [j for j in spare if j not in declared(columns.headers, columns.reading)]
    spare = [j for j in spare if columns.is_numeric(j)]
    lacking = {measure: names for measure, names in _COMPANIONS.items() if measure not in measures}
    claims = {m: [j for j in spare if re.fullmatch(lacking[m], columns.folded[j])] for m in lacking}
    if all(len(own) == 1 for own in claims.values()):
        for measure, (j,) in claims.items():
            (columns.left if j in columns.left else columns.layout.skipped).remove(j)
            values[j] = {"measure": measure}


def take_plain_counts(columns: Columns) -> None:
    """Failing those, take a column such as "value", or columns that are headed by areas."""
    layout = columns.layout
    numeric = [j for j in columns.left if columns.is_numeric(j) and not columns.is_wanted(j)]
    numeric = [j for j in numeric if not _is_serial(columns, j) or j == len(columns.headers) - 1]
    generic = [j for j in numeric if VALUE_WORDS.fullmatch(columns.folded[j])]
    last = [j for j in numeric if j > max(layout.keys, default=-1)]
    unknown = [j for j in last if not KEY_WORDS.search(columns.folded[j])]
    unknown = [j for j in unknown if not vocabulary.is_place(columns.headers[j])]
    has_area = any(vocabulary.is_place(columns.headers[j]) for j in columns.left if j not in last)
    if len(generic) == 1 or (len(unknown) == 1 and (len(last) == 1 or has_area)):
        columns.value((generic or unknown)[0], {})
    elif len(last) > 1 and not generic and not has_area and layout.has("age"):
        for j in last:
            columns.value(j, {"area": columns.headers[j]})
    else:
        possible = generic or unknown
        fix = "If each row is one death, count the rows of each area, sex, year and age first."
        what = 'column "deaths" or "population"'
        raise columns.lacks(what, possible, columns.noun, fix if layout.has("age") else "")


def _is_serial(columns: Columns, j: int) -> bool:
    """Whether a column numbers the rows, from any first number."""
    labels = columns.labels(j)
    if len(labels) < max(len(columns.sample), 5) or not all(map(str.isdecimal, labels)):
        return False
    return all(int(label) == int(labels[0]) + i for i, label in enumerate(labels))
