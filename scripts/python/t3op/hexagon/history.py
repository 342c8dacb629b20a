"""Remembers how well a user's function has been tested, and chooses the nodes for the next test.

A function is tested at every node when it is new, and at ever fewer after that. A fit makes new
closures at each step, so "the same function" means the same code, reaching the same other code.
"""

from __future__ import annotations

import functools
import types
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

_FEWEST_NODES = 2
_GOLDEN = 0.6180339887498949  # Its multiples spread evenly, however many are taken.

_MOST_PARTS = 300  # Of a function and what it reaches.
_LONGEST = 64  # A longer container holds data, and no choice of code.
_LARGEST_CHOICE = 16  # A larger integer counts something, and is no choice of code.
_MOST_HISTORIES = 4096

_histories: dict[Hashable, History] = {}


class History:
    def __init__(self, circumstances: tuple[str, int, bool]) -> None:
        self._circumstances = circumstances
        self._passes = self._tested = 0
        self._has_failed = False
        self._nonzero = 0  # A bit for each parameter that has been tested away from zero.

    def nodes_to_test(self) -> Iterable[int]:
        _, size, vanishes = self._circumstances
        if self._passes == 0 or self._has_failed:
            return range(size)
        # A maximum over all nodes switches a bump off, so zero everywhere is trusted more slowly.
        count = max(_FEWEST_NODES, size // (self._passes + 1) ** (1 if vanishes else 2))
        self._tested += count
        return [int(size * (k * _GOLDEN % 1)) for k in range(self._tested - count, self._tested)]

    def note(self, nonzero: int) -> None:
        """A parameter that was zero may have hidden a term from the tests so far."""
        if nonzero & ~self._nonzero:
            self._nonzero |= nonzero
            self._passes = 0

    def passed(self, formula: object) -> None:
        self._passes += 1
        if self._passes == 1:  # The calls may have changed it, if it counts or caches them.
            _histories.setdefault((self._circumstances, _describe(formula)[0]), self)

    def failed(self) -> bool:
        """Tells whether the function was trusted until now."""
        was_trusted = self._passes > 0 and not self._has_failed
        self._has_failed = True
        return was_trusted


def history_of(name: str, formula: object, values: NDArray[Any]) -> History:
    vanishes = not (values.size and values.item(0) or values.any())
    circumstances = name, values.shape[-1], vanishes
    structure, parameters = _describe(formula)
    history = _histories.get((circumstances, structure))
    if history is None:
        if len(_histories) > _MOST_HISTORIES:
            _histories.clear()
        history = _histories[circumstances, structure] = History(circumstances)
    history.note(int.from_bytes(bytes(map(bool, parameters)), "little"))
    return history


def _describe(formula: object) -> tuple[tuple[Hashable, ...], list[float]]:
    """The code that a function reaches, with the words and counts that may choose among it.

    Apart from that, the real numbers that it reaches, which are its parameters.
    """
    structure: list[Hashable] = []
    parameters: list[float] = []
    parts: list[Any] = [formula]
    seen = set()
    for part in parts:
        if isinstance(part, float):
            parameters.append(part)
        elif isinstance(part, int):
            structure.append(min(abs(part), _LARGEST_CHOICE))
        elif isinstance(part, str):
            structure.append(part)
        elif isinstance(part, (np.ndarray, np.generic)):
            if part.size <= _LONGEST and part.dtype.kind in "biuf":
                parameters += part.ravel().tolist()
        elif isinstance(part, (types.BuiltinFunctionType, np.ufunc)):
            structure.append(part.__name__)
        elif id(part) not in seen and not isinstance(part, (types.ModuleType, type)):
            seen.add(id(part))
            is_code = isinstance(part, types.FunctionType)
            structure.append(part.__code__ if is_code else type(part).__qualname__)
            if len(parts) < _MOST_PARTS:
                parts += _reached_by(part)
    return tuple(structure), parameters


def _reached_by(part: Any) -> Iterable[object]:
    if isinstance(part, types.FunctionType):
        scope = part.__globals__
        reached = [scope[name] for name in part.__code__.co_names if name in scope]
        for cell in part.__closure__ or ():
            try:
                reached.append(cell.cell_contents)
            except ValueError:  # The variable has no value yet.
                pass
        if part.__defaults__ or part.__kwdefaults__:
            reached += [part.__defaults__, part.__kwdefaults__]
        return reached
    if isinstance(part, (dict, list, tuple)):
        return () if len(part) > _LONGEST else part.values() if isinstance(part, dict) else part
    if isinstance(part, functools.partial):
        return part.func, part.args, part.keywords
    if isinstance(part, types.MethodType):
        return part.__func__, part.__self__
    call = getattr(type(part), "__call__", None)
    return call if isinstance(call, types.FunctionType) else None, getattr(part, "__dict__", None)
