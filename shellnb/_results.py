"""What every result shares: headline numbers that print themselves, with their known errors."""

import functools
import html
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, ParamSpec, TypeVar

from shellnb import _cautions, _error_ranges, _markdown
from shellnb.units import size_of


@dataclass(frozen=True)
class Quantity:
    """A headline quantity, which all the methods for one structure report under the same key.

    Attributes:
        unit: The unit in which it is shown; its values are always held in SI.
        unsafe: Whether an answer whose size is too "low" or too "high" errs on the unsafe side.
        absolute: Its error is a difference, as for decibels, and not a fraction.
    """

    key: str
    label: str
    unit: str
    unsafe: Literal["low", "high"] | None = None
    absolute: bool = False

    def error(self, value: float, reference: float) -> float:
        if not (math.isfinite(value) and math.isfinite(reference)):
            return math.nan
        if self.absolute:
            return value - reference
        return value / reference - 1 if reference else math.nan

    def value_text(self, value: float) -> str:
        if math.isinf(value):
            return "unbounded"
        if self.absolute and not self.unit and float(value).is_integer():
            return _markdown.minus(f"{value:.0f}")  # a count
        return "—" if math.isnan(value) else _markdown.figures(value / size_of(self.unit))

    def error_text(self, error: float) -> str:
        if math.isnan(error):
            return "—"
        if self.absolute:
            return f"{_markdown.minus(f'{error / size_of(self.unit):+.2g}')} {self.unit}".strip()
        return _markdown.minus(f"{error:+.{int(abs(error) < 0.0995)}%}")


class _Origin(NamedTuple):
    part: str = ""
    method: str = ""
    cautions: tuple[str, ...] = ()


class Result:
    """The answer of a method. It prints as a table of its headline numbers."""

    _origin = _Origin()

    def _headlines(self) -> Mapping[Quantity, float]:
        """In SI. Leave out what the method does not give."""
        raise NotImplementedError

    def headlines(self) -> dict[str, float]:
        """The numbers that the result prints, in SI, by the names that `study.compare` uses."""
        return {quantity.key: float(value) for quantity, value in self._headlines().items()}

    def error_ranges(self) -> dict[str, tuple[float, float]]:
        """For a hand method, the least and greatest error measured for each headline number.

        An error is a fraction of the modern solution's value, or a difference for a level in
        decibels. The ranges come from a survey of other structures, and are not bounds.
        """
        survey = self._survey()
        found = survey.ranges if survey else {}
        return {key: found[key] for key in self.headlines() if key in found}

    @property
    def cautions(self) -> tuple[str, ...]:
        """The validity warnings that the problem and the method gave."""
        return self._origin.cautions

    def __repr__(self) -> str:
        title, rows, notes = self._summary()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = [
            "  ".join(
                cell.rjust(width) if column == 1 else cell.ljust(width)
                for column, (cell, width) in enumerate(zip(row, widths, strict=True))
            ).rstrip()
            for row in rows
        ]
        return "\n  ".join([title, *lines, *notes])

    def _repr_markdown_(self) -> str:
        title, (header, *rows), notes = self._summary()
        table = _markdown.table(header, rows, (0, 2))
        return "\n\n".join([f"**{title}**", table, *(html.escape(n, False) for n in notes)])

    def _repr_html_(self) -> str:
        title, (header, *rows), notes = self._summary()
        return _markdown.html_table(title, header, rows, notes, left=(0, 2))

    def _survey(self) -> _error_ranges.Summary | None:
        part, name, cautions = self._origin
        return _error_ranges.summary(part, name, warned=bool(cautions)) if name else None

    def _summary(self) -> tuple[str, list[list[str]], list[str]]:
        with _cautions.listening(silent=True) as late:
            values = self._headlines()
        survey = self._survey()
        rows = [["quantity", "value", "unit", *["measured error"] * bool(survey)]]
        for quantity, value in values.items():
            rows.append([quantity.label, quantity.value_text(value), quantity.unit])
            if survey:
                ends = survey.ranges.get(quantity.key, ())
                rows[-1].append(" to ".join(map(quantity.error_text, ends)) or "not measured")
        notes = [f"Warning: {text}." for text in dict.fromkeys([*self.cautions, *late])]
        source = f" from {self._origin.method}" if self._origin.method else ""
        return f"{self._public_name()}{source}", rows, [survey.note, *notes] if survey else notes

    def _public_name(self) -> str:
        return next(kind.__name__ for kind in type(self).__mro__ if kind.__name__[0] != "_")


_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer", bound=Result)


def method(solve: Callable[_Arguments, _Answer]) -> Callable[_Arguments, _Answer]:
    """Mark a public method, so that its result knows its name and the warnings that it gave."""
    part = solve.__module__.split(".")[1]

    @functools.wraps(solve)
    def marked(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> _Answer:
        slips = [s for given in (*arguments, *options.values()) for s in _cautions.slips_of(given)]
        with _cautions.listening() as heard:
            heard += slips  # said when the problem was made, so not said again
            result = solve(*arguments, **options)
        object.__setattr__(result, "_origin", _Origin(part, solve.__name__, tuple(heard)))
        return result

    return marked
