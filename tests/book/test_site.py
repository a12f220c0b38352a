"""The built site in Chromium, with the network cut off."""

import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

pytestmark = pytest.mark.site
ROOT = Path(__file__).parents[2]
PAGES = re.findall(r"(?:root|file): (\S+)", (ROOT / "_toc.yml").read_text())
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "the site's tests need Chromium on the PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


def visit(browser, name, **options):
    page = browser.new_page(offline=True, **options)
    outside = []
    page.on(
        "request", lambda request: request.url.startswith("http") and outside.append(request.url)
    )
    page.goto((ROOT / f"_build/html/{name}.html").as_uri())
    page.evaluate("window.MathJax?.startup?.promise")
    assert outside == []
    return page


@pytest.mark.parametrize("name", PAGES)
def test_a_page_renders_its_formulas_and_figures_offline(browser, name):
    page = visit(browser, name, viewport={"width": 1400, "height": 900})
    article = page.locator("article.bd-article")
    assert article.locator(".math:not(:has(mjx-container))").count() == 0
    assert article.locator("mjx-merror, .stderr, .traceback").count() == 0
    assert article.locator("p", has_text="$").all_inner_texts() == []
    assert str(ROOT) not in article.inner_text()
    for loaded, description in article.locator("img").evaluate_all(
        "images => images.map(image => [image.naturalWidth > 0, image.alt])"
    ):
        assert loaded
        assert " " in description, "a figure needs alternative text"
    too_wide = (
        "nodes => nodes.filter(n => n.scrollWidth > n.clientWidth + 4).map(n => n.textContent)"
    )
    assert article.locator("div.math, div.math mjx-container").evaluate_all(too_wide) == []
    page.close()


def test_a_chapter_fits_a_phone_and_follows_the_dark_theme(browser):
    phone = {"width": 390, "height": 800}
    page = visit(browser, "book/vaults/laul-1952-stringers", viewport=phone, color_scheme="dark")
    assert page.evaluate("document.documentElement.scrollWidth") <= phone["width"]
    figure = page.locator(".cell_output img").first
    assert "invert" in figure.evaluate("image => getComputedStyle(image).filter")
