"""Fits, their results, and what an analysis needs beside the evolution."""

from . import twist2
from .exporting import export
from .sivers import from_sivers

__all__ = ["export", "from_sivers", "twist2"]
