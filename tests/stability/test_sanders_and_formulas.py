from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from shellnb import ValidityWarning
from shellnb.stability import (
    Ring,
    RingCylinder,
    bryant_pressure,
    sanders_pressure,
    sokolov_pressure,
    von_mises_pressure,
    windenburg_trilling_pressure,
)
from shellnb.units import PSI
from tests.stability.hulls import BAR, DTMB, SOKOLOV, hulls
from tests.stability.solid import solid_pressure

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
TUBE = RingCylinder(
    radius=1.0, thickness=0.01, pitch=200.0, bays=1, youngs_modulus=2e11, poisson=0.3
)
RIGIDITY = 2e11 * 0.01**3 / (12 * 0.91)


def test_a_long_tube_buckles_at_three_d_over_r_cubed_and_donnell_gives_four():
    assert sanders_pressure(TUBE).pressure == pytest.approx(3 * RIGIDITY, rel=1e-3)
    assert von_mises_pressure(TUBE).pressure == pytest.approx(4 * RIGIDITY, rel=1e-3)


def test_the_solid_referee_has_the_pressures_load_stiffness():
    """A pressure of fixed direction would give 4D/r³."""
    assert solid_pressure(replace(TUBE, pitch=4.0, bays=20), 2, 1.0, 0.0) == pytest.approx(
        3 * RIGIDITY, rel=0.015
    )


@pytest.mark.parametrize(
    ("bays", "waves", "quoted"), [(17, 3, 386), (23, 3, 356), (29, 2, 222), (33, 2, 185)]
)
def test_eccentric_rings_agree_with_a_solid_model(bays, waves, quoted):
    """`quoted` is what the chapter reports for the solid model, in psi."""
    hull = replace(DTMB, bays=bays)
    solid = {n: solid_pressure(hull, n, *BAR) for n in (2, 3)}
    assert min(solid, key=solid.get) == waves
    assert solid[waves] / PSI == pytest.approx(quoted, abs=0.5)
    found = sanders_pressure(hull)
    assert found.waves == waves
    assert found.pressure == pytest.approx(solid[waves], rel=0.04)


def test_one_short_bay_agrees_with_a_solid_model():
    bay = replace(SOKOLOV, bays=1)
    found = sanders_pressure(bay)
    assert found.pressure == pytest.approx(solid_pressure(bay, found.waves, 0.02, 0.1), rel=0.01)


@pytest.mark.parametrize("eccentricity", [-0.02, 0.0, 0.02])
def test_close_rings_on_a_long_tube_act_as_a_composite_ring(eccentricity):
    ring = Ring(area=1e-4, inertia=1e-8, eccentricity=eccentricity)
    hull = replace(TUBE, poisson=0.0, pitch=0.02, bays=5000, ring=ring)
    centroid, wall = 1 + eccentricity, 0.02 * 0.01
    # The ring's terms are those of a curved bar at its own radius.
    area, inertia = ring.area / centroid, ring.inertia / centroid + wall * 0.01**2 / 12
    composite = inertia + area * wall / (area + wall) * eccentricity**2
    found = sanders_pressure(hull, waves=2, half_waves=1).pressure
    assert found == pytest.approx(3 * 2e11 * composite / 0.02, rel=0.02)


@settings(max_examples=15)
@given(hulls(most_bays=4))
def test_the_pruned_search_equals_trying_every_mode(hull):
    each = [
        sanders_pressure(hull, waves=n, half_waves=m).pressure
        for m in range(1, hull.bays + 1)
        for n in range(2, 45)
    ]
    assert sanders_pressure(hull).pressure == pytest.approx(min(each))


@settings(max_examples=20)
@given(hulls())
def test_default_terms_are_converged_and_donnell_is_close_for_many_waves(hull):
    found = sanders_pressure(hull)
    mode = {"waves": found.waves, "half_waves": found.half_waves}
    assert sanders_pressure(hull, terms=161, **mode).pressure == pytest.approx(
        found.pressure, rel=5e-3
    )
    assert sokolov_pressure(hull, **mode).pressure == pytest.approx(
        found.pressure, rel=0.005 + 1.5 / found.waves**2
    )


def test_the_two_theories_give_one_shape():
    x = np.linspace(0, SOKOLOV.length, 41)
    assert sanders_pressure(SOKOLOV).shape(x) == pytest.approx(
        sokolov_pressure(SOKOLOV).shape(x), abs=0.01
    )


@pytest.mark.parametrize("pitch", [0.3, 0.6, 2.0])
def test_windenburg_and_trilling_approximate_von_mises(pitch):
    bay = replace(SOKOLOV, pitch=pitch)
    assert windenburg_trilling_pressure(bay).pressure == pytest.approx(
        von_mises_pressure(bay).pressure, rel=0.035
    )


def test_bryant_approaches_sanders_for_many_centred_rings():
    hull = replace(SOKOLOV, bays=100)
    found, estimate = sanders_pressure(hull), bryant_pressure(hull)
    assert estimate.waves == found.waves
    assert estimate.pressure == pytest.approx(found.pressure, rel=0.02)


@pytest.mark.parametrize(
    "method", [sanders_pressure, von_mises_pressure, windenburg_trilling_pressure, bryant_pressure]
)
def test_every_method_warns_of_yield(method):
    with pytest.warns(ValidityWarning, match="yield comes first"):
        method(replace(SOKOLOV, yield_stress=355e6))


def test_formulas_refuse_what_they_cannot_express():
    with pytest.raises(ValueError, match="bay must be longer"):
        windenburg_trilling_pressure(replace(SOKOLOV, pitch=0.08))
    with pytest.raises(ValueError, match="must be a Ring"):
        bryant_pressure(TUBE)
