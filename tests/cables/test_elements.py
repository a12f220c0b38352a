"""The solver's core on problems with exact answers, before it judges any paper."""

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import brentq, fsolve
from threadpoolctl import ThreadpoolController

from shellnb.cables import _factors, _newton
from shellnb.cables._assembly import Assembly
from shellnb.cables._elements import Beams, Segments
from shellnb.cables._factors import Pattern
from shellnb.cables._net_model import end_to_end
from shellnb.cables._newton import equilibrium
from shellnb.cables._one_thread import one_thread


def single_cable(pieces, span, rigidity, pretension):
    """A straight, level cable whose inner nodes are free."""
    segments = np.column_stack([np.arange(pieces), np.arange(1, pieces + 1)])
    gather = end_to_end(segments, pieces + 1)[:, 3:-3]
    chords = np.tile([span / pieces, 0, 0], (pieces, 1)).T
    return Segments(gather, chords, np.full(pieces, rigidity), np.full(pieces, pretension))


def cantilever(pieces, length, bending, axial):
    joints = sparse.eye_array(3 * pieces + 3, format="csr")[:, 3:]
    ends = (3 * np.arange(pieces) + np.arange(6)[:, None]).ravel()
    chords = np.tile([length / pieces, 0], (pieces, 1)).T
    return Beams(joints[ends], chords, bending, axial, np.zeros((3, pieces)))


def test_a_point_load_on_a_taut_cable():
    cable, unstressed = single_cable(2, 10.0, 1e5, 1e3), 5 / 1.01

    def carried(sag):
        length = np.hypot(5, sag)
        return 2 * 1e5 * (length / unstressed - 1) * sag / length

    moved, _ = equilibrium([cable], np.array([0, 0, -5e3]), 5.0)
    assert -moved[2] == pytest.approx(brentq(lambda sag: carried(sag) - 5e3, 0, 9), rel=1e-10)


def test_a_heavy_cable_converges_to_the_elastic_catenary_at_second_order():
    span, rigidity, weight, unstressed = 10.0, 1e5, 2e4, 10 / 1.01

    def gap(thrust):
        hanging = 2 * thrust * unstressed / weight * np.arcsinh(weight / (2 * thrust))
        return thrust * unstressed / rigidity + hanging - span

    (thrust,) = fsolve(gap, [1e4], xtol=1e-13)
    sag = weight * unstressed / (8 * rigidity)
    sag += thrust * unstressed / weight * (np.hypot(1, weight / (2 * thrust)) - 1)
    errors = []
    for pieces in (16, 32, 64):
        loads = np.tile([0, 0, -weight / pieces], pieces - 1)
        moved, _ = equilibrium([single_cable(pieces, span, rigidity, 1e3)], loads, 5.0)
        errors.append(abs(-moved[2::3].min() / sag - 1))
    assert sag > span / 6 and errors[-1] < 1e-4
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx([2, 2], abs=0.02)


def test_a_segment_goes_slack_and_leaves_the_load_to_its_neighbour():
    cable = single_cable(2, 10.0, 1e5, 1e3)
    moved, _ = equilibrium([cable], np.array([5e3, 0, 0]), 5.0)
    assert cable.displaced(moved).resultants == pytest.approx([5e3, 0])
    assert moved[0] == pytest.approx(5 / 1.01 * 1.05 - 5)


def test_an_end_moment_rolls_a_cantilever_into_a_quarter_circle():
    loads = np.zeros(3 * 40)
    loads[-1] = np.pi / 2
    moved, _ = equilibrium([cantilever(40, 1.0, 1.0, 1e4)], loads, 1.0)
    assert moved[-3:] == pytest.approx([2 / np.pi - 1, 2 / np.pi, np.pi / 2], abs=1e-4)


def test_a_column_is_stable_below_eulers_load_and_refused_above_it():
    column, loads = cantilever(40, 1.0, 1.0, 1e6), np.zeros(3 * 40)
    loads[-3] = -(np.pi**2) / 4
    assert equilibrium([column], 0.99 * loads, 1.0)[0][-3] == pytest.approx(0.99e-6 * loads[-3])
    with pytest.raises(ValueError, match=r"unstable.*buckles"):
        equilibrium([column], 1.01 * loads, 1.0)


@pytest.mark.parametrize("part", [single_cable(5, 5.0, 50.0, 9.0), cantilever(4, 4.0, 3.0, 50.0)])
def test_force_and_stiffness_are_derivatives_of_the_energy(part):
    at, way = 0.05 * np.random.default_rng(1).standard_normal((2, 12))
    ahead, here, behind = (part.displaced(at + step * way) for step in (1e-5, 0, -1e-5))
    slope = part.summed(here.forces) @ way
    assert (ahead.energy() - behind.energy()) / 2e-5 == pytest.approx(slope, rel=1e-6)
    change = part.summed(ahead.forces - behind.forces) / 2e-5
    assert Assembly([part]).factorise([here]).solve(change) == pytest.approx(way, abs=1e-7)
    assert here.forecast(1e-5 * way) == pytest.approx(ahead.resultants, abs=1e-9)


@pytest.mark.parametrize("largest_band", [0, 1000])
@pytest.mark.parametrize(("shift", "positive"), [(9.0, True), (0.5, False)])
def test_either_factorisation_solves_and_knows_the_sign(largest_band, shift, positive, monkeypatch):
    monkeypatch.setattr(_factors, "LARGEST_BAND", largest_band)
    rows, columns = np.tril_indices(6)
    lower = np.tril(np.random.default_rng(2).standard_normal((6, 6)), -1)
    matrix = lower + lower.T + shift * np.eye(6)
    twice = Pattern(np.tile(rows, 2), np.tile(columns, 2), 6)
    factors = twice.factorise(np.tile(matrix[rows, columns] / 2, 2))
    assert matrix @ factors.solve(np.arange(6.0)) == pytest.approx(np.arange(6), abs=1e-10)
    assert factors.positive == positive == (np.linalg.eigvalsh(matrix).min() > 0)


def test_the_users_threads_come_back_even_after_an_error():
    Pattern(*np.tril_indices(1), 1).factorise(np.ones(1))
    blas = ThreadpoolController().select(internal_api="openblas")
    if not len(blas):
        pytest.skip("this BLAS has no thread count to set")
    with blas.limit(limits=2):
        with pytest.raises(KeyError), one_thread():
            assert min(library["num_threads"] for library in blas.info()) == 1
            raise KeyError
        assert {library["num_threads"] for library in blas.info()} == {2}


def test_a_singular_stiffness_is_called_a_mechanism():
    with pytest.raises(ValueError, match="mechanism"):
        Pattern(*np.tril_indices(2), 2).factorise(np.ones(3))


def test_running_out_of_iterations_raises(monkeypatch):
    monkeypatch.setattr(_newton, "QUICK_ITERATIONS", 1)
    monkeypatch.setattr(_newton, "MAX_ITERATIONS", 2)
    with pytest.raises(RuntimeError, match="no equilibrium in 2 iterations"):
        equilibrium([single_cable(2, 10.0, 1e5, 1e3)], np.array([0, 0, -5e3]), 5.0)
