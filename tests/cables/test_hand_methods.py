"""The contour's bending, and Kulbach's two methods. The chapters derive the formulas."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.cables import (
    Arches,
    EllipticalRing,
    arch_flexibility,
    bend_contour,
    cable_net,
    kulbach_central_cables,
    kulbach_galerkin,
    ring_flexibility,
)
from tests.cables.roofs import KULBACH, OBLONG, ROUND

SOFT = EllipticalRing(bending_stiffness=1e9)


def test_a_circular_ring_under_a_uniform_pull_one_way():
    """M = (pR²/4) cos 2φ, and the diameters change by pR⁴/6EJ."""
    ring = bend_contour(ROUND, carrying=1.0)
    assert ring.moment == pytest.approx((ring.x**2 - ring.y**2) / 4, abs=1e-3)
    assert ring.axial_force == pytest.approx(-(ring.y**2) / 30, abs=1e-4)
    assert np.abs(ring.displacement).max(axis=0) == pytest.approx(30**4 / 12 / 5e10, rel=1e-5)


def test_a_compressed_ring_shrinks_by_its_axial_strain():
    roof = replace(ROUND, contour=EllipticalRing(bending_stiffness=1e9, axial_stiffness=1e10))
    ring = bend_contour(roof, carrying=1e5, stabilising=1e5)
    assert ring.displacement == pytest.approx(-3e-4 * np.column_stack([ring.x, ring.y]), abs=1e-6)


def test_bending_vanishes_as_the_arch_tends_to_a_parabola():
    """It does so in proportion to the sag of the carrying cables."""
    roofs = (replace(KULBACH, carrying=replace(KULBACH.carrying, sag=f)) for f in (0.05, 0.1))
    less, more = (bend_contour(roof, carrying=1.0).peak_moment for roof in roofs)
    assert less / more == pytest.approx(0.5, abs=0.01)


@settings(max_examples=10)
@given(st.floats(12, 75))
def test_a_ring_obeys_bettis_theorem(b):
    roof = replace(ROUND, stabilising=replace(ROUND.stabilising, span=2 * b))
    first = bend_contour(roof, carrying=lambda y: 1 - (y / b) ** 2)
    second = bend_contour(roof, stabilising=1.0)
    one = np.trapezoid(-second.displacement[:, 0] * (1 - (first.y / b) ** 2), first.y)
    assert one == pytest.approx(np.trapezoid(first.displacement[:, 1], first.x), rel=1e-5)
    assert min(astuple(ring_flexibility(roof))) > 0


def test_a_rigid_contour_has_no_flexibility():
    assert not any(astuple(ring_flexibility(replace(ROUND, contour=EllipticalRing()))))
    assert not arch_flexibility(replace(KULBACH, contour=Arches())).any()


@settings(max_examples=10)
@given(st.floats(-500, 1500), st.booleans())
def test_the_central_cables_share_the_whole_load_in_proportion(load, simplified):
    state = kulbach_central_cables(replace(KULBACH, surface_load=load), simplified=simplified)
    carried = 16 / 46.5**2 * state.carrying_thrust() - 32 / 60**2 * state.stabilising_thrust()
    assert carried == pytest.approx(load, abs=1e-9)
    full = kulbach_central_cables(KULBACH, simplified=simplified).deflection()
    assert state.deflection() == pytest.approx(full * load / KULBACH.surface_load, abs=1e-12)


def test_the_assumed_shape_vanishes_on_the_arches():
    y = np.linspace(-30, 30, 7)
    edge = kulbach_central_cables(KULBACH).deflection(KULBACH.carrying_span(y) / 2, y)
    assert edge == pytest.approx(0)


@pytest.mark.parametrize("extra", [0.0, 0.8])
def test_galerkin_is_nearly_exact_for_a_taut_flat_membrane(extra):
    """A paraboloid solves Poisson's equation on an ellipse; the odd part is approximate."""
    roof = replace(
        ROUND, contour=EllipticalRing(), prestress=20.0, surface_load=0.2, one_sided_load=extra,
        carrying=replace(ROUND.carrying, sag=0.1, stiffness=1e7),
        stabilising=replace(ROUND.stabilising, span=48.0, sag=0.1, stiffness=1e7),
    )  # fmt: skip
    hand, net = kulbach_galerkin(roof), cable_net(roof)
    assert hand.deflection() == pytest.approx(net.deflection(), rel=0.005)
    assert hand.deflection(15, 0) == pytest.approx(net.deflection(15, 0), rel=0.03)


@pytest.mark.parametrize("load", [-800.0, -1e-14, 0.0, 1e-14, 800.0])
def test_galerkins_deflection_follows_the_load(load):
    deflection = kulbach_galerkin(replace(ROUND, surface_load=load)).deflection()
    assert deflection * load >= 0 and abs(deflection) <= abs(load) / (1000 * 2 / 3) + 1e-12


@pytest.mark.parametrize(
    ("method", "roof", "message"),
    [
        (kulbach_central_cables, replace(KULBACH, prestress=400.0), "stabilising cables go slack"),
        (kulbach_central_cables, replace(KULBACH, surface_load=-1500.0), "carrying cables go"),
        (kulbach_central_cables, replace(KULBACH, prestress=2e3, surface_load=3e3), "beyond 33%"),
        (
            kulbach_central_cables,
            replace(KULBACH, stabilising=replace(KULBACH.stabilising, sag=20.0), surface_load=1.0),
            "sags from 1/40 to 1/4",
        ),
        (
            kulbach_galerkin,
            replace(ROUND, prestress=10.0, surface_load=500.0),
            "stabilising cables go slack",
        ),
        (kulbach_galerkin, replace(ROUND, contour=SOFT, surface_load=9e3), "beyond 100%"),
        (kulbach_galerkin, replace(ROUND, prestress=1e4), "no steel stays elastic"),
        (kulbach_central_cables, replace(KULBACH, prestress=1e4), "no steel stays elastic"),
    ],
)
def test_a_method_warns_outside_its_range_at_the_callers_line(method, roof, message):
    with pytest.warns(ValidityWarning, match=message) as caught:
        state = method(roof)
    assert caught[0].filename == __file__
    assert state.slack == ("cables go" in message)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: kulbach_central_cables(ROUND), "contour must be Arches"),
        (lambda: kulbach_galerkin(KULBACH), "contour must be EllipticalRing"),
        (lambda: bend_contour(OBLONG), "must be Arches or EllipticalRing"),
        (lambda: bend_contour(ROUND, carrying=np.nan), "carrying must be a finite"),
        (lambda: bend_contour(ROUND, stabilising=lambda x: x * np.nan), "one finite pull"),
        (lambda: kulbach_galerkin("roof"), "roof must be CableRoof"),
        (lambda: kulbach_central_cables(replace(KULBACH, one_sided_load=1)), "one_sided_load"),
        (lambda: kulbach_central_cables(KULBACH, flexibility=[0, 0]), "flexibility must be"),
        (lambda: kulbach_central_cables(KULBACH, flexibility=[[4.5, 5.8]] * 2), "m per N/m"),
        (lambda: kulbach_central_cables(KULBACH, flexibility=np.eye(2), simplified=True), "None"),
        (lambda: kulbach_galerkin(ROUND).deflection(25, 25), "inside the contour"),
        (lambda: kulbach_galerkin(ROUND).carrying_thrust(31), "y must be from -30 to 30"),
    ],
)
def test_bad_calls(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_given_flexibilities_enter_as_in_kulbachs_equation_39():
    delta = np.array([[1e-7, -5e-8], [-3e-8, 8e-8]])
    span, sag = np.array([46.5, 60]), np.array([2.0, 4.0])
    stiffness = np.array([KULBACH.carrying.stiffness, KULBACH.stabilising.stiffness])
    g = 1 + 16 / 3 * (sag / span) ** 2
    c, e = (
        3 * span**4 * g**0.5 / (128 * stiffness * sag**2),
        (2 * stiffness / span)[:, None] * delta,
    )
    ratio = 1 + (c[1] * (g[1] + e[1, 1]) + c[0] * e[0, 1]) / (
        c[0] * (g[0] + e[0, 0]) + c[1] * e[1, 0]
    )
    loss = KULBACH.prestress - kulbach_central_cables(KULBACH, flexibility=delta).contact_pressure
    assert loss == pytest.approx(KULBACH.surface_load / ratio)


def test_an_archs_flexibility_is_its_energy_of_bending():
    arch = bend_contour(KULBACH, carrying=1.0)
    steps = np.hypot(np.diff(arch.x) / np.cos(KULBACH.contour_slope), np.diff(arch.y))
    work = np.trapezoid(arch.moment**2, dx=steps) / (2 * KULBACH.contour.bending_stiffness)
    assert arch_flexibility(KULBACH)[0, 0] == pytest.approx(1.5 * work / 60, rel=1e-4)


def test_galerkin_follows_the_net_on_an_oval_ring_under_a_one_sided_load():
    """Its shapes are assumed, so it is close and not exact."""
    stabilising = replace(ROUND.stabilising, span=50.0, sag=2.5)
    roof = replace(ROUND, stabilising=stabilising, surface_load=600.0, one_sided_load=600.0)
    hand, net = kulbach_galerkin(roof), cable_net(roof)
    for field in ("deflection", "stabilising_thrust"):
        ours, theirs = (getattr(state, field)([-15, 15]) for state in (hand, net))
        assert ours.mean() == pytest.approx(theirs.mean(), rel=0.05)
        assert np.diff(ours) == pytest.approx(np.diff(theirs), rel=0.2)
    heights = roof.height(0, [-1, 0, 1]) - hand.deflection(0, [-1, 0, 1])
    curvature = -np.diff(heights, 2)[0]
    assert hand.contact_pressure == pytest.approx(hand.stabilising_thrust() * curvature)


def test_an_antisymmetric_deflection_stretches_the_central_carrying_cable():
    """It lengthens by half the integral of its slope squared, which is 4w₁²/5a.

    The shape is w₁(x/a)(1 − x²/a²). Across the roof the stretch falls to a mean of 5/6 of that.
    """
    roof = replace(ROUND, contour=EllipticalRing(), surface_load=-150.0, one_sided_load=300.0)
    state = kulbach_galerkin(roof)
    w_1 = state.deflection(15) * 8 / 3
    stretched = 4 * w_1**2 / (5 * 30) * 80e6 / (60 * (1 + 5 / 3 * 0.1**2))
    assert state.carrying_thrust() - 150e3 == pytest.approx(5 / 6 * stretched)
