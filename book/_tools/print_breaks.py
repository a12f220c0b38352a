"""Sphinx extension: choose where the PDF's pages may break.

Figures float and tall tables break, so that pages fill. A heading or a caption moves to
the next page unless the start of what it announces fits under it.
"""

from collections.abc import Iterator

from docutils import nodes
from print_edition import latex
from print_tables import lay_out
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

WRAPPERS = (nodes.section, nodes.container, nodes.compound, addnodes.start_of_file)
CHAPTER_DEPTH = 3  # the book, a part and a chapter, each of which starts a page


class Breaks(SphinxPostTransform):
    default_priority = 450  # once it is settled what is printed
    formats = ("latex",)

    def run(self) -> None:
        for rubric in list(self.document.findall(nodes.rubric)):  # within a docstring
            _keep_together(rubric, 8)
        openers, lines = [], 0
        for block, depth in list(_blocks(self.document)):
            if _is_figure(block):
                _insert(block, 0, latex(r"\begin{figure}[!htbp]"))
                _insert(block, 1, latex(r"\end{figure}"))
            elif isinstance(block, nodes.title) and depth <= CHAPTER_DEPTH:
                openers, lines = [], 0
            elif room := _as_an_opener(block):
                openers, lines = [*openers, block], lines + room
            else:
                lines += _first_lines(block)
                if openers:
                    _keep_together(openers[0], lines)
                openers, lines = [], 0


def _blocks(node: nodes.Element, depth: int = 0) -> Iterator[tuple[nodes.Element, int]]:
    """Each with its depth in sections, which parents do not give across files."""
    for child in node:
        if isinstance(child, WRAPPERS) and not _is_figure(child):
            yield from _blocks(child, depth + isinstance(child, nodes.section))
        elif _is_figure(child) or (
            child.astext() and not isinstance(child, nodes.raw | nodes.Invisible)
        ):
            yield child, depth


def _is_figure(node: nodes.Element) -> bool:
    return isinstance(node, nodes.image) or "captioned-figure" in node.get(
        "classes", ()
    )


def _as_an_opener(block: nodes.Element) -> int:
    """The lines that it takes, if it must not end a page."""
    if isinstance(block, nodes.title):
        return 4
    if isinstance(block, nodes.paragraph):
        after = block.next_node(descend=False, siblings=True)
        folded = isinstance(after, nodes.container) and "fold" in after["classes"]
        table = after[1] if folded and len(after) > 1 else after
        names_a_table = isinstance(table, nodes.table) and isinstance(
            block[0], nodes.strong
        )
        is_caption = "table-caption" in block.parent.get("classes", ())
        if names_a_table or is_caption or "summary" in block["classes"]:
            return 2 + len(block.astext()) // 105
    return 0


def _first_lines(block: nodes.Element) -> int:
    if isinstance(block, nodes.table):
        for entry in block.findall(nodes.entry):
            if not entry.astext():
                entry.clear()  # an empty paragraph would double the row's height
        columns, lines = lay_out(block)
        _insert(block, 0, addnodes.tabular_col_spec(spec=columns))
        return lines
    if isinstance(block, nodes.math_block):
        return 3 + 2 * block.astext().count(r"\\")
    return 4 if isinstance(block, nodes.literal_block | nodes.definition_list) else 3


def _keep_together(first: nodes.Element, lines: int) -> None:
    start = first.parent if isinstance(first, nodes.title) else first
    _insert(start, 0, latex(rf"\keeplines{{{lines}}}"))


def _insert(beside: nodes.Element, offset: int, new: nodes.Element) -> None:
    beside.parent.insert(beside.parent.index(beside) + offset, new)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_post_transform(Breaks)
    return {"parallel_read_safe": True}
