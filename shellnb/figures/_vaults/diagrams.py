"""Force diagrams along the developed cross-section of a vault."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.figures._style import FILL, GREY, PRINTED, REFERENCE, legend_below, set_title
from shellnb.units import size_of
from shellnb.vaults import DeformedVault, EdgeBeam, VaultForces

_TITLES = {
    "force": "Longitudinal force $T$",
    "stress": r"Longitudinal stress $\sigma$",
    "moment": "Transverse moment $M$",
    "increment": r"Shear increment $\zeta$",
    "shear": "Shear $S$ at the diaphragm",
    "deflection": "Downward deflection",
    "inward": "Inward deflection $w$",
}


def vault_diagrams(
    solutions: Mapping[str, VaultForces],
    fields: Mapping[str, str],
    *,
    reference: str | None = None,
    printed: Mapping[str, tuple[ArrayLike, ArrayLike]] | None = None,
) -> None:
    """Plot solutions at midspan against distance from the ridge, continued down any edge beam.

    Both wings are drawn if a solution has a one-sided load.

    Args:
        solutions: The curves, by legend label.
        fields: The panels, each with its unit as text: any of ``force``, ``stress``, ``moment``,
            ``increment``, ``shear`` (at the diaphragm), ``deflection`` and ``inward``.
        reference: The label to draw as the modern solution.
        printed: For any field, distances from the ridge and printed values, both in SI.
    """
    for field in fields:
        check.one_of("field", field, _TITLES)
    if reference is not None:
        check.one_of("reference", reference, solutions)
    check.instance("solutions", solutions, Mapping)
    both_wings = any(solution.vault.one_sided_load for solution in solutions.values())
    columns = min(len(fields), 2) if len(fields) != 3 else 1
    rows = -(-len(fields) // columns)
    height = rows * (2.9 if columns > 1 or rows == 1 else 2.1) + 0.8
    figure, panels = plt.subplots(rows, columns, figsize=(7.6, height), squeeze=False)
    for axes, (field, unit) in zip(panels.flat, fields.items(), strict=False):
        for name, solution in solutions.items():
            distance, values = _curve(solution, field, 1)
            if both_wings:
                far, beyond = _curve(solution, field, -1)
                gap = [np.nan]  # across any skylight
                distance = np.concatenate([-far[::-1], gap, distance])
                values = np.concatenate([beyond[::-1], gap, values])
            look = REFERENCE if name == reference else {}
            axes.plot(distance, values / size_of(unit), label=name, **look)
        if printed and field in printed:
            at, given = printed[field]
            axes.plot(at, np.divide(given, size_of(unit)), label="printed", **PRINTED)
        vault = next(iter(solutions.values())).vault
        edge = vault.radius * vault.edge_angle
        zones = {"skylight": (0.0, vault.radius * vault.top_angle)} if vault.skylight else {}
        if isinstance(vault.edge, EdgeBeam) and field in ("force", "stress", "shear"):
            zones["beam"] = (edge, edge + vault.edge.depth)
        for name, (start, end) in zones.items():
            axes.axvspan(start, end, color=FILL, alpha=0.6, linewidth=0, zorder=0)
            if both_wings:
                axes.axvspan(-end, -start, color=FILL, alpha=0.6, linewidth=0, zorder=0)
            place = ((start + end) / 2, 0.5 if name == "skylight" else 0.12)
            axes.text(
                *place,
                name * (field != "moment"),
                transform=axes.get_xaxis_transform(),
                color=GREY,
                rotation=90,
                ha="center",
                va="center",
                fontsize=9,
            )
        axes.axhline(0, color=GREY, linewidth=0.8, linestyle="-")
        set_title(axes, _TITLES[field])
        axes.set(ylabel=unit)
    for axes in panels[-1]:
        axes.set_xlabel("distance from the ridge, m")
    for axes in panels.flat[len(fields) :]:
        axes.remove()
    legend_below(figure)
    plt.show()


def _curve(solution: VaultForces, field: str, side: int) -> tuple[Array, Array]:
    vault = solution.vault
    whole = field in ("moment", "deflection", "inward")
    angles = side * np.linspace(0 if whole else vault.top_angle, vault.edge_angle, 161)
    values: ArrayLike = angles * np.nan
    if field in ("deflection", "inward"):
        if isinstance(solution, DeformedVault):
            measure = solution.deflection if field == "deflection" else solution.normal_deflection
            values = measure(angles)
    elif field == "shear":
        values = solution.shear_force(angles, 0.0)
    elif field == "increment":
        values = solution.shear_increment(angles)
    elif field == "moment":
        values = solution.transverse_moment(angles)
    else:
        values = solution.longitudinal_force(angles) / (vault.thickness if field == "stress" else 1)
    distance, beam = vault.radius * abs(angles), vault.edge
    if not isinstance(beam, EdgeBeam) or field not in ("force", "stress", "shear"):
        return distance, np.asarray(values)
    depths = np.linspace(0, beam.depth, 21)
    if field == "shear":
        below = solution.beam_shear(depths, 0.0, side=side)
    else:
        below = solution.beam_force(depths, side=side)
    below = below / (beam.width if field == "stress" else 1)
    return np.concatenate([distance, distance[-1] + depths]), np.append(values, below)
