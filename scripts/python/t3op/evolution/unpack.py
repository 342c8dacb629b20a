"""Rebuilds a packed table's operators, as the section "Packed tables" of docs/format.md says."""

import zlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from ..files.checked import CheckedFile
from ..hexagon.grid import ChebyshevGrid

_WIDEST = 48


class _Cell(NamedTuple):
    entries: slice
    panel_ends: list[int]  # Of its own panel, and of those inside it.
    to_nodes: Floats  # Its block of V.


def unpack(file: CheckedFile, grid: ChebyshevGrid, sector: str) -> NDArray[np.float32]:
    """A row for each stored time, which is what an unpacked table has as time_k."""
    cells = list(_cells(file, grid, sector))
    count = int(file.attributes["stored_times"])
    sizes = [(cell.entries.stop - cell.entries.start) * cell.panel_ends[-1] for cell in cells]
    streams = [_integers(file, name, [count * size for size in sizes])
               for name in _chain(file, sector)]
    row_steps, column_steps = (file.read(f"operators/{sector}/{name}_steps")
                               for name in ("row", "column"))
    degrees = np.arange(1, count + 1)
    to_times = np.cos(np.pi * np.outer(degrees, degrees) / count) - 1
    operators = np.empty((count, sum(sizes)), np.float32)
    for cell, end, size, *stored in zip(cells, np.cumsum(sizes), sizes, *streams):
        width = len(cell.to_nodes)
        panels = np.split(_sum_differences(stored), count * width * np.array(cell.panel_ends))[:-1]
        # The axes are the time, the column and the row.
        block = np.concatenate([p.reshape(count, width, -1) for p in panels], axis=2, dtype=float)
        block = (np.linalg.inv(cell.to_nodes).T * column_steps[cell.entries]) @ block
        block = np.tensordot(to_times, block, 1).reshape(count * width, -1)
        for rows in cells:
            if rows.entries.start < cell.panel_ends[-1]:
                to_nodes = rows.to_nodes * row_steps[rows.entries]
                block[:, rows.entries] = block[:, rows.entries] @ to_nodes.T
        block[:, cell.entries] += np.tile(np.eye(width), (count, 1))
        operators[:, end - size:end] = block.reshape(count, size)
    return operators


def _cells(file: CheckedFile, grid: ChebyshevGrid, sector: str) -> Iterator[_Cell]:
    node, ends = (file.read(f"operators/{sector}/{name}") for name in ("node", "panel_ends"))
    is_odd = sector.startswith(("singlet+", "chiral_odd-"))  # A half cell, under its mirror.
    start = 0
    for panel, numbers in enumerate(grid.cells):
        _, n, m = numbers.shape
        while start < ends[panel]:
            # A half cell's first row of nodes stops in the middle of the side.
            is_whole = node[start + m // 2] == node[start] + m // 2
            side = range(m) if is_whole else range(is_odd, m, 2)
            to_nodes = np.kron(_modes(n, range(n)), _modes(m, side))
            yield _Cell(slice(start, start + len(to_nodes)), ends[:panel + 1].tolist(), to_nodes)
            start += len(to_nodes)


def _modes(nodes: int, degrees: range) -> Floats:
    return np.asarray(np.cos(np.pi * np.outer(np.arange(len(degrees)) + 0.5, degrees) / nodes))


def _chain(file: CheckedFile, sector: str) -> list[str]:
    """The sectors whose stored integers add up to this one's."""
    if not sector.startswith("singlet"):
        return [sector]
    singlets = [name for name in file.attributes["sectors"].split() if name[:-1] == sector[:-1]]
    return singlets[:singlets.index(sector) + 1]


def _sum_differences(stored: Sequence[Ints]) -> Ints:
    total = stored[0]
    slope = np.zeros_like(total)
    for difference in stored[1:]:
        slope += difference
        total = total + slope
    return total


def _integers(file: CheckedFile, sector: str, counts: Sequence[int]) -> Iterator[Ints]:
    """A sector's stored integers, so many at a time."""
    inflater = zlib.decompressobj()
    try:
        inflated = inflater.decompress(file.read(f"operators/{sector}/widths").tobytes(),
                                       sum(counts) + 1)
    except zlib.error as error:
        raise file.damaged(error) from error
    widths, bits = np.frombuffer(inflated, np.uint8), file.read(f"operators/{sector}/bits")
    if not (inflater.eof and widths.size == sum(counts) and widths.max() <= _WIDEST
            and bits.size == (int(widths.sum(dtype=np.int64)) + 7) // 8 + 8):
        raise file.damaged(f"the packed sector {sector} doesn't fit its grid")
    words: Ints = np.ndarray(bits.size - 7, "<i8", bits, strides=1)  # One starts at every byte.
    position = 0
    for some in np.split(widths, np.cumsum(counts)[:-1]):
        nonzero = np.flatnonzero(some)
        lengths = some[nonzero].astype(np.int64)
        starts = position + np.cumsum(lengths) - lengths
        fields = (words[starts >> 3] >> (starts & 7)) & ((1 << lengths) - 1)
        integers = np.zeros(some.size, np.int64)
        integers[nonzero] = (((1 << lengths) | fields) >> 1) * (1 - 2 * (fields & 1))
        position += int(lengths.sum())
        yield integers
