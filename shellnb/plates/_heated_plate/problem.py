"""A free plate heated at its rim, and its temperature and stresses."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Values, in_blocks, unwrapped
from shellnb._results import Quantity
from shellnb.plates._peaks import peak
from shellnb.plates._plane.stresses import Field, PlaneStresses

RIM_X = Quantity("rim_stress_x", "greatest stress in the edges along x", "MPa", "low")
RIM_Y = Quantity("rim_stress_y", "greatest stress in the edges along y", "MPa", "low")
INSIDE = Quantity("inner_stress", "greatest stress of the other sign, inside", "MPa", "low")
SHEAR = Quantity("shear_stress", "greatest shear stress", "MPa", "low")
CENTRE = Quantity("centre_temperature", "temperature rise at the centre", "K", absolute=True)


@dataclass(frozen=True, kw_only=True)
class HeatedPlate:
    """A free rectangular plate, whose rim is held warm while both faces lose heat.

    The state is steady and elastic, and the plate stays flat: nothing checks yield or buckling.
    The longer side may be from 0.001 to 500 times the length 1/ω over which the heat dies away.

    Attributes:
        length: 2a, along x, m.
        width: 2b, along y, m; from a tenth of the length to ten lengths.
        thickness: δ, m; at most a fifth of the shorter side.
        conductivity: λ, W/(m·K).
        heat_transfer: The coefficient κ of each face, W/(m²·K).
        temperature_rise: t₀, of the rim above the surroundings, K; negative for a cold rim.
        youngs_modulus: E, Pa.
        expansion: The coefficient ψ, 1/K; at most 0.001.
        poisson: Poisson's ratio. No stress depends on it.

    Warns:
        ValidityWarning: If the Biot number κδ/2λ exceeds 0.1, so that the temperature varies
            through the thickness; and if a value looks as if it were not in SI.

    Examples:
        >>> plate = HeatedPlate(length=1.6, width=1.2, thickness=0.003, conductivity=50.0,
        ...                     heat_transfer=7.5, temperature_rise=100.0,
        ...                     youngs_modulus=200e9, expansion=12e-6)
        >>> round(plate.cooling), round(plate.restrained_stress / 1e6)
        (100, 240)
    """

    length: float
    width: float
    thickness: float
    conductivity: float
    heat_transfer: float
    temperature_rise: float
    youngs_modulus: float
    expansion: float
    poisson: float = 0.3

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        length = check.between("length", self.length, 1e-6, 1e6, "m")
        width = check.between("width", self.width, length / 10, 10 * length, "m")
        shorter = min(length, width)
        check.between("thickness", self.thickness, 1e-7 * shorter, shorter / 5, "m")
        check.between("conductivity", self.conductivity, 1e-4, 1e5, "W/(m·K)")
        check.positive("heat_transfer", self.heat_transfer, "W/(m²·K)")
        check.finite("temperature_rise", self.temperature_rise, "K")
        check.positive("youngs_modulus", self.youngs_modulus, "Pa")
        check.positive("expansion", self.expansion, "1/K")
        check.between("expansion", self.expansion, 0, 1e-3, "1/K")
        check.poisson_ratio("poisson", self.poisson)
        check.between(
            "the longer side times ω = √(2 heat_transfer/(thickness conductivity))",
            max(length, width) * math.sqrt(self.cooling), 1e-3, 500,
        )  # fmt: skip
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from unit_slip("length", self.length, "m", (0, 200), "mm")
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        if (biot := self.heat_transfer * self.thickness / (2 * self.conductivity)) > 0.1:
            yield (
                f"the Biot number is {biot:.2g}; above 0.1 the temperature is not uniform "
                "through the thickness"
            )

    @property
    def cooling(self) -> float:
        """ω² = 2κ/(δλ), 1/m²."""
        return 2 * self.heat_transfer / (self.thickness * self.conductivity)

    @property
    def restrained_stress(self) -> float:
        """ψEt₀, the compression of a fibre of the rim that cannot lengthen at all, Pa."""
        return self.expansion * self.youngs_modulus * self.temperature_rise


def warn_of_strain(plate: HeatedPlate) -> None:
    if (strain := abs(plate.expansion * plate.temperature_rise)) > 0.02:
        warn(
            f"the rim's free thermal strain is {strain:.1%}, but the theory is for small strains, "
            "which we take to end at 2%; check that expansion is in 1/K"
        )


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ThermalStresses(PlaneStresses):
    """The temperature and stresses of a :class:`HeatedPlate`, at points measured from its centre.

    Attributes:
        plate: The problem.
        coefficients: Kulbach's c₁, c₂ and c₃, from his method with at most three terms. Other
            solutions have none.
    """

    plate: HeatedPlate
    coefficients: tuple[float, ...] = ()
    _temperature: Field

    def temperature(self, x: ArrayLike, y: ArrayLike) -> Values:
        """The rise above the surroundings, K."""
        share = in_blocks(self._temperature, *self._scaled(x, y), block=512)
        return unwrapped(self.plate.temperature_rise * share)

    def _headlines(self) -> dict[Quantity, float]:
        places = np.sin(np.linspace(0, np.pi / 2, 41))
        along_x, along_y, shear = self._stresses(places[:, None], places)
        sign = math.copysign(1, self.plate.temperature_rise)
        return {
            RIM_X: peak(along_x[:, -1]),
            RIM_Y: peak(along_y[-1]),
            INSIDE: peak(sign * np.maximum(sign * np.array([along_x, along_y]), 0)),
            SHEAR: abs(peak(shear)),
            CENTRE: float(self.temperature(0.0, 0.0)),
        }
