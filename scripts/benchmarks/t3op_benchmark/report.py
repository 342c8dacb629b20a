"""The rows of the result, and their Markdown."""

import os
import platform
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

PREFIXES = [(1e9, "G"), (1e6, "M"), (1e3, "k"), (1, ""), (1e-3, "m"), (1e-6, "µ"), (1e-9, "n")]


def digits(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


def quantity(value: float, unit: str) -> str:
    takes_prefix = 0 < value < 1 if unit == "s" else unit != "" and value >= 1
    if not takes_prefix:
        return f"{digits(value)} {unit}".strip()
    size, prefix = next((entry for entry in PREFIXES if value >= entry[0]), PREFIXES[-1])
    return f"{digits(value / size)} {prefix}{unit}"


@dataclass(frozen=True)
class Row:
    """The ratio is measured / baseline, or the inverse for a speed-up."""

    work: str
    measured: float
    unit: str
    baseline: float | None = None
    baseline_name: str = ""
    speed_up: bool = False

    def ratio(self) -> float | None:
        if self.baseline is None:
            return None
        return self.baseline / self.measured if self.speed_up else self.measured / self.baseline

    def cells(self) -> list[str]:
        cells = [self.work, quantity(self.measured, self.unit)]
        ratio = self.ratio()
        if self.baseline is None or ratio is None:
            return [*cells, "", ""]
        return [*cells, f"{self.baseline_name}: {quantity(self.baseline, self.unit)}",
                digits(ratio) + (" × faster" if self.speed_up else " ×")]


def line(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"


def heading(facts: Sequence[str]) -> str:
    columns = ["work", "measured", "baseline", "ratio"]
    return "\n".join([*(f"- {fact}" for fact in facts), "", line(columns), line(["---"] * 4)])


def hardware() -> str:
    cpu = Path("/proc/cpuinfo").read_text()
    model = re.search(r"model name\s*: (.*)", cpu)
    vectors = "AVX-512" if " avx512f" in cpu else "AVX2" if " avx2" in cpu else platform.machine()
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return (f"{model[1] if model else 'unknown processor'}, {vectors}, "
            f"{len(os.sched_getaffinity(0))} cores, {memory / 2**30:.0f} GiB, {platform.system()}")
