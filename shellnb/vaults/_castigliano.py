"""Laul's Castigliano-Ritz method, and the beam theory that it improves on."""

from shellnb import _checks as check
from shellnb._results import method
from shellnb.vaults._bases import MAX_TERMS
from shellnb.vaults._problem import Vault
from shellnb.vaults._ritz_forces import RitzForces
from shellnb.vaults._ritz_system import RitzSystem
from shellnb.vaults._validity import warn_if_not_a_beam, warn_if_untrusted


@method
def castigliano_ritz(
    vault: Vault,
    terms: int = 2,
    *,
    basis: str = "sines",
    segments: int | None = None,
    along_span: str = "parabola",
) -> RitzForces:
    r"""Solve a vault by Laul's shear-increment method.

    The unknown is :math:`\zeta(s) = \partial S/\partial x`, taken as constant along the span.
    Statics gives :math:`T = \tfrac12 x(L-x)\,\zeta'` and the transverse moment :math:`M`. Among
    the :math:`\zeta` that hold a transverse strip in equilibrium, the method picks the one of
    least complementary energy,

    .. math::
        U \propto \int \frac{12 M^2}{\delta^3}\,ds + \frac{L^4}{120}\left(
        \int \frac{\zeta'^2}{\delta}\,ds + \sum \frac{\zeta^2}{F}\right),

    where the second integral includes any edge beam and the sum runs over the stringers. Sources:
    Laul (1952), part I, equations (1) to (14), and part II; Laul and Voltri (1970). A ridge
    hinge is the constraint :math:`M(0) = 0` on that minimum.

    The method neglects shear strain, twisting, longitudinal bending, Poisson's ratio and the
    torsion of edge members, so it suits long vaults only, and more terms do not cure that.

    Args:
        vault: The problem, in SI units.
        terms: The number of sines or polynomials on the arc, from 1 to 200.
        basis: ``"sines"`` is Laul's straight line plus sines, with equal stress across each
            junction; without an edge beam or walls they are added to beam theory.
            ``"matched-sines"`` are those of :func:`matched_wave_numbers`. ``"polynomials"`` reach
            the common limit of both with about twelve terms.
        segments: Integrate the energy by Simpson's rule on this even number of segments of the
            arc, as the 1970 program did. None integrates to rounding error.
        along_span: ``"parabola"`` is Laul's assumption. ``"sine"`` keeps the load's first
            harmonic instead, which is semi-membrane theory, and is needed for prestress.

    Warns:
        ValidityWarning: Unless the span is at least 1.75 widths, radius/thickness is from 50 to
            400, the edge angle is at least 25°, `terms`² times :attr:`Vault.slenderness` is at
            least 1.5 and, on walls, the slenderness is at most 1. The book's page "Where Laul's
            method can be trusted" gives the errors to expect inside that range. Also for a ridge
            hinge, with which the peak moment can be far too low, and for a prestress, which the
            one harmonic counts 27% too high.

    Raises:
        ValueError: For a `one_sided_load`.

    Examples:
        Laul and Voltri print −144.2 kgf/cm at the ridge of this roof.

        >>> from math import radians
        >>> from shellnb.units import CM, KGF, TF
        >>> from shellnb.vaults import EdgeBeam
        >>> roof = Vault(radius=9.3343, span=24.0, thickness=0.07, edge_angle=radians(40),
        ...              youngs_modulus=30e9, surface_load=0.35 * TF,
        ...              edge=EdgeBeam(depth=1.8, width=0.2), edge_load=1.0 * TF)
        >>> forces = castigliano_ritz(roof, terms=3, segments=8)
        >>> round(forces.longitudinal_force(0.0) / (KGF / CM), 1)
        -144.2
    """
    check.count("terms", terms, 1, MAX_TERMS)
    system = RitzSystem(vault, terms, basis=basis, segments=segments, along_span=along_span)
    forces = system.minimise()
    warn_if_untrusted(vault, terms)
    return forces


@method
def beam_theory(vault: Vault) -> RitzForces:
    r"""Treat the whole vault as a beam whose cross-section keeps its shape.

    .. math:: T = -\frac{\bar M\,\delta\,(y - y_0)}{I}, \qquad \zeta = -\frac{\bar q\,S_y}{I},

    where :math:`\bar q` is the whole load per unit of span, :math:`\bar M` its bending moment
    and :math:`S_y` the first moment of the half-section above the point. The transverse moment
    follows from the statics of a strip. On walls a rigid section cannot bend, so they take all
    the load. This is the "elementary solution" of Laul (1952), in SI units.

    It is a starting point and a yardstick, good only for very long vaults. It cannot represent
    prestress or a one-sided load, nor a ridge hinge except in an interior wave.

    Warns:
        ValidityWarning: On walls, or if :attr:`Vault.slenderness` is under 2.

    Examples:
        >>> roof = Vault(radius=5.0, span=40.0, thickness=0.08, edge_angle=0.7,
        ...              youngs_modulus=30e9, surface_load=3000.0)
        >>> round(beam_theory(roof).resultants().moment)  # 21 kN/m × 40² / 8
        4200000
    """
    check.instance("vault", vault, Vault)
    if vault.prestress:
        raise ValueError(f"beam_theory needs prestress=None, got {vault.prestress!r}")
    if vault.ridge_hinge and not vault.interior:
        raise ValueError(
            "beam_theory needs ridge_hinge=False unless interior=True: a rigid cross-section "
            "with a hinge and free edges is a mechanism"
        )
    forces = RitzSystem(vault, terms=0).minimise()
    warn_if_not_a_beam(vault)
    return forces
