"""The correlation functions at one scale."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, common_shape, flatten, plain
from ..errors import require
from ..files.checked import FilePath
from .geometry import Geometry
from .names import is_active


class Functions:
    """All the correlation functions at one scale. Grid.sample and Table.evolve make them.

    They may be a batch of inputs, whose shape then comes first in every result.
    """

    def __init__(self, grid: Geometry, stored: Mapping[str, Floats],
                 batch_shape: tuple[int, ...] = ()) -> None:
        """stored has node values in the S basis. A function that it lacks is zero."""
        self.grid = grid
        shape = common_shape([(*batch_shape, grid.size), *(v.shape for v in stored.values())])
        self.batch_shape = shape[:-1]
        self.stored = {name: values if values.shape == shape else np.broadcast_to(values, shape)
                       for name, values in stored.items()}

    def __getitem__(self, index: int) -> Functions:
        """One member of a batch."""
        if not self.batch_shape:
            raise TypeError("These functions are not a batch. For values, use value or at_nodes.")
        members = np.broadcast_to(0, self.batch_shape)[index]
        return Functions(self.grid, {name: values[index] for name, values in self.stored.items()},
                         members.shape)

    def at_nodes(self, name: str) -> Floats:
        """A function of either basis at (grid.x1, grid.x2)."""
        values = self.grid.combine(name, self.stored)
        return values if self.stored else np.zeros((*self.batch_shape, self.grid.size))

    def value(self, name: str, x1: ArrayLike, x2: ArrayLike) -> Any:
        """A function of either basis at points; zero on and outside the hexagon's edge."""
        shape, points = flatten(x1, x2)
        values = self.grid.interpolate(self.at_nodes(name), *points)
        return plain(values.reshape(self.batch_shape + shape))

    def save(self, path: FilePath) -> None:
        """Writes a CSV file that the command line's --input takes without loss."""
        require(not self.batch_shape, "A file holds one input, not a batch. Save each in turn.")
        columns = self.stored or {"S+_u": np.zeros(self.grid.size)}
        np.savetxt(path, np.column_stack([self.grid.x1, self.grid.x2, *columns.values()]),
                   fmt="%.17g", delimiter=",", header=",".join(["x1", "x2", *columns]), comments="")

    def with_flavours(self, nf: int) -> Functions:
        """Without the flavours that are not active."""
        active = {name: values for name, values in self.stored.items() if is_active(name, nf)}
        return Functions(self.grid, active, self.batch_shape)

    def check_as_input(self, grid: Geometry, nf: int) -> None:
        require(grid.settings == self.grid.settings,
                "The input is on another grid. Sample it on this table's grid.")
        for name, values in self.stored.items():
            require(is_active(name, nf) or not values.any(),
                    f"The input has the flavour {name[-1]}, but only {nf} flavours are active at"
                    " its scale. Leave that flavour out, or start where it is active.")
