"""The classical one-line estimates for a cylinder under all-round pressure."""

import math
from dataclasses import replace

import numpy as np

from shellnb._results import method
from shellnb.stability._cylinder.buckling import Buckling
from shellnb.stability._cylinder.problem import (
    RingCylinder,
    require_hinged_ends,
    ring_of,
    warn_about,
)
from shellnb.stability._cylinder.ring_equation import Constants, load_between_rings

_BRYANTS_EXCESS = 1.3  # his estimate can be a quarter above Sanders' theory


@method
def von_mises_pressure(cylinder: RingCylinder) -> Buckling:
    r"""Buckling of the wall between rings that stay round, or between the frames if it has none.

    .. math:: q = \frac{Et}{r\,(n^2 + \beta^2/2)}\left[\frac{\beta^4}{(n^2+\beta^2)^2}
        + \frac{t^2 (n^2+\beta^2)^2}{12\,r^2(1-\sigma^2)}\right], \qquad \beta = \frac{\pi r}{c},

    least over whole n ≥ 2, in Pa; Sokolov's equation (43). It suits a thin wall that buckles in
    four waves or more, and warns otherwise: for a long tube it is a third too high. It also warns
    if, by Bryant's estimate, the rings may not stay round up to this pressure.

    Examples:
        Sokolov's example has 19 or 20 waves.

        >>> bay = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=1,
        ...                    youngs_modulus=196e9, poisson=0.3)
        >>> von_mises_pressure(bay).waves
        19
    """
    require_hinged_ends(cylinder)
    constants = Constants.of(cylinder, "sliding")
    load, m, n = load_between_rings(constants)
    few = [f"the mode has only {n} waves, too few for this formula; use sanders_pressure"]
    pressure = load * constants.pressure_unit
    warn_about(cylinder, pressure, few * (n < 4) + _if_rings_give_way(cylinder, pressure))
    return Buckling(cylinder, pressure, n, m)


@method
def windenburg_trilling_pressure(cylinder: RingCylinder) -> Buckling:
    r"""Windenburg and Trilling's approximation to :func:`von_mises_pressure`, Pa.

    .. math:: q = \frac{2.42\,E}{(1-\sigma^2)^{3/4}}\,
        \frac{(t/D)^{5/2}}{c/D - 0.45\,(t/D)^{1/2}}, \qquad D = 2r,

    from their paper of 1934, cited second-hand. It is within a few per cent of von Mises' formula
    when the bay is at least :math:`2\sqrt{rt}` long and has four waves or more, and warns
    otherwise, or if the rings may not stay round. The mode returned is von Mises'.

    Examples:
        >>> bay = RingCylinder(radius=2.0, thickness=0.01, pitch=0.3, bays=1,
        ...                    youngs_modulus=196e9, poisson=0.3)
        >>> round(windenburg_trilling_pressure(bay).pressure / von_mises_pressure(bay).pressure, 1)
        1.0
    """
    require_hinged_ends(cylinder)
    bay = cylinder.pitch if cylinder.ring else cylinder.length
    diameter, boundary = 2 * cylinder.radius, math.sqrt(cylinder.radius * cylinder.thickness)
    thinness = cylinder.thickness / diameter
    length = bay / diameter - 0.45 * math.sqrt(thinness)
    if length <= 0:
        raise ValueError(
            f"the bay must be longer than {0.45 * math.sqrt(2) * boundary:.4g} m for this formula "
            f"to be positive, got {bay!r}"
        )
    modulus = cylinder.youngs_modulus / (1 - cylinder.poisson**2) ** 0.75
    pressure = 2.42 * modulus * thinness**2.5 / length
    _, m, n = load_between_rings(Constants.of(cylinder, "sliding"))
    outside = ["the bay is too short or too long for this formula; use sanders_pressure"]
    reasons = outside * (bay < 2 * boundary or n < 4) + _if_rings_give_way(cylinder, pressure)
    warn_about(cylinder, pressure, reasons)
    return Buckling(cylinder, pressure, n, m)


def inertia_with_plating(cylinder: RingCylinder) -> float:
    r"""Second moment of area of one ring together with the plating that bends with it, m⁴.

    .. math:: I = J + \frac{b\,t^3}{12} + \frac{S\,b\,t}{S + b\,t}\,e^2, \qquad
        b = \min\left(c,\ 1.56\sqrt{rt} + \text{ring width}\right).

    The width :math:`1.56\sqrt{rt}` is that over which a long thin cylinder spreads an axisymmetric
    line load. It is customary for few waves, and too generous for many.

    Examples:
        >>> from shellnb.stability import Ring
        >>> hull = RingCylinder(radius=1.0, thickness=0.01, pitch=0.1, bays=9, youngs_modulus=2e11,
        ...                     poisson=0.3, ring=Ring(area=1e-3, inertia=0, eccentricity=0.02))
        >>> round(inertia_with_plating(hull) * 1e8, 2)  # 0.83 + 20 cm⁴
        20.83
    """
    ring, thickness = ring_of(cylinder), cylinder.thickness
    plating = thickness * min(
        cylinder.pitch, 1.56 * math.sqrt(cylinder.radius * thickness) + ring.width
    )
    offset = ring.area * plating / (ring.area + plating) * ring.eccentricity**2
    return ring.inertia + plating * thickness**2 / 12 + offset


@method
def bryant_pressure(cylinder: RingCylinder) -> Buckling:
    r"""Bryant's estimate for wall and rings buckling together in one half-wave, Pa.

    .. math:: q = \frac{Et}{r}\,\frac{\lambda^4}{(n^2 - 1 + \lambda^2/2)(n^2+\lambda^2)^2}
        + \frac{(n^2-1)\,EI}{r^3 c}, \qquad \lambda = \frac{\pi r}{a},

    least over whole n ≥ 2, with :math:`I` from :func:`inertia_with_plating` and :math:`a` the
    length between the frames; Bryant (1954), cited second-hand. It smears the rings, so it needs
    several of them, and it warns if the wall buckles between them at a lower pressure. It tends to
    be high for heavy or outside rings.

    Examples:
        A very long cylinder buckles as one ring does, at :math:`3EI/r^3c`.

        >>> from shellnb.stability import Ring
        >>> hull = RingCylinder(radius=1.0, thickness=0.01, pitch=0.1, bays=5000,
        ...                     youngs_modulus=2e11, poisson=0.3, ring=Ring(area=0, inertia=1e-6))
        >>> round(bryant_pressure(hull).pressure * 0.1 / (2e11 * inertia_with_plating(hull)), 3)
        3.0
    """
    require_hinged_ends(cylinder)
    pressure, waves = _overall(cylinder)
    few = [f"Bryant's formula smears the rings, which needs at least 4 bays, got {cylinder.bays}"]
    reasons, constants = few * (cylinder.bays < 4), Constants.of(cylinder, "sliding")
    if (local := load_between_rings(constants)[0] * constants.pressure_unit) < pressure:
        reasons.append(
            f"this mode does not govern: the wall buckles between the rings first, at about "
            f"{local / 1e6:.3g} MPa; use von_mises_pressure or sanders_pressure"
        )
    warn_about(cylinder, pressure, reasons)
    return Buckling(cylinder, pressure, waves, 1)


def _if_rings_give_way(cylinder: RingCylinder, pressure: float) -> list[str]:
    if cylinder.ring is None or cylinder.bays == 1:
        return []
    overall = _overall(cylinder)[0]
    if overall > _BRYANTS_EXCESS * pressure:
        return []
    return [
        f"this mode {'does' if overall < pressure / 2 else 'may'} not govern: by Bryant's estimate "
        f"wall and rings buckle together at about {overall / 1e6:.3g} MPa; use sanders_pressure"
    ]


def _overall(cylinder: RingCylinder) -> tuple[float, int]:
    """Bryant's pressure and number of waves."""
    inertia = inertia_with_plating(cylinder)
    radius, modulus = cylinder.radius, cylinder.youngs_modulus
    wave = math.pi * radius / cylinder.length
    # Rings only lower the number of waves, so that of the bare wall bounds the search.
    bare = load_between_rings(replace(Constants.of(cylinder, "sliding"), bays=1))[2]
    n = np.arange(2.0, 2 * bare + wave + 3)
    wall = (
        cylinder.thickness / radius * wave**4 / ((n**2 - 1 + wave**2 / 2) * (n**2 + wave**2) ** 2)
    )
    pressures = modulus * (wall + (n**2 - 1) * inertia / (radius**3 * cylinder.pitch))
    return float(pressures.min()), int(n[pressures.argmin()])
