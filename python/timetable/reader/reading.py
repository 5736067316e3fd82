"""What each cell of the grid turns out to be."""

from typing import NamedTuple

from timetable.model import NoteKind
from timetable.reader.cell.audience import parse_audience
from timetable.reader.cell.habits import learn_habits, may_read_otherwise
from timetable.reader.cell.labels import parse_label
from timetable.reader.cell.lesson import Lesson, looks_like_class
from timetable.reader.cell.split import parse_cell
from timetable.reader.cell.words import Habits
from timetable.reader.doubts import Doubt, minor
from timetable.reader.sheet.layout import Placed
from timetable.reader.text import LONGEST_CELL, tidy, unspaced


class NoClass(NamedTuple):
    """Why a cell gives no class."""

    kind: NoteKind
    why: str


class Reading(NamedTuple):
    placed: Placed
    retyped: str | None
    # As it was read: tidied, and corrected.
    text: str
    # A cell has one of these two.
    lessons: list[Lesson]
    no_class: NoClass | None


def _rule_out(placed: Placed, text: str, is_retyped: bool) -> NoClass | None:
    if is_retyped and not text:
        return NoClass("label", "Cleared by a correction.")
    if placed.cell.get("struck"):
        return NoClass("struck", "Struck through in the sheet, so cancelled.")
    if placed.cell.get("hidden"):
        return NoClass("struck", "In a hidden row or column, so taken to be cancelled.")
    if len(text) > LONGEST_CELL:
        return NoClass("unread", "This is too long to be a class.")
    if not placed.slots and looks_like_class(text):
        return NoClass("unread", "This looks like a class, but stands under no time.")
    if not placed.slots:
        return NoClass("label", "A remark beside the timetable.")
    if placed.is_header and not looks_like_class(text):
        return NoClass("label", "The row of times, repeated.")
    return None


def _for_its_row(lesson: Lesson, row_batches: str) -> Lesson:
    """A class that names nobody is for the batches in its row's Batch column."""
    if not row_batches or lesson.audience.batches or lesson.audience.streams:
        return lesson
    audience = parse_audience(row_batches)
    if audience.batches and not audience.streams:
        doubt = minor(f"The cell names no batch; it is taken to be for {row_batches}, as its row is.")
        lesson = lesson._replace(audience=audience._replace(is_minor=lesson.audience.is_minor))
    else:
        doubt = Doubt(f"The cell names no batch, so it is shown to everyone; its row says {row_batches}.")
    return lesson._replace(doubts=[*lesson.doubts, doubt])


def _read_cell(placed: Placed, retyped: str | None, habits: Habits) -> Reading:
    text = tidy(placed.cell["text"] if retyped is None else retyped)
    if no_class := _rule_out(placed, text, retyped is not None):
        return Reading(placed, retyped, text, [], no_class)
    lessons = [_for_its_row(each, placed.row_batches) for each in parse_cell(text, habits)]
    if not all(lesson.place.remarks.is_cancelled for lesson in lessons):
        return Reading(placed, retyped, text, lessons, None)
    if lessons:
        no_class = NoClass("struck", "The cell says that this class is cancelled.")
    elif label := parse_label(text):
        no_class = NoClass("label", label)
    else:
        no_class = NoClass("unread", "This could not be read as a class; check it in the sheet.")
    return Reading(placed, retyped, text, [], no_class)


def read_cells(cells: list[Placed], corrections: dict[str, str]) -> list[Reading]:
    """Each cell is read alone, and then again if what the other cells show could change it."""
    readings = [
        _read_cell(placed, corrections.get(unspaced(placed.cell["text"])), Habits()) for placed in cells
    ]
    habits = learn_habits([lesson.place for reading in readings for lesson in reading.lessons])
    return [
        _read_cell(reading.placed, reading.retyped, habits)
        if any(may_read_otherwise(lesson.place, habits) for lesson in reading.lessons)
        else reading
        for reading in readings
    ]
