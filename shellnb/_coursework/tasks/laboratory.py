"""A hydraulic load cell, and the strength of a mortar."""

from math import exp, log, pi

from shellnb._coursework.drawings import laboratory as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

laboratory = Part("laboratory")

LOAD_CELL = Task(
    chapter="jurgenson-1963-dynamometers",
    title="A load cell under a roof bolt",
    brief=(
        "An annular cell sits under the nut of a steel roof bolt, for which $E$ = 210 GPa. Its "
        "plate rests on grease, sealed in by two folds of thin sheet. Turn the gauge's reading "
        "into a force by Jürgenson's rule, and find how much the cell itself has changed that "
        "force. The rock imposes a movement on the bolt, and not a load."
    ),
    inputs=[
        Given("D", "Diameter of the outer crest $D$", "mm", 115, 150, 1),
        Given("d", "Diameter of the inner crest $d$", "mm", 45, 65, 1),
        Given("g", "Gap under a fold $g$", "mm", 8, 10, 0.5),
        Given("r", "Radius of a fold $r$", "mm", 5.5, 8, 0.5),
        Given("t", "Thickness of the sheet $t$", "mm", 0.4, 0.6, 0.05),
        Given("s", "Depth of the grease $s$", "mm", 4, 8, 0.5),
        Given("K", "Its bulk modulus $K$", "GPa", 1.5, 2, 0.1),
        Given("c_s", "Closure of the steel parts under unit load $c_s$", "µm/kN", 1, 3, 0.1),
        Given("p_max", "Limit of the gauge $p_{max}$", "MPa", 10, 25, 5),
        Given("grade", "Its class, the error in per cent of that limit", "", 0.2, 0.5, 0.15),
        Given("p", "Reading $p$", "MPa", 4, 9, 0.1),
        Given("l", "Free length of the bolt $l$", "m", 1.2, 2.2, 0.05),
        Given("d_b", "Its diameter $d_b$", "mm", 20, 26, 2),
    ],
    steps=[
        Step(
            "A",
            "A fold pulls horizontally at its crest, so the cell acts as a piston that ends at the "
            "two crests. Find its area $A$.",
            "cm²",
            lambda v: pi * (v.D**2 - v.d**2) / 4,
            marks=0,
        ),
        Step("N", "The force $N$ in the bolt.", "kN", lambda v: v.A * v.p, is_answer=True),
        Step(
            "Delta_N",
            r"The error $\Delta N$ that the gauge's class allows in it.",
            "N",
            lambda v: v.A * v.p_max * v.grade / 100,
        ),
        Step(
            "sigma",
            r"The membrane stress at a crest with the gauge at its limit, $\sigma = p_{max}r/t$.",
            "MPa",
            lambda v: v.p_max * v.r / v.t,
        ),
        Step(
            "c",
            r"The cell's closure under unit load, $c = c_s + V/(KA^2)$, where the grease has the "
            r"volume $V = As$.",
            "µm/kN",
            lambda v: v.c_s + v.s / (v.K * v.A),
        ),
        Step(
            "c_b",
            "The bolt's stretch under unit load, $c_b$.",
            "µm/kN",
            lambda v: 4 * v.l / (210e9 * pi * v.d_b**2),
        ),
        Step(
            "N_0",
            "Bolt and cell share the rock's movement as springs in series. Find the force $N_0$ "
            "that the same movement would cause without the cell.",
            "kN",
            lambda v: v.N * (1 + v.c / v.c_b),
            is_answer=True,
        ),
        Step(
            "w",
            "The cell's closure $w$ under the force $N$.",
            "mm",
            lambda v: v.c * v.N,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 4 * v.N_0 / (pi * v.d_b**2) <= 230e6,
    drawing=drawings.load_cell,
    problem=lambda v: laboratory.LoadCell(
        diameter=v.D, inner_diameter=v.d, fold=laboratory.Fold(gap=v.g, radius=v.r, thickness=v.t)
    ),
    solution="piston = laboratory.elastic_folds(structure, elements=12)",
    readings=[
        Reading("area with the plate held", "cm²", "piston.area"),
        Reading("stiffness of the folds", "kN/mm", "piston.stiffness"),
    ],
    question=(
        "Rank four errors in your reading: the gauge's, the crest rule's, the load that the folds "
        "carry as springs if they sink by $w$, and the cell's disturbance of the bolt. Which "
        "would vanish under a dead weight, and how would you reduce it here?"
    ),
    model_answer=(
        "The disturbance, N₀ − N, is the greatest. The folds' stiffness times w comes next, as an "
        "upper estimate, and then the gauge; the crest rule's own error is the least. A dead "
        "weight is not changed by the cell's compliance. Under an imposed movement the cell must "
        "be stiffer, with less grease and heavier steel."
    ),
)

_RATIOS = (0.35, 0.40, 0.45, 0.50)


def _logs(v: Values) -> list[float]:
    return [log(strength / 1e6) for strength in (v.R_1, v.R_2, v.R_3, v.R_4)]


def _water(v: Values) -> float:
    if v.d <= v.d_2:
        return float(0.35 + 0.05 * (v.d - v.d_1) / (v.d_2 - v.d_1))
    return float(0.40 + 0.05 * (v.d - v.d_2) / (v.d_3 - v.d_2))


MORTAR = Task(
    chapter="kikas-otsman-1970-oil-shale-ash",
    title="A cement with oil-shale ash",
    brief=(
        "Four imagined mortars of an ash cement differ only in their water ratio $x = w/c$. Each "
        "has a strength at 28 days, and a flow, the width to which it spreads when fresh. Compare "
        "this cement with an ordinary one at equal flow. Kikas and Otsman give measurements only, "
        "so the method is the chapter's: fit Abrams' law, $R = A/B^x$, which is the straight line "
        r"$y = \ln A + bx$ for $y = \ln R$. Take $R$ in MPa."
    ),
    inputs=[
        Given("R_1", "Strength at $x = 0.35$", "MPa", 64, 68, 0.2),
        Given("R_2", "Strength at $x = 0.40$", "MPa", 56, 60, 0.2),
        Given("R_3", "Strength at $x = 0.45$", "MPa", 49, 52, 0.2),
        Given("R_4", "Strength at $x = 0.50$", "MPa", 42, 45, 0.2),
        Given("d_1", "Flow at $x = 0.35$", "mm", 112, 124, 1),
        Given("d_2", "Flow at $x = 0.40$", "mm", 136, 150, 1),
        Given("d_3", "Flow at $x = 0.45$", "mm", 166, 178, 1),
        Given("d_4", "Flow at $x = 0.50$", "mm", 190, 204, 1),
        Given("d", "Flow needed on site $d$", "mm", 128, 158, 1),
        Given(
            "x_o", "Water ratio of the ordinary cement at that flow $x_o$", "", 0.44, 0.49, 0.005
        ),
        Given("R_o", "Its strength there $R_o$", "MPa", 44, 50, 0.2),
    ],
    steps=[
        Step(
            "y",
            r"The mean $\bar y$ of the four logarithms.",
            "",
            lambda v: sum(_logs(v)) / 4,
            0.001,
        ),
        Step(
            "b",
            r"The slope of least squares, $b = \sum(x - \bar x)\,y/\sum(x - \bar x)^2$. Keep six "
            r"figures in the logarithms.",
            "",
            lambda v: sum((x - 0.425) * y for x, y in zip(_RATIOS, _logs(v), strict=True)) / 0.0125,
        ),
        Step(
            "A",
            r"The line passes through $(\bar x, \bar y)$. Find $A$.",
            "MPa",
            lambda v: 1e6 * exp(v.y - 0.425 * v.b),
        ),
        Step("B", "Find $B$.", "", lambda v: exp(-v.b), 0.02),
        Step(
            "x",
            "The water ratio $x$ that gives the flow $d$, by a straight line between two tests.",
            "",
            _water,
            0.005,
        ),
        Step(
            "R", "The strength $R$ at that flow.", "MPa", lambda v: v.A / v.B**v.x, is_answer=True
        ),
        Step(
            "R_w",
            "The strength $R_w$ with the ordinary cement's water ratio.",
            "MPa",
            lambda v: v.A / v.B**v.x_o,
            is_answer=True,
        ),
        Step(
            "x_s",
            "The water ratio $x_s$ at which the ash cement is only as strong as the ordinary one.",
            "",
            lambda v: log(v.A / v.R_o) / log(v.B),
            0.005,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 1.02 <= v.R_w / v.R_o <= 1.08 and 0.8 <= v.x / v.x_o <= 0.9 and v.x_s <= 0.5,
    drawing=drawings.mortars,
    problem=lambda v: laboratory.MortarSeries(
        water_ratios=list(_RATIOS),
        strengths=[v.R_1, v.R_2, v.R_3, v.R_4],
        flows=[v.d_1, v.d_2, v.d_3, v.d_4],
    ),
    solution=(
        "abrams = laboratory.abrams_law(structure)\n"
        "bolomey = laboratory.bolomey_law(structure)  # R linear in c/w"
    ),
    readings=[
        Reading("greatest miss of Abrams' law", "%", "abs(abrams.residuals).max()"),
        Reading("greatest miss of Bolomey's law", "%", "abs(bolomey.residuals).max()"),
    ],
    question=(
        "How much stronger is the ash cement at equal water, and at equal flow? Which comparison "
        "matters to a builder, and where does the advantage come from? Can four such tests choose "
        "between the two laws, or give a design strength?"
    ),
    model_answer=(
        "At equal water it leads by 2 to 8%, and at equal flow by several times that. A builder "
        "adds water until the mix can be placed, so equal flow is the fair test, and the advantage "
        "is mostly the water saved. Both laws fit within a few per cent over so narrow a range. "
        "They give means, and without the scatter there is no design value."
    ),
)
