"""Write a class's notebooks and its key into a folder that may already hold an earlier run."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from shellnb import _files
from shellnb._coursework import handout
from shellnb._coursework.key import key_bytes
from shellnb._coursework.student import Student, file_name
from shellnb._coursework.task import Task


@dataclass(frozen=True)
class Assigned:
    notebooks: Path
    written: int
    strays: list[str]
    """Notebooks in the folder that belong to nobody on the list."""
    key: Path
    old_key: Path | None


def assign(
    task: Task,
    students: Sequence[Student],
    folder: Path,
    *,
    seed: str = "",
    decimal_comma: bool = False,
) -> Assigned:
    variants = {student: task.draw(student.identity, seed) for student in students}
    notebooks, key = folder / task.chapter, folder / f"{task.chapter}-key.csv"
    paths = {student: notebooks / file_name(student) for student in students}
    new = [student for student in students if not _files.taken(paths[student])]
    for student, path in paths.items():
        if _files.taken(path):
            _require_the_same_variant(path, handout.stamp(task, variants[student]))

    _files.make_folder(folder)
    _files.make_folder(notebooks)
    old_key = _write_key(key, key_bytes(task, variants, decimal_comma))
    for student in new:
        text = handout.notebook_text(task, student, variants[student])
        _files.write(paths[student], text.encode())
    strays = sorted(path.name for path in set(notebooks.glob("*.ipynb")) - set(paths.values()))
    return Assigned(notebooks, len(new), strays, key, old_key)


def _require_the_same_variant(path: Path, stamp: Mapping[str, object]) -> None:
    """A notebook is never replaced, so the key must not come to disagree with it."""
    try:
        found = json.loads(path.read_bytes())["metadata"]["shellnb"]
    except (OSError, ValueError, KeyError, TypeError):
        found = None
    if found != stamp:
        cause = "holds a variant from another --seed" if found else "is not a notebook of this task"
        raise ValueError(f"{path} {cause}; nothing was written. Move it, or use another folder")


def _write_key(path: Path, content: bytes) -> Path | None:
    """Keep the old key unless every line of it is in the new one."""
    superseded = path.is_file() and set(path.read_bytes().splitlines()) <= set(content.splitlines())
    return _files.write(path, content, keep_old=not superseded)
