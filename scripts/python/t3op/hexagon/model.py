"""Turns a user's model into node values in the S basis, and checks it on the way."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from typing import Union

import numpy as np

from ..arrays import Floats, Ints, common_shape
from ..errors import BadInput, require
from .formula import Formula, evaluate
from .functions import Functions
from .geometry import Geometry
from .names import STORED, in_other_basis, is_active, relations_of

# For each function's name, a formula, or the values at the grid's nodes.
Model = Mapping[str, Union[Formula, Floats]]
Input = Union[Model, Functions, Sequence[Union[Model, Functions]]]

_TOLERANCE = 1e-6  # Of a symmetry, relative to the function's size at the same and larger radii.
_NOISE = 1e-13  # Relative to the largest function.


def sample(grid: Geometry, model: Model, symmetrize: bool, check: bool) -> Functions:
    _check_names(model)
    given = {name: _at_nodes(grid, name, entry) for name, entry in model.items()}
    if check:
        sizes = {name: _finite_size(grid, name, values) for name, values in given.items()}
        if not symmetrize:
            noise = _NOISE * functools.reduce(np.maximum, sizes.values(), np.zeros(1))
            for name, values in given.items():
                _check_symmetries(grid, name, values, noise)
    names = [stored for name in given
             for stored in ([name] if name in STORED else in_other_basis(name))]
    return Functions(grid, {
        name: grid.project(given[name] if name in given else grid.combine(name, given),
                           relations_of(name)) for name in dict.fromkeys(names)})


def as_functions(grid: Geometry, start: Input, nf: int, symmetrize: bool = False,
                 check: bool = True) -> Functions:
    """Any form of input, at a scale with nf flavours. A list becomes a batch."""
    if isinstance(start, Mapping):
        start = sample(grid, start, symmetrize, check)
    elif not isinstance(start, Functions):
        require(isinstance(start, (list, tuple)) and start,
                f"The input can't be {start!r:.60}. Give a dict such as {{'T_u': function}}, or a"
                " list of such dicts.")
        members = [as_functions(grid, member, nf, symmetrize, check) for member in start]
        names = dict.fromkeys(["S+_u", *(name for member in members for name in member.stored)])
        start = Functions(grid, {name: np.array([member.at_nodes(name) for member in members])
                                 for name in names})
    start.check_as_input(grid, nf)
    return start


def at_unknowns(grid: Geometry, start: Input, nf: int, unknowns: Mapping[str, Ints],
                symmetrize: bool, check: bool) -> tuple[dict[str, Floats], tuple[int, ...]]:
    """The values of an input's functions at the wanted unknowns, and the shape of its batch."""
    if isinstance(start, Mapping) and not (check or symmetrize):
        _check_names(start)
        if all(is_active(name, nf) for name in start):
            known = _trusting_symmetries(grid, start, unknowns)
            if known:
                return known, common_shape([values.shape[:-1] for values in known.values()])
    functions = as_functions(grid, start, nf, symmetrize, check)
    return {name: values.take(unknowns[name], axis=-1)
            for name, values in functions.stored.items() if name in unknowns}, functions.batch_shape


def _trusting_symmetries(grid: Geometry, model: Model,
                         unknowns: Mapping[str, Ints]) -> dict[str, Floats]:
    """The short way of a fit: only the functions that matter, and nothing is projected."""
    known: dict[str, Floats] = {}
    sampled: dict[str, Floats] = {}
    for name, nodes in unknowns.items():
        if name in model:
            known[name] = _at_nodes(grid, name, model[name], nodes)
        for other, terms in in_other_basis(name).items():
            if other in model:
                if other not in sampled:
                    sampled[other] = _at_nodes(grid, other, model[other])
                for arguments, factor in terms.items():
                    images = grid.images[arguments][nodes]
                    known[name] = known.get(name, 0) + factor * sampled[other].take(images, axis=-1)
    return known


def _check_names(model: Model) -> None:
    for name in model:
        for rival in in_other_basis(name):
            if rival in model:
                raise BadInput(f"{name} and {rival} describe the same parton in two bases. Give it"
                               " in one basis only.")


def _at_nodes(grid: Geometry, name: str, entry: Formula | Floats,
              nodes: Ints | None = None) -> Floats:
    """At some of the nodes, or by default at all."""
    if callable(entry):
        points = grid.x1, grid.x2, grid.x3
        return evaluate(entry, *(points if nodes is None else (x[nodes] for x in points)))
    values = np.asarray(entry)
    if values.shape[-1:] != (grid.size,) or values.dtype.kind not in "fiu":
        raise BadInput(f"{name} is neither a function of (x1, x2, x3) nor {grid.size} real numbers,"
                       " one for each of the grid's nodes. Give one of those.")
    return np.array(values if nodes is None else values.take(nodes, axis=-1), float)


def _finite_size(grid: Geometry, name: str, values: Floats) -> Floats:
    size: Floats = abs(values).max(axis=-1, keepdims=True)
    if not math.isfinite(size.max()):
        node = np.argwhere(~np.isfinite(values))[0, -1]
        raise BadInput(f"{name} is not finite at (x1, x2, x3) = ({grid.x1[node]}, {grid.x2[node]},"
                       f" {grid.x3[node]}). Make it finite in the hexagon.")
    return size


def _check_symmetries(grid: Geometry, name: str, values: Floats, noise: Floats) -> None:
    for arguments, sign in relations_of(name).items():
        gaps = abs(grid.add_mirror(values, arguments, -sign))
        if (gaps <= noise).all():
            continue
        starts = np.flatnonzero(np.diff(grid.panels, prepend=-1))
        in_panels = np.maximum.reduceat(abs(values), starts, axis=-1)
        outwards = np.maximum.accumulate(in_panels[..., ::-1], axis=-1)[..., ::-1]
        excess = gaps - _TOLERANCE * outwards[..., grid.panels] - noise
        worst = excess.argmax() % grid.size
        mirrored = ", ".join(f"{arguments[:-3]}x{i}" for i in arguments[-3:])
        require(excess.max() <= 0,
                f"{name} breaks the symmetry f({mirrored}) = {'-' * (sign < 0)}f(x1, x2, x3) at"
                f" (x1, x2) = ({grid.x1[worst]:.4g}, {grid.x2[worst]:.4g}). Correct it, or pass its"
                " symmetric part, which is table.grid.sample(model, symmetrize=True).")
