"""Evolution straight from an operator table."""

from .evolved import EvolvedFunctions
from .table import Table, generate

__all__ = ["EvolvedFunctions", "Table", "generate"]
