"""Reads a plain table of text. What only the program can read for certain is refused."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from ..errors import BadInput, warn

NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eEdD][+-]?[0-9]+)?")
MISSING = re.compile("(?i)[-\u2212\u2013\u2014]{0,3}|[+-]?nan|na|#?n/a|<na>|null|none")

_DECIMAL_COMMA = re.compile(r"[+-]?[0-9]*,[0-9]+([eE][+-]?[0-9]+)?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_SEPARATORS = ",;\t "
_ELSEWHERE = "or fold it with t3op.fold, which reads more kinds of file."


class Sheet(NamedTuple):
    name: str
    header: list[str]
    rows: list[list[str]]
    lines: list[int]  # Each row's, counted from 1.


def key(name: object) -> str:
    """Names with the same key are the same column."""
    return str(name).strip().lower()


def read_sheet(name: str, content: bytes, known: Collection[str]) -> Sheet:
    """The header has one of the known keys. It is the first line, or the comment before that."""
    lines = list(io.StringIO(_decode(content), newline=None))
    start = next((i for i, line in enumerate(lines) if line.strip() and not _is_comment(line)), 0)
    comments = [i for i in range(start) if lines[i].strip()]
    for at in [start, *comments[-1:]] if lines else []:
        text = lines[at].strip().lstrip("#")
        headers = {separator: next(_split([text + "\n"], separator)) for separator in _SEPARATORS}
        separator = max(headers, key=lambda one: sum(key(cell) in known for cell in headers[one]))
        if any(key(cell) in known for cell in headers[separator]):
            header = next(_split([lines[at].lstrip().lstrip("#") if at < start else lines[at]],
                                 separator))
            return _with_points(_rows(Sheet(name, header, [], []), lines, at + 1, separator),
                                separator)
    raise BadInput(f"{name} doesn't start with a header that names its columns, such as"
                   f" observable,target,x,q2. Add one, {_ELSEWHERE}", code="data")


def _decode(content: bytes) -> str:
    is_wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        return content.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _is_comment(line: str) -> bool:
    return line.lstrip().startswith("#")


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=False):
        yield [_with_plain_minus(cell.strip()) for cell in cells]


def _with_plain_minus(cell: str) -> str:
    """Numbers that are copied from a paper have the typographic one."""
    plain = cell.replace("\u2212", "-")
    is_number = plain != cell and (NUMBER.fullmatch(plain) or _DECIMAL_COMMA.fullmatch(plain))
    return plain if is_number else cell


def _rows(sheet: Sheet, lines: Sequence[str], start: int, separator: str) -> Sheet:
    taken: list[int] = []  # The lines of the row in hand, of which a quoted cell may have several.

    def without_comments() -> Iterator[str]:
        for number, line in enumerate(lines[start:], start + 1):
            if taken or not _is_comment(line):
                taken.append(number)
                yield line
            elif separator != " " and line.count(separator) == len(sheet.header) - 1:
                warn(f"{sheet.name}, line {number}: this looks like a row, but is left out as a"
                     " comment. To keep it, put its first cell in quotes.", "left-out")

    while sheet.header and not sheet.header[-1]:
        sheet.header.pop()
    width = len(sheet.header)
    try:
        for cells in _split(without_comments(), separator):
            if len(cells) < width and any(cells) or any(cells[width:]) or (
                    sum(lines[number - 1].count('"') for number in taken) % 2):
                raise csv.Error(f"the row doesn't have the header's {width} cells, or has an"
                                " unmatched quote")
            if any(cells):
                sheet.rows.append(cells[:width])
                sheet.lines.append(taken[0])
            elif len(cells) > 1:
                warn(f"{sheet.name}, line {taken[0]}: this row is empty, and is left out.",
                     "left-out")
            taken.clear()
    except csv.Error as error:
        raise BadInput(f"{sheet.name}, line {taken[0]}: {error}. Mend it, {_ELSEWHERE}",
                       code="data") from error
    if not sheet.rows:
        raise BadInput(f"{sheet.name} has no rows. Give at least one observable.", code="data")
    return sheet


def _with_points(sheet: Sheet, separator: str) -> Sheet:
    """Commas are decimal marks if no number has a point, and one can't be a thousand."""
    if separator == ",":
        return sheet
    cells = {cell for row in sheet.rows for cell in row}
    commas = set(filter(_DECIMAL_COMMA.fullmatch, cells))
    if all(map(_THOUSANDS.fullmatch, commas)) or any(
            "." in cell and NUMBER.fullmatch(cell) for cell in cells):
        return sheet
    return sheet._replace(rows=[[cell.replace(",", ".") if cell in commas else cell for cell in row]
                                for row in sheet.rows])
