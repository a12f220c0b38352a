"""No public name, argument or flag of a release may be lost.

`released/interface-1.json` is what `python tests/test_released_interface.py` printed for ab496b3.
"""

import argparse
import dataclasses
import inspect
import json
import re
from importlib import import_module
from pathlib import Path
from unittest import mock

import pytest

MODULES = [
    "", ".acoustics", ".cables", ".figures", ".laboratory", ".ledger", ".members", ".notebook",
    ".plates", ".shells", ".stability", ".study", ".units", ".vaults",
]  # fmt: skip
RELEASES = sorted(Path(__file__).with_name("released").glob("interface-*.json"))


def parameters(function):
    """Each as "name", "*name" if keyword-only or "**name" if variadic, with any default."""
    marks = {"KEYWORD_ONLY": "*", "VAR_POSITIONAL": "**", "VAR_KEYWORD": "**"}
    return [
        marks.get(p.kind.name, "")
        + p.name
        + ("" if p.default is p.empty else "=" + re.sub(r" at 0x\w+", "", repr(p.default)))
        for p in inspect.signature(function).parameters.values()
    ]


def members(kind):
    """Methods, properties, fields and the attributes that `__init__` sets, inherited or not."""
    found = {}
    for owner in reversed(kind.__mro__):
        if not owner.__module__.startswith("shellnb"):
            continue
        found |= dict.fromkeys(vars(owner).get("__annotations__", {}))
        if "__init__" in vars(owner) and not dataclasses.is_dataclass(owner):
            found |= dict.fromkeys(re.findall(r"self\.(\w+)", inspect.getsource(owner.__init__)))
        for name in vars(owner):
            member = getattr(kind, name, None)
            found[name] = (
                parameters(member) if inspect.isroutine(member) and name[0] != "_" else None
            )
    return {name: value for name, value in found.items() if not name.startswith("_")}


def library():
    found = {}
    for ending in MODULES:
        try:
            module = import_module(f"shellnb{ending}")
        except ModuleNotFoundError:
            continue
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = parameters(value) if inspect.isfunction(value) else None
            if inspect.isclass(value) and not issubclass(value, BaseException):
                found |= {f"{path}.{key}": entry for key, entry in members(value).items()}
                if dataclasses.is_dataclass(value) and value.__dataclass_fields__:
                    public = all(name[0] != "_" for name in value.__dataclass_fields__)
                    found[path] = parameters(value) if public else None
                elif name == "RitzSystem" or name == "EdgeWaveSystem":
                    found[path] = parameters(value)
    return found


def commands():
    from shellnb import _cli

    with mock.patch.object(argparse.ArgumentParser, "parse_args", lambda parser, _: parser):
        parser = _cli._parse([])
    (group,) = (a for a in parser._actions if isinstance(a, argparse._SubParsersAction))
    found = {}
    for name, command in {"": parser, **group.choices}.items():
        places = [a for a in command._actions if not a.option_strings and a is not group]
        found[f"shellnb {name}".strip()] = [
            a.metavar + ("=" if a.nargs in ("*", "?") else "") for a in places
        ]
        for action in command._actions:
            for flag in action.option_strings:
                found[f"shellnb {name} {flag}"] = ["VALUE"] * (action.nargs != 0)
    return found


def breaks(old, new):
    """Why a call that suited the `old` parameters may not suit the `new` ones."""
    if old is None or new is None:
        return [] if old is new or old is None else ["can no longer be called"]

    def name(entry):
        return entry.lstrip("*").partition("=")[0]

    def positional(entries):
        return [name(entry) for entry in entries if entry[0] != "*"]

    now = {name(entry): entry for entry in new}
    faults = [f"lost {entry}" for entry in old if name(entry) not in now]
    if positional(new)[: len(positional(old))] != positional(old):
        faults.append("changed its order")
    faults += [
        f"changed {entry} to {now[name(entry)]}"
        for entry in old
        if "=" in entry and now.get(name(entry), entry).lstrip("*") != entry.lstrip("*")
    ]
    added = (entry for key, entry in now.items() if key not in map(name, old))
    return faults + [f"needs {e}" for e in added if "=" not in e and not e.startswith("**")]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_everything_released_can_still_be_called_the_same_way(release):
    now = library() | commands()
    faults = {
        name: breaks(old, now[name]) if name in now else ["is gone"]
        for name, old in json.loads(release.read_text(encoding="utf-8")).items()
    }
    assert {name: found for name, found in faults.items() if found} == {}


@pytest.mark.parametrize(
    ("new", "harmless"),
    [
        (["a", "b=1", "*c=2", "*d=3"], True),
        (["a=0", "b=1", "c=2"], True),
        (["b=1", "a", "*c=2"], False),
        (["a", "*b=1", "*c=2"], False),
        (["a", "b=5", "*c=2"], False),
        (["a", "b=1"], False),
        (["a", "b=1", "*c=2", "*d"], False),
        (None, False),
    ],
)
def test_a_break_is_noticed(new, harmless):
    assert (breaks(["a", "b=1", "*c=2"], new) == []) == harmless


if __name__ == "__main__":
    lines = (f"{json.dumps(k)}: {json.dumps(v)}" for k, v in (library() | commands()).items())
    print("{\n" + ",\n".join(lines) + "\n}")
