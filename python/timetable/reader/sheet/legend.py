"""Subject legends, in any of their layouts."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from timetable.model import GridCell
from timetable.reader.cell.labels import parse_basket
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.codes import FULL, TAIL, codes_in, has_lab_kind, is_full, is_placeholder
from timetable.reader.sheet.damage import is_no_name_yet, mend_spills, without_teachers
from timetable.reader.sheet.faculty import has_honorific, parse_teacher, read_faculty
from timetable.reader.text import LONGEST_CELL, brief, unique

_WORD = re.compile(r"[A-Za-z]{3}")
_HEADING = re.compile(r"(?:subject|course|short|faculty) (?:code|name|title|form)|means ", re.IGNORECASE)
_CODES = r"(?P<code> [A-Z\d/ ]{5,25}? )"
_CODE = rf"(?P<code> {FULL} | {TAIL} )"
_ONE_LINE = [
    re.compile(pattern, re.VERBOSE)
    for pattern in (
        rf"{_CODES} [ ]? [:=-] [ ]? (?P<name>\D.*)",  # CS211: Algorithms
        rf"(?P<name>\D.*?) [ ]? \( {_CODES} \)",  # Algorithms (CS211)
        rf"{_CODE} [ ]? \( (?P<name>\D.*) \)",  # CS211 (Algorithms)
        rf"{_CODE} [ ] (?P<name>[A-Z][^/]*)",  # CS211 Algorithms
        rf"(?P<name>\D.*?) [ ]? [:=-] [ ]? {_CODE}",  # Algorithms - CS211
    )
]
_ANY_CODE = re.compile(TAIL)
_SERIAL = re.compile(r"^\d\d?[.)] ")
_NEXT_ENTRY = re.compile(
    rf"""
    [\n,;] [ ]?
    (?= (?:\d\d?[.)][ ])?                   # a serial number: 2.
        (?: {FULL} | {TAIL} ) [ ]? [:=-]    # CS211:
    )
    """,
    re.VERBOSE,
)
_FILLER = re.compile(
    r"""
    [-:=]
    | \d (?:\.\d)?      # credits: 1.5
    | \d-\d-\d          # hours of lectures, tutorials and labs: 3-1-0
    | core | elective
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LONGEST_LIST = 10 * LONGEST_CELL
_BASKET_SUFFIX = re.compile(
    r"""
    [ ]? [-(] [ ]?
    (?P<basket> (?:DE|OE|HSS) [ ]?-?[ ]? \d )   # the DE-1 of Algorithms (DE-1)
    \)? $
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LAB = re.compile(r"\blab(?:oratory)?\b", re.IGNORECASE)
# One blank column may separate a code from its name; a wider gap separates two legends.
_WIDEST_GAP = 1
_LONGEST_INITIALS = 4


class Entry(NamedTuple):
    codes: tuple[str, ...]
    name: str
    basket: str | None = None

    @property
    def full_code(self) -> str | None:
        return next(filter(is_full, self.codes), None)

    @property
    def is_lab(self) -> bool:
        return names_lab(self.name) or bool(self.full_code and has_lab_kind(self.full_code))


class _Run(NamedTuple):
    """Code cells that stand together, and the names on either side."""

    codes: list[str]
    row: int
    left: GridCell | None
    right: GridCell | None


def names_lab(name: str) -> bool:
    return bool(_LAB.search(name))


def without_lab(name: str) -> str:
    return " ".join(_LAB.sub("", name).split()).strip(" -")


def _is_code_cell(cell: GridCell) -> bool:
    text = brief(cell["text"])
    return bool(codes_in(text)) or is_placeholder(text)


def _is_name(text: str) -> bool:
    return bool(_WORD.search(text)) and not (
        _HEADING.match(text)
        or looks_like_class(text)
        or has_honorific(text)
        or parse_basket(text)
        or is_no_name_yet(text)
    )


def _name_in(cell: GridCell, left: GridCell, right: GridCell) -> GridCell | None:
    text = brief(cell["text"])
    gap = right["col"] - left["col"] - left.get("colSpan", 1)
    is_teacher = ":" in text and parse_teacher(text)
    return cell if gap <= _WIDEST_GAP and _is_name(text) and not is_teacher else None


def _runs(row: list[GridCell]) -> list[_Run]:
    groups = [(is_code, list(cells)) for is_code, cells in groupby(_without_fillers(row), _is_code_cell)]
    runs: list[_Run] = []
    for at, (is_code, cells) in enumerate(groups):
        if is_code:
            before = groups[at - 1][1][-1] if at > 0 else None
            after = groups[at + 1][1][0] if at + 1 < len(groups) else None
            # A short code and a full one at most, with room for a second full code.
            codes = unique(code for cell in cells[-3:] for code in codes_in(brief(cell["text"])))
            left = before and _name_in(before, before, cells[0])
            runs.append(_Run(codes, cells[0]["row"], left, after and _name_in(after, cells[-1], after)))
    return runs


def has_entry(row: list[GridCell]) -> bool:
    return any(run.right or run.left for run in _runs(row))


def _names_come_first(runs: list[_Run]) -> bool:
    """Headings can be the wrong way round. Names come first if a third of the codes have none after them."""
    ending = sum(
        bool(run.left) and len(brief(run.right["text"]) if run.right else "") <= _LONGEST_INITIALS
        for run in runs
    )
    return 3 * ending >= len(runs) and sum(bool(run.left) for run in runs) >= sum(
        bool(run.right) for run in runs
    )


def _entry(codes: Iterable[str], name: str, basket: str | None) -> Entry:
    suffix = _BASKET_SUFFIX.search(name)
    plain = (name[: suffix.start()] if suffix else name).rstrip(" -")
    return Entry(tuple(codes), plain, basket or (suffix and parse_basket(suffix["basket"])))


def _in_one_line(text: str) -> Entry | None:
    for pattern in _ONE_LINE:
        match = pattern.fullmatch(text)
        if match and codes_in(match["code"]) and _is_name(match["name"]):
            return _entry(codes_in(match["code"]), match["name"], None)
    return None


def _in_one_cell(text: str) -> list[Entry]:
    """A cell may list several subjects, a line each or by commas; a long name may wrap too."""
    lines = _NEXT_ENTRY.split(text[:_LONGEST_LIST]) if _ANY_CODE.search(text[:LONGEST_CELL]) else [text]
    return [entry for line in lines if (entry := _in_one_line(_SERIAL.sub("", brief(line))))]


def _without_fillers(row: list[GridCell]) -> list[GridCell]:
    """A colon, the credits or a category may stand between a code and its name."""
    kept: list[GridCell] = []
    for cell, following in zip(row, [*row[1:], None], strict=False):
        is_filler = _FILLER.fullmatch(brief(cell["text"])) and kept and _is_code_cell(kept[-1])
        if is_filler and following and _is_name(brief(following["text"])) and not _is_code_cell(following):
            kept[-1] = {**kept[-1], "colSpan": cell["col"] - kept[-1]["col"] + 1}
        else:
            kept.append(cell)
    return kept


def _baskets_by_row(rows: list[list[GridCell]]) -> dict[int, str]:
    """A basket's label may be merged down beside its subjects."""
    baskets: dict[int, str] = {}
    basket, until = None, 0
    for row in rows:
        for cell in row:
            if cell.get("rowSpan", 1) > 1 and (label := parse_basket(brief(cell["text"]))):
                basket, until = label, cell["row"] + cell.get("rowSpan", 1)
            if basket and cell["row"] < until:
                baskets[cell["row"]] = basket
    return baskets


def read_legend(rows: list[list[GridCell]]) -> list[Entry]:
    rows = [[cell for cell in row if not cell.get("struck")] for row in rows]
    runs = [run for row in rows for run in _runs(row)]
    names_first = _names_come_first(runs)
    baskets = _baskets_by_row(rows)
    named = [(run, cell) for run in runs if (cell := run.left if names_first else run.right)]
    names = mend_spills([cell for _, cell in named])
    entries = [
        _entry(run.codes, names[cell["row"], cell["col"]], baskets.get(run.row)) for run, cell in named
    ]
    entries += [entry for row in rows for cell in row for entry in _in_one_cell(cell["text"])]
    teachers = read_faculty(rows).items() if entries else ()
    mended = without_teachers([entry.name for entry in entries], teachers)
    return list(dict.fromkeys(entry._replace(name=name) for entry, name in zip(entries, mended, strict=True)))
