"""A running coupling that is a Python function. The t3op program gets it as an LHAPDF table."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..program import cache
from ..arrays import ROUNDING, Floats
from ..errors import BadInput, require
from .stretches import Running, Stretch
from .from_program import TabulatedStretch

_WIDEST_SPACING = 1 / 32  # In ln Q^2, as is the next.
_NARROWEST_SPACING = 5e-5  # An LHAPDF table's knots count as one if they are much closer.
_BEND = 1e-5  # How far, relatively, alpha_s may leave a straight line between knots.
_MOST_KNOTS = 4000  # For each nf.

_LOWEST_Q2, _HIGHEST_Q2, _STRONGEST = 0.01, 1e12, 5  # How far the program's table may reach.


class FunctionRunning(Running):
    def __init__(self, alpha_s: Callable[[float], float], thresholds_q2: Sequence[float],
                 lowest_nf: int) -> None:
        super().__init__({})
        self._function, self._thresholds, self._lowest_nf = alpha_s, thresholds_q2, lowest_nf
        self._known: tuple[float, float, Sequence[Stretch]] = (math.inf, 0, [])

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        low, high, _ = known = self._known
        if not low <= low_q2 <= high_q2 <= high:
            low, high = min(low, low_q2), max(high, high_q2)
            known = self._known = (low, high, self._tabulate(low, high))
        return known[2]

    def options(self, from_q2: float) -> dict[str, object]:
        self._value(from_q2)
        low, high = (self._reach(from_q2, end) for end in (min(from_q2, _LOWEST_Q2), _HIGHEST_Q2))
        stretches = [s for s in self._tabulate(low, high) if s.ln_q2.size > 1]
        keys = {
            "AlphaS_Type": "ipol",
            "FlavorScheme": "variable" if self._thresholds else "fixed",
            "NumFlavors": self._lowest_nf + len(self._thresholds),
            **dict(zip(["MCharm", "MBottom", "MTop"], map(math.sqrt, self._thresholds))),
            "AlphaS_Qs": [math.exp(ln_q2 / 2) for s in stretches for ln_q2 in s.ln_q2],
            "AlphaS_Vals": [float(alpha_s) for s in stretches for alpha_s in s.alphas]}
        text = "".join(f"{key}: {value}\n" for key, value in keys.items())
        return {"coupling": cache.file("your-function.info", text.encode())}

    def _reach(self, start: float, end: float) -> float:
        """How far towards the end the function has values. Only the program knows the scales."""
        good = start
        for q2 in np.geomspace(start, end, 200)[1:].tolist():
            if not self._has_value(q2):
                while (middle := (good + q2) / 2) not in (good, q2):
                    good, q2 = (middle, q2) if self._has_value(middle) else (good, middle)
                break
            good = q2
        return good

    def _has_value(self, q2: float) -> bool:
        try:
            with np.errstate(all="ignore"):
                return self._value(q2) <= _STRONGEST
        except Exception:
            return False

    def _value(self, q2: float) -> float:
        value = self._function(q2)
        if isinstance(value, complex) or not 0 < value < math.inf:
            raise BadInput(f"The coupling's function gives alpha_s = {value} at Q2 = {q2} GeV^2."
                           " Choose scales between which it is positive and finite.")
        return float(value)

    def _tabulate(self, low: float, high: float) -> list[TabulatedStretch]:
        edges = [0, *self._thresholds, math.inf]
        return [self._stretch(nf, start, end, low, high)
                for nf, (start, end) in enumerate(zip(edges, edges[1:]), self._lowest_nf)
                if start <= high * (1 + ROUNDING) and end >= low * (1 - ROUNDING)]

    def _stretch(self, nf: int, start: float, end: float, low: float,
                 high: float) -> TabulatedStretch:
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
        return TabulatedStretch(nf, start, knots, alphas, np.cumsum([0, *simpson]) / (2 * np.pi))
