"""Values between the nodes of a net."""

from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb.cables._mesh import Mesh

if TYPE_CHECKING:
    from scipy.spatial import Delaunay


class Plan:
    """A net's nodes in plan, measured in cells."""

    def __init__(self, mesh: Mesh) -> None:
        self._cell = mesh.widths[::-1]
        self._points = mesh.nodes[:, :2] / self._cell
        self._centre = mesh.centre

    def interpolate(self, values: Array, x: Array, y: Array) -> Array:
        """Linearly, between nodal `values` that vanish on the contour."""
        if not (np.any(x) or np.any(y)):
            return np.full(np.shape(x), values[self._centre])
        from scipy.interpolate import LinearNDInterpolator

        between = LinearNDInterpolator(_triangles(self._points.tobytes()), values, fill_value=0.0)
        return np.asarray(between(x / self._cell[0], y / self._cell[1]))


@lru_cache(maxsize=8)
def _triangles(points: bytes) -> "Delaunay":
    """They take longer than solving the net, and the roofs of a study mostly share one plan."""
    from scipy.spatial import Delaunay

    return Delaunay(np.frombuffer(points).reshape(-1, 2))
