"""Fits, their results, and what an analysis needs beside the evolution."""

from . import twist2
from .chi2 import Chi2
from .estimate import Estimate
from .exporting import export
from .fitting import fit
from .result import FitResult, load
from .sivers import from_sivers

__all__ = ["Chi2", "Estimate", "FitResult", "export", "fit", "from_sivers", "load", "twist2"]
