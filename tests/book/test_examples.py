"""The examples in the README, in the book and in the docs really work."""

import re
from collections import Counter
from pathlib import Path

import pytest

from shellnb import ValidityWarning, ledger
from shellnb.ledger._paper import parse
from shellnb.units import TF

ROOT = Path(__file__).parents[2]


def block(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)[
        1
    ]


@pytest.mark.filterwarnings("error")
def test_the_readmes_example_compares_sweeps_and_plots(capsys):
    exec(block("README.md", "python"), names := {})
    assert "castigliano_ritz error" in capsys.readouterr().out
    assert names["table"]["finite_strips.deflection"].notna().sum() == 4
    assert names["figure"].axes


@pytest.mark.filterwarnings("error")
def test_the_books_example_prints_the_minsk_ridge_force(capsys):
    with pytest.warns(ValidityWarning, match="beam_theory: the slenderness"):
        exec(block("book/running.md", "python"), {})
    assert float(capsys.readouterr().out.split()[0]) == pytest.approx(-14.42 * TF, rel=1e-3)


def test_the_documented_ledger_format_is_read():
    paper = parse("example", block("docs/ledger.md", "toml"))
    comparison = paper.compare("results", {"T": [44.2 * TF, -65.6 * TF]})
    assert list(comparison.frame()["status"]) == ["close", "explained"]


def test_the_readme_gives_the_ledgers_totals():
    totals = sum((Counter(paper.coverage()["numbers"]) for paper in ledger.papers()), Counter())
    counts = [
        totals["reproduced"],
        totals["consistent"] + totals["trivial"],
        totals["explained"],
        totals["unexplained"],
    ]
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    sentence = re.search(r"Of ([\d,]+) printed numbers.*?\.", readme)[0].replace(",", "")
    assert list(map(int, re.findall(r"\d+", sentence))) == [sum(counts), *counts]
