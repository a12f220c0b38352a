"""Statics of a transverse strip: the forces that each parameter of the method stands for.

Every field is a matrix with one column a parameter and a last column for the load, so that a
vector of parameters ending in 1 gives the loaded strip, and one ending in 0 an unloaded one.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shellnb._numerics.arrays import Array
from shellnb._numerics.chebyshev import Grid
from shellnb.vaults._bases import Basis
from shellnb.vaults._problem import Vault, edge_beam, stringer_areas
from shellnb.vaults._section import cross_section


@dataclass(frozen=True)
class SpanShape:
    """How the forces vary along the span."""

    name: str
    load_factor: float
    """Midspan intensity that stands for a uniform load of 1."""
    lever: float
    """T at midspan is lever · L² · dζ/ds."""
    mean_square_load: float
    """Mean square along the span of ζ and M, relative to midspan."""
    mean_square_force: float
    """The same for T."""


SPAN_SHAPES = {
    "parabola": SpanShape("parabola", 1.0, 1 / 8, 1.0, 8 / 15),
    "sine": SpanShape("sine", 4 / math.pi, 1 / math.pi**2, 1 / 2, 1 / 2),
}

# The causes of the forces along the edges: ζ at the top and at the edge of the arc, the height a₀
# of its parabola in the beam, the wall's reaction and the load.
_TOP, _EDGE, _BULGE, _WALL, _LOAD = range(5)


@dataclass
class Statics:
    """Midspan fields. Those on the arc and struts have a row for each grid point."""

    names: tuple[str, ...]
    grid: Grid
    zeta: Array
    force: Array
    moment: Array
    strut_moment: Array
    """From the ridge to the skylight's edge; without a skylight, one row for the ridge."""
    upper: Array
    lower: Array
    """Stringer forces. Where there is no stringer, the force that one would have to carry."""
    beam_zeta: Array
    """Two rows: the value at the top and the height a₀ of the parabola."""
    beam_force: Array
    """Two rows: the force per unit depth at the top and at the bottom."""
    wall: Array
    imbalance: Array
    """Net downward force on the strip."""


def strip_statics(vault: Vault, basis: Basis, shape: SpanShape, *, from_beam: bool) -> Statics:
    """Build the fields; `from_beam` puts beam theory's shear in the load column."""
    rule, radius, length = basis.grid, vault.radius, vault.arc_length
    top, edge, factor = vault.top_angle, vault.edge_angle, shape.load_factor
    # A beam on a wall stays straight, which leaves no parabola: the reaction takes a₀'s place.
    bends = edge_beam(vault) is not None and not vault.on_walls and bool(basis.names)
    names = basis.names + ("a_0",) * bends + ("r",) * vault.on_walls + ("H", "M_e") * vault.interior
    angles, lever = top + (edge - top) * rule.points, shape.lever * vault.span**2
    circle = np.array([np.cos(angles), np.sin(angles)])
    cosines, sines = circle[0], circle[1]

    on_arc, at_edges = _columns(names, len(basis.names))
    zeta, force = basis.values.dot(on_arc), lever / length * basis.slopes.dot(on_arc)
    causes = at_edges.copy()
    if from_beam:
        zeta[:, -1], force[:, -1], causes[_BULGE, -1] = _beam_theory(vault, shape, angles, circle)
    causes[_TOP], causes[_EDGE] = zeta[0], zeta[-1]
    effects = _edge_statics(vault, shape).dot(causes)
    lift = effects[4]
    pressure = factor * vault.surface_load + factor * vault.plan_load * cosines

    def moments(at: Array, weights: Array) -> Array:
        """Moment of everything below the angles φ, whose cosines and sines are `at`.

        `weights` integrate over that part. At the angle ψ, ζ has the arm R(cos(ψ − φ) − 1) and a
        downward load the arm R(sin φ − sin ψ).
        """
        moment = ((at.T.dot(circle) - 1.0) * weights).dot(zeta)
        moment[:, -1] += at[1] * weights.dot(pressure) - weights.dot(pressure * sines)
        moment *= length
        moment += (math.sin(edge) - at[1])[:, None].dot(lift[None])
        if vault.interior:
            moment[:, names.index("H")] = at[0] - math.cos(edge)
            moment[:, names.index("M_e")] = 1 / radius
        return np.asarray(radius * moment)

    moment = moments(circle, rule.tail)
    strut_moment = moment[:1]
    if vault.skylight:
        across = np.array([np.cos(top * rule.points), np.sin(top * rule.points)])
        strut_moment = moments(across, rule.tail[:1])
        strut_moment[:, -1] -= factor * vault.skylight.load * radius * (math.sin(top) - across[1])

    imbalance = length * (rule.weights * sines).dot(zeta) - lift
    imbalance[-1] += factor * (vault.half_load - vault.edge_load)
    return Statics(
        names=names,
        grid=rule,
        zeta=zeta,
        force=force,
        moment=moment,
        strut_moment=strut_moment,
        upper=effects[0],
        lower=effects[1],
        beam_zeta=causes[_EDGE : _BULGE + 1],
        beam_force=effects[2:4],
        wall=causes[_WALL],
        imbalance=imbalance,
    )


@lru_cache(maxsize=64)
def _columns(names: tuple[str, ...], functions: int) -> tuple[Array, Array]:
    """Rows that pick the columns of the trial functions, and of the causes that are parameters."""
    columns = (*names, "load")
    causes = [[name == cause for name in columns] for cause in (None, None, "a_0", "r", "load")]
    return np.eye(functions, len(columns)), np.array(causes, dtype=float)


def _edge_statics(vault: Vault, shape: SpanShape) -> Array:
    """What each of the five causes does along the edges.

    The rows are the forces in the upper and lower stringers, those per unit depth at the top and
    bottom of the beam, and the lift on the shell's edge.
    """
    lever, factor = shape.lever * vault.span**2, shape.load_factor
    weight, tendon, below = factor * vault.edge_load, 0.0, 0.0
    if vault.prestress:
        tendon, below = factor * vault.prestress.force, vault.prestress.eccentricity
    upper, nothing = [lever, 0.0, 0.0, 0.0, 0.0], [0.0] * 5
    if beam := edge_beam(vault):
        depth = beam.depth
        rate, tilt = lever / depth, 6 * below / depth - 3
        top = [0.0, -rate, 4 * rate, 0.0, -tendon / depth * (1 - tilt)]
        bottom = [0.0, -rate, -4 * rate, 0.0, -tendon / depth * (1 + tilt)]
        lift = [0.0, -depth / 2, -2 * depth / 3, 1.0, -weight]
        return np.array([upper, nothing, top, bottom, lift])
    lower = [0.0, -lever, 0.0, 0.0, -tendon]
    # A bar cannot bend, so the tendon's end moments reach the shell as an uplift.
    lift = [0.0, 0.0, 0.0, 1.0, tendon * below / lever - weight]
    return np.array([upper, lower, nothing, nothing, lift])


def _beam_theory(
    vault: Vault, shape: SpanShape, angles: Array, circle: Array
) -> tuple[Array, Array, float]:
    """ζ₀ and T on the arc, and the height of ζ₀'s parabola in the beam."""
    section, radius, top = cross_section(vault), vault.radius, vault.top_angle
    scale = -2 * shape.load_factor * vault.half_load / section.inertia
    wall = scale * vault.thickness * radius
    axis = math.cos(vault.edge_angle) + section.centroid / radius  # its height, in radii
    heights, swept = circle[0] - axis, circle[1] - axis * angles
    in_stringer = scale * stringer_areas(vault)[0] * radius * (math.cos(top) - axis)
    zeta = wall * radius * (swept - swept[0]) + in_stringer
    beam = edge_beam(vault)
    bulge = scale * beam.area * beam.depth / 8 if beam else 0.0
    return zeta, shape.lever * vault.span**2 * wall * heights, bulge
