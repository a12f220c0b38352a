"""A student never gets two variants, whatever the next list looks like."""

import os
import re
import unicodedata

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shellnb._coursework.matching import Matching
from shellnb._coursework.student import Student
from tests.coursework.course import VAULT, Course, contents

IDS = "Name,ID\nAino Väisänen,310457\nOmar Haddad,310912\nMei Tan,311000\n"
NAMES = "Name\nAino Väisänen\nOmar Haddad\nMei Tan\n"
EMAILS = "Name,Email\nAino Väisänen,a@x.org\nOmar Haddad,o@x.org\nMei Tan,m@x.org\n"
CANVAS = 'Student,ID\n"Väisänen, Aino",5101\n"Haddad, Omar",5102\n"Tan, Mei",5103\n'


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (IDS, EMAILS),
        (EMAILS, IDS),
        (IDS, NAMES),
        (NAMES, IDS),
        (IDS, CANVAS),
        (IDS.replace("310912", ""), IDS),
        (IDS.replace("Haddad", "Hadad"), IDS),
        (IDS.replace("Mei Tan", "Мэй Тан"), IDS),
        (NAMES.replace("Haddad", "Hadad"), NAMES),
        (NAMES.replace("Haddad", "Hadad"), IDS),
        (NAMES.replace("Väisänen", "VAISANEN"), NAMES),
        (NAMES, NAMES.replace("Omar", "Omar Karim")),
        ("Name,Group\nMei Tan,A\nIvo Kos,A", "Name,Group\nMei Tan,B\nIvo Kos,A"),
        ("Name\nMei Tan\nMei Tan", "Name,ID\nMei Tan,311000\nMei Tan,"),
        ("ID,Name\n1,Mei Tan\n2,Ivo Kos", "ID,Name\n1,Ivo Kos\n2,Mei Tan"),
        (IDS, "Name,ID\nMei Tan,00311000"),
        (IDS, "Name,ID\nOmar Haddad,310 912"),
    ],
)
def test_another_list_of_the_same_people_changes_nothing(course, first, second):
    course.assign(first, "--seed", "2027")
    before = course.issued
    for class_list in (second, first):
        course.assign(class_list)
        assert course.issued == before
    assert not list(course.out.glob("*.old-*"))


def test_a_repeated_run_touches_no_file(course):
    course.assign(IDS)
    before = contents(course.out)
    course.assign(IDS)
    assert contents(course.out) == before


def test_a_correction_is_reported_and_reaches_the_marks(course, capsys):
    course.assign(NAMES.replace("Haddad", "Hadad"))
    course.hand_in("work.ipynb", course.solved("Omar Hadad"))
    course.assign(IDS)
    assert "Omar Haddad (310912): Omar-Hadad-" in capsys.readouterr().out
    row = course.mark()["Omar Haddad"]
    assert (row["id"], row["marks"]) == ("310912", "6")


def test_a_late_joiner_gets_the_seed_of_the_class(course, tmp_path_factory):
    course.assign(IDS, "--seed", "2027")
    course.assign("Name,ID\nIvo Kos,311001")
    together = Course(tmp_path_factory.mktemp("together"))
    together.assign(f"{IDS}Ivo Kos,311001", "--seed", "2027")
    assert course.issued["key"] == together.issued["key"]


@pytest.mark.parametrize(
    ("first", "second", "who"),
    [
        (IDS, "Name,ID\nMei Tan,311999", "311999"),
        (IDS, IDS.replace("311000", "311999"), "311999"),
        (NAMES, "Name\nMei Tam", "Mei Tam"),
        (NAMES, NAMES.replace("Tan", "Lindqvist"), "Mei Lindqvist"),
    ],
)
@pytest.mark.parametrize("option", ["--same", "--new"])
def test_a_doubt_stops_the_run_and_offers_both_answers(course, capsys, first, second, who, option):
    course.assign(first)
    before = contents(course.out)
    course.assign(second, status=2)
    assert contents(course.out) == before
    offered = re.search(f'{option} "({who}.*?)"', capsys.readouterr().err)[1]
    for options in ((option, offered), (option, offered), ()):
        course.assign(second, *options)
        assert len(list((course.out / VAULT).iterdir())) == (4 if option == "--new" else 3)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (IDS, f"{IDS}Mei Tan,311999"),
        (NAMES, f"{NAMES}Mei Tan"),
        (NAMES, f"{NAMES}Mei Tam"),
        (IDS, "Name,ID\nMei Tam,311999"),
        ("ID,Name\n1,Mei Tan\n2,Omar Haddad\n3,Aino Väisänen", "ID,Name\n1,Ivo Kos"),
    ],
)
def test_someone_else_gets_a_variant_of_their_own(course, first, second):
    course.assign(first)
    course.assign(second)
    lines = course.file("key.csv").read_text(encoding="utf-8").splitlines()[1:]
    assert len({tuple(line.split(",")[4:11]) for line in lines}) == len(lines) == 4


@given(st.permutations(range(6)), st.sampled_from(["id", "email", "none"]), st.integers(1, 6))
def test_any_part_of_the_class_is_recognised_in_any_order(order, kept, count):
    names = ["Mei Tan", "Mei Tam", "Tan Ivo", "Ivo Kos", "Aino Kos", "Omar Haddad"]
    known = [Student(name, f"31000{n}", email=f"{n}@x.org") for n, name in enumerate(names)]
    listed = [Student(names[n], getattr(known[n], kept, "")) for n in order[:count]]
    assert Matching(listed, known).pairs == dict(enumerate(order[:count]))


def test_a_file_name_taken_apart_by_a_mac_is_not_written_again(course):
    course.assign(IDS)
    (path,) = (course.out / VAULT).glob("Aino*")
    path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
    before = course.issued
    course.assign(IDS)
    assert course.issued == before


def test_a_key_saved_again_by_a_spreadsheet_keeps_the_lecturers_column(course):
    course.assign(IDS)
    lines = course.file("key.csv").read_text(encoding="utf-8-sig").splitlines()
    saved = "".join(f"seen;{line.replace(',', ';').replace('.', ',')}\r\n" for line in lines)
    course.file("key.csv").write_bytes(
        saved.replace(",ipynb", ".ipynb").encode("cp1252", "replace")
    )
    course.assign(f"{IDS}Пётр Иванов,311001")
    now = course.file("key.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [line.split(";")[:2] for line in now[1::3]] == [
        ["seen", "Aino Väisänen"],
        ["", "Пётр Иванов"],
    ]
    assert all(now[-1].split(";")[5:-1])


def test_the_workbook_keeps_text_as_text_and_has_what_the_discussion_needs(course):
    course.assign(
        "Name,ID,Email\n=1+1,000923,a@x.org\nMei Tan,12345678901234567890,", "--modern", "all"
    )
    book = openpyxl.load_workbook(course.file("key.xlsx"))
    headings, *cells = book["Key"].rows
    assert [(c.value, c.data_type) for row in cells for c in row[:2]] == [
        ("=1+1", "s"), ("000923", "s"), ("Mei Tan", "s"), ("12345678901234567890", "s"),
    ]  # fmt: skip
    row = {heading.value: cell.value for heading, cell in zip(headings, cells[0], strict=True)}
    assert row["email"] == course.key["'=1+1"]["email"] == "a@x.org"
    assert row["answer N [kN]"] == float(course.key["'=1+1"]["answer N [kN]"])
    # The variants are chosen so that beam theory is low, by under 30%.
    force = next(value for name, value in row.items() if re.fullmatch(r"modern .*\[kN\]", name))
    assert 0.7 < row["answer N [kN]"] / force < 1
    scheme = {row[0]: row for row in book["Marking"].values}
    assert scheme["total"][3] == 6
    assert scheme["model answer"][1]


def test_an_edited_workbook_is_kept(course):
    course.assign(IDS)
    course.file("key.xlsx").write_bytes(b"edited")
    course.assign(f"{IDS}Ivo Kos,311001")
    assert course.file("key.old-1.xlsx").read_bytes() == b"edited"


def test_a_lost_record_is_rebuilt_and_a_damaged_one_is_named(course, capsys):
    course.assign(IDS)
    before = course.issued
    course.file("record.json").write_text("{")
    course.assign(EMAILS, status=2)
    assert "record.json is damaged" in capsys.readouterr().err
    course.file("record.json").unlink()
    course.assign(EMAILS)
    assert course.issued == before


def test_a_read_only_folder_is_named(course, capsys, monkeypatch):
    course.out.mkdir()
    monkeypatch.setattr(os, "access", lambda *_: False)  # permissions do not bind root
    course.assign(IDS, status=2)
    assert f"the folder {course.out} is read-only" in capsys.readouterr().err


def test_vowel_signs_stay_in_file_names(course):
    course.assign("Name\nप्रिया शर्मा\nสมศักดิ์ ใจดี")
    assert [row["notebook"][:-13] for row in course.key.values()] == ["प्रिया-शर्मा", "สมศักดิ์-ใจดี"]
