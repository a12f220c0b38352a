"""Lavrov's method for a conoid's arch: a series for the shell's shear, chosen by least energy."""

from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import grid
from shellnb._results import method
from shellnb.shells._common import warn_of_movement
from shellnb.shells._conoid.problem import Conoid, DiaphragmForces, End


@method
def lavrov_diaphragm(
    roof: Conoid, end: End, *, strip_width: float, terms: int = 3
) -> DiaphragmForces:
    r"""The forces in one arch of a conoid, by our reconstruction of Lavrov (1970).

    The shell loads the arch only by the tangential shear of his equation (1),

    .. math:: S = a_I\,\frac{y}{y_0} + \sum_i a_i \sin\frac{i\pi y}{y_0}.

    Its vertical resultant is the corner reaction. The other parameters and the tie force minimise

    .. math:: U = \int\left(\frac{M^2}{2EI} + \frac{N^2}{2EF} + \frac{bS^2}{2G\delta}\right)ds
        + \frac{X^2y_0}{2E_tF_t}.

    The surviving text does not give the width :math:`b` of the strip, and **the corner stress
    and the tie force depend strongly on it**. His two printed stresses suggest a strip far
    wider than 1 m. Check a design with :func:`conoid_shell`. The results are in SI.

    Args:
        roof: Its edge beams and its other arch play no part.
        end: "low" or "high".
        strip_width: b, m; from 0 to 1000 lengths of the roof.
        terms: The number of sines, from 0 to 60. With none the shear is linear, whatever b is.
            Three leave the corner stress up to about a fifth below the series' limit.

    Warns:
        ValidityWarning: If the roof is longer than its span, which Lavrov excludes, or if b is
            zero, for the corner stress then grows without limit as sines are added. Also if
            the tie force is probably too low, as a narrow strip makes it, or if the arch deflects
            by more than a tenth of its rise.

    Examples:
        >>> from shellnb.shells import ConoidBeam
        >>> roof = Conoid(length=12.0, span=18.0, low_rise=2.0, high_rise=5.5, thickness=0.06,
        ...               youngs_modulus=26e9, arch=ConoidBeam(width=0.25, depth=0.5),
        ...               tie_stiffness=4e8, surface_load=4e3)
        >>> linear = lavrov_diaphragm(roof, "low", strip_width=1.0, terms=0)
        >>> round(linear.shear_force(9.0))  # 3A/2f
        162000
    """
    check.instance("roof", roof, Conoid)
    rise, half = roof.rise(end), roof.span / 2
    check.between("strip_width", strip_width, 0, 1000 * roof.length, "m")
    terms = check.count("terms", terms, 0, 60)
    _warn_outside_range(roof, strip_width, terms)
    parameters, sinking = _least_energy(roof, rise, strip_width, terms)
    warn_of_movement("the arch deflects", sinking, rise / 10, "a tenth of its rise")
    warn_of_low_tie(roof, end, parameters[-1])
    fields = partial(_fields, half, half**2 / (2 * rise), parameters)
    singular = terms > 0 and not strip_width
    return DiaphragmForces(roof, end, parameters[-1], fields, _singular=singular)


def warn_of_low_tie(roof: Conoid, end: End, tie: float) -> None:
    """Set an arch's tie force beside a rough rule, fitted to `conoid_shell`, for the whole roof's.

    Between equal arches the shell leaves each tie about 0.82 of the force that linear shear gives.
    Between unequal ones it also passes thrust from the low arch to the high.
    """
    linear = _least_energy(roof, roof.rise(end), 0.0, 0)[0][-1]
    shift = (0.3 if end == "high" else -0.45) * (1 - roof.low_rise / roof.high_rise)
    if abs(tie) < 0.93 * (0.82 + shift) * abs(linear):
        warn(
            f"the tie force of the {end} arch is probably too low, by up to 40%: a narrow "
            "strip gathers the shear at the corners, and one arch alone cannot feel the thrust "
            "that the shell passes to the higher; widen strip_width, or use conoid_shell"
        )


def _least_energy(roof: Conoid, rise: float, strip_width: float, terms: int) -> tuple[Array, float]:
    """a_I, a_1, …, X; and how far the load sinks, leaving out the strip's own shear."""
    half = roof.span / 2
    focal = half**2 / (2 * rise)

    rule = grid(65 + 8 * terms)
    y = half * rule.points
    states, vertical = _unit_states(y, half, focal, terms)
    arc = half * rule.weights * np.hypot(1, y / focal)
    compliances = {
        "M": 1 / (roof.youngs_modulus * roof.arch.inertia),
        "N": 1 / (roof.youngs_modulus * roof.arch.area),
        "S": strip_width / (roof.shear_modulus * roof.thickness),
    }
    # The energy is half the sum of the squares of these rows times the parameters.
    rows = [np.sqrt(arc * compliances[name])[:, None] * states[name] for name in compliances]
    free = np.vstack([-vertical[1:] / vertical[0], np.eye(terms + 1)])
    if roof.tie_stiffness:
        rows.append(np.sqrt(half / roof.tie_stiffness) * np.eye(terms + 2)[-1:])
    else:
        free = free[:, :-1]
    linear = np.eye(terms + 2)[0] * roof.corner_reaction / vertical[0]
    energy = np.vstack(rows)
    parameters = linear - free @ np.linalg.lstsq(energy @ free, energy @ linear)[0]
    work = sum(float(np.sum((row @ parameters) ** 2)) for row in rows[:2] + rows[3:])
    return parameters, work / abs(roof.corner_reaction) if roof.corner_reaction else 0.0


def _fields(half: float, focal: float, parameters: Array, y: Array) -> dict[str, Array]:
    unit = _unit_states(y, half, focal, len(parameters) - 2)[0]
    return {name: values @ parameters for name, values in unit.items()}


def _unit_states(y: Array, half: float, focal: float, terms: int) -> tuple[dict[str, Array], Array]:
    """S, M and N for a unit a_I, a_1, …, X along a new last axis, and each state's reaction."""
    y, order = y[..., None], np.arange(1, terms + 1)
    wave, sign = order * np.pi / half, (-1.0) ** (order + 1)
    sin, cos, drop = np.sin(wave * y), np.cos(wave * y), half**2 - y**2
    shear = [y / half, sin, 0 * y]
    moment = [
        drop * (5 * half**2 - y**2) / (24 * half),
        sign * drop / (2 * wave) + (sign + cos) / wave**3,
        -drop / 2,
    ]
    axial = [
        focal * drop / (2 * half) - y**4 / (3 * focal * half),
        focal * (sign + cos) / wave - y * (sin / wave - y * cos) / (focal * wave),
        np.full_like(y, -focal),
    ]
    states = {
        "S": np.concatenate(shear, axis=-1),
        "M": np.concatenate(moment, axis=-1) / focal,
        "N": np.concatenate(axial, axis=-1) / np.hypot(focal, y),
    }
    return states, np.hstack([half**2 / 3, sign * half / wave, 0.0]) / focal


def _warn_outside_range(roof: Conoid, strip_width: float, terms: int) -> None:
    if roof.length > roof.span:
        message = (
            f"length is {roof.length:g} m and span {roof.span:g} m, but Lavrov neglects the "
            "shell's energy only for a roof that is shorter than its span"
        )
        warn(message)
    if terms and not strip_width:
        message = "with strip_width = 0 the corner stress grows without limit as sines are added"
        warn(message)
