"""Finds a minimum of chi^2 with SciPy's least_squares."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import BadInput
from .chi2 import Chi2

_MOST_STEPS_A_PARAMETER = 100
_ATTEMPTS = 4
_NOTABLE_GAIN = 0.01  # In chi^2.
_FINE_STEP, _COARSE_STEP = 1.5e-8, 3e-4  # The roots of the rounding in double and single precision.


class Minimum(NamedTuple):
    free: Floats
    converged: bool


class Search:
    """The minimum for the data, or for a replica of them, which shifts the residuals by noise.

    The model is not checked on the way, so the caller checks it at the minimum.
    """

    def __init__(self, chi2: Chi2, tolerance: float, noise: Floats | float = 0) -> None:
        self._chi2, self._tolerance, self._noise = chi2, tolerance, noise
        self._data, self._space = chi2._data, chi2._space
        self._last: tuple[Floats, Floats] = np.zeros(0), np.zeros(0)

    def run(self, start: Floats) -> Minimum:
        """Starts again if SciPy has stopped where one parameter alone would still gain."""
        for _ in range(_ATTEMPTS):
            self._step = _COARSE_STEP
            self._sizes = np.array([self._size(start, i) for i in range(start.size)])
            self._step = self._best_step(start)
            start, solution = self._descend(start)
            if solution.status <= 0:  # It is out of steps.
                break
            better = self.better_point(start, solution.jac / self._sizes)
            if better is None and self._step == self._best_step(start):
                return Minimum(start, True)
            start = start if better is None else better
        return Minimum(start, False)

    def better_point(self, free: Floats, jacobian: Floats) -> Floats | None:
        """Tries each parameter of which the Jacobian says that it alone would lower chi^2."""
        residuals = self._residuals(free)
        goal = (1 - 1e-6) * residuals @ residuals - _NOTABLE_GAIN
        curvatures = (jacobian ** 2).sum(axis=0)
        moves = np.clip(-residuals @ jacobian / np.where(curvatures > 0, curvatures, 1),
                        self._space.low - free, self._space.high - free)
        expected = ((residuals[:, None] + jacobian * moves) ** 2).sum(axis=0)
        for index in np.argsort(expected)[:(expected < goal).sum()]:
            for share in 1, 0.1, 0.01:
                trial = free + share * moves * (np.arange(free.size) == index)
                with suppress(ArithmeticError, ValueError):  # The model may fail so far away.
                    if (self._residuals(trial) ** 2).sum() < goal:
                        return np.asarray(np.clip(trial, self._space.low, self._space.high))
        return None

    def _best_step(self, free: Floats) -> float:
        """The fine one, if two differences along the same line show that the model resolves it."""
        sizes = np.maximum(abs(free), self._sizes) * np.sqrt(np.linspace(1, 2, free.size))
        inwards = np.where(self._space.high - free > free - self._space.low, 1, -1)
        line = _FINE_STEP * inwards * sizes
        one, other = ((self._vector(free + length * line) - self._kept_vector(free)) / length
                      for length in (1, np.e))
        return _FINE_STEP if abs(one - other).max() < 1e-3 * abs(one).max() else _COARSE_STEP

    def _descend(self, start: Floats) -> tuple[Floats, Any]:
        """SciPy's first step is as long as its start, so its variables all start from one."""
        try:
            from scipy.optimize import least_squares
        except ImportError as error:
            raise ImportError("t3op.fit needs SciPy. Install it: pip install scipy") from error
        low, high, sizes = self._space.low, self._space.high, self._sizes

        def free(scaled: Floats) -> Floats:
            return np.asarray(np.clip(start + (scaled - 1) * sizes, low, high))

        solution = least_squares(
            lambda scaled: self._residuals(free(scaled)), np.ones(start.size),
            lambda scaled: self._jacobian(free(scaled)) * sizes,
            bounds=(1 + (low - start) / sizes, 1 + (high - start) / sizes), ftol=self._tolerance,
            xtol=1e-12, gtol=1e-12, max_nfev=_MOST_STEPS_A_PARAMETER * (start.size + 1))
        return free(solution.x), solution

    def _vector(self, free: Floats) -> Floats:
        with np.errstate(all="ignore"):  # SciPy steps back from where the model is not finite.
            return self._data.vector(self._chi2._at(free), check=False,
                                     symmetrize=self._chi2._symmetrize)

    def _kept_vector(self, free: Floats) -> Floats:
        """SciPy asks for the Jacobian where it has just had the residuals."""
        if not np.array_equal(free, self._last[0]):
            self._last = free, self._vector(free)
        return self._last[1]

    def _residuals(self, free: Floats) -> Floats:
        with np.errstate(invalid="ignore", over="ignore"):
            predictions = self._data.matrix @ self._kept_vector(free) + self._data.offset
            return self._chi2._residuals(free, predictions) - self._noise

    def _jacobian(self, free: Floats) -> Floats:
        sizes = np.maximum(abs(free), self._sizes)
        changes = np.array([self._slope(free, i, sizes[i]) for i in range(free.size)])
        slopes = np.zeros((free.size, len(self._data)))
        for span in self._data._columns.spans.values():  # Most parameters change one function only.
            own = changes[:, span].any(axis=1)
            slopes[own] += (self._data.matrix[:, span] @ changes[own, span].T).T
        return self._chi2._jacobian(slopes)

    def _slope(self, free: Floats, index: int, size: float) -> Floats:
        """A difference to one side, where the model has a value within the bounds."""
        centre, value = self._kept_vector(free), free[index]
        step = self._step * size
        ends = np.clip([value + step, value - step],
                       self._space.low[index], self._space.high[index])
        for end in ends if ends[0] - value >= step / 2 else ends[::-1]:
            shifted = free.copy()
            shifted[index] = end
            if end != value:
                slope: Floats = (self._vector(shifted) - centre) / (end - value)
                if np.isfinite(slope.sum()):
                    return slope
        raise BadInput(f"The model is not finite on either side of {self._space.free[index]} ="
                       f" {value}. Give that parameter bounds, or fix it.")

    def _size(self, free: Floats, index: int) -> float:
        """A tiny parameter may act on its own scale, as in 1/p, or on that of one, as in 1 + p."""
        size = abs(float(free[index])) or 1
        least = 1e-3 * abs(self._kept_vector(free)).max()
        while size < 1 and size * abs(self._slope(free, index, size)).max() <= least:
            size = min(1, 100 * size)
        return size
