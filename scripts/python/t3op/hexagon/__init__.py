"""The functions' names, grids, and sampling a model."""

from .functions import Functions
from .grid import Grid
from .model import Model

__all__ = ["Functions", "Grid", "Model"]
