"""The forces and deflections of an elastic square hypar, from its solved displacements."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, Result
from shellnb.shells._common import at_points
from shellnb.shells._saddle_basis import Motion, SaddleBasis
from shellnb.shells._square_hypar.problem import (
    BEAM,
    CLEAR,
    MOMENT,
    TENSION,
    TIE,
    SquareHypar,
    edge_coordinates,
)
from shellnb.shells._square_hypar.strains import (
    beam_stiffnesses,
    beam_strains,
    bending,
    sheet_stiffness,
    stretching,
)

_DEFLECTION = Quantity("deflection", "greatest deflection", "mm", "low")
_PROP = Quantity("high_reaction", "greater reaction at a high corner", "kN", "low")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ElasticHypar(Result):
    """The result of :func:`shallow_hypar`.

    Points are given in the roof's diagonal axes, in m. Within about a beam's depth of a corner
    the real joint is a solid, and the shell's forces there mean little. The headline tension and
    moment are the greatest in the central three quarters of the diagonal and of the sides.

    Attributes:
        roof: The problem.
        tie_force: N.
        low_reaction: Upward at each of A and C, N.
        high_reaction: Upward at each of B and D, N; negative if the corner must be held down.
            Under one-sided snow it is the mean of the two `high_reactions`.
    """

    roof: SquareHypar
    tie_force: float
    low_reaction: float
    high_reaction: float
    _series: list[tuple[SaddleBasis, Array]]
    _tilting_reaction: float = 0.0

    @property
    def high_reactions(self) -> tuple[float, float]:
        """Upward at B and at D, N."""
        mean, rest = self.high_reaction, self._tilting_reaction
        return mean + rest, mean - rest

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Downward, m."""
        points = edge_coordinates(self.roof, x, y)
        return at_points(lambda *at: -self._motion(*at)("w"), *points)

    def membrane_forces(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Along x, along y, and the shear, stacked on a new first axis, N/m."""
        return np.array([self._in_sheet(self._forces, part, x, y) for part in range(3)])

    def slab_moments(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Sagging along x, sagging along y, and twisting, stacked on a new first axis, N·m/m."""
        return np.array([self._in_sheet(self._moments, part, x, y) for part in range(3)])

    def ridge_tension(self, x: ArrayLike) -> Values:
        """The force across the diagonal AC at x (m) from the centre, N/m."""
        return self._in_sheet(self._forces, 1, x, 0.0)

    def beam_force(self, distance: ArrayLike, corner: Literal["B", "D"] = "B") -> Values:
        """Tension in an edge beam at a `distance` in plan (m) from its high `corner`, N."""
        return self._in_beam(0, distance, corner)

    def beam_moment(self, distance: ArrayLike, corner: Literal["B", "D"] = "B") -> Values:
        """The sagging moment about the beam's own axis, at a `distance` as above, N·m."""
        return self._in_beam(1, distance, corner)

    def _headlines(self) -> dict[Quantity, float]:
        roof, along = self.roof, np.linspace(0, self.roof.side, 49)
        beams = np.minimum(self.beam_force(along, "B"), self.beam_force(along, "D"))
        ridge = self.ridge_tension(np.linspace(0, CLEAR * roof.diagonal / 2, 41))
        found = {
            TIE: self.tie_force,
            BEAM: -float(np.min(beams)),
            TENSION: float(np.max(ridge)),
            MOMENT: float(self._moments(*self._half_plan(CLEAR))[:2].max()),
            _DEFLECTION: self._largest_deflection(),
        }
        return found | {_PROP: max(self.high_reactions)} if self.high_reaction else found

    def _largest_deflection(self) -> float:
        return float(np.abs(self._motion(*self._half_plan(1.0))("w")).max())

    def _half_plan(self, share: float) -> list[Array]:
        points = np.linspace(-0.5, 0.5, 25) * share * self.roof.side
        return [points[index] for index in np.triu_indices(points.size)]

    def _motion(self, first: Array, second: Array) -> Motion:
        parts = [basis.field(amplitudes, first, second) for basis, amplitudes in self._series]
        return lambda name: np.sum([part(name) for part in parts], axis=0)

    def _in_sheet(
        self, resultants: Callable[[Array, Array], Array], part: int, x: ArrayLike, y: ArrayLike
    ) -> Values:
        return at_points(lambda *at: resultants(*at)[part], *edge_coordinates(self.roof, x, y))

    def _forces(self, first: Array, second: Array) -> Array:
        strains = stretching(self.roof, self._motion(first, second), first, second)
        return sheet_stiffness(self.roof) * self._on_diagonals(strains)

    def _moments(self, first: Array, second: Array) -> Array:
        rigidity = sheet_stiffness(self.roof) * self.roof.thickness**2 / 12
        return rigidity * self._on_diagonals(bending(self._motion(first, second)))

    def _in_beam(self, part: int, distance: ArrayLike, corner: str) -> Values:
        check.one_of("corner", corner, ("B", "D"))
        roof, half = self.roof, self.roof.side / 2
        # A beam at D is one at B with the tilting part of the motion reversed.
        signs = (1, 1 if corner == "B" else -1)

        def resultant(along: Array) -> Array:
            edge = np.full_like(along, half)
            strains = [
                beam_strains(roof, basis.field(sign * amplitudes, along, edge))[part]
                for sign, (basis, amplitudes) in zip(signs, self._series, strict=False)
            ]
            return np.asarray(beam_stiffnesses(roof)[part] * np.sum(strains, axis=0))

        return at_points(
            resultant, half - check.coordinates("distance", distance, 0, roof.side, "m")
        )

    def _on_diagonals(self, strains: list[Array]) -> Array:
        """Hooke's law for a sheet of unit stiffness, turned through 45°."""
        first, second, shear = strains
        mean, rest = (1 + self.roof.poisson) * (first + second) / 2, 1 - self.roof.poisson
        return np.array([mean - rest * shear, mean + rest * shear, rest * (first - second) / 2])
