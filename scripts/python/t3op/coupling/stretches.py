"""What the package needs to know of a running coupling, and the one-loop case."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import ROUNDING, Floats, Ints
from ..errors import require


class Stretch(ABC):
    """The running with one nf, from the threshold start_q2 upwards."""

    nf: int
    start_q2: float

    @abstractmethod
    def alpha_s(self, q2: Floats) -> Floats: ...

    @abstractmethod
    def time(self, q2: Floats) -> Floats:
        """The integral of alpha_s/(2 pi) over ln Q^2, up to a constant."""


class Running(ABC):
    def __init__(self, options: dict[str, object]) -> None:
        self._options = options
        # Then nf = 3 is only a default, and perhaps not what the user meant.
        self.lacks_thresholds = options.get("thresholds_q2") == [] and not options.get(
            "running_flavours")

    @abstractmethod
    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        """At least those that touch this range, rising. Refuses a scale that has no alpha_s."""

    def options(self, from_q2: float) -> dict[str, object]:
        """The same running in the command line's options."""
        return self._options


def find(stretches: Sequence[Stretch], q2: Floats, above_threshold: bool) -> Ints:
    """The index of each scale's stretch."""
    margin = 1 - ROUNDING if above_threshold else 1 + ROUNDING
    indices: Ints = np.searchsorted([margin * stretch.start_q2 for stretch in stretches[1:]], q2)
    return indices


def check_thresholds(thresholds_q2: Sequence[float], running_flavours: int | None) -> list[float]:
    thresholds = [float(q2) for q2 in thresholds_q2]
    require(all(0 < q2 < math.inf for q2 in thresholds),
            f"The thresholds can't be {thresholds}. They must be positive and finite.")
    require(len(thresholds) <= 3 and thresholds == sorted(set(thresholds)),
            f"The thresholds can't be {thresholds}. Give at most three, rising.")
    require(running_flavours is None or (running_flavours in range(2, 7) and not thresholds),
            f"running_flavours can't be {running_flavours} here. Give an nf from 2 to 6, and no"
            " thresholds.")
    return thresholds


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
    """In closed form, so that evolving with it needs no Java."""

    def __init__(self, thresholds_q2: Sequence[float], ln_lambda2: Mapping[int, float],
                 options: dict[str, object]) -> None:
        super().__init__(options)
        self._stretches = [_OneLoopStretch(nf, start, ln_lambda2[nf])
                           for nf, start in zip(sorted(ln_lambda2), [0, *thresholds_q2])]

    @staticmethod
    def through(alpha_s: float, q2: float, thresholds_q2: Sequence[float], lowest_nf: int,
                options: dict[str, object]) -> OneLoop:
        """4 pi/alpha_s = b0 ln(Q^2/Lambda^2) is continuous at each threshold."""
        own = lowest_nf + sum(q2 > threshold for threshold in thresholds_q2)
        ln_lambda2 = {own: math.log(q2) - 4 * math.pi / (alpha_s * _b0(own))}
        for nf in [*range(own + 1, lowest_nf + len(thresholds_q2) + 1),
                   *range(own - 1, lowest_nf - 1, -1)]:
            known = nf - 1 if nf > own else nf + 1
            ln_q2 = math.log(thresholds_q2[min(nf, known) - lowest_nf])
            ln_lambda2[nf] = ln_q2 - _b0(known) / _b0(nf) * (ln_q2 - ln_lambda2[known])
        return OneLoop(thresholds_q2, ln_lambda2, options)

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        pole = max(q2 for stretch in self._stretches
                   if (q2 := math.exp(stretch.ln_lambda2)) >= stretch.start_q2)
        require(low_q2 > pole * (1 + ROUNDING),
                f"Q2 can't be {low_q2}. Give one above the pole at {pole:.6g} GeV^2.")
        return self._stretches


def _b0(nf: int) -> float:
    return 11 - 2 * nf / 3
