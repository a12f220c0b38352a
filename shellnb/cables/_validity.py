"""Warnings that the methods share."""

from shellnb._cautions import warn
from shellnb.cables._roof import CableRoof

ELASTIC_STRAIN = 0.02


def warn_unless_shallow(roof: CableRoof, least: float, most: float) -> None:
    for name, cables in (("carrying", roof.carrying), ("stabilising", roof.stabilising)):
        ratio = cables.sag / cables.span
        if not least * (1 - 1e-9) <= ratio <= most * (1 + 1e-9):
            limits = f"from 1/{1 / least:g} to" if least else "up to"
            warn(
                f"the {name} cables' sag is 1/{1 / ratio:.3g} of their span, but the method is "
                f"meant for sags {limits} 1/{1 / most:g}"
            )


def warn_if_slack(carrying: float, stabilising: float) -> bool:
    """Whether a hand method's least thrusts, in N/m, ask a cable to push."""
    for name, thrust in (("carrying", carrying), ("stabilising", stabilising)):
        if thrust <= 0:
            warn(
                f"the {name} cables go slack (their thrust would be {thrust:.3g} N/m), so the "
                "formulas do not hold; raise the prestress or use cable_net"
            )
    return bool(min(carrying, stabilising) <= 0)


def warn_if_overstrained(roof: CableRoof, carrying: float, stabilising: float) -> None:
    """The arguments are a hand method's greatest thrusts, N/m."""
    strain = max(carrying / roof.carrying.stiffness, stabilising / roof.stabilising.stiffness)
    if strain > ELASTIC_STRAIN:
        warn(overstrained(strain))


def overstrained(strain: float) -> str:
    return f"a cable is strained by {strain:.1%}, and no steel stays elastic so far"


def warn_if_deflected(roof: CableRoof, deflection: float, share: float) -> None:
    sag = min(roof.carrying.sag, roof.stabilising.sag)
    if abs(deflection) > share * sag:
        warn(
            f"the deflection is {abs(deflection) / sag:.0%} of the smaller sag, and the method "
            f"should not be trusted beyond {share:.0%}"
        )
