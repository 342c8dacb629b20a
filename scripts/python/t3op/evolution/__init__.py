"""Evolution straight from an operator table."""

from .curve import Curve
from .evolved import EvolvedFunctions
from .table import Table, generate

__all__ = ["Curve", "EvolvedFunctions", "Table", "generate"]
