"""The accessor `.mort` on a Dask frame and on a pandas frame. The data are simulated."""

import tempfile

import distmort

with tempfile.TemporaryDirectory() as folder:
    distmort.sample(out=folder)
    distmort.ingest(
        deaths=f"{folder}/deaths.xlsx",
        population=f"{folder}/population_*.csv",
        areas=f"{folder}/areas.gpkg",
        out=f"{folder}/store",
        simulated=True,
    )
    store = distmort.open(f"{folder}/store")

    # Dask in, lazy Dask out: nothing is read until compute().
    tables = store.counts.mort.lifetable(by=["region", "sex"], bands="abridged")
    at_birth = tables[tables["age"] == 0].compute()
    print("Simulated life expectancy at birth")
    print(at_birth.pivot(index="region", columns="sex", values="ex").round(1))

    # pandas in, pandas out, with no cluster.
    counts = store.counts.compute()
    rates = counts.mort.rates(areas=store.areas, by="poverty_quintile", ages="0-74")
    print("\nSimulated deaths under 75 per 100,000, from the poorest fifth of areas")
    print(rates[["poverty_quintile", "asmr", "asmr_lower", "asmr_upper", "smr"]].round(1))
