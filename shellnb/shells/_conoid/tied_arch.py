"""A conoid's arch as a plane frame of straight elements, loaded through shear springs."""

import math
from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.shells._common import warn_of_movement
from shellnb.shells._conoid.lavrov import warn_of_low_tie
from shellnb.shells._conoid.problem import Conoid, DiaphragmForces, End, on_curves


@method
def tied_arch_frame(
    roof: Conoid, end: End, *, strip_width: float, elements: int = 200
) -> DiaphragmForces:
    r"""Solve one arch of a conoid by the displacement method, as a frame under a rigid shell.

    The shell sinks by :math:`w` and drags the arch, whose tangential displacement is :math:`u_t`,
    through a strip of width :math:`b` that only shears:

    .. math:: S = \frac{G\delta}{b}\,(w\sin\varphi - u_t).

    This is the structure whose complementary energy :func:`lavrov_diaphragm` minimises, so the
    frame is the limit of that series and checks its arithmetic. It does not check the model; for
    that use :func:`conoid_shell`. The error falls as the square of the element length, and the
    results are in SI.

    Args:
        roof: Its edge beams and its other arch play no part.
        end: "low" or "high".
        strip_width: b, m; at most 1000 lengths of the roof.
        elements: In half the arch, from 10 to 500.

    Raises:
        ValueError: If the strip is so narrow that the shear gathers within four elements.

    Warns:
        ValidityWarning: Of a low tie force or a large deflection, as :func:`lavrov_diaphragm` does.

    Examples:
        >>> from shellnb.shells import ConoidBeam, lavrov_diaphragm
        >>> roof = Conoid(length=12.0, span=18.0, low_rise=2.0, high_rise=5.5, thickness=0.06,
        ...               youngs_modulus=26e9, arch=ConoidBeam(width=0.25, depth=0.5),
        ...               tie_stiffness=4e8, surface_load=4e3)
        >>> frame = tied_arch_frame(roof, "low", strip_width=4.0)
        >>> series = lavrov_diaphragm(roof, "low", strip_width=4.0, terms=30)
        >>> round(frame.tie_force / series.tie_force, 3)
        1.0
    """
    from scipy.interpolate import CubicSpline

    check.instance("roof", roof, Conoid)
    rise, half = roof.rise(end), roof.span / 2
    elements = check.count("elements", elements, 10, 500)
    y = np.linspace(0, half, elements + 1)
    chords = np.diff([y, rise * (1 - (y / half) ** 2)])
    lengths = np.hypot(*chords)
    spring = _spring(roof, strip_width, lengths[-1])
    slope = np.arctan(2 * rise * y / half**2)

    # Each node moves outward and upward, and turns. The last unknown is the shell's sinking.
    size, nodes = 3 * len(y) + 1, np.arange(len(y))
    slip = np.zeros((len(y), size))
    slip[nodes, 3 * nodes], slip[nodes, 3 * nodes + 1] = -np.cos(slope), np.sin(slope)
    slip[:, -1] = np.sin(slope)
    stiffness = slip.T @ (spring * np.convolve(lengths, [0.5, 0.5])[:, None] * slip)
    strains, rigidities = _elements(roof, chords / lengths, lengths)
    places = 3 * nodes[:-1, None] + np.arange(6)
    matrices = strains.swapaxes(1, 2) @ rigidities @ strains
    np.add.at(stiffness, (places[:, :, None], places[:, None, :]), matrices)
    foot = 3 * elements
    stiffness[foot, foot] += roof.tie_stiffness / half

    free = np.delete(np.arange(size), [0, 2, foot + 1])
    load, moved = np.zeros(size), np.zeros(size)
    load[-1] = roof.corner_reaction
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], load[free])
    axial, near, far = (rigidities @ strains @ moved[places, None])[..., 0].T
    curves = {
        "S": CubicSpline(y, spring * slip @ moved),
        "M": CubicSpline(y, np.append(-near, far[-1])),
        "N": CubicSpline((y[1:] + y[:-1]) / 2, axial),
    }
    tie = roof.tie_stiffness / half * moved[foot]
    largest = float(np.abs(moved[1:-1:3]).max())
    warn_of_movement("the arch deflects", largest, rise / 10, "a tenth of its rise")
    warn_of_low_tie(roof, end, tie)
    return DiaphragmForces(roof, end, tie, partial(on_curves, curves))


def _spring(roof: Conoid, strip_width: float, element_length: float) -> float:
    check.positive("strip_width", strip_width, "m")
    check.between("strip_width", strip_width, 0, 1000 * roof.length, "m")
    spring = roof.shear_modulus * roof.thickness / strip_width
    transfer = math.sqrt(roof.youngs_modulus * roof.arch.area / spring)
    if transfer < 4 * element_length:
        raise ValueError(
            f"strip_width = {strip_width!r} m passes its shear to the arch within {transfer:.3g} "
            "m, which is less than four elements; widen the strip or use more elements"
        )
    return spring


def _elements(roof: Conoid, directions: Array, lengths: Array) -> tuple[Array, Array]:
    """Each element's extension and end rotations from its six freedoms, and their stiffness."""
    (cos, sin), zero = directions, np.zeros_like(lengths)
    extension = np.array([-cos, -sin, zero, cos, sin, zero]).T
    chord_rotation = (np.array([sin, -cos, zero, -sin, cos, zero]) / lengths).T
    strains = np.stack([extension, *(np.eye(6)[end] - chord_rotation for end in (2, 5))], axis=1)
    area, inertia = roof.arch.area, roof.arch.inertia
    section = np.array([[area, 0, 0], [0, 4 * inertia, 2 * inertia], [0, 2 * inertia, 4 * inertia]])
    return strains, roof.youngs_modulus * section / lengths[:, None, None]
