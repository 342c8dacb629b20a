"""The groups that time sums of terms, and folded curves."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

import t3op

from . import programs
from .bench import FOR_LONG_WORK, Bench
from .contest import Jmh
from .openblas import OpenBlas
from .package import MODEL, Call, bare_numpy, shape, write_g2
from .report import Row
from .shapes import Shape

PARTONS = [anti + quark for anti in ("", "anti-")
           for quark in ("up", "down", "strange", "charm", "bottom")]
COLUMNS = {"factor": "weight", "offset": "offset"}
ALL_FUNCTIONS: dict[str, Any] = {
    **MODEL, **{f"S-_{q}": lambda x1, x2, x3: shape(x1, x2, x3) * (x1 + 3 * x3) for q in "uds"},
    "F-": lambda x1, x2, x3: ((1 - x1**2) * (1 - x2**2) * (1 - x3**2)) ** 3.4}


def write_terms(file: Path, points: int, repeats: int = 1) -> int:
    """Like a SIDIS asymmetry, a point has all partons at one x and five scales."""
    chance = np.random.default_rng(1)
    lines = [f"{point},{'g1t' if point % 5 < 2 else 'sivers'},{parton},{x},{q2},{chance.normal()},"
             f"{chance.normal()}\n"
             for point, x in enumerate(0.06 * 10 ** chance.random(points))
             for q2 in 1.5 * 6000 ** chance.random(5 * repeats) for parton in PARTONS]
    file.write_text("point,observable,target,x,q2,weight,offset\n" + "".join(lines))
    return len(lines)


def sums(bench: Bench) -> Iterator[Row]:
    points = 5 if bench.quick else 191
    with tempfile.TemporaryDirectory() as directory:
        data, output = Path(directory, "data.csv"), Path(directory, "folded.h5")

        def fold(*options: str) -> programs.Usage:
            return bench.t3op(["fold", "--table", bench.table("standard"), "--observables", data,
                               "--force", "-o", output, *options])

        write_g2(data, 300)
        plain, massive = fold(), fold("--target-mass")
        yield Row("`standard`, folding 300 points of g2 with the target's mass, the whole process",
                  massive.seconds, "s", plain.seconds, "without")
        g2 = t3op.FoldedTable(output)[:181]
        usages = {write_terms(data, points, repeats): fold(
            "--sum-by=point", *(f"--column={name}={own}" for name, own in COLUMNS.items()))
            for repeats in (1, 10)}
        both = t3op.stack([g2, t3op.FoldedTable(output)])
    for count, usage in usages.items():
        yield Row(f"folding {count:,} terms into {points} points, the whole process",
                  usage.seconds, "s")
        yield Row("the same: peak memory", usage.bytes, "B")
    seconds = bench.contest("sums", {
        "numpy": Call(bare_numpy(both, ALL_FUNCTIONS)),
        "t3op": Call(lambda: both.predict(ALL_FUNCTIONS))})
    yield Row(f"Python, sampling eight functions with their tests, and {len(both)} predictions",
              seconds["t3op"], "s", seconds["numpy"], "bare numpy")


def time_in_c(file: Path, build: Path) -> dict[str, float]:
    programs.run(["cmake", "-S", programs.ROOT / "scripts/c", "-B", build, "-DT3OP_FORTRAN=OFF"])
    programs.run(["cmake", "--build", build, "--target", "t3op-benchmark", "--parallel", "2"])
    return dict(json.loads(programs.run([build / "t3op-benchmark", file])))


def curves(bench: Bench) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as directory:
        file, terms = Path(directory, "curves.h5"), Path(directory, "terms.csv")
        making = bench.t3op(["fold", "--curves", "sivers,g1t", "--to-q2", "1,1e4", "--threads", "1",
                             "--x-min", "0.05" if bench.quick else "0.01",
                             "--table", bench.table("standard"), "-o", file])
        yield Row("folding `sivers` and `g1t` into curves on `standard`, 1 thread, the whole"
                  " process", making.seconds, "s")
        yield Row("the size of their file", file.stat().st_size, "B")

        folded = t3op.FoldedCurves(file)
        x = folded.grid.x1, folded.grid.x2, folded.grid.x3
        values = {name: function(*x) for name, function in ALL_FUNCTIONS.items()}
        in_c = time_in_c(file, Path(directory, "build"))
        same_bytes = [Shape(int(in_c["trial_bytes"]) // 4000, 1000, 1)]
        seconds = {"C": in_c["trial_s"], **bench.contest("curves", {
            "sgemv": OpenBlas(same_bytes, 4), "Python": Call(lambda: folded.predict(values)),
            "Java": Jmh("Trial.predict", file=file)})}
        for language in "C", "Java", "Python":
            yield Row(f"one trial from node values, in {language}", seconds[language], "s",
                      seconds["sgemv"], "sgemv on as many bytes", speed_up=True)
        for name, peer in (("stored operator", bench.honeycomb2_stored_seconds),
                           ("direct evolution", bench.honeycomb2_direct_seconds)):
            yield Row("the same in C, against Honeycomb2", seconds["C"], "s", peer, f"its {name}",
                      speed_up=True)
        yield Row("the same in C, against Snowflake", seconds["C"], "s", bench.snowflake_seconds,
                  "its evolution", speed_up=True)
        yield Row("all partons at one x and scale, in C", in_c["partons_s"], "s")

        chance, count = np.random.default_rng(1), write_terms(terms, 5 if bench.quick else 191)
        at = 0.05 ** chance.random(10**6), 1e4 ** chance.random(10**6)
        seconds = bench.contest("curves", {
            "partons": Call(lambda: folded.predict(values).partons("g1t", *at)),
            "fold": Call(lambda: folded.fold(terms, columns=COLUMNS, sum_by="point"))},
            FOR_LONG_WORK)
    yield Row("a trial and all partons at 10⁶ points, in Python", seconds["partons"], "s")
    yield Row(f"`curves.fold` of {count:,} terms", seconds["fold"], "s")
