"""The full bending equations of a shell of revolution, for a dome and its plate alike.

Along a meridian the state is (u, χ, H, M): outward displacement, rotation, outward force and
sagging moment. The downward force V on the same face follows from statics. The dome and the plate
are segments that obey the same four equations, the plate with a slope of zero.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.polynomial import chebyshev

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import polynomials
from shellnb._results import method
from shellnb.shells._dome.problem import Dome, DomeForces, RingPlate, checked_for_movement

_U, _CHI, _H, _M = range(4)
_SHELL_POINTS, _PLATE_POINTS = 110, 40  # enough for the thinnest shell and the widest plate


@method
def axisymmetric_shell(dome: Dome) -> DomeForces:
    r"""Solve a dome, its plate and its lantern ring with no edge-effect approximation.

    These are the linear Kirchhoff-Love equations of a shell of revolution. With :math:`s` along
    the meridian, :math:`r` from the axis, and :math:`p` the pressure,

    .. math::
        \begin{aligned}
        u' &= \varepsilon_1\cos\varphi + \chi\sin\varphi, &
        (rH)' &= T_2 + rp\sin\varphi, \\
        \chi' &= M_1/D - \nu\chi\cos\varphi/r, &
        (rM_1)' &= M_2\cos\varphi + r(V\cos\varphi - H\sin\varphi).
        \end{aligned}

    They are solved by Chebyshev collocation, and the results are in SI. The theory neglects
    transverse shear strain, the size of the joints, cracking and buckling.

    Warns:
        ValidityWarning: If the dome deflects by more than its thickness.

    Examples:
        A clamped dome under pressure hogs at its edge.

        >>> dome = Dome(radius=90.0, thickness=3.0, edge_angle=math.radians(35),
        ...             youngs_modulus=20e9, poisson=1 / 6, pressure=1.0)
        >>> round(axisymmetric_shell(dome).edge_moment, 2)
        -37.55
    """
    check.instance("dome", dome, Dome)
    shell = _shell_segment(dome)
    plates = _plate_segments(dome, dome.plate) if dome.plate else []
    states = _solve(dome, [shell, *plates])
    series = shell.fields(states[0])
    hoops = [plate.fields(state)["T2"] for plate, state in zip(plates, states[1:], strict=True)]
    in_plate = partial(_plate_hoop, [plate.length for plate in plates], hoops)
    return checked_for_movement(DomeForces(dome, partial(_fields, dome, series), in_plate))


def _fields(dome: Dome, series: dict[str, Array], angle: Array) -> dict[str, Array]:
    fraction = (angle - dome.top_angle) / (dome.edge_angle - dome.top_angle)
    basis = polynomials(fraction, _SHELL_POINTS)
    return {name: basis @ coefficients for name, coefficients in series.items()}


def _plate_hoop(lengths: list[float], hoops: list[Array], offset: Array) -> Array:
    values, start = np.zeros_like(offset), 0.0
    for length, coefficients in zip(lengths, hoops, strict=True):
        here = polynomials((offset - start) / length, _PLATE_POINTS) @ coefficients
        values, start = np.where(offset >= start, here, values), start + length
    return values


@dataclass(frozen=True)
class _Segment:
    """A piece of the meridian. Its arrays hold values at Chebyshev points, which miss the ends."""

    length: float
    radius: Array
    slope: Array
    vertical: Array
    pressure: float
    thickness: float
    modulus: float
    poisson: float

    def resultants(self, state: Array, load: float) -> tuple[Array, Array]:
        """T₁ and T₂ of a state, with the fraction `load` of the load."""
        meridional = state[_H] * np.cos(self.slope) + load * self.vertical * np.sin(self.slope)
        stretching = self.modulus * self.thickness * state[_U] / self.radius
        return meridional, stretching + self.poisson * meridional

    def rates(self, state: Array, load: float) -> Array:
        """The derivative of the state along the meridian."""
        _, rotation, horizontal, moment = state
        sin, cos, poisson = np.sin(self.slope), np.cos(self.slope), self.poisson
        meridional, hoop = self.resultants(state, load)
        inertia = self.modulus * self.thickness**3 / 12
        hoop_curvature = rotation * cos / self.radius
        hoop_moment = poisson * moment + inertia * hoop_curvature
        strain = (meridional - poisson * hoop) / (self.modulus * self.thickness)
        shear = load * self.vertical * cos - horizontal * sin
        return np.array(
            [
                strain * cos + rotation * sin,
                (1 - poisson**2) * moment / inertia - poisson * hoop_curvature,
                (hoop - horizontal * cos) / self.radius + load * self.pressure * sin,
                (hoop_moment - moment) * cos / self.radius + shear,
            ]
        )

    def collocation(self) -> tuple[Array, Array]:
        """The four equations at every point, for the Chebyshev coefficients of the state."""
        size = len(self.radius)
        values = polynomials(_points(size), size + 1)
        slopes = values[:, :-1] @ chebyshev.chebder(np.eye(size + 1), scl=2 / self.length)
        factors = np.array([self.rates(unit[:, None], 0.0) for unit in np.eye(4)])
        matrix = np.einsum("ij,pk->ipjk", np.eye(4), slopes)
        matrix -= np.einsum("jip,pk->ipjk", factors, values)
        return matrix.reshape(4 * size, -1), self.rates(np.zeros((4, 1)), 1.0).ravel()

    def fields(self, coefficients: Array) -> dict[str, Array]:
        """Chebyshev series of the results."""
        size = len(self.radius)
        basis = polynomials(_points(size), size + 1)
        state = coefficients @ basis.T
        values = np.vstack([state, *self.resultants(state, 1.0)])
        series = np.linalg.solve(basis[:, :-1], values.T).T
        return dict(zip(("u", "rotation", "H", "M", "T1", "T2"), series, strict=True))


def _points(size: int) -> Array:
    return (chebyshev.chebpts1(size) + 1) / 2


def _load_above(dome: Dome, angle: Array) -> Array:
    """The downward load on the part above a parallel, per radian round the axis."""
    top, radius = dome.top_angle, dome.radius
    lantern = dome.lantern.load * radius * math.sin(top) if dome.lantern else 0.0
    surface = 2 * np.sin((angle + top) / 2) * np.sin((angle - top) / 2)
    plan = np.sin(angle + top) * np.sin(angle - top) / 2
    return np.asarray(lantern + radius**2 * (dome.surface_load * surface + dome.pressure * plan))


def _shell_segment(dome: Dome) -> _Segment:
    sweep = dome.edge_angle - dome.top_angle
    angle = dome.top_angle + sweep * _points(_SHELL_POINTS)
    radius = dome.radius * np.sin(angle)
    return _Segment(
        dome.radius * sweep, radius, angle, -_load_above(dome, angle) / radius, dome.pressure,
        dome.thickness, dome.youngs_modulus, dome.poisson,
    )  # fmt: skip


def _plate_segments(dome: Dome, plate: RingPlate) -> list[_Segment]:
    """The part inside the support, which carries the dome's weight, and the part beyond."""
    support = plate.support_offset or 0.0
    weight = float(_load_above(dome, np.array(dome.edge_angle)))
    segments = []
    for start, end, carried in ((0.0, support, weight), (support, plate.width, 0.0)):
        if end - start > 1e-9 * plate.width:
            radius = dome.edge_radius + start + (end - start) * _points(_PLATE_POINTS)
            segments.append(
                _Segment(
                    end - start, radius, 0 * radius, -carried / radius, 0.0, plate.thickness,
                    plate.youngs_modulus or dome.youngs_modulus, dome.poisson,
                )
            )  # fmt: skip
    return segments


def _conditions(dome: Dome, starts: list[Array], ends: list[Array]) -> list[tuple[Array, float]]:
    """Rows and right-hand sides; `starts` and `ends` pick each segment's end states."""
    top, edge, plate = starts[0], ends[0], dome.plate
    if ring := dome.lantern:
        stiffness = dome.youngs_modulus / (dome.radius * math.sin(ring.angle)) ** 2
        zero = [
            top[_H] - stiffness * ring.area * top[_U],
            top[_M] - stiffness * ring.inertia * top[_CHI],
        ]
    else:
        zero = [top[_U], top[_CHI]]
    if plate is None:
        return [(row, 0.0) for row in (*zero, edge[_U], edge[_CHI])]

    inner, outer = starts[1], ends[-1]
    zero += [edge[_U] - inner[_U] + plate.eccentricity * edge[_CHI], outer[_M]]
    if plate.support_offset is None:
        zero += [edge[_CHI], inner[_M]]
    else:
        zero += [edge[_CHI] - inner[_CHI], inner[_M] - edge[_M] + plate.eccentricity * edge[_H]]
    if len(starts) == 3:
        zero += list(ends[1] - starts[2])
    return [
        *((row, 0.0) for row in zero),
        (inner[_H] - edge[_H], plate.inner_tendon / dome.edge_radius),
        (outer[_H], -plate.outer_tendon / (dome.edge_radius + plate.width)),
    ]


def _solve(dome: Dome, segments: list[_Segment]) -> list[Array]:
    """For each segment, the Chebyshev coefficients of its four state variables."""
    from scipy.linalg import block_diag

    sizes = [len(segment.radius) + 1 for segment in segments]
    blocks, loads = zip(*(segment.collocation() for segment in segments), strict=True)

    def states_at(end: float) -> list[Array]:
        picks = (np.kron(np.eye(4), polynomials(np.array(end), size)) for size in sizes)
        return np.split(block_diag(*picks), len(sizes))

    rows, values = zip(*_conditions(dome, states_at(0.0), states_at(1.0)), strict=True)
    matrix, right = np.vstack([block_diag(*blocks), *rows]), np.hstack([*loads, *values])
    # Pivoting needs rows of like size, once the unknowns are in their natural units.
    strain = dome.decay_rate / (dome.youngs_modulus * dome.thickness)
    natural = [strain * dome.radius, strain * dome.decay_rate, 1.0, dome.radius / dome.decay_rate]
    units = np.hstack([np.repeat(natural, size) for size in sizes])
    matrix *= units
    norms = np.abs(matrix).max(axis=1)
    solution = units * np.linalg.solve(matrix / norms[:, None], right / norms)
    return [part.reshape(4, -1) for part in np.split(solution, 4 * np.cumsum(sizes)[:-1])]
