"""`distmort demo`: simulate a country, and run a whole study on it."""

from importlib.resources import files
from itertools import chain
from pathlib import Path
from string import Template
from typing import Literal

import pandas as pd
from pydantic import Field

from distmort.analyses.shared.table import by_age
from distmort.core.options import Address, Options, Span
from distmort.core.selection import Selection
from distmort.core.tasks import lazily
from distmort.counts.areas import Areas, AreaTable
from distmort.counts.counts import Counts
from distmort.counts.partitions import from_store
from distmort.counts.sums import Sums
from distmort.errors import InputError
from distmort.simulation.census import simulate_census
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import LAST_YEAR, write_counts
from distmort.simulation.health import simulate_register, simulate_survey
from distmort.store.export import write_table
from distmort.store.folder import is_url
from distmort.store.manifest import POINTER
from distmort.store.parquet_files import Place
from distmort.store.store import Store, is_store, open_store, writing
from distmort.study.cluster import compute, connect
from distmort.study.run import RunOptions, run
from distmort.study.summary import Summary
from distmort.study.unedited import is_unedited, signed

SCALES = {
    "tiny": {"areas": 300, "years": 6, "k1": 125, "k2": 60, "modelled_from": 2014},
    "small": {"areas": 2000, "years": 6, "k1": 215, "k2": 200, "modelled_from": 2014},
    "national": {"areas": 32_844, "years": 18, "k1": 2500, "k2": 250, "modelled_from": 2017},
}
_PERIODS = ("2014-2015", "2016-2017", "2018-2019")
_REGISTERED_WARDS = 12


class DemoOptions(Options):
    """The options of `demo`."""

    out: Address = Field("results", description="The folder for the data, study and results.")
    seed: int = Field(1, ge=0, description="The seed of the simulation.")
    scale: Literal["tiny", "small", "national"] = Field(
        "small",
        description="The size of the country. tiny has 300 areas and small 2,000, over 6 years. "
        "national has 32,844 areas over 18 years, which is 107.6 million rows.",
    )
    scheduler: str | None = Field(
        None, description="A Dask scheduler whose workers can all write to the folder."
    )
    workers: int | None = Field(
        None, gt=0, description="The number of processes to use. By default, one for each core."
    )


def demo(options: DemoOptions) -> Summary:
    """Simulate a country with known true risks, run a whole study on it and write the report."""
    out = Path(options.out).expanduser()
    _check_place(options.out)
    with connect(options.scheduler, options.workers):
        write_demo(out, options.scale, options.seed)
        return run(RunOptions(study=str(out / "study.toml"), out=str(out), accept_changes=True))


def write_demo(out: Path, scale: str, seed: int) -> None:
    """Write the study file, the store and the other inputs."""
    size = SCALES[scale]
    out.mkdir(parents=True, exist_ok=True)
    (out / "study.toml").write_text(_study(scale, seed), "utf-8")
    store = simulate_store(out / "store", size["areas"], size["years"], seed)
    _write_inputs(out / "inputs", store, seed)


def simulate_store(path: Place, areas: int, years: int, seed: int) -> Store:
    """A store of simulated counts, which the workers generate and write."""
    table, span = simulate_areas(areas, seed), range(LAST_YEAR - years + 1, LAST_YEAR + 1)
    with writing(path) as writer:
        with lazily():
            tasks = write_counts(writer.destination, table, span, seed)
        partitions = chain.from_iterable(compute(*tasks, label="Simulating"))
        return writer.commit(partitions, table, simulated=True)


def _study(scale: str, seed: int) -> str:
    template = Template(files(__package__).joinpath("demo.toml").read_text("utf-8"))
    blocks = 16 if scale == "national" else 8
    return signed(
        template.substitute(SCALES[scale], seed=seed, blocks=blocks),
        "demo",
    )


def _check_place(out: str) -> None:
    """Never write over somebody's own study or store, or their changes to the demo's study."""
    if is_url(out) or Path(out).expanduser().is_file():
        raise InputError(f'The demo cannot be written to "{out}". Give "out" a local folder.')
    names = ("study.toml", "store", "inputs", "current", POINTER)
    study, store, *others = (Path(out, name).expanduser() for name in names)
    is_ours = is_unedited(study, "demo")
    taken = any(path.exists() for path in (study, store, *others))
    if (taken and not is_ours) or (is_store(store) and not open_store(store).simulated):
        raise InputError(
            f'The folder "{out}" holds data that the demo did not make, or a study that has '
            'been edited. Give "out" another folder.'
        )


def _write_inputs(folder: Path, store: Store, seed: int) -> None:
    """The census tables that the study reads, and small files on which to try commands."""
    last_year, abridged = (
        Selection(years=(Span(LAST_YEAR, LAST_YEAR),)),
        Selection(bands="abridged"),
    )
    with lazily():
        graphs = [
            _sums(store, last_year, ["ward", "sex"]),
            _sums(store, abridged, ["district", "sex", "year"]),
        ]
    wards, districts = map(_as_counts, compute(*graphs, label="Simulating a census"))
    areas = pd.DataFrame(store.areas).drop(columns="geometry")
    tables = simulate_census(areas, wards, seed) | {"areas": areas, "district_counts": districts}
    tables["health_survey"] = simulate_survey(_PERIODS, seed)
    local = wards[wards["area"].isin(wards["area"].unique()[:_REGISTERED_WARDS])]
    tables |= simulate_register(local, LAST_YEAR, seed)
    folder.mkdir(exist_ok=True)
    for name, table in tables.items():
        write_table(table, folder / f"{name}.csv")
    (folder / "SIMULATED.txt").write_text(
        "Every file here is simulated and describes no real place.\n"
    )


def _sums(store: Store, selection: Selection, by: list[str]) -> Sums:
    areas = Areas([AreaTable("the areas", store.areas_part)])
    return Counts(from_store(store, selection, "the store"), areas, selection).sums(by)


def _as_counts(sums: Sums) -> pd.DataFrame:
    """A counts table whose areas are the first key of `sums`."""
    keys = sums.keys.rename(columns={sums.keys.columns[0]: "area"})
    return by_age(keys, sums.bands.starts, deaths=sums.deaths, exposure=sums.exposure)
