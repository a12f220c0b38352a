"""Every built page in Chromium, served on loopback."""

import csv
import functools
import re
import shutil
import threading
import zipfile
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from playwright.sync_api import expect, sync_playwright
from preview_views import CUT_OFF

from shellnb import ledger
from shellnb._chapters.contents import ROOT, chapters, pages
from shellnb._chapters.execute import execute
from shellnb._chapters.installing import WHEEL, WHEEL_PAGE

pytestmark = pytest.mark.site
SITE = ROOT / "_build/html"
LISTED = pages()
every_page = pytest.mark.parametrize("name", [*LISTED, "search"])
CHAPTER = "book/vaults/laul-1952-stringers"
AUDITED = ["book/index", "book/running", CHAPTER, "book/reference/scoreboard"]
DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 390, "height": 800}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
PROSE = """article => {
    const copy = article.cloneNode(true);
    copy.querySelectorAll("pre, code, script, style, .sig, mjx-container")
        .forEach(node => node.remove());
    return copy.textContent;
}"""


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def address():
    handler = functools.partial(QuietHandler, directory=SITE)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "the site's tests need Chromium on the PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def visit(browser, address):
    """Open pages, and fail the test if one errs, or asks for anything outside or missing."""
    opened, faults = [], []

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    def note(response):
        if response.status >= 400:
            faults.append(f"{response.status}: {response.url}")

    def open_page(name, viewport=DESKTOP, **options):
        opened.append(page := browser.new_page(viewport=viewport, **options))
        page.set_default_timeout(60_000)
        page.route(lambda url: not url.startswith(address), refuse)
        page.on("response", note)
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.goto(f"{address}{name}.html")
        page.evaluate("window.MathJax?.startup?.promise")
        return page

    yield open_page
    for page in opened:
        page.close()
    assert faults == []


@every_page
def test_a_page_renders_and_fits_a_desktop_and_a_phone(visit, name):
    page = visit(name)
    article = page.locator("article.bd-article, .bd-search-container")
    assert article.locator(".math:not(:has(mjx-container))").count() == 0
    # MathJax sets an unknown command in red instead of reporting an error.
    faults = "mjx-merror, mjx-mtext[style*='red'], .stderr, .traceback, .problematic"
    assert article.locator(faults).all_text_contents() == []
    assert re.findall(r".{0,30}(?:\$|\\[a-zA-Z(\[]|\*\*).{0,30}", article.evaluate(PROSE)) == []
    outputs = "".join(article.locator(".cell_output").all_text_contents())
    assert re.findall(r"Traceback|\w+Warning|<\w[\w. ]* at 0x", outputs) == []
    assert str(ROOT) not in article.text_content()
    for loaded, description in article.locator("img").evaluate_all(
        "images => images.map(image => [image.naturalWidth > 0, image.alt])"
    ):
        assert loaded
        assert " " in description, "a figure needs alternative text"

    if any(name.endswith(f"/{chapter.slug}") for chapter in chapters()):
        bare = article.locator(".cell_output img:not(.captioned-figure *, .solution *)")
        assert bare.evaluate_all("images => images.map(image => image.alt)") == []

    assert page.evaluate(CUT_OFF) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= DESKTOP["width"]
    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    stretch = "images => images.map(i => i.width / i.height * i.naturalHeight / i.naturalWidth)"
    assert all(0.95 < ratio < 1.05 for ratio in article.locator("img").evaluate_all(stretch))


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("name", AUDITED)
def test_axe_core_finds_no_barrier(visit, name, scheme):
    page = visit(name, color_scheme=scheme)
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    page.add_script_tag(path=ROOT / "node_modules/axe-core/axe.min.js")
    # It takes a heading that is only a formula for an empty one, though that has its MathML.
    options = {"resultTypes": ["violations"], "rules": {"empty-table-header": {"enabled": False}}}
    found = page.evaluate("options => axe.run(options).then(run => run.violations)", options)
    assert [(rule["id"], node["html"][:200]) for rule in found for node in rule["nodes"]] == []


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.targets, self.anchors = set(), {""}
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.targets |= {value for key, value in attributes if key in ("href", "src") and value}
        self.anchors |= {value for key, value in attributes if key == "id"}


links = functools.cache(Links)


@every_page
def test_every_link_leads_somewhere(name):
    page, broken = SITE / f"{name}.html", []
    for target in links(page).targets:
        parts = urlsplit(target)
        if not parts.scheme:
            path = (page.parent / unquote(parts.path)).resolve() if parts.path else page
            if not path.is_file() or (parts.fragment and parts.fragment not in links(path).anchors):
                broken.append(target)
    assert broken == []


def test_the_pages_tested_are_all_that_were_built():
    built = {
        path.relative_to(SITE).with_suffix("").as_posix() for path in SITE.glob("book/**/*.html")
    }
    assert built == set(LISTED)


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_menu_leads_to_a_chapter(visit, viewport):
    page = visit("book/index", viewport)
    if viewport is PHONE:
        page.locator(".primary-toggle:visible").click()
    part = page.locator("li.toctree-l1:visible", has_text="Stability").first
    part.locator(".toctree-toggle").click()
    part.get_by_role("link", name="Girders whose webs may buckle").click()
    expect(page.locator("article h1")).to_contain_text("Girders whose webs")


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_search_finds_a_chapter(visit, viewport):
    page = visit("book/index", viewport)
    page.locator(".search-button__button:visible").first.click()
    page.locator("input[type=search]:visible").fill("Windenburg")
    page.keyboard.press("Enter")
    page.locator("#search-results a", has_text="A ring-stiffened cylinder").first.click()
    expect(page.locator("article h1")).to_contain_text("A ring-stiffened cylinder")


@pytest.mark.parametrize("name", ["book/index", CHAPTER])
def test_figures_follow_the_theme(visit, name):
    for scheme, inverted in (("light", False), ("dark", True)):
        figure = visit(name, color_scheme=scheme).locator("article img").first
        assert ("invert" in figure.evaluate("image => getComputedStyle(image).filter")) == inverted


def test_a_figure_can_be_enlarged_on_a_phone(visit):
    page = visit(CHAPTER, PHONE, has_touch=True)
    figure, enlarged = page.locator("article img").first, page.locator("dialog img")
    figure.tap()
    expect(enlarged).to_have_attribute("alt", figure.get_attribute("alt"))
    assert enlarged.bounding_box()["width"] > 2 * figure.bounding_box()["width"]
    assert enlarged.bounding_box()["x"] >= 0, "its left edge must be within reach"
    page.get_by_role("button", name="Close", exact=True).tap()
    expect(enlarged).to_have_count(0)


def test_the_chapters_are_numbered_in_order_and_no_other_page_is():
    numbered = {}
    for name in LISTED:
        text = (SITE / f"{name}.html").read_text(encoding="utf-8")
        if title := re.search(r'<h1><span class="section-number">(\d+)', text):
            numbered[name.rpartition("/")[2]] = int(title[1])
    assert numbered == {chapter.slug: count for count, chapter in enumerate(chapters(), 1)}


def downloaded(page, link, folder):
    with page.expect_download() as download:
        link.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_the_errata_download_has_a_row_for_every_difference(visit, tmp_path):
    page = visit("book/reference/errata")
    path = downloaded(page, page.get_by_role("link", name="errata as CSV"), tmp_path)
    rows = list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
    for slug, counts in ledger.scoreboard().items():
        found = [row["status"] for row in rows if row["chapter"] == slug]
        assert sorted(found) == [s for s in ("explained", "unexplained") for _ in range(counts[s])]


def test_the_wheel_that_the_notebooks_name_is_on_the_page_that_they_name(visit, tmp_path):
    page = visit("book/running")
    assert f'"{page.title().partition(" — ")[0]}"' in WHEEL_PAGE
    path = downloaded(page, page.get_by_role("link", name=WHEEL), tmp_path)
    assert path.name == WHEEL
    with zipfile.ZipFile(path) as wheel:
        assert wheel.read("shellnb/units.py") == (ROOT / "shellnb/units.py").read_bytes()
        assert f"shellnb/_book/{CHAPTER}.ipynb" in wheel.namelist()


def test_a_downloaded_notebook_runs(visit):
    page = visit(CHAPTER)
    page.locator(".dropdown-download-buttons > button").click()
    link = page.locator("a.btn-download-source-button")
    # A browser shows or saves the file according to the type that the server gives it.
    text = page.request.get(link.evaluate("link => link.href")).text()
    assert "%pip install" in text
    assert "%pip install" not in page.content()
    (run,) = execute({"download": nbformat.reads(text, 4)}, jobs=1)
    assert run.failure is None
