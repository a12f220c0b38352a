"""Input checks whose messages name the argument, its value and what is allowed."""

import contextlib
import math
from collections.abc import Collection
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

_NUMPY_VALUES = (np.generic, np.ndarray)
_PLAIN = frozenset({float, int, bool, type(None)})


class ValidityWarning(UserWarning):
    """The input is possible, but lies outside the range in which the method can be trusted."""


def finite(name: str, value: object, unit: str = "") -> float:
    """Return `value` as a float, refusing text, flags, NaN and infinity."""
    if type(value) is float and math.isfinite(value):
        return value  # the usual case, without the slow test against an abstract class
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        in_unit = f" in {unit}" if unit else ""
        raise ValueError(f"{name} must be a finite number{in_unit}, got {value!r}")
    return float(value)


def positive(name: str, value: object, unit: str = "") -> float:
    if type(value) is float and 0 < value < math.inf:
        return value
    number = finite(name, value, unit)
    if number <= 0:
        raise ValueError(f"{name} must be greater than {f'0 {unit}'.strip()}, got {number!r}")
    return number


def non_negative(name: str, value: object, unit: str = "") -> float:
    number = finite(name, value, unit)
    if number < 0:
        raise ValueError(f"{name} must be {f'0 {unit}'.strip()} or more, got {number!r}")
    return number


def between(name: str, value: object, low: float, high: float, unit: str = "") -> float:
    """Check a closed interval."""
    number = finite(name, value, unit)
    if not low <= number <= high:
        limit = f"{high:g} {unit}".strip()
        raise ValueError(f"{name} must be from {low:g} to {limit}, got {number!r}")
    return number


def poisson_ratio(name: str, value: object) -> float:
    return between(name, value, 0.0, 0.5)


def angle(name: str, value: object, low: float, high: float) -> float:
    """Check an angle in radians, and say so when it looks like degrees."""
    number = finite(name, value, "rad")
    if not low <= number <= high:
        hint = _degrees_hint(number, low, high)
        raise ValueError(f"{name} must be from {low:.6g} to {high:.6g} rad, got {number!r}{hint}")
    return number


def count(name: str, value: object, low: int, high: int) -> int:
    if type(value) is int and low <= value <= high:
        return value
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise ValueError(f"{name} must be a whole number from {low} to {high}, got {value!r}")
    return int(value)


def flag(name: str, value: object) -> bool:
    if not isinstance(value, (bool, np.bool_)):
        raise ValueError(f"{name} must be True or False, got {value!r}")
    return bool(value)


def one_of(name: str, value: object, options: Collection[str]) -> None:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, options))}, got {value!r}")


def instance(name: str, value: object, *kinds: type, optional: bool = False) -> None:
    if not isinstance(value, kinds) and not (optional and value is None):
        allowed = " or ".join([kind.__name__ for kind in kinds] + ["None"] * optional)
        raise ValueError(f"{name} must be {allowed}, got {value!r}")


def use_python_scalars(problem: object) -> None:
    """Replace the numpy scalars in a frozen dataclass, as a sweep or a data file supplies them.

    A float32 would otherwise drag whole calculations down to single precision.
    """
    # Not `vars`, which would make every later look-up of an attribute slower.
    for name in getattr(problem, "__dataclass_fields__"):  # noqa: B009
        value = getattr(problem, name, None)
        if type(value) not in _PLAIN and isinstance(value, _NUMPY_VALUES) and value.ndim == 0:
            object.__setattr__(problem, name, value.item())


def numbers(
    name: str, values: ArrayLike, low: float, high: float, unit: str = ""
) -> NDArray[np.float64]:
    """Return numbers inside a closed interval, which may span many powers of ten."""
    array = _numeric(name, values)
    outside = ~((array >= low) & (array <= high))
    if outside.any():
        between(name, float(array[outside].flat[0]), low, high, unit)
    return array


def coordinates(
    name: str, values: ArrayLike, low: float, high: float, unit: str
) -> NDArray[np.float64]:
    """Return points inside a closed interval.

    A point outside by less than 1/10,000 of the interval is moved onto its end, so that an edge
    typed as 0.6981 rad can be asked for as radians(40).
    """
    if type(values) is float and low <= values <= high:
        return np.array(values)
    points = _numeric(name, values)
    slack = 1e-4 * (high - low)
    inside = (points >= low - slack) & (points <= high + slack)
    if not inside.all():
        bad = float(points[~inside].flat[0])
        hint = _degrees_hint(bad, low, high + slack) if unit == "rad" else ""
        raise ValueError(f"{name} must be from {low:.6g} to {high:.6g} {unit}, got {bad!r}{hint}")
    return np.asarray(np.minimum(np.maximum(points, low), high))


def broadcastable(**points: ArrayLike) -> None:
    """Refuse coordinates whose shapes do not fit together."""
    shapes = {name: np.shape(values) for name, values in points.items()}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = " and ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise ValueError(f"the shapes of {listed} must broadcast against each other") from None


def _numeric(name: str, values: ArrayLike) -> NDArray[np.float64]:
    with contextlib.suppress(ValueError):  # a ragged list
        if (array := np.asarray(values)).dtype.kind in "iuf":
            return array.astype(float)
    raise ValueError(f"{name} must be a number or an array of numbers, got {values!r}")


def _degrees_hint(value: float, low: float, high: float) -> str:
    if abs(value) > 1 and low <= math.radians(value) <= high:
        return f"; if that is in degrees, pass math.radians({value:g})"
    return ""
