"""Folders and returns that ab496b3 wrote, as `released/make.py` describes."""

import shutil
import zipfile
from pathlib import Path

import pytest

from tests.coursework.course import VAULT, Course, answered, contents, right_answers, rows

STORED = Path(__file__).with_name("released") / "folders.zip"
BOTH = {"Aino Väisänen", "Omar Haddad"}
PEOPLE = {
    "canvas": {"Väisänen, Aino", "Haddad, Omar"},
    "brightspace": BOTH,
    "form": BOTH,
    "surnames": {*BOTH, "Lina Haddad"},
    "github": BOTH,
    "code page": {"Ondřej Šťastný", "Zuzana Malá", "Éva Tóth", "Anna Kovács"},
    "hindi": {"प्रिया शर्मा", "Omar Haddad"},
    "two exports": BOTH,
    "spelling": BOTH,
    "seed": BOTH,
}
RELEASED_TASKS = [
    Path(name).name.removesuffix("-key.csv")
    for name in zipfile.ZipFile(STORED).namelist()
    if name.startswith("every task") and name.endswith("-key.csv")
]


@pytest.fixture
def stored(tmp_path):
    def unpack(case, task=VAULT):
        with zipfile.ZipFile(STORED) as archive:
            archive.extractall(
                tmp_path, [n for n in archive.namelist() if n.startswith(f"{case}/")]
            )
        course = Course(tmp_path / case, task)
        course.returns /= task
        return course

    return unpack


@pytest.mark.parametrize("case", PEOPLE)
def test_the_same_list_read_rightly_changes_nothing_and_the_returns_are_marked(stored, case):
    course = stored(case)
    before = contents(course.out)
    course.assign()
    assert contents(course.out).items() >= before.items()
    assert set(contents(course.out / VAULT)) <= set(before)
    assert not set(course.out.glob("*.old-*")) - set(before)
    marks = course.mark()
    assert {name: marks[name]["marks"] for name in PEOPLE[case]} == dict.fromkeys(PEOPLE[case], "6")


@pytest.mark.parametrize("case", ["canvas", "brightspace", "form", "github", "two exports"])
def test_a_newcomer_on_a_clean_list_adds_one_row_in_the_old_columns(stored, case):
    course = stored(case)
    course.assign()
    before, columns = course.issued, list(next(iter(course.key.values())))
    course.assign("Name,ID\nOmar Haddad,310912\nMei Tan,311000\nAino Väisänen,310457")
    after = course.issued
    assert after.pop("key").startswith(before.pop("key"))
    assert [path.name for path in after.keys() - before] == [course.key["Mei Tan"]["notebook"]]
    assert list(course.key["Mei Tan"]) == columns


@pytest.mark.parametrize("task", RELEASED_TASKS)
def test_every_released_task_is_marked_from_its_key_alone(stored, task):
    assert len(RELEASED_TASKS) == 8
    course = stored("every task", task)
    shutil.rmtree(course.out / task)
    (row,) = course.mark().values()
    assert (row["marks"], row["note"]) == (row["out_of"], "")
    page = course.file("discussions.html").read_text(encoding="utf-8")
    assert "<blockquote>The section distorts.</blockquote>" in page


def test_rows_that_were_never_students_are_not_missing(stored):
    course = stored("canvas")
    for ghost in (*course.returns.glob("Points*"), *course.returns.glob("Student-Test*")):
        ghost.unlink()
    assert set(course.mark()) == PEOPLE["canvas"]


def test_a_student_with_two_variants_is_marked_on_the_one_returned(stored):
    course = stored("two exports")
    shutil.rmtree(course.returns)
    first = rows(course.file("key.old-1.csv"))[0]
    course.hand_in(
        "a.ipynb", answered(course.out / VAULT / first["notebook"], right_answers(first))
    )
    marks = course.mark()
    assert [(name, row["marks"]) for name, row in marks.items()] == [
        ("Aino Väisänen", "6"),
        ("Omar Haddad", ""),
    ]
    assert "earlier variant" in marks["Aino Väisänen"]["note"]


def test_an_unrecorded_seed_is_asked_for_once(stored, tmp_path, capsys):
    course, late = stored("seed"), "Name,ID\nMei Tan,311000"
    before = contents(course.out)
    for options in ((), ("--seed", "2028")):
        course.assign(late, *options, status=2)
        assert "another --seed" in capsys.readouterr().err
    assert contents(course.out) == before
    course.assign(late, "--seed", "2027")
    course.assign(later := f"{late}\nIvo Kos,311001")

    fresh = Course(tmp_path)
    fresh.assign(later, "--seed", "2027", "--decimal-comma")
    assert course.key["Ivo Kos"].items() <= fresh.key["Ivo Kos"].items()


def test_a_lost_seed_need_not_stop_a_newcomer(stored):
    course = stored("seed")
    key = course.key
    course.assign("Name,ID\nMei Tan,311000", "--new-seed", "x")
    assert course.key == key | {"Mei Tan": course.key["Mei Tan"]}


def test_a_class_that_was_pushed_out_of_the_key_is_still_known(stored):
    course = stored("seed forgotten")
    assert set(course.mark()) == {*BOTH, "Lina Haddad"}
    notebooks = contents(course.out / VAULT)
    course.assign("Name,ID\nAino Väisänen,310457\nOmar Haddad,310912")
    assert contents(course.out / VAULT) == notebooks
    assert all(course.key[row["name"]] == row for row in rows(course.file("key.old-1.csv")))
