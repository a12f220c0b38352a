"""What a student wrote, found in a notebook whose cells may have been moved, split or untagged."""

import difflib
import re
from dataclasses import dataclass

from shellnb._coursework.answers import Answer, read_answers, steps_named
from shellnb._coursework.notebooks import Cell, Notebook
from shellnb._coursework.task import Task

MAX_PROSE = 20_000  # characters
_MODERN = re.compile(r"^structure = \w+\.\w+\(", re.MULTILINE)
_OURS = re.compile(r"# Your results|check_answers\(")
_PROMPT = re.compile(r"\*Write your (working|answer) here\.\*")
_PICTURE = re.compile(r"!\[[^\]\n]{,200}\]\([^)\s]*\)?|<img\b[^<>]*>?")


@dataclass(frozen=True)
class Work:
    answers: dict[str, Answer]
    working: str
    discussion: str

    @property
    def filled(self) -> int:
        return _filled(self.answers)


def read_work(task: Task, notebook: Notebook) -> Work:
    cells = notebook.cells

    def first(pattern: str | re.Pattern[str], default: int) -> int:
        return next((at for at, c in enumerate(cells) if re.search(pattern, c.source)), default)

    steps = first("^## By hand", -1)
    modern = first("^## Against a modern solution", first(_MODERN, len(cells) - 2))
    working, discussion = [], []
    for at, cell in enumerate(cells):
        is_prose, is_asked_for = cell.kind != "code", "answer" in cell.tags
        if at > modern and (is_prose or is_asked_for) and not _OURS.search(cell.source):
            discussion.append(cell.source)
        elif steps < at < modern and is_prose and (steps >= 0 or is_asked_for):
            working.append(re.sub(r"^## Your results\s+Type each.*", "", cell.source))
    # The question is one line, which an earlier release may have worded otherwise.
    if discussion and _is_question(task, discussion[0], len(discussion)):
        discussion[0] = discussion[0].partition("\n")[2]
    return Work(_answers(task, cells), _prose(working), _prose(discussion))


def _is_question(task: Task, text: str, cells: int) -> bool:
    line = text.partition("\n")[0][:2000]
    likeness = difflib.SequenceMatcher(a=line.split(), b=task.question.split()).ratio()
    return likeness > (0.5 if cells > 1 else 0.9)


def _answers(task: Task, cells: list[Cell]) -> dict[str, Answer]:
    """From the cell meant for them; blanks there may be filled by its copies or halves."""
    found = []
    for at, cell in enumerate(cells):
        is_ours = bool(_OURS.search(cell.source))
        if not steps_named(task, cell.source) or (_MODERN.search(cell.source) and not is_ours):
            continue
        answers = read_answers(task, cell.source)
        is_meant = is_ours or (cell.kind == "code" and "answer" in cell.tags)
        if filled := _filled(answers):
            found.append(((is_meant, cell.kind == "code", filled, at), answers))
    found.sort(key=lambda pair: pair[0], reverse=True)
    # Working on the side counts only if the student typed nothing where they were asked to.
    peers = [answers for rank, answers in found if rank[:2] == found[0][0][:2]]
    return {
        step.key: next((a[step.key] for a in peers if a[step.key].typed), Answer())
        for step in task.steps
    }


def _prose(sources: list[str]) -> str:
    parts = (_PROMPT.sub("", _PICTURE.sub("[a picture: see the notebook]", s)) for s in sources)
    text = "\n\n".join(filter(None, map(str.strip, parts)))
    return text if len(text) <= MAX_PROSE else f"{text[:MAX_PROSE]}\n[cut: see the notebook]"


def _filled(answers: dict[str, Answer]) -> int:
    return sum(bool(answer.typed) for answer in answers.values())
