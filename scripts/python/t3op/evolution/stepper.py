"""Takes single steps with the operators of a table."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..coupling.coupling import Segment
from ..errors import require
from ..files.checked import FilePath
from ..hexagon.functions import Functions
from ..hexagon.grid import ChebyshevGrid
from ..tables.table_file import TableFile
from . import schedule
from .sector import SectorOperator
from .step import Step, TransposedStep
from .unpack import unpack


class Stepper(TableFile):
    """Reads each sector's operator when it is first needed, and keeps it."""

    def __init__(self, path: FilePath = "standard", check: bool = True, *,
                 rho_min: float | None = None) -> None:
        super().__init__(path, check, rho_min=rho_min)
        self._operators: dict[str, SectorOperator] = {}

    def check_course(self, segments: Iterable[Segment]) -> list[Segment]:
        """Refuses segments that this table can't take."""
        course = schedule.check(segments)
        for nf, t in course:
            require(t == 0 or not self.flavours or nf in self.flavours,
                    f"This evolution needs nf = {nf}, but {self._file.name} has only nf ="
                    f" {self.flavours}. Generate a table with --flavours that includes it.")
        return course

    def step(self, start: Functions, nf: int, times: Floats) -> Functions:
        """A batch with the functions at each of the times, which are within one span."""
        return Step(self._operator, start, nf, times).take()

    def step_transposed(self, weights: Functions, nf: int, times: Floats) -> Functions:
        """From symmetric weights on all nodes after each of the times, to those before."""
        return TransposedStep(self._operator, weights, nf, times).take()

    def _operator(self, sector: str) -> SectorOperator:
        require(sector in self.sectors, f"{self._file.name} lacks the sector {sector}, which is"
                f" needed here; it has {', '.join(self.sectors)}. Use a table that has it.")
        if sector not in self._operators:
            node, component, panel_ends = (self._file.read(f"operators/{sector}/{name}")
                                           for name in ("node", "component", "panel_ends"))
            self._operators[sector] = SectorOperator(
                node, component, panel_ends, self._file.read("times"),
                self._stored_operators(sector))
        return self._operators[sector]

    def _stored_operators(self, sector: str) -> Callable[[int], NDArray[np.float32]]:
        file = self._file
        if isinstance(self.grid, ChebyshevGrid) and f"operators/{sector}/bits" in file.contents:
            return dict(enumerate(unpack(file, self.grid, sector), 1)).__getitem__
        return lambda k: file.read(f"operators/{sector}/time_{k}")
