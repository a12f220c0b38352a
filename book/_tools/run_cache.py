"""The chapters' outputs, each kept until something that its run looked at changes."""

import hashlib
import json
import os
import platform
import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from importlib.metadata import version
from pathlib import Path

import nbformat
import shellnb
from shellnb._chapters.contents import ROOT, Chapter
from shellnb._chapters.execute import BUILD, Run, default_jobs, execute

PACKAGE = Path(shellnb.__file__).parent
FOLDER = ROOT / "_build/runs"
RECORDER = Path(__file__).with_name("record_reads.py")
LIBRARIES = (
    *("numpy", "scipy", "sympy", "mpmath", "scikit-fem", "pandas", "matplotlib"),
    *("ipython", "ipykernel", "matplotlib-inline"),
)
DRAWINGS = "figures/__init__.py"


def digest(*things: object) -> str:
    return hashlib.sha256(repr(things).encode()).hexdigest()[:16]


def snapshot() -> dict[str, bytes]:
    """The package as it is now: what each file holds, and the names in each folder."""
    found = {}
    for folder, folders, files in os.walk(PACKAGE):
        folders[:] = [name for name in folders if name != "__pycache__"]
        here = Path(folder).relative_to(PACKAGE)
        found[here.as_posix()] = repr(sorted(folders + files)).encode()
        for name in files:
            found[(here / name).as_posix()] = Path(folder, name).read_bytes()
    return found


def path_of(chapter: Chapter) -> Path:
    return FOLDER / f"{chapter.slug}.json"


def executed(chapter: Chapter) -> nbformat.NotebookNode:
    """The chapter as it now reads, with the outputs of its last run."""
    notebook, kept = chapter.read(), _kept(chapter)
    if kept.get("recipe") != _recipe(notebook):
        raise RuntimeError(f"{chapter.slug} changed during the build; build again")
    for cell, outputs in zip(_code(notebook), kept["outputs"], strict=True):
        cell.outputs = nbformat.from_dict(outputs)
    return notebook


def refresh(wanted: Iterable[Chapter], timeout: int | None) -> Iterator[Run]:
    """Run the chapters whose outputs are stale, on all cores."""
    # Taken first, so that a file edited during a run makes that run stale.
    package = snapshot()
    stale = {c.slug: c for c in wanted if not _is_fresh(c, package)}
    FOLDER.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=FOLDER) as scratch:
        logs = {slug: Path(scratch, slug) for slug in stale}
        for run in execute(
            {slug: chapter.read() for slug, chapter in stale.items()},
            default_jobs(),
            timeout=timeout,
            settings=BUILD,
            preludes={slug: _prelude(log) for slug, log in logs.items()},
        ):
            if not run.failure:
                _keep(run, logs[run.name], package, path_of(stale[run.name]))
            yield run


def _prelude(log: Path) -> str:
    recorder = f"__import__('runpy').run_path({str(RECORDER)!r})['record']"
    return f"{recorder}({str(PACKAGE)!r}, {str(log)!r})"


def _keep(run: Run, log: Path, package: Mapping[str, bytes], path: Path) -> None:
    names = map(Path, log.read_text(encoding="utf-8").splitlines())
    read = [name.as_posix() for name in names if "__pycache__" not in name.parts]
    kept = {
        "recipe": _recipe(run.notebook),
        "read": _digests(read, package),
        "outputs": [cell.outputs for cell in _code(run.notebook)],
    }
    log.write_text(json.dumps(kept), encoding="utf-8")
    log.replace(path)


def _kept(chapter: Chapter) -> dict:
    try:
        return json.loads(path_of(chapter).read_text(encoding="utf-8"))
    except (FileNotFoundError, ValueError):
        return {}


def _is_fresh(chapter: Chapter, package: Mapping[str, bytes]) -> bool:
    kept = _kept(chapter)
    same_code = kept.get("recipe") == _recipe(chapter.read())
    return same_code and kept["read"] == _digests(list(kept["read"]), package)


def _code(notebook: nbformat.NotebookNode) -> list[nbformat.NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def _recipe(notebook: nbformat.NotebookNode) -> str:
    obeyed = {"raises-exception", "skip-execution"}
    return digest(
        [
            (cell.source, sorted(obeyed.intersection(cell.metadata.get("tags", []))))
            for cell in _code(notebook)
        ],
        [platform.python_version(), *map(version, LIBRARIES)],
        RECORDER.read_bytes(),
        BUILD,
    )


def _digests(read: list[str], package: Mapping[str, bytes]) -> dict[str, str]:
    contents = {name: package.get(name) for name in read}
    if drawings := contents.get(DRAWINGS):
        contents[DRAWINGS] = _without_unused_drawings(drawings, read)
    return {name: digest(content) for name, content in contents.items()}


def _without_unused_drawings(source: bytes, read: list[str]) -> bytes:
    """All chapters read the list of drawings, but a new one concerns few of them."""

    def if_used(entry: re.Match[bytes]) -> bytes:
        module = entry[1].decode().replace(".", "/")
        return entry[0] if {f"{module}.py", f"{module}/__init__.py"} & {*read} else b""

    entries = rb"(?m)^    from shellnb\.(\S+) import (?:\([^)]*\)|.*)\n"
    return re.sub(rb"__all__ = \[[^]]*\]", b"", re.sub(entries, if_used, source))
