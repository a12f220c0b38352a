"""Everything that has been issued in a folder, by any release.

The first release kept no record. It could replace the key, and give one student two notebooks. So
the key, the keys set aside and the notebooks are all read, and whatever the record lacks is added.
"""

import contextlib
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from shellnb._coursework import notebooks, tables
from shellnb._coursework.folder import Folder
from shellnb._coursework.matching import Matching
from shellnb._coursework.setting.key import heading, read_key
from shellnb._coursework.setting.record import Entry, Record, Variant, code_of, read_record
from shellnb._coursework.student import Student, code
from shellnb._coursework.task import Task

_OUR_NAME = re.compile(r"[^/\\]+-[0-9a-f]{6}\.ipynb")


def issued(task: Task, folder: Folder) -> Record:
    path = folder.file("record.json")
    record = read_record(path) if path.is_file() else Record()
    recorded = {variant.notebook for entry in record.entries for variant in entry.variants}
    loose = {
        name: entry
        for name, file in files(folder).items()
        if name not in recorded and (entry := _from_notebook(task, name, file))
    }
    old = sorted(folder.root.glob(f"{task.name}-key.old-*.csv"), key=_age)
    for key in (folder.key, *old):
        _absorb(record, list(_from_key(task, key, loose)))
    _absorb(record, list(loose.values()))
    return record


def files(folder: Folder) -> dict[str, Path]:
    """The notebooks by name, with accents composed again where a Mac has taken them apart."""
    found = sorted(folder.notebooks.glob("*.ipynb"))
    return {unicodedata.normalize("NFC", path.name): path for path in found}


def _age(path: Path) -> int:
    return -int(re.sub(r"\D", "", path.stem.rpartition("-")[2]) or 0)


def _absorb(record: Record, found: list[Entry]) -> None:
    # A corrected spelling gave a second file with the first one's code and inputs.
    seen = {_mark(variant): entry for entry in record.entries for variant in entry.variants}
    names = {variant.notebook for entry in record.entries for variant in entry.variants}
    codes = {variant.code for entry in record.entries for variant in entry.variants}
    fresh = []
    for entry in found:
        if entry.variant.notebook in names:
            continue
        if _mark(entry.variant) in seen:
            _join(seen[_mark(entry.variant)], entry)
        elif entry.variant.notebook.isascii() or entry.variant.code not in codes:
            fresh.append(entry)  # but not a row whose accents a spreadsheet has garbled
    known = [entry.student for entry in record.entries]
    pairs = Matching([entry.student for entry in fresh], known, guess=False).pairs if fresh else {}
    for at, entry in enumerate(fresh):
        if at in pairs:
            _join(record.entries[pairs[at]], entry)
        else:
            record.entries.append(entry)


def _mark(variant: Variant) -> tuple[object, ...]:
    return variant.code, *sorted(variant.inputs.items())


def _join(entry: Entry, earlier: Entry) -> None:
    student, other = entry.student, earlier.student
    entry.variants.append(earlier.variant)
    entry.student = replace(
        student,
        other_ids=tuple(sorted(student.ids | other.ids)),
        other_names=tuple(sorted({*student.other_names, other.name} - {student.name})),
    )


def _from_key(task: Task, path: Path, loose: dict[str, Entry]) -> Iterator[Entry]:
    if not (table := read_key(path)):
        return
    by_code = {code_of(name): entry for name, entry in loose.items()}
    words = zip(*map(table.column, ("notebook", "name", "id", "group", "email")), strict=True)
    numbers = {g.key: table.column(heading("input", g.key, g.unit)) for g in task.inputs}
    for at, (name, label, number, group, email) in enumerate(words):
        if not _OUR_NAME.fullmatch(name):
            continue
        student = replace(_student(label, number, group), email=email)
        # A spreadsheet may have altered the key's names and IDs, but not the notebook's.
        if twin := loose.get(name) or by_code.get(code_of(name)):
            student, name = replace(twin.student, email=email), twin.variant.notebook
        values = {key: tables.number(column[at]) for key, column in numbers.items()}
        inputs = _valid(task, values) or (twin.variant.inputs if twin else None)
        if inputs:
            yield Entry(student, [Variant(name, student.identity, inputs)])


def _from_notebook(task: Task, name: str, path: Path) -> Entry | None:
    with contextlib.suppress(OSError, ValueError):
        if _OUR_NAME.fullmatch(name) and path.is_file():
            with path.open("rb") as file:
                notebook = notebooks.parse(file.read(notebooks.MAX_BYTES + 1))
            label, *rest = notebook.addressee
            inputs = _valid(task, notebook.inputs) if notebook.task == task.name else None
            # Only the code in the file's name tells a lone ID from a lone group.
            for student in (_student(label, *rest[:2]), _student(label, "", *rest[:1])):
                if inputs and code(student.identity) == code_of(name):
                    return Entry(student, [Variant(name, student.identity, inputs)])
    return None


def _student(label: str, number: str = "", group: str = "") -> Student:
    counted = None if number else re.fullmatch(r"(.+) \(([2-9]|[1-9]\d{1,3})\)", label)
    return (
        Student(counted[1], "", group, int(counted[2]))
        if counted
        else Student(label, number, group)
    )


def _valid(task: Task, values: dict[str, float | None]) -> dict[str, float] | None:
    inputs = {}
    for given in task.inputs:
        value = values.get(given.key)
        if not isinstance(value, int | float) or not given.low <= value <= given.high:
            return None
        inputs[given.key] = value
    return inputs
