"""A table's grid, in the two kinds that docs/format.md defines."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..arrays import ROUNDING, Floats, chebyshev, lagrange
from . import model
from .functions import Functions
from .geometry import CORNERS, Geometry, Stencil, radius
from .origin import common_origin


class Grid(Geometry):
    """The nodes x1, x2, x3 of a table, at which a model is sampled."""

    def sample(self, formulas: model.Input, symmetrize: bool = False,
               check: bool = True) -> Functions:
        """A model at the nodes, or a batch for a list. Functions that it doesn't name are zero.

        A broken symmetry is refused, unless symmetrize asks for the symmetric part. check=False
        skips the tests of symmetry and finiteness.
        """
        sampled = model.sample(self, formulas, symmetrize, check)
        return Functions(self, sampled.stored, sampled.batch_shape, *common_origin(formulas))

    def __repr__(self) -> str:
        return f"<Grid of {self.size} nodes, {self.settings[0]}, from rho = {self.rho_min:g}>"


class ChebyshevGrid(Grid):
    """In each cell, which is a sextant of a panel, a function is one polynomial."""

    def __init__(self, side: int, crowding: float, edges: list[float], radial: list[int]) -> None:
        self._beta, self._side = crowding, chebyshev(side)
        starts = 6 * side * np.cumsum([0, *radial])
        # For each panel, the node numbers by sextant, radius and place along the side.
        self.cells = [np.arange(start, end).reshape(6, -1, side)
                      for start, end in zip(starts, starts[1:])]
        u = self._side
        p = (1 - crowding) * u + crowding * u * u * (3 - 2 * u)
        super().__init__(("chebyshev", side, crowding, edges, radial), edges, [
            (panel, edges[panel] * (edges[panel + 1] / edges[panel]) ** v, cells[:, i], p)
            for panel, cells in enumerate(self.cells)
            for i, v in enumerate(chebyshev(radial[panel]))])

    def _stencils_inside(self, x1: Floats, x2: Floats) -> Iterator[Stencil]:
        rho = radius(x1, x2)
        panels = np.searchsorted(self.edges[1:-1] * (1 - ROUNDING), rho, side="right")
        past = np.outer(CORNERS[:, 0], x2) - np.outer(CORNERS[:, 1], x1)
        within = (past[:-1] >= 0) & (past[1:] <= 0)  # In two sextants on a line x_i = 0.
        shares = 1 / within.sum(axis=0)
        for panel in np.unique(panels):
            cells, inner, outer = self.cells[panel], *self.edges[panel:panel + 2]
            here = within & (panels == panel)
            for k in np.flatnonzero(here.any(axis=1)):
                points = np.flatnonzero(here[k])
                across = lagrange(chebyshev(cells.shape[1]),
                                  np.log(rho[points] / inner) / math.log(outer / inner))
                along = lagrange(self._side, self._side_parameter(past[k, points] / rho[points]))
                weights = (across * shares[points, None])[:, :, None] * along[:, None]
                yield points, cells[k].reshape(1, -1), weights.reshape(points.size, -1)

    def _side_parameter(self, p: Floats) -> Floats:
        if self._beta < 1e-9:
            return p
        k = math.sqrt((2 + self._beta) / (3 * self._beta))
        u: Floats = 0.5 + k * np.sin(np.arcsin((2 * p - 1) / (self._beta * k ** 3)) / 3)
        return u


class UniformGrid(Grid):
    """A function is linear on each triangle of a lattice."""

    def __init__(self, points: int, first: int) -> None:
        steps = self._steps = points // 2
        super().__init__(("uniform", points, first), [r / steps for r in range(first, steps + 1)], [
            ((steps - 1 - first) // 4 - (steps - 1 - r) // 4, r / steps,
             3 * (r * (r - 1) - first * (first - 1)) + np.arange(6 * r).reshape(6, r),
             np.arange(r) / r)
            for r in range(first, steps)])
        # Indexed by steps * x, negative indices included; -1 where there is no node.
        self._lattice = np.full((points, points), -1)
        i, j = np.rint([steps * self.x1, steps * self.x2]).astype(int)
        self._lattice[i, j] = np.arange(self.size)

    def _stencils_inside(self, x1: Floats, x2: Floats) -> Iterator[Stencil]:
        u, v = self._steps * x1[:, None], self._steps * x2[:, None]
        i, j = np.floor(u) + [0, 0, 1, 1], np.floor(v) + [0, 1, 0, 1]
        nodes = self._lattice[i.astype(int), j.astype(int)]
        yield np.arange(x1.size), nodes, np.maximum(0, 1 - radius(i - u, j - v)) * (nodes >= 0)


def read_grid(attributes: Mapping[str, str]) -> Grid:
    """The grid that a file's header describes. An absurd one is refused before it is built."""
    if attributes["grid"] == "uniform":
        points, first = int(attributes["grid_np"]), int(attributes["grid_first_ring"])
        steps = points // 2
        require_sane(attributes, grid_np=points in range(5, 20_002, 2),
                     grid_first_ring=1 <= first < steps)
        _require_room(attributes, 3 * (steps * (steps - 1) - first * (first - 1)))
        return UniformGrid(points, first)
    require_sane(attributes, grid=attributes["grid"] == "chebyshev")
    side, crowding = int(attributes["grid_side_nodes"]), float(attributes["grid_crowding"])
    edges = [float(edge) for edge in attributes["grid_panel_edges"].split()]
    radial = [int(count) for count in attributes["grid_radial_nodes"].split()]
    require_sane(
        attributes, grid_side_nodes=side in range(2, 65, 2), grid_crowding=0 <= crowding <= 0.999,
        grid_panel_edges=2 <= len(edges) <= 33 and edges[0] >= 1e-8 and edges[-1] == 1
        and all(inner * 1.001 < outer for inner, outer in zip(edges, edges[1:])),
        grid_radial_nodes=len(radial) == len(edges) - 1 and all(2 <= n <= 64 for n in radial))
    _require_room(attributes, 6 * side * sum(radial))
    return ChebyshevGrid(side, crowding, edges, radial)


def require_sane(attributes: Mapping[str, str], **in_range: bool) -> None:
    """The ranges are Java's, and the shared cases hold the two equal."""
    for name, is_sane in in_range.items():
        if not is_sane:
            raise ValueError(f"its settings are absurd ({name} is {attributes[name]:.80})")


def _require_room(attributes: Mapping[str, str], nodes: int) -> None:
    """A file has some dataset with an entry for each node, or for each of a function's unknowns."""
    shapes = [line.split()[2] for line in attributes.get("contents", "").splitlines()]
    if shapes and nodes > 8 * max(math.prod(map(int, shape.split("x"))) for shape in shapes):
        raise ValueError(f"it claims an absurd grid of {nodes} nodes")
