"""Equations, conclusions, and formulas that are set as they were typed."""

import pytest
import sympy as sp

from shellnb._formulas import Formula
from shellnb.ledger import Mismatch
from shellnb.ledger._pages import errata_page
from shellnb.ledger._paper import parse
from tests.ledger.test_compare import SAMPLE

STATEMENTS = """numbered = "1-4, A"
equations = [
  { numbers = "1, A", status = "premise", about = "The load" },
  { numbers = "2", status = "corrected", about = "Moment", note = "Halved.", printed = "qL^2/4" },
  { numbers = "3-4", status = "omitted", about = "Other supports", note = "They add nothing." },
]
conclusions.peak = { claim = "It peaks.", place = "II", status = "holds in part", evidence = "So." }
"""
PAPER = parse("sample", STATEMENTS + SAMPLE)
q, span, x = sp.symbols("q L x", positive=True)
w = sp.Function("w")(x, q)
MOMENT = sp.integrate(q * x, (x, 0, span / 2))


@pytest.fixture
def shown(monkeypatch):
    found = []
    monkeypatch.setattr("shellnb.notebook.equation", lambda *parts: found.append(parts))
    return found


def test_an_equation_is_shown_as_written_once_it_equals_the_derived_one(shown):
    PAPER.equation("2", "M", "q * span**2 / 8", MOMENT)
    assert shown == [("M", r"\frac{q L^{2}}{8}", "2")]
    with pytest.raises(AssertionError, match=r"sample, equation \(2\).*differs"):
        PAPER.equation("2", "M", "q * span**2 / 4", MOMENT)
    with pytest.raises(ValueError, match="number must be one of '1', 'A', '2', got '3'"):
        PAPER.equation("3", "M", "q", q)
    assert len(shown) == 1


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("x - (q - span)", r"x - \left(q - L\right)"),
        ("-x / 2 * (span - x)", r"-\frac{x}{2} \left(L - x\right)"),
        ("q - -x * span", r"q - \left(-x L\right)"),
        ("x * (-q)", r"x \left(-q\right)"),
        ("(-x)**2 + (x * q)**(1 / 3)", r"\left(-x\right)^{2} + \left(x q\right)^{1/3}"),
        ("(x / q)**2 * 3", r"\left(\frac{x}{q}\right)^{2} \cdot 3"),
        ("2 * (1 / 3)", r"2 \cdot \frac{1}{3}"),
        ("sin(x) * q + cos(x - q)**2", r"\sin x \cdot q + \cos^{2}\left(x - q\right)"),
        ("q * sin(2 * x) * cos(x)", r"q \sin 2 x \cos x"),
        ("Integral(x + q, (x, 0, span / 2))", r"\int_{0}^{L/2} \left(x + q\right)\,dx"),
        ("(x**2)**q", r"{\left(x^{2}\right)}^{q}"),
        ("w * w.diff(x, 2)", r"w \frac{\partial^{2} w}{\partial x^{2}}"),
        ("w.diff(x)**2", r"\left(\frac{\partial w}{\partial x}\right)^{2}"),
        ("x + q\n- x**2", r"\begin{aligned}[t] &x + q \\ &- x^{2}\end{aligned}"),
        ("[[1, x], [x, 0]]", r"\begin{bmatrix}1 & x \\[4pt] x & 0\end{bmatrix}"),
    ],
)
def test_what_is_set_means_what_was_typed(text, latex):
    assert Formula(text, globals()).latex == latex


def test_typed_numbers_are_exact():
    assert Formula("1 / 3 + 0.1", {}).value == sp.Rational(13, 30)


def test_a_conclusion_gets_its_status_from_its_checks():
    PAPER.conclusion("peak", {"in the middle": True, "at the ends": False})
    for outcome, found in ((True, "holds"), (False, "fails")):
        with pytest.raises(Mismatch, match=f"but the checks say '{found}'"):
            PAPER.conclusion("peak", {"in the middle": outcome})
    with pytest.raises(ValueError, match="at least one check"):
        PAPER.conclusion("peak", {})
    with pytest.raises(ValueError, match="must be True or False"):
        PAPER.conclusion("peak", {"a number is no check": 0.3})


def test_the_counts_and_the_errata_include_them():
    coverage = PAPER.coverage()
    assert [coverage["equations"][s] for s in ("premise", "corrected", "omitted")] == [2, 1, 2]
    assert coverage["conclusions"]["holds in part"] == 1
    page = errata_page([PAPER])
    assert "**Equation (2): Moment.** *Corrected.* Halved." in page
    assert "$qL^2/4$" in page
    assert "It peaks. *Holds in part.*" in page


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"1-4, A"', '"1-5, A"', "equations 5 have no entry"),
        ('"3-4"', '"2-4"', "2 are entered twice"),
        (', note = "They add nothing."', "", "omitted, so it needs a note"),
        (', printed = "qL^2/4"', "", "needs its printed form"),
        ('"premise"', '"stated"', "status must be one of"),
        ('"holds in part"', '"true"', "status must be one of"),
    ],
)
def test_an_incomplete_list_is_refused(old, new, message):
    with pytest.raises(ValueError, match=f"sample.toml: .*{message}"):
        parse("sample", STATEMENTS.replace(old, new) + SAMPLE)
