"""A wall on ground whose stiffness varies along it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn_of_slips
from shellnb._numerics.arrays import Array

RATIOS = (0.05, 20.0)
RELATIVE_STIFFNESSES = (1e-6, 1e9)
ENDS = ("free", "pinned")
MAX_LOADS = 100


@dataclass(frozen=True, kw_only=True)
class PointLoad:
    """A concentrated load on a :class:`SettlingWall`, such as a column's.

    Attributes:
        force: Downward, N.
        position: From the left end, m.
    """

    force: float
    position: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.finite("force", self.force, "N")
        check.non_negative("position", self.position, "m")


@dataclass(frozen=True, kw_only=True)
class SettlingWall:
    """A wall or a footing as a beam on springs of stiffness c[1 − (1 − α) sin(πx/L)].

    Attributes:
        length: L, m.
        bending_stiffness: EJ, N·m²; :attr:`relative_stiffness` must be from 10⁻⁶ to 10⁹.
        bed_stiffness: c, the reaction per metre of wall and metre of settlement at the ends, N/m².
            It is the modulus of subgrade reaction times the width of the footing.
        bed_ratio: α, the bed's stiffness under the middle over that under the ends; from 0.05 to
            20. The wall sags if α < 1 and hogs if α > 1.
        line_load: p, uniform and downward, N/m. It may be 0 if there are point loads.
        point_loads: Up to 100 :class:`PointLoad`.
        ends: At x = 0 and x = L, each ``"free"`` or ``"pinned"``; one word serves for both. A
            pinned end turns freely, but does not settle.

    Examples:
        >>> wall = SettlingWall(length=40.0, bending_stiffness=1e11, bed_stiffness=6e6,
        ...                     bed_ratio=0.5, line_load=200e3)
        >>> round(wall.relative_stiffness, 3)
        0.634
    """

    length: float
    bending_stiffness: float
    bed_stiffness: float
    bed_ratio: float
    line_load: float
    point_loads: Sequence[PointLoad] | None = None
    ends: str | tuple[str, str] = "free"

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.between("length", self.length, 1e-6, 1e6, "m")
        check.positive("bending_stiffness", self.bending_stiffness, "N·m²")
        check.positive("bed_stiffness", self.bed_stiffness, "N/m²")
        check.between("bed_ratio", self.bed_ratio, *RATIOS)
        self._check_loads()
        self._check_ends()
        name = "the relative stiffness π⁴·bending_stiffness/(bed_stiffness·length⁴)"
        check.between(name, self.relative_stiffness, *RELATIVE_STIFFNESSES)
        warn_of_slips(self)

    def _check_loads(self) -> None:
        check.instance("point_loads", self.point_loads, list, tuple, optional=True)
        loads = tuple(self.point_loads or ())
        object.__setattr__(self, "point_loads", loads or None)
        check.count("the number of point_loads", len(loads), 0, MAX_LOADS)
        for load in loads:
            check.instance("each of point_loads", load, PointLoad)
            if load.position > self.length * (1 + 1e-12):
                raise ValueError(
                    f"point_loads must lie on the wall, from 0 to {self.length:g} m, but one is at "
                    f"{load.position:g} m"
                )
        loaded = any(load.force for load in loads)
        (check.non_negative if loaded else check.positive)("line_load", self.line_load, "N/m")

    def _check_ends(self) -> None:
        ends = (self.ends,) * 2 if isinstance(self.ends, str) else self.ends
        if not isinstance(ends, tuple | list) or len(ends) != 2:
            raise ValueError(f"ends must be a pair, such as ('free', 'pinned'), got {self.ends!r}")
        for end in ends:
            check.one_of("each of ends", end, ENDS)
        object.__setattr__(self, "ends", ends[0] if ends[0] == ends[1] else tuple(ends))

    def _slips(self) -> Iterator[str]:
        yield from unit_slip("length", self.length, "m", (1e-6, 1000), "cm", "mm")
        if (bed := self.bed_stiffness) != 1:  # a dimensionless wall
            yield from unit_slip("bed_stiffness", bed, "N/m²", (5e4, 2e9), "kN/m²", "MN/m²")

    @property
    def relative_stiffness(self) -> float:
        """λ = π⁴EJ/(cL⁴), which is large for a wall that stays nearly straight."""
        return self.bending_stiffness / self.bed_stiffness * (math.pi / self.length) ** 4


def bed_profile(wall: SettlingWall, fraction: Array) -> Array:
    """The bed's stiffness at x/L, over that at the ends."""
    return np.asarray(1 - (1 - wall.bed_ratio) * np.sin(np.pi * fraction))


def both_ends(wall: SettlingWall) -> tuple[str, str]:
    return (wall.ends, wall.ends) if isinstance(wall.ends, str) else wall.ends


def load_scale(wall: SettlingWall) -> float:
    """The sizes of all the loads, spread over the length, N/m; the solvers' unit of load."""
    return wall.line_load + sum(abs(load.force) for load in wall.point_loads or ()) / wall.length
