"""Java's doubts about a coupling, for those that evolve with no Java. Shared cases hold both."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

TRIED_Q2 = [2.0 ** power for power in range(15)]  # Where a user's function is compared with QCD.

_FAR_ABOVE_NEXT_QUARK = (10, 100)  # The Q^2 above which nobody quotes alpha_s for nf = 3 and 4.
_WEAK_COUPLING = 0.35  # Up to here, 1/alpha_s rises at about the next rate with ln Q^2.
_TYPICAL_SLOPE = 0.66


def of_parameters(options: Mapping[str, Any], kernel_flavours: int | None) -> list[str]:
    """Thresholds that are left out, and Q where Q^2 belongs, in a running through a value."""
    if "alpha_s_q2" not in options:
        return []
    q2, thresholds, found = options["alpha_s_q2"], options.get("thresholds_q2", []), []
    if "running_flavours" not in options and len(thresholds) < 2:
        nf = 3 + len(thresholds)
        kernels = kernel_flavours or nf
        differ = kernels > nf if thresholds else kernels != nf
        if differ or q2 > _FAR_ABOVE_NEXT_QUARK[len(thresholds)]:
            lack = ("bottom threshold, so it runs with at most" if thresholds
                    else "thresholds, so it runs with")
            found.append(
                f"alpha_s has no {lack} nf = {nf} from Q2 = {q2:g} GeV^2"
                + f", while the kernels have nf = {kernels}" * differ
                + f". If that is not meant, give the thresholds, or running_flavours={kernels}.")
    if 91 <= q2 <= 91.3:
        found.append(f"alpha_s is given at Q2 = {q2:g} GeV^2, which looks like the Z mass. Its"
                     " square is 8315.18.")
    return found + _of_thresholds(thresholds)


def of_function(tried: Sequence[tuple[float, float]], thresholds: Sequence[float]) -> list[str]:
    """tried has (Q^2, alpha_s) for each of TRIED_Q2 at which the function has a value."""
    return [f"The coupling's function is not QCD's: {finding}. It must take Q2 in GeV^2, and give"
            " alpha_s, not alpha_s/(4 pi)." for finding in _of_running(tried)[:1]
            ] + _of_thresholds(thresholds)


def _of_running(tried: Sequence[tuple[float, float]]) -> list[str]:
    found = [f"alpha_s rises from Q = {low ** 0.5:g} to {high ** 0.5:g}"
             for (low, before), (high, after) in zip(tried, tried[1:]) if after > 1.01 * before]
    weak = tried[sum(alpha_s > _WEAK_COUPLING for _, alpha_s in tried):]
    if weak and weak[-1][0] > 9 * weak[0][0]:
        (low, before), (high, after) = weak[0], weak[-1]
        pace = (1 / after - 1 / before) / math.log(high / low) / _TYPICAL_SLOPE
        if 0.4 < pace < 0.72 or pace > 1.65:
            found.append(f"alpha_s runs {float(f'{pace:.1g}')} times as fast as in QCD")
    return found


def _of_thresholds(q2: Sequence[float]) -> list[str]:
    if len(q2) > 1 and 1 <= q2[0] <= 2 and 4 <= q2[1] <= 5.2:
        return [f"The thresholds at Q2 = {list(q2)} GeV^2 look like the quarks' masses. Give their"
                " squares."]
    return []
