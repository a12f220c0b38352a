"""Sound in a hall: its decay over an audience, and its balance."""

from math import expm1, log10, pi, sqrt

from shellnb._coursework.drawings import acoustics as drawings
from shellnb._coursework.source import Part, Source
from shellnb._coursework.task import Given, Reading, Step, Task, Values

acoustics = Part("acoustics")

SOUND_SPEED = 343.0  # m/s
_SIZES = [
    Given("l", "Length $l$", "m", 24, 34, 0.2),
    Given("b", "Width $b$", "m", 14, 20, 0.2),
    Given("H", "Height $H$", "m", 8, 12, 0.1),
    Given("r", "Distance from the source to the seat $r$", "m", 10, 18, 0.5),
]
_VOLUME = Step("V", "The volume $V$.", "m³", lambda v: v.l * v.b * v.H)
_SURFACE = Step(
    "S",
    "The area $S$ of walls, floor and ceiling.",
    "m²",
    lambda v: 2 * (v.l * v.b + (v.l + v.b) * v.H),
)
_PLACES = "source, seat = (3.0, 0.45 * {b}, 1.5), (3.0 + {r}, 0.45 * {b}, 1.5)\n"


def _hall(v: Values, **more: float) -> Source:
    return acoustics.Hall.box(length=v.l, width=v.b, height=v.H, absorption=v.alpha, **more)


def _fall_time(decades: float, path: float, kept: float) -> float:
    return -decades * path / (SOUND_SPEED * log10(kept))


DECAY = Task(
    chapter="oruvee-1963-geometric-acoustics",
    title="The decay of sound in a full hall",
    brief=(
        r"A rectangular hall has smooth walls and ceiling, which keep the share $\beta = 1 - "
        r"\alpha$ of the energy at each reflection. The audience absorbs all that reaches the "
        r"floor. Find how long sound takes to fall by 60 dB, to a millionth of its energy, by "
        r"Eyring's law and by Oruvee's two slopes. His equation can be read in two ways, and his "
        r"first free path is lost; we assume it. Sound travels at $c$ = 343 m/s."
    ),
    inputs=[
        *_SIZES,
        Given("alpha", r"Absorption of walls and ceiling $\alpha$", "", 0.25, 0.4, 0.01),
    ],
    steps=[
        _VOLUME,
        _SURFACE,
        Step("L_1", "The mean free path in space, $L_1 = 4V/S$.", "m", lambda v: 4 * v.V / v.S),
        Step(
            "beta_m",
            r"The mean reflection factor $\beta_m$ of all the surfaces, weighted by their areas.",
            "",
            lambda v: (1 - v.alpha) * (1 - v.l * v.b / v.S),
        ),
        Step(
            "T_E",
            r"By Eyring's law the energy falls as $\beta_m^{\,ct/L_1}$. Find the time $T_E$ for 60 "
            r"dB.",
            "s",
            lambda v: _fall_time(6, v.L_1, v.beta_m),
            is_answer=True,
        ),
        Step(
            "L_2",
            r"Only rays that are nearly level live long. Their free path is $L_2 = \pi F/P$, for "
            r"the area $F$ and perimeter $P$ of the plan.",
            "m",
            lambda v: pi * v.l * v.b / (2 * (v.l + v.b)),
        ),
        Step(
            "T_c",
            r"Oruvee keeps the first law for 20 dB, and then lets the energy fall as $\beta^{\,ct/"
            r"L_2}$. Find the whole time $T_c$ if the second stage lasts for 40 dB.",
            "s",
            lambda v: v.T_E / 3 + _fall_time(4, v.L_2, 1 - v.alpha),
            is_answer=True,
        ),
        Step(
            "T_l",
            "Read literally, his second stage lasts for 60 dB. Find that whole time $T_l$.",
            "s",
            lambda v: v.T_E / 3 + _fall_time(6, v.L_2, 1 - v.alpha),
            is_answer=True,
            marks=0,
        ),
        Step(
            "n",
            r"Within the time $t$ a listener hears $2\pi c^2t^2H/V$ image sources. Differentiate "
            r"to find $n$, the rate at which they arrive at $t$ = 0.2 s.",
            "1/s",
            lambda v: 0.8 * pi * SOUND_SPEED**2 * v.H / v.V,
        ),
    ],
    sensible=lambda v: 1.4 <= v.l / v.b <= 2.2,
    drawing=drawings.full_hall,
    problem=lambda v: _hall(v, floor_absorption=1.0),
    solution=_PLACES + "heard = acoustics.image_sources(structure, source, seat, duration=5.0)",
    readings=[
        Reading("time to fall by 20 dB", "s", "heard.time_to(20)"),
        Reading("time to fall by 60 dB", "s", "heard.time_to(60)"),
    ],
    question=(
        "Why does Eyring's law fail here? Which reading of Oruvee's equation is nearer to the "
        "image sources, and would you rely on it in a much longer hall? Would a real hall of this "
        "shape decay faster or more slowly than the images say?"
    ),
    model_answer=(
        "Eyring assumes that every ray meets the floor in its turn, but level rays never do. The "
        "literal reading is usually the nearer, by luck: rays along the hall outlive the mean ray, "
        "so in a longer hall both readings fall short. Real walls scatter sound into the audience, "
        "and the air absorbs, so a real hall decays faster."
    ),
)


def _critical_distance(v: Values, share: float) -> float:
    return sqrt(share * v.S / (16 * pi * (1 - share)))


BALANCE = Task(
    chapter="oruvee-1963-acoustic-balance",
    title="The balance of a hall",
    brief=(
        r"A lone, steady source sounds in a rectangular hall. The ear joins the direct sound to "
        r"the reflections that follow within the time $\tau_0$, and Oruvee calls the two together "
        r"*useful*. Find the balance of reverberant to useful sound at a seat, classically and by "
        r"his theory for a hall whose reflectors make full use of that time. Sound travels at $c$ "
        r"= 343 m/s."
    ),
    inputs=[
        *_SIZES,
        Given("alpha", r"Mean absorption $\alpha$", "", 0.18, 0.3, 0.01),
        Given("tau_0", r"Useful time $\tau_0$", "ms", 50, 80, 5),
    ],
    steps=[
        _VOLUME,
        _SURFACE,
        Step(
            "d_0",
            r"Classically, the reverberant energy over the direct is $Q = 16\pi r^2(1 - \alpha)/"
            r"(\alpha S)$. Find the critical distance $d_0$, at which they are equal.",
            "m",
            lambda v: _critical_distance(v, v.alpha),
        ),
        Step("Q", "Find $Q$ at the seat.", "", lambda v: (v.r / v.d_0) ** 2),
        Step(
            "theta",
            r"Sound stays direct for one free path, $4V/S$, but useful for $c\tau_0$. Find their "
            r"ratio, the gain $\theta$, which exceeds 1.",
            "",
            lambda v: SOUND_SPEED * v.tau_0 * v.S / (4 * v.V),
        ),
        Step(
            "x",
            r"The useful share of all the energy in the hall, $x = \alpha\theta$.",
            "",
            lambda v: v.alpha * v.theta,
            is_answer=True,
        ),
        Step(
            "D_0",
            r"With $x$ in place of $\alpha$ in step 3, find the new critical distance $D_0$.",
            "m",
            lambda v: _critical_distance(v, v.x),
            is_answer=True,
        ),
        Step(
            "Q_u",
            "Find the new balance $Q_u$ at the seat.",
            "",
            lambda v: (v.r / v.D_0) ** 2,
            is_answer=True,
        ),
        Step(
            "x_e",
            "Oruvee neglects absorption during the useful time. With it, the share is $x_e = 1 - "
            "e^{-x}$.",
            "",
            lambda v: -expm1(-v.x),
        ),
    ],
    sensible=lambda v: v.x <= 0.65,
    drawing=drawings.hall,
    problem=_hall,
    solution=(
        _PLACES + "heard = acoustics.image_sources(structure, source, seat, duration=1.0)\n"
        "early = heard.definition({tau_0})"
    ),
    readings=[
        Reading("early share at the seat", "%", "early"),
        Reading("late over early energy", "", "(1 - early) / early"),
    ],
    question=(
        "This box has no reflectors, so it is not quite Oruvee's case. Move the seat to half its "
        "distance: how does his balance change, and how does the box's? Explain the difference. At "
        "what absorption would his share $x$ reach 1, and what does that show?"
    ),
    model_answer=(
        "His balance falls to a quarter, since he lets the early reflections thin out as 1/r². In "
        "the box they come from images all round and fill the hall almost evenly, so the ratio "
        "changes far less. The share reaches 1 at α = 1/θ, which shows that x is only the first "
        "term of the series for 1 − exp(−x)."
    ),
)
