import csv
import json
import subprocess
import sys

import pytest

from shellnb import _cli as cli
from shellnb import ledger
from shellnb.ledger._pages import errata_csv, errata_page, scoreboard_page
from shellnb.ledger._paper import parse
from tests.ledger.test_compare import SAMPLE


def test_the_scoreboard_page_counts_every_cell():
    page = scoreboard_page([parse(slug, SAMPLE) for slug in ("sample", "twin")])
    assert "| [Sample](../vaults/sample.ipynb) | 3 | 0 | 0 | 2 | 1 | 1 | 1 |" in page
    assert page.endswith("| **6** | **0** | **0** | **4** | **2** | **2** | **2** |")


def test_the_new_counts_come_by_their_own_option(capsys):
    assert cli.main(["scoreboard", "--coverage", "--json"]) == 0
    coverage = json.loads(capsys.readouterr().out)
    for slug, counts in ledger.scoreboard().items():
        numbers = coverage[slug]["numbers"]
        agreeing = numbers["reproduced"] + numbers["consistent"] + numbers["trivial"]
        assert agreeing == counts["exact"] + counts["close"]
    assert cli.main(["scoreboard", "--coverage"]) == 0
    assert capsys.readouterr().out.count("all papers") == 3


def test_the_errata_page_gives_each_difference_with_its_cause():
    page = errata_page([parse("sample", SAMPLE)])
    assert "*Explained as a misprint.* A shifted point." in page
    assert "| M | b | 9.00 | 0.90 |" in page
    assert "*Unexplained.* No idea." in page


def test_the_command_prints_json_from_any_folder(tmp_path):
    command = [sys.executable, "-m", "shellnb", "scoreboard", "--json"]
    board = json.loads(
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True).stdout
    )
    assert list(board["laul-1952-stringers"]) == list(ledger.STATUSES)
    assert board["laul-1952-stringers"]["data"] == 10


def test_the_command_prints_a_line_for_each_paper(capsys):
    assert cli.main(["scoreboard"]) == 0
    header, *lines, total = capsys.readouterr().out.splitlines()
    assert header.split() == ["paper", *ledger.STATUSES, "total"]
    assert [line.split()[0] for line in lines] == [paper.slug for paper in ledger.papers()]
    assert int(total.split()[-1]) == sum(int(line.split()[-1]) for line in lines)


def test_an_unknown_paper_or_table_lists_the_choices():
    with pytest.raises(ValueError, match="laul-1952-stringers"):
        ledger.paper("../laul")
    with pytest.raises(ValueError, match="'inputs'"):
        ledger.paper("laul-1952-stringers").values("Table 7")


def test_a_file_in_another_encoding_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("shellnb.ledger._paper._FOLDER", tmp_path)
    (tmp_path / "sample.toml").write_text(SAMPLE, encoding="utf-8-sig", newline="\r\n")
    assert ledger.scoreboard()["sample"]["exact"] == 2
    (tmp_path / "sample.toml").write_text(SAMPLE, encoding="utf-16")
    assert cli.main(["scoreboard"]) == 2
    assert "sample.toml must be saved as UTF-8" in capsys.readouterr().err


def test_every_erratum_links_to_its_chapter_and_is_in_the_csv_file():
    papers = [parse("sample", SAMPLE)]
    page = errata_page(papers)
    assert page.count("[See the chapter](../vaults/sample.ipynb)") == page.count("**Forces**") == 3
    rows = list(csv.DictReader(errata_csv(papers).splitlines()))
    assert [row["cause"] for row in rows] == ["misprint", "replay", "unknown"]
    assert [rows[0][key] for key in ("cell", "printed", "recomputed")] == ["M[b]", "9.00", "0.90"]
