"""Turns data in any ordinary Python shape into files for the t3op program."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..errors import require
from ..program import cache


def as_files(data: Any) -> list[Path]:
    if hasattr(data, "to_dict") and hasattr(data, "columns"):
        data = data.astype(object).where(data.notna(), None).to_dict("records")
    elif isinstance(data, Mapping):
        data = _rows_of_columns(data)
    elif isinstance(data, (str, os.PathLike)):
        data = [data]
    items = list(data) if isinstance(data, Iterable) else [data]
    require(items, "The data have no rows. Give at least one observable.")
    if all(isinstance(item, (str, os.PathLike)) for item in items):
        return [Path(item).absolute() for item in items]
    require(all(isinstance(item, Mapping) for item in items),
            f"The data can't be {data!r:.60}. Give a file, a list of dicts or a DataFrame.")
    return [cache.file("your-data.csv", _as_csv(items).encode())]


def _rows_of_columns(columns: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A single value stands for a whole column."""
    lists = {name: list(cells) for name, cells in columns.items()
             if isinstance(cells, Iterable) and not isinstance(cells, str)}
    lengths = {name: len(cells) for name, cells in lists.items()}
    count = max(lengths.values(), default=1)
    require(all(length == count for length in lengths.values()),
            f"The data's columns have the lengths {lengths}. Make them equal.")
    return [{**columns, **{name: cells[row] for name, cells in lists.items()}}
            for row in range(count)]


def _as_csv(rows: Sequence[Mapping[str, Any]]) -> str:
    text = io.StringIO()
    names = list(dict.fromkeys(name for row in rows for name in row))
    writer = csv.DictWriter(text, names, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writeheader()
    for row in rows:
        cells = {name: str(cell) for name, cell in row.items() if cell is not None and cell == cell}
        if cells.get("observable", "").lower() == "linear" and "target" in cells:
            cells["target"] = os.path.abspath(cells["target"])
        writer.writerow(cells)
    return text.getvalue()
