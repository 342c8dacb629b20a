"""The twist-2 parts of structure functions and distributions, from your own g1 or h1.

    g1, g2 = t3op.twist2.g1_g2(my_g1, x, q2, target_mass=True)

my_g1(x, q2) is massless and is not multiplied by x. It may take arrays, or only numbers. x and q2
are numbers, or arrays that are broadcast together. t3op does not evolve twist 2, so your function
must know its own dependence on q2. The formulas are in docs/twist2.md.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import ROUNDING, Floats, flatten, plain
from ..errors import BadInput, require, warn
from .quadrature import Density, integrals_to_one, on_arrays

__all__ = ["g1_g2", "g1t", "gt", "h1l", "hl"]

_NUCLEON_MASS = 0.938


def __dir__() -> list[str]:
    return __all__


def g1_g2(g1: Density, x: ArrayLike, q2: ArrayLike, target_mass: bool = False) -> tuple[Any, Any]:
    """The twist-2 g1 and g2. Without the target's mass, g2 is the Wandzura-Wilczek part."""
    shape, x, q2 = _points(x, q2, beyond_one=target_mass)
    gamma2 = 4 * (_NUCLEON_MASS * x) ** 2 / q2 * bool(target_mass)
    r = np.sqrt(1 + gamma2)
    xi = 2 * x / (1 + r)
    for i in np.flatnonzero(xi > 1 + ROUNDING)[:1]:
        raise BadInput(f"x = {x[i]} at Q2 = {q2[i]} GeV^2 has xi = {xi[i]:.4g}, above 1. Check"
                       " that x comes before q2.")
    if (x > 1).any():
        warn(f"x = {x.max()} is above 1, where nothing is measured. Check that x comes before q2.")
    xi = np.minimum(xi, 1)
    g = on_arrays(g1, xi, q2)
    i0, i1 = integrals_to_one(g, xi, q2, lambda logs: np.array([logs ** 0, logs]))
    local = x * g(xi, q2) / (xi * r ** 3)
    first = local + gamma2 * ((x + xi) / xi * i0 - (3 - r * r) / (2 * r) * i1) / r ** 4
    second = -local + ((x / xi - gamma2) * i0 + 3 * gamma2 / (2 * r) * i1) / r ** 4
    return plain(first.reshape(shape)), plain(second.reshape(shape))


def gt(g1: Density, x: ArrayLike, q2: ArrayLike) -> Any:
    """The twist-2 part of gT, which is the integral of g1/y over x < y < 1."""
    return _convolution(g1, x, q2, 0, np.ones_like)


def g1t(g1: Density, x: ArrayLike, q2: ArrayLike) -> Any:
    """The twist-2 part of the worm-gear function g1T, which is x times the integral of g1/y."""
    return _convolution(g1, x, q2, 0, lambda x: x)


def hl(h1: Density, x: ArrayLike, q2: ArrayLike) -> Any:
    """The twist-2 part of hL, which is 2x times the integral of h1/y^2."""
    return _convolution(h1, x, q2, 1, lambda x: 2)


def h1l(h1: Density, x: ArrayLike, q2: ArrayLike) -> Any:
    """The twist-2 part of the worm-gear function h1L, -x^2 times the integral of h1/y^2."""
    return _convolution(h1, x, q2, 1, lambda x: -x)


def _convolution(density: Density, x: ArrayLike, q2: ArrayLike, power: int,
                 factor: Callable[[Floats], Any]) -> Any:
    """factor(x) times the integral of dy/y (x/y)^power density(y), over x < y < 1."""
    shape, x, q2 = _points(x, q2, beyond_one=False)
    integral, = integrals_to_one(on_arrays(density, x, q2), x, q2,
                                 lambda logs: np.array([np.exp(-power * logs)]))
    return plain((factor(x) * integral).reshape(shape))


def _points(x: ArrayLike, q2: ArrayLike,
            beyond_one: bool) -> tuple[tuple[int, ...], Floats, Floats]:
    try:
        shape, (x, q2) = flatten(x, q2)
    except (TypeError, ValueError) as error:
        raise BadInput(f"x and q2 must be numbers, or arrays of one shape: {error}") from error
    for bad in x[~((x > 0) & (x <= (1e3 if beyond_one else 1)))][:1]:
        raise BadInput(f"x can't be {bad}. Give one between 0 and 1, before q2.")
    require(((q2 > 0) & (q2 < np.inf)).all(), "q2 must be positive and finite. Give Q^2 in GeV^2.")
    return shape, x, q2
