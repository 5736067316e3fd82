"""Where the grid stops, and the examples and legends begin."""

import re

from timetable.model import GridCell
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.codes import codes_in
from timetable.reader.sheet.days import DayLabel
from timetable.reader.sheet.faculty import has_honorific, parse_teacher
from timetable.reader.sheet.legend import has_entry, read_legend
from timetable.reader.text import brief

_EXAMPLES = re.compile(
    r"""
    how[ ]to[ ]read | ^examples?\b | ^e\.g\b | ^notations?\b
    | \bmeans\b                                                     # LA1(CS211) means ...
    | (?:lecture|tutorial|practical) [ ] (?:for|of) [ ] batch       # Lecture for batch A1
    """,
    re.IGNORECASE | re.VERBOSE,
)
_HEADING = re.compile(
    r"""
    important[ ]information | ^abbreviation | ^faculty
    | ^note [ ]? :
    | ^s \.? [ ]? no \b                                 # S. No
    | ^(?:full[ ])? code $
    | ^legend
    | ^(?: complete[ ] | short[ ] )?                    # Short Subject Code, Course Title
      (?:subject|course|short) [ ]? (?:code|name|title|form)
    """,
    re.IGNORECASE | re.VERBOSE,
)


def _texts(row: list[GridCell]) -> list[str]:
    return [brief(cell["text"]) for cell in row]


def classes_in(row: list[GridCell]) -> list[GridCell]:
    """The cells that look like classes, unless the row is an example or a line of a legend."""
    texts = _texts(row)
    found = [cell for cell, text in zip(row, texts, strict=True) if looks_like_class(text)]
    is_example = any(map(_EXAMPLES.search, texts))
    return [] if is_example or (len(found) == 1 and any(map(codes_in, texts))) else found


def _starts_footer(row: list[GridCell]) -> bool:
    return not classes_in(row) and (
        has_entry(row)
        or any(
            _EXAMPLES.search(text)
            or _HEADING.search(text)
            or has_honorific(text)
            or (":" in text and parse_teacher(text))
            for text in _texts(row)
        )
    )


def find_footer(rows: dict[int, list[GridCell]], labels: list[DayLabel]) -> int | None:
    """The first row below the grid. A remark does not end the grid if more of the day's classes follow it."""
    first_labels = {label.row: label for label in {each.day: each for each in reversed(labels)}.values()}
    label, footer = None, None
    for number, row in rows.items():
        label = first_labels.get(number, label)
        if not label:
            continue
        if footer is None:
            # A legend in one cell reads like a remark, so it counts only after a gap below the day.
            is_apart = number > label.last_row and number - 1 not in rows and not classes_in(row)
            footer = number if _starts_footer(row) or (is_apart and read_legend([row])) else None
        elif (number <= label.last_row or footer <= label.row) and classes_in(row):
            footer = None
    return footer
