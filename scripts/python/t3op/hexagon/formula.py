"""Calls one of the user's functions at many nodes: with arrays, if that gives the right values.

A function may take arrays and still mean one point: np.max(np.abs([x1, x2, x3])) is the radius for
numbers, but the largest of all radii for arrays. So every call with arrays is compared with calls
at single nodes, which history.py chooses.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..errors import BadInput, require, warn
from .history import History, history_of

Formula = Callable[[Any, Any, Any], Any]  # Of x1, x2 and x3.
Reals = NDArray[Any]  # In double precision, or else in the lower one that they were computed in.

# Two values agree to a share of themselves, plus a share of the function's largest value.
_IN_DOUBLE, _IN_SINGLE = (1e-9, 1e-12), (1e-4, 1e-5)
_ROUNDING_OF_COMPLEX = 1e-13


def evaluate(name: str, formula: Formula, points: Floats) -> Reals:
    """The values at the columns (x1, x2, x3) of points, along the last axis."""
    try:
        own = points.copy()  # The formula may change its arguments.
        result = formula(own[0], own[1], own[2])
    except Exception:  # It takes only numbers; or it is faulty, and now fails again.
        return _node_by_node(name, formula, points)
    numbers = _numbers(name, result)
    if numbers is None:
        return _node_by_node(name, formula, points)
    values = as_reals(name, numbers).copy()  # It may use that array again.
    if values.ndim == 0:
        values = np.full(points.shape[1], values)
    elif values.shape[-1] != points.shape[1]:
        return _node_by_node(name, formula, points)
    history = history_of(name, formula, values)
    for node in history.nodes_to_test():
        point = points[:, node].tolist()
        try:
            single = formula(*point)
            if _agrees(single, values, node):
                continue
            takes_numbers = not isinstance(single, complex)  # Where numpy has NaN.
        except Exception:
            takes_numbers = False
        if takes_numbers:
            return _despite_arrays(name, formula, points, values, history)
        if not _agrees_as_array(formula, point, values, node):
            return _for_whole_arrays(name, values)
    history.passed(formula)
    return values


def as_reals(name: str, given: Any) -> Reals:
    """What the user gave, or a function returned. It may still be the user's own array."""
    values = _as_array(name, given)
    if values.dtype == float:
        return values
    if values.dtype.kind == "c":
        imaginary = abs(values.imag).max(initial=0)
        require(imaginary <= _ROUNDING_OF_COMPLEX * abs(values.real).max(initial=0),
                f"{name} is complex, but correlation functions are real. Give its real part. For"
                " derivatives, use FoldedTable.jacobian in place of a complex step.", "model")
        if imaginary:
            warn(f"{name} is complex, and its tiny imaginary part is dropped, so a derivative by a"
                 " complex step would be zero. Give its real part.", "model")
        values = values.real
    if values.dtype.kind != "f" or values.itemsize >= 8:
        return values.astype(float)
    warn(f"{name} is computed in {values.dtype}, so derivatives by small steps, such as a minimiser"
         " takes, are noise. Use double precision, which in JAX is jax_enable_x64.", "accuracy")
    return values


def _as_array(name: str, given: Any) -> NDArray[Any]:
    values = _numbers(name, given)
    if values is None:
        raise BadInput(f"{name} has the value {given!r:.60}, which is not real numbers. Give a"
                       " function that returns a number at every point.", code="model")
    return values


def _numbers(name: str, given: Any) -> NDArray[Any] | None:
    if given.__class__ is not np.ndarray:
        parts = given if isinstance(given, (list, tuple)) else [given]
        require(not any(map(np.ma.is_masked, parts)),
                f"{name} has masked values, but it needs one at every node. Fill them, as with"
                " values.filled(0).", "model")
    try:
        values = np.asarray(given.detach() if hasattr(given, "detach") else given)
        if values.dtype.kind == "O":  # Such as mpmath's numbers. numpy would make None a NaN.
            values = np.array([complex(value) for value in values.flat]).reshape(values.shape)
    except Exception as error:
        _refuse_tracer(name, error)
        return None
    return values if values.dtype.kind in "biufc" else None


def _refuse_tracer(name: str, error: Exception) -> None:
    """JAX raises these when a value that it traces is turned into a number or an array."""
    if any(kind.__name__ in ("TracerArrayConversionError", "ConcretizationTypeError")
           for kind in type(error).__mro__):
        raise BadInput(f"{name} is being traced by JAX, which can't follow t3op's sampling."
                       " Multiply your values at the nodes by FoldedTable.matrices() instead.",
                       code="model") from error


def _agrees(single: Any, values: Reals, node: int) -> bool:
    own, largest = _IN_DOUBLE if values.itemsize == 8 else _IN_SINGLE
    if values.ndim == 1 and (isinstance(single, (float, int)) or np.shape(single) == ()):
        together = values.item(node)
        if abs(single - together) <= own * abs(together):
            return True
    single = np.asarray(single)
    if single.shape[-1:] == values.shape[-1:] and single.ndim == values.ndim:
        return True  # It holds values for all the nodes, and so is no function of one.
    if single.size != values[..., node].size:
        return False
    scale = float(np.max(abs(values), where=np.isfinite(values), initial=0))
    return np.allclose(single.ravel(), values[..., node].ravel(), own, largest * scale, True)


def _agrees_as_array(formula: Formula, point: list[float], values: Reals, node: int) -> bool:
    try:
        with np.errstate(all="ignore"):
            return _agrees(np.squeeze(formula(*np.array(point)[:, None])), values, node)
    except Exception:  # It takes only whole arrays, so it can mean nothing else.
        return True


def _despite_arrays(name: str, formula: Formula, points: Floats, together: Reals,
                    history: History) -> Reals:
    """For a function that gives one thing for arrays, and another for numbers."""
    singly = _node_by_node(name, formula, points, together.shape[:-1])
    if not np.ptp(singly, axis=-1).any() and np.ptp(together, axis=-1).any():
        return _for_whole_arrays(name, together)  # Such as f / f.max(), which is 1 for a number.
    if history.failed():
        warn(f"{name} turns out to mean one point, although it takes arrays, so earlier results"
             " with it may be wrong. From now on it is called node by node. Look in it for a"
             " maximum, a sum or a norm that lacks axis=0.", "model")
    return singly


def _for_whole_arrays(name: str, values: Reals) -> Reals:
    warn(f"{name} gives other values for single nodes than for an array of them. The array's are"
         " used, and may depend on the grid. Make it a function of one point.", "model")
    return values


def _node_by_node(name: str, formula: Formula, points: Floats,
                  batch: tuple[int, ...] = ()) -> Reals:
    try:
        singles: list[Any] = [single if isinstance(single, float) else _as_array(name, single)
                              for single in map(formula, *points.tolist())]
    except Exception as error:
        _refuse_tracer(name, error)
        raise
    # A 0 in one branch stands for a whole batch of zeros.
    if len(set(map(np.shape, singles))) > 1:
        singles = list(np.broadcast_arrays(*singles))
    values = np.moveaxis(as_reals(name, np.array(singles)), 0, -1)
    shape = values.shape[:-1]
    if np.prod(shape) != np.prod(batch):
        require(shape[-1:] in ((), (1,)), f"{name} gives numbers of the shape {shape} at one point."
                " Make it give one; for a batch, give its parameters a last axis of length 1.",
                "model")
        batch = shape[:-1] if np.prod(shape) > 1 else ()
    return values.reshape(*batch, -1)
