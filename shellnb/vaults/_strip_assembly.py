"""One load case of the finite strips: assembly, loads, supports and solution."""

from collections.abc import Collection

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.linalg import lapack

from shellnb._numerics.arrays import Array
from shellnb._numerics.strip_shapes import NODE_FREEDOMS, gauss_rule
from shellnb.vaults._problem import EdgeBeam, Prestress, Vault, edge_beam, stringer_areas
from shellnb.vaults._span_series import odd_waves, span_factors
from shellnb.vaults._strip_element import ALONG, DOWN, HORIZONTAL, ROTATION, Strip
from shellnb.vaults._strip_model import vault_strips
from shellnb.vaults._strip_series import LoadCase, StripSeries

MOST_HARMONICS = 500
_FURTHER_FOR_ANCHORS = 16
_SOLVED_FOR_ANCHORS = 28
_ENTRIES_AT_ONCE = 500_000


def solve_case(
    vault: Vault, case: LoadCase, harmonics: int, degree: int | None, neglect: Collection[str]
) -> StripSeries:
    long_series = case == "anchors" and harmonics > 1
    if long_series:
        harmonics = min(_FURTHER_FOR_ANCHORS * harmonics, MOST_HARMONICS)
    waves = solved = odd_waves(vault.span, harmonics)
    if long_series:
        # The response is smooth in log α, so most of the high harmonics can be interpolated.
        solved = waves[
            np.unique(np.geomspace(1, harmonics, _SOLVED_FOR_ANCHORS).round().astype(int)) - 1
        ]
    strips = vault_strips(vault, degree, waves[-1], neglect, skew=case == "skew")
    places = _number_freedoms(strips)
    stiffness, sinking = _assemble(vault, strips, places)
    if case == "anchors":
        loads = _anchor_loads(vault, strips, places, solved)
    else:
        loads = _weights(vault, case, strips["shell"], places, sinking) / solved[:, None]
    loads *= 4 / vault.span

    powers, foot = solved[:, None] ** np.arange(5), loads.shape[1] - NODE_FREEDOMS + DOWN
    foot_stiffness, reactions = powers @ stiffness[:, foot], loads[:, foot].copy()
    for held in _supports(vault, case, strips, places, foot):
        stiffness[:, held] = stiffness[:, :, held] = loads[:, held] = 0
        stiffness[0, held, held] = 1
    solution = _solve(stiffness, powers, loads)
    reactions -= np.sum(foot_stiffness * solution, axis=1)
    if not vault.on_walls or (case == "skew" and vault.interior):
        reactions[:] = 0  # in a valley, the neighbour's skew load cancels this wave's
    elif case == "even":
        # The edge load goes almost straight into a wall. It is added back in closed form, since
        # its own series converges slowly.
        reactions -= 4 * vault.edge_load / (vault.span * solved)

    if long_series:
        both = np.column_stack([solution * solved[:, None], reactions])
        both = make_interp_spline(np.log(solved), both, k=7)(np.log(waves))
        solution, reactions = both[:, :-1] / waves[:, None], both[:, -1]
    displacements = {name: solution[:, place] for name, place in places.items()}
    midspan = span_factors("down", waves, np.array(vault.span / 2)) @ displacements["shell"]
    return StripSeries(case, strips, waves, displacements, reactions, sinking @ midspan)


def anchor_spread(tendon: Prestress, beam: EdgeBeam, fraction: Array) -> Array:
    """The anchor's force per unit of the beam's depth. It is linear: a point would be singular."""
    tilt = 12 * (tendon.eccentricity / beam.depth - 0.5)
    return np.asarray(tendon.force / beam.depth * (1 + tilt * (fraction - 0.5)))


def _number_freedoms(strips: dict[str, Strip]) -> dict[str, slice]:
    """Each strip's place among the unknowns; neighbours overlap in the node that they share."""
    places, start = {}, 0
    for name, strip in strips.items():
        places[name] = slice(start, start + strip.freedoms)
        start += strip.freedoms - NODE_FREEDOMS
    return places


def _size(places: dict[str, slice]) -> int:
    return max(int(place.stop) for place in places.values())


def _shell_nodes(places: dict[str, slice]) -> tuple[int, int]:
    return places["shell"].start, places["shell"].stop - NODE_FREEDOMS


def _assemble(
    vault: Vault, strips: dict[str, Strip], places: dict[str, slice]
) -> tuple[Array, Array]:
    """The stiffness by power of α, and how each freedom lowers the shell's Gauss points."""
    stiffness = np.zeros((5, *[_size(places)] * 2))
    for name, strip in strips.items():
        points, weights, table = gauss_rule(strip.degree)
        shapes, place = strip.shapes(table), places[name]
        stiffness[:, place, place] += strip.stiffness(shapes, weights)
        if name == "shell":
            sinking = strip.downward(shapes, points)
    for node, area in zip(_shell_nodes(places), stringer_areas(vault), strict=True):
        stiffness[2, node + ALONG, node + ALONG] += vault.youngs_modulus * area
    return stiffness, sinking


def _weights(
    vault: Vault, case: LoadCase, shell: Strip, places: dict[str, slice], sinking: Array
) -> Array:
    """The downward loads on a unit length of the span."""
    points, weights, _ = gauss_rule(shell.degree)
    load, (top, edge) = np.zeros(_size(places)), _shell_nodes(places)
    on_surface, on_plan = 0.0, vault.one_sided_load / 2
    if case == "even":
        on_surface, on_plan = vault.surface_load, on_plan + vault.plan_load
        load[edge + DOWN] = vault.edge_load
        load[top + DOWN] = vault.skylight.load if vault.skylight else 0.0
    cosines = np.cos(shell.slope + shell.curvature * shell.length * points)
    load[places["shell"]] += ((on_surface + on_plan * cosines) * shell.length * weights) @ sinking
    return load


def _anchor_loads(
    vault: Vault, strips: dict[str, Strip], places: dict[str, slice], waves: Array
) -> Array:
    tendon, edge = vault.prestress, _shell_nodes(places)[1]
    assert tendon is not None
    loads = np.zeros((waves.size, _size(places)))
    if beam := edge_beam(vault):
        points, weights, table = gauss_rule(strips["beam"].degree)
        spread = beam.depth * weights * anchor_spread(tendon, beam, points)
        loads[:, places["beam"]] = spread @ strips["beam"].shapes(table)[0]
        return loads
    loads[:, edge + ALONG] = tendon.force
    # A wall takes the end couple on the spot, and its series would only diverge there.
    if not vault.on_walls or waves.size == 1:
        loads[:, edge + DOWN] = -tendon.force * tendon.eccentricity * waves
    return loads


def _supports(
    vault: Vault, case: LoadCase, strips: dict[str, Strip], places: dict[str, slice], foot: int
) -> list[int]:
    # What a plane of symmetry holds. An antisymmetric load has no moment there, hinge or not.
    mirrored = [ALONG, DOWN] if case == "skew" else [HORIZONTAL, ROTATION]
    held = [freedom for freedom in mirrored if freedom != ROTATION or not vault.ridge_hinge]
    if vault.skylight:
        # Separate struts have no axial displacement field of their own.
        held += [ALONG, *range(NODE_FREEDOMS, NODE_FREEDOMS + strips["struts"].degree - 1)]
    if vault.interior:
        held += [_shell_nodes(places)[1] + freedom for freedom in mirrored]
    if vault.on_walls:
        held.append(foot)
    return held


def _solve(stiffness: Array, powers: Array, loads: Array) -> Array:
    """Cholesky's method straight from LAPACK, without the overhead of scipy's wrappers."""
    solution, size = np.empty_like(loads), loads.shape[1]
    at_once = max(_ENTRIES_AT_ONCE // size**2, 1)
    for start in range(0, len(loads), at_once):
        matrices = powers[start : start + at_once] @ stiffness.reshape(5, -1)
        for row, matrix in enumerate(matrices.reshape(-1, size, size), start):
            _, solution[row], failed = lapack.dposv(matrix.T, loads[row], lower=1, overwrite_a=1)
            if failed:
                raise ValueError(
                    "the vault is so nearly a mechanism that its stiffness is singular to working "
                    "precision; check the units of span, radius and thickness"
                )
    return solution
