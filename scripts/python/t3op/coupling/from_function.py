"""A running coupling that is a Python function. The t3op program gets it as an LHAPDF table."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..arrays import ROUNDING, Floats
from ..errors import BadInput, require
from . import doubts
from .stretches import Stretch
from .tabulated import Knots, Tabulated

_WIDEST_SPACING = 1 / 32  # In ln Q^2, as is the next.
_NARROWEST_SPACING = 5e-5  # An LHAPDF table's knots count as one if they are much closer.
_BEND = 1e-5  # How far, relatively, alpha_s may leave a straight line between knots.
_MOST_KNOTS = 4000  # For each nf.

_LOWEST_Q2, _HIGHEST_Q2, _STRONGEST = 0.01, 1e12, 5  # How far the table may reach.
_USUAL_Q2 = 10
_LARGEST_RISE = 25  # From there. It keeps even a function that is far too small from its pole.

# Where a function is tried, to see whether a variable that it reads has changed.
_WATCHED_Q2 = [*(2 ** (step / 3) for step in range(-12, 45)), 1e5, 1e6, 1e8, 1e10]


class UsersFunction:
    """It may give other values tomorrow, so all work is done on a snapshot."""

    def __init__(self, alpha_s: Callable[[float], float], thresholds_q2: Sequence[float],
                 lowest_nf: int) -> None:
        self._function, self.thresholds, self.lowest_nf = alpha_s, thresholds_q2, lowest_nf
        self._latest: Snapshot | None = None

    def snapshot(self) -> Snapshot:
        if self._latest is None or not self._latest.is_current():
            self._latest = Snapshot(self)
        return self._latest

    def __repr__(self) -> str:
        name = getattr(self._function, "__name__", "function")
        if self.lowest_nf != 3:
            return f"of({name}, running_flavours={self.lowest_nf})"
        return f"of({name}, {self.thresholds})"

    def values_at(self, scales: Sequence[float]) -> list[tuple[float, float]]:
        """(Q^2, alpha_s), for those of the scales that have one."""
        found = []
        with np.errstate(all="ignore"):
            for q2 in scales:
                with contextlib.suppress(Exception):
                    found.append((q2, self._value(q2)))
        return found

    def reach(self) -> tuple[float, float]:
        """The range of Q^2, around the usual scales, in which the function has values."""
        scales = np.exp(np.arange(math.log(_LOWEST_Q2), math.log(_HIGHEST_Q2), _WIDEST_SPACING))
        usual_first = scales[abs(np.log(scales / _USUAL_Q2)).argsort()].tolist()
        start = next((q2 for q2 in usual_first if self._is_below(_STRONGEST, q2)), None)
        if start is None:
            raise BadInput(f"The coupling's function gives alpha_s = {self._value(_USUAL_Q2)} at"
                           f" Q2 = {_USUAL_Q2} GeV^2, and nowhere below {_STRONGEST}. Check it.")
        limit = min(_STRONGEST, _LARGEST_RISE * self._value(start))
        low, high = (self._last_below(limit, start, end) for end in (_LOWEST_Q2, _HIGHEST_Q2))
        return low, high

    def tabulate(self, low: float, high: float) -> Knots:
        edges = [0, *self.thresholds, math.inf]
        return Knots(np.concatenate([
            self._rows(nf, start, end, low, high)
            for nf, (start, end) in enumerate(zip(edges, edges[1:]), self.lowest_nf)
            if start <= high * (1 + ROUNDING) and end >= low * (1 - ROUNDING)]))

    def _last_below(self, limit: float, start: float, end: float) -> float:
        good = start
        for q2 in np.geomspace(start, end, 200)[1:].tolist():
            if not self._is_below(limit, q2):
                while (middle := (good + q2) / 2) not in (good, q2):
                    good, q2 = (middle, q2) if self._is_below(limit, middle) else (good, middle)
                break
            good = q2
        return good

    def _is_below(self, limit: float, q2: float) -> bool:
        return any(alpha_s <= limit for _, alpha_s in self.values_at([q2]))

    def _value(self, q2: float) -> float:
        value = self._function(q2)
        if value is None or isinstance(value, complex) or not 0 < value < math.inf:
            raise BadInput(f"The coupling's function gives alpha_s = {value} at Q2 = {q2} GeV^2."
                           " Choose scales between which it is positive and finite.")
        return float(value)

    def _rows(self, nf: int, start: float, end: float, low: float, high: float) -> Floats:
        """Knots crowd where alpha_s bends, so a step or a kink is found wherever it lies."""
        def sample(ln_q2: Floats) -> Floats:
            scales = np.clip(np.exp(ln_q2), start * (1 + ROUNDING), end * (1 - ROUNDING))
            return np.array([self._value(q2) for q2 in np.clip(scales, low, high).tolist()])

        first, last = np.log(np.clip([low, high], start, end))
        count = max(3, math.ceil((last - first) / _WIDEST_SPACING) + 1)
        knots = np.linspace(first, last, count if last > first + ROUNDING else 1)
        alphas = sample(knots)
        while knots.size > 1:
            widths = np.diff(knots)
            bends = np.pad(abs(np.diff(np.diff(alphas) / widths)), 1)
            split = np.flatnonzero((np.maximum(bends[:-1], bends[1:]) * widths > _BEND * alphas[1:])
                                   & (widths > 2 * _NARROWEST_SPACING))
            if not split.size:
                break
            require(knots.size + split.size <= _MOST_KNOTS,
                    f"The coupling's function is not smooth near Q2 = {np.exp(knots[split[0]]):.6g}"
                    " GeV^2. Check it for a pole or for numerical noise.")
            middles = knots[split] + widths[split] / 2
            knots = np.insert(knots, split + 1, middles)
            alphas = np.insert(alphas, split + 1, sample(middles))
        widths = np.diff(knots)
        simpson = widths * (alphas[:-1] + 4 * sample(knots[:-1] + widths / 2) + alphas[1:]) / 6
        return np.column_stack([np.exp(knots), alphas, np.full(knots.size, nf),
                                np.cumsum([0, *simpson]) / (2 * np.pi)])


class Snapshot(Tabulated):
    """A function's values at one moment. It is pickled without the function."""

    def __init__(self, function: UsersFunction) -> None:
        super().__init__({"coupling": "your-function.info"})
        self._function: UsersFunction | None = function
        self._shown, self._watched = repr(function), function.values_at(_WATCHED_Q2)
        self._doubts = doubts.of_function(function.values_at(doubts.TRIED_Q2), function.thresholds)
        try:
            self._knots = Knots(function.tabulate(*function.reach()).rows, self._doubts)
            self._info_file = _as_info_file(function, self._knots)
        except Exception as error:  # It may still serve between the scales of one evolution.
            self._failure = str(error)
            self.identity = tuple(self._watched), self._shown

    def is_current(self) -> bool:
        return self._function is not None and self._function.values_at(_WATCHED_Q2) == self._watched

    def knots(self) -> Knots:
        if self._knots is None:
            raise BadInput(f"Coupling.{self!r} can't be tabulated. {self._failure}")
        return self._knots

    def info_file(self) -> bytes | None:
        self.knots()
        return self._info_file

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        if self._knots and self._knots.cover(low_q2, high_q2):
            return self._knots.stretches
        if self._function and self.is_current():
            return self._function.tabulate(low_q2, high_q2).stretches
        return super().stretches(low_q2, high_q2)

    def doubts(self, kernel_flavours: int | None) -> list[str]:
        return self._doubts

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_function": None}

    def __repr__(self) -> str:
        return self._shown


def _as_info_file(function: UsersFunction, knots: Knots) -> bytes:
    q2, alphas, nf, _ = knots.rows.T
    spanning = np.bincount(nf.astype(int))[nf.astype(int)] > 1
    keys = {
        "T3op_Function": "true",
        "AlphaS_Type": "ipol",
        "FlavorScheme": "variable" if function.thresholds else "fixed",
        "NumFlavors": function.lowest_nf + len(function.thresholds),
        **dict(zip(["MCharm", "MBottom", "MTop"], map(math.sqrt, function.thresholds))),
        "AlphaS_Qs": np.sqrt(q2[spanning]).tolist(),
        "AlphaS_Vals": alphas[spanning].tolist()}
    return "".join(f"{key}: {value}\n" for key, value in keys.items()).encode()
