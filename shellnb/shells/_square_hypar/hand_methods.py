"""Hand methods for a square hypar: membrane theory, and Laul and Leibur's arch and cantilever."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array, Values, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.shells._square_hypar.problem import (
    BEAM,
    MOMENT,
    ROOT_2,
    TENSION,
    TIE,
    SquareHypar,
    hypar_cantilever_moment,
    require_shallow,
)

_RESULTANT_DEPTHS = {"corrected": 1 / 5, "printed": 9 / 64}
_MOMENT_FACTOR = 0.12
_STOCKY = 180  # side over thickness; the authors' roof has 200
_STEEL = Quantity("steel_area", "reinforcement at the centre", "mm²/m", "low")
_UTILISATION = Quantity("utilisation", "greatest demand over capacity", "", "low")


@dataclass(frozen=True, kw_only=True, repr=False)
class MembraneHypar(Result):
    """The result of :func:`membrane_hypar`.

    Attributes:
        roof: The problem.
        tie_force: N.
        shear: Parallel to the edges, N/m. Both principal forces have this size.
    """

    roof: SquareHypar
    tie_force: float
    shear: float

    def ridge_tension(self, x: ArrayLike) -> Values:
        """The force across the diagonal AC at x (m) from the centre, N/m."""
        return unwrapped(np.full_like(_on_diagonal(self.roof, x), self.shear))

    def _headlines(self) -> dict[Quantity, float]:
        beam = _beam_compression(self.roof, self.tie_force)
        return {TIE: self.tie_force, BEAM: beam, TENSION: self.shear}


@method
def membrane_hypar(roof: SquareHypar, *, spread_edge_load: bool = True) -> MembraneHypar:
    r"""The classical membrane state of a hypar, which is pure shear.

    .. math:: S = \frac{qa^2}{4f_a}, \qquad H = \sqrt2\,aS.

    A membrane cannot carry a load on its edge. With `spread_edge_load` that load is added to q as
    if it covered the plan; otherwise it is left out. The state is in equilibrium, but takes no
    account of the beams' shortening or eccentricity.

    Raises:
        ValueError: If the roof has `snow`, which pure shear cannot carry.

    Examples:
        >>> from shellnb.shells import SquareHypar
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=4e3)
        >>> membrane_hypar(roof).shear
        50000.0
    """
    check.instance("roof", roof, SquareHypar)
    spread = check.flag("spread_edge_load", spread_edge_load)
    if roof.snow and roof.snow.load:
        raise ValueError(
            "membrane_hypar cannot take snow, because pure shear carries only a uniform load; "
            "use laul_leibur_hypar or shallow_hypar"
        )
    shear = (roof.total_load if spread else roof.surface_load * roof.side**2) / (4 * roof.rise)
    return MembraneHypar(roof=roof, tie_force=roof.diagonal * shear, shear=shear)


def hypar_arch_tie(roof: SquareHypar, *, high_reaction: float = 0.0) -> float:
    r"""The tie force of the roof taken as a three-hinged arch, N.

    .. math:: H = \frac{a\sqrt2}{z_0'}\left(\frac{a^2q + 3aq_0}{6} - \frac{R_B}{2}\right),

    where z₀′ is the height of the crown section's centroid above the tie. This is equation (3′)
    of Laul and Leibur (1963), for a shallow roof. The term in `high_reaction`, the upward force
    (N) at each high corner, is our addition. Snow p from the fraction η₁ to η₂ of the half
    diagonal adds :math:`pa^2[3(\eta_2 - \eta_1) - (\eta_2^3 - \eta_1^3)]/12` inside the bracket.

    Raises:
        ValueError: If the snow is one-sided.

    Examples:
        >>> from shellnb.shells import SquareHypar
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.4,
        ...                    tie_area=2e-3, youngs_modulus=20e9, surface_load=4e3)
        >>> round(hypar_arch_tie(roof) / 1e3)
        578
    """
    require_shallow(roof)
    half = roof.total_load / 2
    reaction = check.between("high_reaction", high_reaction, -half, half, "N")
    return _arch_moment(roof, reaction) / _arch_lever(roof)


@dataclass(frozen=True, kw_only=True, repr=False)
class HyparDesign(Result):
    """The result of :func:`laul_leibur_hypar`. Numbers in brackets are the paper's equations.

    Attributes:
        roof: The problem.
        arch_lever: Height of the crown section's centroid above the tie (4), m.
        tie_force: (3′), N.
        beam_compression: Greatest in an edge beam (5), N.
        neutral_depth: Of the neutral axis below the crown (9′), m.
        tension_reach: Half the width of the cracked zone (15), m.
        peak_tension: In the reinforcement at the centre (8′), N/m.
        steel_area: Needed at the centre (6′), m²/m.
        slab_moment: The empirical greatest sagging moment (20″), N·m/m.
        resultant_depth: Of the steel's resultant below the crown (18), m.
        cantilever_lever: (19), m.
        cantilever_moment: The hogging moment of the loads about the tie (17), N·m.
        resisting_moment: The right side of (16), N·m.
        utilisation: Demand over capacity for the "tie", the "edge beam" and the "cantilever".
    """

    roof: SquareHypar
    arch_lever: float
    tie_force: float
    beam_compression: float
    neutral_depth: float
    tension_reach: float
    peak_tension: float
    steel_area: float
    slab_moment: float
    resultant_depth: float
    cantilever_lever: float
    cantilever_moment: float
    resisting_moment: float
    utilisation: dict[str, float]

    @property
    def failed(self) -> tuple[str, ...]:
        """The names of the checks whose utilisation exceeds 1."""
        return tuple(name for name, ratio in self.utilisation.items() if ratio > 1)

    @property
    def cantilever_tension(self) -> float:
        """The steel force at the centre that would just carry the cantilever's moment, N/m.

        `peak_tension` follows the tie, wherever the load lies. This is (8′) with M₀/z₀″ for H,
        which falls and rises as the authors say of their Figure 8. The formula is ours.
        """
        return self.peak_tension * self.utilisation["cantilever"]

    def ridge_tension(self, x: ArrayLike) -> Values:
        """The force across the diagonal AC at x (m) from the centre, N/m."""
        shape = 1 - (_on_diagonal(self.roof, x) / self.tension_reach) ** 2
        return unwrapped(self.peak_tension * np.maximum(shape, 0))

    def _headlines(self) -> dict[Quantity, float]:
        return {
            TIE: self.tie_force,
            BEAM: self.beam_compression,
            TENSION: self.peak_tension,
            MOMENT: self.slab_moment,
            _STEEL: self.steel_area,
            _UTILISATION: max(self.utilisation.values()),
        }


@method
def laul_leibur_hypar(
    roof: SquareHypar,
    *,
    steel_strength: float,
    tie_strength: float,
    concrete_strength: float,
    resultant: str = "corrected",
) -> HyparDesign:
    r"""Design a concrete hypar for its cracked state, by Laul and Leibur (1963).

    The high corners carry nothing. The tie force H is that of :func:`hypar_arch_tie`, and the
    reinforcement across the low diagonal carries the same total as a parabola:

    .. math:: \zeta = \frac{f_a + b_0}{2 + nH/(\sqrt2 R_a\delta_0b_0)}, \qquad
        x_0 = a\sqrt{\zeta/f_a}, \qquad \max T = \frac{3H}{4x_0},

    with n the ratio of the moduli. The method is for a shallow roof under symmetric load. It
    checks neither buckling nor deflection, and is no substitute for a current design code.

    Snow on part of the roof enters the statics of the arch and of the cantilever, as in the
    authors' third conclusion. Their slab moment was fitted to uniform load, so for that alone we
    take the snow to cover the roof. The arch understates the tie force that snow at the ridge
    adds, and overstates that of snow at the high corners, each by about 15% on their roof.

    Args:
        roof: It must have a load and a tie, and no one-sided snow.
        steel_strength: Design strength of the shell's reinforcement, Pa.
        tie_strength: That of the tie, Pa.
        concrete_strength: That of the edge beams in compression, Pa.
        resultant: "corrected" puts the steel's resultant at its true depth ζ/5. "printed" keeps
            the 9ζ/64 of equation (18), which overstates the resisting moment.

    Warns:
        ValidityWarning: If the roof is steep, or the cracked zone is longer than the diagonal.
            Also if the side is under 180 thicknesses, for the slab moment is then too low.

    Examples:
        >>> from shellnb.shells import SquareHypar
        >>> roof = SquareHypar(side=10.0, rise=2.0, thickness=0.06, beam_width=0.2, beam_depth=0.3,
        ...                    tie_area=1e-3, youngs_modulus=20e9, surface_load=5e3)
        >>> laul_leibur_hypar(roof, steel_strength=210e6, tie_strength=340e6,
        ...             concrete_strength=10e6).failed
        ('tie',)
    """
    require_shallow(roof)
    check.between("steel_strength", steel_strength, 1e5, 1e10, "Pa")
    check.between("tie_strength", tie_strength, 1e5, 1e10, "Pa")
    check.between("concrete_strength", concrete_strength, 1e5, 1e10, "Pa")
    check.one_of("resultant", resultant, _RESULTANT_DEPTHS)
    check.positive("tie_area", roof.tie_area, "m²")
    check.positive("surface_load or edge_load", roof.total_load)

    tie = _arch_moment(roof, 0.0) / _arch_lever(roof)
    beam = _beam_compression(roof, tie)
    crown = (roof.rise + roof.beam_depth) / 2
    beam_strain = tie / (2 * ROOT_2 * roof.beam_area * roof.youngs_modulus)
    neutral = crown / (1 + beam_strain * roof.steel_modulus / float(steel_strength))
    reach = roof.side * math.sqrt(neutral / roof.rise)
    _warn_of_overrun(roof, reach)
    _warn_of_thick_slab(roof)
    peak, depth = 3 * tie / (4 * reach), _RESULTANT_DEPTHS[resultant] * neutral
    moment = -float(hypar_cantilever_moment(roof, roof.diagonal / 2))
    resistance = tie * (crown - depth)
    heaviest = roof.surface_load + (roof.snow.load if roof.snow and roof.snow.share else 0.0)
    return HyparDesign(
        roof=roof,
        arch_lever=_arch_lever(roof),
        tie_force=tie,
        beam_compression=beam,
        neutral_depth=neutral,
        tension_reach=reach,
        peak_tension=peak,
        steel_area=peak / float(steel_strength),
        slab_moment=_MOMENT_FACTOR * heaviest * roof.side**2 * roof.thickness / roof.rise,
        resultant_depth=depth,
        cantilever_lever=crown - depth,
        cantilever_moment=moment,
        resisting_moment=resistance,
        utilisation={
            "tie": tie / (float(tie_strength) * roof.tie_area),
            "edge beam": beam / (float(concrete_strength) * roof.beam_area),
            "cantilever": moment / resistance,
        },
    )


def _arch_moment(roof: SquareHypar, high_reaction: float) -> float:
    loads = roof.side * (roof.side * roof.surface_load + 3 * roof.edge_load) / 6
    if (snow := roof.snow) and snow.load:
        if snow.one_sided:
            raise ValueError(
                "Laul and Leibur's method cannot take snow with one_sided=True, because it needs "
                "a load that is symmetric about both diagonals; use shallow_hypar on four supports"
            )
        band = 3 * (snow.end - snow.start) - (snow.end**3 - snow.start**3)
        loads += snow.load * roof.side**2 * band / 12
    return roof.diagonal * (loads - high_reaction / 2)


def _beam_compression(roof: SquareHypar, tie: float) -> float:
    return tie / ROOT_2 * math.hypot(1, roof.rise / roof.side)


def _arch_lever(roof: SquareHypar) -> float:
    shell, drop = roof.side * roof.thickness / 2, roof.beam_depth / 2
    first_moment = shell * 2 * roof.rise / 3 + roof.beam_area * (roof.rise - drop)
    return first_moment / (shell + roof.beam_area) + drop


def _on_diagonal(roof: SquareHypar, x: ArrayLike) -> Array:
    return check.coordinates("x", x, -roof.diagonal / 2, roof.diagonal / 2, "m")


def _warn_of_overrun(roof: SquareHypar, reach: float) -> None:
    if reach > roof.diagonal / 2:
        message = (
            f"the cracked zone reaches {reach:.3g} m from the centre, beyond the half diagonal of "
            f"{roof.diagonal / 2:.3g} m, so part of the assumed steel force lies off the roof"
        )
        warn(message)


def _warn_of_thick_slab(roof: SquareHypar) -> None:
    if (slenderness := roof.side / roof.thickness) < _STOCKY:
        warn(
            f"the side is {slenderness:.0f} thicknesses, but the empirical slab moment is for "
            f"about 200; below {_STOCKY} it is often only half that of the uncracked roof, so "
            "check it with shallow_hypar"
        )
