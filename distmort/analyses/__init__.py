"""One module for each analysis: its options and its Dask graph."""
