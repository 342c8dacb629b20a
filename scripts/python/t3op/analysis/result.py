"""The result of a fit, which is one file."""

from __future__ import annotations

import html
import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import ROUNDING, Floats, flatten
from ..coupling.coupling import Coupling, coupling_from_record
from ..errors import BadInput, muted, require, warn
from ..evolution.table import Table
from ..files.checked import CheckedFile, FilePath
from ..folded.columns import Columns
from ..folded.data import as_column
from ..folded.fold_data import fold
from ..folded.table import FoldedTable
from ..hexagon.functions import Functions
from ..hexagon.grid import read_grid
from ..hexagon.names import STORED, in_other_basis, is_active
from ..program.progress import Progress
from . import pictures, result_file
from .chi2 import Chi2
from .estimate import ONE_SIGMA, Estimate
from .measurements import Covariance

_NOTABLE_SHARE = 1e-3  # Of the largest response to a direction of the same length.
_EVOLVED_AT_ONCE = 100, 12  # To one scale, and over a range, which keeps many more states.


def load(path: FilePath, table: Table | FilePath | None = None) -> FitResult:
    """Opens a result that FitResult.save wrote.

    table is the operator table to evolve it with. It is needed unless the fit used standard or
    compact, or a file that now lies beside the result.
    """
    file = CheckedFile(path, result_file.KIND)
    for name in file.contents:
        file.verify(name)
    beside = os.path.join(os.path.dirname(os.path.abspath(path)),
                          os.path.basename(file.attributes.get("table_file", "")))
    result = FitResult(file, beside)
    if table is not None:
        result.table = result._fitting(table if isinstance(table, Table) else Table(table))
    for message in result.warnings:
        warn(message)
    return result


class FitResult:
    """What t3op.fit found. Print it for a summary; docs/fit.md describes all of it.

    parameters and errors are dicts by name, covariance is a matrix in their order, and replicas has
    each parameter's value in every replica. Don't trust it before you have read its warnings.
    """

    def __init__(self, file: CheckedFile, table_path: str | None, chi2: Chi2 | None = None) -> None:
        self._file, self._table_path, self._chi2 = file, table_path, chi2
        self.attributes = facts = file.attributes
        self.grid, self.from_q2 = read_grid(facts), float(facts["from_q2"])
        self._columns = Columns(self.grid, facts["functions"].split(), int(facts["input_flavours"]))
        self.warnings = facts.get("warnings", "").splitlines()
        self.seed = int(facts["fit_seed"])
        self.degrees_of_freedom = int(facts["fit_degrees_of_freedom"])

        names, values = self._texts("parameters/names"), file.read("parameters/values")
        self.parameters: dict[str, float] = dict(zip(names, values[0].tolist()))
        self.replicas: dict[str, Floats] = dict(zip(names, values[1:].T))
        self.covariance: Floats = file.read("parameters/covariance")
        self.errors = dict(zip(names, np.sqrt(self.covariance.diagonal()).tolist()))
        self.fixed, self.at_bounds = (
            [name for name, holds in zip(names, file.read(f"parameters/{state}")) if holds]
            for state in ("fixed", "at_bound"))
        chi2s, converged = file.read("chi2"), file.read("converged").astype(bool)
        self.chi2, self.replica_chi2 = float(chi2s[0]), chi2s[1:]
        self.converged, self.replica_converged = bool(converged[0]), converged[1:]
        self.unconstrained = list(dict.fromkeys(filter(None, self._texts("directions/doubt"))))

        self.measured: Floats = file.read("data/measured")
        self.predictions: Floats = file.read("data/predictions")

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

    @property
    def chi2_function(self) -> Chi2:
        """The function that was minimised, for iminuit and others."""
        if self._chi2 is None:
            raise BadInput("A saved result doesn't hold the model's code. Make a t3op.Chi2.")
        return self._chi2

    def column(self, name: str) -> NDArray[Any]:
        """A column of the data that were fitted."""
        return as_column(self._cells(name))

    def _cells(self, name: str) -> list[str]:
        require(name in self._labels,
                f"The data have no column {name}. Give one of {', '.join(self._labels)}.")
        return self._labels[name]

    @cached_property
    def _labels(self) -> dict[str, list[str]]:
        if "labels/names" not in self._file.contents:
            return {}
        return {name: [cell.decode() for cell in cells] for name, cells in zip(
            self._texts("labels/names"), self._file.read("labels/values").T.tolist())}

    @cached_property
    def _data_covariance(self) -> Covariance:
        return Covariance(self._file.read("data/covariance"))

    def _groups(self, by: str | Sequence[Any]) -> dict[Any, list[int]]:
        cells = self._cells(by) if isinstance(by, str) else list(by)
        require(len(cells) == self.measured.size,
                f"There are {len(cells)} names for {self.measured.size} points. Give one for each.")
        groups: dict[Any, list[int]] = {}
        for row, cell in enumerate(cells):
            groups.setdefault(cell if cell == cell else "", []).append(row)
        return groups

    def chi2_by(self, by: str | Sequence[Any]) -> dict[Any, float]:
        """The chi^2 of the points that share each cell of a column, as if they were alone.

        These add up to chi2 unless there are priors, or correlations between the groups.
        """
        return {cell: self._data_covariance.chi2(self.predictions - self.measured, rows)
                for cell, rows in self._groups(by).items()}

    def input(self, replica: int | None = None) -> Functions:
        """The functions at from_q2: those of the best fit, or of a replica, counted from 0."""
        count = self.replica_chi2.size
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

        def values(start: Functions) -> Any:
            if low == high == self.from_q2:
                return start.value(name, x1, x2)
            start = Functions(self.grid, {own: start.stored[own] for own in start.stored
                                          if any(_mix(own, part) for part in parts)},
                              start.batch_shape, self.from_q2, self._known_coupling())
            if low == high:
                return self.table.evolve(start, to_q2=low).value(name, x1, x2)
            return self.table.evolve_over(start, low, high).value(name, x1, x2, q2)

        sources = [part if is_active(part, self._columns.flavours) else "F" + part[1]
                   for part in parts if part[0] in "SF" or is_active(part, self._columns.flavours)]
        return self._estimate(values, sources, shape, at_once=_EVOLVED_AT_ONCE[low < high])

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
        with Progress("band", len(directions) + self.replica_chi2.size + 1) as progress:
            def apply(vectors: Floats) -> Floats:
                progress.advance(len(vectors))
                return linear(self._columns.model_of(vectors))

            best = apply(self._file.read_rows("inputs", 0, 1))
            with muted():  # They would repeat the best fit's warnings.
                changes = np.vstack([apply(directions[i:i + at_once])
                                     for i in range(0, len(directions), at_once)])
                members = np.vstack([best, *(
                    apply(self._file.read_rows("inputs", i, i + at_once))
                    for i in range(1, self.replica_chi2.size + 1, at_once))]) + offset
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
            warn(f"This depends on {', '.join(unseen)}, which no fitted point sees. So it shows what"
                 " the model assumes, and its band is too narrow. Add data that see them.",
                 "unconstrained")

    def plot(self, name: str, target: str | Sequence[str], q2: float, x: ArrayLike | None = None, *,
             level: float = ONE_SIGMA, target_mass: bool = False, axes: Any = None) -> Any:
        """Draws an observable of x with its band, beside the fitted points that measure it.

        target may be a list. It returns Matplotlib's axes, which may be given to draw more.
        """
        require(np.ndim(q2) == 0, "A picture has one scale, before x. For more, give axes= too.")
        lowest = max(0.02, 1.5 * self.grid.rho_min)
        x = np.linspace(lowest, 1, 100) if x is None else np.sort(np.ravel(x))
        for own in [target] if isinstance(target, str) else target:
            curve = self.observable(name, own, x, q2, target_mass=target_mass)
            axes = pictures.draw_band(axes, f"{name} of {own} at {q2:g} GeV²", x, curve.central,
                                      curve.band(level), self._points(name, own, target_mass))
        return axes

    def _points(self, name: str, target: str, target_mass: bool) -> pictures.Points:
        """Those with these labels, if folding them afresh shows that they measure just that."""
        def numbers(column: str, empty: float) -> Floats:
            missing = np.full(self.measured.size, float(empty))
            cells = as_column(self._labels.get(column, [""] * self.measured.size))
            return np.nan_to_num(cells, nan=empty) if cells.dtype.kind == "f" else missing

        x, q2, factor = numbers("x", np.nan), self._file.read("data/q2"), numbers("factor", 1)
        pairs = zip(self._labels.get("observable", ()), self._labels.get("target", ()))
        named = np.flatnonzero([(one.lower(), two) == (name, target) for one, two in pairs])
        rows = named[np.isfinite(x[named] + q2[named]) & (factor[named] != 0)]
        offset = numbers("offset", 0)
        if rows.size:
            with muted():
                plain = self.observable(name, target, x[rows], q2[rows], target_mass=target_mass)
            rows = rows[np.isclose(factor[rows] * plain.central + offset[rows],
                                   self.predictions[rows], rtol=1e-3, atol=0)]
        if rows.size < named.size:
            warn(f"{named.size - rows.size} points of {name} of {target} are not drawn, since they"
                 " are sums, or were folded otherwise. plot_data shows them.", "rows-left-out")
        return pictures.Points(x[rows], q2[rows], (self.measured - offset)[rows] / factor[rows],
                               self._data_covariance.errors[rows] / abs(factor[rows]))

    def plot_data(self, by: str | None = None, x: str = "x") -> Any:
        """Draws every point beside the fit's 68% band, in a panel for each cell of the column by.

        Points are placed by the column x, or else in order. It returns Matplotlib's figure.
        """
        groups = self._groups(by or [""] * self.measured.size)
        places = self.column(x) if x != "x" or x in self._labels else np.nan * self.measured
        return pictures.draw_data(groups, places, x, self.measured, self._data_covariance.errors,
                                  self.predictions, self._file.read("data/band"))

    def save(self, path: FilePath, force: bool = False) -> None:
        """Writes the file that t3op.load, export, info and verify read. force replaces one."""
        result_file.copy(self._file, path, force)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (*result_file.contents(self._file, lazily=False), self._table_path)

    def __repr__(self) -> str:
        count = self.replica_chi2.size
        lines = [f"Fit {'converged' if self.converged else 'DID NOT CONVERGE'}: chi2 ="
                 f" {self.chi2:.2f} for {self.measured.size} points and {self.degrees_of_freedom}"
                 f" degrees of freedom, with {count or 'no'} replicas"]
        rows = [["", "value", "error", "replicas' spread" * bool(count)]]
        for name, value in self.parameters.items():
            cells = [f"{self.errors[name]:.2g}", f"{self.replicas[name].std(ddof=1):.2g}" if count
                     else "", "at a bound" * (name in self.at_bounds)]
            rows.append([name, f"{value:.4g}", *(["fixed"] if name in self.fixed else cells)])
        widths = [max(map(len, self.parameters)), 10, 8, 16 * bool(count), 0]
        lines += ["  ".join(map(str.rjust, row, widths)).rstrip() for row in rows]
        return "\n".join([*lines, *(f"Warning: {message}" for message in self.warnings)])

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre-wrap">{html.escape(repr(self))}</pre>'


def _mix(one: str, other: str) -> bool:
    """Whether two functions of the S basis evolve into each other."""
    return one == other or (one[0] in "SF" and other[0] in "SF" and one[1] == other[1])


def _unpickle(attributes: dict[str, str], datasets: dict[str, Any],
              table_path: str | None) -> FitResult:
    return FitResult(result_file.temporary(attributes, datasets), table_path)
