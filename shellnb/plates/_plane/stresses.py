"""A field of plane stress on a rectangle, however it was found."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.plates._peaks import peak

Field = Callable[[Array, Array], Array]
"""A function of the points x and y, whose shapes broadcast."""

_PEAKS = (
    Quantity("stress_x", "greatest stress along x", "MPa", "low"),
    Quantity("stress_y", "greatest stress along y", "MPa", "low"),
    Quantity("shear_stress", "greatest shear stress", "MPa", "low"),
)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PlaneStresses(Result):
    """Stresses in a rectangle. Points are measured from its centre, in m, and broadcast.

    Attributes:
        half_sides: a along x and b along y, m.
    """

    half_sides: tuple[float, float]
    _stresses: Field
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
        return PlaneStresses(half_sides=(a, b), _stresses=partial(_on_one_shape, stresses))

    def stress_x(self, x: ArrayLike, y: ArrayLike) -> Values:
        """σx, Pa, positive in tension."""
        return self._component(0, x, y)

    def stress_y(self, x: ArrayLike, y: ArrayLike) -> Values:
        """σy, Pa, positive in tension."""
        return self._component(1, x, y)

    def shear_stress(self, x: ArrayLike, y: ArrayLike) -> Values:
        """τ, Pa, positive along y on a face whose outward normal is along x."""
        return self._component(2, x, y)

    def _headlines(self) -> dict[Quantity, float]:
        places = np.linspace(-1, 1, 41)
        with np.errstate(all="ignore"):
            stresses = self._stresses(places[:, None], places)
        finite = np.where(np.isfinite(stresses), stresses, 0)
        return dict(zip(_PEAKS, map(peak, finite), strict=True))

    def _singular(self, xi: Array, eta: Array) -> NDArray[np.bool_]:
        """Where the true stresses are unbounded."""
        return np.zeros(np.broadcast_shapes(xi.shape, eta.shape), dtype=bool)

    def _component(self, index: int, x: ArrayLike, y: ArrayLike) -> Values:
        at = self._scaled(x, y)
        if self._singular(*at).any():
            warn(
                "the stresses are singular at a point that was asked for, so the value there "
                "only reflects the mesh or the number of terms"
            )
        return unwrapped(in_blocks(lambda xi, eta: self._stresses(xi, eta)[index], *at))

    def _scaled(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        a, b = self.half_sides
        xi = np.asarray(check.coordinates("x", x, -a, a, "m") / a)
        eta = np.asarray(check.coordinates("y", y, -b, b, "m") / b)
        check.broadcastable(x=xi, y=eta)
        return xi, eta


def _on_one_shape(stresses: Field, xi: Array, eta: Array) -> Array:
    """A reader's function need not broadcast."""
    xi, eta = np.broadcast_arrays(xi, eta)
    return np.array([np.broadcast_to(stress, xi.shape) for stress in stresses(xi, eta)])
