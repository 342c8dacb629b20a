"""Turns Python's keywords into the options of the t3op program."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol, runtime_checkable


@dataclass(frozen=True)
class Attachment:
    """A file that is only in memory. The program reads it, and its messages name it, by name."""

    name: str
    content: bytes = field(repr=False)
    companions: tuple[Attachment, ...] = ()  # Files that it names, which lie beside it.

    def __str__(self) -> str:
        return self.name

    def with_companions(self) -> list[Attachment]:
        return [self, *self.companions]

    def write(self, folder: Path) -> Path:
        for one in self.with_companions():
            (folder / one.name).write_bytes(one.content)
        return folder / self.name


@runtime_checkable
class OpenFile(Protocol):
    """Such as a Table. The program must find this very file at its path, or the run is refused."""

    @property
    def path(self) -> str: ...

    @property
    def attributes(self) -> Mapping[str, str]: ...


class Each(tuple[object, ...]):
    """The values of an option that is given once for each."""


def pairs(options: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    """Each option's name and its value: True, a file, or text."""
    for keyword, given in options.items():
        if isinstance(given, Mapping):
            given = Each(f"{key}={value}" for key, value in given.items())
        for value in given if isinstance(given, Each) else [given]:
            value = value.tolist() if hasattr(value, "tolist") else value
            if isinstance(value, Iterable) and not isinstance(value, (str, OpenFile)):
                value = ",".join(map(str, value)) or None
            if value is not None and value is not False:
                yield "--" + keyword.replace("_", "-"), value


def as_options(options: Mapping[str, object]) -> list[str]:
    return [name if value is True else f"{name}={as_word(value)}" for name, value in pairs(options)]


def as_word(value: object) -> str:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    return value.path if isinstance(value, OpenFile) else str(value)
