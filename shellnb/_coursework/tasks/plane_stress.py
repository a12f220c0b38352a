"""Plane stress: a prestressed wall, a bar on a sheet, and a plate with a hot rim."""

from itertools import product
from math import log, pi

from shellnb._coursework.drawings import plates as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

plates = Part("plates")

# For each term: f's constant and its factor of ξ⁴, then the integrals of g″², g′², g² and φ₀g.
_TERMS = (
    (2, -3, 128 / 5, 256 / 105, 256 / 315, 8 / 35),
    (1, 3, 128 / 7, 256 / 315, 256 / 3465, -8 / 315),
)


def _end_value(v: Values, term: int) -> float:
    return float(_TERMS[term][0] + _TERMS[term][1] + (v.B, -v.B)[term])


def _energy(v: Values, term: int) -> float:
    first, last, curved, sloped, plain, _ = _TERMS[term]
    middle, aspect = (v.B, -v.B)[term], v.a / v.b
    squares = first**2 + 2 * first * middle / 3 + (middle**2 + 2 * first * last) / 5
    squares += 2 * middle * last / 7 + last**2 / 9
    slopes = 4 * middle**2 / 3 + 16 * middle * last / 5 + 16 * last**2 / 7
    curvatures = 4 * middle**2 + 16 * middle * last + 144 * last**2 / 5
    wall = aspect * curved * squares + 2 * sloped * slopes / aspect + plain * curvatures / aspect**3
    return float(2 * wall + v.k * plain * _end_value(v, term) ** 2)


def _amplitude(v: Values, term: int) -> float:
    return float(-v.k * _TERMS[term][5] * _end_value(v, term) / getattr(v, f"D_{term + 1}"))


DEEP_BEAM = Task(
    chapter="allikas-1963-deep-beams",
    title="A prestressed wall with end ribs",
    brief=(
        r"A tendon along the lower edge of a wall is anchored on two end ribs. Find the stresses "
        r"at midspan with the first two of Allikas's six terms, and a Poisson's ratio of zero. "
        r"Measure from the centre, with $\xi = x/a$ and $\eta = y/b$ upward. In units of $N_0b/h$ "
        r"the stress function is $$\varphi = \tfrac14(1 - \eta)^2(1 + \eta) + (1 - \eta^2)^2\,(a_1"
        r"f_1 + a_2f_2\,\eta),$$ with $f_1 = 2 + B\xi^2 - 3\xi^4$ and $f_2 = 1 - B\xi^2 + 3\xi^4$. "
        r"The first part is beam theory. The other two are even and odd in $\eta$, so least energy "
        r"gives each an equation of its own. Tension is positive, and $\rho = a/b$."
    ),
    inputs=[
        Given("a", "Half the span $a$", "m", 2, 3.2, 0.05),
        Given("b", "Half the height $b$", "m", 1.8, 3, 0.05),
        Given("h", "Thickness $h$", "m", 0.12, 0.2, 0.01),
        Given("w", "Width of a rib, across the wall, $w$", "m", 0.3, 0.5, 0.05),
        Given("d", "Its depth, along the wall, $d$", "m", 0.5, 0.9, 0.05),
        Given("N_0", "Force in the tendon $N_0$", "kN", 500, 1200, 10),
    ],
    steps=[
        Step(
            "k",
            "The ribs' weight in the energy, $k = 2hb^3/J$, where $J = wd^3/12$.",
            "",
            lambda v: 24 * v.h * v.b**3 / (v.w * v.d**3),
        ),
        Step(
            "B",
            r"A rib stretches as the wall beside it does, so $f' + ef'' = 0$ at $\xi = 1$, with "
            r"$e = wd/(ha)$. Find $B$.",
            "",
            lambda v: 6 * (v.h * v.a + 3 * v.w * v.d) / (v.h * v.a + v.w * v.d),
        ),
        Step(
            "D_1",
            r"With integrals from $\xi = -1$ to 1, find $D_1 = 25.6\,\rho\int f_1^2 + "
            r"\dfrac{4.8762}{\rho}\int f_1'^{\,2} + \dfrac{0.81270}{\rho^3}\int f_1''^{\,2} + "
            r"0.81270\,k\,f_1(1)^2$.",
            "",
            lambda v: _energy(v, 0),
        ),
        Step(
            "D_2",
            r"Likewise $D_2 = 18.286\,\rho\int f_2^2 + \dfrac{1.6254}{\rho}\int f_2'^{\,2} + "
            r"\dfrac{0.073882}{\rho^3}\int f_2''^{\,2} + 0.073882\,k\,f_2(1)^2$.",
            "",
            lambda v: _energy(v, 1),
        ),
        Step("a_1", r"$a_1 = -\tfrac{8}{35}\,k\,f_1(1)/D_1$.", "", lambda v: _amplitude(v, 0)),
        Step("a_2", r"$a_2 = \tfrac{8}{315}\,k\,f_2(1)/D_2$.", "", lambda v: _amplitude(v, 1)),
        Step(
            "sigma_b",
            r"The horizontal stress is $N_0/(bh)$ times $\partial^2\varphi/\partial\eta^2$. Find "
            r"$\sigma_b$, its value on the lower edge at midspan.",
            "MPa",
            lambda v: v.N_0 / (v.b * v.h) * (-2 + 16 * v.a_1 - 8 * v.a_2),
            is_answer=True,
            marks=0,
        ),
        Step(
            "sigma_t",
            r"Find $\sigma_t$, on the upper edge at midspan.",
            "MPa",
            lambda v: v.N_0 / (v.b * v.h) * (1 + 16 * v.a_1 + 8 * v.a_2),
            0.02,
            is_answer=True,
        ),
        Step(
            "sigma_c",
            r"Find $\sigma_c$, at the centre of the wall.",
            "MPa",
            lambda v: v.N_0 / (v.b * v.h) * (-0.5 - 8 * v.a_1),
            is_answer=True,
        ),
    ],
    sensible=lambda v: 0.9 <= v.a / v.b <= 1.4 and 100 <= v.k <= 700 and v.sigma_t >= 0.4e6,
    drawing=drawings.deep_beam,
    problem=lambda v: plates.DeepBeam(
        span=2 * v.a,
        height=2 * v.b,
        thickness=v.h,
        prestress=v.N_0,
        stiffener=plates.WallRibs(area=v.w * v.d, inertia=v.w * v.d**3 / 12),
    ),
    solution="wall = plates.wall_elements(structure, elements=10)",
    readings=[
        Reading("stress on the lower edge", "MPa", "wall.stress_x(0.0, -structure.height / 2)"),
        Reading("stress on the upper edge", "MPa", "wall.stress_x(0.0, structure.height / 2)"),
    ],
    question=(
        "Set beam theory, your two terms and the finite elements side by side. What would rigid "
        "ribs give? Your stresses are in equilibrium whatever $a_1$ and $a_2$ are, so what can be "
        "wrong with them? Where does this wall need ordinary reinforcement?"
    ),
    model_answer=(
        "Beam theory gives −2 and +1 times N₀/(bh), and so do rigid ribs, for which k = 0. "
        "Equilibrium does not make the strains compatible; least energy does so only if the trial "
        "functions are complete, and these tie each shape in η to one shape in ξ. Tension rises "
        "along the ends and closes over the top, and the steel belongs there."
    ),
)

_NODES, _CENTRES = (0, 0.25, 0.5, 1), (0.125, 0.375, 0.75)


def _influence(at: int, of: int) -> float:
    start, end = _NODES[of : of + 2]
    return log(abs((_CENTRES[at] - start) / (_CENTRES[at] - end))) / (end - start)


def _equation(v: Values, at: int) -> list[float]:
    """The factors of X₁, X₂ and X₃ once Q is eliminated; the right side is −1/ξ."""
    beyond = [0.0] * at + [0.5] + [1.0] * (2 - at)
    return [_influence(at, of) - 1 / _CENTRES[at] - v.lam * beyond[of] for of in range(3)]


def _last_share(v: Values) -> float:
    rows = [[*_equation(v, at), -1 / _CENTRES[at]] for at in range(3)]
    while len(rows) > 1:
        pivot, *others = rows
        rows = [
            [a - row[0] / pivot[0] * b for a, b in zip(row, pivot, strict=True)][1:]
            for row in others
        ]
    return rows[0][1] / rows[0][0]


def _middle_share(v: Values) -> float:
    first, second = _equation(v, 0), _equation(v, 1)
    rests = -1 / _CENTRES[0] - first[2] * v.X_3, -1 / _CENTRES[1] - second[2] * v.X_3
    return float(
        (first[0] * rests[1] - second[0] * rests[0]) / (first[0] * second[1] - second[0] * first[1])
    )


def _first_share(v: Values) -> float:
    own, middle, last = _equation(v, 0)
    return float((-1 / _CENTRES[0] - middle * v.X_2 - last * v.X_3) / own)


STIFFENED_SHEET = Task(
    chapter="allikas-1970-stiffened-half-plane",
    title="A bar on the edge of a sheet",
    brief=(
        r"A steel bar, with $E_2$ = 210 GPa, is bonded to the edge of a large sheet and pulled at "
        r"one end. Find how it sheds its load by Allikas's stepped shear, as the chapter "
        r"reconstructs it, with three elements for his ten. In $\xi = x/L$ from the loaded end, "
        r"element $j$ runs from $a_j$ to $b_j$: from 0 to ¼, ¼ to ½, and ½ to 1. It passes the "
        r"force $X_jP$ to the sheet, and $X_0P$ enters the sheet directly. The bar and the edge "
        r"stretch alike at the centre $\xi_i$ of each element: $$\frac{X_0}{\xi_i} + \sum_{j=1}^3 "
        r"c_{ij}X_j = \lambda\,\frac{N_i}{P}, \qquad c_{ij} = \frac{1}{b_j - a_j}\ln\left|\frac{"
        r"\xi_i - a_j}{\xi_i - b_j}\right|.$$ The bar's force $N_i$ there is what it has still to "
        r"pass on: half of that element's share and all of the later ones'."
    ),
    inputs=[
        Given("L", "Length of the bar $L$", "m", 0.6, 1.4, 0.01),
        Given("F", "Its area $F$", "cm²", 4, 12, 0.2),
        Given("t", "Thickness of the sheet $t$", "mm", 3, 6, 0.2),
        Given("E", "Its modulus $E_1$", "GPa", 70, 210, 140),
        Given("P", "Force $P$", "kN", 40, 120, 1),
    ],
    steps=[
        Step(
            "lam",
            r"The flexibility $\lambda = \pi E_1tL/(2E_2F)$.",
            "",
            lambda v: pi * v.E * v.t * v.L / (2 * 210e9 * v.F),
        ),
        Step(
            "X_3",
            "Find the nine $c_{ij}$, and write the three equations. Remove $X_0$ by equilibrium, "
            "$X_0 + X_1 + X_2 + X_3 = 1$, and solve them. Give $X_3$.",
            "",
            _last_share,
        ),
        Step("X_2", "Give $X_2$.", "", _middle_share, 0.02),
        Step("X_1", "Give $X_1$.", "", _first_share),
        Step("X_0", "Give $X_0$.", "", lambda v: 1 - v.X_1 - v.X_2 - v.X_3, 0.02),
        Step(
            "N_1",
            "The bar's force $N_1$ at the centre of the first element.",
            "kN",
            lambda v: v.P * (v.X_1 / 2 + v.X_2 + v.X_3),
            is_answer=True,
        ),
        Step(
            "N_2",
            "That at the centre of the second, $N_2$.",
            "kN",
            lambda v: v.P * (v.X_2 / 2 + v.X_3),
            is_answer=True,
        ),
        Step(
            "q_1",
            "The shear flow $q_1$ on the first element, its force over its length.",
            "kN/m",
            lambda v: 4 * v.X_1 * v.P / v.L,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 3 <= v.lam <= 14 and v.P / v.F <= 160e6 and abs(v.X_2) >= 0.02,
    drawing=drawings.stiffened_sheet,
    problem=lambda v: plates.StiffenedSheet(
        length=v.L, bar_area=v.F, bar_modulus=210e9, thickness=v.t, youngs_modulus=v.E, force=v.P
    ),
    solution="bar = plates.stiffener_series(structure, terms=120)",
    readings=[
        Reading("bar force at L/8", "kN", "bar.bar_force(structure.length / 8)"),
        Reading("bar force at 3L/8", "kN", "bar.bar_force(3 * structure.length / 8)"),
        Reading("shear flow at L/8", "kN/m", "bar.contact_shear(structure.length / 8)"),
    ],
    question=(
        "Which does the method give better, the force or the shear? What is $c_{ii}$, and why "
        "does that let the shear zigzag? Print the converged shear nearer and nearer to each end. "
        "What does $X_0$ stand for, and how would you size the weld?"
    ),
    model_answer=(
        "The force, being an integral, is the better. An element causes no strain at its own "
        "centre, so the equations hardly notice a shear that alternates. The true shear is "
        "unbounded at both ends, and X₀ stands in for the peak that the first step cannot hold. "
        "Size the weld for the force that passes over a finite length."
    ),
)

_RESTRAINT = 200e9 * 12e-6  # ψE, Pa/K
_ORDERS = list(product((1, 3), repeat=2))


def _laplacian(v: Values, i: int, k: int) -> float:
    return float(pi**2 / 4 * ((i / v.a) ** 2 + (k / v.b) ** 2))


def _damping(v: Values, i: int, k: int) -> float:
    return float(v.omega**2 / (v.omega**2 + _laplacian(v, i, k)))


def _weight(order: int) -> float:
    wave = order * pi / 2
    return 32 * (3 - wave**2) / wave**6


def _centre(v: Values) -> float:
    terms = ((-1) ** ((i + k) // 2 + 1) * _damping(v, i, k) / (i * k) for i, k in _ORDERS)
    return float(v.t_0 * (1 - 16 / pi**2 * sum(terms)))


HEATED_PLATE = Task(
    chapter="kulbach-1963-thermal-stress",
    title="A plate with a hot rim",
    brief=(
        r"The rim of a free steel plate, $2a$ by $2b$, is kept warm while both faces lose heat. "
        r"Find its stresses with the first of Kulbach's three terms, with his load factor "
        r"corrected. The temperature is a series in $\cos(i\pi x/2a)\cos(k\pi y/2b)$; keep the "
        r"four terms with $i$ and $k$ equal to 1 or 3. The stress function is $$\varphi = C\,\psi "
        r"Et_0\,(1 - x^2/a^2)^2(1 - y^2/b^2)^2,$$ with $\sigma_x = \partial^2\varphi/\partial "
        r"y^2$ and $\sigma_y = \partial^2\varphi/\partial x^2$. Take $E$ = 200 GPa, the expansion "
        r"$\psi$ = 12·10⁻⁶ per K, and the conductivity $\lambda$ = 50 W/(m·K). Tension is "
        r"positive."
    ),
    inputs=[
        Given("a", "Half the length $a$", "m", 0.3, 0.5, 0.01),
        Given("b", "Half the width $b$", "m", 0.24, 0.38, 0.01),
        Given("delta", r"Thickness $\delta$", "mm", 5, 10, 0.5),
        Given("kappa", r"Heat transfer of a face $\kappa$", "W/m²·K", 5, 14, 0.5),
        Given("t_0", "Warming of the rim $t_0$", "K", 50, 110, 2),
    ],
    steps=[
        Step(
            "omega",
            r"The rate at which the warmth dies away, $\omega = \sqrt{2\kappa/(\delta\lambda)}$.",
            "1/m",
            lambda v: (2 * v.kappa / (v.delta * 50)) ** 0.5,
        ),
        Step(
            "t_c",
            r"For each term tabulate $\Lambda_{ik} = \tfrac14\pi^2(i^2/a^2 + k^2/b^2)$ and "
            r"$d_{ik} = \omega^2/(\omega^2 + \Lambda_{ik})$. Find the warming of the centre, $t_c "
            r"= t_0\,[1 - (16/\pi^2)(d_{11} - d_{13}/3 - d_{31}/3 + d_{33}/9)]$.",
            "K",
            _centre,
            is_answer=True,
        ),
        Step(
            "S",
            r"The load term, $S = \sum U_iU_k\,d_{ik}\Lambda_{ik}$. The weights are $U_i = 32\,(3 "
            r"- p^2)/p^6$, where $p = i\pi/2$.",
            "1/m²",
            lambda v: sum(
                _weight(i) * _weight(k) * _damping(v, i, k) * _laplacian(v, i, k)
                for i, k in _ORDERS
            ),
        ),
        Step(
            "K",
            r"The energy's coefficient, $K = 20.805\,(1/a^4 + 1/b^4) + 11.889/(a^2b^2)$.",
            "1/m⁴",
            lambda v: 32768 / 1575 * (v.a**-4 + v.b**-4) + 2 * (256 / 105 / (v.a * v.b)) ** 2,
        ),
        Step("C", "Least energy gives $C = -S/K$.", "cm²", lambda v: -v.S / v.K),
        Step(
            "sigma_1",
            r"Differentiate $\varphi$ to find $\sigma_1$, the stress $\sigma_x$ at the middle of a "
            r"long edge, where $x = 0$ and $y = b$.",
            "MPa",
            lambda v: 8 * v.C * _RESTRAINT * v.t_0 / v.b**2,
            is_answer=True,
        ),
        Step(
            "sigma_2",
            r"Find $\sigma_2$, the stress $\sigma_y$ at the middle of a short edge.",
            "MPa",
            lambda v: 8 * v.C * _RESTRAINT * v.t_0 / v.a**2,
            is_answer=True,
        ),
        Step(
            "sigma_0",
            r"Find $\sigma_0$, the stress $\sigma_x$ at the centre.",
            "MPa",
            lambda v: -4 * v.C * _RESTRAINT * v.t_0 / v.b**2,
            is_answer=True,
        ),
    ],
    sensible=lambda v: 1.1 <= v.a / v.b <= 1.5 and 1.5 <= v.omega * v.b <= 2.6,
    drawing=drawings.heated_plate,
    problem=lambda v: plates.HeatedPlate(
        length=2 * v.a,
        width=2 * v.b,
        thickness=v.delta,
        conductivity=50.0,
        heat_transfer=v.kappa,
        temperature_rise=v.t_0,
        youngs_modulus=200e9,
        expansion=12e-6,
    ),
    solution="plate = plates.thermal_elements(structure, elements=8)",
    readings=[
        Reading("warming of the centre", "K", "plate.temperature(0.0, 0.0)"),
        Reading("stress on a long edge", "MPa", "plate.stress_x(0.0, structure.width / 2)"),
        Reading("stress on a short edge", "MPa", "plate.stress_y(structure.length / 2, 0.0)"),
        Reading("stress at the centre", "MPa", "plate.stress_x(0.0, 0.0)"),
    ],
    question=(
        "Nothing holds the plate, so why is it stressed? Which of your stresses is worst, and what "
        "can one term not do? What compression would the rim approach if the cooling were very "
        "strong? Could a check of equilibrium reveal a wrong factor in $S$?"
    ),
    model_answer=(
        "The hot rim wants to grow and the cool middle holds it back. One term fixes the ratio of "
        "the two edge stresses at a²/b², so it gives the short edge far too little; nor can it be "
        "flat in the middle and steep at the rim. With strong cooling the rim tends to −ψEt₀. The "
        "stresses balance themselves at any scale, so statics cannot reveal a wrong factor."
    ),
)
