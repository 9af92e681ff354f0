"""The steps that `smooth` and `multilevel` share, from counts to the rows of their tables.

They run in this order: `arrangement`, `block_counts`, `driver`, `pooling` with `life`, `results`.
"""
