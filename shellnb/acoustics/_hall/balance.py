"""The balance between reverberant and direct sound in a diffuse hall."""

import math
from dataclasses import dataclass

from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Values, unwrapped
from shellnb._results import Quantity, Result, method
from shellnb.acoustics._hall.problem import Hall, air_decay
from shellnb.acoustics._inputs import FARTHEST

_SOLID_ANGLES = {"sphere": 4 * math.pi, "hemisphere": 2 * math.pi}

DIRECT_SHARE = Quantity("direct_share", "direct share of the hall's energy", "%", "high")
USEFUL_SHARE = Quantity("useful_share", "useful share of the hall's energy", "%", "high")
CRITICAL_DISTANCE = Quantity("critical_distance", "critical distance", "m", "high")
USEFUL_DISTANCE = Quantity("useful_distance", "distance where late equals useful", "m", "high")


@dataclass(frozen=True, kw_only=True, repr=False)
class Balance(Result):
    """How steady sound divides into a useful part and a reverberant part.

    Attributes:
        useful_share: Of the energy in the whole hall.
        critical_distance: From the source to where the two parts are equal, m.
    """

    useful_share: float
    critical_distance: float

    def ratio(self, distance: ArrayLike) -> Values:
        """Q, the reverberant over the useful energy at `distance` metres from the source."""
        distances = check.numbers("distance", distance, 0, FARTHEST, "m")
        return unwrapped((distances / self.critical_distance) ** 2)

    def _headlines(self) -> dict[Quantity, float]:
        if self._origin.method == "diffuse_balance":
            return {DIRECT_SHARE: self.useful_share, CRITICAL_DISTANCE: self.critical_distance}
        return {USEFUL_SHARE: self.useful_share, USEFUL_DISTANCE: self.critical_distance}


@method
def diffuse_balance(hall: Hall, *, radiation: str = "sphere") -> Balance:
    r"""The classical balance, in which only the direct sound is useful.

    These are equations (6), (8), (11), (13) and (19) of Oruvee (1963), acoustic balance:

    .. math:: Q = \frac{4\Omega r^2 (1 - \alpha)}{\alpha S}.

    They need a diffuse field. :math:`\Omega` is 4π if `radiation` is ``"sphere"``, and 2π for
    ``"hemisphere"``, an ensemble on a reflecting stage. A screen counts only as more surface.
    For the air's loss :math:`m` per metre we add :math:`4mV/S` to :math:`\alpha`.

    Examples:
        >>> hall = Hall.box(length=30, width=15, height=10, absorption=0.2)
        >>> round(diffuse_balance(hall, radiation="hemisphere").critical_distance, 2)
        4.23
    """
    check.instance("hall", hall, Hall)
    return _balance(hall, 1.0, radiation)


@method
def oruvee_balance(hall: Hall, *, useful_time: float, radiation: str = "sphere") -> Balance:
    r"""The balance when all sound younger than `useful_time` seconds counts as direct.

    These are equations (20) and (27) to (31) of Oruvee (1963), acoustic balance. The direct sound
    is multiplied by :math:`\vartheta = c\tau_0 S/4V`, and the useful share becomes
    :math:`\alpha\vartheta`. That is the first term of :math:`1 - e^{-\alpha\vartheta}`, so it is
    too high, and a share of 1 or more is refused. `radiation` is as in :func:`diffuse_balance`.

    Oruvee meant it for a hall whose screens send all that early sound to the audience. Their
    places do not enter it, only their areas; :func:`traced_balance` finds what given screens do.

    Warns:
        ValidityWarning: If the share exceeds 0.2, where it is a tenth above the exponential law,
            or if `useful_time` is shorter than one free path.

    Examples:
        >>> hall = Hall.box(length=20, width=10, height=5, absorption=0.05)
        >>> round(oruvee_balance(hall, useful_time=0.05).useful_share, 3)
        0.15
    """
    check.instance("hall", hall, Hall)
    free_time = hall.free_path / hall.speed_of_sound
    gain = check.positive("useful_time", useful_time, "s") / free_time
    share = gain * _absorption(hall)
    if share >= 1:
        raise ValueError(
            f"useful_time must be less than 4V/(cA) = {free_time / _absorption(hall):.3g} s in "
            f"this hall, got {useful_time!r}; equation (20) would make {share:.0%} of the energy "
            "useful"
        )
    balance = _balance(hall, gain, radiation)
    if gain < 1:
        message = f"useful_time is shorter than one free path, {free_time:.3g} s"
        warn(message)
    elif share > 0.2:
        message = (
            f"equation (20) ignores absorption during the useful time, and gives a share of "
            f"{share:.2f} where exponential decay gives {-math.expm1(-share):.2f}"
        )
        warn(message)
    return balance


def _balance(hall: Hall, gain: float, radiation: str) -> Balance:
    check.one_of("radiation", radiation, _SOLID_ANGLES)
    share = gain * _absorption(hall)
    squared = share * hall.surface / (4 * _SOLID_ANGLES[radiation] * (1 - share))
    return Balance(useful_share=share, critical_distance=math.sqrt(squared))


def _absorption(hall: Hall) -> float:
    """That of the surfaces and of the air along one free path."""
    share = hall.mean_absorption + air_decay(hall) * hall.free_path
    if share >= 1:
        raise ValueError(
            f"air and surfaces must absorb less than all the sound in one free path, got "
            f"{share:.0%} at {hall.frequency:g} Hz; there is no diffuse field"
        )
    return share
