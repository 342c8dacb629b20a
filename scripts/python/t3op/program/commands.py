"""Runs the t3op program, in a process of its own, for the work that is done once."""

from __future__ import annotations

import functools
import gzip
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from . import cache
from ..errors import BadInput, ProgramError, warn

BUNDLED = Path(__file__).resolve().parents[1] / "bundled"  # A wheel's jar, launcher and tables.
_CHECKOUT = BUNDLED.parent.parent.parent.parent

_BAD_INPUT = 2
_NO_JAVA = (
    "This needs Java 17 or later, and none was found. Install one, with `conda install -c"
    " conda-forge openjdk`, `sudo apt install default-jre` or `brew install openjdk`, or load your"
    " cluster's module; then put java on the PATH, or set JAVA_HOME.")

_IN_PYTHON = {
    "--force": "force=True",
    "--extrapolate-alpha-s": "Coupling.lhapdf(file, extrapolate=True)",
    "--column": "fold(columns={NAME: SOURCE})",
    "--set": "fold(set={NAME: VALUE})",
    "--define-target": "fold(targets={NAME: TARGET})",
}


class Output(NamedTuple):
    text: str
    warnings: list[str]


def run(*arguments: object, **options: object) -> str:
    """Runs a command of the t3op program, and returns what it prints.

    run("cut", "a.h5", rho_min=0.1, output="b.h5", force=True) is the command line's
    t3op cut a.h5 --rho-min=0.1 --output=b.h5 --force. A list is joined by commas.
    """
    output = capture([*map(str, arguments), *as_options(options)])
    for message in output.warnings:
        warn(message)
    return output.text


def as_options(options: Mapping[str, object]) -> list[str]:
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Iterable) and not isinstance(value, str):
            value = ",".join(map(str, value)) or None
        if value is not None and value is not False:
            words.append(flag if value is True else f"{flag}={value}")
    return words


def capture(arguments: list[str]) -> Output:
    """Leaves it to the caller to pass the warnings on."""
    done = subprocess.run([*_launcher(), *arguments], stdin=subprocess.DEVNULL, capture_output=True,
                          env=_environment(), encoding="utf-8", errors="replace")
    messages = [_for_python(cache.without_paths(message.strip()))
                for message in re.split("^t3op: ", done.stderr, flags=re.M)]
    if done.returncode:
        errors = [m.removeprefix("error: ") for m in messages if m.startswith("error: ")]
        cause = "\n".join(errors) or (f"t3op ended with status {done.returncode}.\n"
                                      f"{done.stderr}{done.stdout[-2000:]}")
        raise (BadInput if done.returncode == _BAD_INPUT else ProgramError)(cause)
    return Output(done.stdout,
                  [m.removeprefix("warning: ") for m in messages if m.startswith("warning: ")])


def _for_python(message: str) -> str:
    """Adds how Python spells the options that a message names."""
    named = [f"{option} is {spelling}" for option, spelling in _IN_PYTHON.items()
             if re.search(rf"{option}(?![\w-])", message)]
    return f"{message} In Python, {', and '.join(named)}." if named else message


def capture_once(arguments: list[str]) -> Output:
    """For a command whose arguments determine its output."""
    name = "output.json.gz"  # gzip has a checksum.

    def write(entry: Path) -> None:
        (entry / name).write_bytes(gzip.compress(json.dumps(capture(arguments)).encode()))

    def read(entry: Path) -> Output:
        return Output(*json.loads(gzip.decompress((entry / name).read_bytes())))

    return cache.remember((fingerprint(), arguments), write, read)


def main() -> None:
    """The t3op command that pip installs."""
    try:
        command = [*_launcher(), *sys.argv[1:]]
    except ProgramError as error:
        sys.exit(f"t3op: error: {error}")
    if os.name == "nt":  # Windows has no exec.
        sys.exit(subprocess.call(command, env=_environment()))
    os.execvpe(command[0], command, _environment())


@functools.cache
def fingerprint() -> str:
    """Changes with the program, and with it every key of the cache."""
    return hashlib.sha256(_jar().read_bytes()).hexdigest()


@functools.cache
def _jar() -> Path:
    if os.environ.get("T3OP_JAR"):
        return Path(os.environ["T3OP_JAR"]).resolve()
    if BUNDLED.is_dir():
        return BUNDLED / "t3op.jar"
    builder = _CHECKOUT / "scripts/t3op"
    if not builder.is_file():
        raise ProgramError("This copy of the package has no jar. Install t3op with pip.")
    _java()
    built = subprocess.run(["bash", builder, "--version"], capture_output=True, text=True)
    if built.returncode:
        raise ProgramError(built.stderr)
    return _CHECKOUT / "generator/target/launcher/t3op.jar"


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if not java:
        raise ProgramError(_NO_JAVA + (f" JAVA_HOME is {home}, which has none." if home else ""))
    return java


def _launcher() -> list[str]:
    """The shell launcher chooses Java's flags, wherever there is a bash to run it."""
    java, bash = _java(), shutil.which("bash")
    script = BUNDLED / "launcher" if BUNDLED.is_dir() else _CHECKOUT / "generator/src/dist/bin/t3op"
    if bash and os.name != "nt" and script.is_file():
        return [bash, str(script)]
    return [java, "-XX:MaxRAMPercentage=75", *os.environ.get("JAVA_OPTS", "").split(),
            "-jar", str(_jar())]


def _environment() -> dict[str, str]:
    return {**os.environ, "T3OP_JAR": str(_jar())}
