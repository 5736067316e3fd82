"""Cells that hold more than one class."""

import re

from timetable.reader.cell.lesson import Lesson, parse_lesson
from timetable.reader.cell.remarks import take_leading_remark
from timetable.reader.cell.words import Habits
from timetable.reader.codes import SLOT, TAIL

_BATCHES = r"""
    (?: [A-H] | [BM]CA[ ]? ) \d     # the first: A1, BCA 1
    [-A-HLTP\d,.& ]{0,60}           # the others: -A4, LB7
"""
_AUDIENCE = rf"""
    (?: [A-H]{{1,8}}                # ABC
    | [A-H]?ALL                     # EALL
    | BSC | CSE | MCA
    | MINOR [-\dA-H]*               # Minor-128, MinorC1-C3
    | {_BATCHES}
    )?
"""
_CODE = rf"[ ]? \(+ [ ]? (?: \w{{0,6}} {TAIL} | (?:\d\d)? {SLOT} )"
# A name in brackets could be a remark on a teacher, unless a room and a teacher follow it.
_NAME = r"""
    [ ]? \( (?: [^()] | \([^()]*\) )* \)    # (PYTHON LAB)
    [ ]? [-/] [^/()]+ /                     # -CL1/
"""
_START = re.compile(
    rf"""
    (?<![A-Za-z])                           # at the start of a word, in either case:
    (?i: [LTP] {_AUDIENCE} {_CODE}          # LA1(CS211
    | [LTP] [ ] {_BATCHES} {_CODE}          # L A1(CS211
    | [LTP] {_BATCHES} {_NAME}              # PA1(PYTHON LAB)-CL1/
    | (?<![\d(]) [LTP]? (?:\d\d)? {SLOT} [ ]? [-/]    # LD4B12-
    )
    | (?=[LTP][A-H]\d)                      # straight after a teacher, only a numbered batch shows the start:
    [LTP] {_BATCHES} {_CODE}                # the PE3(HS111 of NETPE3(HS111
    """,
    re.VERBOSE,
)


def split_classes(text: str) -> list[str]:
    starts = [
        match.start()
        for match in _START.finditer(text)
        if any(mark in text[: match.start()] for mark in ")/")
    ]
    return [text[start:end].strip(" ,;&") for start, end in zip([0, *starts], [*starts, None], strict=True)]


def parse_cell(text: str, habits: Habits) -> list[Lesson]:
    """All of the cell's classes, or none: a cell that is half read would hide the other half."""
    classes, remark = take_leading_remark(text)
    lessons = [
        parse_lesson(f"{part} ({remark})" if remark else part, habits) for part in split_classes(classes)
    ]
    return [lesson for lesson in lessons if lesson] if all(lessons) else []
