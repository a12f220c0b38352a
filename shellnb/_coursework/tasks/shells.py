"""A square hypar by the arch and the cantilever, and a dome on its ring plate."""

from math import cos, sin, sqrt

from shellnb._coursework.drawings import shells as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values

shells = Part("shells")

_MODULAR_RATIO, _MESH_STRENGTH, _TIE_STRENGTH = 10.5, 210e6, 340e6


def arch_lever(v: Values) -> float:
    beam = v.b_0 * v.delta_0
    first_moment = v.a * v.delta * v.f / 3 + beam * (v.f - v.b_0 / 2)
    return float(first_moment / (v.a * v.delta / 2 + beam) + v.b_0 / 2)


def _sensible_hypar(v: Values) -> bool:
    loads = v.q >= CONCRETE_WEIGHT * v.delta + 1500 and v.q_0 >= CONCRETE_WEIGHT * v.b_0 * v.delta_0
    beams = v.N / (v.b_0 * v.delta_0) <= 15e6
    return bool(loads and beams and 0.17 <= v.f / v.a <= 0.24 and v.x_0 <= 0.98 * v.a / sqrt(2))


HYPAR = Task(
    chapter="laul-leibur-1963-hypar",
    title="The tie and mesh of a saddle roof",
    brief=(
        "A square concrete hypar has a tie between its low corners and a beam under each edge. "
        "Design it by Laul and Leibur's method. Both loads are per unit of plan. The mesh has the "
        "strength $R_a$ = 210 MPa, and the ratio of the moduli is $n$ = 10.5."
    ),
    inputs=[
        Given("a", "Side $a$", "m", 12, 18, 0.1),
        Given("f", "Rise of the high corners $f_a$", "m", 2.4, 4, 0.05),
        Given("delta", r"Thickness $\delta$", "cm", 6, 8, 0.5),
        Given("delta_0", r"Width of a beam $\delta_0$", "m", 0.2, 0.25, 0.01),
        Given("b_0", "Depth of a beam $b_0$", "m", 0.36, 0.5, 0.02),
        Given("q", "Surface load $q$", "kN/m²", 4, 5.5, 0.05),
        Given("q_0", "Load on each beam $q_0$", "kN/m", 2, 3.2, 0.1),
    ],
    steps=[
        Step(
            "z",
            r"The lever arm of the arch, $z = \dfrac{a\delta f_a/3 + b_0\delta_0\,(f_a - "
            r"b_0/2)}{a\delta/2 + b_0\delta_0} + \dfrac{b_0}{2}$.",
            "m",
            arch_lever,
        ),
        Step(
            "H",
            r"The tie force $H = \sqrt2\,a^2\,(aq + 3q_0)/(6z)$.",
            "kN",
            lambda v: sqrt(2) * v.a**2 * (v.a * v.q + 3 * v.q_0) / (6 * v.z),
            is_answer=True,
            marks=0,
        ),
        Step(
            "N",
            r"The compression in an edge beam, $N = H\sqrt{(1 + f_a^2/a^2)/2}$.",
            "kN",
            lambda v: v.H * sqrt((1 + (v.f / v.a) ** 2) / 2),
            0.02,
            is_answer=True,
        ),
        Step(
            "zeta",
            r"The depth of the cracked zone, $\zeta = (f_a + b_0)/[2 + nH/(\sqrt2\,R_a "
            r"b_0\delta_0)]$.",
            "m",
            lambda v: (
                (v.f + v.b_0)
                / (2 + _MODULAR_RATIO * v.H / (sqrt(2) * _MESH_STRENGTH * v.b_0 * v.delta_0))
            ),
        ),
        Step(
            "x_0",
            r"Its half-width $x_0 = a\sqrt{\zeta/f_a}$.",
            "m",
            lambda v: v.a * sqrt(v.zeta / v.f),
        ),
        Step(
            "steel",
            "The area of steel in the mesh at the centre, $3H/(4x_0R_a)$.",
            "mm²/m",
            lambda v: 3 * v.H / (4 * v.x_0 * _MESH_STRENGTH),
            0.02,
            is_answer=True,
        ),
    ],
    sensible=_sensible_hypar,
    drawing=drawings.square_hypar,
    problem=lambda v: shells.SquareHypar(
        side=v.a,
        rise=v.f,
        thickness=v.delta,
        beam_width=v.delta_0,
        beam_depth=v.b_0,
        tie_area=round(v.H / _TIE_STRENGTH + 5e-4, 3),
        youngs_modulus=210e9 / _MODULAR_RATIO,
        poisson=0.2,
        surface_load=v.q,
        edge_load=v.q_0,
    ),
    solution=(
        "on_two = shells.shallow_hypar(structure, supports=2, degree=12)\n"
        "on_four = shells.shallow_hypar(structure, supports=4, degree=12)"
    ),
    readings=[
        Reading("tie force on two supports", "kN", "on_two.tie_force"),
        Reading("tie force on four supports", "kN", "on_four.tie_force"),
    ],
    question=(
        "Which elastic case should the hand method resemble, and does it? Why does propping the "
        "high corners relieve the tie? Which member does it endanger?"
    ),
    model_answer=(
        "The method assumes that the high corners carry nothing, and is within a few per cent of "
        "the case on two supports. Props take part of the load from the arch, and so from the "
        "tie. They put tension into the edge beams near the high corners, where the method finds "
        "only compression."
    ),
)

_MODULUS, _POISSON = 30e9, 0.2


def _ring_flexibility(v: Values) -> float:
    outer = v.R_i + v.w
    numerator = (1 - _POISSON) * v.R_i**2 + (1 + _POISSON) * outer**2
    return float(v.R_i * numerator / (_MODULUS * v.h * (outer**2 - v.R_i**2)))


DOME = Task(
    chapter="sumbak-1970-prestressed-domes",
    title="The tendon of a dome's ring",
    brief=(
        "A closed spherical dome stands on the inner edge of a ring plate that cannot tilt. Find "
        "the force in a tendon round that edge with which the plate moves just as the membrane "
        "shell does. Shell and plate have $E$ = 30 GPa and $\\nu$ = 0.2. Tension and outward "
        "movement are positive."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 20, 40, 0.5),
        Given("phi", r"Angle from the axis to the edge $\varphi_0$", "deg", 28, 42, 0.5),
        Given("delta", r"Thickness $\delta$", "cm", 6, 10, 0.5),
        Given("q", "Load on the curved surface $q$", "kN/m²", 2.5, 4.5, 0.05),
        Given("w", "Width of the plate $w$", "m", 1, 2, 0.05),
        Given("h", "Thickness of the plate $h_k$", "m", 0.2, 0.4, 0.01),
    ],
    steps=[
        Step(
            "R_i",
            r"The radius of the edge, $R_i = R\sin\varphi_0$.",
            "m",
            lambda v: v.R * sin(v.phi),
        ),
        Step(
            "T_1",
            r"The meridional force at the edge, $T_1 = -qR/(1 + \cos\varphi_0)$.",
            "kN/m",
            lambda v: -v.q * v.R / (1 + cos(v.phi)),
        ),
        Step(
            "T_2",
            r"The hoop force there, $T_2 = -qR\cos\varphi_0 - T_1$.",
            "kN/m",
            lambda v: -v.q * v.R * cos(v.phi) - v.T_1,
            0.03,
        ),
        Step(
            "Delta",
            r"The movement of the edge, $\Delta = R_i\,(T_2 - \nu T_1)/(E\delta)$.",
            "mm",
            lambda v: v.R_i * (v.T_2 - _POISSON * v.T_1) / (_MODULUS * v.delta),
            0.05,
        ),
        Step(
            "f",
            r"The flexibility of the plate, whose outer radius is $R_o = R_i + w$: $f = "
            r"\dfrac{R_i\,[(1-\nu)R_i^2 + (1+\nu)R_o^2]}{Eh_k\,(R_o^2 - R_i^2)}$.",
            "mm·m/kN",
            _ring_flexibility,
            0.02,
        ),
        Step(
            "N",
            r"The force in the tendon, $N = R_i\,(-T_1\cos\varphi_0 - \Delta/f)$.",
            "kN",
            lambda v: v.R_i * (-v.T_1 * cos(v.phi) - v.Delta / v.f),
            0.02,
            is_answer=True,
        ),
    ],
    # Near Δ* = 0 rounding would decide a student's result.
    sensible=lambda v: v.q >= CONCRETE_WEIGHT * v.delta + 750 and v.T_2 <= 1.5 * _POISSON * v.T_1,
    drawing=drawings.dome,
    problem=lambda v: shells.Dome(
        radius=v.R,
        thickness=v.delta,
        edge_angle=v.phi,
        youngs_modulus=_MODULUS,
        poisson=_POISSON,
        surface_load=v.q,
        plate=shells.RingPlate(width=v.w, thickness=v.h),
    ),
    solution="dome = shells.axisymmetric_shell(structure)",
    readings=[
        Reading("edge moment", "kN·m/m", "dome.edge_moment"),
        Reading("hoop force at the edge", "kN/m", "dome.hoop_force(structure.edge_angle)"),
    ],
    question=(
        "That is the dome without prestress. Would its edge crack? Give the plate your tendon, as "
        "`inner_tendon` in newtons, and run the cell again. What is left of the moment, and why "
        "does the tendon not remove all of it?"
    ),
    model_answer=(
        "The hoop force over the thickness is a tension of about 1 to 3 MPa, and the moment adds "
        "6M/δ² along the meridian, so cracking is likely. The tendon removes most of the moment. "
        "It matches the movement of the membrane edge but not its rotation, and one force can "
        "meet only one condition."
    ),
)
