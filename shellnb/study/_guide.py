"""The page "Which method, when", written from the descriptions and the stored surveys."""

from typing import Any

from shellnb import _cautions, _error_ranges, _markdown
from shellnb._results import Quantity
from shellnb.study._description import PARTS, Method, Structure, structures
from shellnb.study._survey import sample


def guide() -> str:
    return "\n\n".join(
        block for part in PARTS for structure in structures(part) for block in _section(structure)
    )


def _section(structure: Structure) -> list[str]:
    call = f"study.compare({structure.problem.__name__}(...), topic={structure.topic!r})"
    blocks = [
        f"## {structure.title}",
        "\n".join(
            f"- **{m.label[0].upper()}{m.label[1:]}**, `{m.name}`. {m.advice}"
            for m in (structure.reference, *structure.hand_methods)
        ),
        f"*The sample.* {structure.survey.about} For your own, use `{call}`.",
    ]
    for method in structure.hand_methods:
        record = _error_ranges.stored(structure.part)[method.name]
        quiet, every = record["quiet"], record["all"]
        groups = {f"The {quiet['count']} with no warning": quiet} if quiet["count"] else {}
        if every["count"] > quiet["count"]:
            groups[f"All {every['count']}"] = every
        rows = [
            [q.label, q.unsafe or "—", *(_range(q, group["errors"]) for group in groups.values())]
            for q in _quantities(structure, method, every["errors"])
        ]
        blocks += [
            f"**Errors of `{method.name}`**, with {method.settings}.",
            _markdown.table(["Quantity", "Unsafe if", *groups], rows, (0, 1)),
        ]
    return blocks


def _range(quantity: Quantity, errors: dict[str, Any]) -> str:
    if not (entry := errors.get(quantity.key)):
        return "—"
    low, high, median = (quantity.error_text(entry[key]) for key in ("low", "high", "median"))
    return f"{low} to {high} ({median})"


def _quantities(structure: Structure, method: Method, errors: dict[str, Any]) -> list[Quantity]:
    """Their labels belong to the results, so solve a sample that has each."""
    found: dict[str, Quantity] = {}
    for key, entry in errors.items():
        if key not in found:
            problem, options = sample(structure, int(entry["samples"].split()[0]))
            passed = {name: options[name] for name in method.options if name in options}
            with _cautions.listening(silent=True):
                found |= {q.key: q for q in method.solve(problem, **passed)._headlines()}
    return [found[key] for key in errors]
