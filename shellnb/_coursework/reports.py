"""What `assign` and `mark` tell the lecturer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from shellnb._coursework.folder import Folder

if TYPE_CHECKING:
    from shellnb._coursework.marking.mark import Marked
    from shellnb._coursework.setting.assign import Assigned

_LISTED = 12


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'' if count == 1 else 's'}"


def assigned(done: Assigned, students: int, folder: Folder) -> Iterator[str]:
    yield (
        f"{counted(students, 'student')}: wrote {counted(done.written, 'new notebook')} to "
        f"{folder.notebooks}"
    )
    yield f"The answer key, for you alone, is {folder.key} and {folder.file('key.xlsx').name}"
    yield from _section(
        "Listed otherwise before, and keeping their notebooks and rows in the key",
        [f"{student}: {notebook}" for student, notebook in done.recognised],
    )
    unlisted = [entry.variant.notebook for entry in done.unlisted]
    more = f" and {len(unlisted) - _LISTED} more" if len(unlisted) > _LISTED else ""
    if unlisted:
        yield f"Not on this list, and left as they are: {', '.join(unlisted[:_LISTED])}{more}"
    yield from _section(
        "Given more than one variant by an earlier release; whichever comes back is marked",
        [f"{e.student}: {', '.join(v.notebook for v in e.variants)}" for e in done.doubled],
    )
    yield from _ending(done.set_aside, done.without_modern)


def marked(done: Marked, folder: Folder) -> Iterator[str]:
    from shellnb._coursework.marking import collecting

    results, earlier = done.collection.results, done.collection.earlier
    yield (
        f"Marked {sum(bool(result.script) for result in results)} of "
        f"{counted(len(results), 'student')}"
        + (f", {earlier} of them from earlier returns" if earlier else "")
    )
    yield f"Marks: {folder.file('marks.csv')}"
    yield f"Feedback for each student: {folder.file('feedback')}"
    yield f"Discussions, for you to read: {folder.file('discussions.html')}"
    problems = [
        (kind, f"{result.entry.student}: {text}" if text else str(result.entry.student))
        for result in results
        for kind, text in result.problems
    ] + done.collection.strays
    for wanted in collecting.KINDS:
        yield from _section(wanted, [text for kind, text in problems if kind == wanted])
    if done.marks.edited:
        yield f"Kept your edited marks for {counted(len(done.marks.edited), 'student')}"
    yield from _section(
        "Edited by you before their latest return; delete the row to take its marks",
        [f"{r.entry.student}: the return now earns {r.marks}" for r in done.marks.outdated],
    )
    if done.grades:
        yield (
            f"Grade sheet: {folder.file('grades.csv')}, with {counted(done.grades.count, 'mark')} "
            f"in {done.grades.column}"
        )
        yield from (f"  {note}" for note in done.grades.notes)
        yield "  No real platform has been tried, so check the preview when you upload it."
    yield from _ending(done.set_aside, done.without_modern)


def _section(title: str, lines: Sequence[str]) -> Iterator[str]:
    if lines:
        yield f"{title} ({len(lines)}):"
        # A file's name is a student's own text, and must not steer the terminal.
        yield from ("  " + "".join(c if c.isprintable() else " " for c in line) for line in lines)


def _ending(set_aside: Sequence[Path], without_modern: int) -> Iterator[str]:
    yield from (f"Your earlier version is now {path}" for path in set_aside)
    if without_modern:
        yield (
            f"The modern values of {counted(without_modern, 'student')} are not worked out; "
            "--modern all takes the time for them"
        )
