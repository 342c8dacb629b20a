"""Folded tables, and their algebra."""

from .fold_data import fold
from .table import FoldedTable, stack

__all__ = ["FoldedTable", "fold", "stack"]
