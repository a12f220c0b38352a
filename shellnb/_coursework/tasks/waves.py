"""The first steps of a difference scheme for waves in a thick plate."""

from math import pi, sin, sqrt

from shellnb._coursework.drawings import members as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

members = Part("members")


def _face(v: Values, steps: int) -> float:
    before = now = [0.0] * 5
    for step in range(1, steps + 1):
        inner = [
            2 * now[j] - before[j] + (now[j + 1] - 2 * now[j] + now[j - 1]) / 4 for j in (1, 2, 3)
        ]
        face = (4 * inner[0] - inner[1]) / 3 + v.e * sin(pi * step / v.steps) ** 2
        before, now = now, [face, *inner, 0.0]
    return now[0]


def _plane_wave(v: Values) -> float:
    impulse = v.dt * (3 - v.steps * sin(12 * pi / v.steps) / (4 * pi))
    return float(v.p * impulse / (v.m * v.c))


def _radial_stiffness(v: Values) -> float:
    return float(v.E_p * (1 - v.E_p / v.E * v.nu**2) / ((1 + v.nu_p) * v.D))


WAVES = Task(
    chapter="poverus-raamet-1970-elastic-waves",
    title="A blow on a thick plate",
    brief=(
        r"A pulse $p\sin^2(\pi t/T)$ presses on a circle of a layered plate. Take the first six "
        r"steps of Poverus and Räämet's difference scheme, as the chapter reconstructs it, with "
        r"five cells through the thickness for their twenty. Follow the axis only, as if the load "
        r"were very wide. Node 0 is on the loaded face, and $\Delta z = h/5$. The deflection of "
        r"node $j$ after $n$ steps is $w_j^n$, and the plate starts from rest."
    ),
    inputs=[
        Given("h", "Thickness $h$", "mm", 60, 140, 2),
        Given("E_p", "Young's modulus in the plane $E'$", "GPa", 14, 22, 0.5),
        Given("E", "Young's modulus across it $E$", "GPa", 9, 12, 0.2),
        Given("nu_p", r"Poisson's ratio in the plane $\nu'$", "", 0.2, 0.3, 0.01),
        Given("nu", r"Poisson's ratio under tension across it $\nu$", "", 0.15, 0.22, 0.01),
        Given("G", "Shear modulus $G$", "GPa", 3.5, 5, 0.1),
        Given("m", "Density $m$", "kg/m³", 1600, 2200, 20),
        Given("p", "Peak pressure $p$", "MPa", 5, 20, 0.5),
        Given("steps", r"Length of the pulse in steps $T/\Delta t$", "", 7, 11, 0.5),
    ],
    steps=[
        Step(
            "D",
            r"With $k_1 = E'/E$, the denominator of Hooke's law, $D = 1 - \nu' - 2k_1\nu^2$.",
            "",
            lambda v: 1 - v.nu_p - 2 * v.E_p / v.E * v.nu**2,
        ),
        Step(
            "A_33",
            r"The stiffness across the plate, $A_{33} = E\,(1 - \nu')/D$.",
            "GPa",
            lambda v: v.E * (1 - v.nu_p) / v.D,
        ),
        Step(
            "A_11",
            r"That in its plane, $A_{11} = E'(1 - k_1\nu^2)/[(1 + \nu')D]$.",
            "GPa",
            _radial_stiffness,
        ),
        Step(
            "c",
            r"The speed of a pressure wave across the plate, $c = \sqrt{A_{33}/m}$.",
            "m/s",
            lambda v: sqrt(v.A_33 / v.m),
        ),
        Step(
            "C",
            r"On square cells the whole scheme is stable while $c\,\Delta t/\Delta z$ is at most "
            r"$C = \sqrt{A_{33}/(A_{11} + G)}$.",
            "",
            lambda v: sqrt(v.A_33 / (v.A_11 + v.G)),
        ),
        Step(
            "dt",
            r"The authors' step, $\Delta t = \Delta z/(2c)$.",
            "µs",
            lambda v: v.h / (10 * v.c),
        ),
        Step(
            "e",
            r"A one-sided difference for the stress on the face gives $w_0^n = (4w_1^n - w_2^n)/3 "
            r"+ e\sin^2(\pi n\,\Delta t/T)$, with $e = 2p\,\Delta z/(3A_{33})$. Find $e$.",
            "µm",
            lambda v: 2 * v.p * v.h / (15 * v.A_33),
        ),
        Step(
            "w_3",
            r"In each step, first move nodes 1 to 3 by $w_j^{n+1} = 2w_j^n - w_j^{n-1} + \tfrac14"
            r"(w_{j+1}^n - 2w_j^n + w_{j-1}^n)$, and then the face. Node 4 may be held at zero. "
            r"Give the face's deflection after three steps.",
            "µm",
            lambda v: _face(v, 3),
        ),
        Step("w_6", "Give it after six steps.", "µm", lambda v: _face(v, 6), is_answer=True),
        Step(
            "w",
            r"In an exact plane wave the face moves at the pressure over $mc$. Integrate that to "
            r"find its deflection $w$ at $t = 6\,\Delta t$.",
            "µm",
            _plane_wave,
            is_answer=True,
        ),
    ],
    sensible=lambda v: v.C >= 0.55,
    drawing=drawings.pulsed_plate,
    problem=lambda v: members.TransverseIsotropy(
        plane_modulus=v.E_p,
        normal_modulus=v.E,
        plane_poisson=v.nu_p,
        normal_poisson=v.nu,
        shear_modulus=v.G,
        density=v.m,
    ),
    solution=(
        "step = {h} / (10 * structure.normal_speed)\n"
        "pulse = members.PressurePulse(\n"
        "    pressure={p}, duration={steps} * step, core_radius={h} / 2, outer_radius={h}\n)\n"
        "plate = members.PulsedPlate(thickness={h}, material=structure, pulse=pulse)\n"
        "deflection = members.modal_waves(plate, [19 * step], cells=5).deflection[0]"
    ),
    readings=[
        Reading("loaded face after 19 steps", "µm", "deflection[0, 0]"),
        Reading("far face after 19 steps", "µm", "deflection[0, 5]"),
    ],
    question=(
        "How good is so coarse a grid? Which nodes had moved after four steps, and how far had "
        "the true front gone? The cell follows the axis for longer, under the real, narrow load. "
        "A plane wave would leave the loaded face at $pT/(2mc)$, and the far face at twice that. "
        "Why twice, and why does the real plate differ?"
    ),
    model_answer=(
        "The grid is within about a tenth of the plane wave. After four steps node 3 has moved, "
        "though the front is only at node 2: the scheme passes a signal one cell a step, twice as "
        "fast as the wave. A wave doubles its displacement as it reflects from a free face. Under "
        "a narrow load the wave spreads, and waves from the load's rim reach the axis, so both "
        "faces usually move less."
    ),
)
