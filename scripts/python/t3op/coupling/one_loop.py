"""One-loop running in closed form, so that evolving with it needs no Java."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import ROUNDING, Floats
from ..errors import require
from .stretches import LIGHT_FLAVOURS, Running, Stretch


@dataclass
class _OneLoopStretch(Stretch):
    nf: int
    start_q2: float
    ln_lambda2: float

    def alpha_s(self, q2: Floats) -> Floats:
        return np.asarray(4 * np.pi / (_b0(self.nf) * (np.log(q2) - self.ln_lambda2)))

    def time(self, q2: Floats) -> Floats:
        return np.asarray(2 / _b0(self.nf) * np.log(np.log(q2) - self.ln_lambda2))


class OneLoop(Running):
    def __init__(self, thresholds_q2: Sequence[float], ln_lambda2: Mapping[int, float],
                 options: Mapping[str, Any]) -> None:
        super().__init__(options)
        self._stretches = [_OneLoopStretch(nf, start, ln_lambda2[nf])
                           for nf, start in zip(sorted(ln_lambda2), [0, *thresholds_q2])]

    @staticmethod
    def grv98() -> OneLoop:
        lambdas = {3: 0.2041, 4: 0.175, 5: 0.132, 6: 0.0665}
        return OneLoop([1.96, 4.5 ** 2, 175 ** 2],
                       {nf: 2 * math.log(lambdas[nf]) for nf in lambdas}, {"coupling": "grv98-lo"})

    @staticmethod
    def through(options: Mapping[str, Any]) -> OneLoop:
        """4 pi/alpha_s = b0 ln(Q^2/Lambda^2) is continuous at each threshold."""
        q2, thresholds = options["alpha_s_q2"], options["thresholds_q2"]
        lowest = options["running_flavours"] or LIGHT_FLAVOURS
        own = lowest + sum(q2 > threshold for threshold in thresholds)
        ln_lambda2 = {own: math.log(q2) - 4 * math.pi / (options["alpha_s"] * _b0(own))}
        for nf in [*range(own + 1, lowest + len(thresholds) + 1), *range(own - 1, lowest - 1, -1)]:
            known = nf - 1 if nf > own else nf + 1
            ln_q2 = math.log(thresholds[min(nf, known) - lowest])
            ln_lambda2[nf] = ln_q2 - _b0(known) / _b0(nf) * (ln_q2 - ln_lambda2[known])
        return OneLoop(thresholds, ln_lambda2, options)

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        pole = max(q2 for stretch in self._stretches
                   if (q2 := math.exp(stretch.ln_lambda2)) >= stretch.start_q2)
        require(low_q2 > pole * (1 + ROUNDING),
                f"Q2 can't be {low_q2}. Give one above the pole at {pole:.6g} GeV^2.")
        return self._stretches


def _b0(nf: int) -> float:
    return 11 - 2 * nf / 3
