"""Finds the file of a table that is given by a preset's name."""

from __future__ import annotations

import os
from pathlib import Path

from ..errors import require
from ..files.checked import CheckedFile, FilePath
from ..program import java
from ..program.cached import make

_PRESETS = ("compact", "standard", "fine")


def locate(table: FilePath, rho_min: float | None = None) -> FilePath:
    """A file as it is; for a preset, the bundled table, or else one that is generated once."""
    if os.path.isfile(table) or table not in _PRESETS:
        require(os.path.exists(table), f"The table {os.fspath(table)} does not exist. Give a file,"
                f" or one of {', '.join(_PRESETS)}.", "unreadable-file")
        require(rho_min is None, f"rho_min= extends a preset, but {os.fspath(table)} is a file,"
                f" which has its own. Leave it out, or give one of {', '.join(_PRESETS)}.")
        return table
    bundled = java.BUNDLED / f"{table}.h5"
    if bundled.is_file() and (rho_min is None or _reaches(bundled, rho_min)):
        return bundled
    # As a wheel has them. Packing would cost fine, and the smallest x, their accuracy.
    options = {"preset": table, "rho_min": rho_min, "pack": table != "fine" and rho_min is None}
    return make("generate", options, _checked).result


def _reaches(path: Path, rho: object) -> bool:
    rho_min = float(_attributes(path)["grid_panel_edges"].split()[0])
    return isinstance(rho, float) and rho_min <= rho < 1


def _checked(path: Path) -> Path:
    _attributes(path)
    return path


def _attributes(path: Path) -> dict[str, str]:
    with CheckedFile(path, "t3op-table") as file:
        return file.attributes
