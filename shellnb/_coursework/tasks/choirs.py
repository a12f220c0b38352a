"""A choir on a stand in the open air: its loudness, and its delays."""

from math import atan, cos, hypot, log10, sin

from shellnb._coursework.drawings import acoustics as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values
from shellnb._coursework.tasks.halls import SOUND_SPEED

acoustics = Part("acoustics")


def _solid_angle(v: Values, x: float, z: float) -> float:
    height, start = x * sin(v.gamma) + z * cos(v.gamma), x * cos(v.gamma) - z * sin(v.gamma)
    near, far = (
        atan(v.B * s / (2 * height * hypot(height, s, v.B / 2)))
        for s in (start, start + hypot(v.D, v.H))
    )
    return 2 * (far - near)


def _point_source(v: Values) -> float:
    near, far = (hypot(x + v.D / 2, z - v.H / 2) for x, z in ((v.x_0, 0), (v.x_2, v.z_2)))
    return 20 * log10(near / far)


OPEN_AIR = Task(
    chapter="oruvee-1963-acoustic-screens",
    title="A choir as loud as it looks",
    brief=(
        r"A great choir fills a plane, sloping stand. By Oruvee's rule its intensity at a seat is "
        r"in proportion to the solid angle $\omega$ that it fills, as seen from there. He "
        r"measured that on photographs of a model, with the choir's image in its screen; your "
        r"stand has no screen, and you will compute it. Find the levels at two seats on the axis, "
        r"relative to a reference point. The distance $x$ and the height $z$ are measured from "
        r"the first row."
    ),
    inputs=[
        Given("B", "Width of the stand $B$", "m", 60, 100, 1),
        Given("D", "Its depth in plan $D$", "m", 20, 30, 0.5),
        Given("H", "Its rise $H$", "m", 10, 18, 0.5),
        Given("x_0", "Reference point, at no height, $x_0$", "m", 15, 25, 1),
        Given("x_1", "First seat, at no height, $x_1$", "m", 50, 75, 1),
        Given("x_2", "Second seat $x_2$", "m", 100, 160, 2),
        Given("z_2", "Its height $z_2$", "m", 4, 14, 0.5),
    ],
    steps=[
        Step("gamma", r"The slope $\gamma$ of the stand.", "deg", lambda v: atan(v.H / v.D)),
        Step(
            "omega_0",
            r"A listener is $h = x\sin\gamma + z\cos\gamma$ from the stand's plane. In that plane "
            r"the first row is $s_1 = x\cos\gamma - z\sin\gamma$ away, and the last $s_2 = s_1 + "
            r"\sqrt{D^2 + H^2}$. Then $\omega = 2\,[g(s_2) - g(s_1)]$, where $g(s) = \arctan\dfrac"
            r"{Bs}{2h\sqrt{h^2 + s^2 + B^2/4}}$. Keep six figures in $g$. Find $\omega_0$, at the "
            r"reference point.",
            "",
            lambda v: _solid_angle(v, v.x_0, 0),
        ),
        Step(
            "omega_1",
            r"Find $\omega_1$, at the first seat.",
            "",
            lambda v: _solid_angle(v, v.x_1, 0),
        ),
        Step(
            "omega_2",
            r"Find $\omega_2$, at the second.",
            "",
            lambda v: _solid_angle(v, v.x_2, v.z_2),
        ),
        Step(
            "L_1",
            r"The level at the first seat, $L_1 = 10\log_{10}(\omega_1/\omega_0)$.",
            "dB",
            lambda v: 10 * log10(v.omega_1 / v.omega_0),
            is_answer=True,
        ),
        Step(
            "L_2",
            "The level $L_2$ at the second.",
            "dB",
            lambda v: 10 * log10(v.omega_2 / v.omega_0),
            is_answer=True,
        ),
        Step(
            "L_p",
            "The level $L_p$ at the second seat if the choir were a point at the middle of the "
            "stand, with an intensity that falls as the square of the distance.",
            "dB",
            _point_source,
        ),
    ],
    sensible=lambda v: 0.45 <= v.H / v.D <= 0.7,
    drawing=drawings.stand_and_field,
    problem=lambda v: acoustics.Stand(width=v.B, depth=v.D, rise=v.H),
    solution=(
        "seats = [({x_1}, 0.0, 0.0), ({x_2}, 0.0, {z_2})]\n"
        "levels = acoustics.summed_levels(structure, seats, reference=({x_0}, 0, 0), divisions=80)"
    ),
    readings=[
        Reading("level at the first seat", "dB", "levels[0]"),
        Reading("level at the second seat", "dB", "levels[1]"),
    ],
    question=(
        "The cell adds up the singers one by one. Does the rule overstate or understate the fall "
        "in level, and what does it assume that a thin stand does not satisfy? Why does a point "
        "source err the other way? What could one plane screen add at most?"
    ),
    model_answer=(
        "The rule understates the fall. It takes the choir as equally deep along every line of "
        "sight, but from near by the stand is seen obliquely, and looks smaller than it sounds. A "
        "point source overstates the level at the reference point, from which most singers are "
        "farther than the middle. One plane mirror can at most double the energy, or add 3 dB."
    ),
)


def _distance(v: Values, row: int) -> float:
    return hypot(v.x_0 + row * v.D / 6, v.B / 4)


def _centre_time(v: Values) -> float:
    distances = v.R_1, v.R_2, v.R_3
    mean = sum(1 / r for r in distances) / sum(1 / r**2 for r in distances)
    return float((mean - v.x_0) / SOUND_SPEED)


def _echoes(v: Values) -> tuple[float, float]:
    return 10 ** (v.L_1 / 10), 10 ** (v.L_2 / 10)


DELAYS = Task(
    chapter="oruvee-1963-choir-statistics",
    title="A choir and its echoes",
    brief=(
        "A choir fills a flat stand, and all sing one short note at the same instant. Find how the "
        "note is spread in time at a microphone, and set that beside a trial like Oruvee's, in "
        "which listeners heard music with two echoes. His paper turns distances into delays; the "
        "centre time and the clarity are later measures, which the chapter adds. Sound travels at "
        "343 m/s. Count every delay from the nearest singer's voice."
    ),
    inputs=[
        Given("B", "Width of the stand $B$", "m", 50, 100, 1),
        Given("D", "Its depth $D$", "m", 16, 30, 0.5),
        Given("x_0", "Distance of the microphone from the first row $x_0$", "m", 30, 60, 1),
        Given("t_1", "Delay of the trial's first echo $t_1$", "ms", 40, 70, 5),
        Given("L_1", "Its level, relative to the music, $L_1$", "dB", -4, 2, 0.5),
        Given("t_2", "Delay of the second echo $t_2$", "ms", 100, 200, 10),
        Given("L_2", "Its level $L_2$", "dB", -10, -2, 0.5),
    ],
    steps=[
        Step(
            "t_D",
            "The delay $t_D$ from the middle of the last row.",
            "ms",
            lambda v: v.D / SOUND_SPEED,
        ),
        Step(
            "t_B",
            "The delay $t_B$ from a far corner.",
            "ms",
            lambda v: (hypot(v.x_0 + v.D, v.B / 2) - v.x_0) / SOUND_SPEED,
            is_answer=True,
        ),
        Step(
            "R_1",
            "Gather the singers at the six dots: $B/4$ to each side of the axis, and $D/6$, $D/2$ "
            "and $5D/6$ behind the first row. Find the distance $R_1$ to a front dot.",
            "m",
            lambda v: _distance(v, 1),
        ),
        Step("R_2", "Find $R_2$, to a middle dot.", "m", lambda v: _distance(v, 3)),
        Step("R_3", "Find $R_3$, to a back dot.", "m", lambda v: _distance(v, 5)),
        Step(
            "t_s",
            "The centre time $t_s$ is the mean delay, weighted by energy. Each dot's energy goes "
            "as $1/R^2$.",
            "ms",
            _centre_time,
            is_answer=True,
            marks=0,
        ),
        Step(
            "t_e",
            "In the trial the music has no delay and the energy 1, and an echo has the energy "
            "$10^{L/10}$. Find the centre time $t_e$ of the three.",
            "ms",
            lambda v: (v.t_1 * _echoes(v)[0] + v.t_2 * _echoes(v)[1]) / (1 + sum(_echoes(v))),
            is_answer=True,
        ),
        Step(
            "C",
            r"The trial's clarity $C$, which is $10\log_{10}$ of the energy before 80 ms over that "
            r"after it.",
            "dB",
            lambda v: 10 * log10((1 + _echoes(v)[0]) / _echoes(v)[1]),
        ),
    ],
    sensible=lambda v: 2.2 <= v.B / v.D <= 4,
    drawing=drawings.flat_stand,
    problem=lambda v: acoustics.Stand(width=v.B, depth=v.D),
    solution="heard = acoustics.choir_arrivals(structure, ({x_0}, 0.0, 0.0), divisions=80)",
    readings=[
        Reading("centre time of the stand", "ms", "heard.centre_time()"),
        Reading("share of the energy within 50 ms", "%", "heard.definition()"),
    ],
    question=(
        "How well do six dots stand for the choir? The far corners are later than most echoes of "
        "speech that a listener will bear, so why is the choir heard without echo? If the stand "
        "and the trial had the same centre time, would they sound alike?"
    ),
    model_answer=(
        "Six dots give the centre time within a few milliseconds. The late voices are few and "
        "faint, and they end a continuous smear with no gap before them; sustained singing masks "
        "them too. A centre time cannot tell a smear from two separate echoes, so it compares "
        "layouts and is no limit for design."
    ),
)
