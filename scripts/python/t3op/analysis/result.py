"""The result of a fit, which is one file."""

from __future__ import annotations

import html
import os
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import Floats
from ..errors import BadInput, muted, require, warn
from ..evolution.table import Table
from ..files.checked import CheckedFile, FilePath
from ..folded.data import as_column
from . import pictures, result_file
from .chi2 import Chi2
from .ensemble import Ensemble
from .estimate import ONE_SIGMA
from .measurements import Covariance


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


class FitResult(Ensemble):
    """What t3op.fit found. Print it for a summary; docs/fit.md describes all of it.

    parameters and errors are dicts by name, covariance is a matrix in their order, and replicas has
    each parameter's value in every replica. Don't trust it before you have read its warnings.
    """

    def __init__(self, file: CheckedFile, table_path: str | None, chi2: Chi2 | None = None) -> None:
        super().__init__(file, table_path)
        self._chi2, facts = chi2, file.attributes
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
            cells = as_column(self._labels.get(column, [""] * self.measured.size))
            is_text = cells.dtype.kind != "f"
            return np.full(cells.size, empty) if is_text else np.nan_to_num(cells, nan=empty)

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


def _unpickle(attributes: dict[str, str], datasets: dict[str, Any],
              table_path: str | None) -> FitResult:
    return FitResult(result_file.temporary(attributes, datasets), table_path)
