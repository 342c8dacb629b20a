"""The curves of an evolved range: the program's weights in x, applied to the states in time."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..curves.blocks import Blocks
from ..curves.contents import Contents
from ..curves.curve import Curve, Series, Target
from ..errors import muted, require
from ..hexagon.functions import Functions
from ..program.cached import make
from ..tables.table_file import TableFile
from .timeline import Timeline

_SMALLER_X = 'extend a preset as far as 1e-5, as in Table("standard", rho_min=1e-4)'
_MOST_KEPT = 16

_weights: dict[tuple[str, str, bool], Contents] = {}


class _Pieces(NamedTuple):
    """A timeline, as the scale cells of a curve."""

    timeline: Timeline

    @property
    def flavours(self) -> Ints:
        return np.array([piece.nf for piece in self.timeline.pieces])

    def locate(self, q2: Floats) -> tuple[Ints, Floats]:
        pieces, weights = self.timeline.locate(q2)
        return pieces, weights.T


def curve_of(table: TableFile, timeline: Timeline, states: Sequence[Functions], observable: str,
             target: Target, target_mass: bool) -> Curve:
    """Each of the states is a batch, with one more first axis for the knots of its piece."""
    weights = _bare_weights(table, observable, target_mass)
    found = weights.observable(observable)
    require(found.takes_x, f"{observable} is not a curve in x. Give one that is, such as sivers, or"
            " use t3op.fold or t3op.fold_curves.")
    require(found.mass or not target_mass,
            f"The target's mass doesn't enter {observable}. Ask for it without the mass.")
    vectors = np.array([weights.columns.vector(state, check=False) for state in states])
    sources, sizes = weights.sources_of(vectors.reshape(-1, vectors.shape[-1]), float)
    pieces, knots, *batch_shape = vectors.shape[:-1]
    members = int(np.prod(batch_shape))

    def series(blocks: Blocks) -> Series:
        products, partons = {}, {}
        for (_, a), result in blocks.multiply(sources).items():
            by_knot = (result * sizes).reshape(*result.shape[:2], pieces, knots, members)
            for c, own in enumerate(by_knot.transpose(2, 0, 3, 1, 4)):
                products[c, a] = own.reshape(len(own), -1, members)
                partons[c, a] = blocks.cells[0, a].partons
        return Series(blocks, _Pieces(timeline), products, partons, np.ones(members))

    return Curve(found, [series(part) for part in found.parts], tuple(batch_shape), target)


def _bare_weights(table: TableFile, observable: str, target_mass: bool) -> Contents:
    """Curves that are folded over no evolution hold the weights alone, for all six flavours."""
    require(isinstance(observable, str) and "," not in observable,
            f"{observable!r:.60} is not a curve. Name one observable, such as 'sivers'.")
    key = table.attributes["metadata_crc32c"], observable, bool(target_mass)
    weights = _weights.get(key)
    if weights is None:
        with muted():  # The table has given its warnings already.
            weights = make("fold", {"table": table, "curves": observable, "to_q2": (1, 1),
                                    "fixed_flavours": 6, "target_mass": key[2]}, _read).result
        if len(_weights) >= _MOST_KEPT:
            _weights.clear()
        _weights[key] = weights
    return weights


def _read(path: Path) -> Contents:
    return Contents.read(path, True, _SMALLER_X)
