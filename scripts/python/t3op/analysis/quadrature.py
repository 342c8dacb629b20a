"""Integrates a user's function of x and Q^2 up to x = 1, for many points at once."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadInput, require, warn

Density = Callable[[Any, Any], Any]  # Of x and Q^2.

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)
_CUTS = np.linspace(0, 1, 17)  # The first intervals, as shares of the range of ln x.
_TOLERANCE = 1e-8  # For each interval, relative to the whole integral of the absolute value.
_MOST_HALVINGS = 40
_MOST_INTERVALS = 200  # That one point may have at a time.


def on_arrays(density: Density, x: Floats, q2: Floats) -> Density:
    """The function for arrays: itself if that gives what it gives for numbers, or else a loop."""
    require(callable(density), f"{density!r:.60} is not a function. Give one of (x, q2).")

    def in_a_loop(x: Floats, q2: Floats) -> Floats:
        return _checked([density(*point) for point in zip(x.tolist(), q2.tolist())], x, q2)

    def at_once(x: Floats, q2: Floats) -> Floats:
        return _checked(density(x.copy(), q2.copy()), x, q2)

    if not x.size:
        return in_a_loop
    probes = x.min() ** np.linspace(0.03, 0.97, 24), np.resize(np.roll(q2, 1), 24)
    try:
        together = at_once(*probes)
    except Exception:  # It takes only numbers; or it is faulty, and fails again in the loop.
        return in_a_loop
    with suppress(Exception):  # It takes only arrays.
        if not np.allclose(in_a_loop(*probes), together, rtol=1e-6, atol=0):
            return in_a_loop
    return at_once


def _checked(result: Any, x: Floats, q2: Floats) -> Floats:
    values = np.asarray(result.filled(np.nan) if isinstance(result, np.ma.MaskedArray) else result)
    require(values.shape == x.shape and values.dtype.kind in "fiu",
            "Your function of (x, q2) must give one real number for each point. For several"
            " partons, call once for each.")
    for i in np.flatnonzero(~np.isfinite(values))[:1]:
        raise BadInput(f"Your function is {values[i]} at x = {x[i]}, Q2 = {q2[i]} GeV^2. Make it"
                       " finite up to x = 1.")
    return values.astype(float)


def integrals_to_one(density: Density, lower: Floats, q2: Floats,
                     kernels: Callable[[Floats], Floats]) -> Floats:
    """For each of kernels(ln(z/lower)), the integral of dz/z kernel density(z, q2) up to z = 1.

    An interval is halved until its halves agree with it, which finds a table's knots and a
    fractional power of 1 - z.
    """
    def gauss(points: Ints, starts: Floats, widths: Floats) -> tuple[Floats, Floats]:
        logs = starts[:, None] + widths[:, None] * (1 + _NODES) / 2
        z = np.minimum(lower[points, None] * np.exp(logs), 1)
        values = density(z.ravel(), q2[points].repeat(_NODES.size)).reshape(z.shape)
        terms = kernels(logs) * values * (widths[:, None] * _WEIGHTS / 2)
        return terms.sum(axis=-1), abs(terms).sum(axis=-1)

    def by_point(points: Ints, terms: Floats) -> Floats:
        return np.array([np.bincount(points, row, lower.size) for row in terms], float)

    points = np.arange(lower.size).repeat(_CUTS.size - 1)
    starts, widths = (np.outer(-np.log(lower), cuts).ravel()
                      for cuts in (_CUTS[:-1], np.diff(_CUTS)))
    whole, sizes = gauss(points, starts, widths)
    allowed = _TOLERANCE * by_point(points, sizes)
    total = np.zeros_like(allowed)
    for _ in range(_MOST_HALVINGS):
        if not 0 < points.size <= _MOST_INTERVALS * lower.size:
            break
        parents, points, widths = points, points.repeat(2), widths.repeat(2) / 2
        starts = starts.repeat(2) + widths * np.resize([0, 1], widths.size)
        halves, _ = gauss(points, starts, widths)
        rough = (abs(halves[:, ::2] + halves[:, 1::2] - whole) > allowed[:, parents]).any(axis=0)
        again = rough.repeat(2)
        total += by_point(points[~again], halves[:, ~again])
        points, starts, widths, whole = (a[..., again] for a in (points, starts, widths, halves))
    if points.size:
        warn(f"Your function is too rough near x = {lower[points[0]] * np.exp(starts[0]):.6g} to"
             " integrate it to 1e-6. Check it for a pole or for numerical noise.")
    return total + by_point(points, whole)
