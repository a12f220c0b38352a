"""The questions that every vault solution answers."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, plain
from shellnb._numerics.chebyshev import grid
from shellnb._results import Quantity, Result
from shellnb.vaults import _headlines as headline
from shellnb.vaults._problem import EdgeBeam, Vault, edge_beam


@dataclass(frozen=True)
class SectionResultants:
    """What the longitudinal forces of a whole cross-section add up to.

    Attributes:
        axial_force: N; zero without prestress.
        moment: Sagging moment about the level of the shell's edge, N·m.
        tension: Sum of the tensile forces, N.
        lever_arm: Height of the compressive resultant above the tensile one, m; NaN if the
            section lacks either.
    """

    axial_force: float
    moment: float
    tension: float
    lever_arm: float


class VaultForces(Result, ABC):
    """Internal forces of a vault, whichever method found them.

    `angle` is measured from the ridge, in radians, and is negative on the far side. `x` is the
    distance from a diaphragm, in metres; None means midspan. `depth` is measured down the edge
    beam from the shell's edge, in metres. Arrays broadcast against each other, and numbers in
    give a number out. Tension and sagging are positive.
    """

    def __init__(self, vault: Vault) -> None:
        self.vault = vault

    def longitudinal_force(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """The membrane force T along the span, N/m; zero across a skylight."""
        return self._on_arc("T", angle, x)

    def shear_force(self, angle: ArrayLike, x: ArrayLike) -> Values:
        """The membrane shear S, N/m. It is zero at midspan, so `x` has no default."""
        return self._on_arc("S", angle, x, odd=True)

    def shear_increment(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """ζ = ∂S/∂x, N/m², positive when it pushes a transverse strip down the arc."""
        return self._on_arc("zeta", angle, x, odd=True)

    def transverse_moment(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """The moment M that bends the arc, N·m/m, positive with the underside in tension."""
        return self._on_arc("M", angle, x)

    def beam_force(self, depth: ArrayLike, x: ArrayLike | None = None) -> Values:
        """Longitudinal force in one edge beam per unit of its depth, N/m."""
        return self._on_beam("T", depth, x)

    def beam_shear(self, depth: ArrayLike, x: ArrayLike) -> Values:
        """Shear in one edge beam per unit of its depth, N/m, signed as `shear_force`."""
        return self._on_beam("S", depth, x)

    def edge_force(self, x: ArrayLike | None = None) -> Values:
        """Axial force in one edge stringer or edge beam, N; zero for a bare edge."""
        positions = self._positions(x)
        if beam := edge_beam(self.vault):
            rule = grid(65)
            return plain(
                beam.depth * self._beam("T", rule.points, positions[..., None]) @ rule.weights
            )
        return plain(self._line("lower", positions))

    def skylight_force(self, x: ArrayLike | None = None) -> Values:
        """Axial force in one stringer beside the skylight, N; zero if there is none."""
        return plain(self._line("upper", self._positions(x)))

    def edge_stress(self, x: ArrayLike | None = None) -> Values:
        """Longitudinal stress in the lowest fibre (beam, stringer or bare edge), Pa."""
        vault = self.vault
        if isinstance(vault.edge, EdgeBeam):
            return self.beam_force(vault.edge.depth, x) / vault.edge.width
        if vault.edge is None:
            return self.longitudinal_force(vault.edge_angle, x) / vault.thickness
        return self.edge_force(x) / vault.edge.area

    def wall_reaction(self, x: ArrayLike | None = None) -> Values:
        """Upward force from one wall per unit of span, N/m; zero without walls."""
        return plain(self._line("wall", self._positions(x)))

    def wall_share(self) -> float:
        """The fraction of the whole load that the walls carry; the diaphragms take the rest."""
        if self.vault.half_load == 0:
            raise ValueError("wall_share needs a vault that carries load, got half_load = 0 N/m")
        return self._mean_wall_reaction() / self.vault.half_load

    def resultants(self, x: float | None = None) -> SectionResultants:
        """Sum the longitudinal membrane forces over one cross-section."""
        vault = self.vault
        if x is not None:
            check.finite("x", x, "m")
        # The tensile part has kinks, so the rule is much finer than the smooth sums need.
        rule = grid(513)
        angles = vault.top_angle + (vault.edge_angle - vault.top_angle) * rule.points
        arc_heights = vault.radius * (np.cos(angles) - np.cos(vault.edge_angle))
        on_arc = self.longitudinal_force(angles, x) * rule.weights * vault.arc_length
        forces: list[Any] = [on_arc, [self.skylight_force(x)]]
        heights = [arc_heights, arc_heights[:1]]
        if beam := edge_beam(vault):
            forces.append(self.beam_force(beam.depth * rule.points, x) * rule.weights * beam.depth)
            heights.append(-beam.depth * rule.points)
        else:
            forces.append([self.edge_force(x)])
            heights.append(np.zeros(1))
        force, height = 2 * np.hstack(forces), np.hstack(heights)
        pull, push = np.maximum(force, 0), np.minimum(force, 0)
        both = pull.any() and push.any()
        arm = push @ height / push.sum() - pull @ height / pull.sum() if both else np.nan
        return SectionResultants(*map(float, (force.sum(), -force @ height, pull.sum(), arm)))

    def _headlines(self) -> dict[Quantity, float]:
        vault, angles = self.vault, self._sample_angles()
        stress = np.append(self.longitudinal_force(angles) / vault.thickness, self.edge_stress())
        return {
            headline.TENSION: self.resultants().tension,
            headline.TENSILE_STRESS: max(0.0, stress.max()),
            headline.COMPRESSIVE_STRESS: max(0.0, -stress.min()),
            headline.TRANSVERSE_MOMENT: np.abs(self.transverse_moment(angles)).max(),
            headline.SHEAR_FORCE: np.abs(self.shear_force(angles, vault.span / 4)).max(),
        }

    def _sample_angles(self) -> Array:
        return np.linspace(self.vault.top_angle, self.vault.edge_angle, 81)

    @abstractmethod
    def _arc(self, field: str, angle: Array, x: Array) -> Array:
        """A field at angles from 0 to the edge."""

    @abstractmethod
    def _beam(self, field: str, fraction: Array, x: Array) -> Array:
        """A field at fractions of the beam's depth."""

    @abstractmethod
    def _line(self, name: str, x: Array) -> Array:
        """The force in the "upper" or "lower" stringer, or from the "wall"."""

    @abstractmethod
    def _mean_wall_reaction(self) -> float: ...

    def _positions(self, x: ArrayLike | None) -> Array:
        if x is None:
            return np.array(self.vault.span / 2)
        return np.asarray(check.coordinates("x", x, 0.0, self.vault.span, "m"))

    def _on_arc(
        self, field: str, angle: ArrayLike, x: ArrayLike | None, *, odd: bool = False
    ) -> Values:
        edge = self.vault.edge_angle
        angles = check.coordinates("angle", angle, -edge, edge, "rad")
        values = self._arc(field, np.abs(angles), self._positions(x))
        return plain(np.where(angles < 0, -values, values) if odd else values)

    def _on_beam(self, field: str, depth: ArrayLike, x: ArrayLike | None) -> Values:
        beam = edge_beam(self.vault)
        if beam is None:
            raise ValueError(f"this vault has no edge beam: edge={self.vault.edge!r}")
        depths = check.coordinates("depth", depth, 0.0, beam.depth, "m")
        return plain(self._beam(field, depths / beam.depth, self._positions(x)))


class DeformedVault(VaultForces):
    """A solution that gives displacements as well as the :class:`VaultForces`."""

    def deflection(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """Downward displacement, m."""
        return self._on_arc("down", angle, x)

    def normal_deflection(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """Displacement towards the cylinder's axis, m."""
        return self._on_arc("inward", angle, x)

    def hoop_force(self, angle: ArrayLike, x: ArrayLike | None = None) -> Values:
        """The membrane force along the arc, N/m."""
        return self._on_arc("hoop", angle, x)

    def _headlines(self) -> dict[Quantity, float]:
        peak = np.abs(self.deflection(self._sample_angles())).max()
        return super()._headlines() | {headline.DEFLECTION: peak}


def on_shell(vault: Vault, angle: Array) -> NDArray[np.bool_]:
    """Which angles lie on the shell, counting the skylight's edge even after rounding."""
    return angle >= vault.top_angle * (1 - 2e-4)
