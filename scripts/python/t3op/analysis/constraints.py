"""What the data constrain at the best fit, and what they don't."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Floats
from ..folded.columns import Columns
from ..folded.derivatives import derivatives
from ..hexagon.geometry import radius
from .chi2 import Chi2

_FLAT = 1e-6  # A singular value of the Jacobian with unit columns. Differences are no better.
_ROUNDING = 1e-10  # The cosine between a matrix's row and a slope that it doesn't see.
# A direction is loose if one error along it changes the functions this many times more than one
# error of the best-seen parameter does, and this many times more than they were at the start.
_LOOSE_AGAINST_BEST, _LOOSE_AGAINST_START = 1e4, 100
_NAMED_SHARE = 0.05  # Of the largest part of a direction.


class Constraints:
    """The Hessian J^T J, split into directions in the space of the free parameters.

    changes has a row for each direction: what a step of one error along it does to the input. A
    flat direction, along which chi^2 doesn't change, has no error, and any length. doubts has an
    empty text for a constrained direction, and else the parameters that make it up.
    """

    def __init__(self, chi2: Chi2, best: Floats, columns: Columns) -> None:
        self._space, self._best, data = chi2._space, best, chi2._data

        def vector(free: Floats) -> Floats:
            if ((free < self._space.low) | (free > self._space.high)).any():
                return np.full(columns.size, np.nan)
            return columns.vector(chi2._at(free), check=False, symmetrize=chi2._symmetrize)

        slopes = derivatives(vector, best, vector(best), self._space.free)
        seen = data.vector(columns.model_of(slopes), check=False) @ data.matrix.T
        rounding = _ROUNDING * np.outer(_lengths(slopes), _lengths(data.matrix))
        seen[(abs(seen) <= rounding).all(axis=1)] = 0
        self.jacobian = jacobian = chi2._jacobian(seen)

        # With the radius as the weight, a length is about that of the function on the hexagon.
        weights = radius(columns.nodes.x1, columns.nodes.x2)
        sizes = _lengths(slopes * weights)
        units = _or_one(_lengths(jacobian.T))
        _, values, axes = np.linalg.svd(jacobian / units, full_matrices=False)
        flat = axes[values <= _FLAT]
        steps = axes[values > _FLAT] / values[values > _FLAT, None] / units
        turn, spreads, _ = np.linalg.svd(steps @ (slopes * weights), full_matrices=False)
        steps = turn.T @ steps
        keenest = (_lengths(jacobian[:len(data)].T) / _or_one(sizes)).max()
        loose = ((spreads * keenest > _LOOSE_AGAINST_BEST) & (
            spreads > _LOOSE_AGAINST_START * _lengths(vector(self._space.start) * weights)))

        self._flat, self._loose = _one_by_one(flat), steps[loose] * sizes
        self.changes: Floats = np.vstack([steps, self._flat / units]) @ slopes
        # Two parameters may do the same, so that a flat direction changes no function.
        cancelled = _lengths(self.changes) < _FLAT * abs(np.vstack([0 * steps, self._flat / units])
                                                         ) @ _lengths(slopes)
        self.changes[cancelled] = 0
        self.is_flat = np.arange(best.size) >= len(steps)
        self.doubts = [self._name(step * sizes) if is_loose else ""
                       for step, is_loose in zip(steps, loose)] + list(map(self._name, self._flat))
        self.covariance: Floats = steps.T @ steps
        unknown = np.flatnonzero(_lengths(flat.T) > 1e-4)
        self.covariance[unknown] = self.covariance[:, unknown] = np.nan
        self.covariance[unknown, unknown] = np.inf

    def _name(self, direction: Floats) -> str:
        parts = abs(direction)
        return _listed([name for name, part in zip(self._space.free, parts)
                        if part >= _NAMED_SHARE * parts.max()])

    def at_bounds(self) -> dict[str, float]:
        """Those that are much closer to a bound than their error and than their range."""
        space = self._space
        nearest = np.where(self._best - space.low < space.high - self._best, space.low, space.high)
        ranges = np.minimum(space.high - space.low, abs(nearest) + _or_one(abs(space.start)))
        margins = np.minimum(1e-2 * np.sqrt(self.covariance.diagonal()), 1e-4 * ranges)
        return {name: float(bound) for name, bound, value, margin
                in zip(space.free, nearest, self._best, margins) if abs(value - bound) < margin}

    def warnings(self) -> Iterator[tuple[str, str]]:
        """Each with its code."""
        for doubt, is_flat in zip(self.doubts, self.is_flat):
            if doubt:
                yield (f"The data {'do not' if is_flat else 'hardly'} constrain {doubt}. Fix a"
                       " parameter, give it a prior, or add data that see it.", "unconstrained")
        for name, bound in self.at_bounds().items():
            yield (f"{name} is at its bound {bound:g}. The errors from the Hessian ignore bounds,"
                   " so go by the spread of replicas.", "at-bound")


def _one_by_one(directions: Floats) -> Floats:
    """The same space in reduced echelon form, so that each direction has few parameters."""
    rows = directions.copy()
    for i, row in enumerate(rows):
        pivot = abs(row).argmax()
        row /= row[pivot]
        others = np.arange(len(rows)) != i
        rows[others] -= np.outer(rows[others, pivot], row)
    rows[abs(rows) < 1e-4] = 0
    return rows[np.argsort(abs(rows).argmax(axis=1))]


def _listed(names: Sequence[str]) -> str:
    return (names[0] if len(names) == 1 else
            f"a combination of {', '.join(names[:-1])} and {names[-1]}")


def _lengths(rows: Floats) -> Floats:
    return np.asarray(np.sqrt(np.einsum("...i,...i", rows, rows)))


def _or_one(sizes: Floats) -> Floats:
    return np.where(sizes > 0, sizes, 1)
