"""A long barrel vault by beam theory, and what the other vaults' tasks share with it."""

from math import cos, sin, sqrt

from shellnb._coursework.drawings import vaults as drawings
from shellnb._coursework.source import Part, Source
from shellnb._coursework.task import CONCRETE_WEIGHT, Given, Reading, Step, Task, Values

vaults = Part("vaults")


def is_long(v: Values) -> bool:
    """Whether the span is enough for the hand methods, which neglect twisting."""
    return bool(v.L / (2 * v.R * sin(v.phi)) >= 1.76)


def stringer_vault(v: Values, **more: object) -> Source:
    return _vault(v, edge=vaults.Stringer(area=v.F), edge_load=v.P, **more)


def beam_vault(v: Values, **more: object) -> Source:
    return _vault(v, edge=vaults.EdgeBeam(depth=v.b_0, width=v.delta_0), **more)


def _vault(v: Values, **more: object) -> Source:
    return vaults.Vault(
        radius=v.R,
        span=v.L,
        thickness=v.delta,
        edge_angle=v.phi,
        youngs_modulus=30e9,
        surface_load=v.p,
        **more,
    )


def _inertia(v: Values) -> float:
    arc = v.R**3 * v.delta * (v.phi + sin(v.phi) * cos(v.phi) - 2 * sin(v.phi) ** 2 / v.phi)
    height = v.R * (sin(v.phi) / v.phi - cos(v.phi))
    return float(arc + 2 * v.R * v.phi * v.delta * (height - v.y_0) ** 2 + 2 * v.F * v.y_0**2)


def _sensible(v: Values) -> bool:
    # Slender enough for beam theory to be a fair first step, but not so slender that it is right.
    slenderness = v.L * sqrt(v.R * v.delta) / (v.R * v.phi) ** 2
    shape = (
        0.68 <= slenderness <= 0.9 and v.R / v.delta > 51 and v.L / (v.R * (1 - cos(v.phi))) <= 14
    )
    loads = min((v.p - 750) / v.delta, v.P / v.F) >= CONCRETE_WEIGHT
    return bool(shape and loads and v.N / v.F <= 8e6)


STRINGERS = Task(
    chapter="laul-1952-stringers",
    title="A barrel vault as a beam",
    brief=(
        "A closed circular vault spans between two end diaphragms, and has a stringer along each "
        "lower edge. Find its forces at midspan by beam theory, the first step of Laul's method. "
        "Treat the arc as a thin wall, and measure heights up from the stringers."
    ),
    inputs=[
        Given("R", "Radius $R$", "m", 3, 6, 0.05),
        Given("phi", r"Angle from ridge to edge $\varphi_1$", "deg", 45, 65, 1),
        Given("L", "Span $L$", "m", 15, 28, 0.5),
        Given("delta", r"Thickness $\delta$", "cm", 6, 9, 0.5),
        Given("F", "Area of one stringer $F$", "m²", 0.05, 0.12, 0.01),
        Given("p", "Load on the curved surface $p$", "kN/m²", 2.5, 4, 0.05),
        Given("P", "Load on each stringer $P$", "kN/m", 1.5, 4, 0.1),
    ],
    steps=[
        Step(
            "A",
            r"The area of the whole section, $A = 2(R\varphi_1\delta + F)$.",
            "m²",
            lambda v: 2 * (v.R * v.phi * v.delta + v.F),
        ),
        Step(
            "y_0",
            r"The height of the neutral axis, $y_0 = 2R^2\delta\,(\sin\varphi_1 - "
            r"\varphi_1\cos\varphi_1)/A$.",
            "m",
            lambda v: 2 * v.R**2 * v.delta * (sin(v.phi) - v.phi * cos(v.phi)) / v.A,
        ),
        Step(
            "I",
            r"The second moment of area $I$ about that axis. The arc alone has its centroid at "
            r"the height $R\,(\sin\varphi_1/\varphi_1 - \cos\varphi_1)$, and about it "
            r"$R^3\delta\,(\varphi_1 + \sin\varphi_1\cos\varphi_1 - "
            r"2\sin^2\varphi_1/\varphi_1)$. The bracket nearly cancels, so keep six figures in "
            r"it. Add the parallel-axis terms of the arc and of both stringers.",
            "m⁴",
            _inertia,
            0.02,
        ),
        Step(
            "M",
            r"The moment at midspan, $M = 2(pR\varphi_1 + P)\,L^2/8$.",
            "kN·m",
            lambda v: 2 * (v.p * v.R * v.phi + v.P) * v.L**2 / 8,
        ),
        Step(
            "N",
            "The force in one stringer, with tension positive, $N = My_0F/I$.",
            "kN",
            lambda v: v.M * v.y_0 * v.F / v.I,
            0.02,
            is_answer=True,
        ),
        Step(
            "T",
            r"The longitudinal force per metre of arc at the ridge, $T = -M\delta\,[R\,(1 - "
            r"\cos\varphi_1) - y_0]/I$.",
            "kN/m",
            lambda v: -v.M * (v.R * (1 - cos(v.phi)) - v.y_0) * v.delta / v.I,
            0.02,
            is_answer=True,
        ),
    ],
    sensible=_sensible,
    drawing=drawings.vault,
    problem=stringer_vault,
    solution="shell = vaults.finite_strips(structure)",
    readings=[
        Reading("stringer force", "kN", "shell.edge_force()"),
        Reading("force at the ridge", "kN/m", "shell.longitudinal_force(0.0)"),
    ],
    question=(
        "By how much does beam theory miss the stringer force, and on which side? Explain the "
        "difference by what the cross-section does under load. Then try "
        "`vaults.castigliano_ritz(structure, terms=3)`: how much of the gap does Laul's method "
        "close?"
    ),
    model_answer=(
        "Beam theory is too low, and so unsafe, by about a tenth to a quarter. The thin arc does "
        "not keep its shape: the wings deflect more than the ridge, plane sections do not stay "
        "plane, and the lever arm shortens. Laul's method finds that mechanism and closes the "
        "gap, or overshoots it a little."
    ),
)
