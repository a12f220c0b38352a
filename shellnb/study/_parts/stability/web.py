"""The study of a girder's web panel."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from shellnb.stability import PlateGirder, WebBuckling, handbook_buckling, web_buckling
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_OPTIONS = ("load", "flanges", "stress_ratio", "shear_ratio")


def _by_length(girder: PlateGirder, found: WebBuckling) -> tuple[ArrayLike, ArrayLike]:
    """The same stresses, with the stiffeners at other spacings."""
    upper, lower, shear = found._loading
    load: dict[str, Any] = {"stress_ratio": lower, "shear_ratio": shear}
    options = (load if upper else {"load": "shear"}) | {"flanges": found._flanges}
    solve = handbook_buckling
    if found._series is not None:
        solve, options = web_buckling, options | {"terms": 7}
    lengths = girder.depth * np.geomspace(0.4, 2.5, 17)
    return lengths, [solve(replace(girder, panel_length=a), **options).stress for a in lengths]


def _shape(girder: PlateGirder, found: WebBuckling, along: int, up: int) -> list[Any]:
    x = np.linspace(0, girder.panel_length, along)[:, None]
    y = np.linspace(0, girder.depth, up)
    return [x, y, np.asarray(found.shape(x, y))]


def _profile(girder: PlateGirder, found: WebBuckling) -> tuple[ArrayLike, ArrayLike] | None:
    if found._series is None:
        return None
    _, y, shape = _shape(girder, found, 101, 41)
    row, column = np.unravel_index(abs(shape).argmax(), shape.shape)
    return shape[row] / shape[row, column], y


def _patches(girder: PlateGirder, found: WebBuckling) -> list[Patch]:
    x, y, shape = _shape(girder, found, 29, 15)
    return [Patch(x, 0.08 * min(girder.depth, girder.panel_length) * shape, y, shape)]


def _draw(generator: Generator) -> PlateGirder:
    depth = generator.uniform(0.8, 3)
    thickness = depth / generator.uniform(150, 350)
    return PlateGirder(
        depth=depth,
        web_thickness=thickness,
        flange_area=generator.uniform(0.5, 1.5) * depth * thickness,
        panel_length=generator.uniform(0.7, 2.5) * depth,
    )


def _load(generator: Generator, girder: PlateGirder) -> dict[str, Any]:
    ratio, shear = generator.uniform(-1.5, 1), generator.uniform(0.1, 1.5)
    loads: list[dict[str, Any]] = [
        {"load": "bending"},
        {"load": "compression"},
        {"load": "shear"},
        {"stress_ratio": ratio},
        {"shear_ratio": shear},
        {"stress_ratio": ratio, "shear_ratio": shear},
    ]
    return loads[generator.integers(len(loads))]


WEB = Structure(
    topic="web",
    title="Web of a plate girder",
    problem=PlateGirder,
    hand_methods=[
        Method(
            name="handbook_buckling",
            label="handbook formulas",
            solve=handbook_buckling,
            options=_OPTIONS,
            advice="For a hinged panel about as long as it is deep, or longer. It gives away the "
            "gain of closer stiffeners in bending and compression.",
        )
    ],
    reference=Method(
        name="web_buckling",
        label="Ritz method",
        solve=web_buckling,
        options=(*_OPTIONS, "terms"),
        advice="For any panel, with hinged or clamped flanges. It finds where a flat web begins to "
        "buckle; a thin one carries much more.",
    ),
    curves=[
        Curve(
            x=Axis("spacing of the stiffeners", "m"),
            y=Axis("critical stress", "MPa"),
            points=_by_length,
        ),
        Curve(
            x=Axis("buckled shape"), y=Axis("height above the lower flange", "m"), points=_profile
        ),
    ],
    surface=Surface(colour=Axis("buckled shape"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=120,
        about="Steel webs 0.8 to 3 m and 150 to 350 thicknesses deep, in hinged panels 0.7 to 2.5 "
        "depths long, under bending, compression, shear, and combinations with edge stresses in a "
        "ratio of −1.5 to 1.",
        options=_load,
    ),
    inputs={
        "depth": Axis("depth of the web", "m"),
        "web_thickness": Axis("thickness of the web", "mm"),
        "flange_area": Axis("area of a flange", "cm²"),
        "panel_length": Axis("spacing of the stiffeners", "m"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "yield_stress": Axis("yield stress", "MPa"),
        "stress_ratio": Axis("lower over upper edge stress"),
        "shear_ratio": Axis("shear over upper edge stress"),
        "terms": Axis("terms in the Ritz method"),
    },
)
