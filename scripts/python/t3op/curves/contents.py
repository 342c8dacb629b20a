"""What a file of folded curves holds, as docs/format-curves.md defines it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval
from numpy.typing import DTypeLike, NDArray

from ..arrays import ROUNDING, Floats
from ..errors import BadInput, require
from ..files.checked import CheckedFile, FilePath
from ..folded.columns import Columns
from .blocks import Blocks, Singles, fit
from .cells import OutOfRange, ScaleCells, first_outside

KIND = "t3op-folded-curves"


class Mass(NamedTuple):
    """With the target's mass, a curve is a sum of massless parts at Nachtmann's xi."""

    mass: float
    power: int
    factors: Floats  # For each part, a polynomial in s = 1/r.
    lowest_xi: float

    def at(self, x: Floats, q2: Floats) -> tuple[Floats, Floats]:
        """xi, and a row for each part of what multiplies it."""
        with np.errstate(all="ignore"):
            s = 1 / np.sqrt(1 + 4 * (self.mass * x) ** 2 / q2)
            xi = 2 * x * s / (1 + s)
        for i in first_outside((xi >= self.lowest_xi * (1 - ROUNDING)) & (x <= 1)):
            code = "small-x" if 0 < x[i] < 1 else "bad-input"
            raise OutOfRange(
                f"With the target's mass, a curve has no value at x = {x[i]} and Q2 = {q2[i]}"
                f" GeV^2. Give an x up to 1 whose Nachtmann variable is at least"
                f" {self.lowest_xi:.12g}.", code=code, index=i)
        return xi, polyval(s, self.factors.T) * x ** self.power

    def chain_rule(self, x: Floats, q2: Floats, wanted: Floats) -> tuple[Floats, list[Floats]]:
        """Three rows say how much is wanted of the value, and of its slopes in ln x and ln Q^2.

        The result is xi, and three such rows for each part. s depends on x^2/Q^2 alone.
        """
        xi, factors = self.at(x, q2)
        s = xi / (2 * x - xi)
        by_ln_x = -s * (1 - s * s) * polyval(s, polyder(self.factors.T)) * x ** self.power
        value, in_x, in_q2 = wanted
        return xi, [np.array([(value + self.power * in_x) * factor + (in_x - in_q2 / 2) * slope,
                              (in_x * s + in_q2 * (1 - s) / 2) * factor, in_q2 * factor])
                    for factor, slope in zip(factors, by_ln_x)]


class Observable(NamedTuple):
    name: str
    parts: list[Blocks]  # Without the mass, just one.
    mass: Mass | None

    @property
    def takes_x(self) -> bool:
        return self.parts[0].x.edges is not None

    @property
    def targets(self) -> Mapping[str, Floats]:
        return self.parts[0].targets


class Contents:
    """remedy says what to do about too small an x."""

    def __init__(self, attributes: Mapping[str, str], datasets: Mapping[str, NDArray[Any]],
                 remedy: str) -> None:
        self.attributes, self.datasets, self._remedy = attributes, datasets, remedy
        self.columns, self.from_q2 = Columns.of(attributes), float(attributes["from_q2"])
        self.scales = scales = ScaleCells(*(
            datasets[f"scales/{name}"] for name in ("edges", "variable", "cell", "orders",
                                                    "flavours")))
        if (not fit(scales.edges, scales.orders[scales.cell]) or scales.cell.min() < 0
                or scales.variable.shape != (scales.cell.size, 6)
                or scales.flavours.shape != scales.orders.shape):
            raise ValueError("its scales are wrong")
        if datasets["sources"].shape[1:] != (len(self.columns.spans),):
            raise ValueError("its sources are wrong")
        # For each source, how much of each function it holds.
        self.sources = [{name: factor for name, factor in zip(self.columns.spans, row) if factor}
                        for row in datasets["sources"].tolist()]
        self._sizes = [size for size, in (
            {self.columns.unknowns[name].size for name in source} for source in self.sources)]
        parts = [self._blocks(name) for name in attributes.get("target_mass_parts", "").split()]
        self.observables = {name: self._observable(name, parts)
                            for name in attributes["observables"].split()}

    @staticmethod
    def read(path: FilePath, check: bool, remedy: str) -> Contents:
        with CheckedFile(path, KIND, check) as file:
            datasets = {name: file.read(name) for name in file.contents}
        try:
            return Contents(file.attributes, datasets, remedy)
        except BadInput:
            raise
        except (LookupError, TypeError, ValueError) as error:
            raise file.damaged(f"its parts don't fit together ({error})") from error

    def __reduce__(self) -> tuple[Any, ...]:
        """The blocks are views of the datasets, and would be pickled a second time."""
        return Contents, (self.attributes, self.datasets, self._remedy)

    def _blocks(self, name: str) -> Blocks:
        return Blocks(self.datasets, name, self.scales.orders, self._sizes, self._remedy)

    def _observable(self, name: str, parts: list[Blocks]) -> Observable:
        factors = self.datasets.get(f"curves/{name}/mass_factors")
        if factors is None:
            return Observable(name, [self._blocks(name)], None)
        edges = parts[0].x.edges
        if edges is None or factors.shape[:-1] != (len(parts),):
            raise ValueError(f"the parts of {name} are wrong")
        return Observable(name, parts, Mass(
            float(self.attributes["target_mass"]), int(self.datasets[f"curves/{name}/x_power"][0]),
            factors, edges[0]))

    def observable(self, name: object, target_mass: bool | None = None) -> Observable:
        """target_mass is what the caller expects, if it has said so."""
        found = self.observables.get(str(name).strip().lower())
        if found is None:
            raise BadInput(f"These curves have {', '.join(self.observables)}, but not {name!r:.60}."
                           " Give one of those, or fold the curves again with it.")
        require(target_mass is None or bool(target_mass) == ("target_mass" in self.attributes),
                f"These curves were folded {'without' if target_mass else 'with'} the target's"
                f" mass. Fold them again with target_mass={bool(target_mass)}.")
        return found

    def sources_of(self, vectors: Floats, precision: DTypeLike) -> tuple[list[Singles], Floats]:
        """Each source has a column for each vector, in units of that vector's size."""
        sizes = abs(vectors).max(axis=1)
        sizes[sizes == 0] = 1
        spans = self.columns.spans
        sums = (np.sum([factor * vectors[:, spans[name]] for name, factor in source.items()], 0)
                for source in self.sources)
        return [np.ascontiguousarray(total.T / sizes, precision) for total in sums], sizes
