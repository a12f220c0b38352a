"""Aare's series for the membrane stresses of a ribbed plate, on the centred unit square.

The stress function is a double cosine series (the particular solution), a uniform stress, and
edge harmonics cos kx (a cosh ky + b y sinh ky) with their mirror images in the diagonal. The first
paper has the harmonics k = 2π, 4π, …; the second adds k = π, 3π, … for ribs that bend. Its
displacement functions give these same stresses, and scaling the hyperbolic functions to the edge
avoids the near cancellation among its four constants.
"""

import math

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.plates._ribbed_plate.problem import RibbedPlate, half_gauss


def cosines(waves: Array, points: Array, order: int = 0) -> Array:
    """A derivative of cos(wave · point), with the waves along a new last axis."""
    return np.asarray(waves**order * np.cos(waves * points[..., None] + order * np.pi / 2))


def double_series(
    waves: Array, factors: Array, x: Array, y: Array, by_x: int = 0, by_y: int = 0
) -> Array:
    """A derivative of the double cosine series with these factors."""
    return _dot(cosines(waves, x, by_x) @ factors, cosines(waves, y, by_y))


class MembraneSeries:
    """The stress function that meets the ribs' conditions, for any particular solution."""

    def __init__(self, plate: RibbedPlate, terms: int, harmonics: int) -> None:
        self.waves = 2 * np.pi * np.arange(2 * terms)
        """Those of the particular solution, for `terms` odd sines in the deflection."""
        step = 2 if math.isinf(plate.inertia_ratio) else 1
        self._orders = np.arange(step, 2 * harmonics + 1, step)
        self._edge_waves = np.pi * np.repeat(self._orders, 2)
        equations = self._contact_equations(plate)
        equations /= np.abs(equations).max(axis=1, keepdims=True)
        known = self.waves.size**2
        self._response = -np.linalg.solve(equations[:, known:], equations[:, :known])

    def stresses(self, particular: Array, x: Array, y: Array) -> Array:
        """σx, σy and τ along a new first axis, given the factors of the particular solution."""
        constants = self._response @ particular.ravel()

        def derivative(by_x: int, by_y: int) -> Array:
            total = double_series(self.waves, particular, x, y, by_x, by_y)
            for s, by_s, r, by_r in ((x, by_x, y, by_y), (y, by_y, x, by_x)):
                along = cosines(self._edge_waves, s, by_s) * constants[1:]
                total = total + _dot(along, self._hyperbolics(r, by_r))
            return total

        uniform = constants[0]
        return np.array([derivative(0, 2) + uniform, derivative(2, 0) + uniform, -derivative(1, 1)])

    def _contact_equations(self, plate: RibbedPlate) -> Array:
        """Rows of equations; the columns are the particular, uniform and edge terms.

        As in the papers, the even and the odd harmonics each balance among themselves. Only two
        constants pass between them: the mean pull of the even terms, which bends the rib, and the
        force that the odd terms leave at the rib's end.
        """
        y, weights = half_gauss(2 * int(self._orders.max(initial=0)) + 2 * self.waves.size + 12)
        pull = self._on_edge(y, 0, 2)
        strain = self._on_edge(y, 2, 0) - plate.poisson * pull
        force, end_force = -self._on_edge(y, 1, 0), -self._on_edge(np.array([0.5]), 1, 0)[0]
        fourth_slope = -self._on_edge(y, 3, 2) - (2 + plate.poisson) * self._on_edge(y, 1, 4)
        is_odd = np.concatenate([np.zeros(self.waves.size**2 + 1), np.repeat(self._orders % 2, 2)])
        is_even = 1 - is_odd

        area, area_unit = _as_fraction(plate.area_ratio)
        inertia, inertia_unit = _as_fraction(plate.inertia_ratio)
        stretching = area * strain - area_unit * force
        bending = inertia * fourth_slope + inertia_unit * pull
        passed_force = area_unit * end_force * is_odd
        passed_pull = inertia_unit * (weights @ pull) * is_even

        rows = [weights @ stretching * is_even - passed_force]
        for order in self._orders:
            test = weights * np.cos(order * np.pi * y)
            family = is_odd if order % 2 else is_even
            rows.append(test @ (stretching * family + passed_force))
            rows.append(test @ (bending * family + passed_pull))
        return np.array(rows)

    def _on_edge(self, y: Array, by_x: int, by_y: int) -> Array:
        """A derivative of every term of the stress function along the edge x = ½."""
        x, waves = np.array(0.5), self._edge_waves
        particular = cosines(self.waves, x, by_x)[:, None] * cosines(self.waves, y, by_y)[:, None]
        uniform = {(2, 0): 1.0, (0, 2): 1.0, (1, 0): 0.5}.get((by_x, by_y), 0.0)
        edge = cosines(waves, x, by_x) * self._hyperbolics(y, by_y)
        edge += self._hyperbolics(x, by_x) * cosines(waves, y, by_y)
        return np.column_stack([particular.reshape(y.size, -1), np.full(y.size, uniform), edge])

    def _hyperbolics(self, points: Array, order: int) -> Array:
        """A derivative of cosh ks and s sinh ks in turn, each over k² cosh(k/2)."""
        waves, s = self._edge_waves, points[..., None]
        same, other = np.cosh(waves * s), np.sinh(waves * s)
        if order % 2:
            same, other = other, same
        shapes = np.where(np.arange(waves.size) % 2, s * other + order / waves * same, same)
        return np.asarray(shapes * waves ** (order - 2) / np.cosh(waves / 2))


def _as_fraction(stiffness: float) -> tuple[float, float]:
    """A numerator and a denominator that stay finite for a rigid rib."""
    return (stiffness, 1.0) if stiffness < 1 else (1.0, 1 / stiffness)


def _dot(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("...k,...k->...", first, second))
