import re

import nbformat
import pytest

from shellnb._chapters.contents import chapters, select
from shellnb._chapters.execute import execute
from shellnb._cli import main

SLUG = "laul-1952-stringers"


@pytest.fixture(scope="module")
def for_students(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course") / "new folder"
    assert main(["copy", str(folder), "--student"]) == 0
    return folder


@pytest.mark.parametrize("chapter", chapters(), ids=lambda chapter: chapter.slug)
def test_a_student_gets_an_answer_cell_for_each_exercise(for_students, chapter):
    copy = nbformat.read(for_students / chapter.path.name, 4)
    nbformat.validate(copy)
    prose = "\n".join(cell.source for cell in copy.cells if cell.cell_type == "markdown")
    exercises = re.findall(r"^\*\*(\d+)\. ", prose.partition("## Exercises")[2], re.M)
    answers = [cell.source for cell in copy.cells if "answer" in cell.metadata.get("tags", [])]
    assert answers == [f"# Your answer to exercise {number}\n" for number in exercises]

    # What is left comes before the first solution, so it runs if the whole chapter does.
    code = [cell for cell in chapter.read().cells if cell.cell_type == "code"]
    solved = ["solution" in cell.metadata.get("tags", []) for cell in code]
    assert solved == sorted(solved)
    left = [cell.source for cell in copy.cells if cell.cell_type == "code"]
    left[0] = re.sub(r"(?s)try:.*?from None\n\n", "", left[0], count=1)  # how to install
    assert left == [cell.source for cell in code[: solved.count(False)]] + answers

    for target in re.findall(r"\]\((?!https?:)([^)#]+\.\w+)", prose):
        assert (for_students / target).is_file()


def test_the_copies_are_byte_for_byte_what_nbformat_would_write(for_students, tmp_path):
    assert main(["copy", str(tmp_path)]) == 0
    for chapter in chapters():
        for folder in (for_students, tmp_path):
            path = folder / chapter.path.name
            assert path.read_bytes() == f"{nbformat.writes(nbformat.read(path, 4))}\n".encode()
        whole, original = nbformat.read(tmp_path / chapter.path.name, 4), chapter.read()
        assert whole.metadata == original.metadata
        assert [(c.id, c.metadata) for c in whole.cells] == [
            (c.id, c.metadata) for c in original.cells
        ]


def test_a_students_copy_runs(for_students):
    (run,) = execute({SLUG: nbformat.read(for_students / f"{SLUG}.ipynb", 4)}, jobs=1)
    assert run.failure is None


def test_a_readers_work_is_kept_unless_forced_and_even_then_not_lost(tmp_path, capsys):
    command, mine = ["copy", str(tmp_path), SLUG], tmp_path / f"{SLUG}.ipynb"
    assert main(command) == main(command) == 0
    original = mine.read_bytes()
    for number, work in enumerate(("my work", "more work"), 1):
        mine.write_text(work)
        assert main([*command, "stability"]) == 1
        assert mine.read_text() == work
        assert f"kept {mine}" in capsys.readouterr().err
        assert main(["copy", str(tmp_path), "--force", SLUG]) == 0
        assert mine.read_bytes() == original
        assert (tmp_path / f"{SLUG}.old-{number}.ipynb").read_text() == work
    assert (tmp_path / "aare-1970-plate-girders.ipynb").is_file()


def test_nothing_is_written_through_a_link(tmp_path):
    (tmp_path / f"{SLUG}.ipynb").symlink_to(tmp_path / "elsewhere")
    assert main(["copy", str(tmp_path), SLUG]) == 1
    assert not (tmp_path / "elsewhere").exists()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("laul-1952-stringer", SLUG),
        ("sokolv", "sokolov-ring"),
        ("Minsk", "minsk-22"),
        ("vualts", "vaults"),
    ],
)
def test_a_mistyped_name_gets_a_suggestion_and_writes_nothing(tmp_path, capsys, typed, meant):
    assert main(["copy", str(tmp_path / "mine"), SLUG, typed]) == 2
    assert re.search(f"Did you mean .*{meant}", capsys.readouterr().err)
    assert list(tmp_path.iterdir()) == []


def test_a_chapter_may_be_named_by_its_file_or_its_part():
    assert select([f"book/vaults/{SLUG}.ipynb", SLUG.upper()]) == select([SLUG])
    assert {chapter.part for chapter in select(["book/stability/"])} == {"stability"}


def test_a_wrong_folder_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").write_text("mine")
    for folder, cause in (("notes", "is a file"), ("notes/in", "Not a dir"), (SLUG, "comes first")):
        assert main(["copy", folder]) == 2
        assert cause in capsys.readouterr().err
