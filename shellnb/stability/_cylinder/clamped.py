"""Sanders' eigenproblem for clamped ends, by elements of high degree along the axis.

Sines cannot meet these ends. The elements give a banded K − qG, which has a Cholesky factor
exactly when the shell is stable, so bisection on that cannot skip a mode.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy.fft import dst
from scipy.interpolate import CubicSpline
from scipy.linalg import lapack
from scipy.sparse import dia_array

from shellnb._numerics.arrays import Array
from shellnb._numerics.strip_shapes import NODE_FREEDOMS, gauss_rule, shape_table
from shellnb.stability._cylinder.buckling import Buckling
from shellnb.stability._cylinder.problem import RingCylinder
from shellnb.stability._cylinder.sanders_energy import most_waves, ring_stiffness, wall_energy

MOST_BAYS = 500
_DEGREE = 7
_FREEDOMS = 3 * _DEGREE + 3
_STEP = _FREEDOMS - NODE_FREEDOMS
_LOWER = np.tril_indices(_FREEDOMS)
_PRECISION = 1e-8
_ROUND = 0.25  # a ring that moves less than this share of the peak counts as staying round


class ClampedShell:
    def __init__(self, cylinder: RingCylinder) -> None:
        self.cylinder = cylinder
        self._bays = cylinder.bays if cylinder.ring else 1
        if self._bays > MOST_BAYS:
            raise ValueError(
                f"with ends='clamped', bays must be at most {MOST_BAYS}, got {self._bays}"
            )
        self._lengths = _element_lengths(cylinder, cylinder.length / self._bays)
        self._by_waves: dict[int, Array] = {}

    def buckling(self, guess: float, waves: int | None) -> Buckling:
        """Bisect, dropping each n as soon as another is known to go first."""
        low, high = 0.0, guess
        while not (failing := self._failing(high, [waves] if waves else None)):
            low, high = high, 1.5 * high
        while high - low > _PRECISION * high:
            middle = (low + high) / 2
            if sooner := self._failing(middle, failing):
                failing, high = sooner, middle
            else:
                low = middle
        return self._mode(low, failing[0])

    def is_stable(self, pressure: float, waves: int) -> bool:
        return self._factor(pressure, waves) is not None

    def _failing(self, pressure: float, around: Sequence[int] | None) -> list[int]:
        around = around or range(2, most_waves(self.cylinder, pressure))
        return [n for n in around if not self.is_stable(pressure, n)]

    def _factor(self, pressure: float, waves: int) -> Array | None:
        stiffness, load = self._bay(waves)
        factor, failed = lapack.dpbtrf(self._chain(stiffness - pressure * load), lower=1)
        return None if failed else factor

    def _bay(self, waves: int) -> Array:
        """The lower bands of K and G for one bay, with the ring at its start."""
        if waves not in self._by_waves:
            _, weights, table = gauss_rule(_DEGREE)
            bands = np.zeros((2, _FREEDOMS, _STEP * self._lengths.size + NODE_FREEDOMS))
            (rows, columns), forms = _LOWER, wall_energy(self.cylinder, waves)
            for place, length in enumerate(self._lengths):
                shapes = _shapes(table, length)
                work = np.tensordot(forms, length * weights[:, None] * shapes, 1)
                element = shapes.reshape(-1, _FREEDOMS).T @ work.reshape(2, -1, _FREEDOMS)
                bands[:, rows - columns, _STEP * place + columns] += element[:, rows, columns]
            if self.cylinder.ring:
                rows, columns = np.tril_indices(3)
                ring = ring_stiffness(self.cylinder, waves)
                bands[0, rows - columns, columns] += ring[rows, columns]
            self._by_waves[waves] = bands
        return self._by_waves[waves]

    def _chain(self, bay: Array) -> Array:
        """The band of the whole shell, whose two end nodes are left out."""
        band, step = np.tile(bay[:, :-NODE_FREEDOMS], self._bays), bay.shape[1] - NODE_FREEDOMS
        for freedom in range(NODE_FREEDOMS):
            band[:, step + freedom :: step] += bay[:, step + freedom, None]
        return band[:, NODE_FREEDOMS:]

    def _mode(self, pressure: float, waves: int) -> Buckling:
        """Inverse iteration, from just below the buckling pressure."""
        factor, band = self._factor(pressure, waves), self._chain(self._bay(waves)[1])
        lower = dia_array((band, -np.arange(_FREEDOMS)), shape=(band.shape[1],) * 2)
        vector: Array = np.random.default_rng(0).normal(size=len(band.T))
        for _ in range(3):
            pushed = lower @ vector + lower.T @ vector - band[0] * vector
            vector = lapack.dpbtrs(factor, pushed / abs(pushed).max(), lower=1)[0]

        lengths, points = np.tile(self._lengths, self._bays), np.linspace(0, 1, 12, endpoint=False)
        elements = np.lib.stride_tricks.sliding_window_view(
            np.pad(vector, NODE_FREEDOMS), _FREEDOMS
        )
        table = shape_table(_DEGREE, points)
        w = [_shapes(table, h)[4] @ d for h, d in zip(lengths, elements[::_STEP], strict=True)]
        x = (np.cumsum(lengths) - lengths)[:, None] + lengths[:, None] * points
        w_all, x_all = np.append(w, 0.0), np.append(x, self.cylinder.length)
        profile = CubicSpline(x_all, w_all / w_all[abs(w_all).argmax()], bc_type="clamped")
        return Buckling(self.cylinder, pressure, waves, self._half_waves(profile), None, profile)

    def _half_waves(self, profile: CubicSpline) -> int:
        length, bays = self.cylinder.length, self._bays
        amplitudes = dst(profile(np.linspace(0, length, 32 * bays + 1)[1:-1]), type=1)
        strongest = int(abs(amplitudes).argmax()) + 1
        # Stiff end bays modulate the buckles between the rings, which shifts their harmonic.
        if abs(profile(np.linspace(0, length, bays + 1))).max() < _ROUND:
            return bays * max(round(strongest / bays), 1)
        return strongest


def _element_lengths(cylinder: RingCylinder, bay: float) -> Array:
    """They grow away from each ring, beside which the wall bends within about √(rt)."""
    edges, reach = [0.0], 3 * math.sqrt(cylinder.radius * cylinder.thickness)
    while reach < bay / 3:
        edges.append(reach)
        reach *= 4
    return np.diff([*edges, *(bay - edge for edge in reversed(edges))])


def _shapes(table: Array, length: float) -> Array:
    """By distance along the axis, and with the true slope as each node's last freedom."""
    shapes = table / length ** np.array([0, 1, 0, 1, 0, 1, 2])[:, None, None]
    shapes[..., [NODE_FREEDOMS - 1, -1]] *= length
    return np.asarray(shapes)
