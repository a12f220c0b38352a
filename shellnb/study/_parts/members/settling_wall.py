"""The study of a wall on uneven ground."""

import math
from functools import partial

from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.members import PointLoad, SettlingWall, WallResponse, soonurm_settlement, winkler_beam
from shellnb.members._settling_wall.response import stations
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_ALONG = Axis("distance along the wall", "m")


def _diagram(name: str, wall: SettlingWall, response: WallResponse) -> tuple[Array, Values]:
    x = stations(wall, 41)
    return x, getattr(response, name)(x)


def _draw(generator: Generator) -> SettlingWall:
    between = generator.uniform
    length, load = between(12, 70), between(100e3, 400e3)
    bed = load / between(0.01, 0.05)
    column = PointLoad(force=load * length * between(0.02, 0.1), position=length * between(0, 1))
    return SettlingWall(
        length=length,
        bending_stiffness=10 ** between(-2, 1.3) * bed * (length / math.pi) ** 4,
        bed_stiffness=bed,
        bed_ratio=between(0.3, 0.9) if generator.random() < 0.6 else between(1.1, 3),
        line_load=load,
        point_loads=[column] if generator.random() < 0.1 else [],
    )


STRUCTURE = Structure(
    topic="settling-wall",
    title="Wall on uneven ground",
    problem=SettlingWall,
    hand_methods=[
        Method(
            name="soonurm_settlement",
            label="Soonurm's method",
            solve=soonurm_settlement,
            options=("terms",),
            settings="one sine",
            advice="For a uniformly loaded wall with free ends whose relative stiffness is at "
            "least 0.1. A more flexible wall needs more sines.",
        )
    ],
    reference=Method(
        name="winkler_beam",
        label="beam on springs",
        solve=winkler_beam,
        advice="For a wall or footing of any stiffness, with point loads or pinned ends too, as "
        "long as it stays in contact with the ground.",
    ),
    curves=[
        Curve(x=_ALONG, y=Axis(name, unit), points=partial(_diagram, name))
        for name, unit in (
            ("settlement", "mm"),
            ("reaction", "kN/m"),
            ("shear", "kN"),
            ("moment", "kN·m"),
        )
    ],
    survey=Survey(
        draw=_draw,
        count=120,
        about="Walls 12 to 70 m long with relative stiffnesses of 0.01 to 20, on beds whose "
        "middle is 0.3 to 3 times as stiff as their ends; a few also carry a column.",
    ),
    inputs={
        "length": Axis("length", "m"),
        "bending_stiffness": Axis("bending stiffness", "GN·m²"),
        "bed_stiffness": Axis("stiffness of the bed at the ends", "MN/m²"),
        "bed_ratio": Axis("stiffness of the bed, middle over ends"),
        "line_load": Axis("uniform load", "kN/m"),
        "point_loads.0.force": Axis("point load", "kN"),
        "point_loads.0.position": Axis("place of the point load", "m"),
        "terms": Axis("sines in Soonurm's method"),
    },
)
