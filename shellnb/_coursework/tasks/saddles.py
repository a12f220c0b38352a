"""Saddle shells: a model test, the layer at a straight edge, and the arch of a conoid."""

from math import asinh, exp, hypot, pi, sin, sqrt

from shellnb._coursework.drawings import shells as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values
from shellnb._coursework.tasks.calculator import simpson
from shellnb._coursework.tasks.shells import HYPAR, arch_lever

shells = Part("shells")


def _zero_moment(v: Values) -> float:
    return float(3 / v.q * (sqrt(v.g**2 / 2 + v.q * v.R_B / 3) - v.g / sqrt(2)))


def _centre_moment(v: Values) -> float:
    reach = v.l / sqrt(2)
    return float(v.R_B * reach - v.q * reach**3 / 3 - sqrt(2) * v.g * reach**2)


MODEL_TEST = Task(
    chapter="leibur-1963-hypar-tests",
    title="A model of a saddle roof",
    brief=(
        "Plan a test like Leibur's. The table describes a full-size roof, with both loads per unit "
        "of plan. Its model is $n$ times smaller in every length, and is loaded to the same "
        "stresses. It stands on all four corners, and a tie joins the low ones, A and C. Suppose "
        "that gauges under A and C each show the given share of the load. Every result is for the "
        "model. The paper's formulas are reconstructed from its words."
    ),
    inputs=[
        *HYPAR.inputs,
        Given("n", "Scale $n$", "", 6, 12, 1),
        Given("share", "Share of the load on one low corner", "", 0.41, 0.45, 0.005),
    ],
    steps=[
        Step("l", "The model's side $l$.", "m", lambda v: v.a / v.n),
        Step(
            "g",
            "For equal stresses a surface load stays as it is, and a line load shrinks as a "
            "length. Find the load $g$ on the model's beams.",
            "kN/m",
            lambda v: v.q_0 / v.n,
        ),
        Step(
            "Q", "The whole load, $Q = l^2q + 4lg$.", "kN", lambda v: v.l**2 * v.q + 4 * v.l * v.g
        ),
        Step(
            "R_B",
            "The reaction $R_B$ at each high corner.",
            "kN",
            lambda v: (0.5 - v.share) * v.Q,
        ),
        Step(
            "s_0",
            r"On a cut parallel to the tie, at the distance $s$ from B, the sagging moment is $M = "
            r"R_Bs - qs^3/3 - \sqrt2\,gs^2$. Find the distance $s_0$ at which it changes sign.",
            "m",
            _zero_moment,
            is_answer=True,
        ),
        Step(
            "M",
            r"The moment $M$ on the cut through the centre, where $s = l/\sqrt2$.",
            "kN·m",
            _centre_moment,
            is_answer=True,
        ),
        Step(
            "H_m",
            r"The tie force by membrane theory, with all the load spread over the plan, $H_m = "
            r"\sqrt2\,Ql/(4f)$. Here $f = f_a/n$.",
            "kN",
            lambda v: sqrt(2) * v.Q * v.l * v.n / (4 * v.f),
            is_answer=True,
        ),
        Step(
            "z",
            r"The model's lever arm as an arch, $z = \dfrac1n\left[\dfrac{a\delta f_a/3 + b_0\delta"
            r"_0\,(f_a - b_0/2)}{a\delta/2 + b_0\delta_0} + \dfrac{b_0}{2}\right]$.",
            "m",
            lambda v: arch_lever(v) / v.n,
        ),
        Step(
            "H",
            r"The tie force of that arch, with the high corners unloaded, $H = \sqrt2\,l^2(lq + 3g)"
            r"/(6z)$.",
            "kN",
            lambda v: sqrt(2) * v.l**2 * (v.l * v.q + 3 * v.g) / (6 * v.z),
            is_answer=True,
        ),
    ],
    sensible=lambda v: 0.17 <= v.f / v.a <= 0.24 and v.q_0 >= CONCRETE_WEIGHT * v.b_0 * v.delta_0,
    drawing=drawings.square_hypar,
    problem=lambda v: shells.SquareHypar(
        side=v.a,
        rise=v.f,
        thickness=v.delta,
        beam_width=v.delta_0,
        beam_depth=v.b_0,
        tie_area=0.008,
        youngs_modulus=20e9,
        poisson=0.2,
        surface_load=v.q,
        edge_load=v.q_0,
    ),
    solution="model = shells.shallow_hypar(structure.scaled(1 / {n}), degree=12)",
    readings=[
        Reading("reaction at a high corner", "kN", "model.high_reaction"),
        Reading("tie force", "kN", "model.tie_force"),
    ],
    question=(
        "Which of your two tie forces does the elastic model support? By how much does $R_B$ "
        "change if the gauges read 0.01 more, and what does that say about the test? Why must "
        "weights be hung on a model to stand for the roof's own weight?"
    ),
    model_answer=(
        "The arch is the nearer, and both lie above the elastic force. R_B is a small remainder: "
        "0.01 more on each low corner takes 0.01 Q from it, a tenth to a fifth of its size. Own "
        "weight causes stresses in proportion to the size, so the model's material would have to "
        "be n times as heavy."
    ),
)

_PEAK_PLACE = 2 * pi / (3 * sqrt(3))
_PEAK = exp(-_PEAK_PLACE / 2)


def _root_a(v: Values) -> float:
    return sqrt(1 + 1.25 * v.slope**2)


def _stretched(v: Values, share: float) -> float:
    return float(v.L / v.slope * asinh(share * v.slope / hypot(1, v.slope)))


EDGE_LAYER = Task(
    chapter="alumae-1970-asymptotic-edges",
    title="The layer at a straight edge",
    brief=(
        r"The thin shell $z = cxy$ covers the square $|x|, |y| \le L$, under its own weight. Its "
        r"edges cannot resist the thrust that membrane theory needs, so a narrow layer along each "
        r"carries it, as a beam lying in the surface. Estimate the force $T^{yy}$ along the edge "
        r"$x = L$, on the line $y = L/2$. Steps 1 to 5 follow Alumäe; the rest is one term of the "
        r"chapter's completion of his theory. Take $\nu$ = 0.2 and $b = 1 + c^2L^2$. At your point "
        r"of the edge $a = b + c^2L^2/4$."
    ),
    inputs=[
        Given("L", "Half the side $L$", "m", 17, 25, 0.1),
        Given("slope", "Slope of an edge $cL$", "", 0.32, 0.42, 0.005),
        Given("h", "Thickness $h$", "cm", 3, 5, 0.2),
        Given("p", "Weight on the curved surface $p$", "kN/m²", 1.1, 1.8, 0.05),
    ],
    steps=[
        Step(
            "S",
            "The membrane shear, $S = p/(2c)$.",
            "kN/m",
            lambda v: v.p * v.L / (2 * v.slope),
        ),
        Step(
            "T_m",
            r"The membrane force along the edge, $T_m = -\dfrac{pL}{2\sqrt a}\operatorname{arsinh}"
            r"\dfrac{cL}{2\sqrt b}$.",
            "kN/m",
            lambda v: -v.p * v.slope * _stretched(v, 0.5) / (2 * _root_a(v)),
        ),
        Step(
            "k",
            r"Alumäe's large parameter $k$, from $k^6 = 48\,(1 - \nu^2)\,c^2/(h^2L^2)$.",
            "1/m",
            lambda v: (48 * 0.96 * (v.slope / (v.h * v.L**2)) ** 2) ** (1 / 6),
        ),
        Step(
            "eta_L",
            r"His modes along the edge are sines in $\eta = (1/c)\operatorname{arsinh}(cy/\sqrt b)$"
            r". Find $\eta_L$, its value at $y = L$.",
            "m",
            lambda v: _stretched(v, 1),
        ),
        Step(
            "r",
            r"The first eigenvalue $r$, from $r^6 = (\pi L/\eta_L)^2/b^4$.",
            "",
            lambda v: (pi * v.L / (v.eta_L * (1 + v.slope**2) ** 2)) ** (1 / 3),
        ),
        Step(
            "G",
            r"Taken as shallow, the layer is a beam from $y = 0$ to $L$ whose moment has the "
            r"second derivative $pcLy/2$ and vanishes at both ends. Find $G$, the first "
            r"coefficient of that moment's series in $\sin(n\pi y/L)$.",
            "kN·m",
            lambda v: -v.p * v.slope * v.L**3 / pi**3,
        ),
        Step(
            "d",
            r"Across the layer the force varies as $f = (2/\sqrt3)\,e^{-s/2}\sin(\sqrt3\,s/2)$, "
            r"where $s = kr\,(L - x)$. Find the distance $d$ of its first peak from the edge.",
            "m",
            lambda v: _PEAK_PLACE / (v.k * v.r),
            is_answer=True,
        ),
        Step(
            "T",
            r"The layer's force there, $T = G\,(kr)^2f\,\sin(\pi\eta/\eta_L)/\sqrt a$.",
            "kN/m",
            lambda v: (
                v.G * (v.k * v.r) ** 2 * _PEAK * sin(pi * _stretched(v, 0.5) / v.eta_L) / _root_a(v)
            ),
            is_answer=True,
        ),
    ],
    sensible=lambda v: (
        10.1 <= v.k * v.L <= 11.5
        and v.p >= CONCRETE_WEIGHT * v.h
        # A limit fitted to the full solution, which keeps the deflection below the thickness.
        and v.p * v.slope * (v.L / v.h) ** 3 <= 8.8e10
    ),
    drawing=drawings.thin_hypar,
    problem=lambda v: shells.ThinHypar(
        half_side=v.L,
        twist=v.slope / v.L,
        thickness=v.h,
        youngs_modulus=30e9,
        poisson=0.2,
        weight=v.p,
    ),
    solution=(
        "tie = shells.alumae_layer(structure).tie_force  # the one that the layer implies\n"
        "distance, force = shells.koiter_hypar(structure, tie_force=tie).peak({L} / 2)"
    ),
    readings=[
        Reading("distance of the peak", "m", "distance"),
        Reading("peak force", "kN/m", "force"),
    ],
    question=(
        "How many times the membrane force is the peak? How would its size and its distance "
        "change in a shell eight times thinner, under the same load, and how does a dome's edge "
        "differ? Raise the tie force by 2% and run the cell again. What should a designer conclude?"
    ),
    model_answer=(
        "The peak is ten to twenty times the membrane force. The width goes as the cube root of "
        "the thickness, so it halves, and the force grows fourfold; at a dome's edge, which is "
        "curved, the width goes as the square root. A small change of the tie force changes the "
        "peak greatly, so the layer's strength is set by the supports, which a hand formula does "
        "not know."
    ),
)

_MODULUS, _ARCH_WIDTH = 30e9, 0.25


def _gap(v: Values, of_shear: bool) -> float:
    """The arch's part of the movement at the cut in the tie, from the shear or from a unit X."""
    half, area = v.l / 2, _ARCH_WIDTH * v.d

    def integrand(y: float) -> float:
        drop, rho = half**2 - y**2, hypot(v.p, y)
        moment, force = tie_moment, tie_force = -drop / (2 * v.p), -v.p / rho
        if of_shear:
            moment = v.a_I * drop * (5 * half**2 - y**2) / (24 * half * v.p)
            force = v.a_I * (v.p * drop / (2 * half) - y**4 / (3 * v.p * half)) / rho
        return float((12 * moment * tie_moment / v.d**2 + force * tie_force) * rho / v.p)

    return float(simpson((integrand(half * n / 4) for n in range(5)), half) / (_MODULUS * area))


CONOID = Task(
    chapter="lavrov-1970-conoid-diaphragms",
    title="The tied arch of a conoid",
    brief=(
        "A conoid shell hangs between two parabolic tied arches, and loads them only by a shear "
        "$S$ along their axes. Analyse the low arch by Lavrov's method, as the chapter "
        "reconstructs it, with the linear term of his series: $S = a_Iy/y_0$. Measure $y$ from "
        "the crown to $y_0 = l/2$. The arch is 0.25 m wide, with the area $F$, the second moment "
        "$I$ and $E$ = 30 GPa. Tension and sagging are positive. Keep five figures."
    ),
    inputs=[
        Given("L", "Length between the arches $L$", "m", 9, 12, 0.25),
        Given("l", "Span of the arches $l$", "m", 15, 21, 0.2),
        Given("f", "Rise of the low arch $f$", "m", 2, 3.2, 0.05),
        Given("f_h", "Rise of the high arch $f_h$", "m", 4.5, 6, 0.1),
        Given("delta", r"Thickness of the shell $\delta$", "cm", 6, 8, 0.5),
        Given("d", "Depth of an arch $d$", "m", 0.5, 0.7, 0.05),
        Given("EF", "Stiffness of a tie $E_tF_t$", "MN", 300, 500, 10),
        Given("q", "Load on the plan $q$", "kN/m²", 3, 4.4, 0.05),
        Given("q_0", "Load on each straight edge $q_0$", "kN/m", 2.5, 3.5, 0.1),
    ],
    steps=[
        Step(
            "A",
            "The reaction at a corner, $A = qLl/4 + q_0L/2$.",
            "kN",
            lambda v: v.q * v.L * v.l / 4 + v.q_0 * v.L / 2,
        ),
        Step("p", "The radius at the crown, $p = y_0^2/(2f)$.", "m", lambda v: v.l**2 / (8 * v.f)),
        Step(
            "a_I",
            "The shear on half the arch has the vertical resultant $a_Iy_0^2/(3p) = A$. Find "
            "$a_I$.",
            "kN/m",
            lambda v: 12 * v.A * v.p / v.l**2,
        ),
        Step(
            "delta_X",
            r"Cut the tie. A unit tie force causes the moment $m = -u/(2p)$ and the axial force $n "
            r"= -p/\rho$, where $u = y_0^2 - y^2$ and $\rho = \sqrt{p^2 + y^2}$. Find $\delta_X = "
            r"\displaystyle\int_0^{y_0}\left(\frac{m^2}{EI} + \frac{n^2}{EF}\right)\frac{\rho}{p}"
            r"\,dy + \frac{y_0}{E_tF_t}$. Use Simpson's rule: weight five sections, $y_0/4$ apart, "
            r"by 1, 4, 2, 4, 1, and multiply the sum by $y_0/12$.",
            "mm/kN",
            lambda v: _gap(v, False) + v.l / (2 * v.EF),
        ),
        Step(
            "Delta",
            r"The shear causes $M_0 = \dfrac{a_Iu\,(5y_0^2 - y^2)}{24\,y_0p}$ and $N_0 = "
            r"\dfrac{a_I}{\rho}\left(\dfrac{pu}{2y_0} - \dfrac{y^4}{3py_0}\right)$. In the same "
            r"way find $\Delta = \displaystyle\int_0^{y_0}\left(\frac{M_0m}{EI} + "
            r"\frac{N_0n}{EF}\right)\frac{\rho}{p}\,dy$.",
            "mm",
            lambda v: _gap(v, True),
        ),
        Step(
            "X",
            r"The force that closes the cut, $X = -\Delta/\delta_X$.",
            "kN",
            lambda v: -v.Delta / v.delta_X,
            is_answer=True,
        ),
        Step(
            "N",
            "The axial force at the crown, $N = N_0 + Xn$.",
            "kN",
            lambda v: v.a_I * v.l / 4 - v.X,
            0.03,
            is_answer=True,
        ),
        Step(
            "M",
            "The moment at the crown, $M = M_0 + Xm$. It is a small difference.",
            "kN·m",
            lambda v: 5 * v.a_I * v.l**3 / (192 * v.p) - v.X * v.l**2 / (8 * v.p),
            0.08,
            is_answer=True,
        ),
        Step(
            "sigma",
            r"The principal tension in the shell's corner, $\sigma = a_I/\delta$.",
            "MPa",
            lambda v: v.a_I / v.delta,
            is_answer=True,
        ),
    ],
    sensible=lambda v: v.q >= CONCRETE_WEIGHT * v.delta + 1000 and v.X <= 1.4e-3 * v.EF,
    drawing=drawings.conoid,
    problem=lambda v: shells.Conoid(
        length=v.L,
        span=v.l,
        low_rise=v.f,
        high_rise=v.f_h,
        thickness=v.delta,
        youngs_modulus=_MODULUS,
        poisson=0.2,
        arch=shells.ConoidBeam(width=_ARCH_WIDTH, depth=v.d),
        edge_beam=shells.ConoidBeam(width=0.2, depth=0.5),
        tie_stiffness=v.EF,
        surface_load=v.q,
        edge_load=v.q_0,
    ),
    solution='arch = shells.conoid_shell(structure, terms=12).diaphragm("low")',
    readings=[
        Reading("tie force", "kN", "arch.tie_force"),
        Reading("moment at the crown", "kN·m", "arch.moment(0.0)"),
    ],
    question=(
        "Why is the crown of your arch in tension, when under its own weight an arch is "
        "compressed? Is your tie force safe? Give the high arch the rise of the low one and run "
        "the cell again. What can an analysis of one arch not see?"
    ),
    model_answer=(
        "The shear drags the two halves apart harder than the tie pulls them together. The low "
        "tie's force is too high, and so safe. With equal rises the whole roof's force grows "
        "towards it: in a conoid the shell passes thrust from the flat end to the steep one. The "
        "rest of the gap is that the true shear is not linear, and is not the only load on the "
        "arch."
    ),
)
