"""Runs the t3op program only for work that it has not done before.

Work is known by its options and by the contents of the files that they name. A record of each run
lists whatever else the program has read, and serves only while those files are the same too.
"""

from __future__ import annotations

import contextlib
import gzip
import hashlib
import json
import os
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from ..errors import BadInput, ProgramError, muted, warn
from ..files.checked import CheckedFile
from . import cache, folders, java
from .options import Attachment, OpenFile, pairs
from .process import Message, Output, execute

T = TypeVar("T")

_DAMAGE = (EOFError, OSError, TypeError, ValueError, zlib.error)
_ATTEMPTS = 3


@dataclass(frozen=True)
class Made(Generic[T]):
    result: T
    warnings: list[str]
    files: dict[str, str]  # The checksums of the user's files that it was made from, by path.


def make(command: str, options: Mapping[str, object], read: Callable[[Path], T],
         keywords: Mapping[str, str] | None = None) -> Made[T]:
    """Has a command write its --output once. The result is read(that file).

    The warnings are given on every call, so those of read itself are muted. read must refuse a
    damaged file, and its result can't count on the file to stay. keywords has the caller's names
    for options, where they differ, as in {"column": "columns"}.
    """
    job = _Job(command, options, read, keywords or {})
    result, output = job.result()
    output.pass_on()
    assert result is not None
    return Made(result, [message.text for message in output.warnings], {**job.files, **output.read})


def capture_once(command: str, options: Mapping[str, object],
                 keywords: Mapping[str, str] | None = None) -> Output:
    """What a command prints. It is left to the caller to pass the messages on."""
    return _Job[None](command, options, None, keywords or {}).result()[1]


def changed(files: Mapping[str, str]) -> list[str]:
    """The paths at which there is no longer a file with that checksum."""
    unchanged = []
    for path, checksum in files.items():
        with contextlib.suppress(OSError):
            if _checksum(path) == checksum:
                unchanged.append(path)
    return [path for path in files if path not in unchanged]


class _Job(Generic[T]):
    def __init__(self, command: str, options: Mapping[str, object],
                 read: Callable[[Path], T] | None, keywords: Mapping[str, str]) -> None:
        self._command, self._options, self._read, self._keywords = command, options, read, keywords
        self._given: dict[str, str] = {}
        self.files: dict[str, str] = {}
        known_as = [(name, self._identify(value)) for name, value in pairs(options)]
        self._key = (java.fingerprint(), command, known_as, sorted(keywords.items()))

    def _identify(self, value: object) -> object:
        """A file is known by its name and contents, so that a project's folder may move."""
        if isinstance(value, Attachment):
            for one in value.with_companions():
                self._given[one.name] = hashlib.sha256(one.content).hexdigest()
            return [(one.name, self._given[one.name]) for one in value.with_companions()]
        if isinstance(value, OpenFile):
            cache.mark_used(Path(value.path))  # It may be a preset in the cache.
            self._given[value.path] = value.attributes["metadata_crc32c"]
            return self._given[value.path]
        if not isinstance(value, os.PathLike):
            return value if value is True else str(value)
        path = str(Path(value))
        try:
            self._given[path] = self.files[path] = _checksum(path)
        except OSError as error:
            raise BadInput(f"Can't read {path}: {error.strerror}. Check the path.",
                           code="unreadable-file") from error
        return os.path.basename(path), self.files[path]

    def _record_name(self, reads_more: bool) -> str:
        """Which further files a given one names may depend on where it lies."""
        return cache.entry_name((self._key, reads_more and list(self._given)), ".json.gz")

    def _result_name(self, output: Output) -> str:
        return cache.entry_name((self._key, sorted(output.read.items())), ".h5")

    def result(self) -> tuple[T | None, Output]:
        for place in cache.places():
            for reads_more in False, True:
                with contextlib.suppress(*_DAMAGE):
                    output = _recall(place / self._record_name(reads_more))
                    if not changed(output.read):
                        return self._open(place, output), output
        for _ in range(_ATTEMPTS):
            place, output = self._run_where_there_is_room()
            try:
                return self._open(place, output), output
            except _DAMAGE:
                if (place / self._result_name(output)).exists():
                    raise
        raise ProgramError(f"Other processes keep emptying the cache {place}. Raise T3OP_CACHE_GB.")

    def _open(self, place: Path, output: Output) -> T | None:
        if self._read is None:
            return None
        path = place / self._result_name(output)
        cache.mark_used(path)
        with muted():
            return self._read(path)

    def _run_where_there_is_room(self) -> tuple[Path, Output]:
        root = cache.writable()
        if root:
            try:
                return self._run(root)
            except (OSError, ProgramError) as error:
                if getattr(error, "code", "write-failed") != "write-failed":
                    raise
            warn(f"The cache {root} can't take more, so this result is kept only while Python runs."
                 " Free some room on its disk, or set T3OP_CACHE to another folder.", "cache")
        try:
            return self._run(None)
        except OSError as error:
            raise ProgramError(f"Can't write a temporary file: {error.strerror}. Free some room, or"
                               " set TMPDIR to another folder.", code="write-failed") from error

    def _run(self, root: Path | None) -> tuple[Path, Output]:
        limit = cache.limit_in_bytes()
        with folders.work_folder(root) as work:
            result, record = work / ".result.h5", work / ".record"
            options = dict(self._options, output=result if self._read else None)
            output = execute([self._command], options, work, self._keywords)
            output = output._replace(read={
                path: checksum for path, checksum in output.read.items()
                if self._given.get(path) != checksum and work not in Path(path).parents})
            record.write_bytes(gzip.compress(json.dumps(output).encode()))  # gzip has a checksum.
            entries = {result: self._result_name(output)} if self._read else {}
            entries[record] = self._record_name(bool(output.read))
            place = root or cache.for_this_process()
            cache.trim(place, limit - sum(path.stat().st_size for path in entries))
            for path, name in entries.items():
                os.replace(path, place / name)
        return place, output


def _recall(record: Path) -> Output:
    text, messages, read = json.loads(gzip.decompress(record.read_bytes()))
    cache.mark_used(record)
    return Output(text, [Message(*fields) for fields in messages], read)


def _checksum(path: str) -> str:
    """As the program reports it: a table's own, and the SHA-256 of any other file."""
    with open(path, "rb") as file:
        start = file.read(4)
        if start == b"\x89HDF":
            with contextlib.suppress(BadInput), CheckedFile(path, "t3op-table", False) as table:
                return table.attributes["metadata_crc32c"]
        return hashlib.sha256(start + file.read()).hexdigest()
