"""Folded curves: the evolution from an input straight to the curves of some observables."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..coupling.coupling import Coupling, as_coupling, coupling_from_record
from ..errors import BadInput, require, warn
from ..files.checked import FilePath
from ..files.writer import write_checked
from ..folded.data import as_files
from ..folded.fold_data import Request
from ..folded.table import FoldedTable
from ..hexagon.grid import Grid
from ..hexagon.model import Input
from ..hexagon.origin import settle
from ..program.cached import make
from ..program.options import Attachment, Each
from ..tables.table_file import TableFile, as_table
from .contents import KIND, Contents
from .curve import ALL_PARTONS, Curve, Series, Target
from .refolding import fold_terms
from .terms import Terms


def fold_curves(observables: str | Sequence[str], q2: Sequence[float], x_min: float | None = None,
                table: TableFile | FilePath = "standard", coupling: Coupling | None = None, *,
                from_q2: float = 1, above_threshold: bool = False,
                target_mass: bool = False) -> FoldedCurves:
    """Folds the evolution from from_q2 into the curves of some observables, for all partons.

    q2 has the lowest and the highest scale, and x_min is by default the table's rho_min.
    target_mass includes the nucleon's mass in g1 and g2. The result is cached, so only the first
    call takes time and needs Java.
    """
    require(np.shape(q2) == (2,), f"q2 = {q2!r:.60} is no range of scales. Give its two ends in"
            " GeV^2, as in q2=(1, 1e4).")
    opened = as_table(table)
    made = make("fold", {
        "table": opened, "curves": observables if isinstance(observables, str) else
        list(observables) or "", "to_q2": [float(end) for end in q2], "x_min": x_min,
        "target_mass": bool(target_mass), "above_threshold": bool(above_threshold),
        **as_coupling(coupling).options(from_q2)},
        FoldedCurves, {"to_q2": "q2", "curves": "observables"})
    curves = made.result
    curves.warnings.extend(text for text in made.warnings if text not in curves.warnings)
    curves._table_path = opened.path
    return curves


class FoldedCurves:
    """Gives the curves of a model at once, with no Java and no table. See docs/curves.md.

    t3op.fold_curves makes them, and FoldedCurves(path) reads a file. check=False skips the
    datasets' checksums.
    """

    def __init__(self, path: FilePath, check: bool = True) -> None:
        self._contents = Contents.read(path, check, "fold the curves from a smaller x_min")
        self._table_path: str | None = None
        self.attributes = self._contents.attributes
        self.warnings = self.attributes.get("warnings", "").splitlines()
        for message in self.warnings:
            warn(message)

    def __repr__(self) -> str:
        mass = " with the target's mass" if self.target_mass else ""
        return (f"<FoldedCurves: {', '.join(self.observables)}{mass}, for x from {self.x_min:g} and"
                f" Q2 from {self.q2[0]:g} to {self.q2[1]:g} GeV^2, of an input at"
                f" {self.from_q2:g} GeV^2 on {self.grid.size} nodes>")

    @property
    def observables(self) -> tuple[str, ...]:
        """The names of those that were folded."""
        return tuple(self._contents.observables)

    @property
    def grid(self) -> Grid:
        """The nodes at which a model is sampled."""
        return self._contents.columns.grid

    @property
    def from_q2(self) -> float:
        """The scale of the input."""
        return self._contents.from_q2

    @property
    def q2(self) -> tuple[float, float]:
        """The lowest and the highest scale."""
        edges = self._contents.scales.edges
        return float(edges[0]), float(edges[-1])

    @property
    def x_min(self) -> float:
        """The lowest x. With the target's mass, it limits Nachtmann's variable instead."""
        edges = [one.parts[0].x.edges for one in self._contents.observables.values()]
        return max((float(own[0]) for own in edges if own is not None), default=self.grid.rho_min)

    @property
    def target_mass(self) -> bool:
        """Whether g1 and g2 hold the target's mass."""
        return "target_mass" in self.attributes

    @cached_property
    def coupling(self) -> Coupling | None:
        """The coupling of the evolution; None if the file doesn't say."""
        return coupling_from_record(self.attributes, self._contents.datasets)

    def predict(self, start: Input, *, check: bool = True,
                symmetrize: bool = False) -> PredictedCurves:
        """The curves of a model at from_q2, or of a batch of models.

        check=False skips the tests of its symmetries and finiteness, and symmetrize=True keeps its
        symmetric part.
        """
        if not isinstance(start, Mapping):
            settle(start, self.from_q2, self.coupling)  # For its warnings.
        vector = self._contents.columns.vector(start, check=check, symmetrize=symmetrize)
        return PredictedCurves(self._contents, vector)

    def fold(self, data: Any, *, columns: Mapping[str, str] | None = None,
             set: Mapping[str, object] | None = None, targets: Mapping[Any, str] | None = None,
             where: str | Sequence[str] = (), sum_by: str | None = None,
             target_mass: bool | None = None) -> FoldedTable:
        """The folded table of a list of these observables, as t3op.fold gives it, with no Java.

        The arguments are those of t3op.fold. The target's mass is as the curves have it.
        """
        cuts = Each([where] if isinstance(where, str) else where or ())
        options = {"column": dict(columns or {}), "set": dict(set or {}),
                   "define_target": dict(targets or {}), "where": cuts, "sum_by": sum_by,
                   "target_mass": self.target_mass}
        file, content = _read(as_files(data, columns, set))
        terms = Terms(str(file), content, columns or {}, set or {}, targets or {}, map(str, cuts),
                      sum_by)
        table = fold_terms(self._contents, terms, target_mass)
        on_disk = {str(file): hashlib.sha256(content).hexdigest()} if isinstance(file, Path) else {}
        table._remember(_ByProgram(Request(Each([file]), self.from_q2, options, on_disk),
                                   self._contents.columns.flavours),
                        self._table_path, next(iter(on_disk), ""))
        table.warnings.extend(text for text in self.warnings if text not in table.warnings)
        return table

    def save(self, path: FilePath, force: bool = False) -> None:
        """Writes the file that FoldedCurves, Java and libt3op read. force replaces one."""
        attributes = {name: text for name, text in self.attributes.items()
                      if name != "metadata_crc32c"}
        write_checked(path, KIND, attributes, self._contents.datasets, force=force)


def _read(files: Sequence[Path | Attachment]) -> tuple[Path | Attachment, bytes]:
    require(len(files) == 1, "Folded curves fold one file or table at a time. Fold each, and join"
            " the results with t3op.stack.")
    file = files[0]
    try:
        return file, file.read_bytes() if isinstance(file, Path) else file.content
    except OSError as error:
        raise BadInput(f"Can't read {file}: {error.strerror}. Check the path.",
                       code="unreadable-file") from error


@dataclass(frozen=True)
class _ByProgram:
    """Folds the same data with another table or coupling, from the same side of a threshold."""

    request: Request
    flavours: int

    def __call__(self, table: TableFile, coupling: Coupling,
                 finer: bool | TableFile) -> FoldedTable:
        above = coupling._is_above_threshold(self.request.from_q2, self.flavours)
        options = dict(self.request.options, above_threshold=above)
        return replace(self.request, options=options)(table, coupling, finer)


class PredictedCurves:
    """The curves of one model, or of a batch, for all partons. FoldedCurves.predict makes them."""

    def __init__(self, contents: Contents, vector: Floats) -> None:
        self._contents, self.batch_shape = contents, vector.shape[:-1]
        sources, sizes = contents.sources_of(vector.reshape(-1, vector.shape[-1]), np.float32)
        self._series = {
            blocks: Series(blocks, contents.scales, blocks.multiply(sources),
                           {cell: own.partons for cell, own in blocks.cells.items()}, sizes)
            for blocks in {part for one in contents.observables.values() for part in one.parts}}

    def __repr__(self) -> str:
        members = f", for a batch of shape {self.batch_shape}" if self.batch_shape else ""
        return f"<PredictedCurves: {', '.join(self._contents.observables)}{members}>"

    def curve(self, observable: str, target: Target, *, target_mass: bool | None = None) -> Curve:
        """An observable as a function of (x, q2), as in curve("sivers", "up-down").

        The target may also be a list of targets. The target's mass is as the curves have it.
        """
        found = self._contents.observable(observable, target_mass)
        return Curve(found, [self._series[part] for part in found.parts], self.batch_shape, target)

    def partons(self, observable: str, x: ArrayLike, q2: ArrayLike) -> Floats:
        """The values for all partons, along a last axis that has the codes -6 ... 6.

        So [..., 6 + 2] is the up quark, and [..., 6 - 1] anti-down. The gluon's entry is zero.
        """
        require("anti-up" in self._contents.observable(observable).targets,
                f"{observable} belongs to nucleons and flavours, and not to partons. Ask for"
                f" curve({observable!r}, ['up', 'down']) or the like.")
        values: Floats = self.curve(observable, ALL_PARTONS)(x, q2)
        return values
