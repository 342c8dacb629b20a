"""A running coupling that the t3op program computes once, and that is interpolated here."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..program import cache
from ..program import commands
from ..arrays import Floats
from ..errors import BadInput, warn
from .stretches import Running, Stretch

_SPACING = 1 / 128  # In ln Q^2.
_USUAL_RANGE = (1.0, 1e8)  # Tabulated along with any request, so that Java is rarely run again.


@dataclass
class TabulatedStretch(Stretch):
    """Between knots t is a cubic in ln Q^2, with the slope alpha_s/(2 pi) at each knot."""

    nf: int
    start_q2: float
    ln_q2: Floats
    alphas: Floats
    times: Floats

    def alpha_s(self, q2: Floats) -> Floats:
        """The cubic through the nearest four knots."""
        at, count = np.log(q2), min(4, self.ln_q2.size)
        first = np.clip(np.searchsorted(self.ln_q2, at) - 2, 0, self.ln_q2.size - count)
        knots = [self.ln_q2[first + k] for k in range(count)]
        return np.asarray(sum(
            self.alphas[first + k] * math.prod((at - other) / (knot - other)
                                               for other in knots if other is not knot)
            for k, knot in enumerate(knots)))

    def time(self, q2: Floats) -> Floats:
        if self.ln_q2.size == 1:
            return np.full(np.shape(q2), self.times[0])
        at = np.log(q2)
        i = np.clip(np.searchsorted(self.ln_q2, at) - 1, 0, self.ln_q2.size - 2)
        width, rise = self.ln_q2[i + 1] - self.ln_q2[i], self.times[i + 1] - self.times[i]
        u = (at - self.ln_q2[i]) / width
        left, right = (width * self.alphas[k] / (2 * np.pi) - rise for k in (i, i + 1))
        return np.asarray(self.times[i] + u * (rise + (1 - u) * ((1 - u) * left - u * right)))


class ProgramRunning(Running):
    def __init__(self, options: dict[str, object], info_file: tuple[str, bytes] | None = None):
        """An LHAPDF file's name and content are kept, so that it may change or go afterwards."""
        super().__init__(options)
        self._info_file = info_file
        self._known: tuple[float, float, Sequence[Stretch]] = (math.inf, 0, [])

    def options(self, from_q2: float) -> dict[str, object]:
        if self._info_file is None:
            return self._options
        return {**self._options, "coupling": cache.file(*self._info_file)}

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        low, high, _ = known = self._known
        if not low <= low_q2 <= high_q2 <= high:
            low, high = min(low, low_q2), max(high, high_q2)
            usual_low, usual_high = min(low, _USUAL_RANGE[0]), max(high, _USUAL_RANGE[1])
            for attempt in dict.fromkeys([(usual_low, usual_high), (low, usual_high), (low, high)]):
                try:
                    known = self._known = (*attempt, self._tabulate(*attempt))
                    break
                except BadInput:
                    if attempt == (low, high):
                        raise
        return known[2]

    def _tabulate(self, low: float, high: float) -> list[Stretch]:
        steps = np.arange(math.ceil(math.log(low) / _SPACING), math.log(high) / _SPACING)
        scales = [low, *(f"{q2:.9g}" for q2 in np.exp(_SPACING * steps)
                         if low * (1 + _SPACING / 4) < q2 < high * (1 - _SPACING / 4)), high]
        arguments = ["coupling", *commands.as_options(
            {**self.options(low), "from_q2": low, "to_q2": scales, "at_thresholds": True})]
        output = commands.capture_once(arguments)
        for message in output.warnings:
            if "perturbation theory" not in message:  # Coupling says so of the scales in use.
                warn(message)
        rows: Any = np.genfromtxt(output.text.splitlines(), delimiter=",", names=True).reshape(-1)
        stretches: list[Stretch] = []
        for nf in np.unique(rows["nf"]):
            own = np.sort(rows[rows["nf"] == nf], order="q2")
            ln_q2 = np.log(own["q2"])
            # A knot that is almost at a threshold would only magnify rounding.
            keep = np.minimum(ln_q2 - ln_q2[0], ln_q2[-1] - ln_q2) > _SPACING / 8
            keep[-1], keep[0] = ln_q2[-1] > ln_q2[0], True
            stretches.append(TabulatedStretch(
                int(nf), float(own["q2"][0]), ln_q2[keep], own["alpha_s"][keep], own["t"][keep]))
        return stretches
