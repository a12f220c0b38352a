import json
import os
import shutil
import subprocess
import sys
import zipfile
from html.parser import HTMLParser

import pytest

from shellnb._coursework import modern, notebooks
from shellnb._coursework.answers import Answer
from shellnb._coursework.marking.scoring import score
from shellnb._coursework.task import Task
from shellnb._coursework.tasks import TASKS
from tests.coursework.course import VAULT, Course, contents, right_answers

AINO, OMAR, MEI = "Aino Väisänen", "Omar Haddad", "Mei Tan"
CLASS = f"Name,ID,Email\n{AINO},310457,a@x.org\n{OMAR},310912,o@x.org\n{MEI},311000,m@x.org\n"
STEPS = ["A", "y_0", "I", "M", "N", "T"]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("issued"))
    course.assign(CLASS)
    return course.out


@pytest.fixture
def course(issued, tmp_path):
    shutil.copytree(issued, tmp_path / "out")
    return Course(tmp_path)


def values(course, name):
    return {key: float(value) for key, value in right_answers(course.key[name]).items()}


def steps_marked(course, **typed):
    course.hand_in("work.ipynb", course.solved(AINO, **typed))
    row = course.mark()[AINO]
    assert int(row["marks"]) == sum(int(row[step]) for step in STEPS)
    return "".join(row[step] for step in STEPS)


def totals(marks):
    return [row["marks"] for row in marks.values()]


def moodle(name, number, file="work.ipynb"):
    return f"{name}_{number}_assignsubmission_file/{file}"


def stripped(notebook):
    for part in (notebook, *notebook["cells"]):
        part["metadata"] = {}
        part.pop("id", None)
    return notebook


def test_the_marks_file_has_a_row_for_everyone(course, capsys):
    course.hand_in(course.key[OMAR]["notebook"], course.solved(OMAR))
    marks = course.mark()
    assert list(marks[OMAR].items())[:10] == [
        ("name", OMAR), ("id", "310912"), ("marks", "6"), ("out_of", "6"),
        *((step, "1") for step in STEPS),
    ]  # fmt: skip
    assert totals(marks) == ["", "6", ""]
    assert f"Missing (2):\n  {AINO} (310457)\n  {MEI}" in capsys.readouterr().out
    assert [page.stem for page in course.file("feedback").iterdir()] == [
        marks[OMAR]["notebook"][:-6]
    ]


def test_commas_units_and_arithmetic(course):
    v = values(course, AINO)
    typed = {
        "A": str(v["A"]).replace(".", ","),
        "y_0": f"{v['y_0'] * 100} cm",
        "M": f"{v['M'] / 2} * 2",
    }
    assert steps_marked(course, **typed) == "111111"


@pytest.mark.parametrize(
    ("factor", "expected"),
    [(1.015, "111111"), (1.3, "110111"), (10, "110111"), (-1, "110111"), (1e4, "110100")],
)
def test_a_slip_costs_one_step_within_reason(course, factor, expected):
    # N and T are both inversely proportional to I.
    v = values(course, AINO)
    assert steps_marked(course, I=v["I"] * factor, N=v["N"] / factor, T=v["T"] / factor) == expected


def test_a_mistyped_step_does_not_spoil_right_ones_and_a_second_slip_counts(course):
    v = values(course, AINO)
    assert steps_marked(course, I=v["I"] * 1.3) == "110111"
    assert steps_marked(course, I=v["I"] * 1.3, N=v["N"] / 1.3, T=v["T"] * 1.3) == "110110"
    assert steps_marked(course, I="", M="lots") == "110011"


@pytest.mark.parametrize("task", TASKS.values(), ids=list(TASKS))
def test_in_every_task_one_slip_costs_one_step_and_zeros_earn_nothing(task):
    inputs, full = task.draw("someone"), sum(step.marks for step in task.steps)
    for slip in (None, *task.steps):
        own = task.solve(inputs)
        for step in task.steps:
            setattr(own, step.key, step.formula(own) * (0.9 if step is slip else 1))
        typed = {step.key: Answer("x", (getattr(own, step.key),)) for step in task.steps}
        earned = sum(scored.marks for scored in score(task, inputs, typed))
        assert earned == full - (slip.marks if slip else 0), slip and slip.key
    zeros = {step.key: Answer("0", (0.0,)) for step in task.steps}
    assert not any(scored.marks for scored in score(task, inputs, zeros))


def test_no_code_is_run(course, tmp_path):
    witness = tmp_path / "ran"
    notebook = course.solved(AINO, A=f"open({str(witness)!r}, 'w').close()", M="9**9**9**9")
    notebook["cells"].append({"cell_type": "code", "source": f"open({str(witness)!r}, 'w')"})
    course.hand_in("work.ipynb", notebook)
    row = course.mark()[AINO]
    assert (row["marks"], row["note"]) == ("4", "To check: could not read A, M")
    assert not witness.exists()


def test_a_renamed_and_stripped_notebook_is_traced_by_what_is_left(course):
    no_title, no_table = stripped(course.solved(OMAR)), stripped(course.solved(MEI))
    del no_title["cells"][0]
    no_table["cells"] = [cell for cell in no_table["cells"] if "| Input" not in cell["source"]]
    course.hand_in("1.ipynb.txt", json.dumps(stripped(course.solved(AINO))).encode("utf-16"))
    course.hand_in("2.ipynb", no_title)
    course.hand_in("3.ipynb", no_table)
    assert totals(course.mark()) == ["6", "6", "6"]
    page = course.file("discussions.html").read_text(encoding="utf-8")
    assert page.count("<blockquote>The section distorts.</blockquote>") == 3


def test_the_inputs_are_the_keys(course):
    notebook = course.solved(AINO)
    notebook["metadata"]["shellnb"]["inputs"]["L"] = 1
    course.hand_in("work.ipynb", notebook)
    row = course.mark()[AINO]
    assert (row["marks"], "inputs differ" in row["note"]) == ("6", True)


@pytest.mark.parametrize(
    "layout",
    [
        moodle(OMAR, 72),
        f"Group A-{OMAR}_72_assignsubmission_file_work.ipynb",
        "haddadomar_LATE_5102_900_work.ipynb",
        "Roof_310912_attempt_2026-10-02-09-00-00_work.ipynb",
        f"{OMAR}/work.ipynb",
    ],
)
def test_another_students_variant_is_marked_for_neither(course, tmp_path, capsys, layout):
    course.hand_in(layout, course.solved(AINO))
    course.hand_in(moodle(MEI, 73), course.solved(MEI))
    archive = shutil.make_archive(tmp_path / "download", "zip", course.returns)
    marks = course.mark(returns=archive)
    assert totals(marks) == ["", "", "6"]
    assert f"holds the variant of {AINO}" in marks[OMAR]["note"]
    assert "Another student's variant (1)" in capsys.readouterr().out


def test_another_students_numbers_in_ones_own_notebook_are_pointed_out(course):
    course.hand_in("work.ipynb", course.solved(OMAR, **values(course, AINO)))
    assert f"fits the variant of {AINO}" in course.mark()[OMAR]["note"]


def test_of_two_returns_the_later_counts_unless_it_is_blank(course):
    course.hand_in("a.ipynb", course.solved(AINO, A="77"))
    course.hand_in("b.ipynb", course.solved(AINO))
    course.hand_in("c.ipynb", course.solved(AINO, **dict.fromkeys(STEPS, "")))
    os.utime(course.returns / "b.ipynb", (1e9, 1e9))
    row = course.mark()[AINO]
    assert (row["marks"], row["note"][:23]) == ("5", "Doubled: marked a.ipynb")


def test_bad_files_are_listed_and_the_rest_are_marked(course, capsys, monkeypatch):
    monkeypatch.setattr(notebooks, "MAX_BYTES", 200_000)
    good, other_task = json.dumps(course.solved(AINO)), course.solved(OMAR)
    other_task["metadata"]["shellnb"]["chapter"] = "another"
    bad = [b"", good.encode()[:900], b"[" * 99_999, b"[]", b"\xff\x00", b" " * 200_001, other_task]
    for number, content in enumerate(bad):
        course.hand_in(moodle(OMAR, 72, f"{number}.ipynb"), content)
    course.hand_in(moodle(MEI, 73, "scan.pdf"), b"%PDF")
    course.hand_in("odd.ipynb", {"cells": [3, {"source": [1], "metadata": 2}], "metadata": []})
    course.hand_in(".ipynb_checkpoints/work.ipynb", good.encode())
    with zipfile.ZipFile(course.returns / "mine.zip", "w") as archive:
        archive.writestr("../work.ipynb", good)
        archive.writestr("__MACOSX/._work.ipynb", "")
    marks = course.mark()
    assert (totals(marks), marks[AINO]["note"]) == (["6", "", ""], "")
    said = capsys.readouterr().out
    assert f"Unreadable ({len(bad) + 1})" in said
    assert "odd.ipynb matches no student" in said


def test_a_students_text_stays_text(tmp_path):
    name, markup = "=cmd|<i>x", '<script>alert(1)</script><img src="x"> \ud800'
    course = Course(tmp_path)
    course.assign(f"Name\n{name}")
    course.hand_in("<u>.ipynb", course.solved(f"'{name}", markup, A="<b>1</b>"))
    assert list(course.mark()) == [f"'{name}"]
    for page in course.out.rglob("*.html"):
        parser, tags = HTMLParser(), set()
        parser.handle_starttag = lambda tag, _, tags=tags: tags.add(tag)
        parser.feed(text := page.read_text(encoding="utf-8"))
        assert not tags & {"script", "img", "i", "b", "u"}
        assert "=cmd|&lt;i&gt;x" in text


def test_edited_marks_survive_late_returns(course, capsys):
    course.hand_in("a.ipynb", course.solved(AINO, A="77"))
    course.hand_in("o.ipynb", course.solved(OMAR))
    course.mark()
    path = course.file("marks.csv")
    text = path.read_text(encoding="utf-8-sig").replace("310457,5,", "310457,5.5,")
    path.write_bytes(edited := text.replace("notebook\n", "notebook,mine\n").encode("cp1252"))
    course.mark()
    assert path.read_bytes() == edited

    shutil.rmtree(course.returns)
    course.hand_in("a.ipynb", course.solved(AINO))
    course.hand_in("m.ipynb", course.solved(MEI))
    for _ in range(2):
        marks = course.mark()
        assert (totals(marks), marks[AINO]["A"], "mine" in marks[AINO]) == (
            ["5.5", "6", "6"],
            "0",
            True,
        )
        assert "the return now earns 6" in capsys.readouterr().out
    assert course.file("marks.old-1.csv").read_bytes() == edited
    assert "set your mark at 5.5" in next(course.file("feedback").glob("Aino*")).read_text("utf-8")

    shutil.rmtree(course.out / ".shellnb")
    assert totals(course.mark()) == ["5.5", "6", "6"]


def test_a_second_run_changes_nothing_and_our_own_files_are_not_returns(course):
    course.hand_in("a.ipynb", course.solved(AINO))
    course.mark()
    before = contents(course.out)
    course.mark()
    assert contents(course.out) == before
    assert [row["note"] for row in course.mark(returns=course.root).values()] == [
        "",
        *["Missing"] * 2,
    ]


def test_wrong_arguments_write_nothing(course, capsys):
    course.hand_in("scan.pdf", b"%PDF")
    before = contents(course.out)
    for returns, cause in (
        (course.returns, "no notebook in"),
        (course.root / "absent.zip", "No such file"),
        (course.returns / "scan.pdf", "not a folder or a whole zip"),
    ):
        course.mark(returns=returns, status=2)
        assert cause in capsys.readouterr().err
    Course(course.returns).mark(status=2)
    assert "has no key" in capsys.readouterr().err
    assert contents(course.out) == before


def test_modern_values_are_rationed_cached_and_only_for_discussions(course, monkeypatch, capsys):
    solved, solve = [], Task.modern
    monkeypatch.setattr(Task, "modern", lambda task, v: solved.append(v) or solve(task, v))
    monkeypatch.setattr(modern.time, "monotonic", lambda: 6.0 * len(solved))
    for name, discussion in ((AINO, "Low."), (OMAR, "High."), (MEI, "")):
        course.hand_in(f"{name}.ipynb", course.solved(name, discussion))
    course.mark("--modern", "quick")
    assert "modern values of 1 student are not" in capsys.readouterr().out
    course.mark("--modern", "all")
    course.mark("--modern", "all")
    assert len(solved) == 2
    assert course.file("discussions.html").read_text("utf-8").count("Modern solution") == 2


def test_marking_imports_no_heavy_library(course):
    course.hand_in("a.ipynb", course.solved(AINO))
    script = "import sys; from shellnb._cli import main; main(sys.argv[1:]); print(*sys.modules)"
    arguments = ["mark", VAULT, course.returns, course.out, "--modern", "none"]
    said = subprocess.check_output([sys.executable, "-c", script, *arguments], text=True).split()
    assert "Marked" in said
    assert not {"nbformat", "scipy", "matplotlib", "pandas", "openpyxl", "chardet"} & set(said)


WORKSHEET = (
    '\ufeffIdentifier,Full name,Email address,Grade,Maximum Grade,Feedback comments\r\n'
    f'Participant 71,{AINO},a@x.org,{{}},10.00,"Line one\nand, two"\r\n'
    f"Participant 72,{OMAR},o@x.org,{{}},10.00,\r\nParticipant 73,{MEI},m@x.org,,10.00,\r\n"
)  # fmt: skip
ANONYMOUS = "ID;Bewertung;Bestwertung\r\nTeilnehmer/in72;{1};10,00\r\nTeilnehmer/in71;{0};10,00\r\n"
GRADEBOOK = (
    "Student,ID,SIS User ID,Section,Quiz (76),Roof (77)\r\n    Points Possible,,,,3.00,12.00\r\n"
    '"Väisänen, Aino",5101,310457,S1,2.00,{}\r\n"Haddad, Omar",5102,,S1,1.00,{}\r\n'
    '"Student, Test",5999,,S1,,\r\n'
)


@pytest.mark.parametrize(
    ("sheet", "options", "grades"),
    [
        (WORKSHEET, (), ("8.33", "10")),
        (ANONYMOUS, (), ("8,33", "10")),
        (GRADEBOOK, ("--grade-column", "Roof (77)"), ("10", "12")),
        (GRADEBOOK.replace("1.00,{}", "1.00,EX"), ("--grade-column", "F"), ("10",)),
    ],
    ids=["Moodle", "anonymous", "Canvas", "excused"],
)
def test_a_grade_sheet_comes_back_with_only_its_grades_filled(course, sheet, options, grades):
    course.hand_in(moodle(AINO, 71), course.solved(AINO, A="77"))
    course.hand_in(moodle(OMAR, 72), course.solved(OMAR))
    (path := course.root / "sheet.csv").write_bytes(blank := sheet.format("", "").encode())
    course.mark("--grade-sheet", path, *options)
    assert course.file("grades.csv").read_bytes() == sheet.format(*grades).encode()
    assert path.read_bytes() == blank


def test_a_grade_sheet_takes_the_edited_marks_and_asks_for_its_column(course, capsys):
    course.hand_in("a.ipynb", course.solved(AINO))
    (path := course.root / "sheet.csv").write_text(GRADEBOOK.format("", ""), encoding="utf-8")
    course.mark("--grade-sheet", path, status=2)
    assert "'Quiz (76)' (E), 'Roof (77)' (F)" in capsys.readouterr().err
    course.mark()
    marks = course.file("marks.csv")
    marks.write_bytes(marks.read_bytes().replace(b"310457,6,6", b"310457,9,12"))
    course.mark("--grade-sheet", path, "--grade-column", "F")
    assert "310457,S1,2.00,9\n" in course.file("grades.csv").read_text(encoding="utf-8")
