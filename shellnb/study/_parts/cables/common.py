"""What the two studies of a cable roof share."""

from typing import Any

from numpy.random import Generator

from shellnb.cables import Cables
from shellnb.study._description import Axis

INPUTS = {
    "carrying.span": Axis("span of the carrying cables", "m"),
    "carrying.sag": Axis("sag of the carrying cables", "m"),
    "carrying.stiffness": Axis("EF of the carrying cables", "MN/m"),
    "stabilising.span": Axis("span of the stabilising cables", "m"),
    "stabilising.sag": Axis("rise of the stabilising cables", "m"),
    "stabilising.stiffness": Axis("EF of the stabilising cables", "MN/m"),
    "carrying.spacing": Axis("spacing of the carrying cables", "m"),
    "stabilising.spacing": Axis("spacing of the stabilising cables", "m"),
    "prestress": Axis("prestress", "kPa"),
    "surface_load": Axis("load on the whole plan", "kPa"),
    "one_sided_load": Axis("load added on one half", "kPa"),
    "cells": Axis("cells in each span of the net"),
}


def draw_net(generator: Generator, load: float, *, arches: bool = False) -> dict[str, Any]:
    """Cables and a prestress for a design `load` in Pa, which strains the steel by 0.2 to 0.4%."""
    between = generator.uniform
    span = between(30, 90)
    width, prestress = span * between(0.75, 1.3), load * between(0.6, 1.1)
    sag = span / between(14, 25)
    rise = sag * between(1.2, 2.0) if arches else width / between(14, 25)

    def cables(span: float, sag: float, pressure: float) -> Cables:
        thrust = pressure * span**2 / (8 * sag)
        return Cables(span=span, sag=sag, stiffness=thrust / between(0.002, 0.004))

    return {
        "carrying": cables(span, sag, prestress + 0.6 * load),
        "stabilising": cables(width, rise, prestress),
        "prestress": prestress,
    }
