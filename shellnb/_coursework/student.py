"""Who a student is, and what their notebook is called."""

import re
import unicodedata
from dataclasses import dataclass, field

from shellnb._coursework.task import digest

_PLAIN_LETTERS = str.maketrans("łøđı", "lodi")


@dataclass(frozen=True)
class Student:
    """
    Attributes:
        namesake: Counts the students whom nothing else on the list tells apart.
        other_ids: Logins and further numbers, by which another export may know the student.
        other_names: Likewise, earlier spellings and nicknames.
    """

    name: str
    id: str = ""
    group: str = ""
    namesake: int = 1
    email: str = field(default="", compare=False)
    other_ids: tuple[str, ...] = field(default=(), compare=False)
    other_names: tuple[str, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return f"{self.label} ({self.id})" if self.id else self.label

    @property
    def label(self) -> str:
        return self.name if self.namesake == 1 else f"{self.name} ({self.namesake})"

    @property
    def identity(self) -> str:
        """What the variant is drawn from. Changing this would change variants already set."""
        if self.id:
            return f"id\n{_without_padding(self.id)}"
        return f"name\n{self.label}\n{self.group}".casefold()

    @property
    def ids(self) -> set[str]:
        return {plain_id(text) for text in (self.id, self.email, *self.other_ids)} - {""}


def plain_id(text: str) -> str:
    """For comparing IDs, however a spreadsheet has formatted them."""
    text = unicodedata.normalize("NFKC", bare_id(text))
    is_grouped = re.fullmatch(r"\d{1,3}([,. ]\d{3})+", text)
    return _without_padding(re.sub(r"\D", "", text) if is_grouped else text)


def bare_id(text: str) -> str:
    """Without the marks that keep a number as text, or the decimals and exponent of a format."""
    text = re.sub(r"""^[#']|^="(.*)"$""", r"\1", text)
    power = re.fullmatch(r"(\d)[.,](\d+)[eE]\+(\d{1,2})", text)
    if power and len(power[2]) == int(power[3]):  # no digit has been lost
        return power[1] + power[2]
    return re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def _without_padding(text: str) -> str:
    # A spreadsheet drops the leading zeros of a number, or adds decimals to it.
    number = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", text)
    return number[1] if number else text.casefold()


def fold(text: str) -> str:
    """Lower case, without the accents of European alphabets."""
    apart = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_LETTERS))
    return re.sub("[\u0300-\u036f]", "", apart)


def name_words(name: str) -> tuple[str, ...]:
    """The same for "Õunaste, Liis" as for "Liis Ounaste"."""
    return tuple(sorted(words(re.sub("['’]", "", fold(name))))) or (name,)


def words(text: str) -> list[str]:
    # Hindi and Thai write vowels as marks, which are not word characters to `re`.
    return "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in text).split()


def code(identity: str) -> str:
    return f"{digest(identity) % 16**6:06x}"


def file_name(student: Student, identity: str = "") -> str:
    """A name that every file system takes, with a code that tells namesakes apart."""
    stem = "-".join(words(student.label))[:40].strip("-")
    return f"{stem or 'student'}-{code(identity or student.identity)}.ipynb"
