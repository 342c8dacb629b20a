"""The scale and the coupling of an input: those that it knows, unless the caller gives others."""

from __future__ import annotations

import math

import numpy as np

from ..coupling.coupling import Coupling, as_coupling
from ..errors import require, warn
from .functions import Functions

_SAME_SCALE = 1e-5  # Forgives a scale that was typed with six digits.


def settle(start: object, from_q2: float | None,
           coupling: Coupling | None) -> tuple[float, Coupling]:
    """The scale and the coupling from which an input of any form evolves.

    An argument wins, with a warning if evolved functions know otherwise. The defaults are 1 GeV^2
    and GRV98 LO.
    """
    require(np.asarray(from_q2).ndim == 0, "from_q2 is one scale. Give one number.")
    members = _members(start)
    scales = [member.q2 if isinstance(member, Functions) else None for member in members]
    couplings = [member.coupling for member in members
                 if isinstance(member, Functions) and member.coupling is not None]
    if from_q2 is None:
        from_q2, *others = [q2 or 1.0 for q2 in scales] or [1.0]
        for q2 in others:
            require(math.isclose(q2, from_q2, rel_tol=_SAME_SCALE),
                    f"The inputs are at different scales, Q2 = {from_q2:g} and {q2:g} GeV^2. Take"
                    " each on its own.", "contradiction")
    if coupling is None and couplings:
        coupling = couplings[0]
        require(all(other == coupling for other in couplings),
                "The inputs were evolved with different couplings. Take each on its own.",
                "contradiction")
    settled = as_coupling(coupling)
    for q2 in {q2 for q2 in scales if q2 and not math.isclose(q2, from_q2, rel_tol=_SAME_SCALE)}:
        warn(f"These functions were evolved to Q2 = {q2:g} GeV^2, but are now taken to be at"
             f" {from_q2:g} GeV^2. Give the input that they came from, or use from_q2={q2:g}.",
             "contradiction")
    for known in [other for other in couplings if other != settled][:1]:
        warn(f"These functions were evolved with {known!r}, but now go on with {settled!r}. If that"
             " is not meant, give the same coupling.", "contradiction")
    return float(from_q2), settled


def common_origin(start: object) -> tuple[float | None, Coupling | None]:
    """What a batch of these inputs knows. They must not contradict each other."""
    if any(isinstance(member, Functions) and member.q2 for member in _members(start)):
        return settle(start, None, None)
    return None, None


def _members(start: object) -> list[object]:
    if isinstance(start, (list, tuple)):
        return [member for part in start for member in _members(part)]
    return [start]
