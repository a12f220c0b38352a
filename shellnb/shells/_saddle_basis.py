"""Polynomial displacements over a square plan, and the least-energy problem that they pose."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import gauss, legendre_values
from shellnb.shells._product_energy import Displacement, coupling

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
        points, weights = gauss(self.degree + extra)
        return self.half_side * points, self.half_side * weights

    def shapes(self, x: Array, y: Array) -> Motion:
        """Every trial function at the points, one to a row."""
        factors = self._factors(x, y)

        @cache
        def motion(name: str) -> Array:
            along_x, along_y = factors(name)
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
        factors = self._factors(x.ravel(), y.ravel())

        @cache
        def motion(name: str) -> Array:
            along_x, along_y = factors(name)
            return np.reshape(np.sum(along_x * (series[name[0]] @ along_y), axis=0), x.shape)

        return motion

    def even_stiffness(self, blocks: list[Array], points: Array) -> Array:
        """For an `even` basis, from blocks formed with `unit_motion` on the grid of the points."""
        rows = np.reshape(blocks, (len(blocks), 3, 3, 3, points.size, points.size))
        table = np.array([self._along(self._legendre(points), order).T for order in range(3)])
        even, odd = table[..., ::2], table[..., 1::2]
        u, v, w = (
            Displacement(rows[:, part], factors)
            for part, factors in enumerate([(even, odd), (odd, even), (even, even)])
        )
        i, j = (index // 2 for index in self._vertical)

        def with_vertical(other: Displacement) -> Array:
            found = coupling(other, w)
            return np.asarray(found[..., i, j] + found[..., j, i])

        # The mirror in the diagonal, which turns u into v, gives the other half of each term.
        flat = (coupling(u, u) + coupling(u, v).swapaxes(2, 3)).reshape(self._split, -1)
        mixed = with_vertical(u).reshape(self._split, -1)
        return np.asarray(2 * np.block([[flat, mixed], [mixed.T, with_vertical(w)[i, j]]]))

    def work(self, points: Array, forces: Array) -> Array:
        """That of upward forces, on the grid of the points, on each trial function."""
        values = self._along(self._legendre(points), 0)
        on_products = values @ forces @ values.T
        return np.append(np.zeros(self._split), (on_products + on_products.T)[self._vertical])

    def _factors(self, x: Array, y: Array) -> Callable[[str], tuple[Array, Array]]:
        in_x, in_y = self._legendre(x), self._legendre(y)
        return lambda name: (self._along(in_x, name.count("x")), self._along(in_y, name.count("y")))

    def _legendre(self, points: Array) -> Array:
        return legendre_values(points / self.half_side, self.degree + 2)

    def _along(self, values: Array, order: int) -> Array:
        """A derivative of each trial polynomial, in a row, from the Legendre polynomials."""
        series = _derivatives(self.degree + 2, order) / self.half_side**order
        return np.asarray(series.T @ values.T[: len(series)])


def unit_motion(name: str) -> Array:
    """A `Motion` with a row for each derivative of u, v and w, up to the second each way."""
    rows = np.zeros((3, 3, 3))
    rows["uvw".index(name[0]), name.count("x"), name.count("y")] = 1
    return rows.reshape(-1, 1)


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


def stiffness_of(blocks: list[Array]) -> Array:
    """The matrix of the energy ½Σ|blockᵀd|²."""
    rows = np.hstack(blocks)
    return np.asarray(rows @ rows.T)


def least_energy(stiffness: Array, load: Array, constraints: Array) -> tuple[Array, Array]:
    """Minimise ½dᵀ stiffness d − loadᵀd subject to constraintsᵀd = 0.

    Returns the amplitudes d and the force of each constraint. Constraints may repeat each other.
    """
    from scipy.linalg import cho_factor, cho_solve

    diagonal = np.diag(stiffness)
    # A vertical translation stores no energy, and borrows the scale of the softest shape.
    scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, diagonal[diagonal > 0].min()))
    fixed, sizes, mixing = np.linalg.svd(scale[:, None] * constraints, full_matrices=False)
    distinct = sizes > 1e-13 * sizes[0]
    fixed, sizes, mixing = fixed[:, distinct], sizes[distinct], mixing[distinct]
    # Stiffening the constrained shapes changes no answer, and makes the matrix definite.
    definite = fixed @ fixed.T
    definite += scale[:, None] * stiffness * scale
    factor = cho_factor(definite.T, lower=True, overwrite_a=True)
    solved = cho_solve(factor, np.column_stack([scale * load, fixed]))
    loaded, yielding = solved[:, 0], solved[:, 1:]
    forces = -np.linalg.solve(fixed.T @ yielding, fixed.T @ loaded)
    return scale * (loaded + yielding @ forces), mixing.T @ (forces / sizes)
