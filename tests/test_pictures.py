import base64
import io

import numpy as np
import pytest
from IPython.core.pylabtools import retina_figure
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from shellnb.figures._picture import inline_picture


def figure_with(change):
    figure = Figure(figsize=(4, 2), dpi=50, layout="constrained")
    FigureCanvasAgg(figure)
    axes = figure.add_subplot(xlabel="$x$")
    axes.fill([0, 1, 1], [0, 0, 1], "black")
    change(axes)
    return figure


def pixels(picture):
    return np.asarray(Image.open(io.BytesIO(base64.b64decode(picture[0]))).convert("RGBA"), float)


@pytest.mark.parametrize(
    "change",
    [
        lambda axes: None,
        lambda axes: axes.set_aspect("equal"),
        lambda axes: axes.figure.set_facecolor("yellow"),
        lambda axes: axes.figure.set_facecolor("none"),
        lambda axes: axes.figure.text(1.2, 0.5, "outside"),
    ],
    ids=["plain", "narrow", "coloured", "transparent", "sticking out"],
)
def test_the_picture_is_jupyters_own_to_within_a_pixels_shift(change):
    ours, theirs = inline_picture(figure_with(change)), retina_figure(figure_with(change), True)
    assert ours[1] == theirs[1]
    difference = np.abs(pixels(ours) - pixels(theirs)).max(axis=-1)
    assert (difference > 128).mean() < 0.02


def test_drawing_leaves_the_figure_as_it_was():
    figure = figure_with(lambda axes: None)
    canvas = figure.canvas
    inline_picture(figure)
    assert (figure.dpi, figure.canvas) == (50, canvas)


def test_an_empty_figure_shows_nothing():
    assert inline_picture(Figure()) is None
