"""The explorer: without a browser, as a page in Chromium, and live in JupyterLab."""

import os
import re
import secrets
import subprocess
import sys
import time
from dataclasses import replace

import nbformat
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from playwright.sync_api import expect

from shellnb import study
from shellnb.study._explorer import explorer
from shellnb.study._explorer.packing import ArrayPool
from shellnb.study._explorer.sliders import first_place, readings
from shellnb.vaults import EdgeBeam, castigliano_ritz, finite_strips
from tests.vaults.roofs import MINSK

SLIDERS = {
    "span": [12, 24, 30],
    "edge__depth": [1.2, 1.8],
    "terms": [2, 3],
    "thickness": [0.07, -1],
}


def an_explorer():
    return study.explore(MINSK, methods=["castigliano_ritz"], **SLIDERS)


def solutions(span, depth, terms):
    roof = replace(MINSK, span=span, edge=EdgeBeam(depth=depth, width=MINSK.edge.width))
    return castigliano_ritz(roof, terms), finite_strips(roof)


@given(st.lists(st.floats(-1e3, 1e3) | st.just(np.nan), min_size=1), st.integers(-9, 9))
def test_packing_keeps_every_value_to_a_level_at_any_scale(values, power):
    values, pool = np.round(values, 3) * 10.0**power, ArrayPool()
    packed = pool.pack(values, 500)
    steps = np.array(pool.steps[packed["at"]], dtype=float)
    found = packed["low"] + packed["unit"] * np.nancumsum(steps)
    known = np.isfinite(values)
    assert list(np.isfinite(steps)) == list(known)
    if known.any():
        level = np.ptp(values[known]) / 500 or 1e-3 * abs(values[known][0])
        assert np.abs(found - values)[known].max() <= level


def test_sliders_read_in_their_own_units():
    assert readings(study.Slider("angle", "deg", np.radians([30, 37.5]))) == ["30°", "37.5°"]
    assert readings(study.Slider("any", "", [True, None, -2500.0])) == ["yes", "none", "−2,500"]


def test_a_slider_may_end_at_a_rigid_support_and_start_there():
    slider = study.Slider("area", "cm²", [0.005, np.inf], start=np.inf)
    assert (readings(slider), first_place(slider)) == (["50 cm²", "∞ cm²"], 1)


def test_running_the_cell_solves_one_position_and_only_the_build_solves_all(monkeypatch):
    solved, solve = [], explorer.solve
    monkeypatch.setattr(explorer, "solve", lambda *case: solved.append(case) or solve(*case))
    monkeypatch.delenv("SHELLNB_BUILD", raising=False)
    bundle, _ = an_explorer()._repr_mimebundle_()
    assert (len(solved), "text/html" in bundle, "image/png" in bundle) == (1, False, True)
    monkeypatch.setenv("SHELLNB_BUILD", "1")
    bundle, _ = an_explorer()._repr_mimebundle_()
    assert (len(solved), "text/html" in bundle, "image/png" in bundle) == (1 + 12, True, True)


def test_a_grid_too_heavy_for_a_page_is_refused(monkeypatch):
    monkeypatch.setattr(explorer, "MAX_DATA", 1000)
    with pytest.raises(ValueError, match="fewer values"):
        study.explore(MINSK, span=[24, 30]).to_html()


@pytest.fixture
def page(browser, tmp_path):
    """A page with two explorers, opened from a file with the network off."""
    odd = study.Slider(
        "<b>φ</b></script>", "", [2, 3], change=lambda roof, n: replace(roof, span=12.0 * n)
    )
    file = tmp_path / "page.html"
    file.write_text(an_explorer().to_html() + study.explore(MINSK, n=odd).to_html(), "ascii")
    page, faults = browser.new_page(offline=True, viewport={"width": 800, "height": 1400}), []
    page.on("pageerror", faults.append)
    page.goto(file.as_uri())
    yield page
    page.close()
    assert faults == []


def shows(root, span, depth, terms):
    """Compare the table and the first chart with the library, called directly."""
    hand, modern = (forces.edge_stress() / 1e6 for forces in solutions(span, depth, terms))
    cells = root.locator("tbody tr", has_text="tensile stress").locator("td")
    expect(cells.last).to_have_text(f"{modern:#.4g}", timeout=20_000)
    expect(cells.first).to_contain_text(f"{hand:#.4g} (", timeout=20_000)
    error = re.search(r"\((.+)%", cells.first.inner_text())[1].replace("−", "-")
    assert float(error) == pytest.approx(100 * (hand / modern - 1), abs=0.5)
    chart = root.locator(".chart").first
    levels, heights = np.transpose(
        chart.locator(".level").evaluate_all(
            "marks => marks.map(m => [+m.dataset.level, m.getAttribute('y') - 4])"
        )
    )
    for line, stress in ((".hand-0", hand), (".modern", modern)):
        end = float(chart.locator(line).get_attribute("d").split()[-1])
        assert end == pytest.approx(np.polyval(np.polyfit(levels, heights, 1), stress), abs=0.5)


@pytest.mark.site
@pytest.mark.filterwarnings("ignore::shellnb.ValidityWarning")
def test_each_slider_moves_by_keyboard_and_shows_what_the_library_computes(page):
    root = page.locator(".shellnb-explorer").first
    span, depth, terms, thickness = (root.get_by_role("slider").nth(n) for n in range(4))
    shows(root, 24, 1.8, 2)
    for slider, key, case in (
        (span, "ArrowRight", (30, 1.8, 2)),
        (depth, "ArrowLeft", (30, 1.2, 2)),
        (terms, "End", (30, 1.2, 3)),
        (span, "Home", (12, 1.2, 3)),
    ):
        assert "the span is" not in root.inner_text()
        slider.press(key)
        shows(root, *case)
    expect(span).to_have_attribute("aria-valuetext", "12 m")
    expect(root.locator(".notes")).to_contain_text("the span is 1.00 times the width")
    thickness.press("End")
    expect(root.locator(".notes")).to_contain_text("impossible: thickness must be")
    assert root.locator("table, .chart, canvas:visible").count() == 0


@pytest.mark.site
def test_the_surface_turns_the_page_fits_a_phone_and_a_label_stays_text(page):
    canvas = page.locator("canvas").first
    picture = "canvas => canvas.toDataURL()"
    first = canvas.evaluate(picture)
    canvas.drag_to(canvas, source_position={"x": 50, "y": 50}, target_position={"x": 99, "y": 70})
    dragged = canvas.evaluate(picture)
    canvas.press("ArrowLeft")
    assert len({first, dragged, canvas.evaluate(picture)}) == 3
    expect(page.get_by_text("<b>φ</b></script>")).to_be_visible()
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.fixture
def lab(tmp_path):
    """The address of a notebook in a JupyterLab of our own, on loopback."""
    source = (
        "from shellnb import study\nfrom shellnb.vaults import *\n"
        f"study.explore({MINSK!r}, methods=['castigliano_ritz'], **{SLIDERS!r})"
    )
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    cells = [nbformat.v4.new_code_cell(source)]
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), tmp_path / "a.ipynb")
    token, log = secrets.token_hex(), tmp_path / "log"
    homes = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    options = [
        "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0",
        f"--IdentityProvider.token={token}",
        "--LabApp.news_url=None", "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]  # fmt: skip
    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", "jupyterlab", *options],
            cwd=tmp_path,
            env=os.environ | dict.fromkeys(homes, str(tmp_path / "home")),
            stdout=output,
            stderr=output,
        )
    try:
        for _ in range(600):
            if address := re.search(r"http://127\.0\.0\.1:[1-9]\d*", log.read_text()):
                break
            time.sleep(0.2)
        assert address, log.read_text()
        yield f"{address[0]}/lab/tree/a.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait()


@pytest.mark.site
def test_in_jupyterlab_the_kernel_solves_each_move(browser, lab):
    page = browser.new_page(viewport={"width": 1200, "height": 1400})
    page.set_default_timeout(120_000)
    page.goto(lab)
    page.get_by_text("| Idle").wait_for()
    page.locator(".jp-Cell .cm-content").first.press("Control+Enter")
    root = page.locator(".shellnb-explorer")
    root.wait_for()
    shows(root, 24, 1.8, 2)
    root.get_by_role("slider").nth(0).press("ArrowRight")
    root.get_by_role("slider").nth(2).press("ArrowRight")
    shows(root, 30, 1.8, 3)
    page.close()
