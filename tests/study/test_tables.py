"""`compare`, `sweep` and `plot`, on a vault."""

import math
import pickle
import warnings
from dataclasses import replace

import numpy as np
import pandas
import pytest

from shellnb import ValidityWarning, study
from shellnb.vaults import EdgeBeam, Prestress, castigliano_ritz, finite_strips
from tests.vaults.roofs import MINSK

HAND = ["castigliano_ritz"]


def test_compare_gives_each_methods_own_numbers_and_the_error():
    row = study.compare(MINSK, methods=HAND, terms=3).loc["tensile_stress"]
    hand, modern = castigliano_ritz(MINSK, 3).edge_stress(), finite_strips(MINSK).edge_stress()
    assert list(row) == ["Pa", *map(pytest.approx, (hand, modern, hand / modern - 1))]


def test_a_method_that_does_not_apply_says_why_in_every_form():
    roof = replace(MINSK, prestress=Prestress(force=2e5, eccentricity=1.5))
    table = study.compare(roof, methods=["beam_theory"])
    assert list(table.columns) == ["unit", "finite_strips"]
    for text in (repr(table), table._repr_html_(), table.attrs["not_applicable"]["beam_theory"]):
        assert "needs prestress=None" in text
    assert repr(pickle.loads(pickle.dumps(table))) == repr(table)


def test_a_notebook_heads_the_columns_in_words_and_gives_their_names_below():
    shown = study.compare(MINSK, methods=HAND)._repr_markdown_()
    assert "| quantity | unit | Laul's method | finite strips |" in shown
    assert shown.endswith("castigliano_ritz, finite_strips.")


def test_an_edited_table_shows_its_own_values():
    table = study.compare(MINSK, methods=HAND)
    assert type(table[["unit"]]) is pandas.DataFrame
    table["mine"] = 4321.0
    assert "4321" in table._repr_html_()


def test_compare_passes_a_warning_on_once_and_points_at_the_caller():
    with pytest.warns(ValidityWarning, match="castigliano_ritz: the span is") as heard:
        study.compare(replace(MINSK, span=12.0), methods=HAND)
    assert [warning.filename for warning in heard] == [__file__]


def test_a_sweep_keeps_every_case_with_its_message():
    with warnings.catch_warnings(action="error"):
        table = study.sweep(MINSK, methods=HAND, span=np.array([12, 24]), thickness=[0.07, -1.0])
    assert list(table.columns[:2]) == ["span", "thickness"]
    assert list(table["span"]) == [12, 12, 24, 24]
    short, impossible, sound, _ = table["message"]
    assert ("the span is" in short, "thickness must be" in impossible, sound) == (True, True, "")
    stresses = table["finite_strips.tensile_stress"]
    assert stresses[2] == pytest.approx(finite_strips(MINSK).edge_stress())
    assert math.isnan(stresses[1])


def test_a_sweep_reaches_nested_fields_and_options():
    table = study.sweep(MINSK, methods=HAND, edge__depth=1.5, terms=range(2, 4))
    roof = replace(MINSK, edge=EdgeBeam(depth=1.5, width=MINSK.edge.width))
    expected = [castigliano_ritz(roof, terms).edge_stress() for terms in (2, 3)]
    assert list(table["castigliano_ritz.tensile_stress"]) == pytest.approx(expected)


def test_a_long_sweep_shows_progress_unless_told_not_to(monkeypatch, capsys):
    monkeypatch.setattr("shellnb.study._tables._SECONDS_BEFORE_PROGRESS", 0)
    for progress in (True, False):
        study.sweep(MINSK, methods=HAND, progress=progress, span=[24, 30])
        assert ("2/2" in capsys.readouterr().err) == progress


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: study.compare("roof"), "got str"),
        (lambda: study.compare(MINSK, term=3), "'term' is not an option.*terms"),
        (lambda: study.compare(MINSK, methods=["ritz"]), "castigliano_ritz"),
        (lambda: study.plot(MINSK, topic="vibration"), "topic must be one of 'vault'"),
        (lambda: study.sweep(MINSK, length=[1]), "cannot vary 'length'.*span"),
        (lambda: study.sweep(MINSK, skylight__angle=[0.1]), "NoneType has no fields"),
        (lambda: study.sweep(MINSK, span=[]), "at least one value"),
        (lambda: study.sweep(MINSK, span=range(999), radius=range(999)), "at most 100,000"),
        (lambda: study.explore(MINSK, span=24), "from 1 to 4"),
    ],
)
def test_a_mistake_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_plot_draws_both_methods_in_the_units_of_its_axes():
    axes = study.plot(MINSK, methods=HAND).axes[0]
    assert axes.get_ylabel().endswith("MPa")
    ridge = [line.get_ydata()[0] * 1e6 * MINSK.thickness for line in axes.lines]
    expected = [solve(MINSK).longitudinal_force(0.0) for solve in (castigliano_ritz, finite_strips)]
    assert ridge == pytest.approx(expected)


def test_plot_shows_the_reaction_only_of_a_vault_on_walls():
    def reactions(vault):
        figure = study.plot(vault, methods=HAND)
        return [axes for axes in figure.axes if axes.get_ylabel() == "reaction of a wall, kN/m"]

    assert not reactions(MINSK)
    walled = replace(MINSK, on_walls=True)
    (axes,) = reactions(walled)
    for line, solve in zip(axes.lines, (castigliano_ritz, finite_strips), strict=True):
        x, reaction = line.get_data()
        assert (x[0], x[-1]) == (0, walled.span)
        assert 1000 * reaction == pytest.approx(solve(walled).wall_reaction(x))
