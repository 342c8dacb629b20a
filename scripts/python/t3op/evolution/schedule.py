"""Checks an evolution's segments, and cuts them into steps that a table has stored."""

import math
from collections.abc import Iterable, Iterator

from ..coupling.coupling import Segment
from ..errors import require, warn
from ..hexagon.functions import Functions
from ..hexagon.names import is_active

BACKWARD_LIMIT = 0.21
FORWARD_LIMIT = 50
_NOTABLE_SHARE = 1e-4  # Going up through a threshold and back leaves less.


def check(segments: Iterable[Segment]) -> list[Segment]:
    course = list(segments)
    require(course, "There is no segment. Give at least one (nf, t).")
    for nf, t in course:
        require(nf in range(2, 7) and math.isfinite(t),
                f"({nf}, {t}) is not a segment. Give an nf from 2 to 6, and a finite t.")
    down, up = sum(min(t, 0) for _, t in course), sum(max(t, 0) for _, t in course)
    require(down >= -BACKWARD_LIMIT,
            f"This backward evolution has t = {down:.4f}, past the limit of -{BACKWARD_LIMIT},"
            " so the result would be noise. Give the input at a lower scale, and evolve up.")
    require(up <= FORWARD_LIMIT,
            f"This evolution has t = {up}, far outside perturbation theory. Check alpha_s.")
    return course


def steps(segments: Iterable[Segment], span: float) -> Iterator[Segment]:
    """Whole spans first, and then what is left of each segment."""
    for nf, t in segments:
        whole = max(0, math.ceil(abs(t) / span) - 1)
        yield from [(nf, math.copysign(span, t))] * whole
        yield nf, math.copysign(abs(t) - whole * span, t)


def enter(state: Functions, nf: int) -> Functions:
    """Drops the flavours that are not active, which matters on the way down."""
    sizes = {name: abs(values).max() for name, values in state.stored.items()
             if not is_active(name, nf)}
    if sizes:
        name = max(sizes, key=sizes.__getitem__)
        largest = max(abs(values).max() for values in state.stored.values())
        if sizes[name] > _NOTABLE_SHARE * largest:
            warn(f"The flavour {name[-1]} is dropped at its threshold, where {name} is still"
                 f" {sizes[name] / largest:.2g} of the largest function. Evolving back up will not"
                 " return the input.")
    return state.with_flavours(nf)
