"""Folds a data set, by way of the t3op program and the cache."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ..coupling.coupling import Coupling, as_coupling
from ..errors import require
from ..files.checked import FilePath
from ..program.cached import changed, make
from ..program.options import Each
from ..tables.table_file import TableFile, as_table
from .data import as_files
from .table import FoldedTable

_KEYWORDS = {"observables": "data", "column": "columns", "define_target": "targets",
             "finer_table": "finer"}


def fold(data: Any, table: TableFile | FilePath = "standard", coupling: Coupling | None = None, *,
         from_q2: float = 1, above_threshold: bool = False,
         columns: Mapping[str, str] | None = None, set: Mapping[str, object] | None = None,
         targets: Mapping[Any, str] | None = None, where: str | Sequence[str] = (),
         sum_by: str | None = None, target_mass: bool = False) -> FoldedTable:
    """Folds the evolution from from_q2 and a list of observables into one matrix.

    data is a file, a list of files, a list of dicts, a dict of columns or a DataFrame. columns,
    set, targets and where say how to read it, as in columns={"q": "<Q>[GeV]"},
    set={"observable": "g2"}, targets={100: "p"} and where="q2>=2". Rows with the same cell in the
    column sum_by make one point. target_mass includes the nucleon's mass in g1, g2 and the
    asymmetries. The result is cached, so only the first call takes time and needs Java.
    """
    request = Request(Each(as_files(data, columns, set)), from_q2, {
        "column": dict(columns or {}), "set": dict(set or {}), "define_target": dict(targets or {}),
        "where": Each([where] if isinstance(where, str) else where or ()), "sum_by": sum_by,
        "target_mass": bool(target_mass), "above_threshold": bool(above_threshold)})
    return request(as_table(table), coupling)


@dataclass(frozen=True)
class Request:
    """All of a fold but its table and its coupling, so that it can be repeated with others."""

    data: Each
    from_q2: float
    options: Mapping[str, object]  # Those of t3op fold.
    files: Mapping[str, str] = field(default_factory=dict)  # As an earlier fold has read them.

    def __call__(self, table: TableFile, coupling: Coupling | None,
                 finer: bool | TableFile = False) -> FoldedTable:
        self._require_same_files()
        made = make("fold", {
            "table": table, "observables": self.data, **self.options,
            **as_coupling(coupling).options(self.from_q2),
            "finer" if isinstance(finer, bool) else "finer_table": finer}, FoldedTable, _KEYWORDS)
        self._require_same_files()
        folded = made.result
        folded.warnings.extend(text for text in made.warnings if text not in folded.warnings)
        only_file = len(self.data) == 1 and isinstance(self.data[0], Path)
        folded._remember(replace(self, files=made.files), table,
                         str(self.data[0]) if only_file else "")
        return folded

    def _require_same_files(self) -> None:
        gone = changed(self.files)
        require(not gone, f"{', '.join(gone)} has changed or gone since it was folded. Put it back,"
                " or call fold with the data as they are now.", "replaced-file")
