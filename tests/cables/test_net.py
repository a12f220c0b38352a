"""The net solver on whole roofs."""

import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shellnb import ValidityWarning
from shellnb.cables import (
    Arches,
    EllipticalRing,
    RectangularFrame,
    _newton,
    _sweeps,
    bend_contour,
    cable_net,
)
from shellnb.cables._mesh import lay_out
from shellnb.cables._net_model import require_held
from tests.cables import decks, opensees
from tests.cables.roofs import KULBACH, OBLONG, ROUND
from tests.calculix import needs_calculix

CONTOURS = [
    Arches(),
    Arches(bending_stiffness=1e10, axial_stiffness=2e10),
    EllipticalRing(),
    EllipticalRing(bending_stiffness=5e9),
    RectangularFrame(),
]


def quietly(roof, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ValidityWarning)
        return cable_net(roof, **options)


@pytest.mark.parametrize("contour", CONTOURS)
def test_the_prestress_alone_is_in_balance_with_uniform_thrusts(contour):
    net = cable_net(replace(OBLONG, contour=contour), cells=12)
    assert np.abs(net.displacements).max() < 1e-7
    assert net.carrying_thrust([-20, 0, 7]) == pytest.approx(1000 * 40**2 / 16)
    assert net.stabilising_thrust([-3, 0, 15]) == pytest.approx(1000 * 50**2 / 19.2)
    assert net.contact_pressure == pytest.approx(1000, rel=0.01)


@settings(max_examples=25)
@given(
    st.sampled_from(CONTOURS), st.floats(50, 2000), st.floats(-1500, 3000), st.floats(-1000, 1000)
)
def test_every_crossing_and_the_whole_roof_are_in_equilibrium(contour, prestress, load, extra):
    roof = replace(
        OBLONG, contour=contour, prestress=prestress, surface_load=load, one_sided_load=extra
    )
    net, mesh = quietly(roof, cells=8), lay_out(roof, 8)
    weights = load * mesh.area + extra * mesh.loaded_area
    assert net.pulls[~net.anchored] == pytest.approx(np.outer(weights, [0, 0, 1]), abs=0.01)
    assert net.pulls[net.anchored].sum(axis=0) == pytest.approx([0, 0, -weights.sum()], abs=0.1)
    assert net.tensions.min() >= 0 and net.slack == (net.tensions.min() == 0)
    assert np.all(net.displacements[net.anchored, 2] == 0)


@needs_calculix
@pytest.mark.parametrize(("extra", "slack"), [(0.0, False), (5000.0, True)])
def test_calculix_finds_the_same_displacements(extra, slack, tmp_path):
    roof = replace(KULBACH, contour=Arches(), one_sided_load=extra)
    initial, mesh = cable_net(replace(roof, surface_load=0, one_sided_load=0)), lay_out(roof, None)
    rigidities = np.where(
        initial.carrying, 3 * roof.carrying.stiffness, 4 * roof.stabilising.stiffness
    )
    loads = roof.surface_load * mesh.area + extra * mesh.loaded_area
    theirs = decks.displacements(decks.spring_net(initial, rigidities, loads), tmp_path)
    ours = quietly(roof)
    assert ours.slack == slack
    assert ours.displacements == pytest.approx(theirs, abs=1e-5 * np.abs(theirs).max())


@opensees.needs_opensees
@pytest.mark.parametrize("contour", [RectangularFrame(), EllipticalRing(), Arches()])
@pytest.mark.parametrize(
    ("prestress", "extra", "slack"), [(1e3, 0.0, False), (1e3, 600.0, False), (250.0, 900.0, True)]
)
def test_opensees_finds_the_same_displacements_and_tensions(contour, prestress, extra, slack):
    roof = replace(
        OBLONG, contour=contour, prestress=prestress, surface_load=800.0, one_sided_load=extra
    )
    moves, tensions = opensees.Model(roof, 16).solve(opensees.SetUp(steps=20 if slack else 1))
    ours = quietly(roof, cells=16)
    assert ours.slack == slack == (tensions.min() == 0)
    assert ours.displacements == pytest.approx(moves, abs=1e-8 * np.abs(moves).max())
    assert ours.tensions == pytest.approx(tensions, abs=1e-8 * tensions.max())


@pytest.mark.parametrize("contour", CONTOURS)
@pytest.mark.parametrize("extra", [0.0, 900.0, 4000.0])
@pytest.mark.parametrize("limit", [(_sweeps, "MAX_SWEEPS", 2), (_newton, "QUICK_ITERATIONS", 1)])
def test_the_surer_ways_of_solving_give_the_same_net(contour, extra, limit, monkeypatch):
    roof = replace(OBLONG, contour=contour, surface_load=500.0, one_sided_load=extra)
    quick = quietly(roof, cells=8)
    monkeypatch.setattr(*limit)
    assert quietly(roof, cells=8).displacements == pytest.approx(quick.displacements, abs=1e-8)


@pytest.mark.parametrize("contour", [RectangularFrame(), EllipticalRing(), Arches()])
@pytest.mark.parametrize("cells", [12, 48])
def test_a_taut_net_needs_few_sweeps_however_fine(contour, cells, monkeypatch):
    monkeypatch.setattr(_sweeps, "MAX_SWEEPS", 15)
    monkeypatch.setattr(_newton, "Assembly", lambda parts: pytest.fail("the sweeps gave up"))
    roof = replace(OBLONG, contour=contour, surface_load=400.0, one_sided_load=600.0)
    assert cable_net(roof, cells=cells).iterations <= 7


def test_a_slender_inextensible_ring_stays_put_under_the_prestress():
    """Its frame is ill-conditioned, so rounding in the initial forces would move it."""
    roof = replace(OBLONG, contour=EllipticalRing(bending_stiffness=2e8))
    assert not cable_net(roof, cells=12).displacements.any()


def test_the_deflection_on_a_rectangle_converges_at_second_order():
    roof = replace(OBLONG, surface_load=800.0)
    steps = np.diff([cable_net(roof, cells=cells).deflection() for cells in (8, 16, 32)])
    assert np.log2(steps[0] / steps[1]) == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize("contour", [Arches, EllipticalRing])
def test_the_frame_agrees_with_the_force_method(contour):
    """So stiff a contour is linear, and a dense net pulls on it smoothly."""
    roof = replace(KULBACH, contour=contour(bending_stiffness=1e13, axial_stiffness=1e12))
    net, slope = cable_net(roof, cells=48), np.cos(roof.contour_slope)
    unloaded = {"carrying": roof.carrying, "stabilising": roof.stabilising}
    x, y = net.nodes[net.anchored, :2].T
    pulls = net.pulls[net.anchored]
    ends = net.segments[net.carrying].ravel()
    of_carrying = np.isin(np.flatnonzero(net.anchored), ends)
    on_x, on_y = of_carrying & (x > 0), ~of_carrying & (y > 0)

    def bent(share):
        """Under the anchors' pulls, less `share` times those of the prestress."""
        less = {name: share * cables.thrust(roof.prestress) for name, cables in unloaded.items()}
        along_x = -pulls[on_x, 0] / (60 / 48) - less["carrying"]
        along_y = -pulls[on_y, 1] / (46.5 / 48) - less["stabilising"]
        return bend_contour(
            roof,
            carrying=lambda at: np.interp(at, y[on_x], along_x) / slope,
            stabilising=lambda at: np.interp(at, x[on_y], along_y) * slope,
        )

    whole, added = bent(0), bent(1)
    quarters = np.arange(5) / 4
    ours, theirs = ((quarters * (len(c.x) - 1)).astype(int) for c in (net.contour, whole))
    allowed = 0.01 * whole.peak_moment
    assert net.contour.moment[ours] == pytest.approx(whole.moment[theirs], abs=allowed)
    crowns = net.contour.displacement[ours[[1, 3]], 0], added.displacement[theirs[[1, 3]], 0]
    assert np.diff(crowns[0]) == pytest.approx(np.diff(crowns[1]), rel=0.02)


def test_a_very_stiff_contour_is_a_rigid_one():
    rigid = cable_net(replace(ROUND, contour=EllipticalRing()), cells=12)
    stiff = cable_net(replace(ROUND, contour=EllipticalRing(bending_stiffness=1e15)), cells=12)
    assert stiff.deflection() == pytest.approx(rigid.deflection(), rel=1e-3)
    assert stiff.contour.peak_moment == pytest.approx(rigid.contour.peak_moment, rel=1e-3)


def test_a_model_at_one_hundredth_scale_behaves_alike():
    def small(cables):
        return replace(
            cables, span=cables.span / 100, sag=cables.sag / 100, stiffness=cables.stiffness / 100
        )

    model = replace(
        ROUND, carrying=small(ROUND.carrying), stabilising=small(ROUND.stabilising),
        contour=EllipticalRing(bending_stiffness=5e10 / 100**4),
    )  # fmt: skip
    ratio = cable_net(ROUND, cells=8).deflection() / cable_net(model, cells=8).deflection()
    assert ratio == pytest.approx(100)


def test_loading_the_other_half_gives_the_mirror_image():
    right = cable_net(replace(ROUND, surface_load=1000.0, one_sided_load=600.0), cells=12)
    left = cable_net(replace(ROUND, surface_load=1600.0, one_sided_load=-600.0), cells=12)
    x = np.array([-20, -5, 10.0])
    assert right.deflection(x, 5) == pytest.approx(left.deflection(-x, 5))
    assert right.deflection(15, 0) > right.deflection(-15, 0)


@pytest.mark.parametrize(("load", "family"), [(1500.0, "stabilising"), (-3000.0, "carrying")])
def test_slack_cables_are_named(load, family):
    with pytest.warns(ValidityWarning, match=f"segments of the {family} cables are slack"):
        net = cable_net(replace(OBLONG, prestress=100.0, surface_load=load), cells=8)
    assert net.slack


def test_overstrained_cables_are_reported():
    with pytest.warns(ValidityWarning, match="no steel stays elastic"):
        cable_net(replace(OBLONG, prestress=2e4), cells=8)


def test_a_crossing_that_nothing_holds_is_a_mechanism():
    mesh = lay_out(OBLONG, 4)
    tensions = np.where((mesh.segments == mesh.grid[1, 1]).any(axis=1), 0.0, 1.0)
    with pytest.raises(ValueError, match=r"mechanism.*at 1 of.*\(0, 0\)"):
        require_held(mesh, tensions)


def test_a_ring_that_buckles_is_refused():
    with pytest.warns(ValidityWarning, match="implausibly small"):
        weak = replace(ROUND, contour=EllipticalRing(bending_stiffness=1e6), surface_load=0.0)
    with pytest.raises(ValueError, match="contour buckles"):
        cable_net(weak, cells=12)


@pytest.mark.parametrize("cells", [2, 7, 202, 10**9, 8.0, True])
def test_bad_cells(cells):
    with pytest.raises(ValueError, match="cells must be"):
        cable_net(OBLONG, cells=cells)


@pytest.mark.parametrize("spacing", [1e-6, 3000.0])
def test_a_spacing_beyond_the_limits(spacing):
    with pytest.raises(ValueError, match=r"carrying\.spacing must be from 0\.25 to 12\.5 m"):
        cable_net(replace(OBLONG, carrying=replace(OBLONG.carrying, spacing=spacing)))
