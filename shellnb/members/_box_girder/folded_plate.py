"""A box girder as four elastic plates: polynomials across the walls, splines along the span."""

import math
from typing import TYPE_CHECKING

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.quadrature import gauss_panels
from shellnb.members._box_girder.problem import (
    BoxGirder,
    BoxResponse,
    Curve,
    load_breaks,
    load_laws,
)
from shellnb.members._box_girder.section import BoxSection, box_section

if TYPE_CHECKING:
    from scipy.interpolate import BSpline

_DEGREE = 5
_OVERLAP = _DEGREE + 1  # splines that are not zero in any one element
_GAUSS_POINTS = 7
MAX_BAND = 30_000_000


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
            the polynomials across the walls.

    Examples:
        Far from the ends of a long girder, the corner moment is Bp/8.

        >>> from shellnb.members import WebLoad
        >>> girder = BoxGirder(width=2.0, height=1.0, span=400.0, web_thickness=0.01,
        ...                    flange_thickness=0.01, youngs_modulus=210e9, poisson=0.0,
        ...                    loads=[WebLoad(intensity=1e3)])
        >>> round(float(folded_plate(girder).corner_moment(200.0)))
        250
    """
    from scipy.interpolate import BSpline

    check.instance("girder", girder, BoxGirder)
    refinement = check.count("refinement", refinement, 1, 4)
    nodes, section = _mesh(girder, refinement), box_section(girder, 2 + refinement)
    if (band := nodes.size * _OVERLAP * section.load.size**2) > MAX_BAND:
        raise ValueError(
            f"the stiffness matrix would hold {band:,} numbers, and the limit is {MAX_BAND:,}; "
            "use a lower refinement or fewer loads"
        )
    knots = np.pad(nodes, _DEGREE, mode="edge")
    count = nodes.size + _DEGREE - 1
    # Splines whose numbers differ by _OVERLAP never overlap, so they can share a column.
    splines = BSpline(knots, np.eye(_OVERLAP)[np.arange(count) % _OVERLAP], _DEGREE)
    amplitudes = _solve(
        _span_integrals(splines, nodes), section, _span_load(girder, splines, nodes), girder.ends
    )

    def curve(reading: Array) -> Curve:
        parts = [BSpline(knots, amplitudes @ row, _DEGREE) for row in reading]
        return lambda x, order: np.asarray(sum(f(x, order + d) for d, f in enumerate(parts)))

    return BoxResponse(girder, {name: curve(row) for name, row in section.readings.items()})


def _mesh(girder: BoxGirder, refinement: int) -> Array:
    """Nodes that crowd towards the ends and the edges of the loads."""
    breaks, smallest = load_breaks(girder), min(girder.width, girder.height) / 32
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
