"""One problem solved by all its methods, and the same problem with some inputs changed."""

import dataclasses
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shellnb import _cautions
from shellnb import _checks as check
from shellnb._results import Quantity, Result
from shellnb.study._description import Method, Structure


@dataclass
class Solved:
    """The mappings are keyed by the methods' names."""

    structure: Structure
    problem: Any
    results: dict[str, Result] = field(default_factory=dict)
    values: dict[str, Mapping[Quantity, float]] = field(default_factory=dict)
    refusals: dict[str, str] = field(default_factory=dict)
    cautions: dict[str, list[str]] = field(default_factory=dict)

    @property
    def methods(self) -> list[Method]:
        """Those that gave an answer."""
        return [method for method in self.structure.methods if method.name in self.results]

    @property
    def quantities(self) -> list[Quantity]:
        """In the modern solution's order."""
        return list(dict.fromkeys(q for values in reversed(self.values.values()) for q in values))

    def notes(self, labels: Mapping[str, str] | None = None) -> list[str]:
        return [*self.warnings(labels), *self.omissions(labels)]

    def warnings(self, labels: Mapping[str, str] | None = None) -> list[str]:
        """Each once, after the names or `labels` of the methods that gave it."""
        given_by: dict[str, list[str]] = {}
        for name, messages in self.cautions.items():
            for message in messages:
                given_by.setdefault(message, []).append(labels[name] if labels else name)
        return [f"{', '.join(names)}: {message}" for message, names in given_by.items()]

    def omissions(self, labels: Mapping[str, str] | None = None) -> list[str]:
        return [
            f"{labels[name] if labels else name} gives no answer: {why}"
            for name, why in self.refusals.items()
        ]

    def value(self, method: str, quantity: Quantity) -> float:
        return float(self.values.get(method, {}).get(quantity, math.nan))

    def error(self, method: str, quantity: Quantity) -> float:
        reference = self.value(self.structure.reference.name, quantity)
        return quantity.error(self.value(method, quantity), reference)

    def entry(self, method: str, quantity: Quantity) -> str:
        """A value as a table shows it, with any error in brackets."""
        value = quantity.value_text(self.value(method, quantity))
        error = quantity.error_text(self.error(method, quantity))
        judged = method != self.structure.reference.name and error != "—"
        return f"{value} ({error})" if judged else value


def solve(
    structure: Structure,
    problem: object,
    options: Mapping[str, Any],
    methods: Sequence[str] | None = None,
) -> Solved:
    """Warnings and refusals are kept, not raised. The modern solution is always among them."""
    for name in options:
        if name not in structure.options:
            raise ValueError(
                f"{name!r} is not an option for a {structure.problem.__name__}; "
                f"its options are {', '.join(structure.options) or 'none'}"
            )
    solved = Solved(structure, problem)
    for method in chosen(structure, methods):
        passed = {name: options[name] for name in method.options if name in options}
        try:
            with _cautions.listening(silent=True) as heard:
                result = method.solve(problem, **passed)
                values = result._headlines()
        except (ValueError, RuntimeError) as error:
            solved.refusals[method.name] = str(error)
            continue
        solved.results[method.name], solved.values[method.name] = result, values
        solved.cautions[method.name] = list(dict.fromkeys([*result.cautions, *heard]))
    return solved


def solve_aloud(
    structure: Structure, problem: object, options: Mapping[str, Any], methods: Sequence[str] | None
) -> Solved:
    """Pass the methods' warnings on, and refuse a problem that none of them can solve."""
    solved = solve(structure, problem, options, methods)
    if not solved.results:
        raise ValueError("; ".join(solved.omissions()))
    for message in solved.warnings():
        _cautions.warn(message)
    return solved


def chosen(structure: Structure, names: Sequence[str] | None) -> list[Method]:
    if names is None:
        return structure.methods
    names = [names] if isinstance(names, str) else names
    for name in names:
        check.one_of("each of methods", name, [method.name for method in structure.methods])
    return [*(m for m in structure.hand_methods if m.name in names), structure.reference]


def path_of(name: str) -> list[str]:
    """`edge__depth` and "edge.depth" both name the field `depth` of the field `edge`."""
    return name.replace("__", ".").split(".")


def field_value(problem: object, name: str) -> Any:  # noqa: ANN401
    owner = problem
    for step in path_of(name):
        if isinstance(owner, tuple | list) and step.isdigit() and int(step) < len(owner):
            owner = owner[int(step)]
            continue
        fields = dataclasses.fields(owner) if dataclasses.is_dataclass(owner) else ()
        names = [entry.name for entry in fields if entry.init]
        if step not in names:
            has = f"the fields {', '.join(names)}" if names else "no fields"
            raise ValueError(f"cannot vary {name!r}: {type(owner).__name__} has {has}")
        owner = getattr(owner, step)
    return owner


def varied(problem: Any, changes: Mapping[str, Any]) -> Any:  # noqa: ANN401
    """A copy with all the changes made at once, so that no halfway state can be refused."""
    direct: dict[str, Any] = {}
    nested: dict[str, dict[str, Any]] = {}
    for name, value in changes.items():
        first, *rest = path_of(name)
        if rest:
            nested.setdefault(first, {})[".".join(rest)] = value
        else:
            direct[first] = value
    for name, inner in nested.items():
        direct[name] = varied(direct[name] if name in direct else field_value(problem, name), inner)
    if isinstance(problem, tuple | list):
        return type(problem)(direct.get(str(place), old) for place, old in enumerate(problem))
    return dataclasses.replace(problem, **direct)


def solve_variant(
    structure: Structure, problem: object, inputs: Mapping[str, Any], methods: Sequence[str] | None
) -> Solved:
    """`inputs` mixes fields and options. Impossible fields raise ValueError."""
    options = {name: value for name, value in inputs.items() if name in structure.options}
    with _cautions.listening(silent=True):  # each result repeats the problem's own warnings
        variant = varied(problem, {k: v for k, v in inputs.items() if k not in options})
    return solve(structure, variant, options, methods)
