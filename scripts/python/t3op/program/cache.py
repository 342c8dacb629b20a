"""The folder that keeps what the t3op program has computed.

An entry is one file, which is put in place by renaming, so that no reader ever sees a part of one.
"""

from __future__ import annotations

import atexit
import contextlib
import functools
import hashlib
import os
import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from ..errors import BadInput
from . import folders

_PREFIX = "t3op-entry-"
_UNUSED_SECONDS = 60 * 24 * 3600
_DEFAULT_GIGABYTES = 10


def entry_name(key: object, ending: str) -> str:
    return _PREFIX + hashlib.sha256(repr(key).encode()).hexdigest()[:32] + ending


def lasting() -> Path | None:
    """A folder in the command line's cache. It may be missing, or read-only."""
    variable = os.environ.get
    home = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    base = variable("XDG_CACHE_HOME") or variable("LOCALAPPDATA") or os.path.expanduser(home)
    root = Path(variable("T3OP_CACHE") or Path(base, "t3op"), "python")
    return None if str(root).startswith("~") else root.resolve()


def writable() -> Path | None:
    root = lasting()
    with contextlib.suppress(OSError):
        if root:
            root.mkdir(parents=True, exist_ok=True)
            return root if os.access(root, os.W_OK) else None
    return None


@functools.cache
def for_this_process() -> Path:
    """Takes what the lasting cache can't."""
    stack = contextlib.ExitStack()
    atexit.register(stack.close)
    return stack.enter_context(folders.work_folder())


def places() -> Iterator[Path]:
    """Where an entry may be."""
    root = lasting()
    if root:
        folders.sweep(root)
        yield root
    if for_this_process.cache_info().currsize:
        yield for_this_process()


def mark_used(entry: Path) -> None:
    if entry.name.startswith(_PREFIX):
        with contextlib.suppress(OSError):
            os.utime(entry)


def limit_in_bytes() -> float:
    text = os.environ.get("T3OP_CACHE_GB") or str(_DEFAULT_GIGABYTES)
    with contextlib.suppress(ValueError):
        if float(text) >= 0:
            return 1e9 * float(text)
    raise BadInput(f"T3OP_CACHE_GB can't be '{text}'. Give the cache's size in GB, such as 10.")


def trim(root: Path, room: float) -> None:
    """Deletes the entries that don't fit in the room, the longest unused first, and stale ones."""
    entries = []
    for path in root.glob(f"{_PREFIX}*"):  # The folder may hold a user's own files too.
        with contextlib.suppress(OSError):
            files = list(path.iterdir()) if path.is_dir() else [path]  # Older releases had folders.
            entries.append((path.stat().st_mtime, sum(one.stat().st_size for one in files), path))
    for used, size, path in sorted(entries, reverse=True):
        room -= size
        if room < 0 or time.time() - used > _UNUSED_SECONDS:
            with contextlib.suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
