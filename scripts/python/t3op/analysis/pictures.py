"""Draws a fit's bands and data with Matplotlib."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats


class Points(NamedTuple):
    """Measurements, each at its x and Q^2."""

    x: Floats
    q2: Floats
    values: Floats
    errors: Floats


def draw_band(axes: Any, label: str, x: Floats, central: Floats, band: Sequence[Floats],
              points: Points) -> Any:
    axes = axes or _pyplot().subplots(layout="constrained")[1]
    line, = axes.plot(x, central, label=_as_text(label))
    axes.fill_between(x, *band, color=line.get_color(), alpha=0.3, linewidth=0)
    if points.x.size:
        axes.errorbar(points.x, points.values, points.errors, fmt=".", color=line.get_color(),
                      label=f"its data, at {points.q2.min():.3g} to {points.q2.max():.3g} GeV²")
    axes.set_xlabel("x")
    axes.legend()
    return axes


def draw_data(groups: Mapping[Any, list[int]], places: NDArray[Any], place_name: str,
              measured: Floats, errors: Floats, predictions: Floats, band: Floats) -> Any:
    """Each point has its own scale and factor, so the fit is a bar at each, and not a curve."""
    columns = math.ceil(math.sqrt(len(groups)))
    lines = math.ceil(len(groups) / columns)
    figure, panels = _pyplot().subplots(lines, columns, squeeze=False, layout="constrained",
                                        figsize=(3 * columns + 3, 2.2 * lines + 2))
    for panel, (title, rows) in zip(panels.flat, groups.items()):
        is_placed = places.dtype.kind == "f" and np.isfinite(places[rows]).all()
        x = places[rows] if is_placed else np.arange(len(rows))
        panel.vlines(x, *band[:, rows], linewidth=7, alpha=0.4, label="68% band")
        panel.plot(x, predictions[rows], "_", label="best fit")
        panel.errorbar(x, measured[rows], errors[rows], fmt="k.", linewidth=1, label="data")
        panel.set(title=_as_text(str(title)), xlabel=_as_text(place_name) if is_placed else "point")
        panel.xaxis.get_major_locator().set_params(integer=not is_placed)
    for panel in panels.flat[len(groups):]:
        panel.remove()
    panels[0, 0].legend()
    return figure


def _as_text(label: str) -> str:
    """Matplotlib would read what stands between dollar signs as a formula."""
    return label.replace("$", r"\$")


def _pyplot() -> Any:
    try:
        import matplotlib.pyplot
    except ImportError as error:
        raise ImportError("Pictures need Matplotlib. Install it: pip install matplotlib") from error
    return matplotlib.pyplot
