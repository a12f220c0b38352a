"""The study of a cable roof's free vibration."""

from functools import partial

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array
from shellnb.cables import (
    CableRoof,
    Mode,
    Modes,
    RectangularFrame,
    engelbrecht_mode,
    net_modes,
    shallow_modes,
)
from shellnb.cables._roof import plan_grid
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey
from shellnb.study._parts.cables.common import INPUTS, draw_net


def _listed(answer: Mode | Modes) -> list[Mode]:
    return [answer] if isinstance(answer, Mode) else answer


def _spectrum(roof: CableRoof, answer: Mode | Modes) -> tuple[Array, list[float]]:
    modes = _listed(answer)
    return np.arange(1.0, len(modes) + 1), [mode.frequency for mode in modes]


def _symmetric_shape(
    axis: int, roof: CableRoof, answer: Mode | Modes
) -> tuple[Array, Array] | None:
    """Along a central cable, turned so that the centre moves the same way by every method."""
    mode = next((mode for mode in _listed(answer) if mode.symmetry == "SS"), None)
    if mode is None:
        return None
    places = roof.half_spans[axis] * np.linspace(-1, 1, 49)
    shape = np.asarray(mode.shape(places, 0.0) if axis == 0 else mode.shape(0.0, places))
    return places, shape * np.sign(mode.shape(0.0, 0.0))


def _patches(roof: CableRoof, modes: Modes) -> list[Patch]:
    x, y = plan_grid(roof, 21)
    return [Patch(x, y, roof.height(x, y), modes[0].shape(x, y))]


def _draw(generator: Generator) -> CableRoof:
    return CableRoof(
        **draw_net(generator, generator.uniform(800, 2000)),
        contour=RectangularFrame(),
        surface_mass=generator.uniform(20, 100),
    )


STRUCTURE = Structure(
    topic="vibration",
    title="Vibration of a cable roof",
    problem=CableRoof,
    hand_methods=[
        Method(
            name="engelbrecht_mode",
            label="reconstructed formula",
            solve=engelbrecht_mode,
            options=("amplitude",),
            advice="A rough value for the first symmetric mode of a net on a rectangle. The "
            "lowest mode is often another, so do not check a limit on frequency by it.",
        ),
        Method(
            name="shallow_modes",
            label="shallow net",
            solve=shallow_modes,
            options=("count",),
            advice="For the lowest modes of a shallow, unloaded net on a rigid rectangle.",
        ),
    ],
    reference=Method(
        name="net_modes",
        label="net of separate cables",
        solve=net_modes,
        options=("count", "cells"),
        advice="For any contour, and for small vibrations about any loaded state.",
    ),
    curves=[
        Curve(x=Axis("mode"), y=Axis("frequency", "Hz"), points=_spectrum, markers=True),
        Curve(
            x=Axis("x", "m"),
            y=Axis("first symmetric mode at y = 0"),
            points=partial(_symmetric_shape, 0),
        ),
        Curve(
            x=Axis("y", "m"),
            y=Axis("first symmetric mode at x = 0"),
            points=partial(_symmetric_shape, 1),
        ),
    ],
    surface=Surface(colour=Axis("lowest mode"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=60,
        about="Unloaded nets on rigid rectangles of 30 to 90 m span, 0.75 to 1.3 times as wide, "
        "with sags of 1/25 to 1/14, a prestress of 0.5 to 2.2 kPa and 20 to 100 kg/m².",
    ),
    inputs={
        **INPUTS,
        "surface_mass": Axis("mass of the roof", "kg/m²"),
        "amplitude": Axis("amplitude", "m"),
        "count": Axis("modes"),
    },
)
