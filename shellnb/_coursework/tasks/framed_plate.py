"""A flexible plate in a frame of ribs that shorten and bend."""

from math import pi

from shellnb._coursework.drawings import plates as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values
from shellnb._coursework.tasks.plates import cubic_root

plates = Part("plates")


def _even_constant(v: Values) -> float:
    stretch = 0.88774 * v.beta + 0.15856, 0.72870 * v.beta + 0.10481
    bend = 321.26 * v.iota + 0.68288, 133.70 * v.iota + 0.23804
    numerator = 0.0375 * v.beta * bend[1] - 0.125 * stretch[1]
    return float(numerator / (stretch[0] * bend[1] - stretch[1] * bend[0]))


def _uniform(v: Values) -> float:
    """The odd harmonic's end force is `end` times the mean pull s − `even`."""
    end, even = v.h * (0.31831 - 0.14597 * v.r), 0.31712 * v.C_2 + 0.20963 * v.D_2
    stretch = v.beta * (0.125 - 0.41226 * v.C_2 - 0.17157 * v.D_2)
    return float((stretch - end * even) / (0.7 * v.beta + 0.5 - end))


FRAMED_PLATE = Task(
    chapter="aare-1963-flexible-plates",
    title="A hatch cover in its frame",
    brief=(
        r"A lone square plate under pressure is hinged to four ribs, which shorten and bend in "
        r"its plane. Find its deflection by Aare's method, with one sine for the deflection and "
        r"Poisson's ratio 0.3. The membrane stresses hold a uniform part $s$, an even harmonic "
        r"with the constants $C_2$ and $D_2$, and an odd one with $C_1$ and $D_1$, all in units "
        r"of $E\pi^2(w/a)^2$. Written about the plate's centre, his ten equations become the five "
        r"below. Keep five figures."
    ),
    inputs=[
        Given("a", "Side $a$", "m", 0.9, 1.3, 0.01),
        Given("t", "Thickness $t$", "mm", 4.5, 6.5, 0.1),
        Given("F", "Area of a rib $F$", "cm²", 20, 60, 1),
        Given("I", "Its second moment, in the plate's plane, $I$", "cm⁴", 400, 2500, 25),
        Given("p", "Pressure $p$", "kPa", 6, 18, 0.1),
        Given("E", "Young's modulus $E$", "GPa", 200, 210, 5),
    ],
    steps=[
        Step("beta", r"The relative area $\beta = F/(at)$.", "", lambda v: v.F / (v.a * v.t)),
        Step(
            "iota",
            r"The relative second moment $\iota = I/(a^3t)$.",
            "",
            lambda v: v.I / (v.a**3 * v.t),
        ),
        Step(
            "C_2",
            r"The rib stretches with the even harmonic, $(0.88774\beta + 0.15856)\,C_2 + (0.72870"
            r"\beta + 0.10481)\,D_2 = 0.0375\beta$, and bends with it, $(321.26\iota + 0.68288)\,"
            r"C_2 + (133.70\iota + 0.23804)\,D_2 = 0.125$. Solve for $C_2$.",
            "",
            _even_constant,
        ),
        Step(
            "D_2",
            "Then find $D_2$.",
            "",
            lambda v: (
                (0.0375 * v.beta - (0.88774 * v.beta + 0.15856) * v.C_2)
                / (0.72870 * v.beta + 0.10481)
            ),
        ),
        Step(
            "r",
            r"It stretches with the odd harmonic if $D_1 = -rC_1$, where $r = (1.3\beta + 0.49458)/"
            r"(1.2328\beta + 0.40951)$.",
            "",
            lambda v: (1.3 * v.beta + 0.49458) / (1.2328 * v.beta + 0.40951),
        ),
        Step(
            "h",
            r"The mean pull on an edge, $g = s - 0.31712\,C_2 - 0.20963\,D_2$, bows the rib. That "
            r"gives $C_1 = hg$, where $h = (4/\pi)/[1 + 11.308\iota + r\,(35.021\iota - "
            r"0.45858)]$.",
            "",
            lambda v: 4 / pi / (1 + 11.308 * v.iota + v.r * (35.021 * v.iota - 0.45858)),
        ),
        Step(
            "s",
            r"Each rib's thrust balances the plate's tension: $\beta\,(0.7s - 0.125 + 0.41226\,C_2 "
            r"+ 0.17157\,D_2) + 0.5s = (0.31831 - 0.14597\,r)\,hg$. Put in $g$, and solve for $s$.",
            "",
            _uniform,
            0.02,
        ),
        Step(
            "C_1",
            "Then find $C_1$.",
            "",
            lambda v: v.h * (v.s - 0.31712 * v.C_2 - 0.20963 * v.D_2),
            0.02,
        ),
        Step(
            "A",
            r"The stiffening, $A = 7.511 + 120.17\,s - 19.055\,C_2 - 6.530\,D_2 - 23.824\,C_1 + "
            r"12.795\,D_1$.",
            "",
            lambda v: (
                7.511
                + 120.17 * v.s
                - 19.055 * v.C_2
                - 6.530 * v.D_2
                - (23.824 + 12.795 * v.r) * v.C_1
            ),
        ),
        Step(
            "w",
            r"The central deflection $w$, solving $22.01\,(w/t) + A\,(w/t)^3 = pa^4/(Et^4)$ by "
            r"trial.",
            "mm",
            lambda v: v.t * cubic_root(v.A, v.p * v.a**4 / (v.E * v.t**4)),
            is_answer=True,
        ),
        Step(
            "sigma",
            r"The membrane stress at the centre, $\sigma = (0.125 + s + 0.02746\,D_2 + "
            r"0.25372\,D_1)\,E\pi^2(w/a)^2$.",
            "MPa",
            lambda v: (
                (0.125 + v.s + 0.02746 * v.D_2 - 0.25372 * v.r * v.C_1)
                * v.E
                * (pi * v.w / v.a) ** 2
            ),
            0.02,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 50 <= v.p * v.a**4 / (v.E * v.t**4) <= 160 and 0.004 * v.a**2 >= v.I / v.F,
    drawing=drawings.ribbed_panel,
    problem=lambda v: plates.RibbedPlate(
        span=v.a,
        thickness=v.t,
        youngs_modulus=v.E,
        poisson=0.3,
        surface_load=v.p,
        rib_area=v.F,
        rib_inertia=v.I,
        corners="rigid",
    ),
    solution="plate = plates.von_karman_plate(structure, terms=7)",
    readings=[
        Reading("deflection", "mm", "plate.deflection()"),
        Reading("membrane stress", "MPa", "plate.membrane_stress()"),
    ],
    question=(
        "Rigid ribs would give $A$ = 29, and no ribs about 4. How much of that range does your "
        "frame win, and why does it need both kinds of stiffness? Which of your two answers is the "
        "better? Give the solver `single_sine=True`, which holds it to your shape, and try both "
        '`corners="rigid"` and `"hinged"`. Which joint do your equations resemble?'
    ),
    model_answer=(
        "The plate's pull passes through one rib in bending and then through the next in "
        "compression, so the weaker link governs. The deflection is much better than the stress, "
        "which one sine overstates because a stretched plate is flatter at its centre. The "
        "equations state no condition at the joints; their series lies between the two, and "
        "nearer to rigid ones."
    ),
)
