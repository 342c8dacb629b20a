"""How the package refuses, fails and warns."""

import contextlib
import contextvars
import inspect
import warnings
from collections.abc import Iterator

_muted = contextvars.ContextVar("muted", default=False)


class BadInput(ValueError):
    """A file or an argument that would give a wrong number. Its code says of what kind."""

    def __init__(self, *message: object, code: str = "bad-input") -> None:
        super().__init__(*message)
        self.code = code


class ProgramError(RuntimeError):
    """The t3op program is needed, and can't be started or has failed through no fault of input."""

    def __init__(self, *message: object, code: str = "failure") -> None:
        super().__init__(*message)
        self.code = code


class T3opWarning(UserWarning):
    """Something that is allowed, but makes a result less than it seems. Its code says what."""

    def __init__(self, *message: object, code: str = "general") -> None:
        super().__init__(*message)
        self.code = code


def require(condition: object, message: str, code: str = "bad-input") -> None:
    if not condition:
        raise BadInput(message, code=code)


def warn(message: str, code: str = "general") -> None:
    """Attributes the warning to the user's own line, however deep in the package it arises."""
    if _muted.get():
        return
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(T3opWarning(message, code=code), stacklevel=level)


@contextlib.contextmanager
def muted() -> Iterator[None]:
    """For work that would repeat what has been said. It leaves other threads alone."""
    before = _muted.set(True)
    try:
        yield
    finally:
        _muted.reset(before)
