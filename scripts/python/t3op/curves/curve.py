"""An observable as a function of x and Q^2."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, flatten, plain
from ..errors import BadInput, require
from ..folded.columns import is_masked
from .blocks import PARTONS, Blocks, Cell, Singles
from .cells import Scales
from .contents import Observable
from .targets import partons_of

Target = Union[str, Sequence[str]]

ALL_PARTONS = ("each parton",)

_POINTS_AT_ONCE = 1 << 15
_VALUES_AT_ONCE = 1 << 22
_CODES = np.arange(PARTONS) - PARTONS // 2


@dataclass(frozen=True, eq=False)
class Series:
    """The polynomials of one massless observable, for all partons and each member of a batch."""

    blocks: Blocks
    scales: Scales
    products: Mapping[Cell, Singles]  # As Blocks.multiply gives them, in units of the sizes.
    partons: Mapping[Cell, Floats]  # How much each product adds to each parton.
    sizes: Floats

    def coefficients(self, cell: Cell, targets: Floats) -> Floats:
        """A row for each term of the polynomial, and a column for each member and target."""
        active = abs(_CODES) <= self.scales.flavours[cell[0]]
        shares = self.partons[cell][:, active] @ targets[:, active].T
        products = self.products[cell]
        mixed = (products.reshape(len(products), -1).T @ shares).reshape(*products.shape[1:], -1)
        rows: Floats = (mixed * self.sizes[:, None]).reshape(len(mixed), -1)
        return rows


def by_cell(scale_cells: Ints, x_cells: Ints) -> Iterator[tuple[Cell, Ints]]:
    """The points that lie in each cell, in their own order."""
    width = int(x_cells.max(initial=0)) + 1
    keys = scale_cells * width + x_cells
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max(initial=0))), kind="stable")
    ends = np.cumsum(np.bincount(keys)).tolist()
    for key, (start, end) in enumerate(zip([0, *ends], ends)):
        if end > start:
            yield (key // width, key % width), order[start:end]


def terms_at(in_scale: Floats, in_x: Floats, points: Ints, x_order: int, count: int) -> Floats:
    """A row for each of the terms of a cell's polynomial, with its values at some points."""
    of_scale, of_x = in_scale[:count // x_order].take(points, 1), in_x[:x_order].take(points, 1)
    terms: Floats = of_scale[:, None] * of_x
    return terms.reshape(count, -1)


class Curve:
    """Call it with x and q2: numbers, or arrays that are broadcast together.

    A function of the scale alone, such as d2, takes only q2. The result has the axes of the batch,
    then those of the points, and for a list of targets one more.
    """

    def __init__(self, observable: Observable, parts: Sequence[Series],
                 batch_shape: tuple[int, ...], target: Target) -> None:
        self._observable, self._parts, self._batch_shape = observable, parts, batch_shape
        is_list = isinstance(target, (list, tuple, np.ndarray))
        listed: Iterable[object] = target if is_list else (target,)
        self._targets = np.eye(PARTONS) if target is ALL_PARTONS else np.array([
            partons_of(one, observable.name, observable.targets) for one in listed])
        require(self._targets.size, "The list of targets is empty. Name one, such as 'up'.")
        self._target = target
        self._last_axis = (len(self._targets),) if is_list else ()
        self._coefficients: dict[tuple[int, Cell], Floats] = {}

    def __repr__(self) -> str:
        mass = ", with the target's mass" if self._observable.mass else ""
        return (f"<Curve: {self._observable.name} of {self._target}{mass}, as a"
                f" function of {'x and q2' if self._observable.takes_x else 'q2'}>")

    def __call__(self, x: ArrayLike | None = None, q2: ArrayLike | None = None) -> Any:
        name = self._observable.name
        if self._observable.takes_x:
            require(x is not None and q2 is not None, f"{name} depends on x and q2. Give both.")
            return self._values(x, q2)
        require((x is None) != (q2 is None), f"{name} depends on the scale alone. Give only q2.")
        return self._values(0, x if q2 is None else q2)

    def may_miss(self, q2: ArrayLike) -> Any:
        """How much a function of the scale alone may miss by stopping at rho_min."""
        require(not self._observable.takes_x,
                f"{self._observable.name} is a function of x, and misses nothing below rho_min.")
        tails = range(1, len(self._parts[0].blocks.x.orders))
        return sum((abs(self._values(tail, q2)) for tail in tails), 0 * abs(self._values(0, q2)))

    def _values(self, x: Any, q2: Any) -> Any:
        try:
            if np.iscomplexobj(x) or np.iscomplexobj(q2) or is_masked(x) or is_masked(q2):
                raise TypeError("some are masked, or not real")
            shape, (x, q2) = flatten(x, q2)
        except (TypeError, ValueError) as error:
            raise BadInput(f"Can't take these x and q2 ({error}). Give numbers, or arrays that"
                           " broadcast together, such as x[:, None] and q2.") from error
        members = len(self._parts[0].sizes)
        result = np.zeros((x.size, members * len(self._targets)))
        at_once = min(_POINTS_AT_ONCE, 1 + _VALUES_AT_ONCE // result.shape[1])
        for first in range(0, x.size, at_once):
            some = slice(first, first + at_once)
            self._fill(result[some], x[some], q2[some])
        by_member = result.reshape(x.size, members, len(self._targets)).swapaxes(0, 1)
        return plain(by_member.reshape(self._batch_shape + shape + self._last_axis))

    def _fill(self, result: Floats, x: Floats, q2: Floats) -> None:
        scale_cells, in_scale = self._parts[0].scales.locate(q2)
        mass = self._observable.mass
        xi, factors = mass.at(x, q2) if mass else (x, None)
        for k, part in enumerate(self._parts):
            x_cells, in_x = part.blocks.x.locate(xi)
            if factors is not None:
                in_x *= factors[k]
            for cell, points in by_cell(scale_cells, x_cells):
                if cell in part.products:
                    if (k, cell) not in self._coefficients:
                        self._coefficients[k, cell] = part.coefficients(cell, self._targets)
                    rows, order = self._coefficients[k, cell], part.blocks.x.orders[cell[1]]
                    values = terms_at(in_scale, in_x, points, order, len(rows)).T @ rows
                    result[points] = result[points] + values if k else values
