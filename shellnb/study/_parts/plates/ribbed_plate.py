"""The study of a plate in a frame of ribs."""

import math

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.plates import RibbedPlate, RibbedPlateState, aare_plate, von_karman_plate
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_SHARES = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
_ALONG_X, _ALONG_Y = Axis("x along the centre line", "m"), Axis("y along the edge x = 0", "m")


def _deflection(plate: RibbedPlate, state: RibbedPlateState) -> tuple[Array, Values]:
    return plate.span * _SHARES, state.deflection(plate.span * _SHARES)


def _bending(plate: RibbedPlate, state: RibbedPlateState) -> tuple[Array, Values]:
    return plate.span * _SHARES, state.bending_stress(plate.span * _SHARES)


def _membrane(plate: RibbedPlate, state: RibbedPlateState) -> tuple[Array, Values]:
    return plate.span * _SHARES, state.membrane_stress(plate.span * _SHARES)


def _twisting(plate: RibbedPlate, state: RibbedPlateState) -> tuple[Array, Values]:
    y = plate.sides[1] * _SHARES
    return y, state.bending_stress(0.0, y, "xy")


def _patches(plate: RibbedPlate, state: RibbedPlateState) -> list[Patch]:
    """The deflection is drawn to a tenth of the shorter side, whatever its size."""
    a, b = plate.sides
    x, y = np.linspace(0, a, 21)[:, None], np.linspace(0, b, 21)
    sag = state.deflection(x, y)
    return [Patch(x, y, -0.1 * min(a, b) * sag / (np.abs(sag).max() or 1.0), sag)]


def _draw(generator: Generator) -> RibbedPlate:
    def between(low: float, high: float) -> float:
        return math.exp(generator.uniform(math.log(low), math.log(high)))

    span, load = between(0.5, 2.5), between(10, 1000)
    # Slender enough for the stresses to stay within reach of structural steel.
    thickness = span / (between(80, 130) * (load / 10) ** 0.25)
    area = span * thickness * between(0.15, 3)
    oblong, straight = generator.random(2) < (0.35, 0.5)
    return RibbedPlate(
        span=span,
        width=span * between(1.1, 2) if oblong else None,
        thickness=thickness,
        youngs_modulus=206e9,
        surface_load=load * 206e9 * (thickness / span) ** 4,
        rib_area=area,
        rib_inertia=math.inf if straight else area * (span * between(0.015, 0.06)) ** 2,
    )


RIBBED_PLATE = Structure(
    topic="ribbed-plate",
    title="Plate in a frame of ribs",
    problem=RibbedPlate,
    hand_methods=[
        Method(
            name="aare_plate",
            label="Aare's method",
            solve=aare_plate,
            options=("terms", "harmonics"),
            settings="one sine and one edge harmonic",
            advice="For the deflection, and for the membrane stress of a square with straight "
            "edges. One sine always misses much of the twisting at the corners, which is often "
            "the greatest stress.",
        )
    ],
    reference=Method(
        name="von_karman_plate",
        label="von Kármán's theory",
        solve=von_karman_plate,
        advice="For any elastic plate with small slopes, up to pa⁴/Et⁴ = 2000, whose ribs do not "
        "buckle.",
    ),
    curves=[
        Curve(x=_ALONG_X, y=Axis("deflection", "mm"), points=_deflection),
        Curve(x=_ALONG_X, y=Axis("bending stress along x", "MPa"), points=_bending),
        Curve(x=_ALONG_X, y=Axis("membrane stress along x", "MPa"), points=_membrane),
        Curve(x=_ALONG_Y, y=Axis("twisting stress", "MPa"), points=_twisting),
    ],
    surface=Surface(colour=Axis("deflection", "mm"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=100,
        about="Steel plates 0.5 to 2.5 m wide and 80 to 400 times as wide as thick, with pa⁴/Et⁴ "
        "from 10 to 1000 and F/at from 0.15 to 3. Half have straight edges and half hinged ribs "
        "that bend; a third are rectangles of up to 2:1.",
    ),
    inputs={
        "span": Axis("side along x", "m"),
        "width": Axis("side along y", "m"),
        "thickness": Axis("thickness", "mm"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "surface_load": Axis("pressure", "kPa"),
        "rib_area": Axis("area of a rib", "cm²"),
        "rib_inertia": Axis("second moment of a rib", "cm⁴"),
        "terms": Axis("sines in Aare's method"),
        "harmonics": Axis("edge harmonics in Aare's method"),
    },
)
