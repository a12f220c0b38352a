"""The rows of a list that are not students: staff, test accounts, totals and captions."""

import re

from shellnb._coursework.lists.headings import any_of, squeezed
from shellnb._coursework.student import Student, fold

_STAFF = any_of(
    """(nonediting|editing|co)?teachers? instructor lecturer professor tutor (head)?ta grader marker
    teachingassistant reader (course)?(designer|builder|creator) observer manager admin(istrator)?
    (co)?organi[sz]er owner staff facilitator õpetaja õppejõud korraldaja opettaja järjestäjä
    (trainer|dozent|lehrer|tutor|organisator|manager)(in)?(ohnebearbeitungsrecht)? lehrender?
    enseignante?(nonéditeur)? organisateur profesora?(sinpermisodeedición)? organizador docente?
    organizzatore leraar lärare nauczyciel prowadzący преподаватель учитель ассистент организатор"""
)
_GONE = any_of(
    """withdrawn dropped suspended inactive unenrol+ed deleted cancel+ed abgemeldet exmatrikuliert
    eksmatrikuleeritud keskeyttänyt отчислена?"""
)
_TEST_ACCOUNT = any_of(
    """teststudent studenttest (zz)?demo(zz)?student (zz)?student(zz)?demo .*previewuser.*
    testteilnehmer(in)? étudianttest testétudiant estudiantedeprueba testiopiskelija"""
)
_PEOPLE = "students?|participants?|studierende|üliõpilast|opiskelijaa|студент[а-я]*|человека?"
_SUMS = (
    "(grand|sub)?total[e]? count sum kokku итого всего yhteensä gesamt insgesamt summe anzahl "
    "totaal razem celkem"
)
_TOTAL = any_of(
    rf"({'|'.join(_SUMS.split())})(numberof)?({_PEOPLE})?\d*({_PEOPLE})? \d+({_PEOPLE})"
)
_CAPTION = any_of(
    """pointspossible manualposting muted (max(imum)?)?points (due)?date (class|overall)?average
    mean median möglichepunkte punkte datum mittelwert moyenne promedio keskiarvo keskmine"""
)
_HEADLINE = re.compile(
    fold(
        r"(group|section|team|gruppe|groupe|grupo|gruppo|groep|grupa|rühm|ryhmä|группа) "
        r"(\w{1,2}|\S*\d.*)|\d+\W* (group|rühm|ryhmä|группа)"
        r"|(printed|generated|exported|signed|signature|updated|page|stand|gedruckt|seite|imprimé"
        r"|tulostettu|prinditud|allkiri|подпись|дата)\b( (by|on|at|am|le) .*|\W*\d.*|:.*)"
    )
)


def by_role(role: str, status: str, heading: str) -> str | None:
    """Why the columns for a role and a status rule a person out, if they do."""
    if role and all(_STAFF.fullmatch(squeezed(part)) for part in re.split("[,;]", role)):
        return f"staff ({role})"
    unavailable = squeezed(heading) == "availability" and squeezed(status) == "no"
    return f"{heading}: {status}" if unavailable or _GONE.fullmatch(squeezed(status)) else None


def sums_the_ids(student: Student, everyone: list[Student]) -> bool:
    """A spreadsheet's row of totals adds up every column of numbers."""
    if not (student.id.isdecimal() and _TOTAL.fullmatch(squeezed(student.name))):
        return False
    numbers = (int(other.id[:30]) for other in everyone if other.id.isdecimal())
    return sum(numbers) == 2 * int(student.id[:30])


def by_name(student: Student, rows: int, *, ids_are_usual: bool = False) -> str | None:
    """Why this is no student, in a list of so many rows, if it is none."""
    name = squeezed(student.name)
    # Canvas gives its test student a login of 40 hexadecimal digits, in any language.
    if _TEST_ACCOUNT.fullmatch(name) or any(
        re.fullmatch(r"[0-9a-f]{40}|.*_previewuser", text) for text in student.ids
    ):
        return "a test account"
    is_count = student.id.isdecimal() and len(student.id) < 5 and int(student.id) <= rows
    if _TOTAL.fullmatch(name) and (is_count or not re.search(r"[\d@]", student.id)):
        return "a total"
    if student.id:
        return None
    if _CAPTION.fullmatch(name) or _HEADLINE.fullmatch(fold(student.name)):
        return "not a student"
    return "not a student" if ids_are_usual and re.search(r"[\d:]", student.name) else None
