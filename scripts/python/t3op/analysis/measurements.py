"""Measured values and their errors, as a fit takes them from columns or arrays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import BadInput, require, warn
from ..folded.columns import is_masked
from ..folded.table import FoldedTable

Column = Union[str, ArrayLike]  # A column's name, or a number for each point.
ErrorColumns = Union[Column, Sequence[str]]
Normalisation = Union[Column, Mapping[Any, float]]

_SMALLEST_PIVOT = 1e-7  # Of the correlations' Cholesky factor. Below it, rounding decides.
_DOUBTFUL_NORMALISATION = 0.5


class Covariance:
    """A covariance matrix C = L L^T. An uncorrelated one is held as its diagonal alone."""

    def __init__(self, entries: Floats) -> None:
        self.entries = entries
        self.errors: Floats = np.sqrt(entries if entries.ndim == 1 else entries.diagonal())
        self._inverse_root: Floats | None = None
        if entries.ndim == 2:
            try:
                root = np.linalg.cholesky(entries / np.outer(self.errors, self.errors))
            except np.linalg.LinAlgError:
                root = np.zeros((1, 1))
            require(root.diagonal().min() > _SMALLEST_PIVOT,
                    "The covariance matrix is not positive definite. Check its entries and their"
                    " rounding, and that it has the uncorrelated errors too.")
            self._inverse_root = np.linalg.inv(root) / self.errors

    def whiten(self, differences: Floats) -> Floats:
        """L^-1 along the last axis, so that the squares add up to chi^2."""
        if self._inverse_root is None:
            return differences / self.errors
        return differences @ self._inverse_root.T

    def chi2(self, differences: Floats, rows: Sequence[int]) -> float:
        """Of some rows, as if they were the only ones."""
        own = Covariance(self.entries[np.ix_(*self.entries.ndim * [rows])])
        return float((own.whiten(differences[list(rows)]) ** 2).sum())


class Measurements:
    """The values, and all that their covariance is made of."""

    def __init__(self, data: FoldedTable, measured: Column, errors: ErrorColumns | None,
                 covariance: ArrayLike | None, normalisation: Normalisation | None,
                 sets: Column | None) -> None:
        require(errors is not None or covariance is not None,
                "The data have no errors. Give errors=, or covariance=, or both.")
        self.values = per_point(data, measured, "measured")
        self._entries = np.zeros(len(data)) if errors is None else _variances(data, errors)
        if covariance is not None:
            matrix = _matrix(covariance, len(data))
            if self._entries.all() and np.allclose(matrix.diagonal(), self._entries, 0.01, 0):
                warn("The covariance has the squares of errors= on its diagonal, and the two are"
                     " added. If it is the whole covariance, leave errors= out.")
            self._entries = np.diag(self._entries) + matrix
        variances = self._entries if covariance is None else self._entries.diagonal()
        for row in np.flatnonzero(variances <= 0)[:1]:
            raise BadInput(f"Point {row}, counted from 0, has the variance {variances[row]}, so"
                           " its error is not positive. Correct it, or leave the point out.")
        require(normalisation is not None or sets is None,
                "sets= only says which points share a normalisation. Give normalisation= too.")
        self._shifts = (np.zeros((0, len(data))) if normalisation is None
                        else _relative_shifts(data, normalisation, sets))
        self.has_normalisation = bool(self._shifts.any())

    def covariance(self, reference: Floats) -> Covariance:
        """With the normalisation errors taken relative to the reference values."""
        if not self.has_normalisation:
            return Covariance(self._entries)
        shifts = self._shifts * reference
        rest = np.diag(self._entries) if self._entries.ndim == 1 else self._entries
        return Covariance(np.asarray(rest + shifts.T @ shifts))


def per_point(data: FoldedTable, given: Column, option: str, empty: float = np.nan) -> Floats:
    """Finite numbers. empty stands for a column's empty cell, as in a row from another file."""
    if isinstance(given, str):
        option, cells = f'{option}="{given}"', data.column(given)
        require(cells.dtype.kind == "f", f"{option} is a column of text. Name one of numbers.")
        given = np.where([not row[given] for row in data.labels], empty, cells)
    values = _numbers(given, option)
    require(values.shape == (len(data),),
            f"{option} has the shape {values.shape}, but the data have {len(data)} points. Give one"
            " number for each, or a column's name; a cut may have left out rows.")
    for row in np.flatnonzero(~np.isfinite(values))[:1]:
        raise BadInput(f"{option} is {values[row]} at point {row}, counted from 0. Correct it, or"
                       " leave the point out.")
    return values


def _numbers(given: Any, option: str) -> Floats:
    try:
        if np.iscomplexobj(given):
            raise TypeError("they are complex")
        return np.where(given.mask if is_masked(given) else False, np.nan, np.array(given, float))
    except (TypeError, ValueError) as error:
        raise BadInput(f"{option} can't be read as numbers: {error}. Give an array.") from error


def _not_negative(data: FoldedTable, given: Column, option: str, empty: float) -> Floats:
    if not isinstance(given, str) and _numbers(given, option).ndim == 0:
        given = np.full(len(data), given)
    values = per_point(data, given, option, empty)
    for row in np.flatnonzero(values < 0)[:1]:
        raise BadInput(f"{option} has the negative value {values[row]} at point {row}, counted"
                       " from 0. Give the errors' sizes.")
    return values


def _variances(data: FoldedTable, errors: Any) -> Floats:
    """Several columns add in quadrature, and a point need not have them all."""
    if isinstance(errors, (list, tuple)) and errors and all(isinstance(e, str) for e in errors):
        require(len(set(errors)) == len(errors), "errors names a column twice. Name each once.")
        return np.asarray(sum(_not_negative(data, name, "errors", 0) ** 2 for name in errors))
    return _not_negative(data, errors, "errors", np.nan) ** 2


def _matrix(covariance: ArrayLike, count: int) -> Floats:
    matrix = _numbers(covariance, "covariance")
    require(matrix.shape == (count, count),
            f"The covariance has the shape {matrix.shape}, but the data have {count} points. Give"
            " a square matrix with a row for each.")
    require(np.isfinite(matrix).all(),
            "The covariance has an entry that is not finite. Correct it.")
    sizes = np.sqrt(abs(matrix.diagonal()))
    require((matrix.diagonal() >= 0).all(),
            "The covariance is not positive: its diagonal has a negative entry. Correct it.")
    require((abs(matrix - matrix.T) <= 1e-6 * np.outer(sizes, sizes)).all(),
            "The covariance is not symmetric. Give both of its triangles.")
    if count > 1 and (sizes == 1).all():
        warn("The covariance has ones on its diagonal, like a matrix of correlations. If it is"
             " one, give covariance=correlations * np.outer(errors, errors), and no errors=.")
    return np.asarray(matrix + matrix.T) / 2


def _relative_shifts(data: FoldedTable, normalisation: Normalisation,
                     sets: Column | None) -> Floats:
    """A row for each set, with the share by which its normalisation error moves each point."""
    if sets is None:
        raise BadInput("normalisation= needs sets=, a column or an array that says which points"
                       " share one. For a single set, give the same name for every point.")
    if isinstance(sets, str):
        data.column(sets)  # Refuses an unknown name.
        names = [row[sets] for row in data.labels]
    else:
        require(np.shape(sets) == (len(data),),
                f"sets has the shape {np.shape(sets)}, but the data have {len(data)} points. Give"
                " a name for each.")
        names = ["" if name is None or name != name else str(name)
                 for name in np.asarray(sets, object).tolist()]
    if isinstance(normalisation, Mapping):
        by_set = {str(name): size for name, size in normalisation.items()}
        for name in by_set.keys() - set(names):
            raise BadInput(f"normalisation names the set {name!r}, which has no point. Give one of"
                           f" {', '.join(dict.fromkeys(names))}.")
        normalisation = [by_set.get(name, 0) for name in names]
    sizes = _not_negative(data, normalisation, "normalisation", 0)
    shared = dict.fromkeys(name for name, size in zip(names, sizes) if size)
    require("" not in shared, "A point has a normalisation error, but no set. Give it one.")
    if sizes.max() >= _DOUBTFUL_NORMALISATION:
        warn(f"A normalisation error is {sizes.max()}, which means {100 * sizes.max():g}%. They are"
             " relative, so 5% is 0.05.")
    return np.array([sizes * (np.array(names) == name) for name in shared]).reshape(-1, len(data))
