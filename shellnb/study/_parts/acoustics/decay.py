"""The study of the decay of sound in a hall."""

from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.acoustics import (
    Air,
    Decay,
    Hall,
    HallResponse,
    eyring_decay,
    oruvee_decay,
    ray_tracing,
    sabine_decay,
)
from shellnb.study._description import Axis, Curve, Method, Structure, Survey
from shellnb.study._parts.acoustics.halls import INPUTS, draw_hall


def _oruvee(hall: Hall, **options: Any) -> Decay:  # noqa: ANN401
    options.setdefault("reading", "continuous")
    return oruvee_decay(hall, **options)


def _curve(decay: Decay | HallResponse, drop: float) -> tuple[Array, Values]:
    times = np.linspace(0, min(decay.time_to(drop), 100), 41)
    return times, decay.level(times)


def _whole(_: Hall, decay: Decay | HallResponse) -> tuple[Array, Values]:
    return _curve(decay, 60)


def _start(_: Hall, decay: Decay | HallResponse) -> tuple[Array, Values]:
    return _curve(decay, 15)


def _draw(generator: Generator) -> Hall:
    between = generator.uniform
    walls = between(0.08, 0.35)
    kinds = [
        {"floor_absorption": walls * between(0.7, 1.5)},
        {"floor_absorption": between(0.8, 1)},
        {"floor_absorption": between(0.8, 1)},
        {"floor_absorption": between(0.05, 0.3), "ceiling_absorption": between(0.3, 0.8)},
    ]
    return draw_hall(
        generator,
        between(7, 45),
        absorption=walls,
        air=Air(),
        frequency=500.0 * 2 ** generator.integers(3),
        **kinds[generator.integers(len(kinds))],
    )


DECAY = Structure(
    topic="decay",
    title="Decay in a hall; the rays assume smooth surfaces and no furniture",
    problem=Hall,
    hand_methods=[
        Method(
            name="sabine_decay",
            label="Sabine's law",
            solve=sabine_decay,
            advice="For a lively room whose absorption is spread evenly, or whose furniture and "
            "relief scatter sound well. Between smooth, hard walls the decay is far longer.",
        ),
        Method(
            name="eyring_decay",
            label="Eyring's law",
            solve=eyring_decay,
            advice="In place of Sabine's law once the mean absorption passes about 0.3. It needs "
            "the same diffuse field, and gives the shortest time that is likely.",
        ),
        Method(
            name="oruvee_decay",
            label="Oruvee's two slopes",
            solve=_oruvee,
            options=("reading", "first_free_path"),
            settings="the continuous reading and a first free path of 4V/S",
            advice="For the late decay of a full hall with smooth walls and a compact plan. With "
            "our 4V/S for his first free path, its start is Eyring's and too steep.",
        ),
    ],
    reference=Method(
        name="ray_tracing",
        label="images and rays",
        solve=ray_tracing,
        options=("source", "listener", "rays"),
        advice="For any convex hall with smooth surfaces, and for screens. Nothing scatters, so "
        "a furnished room's time usually lies between this and Eyring's.",
    ),
    curves=[
        Curve(x=Axis("time", "s"), y=Axis("level", "dB"), points=_whole),
        Curve(x=Axis("time", "ms"), y=Axis("level in the first 15 dB", "dB"), points=_start),
    ],
    survey=Survey(
        draw=_draw,
        count=120,
        about="Smooth boxes and fans 7 to 45 m long and 1.2 to 2.4 times as long as wide, at 500 "
        "to 2000 Hz, whose walls absorb 0.08 to 0.35: bare, with an audience, or with an "
        "absorbing ceiling.",
    ),
    inputs=INPUTS
    | {
        "air.temperature": Axis("temperature", "K"),
        "air.humidity": Axis("relative humidity", "%"),
        "air.pressure": Axis("air pressure", "kPa"),
        "first_free_path": Axis("Oruvee's first free path", "m"),
    },
)
