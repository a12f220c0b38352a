"""Run first in a kernel: log every file of the package that the notebook looks at."""

import importlib.util
import os
import sys
from collections.abc import Sequence


def record(package: str, log_path: str) -> None:
    log = open(log_path, "w", encoding="utf-8", buffering=1)  # noqa: SIM115
    seen, plain_stat = set(), os.stat

    def note(path: object) -> None:
        if not isinstance(path, str | bytes | os.PathLike):
            return
        name = os.path.abspath(os.fsdecode(path))
        if name.endswith(".pyc") and "__pycache__" in name and name.startswith(package):
            name = importlib.util.source_from_cache(name)
        if name.startswith(package + os.sep) and name not in seen:
            seen.add(name)
            print(os.path.relpath(name, package), file=log)

    def audit(event: str, arguments: tuple[object, ...]) -> None:
        if event == "open":
            note(arguments[0])
        elif event in ("os.listdir", "os.scandir"):
            # The importer lists whole folders; only what it finds or misses counts.
            importing = "importlib._bootstrap" in sys._getframe(1).f_code.co_filename
            if not importing:
                note(arguments[0])

    def stat(path: str, **options: bool) -> os.stat_result:
        """A result may depend on a file's absence, and Python does not audit this."""
        try:
            return plain_stat(path, **options)
        except FileNotFoundError:
            note(path)
            raise

    class MissingModules:
        @staticmethod
        def find_spec(name: str, folders: Sequence[str] | None, *_: object) -> None:
            for folder in folders or ():
                place = os.path.join(folder, name.rpartition(".")[2])
                note(place)
                note(f"{place}.py")

    sys.addaudithook(audit)
    sys.meta_path.append(MissingModules)
    os.stat = stat
