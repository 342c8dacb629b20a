"""What all groups share: the settings, the tables, and the record of every sample."""

import hashlib
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from . import programs
from .contest import Contestant, Pace, contest
from .programs import Command, Usage

GRIDS = {
    "compact": "--preset compact",
    "standard": "--preset standard",
    "fine": "--preset fine",
    "finer": "--preset fine --side-nodes 24 --panel-edges 1,0.7,0.4,0.15,0.02,0.001"
             " --radial-nodes 14,12,12,12,12",
}
TINY_GRIDS = {name: f"--side-nodes 4 --panel-edges 1,0.4,0.05 --radial-nodes {nodes},3"
              for nodes, name in enumerate(GRIDS, start=3)}

USUAL = Pace(warm_ups=7, rounds=9, seconds_a_turn=0.2)
FOR_LONG_WORK = Pace(warm_ups=0, rounds=3, seconds_a_turn=0.2)
QUICK = Pace(warm_ups=0, rounds=1, seconds_a_turn=0.01)


@dataclass
class Bench:
    quick: bool
    cache: Path
    plain_jdks: Mapping[int, Path]
    prepared_bytes_an_entry: int
    honeycomb2_stored_seconds: float
    honeycomb2_direct_seconds: float
    snowflake_seconds: float
    samples: dict[str, list[float]] = field(default_factory=dict)

    def median(self, name: str, samples: list[float]) -> float:
        self.samples.setdefault(name, []).extend(samples)
        return statistics.median(samples)

    def contest(self, title: str, contestants: Mapping[str, Contestant],
                pace: Pace = USUAL) -> dict[str, float]:
        """The median seconds of each contestant."""
        results = contest(contestants, QUICK if self.quick else pace)
        return {name: self.median(f"{title}: {name}", results[name]) for name in results}

    def repeats(self, usual: int) -> range:
        return range(1 if self.quick else usual)

    def t3op(self, arguments: Command, java_options: str = "") -> Usage:
        return programs.t3op(arguments, self.cache, java_options)

    def _settings(self, grid: str, options: str) -> list[str]:
        return f"{(TINY_GRIDS if self.quick else GRIDS)[grid]} {options}".split()

    def _path(self, grid: str, options: str) -> Path:
        key = hashlib.sha256(" ".join(self._settings(grid, options)).encode()).hexdigest()
        return self.cache / f"benchmark-{grid}-{key[:8]}.h5"

    def generate(self, grid: str, options: str = "", *, threads: int = 2,
                 java_options: str = "") -> Usage:
        """Makes a table afresh, and leaves it in the cache."""
        return self.t3op(["generate", *self._settings(grid, options), "--threads", str(threads),
                          "--force", "-o", self._path(grid, options)], java_options)

    def table(self, grid: str, options: str = "") -> Path:
        path = self._path(grid, options)
        if not path.exists():
            programs.note(f"making {path}")
            self.generate(grid, options)
        return path
