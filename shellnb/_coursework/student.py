"""Who a student is, and what their notebook is called."""

import re
from dataclasses import dataclass

from shellnb._coursework.task import digest


@dataclass(frozen=True)
class Student:
    name: str
    id: str = ""
    group: str = ""
    namesake: int = 1
    """Counts the students whom nothing else on the list tells apart."""

    @property
    def label(self) -> str:
        return self.name if self.namesake == 1 else f"{self.name} ({self.namesake})"

    @property
    def identity(self) -> str:
        """What the variant is drawn from. Changing this would change variants already set."""
        if self.id:
            # A spreadsheet drops the leading zeros of a number, or adds decimals to it.
            number = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", self.id)
            return f"id\n{number[1] if number else self.id.casefold()}"
        return f"name\n{self.label}\n{self.group}".casefold()


def file_name(student: Student) -> str:
    """A name that every file system takes, with a code that tells namesakes apart."""
    words = "-".join(re.findall(r"[^\W_]+", student.label))[:40].strip("-")
    return f"{words or 'student'}-{digest(student.identity) % 16**6:06x}.ipynb"
