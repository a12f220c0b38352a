"""A vault with edge beams, by least energy: free-standing, and with a cracked ridge."""

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from shellnb._coursework.drawings import vaults as drawings
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values
from shellnb._coursework.tasks import vault_strip as strip
from shellnb._coursework.tasks.calculator import printed, products, simpson, table
from shellnb._coursework.tasks.vaults import beam_vault, is_long

_INPUTS = [
    Given("R", "Radius $R$", "m", 7.5, 9.5, 0.05),
    Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 36, 42, 1),
    Given("L", "Span $L$", "m", 22, 28, 0.5),
    Given("delta", r"Thickness $\delta$", "cm", 6.5, 8, 0.5),
    Given("b_0", "Depth of an edge beam $b_0$", "m", 0.8, 1.2, 0.05),
    Given("delta_0", r"Its width $\delta_0$", "m", 0.18, 0.24, 0.01),
    Given("p", "Load on the curved surface $q$", "kN/m²", 2.8, 3.8, 0.05),
    Given("P", "Load on each beam $q_0$", "kN/m", 5, 8, 0.1),
]


def _sensible(v: Values) -> bool:
    loads = v.p >= CONCRETE_WEIGHT * v.delta + 750 and v.P / (v.b_0 * v.delta_0) >= CONCRETE_WEIGHT
    return bool(loads and is_long(v) and v.L * sqrt(v.R * v.delta) / (v.R * v.phi) ** 2 >= 0.45)


@lru_cache
def _unit_moments(edge: float, segments: int) -> list[list[float]]:
    """Of the weight, the ramp and two sines."""
    return [
        strip.sections(edge, segments, lambda at: strip.of_weight(edge, at)),
        strip.sections(edge, segments, lambda at: strip.of_ramp(edge, at)),
        strip.sections(edge, segments, lambda at: strip.of_sine(edge, at, pi / edge)),
        strip.sections(edge, segments, lambda at: strip.of_sine(edge, at, 2 * pi / edge)),
    ]


def _area_ratio(v: Values) -> float:
    return float(v.delta_0 * v.b_0 / (v.delta * v.R * v.phi))


def _tabulated(v: Values) -> list[list[float]]:
    return [printed(row) for row in _unit_moments(v.phi, 4)[:3]]


def _start(v: Values) -> list[float]:
    return [
        v.R**2 * (v.p * weight + v.A * ramp) for weight, ramp, _ in zip(*_tabulated(v), strict=True)
    ]


def _unit(v: Values) -> list[float]:
    return [v.R**2 * (v.B * ramp + sine) for _, ramp, sine in zip(*_tabulated(v), strict=True)]


def _parabola(v: Values) -> tuple[float, float]:
    """C and D, where 4a₀ = C + D a₁."""
    return (1 + v.rho) * v.A, (1 + v.rho) * v.B - pi * v.rho


def _stiffness(v: Values) -> float:
    along = v.B**2 + pi**2 / 2 + (v.B**2 + _parabola(v)[1] ** 2 / 3) / v.rho
    return float(12 * v.I_mm / v.delta**3 + v.L**4 / (120 * v.delta * v.R * v.phi) * along)


def _load_term(v: Values) -> float:
    start, unit = _parabola(v)
    along = v.A * v.B + (v.A * v.B + start * unit / 3) / v.rho
    return float(12 * v.I_Mm / v.delta**3 + v.L**4 / (120 * v.delta * v.R * v.phi) * along)


def _underside(v: Values) -> float:
    start, unit = _parabola(v)
    return float(-(v.L**2) / 8 * (v.A + start + (v.B + unit) * v.a_1) / (v.delta_0 * v.b_0))


EDGE_BEAMS = Task(
    chapter="laul-voltri-1970-minsk-22",
    title="A vault with edge beams",
    brief=(
        r"Do by hand what Laul and Voltri's program did, with one sine where it used two or more. "
        r"Measure $s$ from the ridge to the edge at $s_0 = R\varphi_1$, and $\eta$ down the beam "
        r"from 0 to 1. The shear increment, which holds up a transverse strip, is $$\zeta = a_I"
        r"\frac{s}{s_0} + a_1\sin\frac{\pi s}{s_0} \text{ on the arc}, \qquad \zeta = a_I(1 - \eta)"
        r" + 4a_0\eta\,(1 - \eta) \text{ in the beam}.$$ Equilibrium and equal stress at the joint "
        r"give $a_I = A + Ba_1$ and $4a_0 = C + Da_1$. Least complementary energy gives $a_1$. "
        r"Tension is positive, and $\kappa = \pi/\varphi_1$. Keep five figures."
    ),
    inputs=_INPUTS,
    tables=lambda v: (
        "These are the transverse moments of a unit load, ramp and sine for your angle, divided "
        "by $R^2$. Sections are $s_0/4$ apart, from 0 at the ridge to 4 at the edge.\n\n"
        + table(
            "Section", range(5), dict(zip(("$m_q$", "$m_I$", "$m_1$"), _tabulated(v), strict=True))
        )
    ),
    steps=[
        Step("rho", r"The ratio of areas $\rho = \delta_0b_0/(\delta s_0)$.", "", _area_ratio),
        Step(
            "V_I",
            r"The downward resultant for $a_I$, on arc and beam, $V_I = R\,(\sin\varphi_1/\varphi_1"
            r" - \cos\varphi_1) + b_0\,(4 + \rho)/6$.",
            "m",
            lambda v: v.R * strip.ramp_resultant(v.phi) + v.b_0 * (4 + v.rho) / 6,
        ),
        Step(
            "V_1",
            r"That for $a_1$, $V_1 = R\kappa\sin\varphi_1/(\kappa^2 - 1) - \pi\rho b_0/6$.",
            "m",
            lambda v: v.R * strip.sine_resultant(v.phi, pi / v.phi) - pi * v.rho * v.b_0 / 6,
        ),
        Step(
            "A",
            "The strip is in equilibrium, so $A = -(qs_0 + q_0)/V_I$.",
            "kN/m²",
            lambda v: -(v.p * v.R * v.phi + v.P) / v.V_I,
        ),
        Step(
            "B",
            r"$B = -V_1/V_I$. The joint then gives $C = (1 + \rho)A$ and $D = (1 + \rho)B - "
            r"\pi\rho$.",
            "",
            lambda v: -v.V_1 / v.V_I,
        ),
        Step(
            "I_mm",
            r"Tabulate $M_0 = R^2(qm_q + Am_I)$ and $m = R^2(Bm_I + m_1)$. Find $I_{mm} = \int m^2"
            r"\,ds$ by Simpson's rule: weight the sections by 1, 4, 2, 4, 1, and multiply the sum "
            r"by $s_0/12$.",
            "m⁵",
            lambda v: simpson(products(_unit(v), _unit(v)), v.R * v.phi),
        ),
        Step(
            "I_Mm",
            r"Likewise $I_{Mm} = \int M_0m\,ds$.",
            "kN·m³",
            lambda v: simpson(products(_start(v), _unit(v)), v.R * v.phi),
            0.04,
        ),
        Step(
            "K",
            r"The energy equation is $Ka_1 + G = 0$, with $K = \dfrac{12I_{mm}}{\delta^3} + "
            r"\dfrac{L^4}{120\,\delta s_0}\left[B^2 + \dfrac{\pi^2}{2} + \dfrac{B^2 + "
            r"D^2/3}{\rho}\right]$.",
            "m²",
            _stiffness,
        ),
        Step(
            "G",
            r"$G = \dfrac{12I_{Mm}}{\delta^3} + \dfrac{L^4}{120\,\delta s_0}\left[AB + \dfrac{AB + "
            r"CD/3}{\rho}\right]$.",
            "kN",
            _load_term,
            0.04,
        ),
        Step("a_1", "The amplitude $a_1$.", "kN/m²", lambda v: -v.G / v.K, 0.04),
        Step(
            "T",
            r"The longitudinal force at the ridge at midspan, $T = L^2(a_I + \pi a_1)/(8s_0)$.",
            "kN/m",
            lambda v: v.L**2 * (v.A + (v.B + pi) * v.a_1) / (8 * v.R * v.phi),
            0.02,
            is_answer=True,
        ),
        Step(
            "sigma",
            r"The stress at the beam's underside, $\sigma = -L^2(a_I + 4a_0)/(8\delta_0b_0)$.",
            "MPa",
            _underside,
            0.02,
            is_answer=True,
        ),
    ],
    # Near a₁ = 0 rounding would decide three results.
    sensible=lambda v: _sensible(v) and abs(v.a_1) >= 900 and abs(v.I_Mm) >= 10e3,
    drawing=drawings.vault,
    problem=lambda v: beam_vault(v, edge_load=v.P),
    solution="shell = vaults.finite_strips(structure)",
    readings=[
        Reading("force at the ridge", "kN/m", "shell.longitudinal_force(0.0)"),
        Reading("stress at the underside", "MPa", "shell.edge_stress()"),
        Reading("moment at the edge", "kN·m/m", "shell.transverse_moment(structure.edge_angle)"),
    ],
    question=(
        "Split the error of your two results into that of stopping at one sine and that of the "
        "theory. `vaults.castigliano_ritz(structure, terms=12)` gives nearly the method's limit. "
        "What moment does the method put at the edge, and why does shell theory find another?"
    ),
    model_answer=(
        "The step from one sine to twelve is truncation, and the step from there to shell theory "
        "is the theory's own error, which no computer reduces. The method takes the beam as thin, "
        "so it has no moment at the edge. The real beam resists twisting and sideways bending, "
        "and so restrains the edge."
    ),
)


class _State(NamedTuple):
    """The shear increment's parameters, with the moments at seven sections."""

    ramp: float
    parabola: float
    sines: tuple[float, float]
    moments: list[float]


def _state(v: Values, first: float, second: float, *, loaded: bool) -> _State:
    ratio, slope = _area_ratio(v), pi * (2 * second - first)
    down = v.R * sum(
        a * strip.sine_resultant(v.phi, n * pi / v.phi) for n, a in ((1, first), (2, second))
    )
    down += ratio * v.b_0 * slope / 6 + loaded * (v.p * v.R * v.phi + v.P)
    ramp = -down / (v.R * strip.ramp_resultant(v.phi) + v.b_0 * (4 + ratio) / 6)
    amounts = [loaded * v.p, ramp, first, second]
    rows = zip(*_unit_moments(v.phi, 6), strict=True)
    moments = [v.R**2 * sum(products(amounts, row)) for row in rows]
    return _State(ramp, (1 + ratio) * ramp + ratio * slope, (first, second), moments)


def _along(v: Values, one: _State, two: _State) -> float:
    """The longitudinal forces' part of the mutual energy."""
    ramps = one.ramp * two.ramp
    arc = ramps + pi**2 * (one.sines[0] * two.sines[0] / 2 + 2 * one.sines[1] * two.sines[1])
    beam = (ramps + one.parabola * two.parabola / 3) / _area_ratio(v)
    return float(v.L**4 / (120 * v.delta * v.R * v.phi) * (arc + beam))


def _mutual(v: Values, one: _State, two: _State) -> float:
    bending = simpson(products(one.moments, two.moments), v.R * v.phi)
    return float(12 * bending / v.delta**3 + _along(v, one, two))


def _ridge_force(v: Values, state: _State) -> float:
    slope = state.ramp + pi * (state.sines[0] + 2 * state.sines[1])
    return float(v.L**2 * slope / (8 * v.R * v.phi))


@lru_cache
def _hinge_data(*inputs: float) -> Values:
    """What the handout gives: the intact roof, and the two unloaded states."""
    v = Values(**{given.key: value for given, value in zip(_INPUTS, inputs, strict=True)})
    one, two = _state(v, 1, 0, loaded=False), _state(v, 0, 1, loaded=False)
    pairs, start = ((one, one), (one, two), (two, two)), _state(v, 0, 0, loaded=True)
    k_11, k_12, k_22 = (_mutual(v, *pair) for pair in pairs)
    g_1, g_2, det = _mutual(v, start, one), _mutual(v, start, two), k_11 * k_22 - k_12**2
    intact = _state(
        v, (k_12 * g_2 - k_22 * g_1) / det, (k_12 * g_1 - k_11 * g_2) / det, loaded=True
    )
    return Values(
        m=[printed(one.moments), printed(two.moments)],
        t=printed([_ridge_force(v, one), _ridge_force(v, two)]),
        along=printed(_along(v, *pair) for pair in pairs),
        moments=printed(intact.moments),
        force=printed([_ridge_force(v, intact)])[0],
    )


def _data(v: Values) -> Values:
    return _hinge_data(*(getattr(v, given.key) for given in _INPUTS))


def _hinge_tables(v: Values) -> str:
    data = _data(v)
    rows = {"$M^0$, kN·m/m": [moment / 1e3 for moment in data.moments]}
    rows |= {"$m_1$, m²": data.m[0], "$m_2$, m²": data.m[1]}
    return (
        "Here are the transverse moments of your intact roof and of the two unloaded states, at "
        "sections $s_0/6$ apart, from 0 at the ridge to 6 at the edge.\n\n"
        f"{table('Section', range(7), rows)}\n\n"
        f"Their longitudinal forces at the ridge are $T^0 = {data.force / 1e3:.5g}$ kN/m, "
        f"$t_1 = {data.t[0]:.5g}$ m and $t_2 = {data.t[1]:.5g}$ m. Longitudinal forces add these "
        f"parts to the energy, in m²:\n\n{table('$ij$', (11, 12, 22), {'$k_{ij}$': data.along})}"
    )


def _energy(v: Values, one: int, two: int) -> float:
    data = _data(v)
    bending = simpson(products(data.m[one], data.m[two]), v.R * v.phi)
    return float(12 * bending / v.delta**3 + data.along[one + two])


def _amplitudes(v: Values, ratio: float) -> tuple[float, float]:
    data = _data(v)
    first = -data.moments[0] / (data.m[0][0] + ratio * data.m[1][0])
    return first, ratio * first


def _cracked_force(v: Values, ratio: float) -> float:
    return float(_data(v).force + sum(products(_amplitudes(v, ratio), _data(v).t)))


def _least_ratio(v: Values) -> float:
    g_1, g_2 = (row[0] for row in _data(v).m)
    return float((v.K_11 * g_2 - v.K_12 * g_1) / (v.K_22 * g_1 - v.K_12 * g_2))


def _added_energy(v: Values, ratio: float) -> float:
    return float(_amplitudes(v, ratio)[0] ** 2 * (v.K_11 + 2 * v.K_12 * ratio + v.K_22 * ratio**2))


HINGE = Task(
    chapter="laul-tarno-1970-ridge-hinge",
    title="A crack along the ridge",
    brief=(
        r"The ridge of a vault has cracked, and acts as a hinge. The intact roof has been solved "
        r"for you with two sines. Add to it two unloaded states, with the amplitudes $a_1$ and "
        r"$a_2 = r\,a_1$, so that the ridge moment vanishes: $M^0 + a_1g_1 + a_2g_2 = 0$, where "
        r"$g_1$ and $g_2$ are $m_1$ and $m_2$ at the ridge. The energy then grows by a multiple of "
        r"$$U = K_{11}a_1^2 + 2K_{12}a_1a_2 + K_{22}a_2^2.$$ Choose $r$ first as Laul and Tärno's "
        r"table does, and then so that $U$ is least. Tension and sagging are positive, and $s_0 = "
        r"R\varphi_1$. Keep five figures."
    ),
    inputs=_INPUTS,
    tables=_hinge_tables,
    steps=[
        Step(
            "K_11",
            r"$K_{ij} = k_{ij} + (12/\delta^3)\int m_im_j\,ds$. Use Simpson's rule: weight the "
            r"sections by 1, 4, 2, 4, 2, 4, 1, and multiply the sum by $s_0/18$. Find $K_{11}$.",
            "m²",
            lambda v: _energy(v, 0, 0),
        ),
        Step("K_12", "Find $K_{12}$.", "m²", lambda v: _energy(v, 0, 1)),
        Step("K_22", "Find $K_{22}$.", "m²", lambda v: _energy(v, 1, 1)),
        Step(
            "r_p",
            r"The paper keeps the condition $\partial U/\partial a_1 = 0$. Find its ratio $r_p$.",
            "",
            lambda v: -v.K_11 / v.K_12,
        ),
        Step(
            "T_p",
            "Find its amplitudes, and the force at the ridge, $T_p = T^0 + a_1t_1 + a_2t_2$.",
            "kN/m",
            lambda v: _cracked_force(v, v.r_p),
            0.05,
            is_answer=True,
        ),
        Step(
            "r_c",
            "The least energy under the hinge's constraint has $r_c = (K_{11}g_2 - K_{12}g_1)/"
            "(K_{22}g_1 - K_{12}g_2)$.",
            "",
            _least_ratio,
            0.03,
        ),
        Step(
            "T_c",
            "Find its amplitudes, and the force at the ridge $T_c$.",
            "kN/m",
            lambda v: _cracked_force(v, v.r_c),
            0.02,
            is_answer=True,
        ),
        Step(
            "M_c",
            "Its moment at section 3, $M_c = M^0 + a_1m_1 + a_2m_2$.",
            "kN·m/m",
            lambda v: (
                _data(v).moments[3]
                + sum(products(_amplitudes(v, v.r_c), [row[3] for row in _data(v).m]))
            ),
            0.02,
            is_answer=True,
        ),
        Step(
            "n",
            "The paper's $U$ over the least $U$, $n$.",
            "",
            lambda v: _added_energy(v, v.r_p) / _added_energy(v, v.r_c),
            0.05,
        ),
    ],
    # Near zero, rounding would decide a result.
    sensible=lambda v: _sensible(v) and min(v.T_p, -v.T_c) >= 40e3 and abs(v.r_c) >= 0.1,
    drawing=drawings.hinged,
    problem=lambda v: beam_vault(v, edge_load=v.P, ridge_hinge=True),
    solution="shell = vaults.finite_strips(structure)",
    readings=[
        Reading("force at the ridge", "kN/m", "shell.longitudinal_force(0.0)"),
        Reading(
            "moment at section 3", "kN·m/m", "shell.transverse_moment(structure.edge_angle / 2)"
        ),
    ],
    question=(
        "Which of your two hinges does shell theory support? Why is keeping one condition of the "
        "minimum not the same as finding the minimum? Where does the cracked roof need "
        "reinforcement that the intact one did not?"
    ),
    model_answer=(
        "Shell theory is nearer to the constrained minimum; the paper's hinge puts far too much "
        "tension into the ridge. Castigliano's principle asks for the least energy among all the "
        "states with no ridge moment, and nothing in the mechanics prefers a₁ to a₂. The lost "
        "hogging moment comes back as sagging in the wings, which need bottom steel."
    ),
)
