"""Soonurm's Ritz solution for a wall on uneven ground, and its inverse."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.polynomial.chebyshev import chebvander

from shellnb import _checks as check
from shellnb._cautions import unit_slip, warn
from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import grid
from shellnb._results import method
from shellnb.members._settling_wall.problem import RATIOS, SettlingWall, bed_profile
from shellnb.members._settling_wall.response import SMALL_SETTLEMENT, WallResponse, warn_of_movement

MAX_TERMS = 50
LEAST_STIFFNESS = 0.1


class SettlementCoefficients(NamedTuple):
    """The seven numbers of Soonurm's Tables 1 and 2; see :func:`settlement_coefficients`."""

    a1: float
    a2: float
    a3: float
    b1: float
    b2: float
    d1: float
    d2: float


def settlement_coefficients(bed_ratio: float) -> SettlementCoefficients:
    r"""The coefficients of equations (11) and (14) of Soonurm (1970), without rounding.

    They are pure numbers. For the settlement :math:`y = y_1 + y_3\sin(\pi x/L)` and the moment at
    the middle of a :class:`SettlingWall`,

    .. math:: y_3 = \frac{a_1\,p/c}{a_2\lambda + a_3}, \qquad y_1 = b_1\frac{p}{c} - b_2y_3, \qquad
        M = \left[c\,(d_1y_1 + d_2y_3) - \frac{p}{8}\right]L^2.

    `bed_ratio` is α, from 0.05 to 20; the paper tabulates 0.3 to 0.9.

    Examples:
        >>> [round(value, 4) for value in settlement_coefficients(0.5)]
        [0.2976, 2.1416, 0.2935, 1.4669, 0.5671, 0.0961, 0.0392]
    """
    n, pi = 1 - check.between("bed_ratio", bed_ratio, *RATIOS), math.pi
    lever = 1 / (2 * pi) - 1 / pi**2
    return SettlementCoefficients(
        a1=(pi - 8 / pi) * n,
        a2=pi - 2 * n,
        a3=pi - 8 / pi - 2 * n / 3 + (16 / (3 * pi) - pi / 2) * n**2,
        b1=pi / (pi - 2 * n),
        b2=(4 - pi * n) / (2 * (pi - 2 * n)),
        d1=1 / 8 - n * lever,
        d2=lever - n * (1 / 16 - 1 / (4 * pi**2)),
    )


@method
def soonurm_settlement(wall: SettlingWall, *, terms: int = 1) -> WallResponse:
    r"""Settlement and forces of a wall by the Ritz method of Soonurm (1970), in SI units.

    A constant and `terms` symmetric sines, from 1 to 50, minimise his energy (5):

    .. math:: U = \int_0^L \left[\tfrac12 EJ\,y''^2 + \tfrac12 c(x)\,y^2 - py\right]dx.

    The paper uses one sine. Shear and moment come from the statics of the ground's reaction, as in
    his (12) and (13), and not from the curvature.

    Raises:
        ValueError: If the wall has point loads or a pinned end.

    Warns:
        ValidityWarning: If the wall is too flexible for one sine, which needs a
            `relative_stiffness` of at least 0.1, or of 0.1α if α > 1. Also as
            :func:`winkler_beam` does.

    Examples:
        A rigid wall on this bed has M = 0.0159pL² at its middle.

        >>> wall = SettlingWall(length=40.0, bending_stiffness=1e16, bed_stiffness=6e6,
        ...                     bed_ratio=0.5, line_load=200e3)
        >>> round(float(soonurm_settlement(wall).moment(20.0) / (200e3 * 40**2)), 4)
        0.0159
    """
    check.instance("wall", wall, SettlingWall)
    if wall.point_loads:
        raise ValueError("Soonurm's method takes no point_loads; use winkler_beam")
    if wall.ends != "free":
        raise ValueError(f"Soonurm's method needs free ends, got {wall.ends!r}; use winkler_beam")
    terms = check.count("terms", terms, 1, MAX_TERMS)
    if terms == 1:
        _warn_if_flexible(wall)
    orders = np.r_[0, 1 : 2 * terms : 2]
    rule = grid(32 + 8 * terms)
    values, bed = _shapes(orders, rule.points), bed_profile(wall, rule.points)
    stiffness = values.T * (bed * rule.weights) @ values
    stiffness += np.diag(wall.relative_stiffness * orders**4 / 2)
    amplitudes = np.linalg.solve(stiffness, rule.weights @ values)
    net_load = Chebyshev(rule.to_series @ (bed * (values @ amplitudes) - 1), domain=[0, 1])
    shear = net_load.integ(lbnd=0)
    response = WallResponse(wall, partial(_state, orders, amplitudes, shear, shear.integ(lbnd=0)))
    warn_of_movement(response)
    return response


def _shapes(orders: Array, fraction: Array) -> Array:
    return np.where(orders, np.sin(np.pi * orders * fraction[:, None]), 1.0)


def _state(
    orders: Array, amplitudes: Array, shear: Chebyshev, moment: Chebyshev, x: Array
) -> Array:
    terms = chebvander(2 * x - 1, moment.degree())
    forces = [np.dot(terms[:, : len(series)], series.coef) for series in (shear, moment)]
    return np.array([_shapes(orders, x) @ amplitudes, *forces])


def wall_from_settlement(
    *,
    length: float,
    line_load: float,
    bed_ratio: float,
    end_settlement: float,
    middle_settlement: float,
) -> SettlingWall:
    r"""The wall and bed that settle as measured, by inverting equation (11) of Soonurm (1970).

    With :math:`y_1` the settlement of the ends and :math:`y_3` the excess at the middle,

    .. math:: c = \frac{b_1p}{y_1 + b_2y_3}, \qquad
        \lambda = \frac{1}{a_2}\left(\frac{a_1p}{cy_3} - a_3\right).

    Two settlements cannot fix three unknowns, so **α must come from the site investigation**, and
    the answer depends strongly on it. It also takes up whatever the model leaves out, such as
    shear strain, cracking and creep.

    Args:
        length: L, m.
        line_load: p, N/m.
        bed_ratio: α, as in :class:`SettlingWall`.
        end_settlement: The mean of the two ends, which removes any tilt, m.
        middle_settlement: m.

    Raises:
        ValueError: If no wall of finite, positive stiffness settles so on this bed.

    Warns:
        ValidityWarning: If the wall found is too flexible for :func:`soonurm_settlement`.

    Examples:
        >>> wall = wall_from_settlement(length=40.0, line_load=200e3, bed_ratio=0.5,
        ...                             end_settlement=0.05, middle_settlement=0.06)
        >>> round(wall.relative_stiffness, 2)
        0.39
    """
    length = check.between("length", length, 1e-6, 1e6, "m")
    line_load = check.positive("line_load", line_load, "N/m")
    y1 = check.positive("end_settlement", end_settlement, "m")
    y3 = check.positive("middle_settlement", middle_settlement, "m") - y1
    for slip in unit_slip("end_settlement", y1, "m", (0, SMALL_SETTLEMENT * length), "cm", "mm"):
        warn(slip)
    a1, a2, a3, b1, b2, *_ = settlement_coefficients(bed_ratio)
    if a1 * y3 <= 0:
        raise ValueError(
            "middle_settlement must exceed end_settlement if bed_ratio < 1, and fall short of it "
            f"if bed_ratio > 1; got {middle_settlement:g} and {y1:g} m with bed_ratio "
            f"{bed_ratio:g}"
        )
    uniform = (y1 + b2 * y3) / b1  # p/c
    relative = (a1 * uniform / y3 - a3) / a2
    if relative <= 0:
        raise ValueError(
            f"middle_settlement is {1 + y3 / y1:.3g} times end_settlement, but with bed_ratio "
            f"{bed_ratio:g} even a wall of no stiffness gives only "
            f"{1 + a1 / (a3 * b1 - a1 * b2):.3g}; the ground must be more uneven than that"
        )
    wall = SettlingWall(
        length=length,
        bending_stiffness=relative * line_load / uniform * (length / math.pi) ** 4,
        bed_stiffness=line_load / uniform,
        bed_ratio=bed_ratio,
        line_load=line_load,
    )
    _warn_if_flexible(wall)
    return wall


def _warn_if_flexible(wall: SettlingWall) -> None:
    least = LEAST_STIFFNESS * max(1, wall.bed_ratio)
    if wall.relative_stiffness < least * (1 - 1e-9):
        message = (
            f"the relative stiffness is {wall.relative_stiffness:.2g}; below {least:.2g} one sine "
            "cannot follow the wall's shape and misjudges the moment, so check with winkler_beam"
        )
        warn(message)
