"""The cross-section of a folded-plate box: its shapes, stiffness and stresses.

The load is antisymmetric about both planes of symmetry, so a quarter is enough: half of the top
flange and half of the right web. With y to the right and z up, the first four freedoms are the
corner's displacements along x, y and z and its rotation. The rest are polynomials inside a wall.
"""

import functools
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb._numerics.legendre_tables import gauss
from shellnb.members._box_girder.problem import BoxGirder

ALONG, SIDEWAYS, UP, ROTATION = range(4)


@dataclass(frozen=True)
class BoxSection:
    """Arrays whose last axis is the freedom; any axis before it is an order of derivative in x."""

    stiffness: Array
    load: Array
    """Of a unit web load, spread over the web's depth."""
    readings: dict[str, Array]
    """The quantities of a BoxResponse."""
    in_plane: Array
    """Marks the freedoms that a diaphragm holds."""
    bending: Array
    """Marks those that only bend a wall, so that a clamp also holds their slope.

    A corner line leaves a clamp at the slope of the walls' shear strain. To hold that too would add
    a layer about one wall thick, which thin-plate theory cannot describe.
    """


def box_section(girder: BoxGirder, inner: int) -> BoxSection:
    """The section with `inner` polynomials for each displacement of each wall."""
    points, weights = gauss(2 * inner + 4)
    corner = np.array([1.0])
    size = 4 + 6 * inner
    stiffness, load, bimoment = np.zeros((3, 3, size, size)), np.zeros(size), np.zeros((3, size))
    lever = girder.width * girder.height / 4  # yz at the corner
    for web in (False, True):
        half, law = _half_width(girder, web), _wall_law(girder, web)
        shapes = _shapes(girder, web, inner, points)
        strains, lengths = _strains(shapes), weights * half / 2
        forces = np.einsum("ij,djpa->dipa", law, strains)
        stiffness += np.tensordot(strains * lengths[:, None], forces, ((1, 2), (1, 2))).swapaxes(
            1, 2
        )
        bimoment += 4 * lever * (lengths * points) @ forces[:, 0]
        if web:
            load -= lengths @ shapes[1, 0] / girder.height
    stringer = girder.youngs_modulus * girder.stringer_area
    stiffness[1, 1, ALONG, ALONG] += stringer
    bimoment[1, ALONG] += 4 * lever * stringer

    at_corner = _strains(_shapes(girder, False, inner, corner))[:, :, 0]
    flange, web_chord = np.zeros((2, 3, size))
    flange[0, UP], web_chord[0, SIDEWAYS] = -2 / girder.width, 2 / girder.height
    readings = {
        "stress": girder.youngs_modulus * at_corner[:, 0],
        "bimoment": bimoment,
        "moment": _wall_law(girder, False)[4] @ at_corner,
        "twist": (flange + web_chord) / 2,
        "distortion": flange - web_chord,
    }
    kind = np.tile(np.repeat([0, 1, 2], inner), 2)  # of an inner polynomial: u, v or w
    in_plane = np.r_[False, True, True, True, kind > 0]
    bending = np.r_[False, False, False, True, kind == 2]
    return BoxSection(stiffness, load, readings, in_plane, bending)


def _half_width(girder: BoxGirder, web: bool) -> float:
    return (girder.height if web else girder.width) / 2


def _wall_law(girder: BoxGirder, web: bool) -> Array:
    """Membrane forces and moments from the six strains."""
    thickness = girder.web_thickness if web else girder.flange_thickness
    plane = girder.youngs_modulus * plane_stress(girder.poisson)
    return np.kron(np.diag([thickness, thickness**3 / 12]), plane)


def _shapes(girder: BoxGirder, web: bool, inner: int, points: Array) -> Array:
    """Displacements u, v, w of a wall, by derivative across it, point in [−1, 1] and freedom."""
    half, series = _half_width(girder, web), _legendre_series(inner, web)
    shapes = legendre.legvander(points, series.shape[2] - 1) @ series
    shapes[2, ..., ROTATION] *= half
    return np.asarray(shapes / half ** np.arange(3)[:, None, None])


@functools.lru_cache(maxsize=16)
def _legendre_series(inner: int, web: bool) -> Array:
    """The :func:`_shapes` of a wall whose half-width is 1, with degree in place of point."""
    degrees = np.eye(2 * inner + 4)
    series = np.zeros((3, len(degrees), 4 + 6 * inner))
    tangent, normal, turn = (UP, SIDEWAYS, -1) if web else (SIDEWAYS, UP, 1)
    series[0, 1, ALONG] = series[1, 0, tangent] = 1
    series[2, :4, normal] = legendre.poly2leg([0, 1.5, 0, -0.5])
    series[2, :4, ROTATION] = turn * legendre.poly2leg([0, -0.5, 0, 0.5])
    for j in range(inner):
        first = 4 + 3 * inner * web + j
        # Integrals of Legendre polynomials vanish at both corners; u and w are odd, v is even.
        for row, (degree, order) in enumerate([(2 * j + 2, 1), (2 * j + 1, 1), (2 * j + 3, 2)]):
            integral = legendre.legint(degrees[degree, : degree + 1], order, lbnd=-1)
            series[row, : integral.size, first + row * inner] = integral
    slope = np.pad(legendre.legder(degrees), ((0, 1), (0, 0)))
    return np.stack([series, slope @ series, slope @ slope @ series], axis=1)


def _strains(shapes: Array) -> Array:
    """Three membrane strains and three curvatures, by order of derivative in x, point, freedom."""
    u, v, w = shapes
    none = np.zeros_like(u[0])
    return np.array([
        [none, v[1], u[1], none, w[2], none],
        [u[0], none, v[0], none, none, 2 * w[1]],
        [none, none, none, w[0], none, none],
    ])  # fmt: skip
