"""Targets as users name them: p, anti-up, or a linear combination such as 0.86*n-0.056*p.

What each name holds is in the file. The spellings are the program's, and a test keeps them so.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Union

import numpy as np

from ..arrays import Floats
from ..errors import BadInput, require

_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?"
_NAME = r"(?:anti-)?[a-z][a-z0-9_]*(?:-bar)?"
_TOKEN = re.compile(f"{_NUMBER}|{_NAME}|\\S")
_ANTIQUARK = re.compile("anti-?(.+)|(.+?)-?bar")
_FLAVOURS = {name[:length]: name for name in ("up", "down", "strange", "charm", "bottom", "top")
             for length in (1, None)}
_MINUS_SIGNS = str.maketrans(dict.fromkeys("\u2212\u2013\u2010\u2011\u2012\ufe63\uff0d", "-"))
_MOST_TOKENS = 500

Value = Union[float, Floats]  # A number, or how much of each parton a target holds.


def partons_of(text: object, observable: str, targets: Mapping[str, Floats]) -> Floats:
    """How much of each parton a target holds, given the simple targets that an observable has."""
    require(isinstance(text, str), f"The target {text!r:.60} is no text. Give a name such as 'up',"
            " or a sum such as 'up-down'.")
    return _Parser(str(text), observable, targets).parse()


class _Parser:
    def __init__(self, text: str, observable: str, targets: Mapping[str, Floats]) -> None:
        self._text, self._observable, self._targets = text, observable, targets
        plain = re.sub("^'", "", text.translate(_MINUS_SIGNS)).lower()
        self._tokens = _TOKEN.findall(plain)[::-1]
        self._has_nucleons = "proton" in targets

    def parse(self) -> Floats:
        if len(self._tokens) > _MOST_TOKENS:
            raise self._refusal("is too long")
        require(not self._has_nucleons or "d" not in self._tokens
                or not _FLAVOURS.keys() & set(self._tokens) - {"d"},
                f"In the target {self._text!r}, d could be the deuteron or the quark. Write"
                " deuteron or down.")
        try:
            with np.errstate(all="ignore"):
                value = self._sum()
        except RecursionError:
            raise self._refusal("has too many brackets") from None
        if self._tokens:
            raise self._unexpected()
        if isinstance(value, float):
            raise self._refusal("is only a number")
        if not np.isfinite(value).all():
            raise self._refusal("has a factor that is not finite")
        return value

    def _sum(self) -> Value:
        total = self._product()
        while self._peek() in ("+", "-"):
            term = self._product()
            if isinstance(term, float) != isinstance(total, float):
                raise self._refusal("is not linear: it adds a number to a target")
            total = total + term
        return total

    def _product(self) -> Value:
        """After a number, the * may be left out."""
        product = self._factor()
        while True:
            divides = self._accept("/")
            implied = isinstance(product, float) and re.fullmatch(rf"\(|{_NAME}", self._peek())
            if not (divides or self._accept("*") or implied):
                return product
            factor = self._factor()
            if not isinstance(factor, float) and (divides or not isinstance(product, float)):
                raise self._refusal("is not linear: it multiplies or divides by a target")
            if divides and factor == 0:
                raise self._refusal("divides by zero")
            product = product / factor if divides else product * factor

    def _factor(self) -> Value:
        if self._accept("-"):
            return -self._factor()
        if self._accept("+"):
            return self._factor()
        if self._accept("("):
            value = self._sum()
            if not self._accept(")"):
                raise self._unexpected()
            return value
        if re.fullmatch(_NUMBER, self._peek()):
            return float(self._tokens.pop())
        if re.fullmatch(_NAME, self._peek()):
            return self._named(self._tokens.pop())
        raise self._unexpected()

    def _named(self, word: str) -> Floats:
        short = {**_FLAVOURS, "p": "proton", "n": "neutron",
                 "d": "deuteron" if self._has_nucleons else "down"}
        anti = _ANTIQUARK.fullmatch(word)
        name = f"anti-{_FLAVOURS.get(anti[1] or anti[2])}" if anti else short.get(word, word)
        require(name in self._targets, f"{word!r} is not a target of {self._observable}. Use one of"
                f" {', '.join(self._targets)}, or a sum of multiples of them.")
        return self._targets[name]

    def _peek(self) -> str:
        return str(self._tokens[-1]) if self._tokens else ""

    def _accept(self, token: str) -> bool:
        return self._peek() == token and bool(self._tokens.pop())

    def _unexpected(self) -> BadInput:
        return self._refusal(f"is not a linear combination: {self._peek()!r} is out of place"
                             if self._tokens else "is empty, or ends too early")

    def _refusal(self, cause: str) -> BadInput:
        return BadInput(f"The target {self._text!r:.80} {cause}. Give a name such as p or up, or a"
                        " sum of multiples such as 0.86*n-0.056*p.")
