import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.methods.ipf import Stopping, disagreement, fit, margin_error, reconcile

TIGHT = Stopping(1e-10)


def margins_of(table, *kept):
    """The margins of stacked tables that keep each tuple of axes."""
    axes = range(1, table.ndim)
    return [table.sum(tuple(a for a in axes if a not in keep), keepdims=True) for keep in kept]


def stack(*values):
    return np.array([values], float)


def test_the_fit_is_the_poisson_log_linear_model_with_the_seed_as_offset():
    import statsmodels.api as sm

    random = np.random.default_rng(1)
    seed, truth = random.gamma(2, size=(2, 1, 3, 2, 4))
    i, j, k = np.indices(truth.shape[1:]).reshape(3, -1)
    design = np.hstack([np.eye(6)[2 * i + j], np.eye(8)[4 * j + k][:, [1, 2, 3, 5, 6, 7]]])
    model = sm.GLM(truth.ravel(), design, sm.families.Poisson(), offset=np.log(seed.ravel()))
    fitted = fit(seed, margins_of(truth, (1, 2), (2, 3)), TIGHT)
    np.testing.assert_allclose(fitted.table.ravel(), model.fit(tol=1e-12).mu, atol=1e-8)


@given(st.integers(0, 10_000), st.lists(st.integers(1, 4), min_size=1, max_size=4))
def test_sparse_margins_are_met_and_each_table_is_fitted_as_if_alone(seed, shape):
    random = np.random.default_rng(seed)
    start = random.gamma(2, size=(4, *shape))
    margins = margins_of(1.0 * random.poisson(0.7, start.shape), *zip(range(1, start.ndim)))
    together = fit(start, margins, Stopping())
    assert together.converged.all()
    assert margin_error(together.table, margins).max() <= 1.001e-6
    alone = fit(start[2:3], [margin[2:3] for margin in margins], Stopping())
    np.testing.assert_array_equal(alone.table[0], together.table[2])


@pytest.mark.parametrize("order", [(1, 2), (2, 1)])
def test_iterating_on_factors_equals_iterating_on_cells(order):
    seed, truth = np.random.default_rng(2).gamma(2, size=(2, 30, 5, 3))
    margins = margins_of(truth, *zip(order))
    factors = fit(seed, margins, Stopping())
    cells = fit(seed[..., None], [margin[..., None] for margin in margins], Stopping())
    np.testing.assert_allclose(factors.table, cells.table[..., 0], rtol=1e-12)
    np.testing.assert_array_equal(factors.iterations, cells.iterations)


def test_a_cell_that_the_margins_leave_no_room_for_becomes_zero():
    fitted = fit(stack([1, 1], [1, 0]), [stack([50], [70]), stack([70, 50])], Stopping())
    assert fitted.converged.all()
    np.testing.assert_allclose(fitted.table, stack([0, 50], [70, 0]), atol=1e-6)


def test_a_cell_that_is_only_small_is_kept():
    fitted = fit(stack([1, 1], [1, 0]), [stack([100], [99]), stack([100, 99])], Stopping())
    assert fitted.converged.all() and fitted.iterations[0] > 500
    np.testing.assert_allclose(fitted.table, stack([1, 99], [99, 0]), atol=1e-5)


def test_a_table_with_no_solution_does_not_converge_though_its_steps_stop_changing():
    margins = [stack([10], [90]), stack([90, 10])]
    with np.errstate(all="raise"):
        assert not fit(stack([1, 0], [0, 1]), margins, Stopping()).converged.any()


def test_half_a_percent_is_not_five_thousandths_of_a_person():
    seed, margins = stack([9, 1], [1, 9]), [stack([3000], [7000]), stack([6000, 4000])]
    loose, strict = (fit(seed, margins, Stopping(0.005, rule)) for rule in (True, False))
    assert margin_error(strict.table, margins) <= 0.005 < margin_error(loose.table, margins) <= 15
    assert loose.iterations < strict.iterations


def test_margins_of_billions_converge_despite_rounding():
    seed, truth = np.random.default_rng(3).gamma(2, size=(2, 5, 6, 4))
    assert fit(seed, margins_of(1e10 * truth, (1,), (2,)), Stopping()).converged.all()


def test_margins_with_equal_totals_can_disagree_in_what_they_share():
    age_sex = np.array([[[[10.0], [20.0]], [[30.0], [40.0]]]])
    sex_class = np.array([[[[25.0, 25.0], [30.0, 20.0]]]])
    gap, fatal = disagreement([age_sex, sex_class], Stopping())
    assert (gap.item(), fatal.item()) == (10, True)
    np.testing.assert_allclose(reconcile([age_sex, sex_class])[1], [[[[20, 20], [36, 24]]]])
