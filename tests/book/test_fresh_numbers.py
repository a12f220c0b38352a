import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat

ROOT = Path(__file__).parents[2]


def test_a_rebuilt_page_shows_what_the_changed_package_computes(tmp_path):
    """A one-page book, built twice around a stand-in package with the real settings."""
    shutil.copy(ROOT / "_config.yml", tmp_path)
    shutil.copytree(ROOT / "book/_tools", tmp_path / "book/_tools")
    (tmp_path / "book/_tools/ledger_pages.py").write_text("def setup(app): return {}")
    (tmp_path / "book/_static").mkdir()
    (tmp_path / "_toc.yml").write_text("root: page\n")
    page = nbformat.v4.new_notebook(
        cells=[
            nbformat.v4.new_markdown_cell("# Page"),
            nbformat.v4.new_code_cell("import shellnb\nprint(shellnb.answer)"),
        ],
        metadata={
            "kernelspec": {"name": "python3", "display_name": "Python", "language": "python"}
        },
    )
    nbformat.write(page, tmp_path / "page.ipynb")
    package = tmp_path / "stand-in/shellnb"
    package.mkdir(parents=True)

    environment = os.environ | {"PYTHONPATH": str(package.parent), "PYTHONDONTWRITEBYTECODE": "1"}
    build = [Path(sys.executable).with_name("jupyter-book"), "build", tmp_path, "-W"]
    for answer in ("first-answer", "second-answer"):
        (package / "__init__.py").write_text(f"answer = {answer!r}")
        subprocess.run(build, env=environment, check=True, capture_output=True)
        assert answer in (tmp_path / "_build/html/page.html").read_text(encoding="utf-8")
