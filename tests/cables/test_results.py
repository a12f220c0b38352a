"""What a roof's results promise, by every method."""

import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
import scipy.spatial

from shellnb import ValidityWarning, study
from shellnb.cables import (
    Arches,
    CableRoof,
    Cables,
    EllipticalRing,
    RectangularFrame,
    bend_contour,
    cable_net,
    engelbrecht_mode,
    kulbach_central_cables,
    kulbach_galerkin,
    net_modes,
    shallow_modes,
)
from shellnb.cables._interpolation import _triangles
from tests.cables.roofs import KULBACH, OBLONG, ROUND

RING = CableRoof(
    carrying=Cables(span=70.0, sag=4.0, stiffness=1.2e8),
    stabilising=Cables(span=56.0, sag=3.5, stiffness=6e7),
    contour=EllipticalRing(bending_stiffness=3e10),
    prestress=1000.0,
)
ARCHES = CableRoof(
    carrying=Cables(span=50.0, sag=2.5, stiffness=1e8),
    stabilising=Cables(span=60.0, sag=4.0, stiffness=5e7),
    contour=Arches(bending_stiffness=1e10),
    prestress=1000.0,
)


@pytest.mark.parametrize(
    ("hand", "roof"), [(kulbach_galerkin, RING), (kulbach_central_cables, ARCHES)]
)
def test_the_prestress_bends_the_contour_but_does_not_count_as_moving_it(hand, roof):
    contour = hand(roof).contour
    assert np.abs(contour.displacement).max() < 1e-12
    assert contour.peak_moment > 1e5


def test_a_loaded_ring_moves_as_in_the_net():
    roof = replace(RING, surface_load=1200.0)
    hand, net = (f(roof).contour.displacement for f in (kulbach_galerkin, cable_net))
    assert hand[::1024] == pytest.approx(net[::48], abs=0.003)
    assert np.abs(net).max() > 0.1


def test_loaded_arches_move_under_the_added_thrusts_alone():
    state = kulbach_central_cables(replace(ARCHES, surface_load=1200.0))
    added = bend_contour(
        ARCHES,
        carrying=(state.carrying_thrust() - 125e3) * np.hypot(25, 6.5) / 25,
        stabilising=state.stabilising_thrust() - 112.5e3,
    )
    assert state.contour.displacement == pytest.approx(added.displacement, abs=1e-10)


@pytest.mark.parametrize("contour", [Arches(), EllipticalRing(), RectangularFrame()])
@pytest.mark.parametrize("spacing", [None, 3.7])
@pytest.mark.parametrize("rise", [2.0, 3.1])
def test_the_reactions_balance_the_whole_load(contour, spacing, rise):
    """The load is light, so that its lever arm does not change as the net moves."""
    roof = replace(
        OBLONG, contour=contour, surface_load=5.0, one_sided_load=3.0,
        carrying=replace(OBLONG.carrying, spacing=spacing),
        stabilising=replace(OBLONG.stabilising, spacing=spacing, sag=rise),
    )  # fmt: skip
    net, y = cable_net(roof), np.linspace(-25, 25, 200_001)
    spans = roof.carrying_span(y)
    weight = 6.5 * np.trapezoid(spans, y)
    assert net.reactions.sum(axis=0) == pytest.approx([0, 0, weight], abs=1e-6 * weight)
    overturning = 3 * np.trapezoid(spans**2 / 8, y)
    lumping = ((spacing or 50 / 24) / 20) ** 2  # lever arms are right to second order in the cell
    moment = np.cross(net.nodes[net.anchored], net.reactions).sum(axis=0)
    assert moment == pytest.approx([0, -overturning, 0], abs=lumping * overturning)


def test_an_anchor_on_a_straight_edge_takes_the_half_cell_beside_it():
    net = cable_net(replace(OBLONG, surface_load=500.0), cells=10)
    direct = (net.reactions + net.pulls[net.anchored]) / (500 * 4 * 5)
    assert np.sort(direct[:, 2]) == pytest.approx([1 / 2] * 28 + [5 / 8] * 8)


@pytest.mark.parametrize(
    "solve",
    [
        lambda: kulbach_galerkin(replace(ROUND, one_sided_load=100.0)).deflection,
        lambda: cable_net(ROUND, cells=8).deflection,
        lambda: engelbrecht_mode(replace(OBLONG, prestress=1300.0)).shape,
        lambda: shallow_modes(OBLONG)[1].shape,
        lambda: net_modes(OBLONG, cells=8)[1].shape,
        lambda: ROUND.height,
    ],
)
def test_a_field_pickles_gives_floats_and_is_light_on_a_grid(solve):
    field = solve()
    assert isinstance(field(3, 4), float)
    assert pickle.loads(pickle.dumps(field))(3, 4) == field(3, 4)
    assert " at 0x" not in repr(field.__self__)
    with pytest.raises(ValueError, match="must broadcast"):
        field([1, 2], [1, 2, 3])
    x, y = np.meshgrid(np.linspace(-15, 15, 300), np.linspace(-12, 18, 300))
    tracemalloc.start()
    values = field(x, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6
    assert values[7, 200] == pytest.approx(field(x[7, 200], y[7, 200]))


def test_a_span_that_a_roof_gives_is_accepted_back():
    assert Cables(span=ROUND.carrying_span(18), sag=3.0, stiffness=1e8).span == pytest.approx(48)


def test_a_plan_is_triangulated_once(monkeypatch):
    made = []

    class Counted(scipy.spatial.Delaunay):
        def __init__(self, points):
            made.append(points)
            super().__init__(points)

    monkeypatch.setattr(scipy.spatial, "Delaunay", Counted)
    _triangles.cache_clear()
    net = cable_net(ROUND, cells=8)
    assert net.deflection() > 0 and not made
    assert net.deflection([0, 3], [0, 4])[0] == pytest.approx(net.deflection())
    assert net.deflection(3, 4) < net.deflection()
    assert cable_net(replace(ROUND, surface_load=900.0), cells=8).deflection(3, 4) > 0
    assert len(made) == 1


def test_the_headlines_of_two_like_families_that_share_a_load():
    cables = Cables(span=40.0, sag=2.0, stiffness=60e6)
    roof = CableRoof(
        carrying=cables, stabilising=cables, contour=Arches(), prestress=800.0, surface_load=1000.0
    )
    found = kulbach_central_cables(roof, simplified=True).headlines()
    sinking = 3 * 500 * 40**4 / (128 * 60e6 * 2**2)
    assert list(found.values())[:4] == pytest.approx([sinking, sinking, 130e3, 30e3])


def test_modes_are_a_list_that_prints_every_one():
    modes = shallow_modes(OBLONG, count=5)
    assert isinstance(modes, list)
    assert "AA 1.38" in repr(modes)
    assert "Mode AA" in repr(modes[0])
    assert modes.headlines()["lowest_frequency"] == min(mode.frequency for mode in modes)


def test_a_study_of_a_rectangle_points_to_its_vibration():
    table = study.compare(replace(OBLONG, surface_load=500.0), cells=8)
    assert list(table.columns) == ["unit", "cable_net"]
    assert all('topic="vibration"' in why for why in table.attrs["not_applicable"].values())
    assert 'topic="vibration"' in repr(table)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(ROUND, prestress=1.0), "prestress .* kPa, pass 1000"),
        (lambda: replace(OBLONG, surface_mass=0.06), "surface_mass .* pass 60"),
        (
            lambda: replace(RING, contour=EllipticalRing(bending_stiffness=1e7)),
            r"bending_stiffness .* kN·m², pass 1e\+10",
        ),
        (
            lambda: replace(ARCHES, contour=Arches(bending_stiffness=1e10, axial_stiffness=2e7)),
            r"axial_stiffness .* kN, pass 2e\+10",
        ),
        (lambda: engelbrecht_mode(OBLONG), "lowest mode of the unloaded net is AA, at 1.38 Hz"),
        (lambda: cable_net(OBLONG, cells=4), "so few cells"),
        (lambda: bend_contour(ROUND, carrying=1e6), "moves by 1.35 m"),
        (lambda: kulbach_central_cables(KULBACH).deflection(10.0), "away from the centre"),
    ],
)
def test_warnings(call, message):
    with pytest.warns(ValidityWarning, match=message):
        call()
