"""Selects, sums and stacks the rows of folded tables, with their offsets, tails and labels."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import ROUNDING, Floats, Ints
from ..errors import BadInput, require, warn
from ..files.writer import encode
from ..hexagon.names import is_active
from .columns import Columns, is_masked
from .contents import Contents, Entries, Tails, Texts


def as_rows(chosen: Any, count: int) -> Ints:
    """The rows that a number, a slice, a list of numbers or a mask picks, as in numpy."""
    if isinstance(chosen, tuple) and len(chosen) == 1:  # As np.where gives it.
        chosen = chosen[0]
    require(not isinstance(chosen, (str, tuple)),
            f"A folded table can't be indexed by {chosen!r:.60}. Give rows, as a slice, a list or a"
            " mask. For labels use column(name), and for entries use matrix.")
    if not isinstance(chosen, slice):
        require(not is_masked(chosen), "Some of the rows' choices are masked. Fill them in.")
        if np.asarray(chosen).dtype == bool:
            _warn_if_reordered(chosen, count, "The mask")
        chosen = np.array(chosen, ndmin=1)
        require(chosen.ndim == 1 and (chosen.dtype.kind in "biu" or not chosen.size),
                f"The rows can't be {chosen!r:.60}. Give whole numbers, or True or False for each.")
        require(chosen.dtype != bool or chosen.size == count,
                f"The mask has {chosen.size} entries, but the table has {count} rows. Make it from"
                " this table's own columns.")
        if chosen.dtype != bool and ((chosen < -count) | (chosen >= count)).any():
            raise _NoSuchRow(f"The table has {count} rows. Give numbers from 0 to {count - 1}.")
    rows: Ints = np.arange(count)[chosen if np.size(chosen) else slice(0)]
    require(rows.size, "The choice leaves no rows. Loosen it.")
    return rows


def _warn_if_reordered(cells: Any, count: int, what: str) -> None:
    """Such as a column of to_frame().sort_values(...), which pandas would align by its index."""
    index, rows = list(cells.index) if hasattr(cells, "iloc") else [], range(count)
    if index != list(rows) and set(index) == set(rows):
        warn(f"{what} is taken in its own order, although its index numbers the rows in another. If"
             " the index is meant, call sort_index() first; if not, pass to_numpy().")


class _NoSuchRow(BadInput, IndexError):
    """An IndexError also ends a loop over the rows."""


def select(table: Contents, rows: Ints) -> Contents:
    return replace(
        table, matrix=table.matrix[rows], offset=table.offset[rows], q2=table.q2[rows],
        tails=_tails_of_sums(table.tails, Entries(np.arange(rows.size), rows, np.ones(rows.size))),
        labels={name: cells[rows] for name, cells in table.labels.items()},
        files=None if table.files is None else table.files[rows])


def as_weights(weights: Any, count: int) -> Any:
    """A copy, as a matrix of numpy or a sparse one of SciPy."""
    require(not is_masked(weights), "Some of the weights are masked. Fill them in.")
    sparse = hasattr(weights, "tocsr")
    try:
        matrix = (weights.tocsr() if sparse else np.array(weights, ndmin=2)).astype(
            float, casting="same_kind")
    except (TypeError, ValueError) as error:
        raise BadInput("The weights are not real numbers. Give a matrix of them.") from error
    require(matrix.ndim == 2 and matrix.shape[0] and matrix.shape[1] == count,
            f"The weights have the shape {matrix.shape}, but the table has {count} rows. Give a"
            f" matrix with {count} columns, and a row for each new point.")
    require(np.isfinite(matrix.data if sparse else matrix).all(),
            "Some of the weights are not finite. Give 0 for a row that has no part in a sum.")
    return matrix


def combine(table: Contents, weights: Any) -> Contents:
    """weights @ table. A sum keeps the scale and the labels on which its terms agree."""
    rows, columns = weights.nonzero()
    values = np.asarray(weights[rows, columns]).ravel() if rows.size else np.zeros(0)
    first = np.full(weights.shape[0], -1)
    first[rows] = columns

    def agreed(cells: NDArray[Any], otherwise: object) -> NDArray[Any]:
        codes = np.unique(cells, return_inverse=True)[1]
        common: NDArray[Any] = cells[first]
        common[first < 0] = common[rows[codes[columns] != codes[first[rows]]]] = otherwise
        return common

    return replace(
        table, matrix=weights @ table.matrix, offset=weights @ table.offset,
        q2=agreed(table.q2, np.nan),
        tails=_tails_of_sums(table.tails, Entries(rows, columns, values)),
        labels={name: agreed(cells, b"") for name, cells in table.labels.items()},
        files=None if table.files is None else agreed(table.files, b""))


def _tails_of_sums(tails: Tails, weights: Entries) -> Tails:
    """What the terms may miss adds up, whatever the signs of their weights."""
    old = tails.shares
    order = np.argsort(old.rows, kind="stable")
    starts = np.searchsorted(old.rows[order], weights.columns, "left")
    ends = np.searchsorted(old.rows[order], weights.columns, "right")
    terms = np.repeat(np.arange(starts.size), ends - starts)
    shares = order[starts[terms] + np.arange(terms.size) - np.searchsorted(terms, terms)]
    used, columns = np.unique(old.columns[shares], return_inverse=True)
    count = max(used.size, 1)
    pairs, places = np.unique(weights.rows[terms].astype(np.int64) * count + columns,
                              return_inverse=True)
    values = np.zeros(pairs.size)
    np.add.at(values, places, abs(weights.values[terms]) * old.values[shares])
    return Tails(tails.matrix[used], Entries(pairs // count, pairs % count, values))


def stack(tables: Sequence[Contents], same_coupling: bool) -> Contents:
    """The result's warnings end in those that the stacking gives rise to."""
    _require_same_input(tables)
    flavours = min(table.columns.flavours for table in tables)
    columns = Columns(tables[0].columns.grid, [
        name for table in tables for name in table.columns.spans if is_active(name, flavours)],
        flavours)
    attributes, doubts = _common_attributes(tables, columns, same_coupling)
    firsts = np.cumsum([0, *(table.q2.size for table in tables)])
    first_tails = np.cumsum([0, *(len(table.tails.matrix) for table in tables)])

    def joined(matrices: list[Floats], starts: Ints) -> Floats:
        whole = np.zeros((starts[-1], columns.size))
        for table, matrix, start in zip(tables, matrices, starts):
            for name, span in table.columns.spans.items():
                if name in columns.spans:
                    whole[start:start + len(matrix), columns.spans[name]] = matrix[:, span]
        return whole

    shares = [table.tails.shares for table in tables]
    names = _short_names([table.only_file for table in tables])
    files = np.concatenate([_cells(table, table.files, name) for table, name in zip(tables, names)])
    return Contents(
        columns, attributes, joined([table.matrix for table in tables], firsts),
        np.concatenate([table.offset for table in tables]),
        np.concatenate([table.q2 for table in tables]),
        Tails(joined([table.tails.matrix for table in tables], first_tails), Entries(
            np.concatenate([some.rows + first for some, first in zip(shares, firsts)]),
            np.concatenate([some.columns + first for some, first in zip(shares, first_tails)]),
            np.concatenate([some.values for some in shares]))),
        {name: np.concatenate([_cells(table, table.labels.get(name)) for table in tables])
         for name in dict.fromkeys(name for table in tables for name in table.labels)},
        tuple(dict.fromkeys([*(line for table in tables for line in table.warnings), *doubts])),
        tables[0].coupling_datasets if same_coupling else {},
        files if any(files.tolist()) else None)


def _cells(table: Contents, cells: Texts | None, otherwise: str = "") -> Texts:
    return np.full(table.q2.size, otherwise.encode(errors="replace")) if cells is None else cells


def _short_names(paths: list[str]) -> list[str]:
    """The shortest end of each path that tells it from the others."""
    parts = [PurePath(path).parts for path in paths]

    def short_name(own: tuple[str, ...]) -> str:
        length = 1
        while any(other != own and other[-length:] == own[-length:] for other in parts):
            length += 1
        return "/".join(own[-length:])

    return [short_name(own) for own in parts]


def _require_same_input(tables: Sequence[Contents]) -> None:
    grids = [table.columns.grid for table in tables]
    scales = [float(table.attributes["from_q2"]) for table in tables]
    for place, (grid, scale) in enumerate(zip(grids, scales), 1):
        require(grid.settings == grids[0].settings,
                f"Folded tables 1 and {place} are on different grids, of {grids[0].size} and"
                f" {grid.size} nodes. Fold all the data with one table.")
        require(abs(scale - scales[0]) <= ROUNDING * scale,
                f"Folded tables 1 and {place} take their input at different scales, {scales[0]} and"
                f" {scale} GeV^2. Fold all the data with one from_q2.")


def _common_attributes(tables: Sequence[Contents], columns: Columns,
                       same_coupling: bool) -> tuple[dict[str, str], list[str]]:
    """Nothing is claimed of the whole that holds only for a part."""
    first, doubts = tables[0].attributes, []

    def values(name: str) -> list[str]:
        return list(dict.fromkeys(table.attributes.get(name, "") for table in tables))

    def is_kept(name: str) -> bool:
        if name.startswith("coupling_"):
            return same_coupling
        return name.startswith("grid") or name == "from_q2" or len(values(name)) == 1

    attributes = {
        **{name: text for name, text in first.items() if is_kept(name)},
        "coupling": first.get("coupling", "") if same_coupling else " | ".join(values("coupling")),
        "input_flavours": str(columns.flavours), "functions": " ".join(columns.spans)}
    if all(values("operator_error")):
        attributes["operator_error"] = max(values("operator_error"), key=float)
    if not same_coupling and (len(values("coupling")) > 1 or all(values("coupling_options"))):
        doubts.append(f"The stacked rows were folded with different couplings:"
                      f" {attributes['coupling']}. For one theory, fold them all with one.")
    if len(values("table:metadata_crc32c")) > 1:
        doubts.append("The stacked rows were folded with different operator tables on the same"
                      " grid. For one theory, fold them all with one.")
    if len(values("input_flavours")) > 1:
        doubts.append("The stacked rows differ in the flavours that are active at the input's"
                      f" scale. The input may have only the first {columns.flavours}.")
    return attributes, doubts


def as_labels(columns: Any, more: Mapping[str, Any], count: int) -> dict[str, Texts]:
    require(isinstance(columns, Mapping) or hasattr(columns, "columns"),
            f"The columns can't be {columns!r:.60}. Give a dict, a DataFrame, or name=cells.")
    names = getattr(columns, "columns", columns)
    labels = {}
    for name, given in {**{name: columns[name] for name in names}, **more}.items():
        require(not isinstance(given, (Mapping, set)),
                f"The cells of {name} have no order. Give a list, in the order of the rows.")
        _warn_if_reordered(given, count, f"The column {name}")
        given = list(given) if isinstance(given, Iterator) else given
        cells = [given] * count if np.ndim(given) == 0 else list(given)
        require(len(cells) == count and np.ndim(given) < 2,
                f"The column {name} has the shape {np.shape(given)}, but the table has {count}"
                " rows. Give one cell for each row, or one for all.")
        labels[str(name)] = encode([_as_text(cell) for cell in cells])
    return labels


def with_labels(table: Contents, labels: Mapping[str, Texts]) -> Contents:
    return replace(table, labels={**table.labels, **labels})


def _as_text(cell: object) -> str:
    """NaN and the missing values of pandas and of masked arrays don't equal themselves."""
    return str(cell) if cell is not None and str(cell == cell) == "True" else ""
