"""Turns data in any ordinary Python shape into files for the program, and labels into columns."""

from __future__ import annotations

import dataclasses
import numbers
import os
import re
from collections.abc import Iterable, Mapping, Sequence, Set
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import BadInput, require, warn
from ..program.options import Attachment

Columns = list[tuple[str, list[Any]]]

_PLAIN_NUMBER = re.compile(r"[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|nan|inf(inity)?)",
                           re.IGNORECASE)
_EMPTY = '""'


def as_column(cells: Sequence[str]) -> NDArray[Any]:
    """Labels as numbers, with NaN for a missing one, or else as text.

    The program has spelled the numbers plainly, however the data had them.
    """
    given = set(cells) - {""}
    if len(given) > 1:
        given.discard("-")  # Files of earlier versions have HEPData's dash for a missing value.
    if all(_PLAIN_NUMBER.fullmatch(cell) for cell in given):
        return np.array([float(cell) if cell in given else np.nan for cell in cells])
    return np.array(cells)


def as_files(data: Any, columns: Mapping[str, str] | None = None,
             set: Mapping[str, object] | None = None) -> list[Path | Attachment]:
    """The files that hold the data. columns and set tell which rows name a file of weights."""
    parts = [data]
    if not _is_single(data) and not _is_file(data) and not _is_table(data):
        items = list(data)
        parts = items if items and all(map(_is_whole, items)) else [items]
    files: list[Path | Attachment] = []
    for number, part in enumerate(parts, 1):
        name = "your-data.csv" if len(parts) == 1 else f"your-data-{number}.csv"
        if hasattr(part, "read"):
            text = part.read()
            files.append(Attachment(name, text.encode() if isinstance(text, str) else text))
        elif _is_file(part):
            files.append(Path(os.fsdecode(part)).absolute())
        else:
            table = as_columns(part)
            weights = _name_weights(table, columns or {}, set or {})
            files.append(Attachment(name, _as_csv(table), weights))
    return files


def as_columns(data: Any) -> Columns:
    """The name and the cells of each column of a table, or of a list of rows."""
    if hasattr(data, "collect"):  # A lazy frame of polars.
        data = data.collect()
    if hasattr(data, "iloc") and hasattr(data, "columns"):
        table = [(str(name), _cells(column)) for name, column in data.items()]
        taken = [name.lower() for name, _ in table]
        table += [(str(name), _cells(data.index.get_level_values(level)))
                  for level, name in enumerate(data.index.names)
                  if name is not None and str(name).lower() not in taken]
    elif _names(data):
        table = _of_mapping({name: data[name] for name in _names(data)})
    elif isinstance(data, list):
        table = _of_rows(data)
    else:
        table = _of_mapping(_as_mapping(data))
    require(table and table[0][1], "The data have no rows. Give at least one observable.")
    return table


def _is_file(data: Any) -> bool:
    return isinstance(data, (str, bytes, os.PathLike)) or hasattr(data, "read")


def _is_table(data: Any) -> bool:
    return _is_frame(data) or hasattr(data, "keys") or hasattr(data, "_asdict")


def _is_frame(data: Any) -> bool:
    return (hasattr(data, "collect") or hasattr(data, "columns")
            or bool(_names(data)) and np.ndim(data) > 0)


def _is_whole(item: Any) -> bool:
    """Whether an item of a list is a data set of its own, and not a row."""
    return _is_file(item) or _is_frame(item)


def _names(data: Any) -> list[str]:
    """Those of a table of polars or Arrow, or of a structured array."""
    names = (getattr(getattr(data, "dtype", None), "names", None)
             or getattr(data, "column_names", None) or getattr(data, "columns", None))
    return [] if names is None else list(names)


def _as_mapping(row: Any) -> Mapping[Any, Any]:
    if isinstance(row, dict):
        return row
    if hasattr(row, "_asdict"):
        return dict(row._asdict())
    if dataclasses.is_dataclass(row):
        return {field.name: getattr(row, field.name) for field in dataclasses.fields(row)}
    names = list(row.keys()) if hasattr(row, "keys") else _names(row)
    if not names and not isinstance(row, Mapping):
        raise BadInput(f"The data can't be, or have the row, {row!r:.60}. Give a file, a list of"
                       " dicts, a dict of columns or a DataFrame.")
    return {name: row[name] for name in names}


def _of_rows(items: Iterable[Any]) -> Columns:
    rows = [_as_mapping(item) for item in items]
    names = dict.fromkeys(name for row in rows for name in row)
    return [(str(name), [row.get(name) for row in rows]) for name in names]


def _of_mapping(columns: Mapping[Any, Any]) -> Columns:
    """A single value stands for a whole column. Every form of pandas' to_dict() is known."""
    if {"columns", "data"} <= columns.keys() <= {"columns", "data", "index", "index_names",
                                                 "column_names"}:
        return _of_rows(dict(zip(columns["columns"], row)) for row in columns["data"])
    if not any(isinstance(name, str) for name in columns):
        return _of_rows(columns.values())
    several = {name: cells for name, cells in columns.items() if not _is_single(cells)}
    keys = list(dict.fromkeys(
        key for cells in several.values() if isinstance(cells, Mapping) for key in cells))
    lists = {name: [cells.get(key) for key in keys] if isinstance(cells, Mapping) else _cells(cells)
             for name, cells in several.items()}
    lengths = {name: len(cells) for name, cells in lists.items()}
    count = max(lengths.values(), default=1)
    require(all(length == count for length in lengths.values()),
            f"The data's columns have the lengths {lengths}. Make them equal.")
    indexes = [cells.index for cells in several.values() if hasattr(cells, "iloc")]
    if any(not index.equals(indexes[0]) and index.isin(indexes[0]).all() for index in indexes):
        warn("The data's columns have their index in different orders, and are paired by position."
             " To pair them by index, give a DataFrame.", "data")
    return [(str(name), lists.get(name) or [cell] * count) for name, cell in columns.items()]


def _is_single(cell: Any) -> bool:
    return (isinstance(cell, (str, bytes)) or not isinstance(cell, Iterable)
            or getattr(cell, "ndim", None) == 0 or _is_weights(cell))


def _is_weights(cell: Any) -> bool:
    """The table of a linear observable, in place of its file's name."""
    return _is_frame(cell) or isinstance(cell, Mapping) and "x1" in cell


def _cells(column: Any) -> list[Any]:
    require(not isinstance(column, Set) or len(column) < 2,
            "A column of the data is a set, which has no order. Give a list.")
    if hasattr(column, "to_pylist"):
        column = column.to_pylist()
    elif str(getattr(column, "dtype", "")).lower() == "float32":
        # So 1.96 is written as 1.96, and stays on its side of a threshold or a cut.
        return [np.float32(cell) if isinstance(cell, float) else cell for cell in column]
    elif type(column) is np.ndarray and column.dtype.kind in "fiU" or hasattr(column, "to_list"):
        column = column.tolist() if hasattr(column, "tolist") else column.to_list()
    return list(column)


def _name_weights(table: Columns, columns: Mapping[str, str],
                  set: Mapping[str, object]) -> tuple[Attachment, ...]:
    """Makes each linear target a name that the program finds, and attaches those in memory."""
    by_name = {name.lower(): cells for name, cells in table}
    kinds, targets = (by_name.get(str(columns.get(name, name)).lower(), [])
                      for name in ("observable", "target"))
    if "observable" in set:
        kinds = [set["observable"]] * len(targets)
    names: dict[bytes, str] = {}
    for row, (kind, target) in enumerate(zip(kinds, targets)):
        if str(kind).strip().lower() != "linear":
            continue
        if isinstance(target, (str, os.PathLike)):
            targets[row] = os.path.abspath(target)
        elif _is_weights(target) or isinstance(target, list):
            targets[row] = names.setdefault(_as_csv(as_columns(target)),
                                            f"your-weights-{len(names) + 1}.csv")
    return tuple(Attachment(name, content) for content, name in names.items())


def _as_csv(table: Columns) -> bytes:
    """Text is in quotes and numbers are bare, so that the program can tell '1.10' from 1.1."""
    columns = ([_written(name), *map(_written, cells)] for name, cells in table)
    return "".join([",".join(row) + "\n" for row in zip(*columns)]).encode(errors="replace")


def _written(cell: Any) -> str:
    if isinstance(cell, str):
        return '"' + cell.replace('"', '""') + '"'
    if isinstance(cell, float):
        return float.__repr__(cell) if cell == cell else _EMPTY
    if type(cell) is int:
        return str(cell)
    if cell is None or cell is np.ma.masked or type(cell).__name__ in ("NAType", "NaTType"):
        return _EMPTY
    if isinstance(cell, bytes):
        return _written(cell.decode(errors="replace"))
    if isinstance(cell, numbers.Real):
        return str(cell) if cell == cell else _EMPTY
    if getattr(cell, "ndim", None) == 0 and not isinstance(cell, np.generic):
        # A quantity keeps its unit, and so is no number.
        return _written(str(cell) if hasattr(cell, "unit") or hasattr(cell, "units")
                        else np.asanyarray(cell)[()])
    return _written(str(cell))
