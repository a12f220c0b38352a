"""Try a structure of your own by every method that applies to it.

:func:`compare` sets the hand methods beside the modern solution, :func:`sweep` repeats that over
a range of inputs, :func:`plot` draws it and :func:`explore` gives it sliders. They take any problem
of the eight parts that has two methods.

>>> from shellnb import study
>>> from shellnb.vaults import Vault
>>> roof = Vault(radius=5.0, span=20.0, thickness=0.08, edge_angle=0.8, youngs_modulus=30e9,
...              surface_load=3000.0)
>>> list(study.sweep(roof, span=[18.0, 20.0])["span"])
[18.0, 20.0]
"""

from shellnb.study._explorer.explorer import Explorer, explore
from shellnb.study._explorer.sliders import Slider
from shellnb.study._plot import plot
from shellnb.study._tables import compare, sweep

__all__ = ["Explorer", "Slider", "compare", "explore", "plot", "sweep"]
