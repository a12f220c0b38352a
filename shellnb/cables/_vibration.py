"""Free vibration of a shallow net on a rectangle: Engelbrecht's formula and the exact solution."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import Quantity, method
from shellnb.cables._results import LOWEST, SYMMETRIC, Mode, Modes
from shellnb.cables._roof import CableRoof, Cables, RectangularFrame, mass_of, require_contour
from shellnb.cables._validity import warn_unless_shallow

MAX_MODES = 100


@method
def engelbrecht_mode(roof: CableRoof, *, amplitude: float = 0.0) -> Mode:
    r"""The dome-shaped vibration of a net, by our reconstruction of Engelbrecht (1970).

    Only the two central cables count. With :math:`k = \pi^4 EF f^2/2l^4` for each,

    .. math:: \mu\omega^2 = k_1 + k_2
        + \frac{4\eta_0}{3\pi}\left(\frac{k_1}{f_1} - \frac{k_2}{f_2}\right).

    Prestress and load do not enter. The result is near the first symmetric frequency only where
    two errors cancel, and that is often not the lowest; :func:`shallow_modes` is as quick.

    Args:
        roof: With a :class:`RectangularFrame` and a `surface_mass`.
        amplitude: η₀, m, positive downward and at most half of the smaller sag. Its term comes
            from averaging over half a period, so it describes one half-swing and not the cycle.

    Warns:
        ValidityWarning: If the result is more than 10% from the first symmetric frequency of
            :func:`shallow_modes`, or that much above the lowest, or a sag is over 1/8 of its span.

    Examples:
        >>> roof = CableRoof(
        ...     carrying=Cables(span=40.0, sag=2.0, stiffness=60e6),
        ...     stabilising=Cables(span=50.0, sag=2.4, stiffness=40e6),
        ...     contour=RectangularFrame(), prestress=1300.0, surface_mass=60.0)
        >>> round(engelbrecht_mode(roof).frequency, 3)
        1.639
    """
    require_contour(roof, RectangularFrame)
    mass, families = mass_of(roof), (roof.carrying, roof.stabilising)
    f_1, f_2 = (cables.sag for cables in families)
    check.between("amplitude", amplitude, -min(f_1, f_2) / 2, min(f_1, f_2) / 2, "m")
    warn_unless_shallow(roof, 0, 1 / 8)
    k_1, k_2 = (math.pi**4 * c.stiffness * c.sag**2 / (2 * c.span**4) for c in families)
    _warn_if_far_off(roof, k_1 + k_2)
    stiffness = k_1 + k_2 + 4 * float(amplitude) / (3 * math.pi) * (k_1 / f_1 - k_2 / f_2)
    return _OnlyMode(
        roof=roof,
        frequency=math.sqrt(stiffness / mass) / (2 * math.pi),
        symmetry="SS",
        _shape=partial(_dome, *roof.half_spans),
    )


@method
def shallow_modes(roof: CableRoof, *, count: int = 8) -> Modes:
    r"""The lowest modes of a shallow, unloaded net on a rectangle, in rising order.

    The linear equation of the smeared net separates exactly, and

    .. math:: \mu\omega^2 = H_1\beta_1^2/l_1^2 + H_2\beta_2^2/l_2^2.

    An antisymmetric factor has β = 2π, 4π, … A symmetric one solves the equation of a single
    sagging cable (Irvine and Caughey 1974, cited second-hand),

    .. math:: \tan\frac\beta2 = \frac\beta2 - \frac{4}{\lambda^2}\left(\frac\beta2\right)^3, \qquad
        \lambda^2 = \left(\frac{8f}{l}\right)^2\frac{EF}{H(1 + 8f^2/l^2)}.

    The motion is small and vertical, and the cables slide freely over each other.

    Args:
        roof: With a :class:`RectangularFrame` and a `surface_mass`.
        count: How many modes, from 1 to 100.

    Warns:
        ValidityWarning: If the roof has a load, or a sag is over 1/8 of its span.

    Examples:
        >>> roof = CableRoof(
        ...     carrying=Cables(span=40.0, sag=2.0, stiffness=60e6),
        ...     stabilising=Cables(span=50.0, sag=2.4, stiffness=40e6),
        ...     contour=RectangularFrame(), prestress=1000.0, surface_mass=60.0)
        >>> lowest = shallow_modes(roof)[0]
        >>> lowest.symmetry, round(lowest.frequency, 3)
        ('AA', 1.382)
    """
    require_contour(roof, RectangularFrame)
    mass, count = mass_of(roof), check.count("count", count, 1, MAX_MODES)
    warn_unless_shallow(roof, 0, 1 / 8)
    _warn_if_loaded(roof)
    along_x, along_y = (_waves(c, roof.prestress, count) for c in (roof.carrying, roof.stabilising))
    pairs = sorted(product(along_x, along_y), key=lambda pair: sum(w.stiffness for w in pair))

    def mode(first: _Wave, second: _Wave) -> Mode:
        return Mode(
            roof=roof,
            frequency=math.sqrt((first.stiffness + second.stiffness) / mass) / (2 * math.pi),
            symmetry=first.symmetry + second.symmetry,
            _shape=partial(_product, first, second),
        )

    return Modes(mode(*pair) for pair in pairs[:count])


class _OnlyMode(Mode):
    """A method's one mode, which is judged both as the lowest and as the first symmetric one."""

    def _headlines(self) -> Mapping[Quantity, float]:
        return {LOWEST: self.frequency, SYMMETRIC: self.frequency}


@dataclass(frozen=True)
class _Wave:
    """One family's factor of a mode."""

    symmetry: str
    beta: float
    span: float
    thrust: float

    @property
    def stiffness(self) -> float:
        return self.thrust * (self.beta / self.span) ** 2

    def shape(self, place: Array) -> Array:
        phase, end = self.beta * place / self.span, math.cos(self.beta / 2)
        if self.symmetry == "A":
            return np.sin(phase)
        peak = -1 - end if end > 0 else 1 - end
        return (np.cos(phase) - end) / peak


def _dome(a: float, b: float, x: Array, y: Array) -> Array:
    return np.cos(np.pi * x / (2 * a)) * np.cos(np.pi * y / (2 * b))


def _product(first: _Wave, second: _Wave, x: Array, y: Array) -> Array:
    return first.shape(x) * second.shape(y)


def _waves(cables: Cables, prestress: float, count: int) -> list[_Wave]:
    """The first `count` waves of each symmetry, symmetric ones first."""
    from scipy.optimize import brentq

    thrust, sag_ratio = cables.thrust(prestress), cables.sag / cables.span
    irvine = 64 * sag_ratio**2 * cables.stiffness / (thrust * (1 + 8 * sag_ratio**2))

    def mismatch(angle: float, turns: int) -> float:
        # The arctangent keeps the equation smooth between the poles of the tangent.
        half = turns * math.pi + angle
        return angle - math.atan(half - 4 * half**3 / irvine)

    waves = range(1, count + 1)
    betas = [2 * (n * math.pi + brentq(mismatch, -math.pi / 2, math.pi / 2, (n,))) for n in waves]
    symmetric = [_Wave("S", beta, cables.span, thrust) for beta in betas]
    return symmetric + [_Wave("A", 2 * math.pi * n, cables.span, thrust) for n in waves]


def _warn_if_far_off(roof: CableRoof, stiffness: float) -> None:
    families = (roof.carrying, roof.stabilising)
    waves = [_waves(cables, roof.prestress, 1) for cables in families]
    exact = sum(symmetric.stiffness for symmetric, _ in waves)
    if abs((ratio := math.sqrt(stiffness / exact)) - 1) > 0.1:
        warn(
            f"the formula ignores the prestress and imposes the mode's shape, and here gives "
            f"{ratio:.2f} times the first symmetric frequency of the unloaded net"
        )
    softest = [min(pair, key=lambda wave: wave.stiffness) for pair in waves]
    least, symmetry = sum(w.stiffness for w in softest), "".join(w.symmetry for w in softest)
    if symmetry != "SS" and stiffness > 1.1**2 * least:
        frequency = math.sqrt(least / mass_of(roof)) / (2 * math.pi)
        warn(
            f"the formula's mode does not govern: the lowest mode of the unloaded net is "
            f"{symmetry}, at {frequency:.3g} Hz; use shallow_modes"
        )


def _warn_if_loaded(roof: CableRoof) -> None:
    if roof.surface_load or roof.one_sided_load:
        warn("these are the modes of the unloaded net; net_modes takes the load into account")
