"""The wall of a ring-stiffened cylinder by von Mises' formula."""

from math import pi, sqrt

from shellnb._coursework.drawings import stability as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

stability = Part("stability")

_POISSON = 0.3


def _pressure(v: Values, waves: float) -> float:
    total = waves**2 + v.beta**2
    bracket = v.beta**4 / total**2 + v.k * total**2
    return float(v.E * v.t / v.r * bracket / (waves**2 + v.beta**2 / 2))


def _waves(v: Values) -> int:
    return min(range(2, 60), key=lambda waves: _pressure(v, waves))


def _sensible(v: Values) -> bool:
    rival = min(_pressure(v, v.n - 1), _pressure(v, v.n + 1))
    # A near tie would let rounding choose the number of waves.
    clear = rival > 1.003 * v.q
    return bool(clear and v.n >= 8 and v.c >= 3 * sqrt(v.r * v.t) and v.sigma <= 250e6)


RING_CYLINDER = Task(
    chapter="sokolov-ring-stiffened-buckling",
    title="A cylinder between its rings",
    brief=(
        "A perfect steel cylinder with closed ends is under external pressure. Its rings are stiff "
        "enough to stay round. Find the pressure at which the wall buckles between them, by "
        f"Sokolov's equation (43), with Poisson's ratio $\\nu = {_POISSON}$."
    ),
    inputs=[
        Given("r", "Radius $r$", "m", 1, 3, 0.01),
        Given("t", "Thickness $t$", "mm", 5, 14, 0.1),
        Given("c", "Spacing of the rings $c$", "m", 0.4, 1.2, 0.005),
        Given("E", "Young's modulus $E$", "GPa", 195, 210, 1),
    ],
    steps=[
        Step(
            "beta",
            r"The wave number along the axis, $\beta = \pi r/c$.",
            "",
            lambda v: pi * v.r / v.c,
        ),
        Step(
            "k",
            r"The bending parameter $k = t^2/[12r^2(1-\nu^2)]$.",
            "",
            lambda v: v.t**2 / (12 * v.r**2 * (1 - _POISSON**2)),
        ),
        Step(
            "n",
            r"The whole number of waves $n$ that makes $q = "
            r"\dfrac{Et/r}{n^2+\beta^2/2}\left[\dfrac{\beta^4}{(n^2+\beta^2)^2} + "
            r"k\,(n^2+\beta^2)^2\right]$ least. Tabulate $q$, starting near $n = "
            r"2.7\,(r/c)^{1/2}(r/t)^{1/4}$.",
            "",
            _waves,
            0,
        ),
        Step(
            "q",
            "The buckling pressure $q$.",
            "kPa",
            lambda v: _pressure(v, v.n),
            is_answer=True,
            marks=0,
        ),
        Step(
            "sigma",
            r"The hoop stress $\sigma = qr/t$ at that pressure, as a positive number.",
            "MPa",
            lambda v: v.q * v.r / v.t,
            is_answer=True,
        ),
    ],
    sensible=_sensible,
    drawing=drawings.cylinder,
    problem=lambda v: stability.RingCylinder(
        radius=v.r, thickness=v.t, pitch=v.c, bays=1, youngs_modulus=v.E, poisson=_POISSON
    ),
    solution="mode = stability.sanders_pressure(structure)",
    readings=[
        Reading("buckling pressure", "kPa", "mode.pressure"),
    ],
    question=(
        "How close is the formula to Sanders' shell theory, and why does it do so well on this "
        "bay? Would a steel that yields at 355 MPa stay elastic? Give two reasons why a real "
        "hull would fail at a lower pressure."
    ),
    model_answer=(
        "The two agree within about 1%, because a short bay buckles in many short waves, for "
        "which the shallow-shell simplifications hold. The hoop stress stays below 250 MPa, so "
        "the wall is elastic. Any two of: an imperfect shape, residual stresses from welding, "
        "bending beside the rings, rings that do not stay round."
    ),
)
