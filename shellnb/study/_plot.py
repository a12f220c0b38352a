"""The hand methods and the modern solution in one figure."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from shellnb import _cautions
from shellnb._numerics.arrays import Array
from shellnb.study._description import Curve, describe
from shellnb.study._solving import Solved, solve_aloud
from shellnb.units import size_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from shellnb.study._figure import StudyFigure

_DASHES = ("--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)))


def plot(
    problem: object,
    *,
    topic: str | None = None,
    methods: Sequence[str] | None = None,
    **options: Any,  # noqa: ANN401
) -> "Figure":
    """Draw a structure's main diagrams by each method that applies; see :func:`compare`.

    The figure does not belong to pyplot. A notebook shows it as a cell's last value, and a
    program can call its ``savefig``.

    Examples:
        >>> from shellnb.vaults import Vault
        >>> roof = Vault(radius=5.0, span=20.0, thickness=0.08, edge_angle=0.8,
        ...              youngs_modulus=30e9, surface_load=3000.0)
        >>> type(plot(roof, methods=["beam_theory"]).axes[0]).__name__
        'Axes'
    """
    return draw(solve_aloud(describe(problem, topic), problem, options, methods))


def traces(solved: Solved, curve: Curve) -> dict[str, tuple[Array, Array]]:
    """One panel's points by method, in the units of its axes."""
    found = {}
    for name, result in solved.results.items():
        with _cautions.listening(silent=True):
            points = curve.points(solved.problem, result)
        if points is not None:
            x, y = (np.asarray(values, dtype=float) for values in points)
            found[name] = x / size_of(curve.x.unit), y / size_of(curve.y.unit)
    return found


def draw(solved: Solved) -> "StudyFigure":
    import matplotlib as mpl

    from shellnb.figures._style import legend_below, use_style
    from shellnb.study._figure import StudyFigure

    panels = [(c, found) for c in solved.structure.curves if (found := traces(solved, c))]
    across = 2 if len(panels) in (2, 4) else min(max(len(panels), 1), 3)
    down = max(-(-len(panels) // across), 1)
    with mpl.rc_context():
        use_style()
        figure = StudyFigure(figsize=(7.6, 0.6 + 2.8 * down))
        for place, (curve, found) in enumerate(panels, 1):
            _panel(figure.add_subplot(down, across, place), solved, curve, found)
        if panels:
            legend_below(figure)
    return figure


def _panel(
    axes: "Axes", solved: Solved, curve: Curve, found: dict[str, tuple[Array, Array]]
) -> None:
    from shellnb.figures._style import COLOURS, REFERENCE

    for number, method in enumerate(solved.structure.methods):
        if method.name in found:
            hand = {"color": COLOURS[number % 6], "linestyle": _DASHES[number % 4]}
            look = REFERENCE if method is solved.structure.reference else hand
            marker = "o" if curve.markers else ""
            axes.plot(*found[method.name], label=method.label, marker=marker, markersize=4, **look)
    axes.set(xlabel=str(curve.x), ylabel=str(curve.y))
