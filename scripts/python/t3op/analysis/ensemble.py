"""The inputs of a fit and of its replicas, and any function or observable from them."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import ROUNDING, Floats, flatten
from ..coupling.coupling import Coupling, coupling_from_record
from ..errors import BadInput, muted, require, warn
from ..evolution import weights
from ..evolution.table import Table
from ..files.checked import CheckedFile
from ..folded.columns import Columns
from ..folded.fold_data import fold
from ..folded.table import FoldedTable
from ..hexagon.functions import Functions
from ..hexagon.names import STORED, in_other_basis, is_active
from ..program.progress import Progress
from .estimate import ONE_SIGMA, Estimate

_NOTABLE_SHARE = 1e-3  # Of the largest response to a direction of the same length.
_EVOLVED_AT_ONCE = 100, 12  # To one scale, and over a range, which keeps many more states.
_MOST_WEIGHED_POINTS = 500  # The weights of each take up to 0.4 MB on standard.


class Ensemble:
    """The inputs stay in their file, and are read when they are needed."""

    def __init__(self, file: CheckedFile, table_path: str | None) -> None:
        self._file, self._table_path, self.attributes = file, table_path, file.attributes
        self._columns = Columns.of(file.attributes)
        self._replica_count = file.shape("inputs")[0] - 1
        self.grid, self.from_q2 = self._columns.grid, float(file.attributes["from_q2"])

    def _texts(self, path: str) -> list[str]:
        return [text.decode() for text in self._file.read(path).tolist()]

    @cached_property
    def coupling(self) -> Coupling | None:
        """The coupling that the data were folded with."""
        return coupling_from_record(self.attributes, {
            name: self._file.read(name) for name in self._file.contents
            if name.startswith("coupling/")})

    @cached_property
    def table(self) -> Table:
        """An operator table with the grid of the fit."""
        known = [self._table_path] if self._table_path and os.path.isfile(self._table_path) else []
        for place in *known, "compact", "standard":
            with suppress(BadInput):
                return self._fitting(Table(place))
        raise BadInput(f"This fit used a table of {self.grid.size} nodes down to rho_min ="
                       f" {self.grid.rho_min}, which is not at hand. Name it, as in"
                       " t3op.load(path, table='fine').")

    def _fitting(self, table: Table) -> Table:
        colours = table.attributes["colours"]
        require(table.grid.settings == self.grid.settings
                and colours == self.attributes.get("table:colours", colours),
                f"{table.path} has another grid or number of colours than the fit's table. Give"
                " the table that the data were folded with.")
        return table

    def input(self, replica: int | None = None) -> Functions:
        """The functions at from_q2: those of the best fit, or of a replica, counted from 0."""
        count = self._replica_count
        require(replica is None or replica in range(count),
                f"There is no replica {replica!r} among {count}. Count them from 0.")
        row = 0 if replica is None else int(replica) + 1
        stored = self._columns.model_of(self._file.read_rows("inputs", row, row + 1)[0]).stored
        return Functions(self.grid, stored, q2=self.from_q2, coupling=self.coupling)

    def predict(self, data: FoldedTable) -> Estimate:
        """The predictions for the rows of a folded table."""
        require(isinstance(data, FoldedTable) and data.grid.settings == self.grid.settings
                and abs(data.from_q2 / self.from_q2 - 1) < ROUNDING,
                "The data must be a folded table with the fit's grid and input scale. Make one with"
                " t3op.fold(rows, result.table, result.coupling, from_q2=result.from_q2).")
        if data.coupling and self.coupling and data.coupling != self.coupling:
            warn("These rows were folded with another coupling than the fitted data.", "coupling")
        return self._estimate(lambda functions: data.vector(functions) @ data.matrix.T,
                              data.functions, (len(data),), data.offset)

    def observable(self, name: str, target: str, x: ArrayLike | None = None,
                   q2: ArrayLike | None = None, *, target_mass: bool = False,
                   **columns: Any) -> Estimate:
        """Any observable, as in observable("g1t", "up", x, 10) or observable("d2", "p", q2=5).

        Further columns of a list, such as x_min or derivative, go by name. All are broadcast
        together. The first call for some points needs Java.
        """
        require(q2 is not None, "Give the scale, as in observable('d2', 'p', q2=5).")
        given = {"observable": name, "target": target, "x": x, "q2": q2, **columns}
        rows = {column: cells for column, cells in given.items() if cells is not None}
        try:
            arrays = np.broadcast_arrays(*map(np.asarray, rows.values()))
        except ValueError as error:
            raise BadInput(f"The arguments' shapes don't match: {error}") from error
        data = fold({column: cells.ravel() for column, cells in zip(rows, arrays)}, self.table,
                    self._known_coupling(), from_q2=self.from_q2, target_mass=target_mass,
                    above_threshold=self._starts_above_threshold(),
                    columns={name: name for name in ("factor", "offset", "derivative")
                             if name in rows})
        return self._estimate(lambda functions: data.vector(functions) @ data.matrix.T,
                              data.functions, arrays[0].shape, data.offset)

    def band(self, name: str, target: str, x: ArrayLike | None = None, q2: ArrayLike | None = None,
             *, level: float = ONE_SIGMA, **options: Any) -> tuple[Any, Any]:
        """The low and the high end of an observable's 68% band, or of that of another level."""
        return self.observable(name, target, x, q2, **options).band(level)

    def function(self, name: str, x1: ArrayLike, x2: ArrayLike, q2: ArrayLike) -> Estimate:
        """A correlation function of either basis, such as T_u. This needs no Java."""
        shape, (x1, x2, q2) = flatten(x1, x2, q2)
        require(q2.size, "There is no point. Give at least one.")
        parts = [name] if name in STORED else list(in_other_basis(name))
        low, high = float(q2.min()), float(q2.max())
        sources = [part if is_active(part, self._columns.flavours) else "F" + part[1]
                   for part in parts if part[0] in "SF" or is_active(part, self._columns.flavours)]
        if self.from_q2 <= low and self.from_q2 < high and (
                q2.size <= min(self._replica_count, _MOST_WEIGHED_POINTS)):
            return self._estimate(self._by_weights(name, x1, x2, q2), sources, shape)

        def values(start: Functions) -> Any:
            if low == high == self.from_q2:
                return start.value(name, x1, x2)
            start = Functions(self.grid, _that_mix(start.stored, parts), start.batch_shape,
                              self.from_q2, self._known_coupling())
            above = self._starts_above_threshold()
            if low == high:
                evolved = self.table.evolve(start, to_q2=low, above_threshold=above)
                return evolved.value(name, x1, x2)
            return self.table.evolve_over(start, low, high, above_threshold=above).value(
                name, x1, x2, q2)

        return self._estimate(values, sources, shape, at_once=_EVOLVED_AT_ONCE[low < high])

    def _by_weights(self, name: str, x1: Floats, x2: Floats,
                    q2: Floats) -> Callable[[Functions], Floats]:
        """Evolves the points once, in place of every replica."""
        at_end = _that_mix(weights.at_points(self.grid, name, x1, x2), self._columns.spans)
        on_input = weights.carry_back(self.table, at_end, q2, self.from_q2, self._known_coupling(),
                                      self._starts_above_threshold())
        return lambda start: sum(
            (start.stored[own] @ on_input[own].T for own in on_input if own in start.stored),
            np.zeros((*start.batch_shape, q2.size)))

    def _starts_above_threshold(self) -> bool:
        return self._known_coupling()._is_above_threshold(self.from_q2, self._columns.flavours)

    def _known_coupling(self) -> Coupling:
        if self.coupling is None:
            raise BadInput("This result doesn't know its coupling, so it can't be evolved. Give fit"
                           " the coupling= that the data were folded with.")
        return self.coupling

    def _estimate(self, linear: Callable[[Functions], Floats], needs: Iterable[str],
                  shape: tuple[int, ...], offset: Floats | float = 0,
                  at_once: int = 100) -> Estimate:
        """Applies a linear map to a few inputs at a time, so that memory doesn't grow with them."""
        directions = self._file.read("directions/inputs")
        with Progress("band", len(directions) + self._replica_count + 1) as progress:
            def apply(vectors: Floats) -> Floats:
                progress.advance(len(vectors))
                return linear(self._columns.model_of(vectors))

            best = apply(self._file.read_rows("inputs", 0, 1))
            with muted():  # They would repeat the best fit's warnings.
                changes = np.vstack([apply(directions[i:i + at_once])
                                     for i in range(0, len(directions), at_once)])
                members = np.vstack([best, *(
                    apply(self._file.read_rows("inputs", i, i + at_once))
                    for i in range(1, self._replica_count + 1, at_once))]) + offset
        self._warn_of_blindness(needs, directions, changes)
        flat = self._file.read("directions/flat").astype(bool)
        return Estimate(members.reshape(len(members), *shape),
                        changes[~flat].reshape((~flat).sum(), *shape))

    def _warn_of_blindness(self, needs: Iterable[str], directions: Floats, changes: Floats) -> None:
        unseen = [name for name in needs if name not in self.attributes["fit_sees"].split()]
        lengths = np.linalg.norm(directions, axis=1, keepdims=True)
        responses = abs(changes) / np.where(lengths > 0, lengths, 1)
        matters = (responses > _NOTABLE_SHARE * responses.max(axis=0)).any(axis=1)
        doubts = dict.fromkeys(doubt for doubt, it_matters in zip(
            self._texts("directions/doubt"), matters) if doubt and it_matters)
        if doubts:
            warn(f"This depends on {', and on '.join(doubts)}, which the data don't constrain, so"
                 " its value and its band mean nothing. Add data or priors.", "unconstrained")
        elif unseen:
            warn(f"This depends on {', '.join(unseen)}, which no fitted point sees. So it shows"
                 " what the model assumes, and its band is too narrow. Add data that see them.",
                 "unconstrained")


def _that_mix(functions: Mapping[str, Floats], others: Collection[str]) -> dict[str, Floats]:
    """Those functions of the S basis that evolve into one of the others, or from it."""
    return {one: values for one, values in functions.items() if any(
        one == other or (one[0] in "SF" and other[0] in "SF" and one[1] == other[1])
        for other in others)}
