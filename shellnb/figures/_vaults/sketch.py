"""A vault drawn to scale, with its axes, loads and positive directions."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array
from shellnb.figures._drawing import arrow, blank, dimension, label, line, polygon
from shellnb.figures._style import FILL, FORCE, GREY, INK, LOAD, PRINTED
from shellnb.vaults import EdgeBeam, Stringer, Vault

_SYMBOLS = {
    "surface_load": "$q$", "edge_load": "$q_0$", "skylight_load": "$P_{II}$", "span": "$L$",
    "edge_angle": r"$\varphi_1$", "depth": "$b_0$", "stringer": "$F_I$", "upper": "$F_{II}$",
    "plan_load": "$p$", "one_sided_load": "$p_1$", "along_arc": r"$s,\ \zeta$",
}  # fmt: skip


def vault_sketch(
    vault: Vault,
    *,
    sections: Mapping[str, float] | None = None,
    symbols: Mapping[str, str] | None = None,
) -> None:
    """Draw the roof, an element with its positive forces, and the cross-section.

    Args:
        vault: The roof.
        sections: Labels to mark on the arc, each with its angle from the ridge.
        symbols: A paper's own labels for any of ``surface_load``, ``plan_load``,
            ``one_sided_load``, ``edge_load``, ``skylight_load``, ``span``, ``edge_angle``,
            ``depth``, ``stringer``, ``upper`` and ``along_arc``.
    """
    names = _SYMBOLS | dict(symbols or {})
    _, panels = plt.subplot_mosaic("ab;cc", figsize=(7.6, 6.0), height_ratios=(1, 1.25))
    _perspective(panels["a"], vault, names)
    _element(panels["b"])
    _cross_section(panels["c"], vault, names)
    marker: dict[str, Any] = PRINTED | {"markersize": 4.5}
    for text, angle in (sections or {}).items():
        point = _arc(vault, angle)
        panels["c"].plot(*point, **marker)
        inside = -12 * math.sin(angle) - 2, -12 * math.cos(angle)
        # Inside the edge, a beam and the dashed radius leave no room.
        crowded = isinstance(vault.edge, EdgeBeam) and math.isclose(angle, vault.edge_angle)
        label(panels["c"], point, text, (10, 5) if crowded else inside, PRINTED["color"])
    plt.show()


def _arc(vault: Vault, angle: ArrayLike) -> Array:
    """Points of the middle surface, with heights measured from the edge."""
    height = np.cos(angle) - math.cos(vault.edge_angle)
    return np.asarray(vault.radius * np.stack([np.sin(angle), height], axis=-1))


def _perspective(axes: Axes, vault: Vault, names: Mapping[str, str]) -> None:
    blank(axes, "The roof")
    edge, top = vault.edge_angle, vault.top_angle
    away = vault.span * np.array([0.62, 0.25])
    down = np.array([0, -vault.edge.depth if isinstance(vault.edge, EdgeBeam) else 0])
    outline = _arc(vault, np.linspace(-edge, edge, 61))
    left, right = outline[0], outline[-1]
    diaphragm = np.vstack([outline, right + down, left + down])
    polygon(axes, diaphragm + away, "#c4cad1", 0.5)
    # Narrow facets painted from the far side hide what lies behind them.
    for low, high in ((-edge, -top), (top, edge)):
        points = _arc(vault, np.linspace(low, high, 25))
        for near, far in pairwise(points):
            axes.fill(
                *np.array([near, far, far + away, near + away]).T,
                color=FILL,
                linewidth=0.4,
                linestyle="-",
            )
        visible = points[points[:, 0] >= -0.385 * vault.radius] + away
        line(axes, visible, width=0.9)
    hidden = -0.38  # beyond this angle the surface faces away
    for angle in {max(-edge, hidden), edge} | ({-top, top} if top else set()):
        line(axes, [_arc(vault, angle), _arc(vault, angle) + away], width=0.9)
    if vault.ridge_hinge:
        line(axes, [_arc(vault, 0), _arc(vault, 0) + away], PRINTED["color"], 1.4, "--")
    polygon(axes, [right, right + away, right + away + down, right + down], "#d3d8de", 2)
    polygon(axes, diaphragm, "#c4cad1", 2.5)
    gap = np.array([0.07, -0.09]) * vault.width
    dimension(axes, right + down + gap, right + down + gap + away, names["span"], (6, -9))
    label(axes, (left + right) / 2 + down, "diaphragm", (0, -10))
    origin = _arc(vault, (top + edge) / 2)
    arrow(axes, origin, origin + 0.3 * away)
    label(axes, origin + 0.3 * away, "$x$", (7, 3))


def _element(axes: Axes) -> None:
    blank(axes, "Positive forces, seen from outside")
    polygon(axes, [(-1, -0.7), (1, -0.7), (1, 0.7), (-1, 0.7)], FILL)
    for side in (1, -1):
        arrow(axes, (side, 0), (1.8 * side, 0), FORCE)
        arrow(axes, (1.17 * side, 0.55 * side), (1.17 * side, -0.55 * side), FORCE)
        arrow(axes, (-0.6 * side, -0.87 * side), (0.6 * side, -0.87 * side), FORCE)
    label(axes, (1.8, 0), "$T$", (-4, 9), FORCE)
    label(axes, (1.17, -0.55), "$S$", (9, 0), FORCE)
    label(axes, (0.6, -0.87), "$S$", (7, -3), FORCE)
    arrow(axes, (-0.7, 0.42), (0, 0.42))
    arrow(axes, (-0.7, 0.42), (-0.7, -0.28))
    label(axes, (0, 0.42), "$x$", (7, 0))
    label(axes, (-0.7, -0.28), "$s$", (0, -7))
    across = np.linspace(-1, 1, 21)
    line(axes, np.column_stack([across, -1.85 + 0.15 * across**2]), width=3)
    for side in (1, -1):
        arrow(axes, (1.15 * side, -2.05), (1.1 * side, -1.35), FORCE, bend=0.6 * side)
    label(axes, (1.35, -1.7), "$M$", (9, 0), FORCE)
    label(axes, (0, -1.85), "underside in tension", (0, -19), GREY)
    axes.update_datalim([(0, -2.5)])


def _cross_section(axes: Axes, vault: Vault, names: Mapping[str, str]) -> None:
    blank(axes, "Cross-section")
    edge, top, size = vault.edge_angle, vault.top_angle, vault.width / 14
    up = np.array([0, size])
    for side in (1, -1):
        line(axes, _arc(vault, side * np.linspace(top, edge, 40)), width=2.6)
        _edge_member(axes, vault, side, size, names)
    if skylight := vault.skylight:
        line(axes, _arc(vault, np.linspace(-top, top, 20)), GREY, 1.4, "--")
        for point in _arc(vault, [-top, top]):
            if skylight.stringer:
                axes.plot(*point, marker="s", color=INK, markersize=8)
            if skylight.load:
                arrow(axes, point + 1.3 * up, point + 0.15 * up, LOAD)
        label(axes, _arc(vault, -top), names["upper"] * bool(skylight.stringer), (4, -14))
        label(
            axes,
            _arc(vault, -top) + 1.3 * up,
            names["skylight_load"] * bool(skylight.load),
            (0, 8),
            LOAD,
        )
    if vault.ridge_hinge:
        axes.plot(
            0, vault.rise, marker="o", color=INK, markerfacecolor="white", markersize=8, zorder=7
        )
    if vault.surface_load:
        inner = np.linspace(top, edge, 9)[1:-1]
        for point in _arc(vault, np.concatenate([inner, -inner])):
            arrow(axes, point + 0.65 * up, point + 0.08 * up, LOAD)
        label(axes, _arc(vault, -inner[3]) + 0.65 * up, names["surface_load"], (-3, 9), LOAD)
    _loads_on_plan(axes, vault, size, names)

    # The centre of curvature lies far below, so the two radii are cut short.
    centre = np.array([0, vault.rise - vault.radius])
    reach = max(1 - 0.27 * vault.width / vault.radius, 0.0)
    inner_arc = centre + (reach + 0.04) * (_arc(vault, np.linspace(0, edge, 30)) - centre)
    for angle in (0, edge):
        end = _arc(vault, angle)
        line(axes, [centre + reach * (end - centre), end], GREY, 0.8, "-.")
    line(axes, inner_arc[:-1], GREY, 0.9)
    arrow(axes, inner_arc[-3], inner_arc[-1], GREY)
    label(axes, inner_arc[15], names["edge_angle"], (-4, -9))
    on_arc = _arc(vault, -0.55 * edge)
    arrow(axes, centre + reach * (on_arc - centre), on_arc, GREY)
    label(axes, centre + (1 + reach) / 2 * (on_arc - centre), "$R$", (9, 2))
    along = centre + (1 - 0.85 * size / vault.radius) * (
        _arc(vault, top + (edge - top) * np.array([0.3, 0.7])) - centre
    )
    arrow(axes, along[0], along[1], FORCE, bend=-0.1 * (edge - top))
    label(axes, along.mean(axis=0), names["along_arc"], (-7, -8), FORCE)


def _loads_on_plan(axes: Axes, vault: Vault, size: float, names: Mapping[str, str]) -> None:
    level = vault.rise + (1.9 if vault.skylight else 0.9) * size
    across = vault.radius * np.linspace(math.sin(vault.top_angle), math.sin(vault.edge_angle), 8)
    for name, sides in (("plan_load", (1, -1)), ("one_sided_load", (1,))):
        if getattr(vault, name):
            top = level + 0.55 * size
            for side in sides:
                line(axes, [(side * across[0], top), (side * across[-1], top)], LOAD, 1.0)
                for x in side * across:
                    arrow(axes, (x, top), (x, level), LOAD)
            label(axes, (across[-1], top), names[name], (12, -6), LOAD)
            level = top + 0.15 * size


def _edge_member(
    axes: Axes, vault: Vault, side: int, size: float, names: Mapping[str, str]
) -> None:
    x, up, foot = side * vault.width / 2, np.array([0, size]), 0.0
    if isinstance(vault.edge, EdgeBeam):
        half, foot = vault.edge.width / 2, -vault.edge.depth
        polygon(axes, [(x - half, 0), (x + half, 0), (x + half, foot), (x - half, foot)], GREY, 3)
        if side < 0:
            label(axes, (x - half, foot / 2), names["depth"], (-12, 0))
    elif isinstance(vault.edge, Stringer):
        axes.plot(x, 0, marker="s", color=INK, markersize=10)
        if side < 0:
            label(axes, (x, 0), names["stringer"], (-16, -4))
    if vault.prestress:
        tendon = (x, -vault.prestress.eccentricity)
        axes.plot(*tendon, marker="o", color=FORCE, markersize=5, zorder=6)
        label(axes, tendon, "tendon, $N$" * (side > 0), (8, -13), FORCE)
    if vault.edge_load:
        arrow(axes, (x, 1.3 * size), (x, 0.18 * size), LOAD)
        label(axes, (x, 0) + 1.3 * up, names["edge_load"] * (side < 0), (0, 8), LOAD)
    if vault.on_walls:
        wall = np.array([(-0.22, 0), (0.22, 0), (0.22, -1.2), (-0.22, -1.2)]) * size + (x, foot)
        polygon(axes, wall, FILL)
        arrow(axes, (x, foot - size), (x, foot), FORCE)
        label(axes, (x + 0.22 * size, foot - 0.6 * size), "$r$" * (side > 0), (8, 0), FORCE)
    if vault.interior:
        neighbour = _arc(vault, side * np.linspace(-1, -0.75, 9) * vault.edge_angle)
        line(axes, neighbour + np.array([2 * x, 0]), GREY, 2)
