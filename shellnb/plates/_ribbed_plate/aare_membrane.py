"""Aare's series for the membrane stresses of a ribbed plate, from its centre and in spans.

The stress function is a double cosine series (the particular solution), a uniform stress each way,
and edge harmonics cos kx (a cosh ky + b y sinh ky) with their like along y. The first paper has
the harmonics with 2, 4, … half-waves to a side; the second adds 1, 3, … for ribs that bend. Its
displacement functions give these same stresses, and scaling the hyperbolic functions to the edge
avoids the near cancellation among its four constants.
"""

import math
from functools import partial

import numpy as np
from numpy.polynomial import Polynomial

from shellnb._numerics.arrays import Array
from shellnb.plates._ribbed_plate.problem import RibbedPlate, aspect, half_gauss


def cosines(waves: Array, points: Array, order: int = 0) -> Array:
    """A derivative of cos(wave · point), with the waves along a new last axis."""
    return np.asarray(waves**order * np.cos(waves * points[..., None] + order * np.pi / 2))


def double_series(
    waves: Array, factors: Array, x: Array, y: Array, by_x: int = 0, by_y: int = 0
) -> Array:
    """A derivative of a double cosine series, whose `waves` have a row for x and one for y."""
    return _dot(cosines(waves[0], x, by_x) @ factors, cosines(waves[1], y, by_y))


class MembraneSeries:
    """The stress function that meets the ribs' conditions, for any particular solution.

    An `axis` is 0 for x and 1 for y.
    """

    def __init__(self, plate: RibbedPlate, terms: int, harmonics: int) -> None:
        self._sides = np.array([1.0, aspect(plate)])
        self.waves = 2 * np.pi * np.arange(2 * terms) / self._sides[:, None]
        """Those of the particular solution, for `terms` odd sines in the deflection."""
        step = 2 if math.isinf(plate.inertia_ratio) else 1
        self._orders = np.arange(step, 2 * harmonics + 1, step)
        self._edge_waves = np.pi * np.repeat(self._orders, 2) / self._sides[:, None]
        equations = np.vstack([self._contact_equations(plate, axis) for axis in (0, 1)])
        known = (2 * terms) ** 2
        # Weigh each equation in pure numbers, so that it does not matter which side is the span.
        of_sinh = np.arange(self._edge_waves.shape[1]) % 2
        pure = np.column_stack([np.ones(2), self._edge_waves**of_sinh]).ravel()
        equations /= np.abs(equations[:, known:] * pure).max(axis=1, keepdims=True)
        if aspect(plate) != 1 and 0 < plate.inertia_ratio < math.inf:
            equations = np.vstack([equations, self._joint_equation(plate)])
            self._response = -np.linalg.lstsq(equations[:, known:], equations[:, :known])[0]
        else:
            self._response = -np.linalg.solve(equations[:, known:], equations[:, :known])

    def stresses(self, particular: Array, x: Array, y: Array) -> Array:
        """σx, σy and τ along a new first axis, given the factors of the particular solution."""
        constants, at = (self._response @ particular.ravel()).reshape(2, -1), (x, y)

        def derivative(*by: int) -> Array:
            total = double_series(self.waves, particular, x, y, *by)
            for axis in (0, 1):
                along = cosines(self._edge_waves[axis], at[axis], by[axis]) * constants[axis, 1:]
                total = total + _dot(along, self._hyperbolics(axis, at[1 - axis], by[1 - axis]))
            return total

        along_y, along_x = constants[:, 0]
        return np.array([derivative(0, 2) + along_x, derivative(2, 0) + along_y, -derivative(1, 1)])

    def _contact_equations(self, plate: RibbedPlate, axis: int) -> Array:
        """Rows for the rib that `axis` crosses; a column for each term of the stress function.

        As in the papers, the even and the odd harmonics each balance among themselves. Only two
        constants pass between them: the mean pull of the even terms, which bends the rib, and the
        force that the odd terms leave at the rib's end.
        """
        count = self.waves.shape[1]
        places, weights = half_gauss(2 * int(self._orders.max(initial=0)) + 2 * count + 12)
        on_rib = partial(self._on_edge, axis, places)
        pull = on_rib(0, 2)
        strain = on_rib(2, 0) - plate.poisson * pull
        force, end_force = -on_rib(1, 0), -self._on_edge(axis, np.array([0.5]), 1, 0)[0]
        fourth_slope = -on_rib(3, 2) - (2 + plate.poisson) * on_rib(1, 4)
        of_one_axis = np.append(0, np.repeat(self._orders % 2, 2))
        is_odd = np.concatenate([np.zeros(count**2), of_one_axis, of_one_axis])
        is_even = 1 - is_odd

        area, area_unit = _as_fraction(plate.area_ratio)
        inertia, inertia_unit = _as_fraction(plate.inertia_ratio)
        stretching = area * strain - area_unit * force
        bending = inertia * fourth_slope + inertia_unit * pull
        passed_force = area_unit * end_force * is_odd
        passed_pull = inertia_unit * (weights @ pull) * is_even

        rows = [weights @ stretching * is_even - passed_force]
        for order in self._orders:
            test = weights * np.cos(order * np.pi * places)
            family = is_odd if order % 2 else is_even
            rows.append(test @ (stretching * family + passed_force))
            rows.append(test @ (bending * family + passed_pull))
        return np.array(rows)

    def _joint_equation(self, plate: RibbedPlate) -> Array:
        """Two ribs that meet have equal end moments; this fades as the ribs grow limp.

        The papers need no such condition, since a square meets it by symmetry. Without it the
        equations of a rectangle become singular for some ribs.
        """
        ends = [partial(self._on_edge, axis, np.array([0.5])) for axis in (0, 1)]
        first, second = (end(3, 0) + (2 + plate.poisson) * end(1, 2) for end in ends)
        shorter = self._sides.min()
        return np.asarray(min(plate.inertia_ratio / shorter**3, 1) * shorter * (first - second))

    def _on_edge(self, axis: int, places: Array, across: int, along: int) -> Array:
        """A derivative of every term on the edge that `axis` crosses, at fractions of its length.

        The particular terms come first. Then, for each axis s in turn, come s²/2 and the
        harmonics along s.
        """
        edge = np.full_like(places, self._sides[axis] / 2), self._sides[1 - axis] * places
        at, by = (edge[::-1], (along, across)) if axis else (edge, (across, along))
        in_x, in_y = (cosines(self.waves[s], at[s], by[s]) for s in (0, 1))
        columns = [(in_x[:, :, None] * in_y[:, None]).reshape(places.size, -1)]
        for s in (0, 1):
            uniform = Polynomial([0, 0, 0.5]).deriv(by[s])(at[s]) * (by[1 - s] == 0)
            harmonics = cosines(self._edge_waves[s], at[s], by[s])
            columns += [uniform, harmonics * self._hyperbolics(s, at[1 - s], by[1 - s])]
        return np.column_stack(columns)

    def _hyperbolics(self, axis: int, points: Array, order: int) -> Array:
        """A derivative of cosh ks and s sinh ks in turn, for the harmonics k along `axis`.

        Each is divided by k², and by cosh ks on the edge.
        """
        waves, s = self._edge_waves[axis], points[..., None]
        same, other = np.cosh(waves * s), np.sinh(waves * s)
        if order % 2:
            same, other = other, same
        shapes = np.where(np.arange(waves.size) % 2, s * other + order / waves * same, same)
        on_edge = np.cosh(waves * self._sides[1 - axis] / 2)
        return np.asarray(shapes * waves ** (order - 2) / on_edge)


def _as_fraction(stiffness: float) -> tuple[float, float]:
    """A numerator and a denominator that stay finite for a rigid rib."""
    return (stiffness, 1.0) if stiffness < 1 else (1.0, 1 / stiffness)


def _dot(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("...k,...k->...", first, second))
