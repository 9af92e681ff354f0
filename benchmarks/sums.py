"""A national store to life tables by region, decile, sex and year, beside DuckDB and plain Dask.

The counts are simulated: 32,844 areas, 2 sexes, 18 years and 91 ages. All three use the same cores
and the same files. The peers only join and sum; distmort also makes the 3,240 life tables.
"""

import argparse
import os
import tempfile
from functools import partial

import dask.dataframe as dd
import duckdb
import numpy as np

import distmort
from benchmarks.measure import in_turn, peak_gigabytes, seconds, show
from distmort.study.cluster import connect
from distmort.study.demo import simulate_store

BY = ["region", "imd_decile", "sex", "year"]


def main(quick: bool) -> None:
    cores = os.cpu_count() or 1
    with tempfile.TemporaryDirectory() as folder:
        with connect(workers=cores):
            store = simulate_store(folder, *((2000, 2) if quick else (32_844, 18)), seed=1)
        files, areas = [part.path for part in store.parts], store.areas[["area", *BY[:2]]]
        print(f"{store.rows:,} simulated rows, {cores} cores")
        results = {}

        def ours() -> None:
            results["ours"] = distmort.open(folder).counts.mort.lifetable(by=BY).compute()

        def duck() -> None:
            keys = ", ".join([*BY, "age"])
            results["duck"] = database.execute(
                f"select {keys}, sum(deaths) as deaths, sum(exposure) as exposure "
                f"from read_parquet(?) join areas using (area) group by {keys} order by {keys}",
                [files],
            ).df()

        def plain() -> None:
            joined = dd.read_parquet(files).merge(areas, on="area")
            results["plain"] = joined.groupby([*BY, "age"])[["deaths", "exposure"]].sum().compute()

        database = duckdb.connect(config={"threads": cores})
        database.register("areas", areas)
        with connect(workers=cores) as client:
            ours()  # the first graph on a cluster pays for imports
            memory = max(client.run(peak_gigabytes).values())
            trials = (partial(seconds, work) for work in (duck, ours, plain))
            duck_time, our_time, plain_time = in_turn(*trials, rounds=5)
    for peer in (results["duck"], results["plain"].sort_index()):
        np.testing.assert_allclose(
            results["ours"][["deaths", "exposure"]], peer[["deaths", "exposure"]]
        )
    show("distmort, seconds", our_time)
    show("DuckDB, seconds", duck_time)
    show("Dask merge and groupby, seconds", plain_time)
    show("distmort's time over DuckDB's", our_time / duck_time, at_most=1.5)
    show("plain Dask's time over distmort's", plain_time / our_time, at_least=15)
    show("largest worker, GB", memory, at_most=2)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a small run, to see that it works")
    main(parser.parse_args().quick)
