"""A wall prestressed along its lower edge, and its stresses."""

from collections.abc import Callable
from dataclasses import dataclass, field

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.plates._plane.stresses import PlaneStresses


@dataclass(frozen=True, kw_only=True)
class WallRibs:
    """An upright rib at each end of a wall, of the wall's material, with its axis on the edge.

    Attributes:
        area: F of one rib, m².
        inertia: J of one rib, for bending in the plane of the wall, m⁴.
    """

    area: float
    inertia: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")
        check.positive("inertia", self.inertia, "m⁴")


@dataclass(frozen=True, kw_only=True)
class WallStringer:
    """A bar along the lower edge of a wall, of the wall's material, that resists no bending.

    Attributes:
        area: m².
    """

    area: float

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        check.positive("area", self.area, "m²")


@dataclass(frozen=True, kw_only=True)
class DeepBeam:
    """A free rectangular wall, squeezed by a tendon that is anchored at its two lower corners.

    The tendon adds no stiffness and there is no other load, so no stress depends on Young's
    modulus. For a stiffener of another material, multiply its section by the ratio of the moduli.

    Attributes:
        span: 2a, m.
        height: 2b, m; from a tenth of the span to four spans.
        thickness: h, m; at most a fifth of the shorter side.
        prestress: The tendon's force N₀, N; positive, as it compresses the wall.
        stiffener: What the anchors bear on; None for the bare wall. Its area may be from 10⁻⁴ to
            100 times the wall's section, and a rib's inertia from 10⁻⁹ to 12 times the wall's.
        poisson: Poisson's ratio. Only :func:`wall_elements` uses it.

    Examples:
        >>> wall = DeepBeam(span=6.0, height=4.0, thickness=0.2, prestress=8e5,
        ...                 stiffener=WallStringer(area=0.16))
        >>> round(wall.nominal_stress)
        2000000
    """

    span: float
    height: float
    thickness: float
    prestress: float
    stiffener: WallRibs | WallStringer | None = None
    poisson: float = 0.0

    def __post_init__(self) -> None:
        check.use_python_scalars(self)
        span = check.between("span", self.span, 1e-6, 1e6, "m")
        height = check.between("height", self.height, span / 10, 4 * span, "m")
        shorter = min(span, height)
        check.between("thickness", self.thickness, 1e-6 * shorter, shorter / 5, "m")
        check.positive("prestress", self.prestress, "N")
        check.instance("stiffener", self.stiffener, WallRibs, WallStringer, optional=True)
        check.poisson_ratio("poisson", self.poisson)
        section = self.thickness * height
        if self.stiffener:
            check.between("stiffener.area", self.stiffener.area, section / 1e4, 100 * section, "m²")
        if isinstance(self.stiffener, WallRibs):
            most = section * height**2
            check.between("stiffener.inertia", self.stiffener.inertia, 1e-9 * most / 12, most, "m⁴")

    @property
    def nominal_stress(self) -> float:
        """N₀/(bh), Pa. Beam theory puts twice this compression on a bare lower edge."""
        return 2 * self.prestress / (self.height * self.thickness)


@dataclass(frozen=True, kw_only=True, eq=False)
class WallStresses(PlaneStresses):
    """The stresses in a :class:`DeepBeam`, with x along the span and y upward from its centre.

    The true stresses are singular at an anchor that bears on a bare wall or a stringer, so no
    method's values there mean anything.

    Attributes:
        wall: The problem.
        coefficients: The factors aᵢ of Allikas's own trial functions, for a stress function in
            units of N₀b/h. Other solutions have none.
    """

    wall: DeepBeam
    coefficients: tuple[float, ...] = ()
    _stringer: Callable[[Array], Array] = field(repr=False)

    def stringer_force(self, x: ArrayLike) -> Array:
        """The force in the stringer, N, positive in tension; zero if there is none."""
        xi, _ = self._scaled(x, 0.0)
        return self._stringer(xi) if isinstance(self.wall.stiffener, WallStringer) else 0 * xi**2
