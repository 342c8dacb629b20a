"""A folded table: the evolution and a data set's observables, as one matrix."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import Floats
from ..errors import BadInput, require, warn
from ..files.checked import CheckedFile, FilePath
from ..hexagon.grid import read_grid
from ..hexagon.model import Input, Model, at_unknowns
from ..hexagon.names import relations_of

_KIND = "t3op-folded-table"
_STEP = 6e-6  # The cube root of the rounding error, which is best for central differences.


class Nodes(NamedTuple):
    """For each column of a matrix, a function's name in the S basis, and a point."""

    function: NDArray[np.str_]
    x1: Floats
    x2: Floats
    x3: Floats


class FoldedTable:
    """A folded table, read whole: its matrix, and for each row its q2 and its labels.

    Its methods take a model, or a batch of them, at the scale from_q2. check=False skips the tests
    of the model's symmetries and finiteness, and symmetrize=True keeps its symmetric part.
    """

    def __init__(self, path: FilePath, check: bool = True) -> None:
        file = CheckedFile(path, _KIND, check)
        data = {name: file.read(name) for name in file.contents}
        file.close()
        self.path, self.attributes = os.path.abspath(path), file.attributes
        self.grid = read_grid(self.attributes)
        self.from_q2 = float(self.attributes["from_q2"])
        self.matrix: Floats = data["matrix"]
        self.q2: Floats = data["q2"]
        names = [name.decode() for name in data.get("labels/names", ())]
        self.labels = [{name: data["labels/values"][row, i].decode()
                        for i, name in enumerate(names)} for row in range(len(self.q2))]
        self._tails = data.get("tails/matrix", self.matrix[:0])
        self._tail_rows = data.get("tails/row", np.zeros(0, np.int64))
        self.unknowns = {name: self.grid.unknowns(relations_of(name))
                         for name in self.attributes["functions"].split()}
        x1, x2 = data["nodes/x1"], data["nodes/x2"]
        self.nodes = Nodes(data["nodes/function"].astype(str), x1, x2, -x1 - x2)
        self.warnings = self.attributes.get("warnings", "").splitlines()
        for message in self.warnings:
            warn(message)

    def __len__(self) -> int:
        return len(self.q2)

    def column(self, name: str) -> NDArray[Any]:
        """A column of the data: numbers if it has no other cells but empty ones, and else text."""
        require(name in self.labels[0],
                f"The data have no column {name}. Give one of {', '.join(self.labels[0])}.")
        cells = [row[name] for row in self.labels]
        try:
            return np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            return np.array(cells)

    def predict(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """The prediction of each row."""
        return self.vector(start, check=check, symmetrize=symmetrize) @ self.matrix.T

    def may_miss(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """How much each prediction may miss by stopping at rho_min."""
        tails = abs(self.vector(start, check=check, symmetrize=symmetrize) @ self._tails.T)
        missed = np.zeros(tails.shape[:-1] + self.q2.shape)
        np.add.at(missed.T, self._tail_rows, tails.T)
        return missed

    def jacobian(self, model: Callable[[Floats], Model], parameters: ArrayLike, *,
                 check: bool = True, symmetrize: bool = False) -> Floats:
        """The derivative of each prediction (row) by each parameter (column) of model(parameters).

        It takes central differences of the model at the nodes, and then one matrix product.
        """
        centre = np.array(parameters, float, ndmin=1)
        steps = _STEP * np.where(centre == 0, 1, np.maximum(abs(centre), 1e-3))
        above, below = (
            np.array([self.vector(model(shifted), check=check, symmetrize=symmetrize)
                      for shifted in centre + sign * np.diag(steps)]) for sign in (1, -1))
        derivatives: Floats = self.matrix @ (above - below).T / (2 * steps)
        return derivatives

    def vector(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        """A model at the nodes of the matrix's columns, so that matrix @ vector predicts."""
        known, batch = at_unknowns(self.grid, start, int(self.attributes["input_flavours"]),
                                   self.unknowns, symmetrize, check)
        vector, first = np.zeros(batch + self.matrix.shape[1:]), 0
        for name, nodes in self.unknowns.items():
            if name in known:
                vector[..., first:first + nodes.size] = known[name]
            first += nodes.size
        return vector

    def save(self, path: FilePath, force: bool = False) -> None:
        """Writes the file that FoldedTable and t3op predict read. force replaces one."""
        require(force or not os.path.exists(path),
                f"{os.fspath(path)} exists. Choose another name, or replace it with force=True.")
        try:
            with tempfile.TemporaryDirectory(dir=Path(path).parent) as work:
                copy = shutil.copyfile(self.path, Path(work, "copy.h5"))
                file = CheckedFile(copy, _KIND, True)
                file.close()
                require(file.attributes == self.attributes,
                        f"{self.path} has changed since it was read. Fold again.")
                os.replace(copy, path)
        except OSError as error:
            raise BadInput(f"Can't copy {self.path} to {os.fspath(path)}: {error.strerror}. Check"
                           " the directory, or fold again.") from error
