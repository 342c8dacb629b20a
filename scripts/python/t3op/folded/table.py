"""A folded table: the evolution and a data set's observables, as one matrix."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import ROUNDING, Floats
from ..coupling.coupling import Coupling, as_coupling, coupling_from_record
from ..errors import BadInput, muted, require, warn
from ..files.atomic import atomic_write, require_writable
from ..files.checked import CheckedFile, FilePath
from ..files.writer import encode
from ..hexagon.functions import Functions
from ..hexagon.grid import Grid
from ..hexagon.model import Input, Model
from ..hexagon.origin import settle
from ..tables.table_file import TableFile, as_table
from . import accuracy, algebra, contents, origin
from .columns import Nodes, as_real
from .contents import Contents, Texts
from .data import as_column
from .derivatives import derivatives


class FoldedTable:
    """The predictions for a data set, as matrix @ vector + offset. See docs/folded.md.

    Its methods take a model, or a batch of them, at the scale from_q2. check=False skips the tests
    of the model's symmetries and finiteness, and symmetrize=True keeps its symmetric part.
    A table never changes: table[rows], weights @ table and t3op.stack make new ones.
    """

    path: str | None  # The file that was read; None for a table that was made from others.

    def __init__(self, path: FilePath, check: bool = True) -> None:
        with CheckedFile(path, contents.KIND, check) as file:
            held = replace(contents.read(file), only_file=os.path.abspath(os.fsdecode(path)))
        self._hold(held, origin.Unknown(file.name))
        self.path, self.attributes = os.path.abspath(path), file.attributes
        for message in self.warnings:
            warn(message)

    def _hold(self, held: Contents, source: origin.Origin) -> None:
        self._contents, self._origin = held, source
        self.path = None
        self.attributes = {"format": contents.KIND, **contents.header(held)}
        self.warnings = list(held.warnings)
        self._columns, self.unknowns = held.columns, held.columns.unknowns
        self._has_offset = bool(held.offset.any())

    @classmethod
    def _of(cls, held: Contents, source: origin.Origin) -> FoldedTable:
        table = cls.__new__(cls)
        table._hold(held, source)
        return table

    @classmethod
    def _from_arrays(cls, attributes: Mapping[str, str], matrix: Floats, q2: Floats,
                     offset: Floats | None = None, labels: Mapping[str, Sequence[str]] = {},
                     datasets: Mapping[str, NDArray[Any]] = {}) -> FoldedTable:
        """The attributes and further datasets are as in a file. The arrays are taken over."""
        data = {"matrix": matrix, "q2": q2, **({} if offset is None else {"offset": offset})}
        held = replace(contents.from_datasets(attributes, {**datasets, **data}),
                       labels={name: encode(list(cells)) for name, cells in labels.items()})
        return cls._of(held, origin.Unknown("these arrays"))

    def _remember(self, again: origin.FoldAgain, table: TableFile | FilePath | None = None,
                  file: str = "") -> None:
        """Notes how to fold the same data again, and the path of their file if there is one."""
        path = table.path if isinstance(table, TableFile) else table
        self._contents = replace(self._contents, only_file=file)
        self._origin = origin.Fold(again, self.coupling, self.attributes["table:metadata_crc32c"],
                                   os.path.abspath(path) if path else None)

    def _table_path(self) -> str | None:
        return origin.table_path(self._origin)

    def __setattr__(self, name: str, value: object) -> None:
        if not name.startswith("_") and hasattr(type(self), name):
            raise _Unchangeable(f"A folded table's {name} can't be changed. Make a new table, with"
                                " weights @ table, table[rows], with_columns or refold.")
        super().__setattr__(name, value)

    def __getstate__(self) -> dict[str, Any]:
        """Without what is worked out on demand."""
        return {name: value for name, value in vars(self).items() if not hasattr(type(self), name)}

    def __repr__(self) -> str:
        return (f"<FoldedTable: {len(self)} rows from {self.from_q2:g} GeV^2, on"
                f" {self.grid.size} nodes, of {' '.join(self.functions) or 'no function'}>")

    def __len__(self) -> int:
        return len(self.q2)

    @property
    def grid(self) -> Grid:
        """The nodes at which a model is sampled."""
        return self._columns.grid

    @property
    def from_q2(self) -> float:
        """The scale of the input."""
        return float(self._contents.attributes["from_q2"])

    @cached_property
    def coupling(self) -> Coupling | None:
        """The coupling of the evolution; None if the file doesn't say, or the rows differ in it."""
        return coupling_from_record(self._contents.attributes, self._contents.coupling_datasets)

    @property
    def matrix(self) -> Floats:
        """A row for each prediction, and a column for each of nodes.

        Those are only the independent part of the hexagon. To plug in a function, use matrices.
        """
        return self._contents.matrix

    @property
    def offset(self) -> Floats:
        """The part of each prediction that doesn't depend on the model."""
        return self._contents.offset

    @property
    def q2(self) -> Floats:
        """Each row's scale; NaN for a sum whose terms have different ones."""
        return self._contents.q2

    @cached_property
    def nodes(self) -> Nodes:
        """The function and the point of each of the matrix's columns."""
        return self._columns.nodes

    @cached_property
    def functions(self) -> tuple[str, ...]:
        """The functions of the S basis that some prediction depends on."""
        starts = [span.start for span in self._columns.spans.values()]
        seen = np.zeros(len(starts), bool)
        for rows in contents.in_blocks(len(self)):
            sizes = np.maximum.reduceat(abs(self.matrix[rows]), starts, axis=1)
            seen |= (sizes > ROUNDING * sizes.max(axis=1, keepdims=True)).any(axis=0)
        return tuple(name for name, is_seen in zip(self.unknowns, seen) if is_seen)

    @cached_property
    def labels(self) -> list[dict[str, str]]:
        """A copy of each row's cells, as texts."""
        columns = {name: _decode(cells) for name, cells in self._contents.labels.items()}
        return [{name: cells[row] for name, cells in columns.items()} for row in range(len(self))]

    def column(self, name: str) -> NDArray[Any]:
        """A column of the data: numbers, with NaN for a missing one, or else text."""
        columns = self._cells()
        require(name in columns, f"The data have no column {name}. Give one of"
                f" {', '.join(columns) or 'their own, with with_columns'}.")
        return as_column(_decode(columns[name]))

    def to_frame(self) -> Any:
        """The columns, as a DataFrame of pandas."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("to_frame needs pandas. Install it, or use column.") from error
        return pandas.DataFrame({name: self.column(name) for name in self._cells()},
                                index=range(len(self)))

    def _cells(self) -> Mapping[str, Texts]:
        labels, files = self._contents.labels, self._contents.files
        return labels if files is None or "file" in labels else {**labels, "file": files}

    def predict(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """The prediction of each row."""
        values: Floats = self.vector(start, check=check, symmetrize=symmetrize) @ self.matrix.T
        return values + self.offset if self._has_offset else values

    def may_miss(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """How much each prediction may miss by stopping at rho_min."""
        matrix, (rows, columns, shares) = self._contents.tails
        tails = abs(self.vector(start, check=check, symmetrize=symmetrize) @ matrix.T)
        missed = np.zeros(tails.shape[:-1] + self.q2.shape)
        np.add.at(missed.T, rows, (tails[..., columns] * shares).T)
        return missed

    def jacobian(self, model: Callable[[Floats], Model], parameters: ArrayLike, *,
                 check: bool = True, symmetrize: bool = False,
                 names: Sequence[str] | None = None) -> Floats:
        """The derivative of each prediction (row) by each parameter (column) of model(parameters).

        It takes differences of the model at the nodes, and then one matrix product. It warns of a
        derivative that it can't trust, by the parameter's place or by its entry in names.
        """
        def vector(values: Floats) -> Floats:
            return self.vector(model(values), check=check, symmetrize=symmetrize)

        require(callable(model), "jacobian takes a function from the parameters to a model, and not"
                " the model itself. Give one like lambda p: model(*p).")
        at = as_real(parameters, "The parameters")
        require(at.ndim == 1 and at.size, "The parameters are not one list of numbers. Give one.")
        require(names is None or len(names) == at.size, "Give one name for each parameter.")
        centre = vector(at.copy())
        require(centre.ndim == 1 and np.isfinite(centre).all(),
                "At these parameters the model is a batch, or not finite. Give one finite model.")
        slopes: Floats = self.matrix @ derivatives(
            vector, at, centre, names or [f"parameters[{i}]" for i in range(at.size)]).T
        return slopes

    def vector(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """A model at the matrix's columns, so that matrix @ vector + offset predicts."""
        if not isinstance(start, dict):
            require(not isinstance(start, np.ndarray), "The input is a plain array. Give a dict"
                    " such as {'T_u': values}, or model_of(vector) for the matrix's columns.")
            settle(start, self.from_q2, self.coupling)  # Warns if evolved functions know better.
        return self._columns.vector(start, check=check, symmetrize=symmetrize)

    def model_of(self, vector: ArrayLike) -> Functions:
        """The input that has these values at the matrix's columns, continued by its symmetries."""
        return Functions(self.grid, self._columns.model_of(vector).stored, q2=self.from_q2,
                         coupling=self.coupling)

    def matrices(self, basis: str = "S") -> dict[str, Floats]:
        """For each function of the basis S or T, a matrix with a column for each of grid's nodes.

        The prediction is offset + the sum of matrices[name] @ values[name]. The symmetries are
        built in, so any values may be plugged in, and they mean their symmetric part.
        """
        return self._columns.over_all_nodes(self.matrix, basis)

    def __getitem__(self, rows: Any) -> FoldedTable:
        """The table of some rows, given by a mask, their numbers or a slice."""
        return _derive(self, algebra.select, algebra.as_rows(rows, len(self)))

    def __rmatmul__(self, weights: Any) -> FoldedTable:
        """The table whose predictions are weights @ predictions."""
        return _derive(self, algebra.combine, algebra.as_weights(weights, len(self)))

    # These two make numpy and SciPy leave weights @ table to the table.
    __array_ufunc__ = None

    def __array__(self, *_: object, **__: object) -> NDArray[np.object_]:
        holder = np.empty((), object)
        holder[()] = self
        return holder

    def with_columns(self, columns: Any = {}, /, **more: Any) -> FoldedTable:
        """The table with further labels, or new cells in old ones. No prediction changes.

        columns is a dict or a DataFrame. Each has a cell for each row, in order, or one for all.
        """
        return _derive(self, algebra.with_labels, algebra.as_labels(columns, more, len(self)))

    def refold(self, table: TableFile | FilePath | None = None,
               coupling: Coupling | None = None) -> FoldedTable:
        """The same rows, of the data as they were, with another operator table or coupling."""
        require(not isinstance(table, Coupling), "The first argument is a table. Write coupling=.")
        refolded: FoldedTable = self._origin.repeat(origin.Change(
            None if table is None else as_table(table),
            None if coupling is None else as_coupling(coupling)))
        return refolded

    def numerical_error(self, start: Input, *, finer: TableFile | FilePath | None = None,
                        symmetrize: bool = False) -> Floats:
        """An estimate of each prediction's error, from the same data on a finer operator table.

        It covers the grid, the stored operators, their packing, and may_miss. finer names that
        table, which is by default a preset.
        """
        own = self.vector(start, symmetrize=symmetrize) @ self.matrix.T
        change = origin.Change(finer=True if finer is None else as_table(finer))
        if not accuracy.has_only_formulas(start):
            warn("The input is known only at the nodes, so the estimate leaves out how well they"
                 " hold it. Give functions of (x1, x2, x3) to include that.", "accuracy")
        with muted():
            other: FoldedTable = self._origin.repeat(change)
            vector = other.vector(accuracy.on_finer_grid(start, self.grid, other.grid),
                                  symmetrize=symmetrize)
            missed = self.may_miss(start, symmetrize=symmetrize)
        for message in other.warnings:
            if message not in self.warnings:
                warn(message, "accuracy")
        return accuracy.estimate(own, vector @ other.matrix.T,
                                 float(other.attributes["operator_error"]), missed)

    def save(self, path: FilePath, force: bool = False) -> None:
        """Writes the file that FoldedTable and t3op predict read. force replaces one."""
        require_writable(path, force)
        if self.path and tuple(self.warnings) == self._contents.warnings:
            with suppress(BadInput):  # The file that was read may be gone, or changed.
                return _copy(self.path, self.attributes["metadata_crc32c"], path, force)
        contents.write(self._current(), path, force)

    def _current(self) -> Contents:
        return replace(self._contents, warnings=tuple(self.warnings))


def stack(tables: Iterable[FoldedTable]) -> FoldedTable:
    """One folded table with the rows of several, which must share their grid and input scale."""
    listed = list(tables) if isinstance(tables, Iterable) else []
    require(listed and all(isinstance(table, FoldedTable) for table in listed),
            f"Can't stack {tables!r:.60}. Give a list of folded tables, as in stack([g2, sidis]).")
    return _stack(*listed)


def _stack(*tables: FoldedTable) -> FoldedTable:
    held = algebra.stack([table._current() for table in tables],
                         all(_same_coupling(tables[0], table) for table in tables[1:]))
    for message in held.warnings:
        if not any(message in table.warnings for table in tables):
            warn(message)
    return FoldedTable._of(held, origin.derive(_stack, *(table._origin for table in tables)))


def _same_coupling(one: FoldedTable, other: FoldedTable) -> bool:
    if one.coupling or other.coupling:
        return one.coupling == other.coupling
    return one.attributes.get("coupling") == other.attributes.get("coupling")


def _derive(table: FoldedTable, operation: Callable[[Contents, Any], Contents],
            argument: Any) -> FoldedTable:
    again = partial(_derive, operation=operation, argument=argument)
    return FoldedTable._of(operation(table._current(), argument),
                           origin.derive(again, table._origin))


def _copy(source: str, checksum: str, path: FilePath, force: bool) -> None:
    """A copy keeps the file's bytes, and with them whatever a later release has added."""
    with atomic_write(path, force) as temporary:
        with CheckedFile(shutil.copyfile(source, temporary), contents.KIND) as copy:
            require(copy.attributes["metadata_crc32c"] == checksum, f"{source} has changed.")
            for name in copy.contents:
                copy.verify(name)


def _decode(cells: Texts) -> list[str]:
    return [cell.decode() for cell in cells.tolist()]


class _Unchangeable(BadInput, AttributeError):
    pass
