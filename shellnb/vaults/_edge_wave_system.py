"""One harmonic of Sumbak's method: a membrane state plus waves that start at the edge."""

import math

import numpy as np
from numpy.typing import ArrayLike

from shellnb import _checks as check
from shellnb._numerics.arrays import Array, Values, plain
from shellnb.vaults._problem import EdgeBeam, Vault, require_symmetric_load, stringer_areas

DISPLACEMENTS = ("u", "v", "w", "Rpsi")
_UNIT_ROOTS = np.exp(-1j * math.pi * np.array([1, 3]) / 8)


class EdgeWaveSystem:
    r"""The steps inside :func:`edge_waves` for one harmonic, for following a hand calculation.

    The unknowns are the edge's displacements :math:`(u, v, w, R\psi)` in metres: along the span,
    down the arc, outward, and the rotation times the radius. `harmonic` counts the odd harmonics
    from 1.

    Attributes:
        wave: :math:`\lambda = (2m-1)\pi R/L`.
        decay: :math:`\nu`, where :math:`\nu^8 = 12(1-\mu^2)(R/\delta)^2\lambda^4`.
        to_constants: Sumbak's Table 1. It turns the edge displacements, less those of the
            membrane state, into :math:`B_1\cos\beta_1, B_1\sin\beta_1, B_2\cos\beta_2,
            B_2\sin\beta_2`.
        matrix: His Table 2, the stiffness of edge and stringer in units of :math:`E\delta/R`.
        right: Its right side, m.

    Examples:
        >>> roof = Vault(radius=9.3343, span=25.0, thickness=0.07, edge_angle=0.6981,
        ...              youngs_modulus=30e9, surface_load=3187.0)
        >>> round(EdgeWaveSystem(roof).decay, 2)
        5.02
    """

    def __init__(self, vault: Vault, harmonic: int = 1, *, coupled: bool = False) -> None:
        _require_a_plain_vault(vault)
        order = 2 * check.count("harmonic", harmonic, 1, 500) - 1
        coupled = check.flag("coupled", coupled)
        radius, thickness, edge = vault.radius, vault.thickness, vault.edge_angle
        self.vault = vault
        self.wave = order * math.pi * radius / vault.span
        slenderness = 12 * (1 - vault.poisson**2) * (radius / thickness) ** 2
        self.decay: float = (slenderness * self.wave**4) ** (1 / 8)
        self._load_factor = 4 / (order * math.pi)
        self._stiffness = vault.youngs_modulus * thickness / radius
        self._roots = self.decay * _UNIT_ROOTS

        at_edge = self._unit_waves((*DISPLACEMENTS, "S", "hoop", "Q", "M"), np.array(edge), coupled)
        self.to_constants = np.linalg.inv(at_edge[:4])
        forces = at_edge[4:]
        forces[3] /= -radius
        shell = forces @ self.to_constants / self._stiffness
        membrane = self._membrane((*DISPLACEMENTS, "S", "hoop"), np.array(edge))
        self._start = membrane[:4]
        self.matrix = shell.copy()
        self.matrix[0, 0] += stringer_areas(vault)[1] * self.wave**2 / (radius * thickness)

        down, along = vault.edge_load, 0.0
        if tendon := vault.prestress:
            along = tendon.force * self.wave / radius
            down -= along * tendon.eccentricity * self.wave / radius
        loads = self._load_factor * np.array(
            [along, down * math.sin(edge), -down * math.cos(edge), 0]
        )
        loads[:2] -= membrane[4:]
        self.right = shell @ self._start + loads / self._stiffness

    def __repr__(self) -> str:
        return f"EdgeWaveSystem with λ = {self.wave:.4g} and ν = {self.decay:.4g}"

    def membrane(self, field: str, angle: ArrayLike) -> Values:
        """An amplitude of the membrane state; for a surface load, equations (9).

        `field` is one of ``T``, ``hoop``, ``S``, ``M``, ``u``, ``v``, ``w`` and ``Rpsi``.
        """
        check.one_of("field", field, ("T", "hoop", "M", "u", "w", "S", "v", "Rpsi"))
        return plain(self._membrane((field,), np.asarray(angle, dtype=float))[..., 0])

    def _membrane(self, fields: tuple[str, ...], angle: Array) -> Array:
        """The fields along a new last axis."""
        values = self.vault.surface_load * self._membrane_term(fields, angle, 1)
        if self.vault.plan_load:
            # It presses with p cos²φ = p(1 + cos 2φ)/2, and drags with p sin 2φ / 2.
            both = self._membrane_term(fields, angle, 0) + self._membrane_term(fields, angle, 2)
            values = values + self.vault.plan_load / 2 * both
        return values

    def _membrane_term(self, fields: tuple[str, ...], angle: Array, n: int) -> Array:
        """Under a pressure cos nφ together with a drag sin nφ down the arc."""
        wave, stiffness = self.wave, self._stiffness
        hoop = -self._load_factor * self.vault.radius
        shear = -hoop * (n + 1) / wave
        force = -n * shear / wave
        u = -force / (wave * stiffness)
        v = (2 * shear / stiffness + n * u) / wave
        w = hoop / stiffness - n * v
        even = {"T": force, "hoop": hoop, "M": 0.0, "u": u, "w": w}
        odd = {"S": shear, "v": v, "Rpsi": (1 - n**2) * v + n * hoop / stiffness}
        of_cosine, of_sine = ([part.get(field, 0.0) for field in fields] for part in (even, odd))
        phase = n * angle[..., None]
        return np.asarray(np.cos(phase) * of_cosine + np.sin(phase) * of_sine)

    def solve(self) -> Array:
        """The edge displacements, m."""
        return np.asarray(np.linalg.solve(self.matrix, self.right))

    def constants(self, displacements: ArrayLike) -> Array:
        """The four constants of integration that give these edge displacements, m."""
        return np.asarray(self.to_constants @ (_four("displacements", displacements) - self._start))

    def amplitude(self, field: str, angle: ArrayLike, constants: ArrayLike) -> Values:
        """The membrane state plus the waves of both edges, for given constants; equations (1)."""
        membrane = self.membrane(field, angle)
        waves = self._unit_waves((field,), np.asarray(angle, dtype=float), True)[..., 0, :]
        return plain(membrane + waves @ _four("constants", constants))

    def _amplitudes(self, fields: tuple[str, ...], angle: Array, constants: Array) -> Array:
        """As `amplitude`, for several fields along a new last axis."""
        return self._membrane(fields, angle) + self._unit_waves(fields, angle, True) @ constants

    def _unit_waves(self, fields: tuple[str, ...], angle: Array, both_edges: bool) -> Array:
        """Each field for each of the four constants in turn, along two new last axes."""
        radius, edge, wave = self.vault.radius, self.vault.edge_angle, self.wave
        membrane = self._stiffness
        bending = membrane * wave**4 / self.decay**8
        factor_and_power = {
            "u": (wave, -2), "v": (-1.0, -1), "w": (1.0, 0), "Rpsi": (-1.0, 1),
            "T": (-membrane * wave**2, -2), "S": (membrane * wave**3, -3),
            "hoop": (membrane * wave**4, -4), "M": (bending * radius, 2), "Q": (-bending, 3),
        }  # fmt: skip
        factor, power = np.array([factor_and_power[field] for field in fields]).T[..., None]
        p, at = self._roots, angle[..., None, None]
        waves = factor * p**power * np.exp(p * (at - edge))
        if both_edges:
            waves += factor * (-p) ** power * np.exp(-p * (at + edge))
        # Each root gives two constants: its real part, and minus its imaginary part.
        return np.asarray(np.ascontiguousarray(waves.conj()).view(float))


def _four(name: str, values: ArrayLike) -> Array:
    numbers = np.asarray(values, dtype=float)
    if numbers.shape != (4,) or not np.isfinite(numbers).all():
        raise ValueError(f"{name} must be four finite numbers, got {values!r}")
    return numbers


def _require_a_plain_vault(vault: Vault) -> None:
    require_symmetric_load(vault)
    extras = [
        name for name in ("skylight", "on_walls", "interior", "ridge_hinge") if getattr(vault, name)
    ]
    if isinstance(vault.edge, EdgeBeam):
        extras.append("an EdgeBeam")
    if extras:
        raise ValueError(
            "Sumbak's method needs a closed, free-standing vault with a Stringer or a bare edge, "
            f"got one with {', '.join(extras)}; use finite_strips"
        )
