"""What each ``shellnb`` command does and prints.

Each imports what it alone needs, so that `list` and `copy` load only the standard library.
"""

import json
import sys
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shellnb._coursework.task import Task


def run_list() -> int:
    from shellnb._chapters import contents
    from shellnb._coursework.tasks import TASKS

    book = contents.chapters()
    width = max(len(chapter.slug) for chapter in book)
    for part, members in groupby(book, lambda chapter: chapter.part):
        print(part)
        for chapter in members:
            print(
                f"  {chapter.slug:<{width}} {'*' if chapter.slug in TASKS else ' '} {chapter.title}"
            )
    print("\n* has a hand calculation for `shellnb assign`")
    for task in TASKS.values():
        if task.name != task.chapter:
            print(f"  and there is a second, {task.name}: {task.title}")
    return 0


def run_scoreboard(as_json: bool, coverage: bool) -> int:
    from shellnb import ledger

    if coverage:
        counts = {paper.slug: paper.coverage() for paper in ledger.papers()}
        print(json.dumps(counts, indent=2) if as_json else _coverage_tables(counts))
        return 0
    board = ledger.scoreboard()
    print(
        json.dumps(board, indent=2) if as_json else _aligned(_board_lines(board, ledger.STATUSES))
    )
    return 0


def run_reproduce(names: Sequence[str], jobs: int | None) -> int:
    from tqdm import tqdm

    from shellnb import _checks as check
    from shellnb import ledger
    from shellnb._chapters import contents, execute

    jobs = execute.default_jobs() if jobs is None else jobs
    check.count("--jobs", jobs, 1, 256)
    notebooks = {chapter.slug: chapter.read() for chapter in contents.select(names)}
    claims = ledger.scoreboard()
    progress = tqdm(execute.execute(notebooks, jobs), total=len(notebooks), unit="chapter")
    runs = {run.name: run for run in progress}

    failed = [name for name in notebooks if runs[name].failure]
    # A failed chapter has proved nothing, so its claims are neither shown nor counted.
    board = {name: {} if name in failed else claims.get(name, {}) for name in notebooks}
    results = [
        ["FAILED" if name in failed else "ok", f"{runs[name].seconds:.1f}"] for name in board
    ]
    endings = [["result", "seconds"], *results, ["FAILED" if failed else "ok", ""]]
    lines = _board_lines(board, ledger.STATUSES)
    print(_aligned([[*a, *b] for a, b in zip(lines, endings, strict=True)]))
    for name in failed:
        print(f"\n{name} failed: {runs[name].failure}", file=sys.stderr)
    return 1 if failed else 0


def run_copy(folder: Path, names: Sequence[str], student: bool, force: bool) -> int:
    from shellnb._chapters import contents, copies
    from shellnb._coursework.reports import counted

    slugs = [chapter.slug for chapter in contents.chapters()]
    if str(folder) in slugs and not folder.is_dir():
        raise ValueError(
            f"{folder} is a chapter, but the folder comes first: shellnb copy DIR {folder}"
        )
    outcome = copies.copy(folder, contents.select(names), student=student, force=force)
    same = f"; {len(outcome.unchanged)} already there" if outcome.unchanged else ""
    print(f"Wrote {counted(len(outcome.written), 'file')} to {folder}{same}.")
    for path in outcome.set_aside:
        print(f"Your earlier version is now {path}")
    for path in outcome.kept:
        print(f"shellnb: kept {path}, which differs from this copy", file=sys.stderr)
    if outcome.kept:
        print("shellnb: use another folder, or --force, which keeps a backup", file=sys.stderr)
    return 1 if outcome.kept else 0


def run_assign(name: str, roster: Path, folder: Path, **given: Any) -> int:  # noqa: ANN401
    from shellnb._coursework import reports
    from shellnb._coursework.folder import Folder
    from shellnb._coursework.lists.columns import Named
    from shellnb._coursework.lists.roster import Choices, read_roster
    from shellnb._coursework.setting.assign import Options, assign

    task = _task(name)
    columns = Named(*(given.pop(f"{role}_column") for role in ("name", "id", "email", "group")))
    choices = Choices(
        given.pop("encoding"),
        given.pop("sheet"),
        columns,
        given.pop("keep_row"),
        given.pop("skip_row"),
    )
    class_list = read_roster(roster, choices)
    print(f"{roster}: {class_list.columns}", flush=True)
    for note in class_list.notes:
        print(f"shellnb: {roster}: {note}", file=sys.stderr)
    place = Folder(folder, task.name)
    done = assign(task, class_list.students, place, Options(**given))
    print(*reports.assigned(done, len(class_list.students), place), sep="\n")
    return 0


def run_mark(name: str, returns: Path, folder: Path, **given: Any) -> int:  # noqa: ANN401
    from shellnb._coursework import reports
    from shellnb._coursework.folder import Folder
    from shellnb._coursework.marking.mark import Options, mark

    task = _task(name)
    place = Folder(folder, task.name)
    print(*reports.marked(mark(task, returns, place, Options(**given)), place), sep="\n")
    return 0


def _task(name: str) -> "Task":
    from shellnb._coursework.tasks import TASKS

    if name in TASKS:
        return TASKS[name]
    from shellnb._chapters import contents

    if task := TASKS.get(contents.bare(name)):
        return task
    raise ValueError(
        f"there is no hand calculation for {name!r}. {contents.suggestion(name, TASKS)}"
        f"These have one: {', '.join(TASKS)}"
    )


def _coverage_tables(counts: dict[str, dict[str, dict[str, int]]]) -> str:
    tables = []
    for kind, statuses in next(iter(counts.values())).items():
        board = {slug: entry[kind] for slug, entry in counts.items()}
        tables.append(f"{kind.title()}\n{_aligned(_board_lines(board, list(statuses)))}")
    return "\n\n".join(tables)


def _board_lines(board: dict[str, dict[str, int]], statuses: Sequence[str]) -> list[list[str]]:
    totals = {s: sum(row.get(s, 0) for row in board.values()) for s in statuses}
    lines = [["paper", *statuses, "total"]]
    for name, row in (*board.items(), ("all papers", totals)):
        counts = [*row.values(), sum(row.values())] if row else ["-"] * (len(totals) + 1)
        lines.append([name, *map(str, counts)])
    return lines


def _aligned(lines: list[list[str]]) -> str:
    first, *widths = (max(map(len, column)) for column in zip(*lines, strict=True))
    return "\n".join(
        "  ".join([name.ljust(first), *map(str.rjust, rest, widths)]).rstrip()
        for name, *rest in lines
    )
