"""The strong coupling and its thresholds."""

from .coupling import Coupling

__all__ = ["Coupling"]
