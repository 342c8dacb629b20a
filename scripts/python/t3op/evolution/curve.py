"""An observable as a function of x and Q^2."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import ROUNDING, Floats, Ints, chebyshev, flatten, lagrange, plain
from ..coupling.coupling import Coupling
from ..errors import BadInput, require
from ..folded.fold_data import fold
from ..hexagon.functions import Functions
from ..hexagon.grid import Grid
from .stepper import Stepper
from .timeline import Timeline

OBSERVABLES = ("sivers", "g1t", "gt", "boer-mulders", "h1l", "hl", "e", "g2", "xg2")

# The tiny step that a function makes between two panels gives an integral a logarithm just below
# their edge. So each panel is cut, at these shares of its width, more and more finely towards it.
_CUTS = np.array([0, 0.4, 0.75, 0.95, 0.993, 0.999])
_KNOTS = chebyshev(12)
_POINTS_AT_ONCE = 1 << 13


class Axis:
    """Intervals of ln x, in each of which a curve is a polynomial."""

    def __init__(self, grid: Grid) -> None:
        ln_edges = np.log(grid.edges)
        starts = ln_edges[:-1, None] + np.diff(ln_edges)[:, None] * _CUTS
        # The hexagon's edge gives g1t a faint kink at x = 1/2.
        self._starts = np.union1d(starts, np.log(max(0.5, grid.rho_min)))
        self._widths = np.diff(self._starts, append=0)
        self._rho_min = grid.rho_min
        self.x: Floats = np.exp(self._starts[:, None] + self._widths[:, None] * _KNOTS)

    def locate(self, x: Floats) -> tuple[Ints, Floats]:
        """For each x its interval, and the weights of that interval's knots."""
        for outside in x[~((x >= self._rho_min * (1 - ROUNDING)) & (x <= 1))][:1]:
            raise BadInput(f"A curve has no value at x = {outside}. Give an x from the table's"
                           f" rho_min = {self._rho_min} to 1.")
        ln_x = np.log(x)
        intervals = np.searchsorted(self._starts[1:] - ROUNDING, ln_x)
        weights = lagrange(_KNOTS, (ln_x - self._starts[intervals]) / self._widths[intervals])
        return intervals, weights * (x < 1 - ROUNDING)[:, None]


class CurveWeights:
    """The weights of an observable at an axis's knots, which the t3op program works out."""

    def __init__(self, table: Stepper, observable: str, target: str, nf: int) -> None:
        require(observable in OBSERVABLES,
                f"{observable} is not a curve in x. Give one of {', '.join(OBSERVABLES)}.")
        self.axis = Axis(table.grid)
        self._folded = fold(  # With no evolution, a folded table holds the bare weights.
            {"observable": observable, "target": target, "x": self.axis.x.ravel(), "q2": 1},
            table, Coupling.grv98_lo().with_fixed_flavours(nf), from_q2=1)

    def of(self, functions: Functions) -> Floats:
        """The values, with the intervals and their knots as the last two axes."""
        return self._folded.predict(functions).reshape(functions.batch_shape + self.axis.x.shape)


class Curve:
    """Call it with x and q2: numbers, or arrays that are broadcast together."""

    def __init__(self, axis: Axis, timeline: Timeline, values: Floats) -> None:
        """The axes of values are the piece, its knot, the batch's, the interval and its knot."""
        self._axis, self._timeline = axis, timeline
        self._values = np.ascontiguousarray(np.moveaxis(values, (0, -2, 1, -1), (0, 1, -2, -1)))

    def __call__(self, x: ArrayLike, q2: ArrayLike) -> Any:
        shape, (x, q2) = flatten(x, q2)
        batch_shape = self._values.shape[2:-2]
        result = np.zeros(batch_shape + x.shape)
        at_once = 1 + _POINTS_AT_ONCE // int(np.prod(batch_shape))
        for first in range(0, x.size, at_once):
            some = slice(first, first + at_once)
            pieces, in_time = self._timeline.locate(q2[some])
            intervals, in_x = self._axis.locate(x[some])
            at_knots = np.einsum("p...kj,pj->p...k", self._values[pieces, intervals], in_x)
            result[..., some] = np.einsum("p...k,pk->...p", at_knots, in_time)
        return plain(result.reshape(batch_shape + shape))
