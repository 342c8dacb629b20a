"""Where a scale lies among the steps of an evolution over a range."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import ROUNDING, Floats, Ints, lagrange
from ..coupling.coupling import Coupling
from ..errors import BadInput


def knots_of(degree: int) -> Floats:
    """From 0 to 1, and crowded at the ends, which suits a polynomial of this degree."""
    knots: Floats = (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    return knots


class Piece(NamedTuple):
    """A step with one nf, from the total time start. Its states are at start + length * knots."""

    nf: int
    start: float
    length: float


@dataclass(frozen=True)
class Timeline:
    coupling: Coupling
    from_q2: float
    lowest_q2: float
    highest_q2: float
    above_threshold: bool
    pieces: list[Piece]
    knots: Floats  # From 0 to 1.

    def locate(self, q2: Floats) -> tuple[Ints, Floats]:
        """For each scale its piece, and the weights of that piece's states."""
        inside = (q2 >= self.lowest_q2 * (1 - ROUNDING)) & (q2 <= self.highest_q2 * (1 + ROUNDING))
        for outside in q2[~inside][:1]:
            raise BadInput(f"Q2 = {outside} GeV^2 is outside the evolved range, from"
                           f" {self.lowest_q2} to {self.highest_q2}. Evolve over a wider one.")
        nf, t = self.coupling.times(self.from_q2, q2.clip(self.lowest_q2, self.highest_q2),
                                    self.above_threshold)
        flavours, starts, lengths = np.array(self.pieces).T
        lower_ends = np.minimum(starts, starts + lengths)
        rising = np.lexsort((abs(lengths), lower_ends))
        indices = np.zeros(q2.size, np.int64)
        for own in np.unique(nf):
            candidates = rising[flavours[rising] == own]
            here = nf == own
            indices[here] = candidates[np.searchsorted(lower_ends[candidates][1:], t[here])]
        fractions = (t - starts[indices]) / np.where(lengths == 0, np.inf, lengths)[indices]
        return indices, lagrange(self.knots, fractions)
