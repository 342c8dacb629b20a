"""Where an x and a scale lie among the cells of folded curves. See docs/format-curves.md."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.polynomial.chebyshev import chebder
from numpy.polynomial.polynomial import polyder, polyval
from numpy.typing import NDArray

from ..arrays import ROUNDING, Floats, Ints
from ..errors import BadInput

_NARROW = 0.0125  # The relative width of all the cells that follow a step.


class Scales(Protocol):
    """Cells of Q^2, in each of which a curve is a sum of a few functions of the scale."""

    @property
    def flavours(self) -> Ints:
        """The nf of each cell."""

    def locate(self, q2: Floats) -> tuple[Ints, Floats]:
        """Each scale's cell, and a row of values for each function. It refuses what is outside."""


class OutOfRange(BadInput):
    """Says which of the points that were asked for has no value."""

    def __init__(self, *message: object, code: str = "bad-input", index: int = 0) -> None:
        super().__init__(*message, code=code)
        self.index = index


def first_outside(inside: NDArray[np.bool_]) -> list[int]:
    return [] if inside.all() else [int(inside.argmin())]


@dataclass(frozen=True, eq=False)
class XCells:
    """In each, a curve is a polynomial in ln x. A function of the scale alone has no edges."""

    edges: Floats | None
    orders: Ints
    remedy: str  # For an x below the first edge.

    def locate(self, x: Floats, slope: bool = False) -> tuple[Ints, Floats]:
        """Each x's cell, and a row for each polynomial: its values, or its slopes in ln x.

        Without edges, x is the cell itself.
        """
        if self.edges is None:
            return x.astype(np.int64), np.ones((1, x.size))
        for i in first_outside((x >= self.edges[0] * (1 - ROUNDING)) & (x <= 1)):
            small = 0 < x[i] < 1
            raise OutOfRange(
                f"A curve has no value at x = {x[i]}. Give an x from {self.edges[0]:.12g} to 1"
                + (f", or {self.remedy}." if small else "."),
                code="small-x" if small else "bad-input", index=i)
        cells = np.searchsorted(self.edges[1:-1] * (1 - ROUNDING), x, "right")
        per_log = 2 / np.log(self.edges[1:] / self.edges[:-1])[cells]
        rows = _chebyshev(np.log(x / self.edges[cells]) * per_log - 1, self.orders.max())
        if slope:
            rows = _slopes(rows) * per_log
        rows[:, x >= 1 - ROUNDING] = 0
        return cells, rows

    def around_edges(self, x: Floats) -> tuple[Ints, Floats, Floats]:
        """Where to take each slope: some of the x by number, the places, and their shares.

        The narrow cells just below a panel's edge follow a small step of the grid, which is no
        part of a derivative. There the slope is interpolated between the wide cells on both sides.
        """
        assert self.edges is not None
        wide = self.edges[1:] > self.edges[:-1] * (1 + _NARROW)
        starts, ends = self.edges[:-1][wide], self.edges[1:][wide]
        passed = np.searchsorted(starts * (1 - ROUNDING), x, "right")
        below, above = np.r_[0, ends * (1 - 1e-9)][passed], np.r_[starts, np.inf][passed]
        has_below, has_above = x < below * (1 + _NARROW), x * (1 + _NARROW) > above
        moved = (x > below) & (has_below | has_above) & (x < 1 - ROUNDING)
        share = np.where(has_below & has_above, (x - below) / (above - below), has_above)
        shares = np.array([~moved, moved * (1 - share), moved * share])
        which, numbers = np.nonzero(shares)
        return numbers, np.array([x, below, above])[which, numbers], shares[which, numbers]


@dataclass(frozen=True, eq=False)
class ScaleCells:
    """In each, a curve is a polynomial of a variable that is one in ln Q^2 on some intervals."""

    edges: Floats
    variable: Floats
    cell: Ints
    orders: Ints
    flavours: Ints

    def locate(self, q2: Floats, slope: bool = False) -> tuple[Ints, Floats]:
        """Each scale's cell, and a row for each polynomial: its values, or its slopes in ln Q^2."""
        lowest, highest = self.edges[0], self.edges[-1]
        for i in first_outside((q2 >= lowest * (1 - ROUNDING)) & (q2 <= highest * (1 + ROUNDING))):
            raise OutOfRange(f"Q2 = {q2[i]} GeV^2 is outside the range of these curves, from"
                             f" {lowest:.12g} to {highest:.12g}. Fold them over a wider one.",
                             index=i)
        intervals = np.searchsorted(self.edges[1:-1] * (1 + ROUNDING), q2)
        distance = np.log(q2 / self.edges[intervals])
        cells, powers = self.cell[intervals], self.variable.T[:, intervals]
        rows = _chebyshev(polyval(distance, powers, tensor=False), self.orders.max())
        if not slope:
            return cells, rows
        for i in first_outside(self.orders[cells] > 1):
            raise OutOfRange(f"These curves have only the one scale Q2 = {q2[i]} GeV^2 with its"
                             " number of flavours, and so no derivative there. Fold them over a"
                             " wider range.", index=i)
        return cells, _slopes(rows) * polyval(distance, polyder(powers), tensor=False)


def _chebyshev(z: Floats, count: int) -> Floats:
    rows = np.ones((max(2, count), z.size))
    rows[1], twice = z, 2 * z
    for k in range(2, count):
        np.multiply(twice, rows[k - 1], out=rows[k])
        rows[k] -= rows[k - 2]
    return rows


def _slopes(rows: Floats) -> Floats:
    """The derivatives of the Chebyshev polynomials, from their values."""
    slopes: Floats = chebder(np.eye(len(rows))).T @ rows[:-1]
    return slopes
