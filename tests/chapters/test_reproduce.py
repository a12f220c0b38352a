"""The command on a stand-in book of tiny notebooks; `make test-wheel` runs the real one."""

import asyncio
import json
import subprocess
import sys

import nbformat
import pytest

from shellnb import ledger
from shellnb._cli import main

GOOD, BAD = "laul-1952-stringers", "laul-1952-supported-edge"


@pytest.fixture
def book(tmp_path, monkeypatch):
    def write(sources):
        (tmp_path / "book/vaults").mkdir(parents=True)
        (tmp_path / "_toc.yml").write_text("".join(f"- file: book/vaults/{s}\n" for s in sources))
        for slug, source in sources.items():
            cells = [nbformat.v4.new_markdown_cell("# Title"), nbformat.v4.new_code_cell(source)]
            nbformat.write(
                nbformat.v4.new_notebook(cells=cells), tmp_path / f"book/vaults/{slug}.ipynb"
            )

    monkeypatch.setattr("shellnb._chapters.contents.ROOT", tmp_path)
    return write


def test_a_failure_is_named_and_its_claims_are_not_counted(book, capsys):
    book({BAD: "assert 1 == 2, 'cell M[3] moved'", GOOD: "pass", "crash": "import os; os._exit(1)"})
    assert main(["reproduce"]) == 1
    printed = capsys.readouterr()
    _, bad, good, crash, total = (line.split() for line in printed.out.splitlines())
    assert (bad[-2], good[-2], crash[-2], total[-1]) == ("FAILED", "ok", "FAILED", "FAILED")
    assert int(total[-2]) == sum(ledger.scoreboard()[GOOD].values())
    assert f"{BAD} failed: in code cell 1" in printed.err
    assert "cell M[3] moved" in printed.err
    assert "crash failed: the kernel stopped" in printed.err
    assert "3/3" in printed.err


def test_chapters_run_at_the_same_time_in_our_own_python(book, tmp_path, monkeypatch):
    foreign = tmp_path / "jupyter/kernels/python3"
    foreign.mkdir(parents=True)
    (foreign / "kernel.json").write_text(json.dumps({"argv": ["false"], "display_name": "Other"}))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "jupyter"))
    meet = f"""
import pathlib, sys, time
assert sys.prefix == {sys.prefix!r}
pathlib.Path({str(tmp_path)!r}, "{{}}").touch()
for _ in range(1200):
    if pathlib.Path({str(tmp_path)!r}, "{{}}").exists():
        break
    time.sleep(0.1)
else:
    raise AssertionError("the other chapter never started")
"""
    book({GOOD: meet.format("one", "two"), BAD: meet.format("two", "one")})
    assert main(["reproduce", "--jobs", "2"]) == 0


def test_a_bad_number_of_jobs_is_refused(capsys):
    assert main(["reproduce", "--jobs", "0"]) == 2
    assert "--jobs must be a whole number from 1" in capsys.readouterr().err


def test_the_kernels_compute_no_explorers_grid(book, monkeypatch):
    monkeypatch.setenv("SHELLNB_BUILD", "1")
    check = "assert 'SHELLNB_BUILD' not in environ"
    book({GOOD: f"from os import environ\n{check}"})
    assert main(["reproduce"]) == 0


def test_a_kernel_that_cannot_start_says_why(tmp_path, monkeypatch):
    (tmp_path / "ipykernel_launcher.py").write_text("raise ImportError('a broken library')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    command = [sys.executable, "-m", "shellnb", "reproduce", GOOD]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.endswith("ImportError: a broken library\n")


def test_the_platforms_default_event_loop_is_not_used(book, monkeypatch):
    class AsOnWindows(asyncio.SelectorEventLoop):
        def add_reader(self, *_):
            raise NotImplementedError

    for module in (asyncio, asyncio.events):
        monkeypatch.setattr(module, "new_event_loop", AsOnWindows)
    book({GOOD: "pass"})
    assert main(["reproduce"]) == 0
