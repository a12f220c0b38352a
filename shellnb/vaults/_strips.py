"""The finite-strip solution of a vault."""

from collections.abc import Collection

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._results import method
from shellnb.vaults._problem import Vault, is_prestressed
from shellnb.vaults._strip_assembly import MOST_HARMONICS, solve_case
from shellnb.vaults._strip_forces import StripForces
from shellnb.vaults._strip_model import NEGLECTABLE
from shellnb.vaults._strip_series import LoadCase
from shellnb.vaults._validity import warn_if_it_moves_too_far, warn_if_one_harmonic_is_prestressed

_LONGEST = 300


@method
def finite_strips(
    vault: Vault,
    *,
    harmonics: int = 16,
    degree: int | None = None,
    neglect: Collection[str] = (),
) -> StripForces:
    r"""Solve a vault by finite strips in Sanders' thin-shell theory.

    The displacements are Fourier series along the span, with :math:`\alpha = m\pi/L` for odd
    :math:`m`, and polynomials across it. Each harmonic minimises the potential energy by itself:

    .. math:: \sum_{k=0}^{4} \alpha^k K_k\, d_m = f_m.

    The shell, the skylight's struts and the edge beam are one strip each. The beam is a plate
    with Saint-Venant's torsion constant, joined along its top; a wall holds its underside.
    Stringers are bars. Nothing but the :class:`Vault` is shared with Laul's method. The strains
    are those of Sanders (1959), cited second-hand; the tests verify them by rigid-body motions
    and published benchmarks.

    A one-sided load is split into a symmetric and an antisymmetric half, each solved on one wing.
    A tendon's anchors are concentrated, so their series runs sixteen times as far (to at most 500
    harmonics), and its limit, the constant force in the edge member, is summed in closed form.

    The theory is linear and elastic, and needs a thickness under a twentieth of the radius and
    a fifth of the arc. The span may be up to 300 times the arc. Units are SI.

    Args:
        vault: The problem.
        harmonics: The number of odd harmonics, from 1 to 500. The default is ample between the
            quarter points. Shear and wall reaction next to a diaphragm converge only as
            1/harmonics, and are a few per cent out by default. An interior wave on walls acts as
            an arch: its small longitudinal force can be a third out, but by under 0.03% of its
            hoop force. With 1, a prestress too has a single harmonic, as in the hand methods.
        degree: The polynomial degree of every strip, from 3 to 60. None chooses it from the
            geometry.
        neglect: Effects to switch off, in order to see what a simpler theory loses by them:
            ``"shear-strain"`` (with hoop strain), ``"twisting"`` (with the shell's longitudinal
            bending) and ``"beam-torsion"`` (with the beam's bending in plan).

    Warns:
        ValidityWarning: If the shell is too thick for thin-shell theory; if it moves too far for a
            linear one, which is when the section's depth changes by a fifteenth or the deflection
            reaches a fiftieth of the span; or if a prestress has only one harmonic.

    Examples:
        The Scordelis-Lo roof, in feet and pounds, whose edge deflects 0.3006 ft.

        >>> from math import radians
        >>> roof = Vault(radius=25.0, span=50.0, thickness=0.25, edge_angle=radians(40),
        ...              youngs_modulus=4.32e8, surface_load=90.0)
        >>> round(finite_strips(roof).deflection(roof.edge_angle), 4)
        0.3006

        Snow on one wing moves the ridge half as far as snow on both.

        >>> from dataclasses import replace
        >>> bare = replace(roof, surface_load=0.0)
        >>> one = finite_strips(replace(bare, one_sided_load=20.0))
        >>> both = finite_strips(replace(bare, plan_load=20.0))
        >>> round(one.deflection(0.0) / both.deflection(0.0), 6)
        0.5
        >>> one.deflection(roof.edge_angle) > 0 > one.deflection(-roof.edge_angle)
        True
    """
    check.instance("vault", vault, Vault)
    if vault.span > _LONGEST * vault.arc_length:
        raise ValueError(
            f"span must be at most {_LONGEST} times the arc, {_LONGEST * vault.arc_length:.4g} m, "
            f"got {vault.span!r}; so long a vault is a beam, and rounding would swamp the strips"
        )
    harmonics = check.count("harmonics", harmonics, 1, MOST_HARMONICS)
    if degree is not None:
        degree = check.count("degree", degree, 3, 60)
    if isinstance(neglect, str):
        neglect = (neglect,)
    check.instance("neglect", neglect, tuple, list, set, frozenset)
    for effect in neglect:
        check.one_of("neglect", effect, NEGLECTABLE)
    if vault.thickness > min(vault.radius / 20, vault.arc_length / 5):
        warn(
            f"a thickness of {vault.thickness:g} m exceeds a twentieth of the radius or a fifth "
            "of the arc; thin-shell theory leaves out the transverse shear strain of such a wall"
        )

    cases: list[LoadCase] = ["even"]
    if vault.one_sided_load:
        cases.append("skew")
    if is_prestressed(vault):
        cases.append("anchors")
    series = [solve_case(vault, case, harmonics, degree, neglect) for case in cases]
    forces = StripForces(vault, series)
    if harmonics == 1:
        warn_if_one_harmonic_is_prestressed(vault)
    warn_if_it_moves_too_far(vault, forces._midspan_sags())
    return forces
