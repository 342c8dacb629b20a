"""Turns a user's model into node values in the S basis, and checks it on the way."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from typing import Union

import numpy as np

from ..arrays import Floats, Ints, common_shape
from ..errors import BadInput, require
from .formula import Formula, Reals, as_reals, evaluate
from .functions import Functions
from .geometry import Geometry
from .names import STORED, in_other_basis, is_active, relations_of

# For each function's name, a formula, or the values at the grid's nodes.
Model = Mapping[str, Union[Formula, Floats]]
Input = Union[Model, Functions, Sequence[Union[Model, Functions]]]

# Of a symmetry, relative to the function's size at the same and larger radii.
_TOLERANCE, _TOLERANCE_IN_SINGLE = 1e-6, 1e-4
_NOISE = 1e-13  # Relative to the largest function.


def sample(grid: Geometry, start: Input, symmetrize: bool, check: bool) -> Functions:
    """Any form of input. A list becomes a batch."""
    if isinstance(start, Mapping):
        return _in_s_basis(grid, _at_all_nodes(grid, start), symmetrize, check)
    if isinstance(start, Functions):
        require(grid.settings == start.grid.settings,
                "The input is on another grid. Sample it on this table's grid.")
        return start
    require(isinstance(start, (list, tuple)) and start,
            f"The input can't be {start!r:.60}. Give a dict such as {{'T_u': function}}, or a list"
            " of such dicts.")
    members = [sample(grid, member, symmetrize, check) for member in start]
    require(len({member.batch_shape for member in members}) == 1,
            "The list holds batches of different shapes. Give each on its own.")
    names = dict.fromkeys(["S+_u", *(name for member in members for name in member.stored)])
    return Functions(grid, {name: np.array([member.at_nodes(name) for member in members])
                            for name in names})


def as_functions(grid: Geometry, start: Input, nf: int, symmetrize: bool = False,
                 check: bool = True) -> Functions:
    """An input at a scale with nf flavours."""
    functions = sample(grid, start, symmetrize, check)
    for name, values in functions.stored.items():
        if not is_active(name, nf) and values.any():
            raise BadInput(f"The input has the flavour {name[-1]}, but only {nf} flavours are"
                           " active at its scale. Leave that flavour out, or start where it is"
                           " active.")
    return functions


def at_unknowns(grid: Geometry, start: Input, nf: int, unknowns: Mapping[str, Ints],
                symmetrize: bool, check: bool) -> tuple[dict[str, Floats], tuple[int, ...]]:
    """The wanted functions of an input, each at its grid.unknowns, and the shape of its batch.

    A fit's step takes a short way, on which nothing is projected onto the symmetries.
    """
    if isinstance(start, Mapping) and not symmetrize and _are_active(tuple(start), nf):
        if not check:
            known = _trusting_symmetries(grid, start, unknowns)
            if known:
                return known, _batch_shape(known)
        else:
            given = _at_all_nodes(grid, start)
            if all(_is_exactly_symmetric(grid, *entry) for entry in given.items()):
                return _gather(grid, given, unknowns), ()
            start = _in_s_basis(grid, given, symmetrize, check)
    functions = as_functions(grid, start, nf, symmetrize, check)
    return _gather(grid, functions.stored, unknowns), functions.batch_shape


def _trusting_symmetries(grid: Geometry, model: Model,
                         unknowns: Mapping[str, Ints]) -> dict[str, Floats]:
    """Only the functions that matter, and in the S basis only at their unknowns."""
    known, at_all_nodes = {}, {}
    for name, entry in model.items():
        if name in unknowns and callable(entry):
            values = evaluate(name, entry, _points_of_unknowns(grid, name))
            known[name] = values.astype(float, copy=False)
        elif name in unknowns or not unknowns.keys().isdisjoint(in_other_basis(name)):
            at_all_nodes[name] = _at_nodes(grid, name, entry)
    return {**known, **_gather(grid, at_all_nodes, unknowns)} if at_all_nodes else known


@functools.lru_cache(64)
def _points_of_unknowns(grid: Geometry, name: str) -> Floats:
    return grid.points.take(grid.unknowns(relations_of(name)), axis=1)


def _gather(grid: Geometry, given: Mapping[str, Reals],
            unknowns: Mapping[str, Ints]) -> dict[str, Floats]:
    """From symmetric functions of either basis, at all nodes."""
    known: dict[str, Floats] = {}
    for name, nodes in unknowns.items():
        if name in given:
            known[name] = given[name].take(nodes, axis=-1).astype(float, copy=False)
            continue
        for other, terms in in_other_basis(name).items():
            for arguments, factor in terms.items() if other in given else ():
                term = given[other].take(grid.images[arguments][nodes], axis=-1)
                known[name] = known.get(name, 0) + factor * term.astype(float, copy=False)
    return known


def _at_all_nodes(grid: Geometry, model: Model) -> dict[str, Reals]:
    _check_names(tuple(model))
    return {name: _at_nodes(grid, name, entry) for name, entry in model.items()}


def _in_s_basis(grid: Geometry, given: Mapping[str, Reals], symmetrize: bool,
                check: bool) -> Functions:
    batch = _batch_shape(given)
    if check:
        sizes = [_finite_size(grid, name, values) for name, values in given.items()]
        if not symmetrize:
            noise = _NOISE * functools.reduce(np.maximum, sizes, np.zeros(1))
            for name, values in given.items():
                _check_symmetries(grid, name, values, noise)
    # The change of basis would turn some of what breaks a gluon's symmetry into a symmetric part.
    symmetric = {name: grid.project(values.astype(float, copy=False), relations_of(name))
                 for name, values in given.items()}
    names = dict.fromkeys(stored for name in given
                          for stored in ([name] if name in STORED else in_other_basis(name)))
    return Functions(grid, {name: grid.combine(name, symmetric) for name in names}, batch)


def _batch_shape(given: Mapping[str, Reals]) -> tuple[int, ...]:
    try:
        return common_shape([values.shape[:-1] for values in given.values()] or [()])
    except ValueError:
        shapes = ", ".join(f"{values.shape[:-1]} for {name}" for name, values in given.items())
        raise BadInput(f"The batch's shape is {shapes}. Give all functions the same.") from None


@functools.lru_cache(256)
def _are_active(names: tuple[str, ...], nf: int) -> bool:
    _check_names(names)
    return all(is_active(name, nf) for name in names)


@functools.lru_cache(256)
def _check_names(names: tuple[str, ...]) -> None:
    for name in names:
        for rival in in_other_basis(name):
            if rival in names:
                raise BadInput(f"{name} and {rival} describe the same parton in two bases. Give it"
                               " in one basis only.")


def _at_nodes(grid: Geometry, name: str, entry: Formula | Floats) -> Reals:
    if callable(entry):
        return evaluate(name, entry, grid.points)
    values = as_reals(name, entry)
    if values.shape[-1:] != (grid.size,):
        raise BadInput(f"{name} is neither a function of (x1, x2, x3) nor {grid.size} real numbers,"
                       " one for each of the grid's nodes. Give one of those.")
    return values


def _is_exactly_symmetric(grid: Geometry, name: str, values: Reals) -> bool:
    """A quick test, which a batch never passes: finite, and symmetric but for rounding."""
    if values.ndim > 1 or values.itemsize < 8:
        return False
    square = np.vdot(values, values)
    if not 1e-200 < square < math.inf:
        return not values.any()
    for arguments, sign in relations_of(name).items():
        gaps = grid.add_mirror(values, arguments, -sign)
        if np.vdot(gaps, gaps) > (_NOISE / 10) ** 2 * square:
            return False
    return True


def _finite_size(grid: Geometry, name: str, values: Reals) -> Floats:
    size: Floats = abs(values).max(axis=-1, keepdims=True)
    if not math.isfinite(size.max()):
        node = np.argwhere(~np.isfinite(values))[0, -1]
        raise BadInput(f"{name} is not finite at (x1, x2, x3) = ({grid.x1[node]}, {grid.x2[node]},"
                       f" {grid.x3[node]}). Make it finite in the hexagon.", code="model")
    return size


def _check_symmetries(grid: Geometry, name: str, values: Reals, noise: Floats) -> None:
    tolerance = _TOLERANCE if values.itemsize == 8 else _TOLERANCE_IN_SINGLE
    for arguments, sign in relations_of(name).items():
        gaps = abs(grid.add_mirror(values, arguments, -sign))
        if (gaps <= noise).all():
            continue
        starts = np.flatnonzero(np.diff(grid.panels, prepend=-1))
        in_panels = np.maximum.reduceat(abs(values), starts, axis=-1)
        outwards = np.maximum.accumulate(in_panels[..., ::-1], axis=-1)[..., ::-1]
        excess = gaps - tolerance * outwards[..., grid.panels] - noise
        worst = excess.argmax() % grid.size
        mirrored = ", ".join(f"{arguments[:-3]}x{i}" for i in arguments[-3:])
        require(excess.max() <= 0,
                f"{name} breaks the symmetry f({mirrored}) = {'-' * (sign < 0)}f(x1, x2, x3) at"
                f" (x1, x2) = ({grid.x1[worst]:.4g}, {grid.x2[worst]:.4g}). Correct it, or pass its"
                " symmetric part, which is table.grid.sample(model, symmetrize=True).", "model")
