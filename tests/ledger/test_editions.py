"""A chapter that a reader copied keeps the entry for which it was written."""

import hashlib
import json
from pathlib import Path

import pytest

from shellnb import ledger

RELEASED = Path(__file__).parents[1] / "released/ledger-1.json"
CHOIR = "oruvee-1963-choir-statistics"


def digest(paper):
    """Everything on which a chapter's comparisons depend."""
    facts = [
        (table.key, table.tolerance, row.key, row.unit, cell.name, cell.printed.text, cell.status,
         cell.recomputed and cell.recomputed.text, cell.finding and cell.finding.cause)
        for table in paper._tables.values() for row in table.rows for cell in row.cells
    ]  # fmt: skip
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]


@pytest.mark.parametrize("slug", ledger.scoreboard())
def test_the_first_edition_is_as_it_was_released(slug):
    assert digest(ledger.paper(slug, edition=1)) == json.loads(RELEASED.read_text())[slug], (
        f"keep the released file as papers/earlier/{slug}.1.toml, and set edition = 2"
    )


def test_values_are_in_si_even_where_the_first_edition_was_not():
    trials = ledger.paper(CHOIR).values("one-channel")
    assert trials["delay_2"] == pytest.approx([0.1, 0.1, 0.3, 0.3, 0.5])
    assert trials["disturbed"] == pytest.approx([0.2, 0.5, 0.2, 0.5, 0.2])


@pytest.mark.parametrize("paper", ledger.papers(), ids=lambda paper: paper.slug)
def test_no_unit_hides_in_a_label(paper):
    units = (
        ", ms",
        ", %",
        ", degrees",
        ", cm",
        ", mm",
        ", tf",
        ", kgf",
        "per 100 m",
        "in tf and m",
    )
    texts = [text for t in paper._tables.values() for text in (t.title, *(r.label for r in t.rows))]
    assert [text for text in texts if text.endswith(units)] == []


def test_a_first_chapter_gets_its_own_edition_and_a_note(monkeypatch):
    notes = []
    monkeypatch.setattr("shellnb.notebook.say", notes.append)
    opening = "from shellnb import ledger\nfrom shellnb.notebook import quoted\n"
    exec(f"{opening}paper = ledger.paper({CHOIR!r})", names := {})
    assert names["paper"].values("one-channel")["delay_2"][0] == 100
    assert "has been corrected since" in notes.pop()
    exec(f"{opening}paper = ledger.paper({CHOIR!r}, edition=2)", names)
    assert (names["paper"].edition, notes) == (2, [])


def test_an_edition_from_a_later_release_is_refused():
    with pytest.raises(ValueError, match="edition must be a whole number from 1 to 2, got 3"):
        ledger.paper(CHOIR, edition=3)
