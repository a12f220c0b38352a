"""The in-plane response of a ribbed plate to a given deflection, with Legendre polynomials."""

import math
from functools import cache, partial

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb.plates._ribbed_plate.problem import RibbedPlate, aspect

_RIGID = 1e12  # a rib ratio beyond which the rib's strain is below rounding error


class FramedSheet:
    """The in-plane displacements u = Σ U_ij a_i(x) b_j(y) and v = Σ V_ij a_i(y) b_j(x).

    Only a_0 and b_0 are not zero on the edges. So the ribs' stretching involves only U_i0 and V_i0
    and their bending only U_0j and V_0j, and a rigid rib simply removes those unknowns. The shapes
    run from −½ to ½ along each side.
    """

    def __init__(self, plate: RibbedPlate, size: int, points: Array, weights: Array) -> None:
        odd, even = partial(polynomials, 1, size), partial(polynomials, 0, size)
        width = aspect(plate)
        self.shapes = odd, even
        self.hooke = plane_stress(plate.poisson)
        self.weights = width * np.outer(weights, weights)
        self._free = _free_shifts(plate, even(np.array(0.5), 1))

        normal, skew = (
            products(odd(points, 1), even(points, 0)),
            products(odd(points, 0), even(points, 1)),
        )
        of_u, of_v = self._free
        self._strains = np.array(
            [
                normal @ of_u,
                (normal @ of_v).swapaxes(0, 1) / width,
                skew @ of_u / width + (skew @ of_v).swapaxes(0, 1),
            ]
        )
        self._work = self._weighted(self._strains)
        stiffness = flat(self._work).T @ flat(self._strains)
        on_edge = np.eye(size)[:1]
        for length, lengthwise, crosswise in ((1.0, of_u, of_v), (width, of_v, of_u)):
            for ratio, strain in (
                (plate.area_ratio, np.kron(odd(points, 1), on_edge) @ lengthwise / length),
                (plate.inertia_ratio, np.kron(on_edge, even(points, 2)) @ crosswise / length**2),
            ):
                if ratio < _RIGID:
                    stiffness += 2 * ratio * length * (weights * strain.T) @ strain
        self._scale = np.diag(stiffness)[:, None] ** -0.5
        self._flexibility = np.linalg.inv(self._scale * stiffness * self._scale.T)

    def shifts(self, stretch: Array) -> Array:
        """The U_ij and V_ij that best relieve the strains which a deflection imposes."""
        factors = self._free @ self._relief(stretch[..., None])
        return np.asarray(factors.reshape(2, math.isqrt(factors.shape[1]), -1))

    def forces(self, stretches: Array) -> Array:
        """Stresses times quadrature weights, for imposed strains stacked along the last axis."""
        return np.asarray(self._weighted(stretches) + self._work @ self._relief(stretches))

    def _relief(self, stretches: Array) -> Array:
        loads = self._scale * (flat(self._work).T @ flat(stretches))
        return np.asarray(-self._scale * (self._flexibility @ loads))

    def _weighted(self, strains: Array) -> Array:
        return np.asarray(np.tensordot(self.hooke, strains, 1) * self.weights[..., None])


def _free_shifts(plate: RibbedPlate, end_slopes: Array) -> Array:
    """For U and for V, row by row, columns that span what the ribs and their joints allow."""
    size, width = end_slopes.size, aspect(plate)
    if width == 1:  # v is the mirror image of u
        columns = np.array([np.eye(size**2)] * 2)
        kept = np.ones((1, size, size), dtype=bool)
    else:
        columns = np.eye(2 * size**2).reshape(2, size**2, -1)
        kept = np.ones((2, size, size), dtype=bool)
    if plate.area_ratio >= _RIGID:
        kept[:, :, 0] = False
    if plate.inertia_ratio >= _RIGID:
        kept[:, 0, 1:] = False
    elif plate.corners == "rigid" and plate.inertia_ratio > 0:
        # A rigid corner keeps its right angle, which fixes U_01.
        opening = end_slopes @ (columns[0, :size] / width + columns[1, :size])
        columns -= columns[..., 1:2] * opening / opening[1]
        kept[0, 0, 1] = False
    return columns[..., kept.ravel()]


@cache
def _legendre_series(parity: int, size: int, order: int) -> Array:
    series = np.eye(2 * size + parity) - np.eye(2 * size + parity, k=2)
    return np.asarray(legendre.legder(series[:, parity::2], order, scl=2))


def polynomials(parity: int, size: int, points: Array, order: int) -> Array:
    """P_0 or P_1, and then the differences P_n − P_(n−2), which vanish at both ends."""
    series = _legendre_series(parity, size, order)
    values = legendre.legvander(2 * points, len(series) - 1) @ series
    return np.asarray(values.reshape(*points.shape, size))


def products(in_x: Array, in_y: Array) -> Array:
    """Every product of two shapes, on the grid of points."""
    return np.kron(in_x, in_y).reshape(len(in_x), len(in_y), -1)


def flat(stacked: Array) -> Array:
    return stacked.reshape(-1, stacked.shape[-1])
