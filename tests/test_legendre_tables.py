"""The quick Legendre tables against numpy's recurrence."""

import numpy as np
import pytest
from numpy.polynomial import legendre

from shellnb._numerics.legendre_tables import derivative_series, gauss, legendre_values

POINTS = np.append(np.random.default_rng(0).uniform(-1, 1, 45), [-1, 0, 1]).reshape(6, 8)


@pytest.mark.parametrize("size", [1, 2, 9, 90])
def test_values_are_those_of_the_recurrence(size):
    expected = legendre.legvander(POINTS, size - 1)
    np.testing.assert_allclose(legendre_values(POINTS, size), expected, rtol=0, atol=1e-13)


def test_a_point_or_none_keeps_its_shape():
    assert legendre_values(np.array(0.5), 3) == pytest.approx([1, 0.5, -0.125])
    assert legendre_values(np.empty((2, 0)), 3).shape == (2, 0, 3)


def test_a_point_rounded_past_the_end_counts_as_the_end():
    assert legendre_values(np.array(1 + 1e-15), 40) == pytest.approx(np.ones(40), abs=1e-14)


@pytest.mark.parametrize("size", [1, 2, 12])
def test_derivatives_at_the_end_have_their_closed_forms(size):
    n = np.arange(size)
    assert derivative_series(size, 1).sum(axis=0) == pytest.approx(n * (n + 1) / 2)
    second = (n - 1) * n * (n + 1) * (n + 2) / 8
    assert derivative_series(size, 2).sum(axis=0) == pytest.approx(second)


def test_shared_tables_cannot_be_changed():
    for table in (*gauss(5), derivative_series(5, 1)):
        with pytest.raises(ValueError, match="read-only"):
            table[0] = 0
