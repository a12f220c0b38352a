"""A saddle net in a flexible ring, and the vibration of one in a rigid frame."""

from math import pi, sqrt

from shellnb._coursework.drawings import cables as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values
from shellnb._coursework.tasks.calculator import root

cables = Part("cables")


def _coupling(v: Values) -> float:
    return float(1 + v.kappa + v.kappa * v.c_y / v.c_x)


def _deflection(v: Values) -> float:
    alpha, psi, phi = v.f_y / v.f_x, v.c_x / v.c_y, _coupling(v)
    third, second = 1 + psi + 4 * v.kappa, 3 * (1 - alpha * psi + 2 * v.kappa * (1 - alpha))
    first = v.A_1 + 2 * v.lam * phi
    return float(
        v.f_x * root(lambda z: ((third * z + second) * z + first) * z - v.q_star * phi, 0, 2)
    )


def _thrust(v: Values, *, carrying: bool) -> float:
    along_x, along_y = (2 * v.w * rest / (3 * v.a) for rest in (v.w + 2 * v.f_x, v.w - 2 * v.f_y))
    own = along_x if carrying else along_y * v.c_x / v.c_y
    added = (own + v.kappa * (along_x + along_y)) / (v.c_x * _coupling(v))
    return float(v.p_0 * v.a**2 / (2 * (v.f_x if carrying else v.f_y)) + added)


RING = Task(
    chapter="kulbach-1970-deformable-contour",
    title="A net in a flexible ring",
    brief=(
        r"A prestressed saddle net hangs in a circular ring that bends in plan. Find its "
        r"deflection and thrusts under a uniform load, by Kulbach's cubic as the chapter "
        r"reconstructs it. The carrying cables run along $x$. Thrusts and stiffnesses are for one "
        r"metre of the roof's width. Before loading, the thrusts are $H_{0x} = p_0a^2/(2f_x)$ and "
        r"$H_{0y} = p_0a^2/(2f_y)$. Write $\alpha = f_y/f_x$."
    ),
    inputs=[
        Given("a", "Radius $a$", "m", 26, 34, 0.25),
        Given("f_x", "Sag of the carrying cables $f_x$", "m", 2.8, 3.8, 0.05),
        Given("f_y", "Rise of the stabilising cables $f_y$", "m", 2.4, 3.4, 0.05),
        Given("EF_x", "Stiffness of the carrying cables $EF_x$", "kN/m", 70_000, 100_000, 1000),
        Given("EF_y", "Stiffness of the stabilising cables $EF_y$", "kN/m", 40_000, 60_000, 1000),
        Given("EJ", "Bending stiffness of the ring $EJ$", "10⁶ kN·m²", 30, 80, 1),
        Given("p_0", "Contact pressure from the prestress $p_0$", "kPa", 0.8, 1.2, 0.05),
        Given("q", "Load $q$", "kPa", 1, 1.6, 0.05),
    ],
    steps=[
        Step(
            "c_x",
            r"The stretch of the carrying cables under a unit thrust, $c_x = a\,[1 + 5f_x^2/(3a^2)]"
            r"/EF_x$.",
            "mm·m/kN",
            lambda v: v.a * (1 + 5 / 3 * (v.f_x / v.a) ** 2) / v.EF_x,
        ),
        Step(
            "c_y",
            r"Likewise $c_y$, with $f_y$ and $EF_y$. Write $\psi = c_x/c_y$.",
            "mm·m/kN",
            lambda v: v.a * (1 + 5 / 3 * (v.f_y / v.a) ** 2) / v.EF_y,
        ),
        Step(
            "kappa",
            r"The ring's relative flexibility, $\kappa = 5a^4/(72\,EJ\,c_y)$. Write $\Phi = 1 + "
            r"\kappa + \kappa/\psi$.",
            "",
            lambda v: 5 * v.a**4 / (72 * v.EJ * v.c_y),
        ),
        Step(
            "lam",
            r"The prestress parameter $\lambda = 0.9\,(H_{0x} + H_{0y})\,a\,c_x/f_x^2$.",
            "",
            lambda v: 0.45 * v.p_0 * v.a**3 * (1 / v.f_x + 1 / v.f_y) * v.c_x / v.f_x**2,
        ),
        Step(
            "q_star",
            r"The load parameter $q^* = 0.9\,q\,a^3c_x/f_x^3$.",
            "",
            lambda v: 0.9 * v.q * v.a**3 * v.c_x / v.f_x**3,
        ),
        Step(
            "A_1",
            r"The cubic has $A_3 = 1 + \psi + 4\kappa$, $A_2 = 3\,[1 - \alpha\psi + 2\kappa\,(1 - "
            r"\alpha)]$ and $A_1 = 2\,[1 + \alpha^2\psi + \kappa\,(1 - \alpha)^2]$. Give $A_1$.",
            "",
            lambda v: (
                2 * (1 + (v.f_y / v.f_x) ** 2 * v.c_x / v.c_y + v.kappa * (1 - v.f_y / v.f_x) ** 2)
            ),
        ),
        Step(
            "w",
            r"The deflection of the centre, $w = \zeta f_x$, solving $A_3\zeta^3 + A_2\zeta^2 + "
            r"(A_1 + 2\lambda\Phi)\,\zeta = q^*\Phi$ by trial.",
            "m",
            _deflection,
            is_answer=True,
            marks=0,
        ),
        Step(
            "H_x",
            r"The cables must lengthen by $e_x = 2w\,(w + 2f_x)/(3a)$ and $e_y = 2w\,(w - 2f_y)/"
            r"(3a)$. Find the central carrying thrust, $H_x = H_{0x} + [e_x + \kappa\,(e_x + e_y)]/"
            r"(c_x\Phi)$.",
            "kN/m",
            lambda v: _thrust(v, carrying=True),
            is_answer=True,
        ),
        Step(
            "H_y",
            r"The central stabilising thrust, $H_y = H_{0y} + [\psi e_y + \kappa\,(e_x + e_y)]/(c_x"
            r"\Phi)$.",
            "kN/m",
            lambda v: _thrust(v, carrying=False),
            is_answer=True,
        ),
    ],
    sensible=lambda v: 0.8 <= v.f_y / v.f_x <= 1 and v.w <= 0.35 * v.f_y and 0.8 <= v.kappa <= 3,
    drawing=drawings.in_a_ring,
    problem=lambda v: cables.CableRoof(
        carrying=cables.Cables(span=2 * v.a, sag=v.f_x, stiffness=v.EF_x),
        stabilising=cables.Cables(span=2 * v.a, sag=v.f_y, stiffness=v.EF_y),
        contour=cables.EllipticalRing(bending_stiffness=v.EJ),
        prestress=v.p_0,
        surface_load=v.q,
    ),
    solution="net = cables.cable_net(structure, cells=12)",
    readings=[
        Reading("deflection", "m", "net.deflection()"),
        Reading("carrying thrust", "kN/m", "net.carrying_thrust()"),
        Reading("stabilising thrust", "kN/m", "net.stabilising_thrust()"),
        Reading("greatest moment in the ring", "kN·m", "net.contour.peak_moment"),
    ],
    question=(
        "Did your stabilising cables lose much of their prestress? Run the cell with a rigid ring, "
        "`cables.EllipticalRing()`, and explain what happens to them, to the deflection and to the "
        "ring's moment. Why is the method's central carrying thrust too high?"
    ),
    model_answer=(
        "The ring spreads along y as it is pulled in along x, which tightens the stabilising "
        "cables and makes up for most or all of their loss. A rigid ring deflects less, loses "
        "more prestress and has a greater moment, since a circle carries only equal pulls without "
        "bending. The method assumes a parabolic added thrust, and the true one is flatter."
    ),
)


def _antisymmetric(v: Values) -> float:
    return sqrt((v.H_1 / v.l_1**2 + v.H_2 / v.l_2**2) / v.mu)


VIBRATION = Task(
    chapter="engelbrecht-1970-cable-roof-dynamics",
    title="How a cable roof vibrates",
    brief=(
        "A prestressed saddle net spans a rigid rectangle. Estimate its frequency by Engelbrecht's "
        "two central cables, as the chapter reconstructs the method, for small and for finite "
        "amplitudes. Then find a mode that this leaves out. Thrusts and stiffnesses are for one "
        "metre of the roof's width. The roof has mass, but leave out its weight."
    ),
    inputs=[
        Given("l_1", "Span of the carrying cables $l_1$", "m", 32, 46, 0.5),
        Given("f_1", "Their sag $f_1$", "m", 1.6, 2.6, 0.05),
        Given("l_2", "Span of the stabilising cables $l_2$", "m", 40, 56, 0.5),
        Given("f_2", "Their rise $f_2$", "m", 1.8, 3, 0.05),
        Given("EF_1", "Stiffness of the carrying cables $EF_1$", "kN/m", 45_000, 70_000, 1000),
        Given("EF_2", "Stiffness of the stabilising cables $EF_2$", "kN/m", 25_000, 45_000, 1000),
        Given("p_0", "Contact pressure from the prestress $p_0$", "kPa", 0.6, 1.2, 0.05),
        Given("mu", r"Mass $\mu$", "kg/m²", 40, 80, 1),
        Given("eta_0", r"Amplitude $\eta_0$", "m", 0.04, 0.08, 0.01),
    ],
    steps=[
        Step(
            "k_1",
            r"A cable that keeps its sag resists the motion by stretching, with the stiffness $k = "
            r"\pi^4EF\,f^2/(2l^4)$. Find $k_1$.",
            "kN/m³",
            lambda v: pi**4 * v.EF_1 * v.f_1**2 / (2 * v.l_1**4),
        ),
        Step("k_2", "Find $k_2$.", "kN/m³", lambda v: pi**4 * v.EF_2 * v.f_2**2 / (2 * v.l_2**4)),
        Step(
            "n",
            r"The frequency $n = \omega/(2\pi)$ of small vibrations, from $\mu\omega^2 = k_1 + "
            r"k_2$.",
            "Hz",
            lambda v: sqrt((v.k_1 + v.k_2) / v.mu) / (2 * pi),
            is_answer=True,
        ),
        Step(
            "Delta_k",
            r"Averaged over the downward half-swing, a finite amplitude adds the stiffness $\Delta "
            r"k = \dfrac{4\eta_0}{3\pi}\left(\dfrac{k_1}{f_1} - \dfrac{k_2}{f_2}\right)$.",
            "N/m³",
            lambda v: 4 * v.eta_0 / (3 * pi) * (v.k_1 / v.f_1 - v.k_2 / v.f_2),
        ),
        Step(
            "H_1",
            "The prestress gives each family the thrust $H = p_0l^2/(8f)$. Find $H_1$.",
            "kN/m",
            lambda v: v.p_0 * v.l_1**2 / (8 * v.f_1),
        ),
        Step("H_2", "Find $H_2$.", "kN/m", lambda v: v.p_0 * v.l_2**2 / (8 * v.f_2)),
        Step(
            "n_A",
            r"With a full sine wave along each family no cable stretches, and $\mu\omega^2 = 4\pi^2"
            r"(H_1/l_1^2 + H_2/l_2^2)$. Find that mode's frequency $n_A$.",
            "Hz",
            _antisymmetric,
            is_answer=True,
        ),
        Step(
            "p",
            "The contact pressure $p$ that would raise $n_A$ to $n$, with the sags unchanged.",
            "kPa",
            lambda v: v.p_0 * (v.n / v.n_A) ** 2,
            0.02,
        ),
    ],
    sensible=lambda v: v.k_1 / v.f_1 >= 1.5 * v.k_2 / v.f_2 and 1.3 <= v.n / v.n_A <= 1.8,
    drawing=drawings.in_a_frame,
    problem=lambda v: cables.CableRoof(
        carrying=cables.Cables(span=v.l_1, sag=v.f_1, stiffness=v.EF_1),
        stabilising=cables.Cables(span=v.l_2, sag=v.f_2, stiffness=v.EF_2),
        contour=cables.RectangularFrame(),
        prestress=v.p_0,
        surface_mass=v.mu,
    ),
    solution=(
        "modes = cables.shallow_modes(structure)  # in rising order\n"
        'dome = next(mode for mode in modes if mode.symmetry == "SS")'
    ),
    readings=[
        Reading("first symmetric frequency", "Hz", "dome.frequency"),
        Reading("modes below it", "", "modes.index(dome)"),
    ],
    question=(
        "Is $n$ a safe estimate of the lowest frequency, for wind? Which source of stiffness does "
        "it omit, and why can it still be too high? Does the amplitude matter? Would you raise the "
        "lowest frequency with more steel or with more prestress?"
    ),
    model_answer=(
        "No: modes that hardly stretch the cables lie below it, and a low frequency is the danger "
        "in wind. The formula omits the stiffness from prestress, but forces the cables to stretch "
        "in a half-sine, which they can avoid. Δk changes the frequency by under 1%. The "
        "antisymmetric mode depends on the prestress alone, so more steel does not raise it."
    ),
)
