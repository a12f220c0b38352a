"""The table of marks, into which a later run merges its own without touching the lecturer's."""

from dataclasses import dataclass, field
from pathlib import Path

from shellnb._coursework import tables
from shellnb._coursework.folder import Folder, Writer
from shellnb._coursework.marking.collecting import Result
from shellnb._coursework.setting.key import read_key
from shellnb._coursework.setting.record import code_of
from shellnb._coursework.task import Task

Row = dict[str, str]


@dataclass
class Marks:
    """The table as it is to be, and the rows that we would have written, by notebook code."""

    table: tables.Table
    computed: dict[str, Row]
    is_changed: bool = True
    edited: list[Result] = field(default_factory=list)
    outdated: list[Result] = field(default_factory=list)
    """Edited rows whose return now marks differently."""

    def totals(self) -> dict[str, tuple[str, str]]:
        """`marks` and `out_of`, as they stand."""
        codes, *cells = map(self.table.column, ("notebook", "marks", "out_of"))
        return dict(zip(map(code_of, codes), zip(*cells, strict=True), strict=True))


def merge(task: Task, results: list[Result], folder: Folder) -> Marks:
    computed = {result.entry.variant.code: _row(task, result) for result in results}
    path, written = folder.file("marks.csv"), folder.recall("marks")
    if path.exists():
        table = _read(path)
    else:
        key = read_key(folder.key)
        headings = list(next(iter(computed.values())))
        table = tables.Table(headings, [], key.separator if key else ",", [])
    before = [list(row) for row in table.rows]
    marks = Marks(table, computed)
    rows = dict(zip(map(code_of, table.column("notebook")), table.rows, strict=True))
    scores = {"marks", "out_of", *(step.key for step in task.steps)}

    for result, (code, new) in zip(results, computed.items(), strict=True):
        places = {name: at for name in new if (at := table.place(name)) is not None}
        # With no note of what we wrote, any mark that is not today's may be the lecturer's.
        old = written.get(code, new)
        if (row := rows.get(code)) is None:
            table.rows.append(row := [""] * len(table.headings))
            old = dict.fromkeys(new, "")
        theirs = {name for name, at in places.items() if not _same(row[at], old.get(name, ""))}
        if theirs & scores:
            theirs |= scores  # a total and its steps go together
            marks.edited.append(result)
            if any(old.get(name) != new[name] for name in scores):
                marks.outdated.append(result)
                computed[code] = new | {name: old.get(name, "") for name in scores}
        for name, at in places.items():
            if name not in theirs and not _same(row[at], new[name]):
                row[at] = new[name]
    marks.is_changed = table.rows != before
    return marks


def write(marks: Marks, folder: Folder, writer: Writer) -> Path | None:
    """Return where the lecturer's edited version now is, if rows had to change around the edits."""
    table, old = marks.table, None
    if marks.is_changed:
        content = tables.csv_bytes([*table.title, table.headings, *table.rows], table.separator)
        old = writer.write(folder.file("marks.csv"), content)
    folder.remember("marks", marks.computed)
    return old


def _read(path: Path) -> tables.Table:
    try:
        return tables.read_table(path, ["marks", "out_of", "notebook"])
    except ValueError as error:
        raise ValueError(
            f"cannot add to {path}, since {error}; nothing was written. Put them back, or move "
            "the file away"
        ) from None


def _row(task: Task, result: Result) -> Row:
    student, marks = result.entry.student, {s.step.key: str(s.marks) for s in result.steps}
    notes = (f"{kind}: {text}" if text else kind for kind, text in result.problems)
    row = {
        "name": student.label,
        "id": student.id,
        "marks": str(result.marks) if result.script else "",
        "out_of": str(sum(step.marks for step in task.steps)),
        **{step.key: marks.get(step.key, "") for step in task.steps},
        "note": "; ".join(notes)[:2000],
        "email": student.email,
        "notebook": result.entry.variant.notebook,
    }
    return {name: tables.as_text(cell) for name, cell in row.items()}


def _same(cell: str, ours: str) -> bool:
    """Even after a spreadsheet has made 5,00 of 5."""
    value = tables.number(ours)
    return cell.strip() == ours or (value is not None and tables.number(cell) == value)
