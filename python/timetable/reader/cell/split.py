"""Cells that hold more than one class."""

import re
from collections.abc import Container

from timetable.reader.cell.lesson import Lesson, parse_lesson
from timetable.reader.codes import SLOT, TAIL

_AUDIENCE = r"(?:[A-H]{1,8}|[A-H]?ALL|BSC|(?i:minor)[-\dA-H]*|(?:[A-H]|[BM]CA ?)\d[-A-HLTP\d,.& ]{0,60})?"
_HEAD = rf"[LTP]{_AUDIENCE} ?\(+ ?\w{{0,6}}{TAIL}"
# A class can follow the last teacher with no space, but then only a numbered batch shows where it starts.
_START = re.compile(rf"(?<![A-Za-z])(?:{_HEAD}|[LTP]?{SLOT}-)|(?=[LTP][A-H]\d){_HEAD}")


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
