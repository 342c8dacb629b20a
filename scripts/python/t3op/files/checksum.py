"""CRC-32C, the checksum of t3op's files, in numpy."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np
from numpy.typing import NDArray

_POLYNOMIAL = 0x82F63B78
# x^209 + x^144 + x^54 + x^39 + x^14 + 1 is a multiple of it. These are 209 less the other powers.
_DISTANCES = (65, 155, 170, 195, 209)
_PIECE_BYTES = 1 << 22
_UNIT_BYTES = [1 << power for power in range(10, -1, -1)]


def crc32c(data: bytes | NDArray[Any], before: int = 0) -> int:
    """The CRC-32C of bytes or of an array's bytes. before is that of the data that precede them."""
    octets = (data.ravel().view(np.uint8) if isinstance(data, np.ndarray)
              else np.frombuffer(data, np.uint8))
    state, table = before ^ 0xFFFFFFFF, _byte_table()
    for start in range(0, octets.size, _PIECE_BYTES):
        piece = octets[start:start + _PIECE_BYTES].copy()
        if piece.size > _DISTANCES[-1]:
            piece[:4] ^= np.frombuffer(state.to_bytes(4, "little"), np.uint8)
            piece, state = functools.reduce(_remainder, _UNIT_BYTES, piece), 0
        for byte in piece.tolist():
            state = table[(state ^ byte) & 0xFF] ^ state >> 8
    return state ^ 0xFFFFFFFF


def _remainder(octets: NDArray[np.uint8], unit: int) -> NDArray[np.uint8]:
    """At most 209 units with the same checksum, by long division in place.

    Squaring a polynomial modulo 2 doubles its powers. So the multiple stays one when x stands for
    a unit of 2^k bytes, and the division is only exclusive-ors of long slices.
    """
    end, stride = max(0, octets.size - _DISTANCES[-1] * unit), _DISTANCES[0] * unit
    for start in range(0, end, stride):
        leading = octets[start:min(start + stride, end)]
        for distance in _DISTANCES:
            later = octets[start + distance * unit:start + distance * unit + leading.size]
            later ^= leading
    return octets[end:]


@functools.cache
def _byte_table() -> list[int]:
    states = list(range(256))
    for _ in range(8):
        states = [state >> 1 ^ (state & 1) * _POLYNOMIAL for state in states]
    return states
