"""An absorption that is one number, or a number for each octave band."""

from collections.abc import Mapping
from typing import TypeAlias

from shellnb import _checks as check

Absorption: TypeAlias = float | Mapping[float, float]


def checked(name: str, value: Absorption, low: float, high: float) -> Absorption:
    """A mapping is copied, so that the caller cannot change it afterwards."""
    if isinstance(value, list | tuple):
        raise ValueError(
            f"{name} must be one number, or a mapping from frequency in Hz such as "
            f"{{500: 0.1, 1000: 0.2}}, got {value!r}"
        )
    if not isinstance(value, Mapping):
        return check.between(name, value, low, high)
    return {
        check.between(f"each band of {name}", band, 20, 1e6, "Hz"): check.between(
            f"{name} at {band} Hz", share, low, high
        )
        for band, share in value.items()
    }


def in_band(name: str, value: Absorption, frequency: float) -> float:
    if not isinstance(value, Mapping):
        return value
    if frequency not in value:
        bands = ", ".join(f"{band:g}" for band in sorted(value)) or "none"
        raise ValueError(
            f"frequency must be one of the bands of {name} ({bands}), got {frequency!r} Hz"
        )
    return value[frequency]
