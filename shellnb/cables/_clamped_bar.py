"""A slender plane bar that is clamped at both ends, by the force method.

An array of vectors has a row for x and one for y.
"""

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.cables._roof import CurvedContour


class ClampedBar:
    """The bar through `points`, with all that its loads and section do not change."""

    def __init__(self, points: Array) -> None:
        self._points, self._middles = points, midway(points)
        self._steps = np.diff(points)
        self._lengths = np.hypot(*self._steps)
        tangent = np.gradient(points, axis=1, edge_order=2)
        self._tangent = tangent / np.hypot(*tangent)
        # Under the three redundants at the far end: a moment, and a force along each axis.
        ones = np.ones_like(points[0])
        self._unit_moments = np.array([ones, -points[1], points[0]])
        self._unit_axials = np.array([0 * ones, *self._tangent])
        weights = np.convolve(self._lengths, [0.5, 0.5])
        self._by_moment, self._by_axial = self._unit_moments * weights, self._unit_axials * weights
        self._bending = self._by_moment @ self._unit_moments.T
        self._stretching = self._by_axial @ self._unit_axials.T

    def under(self, loads: Array, section: CurvedContour) -> Array:
        """Rows of moment, axial force and two displacements; `loads` act between the points."""
        # A cantilever from the first point, and then the redundants at its free end.
        force = _beyond(loads)
        moment = cross(self._points, force) - _beyond(cross(self._middles, loads))
        axial = np.sum(force * self._tangent, axis=0)

        bending = 1 / section.bending_stiffness if section.bending_stiffness else 0.0
        stretching = 1 / section.axial_stiffness if section.axial_stiffness else 0.0
        gyration = stretching / bending if bending else 0.0
        redundants = np.linalg.solve(
            self._bending + gyration * self._stretching,
            -(self._by_moment @ moment) - gyration * (self._by_axial @ axial),
        )
        moment += redundants @ self._unit_moments
        axial += redundants @ self._unit_axials

        rotation = _before(-bending * midway(moment) * self._lengths)
        turning = midway(rotation) * turned(self._steps)
        displacement = _before(turning + stretching * midway(axial) * self._steps)
        return np.vstack([moment, axial, displacement])


def cross(first: Array, second: Array) -> Array:
    return np.asarray(first[0] * second[1] - first[1] * second[0])


def turned(vectors: Array) -> Array:
    """By a right angle, anticlockwise."""
    return np.array([-vectors[1], vectors[0]])


def midway(values: Array) -> Array:
    return (values[..., :-1] + values[..., 1:]) / 2


def _before(pieces: Array) -> Array:
    """At each point, the sum over the pieces before it."""
    return np.concatenate([np.zeros_like(pieces[..., :1]), np.cumsum(pieces, axis=-1)], axis=-1)


def _beyond(pieces: Array) -> Array:
    before = _before(pieces)
    return before[..., -1:] - before
