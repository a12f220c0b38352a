"""Polynomial displacements over a square plan, and the least-energy problem that they pose."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array

Motion = Callable[[str], Array]
"""Gives a Cartesian displacement or its derivative by name, such as "u" or "w_xy"; w is upward."""


class SaddleBasis:
    """Displacements that share the two diagonal mirror planes of a saddle z = cxy.

    With `even`, the deflection is also even in x and in y, as it is when all four corners are
    treated alike. The horizontal displacements have one degree more than the deflection, so that
    every shape in which the saddle bends without stretching is included. With `tilting`, the
    displacements instead change sign across the low diagonal.
    """

    def __init__(self, half_side: float, degree: int, *, even: bool, tilting: bool = False) -> None:
        self.half_side, self.degree = half_side, degree
        i, j = np.indices((degree + 2, degree + 2))
        horizontal = (i + j + tilting) % 2 == 1
        vertical = ~horizontal & (i <= j) & (j <= degree)
        if even:
            horizontal, vertical = horizontal & (i % 2 == 0), vertical & (i % 2 == 0)
        self._horizontal, self._vertical = np.nonzero(horizontal), np.nonzero(vertical)
        self._split = int(horizontal.sum())
        self.size = self._split + int(vertical.sum())

    def gauss(self, extra: int = 2) -> tuple[Array, Array]:
        """Points and weights along one side."""
        points, weights = legendre.leggauss(self.degree + extra)
        return self.half_side * points, self.half_side * weights

    def shapes(self, x: Array, y: Array) -> Motion:
        """Every trial function at the points, one to a row."""

        @cache
        def motion(name: str) -> Array:
            along_x, along_y = self._factors(name, x, y)
            rows = np.zeros((self.size, x.size))
            if name[0] == "w":
                i, j = self._vertical
                rows[self._split :] = along_x[i] * along_y[j] + along_x[j] * along_y[i]
            else:
                i, j = self._horizontal if name[0] == "u" else self._horizontal[::-1]
                rows[: self._split] = along_x[i] * along_y[j]
            return rows

        return motion

    def field(self, amplitudes: Array, x: Array, y: Array) -> Motion:
        """The sum of the trial functions at points of any shape."""
        u, w = np.zeros((2, self.degree + 2, self.degree + 2))
        u[self._horizontal], w[self._vertical] = np.split(amplitudes, [self._split])
        series = {"u": u, "v": u.T, "w": w + w.T}

        @cache
        def motion(name: str) -> Array:
            along_x, along_y = self._factors(name, x.ravel(), y.ravel())
            return np.reshape(np.sum(along_x * (series[name[0]] @ along_y), axis=0), x.shape)

        return motion

    def _factors(self, name: str, x: Array, y: Array) -> list[Array]:
        factors = []
        for points, order in ((x, name.count("x")), (y, name.count("y"))):
            series = _derivatives(self.degree + 2, order) / self.half_side**order
            factors.append(
                (legendre.legvander(points / self.half_side, len(series) - 1) @ series).T
            )
        return factors


@cache
def _derivatives(size: int, order: int) -> Array:
    """Legendre series of the trial polynomials, one to a column.

    Differences of Legendre polynomials have orthogonal slopes, which keeps the stiffness well
    conditioned at high degree.
    """
    return np.asarray(legendre.legder(np.eye(size) - np.eye(size, k=2), order))


def sheet_rows(strains: list[Array], poisson: float, weights: Array) -> list[Array]:
    """Blocks whose squares sum to twice the energy of a sheet of unit stiffness.

    `strains` are the two direct components and the tensor shear, in orthonormal axes.
    """
    first, second, shear = strains
    mean, deviator = np.sqrt(weights * (1 + poisson) / 2), np.sqrt(weights * (1 - poisson) / 2)
    return [mean * (first + second), deviator * (first - second), 2 * deviator * shear]


def least_energy(blocks: list[Array], load: Array, constraints: Array) -> tuple[Array, Array]:
    """Minimise ½Σ|blockᵀd|² − loadᵀd subject to constraintsᵀd = 0.

    Returns the amplitudes d and the force of each constraint. Constraints may repeat each other.
    """
    from scipy.linalg import cho_factor, cho_solve

    rows = np.hstack(blocks)
    stiffness = rows @ rows.T
    diagonal = np.diag(stiffness)
    # A vertical translation stores no energy, and borrows the scale of the softest shape.
    scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, diagonal[diagonal > 0].min()))
    fixed, sizes, mixing = np.linalg.svd(scale[:, None] * constraints, full_matrices=False)
    distinct = sizes > 1e-13 * sizes[0]
    fixed, sizes, mixing = fixed[:, distinct], sizes[distinct], mixing[distinct]
    # Stiffening the constrained shapes changes no answer, and makes the matrix definite.
    factor = cho_factor(scale[:, None] * stiffness * scale + fixed @ fixed.T)
    loaded, yielding = cho_solve(factor, scale * load), cho_solve(factor, fixed)
    forces = -np.linalg.solve(fixed.T @ yielding, fixed.T @ loaded)
    return scale * (loaded + yielding @ forces), mixing.T @ (forces / sizes)
