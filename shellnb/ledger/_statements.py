"""A paper's numbered equations and its conclusions: reading them, and showing them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from shellnb import _checks as check
from shellnb import _markdown
from shellnb.ledger._reader import require_keys
from shellnb.ledger._render import marked

EQUATION_STATUSES = ("derived", "corrected", "reconstructed", "premise", "lost", "omitted")
CONCLUSION_STATUSES = ("holds", "holds in part", "fails", "untestable")
_COLOURED_LIKE = {"holds": "exact", "holds in part": "explained", "fails": "unexplained"}
_RUN = re.compile(r"(\d+)-(\d+)")


@dataclass(frozen=True)
class Equation:
    """One numbered equation, or a run of them that share a status."""

    run: str
    status: str
    about: str
    note: str
    printed: str
    """The form in the paper, as LaTeX, where the chapter corrects it."""

    @property
    def numbers(self) -> list[str]:
        return expand(self.run)

    @property
    def displayable(self) -> bool:
        return self.status != "omitted"

    @property
    def cited(self) -> str:
        parts = self.numbers if len(self.numbers) == 2 else self.run.split(",")
        return ", ".join(_RUN.sub(r"\1) to (\2", f"({part.strip()})") for part in parts)

    @property
    def remark(self) -> str:
        return (
            f"{self.note} Our text of the paper has ${self.printed}$."
            if self.printed
            else self.note
        )


@dataclass(frozen=True)
class Conclusion:
    claim: str
    place: str
    status: str
    evidence: str


def expand(runs: str) -> list[str]:
    """The single numbers in a list of runs.

    >>> expand("1-3, 6′, A")
    ['1', '2', '3', '6′', 'A']
    """
    numbers: list[str] = []
    for piece in filter(None, map(str.strip, runs.split(","))):
        run = _RUN.fullmatch(piece)
        numbers += map(str, range(int(run[1]), int(run[2]) + 1)) if run else [piece]
    return numbers


def read_equations(numbered: str, sources: Sequence[dict[str, Any]]) -> tuple[Equation, ...]:
    equations = []
    for source in sources:
        what = f"equation ({source.get('numbers')})"
        require_keys(what, source, ("numbers", "status", "about"), ("note", "printed"))
        check.one_of(f"{what}: status", source["status"], EQUATION_STATUSES)
        texts = (_one_line(source.get(key, "")) for key in ("about", "note", "printed"))
        equations.append(entry := Equation(source["numbers"], source["status"], *texts))
        if entry.status not in ("derived", "premise") and not entry.note:
            raise ValueError(f"{what} is {entry.status}, so it needs a note that says why")
        if entry.status == "corrected" and not entry.printed:
            raise ValueError(f"{what} is corrected, so it needs its printed form")
    wanted = Counter(expand(numbered))
    listed = Counter(number for entry in equations for number in entry.numbers)
    if missing := wanted - listed:
        raise ValueError(f"the numbered equations {', '.join(missing)} have no entry")
    if extra := listed - wanted:
        raise ValueError(f"the equations {', '.join(extra)} are entered twice, or are not numbered")
    return tuple(equations)


def read_conclusions(sources: dict[str, dict[str, Any]]) -> dict[str, Conclusion]:
    keys = ("claim", "place", "status", "evidence")
    for name, source in sources.items():
        require_keys(f"conclusion {name}", source, keys)
        check.one_of(f"conclusion {name}: status", source["status"], CONCLUSION_STATUSES)
    return {name: Conclusion(*(_one_line(s[key]) for key in keys)) for name, s in sources.items()}


def equations_markdown(equations: Sequence[Equation]) -> str:
    if not equations:
        return "The paper numbers no equations."
    counts = Counter(entry.status for entry in equations for _ in entry.numbers)
    summary = ", ".join(f"{counts[s]} {s}" for s in EQUATION_STATUSES if counts[s])
    rows = [[e.cited, e.status, f"{e.about}. {e.remark}"] for e in equations]
    return "\n\n".join([
        f"**The paper's {counts.total()} numbered equations:** {summary}.",
        "<details><summary>Equation by equation</summary>",
        _markdown.table(["Equation", "Status", "What it is"], rows, (0, 1, 2)),
        "</details>",
    ])  # fmt: skip


def conclusions_markdown(conclusions: Iterable[Conclusion]) -> str:
    rows = [
        [
            f"{entry.claim.removesuffix('.')} ({entry.place}).",
            marked(_COLOURED_LIKE.get(entry.status, "data"), entry.status),
            entry.evidence,
        ]
        for entry in conclusions
    ]
    return _markdown.table(["The paper concludes", "Status", "Evidence"], rows, (0, 1, 2))


def _one_line(text: str) -> str:
    return " ".join(text.split())
