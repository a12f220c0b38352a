"""The study of a square hypar."""

import dataclasses
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.shells import (
    ElasticHypar,
    HyparDesign,
    HyparSnow,
    MembraneHypar,
    SquareHypar,
    hypar_arch_tie,
    laul_leibur_hypar,
    membrane_hypar,
    shallow_hypar,
)
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_CONCRETE = 25e3  # N/m³
_STRENGTHS: dict[str, Any] = {
    "steel_strength": 210e6,
    "tie_strength": 340e6,
    "concrete_strength": 10e6,
}
_Forces = MembraneHypar | HyparDesign | ElasticHypar


def _elastic(roof: SquareHypar, supports: int | None = None, degree: int = 24) -> ElasticHypar:
    """On the hand methods' two supports, unless the snow would overturn the roof."""
    if supports is None:
        supports = 4 if roof.snow and roof.snow.load and roof.snow.one_sided else 2
    return shallow_hypar(roof, supports=supports, degree=degree)


def _ridge(roof: SquareHypar, forces: _Forces) -> tuple[Array, Values]:
    x = np.linspace(0, 0.9 * roof.diagonal / 2, 41)  # the rest lies in the joint
    return x, forces.ridge_tension(x)


def _beam(roof: SquareHypar, forces: _Forces) -> tuple[Array, Values] | None:
    distance = np.linspace(0, roof.side, 41)
    if isinstance(forces, ElasticHypar):
        return distance, forces.beam_force(distance)
    if isinstance(forces, MembraneHypar):
        return distance, -forces.headlines()["beam_compression"] * distance / roof.side
    return None


def _deflection(roof: SquareHypar, forces: _Forces) -> tuple[Array, Values] | None:
    y = np.linspace(-0.5, 0.5, 41) * roof.diagonal
    return (y, forces.deflection(0.0, y)) if isinstance(forces, ElasticHypar) else None


def _patches(roof: SquareHypar, forces: ElasticHypar) -> list[Patch]:
    first, second = np.meshgrid(*[np.linspace(-0.25, 0.25, 21) * roof.diagonal] * 2)
    x, y = first - second, first + second
    return [Patch(x, y, roof.height(x, y), forces.deflection(x, y))]


def _draw(generator: Generator) -> SquareHypar:
    between = generator.uniform
    side, thickness = between(10, 20), between(0.06, 0.09)
    width, depth = side / between(55, 80), side / between(25, 40)
    band = [(0.0, between(0.3, 0.6)), (between(0.3, 0.6), 1.0), None, None]
    drift, snow = band[generator.integers(len(band))], between(700, 1500)
    roof = SquareHypar(
        side=side,
        rise=side * between(0.17, 0.28),
        thickness=thickness,
        beam_width=width,
        beam_depth=depth,
        tie_area=0.0,
        youngs_modulus=between(20e9, 32e9),
        poisson=0.2,
        surface_load=_CONCRETE * thickness + between(500, 1200) + (0.0 if drift else snow),
        edge_load=_CONCRETE * width * depth,
        snow=HyparSnow(load=snow, start=drift[0], end=drift[1]) if drift else None,
    )
    return dataclasses.replace(roof, tie_area=hypar_arch_tie(roof) / between(200e6, 340e6))


STRUCTURE = Structure(
    topic="square-hypar",
    title="Square hypar",
    problem=SquareHypar,
    hand_methods=[
        Method(
            name="membrane_hypar",
            label="membrane theory",
            solve=membrane_hypar,
            options=("spread_edge_load",),
            settings="two supports",
            advice="A generous first estimate of the tie and the beams under uniform load. It "
            "knows no bending, and misses the peak of the tension across the low diagonal.",
        ),
        Method(
            name="laul_leibur_hypar",
            label="Laul and Leibur",
            solve=partial(laul_leibur_hypar, **_STRENGTHS),
            options=(*_STRENGTHS, "resultant"),
            settings="two supports, the referee uncracked, and a mesh of 210 MPa",
            advice="For the tie and the beams of a concrete roof under symmetric load. It "
            "describes the cracked roof at failure and its referee the uncracked one, so their "
            "differences in the slab are a contrast, and not all error.",
        ),
    ],
    reference=Method(
        name="shallow_hypar",
        label="elastic shallow shell",
        solve=_elastic,
        options=("supports", "degree"),
        advice="For the uncracked roof under any of its loads. A comparison stands it on its two "
        "low corners, as the hand methods do; ask for four supports to size the edge beams.",
    ),
    curves=[
        Curve(
            x=Axis("distance from the centre to C", "m"),
            y=Axis("tension across AC", "kN/m"),
            points=_ridge,
        ),
        Curve(x=Axis("distance from B", "m"), y=Axis("force in an edge beam", "kN"), points=_beam),
        Curve(x=Axis("place from D to B", "m"), y=Axis("deflection", "mm"), points=_deflection),
    ],
    surface=Surface(colour=Axis("deflection", "mm"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=100,
        about="Concrete roofs 10 to 20 m square and 60 to 90 mm thick, rising 0.17 to 0.28 of the "
        "side, with beams 1/25 to 1/40 of it deep; half have snow on a part of the roof.",
    ),
    inputs={
        "side": Axis("side", "m"),
        "rise": Axis("rise of the high corners", "m"),
        "thickness": Axis("thickness", "mm"),
        "beam_width": Axis("width of the edge beams", "m"),
        "beam_depth": Axis("depth of the edge beams", "m"),
        "tie_area": Axis("area of the tie", "cm²"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "steel_modulus": Axis("modulus of the steel", "GPa"),
        "surface_load": Axis("load on the plan", "kPa"),
        "edge_load": Axis("load on each beam", "kN/m"),
        "snow.load": Axis("snow", "kPa"),
        "snow.start": Axis("start of the snow, from the ridge"),
        "snow.end": Axis("end of the snow, from the ridge"),
        "steel_strength": Axis("strength of the mesh", "MPa"),
        "tie_strength": Axis("strength of the tie", "MPa"),
        "concrete_strength": Axis("strength of the concrete", "MPa"),
        "supports": Axis("supports in the elastic solution"),
        "degree": Axis("degree of the elastic solution"),
    },
)
