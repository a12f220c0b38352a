"""The inputs that an explorer varies."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from numbers import Real
from typing import Any

from shellnb import _markdown
from shellnb.study._description import Axis, Structure
from shellnb.study._solving import field_value, path_of
from shellnb.study._tables import values_of
from shellnb.units import size_of


@dataclass(frozen=True)
class Slider:
    """A slider with a label of your own, or for something that is not a single field.

    Attributes:
        label: Plain text.
        unit: In which the values are shown, such as ``"cm"`` or ``"deg"``.
        values: In SI, in the order of the slider.
        change: From a problem and a value to the changed problem. If None, the slider's keyword
            names a field or an option.
        start: The value shown first. If None, that nearest to the problem's own, or the middle one.

    Examples:
        >>> from dataclasses import replace
        >>> Slider("span over width", "", [2, 3, 4],
        ...        change=lambda roof, ratio: replace(roof, span=ratio * roof.width)).label
        'span over width'
    """

    label: str
    unit: str
    values: Sequence[Any]
    _: KW_ONLY
    change: Callable[[Any, Any], Any] | None = None
    start: Any = None

    def __post_init__(self) -> None:
        size_of(self.unit)
        object.__setattr__(self, "values", values_of(self.label, self.values))


def as_slider(structure: Structure, problem: object, name: str, given: object) -> Slider:
    if not isinstance(given, Slider):
        key = ".".join(path_of(name))
        axis = structure.inputs.get(key, Axis(key.replace("_", " ").replace(".", ": ")))
        given = Slider(axis.label, axis.unit, values_of(name, given))
    if given.change or name in structure.options:
        return given
    own = field_value(problem, name)
    return replace(given, start=own) if given.start is None else given


def first_place(slider: Slider) -> int:
    values, start = list(slider.values), slider.start
    if start not in values and all(isinstance(value, Real) for value in (start, *values)):
        return min(range(len(values)), key=lambda place: abs(values[place] - start))
    return values.index(start) if start in values else (len(values) - 1) // 2


def readings(slider: Slider) -> list[str]:
    """Each value as the reader sees it."""
    ending = {"deg": "°", "%": "%", "": ""}.get(slider.unit, f" {slider.unit}")
    ending = f" ×{ending}" if slider.unit.startswith("10") else ending

    def text(value: object) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if not isinstance(value, Real):
            return "none" if value is None else str(value)
        number = float(f"{float(value) / size_of(slider.unit):.4g}")
        plain = not number or 1e-4 <= abs(number) < 1e7
        return (
            _markdown.minus(f"{number:,.10g}") if plain else _markdown.figures(number, 2)
        ) + ending

    return [text(value) for value in slider.values]
