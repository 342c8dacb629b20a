"""The correlation functions at one scale."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, common_shape, flatten, plain
from ..coupling.coupling import Coupling
from ..errors import BadInput, require, warn
from ..files.atomic import atomic_write
from ..files.checked import FilePath
from .geometry import Geometry
from .names import is_active


class Functions:
    """All the correlation functions at one scale. Grid.sample and Table.evolve make them.

    They may be a batch of inputs, whose shape then comes first in every result. Evolved
    functions know their scale q2 and their coupling, which are None for others.
    """

    def __init__(self, grid: Geometry, stored: Mapping[str, Floats],
                 batch_shape: tuple[int, ...] = (), q2: float | None = None,
                 coupling: Coupling | None = None) -> None:
        """stored has node values in the S basis. A function that it lacks is zero."""
        self.grid, self.q2, self.coupling = grid, None if q2 is None else float(q2), coupling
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
                         members.shape, self.q2, self.coupling)

    def __repr__(self) -> str:
        batch = f", a batch of shape {self.batch_shape}" if self.batch_shape else ""
        scale = "" if self.q2 is None else f", at Q2 = {self.q2:g} GeV^2"
        coupling = "" if self.coupling is None else f", evolved with {self.coupling!r}"
        return (f"<Functions {' '.join(self.stored) or 'that are zero'} at {self.grid.size} nodes"
                f"{batch}{scale}{coupling}>")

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
        """Writes a CSV file for the command line's --input, with the scale and the coupling."""
        require(not self.batch_shape, "A file holds one input, not a batch. Save each in turn.")
        columns = self.stored or {"S+_u": np.zeros(self.grid.size)}
        with atomic_write(path, force=True) as temporary, open(temporary, "wb") as file:
            np.savetxt(file, np.column_stack([self.grid.x1, self.grid.x2, *columns.values()]),
                       fmt="%.17g", delimiter=",", header=",".join(["x1", "x2", *columns]),
                       comments="")
            file.writelines(f"# t3op {line}\n".encode() for line in self._origin())

    def with_flavours(self, nf: int) -> Functions:
        """Without the flavours that are not active."""
        active = {name: values for name, values in self.stored.items() if is_active(name, nf)}
        return Functions(self.grid, active, self.batch_shape, self.q2, self.coupling)

    def _origin(self) -> list[str]:
        """The comments that docs/input-files.md defines."""
        lines = [] if self.q2 is None else [f"q2: {self.q2!r}"]
        if self.coupling is None:
            return lines
        try:
            attributes, datasets = self.coupling._record()
        except BadInput as error:
            warn(f"The file will lack its coupling. {error}", "coupling")
            return lines
        lines += [f"coupling: {line}" for line in attributes["coupling_options"].splitlines()]
        return lines + [f"info: {base64.b64encode(content.tobytes()).decode()}"
                        for content in datasets.values()]
