"""Two empirical laws of strength against water ratio, fitted by least squares."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, method
from shellnb.laboratory._mortar.curves import StrengthCurve
from shellnb.laboratory._mortar.problem import STRENGTH, WATER_RATIO, MortarSeries, warn_if_untested

FACTOR = Quantity("factor", "the law's A", "MPa")
CONSTANT = Quantity("constant", "the law's B", "")
_POOR_FIT = 0.1


@dataclass(frozen=True, kw_only=True, repr=False)
class StrengthLaw(StrengthCurve, ABC):
    """A fitted law. Get it from :func:`abrams_law` or :func:`bolomey_law`.

    It gives mean strengths of the tested mortars, and no design values.

    Attributes:
        series: The tests.
        factor: The law's A, Pa.
        constant: The law's B, a pure number.
    """

    series: MortarSeries
    factor: float
    constant: float

    def strength(self, water_ratio: ArrayLike) -> Values:
        """The strength at a w/c, Pa. Outside the tested w/c it gives a ValidityWarning."""
        ratio = check.numbers("water_ratio", water_ratio, *WATER_RATIO)
        found = check.numbers(
            "the law's strength at this water_ratio", self._strength(ratio), *STRENGTH
        )
        warn_if_untested("water_ratio", ratio, self.series.water_ratios)
        return unwrapped(found)

    def water_ratio_for_strength(self, strength: ArrayLike) -> Values:
        """The w/c for a strength in Pa. Outside the tested w/c it gives a ValidityWarning."""
        found = self._water_ratio(check.numbers("strength", strength, *STRENGTH))
        found = check.numbers("the water ratio for this strength", found, *WATER_RATIO)
        warn_if_untested("the water ratio for this strength", found, self.series.water_ratios)
        return unwrapped(found)

    def _headlines(self) -> dict[Quantity, float]:
        return super()._headlines() | {FACTOR: self.factor, CONSTANT: self.constant}

    @abstractmethod
    def _strength(self, ratio: Array) -> Array: ...

    @abstractmethod
    def _water_ratio(self, strength: Array) -> Array: ...


class _Abrams(StrengthLaw):
    def _strength(self, ratio: Array) -> Array:
        return self.factor / self.constant**ratio

    def _water_ratio(self, strength: Array) -> Array:
        return np.asarray(np.log(self.factor / strength) / np.log(self.constant))

    def _foretell(self, ratios: Array, strengths: Array, ratio: float) -> float:
        return float(np.exp(np.polyval(np.polyfit(ratios, np.log(strengths), 1), ratio)))


class _Bolomey(StrengthLaw):
    def _strength(self, ratio: Array) -> Array:
        return self.factor * (1 / ratio - self.constant)

    def _water_ratio(self, strength: Array) -> Array:
        return 1 / (strength / self.factor + self.constant)

    def _foretell(self, ratios: Array, strengths: Array, ratio: float) -> float:
        return float(np.polyval(np.polyfit(1 / ratios, strengths, 1), 1 / ratio))


@method
def abrams_law(series: MortarSeries) -> StrengthLaw:
    r"""Fit Abrams' law (cited second-hand) by least squares in ln R.

    .. math:: R = \frac{A}{B^{w/c}}

    It holds between the tested water ratios, for mortars that can be fully compacted.

    Warns:
        ValidityWarning: If it misses a test by more than 10%.

    Examples:
        >>> series = MortarSeries(water_ratios=[0.25, 0.5, 0.75], strengths=[60e6, 30e6, 15e6])
        >>> law = abrams_law(series)
        >>> round(law.factor / 1e6), round(law.constant)
        (120, 16)
    """
    check.instance("series", series, MortarSeries)
    slope, intercept = _rising_line(-np.array(series.water_ratios), np.log(series.strengths))
    law = _Abrams(series=series, factor=float(np.exp(intercept)), constant=float(np.exp(slope)))
    return _judged(law)


@method
def bolomey_law(series: MortarSeries) -> StrengthLaw:
    r"""Fit Bolomey's law (cited second-hand) by least squares in R.

    .. math:: R = A\left(\frac{c}{w} - B\right)

    It holds between the tested water ratios, for mortars that can be fully compacted.

    Warns:
        ValidityWarning: If it misses a test by more than 10%.

    Examples:
        >>> series = MortarSeries(water_ratios=[0.25, 0.4, 0.5], strengths=[70e6, 40e6, 30e6])
        >>> law = bolomey_law(series)
        >>> round(law.factor / 1e6), round(law.constant, 6)
        (20, 0.5)
    """
    check.instance("series", series, MortarSeries)
    slope, intercept = _rising_line(1 / np.array(series.water_ratios), np.array(series.strengths))
    return _judged(_Bolomey(series=series, factor=slope, constant=-intercept / slope))


def _judged(law: StrengthLaw) -> StrengthLaw:
    worst = int(abs(law.residuals).argmax())
    if (miss := abs(law.residuals[worst])) > _POOR_FIT:
        warn(
            f"the law misses the test at w/c = {law.series.water_ratios[worst]:g} by {miss:.0%}; "
            "check that test, and that all are of one binder and one age"
        )
    return law


def _rising_line(dryness: Array, strength: Array) -> tuple[float, float]:
    slope, intercept = np.polyfit(dryness, strength, 1)
    # Equal strengths give a slope of rounding noise, of either sign.
    if slope * np.ptp(dryness) < 1e-9 * strength.max():
        raise ValueError(
            "strengths must fall as the water ratio rises, but their trend is level or upward; "
            "check their order, and leave out mortars too dry to compact"
        )
    return float(slope), float(intercept)
