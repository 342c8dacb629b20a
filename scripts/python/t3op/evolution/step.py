"""One step of evolution: how the flavours combine into sectors, as docs/format.md gives it."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Floats
from ..hexagon.functions import Functions
from ..hexagon.names import FLAVOURS, RELATIONS, SIGNS, Relations
from .sector import SectorOperator


class Step:
    """Evolution with one nf to several times, none of them longer than the table's span."""

    def __init__(self, operator: Callable[[str], SectorOperator], start: Functions, nf: int,
                 times: Floats) -> None:
        self._operator, self._start, self._grid = operator, start, start.grid
        self._nf, self._times = nf, times

    def take(self) -> Functions:
        """A batch whose first axis is the time."""
        evolved = {**self._even("+"), **self._even("-"), **self._odd("E"), **self._odd("H")}
        return Functions(self._grid, evolved, (self._times.size, *self._start.batch_shape))

    def _even(self, sign: str) -> dict[str, Floats]:
        names = [f"S{sign}_{q}" for q in FLAVOURS[:self._nf]]
        if self._start.stored.keys().isdisjoint([*names, "F" + sign]):
            return {}
        quarks = np.array([self._start.at_nodes(name) for name in names])
        quark, gluon = RELATIONS["S" + sign], RELATIONS["F" + sign]
        differences, total = quarks - quarks[0], quarks.sum(axis=0)[None]
        rounding = 1e-15 * abs(quarks).sum(axis=(0, -1))
        for mixture in differences, total:  # Flavours that cancel need no sector.
            mixture *= (abs(mixture).sum(axis=(0, -1)) > rounding)[..., None]
        differences, = self._apply(f"nonsinglet{sign}", [(differences, quark)])
        total, gluons = self._apply(f"singlet{sign}nf{self._nf}", [
            (total, quark), (self._start.at_nodes("F" + sign)[None], gluon)])
        quarks = differences + (total - differences.sum(axis=0)) / self._nf
        return {**dict(zip(names, quarks)), "F" + sign: gluons[0]}

    def _odd(self, family: str) -> dict[str, Floats]:
        names = [name for name in self._start.stored if name.startswith(family)]
        if not names:
            return {}
        values = np.array([self._start.stored[name] for name in names])
        parts = []
        for signs in ("++", "--") if family == "E" else ("+-", "-+"):
            relations = {"321": SIGNS[signs[0]], "-123": SIGNS[signs[1]]}
            part = self._grid.project(values, relations)
            parts.append(self._apply("chiral_odd" + signs, [(part, relations)])[0])
        return dict(zip(names, parts[0] + parts[1]))

    def _apply(self, sector: str, components: Sequence[tuple[Floats, Relations]]) -> Floats:
        """Each component goes from the axes (flavour, batch, node) to (flavour, time, ...)."""
        values = np.array([values for values, _ in components])
        rows = values.reshape(len(components), -1, self._grid.size)
        evolved = np.zeros((self._times.size, *rows.shape))
        nonzero = np.flatnonzero(rows.any(axis=(0, 2)))[:, None]
        if nonzero.size:
            operator = self._operator(sector)
            vectors = self._multiply(operator, rows[operator.component, nonzero, operator.node],
                                     [relations for _, relations in components])
            for c, (_, relations) in enumerate(components):
                own = operator.component == c
                for images, sign in self._grid.orbits(relations):
                    evolved[:, c, nonzero, images[operator.node[own]]] = sign * vectors[..., own]
        return np.moveaxis(evolved.reshape(-1, *values.shape), 0, 2)

    def _multiply(self, operator: SectorOperator, vectors: Floats,
                  components: Sequence[Relations]) -> Floats:
        return operator.apply(self._times, vectors)


class TransposedStep(Step):
    """The flavours mix as in a step, once each unknown is counted as often as it stands."""

    def _multiply(self, operator: SectorOperator, vectors: Floats,
                  components: Sequence[Relations]) -> Floats:
        counts = np.zeros((len(components), self._grid.size))
        for c, relations in enumerate(components):
            images = np.array([images for images, _ in self._grid.orbits(relations)])
            counts[c] = len(images) / (images == images[0]).sum(axis=0)
        if len(components) > 1:  # A singlet's quarks get 1/nf of its result.
            counts[0] /= self._nf
        metric = counts[operator.component, operator.node]
        result: Floats = operator.apply_transposed(self._times, vectors * metric) / metric
        return result
