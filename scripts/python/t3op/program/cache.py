"""Keeps what the t3op program has computed, so that it is computed once."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import os
import re
import shutil
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

_PREFIX = "t3op-entry-"
_UNUSED_SECONDS = 60 * 24 * 3600


def remember(key: object, write: Callable[[Path], object], read: Callable[[Path], T]) -> T:
    """Reads the key's directory. If it is missing or damaged, it is written first."""
    root = _root()
    entry = root / (_PREFIX + hashlib.sha256(repr(key).encode()).hexdigest()[:32])
    existed = entry.exists()
    if existed:
        with contextlib.suppress(OSError):
            os.utime(entry)
        with contextlib.suppress(EOFError, OSError, ValueError, zlib.error):
            return read(entry)
    _drop_unused(root)
    with tempfile.TemporaryDirectory(prefix=_PREFIX, dir=root) as work:
        fresh = Path(work, "entry")
        fresh.mkdir()
        write(fresh)
        if existed:
            shutil.rmtree(entry, ignore_errors=True)
        with contextlib.suppress(OSError):  # Another process may just have made the same.
            fresh.rename(entry)
    return read(entry)


def file(name: str, content: bytes) -> Path:
    """A file whose path changes with its content, so that the path can stand for it in a key."""
    def read(entry: Path) -> Path:
        if (entry / name).read_bytes() != content:
            raise OSError(f"{entry / name} is damaged")
        return entry / name

    return remember((name, content), lambda entry: (entry / name).write_bytes(content), read)


def without_paths(message: str) -> str:
    """A message names a cached file by its name alone, which is all that means anything."""
    return re.sub(re.escape(str(_root() / _PREFIX)) + r"\w+[/\\]", "", message)


def _root() -> Path:
    """A folder in the command line's cache, or a temporary one where that can't be written."""
    environment = os.environ.get
    home = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    base = environment("XDG_CACHE_HOME") or environment("LOCALAPPDATA") or os.path.expanduser(home)
    root = Path(environment("T3OP_CACHE") or Path(base, "t3op"), "python")
    with contextlib.suppress(OSError):
        if not str(root).startswith("~"):
            root.mkdir(parents=True, exist_ok=True)
            if os.access(root, os.W_OK):
                return root.resolve()
    return Path(_temporary().name)


@functools.cache
def _temporary() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="t3op-")


def _drop_unused(root: Path) -> None:
    for path in root.glob(f"{_PREFIX}*"):  # The folder may hold a user's own files too.
        with contextlib.suppress(OSError):
            if time.time() - path.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(path)
