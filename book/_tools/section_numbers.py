"""Sphinx extension: number the chapters and their sections, and no other page.

Sphinx's own numbering would count the parts' introductions, would differ between the
site and the PDF, and could not give a preview the numbers of the whole book.
"""

from docutils import nodes
from fresh_numbers import chapter_of
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.transforms.post_transforms import SphinxPostTransform

DEPTH = 2


def _number_the_site(app: Sphinx, env: BuildEnvironment) -> list[str]:
    def number(entry: nodes.list_item, place: tuple[int, ...], name: str) -> None:
        link = entry[0][0]
        link["secnumber"] = env.toc_secnumbers[name][link["anchorname"]] = place
        if len(entry) > 1 and len(place) <= DEPTH:
            for count, inner in enumerate(entry[1], 1):
                number(inner, (*place, count), name)

    for name, contents in env.tocs.items():
        if chapter := chapter_of(name):
            env.toc_secnumbers[name] = {}
            env.titles[name]["secnumber"] = (chapter.number,)
            number(contents[0], (chapter.number,), name)
    return []


class NumberThePrint(SphinxPostTransform):
    default_priority = 310
    formats = ("latex",)

    def run(self) -> None:
        for page in self.document.findall(addnodes.start_of_file):
            counters = {"secnumdepth": -2}
            if chapter := chapter_of(page["docname"]):
                counters = {"secnumdepth": DEPTH, "chapter": chapter.number - 1}
            text = "".join(rf"\setcounter{{{k}}}{{{v}}}" for k, v in counters.items())
            page.insert(0, nodes.raw(text=text, format="latex"))
            page += nodes.raw(text=r"\setcounter{secnumdepth}{-2}", format="latex")


def setup(app: Sphinx) -> dict[str, bool]:
    # After Sphinx's own numbering, which begins by forgetting all numbers.
    app.connect("env-get-updated", _number_the_site, priority=900)
    app.add_post_transform(NumberThePrint)
    return {"parallel_read_safe": True}
