"""How the package refuses, fails and warns."""

import inspect
import warnings


class BadInput(ValueError):
    """A file or an argument that would give a wrong number."""


class ProgramError(RuntimeError):
    """The t3op program is needed, and can't be started or has failed through no fault of input."""


class T3opWarning(UserWarning):
    """Something that is allowed, but makes a result less than it seems."""


def require(condition: object, message: str) -> None:
    if not condition:
        raise BadInput(message)


def warn(message: str) -> None:
    """Attributes the warning to the user's own line, however deep in the package it arises."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, T3opWarning, stacklevel=level)
