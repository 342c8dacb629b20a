"""A running that is interpolated between knots, which the t3op program computes once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import ROUNDING, Floats
from ..errors import BadInput
from ..program import cached
from ..program.options import Attachment
from .stretches import Running, Stretch

_WIDEST_RANGE = (1e-6, 1e40)  # Of Q^2. The program tabulates as much of it as has an alpha_s.
_NEAR_THRESHOLD = 1e-3  # In ln Q^2. A knot this close to one would only magnify rounding.


class _Cubics(Stretch):
    """Between knots t is a cubic in ln Q^2, with the slope alpha_s/(2 pi) at each knot."""

    def __init__(self, rows: Floats) -> None:
        q2, self._alphas, nf, self._times = rows.T
        self.nf, self.start_q2, self._ln_q2 = int(nf[0]), float(q2[0]), np.log(q2)

    def alpha_s(self, q2: Floats) -> Floats:
        """The cubic through the nearest four knots."""
        at, count = np.log(q2), min(4, self._ln_q2.size)
        first = (self._ln_q2.searchsorted(at) - 2).clip(0, self._ln_q2.size - count)
        nearest = np.add.outer(np.arange(count), first)
        distances, values = self._ln_q2[nearest] - at, self._alphas[nearest]
        for degree in range(1, count):  # Neville's scheme.
            low, high = distances[:-degree], distances[degree:]
            values = (high * values[:-1] - low * values[1:]) / (high - low)
        return np.asarray(values[0])

    def time(self, q2: Floats) -> Floats:
        if self._ln_q2.size == 1:
            return np.full(np.shape(q2), self._times[0])
        at = np.log(q2)
        i = np.clip(np.searchsorted(self._ln_q2, at) - 1, 0, self._ln_q2.size - 2)
        width, rise = self._ln_q2[i + 1] - self._ln_q2[i], self._times[i + 1] - self._times[i]
        u = (at - self._ln_q2[i]) / width
        left, right = (width * self._alphas[k] / (2 * np.pi) - rise for k in (i, i + 1))
        return np.asarray(self._times[i] + u * (rise + (1 - u) * ((1 - u) * left - u * right)))


class Knots:
    """Rising rows of (q2, alpha_s, nf, t), with one for each side of a threshold."""

    def __init__(self, rows: Floats, warnings: Sequence[str] = ()) -> None:
        self.rows, self.warnings = rows, list(warnings)
        self.low, self.high = float(rows[0, 0]), float(rows[-1, 0])
        self.stretches = [_Cubics(rows[rows[:, 2] == nf]) for nf in np.unique(rows[:, 2])]

    def cover(self, low_q2: float, high_q2: float) -> bool:
        return self.low * (1 - ROUNDING) <= low_q2 and high_q2 <= self.high * (1 + ROUNDING)

    def __reduce__(self) -> tuple[Any, ...]:
        return Knots, (self.rows, self.warnings)


class Tabulated(Running):
    def __init__(self, options: Mapping[str, Any], info_file: bytes | None = None,
                 knots: Knots | None = None) -> None:
        super().__init__(options, info_file)
        self._knots = knots

    def knots(self) -> Knots:
        if self._knots is None:
            output = cached.capture_once("coupling", {
                **program_options(self), "to_q2": _WIDEST_RANGE, "tabulate": True,
                "at_thresholds": True})
            rows = np.array([line.split(",") for line in output.text.splitlines()[1:]], float)
            self._knots = Knots(_well_spaced(rows), [warning.text for warning in output.warnings])
        return self._knots

    def stretches(self, low_q2: float, high_q2: float) -> Sequence[Stretch]:
        knots = self.knots()
        if knots.cover(low_q2, high_q2):
            return knots.stretches
        q2, place, remedy = low_q2, f"outside the alpha_s table of Coupling.{self!r}", ""
        if low_q2 >= knots.low:
            q2 = high_q2
        elif self._info_file is None:
            place = "at or below the pole of the coupling"
        else:
            remedy = ", or continue an LHAPDF table downwards with extrapolate=True"
        raise BadInput(f"Q2 = {q2} GeV^2 is {place}. Choose a Q2 from {knots.low:.9g} to"
                       f" {knots.high:.9g} GeV^2{remedy}.")

    def doubts(self, kernel_flavours: int | None) -> list[str]:
        return super().doubts(kernel_flavours) if self._info_file is None else self.knots().warnings


def program_options(running: Running) -> dict[str, object]:
    """With the LHAPDF file's content, since the file itself may have changed or gone."""
    content = running.info_file()
    if content is None:
        return dict(running.options)
    return {**running.options, "coupling": Attachment(running.options["coupling"], content)}


def _well_spaced(rows: Floats) -> Floats:
    """Sorted, and without knots that are all but at a threshold."""
    stretches: list[Floats] = []
    for nf in np.unique(rows[:, 2]):
        own = rows[rows[:, 2] == nf]
        own = own[own[:, 0].argsort()]
        ln_q2 = np.log(own[:, 0])
        keep = ln_q2[-1] - ln_q2 > _NEAR_THRESHOLD
        if stretches:
            keep &= ln_q2 - ln_q2[0] > _NEAR_THRESHOLD
        keep[-1], keep[0] = ln_q2[-1] > ln_q2[0], True
        stretches.append(own[keep])
    return np.concatenate(stretches)
