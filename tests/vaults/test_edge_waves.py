from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import simpson

from shellnb import ValidityWarning
from shellnb.vaults import EdgeWaveSystem, Prestress, Stringer, edge_waves, finite_strips
from tests.vaults.roofs import MINSK, vaults

PLAIN = {"skylight": None, "on_walls": False, "interior": False, "ridge_hinge": False}
plain_vaults = vaults(**PLAIN, edge=Stringer(area=0.08), poisson=0.0)
SUMBAK = replace(MINSK, span=25.0, edge=Stringer(area=0.09), edge_load=2e3)
quietly = pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
pytestmark = pytest.mark.filterwarnings("ignore:.*too large for a linear theory")


@given(plain_vaults, st.booleans(), st.integers(1, 5))
def test_the_edge_stiffness_is_symmetric_and_positive(vault, coupled, harmonic):
    matrix = EdgeWaveSystem(vault, harmonic, coupled=coupled).matrix
    scaled = matrix / np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))
    assert scaled == pytest.approx(scaled.T, abs=1e-9)
    assert np.linalg.eigvalsh(scaled).min() > 0


@quietly
@given(plain_vaults, st.floats(0, 2e6))
def test_coupled_edges_meet_their_conditions_and_balance_the_tendon(vault, force):
    vault = replace(vault, prestress=Prestress(force=force, eccentricity=0.1))
    forces, edge = edge_waves(vault, coupled=True), vault.edge_angle
    down = 4 / np.pi * (vault.edge_load - force * 0.1 * (np.pi / vault.span) ** 2)
    assert forces.hoop_force(edge) == pytest.approx(down * np.sin(edge), abs=1e-6 * vault.half_load)
    assert forces.transverse_moment(edge) == pytest.approx(0, abs=1e-6 * vault.half_load)
    total = forces.resultants()
    assert total.axial_force == pytest.approx(
        -8 / np.pi * force, abs=1e-6 * (total.tension + force)
    )


def test_a_thin_vault_approaches_shell_theory():
    """The terms that the method drops fall as 1/ν², that is, as the root of the thickness."""
    errors = []
    for thickness in (4e-3, 1e-3):
        vault = replace(SUMBAK, thickness=thickness, edge=None)
        ours, shell = edge_waves(vault, coupled=True), finite_strips(vault, harmonics=1)
        errors.append(ours.deflection(vault.edge_angle) / shell.deflection(vault.edge_angle) - 1)
    assert errors[0] / errors[1] == pytest.approx(2, rel=0.1)
    assert abs(errors[1]) < 0.05


def test_more_harmonics_restore_the_uniform_load():
    forces, edge = edge_waves(SUMBAK, harmonics=40, coupled=True), SUMBAK.edge_angle
    x = np.linspace(0.25, 0.75, 5) * SUMBAK.span
    assert forces.hoop_force(edge, x) == pytest.approx(2e3 * np.sin(edge), rel=1e-3)
    along = np.linspace(5.0, 12.5, 201)
    assert simpson(forces.shear_increment(0.4, along), x=along) == pytest.approx(
        -forces.shear_force(0.4, 5.0), rel=1e-4
    )


def test_it_warns_when_the_far_edge_matters_or_the_span_is_short():
    with pytest.warns(ValidityWarning, match="coupled=True"):
        edge_waves(replace(SUMBAK, span=60.0))
    with pytest.warns(ValidityWarning, match="times the width"):
        edge_waves(replace(SUMBAK, span=10.0))


@pytest.mark.parametrize(
    ("vault", "named"), [(MINSK, "an EdgeBeam"), (replace(SUMBAK, on_walls=True), "on_walls")]
)
def test_other_edges_are_refused(vault, named):
    with pytest.raises(ValueError, match=named):
        edge_waves(vault)
