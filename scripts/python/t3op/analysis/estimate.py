"""Numbers from a fit, with their uncertainty."""

from __future__ import annotations

from statistics import NormalDist
from typing import Any

import numpy as np

from ..arrays import Floats, plain
from ..errors import require

ONE_SIGMA = 0.6826894921370859


class Estimate:
    """central has the values of the best fit, and replicas has those of each replica in turn.

    A fit without replicas takes its errors and bands from the Hessian, as if it were linear.
    """

    def __init__(self, members: Floats, changes: Floats) -> None:
        """members starts with the best fit. changes are for one error along each direction."""
        self._members, self._changes = members, changes
        self.central, self.replicas = plain(members[0, ...]), members[1:]

    @property
    def error(self) -> Any:
        """The standard deviation."""
        return plain(np.asarray(self.replicas.std(axis=0, ddof=1) if len(self.replicas)
                                else np.sqrt((self._changes ** 2).sum(axis=0))))

    def band(self, level: float = ONE_SIGMA) -> tuple[Any, Any]:
        """The low and the high end of the central interval with this probability."""
        require(0 < level < 1, f"level can't be {level}. Give a probability, such as 0.68 or 0.95.")
        if len(self.replicas):
            ends = np.quantile(self.replicas, [(1 - level) / 2, (1 + level) / 2], axis=0)
        else:
            width = NormalDist().inv_cdf((1 + level) / 2) * self.error
            ends = np.array([self.central - width, self.central + width])
        return plain(ends[0, ...]), plain(ends[1, ...])

    def __repr__(self) -> str:
        central, error = (np.array2string(np.asarray(numbers), precision=4, threshold=6)
                          for numbers in (self.central, self.error))
        source = f"{len(self.replicas)} replicas" if len(self.replicas) else "the Hessian"
        return f"<Estimate {central} +- {error}, from {source}>"
