"""A square hypar roof with edge beams and a tie, and what statics alone says of it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import modulus_slip, unit_slip, warn, warn_of_slips
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity
from shellnb.shells._common import in_proportion, load_slip

ROOT_2 = math.sqrt(2)
SHALLOW = 0.3
"""The edge slope at which taking lengths from the plan is about 4% wrong."""
CLEAR = 0.75
"""The share of each side and diagonal, about the centre, that is clear of beams and joints."""

TIE = Quantity("tie_force", "tie force", "kN", "low")
BEAM = Quantity("beam_compression", "greatest compression in an edge beam", "kN", "low")
TENSION = Quantity("ridge_tension", "greatest tension across the low diagonal", "kN/m", "low")
MOMENT = Quantity("slab_moment", "greatest sagging moment in the slab", "kN·m/m", "low")


@dataclass(frozen=True, kw_only=True)
class HyparSnow:
    """Snow on a band of a :class:`SquareHypar`, between two lines parallel to its tie.

    The lines are given as fractions of the way from the ridge, which is the diagonal AC above the
    tie, to a high corner. Figure 8 of Laul and Leibur (1963) has snow gathered at the ridge, such
    as ``end=0.5``, or towards the high corners, such as ``start=0.5``. The figure itself is lost,
    so the straight boundaries are our reading of their text.

    Attributes:
        load: Downward per unit of plan, on top of the roof's `surface_load`, Pa.
        start: Where the band begins, from 0 to 1.
        end: Where it ends, from `start` to 1.
        one_sided: The band lies only towards B, where y is positive, and has no twin towards D.
            Only the elastic solution on four supports can take that.

    Examples:
        >>> HyparSnow(load=1500.0, start=0.5).share
        0.25
    """

    load: float
    start: float = 0.0
    end: float = 1.0
    one_sided: bool = False

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.non_negative("load", self.load, "Pa")
        check.between("end", self.end, check.between("start", self.start, 0, 1), 1)
        check.flag("one_sided", self.one_sided)

    @property
    def share(self) -> float:
        """The fraction of the plan that the snow covers."""
        return ((1 - self.start) ** 2 - (1 - self.end) ** 2) / (2 if self.one_sided else 1)


@dataclass(frozen=True, kw_only=True)
class SquareHypar:
    r"""A hyperbolic paraboloid on a square plan, with four straight edge beams and one tie.

    The axes lie along the diagonals: x towards the low corners A and C, which the tie joins, and
    y towards the high corners B and D. Above the low corners the surface has the height

    .. math:: z = \frac{f_a}{2} - \frac{f_a}{a^2}(x^2 - y^2).

    Each beam hangs from the shell's middle surface, so that its axis, and the tie, lie half its
    depth below the edge.

    Attributes:
        side: Of the plan, a, m.
        rise: Of the high corners above the low ones, m; from 1/1000 of the side to the whole.
        thickness: δ, m; from 1/5000 to 1/20 of the side.
        beam_width: m; at most 1/5 of the side.
        beam_depth: m; at most 1/5 of the side.
        tie_area: m²; 0 for no tie, which only the elastic solution can do without.
        youngs_modulus: Of the shell and the beams, Pa.
        poisson: Poisson's ratio, from 0 to 0.5.
        steel_modulus: Young's modulus of the tie and the reinforcement, Pa.
        surface_load: q, downward per unit of plan, Pa. Own weight is not added.
        edge_load: Downward on each beam, per unit of its length in plan, N/m.
        snow: A further load on part of the roof, or None.

    Examples:
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=4e3, edge_load=2e3)
        >>> roof.total_load
        480000.0
    """

    side: float
    rise: float
    thickness: float
    beam_width: float
    beam_depth: float
    tie_area: float
    youngs_modulus: float
    poisson: float = 0.0
    steel_modulus: float = 210e9
    surface_load: float = 0.0
    edge_load: float = 0.0
    snow: HyparSnow | None = None

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        side = check.between("side", self.side, 1e-3, 1e4, "m")
        in_proportion("rise", self.rise, (1000, 1), "side", side)
        in_proportion("thickness", self.thickness, (5000, 20), "side", side)
        for name in ("beam_width", "beam_depth"):
            check.positive(name, getattr(self, name), "m")
            check.between(name, getattr(self, name), 0, side / 5, "m")
        check.between("tie_area", self.tie_area, 0, (side / 5) ** 2, "m²")
        for name in ("youngs_modulus", "steel_modulus"):
            check.between(name, getattr(self, name), 1e6, 1e13, "Pa")
        check.poisson_ratio("poisson", self.poisson)
        check.non_negative("surface_load", self.surface_load, "Pa")
        check.non_negative("edge_load", self.edge_load, "N/m")
        check.instance("snow", self.snow, HyparSnow, optional=True)
        warn_of_slips(self)

    def _slips(self) -> Iterator[str]:
        yield from modulus_slip("youngs_modulus", self.youngs_modulus)
        yield from unit_slip("steel_modulus", self.steel_modulus, "Pa", (1e10, 1e13), "kPa")
        yield from unit_slip("tie_area", self.tie_area, "m²", (0, self.side**2 / 500), "cm²", "mm²")
        yield from load_slip("surface_load", self.surface_load, "Pa", self.side)
        yield from load_slip("edge_load", self.edge_load, "N/m", self.side)
        if self.snow:
            yield from load_slip("snow.load", self.snow.load, "Pa", self.side)

    @property
    def diagonal(self) -> float:
        """The length of the tie, m."""
        return ROOT_2 * self.side

    @property
    def beam_area(self) -> float:
        """Of one edge beam, m²."""
        return self.beam_width * self.beam_depth

    @property
    def total_load(self) -> float:
        """On the shell and all four beams, with any snow, N."""
        snow = self.snow.load * self.snow.share if self.snow else 0.0
        return self.side * (self.side * (self.surface_load + snow) + 4 * self.edge_load)

    def height(self, x: ArrayLike, y: ArrayLike) -> Values:
        """Of the middle surface above its low corners, m."""
        first, second = edge_coordinates(self, x, y)
        return unwrapped(self.rise * (0.5 + 2 * first * second / self.side**2))

    def scaled(self, factor: float) -> "SquareHypar":
        """A model with every length multiplied by `factor`, loaded to the same stresses.

        The surface load and snow stay, the edge load scales as a length, and forces as an area.
        """
        factor = check.positive("factor", factor)
        linear = ("side", "rise", "thickness", "beam_width", "beam_depth", "edge_load")
        sizes = {name: factor * getattr(self, name) for name in linear}
        return replace(self, tie_area=factor * factor * self.tie_area, **sizes)


def edge_coordinates(roof: SquareHypar, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
    """Turn points from the diagonal axes to axes along the edges, refusing any off the roof."""
    reach = roof.diagonal / 2
    x, y = (
        check.coordinates("x", x, -reach, reach, "m"),
        check.coordinates("y", y, -reach, reach, "m"),
    )
    check.broadcastable(x=x, y=y)
    check.coordinates("|x| + |y|", np.abs(x) + np.abs(y), 0, reach, "m")
    return np.asarray((y + x) / ROOT_2), np.asarray((y - x) / ROOT_2)


def require_shallow(roof: SquareHypar) -> None:
    """Check the argument of a public method, and warn its caller of a steep roof."""
    check.instance("roof", roof, SquareHypar)
    if roof.rise > SHALLOW * roof.side * (1 + 1e-9):
        message = (
            f"rise is {roof.rise / roof.side:.2f} of the side, but above {SHALLOW} the roof is "
            "not shallow, and lengths on it cannot be taken from its plan"
        )
        warn(message)


def hypar_cantilever_moment(
    roof: SquareHypar, distance: ArrayLike, *, high_reaction: float = 0.0
) -> Values:
    r"""The sagging moment on a whole section parallel to the tie, N·m.

    By statics, at the `distance` s (m) from a high corner along the diagonal, up to the centre,

    .. math:: M = R_B s - q s^3/3 - \sqrt2\,q_0 s^2,

    where `high_reaction` is the upward force at that corner, N. At the centre and without it,
    this is minus equation (17) of Laul and Leibur (1963). The moment of any snow between the
    section and the corner is taken off too; under one-sided snow the corner is B.

    Examples:
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=3e3)
        >>> float(hypar_cantilever_moment(roof, 2.0, high_reaction=1e4))
        12000.0
    """
    check.instance("roof", roof, SquareHypar)
    s = check.coordinates("distance", distance, 0, roof.diagonal / 2, "m")
    reaction = check.finite("high_reaction", high_reaction, "N")
    moment = reaction * s - roof.surface_load * s**3 / 3 - ROOT_2 * roof.edge_load * s**2
    if snow := roof.snow:
        # At the distance t from the corner the roof is 2t wide.
        near, far = (np.minimum(s, (1 - at) * roof.diagonal / 2) for at in (snow.end, snow.start))
        moment = moment - snow.load * (s * (far**2 - near**2) - 2 * (far**3 - near**3) / 3)
    return unwrapped(moment)
