"""A national store's coded deaths to rates by region, decile, sex, year and chapter, beside DuckDB.

The counts are simulated: 32,844 areas, 2 sexes, 18 years and 91 ages, with the people multiplied
until there are 30 million deaths. Both use the same cores and the same files. DuckDB only joins and
sums; distmort also standardises the rates, and gives their confidence intervals and SMRs.
"""

import argparse
import os
import tempfile
from functools import partial
from itertools import chain

import duckdb
import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import in_turn, peak_gigabytes, seconds, show
from distmort.core.cause_lists import CHAPTER_CODES
from distmort.core.tasks import lazily
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import LAST_YEAR, write_counts
from distmort.store.store import Store, writing
from distmort.study.cluster import compute, connect

BY = ["region", "imd_decile", "sex", "year"]
MORE_PEOPLE = 3.1
"""England's areas would have under 10 million deaths in these years."""


def simulate(folder: str, areas: int, years: int) -> Store:
    table = simulate_areas(areas, seed=1)
    table["population"] *= MORE_PEOPLE
    with writing(folder) as writer:
        with lazily():
            tasks = write_counts(writer.destination, table, range(LAST_YEAR + 1)[-years:])
        return writer.commit(
            chain.from_iterable(compute(*tasks, label="Simulating")), table, simulated=True
        )


def chapters() -> pd.DataFrame:
    """The chapter of each three-character category, as one would look it up in SQL."""
    categories = [f"{chr(letter)}{n:02}" for letter in range(65, 91) for n in range(100)]
    spans = {name: codes.split("-") for name, codes in CHAPTER_CODES.items()}
    rows = [
        (c, name) for c in categories for name, (low, high) in spans.items() if low <= c <= high
    ]
    return pd.DataFrame(rows, columns=["category", "chapter"])


def main(quick: bool, rounds: int) -> None:
    cores, results, keys = os.cpu_count() or 1, {}, ", ".join(BY)
    with tempfile.TemporaryDirectory() as folder:
        with connect(workers=cores):
            store = simulate(folder, *((2000, 2) if quick else (32_844, 18)))
        deaths = sum(part.totals["deaths"] for part in store.cause_parts)
        print(f"{store.rows:,} simulated rows and {deaths:,.0f} coded deaths, {cores} cores")

        def ours() -> None:
            results["ours"] = distmort.causes(distmort.open(folder).counts, by=BY).compute()

        def duck() -> None:
            results["duck"] = database.execute(
                f"""with people as (
                    select {keys}, age, sum(exposure) as exposure, sum(deaths) as all_deaths
                    from read_parquet(?) join areas using (area) group by all
                ), died as (
                    select {keys}, age, chapter, sum(deaths) as deaths from read_parquet(?)
                    join areas using (area) join chapters on cause[1:3] = category group by all
                ) select * from people join died using ({keys}, age)""",
                [[part.path for part in parts] for parts in (store.parts, store.cause_parts)],
            ).df()

        database = duckdb.connect(config={"threads": cores})
        database.register("areas", pd.DataFrame(store.areas[["area", *BY[:2]]]))
        database.register("chapters", chapters())
        with connect(workers=cores) as client:
            ours()  # the first graph on a cluster pays for imports
            trials = (partial(seconds, work) for work in (duck, ours))
            duck_time, our_time = in_turn(*trials, rounds=rounds)
            memory = max(client.run(peak_gigabytes).values())
    theirs = results["duck"].groupby([*BY, "chapter"])["deaths"].sum()
    np.testing.assert_array_equal(results["ours"].query("deaths > 0")["deaths"], theirs)
    show("distmort, seconds", our_time)
    show("DuckDB, seconds", duck_time)
    show("distmort's time over DuckDB's", our_time / duck_time, at_most=1.5)
    show("largest worker, GB", memory, at_most=2)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a small run, to see that it works")
    parser.add_argument("--rounds", type=int, default=3, help="the turns that each takes")
    arguments = parser.parse_args()
    main(arguments.quick, arguments.rounds)
