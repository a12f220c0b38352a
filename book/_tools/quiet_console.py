"""Sphinx extension: drop Thebe's scripts, which Jupyter Book adds although it is off.

They declare one constant twice, which is an error in every page's console.
"""

from sphinx.application import Sphinx


def _drop_thebe(
    app: Sphinx, name: str, template: str, context: dict, _: object
) -> None:
    context["script_files"] = [
        script
        for script in context["script_files"]
        if "thebe" not in f"{script.filename}{script.attributes}"
    ]


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("html-page-context", _drop_thebe, priority=900)
    return {"parallel_read_safe": True}
