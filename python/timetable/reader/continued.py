"""A class that goes on in the next column, where its cell was not merged."""

import re

from timetable.model import Day
from timetable.reader.cell.remarks import CONTINUED
from timetable.reader.clock import PERIOD, Span, to_clock
from timetable.reader.doubts import Doubt
from timetable.reader.meeting import Cell, Meeting
from timetable.reader.reading import NoClass, Reading
from timetable.reader.text import squeeze

_GOES_ON = re.compile(
    rf"""
    [-(. ]* (?: (?P<before> [^/]{{1,40}}? ) [-(:. ]+ )?     # Lab, or PA1(PH271)
    {CONTINUED} (?: [ ] (?P<after>lab) )? [-). ]*           # contd.
    | -+ > | [\u2192\u21d2\u27f6]                           # an arrow
    """,
    re.IGNORECASE | re.VERBOSE,
)
# These may as well mean the cell above.
_DITTO = re.compile(r'[- ]* (?: do | ditto | same ) [-. ]* | " | \u3003', re.IGNORECASE | re.VERBOSE)
_CONTINUES = NoClass("guess", "This is taken to continue the class before it.")
_WORD = re.compile(r"[A-Z\d]+")
_TYPE_WORDS = {"LAB": "P", "PRACTICAL": "P", "WORKSHOP": "P", "LECTURE": "L", "TUTORIAL": "T"}
_GENERAL_WORDS = ("CLASS", "SESSION")


def _identity(meeting: Meeting) -> tuple[object, ...]:
    place = meeting.lesson.place
    teachers = frozenset(map(squeeze, place.teachers))
    room = squeeze(place.room or "")
    return meeting.day, meeting.codes[0], frozenset(meeting.batches), room, teachers, *place.remarks.texts


def _describes(word: str, meeting: Meeting) -> bool:
    if word in _TYPE_WORDS:
        return meeting.type == _TYPE_WORDS[word]
    name = meeting.entry.name if meeting.entry else ""
    return word in _GENERAL_WORDS or word in squeeze(f"{meeting.reading.text} {name}")


class _Joiner:
    """Lengthens classes, as it is given their cells from left to right."""

    def __init__(self, has_merges: bool) -> None:
        self._has_merges = has_merges
        # Where each lengthened class now ends.
        self.ends: dict[Meeting, int] = {}
        self._labs: dict[tuple[object, ...], list[Meeting]] = {}
        self._last_in_row: dict[tuple[Day, int], list[Meeting]] = {}

    def _written_end(self, meeting: Meeting) -> int:
        """Without merges a class's span is a guess, and only its first slot is written."""
        first_slot = meeting.reading.placed.slots[0]
        is_guessed = not self._has_merges and meeting.span.start == first_slot.start
        return self.ends.get(meeting, first_slot.end if is_guessed else meeting.span.end)

    def _ends_before(self, meeting: Meeting, start: int) -> bool:
        return 0 <= start - self._written_end(meeting) < PERIOD and not meeting.lesson.place.remarks.times

    def _lengthen(self, meeting: Meeting, end: int, is_sure: bool) -> None:
        self.ends[meeting] = end
        meeting.span = Span(meeting.span.start, end)
        why = f"The next cell is taken to continue this class, until {to_clock(end)}."
        meeting.doubts.append(Doubt(why, is_sure))

    def _join_repeat(self, meeting: Meeting) -> Meeting:
        """Only labs: the same lecture twice running is two lectures. A merged cell gives its own length."""
        first_slot, *merged = meeting.reading.placed.slots
        is_start_written = meeting.span.start == first_slot.start and not meeting.lesson.place.remarks.times
        if meeting.type != "P" or merged or not is_start_written:
            return meeting
        same = self._labs.setdefault(_identity(meeting), [])
        first = next((lab for lab in same if self._ends_before(lab, meeting.span.start)), None)
        if not first:
            same.append(meeting)
            return meeting
        self._lengthen(first, self._written_end(meeting), is_sure=True)
        return first

    def _join_words(self, reading: Reading, before: list[Meeting]) -> list[Meeting]:
        slots = reading.placed.slots
        match = _GOES_ON.fullmatch(reading.text)
        if not match and not _DITTO.fullmatch(reading.text):
            return []
        words = _WORD.findall(f"{match['before'] or ''} {match['after'] or ''}".upper()) if match else ["LAB"]
        fits = [
            meeting
            for meeting in before
            if self._ends_before(meeting, slots[0].start) and all(_describes(word, meeting) for word in words)
        ]
        if len(fits) != 1:
            return []
        self._lengthen(fits[0], slots[-1].end, is_sure=bool(match))
        return fits

    def join(self, cell: Cell) -> Cell:
        """The cell without what continues an earlier class."""
        reading, meetings = cell
        row = reading.placed.day, reading.placed.cell["row"]
        if meetings:
            held = [self._join_repeat(meeting) for meeting in meetings]
        elif reading.placed.slots and reading.no_class and reading.no_class.kind != "struck":
            held = self._join_words(reading, self._last_in_row.get(row, []))
        else:
            held = []
        self._last_in_row[row] = held
        own = [meeting for meeting in meetings if meeting in held]
        return Cell(reading._replace(lessons=[], no_class=_CONTINUES) if held and not own else reading, own)


def join_continued(cells: list[Cell], has_merges: bool) -> tuple[list[Cell], set[Meeting]]:
    """The cells in their order, and the classes that grew longer."""
    joiner = _Joiner(has_merges)
    order = sorted(range(len(cells)), key=lambda at: cells[at].reading.placed.slots[:1])
    joined = {at: joiner.join(cells[at]) for at in order}
    return [joined[at] for at in range(len(cells))], set(joiner.ends)
