"""The record of who was given which variant, and from which seed."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from shellnb._coursework.student import Student

_FORMAT = 1


@dataclass(frozen=True)
class Variant:
    notebook: str
    """The file's name."""
    identity: str
    """What the inputs were drawn from."""
    inputs: dict[str, float]

    @property
    def code(self) -> str:
        return code_of(self.notebook)


@dataclass
class Entry:
    student: Student
    """As last listed."""
    variants: list[Variant]
    """The first is the key's. There are more only where the first release issued a second."""

    @property
    def variant(self) -> Variant:
        return self.variants[0]


@dataclass
class Record:
    entries: list[Entry] = field(default_factory=list)
    seed: str | None = None
    """None if it is not known."""


def code_of(notebook: str) -> str:
    return notebook.removesuffix(".ipynb")[-6:]


def record_bytes(record: Record) -> bytes:
    lines = ",\n".join(json.dumps(asdict(entry), ensure_ascii=False) for entry in record.entries)
    head = f'"format": {_FORMAT}, "seed": {json.dumps(record.seed)}'
    return f'{{{head}, "students": [\n{lines}\n]}}\n'.encode()


def read_record(path: Path) -> Record:
    try:
        content = json.loads(path.read_bytes())
        if content["format"] == _FORMAT:
            return Record([_entry(**entry) for entry in content["students"]], content["seed"])
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise ValueError(
            f"{path} is damaged ({error}). Move it away, and it will be rebuilt from the key and "
            "the notebooks"
        ) from None
    raise ValueError(f"{path} was written by a later release of shellnb; upgrade to read it")


def _entry(student: dict[str, object], variants: list[dict[str, object]]) -> Entry:
    fields = {key: tuple(v) if isinstance(v, list) else v for key, v in student.items()}
    entry = Entry(Student(**fields), [Variant(**variant) for variant in variants])  # type: ignore[arg-type]
    if not variants or any(Path(v.notebook).name != v.notebook for v in entry.variants):
        raise ValueError(f"{entry.student} has no notebook in the folder")
    return entry
