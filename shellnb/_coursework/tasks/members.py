"""The distortion of a box girder, and a wall on uneven ground."""

from math import cos, cosh, pi, sin, sinh

from shellnb._coursework.drawings import members as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

members = Part("members")

_STEEL = 210e9


def _denominator(v: Values) -> float:
    return cosh(2 * v.u) + cos(2 * v.u)


BOX_GIRDER = Task(
    chapter="soonurm-1963-closed-section-torsion",
    title="A box girder that racks",
    brief=(
        "A steel box with four equal walls has a diaphragm at each end and none between. A uniform "
        "line load presses down on one web and lifts the other. Find the distortion at midspan by "
        "Soonurm's method, with $E$ = 210 GPa. Angles are in radians."
    ),
    inputs=[
        Given("B", "Width $B$", "m", 1.2, 2.4, 0.05),
        Given("H", "Height $H$", "m", 1, 1.8, 0.05),
        Given("delta", r"Thickness of the walls $\delta$", "mm", 14, 25, 1),
        Given("L", "Span $L$", "m", 16, 32, 0.5),
        Given("p", "Load on each web $p$", "kN/m", 4, 15, 0.1),
    ],
    steps=[
        Step("F", r"The area $F = \delta\,(B + H)$.", "m²", lambda v: v.delta * (v.B + v.H)),
        Step(
            "k",
            r"The rate of decay $k$, from $k^4 = 48\,\delta^3/[B^2H^2F\,(B + H)]$.",
            "1/m",
            lambda v: (48 * v.delta**3 / (v.B**2 * v.H**2 * v.F * (v.B + v.H))) ** 0.25,
        ),
        Step("u", "The half-length $u = kL/2$.", "", lambda v: v.k * v.L / 2),
        Step(
            "sigma",
            r"The longitudinal stress at a corner, $\sigma = "
            r"-\dfrac{6p}{FHk^2}\,\dfrac{\sinh u\,\sin u}{\cosh 2u + \cos 2u}$.",
            "MPa",
            lambda v: -6 * v.p / (v.F * v.H * v.k**2) * sinh(v.u) * sin(v.u) / _denominator(v),
            0.02,
            is_answer=True,
        ),
        Step(
            "M",
            r"The frame moment at a corner, $M = \dfrac{Bp}{8}\left(1 - \dfrac{2\cosh "
            r"u\,\cos u}{\cosh 2u + \cos 2u}\right)$.",
            "kN·m/m",
            lambda v: v.B * v.p / 8 * (1 - 2 * cosh(v.u) * cos(v.u) / _denominator(v)),
            0.02,
            is_answer=True,
            marks=0,
        ),
        Step(
            "gamma",
            r"The change of the corner's angle, $\gamma = 2M(B + H)/(E\delta^3)$.",
            "rad",
            lambda v: 2 * v.M * (v.B + v.H) / (_STEEL * v.delta**3),
            0.02,
            is_answer=True,
        ),
    ],
    sensible=lambda v: v.H <= v.B <= v.L / 10 and 1 <= v.u <= 2.2 and v.gamma <= 0.02,
    drawing=drawings.box_girder,
    problem=lambda v: members.BoxGirder(
        width=v.B,
        height=v.H,
        span=v.L,
        web_thickness=v.delta,
        flange_thickness=v.delta,
        youngs_modulus=_STEEL,
        poisson=0.3,
        loads=[members.WebLoad(intensity=v.p)],
    ),
    solution="box, middle = members.folded_plate(structure), structure.span / 2",
    readings=[
        Reading("corner stress", "MPa", "box.corner_stress(middle)"),
        Reading("corner moment", "kN·m/m", "box.corner_moment(middle)"),
        Reading("distortion", "rad", "box.distortion(middle)"),
    ],
    question=(
        "How large is the bending stress that $M$ causes in the walls, beside the longitudinal "
        "stress? Run the cell again with `poisson=0.0`, and explain why the hand method then does "
        "better."
    ),
    model_answer=(
        "The bending stress is 6M/δ², usually greater than the longitudinal stress. Soonurm bends "
        "the walls as beams, and so leaves the plate's factor 1 − ν² out of their stiffness. With "
        "ν = 0 that factor is 1, and only his other assumptions remain."
    ),
)


def _sag(v: Values) -> float:
    n = 1 - v.alpha
    third = pi - 8 / pi - 2 * n / 3 + (16 / (3 * pi) - pi / 2) * n**2
    return float((pi - 8 / pi) * n / ((pi - 2 * n) * v.stiffness + third) * v.p / v.c)


def _moment(v: Values) -> float:
    n = 1 - v.alpha
    first = 1 / 8 - n * (1 / (2 * pi) - 1 / pi**2)
    second = 1 / (2 * pi) - 1 / pi**2 - n * (1 / 16 - 1 / (4 * pi**2))
    return float((v.c * (first * v.y_1 + second * v.y_3) - v.p / 8) * v.L**2)


SETTLEMENT = Task(
    chapter="soonurm-1970-uneven-settlement",
    title="A wall over a soft patch",
    brief=(
        r"A long wall stands on a bed whose stiffness falls from $c$ under the ends to $\alpha c$ "
        r"under the middle. Find its settlement and moment by Soonurm's one sine. Write $n = 1 - "
        r"\alpha$, and use the closed forms: the printed tables are too coarse."
    ),
    inputs=[
        Given("L", "Length $L$", "m", 24, 42, 0.2),
        Given("EJ", "Bending stiffness $EJ$", "10⁶ kN·m²", 40, 150, 2),
        Given("c", "Stiffness of the bed under the ends $c$", "kN/m²", 4000, 10_000, 100),
        Given("alpha", r"Ratio $\alpha$", "", 0.3, 0.7, 0.05),
        Given("p", "Load $p$", "kN/m", 120, 250, 5),
    ],
    steps=[
        Step(
            "stiffness",
            r"The relative stiffness $\lambda = \pi^4EJ/(cL^4)$.",
            "",
            lambda v: pi**4 * v.EJ / (v.c * v.L**4),
        ),
        Step(
            "y_3",
            r"The sag $y_3 = \dfrac{a_1}{a_2\lambda + a_3}\,\dfrac{p}{c}$, with $a_1 = "
            r"0.59511\,n$, $a_2 = \pi - 2n$ and $a_3 = 0.59511 - 2n/3 + 0.12686\,n^2$.",
            "mm",
            _sag,
            is_answer=True,
        ),
        Step(
            "y_1",
            r"The settlement of the ends, $y_1 = [\pi p/c - (2 - \pi n/2)\,y_3]/(\pi - 2n)$.",
            "mm",
            lambda v: (
                (pi * v.p / v.c - (2 - pi * (1 - v.alpha) / 2) * v.y_3) / (pi - 2 * (1 - v.alpha))
            ),
            is_answer=True,
            marks=0,
        ),
        Step(
            "M",
            r"The moment at the middle, $M = [c\,(d_1y_1 + d_2y_3) - p/8]\,L^2$, with $d_1 = "
            r"0.125 - 0.057834\,n$ and $d_2 = 0.057834 - 0.037170\,n$. The bracket nearly "
            r"cancels.",
            "kN·m",
            _moment,
            0.03,
            is_answer=True,
            marks=0,
        ),
    ],
    sensible=lambda v: 0.2 <= v.stiffness <= 4 and v.y_1 + v.y_3 <= 0.08,
    drawing=drawings.settling_wall,
    problem=lambda v: members.SettlingWall(
        length=v.L, bending_stiffness=v.EJ, bed_stiffness=v.c, bed_ratio=v.alpha, line_load=v.p
    ),
    solution="wall, middle = members.winkler_beam(structure), structure.length / 2",
    readings=[
        Reading("settlement of the ends", "mm", "wall.settlement(0)"),
        Reading("settlement of the middle", "mm", "wall.settlement(middle)"),
        Reading("moment at the middle", "kN·m", "wall.moment(middle)"),
    ],
    question=(
        "Find the moment again from the curvature of the sine, $\\pi^2EJy_3/L^2$. Why is that so "
        "much worse than the moment by statics? Would doubling $EJ$ double the moment?"
    ),
    model_answer=(
        "The curvature gives a moment that is about a tenth too low, where statics is within about "
        "1%. Differentiating an approximate shape twice magnifies its error, while statics "
        "integrates it. Doubling EJ raises the moment far less than twofold, because it tends to "
        "that of a rigid wall."
    ),
)
