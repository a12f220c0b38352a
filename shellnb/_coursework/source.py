"""Python text that builds a problem, written without importing the mechanics."""

import textwrap


class Source(str):
    """Code, as against a string that the code holds."""


class Part:
    """Stands for a part of the package: calling one of its names gives the text of that call.

    >>> print(Part("vaults").Stringer(area=0.1 + 0.2))
    vaults.Stringer(area=0.3)
    """

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, name: str) -> "Part":
        if name.startswith("_"):
            raise AttributeError(name)
        return Part(f"{self._name}.{name}")

    def __call__(self, **arguments: object) -> Source:
        entries = [f"{key}={literal(value)}" for key, value in arguments.items()]
        return Source(f"{self._name}({_listed(entries)})")


def literal(value: object) -> str:
    """A value as a person would type it, without the noise of unit conversion."""
    if isinstance(value, Source):
        return value
    if isinstance(value, list):
        return f"[{_listed([literal(entry) for entry in value])}]"
    if isinstance(value, float):
        power = next((power for power in (9, 6) if value >= 10**power), 0)
        return f"{value / 10**power:.10g}e{power}" if power else repr(float(f"{value:.10g}"))
    return f'"{value}"' if isinstance(value, str) else repr(value)


def _listed(entries: list[str]) -> str:
    line = ", ".join(entries)
    if len(line) <= 56 and "\n" not in line:
        return line
    return "\n" + textwrap.indent("".join(f"{entry},\n" for entry in entries), "    ")
