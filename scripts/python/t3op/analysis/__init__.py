"""Fits, their results, and what an analysis needs beside the evolution."""

from .exporting import export

__all__ = ["export"]
