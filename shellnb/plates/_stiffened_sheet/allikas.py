"""Allikas's stepped contact shear for a bar on the edge of a sheet, as we reconstruct it."""

from functools import partial

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.plates._stiffened_sheet.problem import (
    LoadTransfer,
    StiffenedSheet,
    flexibilities,
    warn_of_strain,
)

_MOST_ELEMENTS = {"doubling": 40, "cosine": 2000}


@method
def allikas_steps(
    sheet: StiffenedSheet, elements: int = 10, *, mesh: str = "doubling"
) -> LoadTransfer:
    r"""Load transfer by the method of Allikas (1970), *reconstructed* from the paper's prose.

    The shear is constant on each element from aⱼ to bⱼ, and a part Q of the load enters the sheet
    directly. Equilibrium and equal strains at the centre x of each element give

    .. math:: Q + \sum_j q_j (b_j - a_j) = P, \qquad
        \frac{Q}{x - x_0} + \sum_j q_j \ln\left|\frac{x - a_j}{x - b_j}\right|
        = \frac{\lambda N(x)}{L}.

    The solution zigzags, most of all for a stiff bar. Read the bar force at the centres of the
    elements, and do not design with the shear or with Q; :func:`stiffener_series` gives the
    converged forces.

    Args:
        sheet: The problem.
        elements: From 2 to 40 for a doubling mesh, or to 2000 for a cosine mesh. With a load
            inside the bar the number must be even, and half lie on each side.
        mesh: ``"doubling"`` is the paper's: from the load outward, two equal elements and then
            each twice the last. ``"cosine"`` is ours, and is also fine at the free ends.

    Warns:
        ValidityWarning: If the shear takes the wrong sign; if a doubling mesh has more than ten
            elements on a side, as if that refined it; and if the bar's strain exceeds 2%.

    Examples:
        >>> sheet = StiffenedSheet(length=1.0, bar_area=4e-4, bar_modulus=210e9, thickness=0.004,
        ...                        youngs_modulus=210e9, force=50e3)
        >>> allikas_steps(sheet, elements=4).nodes
        (0.0, 0.125, 0.25, 0.5, 1.0)
    """
    check.instance("sheet", sheet, StiffenedSheet)
    check.one_of("mesh", mesh, _MOST_ELEMENTS)
    check.count("elements", elements, 2, _MOST_ELEMENTS[mesh])
    load = sheet.load_position / sheet.length
    nodes = _nodes_from_load(load, elements, mesh)
    widths, centres = np.diff(nodes), (nodes[1:] + nodes[:-1]) / 2
    flexibility, beyond = np.where(centres < 0, *flexibilities(sheet)), centres > 0

    # The unknowns are the force that each element passes on, and last Q, all over P.
    of_sheet = -np.diff(np.log(np.abs(centres[:, None] - nodes)), axis=1) / widths
    before_centre = np.tri(elements) - np.eye(elements) / 2
    strains = np.column_stack(
        [of_sheet + flexibility[:, None] * before_centre, 1 / centres + flexibility * beyond]
    )
    matrix = np.vstack([widths[:, None] * strains, np.ones(elements + 1)])
    solution = np.linalg.solve(matrix, np.append(widths * flexibility * beyond, 1))
    passed, shear, nodes = (
        np.append(0, np.cumsum(solution[:-1])),
        solution[:-1] / widths,
        nodes + load,
    )
    found = LoadTransfer(
        sheet=sheet,
        direct_force=sheet.force * float(solution[-1]),
        nodes=tuple((sheet.length * nodes).tolist()),
        _passed=partial(_ramp, nodes, passed),
        _shear=partial(_step, nodes, shear),
    )
    warn_of_strain(found)
    if sheet.force and shear.min() < 0:
        warn(
            "the stepped shear zigzags so much that it has the wrong sign on some elements; read "
            "only the bar force, at the elements' centres, or use stiffener_series"
        )
    if mesh == "doubling" and elements > (20 if load else 10):
        warn(
            "more elements of a doubling mesh refine it only at the load, so the forces elsewhere "
            "repeat without having converged; use mesh='cosine' or stiffener_series"
        )
    return found


def _ramp(nodes: Array, passed: Array, place: Array) -> Array:
    return np.asarray(np.interp(place, nodes, passed))


def _step(nodes: Array, shear: Array, place: Array) -> Array:
    return np.asarray(shear[np.searchsorted(nodes[1:-1], place, side="right")])


def _nodes_from_load(load: float, elements: int, mesh: str) -> Array:
    if load and elements % 2:
        raise ValueError(f"elements must be even for a load inside the bar, got {elements}")
    count = elements // 2 if load else elements
    if mesh == "doubling":
        side = np.append(0, 2.0 ** np.arange(1 - count, 1))
    else:
        side = (1 - np.cos(np.linspace(0, np.pi, count + 1))) / 2
    return np.append(-load * side[:0:-1], (1 - load) * side) if load else side
