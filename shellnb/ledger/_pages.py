"""The book's reference pages, written from the ledger."""

from collections.abc import Sequence

from shellnb import _markdown
from shellnb._markdown import minus
from shellnb.ledger._model import STATUSES, Table
from shellnb.ledger._paper import Paper

_CAUSES = {
    "misprint": "Explained as a misprint",
    "replay": "Explained by replay",
    "unknown": "Unexplained",
}


def scoreboard_page(papers: Sequence[Paper]) -> str:
    counts = [[paper.counts()[status] for status in STATUSES] for paper in papers]
    rows = [
        [_link(paper), *map(str, row), str(sum(row))]
        for paper, row in zip(papers, counts, strict=True)
    ]
    totals = [sum(column) for column in zip(*counts, strict=True)]
    rows.append([f"**{entry}**" for entry in ("All papers", *totals, sum(totals))])
    return _markdown.table(["Paper", *STATUSES, "total"], rows)


def errata_page(papers: Sequence[Paper]) -> str:
    blocks = []
    for paper in papers:
        found = [block for table in paper._tables.values() for block in _findings(table)]
        blocks += [f"## {paper.name}", f"The evidence is in {_link(paper, 'the chapter')}."]
        blocks += found or ["No printed number is known to differ."]
    return "\n\n".join(blocks)


def bibliography_page(papers: Sequence[Paper]) -> str:
    return "\n".join(f"- {paper.citation} {_link(paper, 'Chapter')}." for paper in papers)


def _findings(table: Table) -> list[str]:
    blocks = []
    for finding in dict.fromkeys(cell.finding for cell in table.cells if cell.finding):
        rows = [
            [
                row.heading,
                *[cell.column] * bool(table.columns),
                minus(cell.printed.text),
                minus(cell.recomputed.text),
            ]
            for row in table.rows
            for cell in row.cells
            if cell.finding == finding and cell.recomputed
        ]
        header = ["Quantity", *[table.column_title] * bool(table.columns), "Printed", "Recomputed"]
        blocks.append(
            f"**{table.title}** ({table.place}). *{_CAUSES[finding.cause]}.* {finding.text}"
        )
        blocks.append(_markdown.table(header, rows))
    return blocks


def _link(paper: Paper, text: str = "") -> str:
    return f"[{text or paper.name}](../{paper.part}/{paper.slug}.ipynb)"
