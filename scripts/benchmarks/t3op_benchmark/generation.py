"""The groups that time the making of tables."""

from collections.abc import Iterator, Sequence

import numpy as np

from . import shapes
from .bench import FOR_LONG_WORK, GRIDS, Bench
from .contest import Contestant, Jmh
from .evolution import against_gemv
from .openblas import OpenBlas
from .report import Row, quantity

STANDARD_BUDGET_FLOPS = 2.5e12
# With a small young generation, resident memory follows what is kept and not the garbage.
SMALL_YOUNG_GENERATION = "-Xms128m -Xmn64m"


def product(bench: Bench) -> Iterator[Row]:
    ends = shapes.panel_ends(bench.table("standard"), "singlet+nf3")
    blocks = shapes.square(ends)
    flops = shapes.flops(blocks)
    contestants: dict[str, Contestant] = {}
    for threads in 1, 2:
        contestants[f"t3op {threads}"] = Jmh(
            "SeriesProduct.multiply", panelEnds=" ".join(map(str, ends)), threads=threads)
        contestants[f"dgemm {threads}"] = OpenBlas(blocks, threads=threads)
    seconds = bench.contest("product", contestants)
    for threads, label in (1, "1 thread"), (2, "2 threads"):
        yield Row(f"the generator's product, `standard` singlet, {label}",
                  flops / seconds[f"t3op {threads}"], "FLOP/s",
                  flops / seconds[f"dgemm {threads}"], "dgemm")
    seconds = bench.contest("product", {
        "EJML": Jmh("Ejml.multiply", shapes=shapes.as_parameter(blocks)),
        "dgemm": OpenBlas(blocks)}, FOR_LONG_WORK)
    yield Row("the same product by EJML, 1 thread", flops / seconds["EJML"], "FLOP/s",
              flops / seconds["dgemm"], "dgemm")


def standard_budget(bench: Bench) -> float:
    """The seconds that one OpenBLAS thread takes just now for the flops that standard may cost."""
    size = 200 if bench.quick else 2000
    square = [shapes.Shape(size, size, size)]
    seconds = bench.contest("generate", {"square dgemm": OpenBlas(square)}, FOR_LONG_WORK)
    return seconds["square dgemm"] * STANDARD_BUDGET_FLOPS / shapes.flops(square)


def generate(bench: Bench) -> Iterator[Row]:
    compact = [bench.generate("compact").seconds for _ in bench.repeats(3)]
    yield Row("generating `compact`", bench.median("generate: compact", compact), "s")

    # One thread runs between the two runs on two, so that a steady drift cancels.
    runs: dict[int, list[float]] = {1: [], 2: []}
    budgets = []
    for threads in 2, 1, 2:
        budgets.append(standard_budget(bench))
        usage = bench.generate("standard", threads=threads, java_options="-Xmx2g")
        runs[threads].append(usage.seconds)
    budgets.append(standard_budget(bench))
    one, two = (bench.median(f"generate: standard on {n}", runs[n]) for n in runs)
    yield Row("generating `standard` in a 2 GB heap", two, "s")
    yield Row("the same, against OpenBLAS", two, "s", bench.median("generate: budget", budgets),
              "2.5 TFLOP on 1 thread")
    yield Row("the same, 2 threads against 1", two, "s", one, "1 thread",
              speed_up=True)


def fine(bench: Bench) -> Iterator[Row]:
    usage = bench.generate("fine", java_options="-Xmx6g")
    yield Row("generating `fine` in a 6 GB heap", bench.median("generate: fine", [usage.seconds]),
              "s")
    yield from against_gemv(bench, "fine")


def growth(bench: Bench) -> Iterator[Row]:
    # The same number of stored times throughout, so that only the grid changes.
    options = "--flavours 3 --sectors nonsinglet+,singlet+ --stored-times 4"
    usages = [bench.generate(grid, options, java_options=f"-Xmx6g {SMALL_YOUNG_GENERATION}")
              for grid in GRIDS]
    tables = {grid: bench.table(grid, options) for grid in GRIDS}
    unknowns = [shapes.panel_ends(table, "singlet+nf3")[-1] for table in tables.values()]
    applying = bench.contest("growth, applying", {
        grid: Jmh("PreparedEven.single", file=table) for grid, table in tables.items()})
    bench.samples["growth: unknowns"] = [float(n) for n in unknowns]

    def exponent(what: str, values: Sequence[float], unit: str) -> Row:
        bench.samples[f"growth: {what}"] = list(values)
        points = ", ".join(f"{quantity(v, unit)} at {n}" for v, n in zip(values, unknowns))
        slope = np.polyfit(np.log(unknowns), np.log(values), 1)[0]
        return Row(f"exponent of {what} in the unknowns ({points})", float(slope), "")

    yield exponent("generation time", [usage.seconds for usage in usages], "s")
    yield exponent("table size", [table.stat().st_size for table in tables.values()], "B")
    yield exponent("peak memory", [usage.bytes for usage in usages], "B")
    yield exponent("apply time", list(applying.values()), "s")
