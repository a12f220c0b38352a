import numpy as np
import pytest

from shellnb import notebook


@pytest.mark.parametrize("found", [[1.0, 2.1], [1.0, np.nan], [[1.0], [2.0]]])
def test_agree_fails_on_a_difference_a_nan_or_another_shape(found):
    with pytest.raises(AssertionError, match="forces"):
        notebook.agree("forces", found, [1.0, 2.0], within=0.04)


def test_quoted_accepts_only_correct_rounding():
    notebook.quoted({"17,540": 17540.2, "−0.5%": -0.0046})
    with pytest.raises(AssertionError, match=r"'21%', but the value is 21\.6.*'1\.05 m'"):
        notebook.quoted({"21%": 0.216, "1.05 m": np.nan})


def test_a_table_keeps_its_shape_whatever_the_text(monkeypatch):
    shown = []
    monkeypatch.setattr(notebook, "say", shown.append)
    notebook.table(["name", "x", "y"], [["a|b\nc", -1.26, -0.01], ["d", None, 2]], ".1f")
    assert shown[0].splitlines()[2:] == [r"| a\|b c | −1.3 | 0.0 |", "| d | — | 2.0 |"]
    with pytest.raises(ValueError, match="rows need 2 entries"):
        notebook.table(["name", "x"], [["a", 1, 2]])


def test_an_equation_carries_the_papers_number_as_a_tag(monkeypatch):
    shown = []
    monkeypatch.setattr(notebook, "say", shown.append)
    notebook.equation("a", "b", "12a")
    notebook.equation("a", "b")
    assert [text.split() for text in shown] == [
        ["$$", "a", "=", "b", r"\tag{12a}", "$$"],
        ["$$", "a", "=", "b", "$$"],
    ]
