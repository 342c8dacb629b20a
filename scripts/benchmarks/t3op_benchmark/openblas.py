"""The baseline: OpenBLAS through numpy."""

import statistics
import sys
import time
from collections.abc import Sequence
from contextlib import ExitStack

import numpy as np
import numpy.typing as npt
from threadpoolctl import threadpool_info, threadpool_limits

from .contest import Pace
from .shapes import Shape

Array = npt.NDArray[np.float32 | np.float64]

# OpenBLAS's threads spin for a while after a call, and would slow the next contestant.
SPIN_SECONDS = 0.15


def describe() -> str:
    """The library and its kernel. Any other BLAS ends the benchmark."""
    libraries = [library for library in threadpool_info() if library["user_api"] == "blas"]
    if [library["internal_api"] for library in libraries] != ["openblas"]:
        sys.exit("benchmark: numpy doesn't use OpenBLAS. Install libopenblas0-pthread.")
    (blas,) = libraries
    return f"OpenBLAS {blas['version']}, kernel {blas['architecture']}, numpy {np.__version__}"


class OpenBlas:
    """gemv or gemm on some shapes, stored by rows and by columns. The faster layout counts."""

    def __init__(self, shapes: Sequence[Shape], bytes_an_entry: int = 8, threads: int = 1):
        self.shapes = shapes
        self.precision = f"f{bytes_an_entry}"
        self.threads = threads

    def start(self, pace: Pace, cleanup: ExitStack) -> None:
        self.pace = pace
        by_rows = [(self._random(rows, depth), self._random(depth, columns),
                    self._random(rows, columns)) for rows, depth, columns in self.shapes]
        self.layouts = [by_rows, [(np.asfortranarray(a), b, c) for a, b, c in by_rows]]
        self.samples: list[list[float]] = [[] for _ in self.layouts]

    def _random(self, rows: int, columns: int) -> Array:
        size = (rows,) if columns == 1 else (rows, columns)
        return np.random.default_rng(1).uniform(1, 2, size).astype(self.precision)

    def wait(self) -> None:
        pass

    def take_turn(self) -> None:
        with threadpool_limits(self.threads):
            for products, samples in zip(self.layouts, self.samples):
                samples.append(self._time(products))
        if self.threads > 1:
            time.sleep(SPIN_SECONDS)

    def _time(self, products: Sequence[tuple[Array, Array, Array]]) -> float:
        start = time.perf_counter()
        passes = 0
        while True:
            for a, b, result in products:
                np.dot(a, b, out=result)
            passes += 1
            elapsed = time.perf_counter() - start
            if elapsed >= self.pace.seconds_a_turn / len(self.layouts):
                return elapsed / passes

    def finish(self) -> list[float]:
        self.layouts.clear()
        return min((samples[self.pace.warm_ups:] for samples in self.samples),
                   key=statistics.median)
