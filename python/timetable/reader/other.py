"""Says what a file without a timetable seems to be, and what to do."""

import re

from timetable.model import GridSheet
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.sheet.days import parse_day
from timetable.reader.sheet.faculty import has_honorific, read_faculty
from timetable.reader.sheet.header import parse_header
from timetable.reader.sheet.layout import find_tables, rows_of
from timetable.reader.sheet.legend import read_legend
from timetable.reader.text import brief

_CHOOSE = "Choose the class timetable, which has times across the top and days down the side."
_EXAMS = re.compile(
    r"""
    date[ ]?sheet
    | \bexam
    | \bT-?[123]\b .* schedule   # T-2 Schedule
    | end.?sem                   # End-Semester
    """,
    re.IGNORECASE | re.VERBOSE,
)
_CALENDAR = re.compile(r"academic calendar|holidays?\b|vacation|commencement", re.IGNORECASE)
_FACULTY = re.compile(r"faculty|teacher|designation", re.IGNORECASE)
# What a file is shows in its first rows, and a few of a kind make a list.
_ROWS_TO_LOOK_AT = 200
_A_FEW = 3


def _describe_visible(sheets: list[GridSheet]) -> str:
    rows = [row for sheet in sheets for row in list(rows_of(sheet).values())[:_ROWS_TO_LOOK_AT]]
    texts = [brief(cell["text"]) for row in rows for cell in row]
    has_header = any(map(parse_header, rows))
    has_days = len({parse_day(text) for text in texts} - {None}) >= _A_FEW
    if any(map(looks_like_class, texts)):
        if has_header:
            return "This has classes and times, but no days. Put MON, TUE and so on in the first column."
        return (
            "This has classes, but no row of times above them. "
            "Put the times, such as 9-9.50, across the top and the days down the first column."
        )
    if any(map(_CALENDAR.search, texts)):
        return f"This looks like an academic calendar, not a timetable. {_CHOOSE}"
    if any(map(_EXAMS.search, texts)):
        return f"This looks like an exam schedule, not a class timetable. {_CHOOSE}"
    if has_header and has_days:
        return (
            f"This has days and times, but no class in JIIT's notation, such as LA1(CS211)-G9/ABC. {_CHOOSE}"
        )
    people = max(len(read_faculty(rows)), sum(map(has_honorific, texts)))
    subjects = len(read_legend(rows))
    if subjects >= max(people / 2, _A_FEW):
        return f"This looks like a list of subjects, not a timetable. {_CHOOSE}"
    if people >= _A_FEW or any(map(_FACULTY.search, texts)):
        return f"This looks like a faculty list, not a timetable. {_CHOOSE}"
    return f"No timetable was found in this file: it has no row of times with days below it. {_CHOOSE}"


def is_other_document(sheets: list[GridSheet]) -> bool:
    """False for a timetable that is hidden, or has lost its days or its times. Its legends are no list."""
    if any(find_tables(rows_of(sheet)) for sheet in sheets if sheet["hidden"]):
        return False
    cells = [
        cell for sheet in sheets for row in list(rows_of(sheet).values())[:_ROWS_TO_LOOK_AT] for cell in row
    ]
    return bool(cells) and not any(looks_like_class(brief(cell["text"])) for cell in cells)


def describe_other(sheets: list[GridSheet]) -> str:
    filled = [sheet for sheet in sheets if rows_of(sheet)]
    visible = [sheet for sheet in filled if not sheet["hidden"]]
    if not filled:
        return f"This file is empty. {_CHOOSE}"
    if not visible or any(find_tables(rows_of(sheet)) for sheet in filled if sheet["hidden"]):
        return (
            "This file has no timetable outside its hidden sheets, which usually hold old terms. "
            "If you want one of them, unhide it and save the file again."
        )
    return _describe_visible(visible)
