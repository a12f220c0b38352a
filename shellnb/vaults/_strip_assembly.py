"""One load case of the finite strips: assembly, loads, supports and solution."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from shellnb._numerics.arrays import Array, Indices
from shellnb._numerics.strip_shapes import NODE_FREEDOMS, gauss_rule
from shellnb.vaults._problem import EdgeBeam, Prestress, Vault, edge_beam, stringer_areas
from shellnb.vaults._span_series import midspan_factors, odd_waves
from shellnb.vaults._strip_band import band_layout, solve_harmonics, strip_places
from shellnb.vaults._strip_element import (
    ALONG,
    DOWN,
    ENDS,
    HORIZONTAL,
    ROTATION,
    Strip,
    V,
    W,
    sparse_stiffness,
)
from shellnb.vaults._strip_model import vault_strips
from shellnb.vaults._strip_series import LoadCase, StripSeries

MOST_HARMONICS = 500
_FURTHER_FOR_ANCHORS = 16
_SOLVED_FOR_ANCHORS = 28
_POWERS = np.arange(5.0)
_FOOT = DOWN - NODE_FREEDOMS  # where a wall holds the last strip


def solve_case(
    vault: Vault, case: LoadCase, harmonics: int, degree: int | None, neglect: Collection[str]
) -> StripSeries:
    long_series = case == "anchors" and harmonics > 1
    if long_series:
        harmonics = min(_FURTHER_FOR_ANCHORS * harmonics, MOST_HARMONICS)
    waves = solved = odd_waves(vault.span, harmonics)
    if long_series:
        chosen, spline = _interpolation(harmonics, _SOLVED_FOR_ANCHORS)
        solved = waves[chosen]
    strips = vault_strips(vault, degree, float(waves[-1]), neglect, skew=case == "skew")
    degrees = tuple(strip.degree for strip in strips.values())
    places = dict(zip(strips, strip_places(degrees), strict=True))
    turnings = {name: strip.turning() for name, strip in strips.items()}
    stiffnesses = {name: strip.stiffness(turnings[name]) for name, strip in strips.items()}
    _add_stringers(vault, strips["shell"], stiffnesses["shell"])

    sinking = _sinking(strips["shell"])
    if case == "anchors":
        loads = _anchor_loads(vault, strips, places, solved)
    else:
        loads = _weights(vault, case, strips["shell"], places, sinking, turnings["shell"])
        loads = loads / solved[:, None]
    loads *= 4 / vault.span

    band = band_layout(degrees, _supports(vault, case, strips, places))
    powers = solved[:, None] ** _POWERS
    solution = solve_harmonics(band, [*stiffnesses.values()], powers, loads)

    reactions = np.zeros(solved.size)
    # In a valley, the neighbour's skew load cancels this wave's.
    if vault.on_walls and not (case == "skew" and vault.interior):
        last, table = [*strips][-1], sparse_stiffness(degrees[-1])
        row = powers @ table.rows_of_ends(stiffnesses[last])[:, _FOOT]
        reactions = loads[:, _FOOT] - np.vecdot(row, solution[:, places[last]][:, table.near_ends])
        if case == "even":
            # The edge load goes almost straight into a wall. It is added back in closed form,
            # since its own series converges slowly.
            reactions -= 4 * vault.edge_load / (vault.span * solved)

    displacements = {name: solution[:, place].copy() for name, place in places.items()}
    for name, each in displacements.items():
        each[:, ENDS] = np.dot(each.take(ENDS, axis=1), turnings[name].T)
    if long_series:
        scaled = spline * solved / waves[:, None]
        displacements = {name: scaled @ each for name, each in displacements.items()}
        reactions = spline @ reactions
    sags = sinking.dot(midspan_factors(harmonics).dot(displacements["shell"]))
    return StripSeries(case, strips, waves, displacements, reactions, sags)


def anchor_spread(tendon: Prestress, beam: EdgeBeam, fraction: Array) -> Array:
    """The anchor's force per unit of the beam's depth. It is linear: a point would be singular."""
    tilt = 12 * (tendon.eccentricity / beam.depth - 0.5)
    return np.asarray(tendon.force / beam.depth * (1 + tilt * (fraction - 0.5)))


@lru_cache(maxsize=16)
def _interpolation(harmonics: int, most: int) -> tuple[Indices, Array]:
    """Which harmonics to solve, and the matrix that gives all of them from those.

    The response to an anchor is smooth in log α, so a spline finds most of the high harmonics.
    """
    from scipy.interpolate import make_interp_spline  # slow to import, and seldom needed

    chosen = np.unique(np.geomspace(1, harmonics, most).round().astype(int)) - 1
    logs = np.log(np.arange(1, 2 * harmonics, 2))
    return chosen, make_interp_spline(logs[chosen], np.eye(chosen.size), k=7)(logs)


def _size(places: dict[str, slice]) -> int:
    return int([*places.values()][-1].stop)


def _shell_nodes(places: dict[str, slice]) -> tuple[int, int]:
    return places["shell"].start, places["shell"].stop - NODE_FREEDOMS


def _add_stringers(vault: Vault, shell: Strip, stiffness: Array) -> None:
    for end, area in zip((0, NODE_FREEDOMS), stringer_areas(vault), strict=True):
        if area:
            of_ends = sparse_stiffness(shell.degree).rows_of_ends(stiffness)
            of_ends[2, end + ALONG, end + ALONG] += vault.youngs_modulus * area


def _sinking(shell: Strip) -> Array:
    """How far each of the shell's shapes lowers its Gauss points."""
    points, _, shapes = gauss_rule(shell.degree)
    slope = shell.slope_at(points)[:, None]
    return np.asarray(shapes[V] * np.sin(slope) - shapes[W] * np.cos(slope))


def _weights(
    vault: Vault,
    case: LoadCase,
    shell: Strip,
    places: dict[str, slice],
    sinking: Array,
    turning: Array,
) -> Array:
    """The downward loads on a unit length of the span."""
    points, weights, _ = gauss_rule(shell.degree)
    load, (top, edge) = np.zeros(_size(places)), _shell_nodes(places)
    on_surface, on_plan = 0.0, vault.one_sided_load / 2
    if case == "even":
        on_surface, on_plan = vault.surface_load, on_plan + vault.plan_load
        load[edge + DOWN] = vault.edge_load
        load[top + DOWN] = vault.skylight.load if vault.skylight else 0.0
    pressure = on_surface + on_plan * np.cos(shell.slope_at(points))
    on_shell = (shell.length * pressure * weights).dot(sinking)
    on_shell[ENDS] = on_shell[ENDS].dot(turning)
    load[places["shell"]] += on_shell
    return load


def _anchor_loads(
    vault: Vault, strips: dict[str, Strip], places: dict[str, slice], waves: Array
) -> Array:
    tendon, edge = vault.prestress, _shell_nodes(places)[1]
    assert tendon is not None
    loads = np.zeros((waves.size, _size(places)))
    if beam := edge_beam(vault):
        points, weights, shapes = gauss_rule(strips["beam"].degree)
        spread = beam.depth * weights * anchor_spread(tendon, beam, points)
        loads[:, places["beam"]] = spread @ shapes[0]
        return loads
    loads[:, edge + ALONG] = tendon.force
    # A wall takes the end couple on the spot, and its series would only diverge there.
    if not vault.on_walls or waves.size == 1:
        loads[:, edge + DOWN] = -tendon.force * tendon.eccentricity * waves
    return loads


def _supports(
    vault: Vault, case: LoadCase, strips: dict[str, Strip], places: dict[str, slice]
) -> tuple[int, ...]:
    # What a plane of symmetry holds. An antisymmetric load has no moment there, hinge or not.
    mirrored = [ALONG, DOWN] if case == "skew" else [HORIZONTAL, ROTATION]
    held = [freedom for freedom in mirrored if freedom != ROTATION or not vault.ridge_hinge]
    if vault.skylight:
        # Separate struts have no axial displacement field of their own.
        held += [ALONG, *range(NODE_FREEDOMS, NODE_FREEDOMS + strips["struts"].degree - 1)]
    if vault.interior:
        held += [_shell_nodes(places)[1] + freedom for freedom in mirrored]
    if vault.on_walls:
        held.append(_size(places) + _FOOT)
    return tuple(held)
