"""Evolution of twist-3 correlation functions, and fits of them. Start with docs/tutorial.md.

    def model(size):
        return {"T_u": lambda x1, x2, x3: size * (1 - x1**2) * (1 - x2**2) * (1 - x3**2)}

    t3op.Table("standard").evolve(model(1), to_q2=10).value("T_u", -0.3, 0)
    data = t3op.fold({"observable": "g2", "target": "p", "x": [0.3, 0.5], "q2": 4})
    result = t3op.fit(data, model, {"size": 1}, measured=[0.011, 0.012], errors=0.002)

Scales are Q^2 in GeV^2. Bad input raises BadInput.
"""

from .analysis import Chi2, Estimate, FitResult, export, fit, from_sivers, load, twist2
from .arrays import ROUNDING, Floats, Ints, Words
from .coupling.coupling import Coupling, Segment
from .curves import Curve, FoldedCurves, PredictedCurves, fold_curves
from .errors import BadInput, ProgramError, T3opWarning
from .evolution import EvolvedFunctions, Table, generate
from .evolution.schedule import BACKWARD_LIMIT, FORWARD_LIMIT
from .files.checked import FORMAT_VERSION
from .files.checksum import crc32c
from .folded import FoldedTable, fold, stack
from .hexagon import Functions, Grid, Model
from .hexagon.geometry import CORNERS, SYMMETRIES
from .hexagon.names import FLAVOURS, NAMES, OTHER_BASIS, RELATIONS, SIGNS, STORED, Relations
from .program import run

__version__ = "1.0.0"

__all__ = [
    "BadInput", "Chi2", "Coupling", "Curve", "Estimate", "EvolvedFunctions", "FitResult",
    "FoldedCurves", "FoldedTable", "Functions", "Grid", "Model", "PredictedCurves", "ProgramError",
    "T3opWarning", "Table", "export", "fit", "fold", "fold_curves", "from_sivers", "generate",
    "load", "run", "stack", "twist2"]
_FOR_USERS = [*__all__, "__version__"]

# For annotations, and for those who write a reader of docs/format.md. Tab completion skips them.
__all__ += [
    "BACKWARD_LIMIT", "CORNERS", "FLAVOURS", "FORMAT_VERSION", "FORWARD_LIMIT", "NAMES",
    "OTHER_BASIS", "RELATIONS", "ROUNDING", "SIGNS", "STORED", "SYMMETRIES", "crc32c",
    "Floats", "Ints", "Relations", "Segment", "Words"]


def __dir__() -> list[str]:
    return _FOR_USERS
