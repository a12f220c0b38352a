"""The files that students returned, in a folder or a platform's zip. Nothing is unpacked."""

import functools
import io
import os
import re
import time
import unicodedata
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from shellnb._coursework import notebooks
from shellnb._coursework.lists.grids import tidy

MAX_FILES, MAX_TOTAL_BYTES = 20_000, 4_000_000_000
_LITTER = re.compile(r"(^|/)(\.(?!ipynb$)|~|__MACOSX/|Thumbs\.db$|desktop\.ini$)")
_MAY_BE_A_NOTEBOOK = re.compile(r"(\.ipynb|\.json|\.txt|(^|/)[^./]*)$", re.IGNORECASE)


@dataclass(frozen=True)
class Returned:
    """A notebook, or why there is none; a file of another kind has neither."""

    path: str
    """Within what was returned, with / between the folders."""
    saved: tuple[int, ...]
    notebook: notebooks.Notebook | None = None
    fault: str = ""


@dataclass(frozen=True)
class _File:
    path: str
    saved: tuple[int, ...]
    size: int
    open: Callable[[], IO[bytes]]


def read_returns(place: Path, ours: Callable[[Path], bool]) -> Iterator[Returned]:
    """One at a time, passing over the lecturer's own files, which `ours` knows."""
    if place.is_dir():
        yield from _Reader().read(_in_folder(place, ours), depth=0)
        return
    place.stat()  # for its error, if there is no such file
    if place.suffix.lower() == ".ipynb":
        yield from _Reader().read(iter([_on_disk(place, place.name)]), depth=0)
        return
    try:
        archive = zipfile.ZipFile(place)
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError):
        raise ValueError(
            f"{place} is not a folder or a whole zip file; download it again, or unpack it"
        ) from None
    with archive:
        yield from _Reader().read(_in_zip(archive, ""), depth=0)


class _Reader:
    def __init__(self) -> None:
        self._files = self._bytes = 0

    def read(self, files: Iterator[_File], depth: int) -> Iterator[Returned]:
        for file in files:
            self._files += 1
            if self._files > MAX_FILES or self._bytes > MAX_TOTAL_BYTES:
                raise ValueError(
                    f"the returns are over {MAX_FILES} files or {MAX_TOTAL_BYTES // 10**9} GB; "
                    "mark them in parts"
                )
            if not _LITTER.search(file.path):
                yield from self._one(file, depth)

    def _one(self, file: _File, depth: int) -> Iterator[Returned]:
        path = unicodedata.normalize("NFC", tidy(file.path))
        is_zip, is_notebook = (path.lower().endswith(ending) for ending in (".zip", ".ipynb"))
        if not (is_zip or _MAY_BE_A_NOTEBOOK.search(path)):
            yield Returned(path, file.saved)
            return
        try:
            raw = self._content(file)
            if not is_zip:
                yield Returned(path, file.saved, notebooks.parse(raw))
                return
            archive = _inner_zip(raw, depth)
        except ValueError as error:
            yield Returned(path, file.saved, fault=str(error) if is_zip or is_notebook else "")
            return
        yield from self.read(_in_zip(archive, f"{path}/"), depth + 1)

    def _content(self, file: _File) -> bytes:
        if file.size > notebooks.MAX_BYTES:
            raise ValueError(f"it is over {notebooks.MAX_BYTES // 10**6} MB")
        self._bytes += file.size
        try:
            with file.open() as stream:
                return stream.read(file.size + 1)
        except Exception as error:  # damage, a password and each rare compression raise their own
            cause = "it has a password" if "password" in str(error) else error
            raise ValueError(f"it cannot be opened ({cause})") from None


def _inner_zip(raw: bytes, depth: int) -> zipfile.ZipFile:
    if depth >= 2:
        raise ValueError("it is a zip inside a zip inside a zip")
    try:
        archive = zipfile.ZipFile(io.BytesIO(raw))
    except (zipfile.BadZipFile, NotImplementedError, OSError):
        raise ValueError("it is a damaged zip file") from None
    entries = archive.infolist()
    # One student's zip must not use up the whole class's allowance.
    if len(entries) > MAX_FILES / 10 or sum(e.file_size for e in entries) > MAX_TOTAL_BYTES / 20:
        raise ValueError("it holds too much; unpack it, or give it as RETURNS itself")
    return archive


def _in_folder(root: Path, ours: Callable[[Path], bool]) -> Iterator[_File]:
    for parent, folders, names in os.walk(root):
        folders[:] = sorted(n for n in folders if n[0] != "." and not ours(Path(parent, n)))
        for path in (Path(parent, name) for name in sorted(names)):
            if path.is_file() and not path.is_symlink() and not ours(path):
                yield _on_disk(path, path.relative_to(root).as_posix())


def _on_disk(path: Path, name: str) -> _File:
    status = path.stat()
    saved = tuple(time.localtime(status.st_mtime)[:6])
    return _File(
        name.encode(errors="replace").decode(), saved, status.st_size, lambda: path.open("rb")
    )


def _in_zip(archive: zipfile.ZipFile, prefix: str) -> Iterator[_File]:
    for entry in sorted(archive.infolist(), key=lambda entry: entry.filename):
        name = re.sub(r"^(\.*/)+", "", _name(entry).replace("\\", "/"))
        if name and not name.endswith("/"):
            opener = functools.partial(archive.open, entry)
            yield _File(prefix + name, entry.date_time, entry.file_size, opener)


def _name(entry: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 names without saying so."""
    try:
        return entry.filename.encode("cp437").decode()
    except UnicodeError:
        return entry.filename
