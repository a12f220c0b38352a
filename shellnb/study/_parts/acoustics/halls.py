"""What the two studies of a hall share."""

from typing import Any

from numpy.random import Generator

from shellnb.acoustics import Hall
from shellnb.study._description import Axis

INPUTS = {
    "height": Axis("height", "m"),
    "absorption": Axis("absorption of walls and ceiling"),
    "floor_absorption": Axis("absorption of the floor"),
    "ceiling_absorption": Axis("absorption of the ceiling"),
    "speed_of_sound": Axis("speed of sound", "m/s"),
    "frequency": Axis("frequency", "Hz"),
    "rays": Axis("rays"),
}


def draw_hall(generator: Generator, length: float, **surfaces: Any) -> Hall:  # noqa: ANN401
    """A box or, one time in three, a fan that widens along x."""
    width = length / generator.uniform(1.2, 2.4)
    height = max(2.8, width * generator.uniform(0.4, 0.75))
    flare = width * generator.uniform(0.08, 0.2) * (generator.random() < 1 / 3)
    near, far = width / 2 - flare, width / 2 + flare
    return Hall(
        plan=[(0, -near), (length, -far), (length, far), (0, near)], height=height, **surfaces
    )
