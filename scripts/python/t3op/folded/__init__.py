"""Folded tables, and their algebra."""

from .fold_data import fold
from .table import FoldedTable

__all__ = ["FoldedTable", "fold"]
