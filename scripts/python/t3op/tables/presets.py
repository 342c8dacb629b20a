"""Finds the file of a table that is given by a preset's name."""

import os
from pathlib import Path

from ..program import cache
from ..program import commands
from ..errors import require
from ..files.checked import CheckedFile, FilePath

_PRESETS = ("compact", "standard", "fine")


def locate(table: FilePath) -> FilePath:
    """A file as it is; for a preset, the bundled table, or else one that is generated once."""
    if os.path.isfile(table) or table not in _PRESETS:
        require(os.path.exists(table), f"The table {os.fspath(table)} does not exist. Give a file,"
                f" or one of {', '.join(_PRESETS)}.")
        return table
    bundled = commands.BUNDLED / f"{table}.h5"
    if bundled.is_file():
        return bundled

    def generate(entry: Path) -> None:
        # Packing would cost fine its accuracy, and the others are to be as a wheel has them.
        commands.run("generate", preset=table, pack=table != "fine", output=entry / "table.h5")

    def find(entry: Path) -> Path:
        CheckedFile(entry / "table.h5", "t3op-table", True).close()
        return entry / "table.h5"

    return cache.remember((commands.fingerprint(), table), generate, find)
