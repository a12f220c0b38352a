"""The study of a plate heated at its rim."""

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.plates import HeatedPlate, ThermalStresses, kulbach_stresses, thermal_elements
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_SHARES = np.sin(np.linspace(0, np.pi / 2, 41)) / 2
_X, _Y = Axis("x from the centre", "m"), Axis("y from the centre", "m")


def _temperature(plate: HeatedPlate, found: ThermalStresses) -> tuple[Array, Values]:
    return plate.length * _SHARES, found.temperature(plate.length * _SHARES, 0.0)


def _stress_y(plate: HeatedPlate, found: ThermalStresses) -> tuple[Array, Values]:
    return plate.length * _SHARES, found.stress_y(plate.length * _SHARES, 0.0)


def _stress_x(plate: HeatedPlate, found: ThermalStresses) -> tuple[Array, Values]:
    return plate.width * _SHARES, found.stress_x(0.0, plate.width * _SHARES)


def _rim(plate: HeatedPlate, found: ThermalStresses) -> tuple[Array, Values]:
    return plate.length * _SHARES, found.stress_x(plate.length * _SHARES, plate.width / 2)


def _draw(generator: Generator) -> HeatedPlate:
    between = generator.uniform
    length, steel = between(0.2, 2), generator.random() < 0.6
    width = length / 3 ** between(0, 1)
    return HeatedPlate(
        length=length,
        width=width,
        thickness=max(width / between(30, 200), 0.002),
        conductivity=50.0 if steel else 160.0,
        heat_transfer=5 * 10 ** between(0, 1),
        temperature_rise=between(20, 100),
        youngs_modulus=206e9 if steel else 70e9,
        expansion=12e-6 if steel else 23e-6,
    )


HEATED_PLATE = Structure(
    topic="heated-plate",
    title="Plate heated at its rim",
    problem=HeatedPlate,
    hand_methods=[
        Method(
            name="kulbach_stresses",
            label="Kulbach's method",
            solve=kulbach_stresses,
            options=("terms", "harmonics"),
            settings="three terms",
            advice="Three terms serve for the long edges of a nearly square plate that is warm "
            "well inside. Otherwise take the number that its warning advises.",
        )
    ],
    reference=Method(
        name="thermal_elements",
        label="finite elements",
        solve=thermal_elements,
        advice="For any thin elastic plate that stays flat. A slender one may buckle first, and "
        "nothing here checks that.",
    ),
    curves=[
        Curve(x=_X, y=Axis("temperature rise on y = 0", "K"), points=_temperature),
        Curve(x=_X, y=Axis("stress along y on y = 0", "MPa"), points=_stress_y),
        Curve(x=_Y, y=Axis("stress along x on x = 0", "MPa"), points=_stress_x),
        Curve(x=_X, y=Axis("stress in the edge along x", "MPa"), points=_rim),
    ],
    survey=Survey(
        draw=_draw,
        count=80,
        about="Steel and aluminium plates 0.2 to 2 m long, 1 to 3 widths long and 30 to 200 times "
        "as wide as thick, whose faces lose 5 to 50 W/(m²·K).",
    ),
    inputs={
        "length": Axis("length", "m"),
        "width": Axis("width", "m"),
        "thickness": Axis("thickness", "mm"),
        "conductivity": Axis("conductivity", "W/m·K"),
        "heat_transfer": Axis("heat transfer of a face", "W/m²·K"),
        "temperature_rise": Axis("temperature rise of the rim", "K"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "expansion": Axis("thermal expansion", "µm/m·K"),
        "poisson": Axis("Poisson's ratio"),
        "terms": Axis("terms in Kulbach's method"),
        "harmonics": Axis("harmonics of the temperature"),
    },
)
