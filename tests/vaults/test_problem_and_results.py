from dataclasses import replace

import numpy as np
import pytest

from shellnb.vaults import (
    EdgeBeam,
    Prestress,
    Skylight,
    Stringer,
    beam_theory,
    castigliano_ritz,
    finite_strips,
)
from tests.vaults.roofs import MINSK

pytestmark = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
every_method = pytest.mark.parametrize("method", [beam_theory, castigliano_ritz, finite_strips])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"thickness": -0.07}, "thickness must be greater than 0 m, got -0.07"),
        ({"thickness": 7}, "thickness must be at most a fifth of the radius"),
        ({"radius": float("nan")}, "radius must be a finite number in m, got nan"),
        ({"span": "24"}, "span must be a finite number"),
        ({"edge_angle": 40}, r"edge_angle must be from .* math.radians\(40\)"),
        ({"poisson": 0.6}, "poisson must be from 0 to 0.5"),
        ({"surface_load": float("inf")}, "surface_load must be a finite number"),
        ({"edge": 0.1}, "edge must be EdgeBeam or Stringer or None"),
        ({"on_walls": "no"}, "on_walls must be True or False"),
        ({"skylight": Skylight(angle=0.8)}, "skylight.angle must be .* less than edge_angle"),
        ({"edge": None, "prestress": Prestress(force=1e5)}, "needs an edge member"),
        (
            {"prestress": Prestress(force=1e5, eccentricity=2.0)},
            "eccentricity must be from 0 to 1.8 m",
        ),
    ],
)
def test_an_impossible_vault_is_refused_by_name(change, message):
    with pytest.raises(ValueError, match=message):
        replace(MINSK, **change)


@pytest.mark.parametrize(
    ("part", "arguments", "name"),
    [
        (Stringer, {"area": 0}, "area"),
        (EdgeBeam, {"depth": 1, "width": -1}, "width"),
        (Skylight, {"angle": 10}, "degrees"),
        (Prestress, {"force": -1}, "force"),
    ],
)
def test_an_impossible_member_is_refused_by_name(part, arguments, name):
    with pytest.raises(ValueError, match=name):
        part(**arguments)


@every_method
def test_results_broadcast_and_are_symmetric(method):
    forces, angles, x = method(MINSK), np.array([0.1, 0.3, 0.6]), np.array([[3.0], [21.0]])
    assert isinstance(forces.longitudinal_force(0), float)
    assert forces.longitudinal_force([]).shape == (0,)
    assert forces.edge_force(x).shape == forces.wall_reaction(x).shape == (2, 1)
    force, shear = forces.longitudinal_force(angles, x), forces.shear_force(angles, x)
    assert force[1, 2] == pytest.approx(forces.longitudinal_force(-0.6, 3.0))
    assert shear[0] == pytest.approx(-shear[1])
    assert shear == pytest.approx(-forces.shear_force(-angles, x))
    assert forces.longitudinal_force(angles, 0.0) == pytest.approx(0, abs=1e-6)


@every_method
def test_a_skylight_carries_moment_only(method):
    forces = method(replace(MINSK, skylight=Skylight(angle=0.15, load=2e3)))
    assert forces.longitudinal_force(0.1) == forces.shear_force(0.1, 2.0) == 0
    assert forces.skylight_force() == forces.wall_reaction() == 0
    assert forces.longitudinal_force(0.15) != 0
    assert forces.transverse_moment(0.1499) == pytest.approx(
        forces.transverse_moment(0.15), rel=0.02
    )


@every_method
def test_points_off_the_roof_are_refused(method):
    forces = method(MINSK)
    for call, message in (
        (lambda: forces.transverse_moment(20), r"angle must be .*math.radians\(20\)"),
        (lambda: forces.transverse_moment([0.1, np.nan]), "got nan"),
        (lambda: forces.longitudinal_force("ridge"), "angle must be a number"),
        (lambda: forces.longitudinal_force(0.0, 25.0), "x must be from 0 to 24 m, got 25.0"),
        (lambda: forces.beam_force(2.0), "depth must be from 0 to 1.8 m"),
        (lambda: method(replace(MINSK, edge=None, span=60.0)).beam_force(0.0), "no edge beam"),
    ):
        with pytest.raises(ValueError, match=message):
            call()
