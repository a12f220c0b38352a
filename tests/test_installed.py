"""The package as a reader gets it: installed afresh, far from the checkout.

The other tests use the pinned libraries, so these use the older ones that Colab has.
"""

import functools
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from shellnb import ledger
from shellnb._chapters.contents import ROOT, chapters
from tests.coursework.course import VAULT, Course, rows

pytestmark = pytest.mark.wheel
COLAB = ROOT / "tests/colab-requirements.txt"
ISOLATED = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, env=ISOLATED, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A git repository of the working files, a wheel built from it, and an environment with it."""
    home = tmp_path_factory.mktemp("reader")
    listing = run("git", "ls-files", "--cached", "--others", "--exclude-standard", folder=ROOT)
    for name in listing.splitlines():
        if (ROOT / name).is_file():
            (home / "source" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, home / "source" / name)
    author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (["init"], ["add", "."], [*author, "commit", "-m", "All"]):
        run("git", *step, folder=home / "source")
    run(sys.executable, "-m", "venv", "env", folder=home)
    run(home / "env/bin/pip", "wheel", "--no-deps", "-w", "dist", "./source", folder=home)
    (wheel,) = (home / "dist").iterdir()
    # Compiling only the modules that are imported saves most of the installation's time.
    run(home / "env/bin/pip", "install", "--no-compile", "-r", COLAB, folder=home)
    (home / "before").write_text(run(home / "env/bin/pip", "freeze", folder=home))
    run(home / "env/bin/pip", "install", wheel, folder=home)
    return home


def test_installing_replaces_none_of_colabs_packages(home):
    before = set((home / "before").read_text().splitlines())
    assert {"ipython==7.34.0", "ipykernel==6.17.1"} <= before
    assert before <= set(run(home / "env/bin/pip", "freeze", folder=home).splitlines())


def require_the_whole_book(command, folder):
    assert json.loads(run(command, "scoreboard", "--json", folder=folder)) == ledger.scoreboard()
    run(command, "copy", "mine", folder=folder)
    assert {path.stem for path in folder.glob("mine/*.ipynb")} == {c.slug for c in chapters()}


def test_the_wheel_reproduces_every_chapter(home, tmp_path):
    command = home / "env/bin/shellnb"
    require_the_whole_book(command, tmp_path)
    lines = run(command, "reproduce", folder=tmp_path).splitlines()
    assert [line.split()[0] for line in lines[1:-1]] == [chapter.slug for chapter in chapters()]


def test_the_lecturers_walk_from_the_list_to_the_marks(home, tmp_path):
    """The commands are those on the page, and so are the files that it promises."""
    page = (ROOT / "book/lecturers.md").read_text(encoding="utf-8")
    commands = re.findall(r"^shellnb ((?:assign|mark) .*)", page, re.MULTILINE)
    set_task, add_joiner, mark, fill_sheet = (
        functools.partial(run, home / "env/bin/shellnb", *line.split(), folder=tmp_path)
        for line in commands
    )
    course = Course(tmp_path)
    course.out = tmp_path / "coursework"

    book = openpyxl.Workbook()
    book.active.append(["First name", "Last name", "ID number"])
    book.active.append(["Jüri", "Mägi", "000923"])
    book.save(tmp_path / "class.xlsx")
    assert "ID from 'ID number'" in set_task()
    (tmp_path / "late.csv").write_text("Nimi\nMägi Jüri\nMei Tan\n", encoding="utf-8")
    assert "2 students: wrote 1 new notebook" in add_joiner()

    with zipfile.ZipFile(tmp_path / "returns.zip", "w") as archive:
        for number, name, slips in ((71, "Jüri Mägi", {"T": "1,5 kN/m"}), (72, "Mei Tan", {})):
            work = json.dumps(course.solved(name, **slips))
            archive.writestr(f"{name}_{number}_assignsubmission_file/mine.ipynb", work)
    assert "Marked 2 of 2" in mark()
    assert "Modern solution" in course.file("discussions.html").read_text(encoding="utf-8")
    marks = course.file("marks.csv")
    assert b",000923,5,6," in marks.read_bytes()
    marks.write_bytes(marks.read_bytes().replace(b",000923,5,6,", b",000923,9,10,"))

    (tmp_path / "worksheet.csv").write_text(
        "Identifier,Full name,Grade,Maximum Grade\n"
        "Participant 71,Jüri Mägi,,100.00\nParticipant 72,Mei Tan,,100.00\n",
        encoding="utf-8",
    )
    fill_sheet()
    assert [row["Grade"] for row in rows(course.file("grades.csv"))] == ["90", "100"]
    promised = re.findall(rf"`(?:coursework/)?({course.task}[^`]+)`", page)
    assert promised
    assert [name for name in promised if not (course.out / name).exists()] == []


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_the_wheel_brings_the_readers_of_other_workbooks(home, tmp_path, ending):
    sample = ROOT / f"tests/coursework/samples/class.{ending}"
    said = run(home / "env/bin/shellnb", "assign", VAULT, sample, ".", folder=tmp_path)
    assert "2 students" in said


def test_a_git_address_installs_the_same(home, tmp_path):
    pip = home / "env/bin/pip"
    run(pip, "uninstall", "--yes", "shellnb", folder=tmp_path)
    run(pip, "install", f"git+{(home / 'source').as_uri()}", folder=tmp_path)
    require_the_whole_book(home / "env/bin/shellnb", tmp_path)
    run(home / "env/bin/shellnb", "reproduce", "laul-1952-stringers", folder=tmp_path)
