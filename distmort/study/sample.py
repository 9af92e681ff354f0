"""`distmort sample`: simulated files, laid out as a statistical office might publish them."""

from pathlib import Path

import numpy as np
import pandas as pd
from pydantic import Field

from distmort.core.options import Address, Options
from distmort.core.selection import NAMED_BANDS
from distmort.errors import InputError
from distmort.methods.bands import Bands
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import AGES, SEXES, simulate_counts
from distmort.store.folder import is_url

_AREAS, _YEARS = 120, (2017, 2018, 2019)
_BANDS = Bands(np.intersect1d(NAMED_BANDS["abridged"], AGES))
_DEATHS, _BOUNDARIES = "deaths.xlsx", "areas.gpkg"
_POPULATIONS = {year: f"population_{year}.csv" for year in _YEARS}


class SampleOptions(Options):
    """The options of `sample`."""

    out: Address = Field("downloads", description="The folder to write the files in.")


def sample(options: SampleOptions) -> str:
    """Write simulated files of deaths, population and boundaries, on which to try distmort.

    They describe 120 made-up areas over three years, and are the files of the tutorial.
    """
    out, names = Path(options.out).expanduser(), [_DEATHS, *_POPULATIONS.values(), _BOUNDARIES]
    if is_url(options.out) or out.is_file():
        raise InputError(f'The files cannot be written to "{options.out}". Give a local folder.')
    if taken := [name for name in names if (out / name).exists()]:
        raise InputError(f"{out / taken[0]} exists, and is kept. Give --out another folder.")
    out.mkdir(parents=True, exist_ok=True)
    areas = simulate_areas(_AREAS).set_crs("EPSG:3857")
    areas["population"] *= 4
    areas["poverty"] = (100 * areas["income"]).round(1)
    counts = pd.concat(simulate_counts(areas, year, sex) for year in _YEARS for sex in SEXES)
    counts = counts.astype({"area": "str", "sex": "str"})
    _write_deaths(counts, out / _DEATHS)
    for year, name in _POPULATIONS.items():
        _write_population(counts[counts["year"] == year], year, out / name)
    areas[["area", "name", "region", "poverty", "geometry"]].to_file(out / _BOUNDARIES)
    return "\n".join([f"Wrote these simulated files in {out}:", *(f"  {name}" for name in names)])


def _write_deaths(counts: pd.DataFrame, path: Path) -> None:
    """A sheet for each sex, with a title, age bands across the columns, and rows of totals."""
    band = np.searchsorted(_BANDS.starts, counts["age"], side="right") - 1
    wide = counts.assign(band=band).groupby(["sex", "year", "area", "band"])["deaths"].sum()
    wide = wide.unstack().set_axis(["Under 1", *_BANDS.labels[1:-1], "90 and over"], axis=1)
    wide.insert(0, "All ages", wide.sum(axis=1))
    with pd.ExcelWriter(path, engine="xlsxwriter") as book:
        for sex in SEXES:
            rows, sheet = wide.loc[sex], f"{sex.capitalize()}s"
            totals = rows.groupby("year").sum().reset_index().assign(area="Total")
            table = pd.concat([rows.reset_index(), totals]).sort_values("year", kind="stable")
            table = table.rename(columns={"year": "Year", "area": "Area code"})
            table.to_excel(book, sheet_name=sheet, startrow=2, index=False)
            book.sheets[sheet].write(0, 0, "Deaths by area and age group (simulated)")


def _write_population(counts: pd.DataFrame, year: int, path: Path) -> None:
    """A title, and then single ages across the columns."""
    wide = counts.pivot_table("exposure", ["area", "sex"], "age", aggfunc="sum")
    wide = wide.rename(columns={AGES[-1]: f"{AGES[-1]}+"}).rename_axis(["Area code", "Sex"])
    title = f"Population estimates for mid-{year} (simulated)\n\n"
    path.write_text(title + wide.to_csv(lineterminator="\n"), "utf-8")
