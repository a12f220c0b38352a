"""A field of plane stress on a rectangle, however it was found."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array

Field = Callable[[Array, Array], Array]
"""A function of the points x and y, which have one shape."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PlaneStresses:
    """Stresses in a rectangle. Points are measured from its centre, in m, and broadcast.

    Attributes:
        half_sides: a along x and b along y, m.
    """

    half_sides: tuple[float, float]
    _stresses: Field = field(repr=False)
    """σx, σy and τ along a new first axis, at ξ = x/a and η = y/b."""

    @staticmethod
    def from_function(half_sides: tuple[float, float], stresses: Field) -> "PlaneStresses":
        """Wrap a function of arrays ξ = x/a and η = y/b that returns σx, σy and τ in Pa.

        Examples:
            >>> bending = PlaneStresses.from_function((2.0, 0.5), lambda ξ, η: [η, 0 * η, 0 * η])
            >>> print(bending.stress_x(1.0, 0.25))
            0.5
        """
        if np.shape(half_sides) != (2,):
            raise ValueError(f"half_sides must be the two numbers a and b, got {half_sides!r}")
        if not callable(stresses):
            raise ValueError(f"stresses must be a function of ξ and η, got {stresses!r}")
        a, b = (check.positive("half_sides", side, "m") for side in half_sides)
        return PlaneStresses(half_sides=(a, b), _stresses=stresses)

    def stress_x(self, x: ArrayLike, y: ArrayLike) -> Array:
        """σx, Pa, positive in tension."""
        return self._component(0, x, y)

    def stress_y(self, x: ArrayLike, y: ArrayLike) -> Array:
        """σy, Pa, positive in tension."""
        return self._component(1, x, y)

    def shear_stress(self, x: ArrayLike, y: ArrayLike) -> Array:
        """τ, Pa, positive along y on a face whose outward normal is along x."""
        return self._component(2, x, y)

    def _component(self, index: int, x: ArrayLike, y: ArrayLike) -> Array:
        component: Array = self._stresses(*self._scaled(x, y))[index]
        return component

    def _scaled(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        a, b = self.half_sides
        xi = check.coordinates("x", x, -a, a, "m") / a
        eta = check.coordinates("y", y, -b, b, "m") / b
        try:
            xi, eta = np.broadcast_arrays(xi, eta)
        except ValueError:
            shapes = f"{xi.shape} and {eta.shape}"
            raise ValueError(f"x and y must have shapes that broadcast, got {shapes}") from None
        return xi, eta
