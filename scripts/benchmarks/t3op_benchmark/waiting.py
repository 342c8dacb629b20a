"""The groups that time what a user waits for before a fit, and a TMD code within one."""

from collections.abc import Iterator

from .bench import FOR_LONG_WORK, Bench
from .contest import Contestant, Jmh
from .openblas import OpenBlas
from .report import Row
from .shapes import Shape, entries, flops

GRIDS = ("compact", "standard")

# The baselines are the times for 80 GFLOP and for 25 GB, which are a second on a recent core.
GEMM = [Shape(1000, 1000, 1000)]
GEMMS_A_BASELINE = 80e9 / flops(GEMM)
GEMV = [Shape(8000, 8000, 1)]
GEMVS_A_BASELINE = 25e9 / (4 * entries(GEMV))

ONCE = {
    "the first `apply` of a prepared 1 → 10⁴ GeV²": "Once.firstApply",
    "folding 300 points of g2, each at its own scale": "Once.foldG2",
    "folding 1,000 soft-gluon poles, 25 x at 40 scales": "Once.foldPoles",
    "one input down to 0.8, 0.6 and 0.4 GeV², first call": "Once.down",
}
REPEATED = {
    "one input to 40 scales up to 10⁴ GeV²": "AnyScale.fortyScales",
    "a TMD fit's step, from node values to 12 curves": "AnyScale.tmdStep",
}


def once(bench: Bench) -> Iterator[Row]:
    for grid in GRIDS:
        table = bench.table(grid)
        for work, benchmark in ONCE.items():
            contestants: dict[str, Contestant] = {work: Jmh(benchmark, file=table)}
            if (grid, benchmark) == ("standard", "Once.foldPoles") and bench.plain_jdks:
                jdk = bench.plain_jdks[min(bench.plain_jdks)]
                contestants["the same with no flag"] = Jmh(benchmark, plain_jdk=jdk, file=table)
            for name, contestant in contestants.items():
                seconds = bench.contest(f"{grid}, {name}", {
                    "t3op": contestant, "dgemm": OpenBlas(GEMM)}, FOR_LONG_WORK)
                yield Row(f"`{grid}`, {name}", seconds["t3op"], "s",
                          GEMMS_A_BASELINE * seconds["dgemm"], "80 GFLOP of dgemm")


def scales(bench: Bench) -> Iterator[Row]:
    for grid in GRIDS:
        table = bench.table(grid)
        seconds = bench.contest(f"{grid}, any scale", {
            **{work: Jmh(benchmark, file=table) for work, benchmark in REPEATED.items()},
            "value": Jmh("AnyScale.curveValue", file=table),
            "sgemv": OpenBlas(GEMV, 4)})
        for work in REPEATED:
            yield Row(f"`{grid}`, {work}", seconds[work], "s", GEMVS_A_BASELINE * seconds["sgemv"],
                      "25 GB of sgemv")
        yield Row(f"`{grid}`, a curve's value at a new x and scale", seconds["value"], "s")
