"""The rows of a data list as the terms of sums, by the rules of docs/data-files.md."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from ..errors import BadInput, require, warn
from .sheet import MISSING, NUMBER, Sheet, key, read_sheet

_OWN = ("observable", "target", "x", "q2")
_ONLY_IF_NAMED = ("factor", "offset", "derivative")
_CUT = re.compile(r"(.+?)(<=|>=|!=|==|<|>|=)(.*)")
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_WHOLE = re.compile(r"(-?[0-9]+)\.0*")


class Terms:
    """The rows that the cuts keep, each of which is a term of one point."""

    def __init__(self, name: str, content: bytes, columns: Mapping[str, str],
                 values: Mapping[str, object], targets: Mapping[Any, str], where: Iterable[str],
                 sum_by: str | None) -> None:
        self._sheet = sheet = read_sheet(name, content, {*_OWN, *map(key, columns.values())})
        self._rows = np.arange(len(sheet.rows))
        self._cells = _columns(sheet)
        self._labels = {key(name): name for name in sheet.header if name}
        self._named: list[str] = []
        self._assign(columns, values)
        meanings = {_as_text(key(code)): str(target) for code, target in targets.items()}
        meant = _each(self._column("target"), lambda cell: meanings.get(_as_text(key(cell)), cell))
        if "target" in self._named:
            self._cells["target"] = meant
        uncut = None if sum_by is None else self._identities(sum_by)
        for condition in where:
            self._cut(condition)
        self.targets, self.observables = meant[self._rows], _each(self._column("observable"), key)
        self.q2 = self.numbers("q2")
        self.factors = self.numbers("factor") if "factor" in self._named else np.ones(len(self))
        self.offsets, self.derivatives = self._offsets(), self._derivatives()
        self.points = np.arange(len(self)) if uncut is None else self._points(str(sum_by), uncut)
        self.firsts: Ints = np.unique(self.points, return_index=True)[1]  # Each point's first term.

    def __len__(self) -> int:
        return len(self._rows)

    def refusal(self, term: int, cause: object, code: str = "data") -> BadInput:
        return BadInput(self.located(term, cause), code=code)

    def located(self, term: int, message: object) -> str:
        return f"{self._sheet.name}, line {self._sheet.lines[self._rows[term]]}: {message}"

    def numbers(self, name: str, terms: Any = slice(None)) -> Floats:
        cells = self._column(name)[terms]
        numbers: Floats = _each(cells, _number).astype(float)
        for i in np.flatnonzero(~np.isfinite(numbers))[:1]:
            raise self.refusal(np.arange(len(self))[terms][i], f"{name} is {cells[i]!r}, which is"
                               " no finite number. Write it like 0.25 or 1.5e-3.")
        return numbers

    def is_filled(self, name: str, terms: Ints) -> NDArray[np.bool_]:
        """A blank, a dash or a zero only fills a cell."""
        cells = self._column(name)[terms] if self._has(name) else np.full(terms.size, "")
        return _each(cells, re.compile("[1-9]").search).astype(bool)

    def labels(self) -> dict[str, list[str]]:
        """For each point, the cells on which its terms agree. The others are empty."""
        labels = {}
        for name, label in self._labels.items():
            cells = self._column(name)
            given = [cell for cell in set(cells) if not MISSING.fullmatch(cell)]
            if given and all(map(NUMBER.fullmatch, given)):
                cells = _each(cells, _plainly_spelled)
            shared = np.where(self.agree(_each(cells, _as_number)), cells[self.firsts], "")
            labels[name if name in _OWN else label] = shared.tolist()
        return labels

    def agree(self, cells: NDArray[Any]) -> NDArray[np.bool_]:
        """For each point, whether all its terms have the same cell."""
        agree: NDArray[np.bool_] = np.bincount(
            self.points, cells != cells[self.firsts][self.points]) == 0
        return agree

    def _has(self, name: str) -> bool:
        return key(name) in self._cells

    def _column(self, name: object) -> NDArray[Any]:
        if key(name) not in self._cells:
            remedy = (f'Name the data\'s own with columns={{"{name}": "SOURCE"}}, or give all rows'
                      f' one value with set={{"{name}": VALUE}}' if name in _OWN
                      else "Give a name from the header")
            if name == "q2" and self._has("q"):
                remedy += '. If its column Q is in GeV, use columns={"q": "Q"}'
            raise BadInput(f"{self._sheet.name} has no column {name!r}, but only"
                           f" {', '.join(self._sheet.header)}. {remedy}.", code="data")
        cells: NDArray[Any] = self._cells[key(name)][self._rows]
        return cells

    def _assign(self, columns: Mapping[str, str], values: Mapping[str, object]) -> None:
        given = [(key(name), key(source), self._column(source)) for name, source in columns.items()]
        given += [(key(name), "", np.full(len(self), str(value).strip(), object))
                  for name, value in values.items()]
        for typed, source, cells in given:
            name = "q2" if typed == "q" else typed
            require(name in _OWN + _ONLY_IF_NAMED, f"Folded curves take no column {typed}. Name one"
                    f" of {', '.join(_OWN + _ONLY_IF_NAMED)} and q, or use t3op.fold.", "data")
            require(name not in self._named, f"The column {name} is given twice. Give it once.")
            _doubt_scale(typed, source)
            if name in self._labels and (source != name or typed == "q"):
                self._move_aside(name)
            self._named.append(name)
            self._labels.setdefault(name, name)
            self._cells[name] = _each(cells, _squared) if typed == "q" else cells
        sources = [source for _, source, _ in given]
        for name in _ONLY_IF_NAMED:
            if self._has(name) and name not in self._named and name not in sources:
                warn(f"The column {name} of {self._sheet.name} is only a label. To use it, give"
                     f' columns={{"{name}": "{self._labels[name]}"}}.', "ignored")

    def _move_aside(self, name: str) -> None:
        """A column of the data gives way to one that the options fill otherwise."""
        free = "data_" + self._labels[name]
        while self._has(free):
            free = "data_" + free
        self._cells[key(free)] = self._cells[name]
        self._labels = dict((key(free), free) if own == name else (own, label)
                            for own, label in self._labels.items())

    def _cut(self, condition: str) -> None:
        match = _CUT.fullmatch(str(condition))
        name, relation, value = map(str.strip, match.groups()) if match else ("", "", "")
        require(name and (NUMBER.fullmatch(value) or relation not in _ORDERS
                          and re.fullmatch(r"[\w .*/+-]+", value)),
                f"where={condition!r} is no plain condition. Compare a column with a number or a"
                " word, as in 'q2>=2' or 'target!=up', or use t3op.fold.", "data")
        if relation in _ORDERS:
            keep = _each(self._column(name), MISSING.fullmatch).astype(bool)
            keep[~keep] = _ORDERS[relation](self.numbers(name, ~keep), _number(value))
        else:
            spellings = self._identities(name)[self._rows]
            keep = _each(spellings, key) == key(_as_text(value))
            require((keep == (_each(spellings, _as_number) == _as_number(value))).all()
                    or not NUMBER.fullmatch(value), f"where={condition!r} may mean the number or"
                    " its spelling. Spell it as the data do, or compare with <= and >=.", "data")
            keep ^= relation == "!="
        require(keep.any(), f"where={condition!r} leaves no row. Loosen it, or leave it out.")
        if keep.all():
            warn(f"where={condition!r} cuts nothing. Check its value, or leave it out.", "ignored")
        self._rows = self._rows[keep]

    def _identities(self, name: str) -> NDArray[Any]:
        """For all rows, cut or not. As for the program, 1.1 and 1.10 are two names."""
        self._column(name)
        return _each(self._cells[key(name)], _as_text)

    def _offsets(self) -> Floats:
        offsets = np.zeros(len(self))
        if "offset" in self._named:
            cells = self._column("offset")
            given = (cells != "") & (cells != "-")
            offsets[given] = self.numbers("offset", given)
        return offsets

    def _derivatives(self) -> NDArray[Any]:
        if "derivative" not in self._named:
            return np.full(len(self), "", object)
        cells = _each(self._column("derivative"), lambda c: "" if MISSING.fullmatch(c) else key(c))
        for term in np.flatnonzero((cells != "") & (cells != "x") & (cells != "q2"))[:1]:
            raise self.refusal(term, f"the derivative is {cells[term]!r}. Give x for x d/dx, q2 for"
                               " d/d ln Q2, or an empty cell for neither.")
        return cells

    def _points(self, name: str, uncut: NDArray[Any]) -> Ints:
        """They are numbered in order of first appearance."""
        cells = uncut[self._rows]
        for term in np.flatnonzero(_each(cells, MISSING.fullmatch).astype(bool))[:1]:
            raise self.refusal(term, f"the column {name!r}, which sum_by= names, is empty. Give"
                               " every row the name of its point.")
        numbers = {cell: number for number, cell in enumerate(dict.fromkeys(cells))}
        spelled: dict[object, str] = {}
        for cell in numbers:
            other = spelled.setdefault(_as_number(cell), cell)
            require(other == cell or key(name) not in [*_OWN, *self._named]
                    and re.fullmatch(r"[0-9.]+", cell + other),
                    f"In the column {name!r}, {other} and {cell} may be one point or two. Spell the"
                    " name of each point in one way.", "data")
        points = _each(cells, numbers.get).astype(np.int64)
        counts, firsts = np.bincount(points), np.unique(points, return_index=True)[1]
        in_all = np.bincount([numbers[cell] for cell in uncut if cell in numbers])
        self._warn_of(name, cells[firsts[in_all > counts]], "left-out", "the cuts leave only some"
                      " of the terms of {}. To keep or drop whole points, cut on a column on which"
                      " their terms agree.")
        offsets = self.offsets[firsts]
        repeated = (np.bincount(points, self.offsets == offsets[points]) == counts) & (counts > 1)
        self._warn_of(name, cells[firsts[repeated & (offsets != 0)]], "data", "every term has the"
                      " same offset in {}, and it is added for each of them. If it is the whole"
                      " point's, give it in one row only.")
        return points

    @staticmethod
    def _warn_of(name: str, cells: NDArray[Any], code: str, message: str) -> None:
        if len(cells):
            others = f" and {len(cells) - 1} more" if len(cells) > 1 else ""
            warn(message.format(f"the point with {name} = {cells[0]}{others}"), code)


def _columns(sheet: Sheet) -> dict[str, NDArray[Any]]:
    names = [key(name) for name in sheet.header]
    for name in [name for name in names if name and names.count(name) > 1][:1]:
        raise BadInput(f"{sheet.name} has the column {name} twice. Rename one, or use t3op.fold.",
                       code="data")
    return dict(zip(names, np.array(sheet.rows, object).T))


def _doubt_scale(name: str, source: str) -> None:
    """Q taken for Q^2 gives plausible numbers."""
    letters = re.sub("[^a-z0-9]", "", source.replace("\u00b2", "2"))
    if name == "q2" and re.fullmatch("q(gevc?)?", letters):
        warn(f'The column {source} is taken for Q2. If it is Q in GeV, use columns={{"q": ...}}.',
             "data")
    if name == "q" and re.fullmatch("q(2|sq|squared)(gev.*)?", letters):
        warn(f'The column {source} is squared. If it is Q2 already, use columns={{"q2": ...}}.',
             "data")


def _each(cells: NDArray[Any], function: Any) -> NDArray[Any]:
    """Calls the function once for each distinct cell."""
    results = {cell: function(cell) for cell in set(cells)}
    return np.array([results[cell] for cell in cells], object)


def _number(cell: str) -> float:
    return float(cell.lower().replace("d", "e")) if NUMBER.fullmatch(cell) else np.nan


def _squared(cell: str) -> str:
    """To 15 digits, so that 1.4^2 is 1.96, which matters in a cut. No other Q is a number."""
    q = _number(cell)
    return repr(float(f"{q * q:.15g}")) if q > 0 else f"the square of Q = {cell}"


def _as_number(cell: str) -> object:
    """The same for all spellings of a number."""
    return _number(cell) if abs(_number(cell)) < 1e15 else cell


def _as_text(cell: str) -> str:
    """100 for 100.0, which is what a column of floats makes of a code."""
    whole = _WHOLE.fullmatch(cell)
    return whole[1] if whole else cell


def _plainly_spelled(cell: str) -> str:
    return "" if MISSING.fullmatch(cell) else cell.replace("d", "e").replace("D", "E")
