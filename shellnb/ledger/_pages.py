"""The book's reference pages, written from the ledger."""

import csv
import io
from collections.abc import Sequence

from shellnb import _markdown
from shellnb._markdown import minus
from shellnb.ledger._model import EVIDENCE, Table
from shellnb.ledger._paper import Paper

_CAUSES = {
    "misprint": "Explained as a misprint",
    "replay": "Explained by replay",
    "unknown": "Unexplained",
}


def scoreboard_page(papers: Sequence[Paper]) -> str:
    blocks = []
    for kind in papers[0].coverage():
        counts = {_link(paper): paper.coverage()[kind] for paper in papers}
        listed = [(link, list(row.values())) for link, row in counts.items() if any(row.values())]
        if not listed:
            continue
        rows = [[link, *map(str, row)] for link, row in listed]
        totals = map(sum, zip(*(row for _, row in listed), strict=True))
        rows.append([f"**{entry}**" for entry in (f"All {len(listed)} papers", *totals)])
        header = ["Paper", *papers[0].coverage()[kind]]
        blocks += [f"## {kind.title()}", _markdown.table(header, rows)]
    return "\n\n".join(blocks)


def totals_page(papers: Sequence[Paper]) -> str:
    totals = [sum(paper.coverage()["numbers"][kind] for paper in papers) for kind in EVIDENCE]
    row = [f"{count:,}" for count in (*totals, sum(totals))]
    return _markdown.table([*EVIDENCE, "total"], [row], ())


def errata_page(papers: Sequence[Paper]) -> str:
    blocks, clean = [], []
    for paper in papers:
        found = [block for table in paper._tables.values() for block in _findings(paper, table)]
        found += _faulty_statements(paper)
        if found:
            blocks += [f"## {paper.name}", *found]
        else:
            clean.append(f"- {_link(paper)}")
    if clean:
        blocks += ["## Nothing known to differ", "\n".join(clean)]
    return "\n\n".join(blocks)


def _faulty_statements(paper: Paper) -> list[str]:
    link = _link(paper, "See the chapter")
    equations = [
        f"**Equation {entry.cited}: {entry.about}.** *Corrected.* {entry.remark} {link}."
        for entry in paper._equations
        if entry.status == "corrected"
    ]
    return equations + [
        f"**Conclusion**{'' if entry.place == 'conclusion' else f' ({entry.place})'}. "
        f"{entry.claim} *{entry.status.capitalize()}.* {entry.evidence} {link}."
        for entry in paper._conclusions.values()
        if entry.status in ("fails", "holds in part")
    ]


def errata_csv(papers: Sequence[Paper]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([
        "chapter", "table", "place", "cell", "quantity", "unit", "printed", "recomputed", "status",
        "cause", "explanation",
    ])  # fmt: skip
    writer.writerows(
        [
            paper.slug, table.title, table.place, cell.name, row.label, row.unit, cell.printed.text,
            cell.recomputed.text, cell.status, cell.finding.cause, cell.finding.text,
        ]
        for paper in papers
        for table in paper._tables.values()
        for row in table.rows
        for cell in row.cells
        if cell.finding and cell.recomputed
    )  # fmt: skip
    return text.getvalue()


def bibliography_page(papers: Sequence[Paper]) -> str:
    return "\n\n".join(
        f"{_link(paper)}\n: {paper.citation}\n\n  «{paper.original_title}»" for paper in papers
    )


def _findings(paper: Paper, table: Table) -> list[str]:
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
            f"**{table.title}** ({table.place}). *{_CAUSES[finding.cause]}.* {finding.text} "
            f"{_link(paper, 'See the chapter')}."
        )
        blocks.append(_markdown.table(header, rows))
    return blocks


def _link(paper: Paper, text: str = "") -> str:
    return f"[{text or paper.name}](../{paper.part}/{paper.slug}.ipynb)"
