"""`explore`, and the object that it returns."""

import base64
import dataclasses
import html
import itertools
import json
import math
import os
import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from shellnb import _cautions
from shellnb._results import Result
from shellnb.study._description import Method, Structure, describe
from shellnb.study._explorer import assets, packing, scenes
from shellnb.study._explorer.sliders import Slider, as_slider, first_place, readings
from shellnb.study._plot import draw
from shellnb.study._solving import Solved, chosen, solve, varied

MAX_SLIDERS = 4
MAX_POSITIONS = 5000
MAX_DATA = 400_000  # bytes in a page


class Explorer:
    """Sliders over one structure, which a notebook displays. Get it from :func:`explore`."""

    def __init__(
        self,
        structure: Structure,
        problem: object,
        sliders: Mapping[str, Slider],
        methods: Sequence[str] | None,
    ) -> None:
        self._methods = chosen(structure, methods)
        self._structure, self._problem, self._inputs = structure, problem, dict(sliders)
        self._sliders = {name: s for name, s in sliders.items() if len(s.values) > 1}
        self._start = [first_place(slider) for slider in self._sliders.values()]
        self._first = self._solve(self._start, structure)
        if not self._first.results:
            raise ValueError("; ".join(self._first.omissions()))

    def to_html(self) -> str:
        """Solve every position of the sliders, and give HTML that needs no server or network."""
        sizes = [len(slider.values) for slider in self._sliders.values()]
        if (count := math.prod(sizes)) > MAX_POSITIONS:
            raise ValueError(f"a page may hold {MAX_POSITIONS:,} positions, got {count:,}")
        pool, structure = packing.ArrayPool(), _remembering(self._structure)
        grid = [
            self._scene(at, pool.pack, structure) for at in itertools.product(*map(range, sizes))
        ]
        data = packing.compressed({"plan": self._plan(), "scenes": grid, "arrays": pool.steps})
        if len(data) > MAX_DATA:
            raise ValueError(
                f"the {count:,} positions take {len(data) // 1000} kB, but a page may hold "
                f"{MAX_DATA // 1000} kB; give the sliders fewer values"
            )
        page = (
            f"<style>{assets.style()}</style>"
            f'<div class="shellnb-explorer tex2jax_ignore mathjax_ignore" data-grid="{data}">'
            f'<img alt="{html.escape(repr(self))}" src="data:image/png;base64,{self._still}"></div>'
            f'<script type="module">{assets.script("page.js")}</script>'
        )
        # The host page's encoding is unknown, and only the script holds anything but ASCII.
        return re.sub(r"[^\x00-\x7f]", lambda found: json.dumps(found[0])[1:-1], page)

    def __repr__(self) -> str:
        text = f"{self._structure.title}, with sliders for "
        text += ", ".join(slider.label for slider in self._sliders.values())
        return text.encode("ascii", "ignore").decode()

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, Any], dict[str, Any]]:
        bundle: dict[str, Any] = {"text/plain": repr(self), "image/png": self._still}
        if os.environ.get("SHELLNB_BUILD"):
            bundle["text/html"] = self.to_html()
        else:
            from shellnb.study._explorer.widget import ExplorerWidget

            widget = ExplorerWidget(self._plan(), self._live_scene)
            view = {"version_major": 2, "version_minor": 1, "model_id": widget.model_id}
            bundle["application/vnd.jupyter.widget-view+json"] = view
        return bundle, {"image/png": {"width": 730}}

    @cached_property
    def _still(self) -> str:
        return base64.b64encode(draw(self._first)._repr_png_()[0]).decode()

    def _plan(self) -> dict[str, Any]:
        structure = self._structure
        return {
            "sliders": [
                {"label": s.label, "readings": readings(s)} for s in self._sliders.values()
            ],
            "start": self._start,
            "methods": [method.label for method in self._methods],
            "panels": [
                {"x": str(c.x), "y": str(c.y), "markers": c.markers} for c in structure.curves
            ],
            "surface": structure.surface and str(structure.surface.colour),
        }

    def _solve(self, position: Sequence[int], structure: Structure) -> Solved:
        places = dict(zip(self._sliders, position, strict=True))
        values = {name: slider.values[places.get(name, 0)] for name, slider in self._inputs.items()}
        changes = {name: s.change for name, s in self._inputs.items() if s.change}
        plain = {name: value for name, value in values.items() if name not in changes}
        options = {name: plain.pop(name) for name in structure.options if name in plain}
        with _cautions.listening(silent=True):  # each result repeats the problem's own warnings
            problem = varied(self._problem, plain)
            for name, change in changes.items():
                problem = change(problem, values[name])
        return solve(structure, problem, options, [method.name for method in self._methods])

    def _scene(self, position: Sequence[int], pack: scenes.Pack, structure: Structure) -> Any:  # noqa: ANN401
        try:
            at_start = list(position) == self._start
            solved = self._first if at_start else self._solve(position, structure)
        except ValueError as error:
            return scenes.refused(str(error))
        labels = {method.name: method.label for method in self._methods}
        return scenes.scene(solved, labels, pack)

    def _live_scene(self, position: Sequence[int]) -> Any:  # noqa: ANN401
        return self._scene(position, scenes.as_list, self._structure)


def explore(
    problem: object,
    *,
    topic: str | None = None,
    methods: Sequence[str] | None = None,
    **inputs: Any,  # noqa: ANN401
) -> Explorer:
    """Move the hand methods and the modern solution together, with up to four sliders.

    Leave the result as the last value of a cell. In JupyterLab each move is solved as it is made.
    The book's site holds every position already solved, and its PDF shows the first.

    Args:
        problem: The structure to start from.
        topic: As for :func:`compare`.
        methods: As for :func:`compare`.
        inputs: As for :func:`sweep`. Each list of values, or :class:`Slider`, makes a slider,
            and a single value stays fixed.

    Examples:
        >>> from shellnb.vaults import Vault
        >>> roof = Vault(radius=5.0, span=20.0, thickness=0.08, edge_angle=0.8,
        ...              youngs_modulus=30e9, surface_load=3000.0)
        >>> page = explore(roof, span=[15, 20, 25], thickness=[0.06, 0.08]).to_html()
        >>> "<script" in page
        True
    """
    structure = describe(problem, topic)
    sliders = {name: as_slider(structure, problem, name, given) for name, given in inputs.items()}
    moving = sum(len(slider.values) > 1 for slider in sliders.values())
    if not 1 <= moving <= MAX_SLIDERS:
        raise ValueError(
            f"explore needs from 1 to {MAX_SLIDERS} inputs that have several values, got {moving}"
        )
    return Explorer(structure, problem, sliders, methods)


def _remembering(structure: Structure) -> Structure:
    """So that a slider which concerns one method does not solve the others again."""

    def remembering(method: Method) -> Method:
        known: dict[str, tuple[Result, list[str]]] = {}

        def solve_once(problem: object, **options: object) -> Result:
            if (key := repr((problem, options))) not in known:
                with _cautions.listening(silent=True) as heard:
                    known[key] = method.solve(problem, **options), heard
            for message in known[key][1]:
                _cautions.warn(message)
            return known[key][0]

        return dataclasses.replace(method, solve=solve_once)

    hand_methods = [remembering(method) for method in structure.hand_methods]
    return dataclasses.replace(
        structure, hand_methods=hand_methods, reference=remembering(structure.reference)
    )
