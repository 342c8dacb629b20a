"""What the package needs to know of a running coupling."""

from __future__ import annotations

import functools
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import ROUNDING, Floats, Ints
from . import doubts

LIGHT_FLAVOURS = 3


class Stretch(ABC):
    """The running with one nf, from the threshold start_q2 upwards."""

    nf: int
    start_q2: float

    @abstractmethod
    def alpha_s(self, q2: Floats) -> Floats: ...

    @abstractmethod
    def time(self, q2: Floats) -> Floats:
        """The integral of alpha_s/(2 pi) over ln Q^2, up to a constant."""


class Running(ABC):
    """The program makes the same running from the options, and from the LHAPDF file they name."""

    def __init__(self, options: Mapping[str, Any], info_file: bytes | None = None) -> None:
        self.options = {name: value for name, value in options.items() if value}
        self._info_file = info_file

    @abstractmethod
    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        """At least those that touch this range, rising. Refuses a scale that has no alpha_s."""

    def info_file(self) -> bytes | None:
        return self._info_file

    def doubts(self, kernel_flavours: int | None) -> list[str]:
        """Signs that the running is not what its author meant."""
        return doubts.of_parameters(self.options, kernel_flavours)

    @functools.cached_property
    def identity(self) -> object:
        """Equal for equal runnings: a file's name and encoding don't count, nor does rounding."""
        if self._info_file is not None:
            words = re.findall(rb"[!-~]+", self._info_file.replace(b"\0", b""))
            return b" ".join(words), "extrapolate_alpha_s" in self.options
        return frozenset(
            (name, value if name == "coupling" else tuple(f"{x:.13g}" for x in np.ravel(value)))
            for name, value in self.options.items())

    def __repr__(self) -> str:
        name, *_ = given = list(self.options.values())
        if self._info_file is not None:
            return f"lhapdf({name!r}{', extrapolate=True' * (len(given) > 1)})"
        arguments = [f"{option}={value}" if option == "running_flavours" else str(value)
                     for option, value in self.options.items() if option != "coupling"]
        return f"{name.replace('-', '_')}({', '.join(arguments)})"


def find(stretches: Sequence[Stretch], q2: Floats, above_threshold: bool) -> Ints:
    """The index of each scale's stretch."""
    margin = 1 - ROUNDING if above_threshold else 1 + ROUNDING
    indices: Ints = np.searchsorted([margin * stretch.start_q2 for stretch in stretches[1:]], q2)
    return indices
