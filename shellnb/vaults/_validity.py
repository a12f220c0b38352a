"""Where the methods can be trusted.

The hand methods' limits come from the maps on the book's page "Where Laul's method can be
trusted", which also checks that this module warns exactly where its rule of thumb says.
"""

import math

from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb.vaults._problem import Vault, edge_beam, is_prestressed

_SHORTEST_SPAN = 1.75  # widths
_SLENDEREST_ON_WALLS = 1.0
_LEAST_RESOLUTION = 1.5  # terms² × slenderness
_MAPPED_THINNESS = (50, 400)  # radius / thickness
_LEAST_MAPPED_ANGLE = math.radians(25)
_SLENDERNESS_OF_A_BEAM = 2.0
_LARGEST_DISTORTION = 1 / 15  # of the section's depth
_LARGEST_SAG = 1 / 50  # of the span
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
    warn_if_one_harmonic_is_prestressed(vault)
    if vault.ridge_hinge:
        warn(
            "with a ridge hinge the edges' twisting carries much of the load, and the method, "
            "which neglects it, can miss most of the peak transverse moment; use finite_strips"
        )


def warn_if_not_a_beam(vault: Vault) -> None:
    if vault.on_walls:
        warn("on walls a rigid section has no longitudinal stress at all; use finite_strips")
    elif vault.slenderness < _SLENDERNESS_OF_A_BEAM:
        warn(
            f"the slenderness is {vault.slenderness:.2f}, and below {_SLENDERNESS_OF_A_BEAM:g} the "
            "cross-section distorts, so beam theory can put the edge's tension far too low; use "
            "castigliano_ritz or finite_strips"
        )


def warn_if_one_harmonic_is_prestressed(vault: Vault) -> None:
    if is_prestressed(vault):
        warn(
            "one harmonic counts the prestress 27% too high at midspan, and can report compression "
            "where there is tension; use finite_strips with its default harmonics"
        )


def warn_if_it_moves_too_far(vault: Vault, sags: Array) -> None:
    """`sags` are the deflections across the midspan section.

    A vault carries its load by the depth of its section, so the forces change in about the same
    proportion as that depth. A nearly flat one is a plate, linear up to half its thickness.
    """
    beam, values = edge_beam(vault), sags.tolist()
    low, high = min(values), max(values)
    depth = vault.rise + (beam.depth if beam else 0.0)
    if max(high, -low) > _LARGEST_SAG * vault.span:
        what = f"the deflection of {max(high, -low):.3g} m exceeds a fiftieth of the span"
    elif high - low > max(_LARGEST_DISTORTION * depth, vault.thickness / 2):
        what = f"the deflection varies by {high - low:.3g} m across a section {depth:.3g} m deep"
    else:
        return
    warn(f"{what}, which is too large for a linear theory; stiffen the vault, or check the units")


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
