import csv
import io
import unicodedata

import openpyxl
import pytest

from shellnb._coursework.lists.roster import Choices, read_roster
from shellnb._coursework.student import Student

ESTONIAN = ["Jüri Mägi", "Tõnu Šmidt", "Anne-Mai Ööbik", "Žanna Õun"]
RUSSIAN = ["Иванов Пётр", "Юлия Щукина", "Артём Яковлев"]
EVERYONE = [*ESTONIAN, *RUSSIAN, "O’Neill, Sean", 'Mari "Mann" Kask; jr']


def table(names, separator=",", heading="Name"):
    text = io.StringIO()
    rows = [
        ["No.", heading, "Student ID"],
        *([n, name, f"0{n}7"] for n, name in enumerate(names, 1)),
    ]
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


@pytest.fixture
def read(tmp_path):
    def from_content(content, **options):
        (tmp_path / "list").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "list", Choices(**options))

    return from_content


def names(roster):
    return [student.label for student in roster.students]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_any_unicode_and_separator(read, encoding, separator):
    assert names(read(table(EVERYONE, separator).encode(encoding))) == EVERYONE


@pytest.mark.parametrize(
    ("encoding", "people"),
    [
        *((page, ESTONIAN) for page in ("cp1252", "cp1257", "iso8859-13", "iso8859-15", "cp775")),
        *((page, RUSSIAN) for page in ("cp1251", "koi8-r", "cp866", "mac-cyrillic")),
        ("cp1251", ["ИВАНОВ ПЁТР", "Ли Ян", "John Smith"]),
        ("mac-roman", ["Jüri Mägi", "Tõnu Õun"]),
        ("cp1252", ["José Müller"]),
        ("cp1252", ["Ana Muñoz", "Iñaki Peña"]),
        ("cp1252", ["Håkan Åberg", "Søren Kjær", "François Noël"]),
        ("cp1250", ["Łucja Wiącek", "Ondřej Růžička"]),
        ("cp1257", ["Jānis Bērziņš", "Līga Kalniņa"]),
        ("cp1254", ["Ayşe Yılmaz", "Çağrı Öztürk"]),
        ("cp1253", ["Μαρία Νικολάου", "Γιώργος Παππάς"]),
    ],
)
def test_an_old_code_page_is_inferred_and_reported(read, encoding, people):
    roster = read(table(people, ";").encode(encoding))
    assert names(roster) == people
    assert "use --encoding" in roster.notes[0]


def test_an_old_chardet_is_not_asked_to_choose(read, monkeypatch):
    monkeypatch.setattr("chardet.__version__", "5.2.0")
    monkeypatch.delattr("chardet.detect_all")
    assert names(read(table(ESTONIAN).encode("cp1257"))) == ESTONIAN
    with pytest.raises(ValueError, match=r"ambiguous.*--encoding"):
        read(table(["Anaïs Ramos"]).encode("cp1252"))


def test_an_ambiguous_code_page_is_not_guessed(read):
    content = table(["Anaïs Ramos"]).encode("cp1252")
    with pytest.raises(ValueError, match=r"ambiguous.*Anaïs.*cp1252.*Anaďs.*--encoding"):
        read(content)
    assert names(read(content, encoding="cp1252")) == ["Anaïs Ramos"]


@pytest.mark.parametrize(
    "dress",
    [
        lambda text: f"Students\n\nShell theory; autumn, 2026\n;;\n{text}",
        lambda text: f"sep=;\n{text}",
        lambda text: text.replace("\r\n", "\r"),
        lambda text: text.replace("\r\n", ";;\n;;;;\n\n"),
        lambda text: text.replace(";", " ; ").replace("i M", "i\xa0 M"),
        lambda text: unicodedata.normalize("NFD", text),
        lambda text: text.replace("2;", "No.;Name;Student ID\n2;", 1),
        lambda text: f"{text}8;;\n;Kokku: 7;\nSigned by the dean;;\n;-----;\n",
    ],
)
def test_what_surrounds_the_list_changes_nothing(read, dress):
    clean = table(ESTONIAN + RUSSIAN, ";")
    assert read(dress(clean)).students == read(clean).students


@pytest.mark.parametrize(
    "text",
    [
        "Name\nJüri Mägi",
        "Students\nAutumn\nName\nJüri Mägi",
        "Perekonnanimi;Eesnimi\nMägi;Jüri",
        "First name,Last name\nJüri,Mägi",
        "Name of student\nJüri Mägi",
        "Name,Surname\nJüri,Mägi",
        "№ п/п\tФ.И.О. студента\n1\tJüri Mägi",
        "Nimi / Name,Hinne\nJüri Mägi,5",
    ],
)
def test_usual_headings(read, text):
    assert read(text).students == [Student("Jüri Mägi")]


def test_a_lone_column_keeps_its_commas(read):
    assert names(read('Name\nMägi, Jüri\n"Kask, Mari"')) == ["Mägi, Jüri", "Kask, Mari"]


def test_a_workbook_gives_the_variants_of_the_csv_file(read):
    rows = [[None, n, name, n * 10 + 7.0] for n, name in enumerate(EVERYONE, 1)]
    content = workbook(
        notes=[["Dates"]], people=[["Course"], [], [None, "Nr", "Nimi", "Matrikkel"], *rows]
    )
    from_csv = read(table(EVERYONE)).students
    assert [(s.name, s.identity) for s in read(content).students] == [
        (s.name, s.identity) for s in from_csv
    ]


def test_two_lists_in_a_workbook_need_a_choice(read):
    content = workbook(autumn=[["Name"], ["Mari"]], spring=[["Name"], ["Jaan"]])
    with pytest.raises(ValueError, match=r"'autumn', 'spring'.*--sheet"):
        read(content)
    assert names(read(content, sheet="spring")) == ["Jaan"]


@pytest.mark.parametrize("column", ["ID", "E-mail", "Group"])
def test_namesakes_keep_their_identities_in_any_order(read, column):
    one = read(f"Name,{column}\nJaan Tamm,a1\nJaan Tamm,b2").students
    other = read(f"Name,{column}\nJaan Tamm,c3\nJaan Tamm,b2\nJaan Tamm,a1").students
    assert one == other[:0:-1]
    assert len({student.identity for student in other}) == 3


def test_namesakes_with_nothing_to_tell_them_apart_are_numbered(read):
    roster = read("Name\nJaan Tamm\nMari Kask\nJAAN TAMM")
    assert names(roster) == ["Jaan Tamm", "Mari Kask", "JAAN TAMM (2)"]
    assert "row 4 repeats a name" in roster.notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "it is empty"),
        ("Mari Kask\nJaan Tamm", "no row has a heading"),
        ("Name,ID\n", "lists 0 students"),
        ("Name\n" + "Mari\n" * 2001, "from 1 to 2000"),
        ("Name,ID\nMari,17\nJaan,017", "rows 2 and 3 both have"),
        ("Name,ID\nMari,17\n,18", "row 3 has the ID '18' but no name"),
        ("Name,ID\nKask, Mari,17", "row 2 has more cells"),
        ('Name,ID\n"Mari,17\nJaan,18', "row 2 opens a quotation mark"),
        ("Name\n?????? ????", "lost its letters"),
        ("Name\nJüri\n".encode() + "Tõnu".encode("cp1252"), "line 3 is not UTF-8"),
        (b"\xd0\xcf\x11\xe0 old", r"old \.xls"),
        (b"PK\x03\x04 cut short", "not a readable .xlsx"),
        (b"x" * 5_000_001, "too large"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_a_list_that_cannot_be_used_names_the_cause(read, content, cause):
    with pytest.raises(ValueError, match=cause):
        read(content)
