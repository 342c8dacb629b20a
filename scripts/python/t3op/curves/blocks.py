"""The dense blocks between an input and the coefficients of one observable's curves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from .cells import XCells

PARTONS = 13  # With the codes -6 ... 6.

Cell = tuple[int, int]  # A scale cell and an x cell.
Singles = NDArray[Any]  # In single precision, or in double where size is of no account.


class Products(NamedTuple):
    """Those of one cell. Each multiplies a block by the end of a source."""

    blocks: list[Singles]
    sources: list[int]
    partons: Floats  # How much each adds to each parton.


class Blocks:
    """One observable's datasets. Parts that don't fit together raise ValueError or LookupError."""

    def __init__(self, datasets: Mapping[str, NDArray[Any]], name: str, scale_orders: Ints,
                 source_sizes: Sequence[int], remedy: str) -> None:
        own = {path.rpartition("/")[2]: values for path, values in datasets.items()
               if path.startswith(f"curves/{name}/")}
        self.x = XCells(own.get("x_edges"), own["x_orders"], remedy)
        self.targets = {text.decode(): partons
                        for text, partons in zip(own["targets"], own["target_partons"])}
        if not fit(self.x.edges, self.x.orders) or own["target_partons"].shape[1:] != (PARTONS,):
            raise ValueError(f"the cells or targets of {name} are wrong")
        sources, values = own["product_sources"].tolist(), own["values"]
        blocks: list[Singles] = []
        cells: dict[Cell, list[int]] = {}
        for c, a, width, count in own["blocks"].tolist():
            size = int(scale_orders[c]) * int(self.x.orders[a]) * width
            if min(c, a, width - 1, count - 1) < 0 or count > len(sources):
                raise ValueError(f"a block of {name} is wrong")
            cells.setdefault((c, a), []).extend(range(len(blocks), len(blocks) + count))
            blocks += [values[:size].reshape(size // width, width)] * count
            values = values[size:]
        if values.size or own["product_partons"].shape != (len(blocks), PARTONS) or any(
                source < 0 or block.shape[1] > source_sizes[source]
                for block, source in zip(blocks, sources)):
            raise ValueError(f"the products of {name} are wrong")
        self.cells = {
            cell: Products([blocks[p] for p in some], [sources[p] for p in some],
                           own["product_partons"][some]) for cell, some in cells.items()}

    def multiply(self, sources: Sequence[Singles]) -> dict[Cell, Singles]:
        """The sources have a column for each member. The axes are product, row and member."""
        results = {}
        for cell, products in self.cells.items():
            results[cell] = result = np.empty(
                (len(products.blocks), len(products.blocks[0]), sources[0].shape[1]),
                sources[0].dtype)
            for block, source, rows in zip(products.blocks, products.sources, result):
                block.dot(sources[source][-block.shape[1]:], rows)
        return results


def fit(edges: Floats | None, orders: Ints) -> bool:
    """Whether there are rising edges, if any, around cells with sensible numbers of terms."""
    if edges is None:
        return bool(orders.ndim == 1 and (orders == 1).all())
    return bool(edges.shape == (orders.size + 1,) and edges[0] > 0 and (np.diff(edges) >= 0).all()
                and 1 <= orders.min() <= orders.max() <= 16)
