"""Writes the file of a fit's result, as docs/format-result.md defines it."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..coupling.coupling import Coupling, as_coupling
from ..errors import require, warn
from ..files.checked import CheckedFile, FilePath
from ..files.writer import Blocks, write_checked
from ..folded.columns import Columns
from ..folded.table import FoldedTable
from .chi2 import Chi2
from .constraints import Constraints
from .estimate import Estimate
from .minimum import Minimum

KIND = "t3op-fit-result"
_MOST_INPUT_BYTES = (1 << 31) - 1025
_ROWS_AT_ONCE = 100


class Header(NamedTuple):
    attributes: dict[str, str]
    datasets: dict[str, Any]


def header(data: FoldedTable, coupling: Coupling | None) -> Header:
    """The grid, the input's scale, the table's identity, and the coupling with its running."""
    require(coupling is None or data.coupling in (None, coupling),
            "The data were folded with another coupling. Leave coupling= out, or fit"
            " data.refold(coupling=...).")
    attributes = {name: text for name, text in data.attributes.items() if name.startswith(
        ("grid", "table:")) or name in ("from_q2", "input_flavours", "coupling")}
    attributes["table_file"] = os.path.basename(data._table_path() or "") or "unknown"
    coupling = coupling or data.coupling
    if coupling is None:
        warn("The folded table doesn't record one coupling, so the result can't be evolved. Give"
             " fit the coupling= that the data were folded with.", "no-coupling")
        return Header(attributes, {})
    record, datasets = as_coupling(coupling)._record(tabulated=True)
    return Header({**attributes, **record}, dict(datasets))


def check_size(columns: Columns, replicas: int) -> None:
    most = _MOST_INPUT_BYTES // (8 * columns.size) - 1
    require(replicas <= most, f"A result with these functions holds at most {most} replicas, or 2"
            " GiB. Ask for fewer, or fit again with another seed.")


def make(head: Header, chi2: Chi2, columns: Columns, minima: Sequence[Minimum],
         constraints: Constraints, seed: int, warnings: Sequence[str]) -> CheckedFile:
    """A temporary file, so that the inputs are not in memory, and no longer depend on the model."""
    data, space, covariance = chi2._data, chi2._space, chi2._covariance
    predictions = np.array([chi2._predict(minimum.free) for minimum in minima])
    values = [(chi2._residuals(minimum.free, predicted) ** 2).sum()
              for minimum, predicted in zip(minima, predictions)]
    changes = data.vector(columns.model_of(constraints.changes), check=False) @ data.matrix.T
    is_free = np.isin(list(space.values), space.free)
    parameter_covariance = np.zeros(2 * is_free.shape)
    parameter_covariance[np.ix_(is_free, is_free)] = constraints.covariance
    labels = data._cells()
    datasets = {
        **head.datasets,
        "inputs": Blocks((len(minima), columns.size), (
            [columns.vector(chi2._at(minimum.free), symmetrize=chi2._symmetrize)]
            for minimum in minima)),
        "nodes/function": columns.nodes.function,
        "nodes/x1": columns.nodes.x1, "nodes/x2": columns.nodes.x2,
        "parameters/names": list(space.values),
        "parameters/values": [list(space.named(minimum.free).values()) for minimum in minima],
        "parameters/fixed": ~is_free,
        "parameters/at_bound": np.isin(list(space.values), list(constraints.at_bounds())),
        "parameters/covariance": parameter_covariance,
        "chi2": values, "converged": [minimum.converged for minimum in minima],
        "directions/inputs": constraints.changes, "directions/flat": constraints.is_flat,
        "directions/doubt": constraints.doubts,
        "data/measured": chi2._measurements.values, "data/covariance": covariance.entries,
        "data/predictions": predictions[0], "data/q2": data.q2,
        "data/band": Estimate(predictions, changes[~constraints.is_flat]).band(),
        **({"labels/names": list(labels), "labels/values": np.stack(list(labels.values()), axis=1)}
           if labels else {})}
    attributes = {
        **head.attributes, "functions": " ".join(columns.unknowns), "fit_chi2": str(values[0]),
        "fit_points": str(len(data)), "fit_seed": str(seed),
        "fit_degrees_of_freedom": str(len(data) - np.isinf(space.prior_widths).sum()),
        "fit_sees": " ".join(data.functions),
        **({"warnings": "\n".join(warnings)} if warnings else {})}
    return temporary(attributes, datasets)


def temporary(attributes: dict[str, str], datasets: dict[str, Any]) -> CheckedFile:
    """The file loses its name at once, so that no kill leaves it behind; or, on Windows, later."""
    folder = tempfile.mkdtemp(prefix="t3op-")
    try:
        write_checked(os.path.join(folder, "result.h5"), KIND, attributes, datasets)
        file = CheckedFile(os.path.join(folder, "result.h5"), KIND)
    finally:
        with suppress(OSError):
            shutil.rmtree(folder)
    weakref.finalize(file, shutil.rmtree, folder, ignore_errors=True)
    return file


def contents(file: CheckedFile, lazily: bool = True) -> tuple[dict[str, str], dict[str, Any]]:
    """All that a file holds, for writing it again."""
    def inputs() -> Blocks:
        return Blocks(file.shape("inputs"), (
            file.read_rows("inputs", start, start + _ROWS_AT_ONCE)
            for start in range(0, file.shape("inputs")[0], _ROWS_AT_ONCE)))

    return (file.attributes,
            {name: inputs() if lazily and name == "inputs" else file.read(name)
             for name in file.contents})


def copy(file: CheckedFile, path: FilePath, force: bool) -> None:
    write_checked(path, KIND, *contents(file), force=force)
