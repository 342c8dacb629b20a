"""HDF5 files from which nothing comes that has not passed its checksum."""

from __future__ import annotations

import io
import os
import re
import weakref
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import chain, combinations, islice
from typing import Any, Union

import h5py
import numpy as np
from numpy.typing import NDArray

from .checksum import crc32c
from ..errors import BadInput, require

FilePath = Union[str, "os.PathLike[str]"]

FORMAT_VERSION = 3

# For each kind of file, what to do with it.
_KINDS = {
    "t3op-table": "Open it with t3op.Table",
    "t3op-table-part": "Join the parts with t3op merge",
    "t3op-folded-table": "Open it with t3op.FoldedTable",
    "t3op-folded-curves": "Open it with t3op.FoldedCurves",
    "t3op-fit-result": "Open it with t3op.load",
}

# These only shorten the search for attributes that another tool has added, so some may be lacking.
_OWN_NAMES = re.compile(
    "format(_version)?|contents|metadata_crc32c|generator|products|sectors|colours|time_span"
    "|stored_times|from_q2|input_flavours|functions|grid(_(side_nodes|crowding|panel_edges"
    "|radial_nodes|np|first_ring))?|series_(order|tolerance)|(series|table|packing_loss):.*")
_MOST_TRIES = 1 << 10
_PIECE_BYTES = 1 << 22


class CheckedFile:
    """An open file of the given kind, such as t3op-table; None takes any of t3op's kinds."""

    def __init__(self, path: FilePath, kind: str | None, check: bool = True) -> None:
        require(isinstance(path, (str, bytes, os.PathLike)),
                f"{path!r:.60} is not a path. Name a file that t3op wrote.")
        self.name, self._check = os.fspath(path), check
        self._passed: dict[str, int] = {}  # The file's time of change when a dataset was tested.
        try:
            self._file = open(path, "rb")
        except OSError as error:
            raise BadInput(f"Can't read {self.name}: {error.strerror}. Check the path.",
                           code="unreadable-file") from error
        self.close = weakref.finalize(self, self._file.close)
        with self._hdf5() as hdf5:
            self.attributes = _read_attributes(hdf5)
            self._check_metadata(kind)
            lines = map(str.split, self.attributes["contents"].splitlines())
            self.contents = {fields[0]: fields[1:] for fields in lines}

    def __enter__(self) -> CheckedFile:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _check_metadata(self, kind: str | None) -> None:
        found = self.attributes.get("format", "")
        require(found.startswith("t3op-"),
                f"{self.name} is an HDF5 file, but not one of t3op's. Give one that t3op wrote.")
        version = int(self.attributes["format_version"])
        require(version <= FORMAT_VERSION,
                f"{self.name} has the newer format version {version}. Upgrade t3op.")
        self.attributes = _without_notes(self.attributes)
        require(kind in (found, None), f"{self.name} is a {found}."
                f" {_KINDS.get(found, 'Upgrade t3op')}, or give a {kind} here.")

    def shape(self, path: str) -> tuple[int, ...]:
        with self._refusing_damage():
            return tuple(map(int, self.contents[path][1].split("x")))

    def read(self, path: str) -> NDArray[Any]:
        with self._dataset(path) as dataset:
            values: NDArray[Any] = dataset[()]
            if self._check:
                self._require_checksum(path, crc32c(values))
            return values

    def read_rows(self, path: str, start: int, stop: int) -> NDArray[Any]:
        """A slice along the first axis. The first call tests the whole dataset's checksum."""
        if self._check:
            self.verify(path)
        with self._dataset(path) as dataset:
            rows: NDArray[Any] = dataset[start:stop]
            return rows

    def verify(self, path: str) -> None:
        """Tests a dataset's checksum in pieces, unless it has passed and the file is unchanged."""
        self._require_open()
        changed = os.fstat(self._file.fileno()).st_mtime_ns
        if self._passed.get(path) != changed:
            with self._dataset(path) as dataset:
                crc, count = 0, max(1, _PIECE_BYTES // dataset[:1].nbytes)
                for start in range(0, len(dataset), count):
                    crc = crc32c(dataset[start:start + count], crc)
                self._require_checksum(path, crc)
            self._passed[path] = changed

    def _require_checksum(self, path: str, crc: int) -> None:
        if crc != int(self.contents[path][2], 16):
            raise OSError(f"{path} fails its checksum")

    def _require_open(self) -> None:
        require(not self._file.closed, f"{self.name} is closed. Use it before you close it.")

    @contextmanager
    def _dataset(self, path: str) -> Iterator[h5py.Dataset]:
        self._require_open()
        with self._hdf5() as hdf5:
            if path not in self.contents:
                raise OSError(f"it lacks the dataset {path}")
            dataset = hdf5[path]
            if dataset.dtype != "<" + self.contents[path][0] or dataset.shape != self.shape(path):
                raise OSError(f"{path} has the wrong type or size")
            yield dataset

    def damaged(self, cause: object) -> BadInput:
        return BadInput(f"Can't read {self.name}: {cause}. Check the path; if it is damaged, edited"
                        " or a Git LFS pointer, copy it again.", code="damaged-file")

    @contextmanager
    def _hdf5(self) -> Iterator[h5py.File]:
        """HDF5 gets a stream and not the path, so it takes no lock, and no fork shares it."""
        stream = _OwnPosition(self._file.fileno()) if hasattr(os, "pread") else self._file
        with self._refusing_damage(), h5py.File(stream, "r") as hdf5:
            yield hdf5

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except BadInput:
            raise
        except (OSError, KeyError, OverflowError, RuntimeError, TypeError, ValueError) as error:
            raise self.damaged(error) from error


def metadata_checksum(attributes: Mapping[str, str]) -> str:
    text = "".join(f"{name}={value}\n" for name, value in sorted(attributes.items())
                   if name != "metadata_crc32c")
    return f"{crc32c(text.encode(errors='replace')):08x}"


def _read_attributes(hdf5: h5py.File) -> dict[str, str]:
    attributes = {}
    for name in hdf5.attrs.keys() - {"_jHDF"}:
        with suppress(OSError, TypeError, ValueError):  # Then it is not one of t3op's.
            value = np.asarray(hdf5.attrs[name]).item()
            attributes[name] = value.decode() if isinstance(value, bytes) else str(value)
    return dict(sorted(attributes.items()))


def _without_notes(attributes: dict[str, str]) -> dict[str, str]:
    """The attributes that t3op wrote, and not those added later. The checksum decides."""
    doubtful = [name for name in attributes if not _OWN_NAMES.fullmatch(name)]
    choices = (chosen for size in range(len(doubtful)) for chosen in combinations(doubtful, size))
    for chosen in chain([tuple(doubtful)], islice(choices, _MOST_TRIES)):
        kept = {name: value for name, value in attributes.items()
                if name in chosen or name not in doubtful}
        if metadata_checksum(kept) == kept["metadata_crc32c"]:
            return kept
    raise OSError("its metadata fail their checksum")


class _OwnPosition(io.RawIOBase):
    """Reads a file without moving the position that threads and forked processes share."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor, self._position = descriptor, 0

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._position = offset + (0, self._position, os.fstat(self._descriptor).st_size)[whence]
        return self._position

    def readinto(self, buffer: Any) -> int:
        target, done = memoryview(buffer).cast("B"), 0
        while data := os.pread(self._descriptor, min(len(target) - done, _PIECE_BYTES),
                               self._position + done):
            target[done:done + len(data)] = data
            done += len(data)
        self._position += done
        return done
