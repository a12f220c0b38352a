"""Statics of a transverse strip: the forces that each parameter of the method stands for.

Every field is a matrix with one column a parameter and a last column for the load, so that a
vector of parameters ending in 1 gives the loaded strip, and one ending in 0 an unloaded one.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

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

Terms: TypeAlias = list[float]
"""A closed form on the arc, as the factors of 1, cos φ, sin φ, φ, φ sin φ and sin² φ."""

# The causes of the forces along the edges: ζ at the top and at the edge of the arc, the height a₀
# of its parabola in the beam, the wall's reaction and the load.
_TOP, _EDGE, _BULGE, _WALL, _LOAD = range(5)
# Their effects, as `_edge_statics` lists them.
_UPPER, _LOWER, _BEAM, _LIFT_AND_LOAD, _DOWNWARD = 0, 1, slice(2, 4), slice(4, 6), 6
_NO_BEAM_THEORY = ([0.0] * 6, [0.0] * 6, 0.0)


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
    top, edge = vault.top_angle, vault.edge_angle
    # A beam on a wall stays straight, which leaves no parabola: the reaction takes a₀'s place.
    bends = edge_beam(vault) is not None and not vault.on_walls and bool(basis.names)
    names = basis.names + ("a_0",) * bends + ("r",) * vault.on_walls + ("H", "M_e") * vault.interior

    # What has a closed form on the arc: beam theory, and the moments of the lift and the loads.
    angles = top + (edge - top) * rule.points
    cosines, sines = np.cos(angles), np.sin(angles)
    terms = np.empty((6, angles.size))
    terms[0], terms[1], terms[2] = 1.0, cosines, sines
    terms[3], terms[4], terms[5] = angles, angles * sines, sines * sines
    shear, force_by_beam, bulge = _beam_theory(vault, shape) if from_beam else _NO_BEAM_THEORY
    closed = np.array([shear, force_by_beam, *_edge_and_load_moments(vault, shape)]).dot(terms)

    trial, causes = _columns(names, len(basis.names))
    zeta, causes = basis.values.dot(trial), causes.copy()
    force = basis.slopes.dot(shape.lever * vault.span**2 / length * trial)
    if from_beam:
        zeta[:, -1], force[:, -1], causes[_BULGE, -1] = closed[0], closed[1], bulge
    causes[_TOP], causes[_EDGE] = zeta[0], zeta[-1]
    effects = _edge_statics(vault, shape).dot(causes)

    # About the point at the angle φ, the ζ at ψ has the arm R(cos(ψ − φ) − 1).
    circle, scale = terms[1:3], radius * length
    arms = circle.T.dot(scale * circle) - scale
    moment = (arms * rule.tail).dot(zeta) + closed[2:].T.dot(effects[_LIFT_AND_LOAD])
    imbalance = (rule.weights * sines).dot(zeta) * length + effects[_DOWNWARD]
    if vault.interior:
        moment[:, names.index("H")] = radius * (cosines - math.cos(edge))
        moment[:, names.index("M_e")] = 1.0

    strut_moment = moment[:1]
    if vault.skylight:
        # The struts carry on the moment and the forces that reach the top of the shell.
        outward = (rule.weights * cosines).dot(zeta) * length
        if vault.interior:
            outward[names.index("H")] = 1.0
        across = top * rule.points[:, None]
        rise, run = np.cos(across) - math.cos(top), np.sin(across) - math.sin(top)
        strut_moment = strut_moment + radius * (rise * outward + run * imbalance)

    return Statics(
        names=names,
        grid=rule,
        zeta=zeta,
        force=force,
        moment=moment,
        strut_moment=strut_moment,
        upper=effects[_UPPER],
        lower=effects[_LOWER],
        beam_zeta=causes[_EDGE : _BULGE + 1],
        beam_force=effects[_BEAM],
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

    The rows are the forces in the upper and lower stringers; those per unit depth at the top and
    bottom of the beam; the lift on the shell's edge; the load itself; and the net downward force
    of everything but the ζ on the arc.
    """
    lever, factor = shape.lever * vault.span**2, shape.load_factor
    weight, tendon, below = factor * vault.edge_load, 0.0, 0.0
    if vault.prestress:
        tendon, below = factor * vault.prestress.force, vault.prestress.eccentricity
    upper = [lever, 0.0, 0.0, 0.0, 0.0]
    lower = top = bottom = [0.0] * 5
    if beam := edge_beam(vault):
        depth = beam.depth
        rate, tilt = lever / depth, 6 * below / depth - 3
        top = [0.0, -rate, 4 * rate, 0.0, -tendon / depth * (1 - tilt)]
        bottom = [0.0, -rate, -4 * rate, 0.0, -tendon / depth * (1 + tilt)]
        lift = [0.0, -depth / 2, -2 * depth / 3, 1.0, -weight]
    else:
        lower = [0.0, -lever, 0.0, 0.0, -tendon]
        # A bar cannot bend, so the tendon's end moments reach the shell as an uplift.
        lift = [0.0, 0.0, 0.0, 1.0, tendon * below / lever - weight]
    load, on_shell = [0.0, 0.0, 0.0, 0.0, 1.0], factor * vault.half_load - weight
    downward = [0.0, -lift[_EDGE], -lift[_BULGE], -1.0, on_shell - lift[_LOAD]]
    return np.array([upper, lower, top, bottom, lift, load, downward])


def _edge_and_load_moments(vault: Vault, shape: SpanShape) -> tuple[Terms, Terms]:
    """The moments on the arc from a unit lift on the edge, and from the loads on the shell.

    With the edge at φ₁, they are R(sin φ₁ − sin φ) and, for g on the surface and p on plan,
    gR²((φ₁ − φ) sin φ + cos φ₁ − cos φ) − ½pR²(sin φ₁ − sin φ)².
    """
    radius, edge = vault.radius, vault.edge_angle
    sine, scale = math.sin(edge), shape.load_factor * radius**2
    g, p = scale * vault.surface_load, scale * vault.plan_load
    return (
        [radius * sine, 0.0, -radius, 0.0, 0.0, 0.0],
        [g * math.cos(edge) - p * sine**2 / 2, -g, g * edge + p * sine, 0.0, -g, -p / 2],
    )


def _beam_theory(vault: Vault, shape: SpanShape) -> tuple[Terms, Terms, float]:
    """ζ₀ and T on the arc, and the height of ζ₀'s parabola in the beam.

    ζ₀ is −q/I times the first moment of the section above the point. A point lies R(cos φ − c)
    above the neutral axis, so the arc's part of that is δR²(sin φ − cφ), taken from the top.
    """
    section, radius, top = cross_section(vault), vault.radius, vault.top_angle
    scale = -2 * shape.load_factor * vault.half_load / section.inertia
    c = math.cos(vault.edge_angle) + section.centroid / radius
    wall = scale * vault.thickness * radius**2
    stringer = scale * stringer_areas(vault)[0] * radius * (math.cos(top) - c)
    zeta = [stringer - wall * (math.sin(top) - c * top), 0.0, wall, -wall * c, 0.0, 0.0]
    force = shape.lever * vault.span**2 * wall / radius
    beam = edge_beam(vault)
    bulge = scale * beam.area * beam.depth / 8 if beam else 0.0
    return zeta, [-force * c, force, 0.0, 0.0, 0.0, 0.0], bulge
