"""The study of a thick plate under a pulse."""

from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.members import (
    PlateWaves,
    PressurePulse,
    PulsedPlate,
    TransverseIsotropy,
    courant_limit,
    modal_waves,
    poverus_raamet_waves,
)
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_TIME, _RADIUS = Axis("time", "µs"), Axis("radius", "mm")
PLATE_INPUTS = {
    "thickness": Axis("thickness", "mm"),
    "material.plane_modulus": Axis("modulus in the plane", "GPa"),
    "material.normal_modulus": Axis("modulus across the plate", "GPa"),
    "material.shear_modulus": Axis("shear modulus", "GPa"),
    "material.plane_poisson": Axis("Poisson's ratio in the plane"),
    "material.normal_poisson": Axis("Poisson's ratio across the plate"),
    "material.density": Axis("density", "kg/m³"),
}


def _times(plate: PulsedPlate, until: float | None) -> Array:
    if until is None:
        until = plate.pulse.duration + 3 * plate.transit_time
    return np.linspace(0, check.positive("until", until, "s"), 49)


def _scheme(plate: PulsedPlate, until: float | None = None, **options: Any) -> PlateWaves:  # noqa: ANN401
    limit = courant_limit(plate.material, aspect=options.get("aspect", 1.0))
    options.setdefault("courant", min(0.5, limit))
    return poverus_raamet_waves(plate, _times(plate, until), **options)


def _modes(plate: PulsedPlate, until: float | None = None, **options: Any) -> PlateWaves:  # noqa: ANN401
    return modal_waves(plate, _times(plate, until), **options)


def _history(face: int, plate: PulsedPlate, waves: PlateWaves) -> tuple[Array, Array]:
    return waves.times, waves.deflection[:, 0, face]


def _profile(name: str, plate: PulsedPlate, waves: PlateWaves) -> tuple[Array, Array]:
    step = max(1, waves.radii.size // 60)
    return waves.radii[::step], getattr(waves, name)[-1, ::step, 0]


def _patches(plate: PulsedPlate, waves: PlateWaves) -> list[Patch]:
    """The loaded face at the last time, with its deflection magnified to half a thickness."""
    radii = np.linspace(0, waves.radii[-1], 24)[:, None]
    deflection = np.interp(radii, waves.radii, waves.deflection[-1, :, 0])
    height = -plate.thickness / 2 * deflection / (np.abs(deflection).max() or 1)
    angles = np.linspace(0, 2 * np.pi, 21)
    return [Patch(radii * np.cos(angles), radii * np.sin(angles), height, deflection)]


def draw_plate(generator: Generator) -> PulsedPlate:
    between = generator.uniform
    if generator.random() < 0.4:
        speed = between(2300, 3200)
        material = TransverseIsotropy.from_speeds(
            pressure_speed=speed * between(1.6, 2), shear_speed=speed, density=between(2400, 7900)
        )
    else:
        across, ratio = between(8e9, 15e9), between(1.5, 5)
        material = TransverseIsotropy(
            plane_modulus=ratio * across,
            normal_modulus=across,
            plane_poisson=between(0.15, 0.3),
            normal_poisson=between(0.2, 0.35) / ratio,
            shear_modulus=across * between(0.3, 0.45),
            density=between(1500, 2000),
        )
    thickness = between(0.01, 0.2)
    core = thickness * between(0, 1)
    pulse = PressurePulse(
        pressure=between(1e6, 10e6),
        duration=between(0.6, 2.5) * thickness / material.normal_speed,
        core_radius=core,
        outer_radius=core + thickness * between(0.3, 1),
    )
    return PulsedPlate(thickness=thickness, material=material, pulse=pulse)


STRUCTURE = Structure(
    topic="pulsed-plate",
    title="Thick plate under a pulse",
    problem=PulsedPlate,
    hand_methods=[
        Method(
            name="poverus_raamet_waves",
            label="difference scheme",
            solve=_scheme,
            options=("until", "cells", "courant", "aspect"),
            settings="20 square cells and the authors' step (shortened where such cells need it), "
            "until three transits after the pulse",
            advice="For the first few transits of a pulse that spans eight cells or more. A plate "
            "that is much stiffer in its plane needs wider cells or a shorter step.",
        )
    ],
    reference=Method(
        name="modal_waves",
        label="sum of modes",
        solve=_modes,
        options=("until", "cells", "refinement"),
        advice="For any admissible material and for long times, while the strains are small.",
    ),
    curves=[
        Curve(x=_TIME, y=Axis("loaded face on the axis", "µm"), points=partial(_history, 0)),
        Curve(x=_TIME, y=Axis("far face on the axis", "µm"), points=partial(_history, -1)),
        Curve(
            x=_RADIUS,
            y=Axis("final deflection, loaded face", "µm"),
            points=partial(_profile, "deflection"),
        ),
        Curve(
            x=_RADIUS,
            y=Axis("final radial movement", "µm"),
            points=partial(_profile, "radial_displacement"),
        ),
    ],
    surface=Surface(colour=Axis("final deflection", "µm"), patches=_patches),
    survey=Survey(
        draw=draw_plate,
        count=40,
        about="Isotropic plates, and laminates up to five times as stiff in their plane, under "
        "pulses of 0.6 to 2.5 transit times and 0.3 to 2 thicknesses in radius.",
    ),
    inputs={
        **PLATE_INPUTS,
        "pulse.pressure": Axis("peak pressure", "MPa"),
        "pulse.duration": Axis("duration of the pulse", "µs"),
        "pulse.core_radius": Axis("radius of the uniform core", "mm"),
        "pulse.outer_radius": Axis("outer radius of the load", "mm"),
        "until": Axis("last time", "µs"),
        "cells": Axis("cells through the thickness"),
        "courant": Axis("Courant number"),
        "aspect": Axis("radial step over normal step"),
        "refinement": Axis("refinement of the modes"),
    },
)
