"""Runs a command of the t3op program, in a process of its own."""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys

from ..errors import ProgramError
from . import folders, java
from .options import Attachment
from .process import execute


def run(*arguments: object, **options: object) -> str:
    """Runs a command of the t3op program, and returns what it prints.

    run("cut", "a.h5", rho_min=0.1, output="b.h5", force=True) is the command line's
    t3op cut a.h5 --rho-min=0.1 --output=b.h5 --force. A list is joined by commas, and a dict gives
    the option once for each of its items, as in column={"x": "xB"}.
    """
    attached = {name: value for name, value in options.items() if isinstance(value, Attachment)}
    with contextlib.ExitStack() as stack:
        work = stack.enter_context(folders.work_folder()) if attached else None
        files = {name: value.write(work) for name, value in attached.items() if work}
        output = execute(arguments, {**options, **files}, work, {})
    output.pass_on()
    return output.text


def main() -> None:
    """The t3op command that pip installs."""
    try:
        words, environment = [*java.command(), *sys.argv[1:]], java.environment()
    except ProgramError as error:
        sys.exit(f"t3op: error: {error}")
    if os.name == "nt":  # Windows has no exec.
        sys.exit(subprocess.call(words, env=environment))
    os.execvpe(words[0], words, environment)
