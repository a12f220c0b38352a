"""Laul's method opened up: its parameters, side conditions and equations."""

from collections.abc import Mapping, Sequence

import numpy as np

from shellnb import _checks as check
from shellnb._numerics.arrays import Array
from shellnb.vaults._bases import MAX_TERMS, no_functions, trial_functions
from shellnb.vaults._problem import Vault, edge_beam, require_symmetric_load
from shellnb.vaults._ritz_energy import energy_matrix, least_energy, side_conditions
from shellnb.vaults._ritz_forces import RitzForces
from shellnb.vaults._statics import SPAN_SHAPES, strip_statics


class RitzSystem:
    """The steps inside :func:`castigliano_ritz`, for following a hand calculation.

    It takes the same arguments, and also ``terms=0`` for beam theory, but never warns. The
    parameters, in SI units, are those of this list that the vault and basis call for:

    * ``a_I``, ``a_II``: the straight line's ordinates at the edge and at the top of the arc;
    * ``a_1``, ``a_2``, …: the amplitudes of the sines or polynomials;
    * ``a_0``: the height of the parabola in an edge beam;
    * ``r``: the wall's reaction;
    * ``H``, ``M_e``: the outward force and sagging moment from a neighbouring wave.

    Attributes:
        vault: The problem.
        names: The parameters' names.

    Examples:
        >>> from shellnb.vaults import Stringer
        >>> roof = Vault(radius=6.0, span=30.0, thickness=0.06, edge_angle=0.8,
        ...              youngs_modulus=30e9, surface_load=2500.0, edge=Stringer(area=0.1))
        >>> system = RitzSystem(roof, terms=2)
        >>> system.names, list(system.conditions)
        (('a_I', 'a_II', 'a_1', 'a_2'), ['equilibrium', 'top', 'edge'])
        >>> matrix, right = system.equations(["a_2"])
        >>> bool(np.isclose(right[0] / matrix[0, 0], system.minimise().parameters["a_2"]))
        True
    """

    def __init__(
        self,
        vault: Vault,
        terms: int = 2,
        *,
        basis: str = "sines",
        segments: int | None = None,
        along_span: str = "parabola",
    ) -> None:
        require_symmetric_load(vault)
        terms = check.count("terms", terms, 0, MAX_TERMS)
        check.one_of("basis", basis, ("sines", "matched-sines", "polynomials"))
        check.one_of("along_span", along_span, SPAN_SHAPES)
        if segments is not None and check.count("segments", segments, max(terms, 2), 2000) % 2:
            raise ValueError(f"segments must be even for Simpson's rule, got {segments}")
        if vault.prestress and (along_span != "sine" or not terms or basis == "matched-sines"):
            raise ValueError(
                "a vault with prestress needs along_span='sine', at least one term and the basis "
                "'sines' or 'polynomials', because anchor forces do not vary as a parabola; got "
                f"along_span={along_span!r}, terms={terms}, basis={basis!r}"
            )
        self.vault = vault
        self._shape = SPAN_SHAPES[along_span]
        functions = trial_functions(vault, basis, terms) if terms else no_functions()
        # The 1952 paper on stringers corrects beam theory; the papers with beams start from zero.
        from_beam = not vault.on_walls and not (terms and edge_beam(vault))
        self._statics = strip_statics(vault, functions, self._shape, from_beam=from_beam)
        self._energy = energy_matrix(vault, self._statics, self._shape, segments)
        self._conditions = side_conditions(vault, self._statics, basis if terms else None)
        self.names = self._statics.names

    def __repr__(self) -> str:
        return f"RitzSystem with the parameters {self.names} and conditions {(*self._conditions,)}"

    @property
    def conditions(self) -> dict[str, dict[str, float]]:
        """Each side condition as the coefficients of a sum that must vanish.

        The conditions are ``equilibrium`` (net downward force on the strip, N/m), ``top`` and
        ``edge`` (equal stress across each junction, or no shear where nothing is attached) and
        ``hinge`` (the ridge moment). The key ``load`` holds the constant term.
        """
        keys = (*self.names, "load")
        return {
            name: dict(zip(keys, row.tolist(), strict=True))
            for name, row in self._conditions.items()
        }

    def state(self, parameters: Mapping[str, float], *, loaded: bool = True) -> RitzForces:
        """The forces for given parameters, the rest being zero. No condition is imposed."""
        vector = np.zeros(len(self.names) + 1)
        for name, value in parameters.items():
            vector[self._index(name)] = check.finite(name, value)
        vector[-1] = check.flag("loaded", loaded)
        return self._forces(vector)

    def minimise(
        self, fixed: Mapping[str, float] | None = None, *, loaded: bool = True
    ) -> RitzForces:
        """The state of least energy that meets the conditions and keeps the `fixed` parameters.

        Fixing every independent parameter simply eliminates the others.
        """
        return self._forces(self._solve(fixed or {}, check.flag("loaded", loaded)))

    def equations(self, independent: Sequence[str]) -> tuple[Array, Array]:
        """The matrix and right side of ∂U/∂a = 0 once all other parameters are eliminated.

        U is the energy of the whole vault, in joules.
        """
        zero = dict.fromkeys(independent, 0.0)
        if isinstance(independent, str) or not 0 < len(zero) == len(independent):
            raise ValueError(f"independent must be a list of distinct names, got {independent!r}")
        directions = np.array([self._solve(zero | {name: 1.0}, False) for name in zero])
        gradients = directions @ self._energy
        return gradients @ directions.T, -gradients @ self._solve(zero, True)

    def _index(self, name: str) -> int:
        check.one_of("parameter", name, self.names)
        return self.names.index(name)

    def _forces(self, vector: Array) -> RitzForces:
        energy = float(vector.dot(self._energy).dot(vector)) / 2
        return RitzForces(self.vault, self._statics, self._shape, vector, energy)

    def _solve(self, fixed: Mapping[str, float], loaded: bool) -> Array:
        rows = list(self._conditions.values())
        if not loaded:
            rows = [np.append(row[:-1], 0.0) for row in rows]
        for name, value in fixed.items():
            row = np.zeros(len(self.names) + 1)
            row[self._index(name)], row[-1] = 1.0, -check.finite(name, value)
            rows.append(row)
        vector = least_energy(self._energy, rows, float(loaded))
        if vector is None:
            raise ValueError(
                f"the parameters {list(self.names)} cannot meet the conditions "
                f"{[*self._conditions, *fixed]} in one way; use more terms or fewer conditions"
            )
        return vector
