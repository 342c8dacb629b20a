"""Work folders, which last no longer than the process that has made them."""

from __future__ import annotations

import contextlib
import os
import platform
import shutil
import sys
import tempfile
import time
import zlib
from collections.abc import Iterator
from pathlib import Path

_PREFIX = "t3op-work-"
# Some clusters' locks hold on one node only, so a name says on which node its folder was made.
_OURS = f"{_PREFIX}{zlib.crc32(platform.node().encode()):08x}-"
_LONGEST_WORK_SECONDS = 7 * 24 * 3600


@contextlib.contextmanager
def work_folder(parent: Path | None = None) -> Iterator[Path]:
    """A folder in parent, or among the temporary files. It is locked while it is in use."""
    parent = parent or Path(tempfile.gettempdir())
    sweep(parent)
    while True:
        folder = Path(tempfile.mkdtemp(prefix=_OURS, dir=parent))
        with contextlib.ExitStack() as stack:
            stack.callback(_delete_if_made_by, os.getpid(), folder)
            with contextlib.suppress(FileNotFoundError):  # Swept away before it was locked.
                _lock(stack, folder, wait=True)
            if (folder / ".lock").exists():
                yield folder
                return


def sweep(parent: Path) -> None:
    """Deletes the folders of processes that have been killed."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with contextlib.suppress(OSError), contextlib.ExitStack() as stack:
            if folder.name.startswith(_OURS):
                abandoned = _lock(stack, folder, wait=False)
            else:
                abandoned = time.time() - folder.stat().st_mtime > _LONGEST_WORK_SECONDS
            if abandoned:
                shutil.rmtree(folder)


def _lock(stack: contextlib.ExitStack, folder: Path, wait: bool) -> bool:
    """The lock goes with the stack, or with the process. False if it can't be had."""
    path = folder / ".lock"
    if sys.platform == "win32" and not wait:
        path.unlink()  # Windows refuses to delete a file that is open.
        return True
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), 0o600)
    stack.callback(os.close, descriptor)
    if sys.platform != "win32":
        import fcntl
        with contextlib.suppress(OSError):  # It is held, or this file system has no locks.
            fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
            return True
    return False


def _delete_if_made_by(process: int, folder: Path) -> None:
    """A forked child inherits its parent's duties at exit."""
    if os.getpid() == process:
        shutil.rmtree(folder, ignore_errors=True)
