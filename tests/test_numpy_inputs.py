"""A sweep or a data file supplies numpy scalars, which must act as Python's own do."""

from dataclasses import replace

import numpy as np
import pytest

from shellnb import stability, vaults
from tests.stability.hulls import SOKOLOV
from tests.vaults.roofs import MINSK


@pytest.mark.parametrize("method", [vaults.castigliano_ritz, vaults.finite_strips])
def test_a_vault(method):
    plain = replace(MINSK, radius=9.5, span=24, on_walls=True, interior=False)
    swept = replace(
        MINSK, radius=np.float32(9.5), span=np.int64(24), on_walls=np.True_, interior=np.False_
    )
    assert method(swept).edge_stress() == method(plain).edge_stress()


@pytest.mark.parametrize("name", [name for name in stability.__all__ if name.endswith("_pressure")])
def test_a_cylinder(name):
    swept = replace(SOKOLOV, radius=np.float32(2), pitch=np.float64(0.3), bays=np.int8(10))
    assert getattr(stability, name)(swept).pressure == getattr(stability, name)(SOKOLOV).pressure


def test_a_girder():
    demand = {"moment": 2e6, "shear": 3e5, "bending_limit": 2e8, "shear_limit": 9e7}
    assert stability.aare_girder(**demand, slenderness=np.float64(300)) == stability.aare_girder(
        **demand
    )
