"""Moments in a transverse strip of a vault, over R², at an angle from the ridge.

Each is for a unit load on the arc, balanced by an upward force at the edge.
"""

from collections.abc import Callable
from math import cos, sin


def sections(edge: float, segments: int, moment: Callable[[float], float]) -> list[float]:
    return [moment(edge * place / segments) for place in range(segments + 1)]


def of_weight(edge: float, angle: float) -> float:
    return edge * sin(edge) + cos(edge) - angle * sin(angle) - cos(angle)


def ramp_resultant(edge: float) -> float:
    """The downward force of ζ = s/s₀, over R."""
    return sin(edge) / edge - cos(edge)


def of_ramp(edge: float, angle: float) -> float:
    rest = edge - angle
    below = ((edge**2 - angle**2) / 2 - edge * sin(rest) - cos(rest) + 1) / edge
    return ramp_resultant(edge) * (sin(edge) - sin(angle)) - below


def sine_resultant(edge: float, waves: float) -> float:
    """The downward force of ζ = sin(waves × angle), over R."""
    end = waves * edge
    return (sin(end) * cos(edge) - waves * cos(end) * sin(edge)) / (waves**2 - 1)


def of_sine(edge: float, angle: float, waves: float) -> float:
    end = waves * edge
    factor = sin(end) * sin(edge) + waves * cos(end) * cos(edge)
    ripple = (cos(waves * angle) - cos(end)) / waves
    return (ripple - factor * (cos(angle) - cos(edge))) / (waves**2 - 1)


def of_slope(edge: float, angle: float) -> float:
    """For ζ = sin(angle), at which the general formula is 0/0."""
    lift = (edge / 2 - sin(2 * edge) / 4) * (sin(edge) - sin(angle))
    turning = (cos(angle) - cos(2 * edge - angle)) / 4 + (edge - angle) * sin(angle) / 2
    return lift - (cos(angle) - cos(edge) - turning)
