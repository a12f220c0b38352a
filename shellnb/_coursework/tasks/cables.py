"""A saddle net between rigid arches, by its two central cables."""

from shellnb._coursework.drawings import cables as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

cables = Part("cables")


def _sensible(v: Values) -> bool:
    shape = 1.1 <= v.l_2 / v.l_1 <= 1.3 and 14 <= v.l_1 / v.f_1 <= 20 and 1.3 <= v.f_2 / v.f_1 <= 2
    taut = 1.3 * v.loss <= v.p_0 <= v.q
    return bool(shape and taut and v.w <= v.f_1 / 5)


CABLE_ROOF = Task(
    chapter="kulbach-1963-cable-roofs",
    title="A saddle net under snow",
    brief=(
        "A prestressed net hangs between two rigid arches. Find how its two families of cables "
        "share a uniform load, by Kulbach's simplified equation (40). Thrusts and stiffnesses "
        "are for one metre of the roof's width."
    ),
    inputs=[
        Given("l_1", "Span of the central carrying cable $l_1$", "m", 36, 50, 0.5),
        Given("f_1", "Its sag $f_1$", "m", 1.8, 3.5, 0.1),
        Given("l_2", "Span of the central stabilising cable $l_2$", "m", 40, 65, 0.5),
        Given("f_2", "Its rise $f_2$", "m", 2.5, 6.5, 0.1),
        Given("EF_1", "Stiffness of the carrying cables $EF_1$", "kN/m", 45_000, 70_000, 1000),
        Given("EF_2", "Stiffness of the stabilising cables $EF_2$", "kN/m", 20_000, 35_000, 1000),
        Given("p_0", "Contact pressure from the prestress $p_0$", "kPa", 0.6, 1.2, 0.05),
        Given("q", "Load $q$", "kPa", 1, 1.5, 0.05),
    ],
    steps=[
        Step(
            "H_0",
            "The carrying thrust before loading, $H_0 = p_0l_1^2/(8f_1)$.",
            "kN/m",
            lambda v: v.p_0 * v.l_1**2 / (8 * v.f_1),
        ),
        Step(
            "ratio",
            r"The ratio of the families' stiffnesses, $r = "
            r"\dfrac{EF_1\,f_1^2\,l_2^4}{EF_2\,f_2^2\,l_1^4}$.",
            "",
            lambda v: v.EF_1 * v.f_1**2 * v.l_2**4 / (v.EF_2 * v.f_2**2 * v.l_1**4),
        ),
        Step(
            "loss",
            r"The loss of contact pressure, $\Delta p = q/(1 + r)$.",
            "kPa",
            lambda v: v.q / (1 + v.ratio),
        ),
        Step(
            "H_1",
            r"The carrying cables now bear $q$ and what is left of the contact pressure. Their "
            r"thrust is $H_1 = (q + p_0 - \Delta p)\,l_1^2/(8f_1)$.",
            "kN/m",
            lambda v: (v.q + v.p_0 - v.loss) * v.l_1**2 / (8 * v.f_1),
            is_answer=True,
            marks=0,
        ),
        Step(
            "H_2",
            r"The stabilising thrust, $H_2 = (p_0 - \Delta p)\,l_2^2/(8f_2)$.",
            "kN/m",
            lambda v: (v.p_0 - v.loss) * v.l_2**2 / (8 * v.f_2),
            0.03,
            is_answer=True,
        ),
        Step(
            "w",
            r"The deflection of the centre, $w = 3\,(q - \Delta p)\,l_1^4/(128\,EF_1f_1^2)$.",
            "m",
            lambda v: 3 * (v.q - v.loss) * v.l_1**4 / (128 * v.EF_1 * v.f_1**2),
            0.02,
            is_answer=True,
        ),
    ],
    sensible=_sensible,
    drawing=drawings.between_arches,
    problem=lambda v: cables.CableRoof(
        carrying=cables.Cables(span=v.l_1, sag=v.f_1, stiffness=v.EF_1),
        stabilising=cables.Cables(span=v.l_2, sag=v.f_2, stiffness=v.EF_2),
        contour=cables.Arches(),
        prestress=v.p_0,
        surface_load=v.q,
    ),
    solution="net = cables.cable_net(structure)",
    readings=[
        Reading("carrying thrust", "kN/m", "net.carrying_thrust()"),
        Reading("stabilising thrust", "kN/m", "net.stabilising_thrust()"),
        Reading("deflection", "m", "net.deflection()"),
    ],
    question=(
        "Is each of your three answers on the safe side? Name two sources of stiffness that the "
        "net has and the formulas lack. What is the least prestress that the formulas would "
        "allow?"
    ),
    model_answer=(
        "The deflection is too high and the stabilising thrust too low, which are both safe; the "
        "carrying thrust is close, and usually a little high. The formulas lack the stiffness "
        "that a taut cable has from its tension, and the stiffening as the sag grows. The least "
        "prestress is Δp, at which the stabilising cables go slack."
    ),
)
