"""A class while it is being read: its cell's text, and what later stages add."""

from typing import NamedTuple

from timetable.model import ClassType, Day
from timetable.reader.cell.audience import letter_of
from timetable.reader.cell.lesson import Lesson
from timetable.reader.clock import Span
from timetable.reader.codes import codes_among_words, codes_in, has_lab_kind, is_full
from timetable.reader.doubts import Doubt
from timetable.reader.reading import Reading
from timetable.reader.sheet.legend import Entry, names_lab
from timetable.reader.text import brief, squeeze

# A core lecture gathers up to four batches.
_LARGEST_CORE_GROUP = 4


def _likely_type(lesson: Lesson, reading: Reading) -> ClassType:
    has_lab_code = any(is_full(code) and has_lab_kind(code) for code in codes_in(lesson.code))
    in_lab = (lesson.place.room or "").upper().startswith("CL") or names_lab(lesson.place.room or "")
    if has_lab_code or in_lab or len(reading.placed.slots) > len(reading.lessons):
        return "P"
    return "T" if len(lesson.audience.named) == len(lesson.audience.batches) == 1 else "L"


class Meeting:
    """Each stage of the reader fills in its part, and adds to `doubts` what it had to assume."""

    def __init__(self, reading: Reading, lesson: Lesson) -> None:
        self.reading = reading
        self.lesson = lesson
        self.day: Day = reading.placed.day
        self.span: Span = reading.placed.slots[0]
        self.type: ClassType = lesson.type or _likely_type(lesson, reading)
        self.batches = list(lesson.audience.batches)
        # In capitals and with typos mended; a name that stands for a code counts as one.
        self.codes = list(codes_in(lesson.code)) or codes_among_words(lesson.code) or [squeeze(lesson.code)]
        self.entry: Entry | None = None
        # Where `entry` joins two names by "or": the one that this class's teacher teaches.
        self.own_name: str | None = None
        self.doubts = list(lesson.doubts)
        if not reading.placed.is_day_sure:
            self.doubts.append(Doubt(f"The sheet does not make the day clear; it is taken to be {self.day}."))
        if reaches := reading.placed.reaches:
            self.doubts.append(
                Doubt(f"The cell is merged down into {reaches}; it is taken to be on {self.day} alone.")
            )
        if struck := reading.placed.cell.get("struckText"):
            self.doubts.append(Doubt(f"Part of the cell is struck through, and left out: {brief(struck)}."))
        if lesson.type is None:
            self.doubts.append(Doubt("The cell does not say whether this is a lecture, a tutorial or a lab."))
        if not self.is_cancelled and any(other.place.remarks.is_cancelled for other in reading.lessons):
            self.doubts.append(Doubt("Another class in the cell is cancelled; this one is taken to be held."))

    @property
    def is_cancelled(self) -> bool:
        return self.lesson.place.remarks.is_cancelled

    @property
    def is_open(self) -> bool:
        """For everyone, or for a whole letter."""
        return not self.batches or any(len(batch) == 1 for batch in self.batches)

    @property
    def is_wide(self) -> bool:
        return self.is_open or len(self.batches) > _LARGEST_CORE_GROUP

    @property
    def is_minor(self) -> bool:
        return self.lesson.audience.is_minor or self.codes[0] == "MINOR"

    @property
    def full_code(self) -> str | None:
        return next(filter(is_full, self.codes), None) or (self.entry and self.entry.full_code)

    def shares_students(self, other: "Meeting") -> bool:
        if not self.batches or not other.batches:
            return True
        return any(
            batch in other.batches or letter_of(batch) in other.batches for batch in self.batches
        ) or any(letter_of(batch) in self.batches for batch in other.batches)


class Cell(NamedTuple):
    reading: Reading
    meetings: list[Meeting]


def meetings_of(cells: list[Cell]) -> list[Meeting]:
    return [meeting for cell in cells for meeting in cell.meetings]
