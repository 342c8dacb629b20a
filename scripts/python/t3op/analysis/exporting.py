"""Writes an observable as an LHAPDF set, by way of the t3op program."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path

from ..program import commands
from ..coupling.coupling import Coupling, as_coupling
from ..errors import require
from ..files.checked import FilePath
from ..hexagon.model import Input, as_functions
from ..tables.table_file import TableFile, as_table


def export(observable: str, start: Input, directory: FilePath, lowest_q2: float, highest_q2: float,
           *, table: TableFile | FilePath = "standard", coupling: Coupling | None = None,
           from_q2: float = 1, **options: object) -> None:
    """Evolves a model, or a list of replicas, and writes the set that is named as its directory.

    The further options are those of t3op export, as in force=True.
    """
    table = as_table(table)
    functions = as_functions(table.grid, start, nf=6)  # The program checks the flavours.
    require(len(functions.batch_shape) <= 1, "A set's members are one list. Flatten the batch.")
    members = [functions[i] for i in range(*functions.batch_shape)] if functions.batch_shape else [
        functions]
    with tempfile.TemporaryDirectory() as work:
        files = [Path(work, f"member-{number}.csv") for number in range(len(members))]
        for member, file in zip(members, files):
            member.save(file)
        commands.run("export", *(f"--input={file}" for file in files), observable=observable,
                     table=table.path, to_q2=[lowest_q2, highest_q2],
                     output=os.path.abspath(directory),
                     **as_coupling(coupling).options(from_q2), **options)
