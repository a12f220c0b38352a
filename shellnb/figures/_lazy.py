"""Import on first use what a module lists under `if TYPE_CHECKING:`."""

import ast
import importlib
from collections.abc import Callable
from pathlib import Path
from typing import Any


def on_demand(namespace: dict[str, Any]) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """The `__getattr__` and `__dir__` of the module whose globals are given."""
    source = ast.parse(Path(namespace["__file__"]).read_bytes())
    homes = {
        alias.name: node.module
        for node in ast.walk(source)
        if isinstance(node, ast.ImportFrom) and node.module
        for alias in node.names
    }

    def find(name: str) -> Any:  # noqa: ANN401
        if name not in homes:
            raise AttributeError(f"module {namespace['__name__']!r} has no attribute {name!r}")
        namespace[name] = getattr(importlib.import_module(homes[name]), name)
        return namespace[name]

    return find, lambda: sorted({*namespace, *namespace["__all__"]})
