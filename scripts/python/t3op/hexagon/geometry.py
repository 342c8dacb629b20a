"""A table's nodes, their symmetries, and values between them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..arrays import ROUNDING, Floats, Ints, common_shape, flatten
from ..errors import BadInput
from .names import Relations, in_other_basis

CORNERS = np.array([(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1), (1, 0)])

# Each symmetry takes the angle phi, counted in sextants, to direction * phi + turn.
SYMMETRIES = {"123": (1, 0), "-123": (1, 3), "321": (-1, 3), "-321": (-1, 0),
              "132": (-1, 5), "213": (-1, 1)}

# Some points, and for each a row of nodes and a row of their weights. One row of nodes may serve
# all the points.
Stencil = tuple[Ints, Ints, Floats]

_POINTS_AT_ONCE = 1 << 15


def radius(x1: Floats, x2: Floats) -> Floats:
    rho: Floats = np.maximum(np.maximum(abs(x1), abs(x2)), abs(x1 + x2))
    return rho


class Geometry(ABC):
    """The nodes x1, x2, x3 of a table, which lie on hexagonal rings, and its interpolation."""

    def __init__(self, settings: tuple[object, ...], edges: Sequence[float],
                 rings: Sequence[tuple[int, float, Ints, Floats]]) -> None:
        """A ring has a panel, a radius, node numbers by sextant and side, and side positions."""
        self.settings, self.rho_min = settings, edges[0]
        self.edges = np.array(edges)  # The radii between which a function is smooth.
        self.size = sum(nodes.size for _, _, nodes, _ in rings)
        self.x1, self.x2 = np.zeros(self.size), np.zeros(self.size)
        self.panels = np.zeros(self.size, np.int64)
        self.images = {name: np.zeros(self.size, np.int64) for name in SYMMETRIES}
        for panel, rho, nodes, p in rings:
            for x, corners in zip((self.x1, self.x2), CORNERS.T):
                x[nodes] = rho * (np.outer(corners[:-1], 1 - p) + np.outer(corners[1:], p))
            self.panels[nodes] = panel
            for name, (direction, turn) in SYMMETRIES.items():
                off_corner = direction < 0 and p[0] > 0
                places = direction * np.arange(nodes.size) + turn * p.size - int(off_corner)
                self.images[name][nodes.ravel()] = nodes.take(places, mode="wrap")
        self.x3 = -self.x1 - self.x2
        self.points = np.array([self.x1, self.x2, self.x3])

    def weights(self, x1: float, x2: float) -> Floats:
        """The weight of each node in a function's value at a point."""
        total: Floats = self.weights_at(*flatten(x1, x2)[1]).sum(axis=0)
        return total

    def interpolate(self, values: Floats, x1: Floats, x2: Floats) -> Floats:
        """From the nodes along the last axis of values to a row of points."""
        result = np.zeros(values.shape[:-1] + x1.shape)
        for points, nodes, weights in self._stencils(x1, x2):
            result[..., points] += (values[..., nodes[0]] @ weights.T if len(nodes) == 1
                                    else (values[..., nodes] * weights).sum(axis=-1))
        return result

    def weights_at(self, x1: Floats, x2: Floats) -> Floats:
        """What interpolate multiplies the nodes' values by, with a row for each point."""
        result = np.zeros((x1.size, self.size))
        for points, nodes, weights in self._stencils(x1, x2):
            np.add.at(result, (points[:, None], nodes), weights)
        return result

    def _stencils(self, x1: Floats, x2: Floats) -> Iterator[Stencil]:
        rho = radius(x1, x2)
        for i in np.flatnonzero(~np.isfinite(rho))[:1]:
            raise BadInput(f"The point ({x1[i]}, {x2[i]}) is not finite. Give two numbers.")
        for i in np.flatnonzero(rho < self.rho_min * (1 - ROUNDING))[:1]:
            raise BadInput(f"The point ({x1[i]}, {x2[i]}) has rho = {rho[i]}, below the table's"
                           f" rho_min = {self.rho_min}. Leave it out, or extend a preset as far as"
                           ' 1e-5, as in Table("standard", rho_min=1e-4).', code="small-x")
        inside = np.flatnonzero(rho < 1 - ROUNDING)
        for start in range(0, inside.size, _POINTS_AT_ONCE):
            some = inside[start:start + _POINTS_AT_ONCE]
            for points, nodes, weights in self._stencils_inside(x1[some], x2[some]):
                yield some[points], nodes, weights

    @abstractmethod
    def _stencils_inside(self, x1: Floats, x2: Floats) -> Iterator[Stencil]: ...

    def combine(self, name: str, known: Mapping[str, Floats]) -> Floats:
        """A function at the nodes: as it is known, or else from the other basis."""
        if name in known:
            return known[name].copy()
        values = np.zeros(common_shape([(self.size,), *(v.shape for v in known.values())]))
        for other, terms in in_other_basis(name).items():
            if other in known:
                for arguments, factor in terms.items():
                    values += factor * self.mirror(known[other], arguments)
        return values

    def mirror(self, values: Floats, arguments: str) -> Floats:
        """f(arguments) at the nodes, from f(123)."""
        return values if arguments == "123" else values.take(self.images[arguments], axis=-1)

    def add_mirror(self, values: Floats, arguments: str, sign: int) -> Floats:
        """f(123) + sign f(arguments)."""
        image = self.mirror(values, arguments)
        return values + image if sign > 0 else values - image

    def project(self, values: Floats, relations: Relations) -> Floats:
        """The part of a function that obeys the relations."""
        for arguments, sign in relations.items():
            values = 0.5 * self.add_mirror(values, arguments, sign)
        return values

    def orbits(self, relations: Relations) -> list[tuple[Ints, int]]:
        """All the (images, sign) with f[images] = sign * f."""
        orbits = [(self.images["123"], 1)]
        for arguments, sign in relations.items():
            orbits += [(self.images[arguments][images], sign * s) for images, s in orbits]
        return orbits

    def unknowns(self, relations: Relations) -> Ints:
        """The first node of each orbit on which the function need not vanish."""
        nodes = self.images["123"]
        first = [images >= nodes if sign > 0 else images > nodes
                 for images, sign in self.orbits(relations)]
        return np.flatnonzero(np.all(first, axis=0))
