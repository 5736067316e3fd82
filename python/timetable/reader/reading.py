"""What each cell of the grid turns out to be."""

import re
from collections import Counter
from collections.abc import Container
from typing import NamedTuple

from timetable.model import NoteKind
from timetable.reader.cell.audience import parse_audience
from timetable.reader.cell.labels import parse_label
from timetable.reader.cell.lesson import Lesson, looks_like_class, parse_head
from timetable.reader.cell.split import parse_cell
from timetable.reader.sheet.layout import Placed
from timetable.reader.text import LONGEST_CELL, tidy, unspaced

_LEADING_BATCHES = re.compile(
    r"""
    [LTP]? (?: [A-H] | [BM]CA[ ]? ) \d    # the type and the first batch: TB3, LBCA 1
    [-A-H\d,& ]* (?![A-Za-z\d])           # more batches: ,B4-B6
    | [LTP] [A-H]+ (?=[ ]?\()             # or whole letters, before the code: LABC(
    """,
    re.VERBOSE,
)


class Remark(NamedTuple):
    kind: NoteKind
    why: str


class Reading(NamedTuple):
    placed: Placed
    retyped: str | None
    # As it was read: tidied, and corrected.
    text: str
    # A cell has lessons, or a remark in their place.
    lessons: list[Lesson]
    remark: Remark | None


def _remark_before_reading(placed: Placed, text: str, is_retyped: bool) -> Remark | None:
    if is_retyped and not text:
        return Remark("label", "Cleared by a correction.")
    if placed.cell.get("struck"):
        return Remark("struck", "Struck through in the sheet, so cancelled.")
    if len(text) > LONGEST_CELL:
        return Remark("unread", "This is too long to be a class.")
    if not placed.slots and looks_like_class(text):
        return Remark("unread", "This looks like a class, but stands under no time.")
    if not placed.slots:
        return Remark("label", "A remark beside the timetable.")
    if placed.is_header and not looks_like_class(text):
        return Remark("label", "The row of times, repeated.")
    return None


def _for_its_row(lesson: Lesson, row_batches: str) -> Lesson:
    """A class that names nobody is for the batches in its row's Batch column."""
    if not row_batches or lesson.audience.batches or lesson.audience.streams:
        return lesson
    audience = parse_audience(row_batches)
    if audience.batches and not audience.streams:
        doubt = f"The cell names no batch; it is taken to be for {row_batches}, as its row is."
        lesson = lesson._replace(audience=audience._replace(is_minor=lesson.audience.is_minor))
    else:
        doubt = f"The cell names no batch, so it is shown to everyone; its row says {row_batches}."
    return lesson._replace(doubts=[*lesson.doubts, doubt])


def _read_cell(placed: Placed, retyped: str | None, faculty: Container[str]) -> Reading:
    text = tidy(placed.cell["text"] if retyped is None else retyped)
    if remark := _remark_before_reading(placed, text, retyped is not None):
        return Reading(placed, retyped, text, [], remark)
    if lessons := parse_cell(text, faculty):
        return Reading(
            placed, retyped, text, [_for_its_row(each, placed.row_batches) for each in lessons], None
        )
    label = parse_label(text)
    unread = Remark("unread", "This could not be read as a class; check it in the sheet.")
    return Reading(placed, retyped, text, [], Remark("label", label) if label else unread)


def _teachers_in(readings: list[Reading]) -> set[str]:
    """Words that stand more often where teachers do than where rooms do."""
    places = [lesson.place for reading in readings for lesson in reading.lessons]
    counts = Counter(teacher.upper() for place in places for teacher in place.teachers)
    counts.subtract(place.room.upper() for place in places if place.room)
    return {word for word, count in counts.items() if count > 0}


def read_cells(cells: list[Placed], corrections: dict[str, str]) -> list[Reading]:
    readings = [_read_cell(placed, corrections.get(unspaced(placed.cell["text"])), ()) for placed in cells]
    faculty = _teachers_in(readings)

    def may_lack_room(lesson: Lesson) -> bool:
        return (lesson.place.room or "").split(",")[0].strip().upper() in faculty

    return [
        _read_cell(reading.placed, reading.retyped, faculty)
        if any(map(may_lack_room, reading.lessons))
        else reading
        for reading in readings
    ]


def likely_batches(text: str) -> list[str]:
    """Whom a cell without classes may concern; none is everyone."""
    match = _LEADING_BATCHES.match(text[:LONGEST_CELL])
    return list(parse_head(match[0])[1].batches) if match else []
