"""The groups that time the packing of a table, and a first result from it."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from . import programs
from .bench import Bench
from .report import Row


def packing(bench: Bench) -> Iterator[Row]:
    yield from packed(bench, "compact")
    yield from packed(bench, "standard")


def packing_fine(bench: Bench) -> Iterator[Row]:
    yield from packed(bench, "fine")


def packed(bench: Bench, grid: str) -> Iterator[Row]:
    unpacked = bench.table(grid)
    with tempfile.TemporaryDirectory() as directory:
        table = Path(directory, "packed.h5")
        runs = [bench.t3op(["pack", unpacked, "--threads", "2", "--force", "-o", table],
                           "-Xmx6g").seconds for _ in bench.repeats(3)]
        seconds = bench.median(f"packing: {grid}", runs)
        yield Row(f"packing `{grid}` on 2 threads, the whole process", seconds, "s")
        yield Row("the same, against generating it", seconds, "s",
                  bench.generate(grid, java_options="-Xmx6g").seconds, "generating")
        yield Row(f"the size of packed `{grid}`", table.stat().st_size, "B")

        # The two tables take turns, so that a drift of the machine cancels.
        turns = [(first_result(table), first_result(unpacked)) for _ in bench.repeats(3)]
    seconds = bench.median(f"first result: packed {grid}", [turn[0] for turn in turns])
    baseline = bench.median(f"first result: {grid}", [turn[1] for turn in turns])
    yield Row(f"from opening packed `{grid}` to a first result at 10⁴ GeV², 1 thread", seconds, "s")
    yield Row("the same, against the unpacked table", seconds, "s", baseline, "unpacked")


def first_result(table: Path) -> float:
    return float(programs.java_main("FirstResult", table).split()[0])
