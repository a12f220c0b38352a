"""Edit a chapter as MyST text, and return it to a tidy notebook without outputs.

    python book/_tools/as_text.py book/vaults/NAME.ipynb NAME.md
    python book/_tools/as_text.py NAME.md book/vaults/NAME.ipynb
    python book/_tools/as_text.py --tidy [CHAPTER or PART ...]

Tidying also writes the numbers of the chapter, its captions and its citations.
"""

import argparse
import hashlib
import re
from pathlib import Path

import jupytext
import nbformat
from shellnb._chapters.contents import select
from shellnb._chapters.numbers import renumber
from shellnb.notebook._solutions import FIRST_LINE, folded

KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
FOLDED = {"hide-input", "hide-cell", "remove-input", "remove-cell"}


def mark_solutions(notebook: nbformat.NotebookNode) -> None:
    """Give each solution what keeps it folded in JupyterLab."""
    exercise, in_solution = 0, False
    for cell in notebook.cells:
        is_solution = "solution" in cell.metadata.get("tags", [])
        exercise += is_solution and not in_solution
        in_solution = is_solution
        if is_solution and cell.cell_type == "code":
            code = re.sub(rf"\A{FIRST_LINE}.*\n", "", cell.source)
            cell.source = f"{FIRST_LINE} {exercise}\n{code}"
        elif is_solution and not cell.source.startswith(folded("").splitlines()[0]):
            cell.source = folded(cell.source)


def tidy(notebook: nbformat.NotebookNode, slug: str) -> None:
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    notebook.nbformat_minor = 5
    renumber(notebook, slug)
    mark_solutions(notebook)
    seen: list[str] = []
    for cell in notebook.cells:
        # Ids that follow the text keep a one-line edit a small diff.
        text = f"{seen.count(cell.source)}{cell.source}"
        cell.id = hashlib.sha256(text.encode()).hexdigest()[:8]
        seen.append(cell.source)
        cell.metadata = {
            key: cell.metadata[key]
            for key in ("tags", "mystnb")
            if key in cell.metadata
        }
        if cell.cell_type != "code":
            continue
        cell.outputs, cell.execution_count = [], None
        tags = set(cell.metadata.get("tags", []))
        if "solution" in tags:
            cell.metadata["tags"] = sorted(tags := tags | {"hide-cell"})
            prompts = {
                "code_prompt_show": "Show the solution",
                "code_prompt_hide": "Hide the solution",
            }
            cell.metadata["mystnb"] = cell.metadata.get("mystnb", {}) | prompts
        elif "hide-cell" in tags:
            prompts = {
                "code_prompt_show": "Show the table",
                "code_prompt_hide": "Hide the table",
            }
            cell.metadata["mystnb"] = prompts | cell.metadata.get("mystnb", {})
        if tags & FOLDED:
            cell.metadata["jupyter"] = {"source_hidden": True}


def convert(source: Path, target: Path) -> None:
    notebook = jupytext.read(source, fmt="md:myst" if source.suffix == ".md" else None)
    if target.suffix == ".md":
        tidy(notebook, source.stem)
        jupytext.write(notebook, target, fmt="md:myst")
    else:
        if not target.exists():  # a chapter has a number only once it is there
            nbformat.write(nbformat.from_dict(notebook), target)
        tidy(notebook, target.stem)
        nbformat.write(nbformat.from_dict(notebook), target)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("names", nargs="*", help="the source and the target")
    parser.add_argument(
        "--tidy", action="store_true", help="tidy the chapters named, or all, in place"
    )
    given = parser.parse_args()
    try:
        if given.tidy:
            for chapter in select(given.names):
                convert(chapter.path, chapter.path)
        elif len(given.names) == 2:
            convert(*map(Path, given.names))
        else:
            parser.error("give a source and a target, or --tidy")
    except (ValueError, OSError) as error:
        parser.exit(2, f"{error}\n")


if __name__ == "__main__":
    main()
