"""The group that times the Python package."""

import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from t3op import Floats, FoldedTable

from .bench import Bench
from .contest import Pace
from .report import Row


class Call:
    """A Python call, on one thread."""

    def __init__(self, work: Callable[[], object]):
        self.work = work

    def start(self, pace: Pace, cleanup: ExitStack) -> None:
        self.pace = pace
        self.samples: list[float] = []
        cleanup.enter_context(threadpool_limits(1))

    def wait(self) -> None:
        pass

    def take_turn(self) -> None:
        start, calls = time.perf_counter(), 0
        while (elapsed := time.perf_counter() - start) < self.pace.seconds_a_turn or not calls:
            self.work()
            calls += 1
        self.samples.append(elapsed / calls)

    def finish(self) -> list[float]:
        return self.samples[self.pace.warm_ups:]


def shape(x1: Floats, x2: Floats, x3: Floats) -> Any:
    return ((1 - x1**2) * (1 - x3**2)) ** 3.4 * (1 - x2**2) ** 1.7


MODEL: dict[str, Callable[[Floats, Floats, Floats], Any]] = {
    "S+_u": lambda x1, x2, x3: shape(x1, x2, x3) * (1.8 + 7.6 * x1**2 + 6.2 * x1 * x3),
    "S+_d": lambda x1, x2, x3: shape(x1, x2, x3) * (-1.7 - 5.6 * x1**2 - 6.3 * x1 * x3),
    "S+_s": lambda x1, x2, x3: shape(x1, x2, x3) * (1.9 + 9.2 * x1**2 + 7.3 * x1 * x3),
    "F+": lambda x1, x2, x3: ((1 - x1**2) * (1 - x2**2) * (1 - x3**2)) ** 3.4 * (x2 - x3),
}


def write_g2(file: Path, count: int) -> None:
    file.write_text("observable,target,x,q2\n" + "".join(
        f"g2,{'pnd'[row % 3]},{0.06 + row / 400},{2 + row / 20}\n" for row in range(count)))


def bare_numpy(folded: FoldedTable, model: Mapping[str, Any]) -> Callable[[], Any]:
    """The least that a prediction takes: the model at the columns' nodes, and one product."""
    function, *points = folded.nodes
    nodes = {name: [x[function == name] for x in points] for name in folded.unknowns}

    def bare() -> Any:
        return folded.matrix @ np.concatenate([model[name](*nodes[name]) for name in nodes])

    np.testing.assert_allclose(bare() + folded.offset, folded.predict(model), atol=1e-9)
    return bare


def python(bench: Bench) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as directory:
        data, output = Path(directory, "data.csv"), Path(directory, "data.h5")
        write_g2(data, 300)
        bench.t3op(["fold", "--observables", data, "--table", bench.table("standard"),
                    "-o", output])
        folded = FoldedTable(output)
    three = {name: MODEL[name] for name in ("S+_u", "S+_d", "S+_s")}
    for model in MODEL, three:
        seconds = bench.contest(f"python, {len(model)} functions", {
            "numpy": Call(bare_numpy(folded, {"F+": lambda x1, x2, x3: 0 * x1, **model})),
            "checked": Call(lambda: folded.predict(model)),
            "unchecked": Call(lambda: folded.predict(model, check=False))})
        yield Row(f"Python, `standard`: sampling {len(model)} functions and predicting 300 points",
                  seconds["unchecked"], "s", seconds["numpy"], "bare numpy")
        yield Row("the same, with the tests of symmetry and finiteness",
                  seconds["checked"], "s", seconds["numpy"], "bare numpy")
