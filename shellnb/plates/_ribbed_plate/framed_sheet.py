"""The in-plane response of a ribbed plate to a given deflection, with Legendre polynomials."""

import math
from functools import cache, partial
from itertools import product

import numpy as np
from numpy.polynomial import legendre

from shellnb._numerics.arrays import Array
from shellnb._numerics.elasticity import plane_stress
from shellnb._numerics.legendre_tables import legendre_values
from shellnb.plates._ribbed_plate.problem import RibbedPlate, aspect

Factors = dict[int, tuple[Array, Array]]
"""For each strain that a displacement causes (0, 1 or the shear 2), its factors in x and in y."""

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

        (a, da), (b, db) = ([shape(points, order) for order in (0, 1)] for shape in self.shapes)
        # Here and in `_columns` V is transposed, so that its rows belong to x as those of U do.
        self._factors = {0: (da, b), 2: (a, db / width)}, {1: (b, da / width), 2: (db, a)}
        of_u, of_v = self._free
        self._columns = np.array(
            [of_u, of_v.reshape(size, size, -1).swapaxes(0, 1).reshape(of_u.shape)]
        )

        def between(one: Factors, other: Factors) -> Array:
            blocks = [
                self.hooke[i, j] * np.kron(width * weights * f.T @ p, weights * g.T @ q)
                for (i, (f, g)), (j, (p, q)) in product(one.items(), other.items())
                if self.hooke[i, j]
            ]
            return np.asarray(sum(blocks))

        whole = np.block(
            [[between(one, other) for other in self._factors] for one in self._factors]
        )
        stiffness = flat(self._columns).T @ whole @ flat(self._columns)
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
        factors = self._free @ self._relief(self._loads(self._weighted(stretch[..., None])))
        return np.asarray(factors.reshape(2, math.isqrt(factors.shape[1]), -1))

    def forces(self, stretch: Array) -> Array:
        """Stresses times quadrature weights, for the strains which a deflection imposes."""
        strains = stretch[..., None].copy()
        shifts = self._columns @ self._relief(self._loads(self._weighted(strains)))
        for table, factors in zip(shifts, self._factors, strict=True):
            for index, (in_x, in_y) in factors.items():
                strains[index] += _both_ways(in_x, in_y, table)
        return self._weighted(strains)[..., 0]

    def stiffness(self, stretches: Array) -> Array:
        """The work of each imposed strain's stresses on the others; they are on the last axis."""
        weighted = self._weighted(stretches)
        loads = self._loads(weighted)
        return np.asarray(flat(stretches).T @ flat(weighted) + loads.T @ self._relief(loads))

    def _loads(self, forces: Array) -> Array:
        """The work of weighted stresses on each free shift."""
        on_tables = [
            sum(
                _both_ways(in_x.T, in_y.T, forces[index]) for index, (in_x, in_y) in factors.items()
            )
            for factors in self._factors
        ]
        return np.asarray(flat(self._columns).T @ flat(np.array(on_tables)))

    def _relief(self, loads: Array) -> Array:
        return np.asarray(-self._scale * (self._flexibility @ (self._scale * loads)))

    def _weighted(self, strains: Array) -> Array:
        stresses = (self.hooke @ strains.reshape(3, -1)).reshape(strains.shape)
        return np.asarray(stresses * self.weights[..., None])


def _both_ways(in_x: Array, in_y: Array, tables: Array) -> Array:
    """in_x T in_yᵀ for tables T that are stacked along the last axis."""
    along_x = in_x @ tables.reshape(in_x.shape[1], -1)
    return np.asarray(in_y @ along_x.reshape(len(in_x), in_y.shape[1], -1))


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
    return np.asarray(legendre_values(2 * points, len(series)) @ series)


def products(in_x: Array, in_y: Array) -> Array:
    """Every product of two shapes, on the grid of points."""
    return np.kron(in_x, in_y).reshape(len(in_x), len(in_y), -1)


def flat(stacked: Array) -> Array:
    return stacked.reshape(-1, stacked.shape[-1])
