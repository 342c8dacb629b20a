"""Running the t3op program, its messages, and the cache of its results."""

from .commands import run

__all__ = ["run"]
