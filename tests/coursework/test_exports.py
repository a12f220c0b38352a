"""Class lists in the platforms' layouts, with invented people."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from shellnb._coursework.lists import workbooks
from shellnb._coursework.lists.columns import Named
from shellnb._coursework.lists.roster import Choices, read_roster
from tests.coursework.course import Course

NAMES = ["Aino Väisänen", "Omar Haddad"]
NUMBERED = list(zip(NAMES, ["310457", "310912"], strict=True))
ADDRESSED = list(zip(NAMES, ["a@x.org", "o@x.org"], strict=True))
EXPORTS = {
    "Moodle's grades": (
        '"First name","Last name","ID number",Institution,"Email address","Course total (Real)"\n'
        "Aino,Väisänen,310457,,a@x.org,-\nOmar,Haddad,310912,,o@x.org,-",
        NUMBERED, [],
    ),
    "Moodle's worksheet in German": (
        'ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung\n'
        "Teilnehmer/in71,Aino Väisänen,a@x.org,Keine Abgabe,\n"
        "Teilnehmer/in72,Omar Haddad,o@x.org,Keine Abgabe,",
        ADDRESSED, [],
    ),
    "Canvas": (
        "Student,ID,SIS User ID,SIS Login ID,Section,Roof (77)\n,,,,,Manual Posting\n"
        '    Points Possible,,,,,6.00\n"Väisänen, Aino",5101,310457,aino,S1,\n'
        f'"Oppilas, Koe",5999,,{"ab12" * 10},S1,',
        [("Väisänen, Aino", "5101")], [2, 3, 5],
    ),
    "Blackboard": (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\n'
        "Väisänen\tAino\taino\t310457\t\tYes\nHaddad\tOmar\tomar\t310912\t\tYes\n"
        "Kos_PreviewUser\tIvo\tkos_previewuser\t\t\tYes\nTan\tMei\tmei\t311000\t\tNo",
        NUMBERED, [4, 5],
    ),
    "Brightspace": (
        "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n"
        "#310457,#aino,Väisänen,Aino,#\n#310912,#omar,Haddad,Omar,#\n#d1,#d1,ZZStudent,ZZDemo,#",
        NUMBERED, [4],
    ),
    "Gradescope": (
        "Name,SID,Email,Role\nIvo Kos,,i@x.org,Instructor\nAino Väisänen,310457,a@x.org,Student\n"
        "Omar Haddad,310912,o@x.org,Student\nMei Tan,311000,m@x.org,TA",
        NUMBERED, [2, 5],
    ),
    "Google Classroom": (
        "Last Name,First Name,Email Address,Roof\nDate,,,2 Oct 2026\nPoints,,,6\n"
        "Class average,,,5\nVäisänen,Aino,a@x.org,\nHaddad,Omar,o@x.org,",
        ADDRESSED, [2, 3, 4],
    ),
    "Google Forms, sent twice": (
        "Timestamp,What is your name?,Your student number\n2026/10/02 9:00,Aino Väisänen,310457\n"
        "2026/10/02 9:05,Omar Haddad,310912\n2026/10/02 9:09,aino vaisanen,310457",
        NUMBERED, [4],
    ),
    "Microsoft Forms, anonymous": (
        "Id,Start time,Completion time,Email,Name,Name1\n"
        "3,10/2/26 9:00,10/2/26 9:01,anonymous,,Aino Väisänen\n"
        "5,10/2/26 9:05,10/2/26 9:06,anonymous,,Omar Haddad",
        [(name, "") for name in NAMES], [],
    ),
    "Teams": (
        "1. Summary\nMeeting title\tRoofs\n\n2. Participants\nName\tFirst Join\tEmail\tRole\n"
        "Ivo Kos\t9:00\ti@x.org\tOrganizer\nAino Väisänen\t9:00\ta@x.org\tPresenter\n"
        "Omar Haddad\t9:00\to@x.org\tAttendee\n\n3. In-Meeting Activities\n"
        "Name\tJoin Time\tEmail\nAino Väisänen\t9:00\ta@x.org",
        ADDRESSED, [1, 6, 10],
    ),
    "Teams, as a log": (
        "Full Name\tUser Action\tTimestamp\nAino Väisänen\tJoined\t9:00\n"
        "Omar Haddad\tJoined\t9:00\nAino Väisänen\tLeft\t9:30",
        [(name, "") for name in NAMES], [4],
    ),
    "GitHub Classroom": (
        "identifier,github_username,github_id,name\nAino Väisänen,av,9001,domefan\nOmar Haddad,,,",
        [(name, "") for name in NAMES], [],
    ),
    "side by side": (
        "No.,Name,ID,,No.,Name,ID\n1,Aino Väisänen,310457,,2,Omar Haddad,310912", NUMBERED, [],
    ),
    "captions": (
        "Name,ID\nGroup 1,\nAino Väisänen,310457\nRyhmä B,\nOmar Haddad,310912\nTotal,2\n"
        "Printed on 2 Oct 2026,",
        NUMBERED, [2, 4, 6, 7],
    ),
    "IDs kept as text": (
        'Name,ID\nAino Väisänen,"=""310457"""\nOmar Haddad,\'310912', NUMBERED, [],
    ),
    "IDs formatted and summed": (
        "Name;ID\nAino Väisänen;310457,00\nOmar Haddad;3.10912E+05\nMei Tan;#N/A\nTotal;621369",
        [*NUMBERED, ("Mei Tan", "")], [5],
    ),
    "Canvas in Finnish": (
        "Student,ID,SIS User ID,Section\nMahdolliset pisteet,,,\nMei Tan,5103,,S1",
        [("Mei Tan", "5103")], [2],
    ),
    "a student called Total": (
        "Name,ID\nTotal Smith,310457\nKokku,310912",
        [("Total Smith", "310457"), ("Kokku", "310912")], [],
    ),
    "a page": (
        '<html><meta charset="utf-8"><table><tr><td colspan=2>Roofs<tr><th>Name<th>ID'
        "<tr><td><b>Aino</b>&nbsp;V&auml;is&auml;nen<td>310457<tr><td>Omar<br>Haddad<td>310912",
        NUMBERED, [1],
    ),
    "Excel's XML": (
        '<?xml version="1.0"?><Workbook><Worksheet><Table><Row><Cell><Data>Name</Data></Cell>'
        '<Cell/><Cell><Data>ID</Data></Cell></Row><Row><Cell><Data>Aino Väisänen</Data></Cell>'
        '<Cell ss:Index="3"><Data>310457</Data></Cell></Row></Table></Worksheet></Workbook>',
        NUMBERED[:1], [],
    ),
}  # fmt: skip


@pytest.fixture
def read(tmp_path):
    def from_content(content, **choices):
        (tmp_path / "list").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "list", Choices(**choices))

    return from_content


def people(roster):
    return [(student.label, student.id) for student in roster.students]


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("export", EXPORTS)
def test_an_export_gives_its_students_and_accounts_for_the_other_rows(read, export):
    text, students, left_out = EXPORTS[export]
    roster = read(text)
    assert people(roster) == students
    assert sorted(int(n.split()[1]) for n in roster.notes if " left out" in n) == left_out


@pytest.mark.parametrize(
    "headings",
    [
        "Sukunimi;Etunimi;Opiskelijanumero", "Name;Vorname;Matr.-Nr.", "NOM;Prénom;N° étudiant",
        "Apellido(s);Nombre;Número de ID", "Cognome;Nome;Matricola", "Nazwisko;Imię;Nr albumu",
        "Achternaam;Voornaam;Studentnummer", "Efternamn;Förnamn;ID-nummer", "Příjmení;Jméno;UČO",
        "Apelido;Nome;Número de aluno", "Vezetéknév;Keresztnév;Neptun kód", "Прізвище;Ім'я;ID",
        "Etternavn;Fornavn;Studentnummer", "Επώνυμο;Όνομα;Αριθμός μητρώου",
    ],
)  # fmt: skip
def test_headings_in_other_languages(read, headings):
    assert people(read(f"{headings}\nVäisänen;Aino;310457\nHaddad;Omar;310912")) == NUMBERED


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_other_workbooks_with_padded_ids_a_hidden_row_and_a_hidden_sheet(ending):
    """The samples were written by xlwt and odfpy."""
    roster = read_roster(Path(__file__).with_name("samples") / f"class.{ending}")
    assert people(roster) == [(name, f"00{number}") for name, number in NUMBERED]
    assert roster.notes == ["row 3 left out, hidden: Mei Tan 00311000"]


def test_an_xlsx_is_read_as_it_is_shown(read):
    book = openpyxl.Workbook()
    for row in (["Name", "ID"], [NAMES[0], 923], ["Mei Tan", 924]):
        book.active.append(row)
    book.active["B2"].number_format = "000000"
    book.active.row_dimensions[3].hidden = True
    assert people(read(saved(book))) == [(NAMES[0], "000923")]
    assert len(read(saved(book), keep=[3]).students) == 2


def test_a_damaged_workbook_is_refused_wherever_the_damage_is(read):
    book = openpyxl.Workbook()
    book.active.append(["Name"])
    raw = saved(book)
    entry = zipfile.ZipFile(io.BytesIO(raw)).getinfo("xl/worksheets/sheet1.xml")
    for at in range(entry.header_offset + 54, entry.header_offset + 200, 24):
        with pytest.raises(ValueError, match=r"not a readable \.xlsx"):
            read(raw[:at] + b"\xff" * 8 + raw[at + 8 :])


def test_a_far_formatted_cell_adds_no_rows():
    book = openpyxl.Workbook()
    for number in range(5):
        book.create_sheet(str(number)).cell(19_999 + number**9, 200).number_format = "0.0"
    assert not any(sheet.rows for sheet in workbooks.sheets(saved(book)).values())


def test_columns_can_be_named_by_heading_or_letter(read):
    text = "Jina;Ukoo;Namba;ID\nAino;Väisänen;310457;7\nOmar;Haddad;310912;9"
    for columns in (Named(["jina", "Ukoo"], "Namba"), Named(["A", "B"], "C")):
        content = text if columns.id == "Namba" else text.partition("\n")[2]
        assert people(read(content, columns=columns)) == NUMBERED
    with pytest.raises(ValueError, match=r"no columns called 'Number'.*'Namba' \(C\)"):
        read(text, columns=Named(["Jina"], "Number"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,ID,Name\nAino,310457,Ivo", r"'Name' \(A\) or 'Name' \(C\).*--name-column"),
        ("Name,ID\nAino,310457\n\nEmail,Surname\no@x.org,Haddad", "row 4 begins another table"),
        ("Name,ID\nAino,1.23457E+19", "rounded by a spreadsheet"),
        ("Jina,Namba\nAino,310457", "--name-column"),
    ],
)
def test_an_ambiguous_list_stops_with_the_cause(read, text, cause):
    with pytest.raises(ValueError, match=cause):
        read(text)


def test_the_command_says_what_it_used_and_takes_corrections(tmp_path, capsys):
    course = Course(tmp_path)
    text = "Name,ID,Role,Tutor\nAino,310457,,X\nOmar,,,Y\nMei,311000,TA,X\nIvo,311001,,X"
    options = ("--keep-row", 4, "--skip-row", 5, "--group-column", "Tutor", "--sheet", "A")
    course.assign(text, *options)
    assert [(name, row["group"]) for name, row in course.key.items()] == [
        ("Aino", "X"), ("Omar", "Y"), ("Mei", "X"),
    ]  # fmt: skip
    said = "".join(capsys.readouterr())
    assert "name from 'Name' (A); ID from 'ID' (B); group from 'Tutor' (D)" in said
    assert all(note in said for note in ("row 3 has no ID", "row 5 left out", "--sheet was not"))
