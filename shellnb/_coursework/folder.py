"""The files of one task in the lecturer's folder."""

import hashlib
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shellnb import _files


@dataclass(frozen=True)
class Folder:
    root: Path
    task: str

    @property
    def notebooks(self) -> Path:
        return self.root / self.task

    @property
    def key(self) -> Path:
        return self.file("key.csv")

    def file(self, ending: str) -> Path:
        return self.root / f"{self.task}-{ending}"

    def require_writable(self, *inner: Path) -> None:
        """Before the first file is written, so that a refusal leaves nothing half done."""
        for place in (self.root, *inner):
            existing = next(path for path in (place, *place.absolute().parents) if path.exists())
            if not existing.is_dir():
                raise ValueError(f"{existing} is a file, but a folder is needed")
            if not os.access(existing, os.W_OK):
                raise ValueError(f"the folder {existing} is read-only; nothing was written")

    def recall(self, topic: str) -> dict[str, Any]:
        """Notes between runs. Without them we recompute, and take every file as edited."""
        try:
            found = json.loads(self._memory(topic).read_bytes())
        except (OSError, ValueError):
            return {}
        return found if isinstance(found, dict) else {}

    def remember(self, topic: str, notes: dict[str, Any]) -> None:
        if notes != self.recall(topic):
            _files.make_folder(self._memory(topic).parent)
            _files.write(self._memory(topic), json.dumps(notes).encode(), keep_old=False)

    def _memory(self, topic: str) -> Path:
        return self.root / ".shellnb" / f"{self.task}-{topic}.json"


class Writer:
    """Replaces our own earlier files, and tells them from those that the lecturer has edited."""

    def __init__(self, folder: Folder) -> None:
        self._folder, self._prints = folder, folder.recall("written")

    def __enter__(self) -> "Writer":
        return self

    def __exit__(self, *_: object) -> None:
        self._folder.remember("written", self._prints)

    def is_edited(self, path: Path) -> bool:
        ours = path.is_file() and self._prints.get(path.name) == fingerprint(path.read_bytes())
        return _files.taken(path) and not ours

    def write(self, path: Path, content: bytes) -> Path | None:
        """Return where an edited version now is."""
        if _files.holds(path, content):
            return None
        old = _files.write(path, content, keep_old=self.is_edited(path))
        self._prints[path.name] = fingerprint(content)
        return old


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
