"""What a folded table holds, and its file as docs/format.md defines it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from ..errors import BadInput
from ..files.checked import CheckedFile, FilePath
from ..files.writer import Blocks, write_checked
from .columns import Columns

KIND = "t3op-folded-table"
_ENVELOPE = ("format", "format_version", "contents", "metadata_crc32c")
_OFFSETS_VERSION = 3
_ROWS_AT_ONCE = 256

Texts = NDArray[np.bytes_]  # In UTF-8.


class Entries(NamedTuple):
    """The entries of a matrix that are not zero."""

    rows: Ints
    columns: Ints
    values: Floats


class Tails(NamedTuple):
    """What the integrals may miss below rho_min is shares @ abs(matrix @ vector)."""

    matrix: Floats
    shares: Entries

    @staticmethod
    def of(matrix: Floats, rows: Ints) -> Tails:
        """Each row of the matrix belongs to one prediction."""
        return Tails(matrix, Entries(rows, np.arange(rows.size), np.ones(rows.size)))


@dataclass(frozen=True, eq=False)
class Contents:
    """Tables share these arrays, so they are read-only."""

    columns: Columns
    attributes: Mapping[str, str]  # Without the envelope and the warnings.
    matrix: Floats
    offset: Floats
    q2: Floats
    tails: Tails
    labels: Mapping[str, Texts]
    warnings: tuple[str, ...]
    coupling_datasets: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    files: Texts | None = None  # Of each row, if the rows came from several.
    only_file: str = ""  # The path that a stack names for all the rows.

    def __post_init__(self) -> None:
        for array in self.matrix, self.offset, self.q2:
            array.flags.writeable = False

    def __reduce__(self) -> tuple[Any, ...]:
        return Contents, tuple(vars(self).values())


def in_blocks(count: int) -> Iterator[slice]:
    """So that work on a large matrix needs no second one."""
    return (slice(start, start + _ROWS_AT_ONCE) for start in range(0, count, _ROWS_AT_ONCE))


def from_datasets(attributes: Mapping[str, str], data: Mapping[str, NDArray[Any]]) -> Contents:
    matrix = data["matrix"]
    return Contents(
        Columns.of(attributes),
        {name: text for name, text in attributes.items() if name not in (*_ENVELOPE, "warnings")},
        matrix, data.get("offset", np.zeros(len(matrix))), data["q2"],
        Tails.of(data.get("tails/matrix", matrix[:0].copy()),
                 data.get("tails/row", np.zeros(0)).astype(np.int64)),
        {name.decode(): data["labels/values"][:, i]
         for i, name in enumerate(data.get("labels/names", ()))},
        tuple(attributes.get("warnings", "").splitlines()),
        {name: values for name, values in data.items() if name.startswith("coupling/")},
        data.get("labels/file"))


def read(file: CheckedFile) -> Contents:
    try:
        contents = from_datasets(file.attributes, {name: file.read(name) for name in file.contents})
        float(contents.attributes["from_q2"])
    except BadInput:
        raise
    except (KeyError, IndexError, ValueError) as error:
        raise file.damaged(f"its parts don't fit together ({error})") from error
    rows, width = contents.q2.size, contents.columns.size
    owners = contents.tails.shares.rows
    shapes = {"matrix": (rows, width), "q2": (rows,), "offset": (rows,), "labels/file": (rows,),
              "tails/matrix": (owners.size, width), "tails/row": (len(contents.tails.matrix),)}
    for name in shapes.keys() & file.contents.keys():
        if file.shape(name) != shapes[name]:
            raise file.damaged(f"{name} doesn't have the size that the metadata imply")
    if ((owners < 0) | (owners >= rows)).any() or any(
            len(cells) != rows for cells in contents.labels.values()):
        raise file.damaged("its tails or labels name a row that doesn't exist")
    return contents


def write(contents: Contents, path: FilePath, force: bool) -> None:
    nodes, (tails, shares) = contents.columns.nodes, contents.tails
    datasets: dict[str, Any] = {
        "matrix": contents.matrix, "q2": contents.q2, "nodes/function": nodes.function,
        "nodes/x1": nodes.x1, "nodes/x2": nodes.x2, **contents.coupling_datasets}
    if contents.offset.any():
        datasets["offset"] = contents.offset
    if contents.labels:
        datasets["labels/names"] = list(contents.labels)
        datasets["labels/values"] = np.stack(list(contents.labels.values()), axis=1)
    if contents.files is not None:
        datasets["labels/file"] = contents.files
    if shares.rows.size:
        datasets["tails/row"] = shares.rows
        datasets["tails/matrix"] = Blocks((shares.rows.size, tails.shape[1]), (
            shares.values[some, None] * tails[shares.columns[some]]
            for some in in_blocks(shares.rows.size)))
    write_checked(path, KIND, header(contents), datasets,
                  _OFFSETS_VERSION if "offset" in datasets else 1, force)


def header(contents: Contents) -> dict[str, str]:
    lines = "\n".join(contents.warnings)
    return {**contents.attributes, **({"warnings": lines} if lines else {})}
