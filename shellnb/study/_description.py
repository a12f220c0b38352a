"""The one description of a kind of structure, which tables, plots, explorers and surveys share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, NamedTuple

from numpy.random import Generator
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._results import Result

PARTS = ("vaults", "stability", "plates", "shells", "cables", "members", "laboratory", "acoustics")


@dataclass(frozen=True, kw_only=True)
class Method:
    """One way to solve the problem, on the same supports as the others.

    Attributes:
        name: That of the public function, whose result then shows this method's errors.
        label: For a legend, such as "Laul's method".
        solve: From the problem and any `options` to a result. A ValueError says why the method
            does not apply.
        options: The keywords that a reader may pass on to `solve`.
        settings: What `solve` chooses for the reader, to complete "measured with …".
        advice: When to use it, in a sentence or two, for the page "Which method, when".
    """

    name: str
    label: str
    solve: Callable[..., Result]
    options: tuple[str, ...] = ()
    settings: str = "default settings"
    advice: str = ""


class Axis(NamedTuple):
    """A label, and the unit in which SI values are shown."""

    label: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.label}, {'°' if self.unit == 'deg' else self.unit}".removesuffix(", ")


@dataclass(frozen=True, kw_only=True)
class Curve:
    """One panel of a plot.

    Attributes:
        points: From the problem and a result to x and y in SI; None if the method has no such
            curve. About forty points keep an explorer light. NaN makes a gap.
        markers: The values of x are separate, as wave numbers are.
    """

    x: Axis
    y: Axis
    points: Callable[[Any, Any], tuple[ArrayLike, ArrayLike] | None]
    markers: bool = False


class Patch(NamedTuple):
    """A grid on a surface: four arrays that broadcast to two dimensions, in SI, with z upward."""

    x: ArrayLike
    y: ArrayLike
    z: ArrayLike
    value: ArrayLike


@dataclass(frozen=True, kw_only=True)
class Surface:
    """A curved structure, coloured by one field of the modern solution.

    Attributes:
        patches: From the problem and the modern result; about 400 facets in all.
    """

    colour: Axis
    patches: Callable[[Any, Any], Sequence[Patch]]


@dataclass(frozen=True, kw_only=True)
class Survey:
    """Realistic structures on which the hand methods' errors are measured.

    Attributes:
        draw: From a seeded generator to a problem.
        about: The ranges that `draw` covers, in a sentence.
        options: From the generator and that problem to any options, such as a listener's place.
    """

    draw: Callable[[Generator], Any]
    count: int
    about: str
    options: Callable[[Generator, Any], dict[str, Any]] = lambda generator, problem: {}


@dataclass(frozen=True, kw_only=True)
class Structure:
    """A problem's class with its methods. The headline quantities come from their results.

    Attributes:
        topic: A short name, unique in the book, which also tells apart two studies of one class.
        inputs: How to label a slider for each numeric field and option; "edge.depth" is nested.
    """

    topic: str
    title: str
    problem: type
    hand_methods: Sequence[Method]
    reference: Method
    curves: Sequence[Curve]
    survey: Survey
    surface: Surface | None = None
    inputs: Mapping[str, Axis] = field(default_factory=dict)

    @property
    def methods(self) -> list[Method]:
        return [*self.hand_methods, self.reference]

    @property
    def options(self) -> list[str]:
        return sorted({name for method in self.methods for name in method.options})

    @property
    def part(self) -> str:
        return self.problem.__module__.split(".")[1]


def structures(part: str) -> Sequence[Structure]:
    """Loaded on demand, so that a chapter depends only on the parts that it uses."""
    found: Sequence[Structure] = import_module(f"shellnb.study._parts.{part}").STRUCTURES
    return found


def describe(problem: object, topic: str | None = None) -> Structure:
    modules = (kind.__module__.split(".") for kind in type(problem).__mro__)
    parts = {name[1] for name in modules if name[0] == "shellnb"} & set(PARTS)
    found = {
        structure.topic: structure
        for part in parts
        for structure in structures(part)
        if isinstance(problem, structure.problem)
    }
    if not found:
        raise ValueError(
            "problem must be a structure that has two methods, such as a Vault or a CableRoof, "
            f"got {type(problem).__name__}"
        )
    if topic is None:
        return next(iter(found.values()))
    check.one_of("topic", topic, found)
    return found[topic]
