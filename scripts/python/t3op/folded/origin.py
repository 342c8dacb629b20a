"""How a folded table came about, so that it can be made again with another table or coupling."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple, Union

from ..coupling.coupling import Coupling
from ..errors import BadInput, muted
from ..program.java import BUNDLED
from ..tables.table_file import TableFile

# Folds the same data with a table and a coupling; the last argument is that of Change.
FoldAgain = Callable[[TableFile, Coupling, Union[bool, TableFile]], Any]


class Change(NamedTuple):
    """None keeps a table or a coupling. finer is a table to estimate errors from, or True."""

    table: TableFile | None = None
    coupling: Coupling | None = None
    finer: bool | TableFile = False


@dataclass(frozen=True, eq=False)
class Fold:
    """Folded from data, with the table that has this checksum, and was last seen at this path."""

    again: FoldAgain
    coupling: Coupling | None
    checksum: str
    path: str | None

    def repeat(self, change: Change) -> Any:
        coupling = change.coupling or self.coupling
        if coupling is None:
            raise BadInput("These rows don't know their coupling. Give refold one.")
        table = self._own_table() if change.table is None else change.table
        return self.again(table, coupling, change.finer)

    def _own_table(self) -> TableFile:
        """It may be one that comes with the package, also on another machine."""
        for place in filter(None, [self.path, *map(str, BUNDLED.glob("*.h5"))]):
            with suppress(BadInput), muted():
                table = TableFile(place)
                if table.attributes["metadata_crc32c"] == self.checksum:
                    return table
        raise BadInput(f"The operator table of these rows, {self.path or 'of unknown place'}, is"
                       " gone or has been replaced. Name one, as in refold(table='standard').",
                       code="replaced-file")


@dataclass(frozen=True, eq=False)
class Derived:
    """The result of an operation on other folded tables."""

    operation: Callable[..., Any]
    parents: tuple[Origin, ...]

    def repeat(self, change: Change) -> Any:
        return self.operation(*(parent.repeat(change) for parent in self.parents))


@dataclass(frozen=True, eq=False)
class Unknown:
    """A file holds the matrix and the labels, but not the terms that were folded."""

    name: str

    def repeat(self, change: Change) -> Any:
        raise BadInput(f"The rows from {self.name} can't be folded again, since a folded table"
                       " doesn't hold its data. Fold the data with t3op.fold, and use that table.")


Origin = Union[Fold, Derived, Unknown]


def table_path(source: Origin) -> str | None:
    """Where the operator table of the first rows was."""
    if isinstance(source, Derived):
        return table_path(source.parents[0])
    return source.path if isinstance(source, Fold) else None


def derive(operation: Callable[..., Any], *parents: Origin) -> Origin:
    """What can't be repeated is refused before any work, and keeps no weights."""
    unknown = [parent for parent in parents if isinstance(parent, Unknown)]
    return unknown[0] if unknown else Derived(operation, parents)
