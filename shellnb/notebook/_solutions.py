"""Fold away what the book's solutions display, so that Run All does not give them away."""

import base64
import html
import io
import os
from contextlib import ExitStack, redirect_stdout
from typing import Any

from IPython.core.interactiveshell import ExecutionInfo, ExecutionResult, InteractiveShell
from IPython.display import Markdown, display

# A cell is known by its first line, since most front ends do not tell the kernel of its tags.
FIRST_LINE = "# The book's solution to exercise"


def folded(markdown: str) -> str:
    return f"<details><summary>Show the solution</summary>\n\n{markdown}\n\n</details>"


def fold_solutions(shell: InteractiveShell) -> None:
    """The book's own pages fold their solutions by themselves."""
    watching = (getattr(call, "__self__", None) for call in shell.events.callbacks["pre_run_cell"])
    if os.environ.get("SHELLNB_BUILD") != "1" and not any(isinstance(w, _Holder) for w in watching):
        holder = _Holder(shell)
        shell.events.register("pre_run_cell", holder.hold)
        shell.events.register("post_run_cell", holder.release)


class _Holder:
    def __init__(self, shell: InteractiveShell) -> None:
        self.shell = shell
        self.diversions = ExitStack()
        self.printed = io.StringIO()
        self.pieces: list[str] = []

    def hold(self, cell: ExecutionInfo) -> None:
        if (cell.raw_cell or "").startswith(FIRST_LINE):
            self._divert(self.shell.display_pub, "publish", self._keep)
            self._divert(self.shell.display_trap, "hook", self._keep_value)
            self.diversions.enter_context(redirect_stdout(self.printed))

    def release(self, _: ExecutionResult | None) -> None:
        self.diversions.close()
        self._keep_printed()
        pieces, self.pieces = self.pieces, []
        if pieces:
            display(Markdown(folded("\n\n".join(pieces))))

    def _divert(self, owner: object, name: str, replacement: object) -> None:
        self.diversions.callback(setattr, owner, name, getattr(owner, name))
        setattr(owner, name, replacement)

    def _keep(self, data: dict[str, Any], metadata: dict[str, Any] | None = None, **_: Any) -> None:  # noqa: ANN401
        self._keep_printed()
        self.pieces.append(_as_markdown(data, metadata or {}))

    def _keep_value(self, value: object) -> None:
        if value is not None and not self.shell.displayhook.quiet():
            display(value)

    def _keep_printed(self) -> None:
        if text := self.printed.getvalue():
            self.pieces.append(_as_markdown({"text/plain": text}, {}))
            self.printed.seek(0)
            self.printed.truncate()


def _as_markdown(data: dict[str, Any], metadata: dict[str, Any]) -> str:
    if picture := data.get("image/png"):
        text = picture if isinstance(picture, str) else base64.b64encode(picture).decode()
        width = metadata.get("image/png", {}).get("width")
        size = f' width="{width}"' if width else ""
        return f'<img alt="The figure"{size} src="data:image/png;base64,{text.strip()}">'
    for kind in ("text/markdown", "text/latex", "text/html"):
        if kind in data:
            return str(data[kind])
    return f"<pre>{html.escape(data.get('text/plain', '').rstrip())}</pre>"
