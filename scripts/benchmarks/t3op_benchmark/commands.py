"""The groups that time whole processes of the command line."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .bench import Bench
from .generation import SMALL_YOUNG_GENERATION
from .programs import Command, Usage
from .report import Row


def whole_process(bench: Bench, work: str, arguments: Command) -> Row:
    if not bench.quick:
        # Fills t3op's cache of tables, and the page cache.
        bench.t3op(arguments)
    runs = [bench.t3op(arguments).seconds for _ in bench.repeats(5)]
    return Row(f"{work}, the whole process", bench.median(f"commands: {arguments[0]}", runs), "s")


def commands(bench: Bench) -> Iterator[Row]:
    compact = str(bench.table("compact")) if bench.quick else "compact"
    yield whole_process(bench, "`t3op evolve` to 10⁴ GeV² with `compact` cached",
                        ["evolve", "--model", "benchmark", "--to-q2", "1e4", "--table", compact])
    yield whole_process(bench, "`t3op info` on `standard`", ["info", bench.table("standard")])


def t3evol(bench: Bench) -> Iterator[Row]:
    tiny: Command = []
    if bench.quick:
        tiny = ["--np", "21", "--table", bench.table("compact", "--flavours 2")]
    with tempfile.TemporaryDirectory() as directory:
        yield whole_process(bench, "`t3op t3evol 1 10` with its table cached",
                            ["t3evol", "1", "10", "--dir", directory, *tiny])


def write_lattice(file: Path, size: int) -> None:
    x1, x2 = (x.ravel() for x in np.meshgrid(*2 * [np.linspace(-1, 1, size)]))
    dome = (1 - x1**2) * (1 - x2**2) * np.maximum(0, 1 - (x1 + x2)**2)
    np.savetxt(file, np.column_stack([x1, x2, dome * np.cos(4 * x2), dome * np.sin(np.pi * x2)]),
               fmt="%.12g", delimiter=",", header="x1,x2,T_u,DT_u", comments="")


def resample(bench: Bench) -> Iterator[Row]:
    small, large = (51, 101) if bench.quick else (501, 1001)
    usages: dict[int, list[Usage]] = {small: [], large: []}
    with tempfile.TemporaryDirectory() as directory:
        files = {size: Path(directory, f"{size}.csv") for size in usages}
        for size, file in files.items():
            write_lattice(file, size)
        for _ in bench.repeats(3):
            for size, file in files.items():
                usages[size].append(bench.t3op(
                    ["evolve", "--input", file, "--to-q2", "1", "--table", bench.table("compact")],
                    SMALL_YOUNG_GENERATION))
    for what, field, unit in ("time", "seconds", "s"), ("peak memory", "bytes", "B"):
        of_small, of_large = (
            bench.median(f"resample: {field} of {size}", [getattr(run, field) for run in runs])
            for size, runs in usages.items())
        yield Row(f"reading and resampling {large} × {large} points, the whole process: {what}",
                  of_large, unit, of_small, f"{small} × {small}")
