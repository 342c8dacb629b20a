"""Continues a Sivers function from the line x2 = 0 to the hexagon."""

from __future__ import annotations

import functools
import math
import numbers
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..errors import require
from ..hexagon.model import Model

_QUARKS = ("up", "down", "strange", "charm", "bottom", "top")

FirstMoment = Callable[[Any], Any]


def from_sivers(moments: Mapping[str, FirstMoment], power: float = 2) -> Model:
    """A model whose Sivers functions are the given ones, as in from_sivers({"up": f}).

    Each f(x) is the first moment of a quark's or an antiquark's Sivers function, with the sign of
    SIDIS, and is not multiplied by x. Partons that are not named are zero, as are DT and the
    gluons. The values off the line x2 = 0 are an assumption: the larger the power, the faster they
    fall. Vary it to see how much that matters.
    """
    require(isinstance(moments, Mapping) and moments,
            'Give the Sivers functions in a dict, such as {"up": f, "anti-up": g}.')
    require(isinstance(power, numbers.Real) and 0 < power < math.inf,
            f"The power can't be {power!r}. Give a positive one, so that T vanishes at the edge.")
    for parton, moment in moments.items():
        require(str(parton).removeprefix("anti-") in _QUARKS,
                f"{parton!r} is not a quark or an antiquark. Give one of {', '.join(_QUARKS)},"
                " or one like anti-up.")
        require(callable(moment), f"The Sivers function of {parton} must be a function of x.")
    pairs = {quark: (moments.get(quark), moments.get("anti-" + quark)) for quark in _QUARKS}
    return {f"T_{quark[0]}": functools.partial(_continued, *pair, power)
            for quark, pair in pairs.items() if pair != (None, None)}


def _continued(quark: FirstMoment | None, antiquark: FirstMoment | None, power: float,
               x1: Any, x2: Any, x3: Any) -> Any:
    """T = -[(1 + c) f(r) + (1 - c) g(r)]/(2 pi), times a fall-off that is 1 on the line."""
    r = np.sqrt((x1 * x1 + x3 * x3) / 2)
    c = (x3 - x1) / (2 * r)
    fall_off = ((1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3) / (1 - r * r) ** 2) ** power
    return -fall_off / (2 * np.pi) * sum(
        (1 + sign * c) * moment(1 * r)  # A copy, which the function may change in place.
        for sign, moment in [(1, quark), (-1, antiquark)] if moment is not None)
