"""CRC-32C, the checksum of t3op's files, in numpy."""

import functools
from typing import Any

import numpy as np

from ..arrays import Words


def crc32c(data: bytes) -> int:
    """CRC-32C. It is linear, so all pairs of neighbouring words are merged at once, repeatedly."""
    head = len(data) % 4
    state = 0xFFFFFFFF
    for byte in data[:head]:
        state = _shift_bits(state ^ byte, 8)
    words = np.frombuffer(data, "<u4", offset=head).copy()
    if words.size:
        words[0] ^= state
        for level in range((words.size - 1).bit_length()):
            if words.size % 2:
                words = np.insert(words, 0, 0)
            words = _shift_words(words[::2], level) ^ words[1::2]
        state = int(_shift_words(words, 0)[0])
    return state ^ 0xFFFFFFFF


def _shift_bits(state: Any, count: int) -> Any:
    for _ in range(count):
        state = (state >> 1) ^ (state & 1) * 0x82F63B78
    return state


def _shift_words(states: Words, level: int) -> Words:
    """The states of the CRC after 2^level words of zeros."""
    low, high = _shift_table(level)
    shifted: Words = low.take(states & 0xFFFF) ^ high.take(states >> 16)
    return shifted


@functools.cache
def _shift_table(level: int) -> Words:
    if level > 0:
        return _shift_words(_shift_table(level - 1), level - 1)
    halves = np.arange(1 << 16, dtype=np.uint32)
    return np.asarray(_shift_bits(np.stack([halves, halves << 16]), 32), np.uint32)
