"""The study of a deep beam."""

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.plates import (
    DeepBeam,
    WallRibs,
    WallStresses,
    WallStringer,
    allikas_ritz,
    wall_elements,
)
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_HEIGHT, _ALONG = Axis("height above the centre", "m"), Axis("distance from midspan", "m")


def _heights(wall: DeepBeam) -> Array:
    return wall.height * (np.linspace(0, 1, 41) ** 1.5 - 0.5)


def _places(wall: DeepBeam) -> Array:
    """Short of the corner, where the stresses can be singular."""
    return np.linspace(0, 0.45 * wall.span, 41)


def _midspan(wall: DeepBeam, found: WallStresses) -> tuple[Array, Values]:
    return _heights(wall), found.stress_x(0.0, _heights(wall))


def _shear(wall: DeepBeam, found: WallStresses) -> tuple[Array, Values]:
    return _heights(wall), found.shear_stress(wall.span / 4, _heights(wall))


def _lower_edge(wall: DeepBeam, found: WallStresses) -> tuple[Array, Values]:
    return _places(wall), found.stress_x(_places(wall), -wall.height / 2)


def _upright(wall: DeepBeam, found: WallStresses) -> tuple[Array, Values]:
    return _places(wall), found.stress_y(_places(wall), -wall.height / 4)


def _draw(generator: Generator) -> DeepBeam:
    between = generator.uniform
    span, thickness = between(3, 12), between(0.15, 0.3)
    height = span / between(0.75, 1.8)
    width, depth = thickness * between(1, 2.5), span * between(0.04, 0.12)
    ribs = WallRibs(area=width * depth, inertia=width * depth**3 / 12)
    stringer = WallStringer(area=thickness * height * between(0.05, 0.3))
    return DeepBeam(
        span=span,
        height=height,
        thickness=thickness,
        prestress=thickness * height * between(0.3e6, 1.5e6),
        stiffener=(None, ribs, ribs, stringer, stringer)[generator.integers(5)],
        poisson=0.2,
    )


DEEP_BEAM = Structure(
    topic="deep-beam",
    title="Deep beam",
    problem=DeepBeam,
    hand_methods=[
        Method(
            name="allikas_ritz",
            label="Allikas's method",
            solve=allikas_ritz,
            options=("terms", "basis"),
            settings="the paper's own functions",
            advice="For a prestress alone. The paper's functions show the idea, but are too few "
            "for design; with basis='complete' the method converges to the elements.",
        )
    ],
    reference=Method(
        name="wall_elements",
        label="finite elements",
        solve=wall_elements,
        advice="For an uncracked wall under its weight, a load on top and a prestress, away from "
        "the very anchors and corners.",
    ),
    curves=[
        Curve(x=_HEIGHT, y=Axis("horizontal stress at midspan", "MPa"), points=_midspan),
        Curve(x=_HEIGHT, y=Axis("shear stress at quarter span", "MPa"), points=_shear),
        Curve(x=_ALONG, y=Axis("stress in the lower edge", "MPa"), points=_lower_edge),
        Curve(x=_ALONG, y=Axis("vertical stress at quarter height", "MPa"), points=_upright),
    ],
    survey=Survey(
        draw=_draw,
        count=80,
        about="Prestressed concrete walls 3 to 12 m long and 0.75 to 1.8 heights long: bare, with "
        "end ribs 4% to 12% of the span deep, or with a stringer of 5% to 30% of their section.",
    ),
    inputs={
        "span": Axis("span", "m"),
        "height": Axis("height", "m"),
        "thickness": Axis("thickness", "mm"),
        "prestress": Axis("force in the tendon", "kN"),
        "tendon_height": Axis("height of the tendon", "m"),
        "poisson": Axis("Poisson's ratio"),
        "unit_weight": Axis("unit weight", "kN/m³"),
        "top_load": Axis("load on top", "kN/m"),
        "support_width": Axis("width of each support", "m"),
        "stiffener.area": Axis("area of the stiffener", "cm²"),
        "stiffener.inertia": Axis("second moment of a rib", "m⁴"),
        "terms": Axis("terms in Allikas's method"),
    },
)
