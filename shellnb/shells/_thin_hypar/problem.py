"""A hypar of any steepness on its straight edges, and the force along its generators."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, warn_of_slips
from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, Result
from shellnb.shells._common import at_points, load_slip

TIE = Quantity("tie_force", "tie force", "kN", "low")
_FORCE = Quantity("peak_force", "greatest force along a generator, on y = L/2", "kN/m", "low")
_STRESS = Quantity("peak_stress", "its stress", "MPa", "low")
_DISTANCE = Quantity("peak_distance", "its distance from the edge", "m")


@dataclass(frozen=True, kw_only=True)
class ThinHypar:
    """The shell z = cxy over a square, under its own weight; x and y run along the edges.

    Attributes:
        half_side: L, so that x and y run from −L to L, m.
        twist: c, 1/m. The edges have the slope cL, which must be from 0.001 to 3.
        thickness: h, m; from 10⁻⁶ to 0.1 of `half_side`.
        youngs_modulus: Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        weight: p, downward per unit of the curved surface, not of the plan, Pa.

    Examples:
        >>> shell = ThinHypar(half_side=20.0, twist=0.025, thickness=0.02, youngs_modulus=30e9,
        ...                   poisson=0.2, weight=500.0)
        >>> shell.edge_slope, round(shell.decay_rate * shell.half_side, 1)
        (0.5, 15.0)
    """

    half_side: float
    twist: float
    thickness: float
    youngs_modulus: float
    poisson: float = 0.0
    weight: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        half = check.between("half_side", self.half_side, 1e-3, 1e4, "m")
        check.between("twist", self.twist, 0.001 / half, 3 / half, "1/m")
        check.between("thickness", self.thickness, 1e-6 * half, 0.1 * half, "m")
        check.between("youngs_modulus", self.youngs_modulus, 1e6, 1e13, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.non_negative("weight", self.weight, "Pa")
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from load_slip("weight", self.weight, "Pa", 2 * self.half_side)

    @property
    def edge_slope(self) -> float:
        """cL."""
        return self.twist * self.half_side

    @property
    def decay_rate(self) -> float:
        """Alumäe's large parameter k, from k⁶ = 48(1 − ν²)c²/h²L², 1/m."""
        ratio = self.twist / (self.thickness * self.half_side)
        return math.pow(48 * (1 - self.poisson**2) * ratio**2, 1 / 6)


@dataclass(frozen=True, eq=False, repr=False)
class GeneratorForces(Result):
    """A solution for a :class:`ThinHypar`, by any of its three methods.

    Attributes:
        shell: The problem.
        tie_force: The tension between the low corners, and the equal compression between the
            high ones, that balance the shear on the edges, N.
    """

    shell: ThinHypar
    tie_force: float
    _force: Callable[[Array, Array], Array]

    def generator_force(self, x: ArrayLike, y: ArrayLike) -> Values:
        r"""The contravariant force :math:`T^{yy}` at points in plan (m), N/m; tension positive.

        Multiplied by 1 + c²x², it is a true force along the generator per unit of width.
        Swap the arguments for :math:`T^{xx}`.
        """
        return at_points(self._force, *plan_points(self.shell, x, y))

    def peak(self, y: float) -> tuple[float, float]:
        """The distance (m) from the edge x = L of the largest force on a line y, and that force.

        The line must not be y = 0, where the force vanishes.
        """
        half = self.shell.half_side
        if check.between("y", y, -half, half, "m") == 0:
            raise ValueError("y must not be 0, where the force vanishes for every x")
        distances = half * np.linspace(0, 1, 201) ** 2
        for _ in range(3):
            forces = np.asarray(self.generator_force(half - distances, y))
            best = int(np.argmax(np.abs(forces)))
            found = float(distances[best]), float(forces[best])
            neighbours = distances[max(best - 1, 0) : best + 2]
            distances = np.linspace(neighbours[0], neighbours[-1], 41)
        return found

    def _headlines(self) -> dict[Quantity, float]:
        shell = self.shell
        distance, force = self.peak(shell.half_side / 2)
        stress = force * (1 + (shell.twist * (shell.half_side - distance)) ** 2) / shell.thickness
        place = {_DISTANCE: distance} if distance else {}
        return {_FORCE: abs(force), _STRESS: abs(stress), **place, TIE: self.tie_force}


def plan_points(shell: ThinHypar, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
    half = shell.half_side
    x, y = check.coordinates("x", x, -half, half, "m"), check.coordinates("y", y, -half, half, "m")
    check.broadcastable(x=x, y=y)
    return x, y
