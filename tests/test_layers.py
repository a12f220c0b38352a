"""The mechanics must not be able to see a printed result."""

import subprocess
import sys

import pytest

from shellnb import ledger


@pytest.mark.parametrize("part", sorted({paper.part for paper in ledger.papers()}))
def test_mechanics_imports_neither_the_ledger_nor_the_presentation(part):
    script = f"import sys, shellnb.{part}; print(*sys.modules)"
    result = subprocess.run(
        [sys.executable, "-c", script], check=True, capture_output=True, text=True
    )
    barred = {"shellnb.ledger", "shellnb.figures", "sympy", "pandas", "matplotlib", "IPython"}
    assert not barred & set(result.stdout.split())
