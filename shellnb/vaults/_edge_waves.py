"""Sumbak's solution for a vault with prestressed stringers."""

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._cautions import warn
from shellnb._numerics.arrays import Array
from shellnb._results import method
from shellnb.vaults._edge_wave_system import EdgeWaveSystem
from shellnb.vaults._forces import DeformedVault
from shellnb.vaults._problem import Vault, stringer_areas
from shellnb.vaults._span_series import anchor_reach, missing_from_one, odd_waves, span_factors
from shellnb.vaults._validity import (
    warn_if_it_moves_too_far,
    warn_if_one_harmonic_is_prestressed,
    warn_if_short,
)

# The paper's own example has 0.068.
_LARGEST_FAR_WAVE = 0.1


@method
def edge_waves(vault: Vault, *, harmonics: int = 1, coupled: bool = False) -> DeformedVault:
    r"""Solve a vault with stringers, prestressed or not, as Sumbak (1963) does.

    The membrane state leaves forces on the edges. They are removed, one harmonic of the span at a
    time, by solutions of

    .. math:: \frac{d^8w}{d\varphi^8} + \nu^8 w = 0, \qquad
        \nu^8 = 12(1-\mu^2)\frac{R^2}{\delta^2}\left(\frac{m\pi R}{L}\right)^4,

    that decay away from the edge; Sumbak's equations (1) to (10). The edge state has no shear
    strain, twisting or longitudinal bending, so the span should be at least 1.75 widths. The
    stringer has axial stiffness only, and a real one can halve the deflection. Units are SI.

    Args:
        vault: A closed, free-standing vault with a :class:`Stringer` or a bare edge.
        harmonics: The number of odd harmonics, from 1 to 500. The paper uses one.
        coupled: Let each edge feel the wave from the other when the constants are found. The
            paper does not. The results add the waves of both edges either way.

    Warns:
        ValidityWarning: If the span is short; if the edges are not coupled although more than a
            tenth of the slower wave reaches the far edge; if a prestress has only one harmonic,
            which counts it 27% too high; or if the vault moves too far for a linear theory.

    Raises:
        ValueError: For any other kind of vault, or a `one_sided_load`.

    Examples:
        Sumbak's roof with its tendons, whose crown moment he gives as −0.399 tf·m/m.

        >>> from shellnb.units import DEGREE, TF
        >>> from shellnb.vaults import Prestress, Stringer
        >>> roof = Vault(radius=9.3343, span=25.0, thickness=0.07, edge_angle=40 * DEGREE,
        ...              youngs_modulus=3e6 * TF, surface_load=0.325 * TF,
        ...              edge=Stringer(area=0.09), edge_load=0.215 * TF,
        ...              prestress=Prestress(force=150 * TF, eccentricity=0.15))
        >>> round(edge_waves(roof).transverse_moment(0.0) / TF, 1)
        -0.4
    """
    harmonics = check.count("harmonics", harmonics, 1, 500)
    systems = [EdgeWaveSystem(vault, m, coupled=coupled) for m in range(1, harmonics + 1)]
    warn_if_short(vault)
    far_wave = np.exp(-2 * vault.edge_angle * systems[0].decay * np.sin(np.pi / 8))
    if far_wave > _LARGEST_FAR_WAVE and not coupled:
        warn(
            f"{far_wave:.0%} of the wave from one edge reaches the other, so the edges cannot be "
            "solved separately; pass coupled=True"
        )
    if harmonics == 1:
        warn_if_one_harmonic_is_prestressed(vault)
    forces = _EdgeWaveForces(vault, systems)
    angles, midspan = vault.edge_angle / 8 * np.arange(9), np.array(vault.span / 2)
    warn_if_it_moves_too_far(vault, forces._arc("down", angles, midspan, 1))
    return forces


class _EdgeWaveForces(DeformedVault):
    def __init__(self, vault: Vault, systems: list[EdgeWaveSystem]) -> None:
        super().__init__(vault)
        self._solved = [(system, system.constants(system.solve())) for system in systems]
        self._waves = odd_waves(vault.span, len(systems))

    def _arc(self, field: str, angle: Array, x: Array, side: ArrayLike) -> Array:
        def amplitudes(*names: str) -> Array:
            """By point, field and harmonic."""
            each = [system._amplitudes(names, angle, found) for system, found in self._solved]
            return np.concatenate([values[..., None] for values in each], axis=-1)

        values: Array
        if field == "down":
            at, both = angle[..., None], amplitudes("v", "w")
            values = both[..., 0, :] * np.sin(at) - both[..., 1, :] * np.cos(at)
        elif field == "inward":
            values = -amplitudes("w")[..., 0, :]
        else:
            values = amplitudes("S" if field == "zeta" else field)[..., 0, :]
        return np.asarray(np.vecdot(values, span_factors(field, self._waves, x)))

    def _line(self, name: str, x: Array, side: int) -> Array:
        if name != "lower":
            return np.zeros_like(x)
        force = self._arc("T", np.array(self.vault.edge_angle), x, side)
        force = force * (stringer_areas(self.vault)[1] / self.vault.thickness)
        if tendon := self.vault.prestress:
            force = force - tendon.force * missing_from_one(self._waves, x)
        return force

    def _anchor_reach(self) -> float:
        return anchor_reach(self.vault, self._waves)

    def _beam(self, field: str, fraction: Array, x: Array, side: int) -> Array:
        raise AssertionError("the method accepts no edge beam, so nothing can ask for its forces")

    def _mean_wall_reaction(self) -> float:
        return 0.0
