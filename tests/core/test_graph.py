"""The graph that tasks share: each result has only its own tasks, and blocks stay at home."""

from operator import add

import dask

from distmort.core.tasks import at_home, lazily, task


def homes(lazy):
    layers = lazy.dask.layers.items()
    return {name.split("-")[0]: (layer.annotations or {}).get("workers") for name, layer in layers}


def test_a_result_computes_only_the_tasks_that_it_needs():
    with lazily():
        one = task(complex, 1, 2)
        task(divmod, one, 0)
        total = task(sum, [one.imag, one.imag, task(divmod, 7, 2)[1]])
    with lazily():
        later = task(add, total, task(dict, {"a": one.real})["a"])
    assert len(total.dask.layers) == 5
    assert dask.compute(total, later, scheduler="sync") == (5, 6)


def test_a_part_of_a_value_is_taken_where_the_value_is():
    with lazily(["first", "second"]):
        with at_home(0):
            whole = task(complex, 1, 2)
        with at_home(3):
            part = task(abs, whole.imag)
    assert homes(part) == {"complex": ["first"], "getattr": None, "abs": ["second"]}
