"""Cells that hold more than one class."""

import re
from collections.abc import Container

from timetable.reader.cell.lesson import Lesson, parse_lesson
from timetable.reader.codes import SLOT, TAIL

_BATCHES = r"(?:[A-H]|[BM]CA ?)\d[-A-HLTP\d,.& ]{0,60}"
_AUDIENCE = rf"(?:[A-H]{{1,8}}|[A-H]?ALL|BSC|CSE|MCA|MINOR[-\dA-H]*|{_BATCHES})?"
_CODE = rf" ?\(+ ?\w{{0,6}}{TAIL}"
# A name in brackets could be a remark on a teacher, unless a room and a teacher follow it.
_NAME = r" ?\((?:[^()]|\([^()]*\))*\) ?[-/][^/()]+/"
_AFTER_A_GAP = rf"[LTP]{_AUDIENCE}{_CODE}|[LTP] {_BATCHES}{_CODE}|[LTP]{_BATCHES}{_NAME}|[LTP]?{SLOT} ?[-/]"
# A class can follow the last teacher with no space, but then only a numbered batch shows where it starts.
_START = re.compile(rf"(?<![A-Za-z])(?i:{_AFTER_A_GAP})|(?=[LTP][A-H]\d)[LTP]{_BATCHES}{_CODE}")


def split_classes(text: str) -> list[str]:
    starts = [
        match.start()
        for match in _START.finditer(text)
        if any(mark in text[: match.start()] for mark in ")/")
    ]
    return [text[start:end].strip(" ,;&") for start, end in zip([0, *starts], [*starts, None], strict=True)]


def parse_cell(text: str, faculty: Container[str] = ()) -> list[Lesson]:
    """All of the cell's classes, or none: a cell that is half read would hide the other half."""
    lessons = [parse_lesson(part, faculty) for part in split_classes(text)]
    return [lesson for lesson in lessons if lesson] if all(lessons) else []
