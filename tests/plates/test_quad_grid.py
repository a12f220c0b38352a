"""The finite elements on problems whose answers are known, with their order of convergence."""

import numpy as np
import pytest
import sympy as sp

from shellnb.plates._plane import quad_grid as fem

X, Y = sp.symbols("x y")
POINTS = np.random.default_rng(1).uniform(0, 1, (2, 600)) * [[1.5], [1.0]]


def grid_of(elements):
    return fem.QuadGrid(fem.graded(1.5, 2.0, elements), fem.graded(1.0, 1.0, elements))


def at_nodes(grid, expression):
    return sp.lambdify((X, Y), expression)(*np.meshgrid(grid.x, grid.y, indexing="ij")).ravel()


def rim_of(grid):
    return np.concatenate([grid.nodes[0], grid.nodes[-1], grid.nodes[:, 0], grid.nodes[:, -1]])


def orders(errors):
    return np.log2(np.divide(errors[:-1], errors[1:]))


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def test_heat_flow_converges_at_third_order_or_better():
    exact = sp.exp(3 * X - 4) * sp.cos(2 * Y)  # Δt = 5t
    errors = []
    for elements in (4, 8, 16):
        grid = grid_of(elements)
        matrix, start = grid.conduction() + 5 * grid.mass(), np.zeros(grid.size)
        start[rim_of(grid)] = at_nodes(grid, exact)[rim_of(grid)]
        found = start + fem.solve(matrix, -matrix @ start, rim_of(grid))
        errors.append(rms(grid.spline(found).ev(*POINTS) - sp.lambdify((X, Y), exact)(*POINTS)))
    assert orders(errors).min() > 3
    assert errors[-1] < 1e-5


@pytest.mark.parametrize("nu", [0.0, 0.3, 0.5])
def test_plane_stress_converges_on_a_manufactured_solution(nu):
    bubble = sp.sin(sp.pi * X / 1.5) * sp.sin(sp.pi * Y)
    u, v, free = bubble * sp.exp(Y), bubble * (1 + X**2), sp.cos(X + 2 * Y)
    whole = [
        (u.diff(X) + nu * v.diff(Y)) / (1 - nu**2),
        (v.diff(Y) + nu * u.diff(X)) / (1 - nu**2),
        (u.diff(Y) + v.diff(X)) / (2 * (1 + nu)),
    ]
    sx, sy, tau = whole[0] - free / (1 - nu), whole[1] - free / (1 - nu), whole[2]
    body = [-sx.diff(X) - tau.diff(Y), -tau.diff(X) - sy.diff(Y)]
    of_displacement, of_stress = [], []
    for elements in (4, 8, 16):
        grid = grid_of(elements)
        load = np.concatenate([grid.mass() @ at_nodes(grid, part) for part in body])
        load += grid.expansion_load(at_nodes(grid, free), nu)
        held = np.append(rim_of(grid), grid.size + rim_of(grid))
        found = fem.solve(grid.stiffness(nu), load, held)
        of_displacement.append(rms(found - np.append(at_nodes(grid, u), at_nodes(grid, v))))
        exact = sp.lambdify((X, Y), whole)(*POINTS)
        of_stress.append(rms(grid.stress_field(found, nu)(*POINTS) - exact))
    assert orders(of_displacement).min() > 3
    assert orders(of_stress).min() > 2


def test_the_beam_and_the_bar_match_a_simple_span():
    places = fem.graded(2.0, 0.5, 8)
    load, near = np.eye(9)[5], places[5]
    sag = np.linalg.solve(fem.beam_stiffness(places)[1:-1, 1:-1], load[1:-1])
    assert sag[4] == pytest.approx(near**2 * (2 - near) ** 2 / 6)
    nodes = grid_of(4).x
    assert np.linalg.solve(fem.bar_stiffness(nodes)[1:, 1:], np.eye(8)[-1]) == pytest.approx(
        nodes[1:]
    )
