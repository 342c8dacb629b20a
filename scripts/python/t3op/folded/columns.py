"""The columns of a folded matrix, and the ways between them and a model."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..arrays import Floats
from ..errors import require
from ..hexagon.functions import Functions
from ..hexagon.grid import Grid, read_grid
from ..hexagon.model import Input, at_unknowns
from ..hexagon.names import FLAVOURS, in_other_basis, relations_of

_ORDER = [*(f"S+_{q}" for q in FLAVOURS), "F+", *(f"S-_{q}" for q in FLAVOURS), "F-",
          *(f"{family}_{q}" for family in "EH" for q in FLAVOURS)]


class Nodes(NamedTuple):
    """For each column of a matrix, a function's name in the S basis, and a point."""

    function: NDArray[np.str_]
    x1: Floats
    x2: Floats
    x3: Floats


class Columns:
    """The unknowns of some functions of the S basis, in the order of docs/format.md.

    flavours is the number of those that are active at the input's scale.
    """

    def __init__(self, grid: Grid, functions: Iterable[str], flavours: int) -> None:
        self.grid, self.flavours = grid, flavours
        self.unknowns = {name: grid.unknowns(relations_of(name))
                         for name in sorted(set(functions), key=_ORDER.index)}
        self.spans: dict[str, slice] = {}
        self.size = 0
        for name, nodes in self.unknowns.items():
            self.spans[name] = slice(self.size, self.size + nodes.size)
            self.size += nodes.size

    @staticmethod
    def of(attributes: Mapping[str, str]) -> Columns:
        """Those of a file."""
        functions = attributes["functions"].split()
        columns = Columns(read_grid(attributes), functions, int(attributes["input_flavours"]))
        if list(columns.spans) != functions or not functions:
            raise ValueError("its functions are not in order")
        return columns

    @property
    def nodes(self) -> Nodes:
        every = np.concatenate(list(self.unknowns.values()))
        nodes = Nodes(np.repeat(list(self.unknowns), [n.size for n in self.unknowns.values()]),
                      self.grid.x1[every], self.grid.x2[every], self.grid.x3[every])
        for array in nodes:
            array.flags.writeable = False
        return nodes

    def vector(self, start: Input, *, check: bool = True, symmetrize: bool = False) -> Floats:
        known, batch = at_unknowns(self.grid, start, self.flavours, self.unknowns, symmetrize,
                                   check)
        vector = np.zeros((*batch, self.size))
        for name, values in known.items():
            vector[..., self.spans[name]] = values
        return vector

    def model_of(self, vector: ArrayLike) -> Functions:
        values = as_real(vector, "The vector's entries")
        require(values.shape[-1] == self.size, f"The vector has {values.shape[-1]} entries, but the"
                f" matrix has {self.size} columns. Give one entry for each.")
        stored = {name: np.zeros((*values.shape[:-1], self.grid.size)) for name in self.unknowns}
        for name, nodes in self.unknowns.items():
            for images, sign in self.grid.orbits(relations_of(name)):
                stored[name][..., images[nodes]] = sign * values[..., self.spans[name]]
        return Functions(self.grid, stored)

    def over_all_nodes(self, matrix: Floats, basis: str) -> dict[str, Floats]:
        """The transpose of taking a function's symmetric part, the S basis, and the unknowns."""
        require(basis in ("S", "T"), f"There is no basis {basis!r}. Give 'S' or 'T'.")
        matrices: dict[str, Floats] = {}
        for name, nodes in self.unknowns.items():
            weights = np.zeros((len(matrix), self.grid.size))
            weights[:, nodes] = matrix[:, self.spans[name]]
            others = in_other_basis(name) if basis == "T" else {}
            for other, terms in (others or {name: {"123": 1}}).items():
                total = matrices.setdefault(other, np.zeros_like(weights))
                for arguments, factor in terms.items():
                    total += factor * self.grid.mirror(weights, arguments)
        return {name: self.grid.project(weights, relations_of(name))
                for name, weights in matrices.items()}


def as_real(numbers: ArrayLike, what: str) -> Floats:
    """A copy, with at least one axis."""
    values = np.array(numbers, ndmin=1)
    require(values.dtype.kind in "biuf" and np.isfinite(values).all() and not is_masked(numbers),
            f"{what} are not all finite real numbers. Give such numbers.")
    return values.astype(float)


def is_masked(values: object) -> bool:
    return isinstance(values, np.ma.MaskedArray) and bool(np.any(values.mask))
