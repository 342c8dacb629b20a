"""Writing a file whole or not at all."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import BadInput, require
from .checked import FilePath


@contextmanager
def atomic_write(path: FilePath, force: bool = False) -> Iterator[Path]:
    """Gives an empty hidden file to fill, which takes the name path if the block ends normally.

    force replaces an existing file. Through a symbolic link, it replaces the file and not the link.
    """
    require_writable(path, force)
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".t3op-{os.urandom(8).hex()}.tmp")
    try:
        temporary.touch(exist_ok=False)
        yield temporary
        with open(temporary, "r+b") as file:
            os.fsync(file.fileno())
        require_writable(path, force)
        with suppress(OSError):  # There may be no old file, or no modes on this file system.
            shutil.copymode(target, temporary)
        os.replace(temporary, target)
    except OSError as error:
        raise BadInput(f"Can't write {os.fspath(path)}: {error.strerror or error}. It is as it was;"
                       " check the disk's space and permissions.", code="write-failed") from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def require_writable(path: FilePath, force: bool) -> None:
    """Refuses a target that can't be written, so that no work is wasted on it."""
    require(isinstance(path, (str, os.PathLike)), f"{path!r:.60} is not a path. Name a file.")
    name, target = os.fspath(path), Path(os.path.realpath(path))
    if target.exists():
        require(target.is_file(), f"{name} is not a regular file. Name a file to write.")
        require(force, f"{name} exists. Choose another name, or replace it with force=True.",
                "file-exists")
    require(target.parent.is_dir() and os.access(target.parent, os.W_OK),
            f"Can't write {name}: the directory {target.parent} is missing or read-only. Create it,"
            " or choose another.")
