"""A figure that a notebook can show although pyplot has never been imported."""

from matplotlib.figure import Figure

from shellnb.figures._picture import whole_picture


class StudyFigure(Figure):
    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return whole_picture(self, 192), {"width": round(96 * self.get_figwidth())}
