"""An operator table, and evolution with it."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable

import numpy as np

from ..coupling.coupling import Coupling, Segment
from ..errors import require
from ..files.checked import FilePath
from ..hexagon.functions import Functions
from ..hexagon.model import Input, as_functions
from ..hexagon.origin import settle
from ..program import commands
from . import schedule
from .evolved import EvolvedFunctions
from .stepper import Stepper


class Table(Stepper):
    """An operator table: a file, or "compact", "standard" or "fine".

    Each dataset is read and checked when first needed, and then kept. check=False skips the
    datasets' checksums, but never that of the metadata. rho_min extends a preset to smaller x, as
    far as 1e-5; such a table is generated once, which takes some minutes.
    """

    def evolve(self, start: Input, segments: Iterable[Segment] | None = None, *,
               to_q2: float | None = None, from_q2: float | None = None,
               coupling: Coupling | None = None, above_threshold: bool = False) -> Functions:
        """Evolves from from_q2 to to_q2, or along each (nf, t) in turn.

        Evolved functions go on from their own scale, with their own coupling. For a model the
        defaults are 1 GeV^2 and Coupling.grv98_lo().
        """
        if segments is None and to_q2 is not None:
            require(np.ndim(to_q2) == 0, "to_q2 is one scale. For several, use evolve_over.")
            from_q2, coupling = settle(start, from_q2, coupling)
            segments = coupling.segments(from_q2, to_q2, above_threshold)
        else:
            require(isinstance(segments, Iterable) and (to_q2, from_q2, coupling) == (None,) * 3,
                    "Give either to_q2=..., with from_q2 and coupling, or a list of (nf, t).")
        course = self.check_course([] if segments is None else segments)
        state = as_functions(self.grid, start, course[0][0])
        for nf, t in schedule.steps(course, self.span):
            state = schedule.enter(state, nf)
            if t != 0:
                state = self.step(state, nf, np.array([t]))[0]
        return Functions(self.grid, state.stored, state.batch_shape, to_q2, coupling)

    def evolve_over(self, start: Input, lowest_q2: float, highest_q2: float, *,
                    from_q2: float | None = None, coupling: Coupling | None = None,
                    above_threshold: bool = False) -> EvolvedFunctions:
        """Evolves once, for values at any scale from lowest_q2 to highest_q2."""
        return EvolvedFunctions(self, start, lowest_q2, highest_q2,
                                *settle(start, from_q2, coupling), above_threshold)

    def check_model(self, model: Input) -> None:
        """Warns if a model is too rough for the grid, jumps, or doesn't vanish at the edge.

        This runs the t3op program, so do it for a fit's result, and not in each of its steps.
        """
        nf = max(self.flavours or [6])
        functions = as_functions(self.grid, model, nf)
        with tempfile.TemporaryDirectory() as work:
            file = os.path.join(work, "model.csv")
            for member in np.ndindex(*functions.batch_shape):
                stored = {name: values[member] for name, values in functions.stored.items()}
                Functions(self.grid, stored).save(file)
                commands.run("evolve", input=file, table=self, to_q2=1, fixed_flavours=nf)


def generate(path: FilePath, **options: object) -> Table:
    """Computes a table. The options are those of t3op generate, as in preset="compact"."""
    commands.run("generate", output=os.path.abspath(path), **options)
    return Table(path)
