"""Builds and starts the programs under test."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
ROOT = PROJECT.parents[1]
T3OP_JAR = ROOT / "generator/target/launcher/t3op.jar"
BENCHMARKS_JAR = PROJECT / "target/benchmarks.jar"
JAVA = f"{os.environ['JAVA_HOME']}/bin/java" if os.environ.get("JAVA_HOME") else "java"
CLASS_PATH = f"{BENCHMARKS_JAR}{os.pathsep}{T3OP_JAR}"
PACKAGE = "org.t3op.benchmarks"
VECTOR_FLAG = "--add-modules=jdk.incubator.vector"

Command = Sequence[str | Path]


def note(message: str) -> None:
    print(f"benchmark: {message}", file=sys.stderr, flush=True)


def run(command: Command, variables: Mapping[str, str] | None = None) -> str:
    """The command's output. A failure ends the benchmark."""
    done = subprocess.run(
        command, env={**os.environ, **(variables or {})}, stdin=subprocess.DEVNULL,
        capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        sys.exit(f"{done.stdout}{done.stderr}benchmark: failed: {' '.join(map(str, command))}")
    return done.stdout


def build() -> str:
    """Builds what is missing or stale, and returns t3op's version."""
    version = run([ROOT / "scripts/t3op", "--version"]).splitlines()[0]
    sources = [T3OP_JAR, PROJECT / "pom.xml", *(PROJECT / "src").rglob("*")]
    newest = max(source.stat().st_mtime for source in sources)
    if not BENCHMARKS_JAR.exists() or BENCHMARKS_JAR.stat().st_mtime < newest:
        note("building the benchmarks")
        shutil.rmtree(BENCHMARKS_JAR.parent, ignore_errors=True)
        run(["mvn", "-B", "-q", "-f", PROJECT / "pom.xml", "-Dmaven.test.skip", "-Dquick",
             "package"])
    return version


def java_main(name: str, *arguments: str | Path) -> str:
    """The output of one of the project's own main classes."""
    return run([JAVA, VECTOR_FLAG, "-Djava.awt.headless=true", "-cp", CLASS_PATH,
                f"{PACKAGE}.{name}", *arguments])


def java_version(java: str | Path) -> str:
    return run([java, "--version"]).splitlines()[1]


def is_jdk(home: Path, release: int) -> bool:
    file = home / "release"
    return file.is_file() and bool(re.search(rf'JAVA_VERSION="{release}\b', file.read_text()))


def find_jdk(release: int) -> Path | None:
    homes = sorted(Path("/usr/lib/jvm").glob("*"))
    return next((home for home in homes if is_jdk(home, release)), None)


@dataclass(frozen=True)
class Usage:
    """What a whole process took. The bytes are its peak resident memory."""

    seconds: float
    bytes: float


def t3op(arguments: Command, cache: Path, java_options: str = "") -> Usage:
    """Runs the launcher that users get."""
    variables = {"T3OP_JAR": str(T3OP_JAR), "T3OP_CACHE": str(cache), "JAVA_OPTS": java_options}
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        # Through GNU time, since a child of this process would inherit its peak memory.
        run(["/usr/bin/time", "-f", "%M", "-o", peak.name,
             "bash", ROOT / "generator/src/dist/bin/t3op", *arguments], variables)
        return Usage(time.perf_counter() - start, 1024 * float(peak.read()))
