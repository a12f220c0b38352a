"""The in-plane response of a ribbed plate to a given deflection, with Legendre polynomials."""

import math
from functools import cache, partial

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb.plates._ribbed_plate.problem import RibbedPlate

_RIGID = 1e12  # a rib ratio beyond which the rib's strain is below rounding error


class FramedSheet:
    """The in-plane displacement u = Σ U_ij a_i(x) b_j(y), with v its mirror image.

    Only a_0 and b_0 are not zero on the edges. So the ribs' stretching involves only U_i0 and
    their bending only U_0j, and a rigid rib simply removes those unknowns.
    """

    def __init__(self, plate: RibbedPlate, size: int, points: Array, weights: Array) -> None:
        odd, even = partial(polynomials, 1, size), partial(polynomials, 0, size)
        self.shapes = odd, even
        self.hooke = plane_stress(plate.poisson)
        self.weights = np.outer(weights, weights)
        self._free = _free_shifts(plate, even(np.array(0.5), 1))

        normal = products(odd(points, 1), even(points, 0)) @ self._free
        skew = products(odd(points, 0), even(points, 1)) @ self._free
        self._strains = np.array([normal, normal.swapaxes(0, 1), skew + skew.swapaxes(0, 1)])
        self._work = self._weighted(self._strains)
        stiffness = flat(self._work).T @ flat(self._strains)
        on_edge = np.eye(size)[:1]
        for ratio, rib_strain in (
            (plate.area_ratio, np.kron(odd(points, 1), on_edge) @ self._free),
            (plate.inertia_ratio, np.kron(on_edge, even(points, 2)) @ self._free),
        ):
            if ratio < _RIGID:
                stiffness += 4 * ratio * (weights * rib_strain.T) @ rib_strain
        self._scale = np.diag(stiffness)[:, None] ** -0.5
        self._flexibility = np.linalg.inv(self._scale * stiffness * self._scale.T)

    def shifts(self, stretch: Array) -> Array:
        """The U_ij that best relieve the strains which a deflection imposes."""
        factors = self._free @ self._relief(stretch[..., None])
        return np.asarray(factors.reshape(math.isqrt(factors.size), -1))

    def forces(self, stretches: Array) -> Array:
        """Stresses times quadrature weights, for imposed strains stacked along the last axis."""
        return np.asarray(self._weighted(stretches) + self._work @ self._relief(stretches))

    def _relief(self, stretches: Array) -> Array:
        loads = self._scale * (flat(self._work).T @ flat(stretches))
        return np.asarray(-self._scale * (self._flexibility @ loads))

    def _weighted(self, strains: Array) -> Array:
        return np.asarray(np.tensordot(self.hooke, strains, 1) * self.weights[..., None])


def _free_shifts(plate: RibbedPlate, end_slopes: Array) -> Array:
    """Columns that span the U_ij, row by row, which the ribs and their joints allow."""
    size = end_slopes.size
    columns, kept = np.eye(size**2), np.ones((size, size), dtype=bool)
    if plate.area_ratio >= _RIGID:
        kept[:, 0] = False
    if plate.inertia_ratio >= _RIGID:
        kept[0, 1:] = False
    elif plate.corners == "rigid" and plate.inertia_ratio > 0:
        # By symmetry a rigid corner cannot turn, which fixes U_01.
        columns[1, :size] = -end_slopes / end_slopes[1]
        kept[0, 1] = False
    return columns[:, kept.ravel()]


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
