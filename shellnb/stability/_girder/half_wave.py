"""Von Kármán's energy of one half-wave of a buckled web, between two flanges.

Lengths are in depths h, the deflection in thicknesses t, and stresses in units of E(t/h)².
"""

import math

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import eigh, qr, solve_triangular
from scipy.optimize import minimize

from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import derivative_series, gauss, legendre_values


class HalfWave:
    """The deflection is odd sines of x times polynomials of y, so u and v need only even waves.

    The energy is quadratic in u and v. They are eliminated by least squares, which leaves a
    quartic in the deflection's coefficients alone.
    """

    def __init__(
        self,
        length: float,
        flange_ratio: float,
        poisson: float,
        lower_stress: float,
        restraint: int,
        terms: int,
        edges: str,
    ) -> None:
        harmonics = (terms + 2) // 3
        self.length, self._lower, self.edges = length, lower_stress, edges
        self._odd = np.pi / length * np.arange(1, 2 * harmonics, 2)
        self._even = np.pi / length * np.arange(2, 4 * harmonics, 2)
        self._across = legendre.legint(np.eye(terms + restraint)[:, restraint:], restraint, lbnd=-1)
        self._in_plane = np.eye(terms + 6)
        self._law = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]])
        self._law /= 1 - poisson**2

        # The midpoint rule is exact for these waves, and symmetry halves the length.
        along = (np.arange(2 * harmonics) + 0.5) * length / (4 * harmonics)
        up, weights = gauss(2 * terms + 6)
        x, y = (grid.ravel() for grid in np.meshgrid(along, (up + 1) / 2, indexing="ij"))
        self._weights = np.tile(weights / 2, len(along))
        self._root = np.linalg.cholesky(self._law).T
        self._slopes = np.array([self.deflections(x, y, 1, 0), self.deflections(x, y, 0, 1)])

        bends = self._weighted(self._curvatures(x, y))
        self._stiffness = bends.T @ bends / 12
        self._work = (self._slopes[0].T * self._weights * self._pressure(y)) @ self._slopes[0]
        bars = self._strains(np.tile(along, 2), np.repeat([0.0, 1.0], len(along)))[0]
        web = self._weighted(self._strains(x, y))
        basis, self._triangle = qr(np.vstack([web, flange_ratio**0.5 * bars]), mode="economic")
        self._basis = basis[: len(web)]
        values, vectors = eigh(self._work, self._stiffness)
        self.critical, self._mode = float(1 / values[-1]), vectors[:, -1]

    def solve(self, stress: float) -> Array:
        """The deflection's coefficients at the least energy near the buckling mode."""
        excess = stress / self.critical - 1
        if excess <= 0:
            return np.zeros(len(self._mode))
        size = np.sqrt(excess / (4 * self._stretching(self._mode)[0]))
        # Scaled so that the unknowns and the energy are of order 1 at any load.
        frame = size * np.linalg.inv(np.linalg.cholesky(self._stiffness)).T
        linear, unit = self._stiffness - stress * self._work, excess * size**2

        def energy(scaled: Array) -> tuple[float, Array]:
            c = frame @ scaled
            stretching, gradient = self._stretching(c)
            return (c @ linear @ c / 2 + stretching) / unit, (linear @ c + gradient) @ frame / unit

        def hessian(scaled: Array) -> Array:
            tangent = linear + self._tangent(frame @ scaled)
            return np.asarray(frame.T @ tangent @ frame / unit)

        start = np.linalg.solve(frame, size * self._mode)
        found = minimize(energy, start, jac=True, hess=hessian, method="trust-exact", tol=1e-7)
        if not excess * np.abs(found.jac).max() < 1e-4:
            raise RuntimeError(f"the buckled shape did not converge: {found.message}")
        return np.asarray(frame @ found.x)

    def stresses(self, stress: float, c: Array, x: Array, y: Array) -> tuple[Array, Array]:
        """σx, σy and τ at points: in the middle surface, and what bending adds at one face."""
        relief = self._basis.T @ self._weighted(_stretch(*(self._slopes @ c)))
        relieved = self._strains(x, y, solve_triangular(self._triangle, relief))
        slopes = self.deflections(x, y, 1, 0, c), self.deflections(x, y, 0, 1, c)
        strains = (_stretch(*slopes) - relieved)[..., 0]
        membrane = self._law @ strains
        membrane[0] -= stress * self._pressure(y)
        return membrane, self._law @ self._curvatures(x, y, c)[..., 0] / 2

    def deflections(
        self, x: Array, y: Array, by_x: int = 0, by_y: int = 0, c: Array | None = None
    ) -> Array:
        """A derivative of each trial function in a column; or, given `c`, just of their sum."""
        waves = self._odd**by_x * np.sin(np.outer(x, self._odd) + by_x * np.pi / 2)
        return _products(waves, _polynomials(self._across, y, by_y), c)

    def _pressure(self, y: Array) -> Array:
        return self._lower + (1 - self._lower) * y

    def _curvatures(self, x: Array, y: Array, c: Array | None = None) -> Array:
        orders = ((1, 2, 0), (1, 0, 2), (2, 1, 1))
        return np.array([factor * self.deflections(x, y, i, j, c) for factor, i, j in orders])

    def _strains(self, x: Array, y: Array, amounts: Array | None = None) -> Array:
        """Those of the plane ends' two movements, of the mean v, and of the waves in u and v.

        Given the `amounts` of these, there is just one column: their sum.
        """
        k, f, df = self._even, *(_polynomials(self._in_plane, y, order) for order in (0, 1))
        sines, cosines = np.sin(np.outer(x, k)), np.cos(np.outer(x, k))
        # Legendre polynomials two degrees apart are equal at both edges.
        g, dg = (one if self.edges == "free" else one[:, 2:] - one[:, :-2] for one in (f, df))
        # Only a uniform strain across the web changes its depth.
        ends, mean = f[:, :2], f[:, 1:] if self.edges == "held" else f
        one = np.ones((len(x), 1))
        # For each group of unknowns, its factors along and across in each strain that it causes.
        groups = (
            {0: (one, ends)},
            {1: (one, mean)},
            {0: (k * cosines, f), 2: (sines, df)},
            {1: (cosines, dg), 2: (-k * sines, g)},
        )
        blocks, start = [], 0
        for group in groups:
            size = math.prod(factor.shape[1] for factor in group[min(group)])
            share = None if amounts is None else amounts[start : start + size]
            block = np.zeros((3, len(x), size if share is None else 1))
            for strain, (along, across) in group.items():
                block[strain] = _products(along, across, share)
            blocks.append(block)
            start += size
        return np.concatenate(blocks, axis=-1) if amounts is None else np.sum(blocks, axis=0)

    def _weighted(self, strains: Array) -> Array:
        """Rows whose sum of squares is twice the energy."""
        mixed = self._root @ strains.reshape(3, -1)
        rows = mixed.reshape(3, len(self._weights), -1) * np.sqrt(self._weights)[:, None]
        return np.asarray(rows.reshape(-1, *strains.shape[2:]))

    def _forces(self, slopes: Array) -> Array:
        """The stresses left when u and v have relieved the stretch, times the points' weights."""
        imposed = self._weighted(_stretch(*slopes))
        residual = imposed - self._basis @ (self._basis.T @ imposed)
        return np.asarray(self._root.T @ residual.reshape(3, -1) * np.sqrt(self._weights))

    def _stretching(self, c: Array) -> tuple[float, Array]:
        """The energy of the added membrane stresses, and its gradient."""
        (w_x, w_y), (by_x, by_y) = (slopes := self._slopes @ c), self._slopes
        n_x, n_y, n_xy = self._forces(slopes)
        gradient = (n_x * w_x + n_xy * w_y) @ by_x + (n_y * w_y + n_xy * w_x) @ by_y
        return float(gradient @ c / 4), gradient

    def _tangent(self, c: Array) -> Array:
        """The Hessian of that energy."""
        slopes, (by_x, by_y) = self._slopes @ c, self._slopes
        a, b = slopes[..., None]
        change = self._weighted(np.array([a * by_x, b * by_y, a * by_y + b * by_x]))
        relieved = self._basis.T @ change
        n_x, n_y, n_xy = self._forces(slopes)
        cross = (by_x.T * n_xy) @ by_y
        geometric = (by_x.T * n_x) @ by_x + (by_y.T * n_y) @ by_y + cross + cross.T
        return np.asarray(change.T @ change - relieved.T @ relieved + geometric)


def _stretch(w_x: Array, w_y: Array) -> Array:
    return np.array([w_x**2 / 2, w_y**2 / 2, w_x * w_y])


def _polynomials(series: Array, y: Array, order: int) -> Array:
    derivative = 2**order * derivative_series(len(series), order) @ series
    heights, places = np.unique(y, return_inverse=True)
    return np.asarray((legendre_values(2 * heights - 1, len(series)) @ derivative)[places])


def _products(along: Array, across: Array, amounts: Array | None = None) -> Array:
    """Each product of two factors in a column; or, given their `amounts`, just the sum."""
    if amounts is not None:
        mixed = across @ amounts.reshape(along.shape[1], -1).T
        return np.asarray(np.einsum("pi,pi->p", along, mixed)[:, None])
    return np.asarray((along[:, :, None] * across[:, None, :]).reshape(len(along), -1))
