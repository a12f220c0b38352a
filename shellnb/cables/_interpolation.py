"""Values between the nodes of a net."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.cables._mesh import Mesh

if TYPE_CHECKING:
    from scipy.spatial import Delaunay


class Plan:
    """A net's nodes in plan, triangulated once, when a value is first asked for."""

    def __init__(self, mesh: Mesh) -> None:
        self._cell = mesh.widths[::-1]
        self._points = mesh.nodes[:, :2] / self._cell

    @cached_property
    def _triangles(self) -> "Delaunay":
        from scipy.spatial import Delaunay

        return Delaunay(self._points)

    def interpolate(self, values: Array, x: Array, y: Array) -> Array:
        """Linearly, between nodal `values` that vanish on the contour."""
        from scipy.interpolate import LinearNDInterpolator

        between = LinearNDInterpolator(self._triangles, values, fill_value=0.0)
        return np.asarray(between(x / self._cell[0], y / self._cell[1]))
