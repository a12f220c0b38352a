import csv

import nbformat
import pytest
from markdown_it import MarkdownIt

from shellnb._cli import main

SLUG = "laul-1952-stringers"
CLASS = ["Jüri Mägi", "Иванов Пётр", "Mari Kask"]


@pytest.fixture
def assign(tmp_path):
    def run(names, *options, folder="out", status=0):
        with (tmp_path / "class.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([["Name"], *([name] for name in names)])
        arguments = ["assign", SLUG, str(tmp_path / "class.csv"), str(tmp_path / folder), *options]
        assert main([*arguments, "--modern", "none"]) == status
        text = (tmp_path / folder / f"{SLUG}-key.csv").read_text(encoding="utf-8-sig")
        separator = ";" if "--decimal-comma" in options else ","
        return {row["name"]: row for row in csv.DictReader(text.splitlines(), delimiter=separator)}

    return run


def test_a_student_keeps_their_variant_when_the_list_grows_or_is_reordered(assign):
    before, after = assign(CLASS), assign(["Aadu Uus", *CLASS[::-1]], folder="later")
    assert before == {name: after[name] for name in CLASS}
    assert len({row["answer N [kN]"] for row in after.values()}) == 4
    assert assign(CLASS, "--seed", "2027", folder="next year") != before


def test_the_key_is_that_of_the_notebook_which_holds_no_answer(assign, tmp_path):
    for row in assign(CLASS).values():
        notebook = nbformat.read(tmp_path / "out" / SLUG / row["notebook"], 4)
        nbformat.validate(notebook)
        text = "\n".join(cell.source for cell in notebook.cells)
        assert row["name"] in text
        assert f"| Span $L$ | {row['input L [m]']} | m |" in text
        assert row["answer N [kN]"] not in text
        assert float(row["tolerance N [kN]"]) == pytest.approx(
            0.02 * float(row["answer N [kN]"]), rel=0.05
        )


def test_a_second_run_loses_neither_a_students_work_nor_the_marks(assign, tmp_path):
    path = tmp_path / "out" / SLUG / assign(CLASS)["Mari Kask"]["notebook"]
    path.write_bytes(work := path.read_bytes().replace(b"A = None", b"A = 1.2"))
    assign([*CLASS, "Aadu Uus"])
    assert path.read_bytes() == work
    assert not list(tmp_path.glob("out/*.old-*"))

    key = tmp_path / f"out/{SLUG}-key.csv"
    key.write_bytes(marked := key.read_bytes() + b"Mari passed\r\n")
    assign(CLASS[:1])
    assert key.read_bytes() == marked
    assert path.read_bytes() == work


def test_another_seed_cannot_part_the_key_from_the_notebooks(assign, capsys):
    assert assign(CLASS) == assign(CLASS, "--seed", "2027", status=2)
    assert "another --seed" in capsys.readouterr().err


def test_the_key_can_have_decimal_commas(assign):
    points, commas = assign(CLASS), assign(CLASS, "--decimal-comma", folder="commas")
    assert commas["Mari Kask"]["step I [m⁴]"] == points["Mari Kask"]["step I [m⁴]"].replace(
        ".", ","
    )


def test_names_stay_text(assign, tmp_path):
    names = [
        "=1+1",
        "@SUM(A1)",
        "../../up",
        "CON",
        "<b>$x$</b> *y*",
        "`a` ``b``",
        "Ж" * 300,
        "x -",
        "a/b",
        "a:b",
    ]
    key = assign(names)
    assert list(key) == ["'=1+1", "'@SUM(A1)", *names[2:]]
    folder = tmp_path / "out" / SLUG
    assert set(tmp_path.rglob("*.ipynb")) == {folder / row["notebook"] for row in key.values()}
    assert len(list(folder.iterdir())) == len(names)
    for name, row in zip(names, key.values(), strict=True):
        line = nbformat.read(folder / row["notebook"], 4).cells[0].source.splitlines()[2]
        pieces = [
            (token.type, token.content) for token in MarkdownIt().parseInline(line)[0].children
        ]
        assert pieces == [("text", "For "), ("code_inline", name), ("text", ".")]


def test_a_wrong_chapter_or_a_missing_list_writes_nothing(tmp_path, capsys):
    for chapter, cause in (("laul-1952-stringer", f"Did you mean {SLUG}"), (SLUG, "No such file")):
        assert main(["assign", chapter, str(tmp_path / "absent.csv"), str(tmp_path / "out")]) == 2
        assert cause in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
