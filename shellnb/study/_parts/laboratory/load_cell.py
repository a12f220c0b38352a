"""The study of a hydraulic load cell."""

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.laboratory import Fold, LoadCell, Piston, crest_rule, elastic_folds
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_PRESSURE = 10e6


def _held(_: LoadCell, piston: Piston) -> tuple[Array, Values]:
    pressures = np.linspace(0, 2.5 * _PRESSURE, 2)
    return pressures, piston.force(pressures)


def _sinking(cell: LoadCell, piston: Piston) -> tuple[Array, Values] | None:
    if cell.fold is None:
        return None
    closures = np.linspace(0, cell.fold.thickness / 2, 2)
    return closures, piston.force(_PRESSURE, closures) / crest_rule(cell).force(_PRESSURE) - 1


def _draw(generator: Generator) -> LoadCell:
    between = generator.uniform
    diameter = between(0.08, 0.3)
    gap = diameter * between(0.04, 0.1)
    return LoadCell(
        diameter=diameter,
        inner_diameter=diameter * between(0.3, 0.55) * (between() < 0.5),
        fold=Fold(gap=gap, radius=gap * between(0.5, 0.9), thickness=gap * between(0.03, 0.08)),
    )


LOAD_CELL = Structure(
    topic="load-cell",
    title="Hydraulic load cell",
    problem=LoadCell,
    hand_methods=[
        Method(
            name="crest_rule",
            label="Jürgenson's rule",
            solve=crest_rule,
            advice="For the area of any cell with thin, well-rounded folds. It leaves out the "
            "load that the folds carry as the plate sinks.",
        )
    ],
    reference=Method(
        name="elastic_folds",
        label="finite elements",
        solve=elastic_folds,
        options=("elements",),
        advice="For the folds' stiffness, and for thick or shallow folds. It is linear, and "
        "knows nothing of yielding or of the crest's moving.",
    ),
    curves=[
        Curve(x=Axis("pressure", "MPa"), y=Axis("load with the plate held", "kN"), points=_held),
        Curve(
            x=Axis("closure", "mm"), y=Axis("load above the rule at 10 MPa", "%"), points=_sinking
        ),
    ],
    survey=Survey(
        draw=_draw,
        count=40,
        about="Solid and annular steel cells 80 to 300 mm across, whose folds span 4 to 10% of "
        "that, with radii of 0.5 to 0.9 spans and sheets of 3 to 8% of the span.",
    ),
    inputs={
        "diameter": Axis("diameter", "mm"),
        "inner_diameter": Axis("inner diameter", "mm"),
        "fold.gap": Axis("gap", "mm"),
        "fold.radius": Axis("radius of the fold", "mm"),
        "fold.thickness": Axis("thickness of the sheet", "mm"),
        "fold.youngs_modulus": Axis("Young's modulus", "GPa"),
        "fold.poisson": Axis("Poisson's ratio"),
        "elements": Axis("elements along the fold"),
    },
)
