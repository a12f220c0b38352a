"""A box girder as four elastic plates: polynomials across the walls, splines along the span."""

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values
from shellnb._numerics.quadrature import gauss_panels
from shellnb._results import method
from shellnb.members._box_girder.problem import BoxGirder, load_breaks, load_laws, shortest_patch
from shellnb.members._box_girder.response import BoxResponse, Curve, clamps, warn_if_turned
from shellnb.members._box_girder.section import BoxSection, box_section

if TYPE_CHECKING:
    from scipy.interpolate import BSpline

_DEGREE = 5
_OVERLAP = _DEGREE + 1  # splines that are not zero in any one element
_GAUSS_POINTS = 7
MAX_BAND = 30_000_000
SHORTEST_PATCH = 128  # times into the longer side


@method
def folded_plate(girder: BoxGirder, *, refinement: int = 1) -> BoxResponse:
    r"""A box girder by elastic folded-plate theory, for any ends and load; in SI units.

    Every wall is a plate in plane stress and in Kirchhoff bending, rigidly joined to its
    neighbours. The Ritz method minimises

    .. math:: \Pi = \frac12\int (N\cdot\varepsilon + M\cdot\kappa)\,dA - \int p\,v\,dx,

    with stringers as bars and the load spread over the depth of the webs. It holds for thin walls,
    in short girders too. The corner stress is E times the longitudinal strain there. At a clamped
    end the theory makes it singular, so read the bimoment instead.

    Args:
        girder: The problem.
        refinement: From 1 to 4. It divides the elements along the span, and raises the degree of
            the polynomials across the walls. Both also adapt to the shortest load.

    Warns:
        ValidityWarning: If the section turns by over 0.05 rad, or a load is too short to follow:
            under 1/128 of the longer side. The result warns when asked for the stress at a clamp.

    Examples:
        Far from the ends of a long girder, the corner moment is Bp/8.

        >>> from shellnb.members import WebLoad
        >>> girder = BoxGirder(width=2.0, height=1.0, span=400.0, web_thickness=0.01,
        ...                    flange_thickness=0.01, youngs_modulus=210e9, poisson=0.0,
        ...                    loads=[WebLoad(intensity=1e3)])
        >>> round(folded_plate(girder).corner_moment(200.0))
        250
    """
    from scipy.interpolate import BSpline

    check.instance("girder", girder, BoxGirder)
    refinement = check.count("refinement", refinement, 1, 4)
    nodes, inner = _resolution(girder, refinement)
    section = box_section(girder, inner)
    knots = np.pad(nodes, _DEGREE, mode="edge")
    count = nodes.size + _DEGREE - 1
    # Splines whose numbers differ by _OVERLAP never overlap, so they can share a column.
    splines = BSpline(knots, np.eye(_OVERLAP)[np.arange(count) % _OVERLAP], _DEGREE)
    amplitudes = _solve(
        _span_integrals(splines, nodes), section, _span_load(girder, splines, nodes), girder.ends
    )

    def curve(reading: Array) -> Curve:
        parts = [BSpline(knots, amplitudes @ row, _DEGREE) for row in reading]
        return partial(_sum_of_derivatives, parts)

    response = _PlateResponse(girder, {name: curve(row) for name, row in section.readings.items()})
    warn_if_turned(response)
    return response


class _PlateResponse(BoxResponse):
    def corner_stress(self, x: ArrayLike, derivative: int = 0) -> Values:
        """The longitudinal stress σ in Pa, or a derivative along x; singular at a clamp."""
        stress, reach = super().corner_stress(x, derivative), _end_element(self.girder)
        if any(np.any(np.abs(np.subtract(x, end)) < reach) for end in clamps(self.girder)):
            warn(
                f"the corner stress of folded plates is singular at a clamp, so within {reach:.2g} "
                "m of one its value belongs to the mesh; read the bimoment there"
            )
        return stress


def _sum_of_derivatives(parts: list["BSpline"], x: Array, order: int) -> Array:
    return np.asarray(sum(part(x, order + more) for more, part in enumerate(parts)))


def _end_element(girder: BoxGirder) -> float:
    return min(girder.width, girder.height) / 32


def _resolution(girder: BoxGirder, refinement: int) -> tuple[Array, int]:
    """The nodes along the span, and the number of polynomials inside each wall.

    Under a short load the stress changes as quickly across the walls as along them, and n
    polynomials resolve about 1/n² of a wall beside its corner.
    """

    def band(nodes: Array, inner: int) -> int:
        return nodes.size * _OVERLAP * (4 + 6 * inner) ** 2

    nodes, least = _mesh(girder, refinement, _end_element(girder)), 2 + refinement
    if band(nodes, least) > MAX_BAND:
        raise ValueError(
            f"the stiffness matrix would hold {band(nodes, least):,} numbers, and the limit is "
            f"{MAX_BAND:,}; use a lower refinement or fewer loads"
        )
    side, patch = max(girder.width, girder.height), shortest_patch(girder)
    followed = max(patch, side / SHORTEST_PATCH)
    wanted = max(least, refinement - 1 + int(1.7 * math.sqrt(side / followed)))
    finer = _mesh(girder, refinement, min(_end_element(girder), followed / 4))
    fitting = [n for n in range(least, wanted + 1) if band(finer, n) <= MAX_BAND]
    if wanted not in fitting:
        warn(
            "there are too many short loads to follow each one, so the corner stress and moment "
            "under them may be 10% low; solve for a few at a time and add the results"
        )
    elif patch < followed:
        warn(
            f"a load is only {patch:.2g} m long, and under {followed:.2g} m the corner stress and "
            "moment beneath it are nearly singular and not converged; give it its real length"
        )
    return (finer, fitting[-1]) if fitting else (nodes, least)


def _mesh(girder: BoxGirder, refinement: int, smallest: float) -> Array:
    """Nodes that crowd towards the ends and the edges of the loads."""
    breaks = load_breaks(girder)
    offsets = np.geomspace(smallest / 4, girder.span, 60)
    x = np.unique(np.clip(breaks[:, None] + np.r_[-offsets, 0, offsets], 0, girder.span))
    middles = (x[1:] + x[:-1]) / 2
    distance = np.abs(middles[:, None] - breaks).min(axis=1)
    size = np.minimum(smallest + 0.35 * distance, girder.span / 12)
    elements = np.r_[0, np.cumsum(np.diff(x) / size)]
    steps = np.linspace(0, elements[-1], refinement * math.ceil(elements[-1]) + 1)
    return np.asarray(np.interp(steps, elements, x))


def _span_integrals(splines: "BSpline", nodes: Array) -> Array:
    """Entry (i, j, d, e) integrates derivative d of spline i times derivative e of spline i + j."""
    x, weights = gauss_panels(nodes, _GAUSS_POINTS)
    columns = (np.arange(len(x))[:, None, None] + np.arange(_OVERLAP)) % _OVERLAP
    values = np.array([np.take_along_axis(splines(x, d), columns, axis=2) for d in range(3)])
    local = np.einsum("dnpa,enpb,np->nabde", values, values, weights)
    integrals = np.zeros((len(x) + _DEGREE, _OVERLAP, 3, 3))
    for a in range(_OVERLAP):
        integrals[a : a + len(x), : _OVERLAP - a] += local[:, a, a:]
    return integrals


def _span_load(girder: BoxGirder, splines: "BSpline", nodes: Array) -> Array:
    total = np.zeros(len(splines.c))
    for law in load_laws(girder):
        x, weights = gauss_panels(np.unique(np.clip(nodes, *law.domain)), _GAUSS_POINTS)
        values = splines.design_matrix(x.ravel(), splines.t, _DEGREE)
        total += values.T @ (weights * law(x)).ravel()
    return total


def _solve(integrals: Array, section: BoxSection, load: Array, ends: tuple[str, str]) -> Array:
    """The amplitude of each freedom of the section in each spline."""
    from scipy.linalg import solveh_banded

    count, size = load.size, section.load.size
    free = np.ones((count + _DEGREE, size))
    for end, (outer, inner) in zip(ends, [(0, 1), (count - 1, count - 2)], strict=True):
        if end == "diaphragm":
            free[outer] = 1 - section.in_plane
        elif end == "clamped":
            free[outer], free[inner] = 0, 1 - section.bending

    blocks = np.tensordot(integrals, section.stiffness, 2)
    partners = free[np.arange(count)[:, None] + np.arange(_OVERLAP)]
    blocks *= free[:count, None, :, None] * partners[:, :, None, :]
    rows = blocks.swapaxes(1, 2).reshape(count, size, -1)
    band = np.zeros_like(rows)
    for a in range(size):
        band[:, a, : rows.shape[2] - a] = rows[:, a, a:]
    band[..., 0] += 1 - free[:count]
    forces = np.outer(load, section.load) * free[:count]
    solution = solveh_banded(band.reshape(count * size, -1).T, forces.ravel(), lower=True)
    return np.asarray(solution).reshape(count, size)
