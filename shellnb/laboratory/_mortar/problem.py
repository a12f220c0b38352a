"""Strength tests on mortars that differ only in their water."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array

WATER_RATIO = (0.1, 2.0, "")
STRENGTH = (1e4, 1e9, "Pa")
FLOW = (0.05, 1.0, "m")


@dataclass(frozen=True, kw_only=True)
class MortarSeries:
    """Mortars of one binder and one age, in any order. The numbers are kept as tuples.

    Attributes:
        water_ratios: Water over binder by mass, w/c, from 0.1 to 2. There must be at least three
            different ones, spread over 0.05 or more.
        strengths: Pa, one for each mortar; from 10 kPa to 1 GPa.
        flows: The spread of each fresh mortar on a flow table, m, from 0.05 to 1; or None.

    Examples:
        >>> series = MortarSeries(water_ratios=[0.4, 0.5, 0.6], strengths=[48e6, 36e6, 27e6],
        ...                       flows=[0.11, 0.15, 0.21])
        >>> float(series.water_ratio_for_flow(0.18).round(6))
        0.55
    """

    water_ratios: Sequence[float] | Array
    strengths: Sequence[float] | Array
    flows: Sequence[float] | Array | None = None

    def __post_init__(self) -> None:
        ratios = check.numbers("water_ratios", self.water_ratios, *WATER_RATIO)
        if ratios.ndim != 1 or len(set(ratios)) < 3 or np.ptp(ratios) < 0.05 - 1e-6:
            raise ValueError(
                "water_ratios must list at least three different values, spread over 0.05 or "
                f"more, got {self.water_ratios!r}"
            )
        columns = {
            "water_ratios": ratios,
            "strengths": check.numbers("strengths", self.strengths, *STRENGTH),
        }
        if self.flows is not None:
            columns["flows"] = check.numbers("flows", self.flows, *FLOW)
        for name, column in columns.items():
            if column.shape != ratios.shape:
                raise ValueError(
                    f"{name} must list {ratios.size} values, one for each water ratio, "
                    f"got {column.tolist()!r}"
                )
            object.__setattr__(self, name, tuple(column.tolist()))
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        return unit_slip("the greatest of strengths", max(self.strengths), "Pa", (2e5, 1e9), "kPa")

    def water_ratio_for_flow(self, flow: ArrayLike) -> Array:
        """The w/c that gives a flow in m, by straight lines between the tested mortars.

        Warns:
            ValidityWarning: Outside the tested flows, where the end line is continued.
        """
        from scipy.interpolate import make_interp_spline

        if self.flows is None:
            raise ValueError("flows must be given to find the water ratio for a flow, got None")
        flows, ratios = np.array(sorted(zip(self.flows, self.water_ratios, strict=True))).T
        if np.any(np.diff([flows, ratios]) <= 0):
            raise ValueError(
                f"flows must rise with the water ratio, got {self.flows} at {self.water_ratios}; "
                "average any repeated tests"
            )
        wanted = check.numbers("flow", flow, *FLOW)
        found = make_interp_spline(flows, ratios, k=1)(wanted)
        found = check.numbers("the water ratio for this flow", found, *WATER_RATIO)
        warn_if_untested("flow", wanted, flows, " m")
        return found[()]  # a float that keeps numpy's methods, which the example relies on


def warn_if_untested(name: str, values: Array, tested: ArrayLike, unit: str = "") -> None:
    low, high = np.min(tested), np.max(tested)
    outside = values[(values < low * (1 - 1e-9)) | (values > high * (1 + 1e-9))]
    if outside.size:
        warn(
            f"{name} is {outside[0]:.4g}{unit}, but the tests cover only {low:g} to {high:g}{unit}"
        )
