"""What the tasks do as a student would: Simpson's rule, a root by trial, a rounded table."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from shellnb import _markdown


def simpson(ordinates: Iterable[float], length: float) -> float:
    values = list(ordinates)
    weighted = values[0] + 4 * sum(values[1::2]) + 2 * sum(values[2:-1:2]) + values[-1]
    return weighted * length / (3 * (len(values) - 1))


def products(one: Sequence[float], other: Sequence[float]) -> list[float]:
    return [a * b for a, b in zip(one, other, strict=True)]


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Of a function that rises through zero. Importing scipy would take longer than a class."""
    for _ in range(42):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return (low + high) / 2


def printed(values: Iterable[float]) -> list[float]:
    """As a handout's table has them, so that the key starts from the student's own numbers."""
    return [float(f"{value:.5g}") if abs(value) > 1e-9 else 0.0 for value in values]


def table(corner: str, columns: Iterable[object], rows: Mapping[str, Sequence[float]]) -> str:
    lines = ([name, *map(_cell, row)] for name, row in rows.items())
    return _markdown.table([corner, *map(str, columns)], lines)


def _cell(value: float) -> str:
    return _markdown.minus(f"{value:.5g}" if abs(value) < 1e5 else f"{value:.0f}")
