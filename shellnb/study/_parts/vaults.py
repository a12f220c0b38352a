"""The study of a barrel vault."""

import dataclasses
import math
from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey
from shellnb.vaults import (
    DeformedVault,
    EdgeBeam,
    Prestress,
    RitzForces,
    Skylight,
    Stringer,
    Vault,
    VaultForces,
    beam_theory,
    castigliano_ritz,
    edge_waves,
    finite_strips,
)

_CONCRETE = 25e3  # N/m³
_ACROSS = Axis("distance from the ridge", "m")
_ALONG = Axis("distance along the span", "m")


def _laul(vault: Vault, **options: Any) -> RitzForces:  # noqa: ANN401
    if vault.prestress:
        options.setdefault("along_span", "sine")
    return castigliano_ritz(vault, **options)


def _angles(vault: Vault) -> Array:
    """Over one wing, or over both if their loads differ."""
    return np.linspace(-vault.edge_angle * bool(vault.one_sided_load), vault.edge_angle, 41)


def _stress(vault: Vault, forces: VaultForces) -> tuple[Array, Array]:
    """Along the arc, and on down any edge beam."""
    angles = _angles(vault)
    places, stress = vault.radius * angles, forces.longitudinal_force(angles) / vault.thickness
    stress = np.where(abs(angles) < vault.top_angle, np.nan, stress)
    if isinstance(beam := vault.edge, EdgeBeam):
        depths = np.linspace(0, beam.depth, 4)
        places = np.append(places, places[-1] + depths)
        stress = np.append(stress, forces.beam_force(depths) / beam.width)
        if vault.one_sided_load:
            places = np.append(places[0] - depths[::-1], places)
            stress = np.append(forces.beam_force(depths[::-1], side=-1) / beam.width, stress)
    return places, np.asarray(stress)


def _moment(vault: Vault, forces: VaultForces) -> tuple[Array, Values]:
    return vault.radius * _angles(vault), forces.transverse_moment(_angles(vault))


def _shear(vault: Vault, forces: VaultForces) -> tuple[Array, Values]:
    return vault.radius * _angles(vault), forces.shear_force(_angles(vault), vault.span / 4)


def _deflection(vault: Vault, forces: VaultForces) -> tuple[Array, Values] | None:
    if not isinstance(forces, DeformedVault):
        return None
    return vault.radius * _angles(vault), forces.deflection(_angles(vault))


def _reaction(vault: Vault, forces: VaultForces) -> tuple[Array, Values] | None:
    if not vault.on_walls:
        return None
    x = np.linspace(0, vault.span, 41)
    return x, forces.wall_reaction(x)


def _patches(vault: Vault, forces: VaultForces) -> list[Patch]:
    x = np.linspace(0, vault.span, 15)[:, None]
    patches = []
    for side in (1, -1):
        angles = side * np.linspace(vault.top_angle, vault.edge_angle, 12)
        height = vault.radius * (np.cos(angles) - math.cos(vault.edge_angle))
        stress = forces.longitudinal_force(angles, x) / vault.thickness
        patches.append(Patch(x, vault.radius * np.sin(angles), height, stress))
        if isinstance(beam := vault.edge, EdgeBeam):
            depths = np.linspace(0, beam.depth, 4)
            stress = forces.beam_force(depths, x, side=side) / beam.width
            patches.append(Patch(x, side * vault.width / 2, -depths, stress))
    return patches


def _draw(generator: Generator) -> Vault:
    """A roof that is stiff enough to be built."""
    while True:
        vault = _any_roof(generator)
        sags = finite_strips(vault).deflection(_angles(vault))
        if np.abs(sags).max() <= vault.span / 300:
            return vault


def _any_roof(generator: Generator) -> Vault:
    between = generator.uniform
    width, angle, thickness = between(6, 16), math.radians(between(30, 65)), between(0.06, 0.12)
    span = width * between(1.2, 3.5)
    if generator.random() < 0.15:  # a narrow precast unit, which alone is slender enough for a beam
        width, span, thickness = between(2.5, 3.5), between(16, 24), between(0.05, 0.065)
    depth = span / between(12, 22)
    beam = EdgeBeam(depth=depth, width=max(0.15, depth / between(5, 8)))
    bar = Stringer(area=thickness * width * between(0.05, 0.2))
    kinds: list[dict[str, Any]] = [
        {"edge": beam},
        {"edge": beam, "skylight": Skylight(angle=0.2 * angle, stringer=bar, load=1500.0)},
        {"edge": beam, "ridge_hinge": True},
        {"edge": beam, "interior": True},
        {"edge": EdgeBeam(depth=depth / 3, width=0.2), "on_walls": True},
        {"edge": beam},
        *[{"edge": bar}] * 3,
        {"edge": None},
    ]
    kind = kinds[generator.integers(len(kinds))]
    vault = Vault(
        radius=width / 2 / math.sin(angle),
        span=span,
        thickness=thickness,
        edge_angle=angle,
        youngs_modulus=30e9,
        poisson=0.2,
        surface_load=_CONCRETE * thickness + between(200, 600),
        plan_load=between(0, 1000),
        edge_load=_CONCRETE * kind["edge"].area if kind["edge"] else 0.0,
        **kind,
    )
    if vault.edge and len(kind) == 1 and generator.random() < 0.25:
        tension = beam_theory(vault).resultants().tension / 2
        below = 0.75 * depth if vault.edge is beam else 0.1
        tendon = Prestress(force=between(0.3, 0.7) * tension, eccentricity=below)
        return dataclasses.replace(vault, prestress=tendon)
    return vault


STRUCTURES = [
    Structure(
        topic="vault",
        title="Barrel vault",
        problem=Vault,
        hand_methods=[
            Method(
                name="beam_theory",
                label="beam theory",
                solve=beam_theory,
                advice="A first estimate of the total tension in a long vault. The cross-section "
                "cannot distort, so do not size an edge or the shell's bending by it.",
            ),
            Method(
                name="castigliano_ritz",
                label="Laul's method",
                solve=_laul,
                options=("terms", "basis", "along_span"),
                settings="two terms (and one harmonic for a prestress)",
                advice="For the total tension and the shear of a vault at least 1.75 widths long, "
                "unless it is very slender and on walls. The tension is safe, or nearly so, but "
                "can be far too high. "
                "Check peak stresses and moments, and any prestress or ridge hinge, by strips.",
            ),
            Method(
                name="edge_waves",
                label="Sumbak's method",
                solve=edge_waves,
                options=("harmonics", "coupled"),
                advice="For a long vault with stringers or bare edges. It tends to overestimate, "
                "except with a prestress, which needs many harmonics.",
            ),
        ],
        reference=Method(
            name="finite_strips",
            label="finite strips",
            solve=finite_strips,
            advice="For any thin vault on end diaphragms, short or long, that stays elastic.",
        ),
        curves=[
            Curve(x=_ACROSS, y=Axis("stress at midspan", "MPa"), points=_stress),
            Curve(x=_ACROSS, y=Axis("transverse moment", "kN·m/m"), points=_moment),
            Curve(x=_ACROSS, y=Axis("shear at quarter span", "kN/m"), points=_shear),
            Curve(x=_ACROSS, y=Axis("deflection at midspan", "mm"), points=_deflection),
            Curve(x=_ALONG, y=Axis("reaction of a wall", "kN/m"), points=_reaction),
        ],
        surface=Surface(colour=Axis("longitudinal stress", "MPa"), patches=_patches),
        survey=Survey(
            draw=_draw,
            count=150,
            about="Concrete roofs 6 to 16 m wide, 1.2 to 3.5 widths long and 60 to 120 mm thick, "
            "and some precast units about 3 m wide and 20 m long, "
            "with edge angles of 30° to 65°: with edge beams, stringers or bare edges, and some "
            "with a skylight, a ridge hinge, walls, neighbours or a prestress. They carry their "
            "weight and snow, and deflect by less than 1/300 of the span.",
        ),
        inputs={
            "radius": Axis("radius", "m"),
            "span": Axis("span", "m"),
            "thickness": Axis("thickness", "mm"),
            "edge_angle": Axis("edge angle", "deg"),
            "youngs_modulus": Axis("Young's modulus", "GPa"),
            "poisson": Axis("Poisson's ratio"),
            "surface_load": Axis("load on the surface", "kPa"),
            "plan_load": Axis("load on plan", "kPa"),
            "one_sided_load": Axis("load on plan, on one wing", "kPa"),
            "edge_load": Axis("load on each edge", "kN/m"),
            "edge.depth": Axis("depth of the edge beam", "m"),
            "edge.width": Axis("width of the edge beam", "m"),
            "edge.area": Axis("area of the stringer", "cm²"),
            "skylight.angle": Axis("angle of the skylight", "deg"),
            "skylight.load": Axis("load on the skylight's edge", "kN/m"),
            "skylight.stringer.area": Axis("area of the skylight's stringer", "cm²"),
            "prestress.force": Axis("force in each tendon", "kN"),
            "prestress.eccentricity": Axis("depth of the tendon", "m"),
            "terms": Axis("terms in Laul's method"),
            "harmonics": Axis("harmonics in Sumbak's method"),
        },
    )
]
