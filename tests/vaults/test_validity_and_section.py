import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given

from shellnb import ValidityWarning
from shellnb.vaults import EdgeBeam, beam_theory, castigliano_ritz, neutral_axis_shear_stress
from tests.vaults.roofs import MINSK, vaults


def test_the_papers_own_roof_raises_no_warning():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        castigliano_ritz(MINSK)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"span": 12.0}, "1.00 times the width"),
        ({"span": 80.0, "on_walls": True}, "on walls it must be at most 1"),
        ({"thickness": 0.3}, "radius/thickness is 31"),
        ({"edge_angle": 0.3}, "17.2°"),
        ({"thickness": 0.03}, "use at least 3 terms"),
    ],
)
def test_a_warning_says_why_and_points_at_the_caller(change, reason):
    with pytest.warns(ValidityWarning, match=reason) as caught:
        castigliano_ritz(replace(MINSK, **change))
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
@given(vaults(on_walls=False, ridge_hinge=False))
def test_the_neutral_axis_has_the_greatest_shear_flow(vault):
    flow = beam_theory(vault).shear_force(np.linspace(vault.top_angle, vault.edge_angle, 2001), 0.0)
    stress = neutral_axis_shear_stress(vault, vault.half_load * vault.span)
    if flow.argmax() < 2000:
        assert stress == pytest.approx(flow.max() / vault.thickness, rel=1e-5)
    else:
        in_beam = beam_theory(vault).beam_shear(np.linspace(0, vault.edge.depth, 2001), 0.0)
        assert stress == pytest.approx(in_beam.max() / vault.edge.width, rel=1e-5)


def test_two_deep_beams_have_the_shear_stress_of_a_rectangle():
    beams = replace(MINSK, thickness=1e-9, edge=EdgeBeam(depth=2.0, width=0.25))
    assert neutral_axis_shear_stress(beams, 1e6) == pytest.approx(1.5e6, rel=1e-6)
