"""Reading what students type, and the check of its form."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb._coursework.answers import MAX_TEXT, read_answers, steps_named
from shellnb._coursework.tasks import TASKS
from shellnb._coursework.typed_units import ratio
from shellnb.coursework import check_answers
from shellnb.units import size_of

VAULT = TASKS["laul-1952-stringers"]


def moment(typed):
    """M is wanted in kN·m."""
    return read_answers(VAULT, f"M = {typed}")["M"]


@pytest.mark.parametrize(
    "typed",
    [
        "3179.5", "3179,5", "3 179,5", "3\u00a0179.5", "3'179.5", "3,179.5", "3.179,5", "+3179.5",
        "3.1795e3", "3,1795E+03", "3.1795 × 10^3", "3.1795·10³", "3.1795 x 10**3", "03179.5",
        "3179.5 kNm", "3179.5kN·m", "3179,5 kN*m", "3179.5 kN.m", "3179.5 kN-m", "3179.5 [kN m]",
        "3.1795 MN·m", "3179500 Nm", "3,179,500 N·m", "3179,5 кН·м", "317950 kNcm",
        "6359 / 2", "(6000 + 359)/2 kNm", "math.sqrt(4) * 1589.75", "−(−3179.5)",
        "qL²/8 = 3179.5", "3179.5  # kN·m", "3179.5;", "3179.5,", '"3179.5"',
    ],
)  # fmt: skip
def test_every_usual_way_to_write_one_number_gives_that_number(typed):
    answer = moment(typed)
    assert (answer.readings, answer.problem) == (pytest.approx((3179.5e3,)), "")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("", "blank"), ("None  # kN·m", "blank"), ("3179 kN", "kN cannot be converted to kN·m"),
        ("3179 kN/m", "cannot be converted"), ("about 3179", "not a number"),
        ("3179 furlongs", "not a number"), ("31 79", "not a number"), ("1,2,3", "not a number"),
        ("3179, 3180", "not a number"), ("q * 2", "q has no value"), ("N", "N has no value"),
        ("1/0", "no finite"), ("9**9**9**9", "no finite"), ("1e999", "no finite"),
        ("sqrt(-1)", "no finite"), ("(-8)**0.5", "no finite"), ("nan", "nan has no value"),
        ("True", "not a number"), ("3j", "not a number"), ("1" * 400, "longer than"),
        ("(" * 140 + "1" + ")" * 139, "not a number"), ("[3179]", "not a number"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_has_no_value_and_a_cause(typed, cause):
    answer = moment(typed)
    assert not answer.readings
    assert cause in answer.problem


def test_nothing_is_executed(tmp_path):
    target = tmp_path / "made"
    answers = read_answers(
        VAULT, f"open({str(target)!r}, 'w')\nM = open({str(target)!r}, 'w')\nN = 5"
    )
    assert not target.exists()
    assert (answers["M"].readings, answers["N"].readings) == ((), (5e3,))


def test_a_comma_that_could_mean_either_has_both_readings_until_another_line_settles_it():
    alone = read_answers(VAULT, "M = 3,179\nN = M / 2")
    assert alone["M"].readings == pytest.approx((3.179e3, 3179e3))
    assert alone["N"].readings == pytest.approx((1.5895e3, 1589.5e3))
    assert "either 3.179 or 3179" in alone["M"].problem
    assert read_answers(VAULT, "A = 0,9686\ny_0 = 1,044")["y_0"].readings == (1.044,)
    assert len(read_answers(VAULT, "A = 0.9686\ny_0 = 1,044")["y_0"].readings) == 2
    assert read_answers(VAULT, "A = 0,968")["A"].readings == (0.968,)


def test_earlier_names_stand_for_their_values_in_the_steps_units():
    text = "F = 0.08\ny_0 = 104 cm\nI = 0.5\nM = 3 MNm\nN = M * y_0 * F / I\nT = 2 * N"
    answers = read_answers(VAULT, text)
    assert answers["N"].readings == pytest.approx((499.2e3,))
    assert answers["T"].readings == pytest.approx((998.4e3,))


def test_the_last_filled_line_counts():
    assert read_answers(VAULT, "M = 1\nM = 2\nM = None")["M"].readings == (2e3,)
    assert not read_answers(VAULT, "M = 1\nM = oops")["M"].readings


def test_the_cell_of_a_first_release_handout_is_read():
    cell = "# Your results\nA = 0.9686  # m²\ny_0 = None  # m\nI = None  # m⁴\nT = -518.0  # kN/m"
    answers = read_answers(VAULT, cell)
    assert steps_named(VAULT, cell) == 4
    assert {key: a.readings for key, a in answers.items() if a.readings} == {
        "A": (0.9686,),
        "T": (-518e3,),
    }


def test_a_number_cut_by_the_limit_of_size_is_not_misread():
    assert not read_answers(VAULT, "#" * (MAX_TEXT - 7) + "\nM = 3179")["M"].readings


@pytest.mark.parametrize(
    ("typed", "wanted", "factor"),
    [
        ("N/mm2", "MPa", 1), ("kN/m^2", "kPa", 1), ("m-1", "1/m", 1), ("/cm", "1/m", 100),
        ("°", "rad", 0.0174533), ("%", "", 0.01), ("cm2/m", "mm²/m", 100), ("1/s", "Hz", 1),
        ("kNm/m", "kN·m/m", 1), ("us", "µs", 1), ("cm⁴", "m⁴", 1e-8),
    ],
)  # fmt: skip
def test_units_are_converted(typed, wanted, factor):
    assert ratio(typed, wanted) == pytest.approx(factor, rel=1e-5)


def test_a_circular_frequency_is_not_taken_for_hertz():
    with pytest.raises(ValueError, match="cannot be converted"):
        ratio("rad/s", "Hz")


@pytest.mark.parametrize("task", TASKS.values(), ids=list(TASKS))
def test_a_result_may_be_typed_with_the_unit_that_its_step_asks_for(task):
    for step in task.steps:
        answer = read_answers(task, f"{step.key} = -2,5 {step.unit}")[step.key]
        assert answer.readings == pytest.approx((-2.5 * size_of(step.unit),), abs=0), step.unit


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.text("0123456789,. e-+*/^()²⁻¹kNm%°_'\"#=x\\\x00١", max_size=24) | st.text(max_size=12))
def test_any_text_gives_a_finite_value_or_a_cause(typed):
    answer = moment(typed)
    assert answer.problem or abs(answer.readings[0]) < 1e110


def test_the_check_says_the_same_of_a_right_and_a_wrong_answer(capsys):
    values = VAULT.solve(VAULT.draw("Mari"))
    reports = []
    for typed in (f"{values.A:.4g}", "7.777"):
        check_answers(VAULT.name, f"A = {typed}")
        reports.append(capsys.readouterr().out.replace(typed, "…", 1))
    assert reports[0] == reports[1]


@pytest.mark.parametrize(
    ("arguments", "cause"), [(("vault", ""), "task must be one of"), ((VAULT.name, 5), "text")]
)
def test_the_check_names_a_bad_argument(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        check_answers(*arguments)
