"""Folded curves, which give observables at any x and scale."""

from .curve import Curve
from .folded_curves import FoldedCurves, PredictedCurves, fold_curves

__all__ = ["Curve", "FoldedCurves", "PredictedCurves", "fold_curves"]
