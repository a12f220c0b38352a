"""A built page as text without its code, and as screenshots."""

import re
import shutil
import sys
from pathlib import Path

from bs4 import BeautifulSoup

SLICE = 1800  # pixels of the page in each picture
STILL = """#pst-back-to-top, .bd-header-article { display: none !important }
* { scroll-behavior: auto !important; transition: none !important }"""
UNFOLD = "document.querySelectorAll('.fold > details').forEach(d => d.open = true)"
CUT_OFF = """() => {
    document.querySelectorAll("article details").forEach(d => d.open = true);
    const boxes = "pre, .highlight, div.math, div.math mjx-container, .output, "
        + ".pst-scrollable-table-container";
    return [...document.querySelectorAll(`main :is(${boxes})`)]
        .filter(box => box.scrollWidth > box.clientWidth + 2)
        .map(box => box.textContent.trim().replace(/\\s+/g, " ").slice(0, 70));
}"""


def text_without_code(page: Path) -> str:
    article = BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser").article
    unseen = ".cell_input, details.hide > summary, .headerlink, script, style"
    for node in article.select(unseen):
        node.extract()
    for image in article.select("img"):
        image.replace_with(f"\n\n[picture: {image.get('alt', '')}]\n\n")
    for row in article.select("tr"):
        cells = (" ".join(cell.get_text().split()) for cell in row.select("th, td"))
        row.replace_with(f"| {' | '.join(cells)} |")
    for block in article.select("p, h1, h2, h3, h4, div.math, table, summary"):
        block.insert_before("\n\n")
        if block.name[0] == "h":
            block.insert(0, "#" * int(block.name[1]) + " ")
    return re.sub(r"\n\s*\n", "\n\n", article.get_text()).strip() + "\n"


def screenshots(built: Path, stem: Path, *, dark: bool, phone: bool) -> bool:
    """Whether nothing is cut off on a desktop, and every formula could be set."""
    from playwright.sync_api import sync_playwright

    name = stem.name + "-phone" * phone + "-dark" * dark
    for old in stem.parent.glob(f"{name}-[0-9][0-9].png"):
        old.unlink()
    width = 390 if phone else 1280
    with sync_playwright() as playwright:
        program = shutil.which("chromium") or shutil.which("chromium-browser")
        page = playwright.chromium.launch(executable_path=program).new_page(
            viewport={"width": width, "height": SLICE},
            color_scheme="dark" if dark else "light",
            offline=True,
        )
        page.goto(built.as_uri())
        page.evaluate("window.MathJax?.startup?.promise")
        page.evaluate(UNFOLD)
        page.add_style_tag(content=STILL)
        height = page.evaluate("document.documentElement.scrollHeight")
        for count, top in enumerate(range(0, height, SLICE), 1):
            above = page.evaluate("top => (scrollTo(0, top), top - scrollY)", top)
            clip = {"x": 0, "y": above, "width": width, "height": SLICE - above}
            path = stem.with_name(f"{name}-{count:02}.png")
            page.screenshot(path=path, clip=clip)
        print(stem.with_name(f"{name}-01.png"), "to", path.name)
        broken = page.locator("mjx-merror, mjx-mtext[style*='red']").all_text_contents()
        faults = [f"bad formula: {text}" for text in broken]
        if not phone:
            faults += [f"cut off: {text}" for text in page.evaluate(CUT_OFF)]
    for fault in dict.fromkeys(faults):
        print(fault, file=sys.stderr)
    return not faults
