"""Whose work a returned file is: by who sent it, and by the variant that it holds."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from shellnb._coursework.notebooks import Notebook
from shellnb._coursework.setting.record import Entry, Variant
from shellnb._coursework.student import fold, name_words, plain_id, words
from shellnb._coursework.task import Task

_MOODLE = re.compile(r"(?:^|/)([^/]+?)_(\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?:^|/)([^/_\dA-Z]+)_(?:LATE_|late_)?(\d+)_(\d+)_[^/]")
_BLACKBOARD = re.compile(r"_([^/_]+)_attempt_\d{4}-")
_BRIGHTSPACE = re.compile(r"(?:^|/)\d+-\d+ - ([^/]+?) ?- ")
_CODE = re.compile(r"(?<=[-_ ])[0-9a-f]{6}(?![0-9a-z])")


@dataclass(frozen=True)
class Attribution:
    """
    Attributes:
        student: The place in the record; None if the file cannot be traced.
        variant: What to mark it against; None if it holds another student's.
        remark: What the lecturer should know.
        is_vouched: Whether the platform, or a folder's name, says who sent it.
    """

    student: int | None
    variant: Variant | None = None
    remark: str = ""
    is_vouched: bool = False


def participant(path: str) -> str:
    """The number by which Moodle's worksheet knows the sender."""
    return found[2] if (found := _MOODLE.search(path)) else ""


def upload(path: str) -> int:
    """Canvas numbers the uploads in order."""
    return int(found[3][:18]) if (found := _CANVAS.search(path)) else 0


class Owners:
    def __init__(self, task: Task, entries: Sequence[Entry]) -> None:
        self._task, self._entries = task, entries
        self._index: dict[Hashable, set[int]] = defaultdict(set)
        for at, entry in enumerate(entries):
            student = entry.student
            names = (student.name, *student.other_names)
            clues: list[Hashable] = [("id", text) for text in student.ids]
            clues += [("name", name_words(name)) for name in names]
            clues += [("label", student.label), *(("joined", _letters(name)) for name in names)]
            for variant in entry.variants:
                clues += [("code", variant.code), ("inputs", self._printed(variant))]
            for clue in clues:
                self._index[clue].add(at)

    def of(self, path: str, notebook: Notebook | None) -> Attribution:
        senders = self._senders(path)
        filed = self._find("code", *_CODE.findall(path.rpartition("/")[2].lower()))
        holders = addressed = set[int]()
        inputs: tuple[str, ...] = ()
        if notebook:
            stamped = _as_printed(notebook.inputs.get(given.key) for given in self._task.inputs)
            tabled = _as_printed(notebook.tabled_inputs)
            inputs = next((i for i in (stamped, tabled) if self._find("inputs", i)), ())
            holders, addressed = self._find("inputs", inputs), self._addressed(notebook.addressee)

        # The first clue that names anyone decides, and the later ones choose among namesakes.
        found: set[int] = set()
        for clue in (senders, filed, addressed, holders, self._mentioned(path)):
            found = found & clue or found or clue
        if len(found) != 1:
            rivals = " or ".join(str(self._entries[at].student) for at in sorted(found)[:4])
            return Attribution(None, remark=f"could be {rivals}" if found else "matches no student")
        (at,) = found
        entry = self._entries[at]
        if (others := holders or addressed) and at not in others:
            owner = self._entries[min(others)].student
            return Attribution(at, None, f"holds the variant of {owner}", bool(senders))
        own = (v for v in entry.variants if self._printed(v) == inputs or v.code in path)
        variant = max(own, key=lambda v: self._printed(v) == inputs, default=entry.variant)
        remark = ""
        if variant.inputs != entry.variant.inputs:
            remark = f"marked on an earlier variant, {variant.notebook}"
        elif notebook and any(
            s and all(s) and s != self._printed(variant) for s in (stamped, tabled)
        ):
            remark = "its inputs differ from the key's, which were used"
        elif _MOODLE.search(path) and not senders and not _is_anonymous(path):
            remark = "sent under a name that is not on the list"
        return Attribution(at, variant, remark, bool(senders))

    def _find(self, kind: str, *values: Hashable) -> set[int]:
        return {at for value in values for at in self._index.get((kind, value), ())}

    def _printed(self, variant: Variant) -> tuple[str, ...]:
        return _as_printed(variant.inputs[given.key] for given in self._task.inputs)

    def _senders(self, path: str) -> set[int]:
        if found := _MOODLE.search(path) or _BRIGHTSPACE.search(path):
            # With groups, Moodle puts the group's name and a hyphen first.
            pieces = found[1].split("-")
            tails = (name_words("-".join(pieces[at:])) for at in range(len(pieces)))
            return next(filter(None, (self._find("name", tail) for tail in tails)), set())
        if found := _CANVAS.search(path):
            named = self._find("joined", _letters(found[1]))
            numbered = self._find("id", plain_id(found[2]))
            if named or numbered:
                return named & numbered or named or numbered
        if (found := _BLACKBOARD.search(path)) and (users := self._find("id", plain_id(found[1]))):
            return users
        for folder in path.split("/")[:-1]:
            folder = folder.removesuffix(".zip")
            number = plain_id(folder) if len(folder) > 3 else ""
            if users := self._find("id", number) or self._find("name", name_words(folder)):
                return users
        return set()

    def _addressed(self, spans: list[str]) -> set[int]:
        if not spans:
            return set()
        named = self._find("name", name_words(re.sub(r" \(\d+\)$", "", spans[0])))
        numbered = self._find("id", *map(plain_id, spans[1:2]))
        return named & numbered or named or numbered

    def _mentioned(self, path: str) -> set[int]:
        """The last resort: a name or a long ID anywhere in the path."""
        said = words(fold(path))[-40:]
        runs = (said[at : at + length] for length in (2, 3, 4) for at in range(len(said)))
        numbers = (plain_id(word) for word in said if len(word) > 4)
        return self._find("id", *numbers) or self._find("name", *(tuple(sorted(r)) for r in runs))


def _is_anonymous(path: str) -> bool:
    return bool((found := _MOODLE.search(path)) and len(words(found[1])) == 1)


def _as_printed(values: Iterable[object]) -> tuple[str, ...]:
    return tuple(f"{v:g}" if isinstance(v, int | float) and abs(v) < 1e300 else "" for v in values)


def _letters(name: str) -> str:
    """Canvas runs the surname and the given names together, in an order that we do not know."""
    return "".join(sorted("".join(name_words(name))))
