"""A figure as a sharp PNG, drawn once."""

import base64
import io
import math
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from IPython.core.pylabtools import retina_figure
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from PIL import Image

_MARGIN = 0.1  # inches, as Jupyter leaves
_COMPRESSION = 3  # without an alpha channel, as small as the default and twice as quick


def inline_picture(figure: Figure) -> tuple[str, dict[str, int]] | None:
    """What Jupyter's "retina" format gives: twice the resolution, and trimmed to what is drawn.

    Jupyter draws a figure once to measure it and again to print it. Cutting the first drawing to
    size is quicker, and serves unless something sticks out of the figure.
    """
    picture = _trimmed(figure) if figure.axes else None
    if picture is None:
        plain: tuple[str, dict[str, int]] | None = retina_figure(figure, base64=True)
        return plain
    size = {"width": picture.width // 2, "height": picture.height // 2}
    return base64.b64encode(_as_png(picture, 2 * figure.dpi)).decode(), size


def whole_picture(figure: Figure, dpi: float) -> bytes:
    """An opaque figure, untrimmed. `savefig` too would draw it twice."""
    with _drawn(figure, dpi) as canvas:
        return _as_png(Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB"), dpi)


def _as_png(picture: Image.Image, dpi: float) -> bytes:
    file = io.BytesIO()
    picture.save(file, "png", compress_level=_COMPRESSION, dpi=(dpi, dpi))
    return file.getvalue()


@contextmanager
def _drawn(figure: Figure, dpi: float) -> Iterator[FigureCanvasAgg]:
    own_canvas, own_dpi = figure.canvas, figure.dpi
    canvas = FigureCanvasAgg(figure)
    figure.dpi = dpi
    try:
        canvas.draw()
        yield canvas
    finally:
        figure.dpi = own_dpi
        figure.set_canvas(own_canvas)


def _trimmed(figure: Figure) -> Image.Image | None:
    *colour, opacity = (round(255 * part) for part in to_rgba(figure.get_facecolor()))
    if opacity < 255:
        return None
    with _drawn(figure, dpi := 2 * figure.dpi) as canvas:
        drawn = figure.get_tightbbox(canvas.get_renderer())
    if min(*drawn.min, *(figure.get_size_inches() - drawn.max)) < -1 / dpi:
        return None
    whole = Image.fromarray(np.asarray(canvas.buffer_rgba()))
    left, bottom, width, height = (dpi * side for side in drawn.padded(_MARGIN).bounds)
    picture = Image.new("RGB", (math.floor(width), math.floor(height)), tuple(colour))
    picture.paste(whole, (-round(left), picture.height - whole.height + round(bottom)))
    return picture
