"""The finite-strip solution, summed at any point of the vault."""

import numpy as np
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array, Values
from shellnb.vaults._forces import DeformedVault, on_shell
from shellnb.vaults._problem import Vault, stringer_areas
from shellnb.vaults._span_series import span_factors
from shellnb.vaults._strip_element import (
    AXIAL,
    AXIAL_BENDING,
    HOOP,
    HOOP_BENDING,
    NODE_FREEDOMS,
    SHEAR,
    Strip,
    shape_table,
)

# Sanders' moments are positive with the outer face in tension, and ours with the inner.
_FORCES = {
    "T": (AXIAL, 1),
    "hoop": (HOOP, 1),
    "S": (SHEAR, 1),
    "zeta": (SHEAR, 1),
    "Mx": (AXIAL_BENDING, -1),
    "M": (HOOP_BENDING, -1),
}


class StripForces(DeformedVault):
    """Forces and displacements from :func:`finite_strips`; see :class:`DeformedVault`."""

    def __init__(
        self,
        vault: Vault,
        strips: dict[str, Strip],
        waves: Array,
        displacements: dict[str, Array],
        reactions: Array,
    ) -> None:
        super().__init__(vault)
        self._strips, self._waves, self._displacements = strips, waves, displacements
        # The edge load goes almost straight into a wall. It is added back in closed form, since
        # its own series converges slowly.
        self._direct = vault.edge_load if vault.on_walls else 0.0
        self._reactions = reactions - 4 * self._direct / (vault.span * waves)

    def longitudinal_moment(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """The moment that bends the wall along the span, N·m/m, positive sagging."""
        return self._on_arc("Mx", angle, x)

    def _arc(self, field: str, angle: Array, x: Array) -> Array:
        top = self.vault.top_angle
        values = self._sum("shell", field, (angle - top) / (self.vault.edge_angle - top), x)
        if top:
            struts = self._sum("struts", field, angle / top, x)
            values = np.where(on_shell(self.vault, angle), values, struts)
        return values

    def _beam(self, field: str, fraction: Array, x: Array) -> Array:
        return self._sum("beam", field, fraction, x)

    def _line(self, name: str, x: Array) -> Array:
        if name == "wall":
            return np.asarray(self._direct + span_factors(name, self._waves, x) @ self._reactions)
        end = int(name == "lower")
        stiffness = self.vault.youngs_modulus * stringer_areas(self.vault)[end]
        strain = -self._waves * self._displacements["shell"][:, -NODE_FREEDOMS * end]
        return span_factors(name, self._waves, x) @ (stiffness * strain)

    def _mean_wall_reaction(self) -> float:
        return self._direct + float(np.sum(2 * self._reactions / (self.vault.span * self._waves)))

    def _sum(self, member: str, field: str, fraction: Array, x: Array) -> Array:
        strip, solution = self._strips[member], self._displacements[member].T
        points = np.ravel(fraction)
        shapes = strip.shapes(shape_table(strip.degree, points))
        if field == "down":
            amplitudes = strip.downward(shapes, points) @ solution
        elif field == "inward":
            amplitudes = -shapes[4] @ solution
        else:
            row, sign = _FORCES[field]
            by_power = np.tensordot(sign * strip.elasticity[row], strip.strains(shapes), (0, 1))
            constant, linear, square = by_power @ solution
            amplitudes = constant + self._waves * (linear + self._waves * square)
        amplitudes = amplitudes.reshape(*np.shape(fraction), self._waves.size)
        return np.asarray(
            np.einsum("...m,...m->...", amplitudes, span_factors(field, self._waves, x))
        )
