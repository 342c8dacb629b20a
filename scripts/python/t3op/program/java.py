"""Finds Java and the t3op program, and says how to start them."""

from __future__ import annotations

import functools
import hashlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ..errors import ProgramError

BUNDLED = Path(__file__).resolve().parents[1] / "bundled"  # A wheel's jar, launcher and tables.
_CHECKOUT = BUNDLED.parent.parent.parent.parent

_OLDEST_JAVA = 17
_INSTALL = (
    "Install one, with `conda install -c conda-forge openjdk`, `sudo apt install default-jre` or"
    " `brew install openjdk`, or load your cluster's module; then put java on the PATH, or set"
    " JAVA_HOME.")


def command() -> list[str]:
    """The shell launcher chooses Java's flags, wherever there is a bash to run it."""
    java, bash = _java(), _bash()
    script = BUNDLED / "launcher" if BUNDLED.is_dir() else _CHECKOUT / "generator/src/dist/bin/t3op"
    if bash and script.is_file():
        return [bash, str(script)]
    return [java, *_flags(java), *os.environ.get("JAVA_OPTS", "").split(), "-jar", str(_jar())]


def environment() -> dict[str, str]:
    """Its paths hold in any working directory."""
    cache = os.environ.get("T3OP_CACHE")
    return {**os.environ, "T3OP_JAR": str(_jar()), "T3OP_JAVA": _java(),
            **({"T3OP_CACHE": os.path.abspath(cache)} if cache else {})}


@functools.cache
def fingerprint() -> str:
    """Changes with the program, and with it every key of the cache."""
    try:
        return hashlib.sha256(_jar().read_bytes()).hexdigest()
    except OSError as error:
        raise ProgramError(f"Can't read the program {_jar()}: {error.strerror}. Check T3OP_JAR, or"
                           " install t3op again.") from error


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


def _bash() -> str | None:
    """Windows' own bash would run a Linux, which has another Java and other paths."""
    return None if os.name == "nt" else shutil.which("bash")


def _java() -> str:
    """JAVA_HOME's; or else the one beside this Python, where conda puts it; or the PATH's."""
    home = os.environ.get("JAVA_HOME")
    conda = [os.path.join(sys.prefix, folder)
             for folder in ("bin", "lib/jvm/bin", "Library/bin", "Library/lib/jvm/bin")]
    folders = [os.path.join(home, "bin")] if home else [*os.get_exec_path(), *conda]
    if not home and os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        folders = [*conda, *folders]
    java = shutil.which("java", path=os.pathsep.join(folders))
    if not java:
        raise ProgramError(
            f"This needs Java {_OLDEST_JAVA} or later, and none was found. {_INSTALL}"
            + (f" JAVA_HOME is {home}, which has none." if home else ""), code="no-java")
    return os.path.abspath(java)


def _flags(java: str) -> list[str]:
    """The launcher's most important flags, for where it can't run."""
    users = " ".join(os.environ.get(name, "") for name in
                     ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
    has_vectors = "jdk.incubator.vector" in _modules(java)
    wanted = {
        "--add-modules=jdk.incubator.vector": has_vectors and os.getenv("T3OP_VECTOR") != "off",
        "-XX:+UseParallelGC": not re.search(r"\+Use\w*GC\b", users),
        "-XX:MaxRAMPercentage=75": "MaxRAMPercentage" not in users}
    return [flag for flag, is_wanted in wanted.items() if is_wanted]


@functools.cache
def _modules(java: str) -> dict[str, int]:
    """Their names and versions. Java 8 has none."""
    listing = subprocess.run([java, "--list-modules"], capture_output=True, errors="replace")
    modules = {name: int(version)
               for name, version in re.findall(r"^([\w.]+)@(\d+)", listing.stdout, re.M)}
    if modules.get("java.base", 0) < _OLDEST_JAVA:
        raise ProgramError(f"This needs Java {_OLDEST_JAVA} or later, but {java} is older or"
                           f" doesn't start. {_INSTALL}\n{listing.stderr}", code="no-java")
    return modules
