"""What a fitted law and the bare tests share, so that each can be set beside the other."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.laboratory._mortar.problem import WATER_RATIO, MortarSeries

DRIEST = Quantity("driest", "strength of the driest mortar", "MPa", "high")
MIDDLE = Quantity("middle", "strength of the middle mortar", "MPa", "high")
WETTEST = Quantity("wettest", "strength of the wettest mortar", "MPa", "high")
LEFT_OUT = Quantity("left_out", "worst miss of a mortar left out", "%", absolute=True)


class StrengthCurve(Result):
    series: MortarSeries

    @property
    def residuals(self) -> Array:
        """The curve's over the measured strength, less one, for each mortar."""
        fitted = self._strength(np.array(self.series.water_ratios))
        return np.asarray(fitted / np.array(self.series.strengths) - 1)

    @property
    def left_out_error(self) -> float:
        """The worst relative miss of a water ratio's mean strength, foretold from the others.

        The driest and wettest mortars are never left out, since that would be extrapolation.
        """
        ratios, strengths = np.array([self.series.water_ratios, self.series.strengths])
        misses = []
        for ratio in np.unique(ratios)[1:-1]:
            kept = ratios != ratio
            foretold = self._foretell(ratios[kept], strengths[kept], ratio)
            misses.append(abs(foretold / strengths[~kept].mean() - 1))
        return float(max(misses))

    def _headlines(self) -> dict[Quantity, float]:
        tested = np.unique(self.series.water_ratios)
        driest, middle, wettest = self._strength(tested[[0, tested.size // 2, -1]])
        return {DRIEST: driest, MIDDLE: middle, WETTEST: wettest, LEFT_OUT: self.left_out_error}

    def _strength(self, ratio: Array) -> Array:
        raise NotImplementedError

    def _foretell(self, ratios: Array, strengths: Array, ratio: float) -> float:
        """The strength at `ratio`, by the same kind of curve through other tests."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True, repr=False)
class MeasuredStrengths(StrengthCurve):
    """The tests, joined by straight lines. Get it from :func:`measured_strengths`."""

    series: MortarSeries

    def strength(self, water_ratio: ArrayLike) -> Values:
        """The strength at a w/c within those tested, Pa."""
        tested = self.series.water_ratios
        ratios = check.coordinates(
            "water_ratio", water_ratio, min(tested), max(tested), WATER_RATIO[2]
        )
        return unwrapped(self._strength(ratios))

    def _strength(self, ratio: Array) -> Array:
        return _joined(np.array(self.series.water_ratios), np.array(self.series.strengths), ratio)

    def _foretell(self, ratios: Array, strengths: Array, ratio: float) -> float:
        return float(_joined(ratios, strengths, ratio))


@method
def measured_strengths(series: MortarSeries) -> MeasuredStrengths:
    """Join the mean strength at each tested water ratio by straight lines, assuming no law.

    An empirical law has no other referee. It earns its place if its `left_out_error` is no worse
    than that of these lines.

    Examples:
        >>> series = MortarSeries(water_ratios=[0.25, 0.5, 0.75], strengths=[60e6, 30e6, 15e6])
        >>> tests = measured_strengths(series)
        >>> float(tests.strength(0.375)), tests.left_out_error
        (45000000.0, 0.25)
    """
    check.instance("series", series, MortarSeries)
    return MeasuredStrengths(series=series)


def _joined(ratios: Array, strengths: Array, wanted: Array | float) -> Array:
    tested, group = np.unique(ratios, return_inverse=True)
    return np.asarray(np.interp(wanted, tested, np.bincount(group, strengths) / np.bincount(group)))
