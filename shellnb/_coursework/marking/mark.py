"""Mark a class: read everything first, then write the marks, the pages and the grade sheet."""

from dataclasses import dataclass, field
from pathlib import Path

from shellnb import _files
from shellnb._coursework.folder import Folder, Writer
from shellnb._coursework.marking import collecting, grade_sheet, marks_file, pages
from shellnb._coursework.marking.returns import read_returns
from shellnb._coursework.modern import modern_values
from shellnb._coursework.setting.issued import issued
from shellnb._coursework.task import Task


@dataclass(frozen=True)
class Options:
    """As on the command line."""

    grade_sheet: Path | None = None
    grade_column: str | None = None
    encoding: str | None = None
    modern: str = "quick"


@dataclass
class Marked:
    collection: collecting.Collection
    marks: marks_file.Marks
    grades: grade_sheet.Filled | None = None
    without_modern: int = 0
    set_aside: list[Path] = field(default_factory=list)


def mark(task: Task, returns: Path, folder: Folder, options: Options) -> Marked:
    if (options.grade_column or options.encoding) and not options.grade_sheet:
        raise ValueError(
            "--grade-column and --encoding describe a --grade-sheet, but none is given"
        )
    if not (entries := issued(task, folder).entries):
        raise ValueError(
            f"{folder.root} has no key for {task.name}; DIR comes last, and is the folder that was "
            "given to `shellnb assign`"
        )
    root = folder.root.resolve()

    def ours(path: Path) -> bool:
        return path.name.startswith(task.name) and path.parent.resolve() == root

    files = read_returns(returns, ours)
    collection = collecting.collect(task, entries, files, folder.recall("scripts"))
    if not collection.notebooks:
        raise ValueError(f"there is no notebook in {returns}; nothing was written")
    results = collection.results
    done = Marked(collection, marks_file.merge(task, results, folder))
    totals = done.marks.totals()
    if options.grade_sheet:
        done.grades = grade_sheet.fill(
            options.grade_sheet, options.grade_column, options.encoding, results, totals
        )

    feedback = folder.file("feedback")
    folder.require_writable(feedback)
    _files.make_folder(feedback)
    folder.remember("scripts", collecting.stored(results))
    with Writer(folder) as writer:
        old = [marks_file.write(done.marks, folder, writer)]
        for result in (result for result in results if result.script):
            variant = result.entry.variant
            page = pages.feedback(task, result, totals[variant.code])
            old.append(writer.write((feedback / variant.notebook).with_suffix(".html"), page))
        if done.grades:
            old.append(writer.write(folder.file("grades.csv"), done.grades.content))

        # Last, since it alone can be slow.
        discussed = [r.script.variant for r in results if r.script and r.script.work.discussion]
        variants = {variant.notebook: variant.inputs for variant in discussed}
        modern = modern_values(task, variants, folder, options.modern)
        page = pages.discussions(task, results, modern)
        old.append(writer.write(folder.file("discussions.html"), page))
    done.without_modern = len(variants) - len(modern)
    done.set_aside = [path for path in old if path]
    return done
