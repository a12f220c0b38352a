"""The explorer in a running notebook, where each move of a slider is solved afresh."""

from collections.abc import Callable, Sequence
from typing import Any

import anywidget
import traitlets

from shellnb.study._explorer import assets


class ExplorerWidget(anywidget.AnyWidget):
    _esm = assets.script("widget.js")
    _css = assets.style()
    plan = traitlets.Dict().tag(sync=True)
    position = traitlets.List(traitlets.Int()).tag(sync=True)
    answer = traitlets.Dict().tag(sync=True)

    def __init__(self, plan: dict[str, Any], scene_at: Callable[[Sequence[int]], Any]) -> None:
        def answer(position: list[int]) -> dict[str, Any]:
            return {"position": position, "scene": scene_at(position)}

        super().__init__(plan=plan, position=plan["start"], answer=answer(plan["start"]))
        self.observe(lambda change: self.set_trait("answer", answer(change.new)), "position")
