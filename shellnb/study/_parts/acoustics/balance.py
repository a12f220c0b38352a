"""The study of the balance between late and useful sound in a hall."""

import dataclasses
import functools
import math
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from shellnb._numerics.arrays import Array, Values
from shellnb._results import Quantity
from shellnb.acoustics import (
    Balance,
    Hall,
    HallScreen,
    TracedBalance,
    diffuse_balance,
    oruvee_balance,
    traced_balance,
)
from shellnb.acoustics._hall.balance import USEFUL_DISTANCE
from shellnb.acoustics._hall.places import source_and_listener
from shellnb.acoustics._hall.traced_balance import OVER_DIRECT, OVER_USEFUL
from shellnb.acoustics._hall.tracing import trace
from shellnb.study._description import Axis, Curve, Method, Structure, Survey
from shellnb.study._parts.acoustics.halls import INPUTS, draw_hall

Place = ArrayLike | None
_PLACES = ("source", "listener")
_DISTANCE = Axis("distance from the source", "m")
_SHARES = np.array([0.1, 0.2, 0.35, 0.5, 0.75, 1])  # of the way from the source to the seat


@dataclass(frozen=True, kw_only=True, repr=False)
class _AtSeat(Balance):
    """A formula's balance, with its ratio at the seat where the rays are heard."""

    distance: float
    quantity: Quantity

    def _headlines(self) -> dict[Quantity, float]:
        shared = {q: value for q, value in super()._headlines().items() if q != USEFUL_DISTANCE}
        return shared | {self.quantity: 10 * math.log10(self.ratio(self.distance))}


def _seated(balance: Balance, quantity: Quantity, places: tuple[Array, Array]) -> _AtSeat:
    seated = _AtSeat(**dataclasses.asdict(balance), distance=math.dist(*places), quantity=quantity)
    object.__setattr__(seated, "_origin", balance._origin)
    return seated


def _diffuse(hall: Hall, source: Place = None, listener: Place = None) -> _AtSeat:
    return _seated(diffuse_balance(hall), OVER_DIRECT, source_and_listener(hall, source, listener))


def _oruvee(
    hall: Hall, source: Place = None, listener: Place = None, useful_time: float = 0.05
) -> _AtSeat:
    balance = oruvee_balance(hall, useful_time=useful_time)
    return _seated(balance, OVER_USEFUL, source_and_listener(hall, source, listener))


def _along_the_line(
    balance: _AtSeat | TracedBalance, quantity: Quantity
) -> tuple[Array, Values] | None:
    if isinstance(balance, _AtSeat):
        distances = balance.distance * np.linspace(0.1, 1, 37)
        ratios = balance.ratio(distances)
        return (distances, 10 * np.log10(ratios)) if balance.quantity == quantity else None
    levels = [seat._headlines()[quantity] for seat in _seats_on_the_line(balance)]
    return balance.distance * _SHARES, np.array(levels)


@functools.lru_cache(maxsize=1)  # both curves use the same seats
def _seats_on_the_line(balance: TracedBalance) -> list[TracedBalance]:
    heard = balance.response
    seats = heard.source + _SHARES[:-1, None] * np.subtract(heard.listener, heard.source)
    # The ratios are sums over the whole decay, for which a tenth of the rays is ample.
    rays = max(1000, balance.rays // 10)
    nearer = [seat.response for seat in trace(heard.early.hall, heard.source, seats, rays)]
    return [dataclasses.replace(balance, response=response) for response in [*nearer, heard]]


def _over_direct(_: Hall, balance: _AtSeat | TracedBalance) -> tuple[Array, Values] | None:
    return _along_the_line(balance, OVER_DIRECT)


def _over_useful(_: Hall, balance: _AtSeat | TracedBalance) -> tuple[Array, Values] | None:
    return _along_the_line(balance, OVER_USEFUL)


def _draw(generator: Generator) -> Hall:
    between = generator.uniform
    length = between(18, 45)
    hall = draw_hall(
        generator, length, absorption=between(0.08, 0.2), floor_absorption=between(0.1, 0.8)
    )
    if generator.random() < 1 / 3:
        return hall
    canopy = HallScreen(
        centre=(0.18 * length, 0, hall.height * between(0.55, 0.7)),
        length=hall.height * between(0.5, 0.8),
        width=-2 * hall.plan[0][1] * between(0.6, 0.9),
        tilt=math.radians(between(10, 30)),
        absorption=0.05,
    )
    return dataclasses.replace(hall, screens=[canopy])


BALANCE = Structure(
    topic="balance",
    title="Balance of sound in a hall",
    problem=Hall,
    hand_methods=[
        Method(
            name="diffuse_balance",
            label="classical balance",
            solve=_diffuse,
            options=_PLACES,
            settings="a source that radiates into a sphere",
            advice="For the critical distance, and for reflected over direct sound. It says "
            "nothing of clarity, since it counts early reflections as reverberation.",
        ),
        Method(
            name="oruvee_balance",
            label="Oruvee's balance",
            solve=_oruvee,
            options=(*_PLACES, "useful_time"),
            settings="a useful time of 50 ms and a source that radiates into a sphere",
            advice="For the useful share of a lively hall, while that is under about 0.2. It "
            "cannot tell where a screen hangs, so trace rays for the balance at a seat.",
        ),
    ],
    reference=Method(
        name="traced_balance",
        label="images and rays",
        solve=traced_balance,
        options=(*_PLACES, "useful_time", "rays"),
        advice="For any convex hall with smooth surfaces, with or without screens that are large "
        "beside the wavelength.",
    ),
    curves=[
        Curve(x=_DISTANCE, y=Axis("reflected over direct", "dB"), points=_over_direct),
        Curve(x=_DISTANCE, y=Axis("late over useful", "dB"), points=_over_useful),
    ],
    survey=Survey(
        draw=_draw,
        count=60,
        about="Smooth boxes and fans 18 to 45 m long, whose walls and ceiling absorb 0.08 to 0.2 "
        "and whose floor absorbs 0.1 to 0.8; two in three have a canopy over the stage. The seat "
        "is about half the hall's length from the source.",
    ),
    inputs={name: axis for name, axis in INPUTS.items() if name != "frequency"}
    | {
        "useful_time": Axis("useful time", "ms"),
        "screens.0.length": Axis("length of the screen", "m"),
        "screens.0.width": Axis("width of the screen", "m"),
        "screens.0.tilt": Axis("tilt of the screen", "deg"),
        "screens.0.bearing": Axis("bearing of the screen", "deg"),
        "screens.0.absorption": Axis("absorption of the screen"),
        "screens.0.centre.0": Axis("place of the screen along the hall", "m"),
        "screens.0.centre.2": Axis("height of the screen", "m"),
    },
)
