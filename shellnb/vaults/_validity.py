"""The range in which the hand methods have been measured against shell theory.

The limits come from the maps on the book's page "Where Laul's method can be trusted", which also
checks that this module warns exactly where its rule of thumb says.
"""

import math

from shellnb._cautions import warn
from shellnb.vaults._problem import Vault

_SHORTEST_SPAN = 1.75  # widths
_SLENDEREST_ON_WALLS = 1.0
_LEAST_RESOLUTION = 1.5  # terms² × slenderness
_MAPPED_THINNESS = (50, 400)  # radius / thickness
_LEAST_MAPPED_ANGLE = math.radians(25)
_ROUNDING = 1 + 1e-3


def warn_if_untrusted(vault: Vault, terms: int) -> None:
    reasons = _too_short(vault)
    slenderness, thinness = vault.slenderness, vault.radius / vault.thickness
    if vault.on_walls and slenderness > _SLENDEREST_ON_WALLS:
        reasons.append(
            f"the slenderness is {slenderness:.2f}, but on walls it must be at most "
            f"{_SLENDEREST_ON_WALLS:g}, since the reaction is then far from constant along the span"
        )
    low, high = _MAPPED_THINNESS
    if not low / _ROUNDING <= thinness <= high * _ROUNDING:
        reasons.append(
            f"radius/thickness is {thinness:.0f}, outside the measured range of {low} to {high}"
        )
    if vault.edge_angle * _ROUNDING < _LEAST_MAPPED_ANGLE:
        reasons.append(
            f"the edge angle is {math.degrees(vault.edge_angle):.1f}°, below the measured range "
            "of 25° to 90°"
        )
    advice = "use finite_strips"
    if not reasons and terms**2 * slenderness < _LEAST_RESOLUTION:
        reasons.append(
            f"terms={terms} cannot follow the edge zone of a vault of slenderness {slenderness:.2f}"
        )
        advice = f"use at least {math.ceil(math.sqrt(_LEAST_RESOLUTION / slenderness))} terms"
    _warn(reasons, advice)


def warn_if_short(vault: Vault) -> None:
    _warn(_too_short(vault), "use finite_strips")


def _too_short(vault: Vault) -> list[str]:
    if vault.span >= _SHORTEST_SPAN * vault.width:
        return []
    return [
        f"the span is {vault.span / vault.width:.2f} times the width, but the method needs at "
        f"least {_SHORTEST_SPAN}, since it neglects the twisting and shear strain of a short vault"
    ]


def _warn(reasons: list[str], advice: str) -> None:
    if reasons:
        warn("; ".join([*reasons, advice]))
