"""Sound in halls and from large choirs, in terms of energy.

Describe a room with :class:`Hall`, which may hold :class:`Air` and a :class:`HallScreen` or
several. :func:`sabine_decay`, :func:`eyring_decay` and :func:`oruvee_decay` estimate how its sound
dies away, :func:`ray_tracing` follows it, and :func:`image_sources` lists every reflection. Each
gives EDT, T20 and T30, and :func:`required_absorption` works back from a wanted time.
:func:`diffuse_balance`, :func:`oruvee_balance` and :func:`traced_balance` weigh late sound against
early.

Describe an open-air choir with :class:`Stand`, then pass it to :func:`solid_angle_levels`,
:func:`summed_levels` or :func:`choir_arrivals`. Any :class:`Arrivals` gives D50, C80 and centre
time.

Levels are in decibels and everything else in SI. Reflections are those of smooth mirrors: nothing
here scatters sound, and only :func:`reflector_response` knows of diffraction.
"""

from shellnb.acoustics._air import Air, air_absorption
from shellnb.acoustics._arrivals import Arrivals
from shellnb.acoustics._hall.balance import Balance, diffuse_balance, oruvee_balance
from shellnb.acoustics._hall.decay import Decay, eyring_decay, oruvee_decay, sabine_decay
from shellnb.acoustics._hall.design import required_absorption
from shellnb.acoustics._hall.images import Images, image_sources
from shellnb.acoustics._hall.problem import Hall
from shellnb.acoustics._hall.screen import HallScreen
from shellnb.acoustics._hall.traced_balance import TracedBalance, traced_balance
from shellnb.acoustics._hall.tracing import HallResponse, ray_tracing
from shellnb.acoustics._reflector import Reflector, reflector_response
from shellnb.acoustics._stand.problem import Screen, Stand
from shellnb.acoustics._stand.solid_angle import solid_angle_levels
from shellnb.acoustics._stand.voices import choir_arrivals, random_phase_intensity, summed_levels

__all__ = [
    "Air",
    "Arrivals",
    "Balance",
    "Decay",
    "Hall",
    "HallResponse",
    "HallScreen",
    "Images",
    "Reflector",
    "Screen",
    "Stand",
    "TracedBalance",
    "air_absorption",
    "choir_arrivals",
    "diffuse_balance",
    "eyring_decay",
    "image_sources",
    "oruvee_balance",
    "oruvee_decay",
    "random_phase_intensity",
    "ray_tracing",
    "reflector_response",
    "required_absorption",
    "sabine_decay",
    "solid_angle_levels",
    "summed_levels",
    "traced_balance",
]
