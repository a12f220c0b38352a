"""A lecturer's commands and a student's typing, for the tests."""

import csv
import json
import re

from shellnb._cli import main

VAULT = "laul-1952-stringers"


def rows(path):
    lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    return list(csv.DictReader(lines, delimiter=";" if lines[0].startswith("name;") else ","))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def right_answers(row):
    """From a row of the key."""
    return {h.split()[1]: value for h, value in row.items() if h.startswith(("step ", "answer "))}


def answered(handout, answers, discussion="The section distorts."):
    notebook = json.loads(handout.read_bytes())
    for cell in notebook["cells"]:
        text = "".join(cell["source"])
        if cell["cell_type"] == "code" and "answer" in cell["metadata"].get("tags", []):
            for key, typed in answers.items():
                line = f"{key} = {typed}  "
                text = re.sub(rf"(?m)^{key} = (None)?", lambda _, line=line: line, text)
        cell["source"] = text.replace("*Write your answer here.*", discussion)
    return notebook


class Course:
    def __init__(self, root, task=VAULT):
        self.root, self.task, self.out = root, task, root / "out"
        self.returns = root / "returns"

    def file(self, ending):
        return self.out / f"{self.task}-{ending}"

    def assign(self, class_list=None, *options, status=0):
        path = self.root / "list.csv"
        if class_list is not None:
            path.write_text(class_list, encoding="utf-8")
        arguments = ["assign", self.task, path, self.out, "--modern", "none", *options]
        assert main(list(map(str, arguments))) == status

    def mark(self, *options, returns=None, status=0):
        arguments = ["mark", self.task, returns or self.returns, self.out, "--modern", "none"]
        assert main(list(map(str, [*arguments, *options]))) == status
        return {} if status else {row["name"]: row for row in rows(self.file("marks.csv"))}

    @property
    def key(self):
        return {row["name"]: row for row in rows(self.file("key.csv"))}

    @property
    def issued(self):
        """What must never change: the key and the notebooks."""
        return contents(self.out / self.task) | {"key": self.file("key.csv").read_bytes()}

    def solved(self, name, discussion="The section distorts.", **changes):
        row = self.key[name]
        handout = self.out / self.task / row["notebook"]
        return answered(handout, right_answers(row) | changes, discussion)

    def hand_in(self, path, notebook):
        (self.returns / path).parent.mkdir(parents=True, exist_ok=True)
        content = notebook if isinstance(notebook, bytes) else json.dumps(notebook).encode()
        (self.returns / path).write_bytes(content)
