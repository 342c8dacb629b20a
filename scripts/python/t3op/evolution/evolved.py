"""One input, evolved over a range of scales."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import schedule
from ..arrays import flatten, plain
from ..coupling.coupling import Coupling, Segment
from ..curves.curve import Curve, Target
from ..errors import require
from ..hexagon.functions import Functions
from ..hexagon.model import Input, as_functions
from .curve import curve_of
from .stepper import Stepper
from .timeline import Piece, Timeline, knots_of


class EvolvedFunctions:
    """Gives any function or observable at any scale in its range. Table.evolve_over makes one.

    It keeps the functions at a few times of each step, and interpolates in t within a step, so
    never across a threshold.
    """

    def __init__(self, table: Stepper, start: Input, lowest_q2: float, highest_q2: float,
                 from_q2: float, coupling: Coupling, above_threshold: bool) -> None:
        require(lowest_q2 <= highest_q2,
                f"Q2 from {lowest_q2} to {highest_q2} is no range. Give the lower scale first.")
        courses = [table.check_course(coupling.segments(from_q2, end, above_threshold))
                   for end in (min(lowest_q2, from_q2), max(highest_q2, from_q2))]
        functions = as_functions(table.grid, start, courses[0][0][0])
        self.grid, self.batch_shape, self._table = table.grid, functions.batch_shape, table
        # Forwards a state is a polynomial of the stored degree in t. Backwards it takes a few more.
        degree = int(table.attributes["stored_times"]) + (3 if lowest_q2 < from_q2 else 0)
        self._timeline = Timeline(coupling, from_q2, lowest_q2, highest_q2, above_threshold, [],
                                  knots_of(degree))
        self._states: list[Functions] = []  # For each piece, a batch with one for each knot.
        for course in courses:
            self._follow(functions, course)

    def __repr__(self) -> str:
        members = f", for a batch of shape {self.batch_shape}" if self.batch_shape else ""
        return (f"<EvolvedFunctions: from {self._timeline.from_q2:g} GeV^2, at any Q2 from"
                f" {self._timeline.lowest_q2:g} to {self._timeline.highest_q2:g} GeV^2{members}>")

    def at(self, q2: float) -> Functions:
        """All the functions at one scale."""
        (piece,), (weights,) = self._timeline.locate(np.array([float(q2)]))
        stored = self._states[piece].stored
        return Functions(self.grid, {name: np.tensordot(weights, stored[name], 1)
                                     for name in stored}, self.batch_shape,
                         float(q2), self._timeline.coupling)

    def value(self, name: str, x1: ArrayLike, x2: ArrayLike, q2: ArrayLike) -> Any:
        """A function of either basis. The points and the scales are broadcast together."""
        shape, (x1, x2, q2) = flatten(x1, x2, q2)
        pieces, weights = self._timeline.locate(q2)
        values = np.zeros(self.batch_shape + q2.shape)
        for piece in np.unique(pieces):
            own = pieces == piece
            at_knots = self.grid.interpolate(self._states[piece].at_nodes(name), x1[own], x2[own])
            values[..., own] = np.einsum("k...p,pk->...p", at_knots, weights[own])
        return plain(values.reshape(self.batch_shape + shape))

    def curve(self, observable: str, target: Target, *, target_mass: bool = False) -> Curve:
        """An observable as a function of (x, q2), as in curve("sivers", "anti-up").

        The target may also be a list of targets. target_mass includes the nucleon's mass in g1 and
        g2. The first use of an observable on a table needs Java, and serves all targets.
        """
        return curve_of(self._table, self._timeline, self._states, observable, target, target_mass)

    def _follow(self, state: Functions, course: list[Segment]) -> None:
        knots, span, start = self._timeline.knots, self._table.span, 0.0
        for nf, t in schedule.steps(course, span):
            state = schedule.enter(state, nf)
            if t == 0:
                states = Functions(self.grid, state.stored, (knots.size, *self.batch_shape))
            else:
                states = self._table.step(state, nf, t * knots)
                state = states[-1]
            self._timeline.pieces.append(Piece(nf, start, t))
            self._states.append(states)
            start += t
