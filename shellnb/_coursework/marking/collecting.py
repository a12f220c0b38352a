"""Sort the returns by student, and say what is wrong with them."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from shellnb._coursework.answers import Answer
from shellnb._coursework.lists.bystanders import by_name
from shellnb._coursework.marking import owners
from shellnb._coursework.marking.returns import Returned
from shellnb._coursework.marking.scoring import Scored, Verdict, all_agree, score
from shellnb._coursework.marking.work import Work, read_work
from shellnb._coursework.setting.record import Entry, Variant
from shellnb._coursework.task import Task

MISSING, DOUBLED, UNREADABLE = "Missing", "Doubled", "Unreadable"
FOREIGN, UNTRACED, TO_CHECK = "Another student's variant", "Not traced to a student", "To check"
_TOO_MANY_FOR_CHANCE = 3  # wrong results that all fit one other key
KINDS = (MISSING, DOUBLED, UNREADABLE, FOREIGN, UNTRACED, TO_CHECK)


@dataclass(frozen=True)
class Script:
    """The return that counts for a student."""

    path: str
    variant: Variant
    work: Work
    remark: str = ""


@dataclass
class Result:
    entry: Entry
    script: Script | None = None
    steps: list[Scored] = field(default_factory=list)
    problems: list[tuple[str, str]] = field(default_factory=list)
    """Each with its kind."""
    other_files: list[str] = field(default_factory=list)

    @property
    def marks(self) -> int:
        return sum(step.marks for step in self.steps)


@dataclass
class Collection:
    results: list[Result]
    strays: list[tuple[str, str]] = field(default_factory=list)
    """The problems of files that are nobody's."""
    notebooks: int = 0
    earlier: int = 0
    """How many scripts come from an earlier run."""


def collect(
    task: Task, entries: list[Entry], returns: Iterable[Returned], earlier: dict[str, Any]
) -> Collection:
    found = Collection([Result(entry) for entry in entries])
    tracer = owners.Owners(task, entries)
    scripts: dict[int, list[tuple[tuple[object, ...], Script]]] = defaultdict(list)
    for file in returns:
        notebook, fault = file.notebook, file.fault
        found.notebooks += bool(notebook or fault)
        if notebook and notebook.task not in (None, task.name):
            fault = f"it is for the task {str(notebook.task)[:60]!r}"
            notebook = None
        owner = tracer.of(file.path, notebook)
        result = None if owner.student is None else found.results[owner.student]
        problems = result.problems if result else found.strays
        if fault:
            problems.append((UNREADABLE, f"{file.path}: {fault}"))
        elif not notebook:
            (result.other_files if result else []).append(file.path)
        elif owner.student is None:
            problems.append((UNTRACED, f"{file.path} {owner.remark}"))
        elif not owner.variant:
            problems.append((FOREIGN, f"{file.path} {owner.remark}, and is not marked"))
        else:
            work = read_work(task, notebook)
            rank = (owner.is_vouched, work.filled > 0, owners.upload(file.path), file.saved)
            script = Script(file.path, owner.variant, work, owner.remark)
            scripts[owner.student].append((rank, script))

    for at, result in enumerate(found.results):
        if scripts[at]:
            _choose(result, scripts[at])
        elif kept := _restored(result.entry, earlier):
            result.script = kept
            found.earlier += 1
        _finish(task, result)
    _note_borrowed_results(task, found.results)
    # The first release took such rows as "Points Possible" for students.
    found.results = [
        result
        for result in found.results
        if result.script or result.entry.student.other_ids or not by_name(result.entry.student, 0)
    ]
    return found


def _choose(result: Result, scripts: list[tuple[tuple[object, ...], Script]]) -> None:
    *others, result.script = (s for _, s in sorted(scripts, key=lambda p: (p[0], p[1].work.filled)))
    if others:
        alike = all(other.work == result.script.work for other in others)
        result.problems.append(
            (
                DOUBLED,
                f"marked {result.script.path}, not {', '.join(other.path for other in others)}"
                f" ({'the same' if alike else 'different'} work)",
            )
        )


def _finish(task: Task, result: Result) -> None:
    if not (script := result.script):
        if result.other_files and not result.problems:
            result.problems.append((UNREADABLE, f"{', '.join(result.other_files)}: no notebook"))
        result.problems = result.problems or [(MISSING, "")]
        return
    result.steps = score(task, script.variant.inputs, script.work.answers)
    unread = [s.step.key for s in result.steps if s.answer.typed and not s.answer.readings]
    remarks = [
        script.remark,
        "" if script.work.filled else "no results were typed",
        f"could not read {', '.join(unread)}" if unread else "",
    ]
    result.problems += [(TO_CHECK, remark) for remark in remarks if remark]


def _note_borrowed_results(task: Task, results: list[Result]) -> None:
    """Another student's numbers in one's own notebook can earn marks as slips carried on."""
    keys = [(other.entry.student, task.solve(other.entry.variant.inputs)) for other in results]
    for result in results:
        wrong = [s for s in result.steps if s.answer.readings and s.verdict is not Verdict.RIGHT]
        if result.script and len(wrong) >= _TOO_MANY_FOR_CHANCE:
            answers = result.script.work.answers
            if owner := next((who for who, key in keys if all_agree(task, key, answers)), None):
                result.problems.append((TO_CHECK, f"every result fits the variant of {owner}"))


def stored(results: list[Result]) -> dict[str, Any]:
    """The scripts, for a later run that is given only the late ones."""
    return {r.entry.variant.code: asdict(r.script) for r in results if r.script}


def _restored(entry: Entry, earlier: dict[str, Any]) -> Script | None:
    try:
        kept = earlier[entry.variant.code]
        variant, work = Variant(**kept["variant"]), kept["work"]
        answers = {
            key: Answer(answer["typed"], tuple(answer["readings"]), answer["problem"])
            for key, answer in work["answers"].items()
        }
        script = Script(kept["path"], variant, Work(**work | {"answers": answers}), kept["remark"])
    except (KeyError, TypeError):
        return None
    return script if variant in entry.variants else None
