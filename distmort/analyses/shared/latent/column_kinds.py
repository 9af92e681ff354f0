"""Whether a covariate is a measurement or a set of classes."""

import pandas as pd


def is_measurement(column: pd.Series) -> bool:
    """Whether a column holds numbers, even as text spoilt by a stray mark.

    Text that holds only whole numbers is taken for numbered classes.

    >>> [is_measurement(pd.Series(text)) for text in (["1.5", "2", "n/a"], ["1", "2", "3"])]
    [True, False]
    """
    if pd.api.types.is_numeric_dtype(column):
        return True
    values = pd.to_numeric(column.astype(object), errors="coerce").dropna()
    return len(values) > column.count() / 2 and bool((values % 1 != 0).any())
