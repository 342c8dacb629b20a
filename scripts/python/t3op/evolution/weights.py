"""Evolution transposed: the weights on an input that give some values of an evolved function.

Its work goes with the number of values, and so it pays for many inputs.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..coupling.coupling import Coupling
from ..hexagon.functions import Functions
from ..hexagon.geometry import Geometry
from ..hexagon.names import STORED, in_other_basis, is_active, relations_of
from . import schedule
from .stepper import Stepper
from .timeline import Piece, Timeline, knots_of

_ROWS_AT_ONCE = 50


def at_points(grid: Geometry, name: str, x1: Floats, x2: Floats) -> dict[str, Floats]:
    """For each function of the S basis, symmetric weights on its nodes: a row for each point."""
    own, weights = grid.weights_at(x1, x2), {}
    sources = {name: {"123": 1.0}} if name in STORED else in_other_basis(name)
    for stored, terms in sources.items():
        summed = sum(factor * own[:, np.argsort(grid.images[arguments])]
                     for arguments, factor in terms.items())
        weights[stored] = grid.project(np.asarray(summed), relations_of(stored))
    return weights


def carry_back(table: Stepper, weights: dict[str, Floats], q2: Floats, from_q2: float,
               coupling: Coupling, above_threshold: bool) -> dict[str, Floats]:
    """From each row's own scale to from_q2, which is the lowest."""
    course = table.check_course(coupling.segments(from_q2, q2.max(), above_threshold))
    timeline = Timeline(coupling, from_q2, from_q2, q2.max(), above_threshold, [],
                        knots_of(int(table.attributes["stored_times"])))
    for nf, t in schedule.steps(course, table.span):
        timeline.pieces.append(Piece(nf, sum(piece.length for piece in timeline.pieces), t))
    pieces, shares = timeline.locate(q2)
    carried = {name: rows.copy() for name, rows in weights.items()}
    for index, (nf, _, t) in reversed(list(enumerate(timeline.pieces))):
        carried = {name: rows for name, rows in carried.items() if is_active(name, nf)}
        if t != 0:
            _step(table, carried, np.flatnonzero(pieces == index), nf, t * timeline.knots, shares)
            _step(table, carried, np.flatnonzero(pieces > index), nf, np.array([t]),
                  np.ones((q2.size, 1)))
    return carried


def _step(table: Stepper, carried: dict[str, Floats], rows: Ints, nf: int, times: Floats,
          shares: Floats) -> None:
    """Replaces some rows with the sum of their shares of each time's result."""
    for first in range(0, rows.size, _ROWS_AT_ONCE):
        some = rows[first:first + _ROWS_AT_ONCE]
        start = Functions(table.grid, {name: all_rows[some] for name, all_rows in carried.items()})
        for name, at_times in table.step_transposed(start, nf, times).stored.items():
            if name not in carried:
                carried[name] = np.zeros((len(shares), table.grid.size))
            carried[name][some] = np.einsum("kpn,pk->pn", at_times, shares[some])
