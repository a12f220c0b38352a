"""A vault at its supports: resting on walls, and shearing off at a diaphragm."""

from math import acos, atan, cos, pi, sin, sqrt

from shellnb._coursework.drawings import vaults as drawings
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values
from shellnb._coursework.tasks import vault_strip as strip
from shellnb._coursework.tasks.calculator import products, root, simpson
from shellnb._coursework.tasks.vaults import beam_vault, is_long


def _start(v: Values) -> list[float]:
    return strip.sections(v.phi, 4, lambda at: v.p * v.R**2 * strip.of_weight(v.phi, at))


def _unit(v: Values) -> list[float]:
    return strip.sections(v.phi, 4, lambda at: v.R**2 * strip.of_sine(v.phi, at, v.z / v.phi))


def _stretching(v: Values) -> float:
    bracket = 1 / 2 + sin(2 * v.z) / (4 * v.z) + v.rho * cos(v.z) ** 2
    return float(v.L**4 * v.z**2 / (120 * v.delta * v.R * v.phi) * bracket)


def _reaction(v: Values) -> float:
    down = v.R * strip.sine_resultant(v.phi, v.z / v.phi) + v.b_0 * sin(v.z) / 2
    return float(v.p * v.R * v.phi + v.a * down)


WALLS = Task(
    chapter="laul-1952-supported-edge",
    title="A barrel vault on walls",
    brief=(
        r"The edge beams of a closed vault rest on walls, which let them slide outward. Find how "
        r"much load reaches the walls, by Laul's method with the first of his two sines. Measure "
        r"the angle $\varphi$ from the ridge; the arc ends at $s_0 = R\varphi_1$. Start from "
        r"transverse strips that span from wall to wall, and add the shear increment $\zeta = a\sin"
        r"\kappa\varphi$, which carries load to the diaphragms. Tension and sagging are positive. "
        r"The moments are small differences, so keep six figures in steps 2 to 6."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 5, 7, 0.05),
        Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 35, 44, 1),
        Given("L", "Span $L$", "m", 15, 22, 0.25),
        Given("delta", r"Thickness $\delta$", "cm", 5, 7, 0.5),
        Given("b_0", "Depth of an edge beam $b$", "m", 0.3, 0.5, 0.02),
        Given("delta_0", r"Its width $\delta_0$", "m", 0.15, 0.22, 0.01),
        Given("p", "Load on the curved surface $q$", "kN/m²", 2.3, 3.4, 0.05),
    ],
    steps=[
        Step(
            "rho",
            r"The ratio of areas $\rho = \delta_0b/(\delta s_0)$.",
            "",
            lambda v: v.delta_0 * v.b_0 / (v.delta * v.R * v.phi),
        ),
        Step(
            "z",
            r"The beam stays straight and has the stress of the shell beside it, if $\tan z = -\rho"
            r" z$. Find the first root by repeating $z = \pi - \arctan\rho z$. Then $\kappa = z/"
            r"\varphi_1$.",
            "",
            lambda v: root(lambda z: z + atan(v.rho * z) - pi, pi / 2, pi),
            0.005,
        ),
        Step(
            "M_0",
            r"The strip's own moment is $M_0 = qR^2(\varphi_1\sin\varphi_1 + \cos\varphi_1 - "
            r"\varphi\sin\varphi - \cos\varphi)$. Tabulate it at five sections, $\varphi_1/4$ "
            r"apart, and give its value at the ridge.",
            "kN·m/m",
            lambda v: _start(v)[0],
        ),
        Step(
            "m",
            r"Do the same for the moment of a unit sine, $m = \dfrac{R^2}{\kappa^2 - 1}\left["
            r"\dfrac{\cos\kappa\varphi - \cos z}{\kappa} - W(\cos\varphi - \cos\varphi_1)\right]$, "
            r"with $W = \sin z\sin\varphi_1 + \kappa\cos z\cos\varphi_1$.",
            "m²",
            lambda v: _unit(v)[0],
        ),
        Step(
            "I_mm",
            r"Find $I_{mm} = \int m^2\,ds$ by Simpson's rule: weight the sections by 1, 4, 2, 4, "
            r"1, and multiply the sum by $s_0/12$.",
            "m⁵",
            lambda v: simpson(products(_unit(v), _unit(v)), v.R * v.phi),
        ),
        Step(
            "I_Mm",
            r"Likewise $I_{Mm} = \int M_0m\,ds$.",
            "kN·m³",
            lambda v: simpson(products(_start(v), _unit(v)), v.R * v.phi),
        ),
        Step(
            "K_T",
            r"The longitudinal forces' part of the energy, $K_T = \dfrac{L^4z^2}{120\,\delta s_0}"
            r"\left(\dfrac12 + \dfrac{\sin 2z}{4z} + \rho\cos^2z\right)$.",
            "m²",
            _stretching,
        ),
        Step(
            "a",
            r"The amplitude of least energy, $a = -12I_{Mm}/(12I_{mm} + \delta^3K_T)$.",
            "kN/m²",
            lambda v: -12 * v.I_Mm / (12 * v.I_mm + v.delta**3 * v.K_T),
        ),
        Step(
            "sigma",
            r"The stress in the beam at midspan, $\sigma = L^2az\cos z/(8\delta s_0)$.",
            "MPa",
            lambda v: v.L**2 * v.a * v.z * cos(v.z) / (8 * v.delta * v.R * v.phi),
            is_answer=True,
            marks=0,
        ),
        Step(
            "r",
            r"The reaction of a wall, $r = qs_0 + a\left[R\,\dfrac{\sin z\cos\varphi_1 - \kappa\cos"
            r" z\sin\varphi_1}{\kappa^2 - 1} + \dfrac{b\sin z}{2}\right]$.",
            "kN/m",
            _reaction,
            0.03,
            is_answer=True,
        ),
    ],
    sensible=lambda v: (
        is_long(v)
        and 0.5 <= v.L * sqrt(v.R * v.delta) / (v.R * v.phi) ** 2 <= 0.95
        and v.r >= 1e3
        and v.p >= CONCRETE_WEIGHT * v.delta + 750
    ),
    drawing=drawings.on_walls,
    problem=lambda v: beam_vault(v, on_walls=True),
    solution="shell = vaults.finite_strips(structure, harmonics=60)",
    readings=[
        Reading("stress in the beam", "MPa", "shell.edge_stress()"),
        Reading("reaction at midspan", "kN/m", "shell.wall_reaction()"),
        Reading("walls' share of the whole load", "%", "shell.wall_share()"),
        Reading("moment at the edge", "kN·m/m", "shell.transverse_moment(structure.edge_angle)"),
    ],
    question=(
        "What share of the load do you give the walls, and where does the rest go? Why does shell "
        "theory's reaction at midspan differ from its mean over the span? Which reinforcement "
        "would your calculation leave out?"
    ),
    model_answer=(
        "The share is r/(q s₀), and the smaller part: the rest goes along the span to the "
        "diaphragms, since the arc is far stiffer in its surface than in bending. The method takes "
        "the reaction as constant, but it peaks at midspan and dies away near the diaphragms. The "
        "real beam resists the rotation of the edge, which hogs there and needs top steel."
    ),
)


def _inertia(v: Values) -> float:
    level = cos(v.phi) + v.y_0 / v.R
    arc = v.phi / 2 + sin(2 * v.phi) / 4 - 2 * level * sin(v.phi) + level**2 * v.phi
    beam = v.b_0 * v.delta_0 * (v.b_0**2 / 12 + (v.y_0 + v.b_0 / 2) ** 2)
    return float(2 * (v.R**3 * v.delta * arc + beam))


SHEAR = Task(
    chapter="otsmaa-rohtmaa-1970-shell-tests",
    title="A vault that fails in shear",
    brief=(
        "In an imagined test, a vault with edge beams fails along an inclined crack near a "
        "diaphragm. Reduce the test as Otsmaa and Rohtmaa reduced theirs: find the nominal shear "
        "stress on the neutral axis, and the part of the shear that the cracked concrete carried. "
        "They print no formulas, so these are reconstructed. Take all the load between the "
        "support and the crack's tip to stand on the block that breaks away. Treat the arc as a "
        "thin wall, and measure heights up from its edge."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 7, 9, 0.05),
        Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 38, 45, 1),
        Given("L", "Span $L$", "m", 21, 27, 0.5),
        Given("delta", r"Thickness $\delta$", "cm", 6, 8, 0.5),
        Given("b_0", "Depth of an edge beam $b_0$", "m", 0.8, 1.3, 0.05),
        Given("delta_0", r"Its width $\delta_0$", "m", 0.18, 0.25, 0.01),
        Given("p", "Whole load at failure, on the curved surface, $q$", "kN/m²", 7, 10, 0.1),
        Given("a", "Distance from the support to the crack's tip $a$", "m", 3.6, 5, 0.1),
        Given("Q_a", "Shear carried by the steel across the crack $Q_a$", "kN", 150, 260, 5),
    ],
    steps=[
        Step(
            "A",
            r"The area of the whole section, $A = 2(R\varphi_1\delta + b_0\delta_0)$.",
            "m²",
            lambda v: 2 * (v.R * v.phi * v.delta + v.b_0 * v.delta_0),
        ),
        Step(
            "y_0",
            r"The height of the neutral axis, $y_0 = [2R^2\delta\,(\sin\varphi_1 - \varphi_1\cos"
            r"\varphi_1) - \delta_0b_0^2]/A$.",
            "m",
            lambda v: (
                (2 * v.R**2 * v.delta * (sin(v.phi) - v.phi * cos(v.phi)) - v.delta_0 * v.b_0**2)
                / v.A
            ),
        ),
        Step(
            "phi_n",
            r"The angle $\varphi_n$ at which it cuts the arc, from $c = \cos\varphi_n = \cos"
            r"\varphi_1 + y_0/R$.",
            "deg",
            lambda v: acos(cos(v.phi) + v.y_0 / v.R),
        ),
        Step(
            "I",
            r"The second moment of area $I$. The arc gives $2R^3\delta\,(\varphi_1/2 + "
            r"\tfrac14\sin 2\varphi_1 - 2c\sin\varphi_1 + c^2\varphi_1)$; keep six figures in the "
            r"bracket. Each beam adds $b_0\delta_0\,[b_0^2/12 + (y_0 + b_0/2)^2]$.",
            "m⁴",
            _inertia,
            0.02,
        ),
        Step(
            "S",
            r"The first moment of the area above the axis, $S = 2R^2\delta\,(\sin\varphi_n - "
            r"\varphi_n\cos\varphi_n)$.",
            "m³",
            lambda v: 2 * v.R**2 * v.delta * (sin(v.phi_n) - v.phi_n * cos(v.phi_n)),
        ),
        Step(
            "Q_p",
            r"The shear $Q_p$ at a support, from the load $2qR\varphi_1$ on each metre of span.",
            "kN",
            lambda v: v.p * v.R * v.phi * v.L,
        ),
        Step(
            "tau_p",
            r"The nominal stress at failure, $\tau_p = Q_pS/(2I\delta)$.",
            "MPa",
            lambda v: v.Q_p * v.S / (2 * v.I * v.delta),
            0.02,
            is_answer=True,
        ),
        Step("P_k", "The load $P_k$ on the block.", "kN", lambda v: 2 * v.p * v.R * v.phi * v.a),
        Step(
            "Q_b",
            "The shear in the concrete, from the block's equilibrium, $Q_p = P_k + Q_a + Q_b$.",
            "kN",
            lambda v: v.Q_p - v.P_k - v.Q_a,
            is_answer=True,
        ),
        Step(
            "tau_b",
            r"The nominal stress $\tau_b$ under the shear $Q_b + P_k$.",
            "MPa",
            lambda v: v.tau_p * (v.Q_b + v.P_k) / v.Q_p,
            0.02,
            is_answer=True,
        ),
    ],
    sensible=lambda v: is_long(v) and 0.62 <= v.Q_b / (v.Q_a + v.Q_b) <= 0.8,
    drawing=drawings.cracked,
    problem=beam_vault,
    solution=(
        "shell = vaults.finite_strips(structure, harmonics=60)\n"
        "angles = [structure.edge_angle * n / 40 for n in range(41)]\n"
        "shear = abs(shell.shear_force(angles, 0.0))  # at the diaphragm"
    ),
    readings=[Reading("greatest shear stress", "MPa", "shear.max() / structure.thickness")],
    question=(
        "Is the nominal stress a safe measure of the greatest elastic shear stress? In which "
        "direction does pure shear crack concrete? What share of the shear across the crack did "
        "the concrete carry, and how can cracked concrete carry any?"
    ),
    model_answer=(
        "The nominal stress assumes a rigid cross-section, and the greatest stress of shell theory "
        "is higher. Pure shear has an equal principal tension at 45°, and the crack runs across "
        "it. The concrete's share is Q_b/(Q_a + Q_b), about two thirds. It passes through the "
        "compressed zone above the crack's tip, and by the dowel action of the main bars."
    ),
)
