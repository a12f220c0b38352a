"""The study of a bar on the edge of a sheet."""

import math

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.plates import LoadTransfer, StiffenedSheet, allikas_steps, stiffener_series
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_ALONG = Axis("distance along the bar", "m")


def _places(sheet: StiffenedSheet, found: LoadTransfer) -> Array:
    """On both sides of the load and of each step."""
    start, length = sheet.load_position, sheet.length
    jumps = np.array(found.nodes if 0 < len(found.nodes) <= 41 else [0, start, length])
    x = (jumps + length * np.array([[-1e-9], [1e-9]])).ravel()
    if jumps.size != len(found.nodes):
        shares = (1 - np.cos(np.linspace(0, np.pi, 25 if start else 41)[1:-1])) / 2
        x = np.concatenate([x, start * shares, start + (length - start) * shares])
    return np.unique(x[(x > 0) & (x < length)])


def _force(sheet: StiffenedSheet, found: LoadTransfer) -> tuple[Array, Values]:
    x = _places(sheet, found)
    return x, found.bar_force(x)


def _shear(sheet: StiffenedSheet, found: LoadTransfer) -> tuple[Array, Values]:
    """With a gap at each point where the shear is unbounded, which would dwarf the rest."""
    singular = np.array([0, sheet.load_position, sheet.length])
    margin = 0.02 * sheet.length
    x = np.union1d(_places(sheet, found), [singular - margin, singular + margin])
    x = x[(x > 0) & (x < sheet.length)]
    clear = np.abs(x[:, None] - singular).min(axis=1) > 0.999 * margin
    return x, np.where(clear, found.contact_shear(x), np.nan)


def _draw(generator: Generator) -> StiffenedSheet:
    between = generator.uniform
    length, flexibility = between(0.5, 4), math.exp(between(math.log(1), math.log(100)))
    steel, inner = generator.random(2) < 0.5
    thickness, modulus = (between(0.003, 0.012), 206e9) if steel else (between(0.06, 0.2), 30e9)
    area = math.pi / 2 * modulus / 206e9 * thickness * length / flexibility
    return StiffenedSheet(
        length=length,
        bar_area=area,
        bar_modulus=206e9,
        thickness=thickness,
        youngs_modulus=modulus,
        force=area * between(20e6, 100e6),
        load_position=length * between(0.2, 0.8) if inner else 0.0,
        left_area=area * between(0.5, 2) if inner and generator.random() < 0.4 else None,
    )


STIFFENED_SHEET = Structure(
    topic="stiffened-sheet",
    title="Bar on the edge of a sheet",
    problem=StiffenedSheet,
    hand_methods=[
        Method(
            name="allikas_steps",
            label="reconstructed steps",
            solve=allikas_steps,
            options=("elements", "mesh"),
            settings="ten doubling elements",
            advice="For the bar force at the centres of the elements. The shear zigzags, so do "
            "not design the joint with it.",
        )
    ],
    reference=Method(
        name="stiffener_series",
        label="converged series",
        solve=stiffener_series,
        advice="For an elastic bar with no bending stiffness, on a sheet much larger than it is "
        "long.",
    ),
    curves=[
        Curve(x=_ALONG, y=Axis("force in the bar", "kN"), points=_force),
        Curve(x=_ALONG, y=Axis("contact shear", "kN/m"), points=_shear),
    ],
    survey=Survey(
        draw=_draw,
        count=100,
        about="Steel bars 0.5 to 4 m long on steel or concrete, with flexibilities of 1 to 100. "
        "Half are pulled at an end and half inside, some where the section changes.",
    ),
    inputs={
        "length": Axis("length of the bar", "m"),
        "bar_area": Axis("area of the bar", "cm²"),
        "left_area": Axis("area left of the load", "cm²"),
        "bar_modulus": Axis("modulus of the bar", "GPa"),
        "thickness": Axis("thickness of the sheet", "mm"),
        "youngs_modulus": Axis("modulus of the sheet", "GPa"),
        "force": Axis("force", "kN"),
        "load_position": Axis("place of the load", "m"),
        "elements": Axis("elements in the stepped method"),
    },
)
