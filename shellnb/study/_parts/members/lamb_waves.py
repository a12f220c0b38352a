"""The study of a plate's waves at one frequency: by default that of its pulse, 1/duration."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.members import LambWave, PulsedPlate, lamb_wave, thin_plate_wave
from shellnb.members._pulsed_plate.dispersion import frequency_range
from shellnb.study._description import Axis, Curve, Method, Structure, Survey
from shellnb.study._parts.members.pulsed_plate import PLATE_INPUTS, draw_plate

_FREQUENCY = Axis("frequency", "kHz")


def _wave(
    solve: Callable[..., LambWave],
    plate: PulsedPlate,
    frequency: Values | None = None,
    mode: str = "A0",
) -> LambWave:
    frequency = 1 / plate.pulse.duration if frequency is None else frequency
    return solve(plate.material, plate.thickness, frequency, mode=mode)


def _dispersion(name: str, plate: PulsedPlate, wave: LambWave) -> tuple[Array, Values]:
    """Up to the wave's own frequency, by the method that gave it."""
    solve = lamb_wave if wave._origin.method == "lamb_wave" else thin_plate_wave
    lowest = frequency_range(plate.material, plate.thickness)[0]
    frequencies = np.maximum(np.max(wave.frequency) * np.linspace(0.05, 1, 39) ** 2, lowest)
    return frequencies, getattr(_wave(solve, plate, frequencies, wave.mode), name)


def _options(generator: Generator, plate: PulsedPlate) -> dict[str, Any]:
    cutoff = plate.material.shear_speed / (2 * plate.thickness)
    share = math.pow(10, generator.uniform(-2.7, 0))
    return {"frequency": share * cutoff, "mode": "A0" if generator.random() < 0.6 else "S0"}


STRUCTURE = Structure(
    topic="lamb-waves",
    title="Lamb wave at a given frequency",
    problem=PulsedPlate,
    hand_methods=[
        Method(
            name="thin_plate_wave",
            label="thin plate",
            solve=partial(_wave, thin_plate_wave),
            options=("frequency", "mode"),
            settings="the modes A0 and S0",
            advice="For the two lowest modes, while the wave is many thicknesses long. Bending "
            "waves leave that range first, and soonest in a laminate.",
        )
    ],
    reference=Method(
        name="lamb_wave",
        label="theory of elasticity",
        solve=partial(_wave, lamb_wave),
        options=("frequency", "mode"),
        advice="For any mode and frequency of a free, elastic plate.",
    ),
    curves=[
        Curve(
            x=_FREQUENCY, y=Axis(name.replace("_", " "), "m/s"), points=partial(_dispersion, name)
        )
        for name in ("phase_velocity", "group_velocity")
    ],
    survey=Survey(
        draw=draw_plate,
        count=80,
        about="Isotropic plates, and laminates up to five times as stiff in their plane, from "
        "1/500 of the cut-off frequency of A1 up to it.",
        options=_options,
    ),
    inputs={**PLATE_INPUTS, "frequency": _FREQUENCY},
)
