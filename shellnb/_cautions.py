"""Validity warnings: issuing them, remembering them for a result, and spotting slips of units."""

import sys
import threading
import warnings
from collections.abc import Iterator
from types import FrameType

from shellnb._checks import ValidityWarning
from shellnb.units import size_of


class _Listeners(threading.local):
    """Not a context variable: while one is set, every small numpy operation is slower."""

    innermost_first: tuple[tuple[list[str], bool], ...] = ()


_listeners = _Listeners()


def warn(message: str) -> None:
    """Issue a ValidityWarning that points at the caller's own line."""
    for heard, silent in _listeners.innermost_first:
        if message in heard:
            return
        heard.append(message)
        if silent:
            return
    level, frame = 2, sys._getframe(1)
    while frame.f_back and _is_ours(frame):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ValidityWarning, stacklevel=level)


class listening:
    """Collect the messages of :func:`warn`, each once. If `silent`, they go no further."""

    def __init__(self, *, silent: bool = False) -> None:
        self._silent = silent

    def __enter__(self) -> list[str]:
        heard: list[str] = []
        self._outer = _listeners.innermost_first
        _listeners.innermost_first = ((heard, self._silent), *self._outer)
        return heard

    def __exit__(self, *_: object) -> None:
        _listeners.innermost_first = self._outer


def slips_of(problem: object) -> list[str]:
    """What the problem's own `_slips` method finds, if it has one."""
    return list(getattr(problem, "_slips", tuple)())


def warn_of_slips(problem: object) -> None:
    """The last line of a problem's `__post_init__`."""
    for message in slips_of(problem):
        warn(message)


def unit_slip(
    name: str, value: float | None, unit: str, usual: tuple[float, float], *typed_in: str
) -> Iterator[str]:
    """A message if `value` lies outside the usual range, and another unit would put it inside.

    >>> next(unit_slip("area", 900.0, "m²", (1e-4, 5.0), "cm²"))
    'area is 900 m², which is implausibly large; if that is in cm², pass 0.09'
    """
    low, high = usual
    if not value or low <= abs(value) <= high:
        return iter(())
    guesses = [
        f"{other}, pass {value * size_of(other):.6g}"
        for other in typed_in
        if low <= abs(value) * size_of(other) <= high
    ]
    size = "small" if abs(value) < low else "large"
    found = f"{name} is {value:g} {unit}, which is implausibly {size}; if that is in "
    return iter([found + "; if in ".join(guesses)] if guesses else [])


def modulus_slip(name: str, value: float | None) -> Iterator[str]:
    """For a structural material. Exactly 1 is taken for a deliberate, dimensionless choice."""
    return unit_slip(name, None if value == 1 else value, "Pa", (1e8, 1.5e12), "GPa", "MPa", "kPa")


def strength_slip(name: str, value: float | None) -> Iterator[str]:
    """For a yield stress, a strength or a limit on stress."""
    yield from unit_slip(name, value, "Pa", (1e5, 5e9), "MPa")


def _is_ours(frame: FrameType) -> bool:
    # A dataclass's generated __init__ has its class's module as its globals.
    module = frame.f_globals.get("__name__", "").partition(".")[0]
    return module in ("shellnb", "dataclasses", "functools", "contextlib")
