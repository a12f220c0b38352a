"""Wrote `folders.zip`: what lecturers and students stored with the first release.

Run it from a checkout of ab496b3, with that folder on PYTHONPATH. The files
are zipped so that neither nbval nor a formatter touches them.
"""

import csv
import tempfile
import zipfile
from pathlib import Path

from shellnb._cli import main
from shellnb._coursework.tasks import TASKS

VAULT = "laul-1952-stringers"
WITH_IDS = "Name,ID\nAino Väisänen,310457\nOmar Haddad,310912\n"
WITH_EMAILS = "Name,Email\nAino Väisänen,aino@example.org\nOmar Haddad,omar@example.org\n"
# Each case is a series of runs on one folder: a list, and the options.
CASES = {
    "canvas": [[
        "Student,ID,SIS User ID,SIS Login ID,Section,Roof (77)\n    Points Possible,,,,,6.00\n"
        '"Väisänen, Aino",5101,310457,aino,S1,\n"Haddad, Omar",5102,310912,omar,S1,\n'
        '"Student, Test",5999,,' + "ab12" * 10 + ",S1,\n"
    ]],
    "brightspace": [[
        "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n"
        "#310457,#aino,Väisänen,Aino,#\n#310912,#omar,Haddad,Omar,#\n"
    ]],
    "form": [[
        "ID,Start time,Completion time,Email,Name,Student ID number\n"
        "1,9/1/26 10:00,9/1/26 10:01,aino@example.org,Aino Väisänen,310457\n"
        "2,9/1/26 11:00,9/1/26 11:01,omar@example.org,Omar Haddad,310912\n"
    ]],
    "surnames": [[
        "Name;Vorname;Matrikelnummer\nHaddad;Omar;310912\nVäisänen;Aino;310457\n"
        "Haddad;Lina;310913\n"
    ]],
    "github": [[
        "identifier,github_username,github_id,name\nAino Väisänen,av,9001,domefan\n"
        "Omar Haddad,oh,9002,Omar H.\n"
    ]],
    "code page": [["Name\nOndřej Šťastný\nZuzana Malá\nÉva Tóth\nAnna Kovács\n".encode("cp1250")]],
    "hindi": [["Name,Group\nप्रिया शर्मा,A\nOmar Haddad,B\n"]],
    "two exports": [[WITH_IDS], [WITH_EMAILS]],
    "spelling": [[WITH_IDS.replace("Haddad", "Hadad")], [WITH_IDS]],
    "seed": [[WITH_IDS, "--seed", "2027", "--decimal-comma"]],
    "seed forgotten": [[WITH_IDS, "--seed", "2027"], ["Name,ID\nLina Haddad,310913\n"]],
}  # fmt: skip


def hand_in(folder, task):
    """Each student in the key types the key's values."""
    text = (folder / "out" / f"{task}-key.csv").read_text(encoding="utf-8-sig")
    (folder / "returns" / task).mkdir(parents=True)
    for row in csv.DictReader(text.splitlines(), delimiter=text[4]):
        notebook = (folder / "out" / task / row["notebook"]).read_text(encoding="utf-8")
        for heading, value in row.items():
            if heading.startswith(("step ", "answer ")):
                key = heading.split()[1]
                notebook = notebook.replace(f'"{key} = None', f'"{key} = {value}')
        notebook = notebook.replace("*Write your answer here.*", "The section distorts.")
        (folder / "returns" / task / row["notebook"]).write_text(notebook, encoding="utf-8")


def build(folder, task, runs):
    folder.mkdir(exist_ok=True)
    for content, *options in runs:
        path = folder / "list.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        assert main(["assign", task, str(path), str(folder / "out"), *options]) == 0
    hand_in(folder, task)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as place:
        root = Path(place)
        for name, runs in CASES.items():
            build(root / name, VAULT, runs)
        for task in TASKS:
            build(root / "every task", task, [["Name,ID\nAino Väisänen,310457\n"]])
        target = Path(__file__).with_name("folders.zip")
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
            for path in sorted(path for path in root.rglob("*") if path.is_file()):
                archive.write(path, path.relative_to(root))
