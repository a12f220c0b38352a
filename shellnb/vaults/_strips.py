"""The finite-strip solution of a vault: assembly, supports, loads and solution."""

from collections.abc import Collection

import numpy as np
from scipy.linalg import lapack

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.vaults._problem import Vault, stringer_areas
from shellnb.vaults._span_series import odd_waves
from shellnb.vaults._strip_element import NODE_FREEDOMS, Strip, gauss_rule
from shellnb.vaults._strip_forces import StripForces
from shellnb.vaults._strip_model import NEGLECTABLE, vault_strips

_AXIAL, _HORIZONTAL, _DOWN, _ROTATION = range(4)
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

    The theory is linear and elastic, and needs a thickness under a twentieth of the radius and
    a fifth of the arc. The span may be up to 300 times the arc. Units are SI.

    Args:
        vault: The problem.
        harmonics: The number of odd harmonics, from 1 to 500. The default is ample between the
            quarter points. Shear and wall reaction next to a diaphragm converge only as
            1/harmonics, and are a few per cent out by default.
        degree: The polynomial degree of every strip, from 3 to 60. None chooses it from the
            geometry.
        neglect: Effects to switch off, in order to see what a simpler theory loses by them:
            ``"shear-strain"`` (with hoop strain), ``"twisting"`` (with the shell's longitudinal
            bending) and ``"beam-torsion"`` (with the beam's bending in plan).

    Warns:
        ValidityWarning: If the shell is too thick for thin-shell theory.

    Examples:
        The Scordelis-Lo roof, in feet and pounds, whose edge deflects 0.3006 ft.

        >>> from math import radians
        >>> roof = Vault(radius=25.0, span=50.0, thickness=0.25, edge_angle=radians(40),
        ...              youngs_modulus=4.32e8, surface_load=90.0)
        >>> round(finite_strips(roof).deflection(roof.edge_angle), 4)
        0.3006
    """
    check.instance("vault", vault, Vault)
    if vault.span > _LONGEST * vault.arc_length:
        raise ValueError(
            f"span must be at most {_LONGEST} times the arc, {_LONGEST * vault.arc_length:.4g} m, "
            f"got {vault.span!r}; so long a vault is a beam, and rounding would swamp the strips"
        )
    harmonics = check.count("harmonics", harmonics, 1, 500)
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

    waves = odd_waves(vault.span, harmonics)
    strips = vault_strips(vault, degree, waves[-1], neglect)
    places = _number_freedoms(strips)
    stiffness, loads = _assemble(vault, strips, places, waves)
    powers, size = waves[:, None] ** np.arange(5), loads.shape[1]
    matrices = (powers @ stiffness.reshape(5, -1)).reshape(-1, size, size)
    foot = size - NODE_FREEDOMS + _DOWN
    foot_stiffness, foot_load = matrices[:, foot].copy(), loads[:, foot].copy()
    for held in _supports(vault, strips, places, foot):
        matrices[:, held] = matrices[:, :, held] = loads[:, held] = 0
        matrices[:, held, held] = 1
    solution = np.array([_solve(*system) for system in zip(matrices, loads, strict=True)])

    reactions = np.zeros(harmonics)
    if vault.on_walls:
        reactions = foot_load - np.sum(foot_stiffness * solution, axis=1)
    displacements = {name: solution[:, place] for name, place in places.items()}
    return StripForces(vault, strips, waves, displacements, reactions)


def _number_freedoms(strips: dict[str, Strip]) -> dict[str, slice]:
    """Each strip's place among the unknowns; neighbours overlap in the node that they share."""
    places, start = {}, 0
    for name, strip in strips.items():
        places[name] = slice(start, start + strip.freedoms)
        start += strip.freedoms - NODE_FREEDOMS
    return places


def _assemble(
    vault: Vault, strips: dict[str, Strip], places: dict[str, slice], waves: Array
) -> tuple[Array, Array]:
    """The stiffness by power of α, and the load vector of each harmonic."""
    size = max(place.stop for place in places.values())
    stiffness, weight, anchor = np.zeros((5, size, size)), np.zeros(size), np.zeros(size)
    top, edge = places["shell"].start, places["shell"].stop - NODE_FREEDOMS
    tendon = vault.prestress
    for name, strip in strips.items():
        points, weights, table = gauss_rule(strip.degree)
        shapes, place = strip.shapes(table), places[name]
        stiffness[:, place, place] += strip.stiffness(shapes, weights)
        if name == "shell":
            on_surface = vault.surface_load * strip.length * weights
            weight[place] += on_surface @ strip.downward(shapes, points)
        if name == "beam" and tendon:
            # The anchor force is spread linearly over the depth: a point force would be singular.
            spread = 1 + 12 * (tendon.eccentricity / strip.length - 0.5) * (points - 0.5)
            anchor[place] += tendon.force * (weights * spread) @ shapes[0]
    for node, area in zip((top, edge), stringer_areas(vault), strict=True):
        stiffness[2, node + _AXIAL, node + _AXIAL] += vault.youngs_modulus * area
    weight[edge + _DOWN] += vault.edge_load
    if vault.skylight:
        weight[top + _DOWN] += vault.skylight.load

    loads = weight / waves[:, None] + anchor
    if tendon and "beam" not in strips:
        loads[:, edge + _AXIAL] += tendon.force
        loads[:, edge + _DOWN] -= tendon.force * tendon.eccentricity * waves
    return stiffness, 4 / vault.span * loads


def _supports(
    vault: Vault, strips: dict[str, Strip], places: dict[str, slice], foot: int
) -> list[int]:
    held = [_HORIZONTAL] if vault.ridge_hinge else [_HORIZONTAL, _ROTATION]
    if vault.skylight:
        # Separate struts have no axial displacement field of their own.
        held += [_AXIAL, *range(NODE_FREEDOMS, NODE_FREEDOMS + strips["struts"].degree - 1)]
    if vault.interior:
        edge = places["shell"].stop - NODE_FREEDOMS
        held += [edge + _HORIZONTAL, edge + _ROTATION]
    if vault.on_walls:
        held.append(foot)
    return held


def _solve(matrix: Array, load: Array) -> Array:
    """Cholesky's method straight from LAPACK, without the overhead of scipy's wrappers."""
    _, solution, failed = lapack.dposv(matrix.T, load, lower=True, overwrite_a=True)
    if failed:
        raise ValueError(
            "the vault is so nearly a mechanism that its stiffness is singular to working "
            "precision; check the units of span, radius and thickness"
        )
    return np.asarray(solution)
