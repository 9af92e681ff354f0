"""Where areas are, and which are neighbours. Only this package uses dask-geopandas."""
