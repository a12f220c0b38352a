"""What both methods answer with for a box girder."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, Result
from shellnb.members._box_girder.problem import BoxGirder, load_laws, warping_area

Curve = Callable[[Array, int], Array]
"""A quantity along the span, called with the positions and the order of the derivative."""

SMALL_ROTATION = 0.05
STRESS = Quantity("corner_stress", "greatest corner stress", "MPa", "low")
SPAN_STRESS = Quantity("span_stress", "greatest corner stress clear of a clamp", "MPa", "low")
CLAMP_STRESS = Quantity("clamp_stress", "nominal stress at a clamp, by its bimoment", "MPa", "low")
MOMENT = Quantity("corner_moment", "greatest corner moment", "kN·m/m", "low")
TWIST = Quantity("twist", "greatest twist", "mrad", "low")
DISTORTION = Quantity("distortion", "greatest distortion", "mrad", "low")
DEFLECTION = Quantity("deflection", "greatest deflection", "mm", "low")


@dataclass(frozen=True, eq=False, repr=False)
class BoxResponse(Result):
    """Forces and displacements of a box girder at distances x, in m, from its first end.

    The corner meant is the top of the right web, which a positive load pushes down. Stress and
    moment change sign from each corner to the next. The printed peaks of stress and moment leave
    out half of the shorter side beside a clamp, where elastic plates have a singular stress.
    """

    girder: BoxGirder
    _curves: Mapping[str, Curve] = field(repr=False)

    def corner_stress(self, x: ArrayLike, derivative: int = 0) -> Values:
        """The longitudinal stress σ in Pa, or one of its first three derivatives along x."""
        return self._at("stress", x, check.count("derivative", derivative, 0, 3))

    def bimoment(self, x: ArrayLike) -> Values:
        """The resultant ∫σyz dA of the longitudinal stresses, N·m²; y and z are from the axis."""
        return self._at("bimoment", x)

    def corner_moment(self, x: ArrayLike) -> Values:
        """The transverse moment, N·m/m; positive with the inside of the box in tension."""
        return self._at("moment", x)

    def twist(self, x: ArrayLike) -> Values:
        """Θ, the mean rotation of the chords of a flange and a web, rad."""
        return self._at("twist", x)

    def distortion(self, x: ArrayLike) -> Values:
        """γ, the rotation of a flange's chord less that of a web's, rad."""
        return self._at("distortion", x)

    def deflection(self, x: ArrayLike) -> Values:
        """The downward displacement of the corner, ΘB/2 + γB/4, m."""
        return self.girder.width / 2 * (self.twist(x) + self.distortion(x) / 2)

    def _at(self, name: str, x: ArrayLike, derivative: int = 0) -> Values:
        points = check.coordinates("x", x, 0, self.girder.span, "m")
        return unwrapped(self._curves[name](points, derivative))

    def _headlines(self) -> Mapping[Quantity, float]:
        box, x = self.girder, stations(self.girder, 401)
        clear = clear_of_clamps(box, x)
        found = {SPAN_STRESS if clamps(box) else STRESS: _peak(self.corner_stress(clear))}
        if clamps(box):
            modulus = box.width * box.height * warping_area(box) / 6
            found[CLAMP_STRESS] = _peak(self.bimoment(clamps(box))) / modulus
        return found | {
            MOMENT: _peak(self.corner_moment(clear)),
            TWIST: _peak(self.twist(x)),
            DISTORTION: _peak(self.distortion(x)),
            DEFLECTION: _peak(self.deflection(x)),
        }


def clamps(girder: BoxGirder) -> list[float]:
    return [x for x, end in zip((0.0, girder.span), girder.ends, strict=True) if end == "clamped"]


def stations(girder: BoxGirder, count: int) -> Array:
    """`count` at equal steps, and about a tenth as many on each load, so that none is missed."""
    stretches = (law.domain for law in load_laws(girder))
    on_loads = [np.linspace(start, end, count // 20 * 2 + 1) for start, end in stretches]
    return np.unique(np.concatenate([np.linspace(0, girder.span, count), *on_loads]))


def clear_of_clamps(girder: BoxGirder, x: Array) -> Array:
    margin = min(girder.width, girder.height, girder.span) / 2
    first, last = (margin * (end == "clamped") for end in girder.ends)
    return np.unique(np.clip(x, first, girder.span - last))


def warn_if_turned(response: BoxResponse) -> None:
    if response.girder.youngs_modulus == 1:  # a dimensionless girder
        return
    x = stations(response.girder, 41)
    if (turn := max(_peak(response.twist(x)), _peak(response.distortion(x)))) > SMALL_ROTATION:
        warn(
            f"the section twists or distorts by {turn:.3g} rad, and a linear theory holds only to "
            f"about {SMALL_ROTATION:g} rad"
        )


def _peak(values: Values) -> float:
    return float(np.abs(values).max())
