"""The folded table of a list of sums, from folded curves: their products, taken backwards."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadInput, require, warn
from ..folded.columns import Columns
from ..folded.table import FoldedTable
from .blocks import Blocks, Cell
from .cells import OutOfRange
from .contents import Contents, Observable
from .curve import by_cell, terms_at
from .targets import partons_of
from .terms import Terms

_MOST_BYTES = (1 << 31) - 1025  # Of a dataset, so that the table can be saved.
_TERMS_AT_ONCE = 1 << 11
_DERIVATIVES = ("", "x", "q2")
_OF_CURVES = ("observables", "target_mass", "target_mass_parts")


class _Weights(NamedTuple):
    """What some terms take of one observable's polynomials, each for one row of the matrix."""

    blocks: Blocks
    rows: Ints
    partons: Floats
    scale_cells: Ints
    in_scale: Floats
    x_cells: Ints
    in_x: Floats  # With the terms' factors.


def fold_terms(contents: Contents, terms: Terms, target_mass: bool | None) -> FoldedTable:
    count = len(terms.firsts)
    weights: list[_Weights] = []
    tail_owners: list[int] = []
    for name in dict.fromkeys(terms.observables):
        own = np.flatnonzero(terms.observables == name)
        try:
            observable = contents.observable(name, target_mass)
        except BadInput as error:
            raise terms.refusal(own[0], error) from None
        partons = _partons(terms, own, observable)
        try:
            if observable.takes_x:
                weights += _of_x(contents, terms, own, observable, partons)
            else:
                weights += _of_scale(contents, terms, own, observable, partons, tail_owners)
        except OutOfRange as error:
            raise terms.refusal(own[error.index], error, error.code) from None
    functions = {name for some in weights for products in some.blocks.cells.values()
                 for source in products.sources for name in contents.sources[source]}
    columns = Columns(contents.columns.grid, functions, contents.columns.flavours)
    size = 8 * (count + len(tail_owners)) * columns.size
    require(size <= _MOST_BYTES, f"A folded table of {count} points would take {size / 1e9:.1f} GB,"
            " over the limit of 2 GiB. Fold fewer at a time, or add terms up with sum_by=.",
            "over-limit")
    matrix = np.zeros((count + len(tail_owners), columns.size))
    for some in weights:
        _add(some, contents, columns, matrix)
    attributes = {name: text for name, text in contents.attributes.items()
                  if name not in _OF_CURVES}
    datasets = {name: values for name, values in contents.datasets.items()
                if name.startswith("coupling/")}
    return FoldedTable._from_arrays(
        {**attributes, "functions": " ".join(columns.spans)}, matrix[:count],
        np.where(terms.agree(terms.q2), terms.q2[terms.firsts], np.nan),
        np.bincount(terms.points, terms.offsets).astype(float), terms.labels(),
        {**datasets, "tails/matrix": matrix[count:], "tails/row": np.array(tail_owners)})


def _partons(terms: Terms, own: Ints, observable: Observable) -> Floats:
    known: dict[str, Floats] = {}
    for term, text in zip(own, terms.targets[own]):
        if text not in known:
            try:
                known[text] = partons_of(text, observable.name, observable.targets)
            except BadInput as error:
                raise terms.refusal(term, error) from None
    if "proton" in observable.targets and {"u", "d"} <= {text.lower() for text in known}:
        warn(f"The data have the targets u and d. In {observable.name}, d is the deuteron; the"
             " flavour is down.", "data")
    return np.array([known[text] for text in terms.targets[own]])


def _of_x(contents: Contents, terms: Terms, own: Ints, observable: Observable,
          partons: Floats) -> list[_Weights]:
    """Each term is a sum of a part's value, and of its slopes in ln x and in ln Q^2."""
    x, q2 = terms.numbers("x", own), terms.q2[own]
    kinds = terms.factors[own] * (terms.derivatives[own] == np.c_[list(_DERIVATIVES)])
    contents.scales.locate(q2)  # Refuses even a term whose factor is zero, as for x below.
    xi, shares = x, [kinds]
    if observable.mass:
        xi, shares = observable.mass.chain_rule(x, q2, kinds)
    weights = []
    for part, share in zip(observable.parts, shares):
        part.x.locate(xi)
        for kind, factors in zip(_DERIVATIVES, share):
            some = np.flatnonzero(factors)
            at, factors = xi[some], factors[some]
            if kind == "x":
                numbers, at, portions = part.x.around_edges(at)
                some, factors = some[numbers], factors[numbers] * portions
            try:
                in_scale = contents.scales.locate(q2[some], slope=kind == "q2")
            except OutOfRange as error:
                error.index = some[error.index]
                raise
            x_cells, in_x = part.x.locate(at, slope=kind == "x")
            weights.append(_Weights(part, terms.points[own[some]], partons[some], *in_scale,
                                    x_cells, in_x * factors))
    return weights


def _of_scale(contents: Contents, terms: Terms, own: Ints, observable: Observable, partons: Floats,
              tail_owners: list[int]) -> list[_Weights]:
    """Each tail of each term gets a row of its own, after those of the points."""
    for term in own[terms.derivatives[own] != ""][:1]:
        raise terms.refusal(term, f"{observable.name} has no derivative; only a function of x has"
                            " one. Leave the cell derivative empty.")
    for term in own[terms.is_filled("x", own)][:1]:
        warn(terms.located(term, f"{observable.name} takes no x, so that cell is only a label."),
             "data")
    blocks, located = observable.parts[0], contents.scales.locate(terms.q2[own])
    weights = []
    for cell in range(len(blocks.x.orders)):
        rows = terms.points[own]
        if cell > 0:
            first = len(terms.firsts) + len(tail_owners)
            tail_owners += rows.tolist()
            rows = np.arange(first, first + own.size)
        weights.append(_Weights(blocks, rows, partons, *located, np.full(own.size, cell),
                                terms.factors[None, own]))
    return weights


def _add(weights: _Weights, contents: Contents, columns: Columns, matrix: Floats) -> None:
    for cell, inside in by_cell(weights.scale_cells, weights.x_cells):
        if cell in weights.blocks.cells:
            inside = inside[np.argsort(weights.rows[inside], kind="stable")]
            for first in range(0, inside.size, _TERMS_AT_ONCE):
                _add_cell(weights, cell, inside[first:first + _TERMS_AT_ONCE], contents, columns,
                          matrix)


def _add_cell(weights: _Weights, cell: Cell, some: Ints, contents: Contents, columns: Columns,
              matrix: Floats) -> None:
    """The terms are in the order of their rows."""
    products = weights.blocks.cells[cell]
    terms = terms_at(weights.in_scale, weights.in_x, some, weights.blocks.x.orders[cell[1]],
                     len(products.blocks[0]))
    rows, starts = np.unique(weights.rows[some], return_index=True)
    for block, source, partons in zip(*products):
        on_block = np.add.reduceat(terms * (weights.partons[some] @ partons), starts, axis=1)
        on_source = on_block.T @ block.astype(float)
        for name, factor in contents.sources[source].items():
            end = columns.spans[name].stop
            matrix[rows, end - block.shape[1]:end] += factor * on_source
