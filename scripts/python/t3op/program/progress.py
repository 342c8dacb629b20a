"""Shows on standard error how far long work has got."""

from __future__ import annotations

import os
import sys
import time

_QUIET_SECONDS = 2.0
_REDRAW_SECONDS = 0.2
_BAR_WIDTH = 30
_LINES_IN_A_LOG = 4


class Progress:
    """A bar in a terminal or a notebook, and a few lines in a log. Short work shows nothing.

        with Progress("replicas", total=300) as progress:
            for replica in ...:
                progress.advance()

    T3OP_PROGRESS=off in the environment silences it.
    """

    def __init__(self, job: str, total: float = 1) -> None:
        self.job, self._total, self._done = job, total, 0.0
        self._start = time.monotonic()
        self._next_drawing = self._start + _QUIET_SECONDS
        self._bar, self._logged_step = "", 0

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if failure is None and (self._bar or self._logged_step):
            self._done = self._total
            self._draw()
        if self._bar:
            _write("\n")

    def advance(self, amount: float = 1) -> None:
        """With no amount done, it still moves the clock on."""
        self.reach(self._done + amount)

    def reach(self, done: float) -> None:
        self._done = done
        if time.monotonic() >= self._next_drawing and os.environ.get("T3OP_PROGRESS") != "off":
            self._next_drawing = time.monotonic() + _REDRAW_SECONDS
            self._draw()

    def _draw(self) -> None:
        share = min(1, self._done / self._total) if self._total else 1
        if _is_watched():
            filled = "#" * int(share * _BAR_WIDTH)
            minutes, seconds = divmod(int(time.monotonic() - self._start), 60)
            self._bar = (f"{self.job} [{filled:.<{_BAR_WIDTH}}] {int(100 * share)}%"
                         f" {minutes}:{seconds:02}").ljust(len(self._bar))
            _write("\r" + self._bar)
        elif int(share * _LINES_IN_A_LOG) > self._logged_step:
            self._logged_step = int(share * _LINES_IN_A_LOG)
            _write(f"t3op: {self.job}: {int(100 * share)}%\n")


def _is_watched() -> bool:
    """A notebook is no terminal, but it too redraws a line after a carriage return."""
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return in_notebook or (sys.stderr is not None and sys.stderr.isatty())


def _write(text: str) -> None:
    if sys.stderr is not None:
        print(text, end="", file=sys.stderr, flush=True)
