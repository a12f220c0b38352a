"""The explorer's script and style, as text that needs no server."""

import re
from pathlib import Path

_FOLDER = Path(__file__).with_name("script")
_IMPORT = re.compile(r'^import \{.*?\} from "\./(.+?)";\n', re.M | re.S)


def style() -> str:
    return (_FOLDER / "explorer.css").read_text(encoding="utf-8")


def script(entry: str) -> str:
    """One module from `entry` and those that it imports, which must not share top-level names."""
    joined: dict[str, str] = {}

    def add(name: str) -> None:
        text = (_FOLDER / name).read_text(encoding="utf-8")
        for needed in _IMPORT.findall(text):
            if needed not in joined:
                add(needed)
        joined[name] = re.sub(r"^export (?!default)", "", _IMPORT.sub("", text), flags=re.M)

    add(entry)
    return "\n".join(joined.values())
