"""The study of a spherical dome."""

import dataclasses
import math
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.shells import (
    Dome,
    DomeForces,
    LanternRing,
    RingPlate,
    axisymmetric_shell,
    membrane_dome,
    optimum_tendon_force,
    sumbak_dome,
)
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_CONCRETE = 25e3  # N/m³
_FROM_EDGE = Axis("distance from the lower edge", "m")


def _angles(dome: Dome, count: int) -> Array:
    """From the lower edge up, crowded towards whichever edges there are."""
    steps = np.linspace(0, 1, count)
    shares = np.sin(np.pi / 2 * steps) ** 2 if dome.lantern else steps**2
    return np.asarray(dome.edge_angle - (dome.edge_angle - dome.top_angle) * shares)


def _along(
    field: Callable[[DomeForces, Array], Values], dome: Dome, forces: DomeForces
) -> tuple[Array, Values]:
    angles = _angles(dome, 61)
    return dome.radius * (dome.edge_angle - angles), field(forces, angles)


def _patches(dome: Dome, forces: DomeForces) -> list[Patch]:
    angles, turn = _angles(dome, 17)[:, None], np.linspace(0, 2 * np.pi, 25)
    radius = dome.radius * np.sin(angles)
    height = dome.radius * (np.cos(angles) - math.cos(dome.edge_angle))
    return [Patch(radius * np.cos(turn), radius * np.sin(turn), height, forces.hoop_force(angles))]


def _draw(generator: Generator) -> Dome:
    between = generator.uniform
    angle, thickness = math.radians(between(28, 48)), between(0.06, 0.11)
    reach = between(10, 22)
    plate = RingPlate(
        width=reach / between(8, 14),
        thickness=between(0.2, 0.4),
        support_offset=between(0, 0.2) if generator.random() < 0.3 else None,
    )
    ring = LanternRing(
        angle=angle * between(0.25, 0.45), area=0.12, inertia=0.0016, load=between(2e3, 8e3)
    )
    dome = Dome(
        radius=reach / math.sin(angle),
        thickness=thickness,
        edge_angle=angle,
        youngs_modulus=30e9,
        poisson=0.2,
        surface_load=_CONCRETE * thickness + between(700, 2000),
        plate=plate if generator.random() < 0.85 else None,
        lantern=ring if generator.random() < 0.3 else None,
    )
    if dome.plate and generator.random() < 0.4:
        plate = dataclasses.replace(
            plate, inner_tendon=between(0.3, 0.8) * optimum_tendon_force(dome)
        )
        return dataclasses.replace(dome, plate=plate)
    return dome


STRUCTURE = Structure(
    topic="dome",
    title="Spherical dome",
    problem=Dome,
    hand_methods=[
        Method(
            name="membrane_dome",
            label="membrane theory",
            solve=membrane_dome,
            advice="For the forces away from the edges, and a first thrust for the ring. It has "
            "no moment, and misses the hoop tension that a stretching ring puts into the shell.",
        ),
        Method(
            name="sumbak_dome",
            label="Sumbak's method",
            solve=sumbak_dome,
            advice="For a thin dome on a ring plate, with or without tendons. It is poorest at a "
            "small opening, where the shell is nearly flat.",
        ),
    ],
    reference=Method(
        name="axisymmetric_shell",
        label="shell of revolution",
        solve=axisymmetric_shell,
        advice="For any thin elastic dome. On a deep ring that can twist, the moment at the "
        "junction is sensitive to a centimetre in the place of the joint or the bearings.",
    ),
    curves=[
        Curve(x=_FROM_EDGE, y=Axis(label, unit), points=partial(_along, field))
        for label, unit, field in (
            ("hoop force", "kN/m", DomeForces.hoop_force),
            ("meridional moment", "kN·m/m", DomeForces.meridional_moment),
            ("meridional force", "kN/m", DomeForces.meridional_force),
            ("outward movement", "mm", DomeForces.horizontal_displacement),
        )
    ],
    surface=Surface(colour=Axis("hoop force", "kN/m"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=150,
        about="Concrete domes 20 to 44 m across and 60 to 110 mm thick, with edge angles of 28° to "
        "48°: clamped or on a ring plate, some on bearings, with a lantern, or with a tendon of "
        "30% to 80% of the optimum force.",
    ),
    inputs={
        "radius": Axis("radius of the sphere", "m"),
        "thickness": Axis("thickness", "mm"),
        "edge_angle": Axis("edge angle", "deg"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "surface_load": Axis("load on the surface", "kPa"),
        "pressure": Axis("inward pressure", "kPa"),
        "plate.width": Axis("width of the plate", "m"),
        "plate.thickness": Axis("thickness of the plate", "m"),
        "plate.youngs_modulus": Axis("modulus of the plate", "GPa"),
        "plate.inner_tendon": Axis("force in the inner tendon", "kN"),
        "plate.outer_tendon": Axis("force in the outer tendon", "kN"),
        "plate.support_offset": Axis("offset of the bearings", "m"),
        "plate.eccentricity": Axis("height of the shell's edge", "m"),
        "lantern.angle": Axis("angle of the opening", "deg"),
        "lantern.area": Axis("area of the lantern ring", "cm²"),
        "lantern.inertia": Axis("second moment of the lantern ring", "cm⁴"),
        "lantern.load": Axis("load on the lantern ring", "kN/m"),
    },
)
