"""The finite-strip solution, summed at any point of the vault."""

import numpy as np
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array, Values
from shellnb._numerics.strip_shapes import NODE_FREEDOMS
from shellnb.vaults._across import polynomials_at_fibres
from shellnb.vaults._forces import DeformedVault, on_shell
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas
from shellnb.vaults._span_series import anchor_reach, missing_from_one, span_factors
from shellnb.vaults._strip_assembly import anchor_spread
from shellnb.vaults._strip_series import StripSeries


class StripForces(DeformedVault):
    """Forces and displacements from :func:`finite_strips`; see :class:`DeformedVault`."""

    def __init__(self, vault: Vault, series: list[StripSeries]) -> None:
        super().__init__(vault)
        self._series = series
        self._anchors = next((each for each in series if each.case == "anchors"), None)
        self._on_wall = vault.edge_load if vault.on_walls else 0.0

    def longitudinal_moment(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """The moment that bends the wall along the span, N·m/m, positive sagging."""
        return self._on_arc("Mx", angle, x)

    def _arc(self, field: str, angle: Array, x: Array, side: ArrayLike) -> Array:
        top = self.vault.top_angle
        fraction = np.maximum(angle - top, -1e-3 * top) / (self.vault.edge_angle - top)
        values = self._sum("shell", field, fraction, x, side)
        if top:
            struts = self._sum("struts", field, np.minimum(angle / top, 1), x, side)
            values = np.where(on_shell(self.vault, angle), values, struts)
        return values

    def _in_fibres(self, angles: Array, x: Array, side: int) -> Array:
        cases = [_sign(each, side) * each.force_series("shell", "T", x) for each in self._series]
        return np.asarray(sum(polynomials_at_fibres(series.size) @ series for series in cases))

    def _beam(self, field: str, fraction: Array, x: Array, side: int) -> Array:
        values = self._sum("beam", field, fraction, x, side)
        tendon, beam = self.vault.prestress, edge_beam(self.vault)
        if field == "T" and tendon and beam and self._anchors:
            missing = missing_from_one(self._anchors.waves, x)
            return values - anchor_spread(tendon, beam, fraction) * missing
        return values

    def _line(self, name: str, x: Array, side: int) -> Array:
        vault, end = self.vault, int(name == "lower")
        stiffness = vault.youngs_modulus * stringer_areas(vault)[end]
        total = np.full_like(x, self._on_wall * (name == "wall"))
        for series in self._series:
            strain = -series.waves * series.displacements["shell"][:, -NODE_FREEDOMS * end]
            amplitudes = series.reactions if name == "wall" else stiffness * strain
            total = total + _sign(series, side) * (span_factors(name, series.waves, x) @ amplitudes)
        if name == "lower" and vault.prestress and self._anchors:
            total = total - vault.prestress.force * missing_from_one(self._anchors.waves, x)
        return total

    def _mean_wall_reaction(self) -> float:
        even = (series for series in self._series if series.case != "skew")
        total = sum(float(np.sum(2 * series.reactions / series.waves)) for series in even)
        return self._on_wall + total / self.vault.span

    def _anchor_reach(self) -> float:
        return anchor_reach(self.vault, self._anchors.waves) if self._anchors else 0.0

    def _midspan_sags(self) -> Array:
        if len(self._series) == 1:
            return self._series[0].sags
        angles, sides = self.vault.edge_angle / 10 * np.arange(11), np.array([[1.0], [-1.0]])
        return self._arc("down", angles, np.array(self.vault.span / 2), sides).ravel()

    def _sum(self, member: str, field: str, fraction: Array, x: Array, side: ArrayLike) -> Array:
        even, *others = self._series
        total = even.field(member, field, fraction, x)
        for series in others:
            total = total + _sign(series, side) * series.field(member, field, fraction, x)
        return total


def _sign(series: StripSeries, side: ArrayLike) -> Array:
    return np.asarray(side if series.case == "skew" else 1.0)
