"""Edit a chapter as MyST text, and return it to a tidy notebook without outputs.

    python book/_tools/as_text.py book/vaults/NAME.ipynb NAME.md
    python book/_tools/as_text.py NAME.md book/vaults/NAME.ipynb

Given the same notebook twice, it only tidies it.
"""

import argparse
import hashlib
from pathlib import Path

import jupytext
import nbformat

KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
FOLDED = {"hide-input", "hide-cell", "remove-input", "remove-cell"}


def tidy(notebook: nbformat.NotebookNode) -> None:
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    notebook.nbformat_minor = 5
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


def main() -> None:
    parser = argparse.ArgumentParser(
        description="Convert a chapter between .ipynb and MyST text."
    )
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    paths = parser.parse_args()
    notebook = jupytext.read(
        paths.source, fmt="md:myst" if paths.source.suffix == ".md" else None
    )
    tidy(notebook)
    if paths.target.suffix == ".md":
        jupytext.write(notebook, paths.target, fmt="md:myst")
    else:
        nbformat.write(nbformat.from_dict(notebook), paths.target)


if __name__ == "__main__":
    main()
