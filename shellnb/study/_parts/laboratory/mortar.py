"""The study of a series of mortars. No solver can judge an empirical law, so the tests do."""

from typing import Any

import numpy as np
from numpy.random import Generator

from shellnb._numerics.arrays import Array, Values
from shellnb.laboratory import (
    MeasuredStrengths,
    MortarSeries,
    StrengthLaw,
    abrams_law,
    bolomey_law,
    measured_strengths,
)
from shellnb.study._description import Axis, Curve, Method, Structure, Survey

_WATER = Axis("water ratio w/c")
_TESTED = [
    (table, f"{kind}_{days}")
    for table in ("ash-cement", "portland")
    for kind in "RF"
    for days in (3, 7, 28)
]


def _strength(series: MortarSeries, law: StrengthLaw | MeasuredStrengths) -> tuple[Array, Values]:
    ratios = np.unique(series.water_ratios)
    return ratios, law._strength(ratios)


def _misfit(series: MortarSeries, law: StrengthLaw | MeasuredStrengths) -> tuple[Array, Array]:
    rank = np.argsort(series.water_ratios)
    return np.array(series.water_ratios)[rank], law.residuals[rank]


def _draw(generator: Generator) -> MortarSeries:
    """Real tests, each series once: invented strengths would only measure their inventor's law."""
    from shellnb import ledger

    seed: Any = generator.bit_generator.seed_seq
    name, row = _TESTED[seed.entropy[-1] % len(_TESTED)]  # the seed ends in the sample's number
    paper = ledger.paper("kikas-otsman-1970-oil-shale-ash", edition=2)
    ratios = [float(heading) for heading in paper._table(name).columns]
    return MortarSeries(water_ratios=ratios, strengths=paper.values(name)[row])


MORTAR = Structure(
    topic="mortar",
    title="Strength of mortars",
    problem=MortarSeries,
    hand_methods=[
        Method(
            name="abrams_law",
            label="Abrams' law",
            solve=abrams_law,
            advice="To smooth and interpolate tests of one binder at one age. Prefer whichever "
            "law better foretells a mortar that is left out of the fit.",
        ),
        Method(
            name="bolomey_law",
            label="Bolomey's law",
            solve=bolomey_law,
            advice="As Abrams' law, and easier by hand, being straight in c/w. Do not carry "
            "either beyond the water ratios tested.",
        ),
    ],
    reference=Method(
        name="measured_strengths",
        label="the tests",
        solve=measured_strengths,
        advice="The tests themselves, joined by straight lines. They assume no law, but keep "
        "all their scatter.",
    ),
    curves=[
        Curve(x=_WATER, y=Axis("strength", "MPa"), points=_strength, markers=True),
        Curve(x=_WATER, y=Axis("above each test", "%"), points=_misfit, markers=True),
    ],
    survey=Survey(
        draw=_draw,
        count=len(_TESTED),
        about="The twelve series of Kikas and Otsman's Table 8: two cements at three ages, in "
        "compression and flexure, with w/c from 0.30 to 0.50. They come from one laboratory and "
        "are unusually smooth, and each law is fitted to the tests that judge it.",
    ),
)
