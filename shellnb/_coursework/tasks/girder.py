"""A plate girder whose web may buckle."""

from math import pi, sqrt

from shellnb._coursework.drawings import stability as drawings
from shellnb._coursework.source import Part
from shellnb._coursework.task import Given, Reading, Step, Task, Values

stability = Part("stability")


def _coefficient(v: Values) -> float:
    squares = ((waves / v.alpha) ** 2 for waves in (1, 2))
    return float(min(9 * pi**2 * (1 + k) * (4 + k) / (32 * k) for k in squares))


GIRDER = Task(
    chapter="aare-1970-plate-girders",
    title="A girder with a thin web",
    brief=(
        r"Size a welded girder by Aare's rule, as the chapter reconstructs it. You choose nothing "
        r"but the depth $h$: the web's thickness $t$, the area $F_f$ of a flange and the spacing "
        r"$a$ of the stiffeners follow from three ratios. His charts are lost, so your two limit "
        r"stresses are assumed. Then find how far past buckling the web works. The steel has $E$ = "
        r"210 GPa and $\nu$ = 0.3."
    ),
    inputs=[
        Given("M", "Greatest moment $M$", "kN·m", 1800, 5000, 50),
        Given("Q", "Greatest shear $Q$", "kN", 350, 800, 10),
        Given("sigma_lim", r"Limit stress in bending $\sigma_l$", "MPa", 180, 210, 5),
        Given("tau_lim", r"Limit stress in shear $\tau_l$", "MPa", 60, 90, 2),
        Given("lam", r"Slenderness $\lambda = h/t$", "", 250, 350, 5),
        Given("beta", r"Flange ratio $\beta = F_f/(th)$", "", 1, 1.2, 0.05),
        Given("alpha", "Shape of a panel $a/h$", "", 0.8, 1.2, 0.05),
    ],
    steps=[
        Step(
            "h_M",
            r"The section modulus is $W = th^2(\beta + 1/6)$. Find the depth $h_M$ at which $M/W = "
            r"\sigma_l$.",
            "m",
            lambda v: (v.M * v.lam / (v.sigma_lim * (v.beta + 1 / 6))) ** (1 / 3),
        ),
        Step(
            "h_Q",
            r"Find the depth $h_Q$ at which $Q/(th) = \tau_l$.",
            "m",
            lambda v: sqrt(v.Q * v.lam / v.tau_lim),
        ),
        Step(
            "t",
            "Take the greater depth, without rounding it. Find the web's thickness $t$.",
            "mm",
            lambda v: max(v.h_M, v.h_Q) / v.lam,
            is_answer=True,
        ),
        Step(
            "F",
            "The area $F$ of the web and both flanges.",
            "cm²",
            lambda v: (1 + 2 * v.beta) * v.lam * v.t**2,
            is_answer=True,
        ),
        Step(
            "sigma",
            r"The working stress $\sigma = M/W$.",
            "MPa",
            lambda v: v.M / (v.t**3 * v.lam**2 * (v.beta + 1 / 6)),
        ),
        Step(
            "K",
            r"With two sines across its depth, a hinged panel in bending has the buckling "
            r"coefficient $K = 9\pi^2(1 + k^2)(4 + k^2)/(32k^2)$. Here $k = jh/a$, for $j$ "
            r"half-waves along the panel. Find the lesser $K$ for $j$ = 1 and 2.",
            "",
            _coefficient,
        ),
        Step(
            "sigma_cr",
            r"The buckling stress $\sigma_{cr} = K\pi^2E/[12(1 - \nu^2)\lambda^2]$.",
            "MPa",
            lambda v: v.K * pi**2 * 210e9 / (12 * 0.91 * v.lam**2),
            is_answer=True,
        ),
        Step(
            "lam_0",
            r"The slenderness $\lambda_0$ at which this panel would just stay flat under $\sigma$.",
            "",
            lambda v: v.lam * sqrt(v.sigma_cr / v.sigma),
        ),
    ],
    sensible=lambda v: 0.8 <= v.h_Q / v.h_M <= 1.15,
    drawing=drawings.girder,
    problem=lambda v: stability.aare_girder(
        moment=v.M,
        shear=v.Q,
        bending_limit=v.sigma_lim,
        shear_limit=v.tau_lim,
        slenderness=v.lam,
        flange_ratio=v.beta,
        aspect_ratio=v.alpha,
    ),
    solution=(
        "hinged = stability.web_buckling(structure)\n"
        'clamped = stability.web_buckling(structure, flanges="clamped")\n'
        "kept = stability.effective_modulus(structure, 235e6) / structure.section_modulus"
    ),
    readings=[
        Reading("buckling stress, hinged at the flanges", "MPa", "hinged.stress"),
        Reading("buckling stress, clamped at the flanges", "MPa", "clamped.stress"),
        Reading("share of W left after buckling", "%", "kept"),
    ],
    question=(
        "Why must your buckling stress exceed the converged one for hinged flanges? The web works "
        "far past it, so why does the girder keep most of its strength? Name two checks that this "
        "design still needs."
    ),
    model_answer=(
        "Two sines constrain the buckle, so the energy method gives an upper bound. The flanges "
        "carry most of the moment, and only part of the compressed half of the web drops out. "
        "Still to check: the web's deflection, the stability of the compressed flange and of the "
        "stiffeners, the strength in shear after buckling, and fatigue if the load repeats."
    ),
)
