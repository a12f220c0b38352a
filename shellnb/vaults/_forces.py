"""The questions that every vault solution answers."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import partial
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, in_blocks, plain
from shellnb._results import Quantity, Result
from shellnb.vaults import _headlines as headline
from shellnb.vaults._across import FIBRES, clenshaw_curtis
from shellnb.vaults._problem import EdgeBeam, Vault, edge_beam, has_end_couple, stringer_areas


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
    give a number out. Tension and sagging are positive. `side` is 1 for the member on the wing of
    positive angles and -1 for the other; they differ only under a one-sided load.

    Shear is singular where a tendon is anchored, and so are the other forces if the tendon lies
    below a :class:`Stringer`. Asking for them there gives a `ValidityWarning`.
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

    def beam_force(self, depth: ArrayLike, x: ArrayLike | None = None, *, side: int = 1) -> Values:
        """Longitudinal force in one edge beam per unit of its depth, N/m."""
        return self._on_beam("T", depth, x, side)

    def beam_shear(self, depth: ArrayLike, x: ArrayLike, *, side: int = 1) -> Values:
        """Shear in one edge beam per unit of its depth, N/m, signed as `shear_force`."""
        return self._on_beam("S", depth, x, side) * side

    def edge_force(self, x: ArrayLike | None = None, *, side: int = 1) -> Values:
        """Axial force in one edge stringer or edge beam, N; zero for a bare edge."""
        beam, (points, weights) = edge_beam(self.vault), clenshaw_curtis(65)
        if beam is None:
            return self._on_line("lower", x, side)

        def force(at: Array) -> Array:
            return beam.depth * self._beam("T", points, at[..., None], side) @ weights

        _check_side(side)
        return plain(in_blocks(force, self._positions(x)))

    def skylight_force(self, x: ArrayLike | None = None, *, side: int = 1) -> Values:
        """Axial force in one stringer beside the skylight, N; zero if there is none."""
        return self._on_line("upper", x, side)

    def edge_stress(self, x: ArrayLike | None = None, *, side: int = 1) -> Values:
        """Longitudinal stress in the lowest fibre (beam, stringer or bare edge), Pa."""
        vault = self.vault
        _check_side(side)
        if isinstance(vault.edge, EdgeBeam):
            return self.beam_force(vault.edge.depth, x, side=side) / vault.edge.width
        if vault.edge is None:
            return self.longitudinal_force(side * vault.edge_angle, x) / vault.thickness
        return self.edge_force(x, side=side) / vault.edge.area

    def wall_reaction(self, x: ArrayLike | None = None, *, side: int = 1) -> Values:
        """Upward force from one wall per unit of span, N/m; zero without walls."""
        return self._on_line("wall", x, side)

    def wall_share(self) -> float:
        """The fraction of the whole load that the walls carry; the diaphragms take the rest."""
        if self.vault.half_load == 0:
            raise ValueError("wall_share needs a vault that carries load, got half_load = 0 N/m")
        return self._mean_wall_reaction() / self.vault.half_load

    def resultants(self, x: float | None = None) -> SectionResultants:
        """Sum the longitudinal membrane forces over one cross-section."""
        if x is not None:
            check.finite("x", x, "m")
        sides, position = self._sides(), self._positions(x)
        wings = [self._fibres(position, side) for side in sides]
        force, height = np.concatenate(wings, axis=1)
        force *= 2 / len(sides)
        pull, push = np.maximum(force, 0.0), np.minimum(force, 0.0)
        tension, compression = float(pull.sum()), float(push.sum())
        both = tension and compression
        arm = push @ height / compression - pull @ height / tension if both else np.nan
        return SectionResultants(float(force.sum()), -float(force @ height), tension, float(arm))

    def _fibres(self, x: Array, side: int) -> Array:
        """The forces in thin fibres of one wing, and their heights."""
        vault, (points, weights) = self.vault, clenshaw_curtis(FIBRES)
        angles = vault.top_angle + (vault.edge_angle - vault.top_angle) * points
        arc_heights = vault.radius * (np.cos(angles) - math.cos(vault.edge_angle))
        on_arc = self._in_fibres(angles, x, side) * weights * vault.arc_length
        forces: list[Array] = [on_arc]
        heights: list[Array] = [arc_heights]
        if stringer_areas(vault)[0]:
            forces.append(self._line("upper", x, side)[None])
            heights.append(arc_heights[:1])
        if beam := edge_beam(vault):
            forces.append(self._beam("T", points, x, side) * weights * beam.depth)
            heights.append(-beam.depth * points)
        elif vault.edge:
            forces.append(self._line("lower", x, side)[None])
            heights.append(np.zeros(1))
        return np.concatenate([*forces, *heights]).reshape(2, -1)

    def _in_fibres(self, angles: Array, x: Array, side: int) -> Array:
        """T at the angles of the arc's `FIBRES`. A series can look its polynomials up there."""
        return self._arc("T", angles, x, side)

    def _headlines(self) -> dict[Quantity, float]:
        vault, angles = self.vault, self._sample_angles()
        beam, upper = edge_beam(vault), stringer_areas(vault)[0]
        stresses = [self.longitudinal_force(angles) / vault.thickness]
        for side in self._sides():
            stresses.append(self.edge_stress(side=side))
            if beam:
                stresses.append(self.beam_force(0.0, side=side) / beam.width)
            if upper:
                stresses.append(self.skylight_force(side=side) / upper)
        stress = np.hstack(stresses)
        return {
            headline.TENSION: self.resultants().tension,
            headline.TENSILE_STRESS: max(0.0, stress.max()),
            headline.COMPRESSIVE_STRESS: max(0.0, -stress.min()),
            headline.TRANSVERSE_MOMENT: np.abs(self.transverse_moment(angles)).max(),
            headline.SHEAR_FORCE: np.abs(self.shear_force(angles, vault.span / 4)).max(),
        }

    def _sides(self) -> tuple[int, ...]:
        """The wings that differ."""
        return (1, -1) if self.vault.one_sided_load else (1,)

    def _sample_angles(self) -> Array:
        angles = np.append(np.linspace(0, self.vault.edge_angle, 81), self.vault.top_angle)
        return np.outer(self._sides(), angles).ravel()

    @abstractmethod
    def _arc(self, field: str, angle: Array, x: Array, side: ArrayLike) -> Array:
        """A field at angles from 0 to the edge, on either wing seen as the positive one."""

    @abstractmethod
    def _beam(self, field: str, fraction: Array, x: Array, side: int) -> Array:
        """A field at fractions of the beam's depth."""

    @abstractmethod
    def _line(self, name: str, x: Array, side: int) -> Array:
        """The force in the "upper" or "lower" stringer, or from the "wall"."""

    @abstractmethod
    def _mean_wall_reaction(self) -> float: ...

    def _anchor_reach(self) -> float:
        """Within this distance of a tendon's anchor, a singular field is not resolved."""
        return 0.0

    def _warn_at_anchor(self, field: str, from_edge: ArrayLike, x: Array) -> None:
        vault, reach = self.vault, self._anchor_reach()
        if not reach or field in ("down", "inward"):
            return
        from_end, couple = np.minimum(x, vault.span - x), has_end_couple(vault)
        near = np.asarray(from_edge) < reach
        if field in ("S", "zeta"):
            near = (near | couple) & (from_end < reach)
        else:  # the diaphragm itself fixes these
            near = near & couple & (from_end < reach) & (from_end > 0)
        if near.any():
            warn(
                "this force is singular at the tendon's anchor, where the shell's edge meets the "
                f"diaphragm; within {reach:.2g} m of that end its value depends on the harmonics"
            )

    def _positions(self, x: ArrayLike | None) -> Array:
        if x is None:
            return np.array(self.vault.span / 2)
        return np.asarray(check.coordinates("x", x, 0.0, self.vault.span, "m"))

    def _on_arc(
        self, field: str, angle: ArrayLike, x: ArrayLike | None, *, odd: bool = False
    ) -> Values:
        edge = self.vault.edge_angle
        angles = check.coordinates("angle", angle, -edge, edge, "rad")
        positions = self._positions(x)
        if x is not None:
            check.broadcastable(angle=angles, x=positions)
            self._warn_at_anchor(field, self.vault.radius * (edge - np.abs(angles)), positions)

        if angles.ndim == positions.ndim == 0:
            # Numpy is several times as quick with its scalars as with arrays of one point.
            point = angles[()]
            side = -1.0 if point < 0 else 1.0
            found = float(self._arc(field, abs(point), positions[()], side))
            return side * found if odd else found

        def values(at: Array, along: Array) -> Array:
            sides = np.where(at < 0, -1.0, 1.0)
            found = self._arc(field, np.abs(at), along, sides)
            return sides * found if odd else found

        return plain(in_blocks(values, angles, positions))

    def _on_beam(self, field: str, depth: ArrayLike, x: ArrayLike | None, side: int) -> Values:
        beam = edge_beam(self.vault)
        if beam is None:
            raise ValueError(f"this vault has no edge beam: edge={self.vault.edge!r}")
        _check_side(side)
        depths, positions = (
            check.coordinates("depth", depth, 0, beam.depth, "m"),
            self._positions(x),
        )
        if x is not None:
            check.broadcastable(depth=depths, x=positions)
        self._warn_at_anchor(field, depths, positions)
        values = partial(self._beam, field, side=side)
        return plain(in_blocks(values, depths / beam.depth, positions))

    def _on_line(self, name: str, x: ArrayLike | None, side: int) -> Values:
        _check_side(side)
        positions = self._positions(x)
        if name == "lower" or (name == "wall" and self.vault.on_walls):
            self._warn_at_anchor(name, 0.0, positions)
        return plain(in_blocks(partial(self._line, name, side=side), positions))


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


def _check_side(side: int) -> None:
    if not isinstance(side, (int, Real)) or side not in (1, -1):
        raise ValueError(f"side must be 1, for the wing of positive angles, or -1, got {side!r}")
