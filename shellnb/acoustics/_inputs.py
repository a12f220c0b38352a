"""Checks and constants that the acoustic problems share."""

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array

SPEED_OF_SOUND = 343.0  # m/s, in air at 20 °C
FARTHEST = 1e4  # m
LONGEST = 100.0  # s


def points(name: str, values: ArrayLike) -> Array:
    """Points (x, y, z) along the last axis."""
    array = check.numbers(name, values, -FARTHEST, FARTHEST, "m")
    if array.shape[-1:] != (3,):
        raise ValueError(f"{name} must be given as (x, y, z) in m, got {values!r}")
    return array


def point(name: str, value: ArrayLike) -> Array:
    array = points(name, value)
    if array.ndim != 1:
        raise ValueError(f"{name} must be one point (x, y, z) in m, got {value!r}")
    return array


def check_speed(speed: float) -> None:
    check.between("speed_of_sound", speed, 250, 450, "m/s")


def cross(first: Array, second: Array) -> Array:
    """The cross product of vectors in the plan; positive when `second` lies to the left."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
