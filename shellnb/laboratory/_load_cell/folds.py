"""The folds of a load cell as elastic solids of revolution.

The mesh is a rectangle in s, along the arc, and ζ, through the sheet; the forms hold the exact
curved geometry. Displacements are radial and axial, and lengths are in units of the gap.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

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


@dataclass(frozen=True)
class _Torus:
    """One fold with a Young's modulus of 1. Its forms are integrands over ds dζ."""

    crest: float
    radius: float
    poisson: float

    def geometry(self, point: Array) -> tuple[Array, Array, Array, Array]:
        """Sine and cosine of the slope, a fibre's length over ds, and distance from the axis."""
        s, zeta = point
        sin, cos = np.sin(s / self.radius), np.cos(s / self.radius)
        return sin, cos, 1 + zeta / self.radius, self.crest + (self.radius + zeta) * sin

    def stiffness(self, trial: Any, test: Any, where: Any) -> Any:  # noqa: ANN401
        sin, cos, stretch, distance = self.geometry(where.x)

        def strains(field: Any) -> tuple[Array, Array]:  # noqa: ANN401
            along, through = field.grad[:, 0] / stretch, field.grad[:, 1]
            radial, axial = cos * along + sin * through, cos * through - sin * along
            return np.array([radial[0], axial[1], field[0] / distance]), axial[0] + radial[1]

        (normal, shear), (other_normal, other_shear) = strains(trial), strains(test)
        dilation = self.poisson / (1 - 2 * self.poisson) * normal.sum(0) * other_normal.sum(0)
        work = dilation + (normal * other_normal).sum(0) + shear * other_shear / 2
        return work / (1 + self.poisson) * 2 * np.pi * distance * stretch

    def unit_pressure(self, test: Any, where: Any) -> Any:  # noqa: ANN401
        sin, cos, stretch, distance = self.geometry(where.x)
        return (sin * test[0] + cos * test[1]) * 2 * np.pi * distance * stretch


def _solve(fold: Fold, diameter: float, elements: int) -> tuple[float, float]:
    """The area of the circle whose pressure ends on the inner clamp, and the axial stiffness."""
    import skfem

    torus = _Torus(diameter / 2 / fold.gap, fold.radius / fold.gap, fold.poisson)
    end, face = torus.radius * fold.edge_angle, fold.thickness / 2 / fold.gap
    # Cosine spacing crowds the elements into the clamped corners, where stresses are singular.
    s, zeta = (np.cos(np.linspace(np.pi, 0, count + 1)) for count in (elements, elements // 12))
    mesh = skfem.MeshQuad.init_tensor(end * s, face * zeta).with_defaults()
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementQuad2()), intorder=4)
    matrix = skfem.BilinearForm(torus.stiffness).assemble(basis)
    load = skfem.LinearForm(torus.unit_pressure).assemble(basis.boundary("bottom"))

    # By reciprocity, the axial force that a load sends to a clamp is the load's work on the shape
    # that a unit lift of that clamp gives. So one solution yields both results.
    lift = basis.zeros()
    lift[basis.get_dofs("left").all("u^2")] = 1
    lift = skfem.solve(*skfem.condense(matrix, x=lift, D=basis.get_dofs(["left", "right"])))
    wetted_edge = torus.geometry(np.array([-end, -face]))[3]
    area = (math.pi * wetted_edge**2 + load @ lift) * fold.gap**2
    return float(area), float(lift @ matrix @ lift) * fold.youngs_modulus * fold.gap
