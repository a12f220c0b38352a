"""The stresses on a web panel, and the answer that its methods share."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, in_blocks, unwrapped
from shellnb._results import Quantity, Result
from shellnb.stability._girder.problem import PlateGirder, euler_stress

_COEFFICIENT = Quantity("coefficient", "buckling coefficient", "", "high")
_NORMAL = Quantity("normal_stress", "critical compression at the upper flange", "MPa", "high")
_SHEAR = Quantity("shear_stress", "critical shear stress", "MPa", "high")
_EDGE_RATIOS = {"bending": -1.0, "compression": 1.0}
_LARGEST_ELASTIC_STRAIN = 0.005


class Loading(NamedTuple):
    """As multiples of the critical stress; compression is positive."""

    upper: float
    lower: float
    shear: float

    @classmethod
    def of(cls, load: str, stress_ratio: float | None, shear_ratio: float) -> "Loading":
        check.one_of("load", load, (*_EDGE_RATIOS, "shear"))
        shear = check.finite("shear_ratio", shear_ratio)
        if load == "shear":
            if stress_ratio is not None or shear:
                raise ValueError(
                    "load='shear' is pure shear, and takes no stress_ratio or shear_ratio; to "
                    "combine stresses use load='bending' or 'compression'"
                )
            return cls(0.0, 0.0, 1.0)
        if stress_ratio is None:
            return cls(1.0, _EDGE_RATIOS[load], shear)
        return cls(1.0, check.between("stress_ratio", stress_ratio, -10, 1), shear)


@dataclass(frozen=True, repr=False)
class WebBuckling(Result):
    """The stress at which a perfectly flat web begins to buckle, with its mode.

    Attributes:
        girder: The problem.
        coefficient: The buckling coefficient K.
        stress: The compressive stress at the upper flange, or in pure shear the shear stress, Pa.
    """

    girder: PlateGirder
    coefficient: float
    stress: float
    _series: Array | None = field(repr=False, compare=False)
    _loading: Loading = field(default=Loading(1.0, -1.0, 0.0), repr=False, compare=False)
    _flanges: str = field(default="hinged", repr=False, compare=False)

    @property
    def shear_stress(self) -> float:
        """The size of the shear stress at buckling, Pa."""
        return abs(self._loading.shear) * self.stress

    def shape(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Deflection, scaled to a peak of about 1, at `x` metres from a stiffener and `y` metres
        above the lower flange. Bending compresses the upper flange."""
        if (series := self._series) is None:
            raise ValueError("the handbook's formulas give no shape; use web_buckling")
        length, depth = self.girder.panel_length, self.girder.depth
        along, up = (
            check.coordinates("x", x, 0, length, "m"),
            check.coordinates("y", y, 0, depth, "m"),
        )
        check.broadcastable(x=along, y=up)

        def deflection(s: Array, t: Array) -> Array:
            across = legendre.legval(t, series.T)
            return np.asarray(np.einsum("...i,i...->...", _legendre(s, len(series)), across))

        return unwrapped(in_blocks(deflection, 2 * along / length - 1, 2 * up / depth - 1))

    def _headlines(self) -> dict[Quantity, float]:
        stresses = {_NORMAL: self._loading.upper * self.stress, _SHEAR: self.shear_stress}
        return {_COEFFICIENT: self.coefficient} | {q: s for q, s in stresses.items() if s}


def buckled(
    girder: PlateGirder, coefficient: float, series: Array | None, loading: Loading, flanges: str
) -> WebBuckling:
    """The result, with a warning if the web cannot stay elastic up to it."""
    stress = coefficient * euler_stress(girder)
    peak = stress * math.hypot(max(loading.upper, -loading.lower), math.sqrt(3) * loading.shear)
    limit = girder.yield_stress
    if peak > (limit or _LARGEST_ELASTIC_STRAIN * girder.youngs_modulus):
        beyond = f"the yield stress of {limit / 1e6:.4g} MPa" if limit else "a strain of 0.5%"
        warn(
            f"yield comes first: the von Mises stress at buckling is {peak / 1e6:.4g} MPa, beyond "
            f"{beyond}, so the elastic result cannot be reached"
        )
    return WebBuckling(girder, coefficient, stress, series, loading, flanges)


def _legendre(points: Array, size: int) -> Array:
    return np.asarray(legendre.legvander(points, size - 1).reshape(*np.shape(points), size))
