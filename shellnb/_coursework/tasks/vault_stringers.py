"""A vault with stringers: Laul's correction of beam theory, and Sumbak's tendons."""

from functools import lru_cache
from math import cos, exp, pi, sin, sqrt

from shellnb._coursework.drawings import vaults as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values
from shellnb._coursework.tasks import vault_strip as strip
from shellnb._coursework.tasks.calculator import printed, products, simpson, table
from shellnb._coursework.tasks.vaults import STRINGERS, is_long, stringer_vault

vaults = Part("vaults")


@lru_cache
def _unit_moments(edge: float) -> tuple[list[float], ...]:
    return (
        printed(strip.sections(edge, 6, lambda at: strip.of_ramp(edge, at))),
        printed(strip.sections(edge, 6, lambda at: strip.of_sine(edge, at, pi / edge))),
        printed(strip.sections(edge, 6, lambda at: strip.of_sine(edge, at, 2 * pi / edge))),
    )


def _beam_theory(v: Values) -> tuple[float, list[float]]:
    """The stringer's force, and the moments of the load and of ζ = −qS/I."""
    beam = Values(**vars(v))
    for step in STRINGERS.steps:
        setattr(beam, step.key, step.formula(beam))
    shear = 8 * beam.M / v.L**2 * v.R**2 * v.delta / beam.I
    ramp = v.phi * (cos(v.phi) + beam.y_0 / v.R)

    def moment(at: float) -> float:
        relief = shear * (strip.of_slope(v.phi, at) - ramp * strip.of_ramp(v.phi, at))
        return float(v.R**2 * (v.p * strip.of_weight(v.phi, at) - relief))

    return printed([beam.N])[0], printed(strip.sections(v.phi, 6, moment))


def _tables(v: Values) -> str:
    force, moments = _beam_theory(v)
    rows = {"$M_0$, kN·m/m": [moment / 1e3 for moment in moments]}
    rows |= dict(zip(("$m_I$", "$m_1$", "$m_2$"), _unit_moments(v.phi), strict=True))
    return (
        f"Beam theory gives your stringers the force $N_0$ = {force / 1e3:.5g} kN, and the arc the "
        "transverse moments $M_0$. The other rows are the moments of the ramp and of the two "
        "sines, each with a unit amplitude, divided by $R^2$. Sections are $s_0/6$ apart, from 0 "
        "at the ridge to 6 at the edge.\n\n" + table("Section", range(7), rows)
    )


def _unit_state(v: Values) -> list[float]:
    rows = zip(*_unit_moments(v.phi), strict=True)
    return [v.R**2 * (v.b_I * ramp + v.b_1 * first + second) for ramp, first, second in rows]


def _joint(v: Values) -> float:
    return float(1 + v.delta * v.R * v.phi / v.F)


def _stretching(v: Values) -> float:
    arc = (v.b_I**2 + pi**2 * (v.b_1**2 / 2 + 2)) / (v.delta * v.R * v.phi)
    return float(v.L**4 / 120 * (arc + v.b_I**2 / v.F))


def _sensible_for_laul(v: Values) -> bool:
    slenderness = v.L * sqrt(v.R * v.delta) / (v.R * v.phi) ** 2
    loads = min((v.p - 600) / v.delta, v.P / v.F) >= CONCRETE_WEIGHT
    # A section that bends more changes its shape too much for a linear theory.
    linear = -v.M * v.R / (30e9 * v.delta**3) <= 0.007 and v.N / v.F <= 9e6
    return bool(loads and is_long(v) and 0.55 <= slenderness <= 0.85 and linear)


LAUL = Task(
    chapter="laul-1952-stringers",
    suffix="ritz",
    title="A barrel vault by Laul's method",
    brief=(
        r"A closed circular vault spans between two diaphragms, with a stringer along each edge. "
        r"Correct beam theory by Laul's method. Measure $s$ down the arc, from the ridge to "
        r"$s_0 = R\varphi_1$. A transverse strip is held up by the shear increment $\zeta$, the "
        r"difference of the shears on its two faces. Add to it $$\Delta\zeta = a_2\left(b_I\,"
        r"\frac{s}{s_0} + b_1\sin\frac{\pi s}{s_0} + \sin\frac{2\pi s}{s_0}\right).$$ Statics and "
        r"the joint fix the bracket, which is the *unit state*, and least complementary energy "
        r"fixes $a_2$. Tension and sagging are positive, and $\kappa = \pi/\varphi_1$."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 4.5, 6, 0.05),
        Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 45, 58, 1),
        Given("L", "Span $L$", "m", 17, 25, 0.5),
        Given("delta", r"Thickness $\delta$", "cm", 6, 8, 0.5),
        Given("F", "Area of one stringer $F$", "m²", 0.07, 0.12, 0.01),
        Given("p", "Load on the curved surface $p$", "kN/m²", 2.6, 3.6, 0.05),
        Given("P", "Load on each stringer $P$", "kN/m", 2.5, 4, 0.1),
    ],
    tables=_tables,
    steps=[
        Step(
            "V_I",
            r"The downward resultant of the ramp, $V_I = R\,(\sin\varphi_1/\varphi_1 - "
            r"\cos\varphi_1)$.",
            "m",
            lambda v: v.R * strip.ramp_resultant(v.phi),
        ),
        Step(
            "V_1",
            r"That of the first sine, $V_1 = R\kappa\sin\varphi_1/(\kappa^2 - 1)$.",
            "m",
            lambda v: v.R * strip.sine_resultant(v.phi, pi / v.phi),
        ),
        Step(
            "V_2",
            r"That of the second, $V_2 = -2R\kappa\sin\varphi_1/(4\kappa^2 - 1)$.",
            "m",
            lambda v: v.R * strip.sine_resultant(v.phi, 2 * pi / v.phi),
        ),
        Step(
            "b_I",
            r"The correction carries no load, so $V_Ib_I + V_1b_1 + V_2 = 0$. The stringer has the "
            r"stress of the shell beside it, so $(1 + \delta s_0/F)\,b_I - \pi b_1 + 2\pi = 0$. "
            r"Solve for $b_I$.",
            "",
            lambda v: -pi * (v.V_2 + 2 * v.V_1) / (pi * v.V_I + _joint(v) * v.V_1),
        ),
        Step("b_1", "Then find $b_1$.", "", lambda v: 2 + _joint(v) * v.b_I / pi),
        Step(
            "I_mm",
            r"Tabulate the unit state's moment $m = R^2(b_Im_I + b_1m_1 + m_2)$. Find $I_{mm} = "
            r"\int m^2\,ds$ by Simpson's rule: weight the sections by 1, 4, 2, 4, 2, 4, 1, and "
            r"multiply the sum by $s_0/18$.",
            "m⁵",
            lambda v: simpson((m * m for m in _unit_state(v)), v.R * v.phi),
            0.04,
        ),
        Step(
            "I_Mm",
            r"Likewise $I_{Mm} = \int M_0m\,ds$.",
            "kN·m³",
            lambda v: simpson(products(_beam_theory(v)[1], _unit_state(v)), v.R * v.phi),
            0.03,
        ),
        Step(
            "K_T",
            r"The longitudinal forces' part of the energy, $K_T = \dfrac{L^4}{120}\left[\dfrac{"
            r"b_I^2 + \pi^2b_1^2/2 + 2\pi^2}{\delta s_0} + \dfrac{b_I^2}{F}\right]$.",
            "m²",
            _stretching,
        ),
        Step(
            "a_2",
            r"The amplitude of least energy, $a_2 = -12I_{Mm}/(12I_{mm} + \delta^3K_T)$.",
            "kN/m²",
            lambda v: -12 * v.I_Mm / (12 * v.I_mm + v.delta**3 * v.K_T),
            0.02,
        ),
        Step(
            "N",
            "The force in a stringer at midspan, $N = N_0 - a_2b_IL^2/8$.",
            "kN",
            lambda v: _beam_theory(v)[0] - v.a_2 * v.b_I * v.L**2 / 8,
            is_answer=True,
        ),
        Step(
            "M",
            "The transverse moment at the ridge, $M = M_0 + a_2m$.",
            "kN·m/m",
            lambda v: _beam_theory(v)[1][0] + v.a_2 * _unit_state(v)[0],
            0.02,
            is_answer=True,
            marks=0,
        ),
    ],
    sensible=_sensible_for_laul,
    drawing=drawings.vault,
    problem=stringer_vault,
    solution="shell = vaults.finite_strips(structure)",
    readings=[
        Reading("stringer force", "kN", "shell.edge_force()"),
        Reading("moment at the ridge", "kN·m/m", "shell.transverse_moment(0.0)"),
    ],
    question=(
        "Set beam theory, your result and shell theory side by side, for the stringer force and "
        "for the ridge moment. What does the roof trade for what, and why does a thinner shell "
        "trade more? Try `vaults.castigliano_ritz(structure, terms=12)`: do more sines lead to "
        "shell theory?"
    ),
    model_answer=(
        "The correction lowers the transverse moment and raises the stringer force. Bending "
        "energy goes as 1/δ³ and stretching as 1/δ, so a thinner shell accepts more longitudinal "
        "force to be rid of bending. More sines converge, but not to shell theory: the method has "
        "no twisting moment, and keeps ζ constant along the span."
    ),
)

_MODULUS = 30e9
# The inverse of Sumbak's Table 2, in closed form.
_C_11, _C_12 = 1 / sin(pi / 8), -2 - sqrt(2)
_C_23, _C_33 = -3 - 2 * sqrt(2), (1 + sqrt(2)) / sin(pi / 8)


def _amplitude(v: Values) -> float:
    return float(4 * v.p * v.R / pi)


def _free_movement(v: Values) -> float:
    waves = _C_11 * v.lam * v.P_1 + _C_12 * v.nu * v.P_2 + _C_11 * v.nu**2 * v.P_3
    return float(
        v.R / (_MODULUS * v.delta * v.lam**3) * (2 * _amplitude(v) * cos(v.phi) + v.nu * waves)
    )


def _deflection(v: Values) -> float:
    along = v.P_1 + v.N_s * v.lam / v.R
    waves = _C_11 * v.lam * along + _C_23 * v.nu * v.P_2 + _C_33 * v.nu**2 * v.P_3
    membrane = _amplitude(v) * cos(v.phi) * (1 + 4 / v.lam**2 + 2 / v.lam**4)
    return float(v.R / (_MODULUS * v.delta) * (membrane - v.nu**3 / v.lam**4 * waves))


def _sensible_for_sumbak(v: Values) -> bool:
    apart = exp(-2 * v.phi * v.nu * sin(pi / 8)) <= 0.095
    # A tendon that nearly cancels a result would leave that result to rounding.
    clear = (
        v.N_s >= 150e3
        and 0.04 <= v.w <= 0.058 * v.R * (1 - cos(v.phi))
        and v.V >= 500
        and abs(v.P_1) >= 10e3
    )
    return bool(is_long(v) and apart and clear and v.p >= CONCRETE_WEIGHT * v.delta + 750)


PRESTRESS = Task(
    chapter="sumbak-1963-prestressed-stringers",
    title="A tendon in the stringer",
    brief=(
        r"Each stringer of a closed vault holds a straight tendon. Find the stringer's force and "
        r"the edge's deflection at midspan by Sumbak's method: one harmonic along the span, a "
        r"membrane state, and waves that die away from the edge. His four equations are written "
        r"here with the inverse of his Table 2, so that only the stringer's force is unknown. The "
        r"stringer resists no bending, $E$ = 30 GPa, and Poisson's ratio is zero. Write $\bar q = "
        r"4qR/\pi$. The sums in steps 7 and 10 partly cancel, so keep five figures throughout."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 7, 9.5, 0.05),
        Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 38, 45, 1),
        Given("L", "Span $L$", "m", 21, 27, 0.5),
        Given("delta", r"Thickness $\delta$", "cm", 6.5, 8, 0.5),
        Given("F", "Area of one stringer $F$", "m²", 0.07, 0.12, 0.01),
        Given("p", "Load on the curved surface $q$", "kN/m²", 2.8, 3.6, 0.05),
        Given("P", "Load on each stringer $q_0$", "kN/m", 2.5, 3.5, 0.1),
        Given("N", "Force in each tendon $N$", "kN", 400, 900, 10),
        Given("e", "Its depth below the shell's edge $e$", "m", 0.08, 0.14, 0.01),
    ],
    steps=[
        Step("lam", r"The wave number $\lambda = \pi R/L$.", "", lambda v: pi * v.R / v.L),
        Step(
            "nu",
            r"The rate of decay $\nu$, from $\nu^8 = 12\lambda^4R^2/\delta^2$.",
            "",
            lambda v: (12 * v.lam**4 * (v.R / v.delta) ** 2) ** (1 / 8),
        ),
        Step(
            "V",
            r"The edge load less the tendon's uplift, $V = q_0 - Ne\,(\pi/L)^2$.",
            "kN/m",
            lambda v: v.P - v.N * v.e * (pi / v.L) ** 2,
        ),
        Step(
            "P_1",
            r"The membrane state leaves three forces unbalanced at the edge. Along the span, $P_1 "
            r"= 4N\lambda/(\pi R) - 2\bar q\sin\varphi_1/\lambda$.",
            "kN/m",
            lambda v: 4 * v.N * v.lam / (pi * v.R) - 2 * _amplitude(v) * sin(v.phi) / v.lam,
        ),
        Step(
            "P_2",
            r"Down the arc, $P_2 = (4V/\pi)\sin\varphi_1 + \bar q\cos\varphi_1$.",
            "kN/m",
            lambda v: 4 * v.V / pi * sin(v.phi) + _amplitude(v) * cos(v.phi),
        ),
        Step(
            "P_3",
            r"Outward, $P_3 = -(4V/\pi)\cos\varphi_1$.",
            "kN/m",
            lambda v: -4 * v.V / pi * cos(v.phi),
        ),
        Step(
            "u_0",
            r"Without a stringer the end of the edge would move along the span by $u_0 = \dfrac{R}{"
            r"E\delta\lambda^3}\,[2\bar q\cos\varphi_1 + \nu\,(2.6131\,\lambda P_1 - 3.4142\,\nu "
            r"P_2 + 2.6131\,\nu^2P_3)]$.",
            "mm",
            _free_movement,
        ),
        Step(
            "u",
            r"With it, $u = u_0/[1 + 2.6131\,\nu F/(R\delta)]$.",
            "mm",
            lambda v: v.u_0 / (1 + _C_11 * v.nu * v.F / (v.R * v.delta)),
        ),
        Step(
            "N_s",
            r"The tension in the stringer's concrete, $N_s = -EF\lambda u/R$.",
            "kN",
            lambda v: -_MODULUS * v.F * v.lam * v.u / v.R,
            is_answer=True,
        ),
        Step(
            "w",
            r"The edge's deflection towards the axis, $w = \dfrac{R}{E\delta}\left[\bar q\cos"
            r"\varphi_1\left(1 + \dfrac{4}{\lambda^2} + \dfrac{2}{\lambda^4}\right) - \dfrac{\nu^3}"
            r"{\lambda^4}\,B\right]$, where $B = 2.6131\,\lambda\,(P_1 + N_s\lambda/R) - 5.8284\,"
            r"\nu P_2 + 6.3086\,\nu^2P_3$.",
            "mm",
            _deflection,
            0.02,
            is_answer=True,
            marks=0,
        ),
    ],
    sensible=_sensible_for_sumbak,
    drawing=drawings.prestressed,
    problem=lambda v: stringer_vault(v, prestress=vaults.Prestress(force=v.N, eccentricity=v.e)),
    solution="shell = vaults.finite_strips(structure)",
    readings=[
        Reading("stringer force", "kN", "shell.edge_force()"),
        Reading("deflection of the edge", "mm", "shell.normal_deflection(structure.edge_angle)"),
    ],
    question=(
        "Does the method err on the safe side? Give two of its simplifications that cause the "
        "difference. Could this roof be built? Replace the stringer by a square "
        "`vaults.EdgeBeam(depth=..., width=...)` of the same area, and explain the change."
    ),
    model_answer=(
        "The method has no twisting moment, which makes the shell too flexible. Its one harmonic "
        "raises a constant tendon force by 27% but the load's moment by only 3%, which flatters "
        "the prestress. The two errors oppose, so neither result is sure to be safe. The stringer "
        "is still in tension and the edge droops by many centimetres. A real "
        "stringer hangs below the edge, bends and twists, and removes much of the deflection."
    ),
)
