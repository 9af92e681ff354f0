"""The true sizes of the records that tasks pass, for Dask's choice of where to run each task.

Dask takes an object that it does not know for a few dozen bytes. It would then move a block's
counts to a task, where it should move the task to the counts.
"""

import sys
from dataclasses import fields, is_dataclass

from dask.sizeof import sizeof


def teach_sizes() -> None:
    """Have this process count each of distmort's dataclasses as the sum of its fields.

    >>> import numpy as np
    >>> from distmort.methods.bands import Bands
    >>> teach_sizes()
    >>> sizeof(Bands(np.arange(1000))) > 8000
    True
    """
    sizeof.register(object)(_size)


def _size(value: object) -> int:
    if not (is_dataclass(value) and type(value).__module__.startswith("distmort.")):
        return sys.getsizeof(value)
    return sum(sizeof(getattr(value, field.name)) for field in fields(value))
