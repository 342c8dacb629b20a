"""The groups that time the use of a table from Java."""

from collections.abc import Generator, Iterator, Mapping

from . import shapes
from .bench import Bench
from .contest import Contestant, Jmh
from .openblas import OpenBlas
from .programs import java_main
from .report import Row, quantity

GEMV = {4: "sgemv", 8: "dgemv"}
STORED_BYTES_AN_ENTRY = 4


def bandwidth(work: str, size: int, seconds: float, baseline: float, baseline_name: str) -> Row:
    return Row(f"{work} ({quantity(size, 'B')} in {quantity(seconds, 's')})", size / seconds,
               "B/s", size / baseline, baseline_name)


def against_gemv(bench: Bench, grid: str, rivals: Mapping[str, Contestant] | None = None
                 ) -> Generator[Row, None, dict[str, float]]:
    """The prepared and the direct evolution. Returns the seconds of the former and its rivals."""
    table = bench.table(grid)
    # Below the charm threshold there is one step, which passes over each operator once.
    for q2, label, flavours in (1e4, "10⁴", [3, 4, 5]), (1.5, "1.5", [3]):
        stored = shapes.stored(table, flavours)
        seconds = bench.contest(f"{grid}, direct to {q2:g}", {
            "t3op": Jmh("Direct.evolve", file=table, q2=q2),
            "sgemv": OpenBlas(stored, STORED_BYTES_AN_ENTRY)})
        yield bandwidth(f"`{grid}`, 1 → {label} GeV² straight from the table",
                        STORED_BYTES_AN_ENTRY * shapes.entries(stored),
                        seconds["t3op"], seconds["sgemv"], "sgemv")

    blocks = shapes.prepared(table)
    width = bench.prepared_bytes_an_entry
    seconds = bench.contest(f"{grid}, prepared", {
        "gemv": OpenBlas(blocks, width), "t3op": Jmh("Prepared.single", file=table),
        **(rivals or {})})
    yield bandwidth(f"`{grid}`, 1 → 10⁴ GeV² prepared", width * shapes.entries(blocks),
                    seconds["t3op"], seconds["gemv"], GEMV[width])
    return seconds


def every_path(bench: Bench, grid: str) -> Generator[Row, None, float]:
    """Returns the seconds of a prepared evolution."""
    table = bench.table(grid)
    blocks = shapes.prepared(table)
    plain = {f"with no flag, on JDK {release}": Jmh("Prepared.single", plain_jdk=jdk, file=table)
             for release, jdk in bench.plain_jdks.items()}
    seconds = yield from against_gemv(bench, grid, {
        "batch": Jmh("Prepared.batch", file=table), **plain, "dgemv": OpenBlas(blocks),
        "by EJML": Jmh("Ejml.multiply", shapes=shapes.as_parameter(blocks))})
    for name in *plain, "by EJML":
        yield bandwidth(f"the same {name}", 8 * shapes.entries(blocks), seconds[name],
                        seconds["dgemv"], "dgemv")
    yield Row(f"`{grid}`, a batch of 100, per input", seconds["batch"], "s", seconds["t3op"],
              "one at a time", speed_up=True)
    return seconds["t3op"]


def compact(bench: Bench) -> Iterator[Row]:
    seconds = yield from every_path(bench, "compact")
    yield Row("`compact`, 1 → 10⁴ GeV² prepared", seconds, "s")
    yield Row("the same, against Honeycomb2", seconds, "s", bench.honeycomb2_stored_seconds,
              "its stored operator", speed_up=True)
    yield Row("the same, against Honeycomb2", seconds, "s", bench.honeycomb2_direct_seconds,
              "its direct evolution", speed_up=True)


def standard(bench: Bench) -> Iterator[Row]:
    yield from every_path(bench, "standard")


def fit(bench: Bench) -> Iterator[Row]:
    table = bench.table("compact")
    seconds = bench.contest("fit", {
        "predict": Jmh("Fit.predict", file=table), "step": Jmh("Fit.step", file=table)})
    yield Row("300 predictions from the folded table", seconds["predict"], "s")
    yield Row("one fit step: sample a 12-parameter model, and predict", seconds["step"], "s")
    seconds = bench.contest("batch", {
        name: Jmh(f"Fit.{name}", file=bench.table("standard")) for name in ("singly", "batch")})
    yield Row("`standard`, 300 predictions in a batch of 100, per input", seconds["batch"], "s",
              seconds["singly"], "one at a time", speed_up=True)


def value(bench: Bench) -> Iterator[Row]:
    seconds = bench.contest("value", {
        grid: Jmh("Values.value", file=bench.table(grid)) for grid in ("compact", "standard")})
    for grid in seconds:
        yield Row(f"`{grid}`, a value at a point", seconds[grid], "s")
    sizes = java_main("Allocations", bench.table("compact"), "0.1" if bench.quick else "2")
    calls = "value()", "apply() into a buffer", "a curve's value()"
    for call, size in zip(calls, sizes.split(), strict=True):
        yield Row(f"allocation of {call}", float(size), "B")


def load(bench: Bench) -> Iterator[Row]:
    table = bench.table("standard")
    seconds = bench.contest("load", {"standard": Jmh("Loading.load", file=table)})
    yield Row("loading `standard` with its checksums, from the page cache",
              table.stat().st_size / seconds["standard"], "B/s")
