"""The mathematics: NumPy and SciPy arrays in and out, with no Dask, pandas or files."""
