"""A flexible panel by Aare's cubic."""

from math import asinh, pi, sinh, sqrt

from shellnb._coursework.drawings import plates as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task

plates = Part("plates")

_POISSON = 0.3
_LINEAR = pi**6 / (48 * (1 - _POISSON**2))


def cubic_root(stiffening: float, load: float) -> float:
    """w/t, the one real root of Aare's cubic."""
    scale = sqrt(_LINEAR / (3 * stiffening))
    return 2 * scale * sinh(asinh(1.5 * load / (_LINEAR * scale)) / 3)


RIBBED_PLATE = Task(
    chapter="aare-1963-rib-compression",
    title="A flexible steel panel",
    brief=(
        "A square panel inside a ribbed deck carries a uniform pressure. It is hinged to ribs that "
        "stay straight but may shorten. Find its deflection and stresses by Aare's single sine, "
        f"without the edge harmonic, and with Poisson's ratio $\\mu = {_POISSON}$."
    ),
    inputs=[
        Given("a", "Side $a$", "m", 0.8, 1.5, 0.01),
        Given("t", "Thickness $t$", "mm", 4, 8, 0.1),
        Given("F", "Area of rib that belongs to one edge, $F$", "cm²", 10, 80, 1),
        Given("p", "Pressure $p$", "kPa", 4, 20, 0.1),
        Given("E", "Young's modulus $E$", "GPa", 195, 210, 5),
    ],
    steps=[
        Step(
            "beta",
            r"The relative area of a rib, $\beta = F/(at)$.",
            "",
            lambda v: v.F / (v.a * v.t),
        ),
        Step(
            "p_star",
            "The load parameter $p^* = pa^4/(Et^4)$.",
            "",
            lambda v: v.p * v.a**4 / (v.E * v.t**4),
        ),
        Step(
            "F_1",
            r"The factor of the uniform tension, $F_1 = 1/\{8\,[1 - \mu + 1/(2\beta)]\}$.",
            "",
            lambda v: 1 / (8 * (1 - _POISSON + 1 / (2 * v.beta))),
        ),
        Step(
            "A",
            r"The stiffening $A = \pi^6\,(1/128 + F_1/8)$.",
            "",
            lambda v: pi**6 * (1 / 128 + v.F_1 / 8),
        ),
        Step(
            "w",
            rf"The central deflection $w$, solving ${_LINEAR:.2f}\,(w/t) + A\,(w/t)^3 = p^*$ by "
            r"trial.",
            "mm",
            lambda v: v.t * cubic_root(v.A, v.p_star),
            is_answer=True,
        ),
        Step(
            "membrane",
            r"The membrane stress at the centre, $(F_1 + 1/8)\,E\pi^2(w/a)^2$.",
            "MPa",
            lambda v: (v.F_1 + 1 / 8) * v.E * (pi * v.w / v.a) ** 2,
            0.02,
            is_answer=True,
        ),
        Step(
            "bending",
            r"The bending stress at the centre, $\pi^2Etw/[2(1-\mu)a^2]$.",
            "MPa",
            lambda v: pi**2 * v.E * v.t * v.w / (2 * (1 - _POISSON) * v.a**2),
            0.02,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 150 <= v.a / v.t <= 250 and 0.2 <= v.beta <= 3 and 30 <= v.p_star <= 150,
    drawing=drawings.ribbed_panel,
    problem=lambda v: plates.RibbedPlate(
        span=v.a,
        thickness=v.t,
        youngs_modulus=v.E,
        poisson=_POISSON,
        surface_load=v.p,
        rib_area=v.F,
    ),
    solution="plate = plates.von_karman_plate(structure, terms=7)",
    readings=[
        Reading("deflection", "mm", "plate.deflection()"),
        Reading("membrane stress", "MPa", "plate.membrane_stress()"),
        Reading("bending stress", "MPa", "plate.bending_stress()"),
    ],
    question=(
        "Which of your three answers is best, and which worst? Explain the order from the shape of "
        "a stretched plate. How far would the panel deflect if it only bent?"
    ),
    model_answer=(
        "The deflection is best, some 5% high; the membrane stress is next; the bending stress is "
        "worst, up to 40% high. A stretched plate is flatter at its centre than a sine, and each "
        "derivative magnifies the error of the shape. Bending alone would give w = t p*/22.01."
    ),
)
