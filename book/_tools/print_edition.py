"""Sphinx extension: lay the book out for paper, where nothing folds or scrolls."""

import re
from collections.abc import Iterator
from pathlib import Path

from docutils import nodes
from page_parts import TAG, having, with_primes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.transforms.post_transforms import SphinxPostTransform


class Parts(SphinxPostTransform):
    """Make the front and reference pages chapters of two parts of their own."""

    default_priority = 300
    formats = ("latex",)

    def run(self) -> None:
        root = self.document.next_node(nodes.section)
        menus = self.env.tocs[self.config.root_doc].findall(addnodes.toctree)
        groups = list(_menus_of(root))
        for group in groups:
            group.parent.remove(group)
        opening = _section("Introduction", root.children[1:])
        del root[1:]
        for menu, group in zip(menus, groups, strict=True):
            pages = [opening] if group is groups[0] else []
            parts = []
            for page in group.children:
                (parts if page["docname"].endswith("/index") else pages).append(page)
            if pages:
                root += _section(menu["caption"], pages)
            root += parts


class Cells(SphinxPostTransform):
    """Print the folds open, but not the folded code."""

    default_priority = 300
    formats = ("latex",)

    def run(self) -> None:
        for cell in having("tag_hide-input tag_hide-cell", self.document):
            cell[:] = [part for part in cell if "cell_input" not in part["classes"]]
        for fold in having("fold", self.document):
            fold[0][:] = [nodes.emphasis("", "", *fold[0].children)]
            fold[0]["classes"].append("summary")


class Labels(SphinxPostTransform):
    """Sphinx gives a container no label, so a citation of one would lead nowhere."""

    default_priority = 300
    formats = ("latex",)

    def run(self) -> None:
        for both in having("captioned", self.document):
            both.insert(0, nodes.target(ids=both["ids"]))


class Statuses(SphinxPostTransform):
    """Colour what the site colours."""

    default_priority = 300
    formats = ("latex",)

    def run(self) -> None:
        depth = 0
        for raw in list(self.document.findall(nodes.raw)):
            if found := re.fullmatch(r'<span(?: class="(\S*)")?[^<>]*>', raw.astext()):
                name = found[1] or ""
                colour = rf"\textcolor{{{name}}}" * name.startswith("status-")
                weight = r"\bfseries{}" * name.endswith("explained")
                raw.replace_self(latex(f"{colour}{{{weight}"))
                depth += 1
            elif raw.astext() == "</span>" and depth:
                raw.replace_self(latex("}"))
                depth -= 1


class Formulas(SphinxPostTransform):
    """Shrink a displayed formula that is a little wider than the page."""

    default_priority = 300
    formats = ("latex",)

    def run(self) -> None:
        for formula in self.document.findall(nodes.math_block):
            if not formula.get("nowrap"):
                formula["nowrap"] = True
                body = TAG.sub("", formula.astext()).strip()
                tags = TAG.findall(formula.astext())
                number = "".join(f"({with_primes(tag)})" for tag in tags)
                formula[:] = [nodes.Text(f"\\fittedformula{{{body}}}{{{number}}}")]


def _menus_of(section: nodes.section) -> Iterator[nodes.compound]:
    """A page's own tables of contents, without those of the pages inside."""
    for child in section:
        if isinstance(child, nodes.section):
            yield from _menus_of(child)
        elif isinstance(child, nodes.compound):
            yield child


def latex(text: str) -> nodes.raw:
    return nodes.raw(text=text, format="latex")


def _section(title: str, children: list[nodes.Node]) -> nodes.section:
    return nodes.section("", nodes.title(text=title), *children)


def _add_the_preamble(app: Sphinx, config: Config) -> None:
    preamble = Path(__file__).with_name("preamble.tex").read_text(encoding="utf-8")
    config.latex_elements["preamble"] = preamble


def setup(app: Sphinx) -> dict[str, bool]:
    for transform in (Parts, Cells, Labels, Statuses, Formulas):
        app.add_post_transform(transform)
    app.connect("config-inited", _add_the_preamble)
    return {"parallel_read_safe": True}
