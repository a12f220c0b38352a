"""The methods side by side, for one structure or for a range of them."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from shellnb import _checks as check
from shellnb.study._description import describe
from shellnb.study._solving import Solved, chosen, field_value, solve_aloud, solve_variant
from shellnb.units import to_si

if TYPE_CHECKING:
    import pandas

MAX_CASES = 100_000
_SECONDS_BEFORE_PROGRESS = 1.0


def compare(
    problem: object,
    *,
    topic: str | None = None,
    methods: Sequence[str] | None = None,
    **options: Any,  # noqa: ANN401
) -> "pandas.DataFrame":
    """Solve one structure, on the same supports, by each method that applies.

    Args:
        problem: A structure of any part, such as a `Vault`.
        topic: Which study, where a class has several: a `CableRoof` also has "vibration".
        methods: The names of the hand methods wanted; all if None.
        options: Passed on to the methods that take them, such as ``terms=3``.

    Returns:
        A row for each headline quantity. The columns are ``unit``, the value in SI by each
        method, and ``METHOD error`` for each hand method: a fraction of the modern value, or a
        difference for a level in decibels. ``attrs["not_applicable"]`` says why any method is
        missing, and the table prints that too.

    Warns:
        ValidityWarning: Whatever the methods warn of, after their names.

    Examples:
        Beam theory's moment is exact, but it cannot know how the section shares it out.

        >>> from shellnb.vaults import Vault
        >>> roof = Vault(radius=5.0, span=20.0, thickness=0.08, edge_angle=0.8,
        ...              youngs_modulus=30e9, surface_load=3000.0)
        >>> table = compare(roof, methods=["beam_theory"])
        >>> list(table.columns)
        ['unit', 'beam_theory', 'finite_strips', 'beam_theory error']
    """
    from shellnb.study._frame import MethodTable

    solved = solve_aloud(describe(problem, topic), problem, options, methods)
    quantities = solved.quantities
    columns: dict[str, list[Any]] = {"unit": [to_si(1.0, q.unit)[1] for q in quantities]}
    for method in solved.methods:
        columns[method.name] = [solved.value(method.name, q) for q in quantities]
    for name in _judged(solved):
        columns[f"{name} error"] = [solved.error(name, q) for q in quantities]
    return MethodTable.of(solved, columns)


def sweep(
    problem: object,
    *,
    topic: str | None = None,
    methods: Sequence[str] | None = None,
    progress: bool = True,
    **inputs: Any,  # noqa: ANN401
) -> "pandas.DataFrame":
    """Compare the methods for every combination of some inputs.

    Args:
        problem: The structure to start from.
        topic: As for :func:`compare`.
        methods: As for :func:`compare`.
        progress: Show a bar once the sweep has run for a second.
        inputs: For each field or option, a list of values in SI, or one value. Reach a nested
            field as ``edge__depth``. Give a fixed point, such as a listener, as a list of one.

    Returns:
        A row for each case. The columns are the inputs; ``METHOD.QUANTITY`` in SI;
        ``METHOD.QUANTITY error`` for the hand methods; and ``message``. A case that warns, or
        that a method or the problem itself refuses, keeps its row and says so in ``message``.

    Examples:
        >>> from shellnb.vaults import Vault
        >>> roof = Vault(radius=5.0, span=20.0, thickness=0.08, edge_angle=0.8,
        ...              youngs_modulus=30e9, surface_load=3000.0)
        >>> sweep(roof, thickness=[0.08, -0.08])["message"][1]
        'thickness must be greater than 0 m, got -0.08'
    """
    import pandas
    from tqdm import tqdm

    structure = describe(problem, topic)
    chosen(structure, methods)
    check.flag("progress", progress)
    ranges = {name: values_of(name, values) for name, values in inputs.items()}
    for name in ranges.keys() - structure.options:
        field_value(problem, name)
    count = math.prod(map(len, ranges.values()))
    if count > MAX_CASES:
        raise ValueError(f"a sweep may have at most {MAX_CASES:,} cases, got {count:,}")

    rows, messages = [], []
    cases = itertools.product(*ranges.values())
    bar = tqdm(
        cases, total=count, unit="case", delay=_SECONDS_BEFORE_PROGRESS, disable=not progress
    )
    for values in bar:
        case = dict(zip(ranges, values, strict=True))
        try:
            solved = solve_variant(structure, problem, case, methods)
        except ValueError as error:
            rows.append(case)
            messages.append(str(error))
        else:
            rows.append(case | _numbers(solved))
            messages.append("; ".join(solved.notes()))
    return pandas.DataFrame(rows).assign(message=messages)


def values_of(name: str, values: object) -> list[Any]:
    """A list from a list, a range, an array or a single value."""
    if hasattr(values, "tolist"):
        values = values.tolist()
    if not isinstance(values, Iterable) or isinstance(values, str | Mapping):
        return [values]
    listed = list(itertools.islice(values, MAX_CASES + 1))
    if not listed:
        raise ValueError(f"{name} must have at least one value, got none")
    return listed


def _judged(solved: Solved) -> list[str]:
    if solved.structure.reference.name not in solved.results:
        return []
    return [method.name for method in solved.methods[:-1]]


def _numbers(solved: Solved) -> dict[str, float]:
    numbers = {
        f"{name}.{quantity.key}": float(value)
        for name, values in solved.values.items()
        for quantity, value in values.items()
    }
    errors = {
        f"{name}.{quantity.key} error": solved.error(name, quantity)
        for name in _judged(solved)
        for quantity in solved.values[name]
    }
    return numbers | errors
