"""The strong coupling, which turns scales into evolution times."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import ROUNDING, Floats, Ints, flatten, plain
from ..errors import BadInput, require, warn
from ..files.checked import FilePath
from ..program.options import as_options
from .from_function import UsersFunction
from .one_loop import OneLoop
from .stretches import LIGHT_FLAVOURS, Running, Stretch, find
from .tabulated import Knots, Tabulated, program_options

Segment = tuple[int, float]  # (nf, t), with t the integral of alpha_s/(2 pi) over ln Q^2.

_GRV98_LO = OneLoop.grv98()


@dataclass(frozen=True, eq=False, repr=False)
class Coupling:
    """alpha_s with its thresholds. The static methods make one, and equal ones compare equal.

    Thresholds are those of charm, bottom and top, as Q^2 in GeV^2, with nf = 3 below the first.
    running_flavours gives one nf at all scales instead. A scale that is exactly at a threshold
    means the lower nf, unless above_threshold is true.
    """

    _source: Running | UsersFunction
    _fixed_flavours: int | None = None
    _q2_factor: float = 1.0

    @staticmethod
    def grv98_lo() -> Coupling:
        """The LO coupling of Glueck, Reya and Vogt (1998)."""
        return Coupling(_GRV98_LO)

    @staticmethod
    def grv98_nlo() -> Coupling:
        """The NLO coupling of Glueck, Reya and Vogt (1998)."""
        return Coupling(Tabulated({"coupling": "grv98-nlo"}))

    @staticmethod
    def lo(alpha_s: float, q2: float, thresholds_q2: Iterable[float] = (),
           running_flavours: int | None = None) -> Coupling:
        """One-loop running through alpha_s at q2."""
        return _through("lo", alpha_s, q2, thresholds_q2, running_flavours)

    one_loop = lo

    @staticmethod
    def nlo(alpha_s: float, q2: float, thresholds_q2: Iterable[float] = (),
            running_flavours: int | None = None) -> Coupling:
        """Two-loop running through alpha_s at q2."""
        return _through("nlo", alpha_s, q2, thresholds_q2, running_flavours)

    @staticmethod
    def nnlo(alpha_s: float, q2: float, thresholds_q2: Iterable[float] = (),
             running_flavours: int | None = None) -> Coupling:
        """Three-loop running through alpha_s at q2. The thresholds are squared pole masses."""
        return _through("nnlo", alpha_s, q2, thresholds_q2, running_flavours)

    @staticmethod
    def lhapdf(info_file: FilePath, extrapolate: bool = False) -> Coupling:
        """The table in an LHAPDF set's .info file. extrapolate continues it as LHAPDF does."""
        path = Path(info_file)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise BadInput(f"Can't read {path}: {error.strerror}. Give an LHAPDF set's .info"
                           " file.") from error
        return _from_info_file(path.name, content, extrapolate)

    @staticmethod
    def of(alpha_s: Callable[[float], float], thresholds_q2: Iterable[float] = (),
           running_flavours: int | None = None) -> Coupling:
        """Any function of Q^2 in GeV^2. Each evolution or fold keeps the values it has then."""
        require(callable(alpha_s), f"alpha_s can't be {alpha_s!r:.60}. Give a function of Q2.")
        thresholds, nf = _checked_flavours(thresholds_q2, running_flavours)
        return Coupling(UsersFunction(alpha_s, thresholds, nf or LIGHT_FLAVOURS))

    def with_fixed_flavours(self, nf: int) -> Coupling:
        """The same alpha_s, with one nf in the kernels. The running keeps its thresholds."""
        require(nf in range(2, 7), f"nf can't be {nf!r}. Give one from 2 to 6.")
        return replace(self, _fixed_flavours=int(nf))

    def with_q2_factor(self, factor: float) -> Coupling:
        """The scale varied: alpha_s and nf at Q^2 are this coupling's at factor * Q^2.

        Each threshold thus moves to its Q^2 divided by the factor. A factor of 4 doubles Q.
        """
        require(0.01 <= _as_number(factor) <= 100, f"The factor on Q2 can't be {factor!r}. Give one"
                " from 0.01 to 100, such as 0.5 or 2.")
        return replace(self, _q2_factor=self._q2_factor * float(factor))

    def alpha_s(self, q2: ArrayLike, above_threshold: bool = False) -> Any:
        """alpha_s at one scale or at an array of them."""
        shape, (scales,) = flatten(q2)
        scales, stretches, indices = self._locate(scales, above_threshold)
        values = np.zeros(scales.size)
        for index, stretch in enumerate(stretches):
            if (own := indices == index).any():
                values[own] = stretch.alpha_s(scales[own])
        return plain(values.reshape(shape))

    def segments(self, from_q2: float, to_q2: float,
                 above_threshold: bool = False) -> list[Segment]:
        """The (nf, t) between two scales, cut at the thresholds."""
        from_q2, to_q2 = _as_number(from_q2), _as_number(to_q2)
        given = np.sort([from_q2, to_q2])
        (low, high), stretches, (first, last) = self._locate(given, above_threshold)
        for doubt in self._running().doubts(self._fixed_flavours):
            warn(doubt, "coupling")
        strongest, q2 = max(zip(self.alpha_s(given, above_threshold), given))
        if strongest > 1:
            warn(f"alpha_s is {strongest:.3g} at Q2 = {q2} GeV^2, where perturbation theory fails."
                 " Check the scale and the coupling.", "strong-coupling")
        crossed = stretches[first:last + 1]
        stops = [low, *(stretch.start_q2 for stretch in crossed[1:]), high]
        upwards = [(stretch.nf, 0.0 if math.isclose(start, end, rel_tol=ROUNDING)
                    else float(np.diff(stretch.time(np.array([start, end])))[0]))
                   for stretch, start, end in zip(crossed, stops, stops[1:])]
        if self._fixed_flavours:
            upwards = [(self._fixed_flavours, sum(t for _, t in upwards))]
        return upwards if to_q2 >= from_q2 else [(nf, -t) for nf, t in reversed(upwards)]

    def times(self, from_q2: float, q2: Floats, above_threshold: bool) -> tuple[Ints, Floats]:
        """At each of a row of scales, the kernels' nf, and the total t from from_q2."""
        scales, stretches, indices = self._locate(np.append(q2, from_q2), above_threshold)
        times, offset = np.zeros(scales.size), 0.0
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
        return {**program_options(self._running()), **self._changes(), "from_q2": float(from_q2)}

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Coupling) and self._fixed_flavours == other._fixed_flavours
                and math.isclose(self._q2_factor, other._q2_factor, rel_tol=ROUNDING)
                and self._running().identity == other._running().identity)

    def __hash__(self) -> int:
        return hash(self._fixed_flavours)  # The values of a user's function may change.

    def __reduce__(self) -> tuple[Any, ...]:
        return Coupling, (self._running(), self._fixed_flavours, self._q2_factor)

    def __repr__(self) -> str:
        return f"Coupling.{self._source!r}" + "".join(
            f".with_{name}({value:g})" for name, value in self._changes().items() if value)

    def _record(self, tabulated: bool = False) -> tuple[dict[str, str], dict[str, NDArray[Any]]]:
        """The attributes and datasets with which a file holds this coupling.

        With tabulated, the coupling that is made from them evolves with no Java.
        """
        running, datasets = self._running(), {}
        options = as_options({**running.options, **self._changes()})
        attributes = {"coupling_options": "\n".join(options)}
        if (content := running.info_file()) is not None:
            datasets["coupling/info"] = np.frombuffer(content, np.uint8)
        if tabulated and isinstance(running, Tabulated):
            datasets["coupling/knots"] = np.asarray(running.knots().rows)
            if running.knots().warnings:
                attributes["coupling_warnings"] = "\n".join(running.knots().warnings)
        return attributes, datasets

    def _is_above_threshold(self, q2: float, flavours: int) -> bool:
        """The above_threshold with which an input at q2 has this many flavours."""
        (nf, _), *_ = self.segments(q2, q2)
        return nf < flavours

    def _changes(self) -> dict[str, float | None]:
        return {"fixed_flavours": self._fixed_flavours,
                "q2_factor": None if self._q2_factor == 1 else self._q2_factor}

    def _running(self) -> Running:
        return self._source.snapshot() if isinstance(self._source, UsersFunction) else self._source

    def _locate(self, q2: Floats, above_threshold: bool) -> tuple[Floats, Sequence[Stretch], Ints]:
        """The scales at which the running is needed, its stretches, and the index for each."""
        for bad in q2[~((q2 > 0) & (q2 < math.inf))][:1]:
            raise BadInput(f"Q2 can't be {bad}. Give a finite one above the pole.")
        scales = q2 * self._q2_factor
        try:
            stretches = self._running().stretches(scales.min(), scales.max()) if q2.size else []
        except BadInput as error:
            if self._q2_factor == 1:
                raise
            raise BadInput(f"The varied coupling needs alpha_s at {self._q2_factor:g} times each"
                           f" Q2. {error}") from None
        return scales, stretches, find(stretches, scales, above_threshold)


def as_coupling(coupling: Coupling | None) -> Coupling:
    """The default for None, and for a user's function a coupling that keeps its present values."""
    if coupling is None:
        return Coupling.grv98_lo()
    if not isinstance(coupling, Coupling):
        raise BadInput(f"The coupling can't be {coupling!r}. Give a t3op.Coupling; Coupling.of"
                       " makes one from a function and its thresholds.")
    return replace(coupling, _source=coupling._running())


def coupling_from_record(attributes: Mapping[str, str],
                         datasets: Mapping[str, NDArray[Any]]) -> Coupling | None:
    """The coupling that a file holds, if it holds one."""
    if "coupling_options" not in attributes:
        return None
    lines = attributes["coupling_options"].splitlines()
    unused = {name: value for name, _, value in (line[2:].partition("=") for line in lines)}
    unknown = f"The stored coupling '{' '.join(lines)}' is unknown to this version. Upgrade t3op."
    try:
        name = unused.pop("coupling")
        if "coupling/info" in datasets:
            extrapolate = unused.pop("extrapolate-alpha-s", None) is not None
            coupling = _from_info_file(name, datasets["coupling/info"].tobytes(), extrapolate)
        elif name in ("lo", "nlo", "nnlo"):
            thresholds = unused.pop("thresholds-q2", "").replace(",", " ").split()
            nf = unused.pop("running-flavours", None)
            coupling = _through(name, float(unused.pop("alpha-s")), float(unused.pop("alpha-s-q2")),
                                map(float, thresholds), int(nf) if nf else None)
        else:
            coupling = {"grv98-lo": Coupling.grv98_lo, "grv98-nlo": Coupling.grv98_nlo}[name]()
        if "fixed-flavours" in unused:
            coupling = coupling.with_fixed_flavours(int(unused.pop("fixed-flavours")))
        coupling = coupling.with_q2_factor(float(unused.pop("q2-factor", 1)))
    except BadInput:
        raise
    except (KeyError, ValueError) as error:
        raise BadInput(unknown) from error
    require(not unused, unknown)
    if "coupling/knots" not in datasets:
        return coupling
    knots = Knots(datasets["coupling/knots"], attributes.get("coupling_warnings", "").splitlines())
    running = coupling._running()
    return replace(coupling, _source=Tabulated(running.options, running.info_file(), knots))


def _from_info_file(name: str, content: bytes, extrapolate: bool) -> Coupling:
    plain_name = re.sub(r"[^ -~]|[/\\:]", "_", name).removesuffix(".info") + ".info"
    return Coupling(
        Tabulated({"coupling": plain_name, "extrapolate_alpha_s": bool(extrapolate)}, content))


def _through(order: str, alpha_s: float, q2: float, thresholds_q2: Iterable[float],
             running_flavours: int | None) -> Coupling:
    require(0 < _as_number(alpha_s) < math.inf and 0 < _as_number(q2) < math.inf,
            f"alpha_s and its Q2 must be positive and finite, but are {alpha_s!r} and {q2!r}.")
    thresholds, nf = _checked_flavours(thresholds_q2, running_flavours)
    options = {"coupling": order, "alpha_s": float(alpha_s), "alpha_s_q2": float(q2),
               "thresholds_q2": thresholds, "running_flavours": nf}
    return Coupling(OneLoop.through(options) if order == "lo" else Tabulated(options))


def _checked_flavours(thresholds_q2: Iterable[float] | float,
                      running_flavours: int | None) -> tuple[list[float], int | None]:
    is_one = isinstance(thresholds_q2, str) or getattr(thresholds_q2, "shape", None) == ()
    given: list[object] = (list(thresholds_q2) if isinstance(thresholds_q2, Iterable) and not is_one
                           else [thresholds_q2])
    thresholds = [_as_number(q2) for q2 in given]
    require(all(0 < q2 < math.inf for q2 in thresholds),
            f"The thresholds can't be {given}. They must be positive and finite; for one nf at all"
            " scales, give running_flavours.")
    require(len(thresholds) <= 3, f"{len(thresholds)} thresholds are too many. Give at most those"
            " of charm, bottom and top.")
    require(all(high > low * (1 + ROUNDING) for low, high in zip(thresholds, thresholds[1:])),
            f"The thresholds must rise from charm to top, but are {thresholds}. Give them rising.")
    if running_flavours is None:
        return thresholds, None
    require(running_flavours in range(2, 7) and not thresholds,
            f"running_flavours can't be {running_flavours!r} here. Give an nf from 2 to 6, and no"
            " thresholds.")
    return thresholds, int(running_flavours)


def _as_number(value: Any) -> float:
    """NaN for what is not a number, which then fails every test of a range."""
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan
