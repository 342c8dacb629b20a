"""Writes HDF5 files with checksums, as docs/format.md defines them."""

from __future__ import annotations

import io
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import h5py
import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ..errors import require
from .atomic import atomic_write
from .checked import FilePath, metadata_checksum
from .checksum import crc32c

_MOST_ATTRIBUTE_BYTES = 50_000
_MOST_DATASET_BYTES = (1 << 31) - 1025


class Blocks(NamedTuple):
    """A dataset of numbers whose consecutive blocks of rows are made while it is written."""

    shape: tuple[int, ...]
    blocks: Iterable[ArrayLike]
    dtype: DTypeLike = np.float64


def write_checked(path: FilePath, kind: str, attributes: Mapping[str, str],
                  datasets: Mapping[str, ArrayLike | Blocks], version: int = 1,
                  force: bool = False) -> None:
    """Writes a file whole or not at all. kind is its format, such as t3op-folded-table.

    Texts are stored as UTF-8, uint8 as u1, other integers as i4, float32 as f4, and the rest as f8.
    """
    stored = {name: _as_blocks(name, datasets[name]) for name in sorted(datasets)}
    with atomic_write(path, force) as temporary, _PatientFile(temporary, "r+") as stream:
        with _create(stream) as hdf5:
            contents = "".join(_write_dataset(hdf5, name, stored[name]) for name in stored)
            texts = {**attributes, "format": kind, "format_version": str(version),
                     "contents": contents}
            texts["metadata_crc32c"] = metadata_checksum(texts)
            for name, text in sorted(texts.items()):
                hdf5.attrs[name] = (np.int32(text) if name == "format_version"
                                    else _as_attribute(name, text))
        if stream.failure:
            raise stream.failure


def encode(texts: ArrayLike) -> NDArray[np.bytes_]:
    """Texts as UTF-8 of one width, each followed by at least one zero byte."""
    array = np.asarray(texts)
    if array.dtype.kind != "S":
        array = np.array([text.encode(errors="replace") for text in array.ravel().tolist()],
                         bytes).reshape(array.shape)
    width = int(np.char.str_len(array).max(initial=0)) + 1
    return array.astype(f"S{width}").view(h5py.string_dtype("utf-8", width))


def _as_attribute(name: str, text: str) -> NDArray[np.bytes_]:
    require(len(text.encode(errors="replace")) <= _MOST_ATTRIBUTE_BYTES and "\0" not in text,
            f"The text of {name} can't be stored. Shorten it.")
    return encode(text)


def _as_blocks(name: str, data: ArrayLike | Blocks) -> Blocks:
    if not isinstance(data, Blocks):
        array = np.atleast_1d(data)
        array = encode(array) if array.dtype.kind in "OSU" else array
        data = Blocks(array.shape, [array], array.dtype)
    element = np.dtype(data.dtype)
    if element.kind != "S" and element != np.uint8:
        element = np.dtype("<i4" if element.kind in "biu" else
                           "<f4" if element == np.float32 else "<f8")
    size = math.prod(data.shape) * element.itemsize
    require(size > 0, f"{name} is empty, and can't be stored. Leave it out.")
    require(size <= _MOST_DATASET_BYTES,
            f"{name} would exceed 2 GiB, the limit of a dataset. Split it.", "over-limit")
    return data._replace(dtype=element)


def _create(stream: io.FileIO) -> h5py.File:
    """In HDF5 1.8's layout, whose headers have checksums, and with attributes that jHDF reads."""
    access = h5py.h5p.create(h5py.h5p.FILE_ACCESS)
    access.set_libver_bounds(h5py.h5f.LIBVER_V18, h5py.h5f.LIBVER_V18)
    access.set_fileobj_driver(h5py.h5fd.fileobj_driver, stream)  # So HDF5 takes no lock.
    creation = h5py.h5p.create(h5py.h5p.FILE_CREATE)
    creation.set_attr_phase_change(0xFFFF, 0xFFFF)  # Never stored densely.
    creation.set_obj_track_times(False)
    return h5py.File(h5py.h5f.create(os.fsencode(str(stream.name)), h5py.h5f.ACC_TRUNC,
                                     fapl=access, fcpl=creation))


def _write_dataset(hdf5: h5py.File, name: str, data: Blocks) -> str:
    """Returns the dataset's line in the list of contents."""
    dataset = hdf5.create_dataset(name, data.shape, data.dtype, track_times=False)
    done, crc = 0, 0
    for block in data.blocks:
        rows = np.ascontiguousarray(block, data.dtype)
        if rows.shape[1:] != dataset.shape[1:] or done + len(rows) > len(dataset):
            raise ValueError(f"A block of shape {rows.shape} doesn't fit into {name}.")
        dataset[done:done + len(rows)] = rows
        done, crc = done + len(rows), crc32c(rows, crc)
    if done != len(dataset):
        raise ValueError(f"{name} got {done} of its {len(dataset)} rows.")
    return f"{name} {np.dtype(data.dtype).str[1:]} {'x'.join(map(str, data.shape))} {crc:08x}\n"


class _PatientFile(io.FileIO):
    """Keeps a failure for later, since HDF5 can't close a file once a write to it has failed."""

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        rest = memoryview(data).cast("B")
        size = len(rest)
        try:
            while rest and not self.failure:
                rest = rest[super().write(rest):]
        except OSError as error:
            self.failure = error
        return size

    def truncate(self, size: int | None = None) -> int:
        try:
            return super().truncate(size)
        except OSError as error:
            self.failure = self.failure or error
            return 0
