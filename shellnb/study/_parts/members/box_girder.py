"""The study of a box girder under torque."""

from functools import partial

from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.members import BoxGirder, BoxResponse, WebLoad, folded_plate, soonurm_torsion
from shellnb.members._box_girder.response import clear_of_clamps, stations
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_ALONG = Axis("distance along the span", "m")


def _diagram(name: str, girder: BoxGirder, response: BoxResponse) -> tuple[Array, Values]:
    x = stations(girder, 41)
    if name.startswith("corner"):
        x = clear_of_clamps(girder, x)
    return x, getattr(response, name)(x)


def _draw(generator: Generator) -> BoxGirder:
    between, steel = generator.uniform, generator.random() < 0.5
    width = between(1.2, 3) if steel else between(3, 8)
    height = width * between(0.4, 1)
    span, wall = width * between(5, 14), height / (between(60, 120) if steel else between(10.5, 18))
    load = WebLoad(intensity=between(1e3, 4e3) if steel else between(10e3, 40e3))
    if generator.random() < 0.5:
        length, start = width * 10 ** between(-1.3, 0.4), span * between(0.15, 0.5)
        force = between(15e3, 50e3) if steel else between(100e3, 400e3)
        load = WebLoad(intensity=force / length, start=start, end=start + length)
    ends = [("diaphragm", "diaphragm"), ("clamped", "diaphragm"), ("clamped", "clamped")]
    return BoxGirder(
        width=width,
        height=height,
        span=span,
        web_thickness=wall,
        flange_thickness=wall * (between(1, 1.6) if steel else between(0.7, 1)),
        youngs_modulus=210e9 if steel else 34e9,
        poisson=0.3 if steel else 0.2,
        loads=[load],
        ends=ends[generator.choice(3, p=[0.5, 0.25, 0.25])],
    )


STRUCTURE = Structure(
    topic="box-girder",
    title="Box girder under torque",
    problem=BoxGirder,
    hand_methods=[
        Method(
            name="soonurm_torsion",
            label="Soonurm's method",
            solve=soonurm_torsion,
            advice="For a slender box with thin walls under a load that is spread along it. It "
            "misses the peak of stress under a wheel and at a clamp.",
        )
    ],
    reference=Method(
        name="folded_plate",
        label="folded plates",
        solve=folded_plate,
        options=("refinement",),
        advice="For any thin-walled box, short or long, and for wheels. At a clamp its corner "
        "stress is singular, so use the bimoment there.",
    ),
    curves=[
        Curve(x=_ALONG, y=Axis(name.replace("_", " "), unit), points=partial(_diagram, name))
        for name, unit in (
            ("corner_stress", "MPa"),
            ("corner_moment", "kN·m/m"),
            ("distortion", "mrad"),
            ("deflection", "mm"),
        )
    ],
    survey=Survey(
        draw=_draw,
        count=120,
        about="Steel boxes 1.2 to 3 m wide and concrete ones 3 to 8 m wide, 0.4 to 1 times as "
        "deep and 5 to 14 widths long, with diaphragms or clamps at the ends, under a uniform "
        "load or a patch of 0.05 to 2.5 widths.",
    ),
    inputs={
        "width": Axis("width", "m"),
        "height": Axis("height", "m"),
        "span": Axis("span", "m"),
        "web_thickness": Axis("thickness of the webs", "mm"),
        "flange_thickness": Axis("thickness of the flanges", "mm"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "stringer_area": Axis("area of each stringer", "cm²"),
        "loads.0.intensity": Axis("load on each web", "kN/m"),
        "loads.0.start": Axis("start of the load", "m"),
        "loads.0.end": Axis("end of the load", "m"),
        "refinement": Axis("refinement of the folded plates"),
    },
)
