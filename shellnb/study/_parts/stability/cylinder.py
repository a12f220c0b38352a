"""The study of a ring-stiffened cylinder."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from shellnb.stability import (
    Buckling,
    Ring,
    RingCylinder,
    bryant_pressure,
    sanders_pressure,
    sokolov_pressure,
    von_mises_pressure,
    windenburg_trilling_pressure,
)
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey


def _by_waves(hull: RingCylinder, found: Buckling) -> tuple[ArrayLike, ArrayLike]:
    """A formula gives one point; a full solution, the least pressure for a range of n."""
    solvers: dict[str, Callable[..., Buckling]] = {
        "sokolov_pressure": sokolov_pressure,
        "sanders_pressure": sanders_pressure,
    }
    solve = solvers.get(found._origin.method)
    if solve is None:
        return [found.waves], [found.pressure]
    local = von_mises_pressure(replace(hull, ends="hinged")).waves
    spread = np.geomspace(2, 1.3 * max(local, found.waves), 10).round()
    waves = np.unique([*spread, local, found.waves])
    pressures = np.array([solve(hull, waves=int(n)).pressure for n in waves])
    # The fewest waves can need a pressure that would dwarf the rest of the curve.
    return waves, np.where(pressures < 4 * pressures[waves >= local].min(), pressures, np.nan)


def _profile(hull: RingCylinder, found: Buckling) -> tuple[ArrayLike, ArrayLike]:
    x = np.linspace(0, hull.length, min(max(41, 6 * hull.bays + 1), 241))
    shape = np.asarray(found.shape(x))
    first_crest = np.argmax(abs(shape) > 0.3 * abs(shape).max())
    return x, shape / abs(shape).max() * np.sign(shape[first_crest])


def _patches(hull: RingCylinder, found: Buckling) -> list[Patch]:
    """The whole hull if its waves are few; otherwise a panel with some of its buckles."""
    shown = min(found.half_waves, 4)
    x = np.linspace(0, hull.length * shown / found.half_waves, 17)[:, None]
    if shown < found.half_waves:
        x = x + (found.half_waves - shown) // 2 * hull.length / found.half_waves
    around = np.linspace(-math.pi, math.pi, 41) * (1 if found.waves <= 7 else 5 / found.waves)
    shape = np.asarray(found.shape(x, around))
    shape = shape / abs(shape).max()
    radius = hull.radius + min(0.3 * hull.radius / found.waves, 0.1 * np.ptp(x) / shown) * shape
    return [Patch(x, radius * np.sin(around), radius * np.cos(around), shape)]


def _draw(generator: Generator) -> RingCylinder:
    def spread(low: float, high: float) -> float:
        return math.exp(generator.uniform(math.log(low), math.log(high)))

    radius = spread(0.4, 5)
    thickness = radius / spread(80, 500)
    width, height = thickness * spread(0.8, 2), thickness * spread(4, 16)
    side = (0, 0, 1, -1)[generator.integers(4)]
    return RingCylinder(
        radius=radius,
        thickness=thickness,
        pitch=spread(1.5, 12) * math.sqrt(radius * thickness),
        bays=round(spread(3, 25)),
        youngs_modulus=206e9,
        poisson=0.3,
        ring=Ring(
            area=width * height,
            inertia=width * height**3 / 12,
            eccentricity=side * (height + thickness) / 2,
            width=width,
        ),
    )


CYLINDER = Structure(
    topic="cylinder",
    title="Ring-stiffened cylinder",
    problem=RingCylinder,
    hand_methods=[
        Method(
            name="sokolov_pressure",
            label="Sokolov",
            solve=sokolov_pressure,
            advice="Finds the governing mode itself. Use it for centred rings and four waves or "
            "more; it ignores an eccentricity, which usually makes it low.",
        ),
        Method(
            name="von_mises_pressure",
            label="von Mises",
            solve=von_mises_pressure,
            advice="For buckling between rings that are stiff enough to stay round. With lighter "
            "rings it can be many times too high.",
        ),
        Method(
            name="windenburg_trilling_pressure",
            label="Windenburg-Trilling",
            solve=windenburg_trilling_pressure,
            advice="Von Mises' pressure without the search for the number of waves, and with the "
            "same need for stiff rings.",
        ),
        Method(
            name="bryant_pressure",
            label="Bryant",
            solve=bryant_pressure,
            advice="A first estimate for wall and rings buckling together. Take the lower of it "
            "and von Mises' pressure, and check outside rings by Sanders' theory.",
        ),
    ],
    reference=Method(
        name="sanders_pressure",
        label="Sanders",
        solve=sanders_pressure,
        advice="For any thin hull, with eccentric rings or clamped ends too. It is the load of a "
        "perfect elastic shell, not a design value.",
    ),
    curves=[
        Curve(
            x=Axis("waves around"),
            y=Axis("buckling pressure", "MPa"),
            points=_by_waves,
            markers=True,
        ),
        Curve(x=Axis("distance from a frame", "m"), y=Axis("buckled shape"), points=_profile),
    ],
    surface=Surface(colour=Axis("buckled shape"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=150,
        about="Steel hulls with hinged ends, of radius 0.4 to 5 m and 80 to 500 thicknesses, with "
        "3 to 25 bays that are 1.5 to 12 √(rt) long, and flat bars 4 to 16 thicknesses high that "
        "are centred, inside or outside.",
    ),
    inputs={
        "radius": Axis("radius", "m"),
        "thickness": Axis("thickness", "mm"),
        "pitch": Axis("spacing of the rings", "m"),
        "bays": Axis("bays"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "yield_stress": Axis("yield stress", "MPa"),
        "ring.area": Axis("area of a ring", "cm²"),
        "ring.inertia": Axis("inertia of a ring", "cm⁴"),
        "ring.eccentricity": Axis("outward offset of a ring", "mm"),
        "ring.width": Axis("width of a ring", "mm"),
    },
)
