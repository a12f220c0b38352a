"""A small book, built with the real settings and tools around a copy of the package."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell

from shellnb._chapters.contents import ROOT

CONTENTS = """format: jb-book
root: book/index
parts:
  - caption: Chapters
    chapters:
      - file: book/part/first
      - file: book/part/second
"""
SOLUTION = {"tags": ["solution"]}
DRAW = "import matplotlib.pyplot as plt\nplt.plot([0, 1]);"
FIRST = """import os, pathlib, shellnb.first
folder = pathlib.Path(shellnb.__file__).parent
extra = (folder / "extra.json").read_text() if (folder / "extra.json").is_file() else "none"
print(shellnb.first.answer, extra, os.environ["SHELLNB_BUILD"])"""
SECOND = [
    new_markdown_cell("# Second\n\nSee [Figure](#figure-line) and [Section](#deeper).\n\n## Part"),
    new_code_cell(DRAW),
    new_markdown_cell(
        '<b id="figure-line">Figure.</b> A rising line.\n\n### Deeper\n\n'
        "$$\na = b \\\\ c = d \\tag{7}\n$$\n\n"
        '<b id="table-all">Table.</b> Everything.'
    ),
    new_code_cell(
        "from IPython.display import Markdown\n"
        "Markdown('<details><summary>All $n$</summary>\\n\\n| a |\\n|--|\\n| 1 |\\n\\n</details>')"
    ),
    new_markdown_cell("**1. Check.**"),
    new_markdown_cell("<details><summary>Show</summary>\n\nWords\n\n</details>", metadata=SOLUTION),
    new_code_cell("print(6 * 7)", metadata=SOLUTION),
]


class Book:
    def __init__(self, folder):
        self.folder = folder
        shutil.copy(ROOT / "_config.yml", folder)
        for name in ("shellnb", "book/_tools", "book/_static"):
            shutil.copytree(ROOT / name, folder / name)
        (folder / "book/part").mkdir()
        self.write("_toc.yml", CONTENTS)
        self.write("book/index.md", "# Front\n\n<!-- generated: part part -->")
        self.write("shellnb/first.py", "answer = 'old'")
        self.first(FIRST)
        self.notebook("second", SECOND)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def notebook(self, slug, cells):
        kernel = {"name": "python3", "display_name": "Python", "language": "python"}
        metadata = {"kernelspec": kernel, "language_info": {"name": "python"}}
        notebook = nbformat.v4.new_notebook(cells=cells, metadata=metadata)
        self.write(f"book/part/{slug}.ipynb", nbformat.writes(notebook))

    def first(self, code, opening="It is so."):
        self.notebook("first", [new_markdown_cell(f"# First\n\n{opening}"), new_code_cell(code)])

    def run(self, *command, **settings):
        environment = os.environ | {"PYTHONPATH": str(self.folder), "SHELLNB_REPOSITORY": ""}
        return subprocess.run(
            command, cwd=self.folder, env=environment | settings, capture_output=True, text=True
        )

    def build(self, **settings):
        """The chapters that had to run."""
        done = self.run(
            Path(sys.executable).with_name("jupyter-book"), "build", ".", "-W", **settings
        )
        assert done.returncode == 0, done.stderr
        return set(re.findall(r"executed (\w+) in", done.stdout))

    def page(self, name, site="_build/html"):
        text = (self.folder / site / f"book/{name}.html").read_text(encoding="utf-8")
        return BeautifulSoup(text, "html.parser")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    book = Book(tmp_path_factory.mktemp("book"))
    assert book.build() == {"first", "second"}
    return book


def words(node):
    return " ".join(node.get_text().split())


def test_a_page_has_its_numbers_captions_and_folds(built):
    page = built.page("part/second").article
    assert [words(n) for n in page.select(".section-number")] == ["2.", "2.1.", "2.1.1."]
    figure = page.select_one(".captioned-figure")
    assert (words(figure), figure.img["alt"]) == ("Figure 2.1. A rising line.", "A rising line.")
    cited = {words(link): link["href"] for link in page.p.select("a")}
    assert cited == {"Figure 2.1": f"#{figure['id']}", "Section 2.1.1": "#deeper"}
    assert r"\end{aligned} \tag{7}\]" in page.select_one("div.math").text
    table = page.select_one(".captioned-table")
    assert words(table).startswith("Table 2.1. Everything.")
    assert table.select("details table")
    assert table.select("summary .math")
    (solution,) = page.select(".solution > details")
    assert words(solution) == "Solution Words print(6 * 7) 42"
    assert not solution.has_attr("open")


def test_a_preview_has_the_real_numbers_and_needs_no_other_chapter(built):
    original = (first := built.folder / "book/part/first.ipynb").read_bytes()
    built.first("raise RuntimeError('not wanted')")
    done = built.run(sys.executable, "book/_tools/preview.py", "second", "--text")
    first.write_bytes(original)
    assert done.returncode == 0, done.stderr
    text = (built.folder / "_build/preview/part-second.txt").read_text(encoding="utf-8")
    assert "## 2.1. Part" in text
    assert "Figure 2.1. A rising line." in text
    assert "42" in text
    assert "6 * 7" not in text


def test_a_change_runs_only_the_chapters_that_depend_on_it(built):
    def shown():
        return words(built.page("part/first").select_one(".cell_output"))

    assert shown() == "old none 1"
    built.write("shellnb/first.py", "answer = 'newer'")
    assert (built.build(), shown()) == ({"first"}, "newer none 1")
    built.write("shellnb/extra.json", "5")
    assert (built.build(), shown()) == ({"first"}, "newer 5 1")
    built.write("shellnb/unused.py", "")
    built.first(FIRST, opening="It is otherwise.")
    assert built.build() == set()
    assert "It is otherwise." in words(built.page("index").article)


def test_a_new_drawing_concerns_only_those_who_draw_it(built):
    probe = """
import run_cache, json
read = ["figures/__init__.py", "figures/_vaults/sketch.py"]
def key(*entries):
    lines = "".join(f"    from shellnb.figures.{entry}\\n" for entry in entries)
    source = f"if TYPE_CHECKING:\\n{lines}__all__ = {list(entries)}".encode()
    return run_cache._digests(read, {read[0]: source})
used = "_vaults.sketch import roof"
print(json.dumps([key(used), key("_other import net", used), key("_other import roof")]))
"""
    tools = f"{built.folder}{os.pathsep}{built.folder / 'book/_tools'}"
    before, added, moved = json.loads(
        built.run(sys.executable, "-c", probe, PYTHONPATH=tools).stdout
    )
    assert before == added != moved


def test_the_launch_button_and_the_downloads_learn_of_a_repository(built):
    assert "mybinder.org" not in str(built.page("part/first"))
    download = built.folder / "_build/html/_sources/book/part/first.ipynb"
    assert "%pip install shellnb-" in download.read_text(encoding="utf-8")
    built.build(SHELLNB_REPOSITORY="https://github.com/OWNER/NAME")
    assert "%pip install git+https://github.com/OWNER/NAME" in download.read_text(encoding="utf-8")
    address = "https://mybinder.org/v2/gh/OWNER/NAME/main?urlpath=lab/tree/book/part/first.ipynb"
    assert address in str(built.page("part/first"))


def test_the_configured_timeout_governs(tmp_path):
    book = Book(tmp_path)
    config = (tmp_path / "_config.yml").read_text(encoding="utf-8")
    book.write("_config.yml", re.sub(r"timeout: \d+", "timeout: 1", config))
    book.first("import time; time.sleep(30)")
    done = book.run(sys.executable, "book/_tools/preview.py", "first")
    assert done.returncode == 1
    assert re.search("first failed: .*timed out.* 1 seconds", done.stderr)
