"""Writes an observable as an LHAPDF set, by way of the t3op program."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from pathlib import Path

from ..coupling.coupling import Coupling, as_coupling
from ..errors import ProgramError, muted, require
from ..files.checked import FilePath
from ..hexagon.functions import Functions
from ..hexagon.model import Input, as_functions
from ..hexagon.origin import settle
from ..program.folders import work_folder
from ..program.options import Each
from ..program.process import Output, execute
from ..program.progress import Progress
from ..tables.table_file import TableFile, as_table
from .result import FitResult, load

_MANY_REPLICAS = 20


def export(observable: str, start: Input | FitResult | FilePath, directory: FilePath,
           lowest_q2: float, highest_q2: float, *, table: TableFile | FilePath | None = None,
           coupling: Coupling | None = None, from_q2: float | None = None,
           **options: object) -> None:
    """Evolves an input, and writes the LHAPDF set that is named as its directory.

    start is a model, a list of replicas, or a fit's result or its file. A result brings its table,
    coupling and scale, and evolved functions the last two; the defaults are otherwise "standard",
    GRV98 LO and 1 GeV^2. The further options are those of t3op export, as in force=True.
    """
    options = {"observable": observable, "to_q2": [lowest_q2, highest_q2],
               "output": os.path.abspath(directory), **options}
    try:
        with work_folder() as work:
            def run(more: Mapping[str, object]) -> Output:
                return execute(["export"], {**options, **more}, work, {}, inside=True)

            if isinstance(start, (FitResult, str, os.PathLike)):
                run(_of_result(start, work, table, coupling, from_q2)).pass_on()
            else:
                _export_inputs(run, start, work, as_table("standard" if table is None else table),
                               *settle(start, from_q2, coupling), bool(options.get("symmetrize")))
    except OSError as error:
        raise ProgramError(f"Can't write a temporary file: {error.strerror}. Free some room, or set"
                           " TMPDIR to another folder.", code="write-failed") from error


def _of_result(start: FitResult | FilePath, work: Path, table: TableFile | FilePath | None,
               coupling: Coupling | None, from_q2: float | None) -> dict[str, object]:
    """The program settles the scale and the coupling, and warns of a contradiction."""
    if isinstance(start, FitResult):
        result, file = start, "result.h5"
        result.save(work / file)
    else:
        with muted():  # The program repeats the fit's warnings.
            result, file = load(start), os.path.abspath(start)
    running = {} if coupling is None else as_coupling(coupling).options(from_q2 or result.from_q2)
    return {"input": file, "table": result.table if table is None else as_table(table),
            "from_q2": from_q2, **running}


def _export_inputs(run: Callable[[Mapping[str, object]], Output], start: Input, work: Path,
                   table: TableFile, from_q2: float, coupling: Coupling, symmetrize: bool) -> None:
    """Only one replica is in memory at a time."""
    if isinstance(start, Functions) and start.batch_shape:
        start = [start[i] for i in range(start.batch_shape[0])]
    members = start if isinstance(start, (list, tuple)) and start else [start]
    files = Each(f"replica-{i + 1}.csv" if len(members) > 1 else "your-input.csv"
                 for i in range(len(members)))
    options = {"input": files, "table": table, **coupling.options(from_q2)}
    with Progress("sampling", len(members)) as progress:
        for member, file in zip(members, files):
            functions = as_functions(table.grid, member, 6, symmetrize)  # The program checks nf.
            require(not functions.batch_shape, "A set's members are one list. Flatten the batch.")
            functions.save(work / str(file))
            if file == files[0] and len(members) > _MANY_REPLICAS:
                run({**options, "dry_run": True})
            progress.advance()
    run(options).pass_on(except_codes=["contradiction"])  # settle has warned of these.
