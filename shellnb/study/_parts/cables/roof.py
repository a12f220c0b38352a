"""The study of a cable roof under load."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.cables import (
    Arches,
    CableRoof,
    EllipticalRing,
    RectangularFrame,
    RoofState,
    cable_net,
    kulbach_central_cables,
    kulbach_galerkin,
)
from shellnb.cables._roof import plan_grid
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey
from shellnb.study._parts.cables.common import INPUTS, draw_net

_ALONG = np.linspace(-1, 1, 49)
_X, _Y = Axis("x, along the carrying cables", "m"), Axis("y, along the stabilising cables", "m")


def _by_hand(
    solve: Callable[..., RoofState],
    contour: type,
    roof: CableRoof,
    **options: Any,  # noqa: ANN401
) -> RoofState:
    if not isinstance(roof.contour, contour):
        reason = f"it needs the contour {contour.__name__}, not {type(roof.contour).__name__}"
        if isinstance(roof.contour, RectangularFrame):
            reason += (
                ", for which the papers have no static method; for its frequencies, give the roof "
                'a surface_mass and pass topic="vibration"'
            )
        raise ValueError(reason)
    return solve(roof, **options)


def _deflection(roof: CableRoof, state: RoofState) -> tuple[Array, Values]:
    x = roof.half_spans[0] * _ALONG
    return x, state.deflection(x, 0.0)


def _carrying(roof: CableRoof, state: RoofState) -> tuple[Array, Values]:
    y = roof.half_spans[1] * _ALONG
    return y, state.carrying_thrust(y)


def _stabilising(roof: CableRoof, state: RoofState) -> tuple[Array, Values]:
    x = roof.half_spans[0] * _ALONG
    return x, state.stabilising_thrust(x)


def _moment(roof: CableRoof, state: RoofState) -> tuple[Array, Array] | None:
    if (contour := state.contour) is None:
        return None
    distance = np.append(0, np.hypot(np.diff(contour.x), np.diff(contour.y)).cumsum())
    step = (len(distance) - 1) // 64
    return distance[::step], contour.moment[::step]


def _patches(roof: CableRoof, state: RoofState) -> list[Patch]:
    x, y = plan_grid(roof, 21)
    # Rounding keeps the noise on the contour out of the colour scale's label.
    return [Patch(x, y, roof.height(x, y), np.round(state.deflection(x, y), 12) + 0.0)]


def _draw(generator: Generator) -> CableRoof:
    load, arches = generator.uniform(800, 2000), generator.random() < 0.4
    net = draw_net(generator, load, arches=arches)
    radius = (net["carrying"].span + net["stabilising"].span) / 4
    # EJ is drawn against the cables' pull, since a contour is sized for that.
    bending = net["carrying"].thrust(load) * radius**3 * 10 ** generator.uniform(0.3, 1.7)
    rigid = generator.random() < 0.2
    one_sided = 0.0 if arches or generator.random() < 0.6 else load * generator.uniform(0.2, 0.4)
    return CableRoof(
        **net,
        contour=(Arches if arches else EllipticalRing)(
            bending_stiffness=None if rigid else bending
        ),
        surface_load=load - one_sided,
        one_sided_load=one_sided,
    )


STRUCTURE = Structure(
    topic="cable-roof",
    title="Cable roof under load",
    problem=CableRoof,
    hand_methods=[
        Method(
            name="kulbach_central_cables",
            label="Kulbach's central cables",
            solve=partial(_by_hand, kulbach_central_cables, Arches),
            options=("simplified",),
            advice="For a first size of the cables of a uniformly loaded net between arches. "
            "Take deflections, the arches' moments and the prestress that is left from the net.",
        ),
        Method(
            name="kulbach_galerkin",
            label="Kulbach's Galerkin method",
            solve=partial(_by_hand, kulbach_galerkin, EllipticalRing),
            advice="For the deflection and thrusts of a shallow net in a flexible elliptical "
            "ring. Check the ring's moment by the net, and the deflection if the ring is stiff.",
        ),
    ],
    reference=Method(
        name="cable_net",
        label="net of separate cables",
        solve=cable_net,
        options=("cells",),
        advice="For any contour and load, with large deflections and slack cables, while the "
        "steel stays elastic.",
    ),
    curves=[
        Curve(x=_X, y=Axis("deflection at y = 0", "mm"), points=_deflection),
        Curve(x=_Y, y=Axis("carrying thrust", "kN/m"), points=_carrying),
        Curve(x=_X, y=Axis("stabilising thrust", "kN/m"), points=_stabilising),
        Curve(
            x=Axis("distance round the contour from (0, −b)", "m"),
            y=Axis("moment in the contour", "kN·m"),
            points=_moment,
        ),
    ],
    surface=Surface(colour=Axis("deflection", "mm"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=100,
        about="Nets of 30 to 90 m span, 0.75 to 1.3 times as wide, with carrying sags of 1/25 to "
        "1/14, loads of 0.8 to 2 kPa and a prestress of 0.6 to 1.1 of the load: between arches or "
        "in a ring, flexible or rigid, and some rings with part of the load on one side.",
    ),
    inputs={
        **INPUTS,
        "contour.bending_stiffness": Axis("EJ of the contour", "GN·m²"),
        "contour.axial_stiffness": Axis("EA of the contour", "GN"),
    },
)
