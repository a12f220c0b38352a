"""A grid of scenes made small enough for a web page; `script/packing.js` undoes it."""

import base64
import gzip
import json
from typing import Any

import numpy as np

from shellnb._numerics.arrays import Array


class ArrayPool:
    """Each array is rounded on its own scale and differenced, and equal shapes are kept once."""

    def __init__(self) -> None:
        self._places: dict[tuple[int | None, ...], int] = {}

    @property
    def steps(self) -> list[tuple[int | None, ...]]:
        return list(self._places)

    def pack(self, values: Array, levels: int) -> dict[str, float]:
        flat = np.ravel(values).astype(float)
        known = np.isfinite(flat)
        low, high = (flat[known].min(), flat[known].max()) if known.any() else (0.0, 0.0)
        unit = (high - low) / levels
        counts = np.rint((flat[known] - low) / (unit or 1.0)).astype(int)
        counts[1:] -= counts[:-1]
        steps = counts.tolist()
        for gap in np.flatnonzero(~known):
            steps.insert(gap, None)
        place = self._places.setdefault(tuple(steps), len(self._places))
        # The lowest value is needed only to a fraction of a level.
        digits = 4 + max(int(np.log10(abs(low) / unit / levels + 1)) if unit else 0, 0)
        return {"at": place, "low": float(f"{low:.{digits}g}"), "unit": float(f"{unit:.4g}")}


def compressed(content: Any) -> str:  # noqa: ANN401
    text = json.dumps(content, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()
