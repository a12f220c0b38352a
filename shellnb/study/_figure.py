"""A figure that a notebook can show although pyplot has never been imported."""

import io

from matplotlib.figure import Figure


class StudyFigure(Figure):
    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        picture = io.BytesIO()
        self.savefig(picture, format="png", dpi=192)
        return picture.getvalue(), {"width": round(96 * self.get_figwidth())}
