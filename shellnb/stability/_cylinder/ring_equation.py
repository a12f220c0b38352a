"""Sokolov's ring equation (45), in a form whose poles do no harm. Everything is dimensionless.

For n waves the rings couple the harmonics i = m + 2kj, with j any integer. Once the axial and
tangential amplitudes are eliminated, twice the energy of such a group is

    Σ Δᵢ Cᵢ² + δ′ (Σ hᵢ Cᵢ)² + κ (Σ Cᵢ)²,     hᵢ = 1 − gᵢ,  δ′ = δ / (1 + δΩ),  κ = ε − δ,

where Ω is the part of Sokolov's Ψ that does not depend on the load. Equation (45) says that the
determinant of this form vanishes. Instead of seeking its roots between the poles Δᵢ = 0, we count
the form's negative eigenvalues: those of the diagonal, corrected by one sign for each of the two
squares. The count can only grow with the pressure, so bisection on it cannot skip a root.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from shellnb._numerics.arrays import Array
from shellnb.stability._cylinder.problem import RingCylinder

RING_MODELS = ("preloaded", "unloaded", "sliding")
_BLOCK = 12_000  # terms held at once, which keeps memory flat and the arrays in cache
_MOST_TERMS = 4e8  # about ten seconds' work
Integers = NDArray[np.int_]


@dataclass(frozen=True)
class Constants:
    poisson: float
    bays: int
    first: float
    """β of one half-wave between the frames."""
    bending: float
    """h²/3r²."""
    area: float
    """δ of equation (46)."""
    preload: float
    """What a preloaded ring takes from ε, per n²q₁."""
    inertia: float
    """γ of equation (46)."""
    inertia_unit: float
    """The J, in m⁴, for which γ = 1."""
    pressure_unit: float
    """The q, in Pa, for which q₁ = 1."""

    @classmethod
    def of(cls, cylinder: RingCylinder, rings: str) -> "Constants":
        radius, thickness, poisson = cylinder.radius, cylinder.thickness, cylinder.poisson
        plate, ring = 1 - poisson**2, cylinder.ring
        area_unit = cylinder.pitch * thickness / (2 * plate)
        area = ring.area / area_unit if ring and rings != "sliding" else 0.0
        return cls(
            poisson=poisson,
            bays=cylinder.bays if ring else 1,
            first=math.pi * radius / cylinder.length,
            bending=(thickness / radius) ** 2 / 12,
            area=area,
            preload=area * (2 - poisson) / (2 * plate) * (rings == "preloaded"),
            inertia=ring.inertia / (area_unit * radius**2) if ring else 0.0,
            inertia_unit=area_unit * radius**2,
            pressure_unit=cylinder.youngs_modulus * thickness / (radius * plate),
        )

    @property
    def period(self) -> float:
        """The step in β between coupled harmonics."""
        return 2 * self.bays * self.first

    def plain_load(self, beta: Array, n: Array | Integers) -> Array:
        """Von Mises' load f of one harmonic, equation (49)."""
        total = beta**2 + n**2
        stiffness = self.bending * total**2 + (1 - self.poisson**2) * (beta**2 / total) ** 2
        return np.asarray(stiffness / (n**2 + beta**2 / 2))

    def most_waves(self, load: float) -> int:
        """No mode with more waves can be unstable at this load, whatever the rings' inertia."""
        # f ≥ (h²/3r²)(n² + β²), so beyond n² = reach every Δ is positive.
        reach = load / self.bending
        if not self.preload:
            return math.ceil(math.sqrt(reach))
        # A preloaded ring can buckle by itself if |κ|Φ > 1. For n² > 2·reach, bounding Φ by an
        # integral gives |κ|Φ < strength · (1/n² + π / (2n · period)).
        strength = self.preload * reach
        half = strength * math.pi / (4 * self.period)
        return math.ceil(max(math.sqrt(2 * reach), half + math.sqrt(half**2 + strength)))


def load_between_rings(
    constants: Constants, waves: int | None = None, first_only: bool = False
) -> tuple[float, int, int]:
    """The least q₁ of the harmonics with a node on every ring, and its m and n."""
    step = constants.period / 2
    guess = waves or max(2, round((3 * step**4 / constants.bending) ** (1 / 8)))
    reach = math.sqrt(
        float(constants.plain_load(np.array(step), np.array(guess))) / constants.bending
    )
    n = np.array([waves]) if waves else np.arange(2, math.ceil(reach) + 2)
    multiples = np.arange(1, 2 if first_only else math.ceil(reach / step) + 1)
    loads = constants.plain_load(step * multiples[:, None], n.astype(float))
    row, column = np.unravel_index(loads.argmin(), loads.shape)
    return float(loads[row, column]), int(multiples[row]) * constants.bays, int(n[column])


@dataclass(frozen=True)
class Groups:
    """A batch of modes (m, n): one row a mode, and one column a coupled harmonic."""

    constants: Constants
    m: Integers
    n: Integers
    plain: Array
    """f."""
    softening: Array
    """Δ = softening · (f − q₁)."""
    hoop: Array
    """h."""
    area: Array
    """δ′."""
    tail: Array
    """The sum of 1/Δ over the harmonics left out."""

    @classmethod
    def build(cls, constants: Constants, m: Integers, n: Integers, reach: int) -> "Groups":
        """Keep the harmonics with |j| ≤ `reach`."""
        sigma, period = constants.poisson, constants.period
        beta = constants.first * m[:, None] + period * np.arange(-reach, reach + 1)
        waves = n[:, None].astype(float)
        hoop = beta**2 * (beta**2 - sigma * waves**2) / (beta**2 + waves**2) ** 2
        beyond = abs(beta[:, [0, -1]]) + period / 2
        return cls(
            constants, m, n,
            plain=constants.plain_load(beta, waves),
            softening=2 * waves**2 + beta**2,
            hoop=hoop,
            area=constants.area / (1 + constants.area * _shear_flexibility(constants, m, n)),
            tail=np.sum(beyond**-3, axis=1) / (6 * constants.bending * period),
        )  # fmt: skip

    def only(self, rows: NDArray[np.bool_]) -> "Groups":
        fields = ("m", "n", "plain", "softening", "hoop", "area", "tail")
        return replace(self, **{name: getattr(self, name)[rows] for name in fields})

    def without_bending(self, load: float) -> tuple[Integers, Array]:
        """The count of negative eigenvalues when κ = 0, and the flexibility that κ then meets."""
        gap = self.plain - load
        # A load on a pole is taken just below it; the result is continuous there.
        inverse = 1 / (self.softening * np.where(abs(gap) < 1e-9 * load, 1e-9 * load, gap))
        weighted = inverse * self.hoop
        plain, mixed = inverse.sum(axis=1) + self.tail, weighted.sum(axis=1) + self.tail
        first_factor = 1 + self.area * ((weighted * self.hoop).sum(axis=1) + self.tail)
        negatives = (inverse < 0).sum(axis=1) - (first_factor < 0)
        flexibility = plain - self.area * mixed**2 / first_factor
        return negatives, flexibility

    def needed_inertia(self, load: float) -> Array:
        """The least γ that keeps each mode stable: negative if any will do, inf if none will."""
        negatives, flexibility = self.without_bending(load)
        # The ring's bending can remove one negative eigenvalue, and only if it has a grip on it.
        curable = (negatives == 0) | ((negatives == 1) & (flexibility < 0))
        waves = self.n.astype(float)
        needed = (self.constants.preload * load * waves**2 - 1 / flexibility) / waves**4
        return np.where(curable, needed, np.inf)

    def mode_shape(self, load: float) -> tuple[Array, Array]:
        """The orders i, signed, and amplitudes C of the first mode at its buckling load."""
        constants, waves, middle = self.constants, float(self.n[0]), self.hoop.shape[1] // 2
        # Very long bays have thousands of harmonics, far more than a shape needs.
        steps = np.arange(-min(middle, 100), min(middle, 100) + 1)
        hoop, plain, softening = (
            field[0, middle + steps] for field in (self.hoop, self.plain, self.softening)
        )
        bending = constants.inertia * waves**4 - constants.preload * load * waves**2
        form = np.diag(softening * (plain - load)) + self.area[0] * np.outer(hoop, hoop) + bending
        scale = (softening * plain) ** -0.5
        vector = np.linalg.eigh(form * np.outer(scale, scale))[1][:, 0]
        return self.m[0] + 2.0 * constants.bays * steps, scale * vector


def reach_for(constants: Constants, load: float, waves: int) -> int:
    """Go ten times beyond every wave number of the problem, where 1/Δ falls as 1/β⁴."""
    scale = max(waves, math.sqrt(load / constants.bending), constants.bending**-0.25)
    return max(3, math.ceil(10 * scale / constants.period))


def batches(constants: Constants, load: float, m: Integers, n: Integers) -> Iterator[Groups]:
    """Every pair of the given m and n, in order of n, a block at a time."""
    if not m.size * n.size:
        return
    reach = reach_for(constants, load, int(n[-1]))
    if m.size * n.size * (2 * reach + 1) > _MOST_TERMS:
        raise ValueError(
            f"{m.size + 1} bays with up to {n[-1]} waves need more than the limit of "
            f"{_MOST_TERMS:.0e} terms; check the pitch, thickness and ring area, or use fewer bays"
        )
    rows = max(1, _BLOCK // (2 * reach + 1))
    for start in range(0, m.size * n.size, rows):
        index = np.arange(start, min(start + rows, m.size * n.size))
        yield Groups.build(constants, m[index % m.size], n[index // m.size], reach)


def folds_first(constants: Constants, load: float) -> bool:
    """Whether an axisymmetric mode, in which no ring bends, buckles at least 1% below the load."""
    nodes_on_rings = constants.period / 2 * np.arange(1, reach_for(constants, load, 0) + 1)
    if constants.plain_load(nodes_on_rings, np.zeros(1)).min() < 0.99 * load:
        return True
    groups = batches(constants, load, np.arange(1, constants.bays), np.zeros(1, dtype=int))
    return any(group.without_bending(0.99 * load)[0].any() for group in groups)


def _shear_flexibility(constants: Constants, m: Integers, n: Integers) -> Array:
    """Ω = Σ n²/φᵢ. Its terms fall only as 1/i², so it is summed in closed form."""
    sigma, y = constants.poisson, math.pi * n / constants.period
    # With d = e^(−2y): sinh 2y / (cosh 2y − cos θ) = (1 − d²) / spread, free of overflow.
    d, sine_squared = np.exp(-2 * y), np.sin(math.pi * m / (2 * constants.bays)) ** 2
    spread = np.expm1(-2 * y) ** 2 + 4 * d * sine_squared
    ratio = -np.expm1(-4 * y) / spread
    slope = 2 * (1 + d**2) / spread - 2 * ratio**2
    once, twice = y * ratio, y * (ratio - y * slope) / 2  # Σ n²/(n²+β²) and Σ n⁴/(n²+β²)²
    return np.asarray((2 * once - (1 + sigma) * twice) / (2 * (1 - sigma)))
