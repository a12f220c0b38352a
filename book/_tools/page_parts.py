"""Sphinx extension: folds, captions, solutions, and numbered formulas."""

import re
from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

LOG = logging.getLogger(__name__)
PUNCTUATION = re.compile(r"[,.;:?)]+")
TAG = re.compile(r"\\tag\{((?:[^{}]|\{[^{}]*\})*)\}")


def having(names: str, root: nodes.Element) -> list[nodes.Element]:
    """The containers with any of these classes."""
    wanted = set(names.split())
    return [n for n in root.findall(nodes.container) if wanted & set(n["classes"])]


def with_primes(tag: str) -> str:
    """A tag is set as text, where a prime comes out on the line or not at all."""
    return tag.replace("′", "$'$").replace("″", "$''$")


def neighbour(node: nodes.Element, step: int) -> nodes.Node | None:
    place = node.parent.index(node) + step
    return node.parent[place] if 0 <= place < len(node.parent) else None


class Fold(SphinxDirective):
    """A container whose first paragraph is its summary."""

    required_arguments, final_argument_whitespace, has_content = 1, True, True
    option_spec: ClassVar = {"class": directives.class_option}

    def run(self) -> list[nodes.Node]:
        words, _ = self.state.inline_text(self.arguments[0], self.lineno)
        summary = nodes.paragraph("", "", *words)
        fold = nodes.container("", summary, classes=self.options["class"])
        self.state.nested_parse(self.content, self.content_offset, fold)
        return [fold]


class Caption(SphinxDirective):
    required_arguments, has_content = 1, True
    option_spec: ClassVar = {"name": directives.unchanged}

    def run(self) -> list[nodes.Node]:
        caption = nodes.container(classes=[f"{self.arguments[0]}-caption"])
        self.set_source_info(caption)
        self.add_name(caption)
        self.state.nested_parse(self.content, self.content_offset, caption)
        return [caption]


class Solutions(SphinxTransform):
    """Gather the prose and code of each solution in one fold."""

    default_priority = 400

    def apply(self) -> None:
        fold = None
        for piece in having("tag_solution answer", self.document):
            if fold is None or neighbour(piece, -1) is not fold:
                summary = nodes.paragraph(text="Solution")
                fold = nodes.container("", summary, classes=["fold", "solution"])
                piece.parent.insert(piece.parent.index(piece), fold)
            piece.parent.remove(piece)
            fold += piece[1:] if "fold" in piece["classes"] else piece


class Captions(SphinxTransform):
    """Join a caption to the last picture before it, or the first table after it."""

    default_priority = 410

    def apply(self) -> None:
        for kind, step in (("figure", -1), ("table", 1)):
            for caption in having(f"{kind}-caption", self.document):
                if (subject := _subject(neighbour(caption, step), kind)) is None:
                    side = "before" if kind == "figure" else "after"
                    message = f"no {kind} comes just {side} {caption.astext()[:50]!r}"
                    LOG.warning(message, location=caption)
                    continue
                caption.parent.remove(caption)
                both = nodes.container(classes=["captioned", f"captioned-{kind}"])
                subject.parent.replace(subject, both)
                both += [caption, subject][::step]
                # A link should lead to the top of a figure, and not to its caption.
                both["ids"], caption["ids"] = caption["ids"], []
                self.document.ids.update(dict.fromkeys(both["ids"], both))


def _subject(node: nodes.Node | None, kind: str) -> nodes.Node | None:
    def is_of_the_kind(output: nodes.Node) -> bool:
        if kind == "figure":
            return any(True for _ in output.findall(nodes.image))
        markup = "".join(raw.astext() for raw in output.findall(nodes.raw))
        return "<table" in markup or any(True for _ in output.findall(nodes.table))

    if not isinstance(node, nodes.Element) or not is_of_the_kind(node):
        return None
    if "cell" not in node["classes"] or node.get("hide_mode") == "all":
        return node
    outputs = [output for output in node[-1] if is_of_the_kind(output)]
    return outputs[-1 if kind == "figure" else 0]


class HtmlFolds(SphinxPostTransform):
    default_priority = 300
    formats = ("html",)

    def run(self) -> None:
        def raw(text: str) -> nodes.raw:
            return nodes.raw(text=text, format="html")

        for fold in having("fold", self.document):
            state = " open" * ("open" in fold["classes"])
            summary = nodes.inline("", "", *fold[0].children)
            line = nodes.paragraph("", "", summary, classes=["summary"])
            opening = [raw(f"<details{state}><summary>"), line, raw("</summary>")]
            fold[:] = [*opening, *fold[1:], raw("</details>")]


class HtmlTags(SphinxPostTransform):
    """Sphinx would wrap a formula of several lines in `split`, which forbids a tag."""

    default_priority = 300
    formats = ("html",)

    def run(self) -> None:
        for formula in self.document.findall(nodes.math_block):
            if not formula.get("nowrap") and (tag := TAG.search(formula.astext())):
                body = TAG.sub("", formula.astext()).strip()
                if r"\\" in body and not body.startswith(r"\begin{aligned}"):
                    body = rf"\begin{{aligned}}{body}\end{{aligned}}"
                formula["nowrap"] = True
                formula[:] = [nodes.Text(rf"\[{body} {with_primes(tag[0])}\]")]


class HtmlPunctuation(SphinxPostTransform):
    """A browser would break the line between a formula and the comma after it."""

    default_priority = 300
    formats = ("html",)

    def run(self) -> None:
        for formula in list(self.document.findall(nodes.math)):
            after = neighbour(formula, 1)
            if isinstance(after, nodes.Text) and (marks := PUNCTUATION.match(after)):
                line = formula.parent
                line.replace(after, nodes.Text(after[marks.end() :]))
                line.replace(formula, both := nodes.inline(classes=["unbroken"]))
                both += [formula, nodes.Text(marks[0])]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("fold", Fold)
    app.add_directive("caption", Caption)
    for transform in (Solutions, Captions):
        app.add_transform(transform)
    for transform in (HtmlFolds, HtmlTags, HtmlPunctuation):
        app.add_post_transform(transform)
    return {"parallel_read_safe": True}
