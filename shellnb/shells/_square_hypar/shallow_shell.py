"""The elastic solution of a square hypar: a shallow shell, eccentric edge beams and a tie.

The work is done in axes along the edges, in which the surface is z = cxy. The names "x" and "y"
in a `Motion` refer to those axes; a result takes the roof's diagonal axes.
"""

import math

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb._numerics.legendre_tables import gauss
from shellnb._results import method
from shellnb.shells._common import warn_of_movement
from shellnb.shells._saddle_basis import SaddleBasis, least_energy, sheet_rows, stiffness_of
from shellnb.shells._square_hypar.elastic_forces import ElasticHypar
from shellnb.shells._square_hypar.problem import (
    ROOT_2,
    SquareHypar,
    edge_coordinates,
    require_shallow,
)
from shellnb.shells._square_hypar.strains import (
    beam_stiffnesses,
    beam_strains,
    bending,
    sheet_stiffness,
    stretching,
)


@method
def shallow_hypar(roof: SquareHypar, *, supports: int = 4, degree: int = 24) -> ElasticHypar:
    r"""Solve the uncracked roof by linear shallow-shell theory, with a polynomial Ritz method.

    With Cartesian displacements and the surface z, the shell has Marguerre's strains

    .. math:: \varepsilon_{\alpha\beta} = \tfrac12(u_{\alpha,\beta} + u_{\beta,\alpha}
        + z_{,\alpha}w_{,\beta} + z_{,\beta}w_{,\alpha}), \qquad
        \kappa_{\alpha\beta} = w_{,\alpha\beta}.

    Each beam stretches, twists and bends both ways, without shear strain, and its sections turn
    with the shell's edge. The supports slide. The theory holds for small deflections and a rise
    up to 0.3 of the side; it says nothing of cracking, creep or buckling.

    Args:
        roof: The problem.
        supports: 4 for all corners, or 2 for the low ones alone. On two the roof is merely
            balanced, and one-sided snow is refused. The hand methods assume two.
        degree: Of the polynomials along each edge, from 4 to 48. Raise it to check a result.

    Warns:
        ValidityWarning: If the roof is steep, or deflects by more than a tenth of its rise.

    Examples:
        >>> from shellnb.shells import SquareHypar
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=4e3)
        >>> round(shallow_hypar(roof, supports=2).low_reaction)
        200000

        Snow on the wing towards B loads the prop there, and relieves that at D.

        >>> from dataclasses import replace
        >>> from shellnb.shells import HyparSnow
        >>> drifted = replace(roof, snow=HyparSnow(load=1200.0, one_sided=True))
        >>> at_b, at_d = shallow_hypar(drifted).high_reactions
        >>> round(at_b - at_d)  # a third of the snow
        20000
    """
    require_shallow(roof)
    if isinstance(supports, bool) or supports not in (2, 4):
        raise ValueError(f"supports must be 2 or 4, got {supports!r}")
    one_sided = bool(roof.snow and roof.snow.load and roof.snow.one_sided)
    if one_sided and supports == 2:
        raise ValueError("snow with one_sided=True would overturn a roof on two supports; use 4")
    half = roof.side / 2
    basis = SaddleBasis(half, check.count("degree", degree, 4, 48), even=False)
    shell, shell_load = _shell(roof, basis)
    beams, beam_load = _beams(roof, basis)

    corners = basis.shapes(np.array([half, half]), np.array([-half, half]))  # low, then high
    drop = roof.beam_depth / 2
    spread = (
        ROOT_2 * (corners("u") - corners("v") + drop * (corners("w_x") - corners("w_y")))[:, :1]
    )
    tie = roof.steel_modulus * roof.tie_area / roof.diagonal
    blocks = [*shell, *beams, math.sqrt(tie) * spread]
    held = corners("w")[:, : int(supports) // 2]
    load = shell_load + beam_load + _snow(roof, basis)
    amplitudes, pairs = least_energy(stiffness_of(blocks), load, held)
    series, tilting_reaction = [(basis, amplitudes)], 0.0
    if one_sided:
        tilting, tilting_reaction = _tilting(roof, basis.degree)
        series.append(tilting)
    result = ElasticHypar(
        roof=roof,
        tie_force=tie * float(amplitudes @ spread[:, 0]),
        low_reaction=float(pairs[0]) / 2,
        high_reaction=float(pairs[1]) / 2 if supports == 4 else 0.0,
        _series=series,
        _tilting_reaction=tilting_reaction,
    )
    largest = result._largest_deflection()
    warn_of_movement("the roof deflects", largest, roof.rise / 10, "a tenth of its rise")
    return result


def _shell(roof: SquareHypar, basis: SaddleBasis) -> tuple[list[Array], Array]:
    points, weights = basis.gauss(3)
    i, j = np.triu_indices(points.size)  # one side of a mirror plane
    x, y, areas = points[i], points[j], weights[i] * weights[j] * np.where(i == j, 1, 2)
    motion, stiffness = basis.shapes(x, y), sheet_stiffness(roof) * areas
    blocks = sheet_rows(stretching(roof, motion, x, y), roof.poisson, stiffness)
    blocks += sheet_rows(bending(motion), roof.poisson, stiffness * roof.thickness**2 / 12)
    return blocks, -roof.surface_load * motion("w") @ areas


def _beams(roof: SquareHypar, basis: SaddleBasis) -> tuple[list[Array], Array]:
    points, weights = basis.gauss()
    motion, lengths = basis.shapes(points, np.full_like(points, roof.side / 2)), 4 * weights
    pairs = zip(beam_stiffnesses(roof), beam_strains(roof, motion), strict=True)
    blocks = [np.sqrt(stiffness * lengths) * strain for stiffness, strain in pairs]
    return blocks, -roof.edge_load * motion("w") @ lengths


def _snow(roof: SquareHypar, basis: SaddleBasis) -> Array:
    """The snow's work on each shape, by a rule that fits its band and so is exact."""
    if not (snow := roof.snow):
        return np.zeros(basis.size)
    points, weights = gauss(basis.degree + 2)
    shares, reach = (points + 1) / 2, roof.diagonal / 2
    y = reach * (snow.start + (snow.end - snow.start) * shares[:, None])
    x = (reach - y) * shares  # half the band towards B
    areas = reach * (snow.end - snow.start) * (reach - y) * np.outer(weights, weights) / 4
    shapes = basis.shapes(*map(np.ravel, edge_coordinates(roof, x, y)))
    halves = 2 if snow.one_sided else 4
    return np.asarray(-halves * snow.load * shapes("w") @ areas.ravel())


def _tilting(roof: SquareHypar, degree: int) -> tuple[tuple[SaddleBasis, Array], float]:
    """The part that changes sign across the tie, and so leaves it alone; and its reaction at B."""
    basis, half = SaddleBasis(roof.side / 2, degree, even=False, tilting=True), roof.side / 2
    corner = basis.shapes(np.array([half]), np.array([half]))
    held = np.hstack([corner("w"), corner("u")])  # the second stops a drift, and carries nothing
    blocks = [*_shell(roof, basis)[0], *_beams(roof, basis)[0]]
    amplitudes, pairs = least_energy(stiffness_of(blocks), _snow(roof, basis), held)
    return (basis, amplitudes), float(pairs[0]) / 2
