"""Boundary changes: counts and scores carried from old areas to new ones.

A crosswalk has a row for each overlap of an old area `from` and a new area `to`, with a `weight`
such as the people or postcodes in it. Counts are shared out, so that their total stays the same:

    count[to] = Σ count[from] · weight / Σ weight of `from`

Scores are averaged, as Rashid et al. (2021, appendix text 1) do over postcodes:

    score[to] = Σ score[from] · weight / Σ weight of `to`
"""

import re
from collections.abc import Set
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers import vocabulary
from distmort.readers.account import Account
from distmort.readers.join.links import SHARE
from distmort.readers.layout.names import are_codes
from distmort.readers.options import Reading
from distmort.readers.source import resolve
from distmort.readers.tables import load_table
from distmort.readers.vocabulary import fold

EQUAL = "equal"
_ENDS = {"from": r"from|old|source|src|origin|before", "to": r"to|new|target|dest\w*|after"}
_CLASSES = re.compile(r"class|decile|quintile|type|urban|rural|group|code|\bid\b")
WEIGHT_WORDS = (
    r"weights?|wt|w|shares?|proportion|fraction|factor|afact|ratio|population|pop|count|n|postcodes"
)


def read_crosswalk(
    source: Any, reading: Reading, account: Account, weight: str | None = None
) -> pd.DataFrame:
    """A table of `from`, `to`, `share` and `weight`, which is the share unless it is a count."""
    source = resolve(source, reading)
    where = source.name("the crosswalk")
    table = load_table(source, reading, (), [])
    ends = _end_columns(table, where)
    if any(table[end].dtype != "str" for end in ends):
        table = load_table(source, reading, ends, [])
    column = _weight_column(table.drop(columns=ends), weight, where)
    weights = pd.to_numeric(table[column], errors="coerce") if column else 1.0
    links = pd.DataFrame({"from": table[ends[0]], "to": table[ends[1]], "weight": weights})
    if (bad := links.isna().any(axis=1) | ~links["weight"].between(0, np.inf, "left")).any():
        row = ", ".join(map(str, table.loc[bad, [*ends, *filter(None, [column])]].iloc[0]))
        raise InputError(f"{where} has the row {row}. Give two codes and a weight of 0 or more.")
    links = links.groupby(["from", "to"], as_index=False)["weight"].sum()
    is_list = not (column or weight) and len(table) >= 1.5 * len(links)  # not a stray duplicate
    if not (column or is_list):
        links["weight"] = 1.0
    if not (column or is_list or weight) and (split := links["from"].duplicated()).any():
        raise InputError(
            f'{where} splits "{links["from"][split].iloc[0]}" between new areas, but has no '
            f'weights. Add a column "weight", name one with --weight, or give --weight {EQUAL}.'
        )
    total = links.groupby("from")["weight"].transform("sum")
    if (total == 0).any():
        raise InputError(
            f'{where} gives "{links["from"][total == 0].iloc[0]}" no weight, so its deaths would '
            "be lost. Give one of its rows a weight above zero."
        )
    links = links.assign(share=links["weight"] / total)[links["weight"] > 0]
    by = f'weighted by "{column}"' if column else "by its rows" if is_list else "in equal shares"
    account.note(f'{where} carries areas from "{ends[0]}" to "{ends[1]}", {by}.')
    are_shares = _are_shares(links, where, account) if column else not is_list
    return links.assign(weight=links["share"]) if are_shares else links


def _are_shares(links: pd.DataFrame, where: str, account: Account) -> bool:
    """Whether weights are fractions or percentages of the old areas, and not people."""
    old, new = (links.groupby(end)["weight"].sum() for end in _ENDS)
    if any(np.allclose(old, whole, rtol=0.02) for whole in (1, 100)):
        return True
    if any(np.allclose(new, whole, rtol=0.02) for whole in (1, 100)):
        if len(old) < len(links):
            raise InputError(
                f"The weights of {where} are shares of the new areas, which do not say how to "
                "split an old one. Give the people in each overlap, or its share of the old area."
            )
    elif links["weight"].max() <= 1:
        worst = (old - 1).abs().idxmax()
        account.warn(
            f'In {where}, the shares of "{worst}" add up to {old[worst]:.3g}. Those of every old '
            "area were scaled to add up to 1."
        )
        return True
    return False


def carry_counts(
    links: pd.DataFrame, crosswalk: pd.DataFrame, stale: Set[str], where: str, account: Account
) -> pd.DataFrame:
    """Units with their new areas and shares, less the `stale` keys that described the old areas."""
    links = links.drop(columns=list(stale), errors="ignore")
    if not _is_on_old_areas(links["area"], crosswalk, where, account):
        return links
    overlaps = crosswalk[["from", "to", "share"]].set_axis(["area", "#to", "#part"], axis=1)
    moved = links.astype({"area": "str"}).merge(overlaps, how="left", on="area")
    new = {"area": moved["#to"].fillna(moved["area"]), SHARE: moved["#part"].fillna(1)}
    return moved.assign(**new)[list(links)]


def _is_on_old_areas(
    areas: pd.Series, crosswalk: pd.DataFrame, where: str, account: Account
) -> bool:
    """Whether a table's areas are those that the crosswalk starts from. The account says."""
    codes, old, new = (set(each.tolist()) for each in (areas, crosswalk["from"], crosswalk["to"]))
    unlisted = sorted(codes - old - new)
    spelled = {code.lstrip("0").casefold(): code for code in sorted(old - codes)}
    for code in unlisted:
        if other := spelled.get(code.lstrip("0").casefold()):
            raise InputError(
                f'{where} has area "{code}" where the crosswalk has "{other}". Write the codes in '
                "the same way in both; a spreadsheet keeps leading zeros only in text."
            )
    is_old = bool(codes & old) and (bool(codes & (old - new)) or not codes & (new - old))
    account.note(f"{where} was {'' if is_old else 'not '}carried to the new areas.")
    if unlisted and (is_old or len(unlisted) == len(codes)):
        account.warn(
            f"The crosswalk lacks {len(unlisted):,} areas of {where}, which keep their codes: "
            f"{listing(unlisted, 3)}."
        )
    return is_old


def carry_scores(
    areas: pd.DataFrame, crosswalk: pd.DataFrame, where: str, account: Account
) -> pd.DataFrame:
    """An areas table for the new areas.

    Scores are weighted means, and `population` is shared out. Text and classes are those of the old
    area of most weight. Boundaries are joined where no old area is split, and otherwise dropped.
    """
    if not _is_on_old_areas(areas["area"], crosswalk, where, account):
        return areas
    links = areas[["area"]].drop_duplicates()
    links = links.merge(crosswalk, how="left", left_on="area", right_on="from")
    are_shares = crosswalk["weight"].equals(crosswalk["share"])
    grown = links["area"][links["to"].isna() & links["area"].isin(crosswalk["to"])]
    if len(grown) and not are_shares:
        raise InputError(
            f'The crosswalk puts other areas into "{grown.iloc[0]}", but gives it no weight of its '
            f"own for the scores of {where}. Add a row from it to itself."
        )
    links = links.fillna({"to": links["area"], "weight": 1.0, "share": 1.0})
    overlaps = links[["area", "to", "weight", "share"]]
    rows = areas.merge(overlaps.set_axis(["area", "#to", "#w", "#s"], axis=1))
    if "population" in areas and are_shares:
        rows["#w"] *= rows["population"]
    keys = ["#to", *(key for key in ("sex", "year") if key in areas)]
    rows = rows.sort_values(["#w", "area"], ascending=[False, True])
    groups = [rows[key] for key in keys]
    carried = pd.DataFrame(rows).drop_duplicates(keys).set_index(keys).sort_index()
    for name in areas.columns.difference(["area", "geometry", *keys]):
        if name == "population":
            carried[name] = (rows[name] * rows["#s"]).groupby(groups).sum(min_count=1)
        elif _is_score(areas[name]):
            weight = rows["#w"].where(rows[name].notna())
            weighted = (rows[name] * weight).groupby(groups).sum(min_count=1)
            carried[name] = weighted / weight.groupby(groups).sum()
    carried = carried.reset_index().assign(area=lambda table: table["#to"])[list(areas)]
    if str(areas.dtypes.get("geometry")) != "geometry" or (links["share"] < 1).any():
        return carried.drop(columns="geometry", errors="ignore")
    valid = rows.set_geometry(rows.geometry.make_valid())[["#to", "geometry"]]
    shapes = valid.dissolve("#to").geometry.loc[carried["area"]].to_numpy()
    return type(areas)(carried.assign(geometry=shapes), crs=areas.crs)


def _is_score(column: pd.Series) -> bool:
    """Whether a column is measured, and not a class such as a decile."""
    if column.dtype.kind not in "iuf":
        return False
    is_whole = (column.dropna() % 1 == 0).all()
    named = _CLASSES.search(fold(str(column.name)))
    return not (is_whole and (named or vocabulary.is_place(str(column.name))))


def _end_columns(table: pd.DataFrame, where: str) -> list[str]:
    """The columns of old and of new codes: by their names, or else the first two of codes."""
    folded = {name: fold(name) for name in table if "name" not in fold(name)}
    named = [[n for n in folded if re.search(rf"\b({end})\b", folded[n])] for end in _ENDS.values()]
    if all(len(names) == 1 for names in named):
        return [names[0] for names in named]
    if set(_ENDS) <= set(table):
        return list(_ENDS)
    free = [name for name in table if not re.fullmatch(WEIGHT_WORDS, fold(name))]
    places = [n for n in free if vocabulary.is_place(n) and "postcode" not in fold(n)]
    codes = [n for n in places if are_codes(table[n].dropna().astype("str").tolist()[:200])]
    for columns in (codes, free):
        if len(columns) == 2:
            return columns
    raise InputError(
        f"{where} does not say which of {listing(table.columns, 8)} are the old and the new codes. "
        'Name them, as in --columns "LSOA11CD=from,LSOA21CD=to".'
    )


def _weight_column(table: pd.DataFrame, weight: str | None, where: str) -> str | None:
    if weight == EQUAL:
        return None
    pattern = re.escape(fold(weight)) if weight else WEIGHT_WORDS
    claims = [name for name in table if re.fullmatch(pattern, fold(name))]
    if "weight" in claims or len(claims) == 1:
        return "weight" if "weight" in claims else claims[0]
    if weight or claims:
        raise InputError(
            f"Choose the weights of {where} from {listing(table.columns, 8)}, with --weight."
        )
    return None
