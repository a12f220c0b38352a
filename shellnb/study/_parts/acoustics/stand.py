"""The study of the levels in front of a choir's stand."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from shellnb._cautions import listening, slips_of
from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, Result, _Origin
from shellnb.acoustics import Screen, Stand, solid_angle_levels, summed_levels
from shellnb.acoustics._inputs import point
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_ON_THE_WAY = {
    Quantity("near_level", "level a quarter of the way to the listener", "dB", "high", True): 0.25,
    Quantity("middle_level", "level half-way to the listener", "dB", "high", True): 0.5,
    Quantity("level", "level at the listener", "dB", "high", True): 1.0,
}
_SHARES = np.linspace(0, 1, 13)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Levels(Result):
    """Along the line from the reference point to the listener, relative to the former."""

    distances: Array
    levels: Array

    def _headlines(self) -> dict[Quantity, float]:
        return {q: np.interp(share, _SHARES, self.levels) for q, share in _ON_THE_WAY.items()}


def _levels(
    function: Callable[..., Values],
    stand: Stand,
    listener: ArrayLike | None = None,
    reference: ArrayLike | None = None,
    **options: Any,  # noqa: ANN401
) -> Levels:
    start = _on_the_axis(stand, 0.5) if reference is None else point("reference", reference)
    end = _on_the_axis(stand, 3) if listener is None else point("listener", listener)
    with listening() as heard:
        heard += slips_of(stand)
        levels = function(stand, start + np.outer(_SHARES, end - start), reference=start, **options)
    result = Levels(distances=_SHARES * np.linalg.norm(end - start), levels=np.asarray(levels))
    object.__setattr__(result, "_origin", _Origin("acoustics", function.__name__, tuple(heard)))
    return result


def _rule(stand: Stand, air_loss: float = 0.0, **places: ArrayLike) -> Levels:
    if np.any(air_loss):
        raise ValueError("the solid-angle rule cannot take air_loss")
    return _levels(solid_angle_levels, stand, **places)


def _on_the_axis(stand: Stand, sizes: float) -> Array:
    """Level with the first row, and short of where a screen that slopes down would meet it."""
    away = max(stand.width, stand.depth)
    if (screen := stand.screen) and (fall := screen.back_height - screen.front_height) > 0:
        meets = screen.overhang + screen.front_height * (stand.depth + screen.overhang) / fall
        away = min(away, meets / 4)
    return np.array([sizes * away, 0, 0])


def _curve(_: Stand, result: Levels) -> tuple[Array, Array]:
    return result.distances, result.levels


def _draw(generator: Generator) -> Stand:
    between = generator.uniform
    width = between(12, 80)
    depth = width * between(0.25, 0.5)
    rise = depth * between(0.15, 0.6)
    screen = Screen(
        front_height=rise + depth * between(0.5, 0.8),
        back_height=rise + between(2, 3),
        overhang=depth * between(0, 0.3),
        absorption=between(0.05, 0.2),
    )
    return Stand(width=width, depth=depth, rise=rise, screen=screen if between() < 0.5 else None)


def _places(generator: Generator, stand: Stand) -> dict[str, Any]:
    between = generator.uniform
    away = stand.width * between(1.5, 4)
    return {
        "reference": (stand.width * between(0.2, 0.6), 0, 0),
        "listener": (away, away * between(-0.4, 0.4), away * between(0, 0.08)),
    }


STAND = Structure(
    topic="stand",
    title="Levels in front of a choir, relative to the reference point",
    problem=Stand,
    hand_methods=[
        Method(
            name="solid_angle_levels",
            label="Oruvee's rule",
            solve=_rule,
            options=("listener", "reference", "air_loss"),
            advice="For a steep stand, or one under a screen, seen at much the same slant from "
            "every seat. It overrates distant and raised seats before a shallow stand.",
        )
    ],
    reference=Method(
        name="summed_levels",
        label="sum of the voices",
        solve=functools.partial(_levels, summed_levels),
        options=("listener", "reference", "air_loss", "divisions"),
        advice="For any stand and seat, even below the stage. It leaves out the ground, and the "
        "singers' directivity and shading of one another.",
    ),
    curves=[
        Curve(
            x=Axis("distance from the reference point", "m"), y=Axis("level", "dB"), points=_curve
        )
    ],
    survey=Survey(
        draw=_draw,
        count=100,
        options=_places,
        about="Stands 12 to 80 m wide with slopes of 0.15 to 0.6, half of them under a screen. "
        "The reference is 0.2 to 0.6 widths away, and the listener 1.5 to 4 widths, up to 22° "
        "off the axis and 5° above it.",
    ),
    inputs={
        "width": Axis("width", "m"),
        "depth": Axis("depth", "m"),
        "rise": Axis("rise of the last row", "m"),
        "speed_of_sound": Axis("speed of sound", "m/s"),
        "screen.front_height": Axis("height of the screen's front", "m"),
        "screen.back_height": Axis("height of the screen's back", "m"),
        "screen.overhang": Axis("overhang of the screen", "m"),
        "screen.absorption": Axis("absorption of the screen"),
        "air_loss": Axis("loss in the air", "dB/km"),
    },
)
