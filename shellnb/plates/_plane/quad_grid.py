"""Plane stress and heat flow on a rectangular grid of nine-node elements, with scikit-fem.

Nodal values are ordered as the grid is, with y running fastest; a displacement vector holds all u
and then all v. Young's modulus and the thickness are 1.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from scipy import sparse
from scipy.interpolate import RectBivariateSpline
from scipy.sparse.linalg import splu

from shellnb._numerics.arrays import Array
from shellnb._numerics.quadrature import gauss_panels
from shellnb.plates._plane.stresses import Field

Matrix = Any  # a scipy sparse matrix
Nodes = NDArray[np.intp]


def graded(length: float, scale: float, elements: int) -> Array:
    """Distances from 0 to `length` whose steps grow in proportion to `scale` plus the distance."""
    return np.asarray(np.geomspace(scale, scale + length, elements + 1) - scale)


class QuadGrid:
    """The elements between the ascending lines `x` and `y`."""

    def __init__(self, x: Array, y: Array) -> None:
        self.x, self.y = _with_midpoints(x), _with_midpoints(y)
        self.size = self.x.size * self.y.size
        self.nodes: Nodes = np.arange(self.size).reshape(self.x.size, self.y.size)
        self._basis = skfem.Basis(
            skfem.MeshQuad.init_tensor(x, y), skfem.ElementQuad2(), intorder=4
        )
        column, row = (
            np.searchsorted((lines[1:] + lines[:-1]) / 2, places)
            for lines, places in zip((self.x, self.y), self._basis.doflocs, strict=True)
        )
        self._order = np.argsort(self.nodes[column, row])

    def mass(self) -> Matrix:
        return self._assemble(lambda u, v, _: u * v)

    def conduction(self) -> Matrix:
        return self._slopes(0, 0) + self._slopes(1, 1)

    def stiffness(self, poisson: float) -> Matrix:
        xx, yy, xy = self._slopes(0, 0), self._slopes(1, 1), self._slopes(0, 1)
        shear = (1 - poisson) / 2
        coupling = poisson * xy + shear * xy.T
        blocks = [[xx + shear * yy, coupling], [coupling.T, yy + shear * xx]]
        return sparse.csr_matrix(sparse.bmat(blocks)) / (1 - poisson**2)

    def expansion_load(self, free_strain: Array, poisson: float) -> Array:
        """The nodal forces of a strain, equal in all directions, that causes no stress."""
        along_x = self._assemble(lambda u, v, _: u * v.grad[0]) @ free_strain
        along_y = self._assemble(lambda u, v, _: u * v.grad[1]) @ free_strain
        return np.asarray(np.concatenate([along_x, along_y]) / (1 - poisson))

    def spline(self, values: Array) -> RectBivariateSpline:
        """A cubic through nodal values, whose slopes, unlike the elements', are continuous."""
        return RectBivariateSpline(self.x, self.y, values.reshape(self.nodes.shape))

    def stress_field(self, displacement: Array, poisson: float) -> Field:
        """Hooke's law applied to the whole strain."""
        u, v = (self.spline(part) for part in np.split(displacement, 2))
        return partial(_hooke, u, v, poisson)

    def _slopes(self, test: int, trial: int) -> Matrix:
        return self._assemble(lambda u, v, _: v.grad[test] * u.grad[trial])

    def _assemble(self, form: Callable[[Any, Any, Any], Any]) -> Matrix:
        return skfem.BilinearForm(form).assemble(self._basis)[self._order][:, self._order]


def _hooke(
    u: RectBivariateSpline, v: RectBivariateSpline, poisson: float, x: Array, y: Array
) -> Array:
    along, across = u.ev(x, y, dx=1), v.ev(x, y, dy=1)
    shear = (1 - poisson) / 2 * (u.ev(x, y, dy=1) + v.ev(x, y, dx=1))
    stacked = np.array([along + poisson * across, across + poisson * along, shear])
    return stacked / (1 - poisson**2)


def solve(matrix: Matrix, load: Array, held: Nodes) -> Array:
    """Solve a positive definite system, with the unknowns `held` fixed at zero."""
    free, found = np.setdiff1d(np.arange(load.size), held), np.zeros(load.size)
    # With no need to pivot, an ordering for symmetric matrices keeps the factors much sparser.
    factors = splu(
        matrix[free][:, free].tocsc(),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )
    found[free] = factors.solve(load[free])
    return found


def line_load(places: Array, start: float = -np.inf) -> Array:
    """The nodal forces of a unit load on a line of nodes, from `start` to the line's end."""
    points, weights = gauss_panels(np.clip(places[::2], start, None), 2)
    s = (points - places[1::2, None]) / (np.diff(places[::2])[:, None] / 2)
    forces = np.zeros(places.size)
    for node, shape in enumerate((s * (s - 1) / 2, 1 - s**2, s * (s + 1) / 2)):
        forces[node : places.size - 2 + node : 2] += (weights * shape).sum(axis=1)
    return forces


def point_load(places: Array, at: float) -> Array:
    """The nodal forces of a unit force anywhere on a line of nodes."""
    first = 2 * int(np.searchsorted(places[2:-1:2], at))
    s = (at - places[first + 1]) / (places[first + 1] - places[first])
    forces = np.zeros(places.size)
    forces[first : first + 3] = s * (s - 1) / 2, 1 - s**2, s * (s + 1) / 2
    return forces


def bar_stiffness(places: Array) -> Array:
    """A bar with EF = 1 along a line of nodes, quadratic as the elements' edges are."""
    stiffness = np.zeros((places.size, places.size))
    element = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
    for first in range(0, places.size - 1, 2):
        span = slice(first, first + 3)
        stiffness[span, span] += element / (places[first + 2] - places[first])
    return stiffness


def beam_stiffness(places: Array) -> Array:
    """A beam with EJ = 1 and free ends, pinned to a line of nodes: the three-moment equation."""
    steps = np.diff(places)
    kinks = np.diff(np.diff(np.eye(places.size), axis=0) / steps[:, None], axis=0)
    beside = np.diag(steps[1:-1] / 6, 1)
    flexibility = np.diag((steps[:-1] + steps[1:]) / 3) + beside + beside.T
    return np.asarray(kinks.T @ np.linalg.solve(flexibility, kinks))


def placed(stiffness: Array, unknowns: Nodes, size: int) -> Matrix:
    """A member's matrix at its place in that of the whole structure."""
    rows, columns = np.meshgrid(unknowns, unknowns, indexing="ij")
    return sparse.csr_matrix((stiffness.ravel(), (rows.ravel(), columns.ravel())), (size, size))


def _with_midpoints(lines: Array) -> Array:
    return np.asarray(np.interp(np.arange(2 * lines.size - 1) / 2, np.arange(lines.size), lines))
