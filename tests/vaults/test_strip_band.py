"""The short cuts that make the vault solvers quick, against the plain ways of doing the same."""

import numpy as np
import pytest

from shellnb._numerics.chebyshev import grid, polynomials
from shellnb._numerics.elasticity import plane_stress
from shellnb._numerics.strip_shapes import gauss_rule, shape_table
from shellnb.vaults._across import clenshaw_curtis, polynomials_at
from shellnb.vaults._strip_band import band_layout, solve_harmonics, strip_places
from shellnb.vaults._strip_element import ENDS, Strip, sanders_strains

WALL = np.kron(np.diag([1.0, 1e-3]), plane_stress(0.3))


def dense_stiffness(strip, wave):
    _, weights, table = gauss_rule(strip.degree)
    shapes = table / strip.length ** np.array([0, 1, 0, 1, 0, 1, 2])[:, None, None]
    shapes[..., ENDS] = shapes[..., ENDS] @ strip.turning()
    strains = np.tensordot(wave ** np.arange(3), sanders_strains(shapes, strip.curvature), 1)
    return sum(
        strip.length * weight * at.T @ strip.elasticity @ at
        for weight, at in zip(weights, strains.swapaxes(0, 1), strict=True)
    )


@pytest.mark.parametrize("degrees", [(3,), (4, 3), (10, 15, 7), (60, 5)])
def test_the_band_solves_what_the_full_matrices_do(degrees):
    strips = [Strip(1.5 + n, 0.4 * n, 0.2 * (n < 2), d, WALL) for n, d in enumerate(degrees)]
    places, waves, held = strip_places(degrees), np.array([0.3, 0.9, 4.0]), (1, 3)
    size = places[-1].stop
    loads = np.random.default_rng(0).normal(size=(waves.size, size))
    stiffnesses = [strip.stiffness(strip.turning()) for strip in strips]
    powers = waves[:, None] ** np.arange(5)
    found = solve_harmonics(band_layout(degrees, held), stiffnesses, powers, loads)

    free = np.delete(np.arange(size), held)
    assert not found[:, held].any()
    for wave, load, solution in zip(waves, loads, found, strict=True):
        matrix = np.zeros((size, size))
        for strip, place in zip(strips, places, strict=True):
            matrix[place, place] += dense_stiffness(strip, wave)
        assert (matrix @ solution)[free] == pytest.approx(load[free], abs=1e-6)


def test_the_band_is_no_wider_at_a_higher_degree():
    assert band_layout((60,), (1, 3)).width <= band_layout((15,), (1, 3)).width + 2 < 20


@pytest.mark.parametrize("degree", [3, 4, 25])
def test_only_the_freedoms_of_an_end_move_it(degree):
    at_ends = shape_table(degree, np.array([0.0, 1.0]))[[0, 2, 4, 5]].swapaxes(0, 1)
    assert at_ends.reshape(8, -1) == pytest.approx(np.eye(3 * degree + 3)[ENDS], abs=1e-12)


def test_the_fibres_are_those_of_a_chebyshev_grid():
    points, weights = clenshaw_curtis(65)
    assert points == pytest.approx(grid(65).points, abs=1e-15)
    assert weights == pytest.approx(grid(65).weights, abs=1e-14)


@pytest.mark.parametrize("fraction", [-1e-4, 0.0, 0.37, 1.0, 1.0001])
def test_one_point_has_the_polynomials_that_it_has_among_many(fraction):
    expected = polynomials(np.array([fraction]), 30)[0]
    assert polynomials_at(np.array(fraction), 30) == pytest.approx(expected, abs=1e-13)
