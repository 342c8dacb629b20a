"""Calls one of the user's functions at all the nodes: with arrays if it can take them."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..arrays import Floats

Formula = Callable[[Any, Any, Any], Any]  # Of x1, x2 and x3.

# What numpy runs underneath np.max, np.prod, np.linalg.norm, np.sort and their like.
_ACROSS_AN_AXIS = {"reduce", "accumulate", "cumsum", "cumprod", "dot", "sort", "argsort",
                   "partition", "argmax", "argmin"}


def evaluate(formula: Formula, x1: Floats, x2: Floats, x3: Floats) -> Floats:
    """The values, with the nodes along the last axis."""
    points = x1.copy(), x2.copy(), x3.copy()  # The formula may change them in place.
    try:
        with _watching_numpy() as suspects:
            result = formula(*points)
        values: Floats = np.asarray(result).astype(float, casting="same_kind")
    except Exception:  # It takes only numbers; or it is faulty, and now fails again.
        return _node_by_node(formula, x1, x2, x3)
    if values.ndim == 0 and not suspects:
        return np.full(x1.shape, values)
    if values.shape[-1:] != x1.shape:
        return _node_by_node(formula, x1, x2, x3)
    if (suspects or values.ndim > 1) and _mixes_nodes(formula, values, x1, x2, x3):
        return _node_by_node(formula, x1, x2, x3)
    return values


def _node_by_node(formula: Formula, x1: Floats, x2: Floats, x3: Floats) -> Floats:
    return np.array([float(value) for value in map(formula, x1.tolist(), x2.tolist(), x3.tolist())])


@contextmanager
def _watching_numpy() -> Iterator[list[str]]:
    """Notes operations across an axis, since those can take arrays and still mean one point.

    np.max(np.abs([x1, x2, x3])) is the radius for numbers, but the largest of all radii for arrays.
    """
    suspects: list[str] = []
    if sys.getprofile():  # A profiler has the hook.
        yield ["unknown"]
        return

    def note(frame: object, event: str, called: Any) -> None:
        if event == "c_call" and called.__name__ in _ACROSS_AN_AXIS:
            suspects.append(called.__name__)

    sys.setprofile(note)
    try:
        yield suspects
    finally:
        sys.setprofile(None)


def _mixes_nodes(formula: Formula, values: Floats, x1: Floats, x2: Floats, x3: Floats) -> bool:
    """Whether single nodes, spread over the grid, give other values than the arrays did."""
    for node in np.linspace(0, x1.size - 1, 9).astype(int)[1:-1]:
        try:
            single = np.ravel(formula(float(x1[node]), float(x2[node]), float(x3[node])))
        except Exception:  # It is written for arrays only.
            return False
        together = values[..., node].ravel()
        if single.shape != together.shape or not np.allclose(
                single, together, rtol=1e-9, atol=1e-15 * abs(values).max()):
            return True
    return False
