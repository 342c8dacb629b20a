"""The functions' names, their symmetries and the two bases, as docs/format.md gives them."""

import difflib
import functools
from collections.abc import Mapping

from ..errors import BadInput

Relations = Mapping[str, int]  # {"-321": s} says f(-x3, -x2, -x1) = s f(x1, x2, x3).

FLAVOURS = "udscbt"
SIGNS = {"+": 1, "-": -1}
RELATIONS: dict[str, Relations] = {
    "T": {"-321": 1}, "DT": {"-321": -1}, "E": {"-321": 1}, "H": {"-321": -1},
    "S+": {"-123": 1}, "S-": {"-123": -1},
    "T3F+": {"-321": 1, "321": -1}, "T3F-": {"-321": 1, "321": 1},
    "F+": {"-123": -1, "132": -1}, "F-": {"-123": 1, "132": 1},
}
# Each chiral-even family as a sum over the other basis: {family: {arguments: factor}}.
OTHER_BASIS: dict[str, dict[str, dict[str, float]]] = {
    "S+": {"T": {"123": 1, "321": 1}, "DT": {"123": -1, "321": 1}},
    "S-": {"T": {"123": 1, "321": -1}, "DT": {"123": -1, "321": -1}},
    "F+": {"T3F+": {"123": 1, "132": -1, "213": 1}},
    "F-": {"T3F-": {"123": 1, "132": 1, "213": -1}},
    "T": {"S+": {"123": 0.25, "321": 0.25}, "S-": {"123": 0.25, "321": -0.25}},
    "DT": {"S+": {"123": -0.25, "321": 0.25}, "S-": {"123": -0.25, "321": -0.25}},
    "T3F+": {"F+": {"123": 0.5, "321": -0.5}},
    "T3F-": {"F-": {"123": 0.5, "321": 0.5}},
}
# Every function's family and the suffix of its flavour, such as "DT_u": ("DT", "_u").
NAMES = {family + suffix: (family, suffix) for family in RELATIONS
         for suffix in ([""] if "F" in family else ["_" + q for q in FLAVOURS])}
STORED = [name for name in NAMES if not name.startswith(("T", "DT"))]


def parse(name: str) -> tuple[str, str]:
    if name not in NAMES:
        similar = difflib.get_close_matches(str(name), NAMES, 1, 0.7)
        remedy = f"Did you mean {similar[0]}?" if similar else "Give one like DT_u, S+_d or T3F-."
        if str(name).endswith("bar"):
            remedy = "A quark's function holds its antiquark too, at (-x1, -x2, -x3)."
        raise BadInput(f"{name} is not a function. {remedy}")
    return NAMES[name]


def relations_of(name: str) -> Relations:
    return RELATIONS[parse(name)[0]]


@functools.cache
def in_other_basis(name: str) -> dict[str, dict[str, float]]:
    """A function as {function of the other basis: {arguments: factor}}; empty for E and H."""
    family, suffix = parse(name)
    return {other + suffix: terms for other, terms in OTHER_BASIS.get(family, {}).items()}


def is_active(name: str, nf: int) -> bool:
    return name[-1] not in FLAVOURS[nf:]
