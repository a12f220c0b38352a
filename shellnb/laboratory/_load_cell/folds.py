"""The folds of a load cell as elastic solids of revolution.

The mesh is a rectangle in s, along the arc, and ζ, through the sheet; the integrands hold the
exact curved geometry. Displacements are radial and axial, and lengths are in units of the gap.
"""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.laboratory._load_cell.problem import Fold, LoadCell, Piston, piston_of


@method
def elastic_folds(cell: LoadCell, elements: int = 48) -> Piston:
    """Find a cell's area and stiffness by finite elements, without assuming the crest rule.

    Each fold is clamped to a rigid plate and a rigid body. With the plate held, the force on it
    per unit pressure is the area A. Without pressure, the force per unit closure is the stiffness
    k. The load is then N = Ap + kw.

    The model is linear. It knows nothing of yielding, or of the fold's change of shape under load.

    Args:
        cell: It must have a `fold`.
        elements: Quadratic elements along the arc, from 12 to 240, with one twelfth as many
            through the sheet.

    Examples:
        >>> from shellnb.laboratory import crest_rule
        >>> cell = LoadCell(diameter=0.16, fold=Fold(gap=0.01, radius=0.006, thickness=0.0005))
        >>> round(elastic_folds(cell).area / crest_rule(cell).area, 2)
        1.0
    """
    check.instance("cell", cell, LoadCell)
    if cell.fold is None:
        raise ValueError("cell.fold must be a Fold for elastic_folds, got None")
    elements = check.count("elements", elements, 12, 240)
    area, stiffness = _solve(cell.fold, cell.diameter, elements)
    if cell.inner_diameter:
        hole, inner_stiffness = _solve(cell.fold, cell.inner_diameter, elements)
        area, stiffness = area - hole, stiffness + inner_stiffness
    return piston_of(area, stiffness, cell.fold.thickness)


class _Shapes(NamedTuple):
    """Shape functions at the Gauss points of some elements or edges, in the square from −1 to 1.

    The last two axes are the element and its point; `values` and `slopes` have the node before.
    """

    points: Array
    weights: Array
    values: Array
    slopes: Array
    unknowns: NDArray[np.int64]  # by direction, node and element


@functools.lru_cache(maxsize=4)
def _square(elements: int) -> tuple[_Shapes, _Shapes, int]:
    """The elements, the wetted edges, and the number of unknowns on one line through the sheet.

    The unknowns are numbered line by line along the arc, which makes the matrix a narrow band.
    """
    import skfem

    # Cosine spacing crowds the elements into the clamped corners, where stresses are singular.
    s, zeta = (np.cos(np.linspace(np.pi, 0, count + 1)) for count in (elements, elements // 12))
    mesh = skfem.MeshQuad.init_tensor(s, zeta).with_defaults()
    basis = skfem.Basis(mesh, skfem.ElementQuad2(), intorder=4)
    along, through = basis.doflocs
    numbers = np.argsort(np.argsort(along + 1e-6 * through))  # lines are at least 4e-5 apart
    inside, wetted = (
        _Shapes(
            points=np.array(part.global_coordinates()),
            weights=part.dx,
            values=np.array([shape for (shape,) in part.basis]),
            slopes=np.stack([shape.grad for (shape,) in part.basis], axis=1),
            unknowns=np.add.outer([0, 1], 2 * numbers[part.element_dofs]),
        )
        for part in (basis, basis.boundary("bottom"))
    )
    return inside, wetted, 2 * (2 * zeta.size - 1)


@dataclass(frozen=True)
class _Torus:
    """One fold with a Young's modulus of 1, for s within ±`end` and ζ within ±`face`."""

    crest: float
    radius: float
    end: float
    face: float
    poisson: float

    def geometry(self, point: Array) -> tuple[Array, Array, Array, Array]:
        """Sine and cosine of the slope, a fibre's length over ds, and distance from the axis."""
        s, zeta = self.end * point[0], self.face * point[1]
        sin, cos = np.sin(s / self.radius), np.cos(s / self.radius)
        return sin, cos, 1 + zeta / self.radius, self.crest + (self.radius + zeta) * sin

    def stiffness(self, shapes: _Shapes) -> Array:
        """The matrix of each element, with its radial unknowns before its axial ones."""
        sin, cos, stretch, distance = self.geometry(shapes.points)
        along, through = shapes.slopes[0] / (self.end * stretch), shapes.slopes[1] / self.face
        radial, axial = cos * along + sin * through, cos * through - sin * along
        hoop, none = shapes.values / distance, np.zeros_like(radial)
        # Twice the energy is a weighted sum of squares: of three strains, the shear, the dilation.
        strains = np.array(
            [[radial, none], [none, axial], [hoop, none], [axial, radial], [radial + hoop, axial]]
        )
        moduli = np.array([1, 1, 1, 1 / 2, self.poisson / (1 - 2 * self.poisson)])
        volumes = 2 * np.pi * distance * stretch * self.end * self.face * shapes.weights
        weights = moduli[:, None] / (1 + self.poisson) * volumes[:, None]
        rows = strains.transpose(3, 1, 2, 0, 4).reshape(len(volumes), 2 * len(radial), -1)
        return np.asarray(rows * weights.reshape(len(volumes), 1, -1) @ rows.swapaxes(1, 2))

    def unit_pressure(self, shapes: _Shapes) -> Array:
        """The forces on the `unknowns` of the wetted edges."""
        sin, cos, stretch, distance = self.geometry(shapes.points)
        areas = 2 * np.pi * distance * stretch * self.end * shapes.weights
        return np.asarray((np.array([sin, cos])[:, None] * areas * shapes.values).sum(axis=-1))


def _solve(fold: Fold, diameter: float, elements: int) -> tuple[float, float]:
    """The area of the circle whose pressure ends on the inner clamp, and the axial stiffness."""
    from scipy.linalg import solve_banded

    radius, face = fold.radius / fold.gap, fold.thickness / 2 / fold.gap
    torus = _Torus(diameter / 2 / fold.gap, radius, radius * fold.edge_angle, face, fold.poisson)
    inside, wetted, line = _square(elements)
    matrices, unknowns = torus.stiffness(inside), np.vstack(list(inside.unknowns)).T
    size, reach = unknowns.max() + 1, np.ptp(unknowns, axis=1).max()
    places = (reach + unknowns[..., None] - unknowns[:, None]) * size + unknowns[:, None]
    bands = np.bincount(places.ravel(), matrices.ravel(), (2 * reach + 1) * size).reshape(-1, size)

    def forces(shape: Array) -> Array:
        by_element = matrices @ shape[unknowns, None]
        return np.asarray(np.bincount(unknowns.ravel(), by_element.ravel()), dtype=float)

    # By reciprocity, the axial force that a load sends to a clamp is the load's work on the shape
    # that a unit lift of that clamp gives. So one solution yields both results.
    lift, free = np.zeros(size), slice(line, -line)
    lift[1:line:2] = 1
    lift[free] = solve_banded((reach, reach), bands[:, free], -forces(lift)[free])
    work = np.vdot(torus.unit_pressure(wetted), lift[wetted.unknowns])
    wetted_edge = torus.geometry(np.array([-1, -1]))[3]
    area = (math.pi * wetted_edge**2 + work) * fold.gap**2
    return float(area), float(lift @ forces(lift)) * fold.youngs_modulus * fold.gap
