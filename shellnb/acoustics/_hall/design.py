"""The absorption that gives a wanted reverberation time."""

import math

import numpy as np

from shellnb import _checks as check
from shellnb.acoustics._hall.decay import DECIBELS, warn_if_uneven
from shellnb.acoustics._hall.problem import Hall, Surfaces, absorptions, air_decay, areas
from shellnb.acoustics._inputs import LONGEST

_TREATED = {
    "all": ("walls", "floor", "ceiling"),
    "walls": ("walls",),
    "floor": ("floor",),
    "ceiling": ("ceiling",),
}


def required_absorption(
    hall: Hall, time: float, *, surface: str = "all", law: str = "sabine"
) -> float:
    r"""The absorption α that `surface` needs for a reverberation time T, in the hall's band.

    With the air's loss :math:`m` per metre, the mean absorption must be

    .. math:: a = \frac{4V}{S}\left(\frac{6 \ln 10}{cT} - m\right)

    by Sabine's law, and :math:`1 - e^{-a}` by Eyring's. The other surfaces and any screens keep
    their own. Both laws need a diffuse field, so check the treated hall with :func:`ray_tracing`.

    Args:
        hall: The room as it is.
        time: T, s.
        surface: ``"ceiling"``, ``"floor"``, ``"walls"``, or ``"all"`` three alike.
        law: ``"sabine"`` or ``"eyring"``.

    Raises:
        ValueError: If no α from 0 to 1 will do. The message gives the time that can be reached.

    Warns:
        ValidityWarning: If the treated hall's absorption is too uneven for either law.

    Examples:
        >>> room = Hall.box(length=8, width=6, height=3, absorption=0.1)
        >>> round(required_absorption(room, 0.8, surface="ceiling"), 2)
        0.33
    """
    check.instance("hall", hall, Hall)
    time = check.between("time", time, 1e-3, LONGEST, "s")
    check.one_of("surface", surface, _TREATED)
    check.one_of("law", law, ("sabine", "eyring"))

    def treated(share: float) -> Surfaces:
        now = absorptions(hall)
        return now._replace(**{n: np.full_like(getattr(now, n), share) for n in _TREATED[surface]})

    least, most = (np.hstack(areas(hall)) @ np.hstack(treated(a)) / hall.surface for a in (0, 1))
    per_metre = 60 / (DECIBELS * hall.speed_of_sound * time)
    loss = hall.free_path * (per_metre - air_decay(hall))
    mean = loss if law == "sabine" else -math.expm1(-max(loss, -1))
    share = float((mean - least) / (most - least))
    if not 0 <= share <= 1 + 1e-12:
        end, bound, limit = (most, "least", 1) if share > 1 else (least, "most", 0)
        loss = end if law == "sabine" else -math.log1p(-end)
        reached = time * per_metre / (loss / hall.free_path + air_decay(hall))
        other = '; law="eyring" suits so dead a room' if law == "sabine" and mean > 0.5 else ""
        raise ValueError(
            f"time must be at {bound} {reached:.3g} s, which {law.title()}'s law gives with an "
            f"absorption of {limit} for surface={surface!r}, got {time!r}{other}"
        )
    warn_if_uneven(hall, treated(share))
    return min(share, 1.0)
