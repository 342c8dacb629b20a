"""Times several contestants in turns, so that a drift of the machine touches them alike."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from .programs import CLASS_PATH, JAVA, PACKAGE, VECTOR_FLAG

# A long fit touches its heap for the first time only once, but that can outlast a short warm-up.
SETTLED_HEAP = "-XX:+UseParallelGC -Xmx6g -Xmn256m -XX:+AlwaysPreTouch"


@dataclass(frozen=True)
class Pace:
    warm_ups: int
    rounds: int
    seconds_a_turn: float


class Contestant(Protocol):
    def start(self, pace: Pace, cleanup: ExitStack) -> None:
        """Begins to set itself up, while the others do."""

    def wait(self) -> None:
        """Returns when it has stopped working."""

    def take_turn(self) -> None:
        """Works for one turn."""

    def finish(self) -> list[float]:
        """The seconds of one operation, in each round after the warm-up."""


def contest(contestants: Mapping[str, Contestant], pace: Pace) -> dict[str, list[float]]:
    with ExitStack() as cleanup:
        for contestant in contestants.values():
            contestant.start(pace, cleanup)
        for contestant in contestants.values():
            contestant.wait()
        for _ in range(pace.warm_ups + pace.rounds):
            for contestant in contestants.values():
                contestant.take_turn()
        samples = {name: contestant.finish() for name, contestant in contestants.items()}
    return samples


class Jmh:
    """One JMH benchmark in a JVM of its own, which Turns.java stops after each iteration."""

    def __init__(self, benchmark: str, *, plain_jdk: Path | None = None, **parameters: object):
        """With plain_jdk, it runs on that JDK and without the Vector API."""
        self.benchmark = benchmark
        flags = SETTLED_HEAP + ("" if plain_jdk else f" {VECTOR_FLAG}")
        self.options = ["-jvmArgs", flags]
        if plain_jdk:
            self.options += ["-jvm", str(plain_jdk / "bin/java")]
        for name, value in parameters.items():
            self.options += ["-p", f"{name}={value}"]

    def start(self, pace: Pace, cleanup: ExitStack) -> None:
        self.directory = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
        self.listener = cleanup.enter_context(socket.socket(socket.AF_UNIX))
        self.listener.bind(str(self.directory / "turns"))
        self.listener.listen()
        self.listener.settimeout(1)
        turn = f"{round(1000 * pace.seconds_a_turn)}ms"
        with open(self.directory / "log", "w") as log:
            # The first iteration holds the set-up, and is one more warm-up.
            self.process = subprocess.Popen(
                [JAVA, "-Djmh.ignoreLock=true", "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH,
                 "org.openjdk.jmh.Main", f"^{PACKAGE}.{self.benchmark}$", *self.options,
                 "-f", "1", "-foe", "true", "-bm", "avgt", "-tu", "s",
                 "-wi", str(pace.warm_ups + 1), "-w", turn, "-i", str(pace.rounds), "-r", turn,
                 "-prof", f"{PACKAGE}.Turns:{self.directory / 'turns'}",
                 "-rf", "json", "-rff", str(self.directory / "result.json")],
                stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True)
        cleanup.callback(self._stop)

    def wait(self) -> None:
        while self.process.poll() is None:
            try:
                self.waiting, _ = self.listener.accept()
                return
            except TimeoutError:
                continue
        self._fail()

    def take_turn(self) -> None:
        self._release()
        self.wait()

    def finish(self) -> list[float]:
        self._release()
        if self.process.wait() != 0:
            self._fail()
        (result,) = json.loads((self.directory / "result.json").read_text())
        return [float(seconds) for seconds in result["primaryMetric"]["rawData"][0]]

    def _release(self) -> None:
        with self.waiting:
            self.waiting.sendall(b".")

    def _fail(self) -> None:
        sys.exit(f"{(self.directory / 'log').read_text()}benchmark: {self.benchmark} failed")

    def _stop(self) -> None:
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
