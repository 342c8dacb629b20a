"""The numerical error of predictions, from those of a finer table. See docs/accuracy.md."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Floats
from ..hexagon.functions import Functions
from ..hexagon.geometry import radius
from ..hexagon.grid import Grid
from ..hexagon.model import Input

_SAFETY = 5  # The finer table has errors too, which may hide a part of the difference.


def estimate(own: Floats, finer: Floats, operator_error: float, may_miss: Floats) -> Floats:
    """From the predictions of both tables without their offsets."""
    return _SAFETY * abs(own - finer) + operator_error * abs(finer) + may_miss


def has_only_formulas(start: Input) -> bool:
    if isinstance(start, Mapping):
        return all(map(callable, start.values()))
    return not isinstance(start, Functions) and all(map(has_only_formulas, start))


def on_finer_grid(start: Input, grid: Grid, finer: Grid) -> Any:
    """Formulas as they are, and values at the nodes of grid interpolated to those of finer."""
    if isinstance(start, Functions):
        start = start.stored
    if not isinstance(start, Mapping):
        return [on_finer_grid(member, grid, finer) for member in start]
    shrink = np.minimum(1, radius(finer.x1, finer.x2) / grid.rho_min)

    def interpolated(values: Floats) -> Floats:
        """Below rho_min it is reflected in ln rho, so that it goes on with no kink."""
        edge, beyond = (grid.interpolate(values, finer.x1 / factor, finer.x2 / factor)
                        for factor in (shrink, shrink**2))
        return 2 * edge - beyond

    return {name: entry if callable(entry) else interpolated(np.asarray(entry, float))
            for name, entry in start.items()}
