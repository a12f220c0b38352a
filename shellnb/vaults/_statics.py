"""Statics of a transverse strip: the forces that each parameter of the method stands for.

Every field is a matrix with one column a parameter and a last column for the load, so that a
vector of parameters ending in 1 gives the loaded strip, and one ending in 0 an unloaded one.
"""

import math
from dataclasses import dataclass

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


@dataclass(frozen=True)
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
    beam, rule = edge_beam(vault), basis.grid
    # A beam on a wall stays straight, which leaves no parabola: the reaction takes a₀'s place.
    bends = beam is not None and not vault.on_walls and bool(basis.names)
    names = basis.names + ("a_0",) * bends + ("r",) * vault.on_walls + ("H", "M_e") * vault.interior
    unit = dict(zip((*names, "load"), np.eye(len(names) + 1), strict=True))
    load = unit["load"] * shape.load_factor
    nothing = 0 * load
    angles = vault.top_angle + (vault.edge_angle - vault.top_angle) * rule.points
    length, lever = vault.arc_length, shape.lever * vault.span**2

    zeta, slope = np.zeros((2, angles.size, load.size))
    zeta[:, : len(basis.names)] = basis.values
    slope[:, : len(basis.names)] = basis.slopes / length
    bulge = unit.get("a_0", nothing)
    if from_beam:
        start, start_slope, start_bulge = _beam_theory_shear(vault, angles)
        zeta[:, -1], slope[:, -1] = shape.load_factor * start, shape.load_factor * start_slope
        bulge = bulge + start_bulge * load

    wall = unit.get("r", nothing)
    lift = wall - vault.edge_load * load
    lower, beam_force = -lever * zeta[-1], np.zeros((2, load.size))
    if beam:
        lift = lift - beam.depth * (zeta[-1] / 2 + 2 * bulge / 3)
        beam_force = lever / beam.depth * np.array([4 * bulge - zeta[-1], -4 * bulge - zeta[-1]])
        lower = nothing
    if tendon := vault.prestress:
        if beam:
            tilt = 6 * tendon.eccentricity / beam.depth - 3
            beam_force -= np.outer([1 - tilt, 1 + tilt], tendon.force / beam.depth * load)
        else:
            # A bar cannot bend, so the tendon's end moments reach the shell as an uplift.
            lower = lower - tendon.force * load
            lift = lift + tendon.force * tendon.eccentricity / lever * load

    slopes, cosines = np.sin(angles)[:, None], np.cos(angles)[:, None]
    surface = (vault.surface_load + vault.plan_load * cosines) * load
    downward = zeta * slopes + surface
    integrands = np.array([zeta + surface * slopes, zeta * cosines, downward])

    def moments(at: Array, weights: Array) -> Array:
        """Moment at the angles of everything below; `weights` integrate over that part."""
        radius, edge, sines = vault.radius, vault.edge_angle, np.sin(at)
        # The arms are R(1 − cos(ψ − φ)) for ζ and R(sin ψ − sin φ) for the load. Gathering the
        # factors of 1, cos φ and sin φ leaves three integrals that do not contain φ.
        plain, by_cosine, by_sine = length * weights @ integrands
        moment = math.sin(edge) * lift - plain + np.cos(at)[:, None] * by_cosine
        moment = radius * (moment + sines[:, None] * (by_sine - lift))
        if vault.interior:
            moment += np.outer(radius * (np.cos(at) - math.cos(edge)), unit["H"]) + unit["M_e"]
        return np.asarray(moment)

    moment = moments(angles, rule.tail)
    strut_moment, on_top = moment[:1], 0.0
    if vault.skylight:
        on_top, across = vault.skylight.load, vault.top_angle * rule.points
        strut_moment = moments(across, np.tile(rule.weights, (across.size, 1)))
        overhang = vault.radius * (math.sin(vault.top_angle) - np.sin(across))
        strut_moment -= np.outer(overhang, on_top * load)

    return Statics(
        names=names,
        grid=rule,
        zeta=zeta,
        force=lever * slope,
        moment=moment,
        strut_moment=strut_moment,
        upper=lever * zeta[0],
        lower=lower,
        beam_zeta=np.array([zeta[-1], bulge]),
        beam_force=beam_force,
        wall=wall,
        imbalance=length * rule.weights @ downward + on_top * load - lift,
    )


def _beam_theory_shear(vault: Vault, angles: Array) -> tuple[Array, Array, float]:
    """ζ₀ and its slope on the arc, and the height of its parabola in the beam."""
    section = cross_section(vault)
    radius, top = vault.radius, vault.top_angle
    scale = -2 * vault.half_load / section.inertia
    axis = radius * math.cos(vault.edge_angle) + section.centroid
    heights = radius * np.cos(angles) - axis
    swept = radius * (np.sin(angles) - math.sin(top)) - axis * (angles - top)
    first_moment = stringer_areas(vault)[0] * heights[0] + vault.thickness * radius * swept
    beam = edge_beam(vault)
    bulge = scale * beam.area * beam.depth / 8 if beam else 0.0
    return scale * first_moment, scale * vault.thickness * heights, bulge
