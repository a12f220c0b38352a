"""One paper's entry in the ledger, and the way to find it."""

import sys
import tomllib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb.ledger import _statements
from shellnb.ledger._compare import Comparison, Mismatch, compare
from shellnb.ledger._model import EVIDENCE, STATUSES, Table
from shellnb.ledger._reader import read_table, require_keys
from shellnb.ledger._render import printed_markdown
from shellnb.ledger._statements import Conclusion, Equation
from shellnb.units import size_of

_FOLDER = files("shellnb.ledger") / "papers"


@dataclass(frozen=True)
class Paper:
    """The printed numbers, equations and conclusions of one paper. Get it from :func:`paper`.

    Attributes:
        slug: The name of the paper and of its chapter.
        part: The part of the book that holds the chapter.
        name: A short name for lists.
        citation: Authors, English title and source.
        original_title: The title in Russian.
        edition: Of this entry. It rises when a number, a status or a finding is corrected.
    """

    slug: str
    part: str
    name: str
    citation: str
    original_title: str
    _tables: dict[str, Table] = field(repr=False)
    edition: int = 1
    _equations: tuple[Equation, ...] = field(default=(), repr=False)
    _conclusions: dict[str, Conclusion] = field(default_factory=dict, repr=False)
    _superseded: bool = field(default=False, repr=False)

    @property
    def tables(self) -> tuple[str, ...]:
        """The keys of the paper's tables."""
        return tuple(self._tables)

    def values(self, table: str) -> dict[str, Any]:
        """The printed values in SI, by row: a float, or an array if the table has columns."""
        found = self._table(table)
        rows = {
            row.key: np.array([cell.printed.value for cell in row.cells]) * size_of(row.unit)
            for row in found.rows
        }
        return rows if found.columns else {key: float(row[0]) for key, row in rows.items()}

    def show(self, table: str) -> None:
        """Display a table in a notebook as printed, with SI beside the paper's units."""
        from shellnb.notebook import say

        say(printed_markdown(self._table(table)))

    def compare(
        self,
        table: str,
        computed: Mapping[str, ArrayLike],
        *,
        replayed: Mapping[str, ArrayLike] | None = None,
    ) -> Comparison:
        """Check that computed values give every cell of a table its recorded status.

        Args:
            table: The table's key.
            computed: Values in SI, keyed by row (one for each printed cell, skipping blanks) or
                by cell, as in ``"M[3]"``. Cells of status ``data`` need none.
            replayed: In the same form, what repeating the author's slip gives, for each cell
                that the ledger explains by a replay.

        Raises:
            Mismatch: Naming the paper, the table and every cell whose status does not hold.
        """
        old_rule = self._superseded and self.edition == 1
        return compare(
            self.slug, self._table(table), computed, replayed or {}, by_peak_alone=old_rule
        )

    def equation(self, number: str, left: str, written: str, derived: object) -> None:
        r"""Display one of the paper's equations under its number, once it equals sympy's result.

        Args:
            number: As in the paper, without brackets. The ledger must know it.
            left: The left side, in LaTeX.
            written: The right side as the paper has it, in Python's syntax, using the notebook's
                names and sympy's. It is set in the order and grouping in which it is typed,
                and a new line before a term of the outermost sum breaks it there.
            derived: The sympy expression or matrix that the notebook has derived.
        """
        from shellnb import _formulas
        from shellnb.notebook import equation

        shown = [n for entry in self._equations if entry.displayable for n in entry.numbers]
        check.one_of("number", number, shown)
        names = _formulas.callers_names(1)
        what = f"{self.slug}, equation ({number})"
        equation(left, _formulas.checked_latex(what, written, derived, names), number)

    def conclusion(self, key: str, checks: Mapping[str, bool]) -> None:
        """Assert that the chapter's checks give one of the author's conclusions its status.

        Args:
            key: The conclusion's name in the ledger.
            checks: For each part of the claim, whether it is borne out. All true means that it
                holds, all false that it fails, and a mixture that it holds in part.
        """
        check.one_of("key", key, self._conclusions)
        outcomes = {check.flag(name, outcome) for name, outcome in checks.items()}
        if not outcomes:
            raise ValueError(f"conclusion {key!r} needs at least one check")
        found = "holds in part" if len(outcomes) == 2 else "holds" if True in outcomes else "fails"
        if found != (recorded := self._conclusions[key].status):
            raise Mismatch(
                f"{self.slug}, conclusion {key!r}: recorded as {recorded!r}, but the checks say "
                f"{found!r}: { {name: bool(outcome) for name, outcome in checks.items()} }"
            )

    def show_equations(self) -> None:
        """Display what the chapter does with each numbered equation of the paper."""
        from shellnb.notebook import say

        say(_statements.equations_markdown(self._equations))

    def show_conclusions(self) -> None:
        """Display the author's conclusions, each with its status and the evidence."""
        from shellnb.notebook import say

        say(_statements.conclusions_markdown(self._conclusions.values()))

    def counts(self) -> dict[str, int]:
        """How many printed numbers have each status."""
        found = Counter(cell.status for table in self._tables.values() for cell in table.cells)
        return {status: found[status] for status in STATUSES}

    def coverage(self) -> dict[str, dict[str, int]]:
        """Counts of the paper's ``numbers``, ``equations`` and ``conclusions``.

        The numbers that agree are split into those *reproduced* by calculation, those only
        *consistent* with the paper's other numbers, and the *trivial*, which could not differ.
        """
        numbers = Counter(cell.evidence for t in self._tables.values() for cell in t.cells)
        equations = Counter(entry.status for entry in self._equations for _ in entry.numbers)
        conclusions = Counter(entry.status for entry in self._conclusions.values())
        return {
            "numbers": {kind: numbers[kind] for kind in EVIDENCE},
            "equations": {s: equations[s] for s in _statements.EQUATION_STATUSES},
            "conclusions": {s: conclusions[s] for s in _statements.CONCLUSION_STATUSES},
        }

    def _table(self, key: str) -> Table:
        check.one_of("table", key, self._tables)
        return self._tables[key]


def paper(slug: str, *, edition: int | None = None) -> Paper:
    """Load one paper by its slug, such as ``"laul-1952-stringers"``.

    A chapter names the `edition` that it was written for. A reader's copy then keeps running after
    a correction, on the entry that it knew, and shows a note. The first chapters named none: a
    notebook that has imported :func:`shellnb.notebook.quoted` and names none is taken for one.
    """
    check.one_of("slug", slug, _slugs())
    latest = _load(slug, _FOLDER / f"{slug}.toml")
    if edition is None:
        quoted = sys._getframe(1).f_globals.get("quoted")
        is_chapter = getattr(quoted, "__module__", "").startswith("shellnb.notebook")
        edition = 1 if is_chapter else latest.edition
    if check.count("edition", edition, 1, latest.edition) == latest.edition:
        return latest
    from shellnb.notebook import say

    say(
        f"> **Note:** the ledger's entry for {latest.name} has been corrected since this notebook "
        f"was written. What follows uses its edition {edition}, as the notebook expects. For the "
        f"corrected chapter run `shellnb copy NEW-FOLDER {slug}`, or for the corrected numbers "
        f"alone pass `edition={latest.edition}` to `ledger.paper`."
    )
    return replace(_load(slug, _FOLDER / "earlier" / f"{slug}.{edition}.toml"), _superseded=True)


def papers() -> list[Paper]:
    """Every paper in the ledger, by slug."""
    return [paper(slug) for slug in _slugs()]


def scoreboard() -> dict[str, dict[str, int]]:
    """For each slug, how many printed numbers have each status."""
    return {entry.slug: entry.counts() for entry in papers()}


def parse(slug: str, text: str) -> Paper:
    where = f"ledger file {slug}.toml"
    try:
        source = tomllib.loads(text)
        required = ("part", "name", "citation", "original_title", "tables")
        require_keys(
            "the file", source, required, ("edition", "numbered", "equations", "conclusions")
        )
        edition = check.count("edition", source.get("edition", 1), 1, 1000)
        equations = _statements.read_equations(
            source.get("numbered", ""), source.get("equations", [])
        )
        conclusions = _statements.read_conclusions(source.get("conclusions", {}))
        tables = {}
        for key, table in source["tables"].items():
            where = f"ledger file {slug}.toml, table {key!r}"
            tables[key] = read_table(key, table)
    except ValueError as error:
        raise ValueError(f"{where}: {error}") from None
    citation = " ".join(source["citation"].split())
    names = source["part"], source["name"], citation, source["original_title"]
    return Paper(slug, *names, tables, edition, equations, conclusions)


def _load(slug: str, file: Traversable) -> Paper:
    try:
        return parse(slug, file.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError as error:
        raise ValueError(f"ledger file {file.name} must be saved as UTF-8: {error}") from None


def _slugs() -> list[str]:
    names = (entry.name for entry in _FOLDER.iterdir())
    return sorted(name.removesuffix(".toml") for name in names if name.endswith(".toml"))
