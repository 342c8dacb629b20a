"""HDF5 files from which nothing comes that has not passed its checksum."""

from __future__ import annotations

import io
import os
import re
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain, combinations, islice
from typing import Any, Union

import h5py
import numpy as np
from numpy.typing import NDArray

from .checksum import crc32c
from ..errors import BadInput, require

FilePath = Union[str, "os.PathLike[str]"]

FORMAT_VERSION = 2

# These only shorten the search for attributes that another tool has added, so some may be lacking.
_OWN_NAMES = re.compile(
    "format(_version)?|contents|metadata_crc32c|generator|products|sectors|colours|time_span"
    "|stored_times|from_q2|input_flavours|functions|grid(_(side_nodes|crowding|panel_edges"
    "|radial_nodes|np|first_ring))?|series_(order|tolerance)|(series|table|packing_loss):.*")
_MOST_TRIES = 1 << 10


class CheckedFile:
    def __init__(self, path: FilePath, kind: str, check: bool) -> None:
        self.name, self._check = os.fspath(path), check
        with self._refusing_damage():
            self._file = open(path, "rb")
        self.close = weakref.finalize(self, self._file.close)
        with self._hdf5() as hdf5:
            self.attributes = _read_attributes(hdf5)
            self._check_metadata(kind)
        lines = map(str.split, self.attributes["contents"].splitlines())
        self.contents = {fields[0]: fields[1:] for fields in lines}

    def _check_metadata(self, kind: str) -> None:
        found = self.attributes.get("format", "")
        require(found.startswith("t3op-"),
                f"{self.name} is an HDF5 file, but not one of t3op's. Give one that t3op wrote.")
        version = int(self.attributes["format_version"])
        require(version <= FORMAT_VERSION,
                f"{self.name} has the newer format version {version}. Upgrade t3op.")
        self.attributes = _without_notes(self.attributes)
        remedy = "Join the parts with t3op merge." if found.endswith("part") else f"Give a {kind}."
        require(found == kind, f"{self.name} is a {found}. {remedy}")

    def read(self, path: str) -> NDArray[Any]:
        require(not self._file.closed, f"{self.name} is closed. Evolve before you close it.")
        with self._hdf5() as hdf5:
            element, shape, crc = self.contents[path]
            dataset = hdf5[path]
            if dataset.dtype != "<" + element or "x".join(map(str, dataset.shape)) != shape:
                raise OSError(f"{path} has the wrong type or size")
            values: NDArray[Any] = dataset[()]
            if self._check and crc32c(values.tobytes()) != int(crc, 16):
                raise OSError(f"{path} fails its checksum")
            return values

    def damaged(self, cause: object) -> BadInput:
        return BadInput(f"Can't read {self.name}: {cause}. Check the path; if it is damaged, edited"
                        " or a Git LFS pointer, copy it again.")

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
        text = "".join(f"{name}={kept[name]}\n" for name in kept if name != "metadata_crc32c")
        if f"{crc32c(text.encode()):08x}" == kept["metadata_crc32c"]:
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
        data = os.pread(self._descriptor, len(buffer), self._position)
        memoryview(buffer).cast("B")[:len(data)] = data
        self._position += len(data)
        return len(data)
