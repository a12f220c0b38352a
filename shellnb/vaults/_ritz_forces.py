"""One state of the shear-increment method, evaluated anywhere on the vault."""

import math
from typing import TYPE_CHECKING, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array
from shellnb.vaults._across import polynomials_at, polynomials_at_fibres
from shellnb.vaults._forces import DeformedVault, VaultForces, on_shell
from shellnb.vaults._problem import Vault
from shellnb.vaults._statics import SpanShape, Statics


class RitzForces(VaultForces):
    """Forces from Laul's method or from beam theory; see :class:`VaultForces`.

    Attributes:
        parameters: The value of each parameter, named as in :class:`RitzSystem`.
        energy: Complementary energy of the whole vault, J.
    """

    def __init__(
        self, vault: Vault, statics: Statics, shape: SpanShape, vector: Array, energy: float
    ) -> None:
        super().__init__(vault)
        self.parameters: dict[str, float] = dict(zip(statics.names, vector.tolist(), strict=False))
        self.energy = energy
        self._statics, self._shape, self._vector = statics, shape, vector

    if not TYPE_CHECKING:  # a type checker should still see a missing name as missing

        def __getattr__(self, name: str) -> NoReturn:
            hint = "; the method does not find it, so use finite_strips"
            known = name[0] != "_" and hasattr(DeformedVault, name)
            raise AttributeError(f"RitzForces has no attribute {name!r}{hint * known}")

    def _arc(self, field: str, angle: Array, x: Array, side: ArrayLike) -> Array:
        statics, top = self._statics, self.vault.top_angle
        table = statics.force if field == "T" else statics.moment if field == "M" else statics.zeta
        values = self._interpolate(table, (angle - top) / (self.vault.edge_angle - top))
        if top:
            struts = self._interpolate(statics.strut_moment, angle / top) if field == "M" else 0.0
            values = np.where(on_shell(self.vault, angle), values, struts)
        return values * self._along(field, x)

    def _beam(self, field: str, fraction: Array, x: Array, side: int) -> Array:
        if field == "T":
            top, bottom = self._statics.beam_force @ self._vector
            values = top + (bottom - top) * fraction
        else:
            top, bulge = self._statics.beam_zeta @ self._vector
            values = (top + 4 * bulge * fraction) * (1 - fraction)
        return np.asarray(values * self._along(field, x))

    def _line(self, name: str, x: Array, side: int) -> Array:
        vault = self.vault
        present = {"upper": vault.skylight and vault.skylight.stringer, "lower": vault.edge}
        midspan = getattr(self._statics, name) @ self._vector if present.get(name, True) else 0.0
        return np.asarray(midspan * self._along("M" if name == "wall" else "T", x))

    def _mean_wall_reaction(self) -> float:
        mean = 2 / math.pi if self._shape.name == "sine" else 1.0
        return float(self._statics.wall @ self._vector) * mean

    def _in_fibres(self, angles: Array, x: Array, side: int) -> Array:
        series = self._series(self._statics.force) * self._along("T", x)
        return polynomials_at_fibres(series.size) @ series

    def _series(self, table: Array) -> Array:
        return np.asarray(self._statics.grid.to_series.dot(table.dot(self._vector)))

    def _interpolate(self, table: Array, fraction: Array) -> Array:
        values: Array = polynomials_at(fraction, len(table)).dot(self._series(table))
        return values

    def _along(self, field: str, x: Array) -> Array:
        """The factor that carries a midspan value (for S, the midspan ζ) to x."""
        span = self.vault.span
        if self._shape.name == "sine":
            phase = math.pi * x / span
            return -span / math.pi * np.cos(phase) if field == "S" else np.sin(phase)
        if field == "S":
            return x - span / 2
        return 4 * x * (span - x) / span**2 if field == "T" else np.ones_like(x)
