"""Stiffness for trial functions f(x) g(y) on a grid of points, summed along one axis at a time.

A displacement's `rows` have the axes (row, order in x, order in y, x, y). They hold what each
derivative of the displacement adds to numbers whose squares sum to twice the energy. Its `factors`
are f and g, each with the axes (order of derivative, point, function).
"""

from typing import NamedTuple

import numpy as np

from shellnb._numerics.arrays import Array


class Displacement(NamedTuple):
    rows: Array
    factors: tuple[Array, Array]


def coupling(first: Displacement, second: Displacement) -> Array:
    """The stiffness between f_i g_j of the first and f_k g_l of the second, as [i, j, k, l]."""
    in_x, in_y = (
        np.einsum("pxi,rxk->prxik", one, other)
        for one, other in zip(first.factors, second.factors, strict=True)
    )
    weights = np.einsum("spqxy,srtxy->prxqty", first.rows, second.rows)
    along_y = np.tensordot(weights, in_y, 3)
    return np.tensordot(in_x, along_y, ((0, 1, 2), (0, 1, 2))).swapaxes(1, 2)
