"""The study of a conoid roof."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity, Result
from shellnb.shells import (
    Conoid,
    ConoidBeam,
    ConoidForces,
    DiaphragmForces,
    conoid_shell,
    lavrov_diaphragm,
    tied_arch_frame,
)
from shellnb.shells._conoid.problem import ENDS, End
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_CONCRETE = 25e3  # N/m³
_FROM_CROWN = Axis("distance from the crown", "m")


class BothArches(Result):
    """A method for one arch, applied to each in turn. By default the strip is the whole roof."""

    def __init__(
        self,
        solve: Callable[..., DiaphragmForces],
        roof: Conoid,
        strip_width: float | None = None,
        **options: int,
    ) -> None:
        width = roof.length if strip_width is None else strip_width
        self._arches = {end: solve(roof, end, strip_width=width, **options) for end in ENDS}
        cautions = dict.fromkeys(text for arch in self._arches.values() for text in arch.cautions)
        self._origin = self._arches["low"]._origin._replace(cautions=tuple(cautions))

    def diaphragm(self, end: End) -> DiaphragmForces:
        return self._arches[end]

    def _headlines(self) -> dict[Quantity, float]:
        return self._arches["low"]._headlines() | self._arches["high"]._headlines()


def _moment(end: End, roof: Conoid, forces: BothArches | ConoidForces) -> tuple[Array, Values]:
    y = np.linspace(0, roof.span / 2, 41)
    return y, forces.diaphragm(end).moment(y)


def _shear(end: End, roof: Conoid, forces: BothArches | ConoidForces) -> tuple[Array, Values]:
    y = np.linspace(0, roof.span / 2, 41)[: None if roof.edge_beam else -1]  # not a singular corner
    return y, forces.diaphragm(end).shear_force(y)


def _patches(roof: Conoid, forces: ConoidForces) -> list[Patch]:
    x, y = np.linspace(0, roof.length, 17)[:, None], np.linspace(-0.5, 0.5, 25) * roof.span
    return [Patch(x, y, roof.height(x, y), forces.deflection(x, y))]


def _draw(generator: Generator) -> Conoid:
    between = generator.uniform
    span, thickness = between(12, 24), between(0.06, 0.09)
    length, high = span * between(0.35, 0.7), span * between(0.18, 0.3)
    low = high * (between(0.9, 1.0) if generator.random() < 0.25 else between(0.35, 0.8))
    depth, load = span / between(30, 42), _CONCRETE * thickness + between(1000, 2200)
    beam = ConoidBeam(width=0.2, depth=max(0.3, length / between(18, 26)))
    return Conoid(
        length=length,
        span=span,
        low_rise=low,
        high_rise=high,
        thickness=thickness,
        youngs_modulus=30e9,
        poisson=0.2,
        arch=ConoidBeam(width=depth / 2, depth=depth),
        tie_stiffness=load * length * span**2 / (16 * low) / between(0.0008, 0.0013),
        surface_load=load,
        edge_load=_CONCRETE * beam.area,
        edge_beam=beam,
    )


STRUCTURE = Structure(
    topic="conoid",
    title="Conoid roof",
    problem=Conoid,
    hand_methods=[
        Method(
            name="lavrov_diaphragm",
            label="Lavrov's method, with our strip",
            solve=partial(BothArches, lavrov_diaphragm),
            options=("strip_width", "terms"),
            settings="three sines and strips 0.5 to 50 m wide (Lavrov's own width is lost)",
            advice="For the ties of a short roof. The strip's width is our choice, and a "
            "comparison takes the roof's length. A narrow strip understates the ties, and a wide "
            "one can halve the corner stress. His own energy term is lost, and we suspect that it "
            "had another form, for which a wide strip only stands in. Try several.",
        ),
        Method(
            name="tied_arch_frame",
            label="frame, with the same strip",
            solve=partial(BothArches, tied_arch_frame),
            options=("strip_width", "elements"),
            settings="strips 0.5 to 50 m wide",
            advice="The limit of Lavrov's series. It checks the arithmetic, but shares the model "
            "of one arch alone, and so its errors.",
        ),
    ],
    reference=Method(
        name="conoid_shell",
        label="whole roof",
        solve=conoid_shell,
        advice="For any elastic conoid. Without edge beams its corner stress is singular.",
    ),
    curves=[
        Curve(x=_FROM_CROWN, y=Axis(f"{label} {end} arch", unit), points=partial(points, end))
        for label, unit, points in (
            ("moment in the", "kN·m", _moment),
            ("shear on the", "kN/m", _shear),
        )
        for end in ENDS
    ],
    surface=Surface(colour=Axis("deflection", "mm"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=60,
        options=lambda generator, roof: {"strip_width": 0.5 * 100 ** generator.random()},
        about="Concrete roofs with edge beams, spanning 12 to 24 m and 0.35 to 0.7 spans long. The "
        "high arch rises 0.18 to 0.3 of the span, and the low one 0.35 to 1 times as much.",
    ),
    inputs={
        "length": Axis("length between the arches", "m"),
        "span": Axis("span of the arches", "m"),
        "low_rise": Axis("rise of the low arch", "m"),
        "high_rise": Axis("rise of the high arch", "m"),
        "thickness": Axis("thickness", "mm"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "arch.width": Axis("width of the arches", "m"),
        "arch.depth": Axis("depth of the arches", "m"),
        "tie_stiffness": Axis("stiffness EA of a tie", "MN"),
        "surface_load": Axis("load on the plan", "kPa"),
        "edge_load": Axis("load on each straight edge", "kN/m"),
        "edge_beam.width": Axis("width of the edge beams", "m"),
        "edge_beam.depth": Axis("depth of the edge beams", "m"),
        "strip_width": Axis("width of the strip", "m"),
        "terms": Axis("sines in Lavrov's method"),
        "elements": Axis("elements in half the frame"),
    },
)
