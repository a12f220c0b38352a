import re

import pytest

from shellnb.ledger import Mismatch
from shellnb.ledger._paper import parse
from shellnb.units import TF

SAMPLE = """
part = "vaults"
name = "Sample"
citation = "None."
original_title = "Образец"
[tables.t]
title = "Forces"
place = "Table 9"
columns = ["a", "b", "c", "d"]
tolerance = 0.02
reason = "slide rule"
[tables.t.rows]
T = { label = "T", unit = "tf", printed = "10.0 5.0 — 0", status = "exact close exact" }
M.label = "M"
M.printed = "1.00 9.00 0.50 0.70"
M.status = "fitted explained explained unexplained"
x = { label = "x", unit = "deg", printed = "37°30′", status = "data" }
[[tables.t.findings]]
cause = "misprint"
cells = ["M[b]: 9.00 -> 0.90"]
text = "A shifted point."
[[tables.t.findings]]
cause = "replay"
cells = ["M[c]: 0.50 -> 0.25"]
text = "A factor of two."
[[tables.t.findings]]
cause = "unknown"
cells = ["M[d]: 0.70 -> 0.60"]
text = "No idea."
"""
RIGHT = {"T": [10.1 * TF, 5.15 * TF, 0.05 * TF], "M": [1.0, 0.9, 0.25, 0.6]}


def compare(changes=(), replayed=0.5, text=SAMPLE):
    replays = {} if replayed is None else {"M[c]": replayed}
    return parse("sample", text).compare("t", RIGHT | dict(changes), replayed=replays)


def test_a_true_ledger_passes_and_opens_with_the_cells_that_differ():
    comparison = compare()
    line = comparison.frame().iloc[1]
    assert (line.printed, line.status) == (5.0, "close")
    assert (line.computed, line.difference) == pytest.approx((5.15, 0.15))
    assert comparison.worst("T") == pytest.approx(0.15)
    text = re.sub(r"</?span.*?>", "", comparison._repr_markdown_()).replace("\xa0", " ")
    opening, whole = text.split("<details>")
    assert "2 exact (=), 1 close (≈), 2 explained (≠), 1 unexplained (?)" in opening
    assert "| M | d | 0.70 | ? 0.600 | unexplained |" in opening
    assert "| T, tf |" not in opening
    assert "| T, tf | 10.0 | 5.0 |  | 0 |" in whole
    assert "| *computed* | = 10.10 | ≈ 5.15 |  | = 0.05 |" in whole


def test_a_large_peak_does_not_make_a_small_number_close():
    text = SAMPLE.replace("10.0 5.0", "1000.0 5.0")
    compare({"T[a]": 1000 * TF, "T[b]": 5.4 * TF}, text=text)
    with pytest.raises(Mismatch, match="recorded as close, but differs"):
        compare({"T[a]": 1000 * TF, "T[b]": 5.6 * TF}, text=text)


def test_a_replay_is_judged_by_its_own_size_and_not_by_the_true_values():
    text = SAMPLE.replace("0.50 -> 0.25", "0.500 -> 0.00").replace("9.00 0.50", "9.00 0.500")
    assert compare({"M[c]": 0.0}, replayed=0.51, text=text).worst("M") == pytest.approx(8.1)


def test_checks_that_cannot_fail_are_counted_apart():
    checks = 'checks = { identity = ["T[d]"], consistency = ["T[b]"] }\n[tables.t.rows]'
    text = SAMPLE.replace("[tables.t.rows]", checks)
    assert list(parse("sample", text).coverage()["numbers"].values()) == [1, 1, 1, 2, 1, 1, 1]
    assert parse("sample", text).counts() == parse("sample", SAMPLE).counts()
    assert "1 could not have differed" in repr(compare(text=text))
    with pytest.raises(ValueError, match=r"no exact or close cell by M\[b\]"):
        parse("sample", text.replace("T[d]", "M[b]"))


@pytest.mark.parametrize(
    ("cell", "value", "message"),
    [
        ("T[a]", 10.15 * TF, "recorded as exact, but is close"),
        ("T[b]", 5.0 * TF, "recorded as close, but is exact"),
        ("T[b]", 5.25 * TF, "recorded as close, but differs"),
        ("T[d]", 0.5 * TF, "recorded as exact, but differs"),
        ("T[a]", float("nan"), "no finite value"),
        ("M[a]", 1.1, "recorded as fitted, but differs"),
        ("M[b]", 9.0, "finding is stale"),
        ("M[b]", 0.8, "recomputes as 0.90"),
        ("M[d]", 0.7, "finding is stale"),
    ],
)
def test_a_changed_value_fails_naming_paper_table_and_cell(cell, value, message):
    with pytest.raises(Mismatch, match=message) as failure:
        compare({cell: value})
    assert all(part in str(failure.value) for part in ("sample", "'t'", "Table 9", cell))


def test_all_failing_cells_are_reported_together():
    with pytest.raises(Mismatch, match=r"(?s)T\[a\].*M\[d\]"):
        compare({"T[a]": 0.0, "M[d]": 0.0})


def test_a_replay_must_be_given_and_must_give_the_printed_value():
    with pytest.raises(Mismatch, match="needs a replayed value"):
        compare(replayed=None)
    with pytest.raises(Mismatch, match=r"replaying the slip gives 0\.6"):
        compare(replayed=0.6)


def test_no_row_can_be_skipped_or_invented():
    with pytest.raises(Mismatch, match=r"M\[a\]"):
        parse("sample", SAMPLE).compare("t", {"T": RIGHT["T"]})
    with pytest.raises(ValueError, match="no row or cell 'N'"):
        compare({"N": 1.0})
    with pytest.raises(ValueError, match="T needs 3 values, got 2"):
        compare({"T": [1.0, 2.0]})


def test_values_come_in_si():
    values = parse("sample", SAMPLE).values("t")
    assert values["T"] == pytest.approx([98066.5, 49033.25, 0])
    assert values["x"] == pytest.approx([0.6544985])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("tolerance = 0.02", "tolerance = 0.06", "tolerance must be from 0 to 0.05"),
        ("tolerance = 0.02", 'tolerance = "2%"', "tolerance must be a finite number"),
        ('reason = "slide rule"', "", "needs a reason"),
        ("1.00 9.00", "1.00 9.10", r"M\[b\] is 9.10, but its finding quotes 9.00"),
        (
            "exact close exact",
            "exact explained exact",
            r"T\[b\] is explained, so it needs a finding",
        ),
        ("exact close exact", "exact close", "2 statuses for 3 values"),
        ("exact close exact", "exact near exact", "status must be one of"),
        ('"unknown"', '"misprint"', "cause is misprint"),
        ("10.0 5.0", "10,0 5.0", "row T: '10,0' is not a number"),
        ('unit = "tf"', 'unit = "ton"', "unknown factor 'ton'"),
        ('unit = "tf"', 'units = "tf"', "unknown keys: units"),
        ('"M[d]: 0.70 -> 0.60"', '"M[d]: 0.70 -> 0.60", "Q: 1 -> 2"', "do not exist: Q"),
    ],
)
def test_a_faulty_file_is_refused_naming_the_place(old, new, message):
    with pytest.raises(ValueError, match=f"sample.toml, table 't': .*{message}"):
        parse("sample", SAMPLE.replace(old, new))
