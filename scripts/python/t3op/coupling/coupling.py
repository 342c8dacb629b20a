"""The strong coupling, which turns scales into evolution times."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import ROUNDING, Floats, Ints, flatten, plain
from ..errors import BadInput, require, warn
from ..files.checked import FilePath
from .from_function import FunctionRunning
from .stretches import OneLoop, Running, Stretch, check_thresholds, find
from .from_program import ProgramRunning

Segment = tuple[int, float]  # (nf, t), with t the integral of alpha_s/(2 pi) over ln Q^2.

_LIGHT_FLAVOURS = 3


@dataclass(frozen=True)
class Coupling:
    """alpha_s with its thresholds. The static methods make one.

    Thresholds are those of charm, bottom and top, as Q^2 in GeV^2, with nf = 3 below the first.
    running_flavours gives one nf at all scales instead. A scale that is exactly at a threshold
    means the lower nf, unless above_threshold is true.
    """

    _running: Running
    _fixed_flavours: int | None = None

    @staticmethod
    def grv98_lo() -> Coupling:
        """The LO coupling of Glueck, Reya and Vogt (1998)."""
        lambdas = {3: 0.2041, 4: 0.175, 5: 0.132, 6: 0.0665}
        return Coupling(OneLoop([1.96, 4.5 ** 2, 175 ** 2],
                                {nf: 2 * math.log(lambdas[nf]) for nf in lambdas},
                                {"coupling": "grv98-lo"}))

    @staticmethod
    def grv98_nlo() -> Coupling:
        """The NLO coupling of Glueck, Reya and Vogt (1998)."""
        return Coupling(ProgramRunning({"coupling": "grv98-nlo"}))

    @staticmethod
    def lo(alpha_s: float, q2: float, thresholds_q2: Sequence[float] = (),
           running_flavours: int | None = None) -> Coupling:
        """One-loop running through alpha_s at q2."""
        options = _through("lo", alpha_s, q2, thresholds_q2, running_flavours)
        return Coupling(OneLoop.through(alpha_s, q2, list(thresholds_q2),
                                        running_flavours or _LIGHT_FLAVOURS, options))

    one_loop = lo

    @staticmethod
    def nlo(alpha_s: float, q2: float, thresholds_q2: Sequence[float] = (),
            running_flavours: int | None = None) -> Coupling:
        """Two-loop running through alpha_s at q2."""
        return Coupling(
            ProgramRunning(_through("nlo", alpha_s, q2, thresholds_q2, running_flavours)))

    @staticmethod
    def nnlo(alpha_s: float, q2: float, thresholds_q2: Sequence[float] = (),
             running_flavours: int | None = None) -> Coupling:
        """Three-loop running through alpha_s at q2. The thresholds are squared pole masses."""
        return Coupling(
            ProgramRunning(_through("nnlo", alpha_s, q2, thresholds_q2, running_flavours)))

    @staticmethod
    def lhapdf(info_file: FilePath, extrapolate: bool = False) -> Coupling:
        """The table in an LHAPDF set's .info file. extrapolate continues it as LHAPDF does."""
        path = Path(info_file)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise BadInput(f"Can't read {path}: {error.strerror}. Give an LHAPDF set's .info"
                           " file.") from error
        return Coupling(ProgramRunning({"extrapolate_alpha_s": extrapolate}, (path.name, content)))

    @staticmethod
    def of(alpha_s: Callable[[float], float], thresholds_q2: Sequence[float] = (),
           running_flavours: int | None = None) -> Coupling:
        """Any function of Q^2 in GeV^2. It must always give the same value for the same scale."""
        return Coupling(FunctionRunning(alpha_s, check_thresholds(thresholds_q2, running_flavours),
                                        running_flavours or _LIGHT_FLAVOURS))

    def with_fixed_flavours(self, nf: int) -> Coupling:
        """The same alpha_s, with one nf in the kernels. The running keeps its thresholds."""
        require(nf in range(2, 7), f"nf can't be {nf}. Give one from 2 to 6.")
        return replace(self, _fixed_flavours=int(nf))

    def alpha_s(self, q2: ArrayLike, above_threshold: bool = False) -> Any:
        """alpha_s at one scale or at an array of them."""
        shape, (scales,) = flatten(q2)
        stretches = self._stretches(scales)
        indices, values = find(stretches, scales, above_threshold), np.zeros(scales.size)
        for index in np.unique(indices):
            values[indices == index] = stretches[index].alpha_s(scales[indices == index])
        return plain(values.reshape(shape))

    def segments(self, from_q2: float, to_q2: float,
                 above_threshold: bool = False) -> list[Segment]:
        """The (nf, t) between two scales, cut at the thresholds."""
        ends = np.array([from_q2, to_q2], float)
        stretches = self._stretches(ends)
        self._warn_of_doubts(ends, stretches, above_threshold)
        first, last = find(stretches, ends, above_threshold).tolist()
        crossed = stretches[min(first, last):max(first, last) + 1]
        stops = [ends.min(), *(stretch.start_q2 for stretch in crossed[1:]), ends.max()]
        upwards = [(stretch.nf, 0.0 if math.isclose(low, high, rel_tol=ROUNDING)
                    else float(np.diff(stretch.time(np.array([low, high])))[0]))
                   for stretch, low, high in zip(crossed, stops, stops[1:])]
        if self._fixed_flavours:
            upwards = [(self._fixed_flavours, sum(t for _, t in upwards))]
        return upwards if to_q2 >= from_q2 else [(nf, -t) for nf, t in reversed(upwards)]

    def times(self, from_q2: float, q2: Floats, above_threshold: bool) -> tuple[Ints, Floats]:
        """At each of a row of scales, the kernels' nf, and the total t from from_q2."""
        scales = np.append(q2, from_q2)
        stretches = self._stretches(scales)
        indices, times = find(stretches, scales, above_threshold), np.zeros(scales.size)
        offset = 0.0
        for index in range(indices.min(), indices.max() + 1):
            if index > indices.min():
                threshold = np.array(stretches[index].start_q2)
                offset += float(stretches[index - 1].time(threshold)
                                - stretches[index].time(threshold))
            times[indices == index] = offset + stretches[index].time(scales[indices == index])
        flavours = np.array([self._fixed_flavours or stretch.nf for stretch in stretches])
        return flavours[indices[:-1]], times[:-1] - times[-1]

    def options(self, from_q2: float) -> dict[str, object]:
        """This coupling and the input's scale, as options for t3op.run."""
        return {**self._running.options(from_q2), "fixed_flavours": self._fixed_flavours,
                "from_q2": float(from_q2)}

    def _stretches(self, scales: Floats) -> Sequence[Stretch]:
        for q2 in scales[~((scales > 0) & (scales < math.inf))][:1]:
            raise BadInput(f"Q2 can't be {q2}. Give a finite one above the pole.")
        return self._running.stretches(scales.min(), scales.max()) if scales.size else []

    def _warn_of_doubts(self, ends: Floats, stretches: Sequence[Stretch], above: bool) -> None:
        strongest = self.alpha_s(ends.min(), above)
        if strongest > 1:
            warn(f"alpha_s is {strongest:.3g} at Q2 = {ends.min()} GeV^2, where perturbation theory"
                 " fails. Check the scale and the coupling.")
        if self._fixed_flavours not in (None, stretches[0].nf) and self._running.lacks_thresholds:
            warn(f"alpha_s runs with nf = {stretches[0].nf}, since it has no thresholds, but the"
                 f" kernels have nf = {self._fixed_flavours}. To run with that many, give"
                 f" running_flavours={self._fixed_flavours}.")


def as_coupling(coupling: Coupling | None) -> Coupling:
    require(coupling is None or isinstance(coupling, Coupling),
            f"The coupling can't be {coupling!r}. Give a t3op.Coupling; Coupling.of makes one from"
            " a function and its thresholds.")
    return coupling or Coupling.grv98_lo()


def _through(order: str, alpha_s: float, q2: float, thresholds_q2: Sequence[float],
             running_flavours: int | None) -> dict[str, object]:
    require(0 < alpha_s < math.inf and 0 < q2 < math.inf,
            "alpha_s and its Q2 must be positive and finite.")
    return {"coupling": order, "alpha_s": float(alpha_s), "alpha_s_q2": float(q2),
            "thresholds_q2": check_thresholds(thresholds_q2, running_flavours),
            "running_flavours": running_flavours}
