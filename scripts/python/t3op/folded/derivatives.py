"""Derivatives by finite differences, which test themselves."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import BadInput, warn

_STEP = 2e-6  # Of a parameter's size. It is at most 34 units of single precision's last place.
# The step back, as a part of the step forward. No small fraction is close to the golden ratio, so
# the two slopes can't agree by chance if the model rounds, or by symmetry if it is odd.
_BACK = (math.sqrt(5) - 1) / 2
_TOLERANCE = 3e-4  # Of the difference between two slopes, relative to their size.
_GOOD_ENOUGH = 1e-7
_ROUNDING = 1e-14  # A smaller relative change of a value is none.


class _Slope(NamedTuple):
    step: float
    values: Floats
    size: float


class _Estimate(NamedTuple):
    """The derivative from one side, the size of the slopes behind it, and its relative error."""

    values: Floats
    size: float
    error: float


def derivatives(function: Callable[[Floats], Floats], parameters: Floats, centre: Floats,
                names: Sequence[str]) -> Floats:
    """A row for each parameter. centre is function(parameters)."""
    return np.array([_Axis(function, parameters, centre, index, name).derivative()
                     for index, name in enumerate(names)])


class _Axis:
    """A function along one of its parameters."""

    def __init__(self, function: Callable[[Floats], Floats], parameters: Floats, centre: Floats,
                 index: int, name: str) -> None:
        self._function, self._parameters, self._centre = function, parameters, centre
        self._index, self._value = index, float(parameters[index])
        self._where = f"{name} = {self._value:.6g}"
        self._failure: Exception | None = None

    def derivative(self) -> Floats:
        """Two calls settle it where the function is smooth and in double precision."""
        size = abs(self._value)
        step = _STEP * (max(size, 1e-3) if size else 1)
        ahead, behind = self._slope(step), self._slope(-_BACK * step)
        if ahead and behind:
            if ahead.size or behind.size:
                if _distance(ahead.values, behind.values) <= _TOLERANCE * ahead.size:
                    return _extrapolate(ahead, behind)
            elif self._is_flat(1e-3 * max(size, 1)):
                return np.zeros_like(self._centre)
        return self._from_both_sides()

    def _is_flat(self, step: float) -> bool:
        slopes = self._slope(step), self._slope(-step)
        return not any(slope.size for slope in slopes if slope)

    def _slope(self, step: float) -> _Slope | None:
        """None where the function has no value, as it may not beyond a bound."""
        shifted = self._parameters.copy()
        shifted[self._index] += step
        step = float(shifted[self._index]) - self._value
        with np.errstate(all="ignore"):
            try:
                change = self._function(shifted) - self._centre
            except Exception as error:
                self._failure = error
                return None
            size = float(abs(change).max()) / abs(step)
            if not math.isfinite(size):
                return None
            if (abs(change) <= _ROUNDING * abs(self._centre)).all():
                return _Slope(step, np.zeros_like(change), 0)
            return _Slope(step, change / step, size)

    def _from_both_sides(self) -> Floats:
        sides = sorted(filter(None, map(self._from_one_side, (1, -1))), key=lambda side: side.error)
        if not sides:
            raise BadInput(f"The model has no value on either side of {self._where}, so it has no"
                           " derivative there. Fix that parameter.") from self._failure
        best, other = sides[0], sides[-1]
        size = max(best.size, other.size)
        steeper = best if best.size == size else other
        if other.error > _TOLERANCE:
            warn(f"The derivative at {self._where} is uncertain by {min(other.error, 1):.2%} or"
                 " more. Make the model smooth there, and compute it in double precision.")
            return best.values if best.size and best.error <= _TOLERANCE else steeper.values
        if _distance(best.values, other.values) > 4 * _TOLERANCE * size:
            warn(f"The model has a kink at {self._where}, so its derivative is taken from the"
                 " steeper side. If it clips that parameter, give the fit a bound instead.")
            return steeper.values
        return best.values

    def _from_one_side(self, sign: int) -> _Estimate | None:
        """Tries steps from small to large, and takes the one whose neighbours agree with it."""
        slopes: list[_Slope] = []
        estimates: list[_Estimate] = []
        flat = None
        for step in self._steps():
            slope = self._slope(sign * step)
            if slope and not slope.size:
                flat = _Estimate(slope.values, 0, 0)
            slopes = [*slopes[-2:], slope] if slope and slope.size else []
            if len(slopes) == 3:
                fine, coarse = _extrapolate(*slopes[:2]), _extrapolate(*slopes[1:])
                size = slopes[1].size
                estimates.append(_Estimate(fine, size, _distance(fine, coarse) / size))
                if estimates[-1].error <= _GOOD_ENOUGH:
                    break
        return min(estimates, key=lambda estimate: estimate.error, default=flat)

    def _steps(self) -> list[float]:
        """A tiny parameter may act on its own scale, as in 1/p, or on that of one, as in 1 + p."""
        own = round(math.log(max(abs(self._value), 1e-280))) if self._value else -18
        powers = {*range(own - 18, own), *range(max(own - 18, -18), 0)}
        return [math.exp(power) for power in sorted(powers)]


def _extrapolate(one: _Slope, other: _Slope) -> Floats:
    """The slope for a step of zero."""
    return (one.values * other.step - other.values * one.step) / (other.step - one.step)


def _distance(one: Floats, other: Floats) -> float:
    return float(abs(one - other).max())
