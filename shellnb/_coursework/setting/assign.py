"""Write a class's notebooks and its key into a folder that may already hold an earlier run."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from shellnb import _files
from shellnb._coursework import handout
from shellnb._coursework.folder import Folder
from shellnb._coursework.matching import Matching, updated
from shellnb._coursework.modern import modern_values
from shellnb._coursework.setting import issued
from shellnb._coursework.setting.key import write_key
from shellnb._coursework.setting.key_workbook import write_workbook
from shellnb._coursework.setting.record import Entry, Record, Variant, record_bytes
from shellnb._coursework.student import Student, code, file_name, plain_id
from shellnb._coursework.task import Task

_NOTHING = "nothing was written"


@dataclass(frozen=True)
class Options:
    """As on the command line."""

    seed: str | None = None
    new_seed: str | None = None
    same: Sequence[str] = ()
    new: Sequence[str] = ()
    decimal_comma: bool = False
    modern: str = "quick"


@dataclass
class Assigned:
    written: int = 0
    recognised: list[tuple[Student, str]] = field(default_factory=list)
    """Students listed otherwise than before, and the notebooks that they keep."""
    unlisted: list[Entry] = field(default_factory=list)
    doubled: list[Entry] = field(default_factory=list)
    set_aside: list[Path] = field(default_factory=list)
    without_modern: int = 0


def assign(task: Task, students: Sequence[Student], folder: Folder, options: Options) -> Assigned:
    record, done = issued.issued(task, folder), Assigned()
    known = list(record.entries)
    pairs = _recognise(students, known, options)
    newcomers = [student for at, student in enumerate(students) if at not in pairs]
    record.seed = _seed(task, record, options, newcomers)

    listed, present = [], issued.files(folder)
    codes = {variant.code for entry in known for variant in entry.variants}
    for at, student in enumerate(students):
        if at in pairs:
            entry = known[pairs[at]]
            earlier, entry.student = entry.student, updated(entry.student, student)
            is_news = student.name not in (earlier.name, *earlier.other_names)
            if is_news or (student.id and plain_id(student.id) not in earlier.ids):
                done.recognised.append((student, entry.variant.notebook))
        else:
            entry = _issue(task, student, record.seed or "", codes)
            if (name := entry.variant.notebook) in present:
                raise ValueError(
                    f"{present[name]} is not a notebook of this task; {_NOTHING}. Move it, or use "
                    "another folder"
                )
            record.entries.append(entry)
        listed.append(entry)

    folder.require_writable(folder.notebooks)
    _files.make_folder(folder.root)
    # The record goes first: after that, an interrupted run can only be completed.
    path, content = folder.file("record.json"), record_bytes(record)
    if not _files.holds(path, content):
        _files.write(path, content, keep_old=False)
    _files.make_folder(folder.notebooks)
    for entry in listed:
        if entry.variant.notebook not in present:
            text = handout.notebook_text(task, entry.student, entry.variant.inputs)
            _files.write(folder.notebooks / entry.variant.notebook, text.encode())
            done.written += 1
    old_key = write_key(folder.key, task, record.entries, listed, options.decimal_comma)

    idle = options.modern == "quick" and not newcomers and folder.file("key.xlsx").is_file()
    variants = {entry.variant.notebook: entry.variant.inputs for entry in record.entries}
    modern = modern_values(task, variants, folder, "none" if idle else options.modern)
    old_workbook = write_workbook(task, record, modern, folder)

    done.set_aside = [path for path in (old_key, old_workbook) if path]
    done.without_modern = len(variants) - len(modern)
    done.unlisted = [known[at] for at in sorted(set(range(len(known))) - set(pairs.values()))]
    done.doubled = [e for e in known if any(v.inputs != e.variant.inputs for v in e.variants)]
    return done


def _issue(task: Task, student: Student, seed: str, codes: set[str]) -> Entry:
    # Someone else may hold this identity, as when a list numbers its rows afresh.
    options = (student.identity + "\n" * count for count in itertools.count())
    identity = next(option for option in options if code(option) not in codes)
    codes.add(code(identity))
    variant = Variant(file_name(student, identity), identity, task.draw(identity, seed))
    return Entry(updated(student, student), [variant])


def _recognise(students: Sequence[Student], known: list[Entry], options: Options) -> dict[int, int]:
    same: dict[int, int] = {}
    for text in options.same:
        who, _, wanted = text.rpartition("=")
        found = [at for at, e in enumerate(known) if wanted in (e.variant.code, e.variant.notebook)]
        if len(found) != 1 or found[0] in same.values():
            raise ValueError(
                f"--same {text!r} must end in = and the name or code of a notebook in the key, "
                f"which no other student takes; {_NOTHING}"
            )
        same[_find(who, students)] = found[0]
    earlier = [entry.student for entry in known]
    # Someone declared new is known from then on, even if the option is given again.
    new = [at for at in (_find(w, students) for w in options.new) if students[at] not in earlier]
    matching = Matching(students, earlier, same=same, new=new)
    if matching.doubts:
        questions = "".join(
            _question(students[at], [known[other] for other in rivals])
            for at, rivals in matching.doubts.items()
        )
        raise ValueError(
            f"some students may already have a notebook, so {_NOTHING}. Run the command again "
            f"with one option for each.{questions}"
        )
    return matching.pairs


def _find(who: str, students: Sequence[Student]) -> int:
    found = [
        at for at, student in enumerate(students) if who and who in (student.id, student.label)
    ]
    if len(found) != 1:
        raise ValueError(f"{len(found)} students on the list have the ID or name {who!r}")
    return found[0]


def _question(student: Student, rivals: list[Entry]) -> str:
    who = student.id or student.label
    lines = [f'--same "{who}={e.variant.code}"  if this is {e.student}' for e in rivals[:5]]
    return "\n    ".join([f"\n  {student}:", *lines, f'--new "{who}"  if this is someone else'])


def _seed(task: Task, record: Record, options: Options, newcomers: list[Student]) -> str | None:
    if options.new_seed is not None:
        return options.new_seed
    if not record.entries:
        return options.seed or ""
    seed = record.seed
    if seed is None:
        # No record has it, so try the one given on the variants themselves.
        trial = options.seed or ""
        fits = (task.draw(e.variant.identity, trial) == e.variant.inputs for e in record.entries)
        seed = trial if (all if options.seed is None else any)(fits) else None
    if options.seed is not None and options.seed != seed:
        raise ValueError(
            f"this folder holds variants from another --seed; {_NOTHING}. Leave the option out, "
            "or use a new folder for a new class"
        )
    if seed is None and newcomers:
        raise ValueError(
            f"this folder holds variants from another --seed, which it does not record; {_NOTHING}."
            " Give that seed once, or if it is lost, --new-seed TEXT for the newcomers"
        )
    return seed
