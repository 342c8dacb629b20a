"""An operator table's file: where it is, and what its header says."""

from __future__ import annotations

import os
import re
from typing import Any, TypeVar

from ..errors import require, warn
from ..files.checked import CheckedFile, FilePath
from ..hexagon.grid import read_grid, require_sane
from . import presets

_NOTABLE_ERROR = 1e-4
_SECTOR = re.compile("nonsinglet[+-]|singlet[+-]nf[2-6]|chiral_odd[+-][+-]")
_Self = TypeVar("_Self")


class TableFile:
    """All that folding needs of a table."""

    def __init__(self, path: FilePath = "standard", check: bool = True, *,
                 rho_min: float | None = None) -> None:
        location = presets.locate(path, rho_min)
        self._file = CheckedFile(location, "t3op-table", check)
        self.path = os.path.abspath(location)
        self._source = (self.path if location is path else path), check, rho_min
        self.attributes = self._file.attributes
        try:
            self.grid = read_grid(self.attributes)
            self.sectors = self.attributes["sectors"].split()
            self.span = float(self.attributes["time_span"])
            self._check_header()
            self._warn_of_doubts()
        except (KeyError, ValueError) as error:
            raise self._file.damaged(error) from error
        self.flavours = sorted({int(s[-1]) for s in self.sectors if s.startswith("singlet")})

    def __repr__(self) -> str:
        flavours = f", nf = {', '.join(map(str, self.flavours))}" if self.flavours else ""
        return (f"<Table {os.fspath(self._source[0])!r}: {self.grid.size} nodes from rho ="
                f" {self.grid.rho_min:g}, {len(self.sectors)} sectors{flavours}>")

    def close(self) -> None:
        """Releases the file. What has been read from it stays usable."""
        self._file.close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return _reopen, (type(self), *self._source, self.attributes["metadata_crc32c"])

    def _check_header(self) -> None:
        header = self.attributes
        times = int(header["stored_times"])
        require_sane(
            header, time_span=1e-3 <= self.span <= 2, stored_times=1 <= times <= 16,
            sectors=bool(self.sectors) and all(map(_SECTOR.fullmatch, self.sectors)),
            colours=header["colours"] in ("3", "large-nc"),
            series_order=0 <= int(header["series_order"]) <= 200,
            series_tolerance=1e-15 <= float(header["series_tolerance"]) <= 0.1)
        for path, size in ("grid/x1", self.grid.size), ("times", times + 1):
            if self._file.contents[path][1] != str(size):
                raise ValueError(f"{path} doesn't have the size that its settings imply")

    def _warn_of_doubts(self) -> None:
        """Whoever inherits a table never saw how it was made."""
        if self.attributes["colours"] == "large-nc":
            warn(f"{self._file.name} is for the large-Nc limit, and not for Nc = 3.", "table")
        error = max((float(figure) for name, report in self.attributes.items()
                     if name.startswith("series:") for figure in report.split()[2:]), default=0)
        if error > _NOTABLE_ERROR:
            warn(f"The series and the time grid of {self._file.name} cost an error of up to"
                 f" {error:.1e} in each span. For less, use a table made without --order, --span"
                 " and --stored-times.", "table")


def as_table(table: TableFile | FilePath) -> TableFile:
    return table if isinstance(table, TableFile) else TableFile(table)


def _reopen(kind: type[TableFile], path: FilePath, check: bool, rho_min: float | None,
            checksum: str) -> TableFile:
    table = kind(path, check, rho_min=rho_min)
    require(table.attributes["metadata_crc32c"] == checksum,
            f"{table.path} is not the table that was pickled. Put that one back in its place.")
    return table
