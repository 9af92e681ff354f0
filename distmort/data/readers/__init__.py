"""Users' files, read as they are."""

from collections.abc import Collection
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.data.schema import MEASURES, check_areas, check_counts, check_unique
from distmort.errors import InputError
from distmort.options import Options

__all__ = ["Reading", "read_areas", "read_counts", "read_table"]


class Reading(Options):
    """The options that settle how files are read."""


def read_table(source: Any, reading: Reading, text: Collection[str] = ()) -> pd.DataFrame:
    """Any table. `area` and the columns named in `text` stay text."""
    text = {"area", *text}
    if isinstance(source, pd.DataFrame):
        frame = source
    elif not Path(source).exists():
        raise InputError(f'There is no file "{source}". Check the path.')
    elif Path(source).is_dir() or str(source).endswith(".parquet"):
        frame = pd.read_parquet(source)
    else:
        frame = pd.read_csv(
            source,
            dtype=dict.fromkeys(text, "str"),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        )
    return frame.astype({name: "str" for name in text if name in frame})


def read_areas(source: Any, reading: Reading) -> pd.DataFrame:
    """A table of areas; a GeoDataFrame if it has boundaries."""
    frame = read_table(source, reading)
    if "geometry" in frame and not isinstance(source, pd.DataFrame):
        import geopandas

        frame = geopandas.read_parquet(source)
    keys = ["area", *(key for key in ("sex", "year") if key in frame)]
    return check_areas(frame, _name(source), keys)


def read_counts(source: Any, reading: Reading) -> tuple[pd.DataFrame, int | None]:
    """Checked tidy counts, and the age that ends the last band (None if it is open)."""
    frame = read_table(source, reading)
    extra = [n for n in frame if n not in ("age", *MEASURES) and frame[n].dtype.kind == "f"]
    extra += [n for n in ("lx", "dx", "Lx", "Tx") if n in frame]
    counts, end = check_counts(frame.drop(columns=extra), _name(source))
    check_unique(counts, _name(source))
    return counts, end


def _name(source: Any) -> str:
    return "the table" if isinstance(source, pd.DataFrame) else Path(source).name
