"""The study of a thin hypar on its straight edges."""

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.shells import (
    GeneratorForces,
    KoiterHypar,
    ThinHypar,
    alumae_layer,
    alumae_membrane,
    koiter_hypar,
)
from shellnb.shells._thin_hypar.alumae import implied_tie
from shellnb.study._description import Axis, Curve, Method, Patch, Structure, Surface, Survey

_CONCRETE = 25e3  # N/m³


def _full(shell: ThinHypar, support_terms: int | None = None) -> KoiterHypar:
    """With sliding edges, under the tie force that the layer implies."""
    return koiter_hypar(shell, tie_force=implied_tie(shell), support_terms=support_terms)


def _across(shell: ThinHypar, forces: GeneratorForces) -> tuple[Array, Values]:
    half = shell.half_side
    distance = min(half, 12 / shell.decay_rate) * np.linspace(0, 1, 45) ** 1.5
    return distance, forces.generator_force(half - distance, half / 2)


def _along(shell: ThinHypar, forces: GeneratorForces) -> tuple[Array, Values]:
    half = shell.half_side
    y = np.linspace(0, half, 41)
    return y, forces.generator_force(half - min(1 / shell.decay_rate, half / 2), y)


def _patches(shell: ThinHypar, forces: KoiterHypar) -> list[Patch]:
    y = shell.half_side * np.sin(np.linspace(-1, 1, 21) * np.pi / 2)
    x = y[:, None]
    return [Patch(x, y, shell.twist * x * y, forces.deflection(x, y))]


def _draw(generator: Generator) -> ThinHypar:
    between = generator.uniform
    half = between(10, 20)
    thickness = max(0.04, half / between(200, 400))
    return ThinHypar(
        half_side=half,
        twist=between(0.4, 1.0) / half,
        thickness=thickness,
        youngs_modulus=30e9,
        poisson=0.2,
        weight=_CONCRETE * thickness + between(0, 700),
    )


STRUCTURE = Structure(
    topic="thin-hypar",
    title="Thin hypar on straight edges",
    problem=ThinHypar,
    hand_methods=[
        Method(
            name="alumae_membrane",
            label="membrane state",
            solve=alumae_membrane,
            settings="edges that slide and resist no thrust",
            advice="Only the first part of Alumäe's solution. It needs edges that resist a thrust, "
            "which light straight edges cannot do. Add the layer.",
        ),
        Method(
            name="alumae_layer",
            label="Alumäe's layer, as we complete it",
            solve=alumae_layer,
            options=("terms",),
            settings="our completion of the theory, and its own tie force on both",
            advice="For the width and the order of size of the layer at a straight edge. Alumäe "
            "computed no peak: the numbers are our completion of his theory, and he hints that "
            "the last step, which they omit, may be hard.",
        ),
    ],
    reference=Method(
        name="koiter_hypar",
        label="Koiter's shell, sliding edges",
        solve=_full,
        options=("support_terms",),
        advice="For a hypar of any steepness. Its forces are very sensitive to the tie: a "
        "comparison imposes the layer's tie force, and a rigid tie gives a lower peak.",
    ),
    curves=[
        Curve(
            x=Axis("distance from the edge, on y = L/2", "m"),
            y=Axis("force along the generator", "kN/m"),
            points=_across,
        ),
        Curve(
            x=Axis("y, at 1/k from the edge", "m"),
            y=Axis("force along the generator", "kN/m"),
            points=_along,
        ),
    ],
    surface=Surface(colour=Axis("deflection", "mm"), patches=_patches),
    survey=Survey(
        draw=_draw,
        count=60,
        about="Concrete shells 20 to 40 m square and 40 to 100 mm thick, whose edges slope at "
        "0.4 to 1, under their own weight and a light covering.",
    ),
    inputs={
        "half_side": Axis("half the side", "m"),
        "twist": Axis("twist", "1/m"),
        "thickness": Axis("thickness", "mm"),
        "youngs_modulus": Axis("Young's modulus", "GPa"),
        "poisson": Axis("Poisson's ratio"),
        "weight": Axis("weight of the surface", "kPa"),
        "terms": Axis("sines in the layer"),
        "support_terms": Axis("polynomials in the edge's reaction"),
    },
)
