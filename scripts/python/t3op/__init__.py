"""Evolution of twist-3 correlation functions, and predictions for fits. See docs/python.md.

    model = {"T_u": lambda x1, x2, x3: (1 - x1**2) * (1 - x2**2) * (1 - x3**2)}
    t3op.Table("standard").evolve(model, to_q2=10).value("T_u", -0.3, 0)
    t3op.fold([{"observable": "g2", "target": "p", "x": 0.3, "q2": 4}]).predict(model)

Scales are Q^2 in GeV^2. Bad input raises BadInput.
"""

from .analysis import *  # noqa: F401, F403
from .arrays import ROUNDING, Floats, Ints, Words  # noqa: F401
from .coupling import *  # noqa: F401, F403
from .coupling.coupling import Segment  # noqa: F401
from .curves import *  # noqa: F401, F403
from .errors import BadInput, ProgramError, T3opWarning  # noqa: F401
from .evolution import *  # noqa: F401, F403
from .evolution.schedule import BACKWARD_LIMIT, FORWARD_LIMIT  # noqa: F401
from .files.checked import FORMAT_VERSION  # noqa: F401
from .files.checksum import crc32c  # noqa: F401
from .folded import *  # noqa: F401, F403
from .hexagon import *  # noqa: F401, F403
from .hexagon.geometry import CORNERS, SYMMETRIES  # noqa: F401
from .hexagon.names import FLAVOURS, NAMES, OTHER_BASIS, RELATIONS, SIGNS, STORED  # noqa: F401
from .hexagon.names import Relations  # noqa: F401
from .program import *  # noqa: F401, F403

__version__ = "1.0.0"
