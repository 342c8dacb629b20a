"""A fit's named parameters, with their bounds and priors."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any, Optional, Union

import numpy as np

from ..arrays import Floats
from ..errors import BadInput, require

Bounds = Mapping[str, tuple[Optional[float], Optional[float]]]
Fixed = Union[str, Iterable[str], Mapping[str, float]]
Priors = Mapping[str, tuple[float, float]]


class Parameters:
    """The arrays have an entry for each free parameter. A prior's width is infinite if absent."""

    def __init__(self, start: Mapping[str, float], bounds: Bounds, fixed: Fixed,
                 priors: Priors) -> None:
        for option, given in ("start", start), ("bounds", bounds), ("priors", priors):
            require(isinstance(given, Mapping) and all(isinstance(name, str) for name in given),
                    f"{option} can't be {given!r:.60}. Give a dict by the parameters' names.")
        values = {**start, **(fixed if isinstance(fixed, Mapping) else {})}
        held = [fixed] if isinstance(fixed, str) else list(fixed)
        for option, names in ("bounds", bounds), ("fixed", held), ("priors", priors):
            for name in names:
                require(name in values, f"{option} names {name!r}, which is not a parameter. Give"
                        f" one of {', '.join(values)}, or add it to start.")
        self.values = {name: _finite(value, name) for name, value in values.items()}
        self.free = [name for name in values if name not in held]
        require(self.free, "No parameter is free. Give at least one in start that is not fixed.")
        for name in set(priors).intersection(held):
            raise BadInput(f"{name} is fixed, and has a prior. Give it one or the other.")
        ranges = {name: _range(name, self.values[name], bounds.get(name, (None, None)))
                  for name in values}
        self.start: Floats = np.array([self.values[name] for name in self.free])
        self.low, self.high = np.array([ranges[name] for name in self.free]).T
        self.prior_means, self.prior_widths = np.array(
            [_prior(name, priors[name]) if name in priors else (0, math.inf)
             for name in self.free]).T

    def named(self, free: Floats) -> dict[str, float]:
        """All the parameters, the fixed ones too."""
        return {**self.values, **dict(zip(self.free, free.tolist()))}


def _range(name: str, start: float, bounds: Any) -> tuple[float, float]:
    low, high = _pair(bounds, f"The bounds of {name} can't be {bounds!r:.60}. Give (low, high),"
                      " with None for no bound.")
    require(low < high, f"The bounds of {name} are {low} and {high}. Give the lower one first, or"
            " name the parameter in fixed.")
    require(low <= start <= high,
            f"{name} starts at {start}, outside its bounds {low} and {high}. Start between them.")
    return low, high


def _prior(name: str, prior: Any) -> tuple[float, float]:
    refusal = f"The prior of {name} can't be {prior!r:.60}. Give (mean, width), with a width > 0."
    mean, width = _pair(prior, refusal)
    require(math.isfinite(mean) and 0 < width < math.inf, refusal)
    return mean, width


def _pair(pair: Any, refusal: str) -> tuple[float, float]:
    try:
        first, second = pair
        return (-math.inf if first is None else float(first),
                math.inf if second is None else float(second))
    except (TypeError, ValueError) as error:
        raise BadInput(refusal) from error


def _finite(value: Any, name: str) -> float:
    number = np.asarray(value)
    require(number.ndim == 0 and number.dtype.kind in "fiu" and np.isfinite(number),
            f"{name} can't start at {value!r:.60}. Give one finite number for each parameter.")
    return float(number)
