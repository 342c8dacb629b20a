"""One sector's evolution operator, at any time within the table's span."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints, lagrange

# Columns are widened to double precision this many at a time, so that they stay in the cache.
_COLUMNS_AT_ONCE = 48


class SectorOperator:
    """U(t) for a sector. Vectors are rows, and stored(k) is U(t_k) in the file's layout."""

    def __init__(self, node: Ints, component: Ints, panel_ends: Ints, times: Floats,
                 stored: Callable[[int], NDArray[np.float32]]) -> None:
        self.node, self.component = node, component
        self._ends, self._times, self._stored = panel_ends.tolist(), times, functools.cache(stored)

    def apply(self, times: Floats, vectors: Floats) -> Floats:
        """The vectors at each of the times, which are all forwards or all backwards."""
        weights = lagrange(self._times, abs(times))
        if (times < 0).any():
            return np.array([self._solve(row, vectors) for row in weights])
        products = [self._multiply(k, vectors) if k and needed else vectors
                    for k, needed in enumerate(weights.any(axis=0))]
        return np.tensordot(weights, products, 1)

    def apply_transposed(self, times: Floats, vectors: Floats) -> Floats:
        """The same with the transpose of U, and only forwards."""
        weights = lagrange(self._times, times)
        products = np.zeros((len(self._times), *vectors.shape))
        products[0] = vectors
        for k in np.flatnonzero(weights[:, 1:].any(axis=0)) + 1:
            for start, end, columns in self._panels(k):
                products[k, :, start:end] = vectors[:, :end] @ columns.astype(float).T
        return np.tensordot(weights, products, 1)

    def _panels(self, k: int) -> Iterator[tuple[int, int, NDArray[Any]]]:
        """Each panel's first column, its end, and its columns as rows."""
        entries, offset = self._stored(k), 0
        for start, end in zip([0, *self._ends], self._ends):
            yield start, end, entries[offset:offset + (end - start) * end].reshape(end - start, end)
            offset += (end - start) * end

    def _multiply(self, k: int, vectors: Floats) -> Floats:
        product = np.zeros_like(vectors)
        at_once = max(_COLUMNS_AT_ONCE, 4 * len(vectors))
        for start, end, columns in self._panels(k):
            for first in range(0, end - start, at_once):
                some = columns[first:first + at_once].astype(float)
                product[:, :end] += vectors[:, start + first:start + first + len(some)] @ some
        return product

    def _solve(self, weights: Floats, vectors: Floats) -> Floats:
        """Back substitution, from the outermost panel inwards."""
        solution = vectors.copy()
        needed = np.flatnonzero(weights[1:]) + 1
        for panels in reversed(list(zip(*map(self._panels, needed)))):
            start, end, _ = panels[0]
            columns = weights[0] * np.eye(end - start, end, start)
            for k, (_, _, stored) in zip(needed, panels):
                columns += weights[k] * stored.astype(float)
            solution[:, start:end] = np.linalg.solve(
                columns[:, start:].T, solution[:, start:end].T).T
            solution[:, :start] -= solution[:, start:end] @ columns[:, :start]
        return solution
