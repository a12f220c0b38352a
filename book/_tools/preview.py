"""Build a few pages as the book will show them, without running the other chapters.

    python book/_tools/preview.py laul-1952-stringers vaults/index --text --shots --pdf

Everything is written to _build/preview.
"""

import argparse
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import yaml
from preview_views import screenshots, text_without_code
from shellnb._chapters.contents import ROOT, bare, pages, suggestion

FOLDER = ROOT / "_build/preview"
SOURCE = FOLDER / "source"
OUTPUT = SOURCE / "_build"


def page_named(name: str) -> str:
    ending = name.removesuffix(".ipynb").removesuffix(".md")
    for page in pages():
        if f"/{page}".endswith(f"/{ending}"):
            return page
    known = suggestion(name, map(bare, pages()))
    raise SystemExit(f"_toc.yml lists no page {name!r}. {known}")


def gather(chosen: list[str]) -> None:
    """Make a small book of the chosen pages, with the real book's settings."""
    shutil.rmtree(SOURCE / "book", ignore_errors=True)
    shutil.copytree(ROOT / "book/_static", SOURCE / "book/_static")
    for page in chosen:
        (SOURCE / page).parent.mkdir(parents=True, exist_ok=True)
        for path in ROOT.glob(f"{page}.*"):
            shutil.copy2(path, SOURCE / path.relative_to(ROOT))
    config = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))
    tools = [*config["sphinx"]["local_extensions"], "preview_links"]
    config["sphinx"]["local_extensions"] = dict.fromkeys(
        tools, str(ROOT / "book/_tools")
    )
    part = {"caption": "Preview", "chapters": [{"file": page} for page in chosen]}
    contents = {"format": "jb-book", "root": "preview", "parts": [part]}
    for name, settings in (("_config.yml", config), ("_toc.yml", contents)):
        (SOURCE / name).write_text(yaml.safe_dump(settings, sort_keys=False))
    (SOURCE / "preview.md").write_text("# Preview\n")


def build(builder: str) -> bool:
    """Whether it went without a warning, any of which would fail the book's build."""
    program = Path(sys.executable).with_name("jupyter-book")
    options = ["-q", "-W", "-n", "--keep-going", "--builder", builder]
    done = subprocess.run(
        [program, "build", SOURCE, *options], capture_output=True, text=True
    )
    if done.returncode:
        # The cause comes before the traceback with which jupyter-book ends.
        cause, _, trace = done.stderr.partition("Traceback (most recent call last)")
        print(re.sub(r"\x1b\[[\d;]*m", "", cause).strip() or trace, file=sys.stderr)
        if "WARNING" not in cause or re.search(r"\w error\b.*:|Exception occ", cause):
            raise SystemExit(1)
    return not done.returncode


def typeset() -> bool:
    folder = OUTPUT / "latex"
    command = ["latexmk", "-xelatex", "-silent", "-halt-on-error", "-g", "shellnb.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True)
    log = (folder / "shellnb.log").read_text(encoding="utf-8", errors="replace")
    signs = ("!", "l.", "Overfull", "Shrunken formula", "Missing character")
    for line in log.splitlines():
        if line.startswith(signs):
            print(line, file=sys.stderr)
    if not done.returncode:
        print(shutil.copy(folder / "shellnb.pdf", FOLDER / "preview.pdf"))
    return not done.returncode


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("pages", nargs="+", help="a chapter, or such as vaults/index")
    parser.add_argument("--text", action="store_true", help="the text, without code")
    parser.add_argument("--shots", action="store_true", help="screenshots, unfolded")
    parser.add_argument("--dark", action="store_true", help="the same, dark")
    parser.add_argument("--phone", action="store_true", help="the same, on a phone")
    parser.add_argument("--pdf", action="store_true", help="the pages in print")
    given = parser.parse_args()
    pictures = given.shots or given.dark or given.phone
    if pictures and not find_spec("playwright"):
        parser.error(
            "screenshots need playwright and Chromium; install the first with "
            f"{sys.executable} -m pip install -r tests/requirements.txt"
        )
    named = {page_named(name) for name in given.pages}
    chosen = [page for page in pages() if page in named]
    gather(chosen)
    clean = build("html")
    for page in chosen:
        print(built := OUTPUT / f"html/{page}.html")
        stem = FOLDER / page.removeprefix("book/").replace("/", "-")
        if given.text:
            print(path := stem.with_suffix(".txt"))
            path.write_text(text_without_code(built), encoding="utf-8")
        if pictures:
            clean &= screenshots(built, stem, dark=given.dark, phone=given.phone)
    if given.pdf:
        clean &= build("latex") & typeset()
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main())
