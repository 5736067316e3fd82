"""When each class starts and ends."""

import re
from itertools import combinations

from timetable.model import Day, GridSheet
from timetable.reader.clock import HALF_DAY, PERIOD, Span, to_clock
from timetable.reader.continued import join_continued
from timetable.reader.doubts import Doubt
from timetable.reader.meeting import Cell, Meeting, meetings_of

_LAB_SLOTS = 2
_WORKSHOP_SLOTS = 3
# A time in a cell is no further than this, in minutes, from its column's.
_NEAR = 120
_WORKSHOP = re.compile(r"^(?:engineering )?workshop|drawing|engineering graphics", re.IGNORECASE)


def _usual_slots(meeting: Meeting) -> int:
    if meeting.type != "P":
        return 1
    # Workshop and drawing belong to General Engineering, whose codes end as GE111 does.
    is_workshop = meeting.codes[0][-5:-3] == "GE" or (meeting.entry and _WORKSHOP.search(meeting.entry.name))
    return _WORKSHOP_SLOTS if is_workshop else _LAB_SLOTS


class _FreeSlots:
    """Judges how wide a cell was, in a file that has lost its merges."""

    def __init__(self, cells: list[Cell], slots: list[Span], has_rows: bool) -> None:
        self._slots = slots
        self._busy: dict[tuple[Day, Span], set[str]] = {}
        for meeting in meetings_of(cells):
            # An elective takes only some of a batch, so it says nothing of the others' lab.
            if not meeting.is_wide:
                self._busy.setdefault((meeting.day, meeting.span), set()).update(meeting.batches or [""])
        placed = [cell.reading.placed for cell in cells] if has_rows else []
        self._filled = {(each.cell["row"], slot) for each in placed for slot in each.slots}

    def of_cell(self, meetings: list[Meeting]) -> list[Span]:
        first = meetings[0]
        at = self._slots.index(first.span)
        taken = [first.span]
        owners = [meeting for meeting in meetings for _ in range(_usual_slots(meeting))]
        for slot, owner in zip(self._slots[at + 1 :], owners[1:], strict=False):
            is_busy = not owner.is_wide and not self._busy.get((first.day, slot), set()).isdisjoint(
                owner.batches
            )
            is_filled = (first.reading.placed.cell["row"], slot) in self._filled
            if is_busy or is_filled or slot.start - taken[-1].end >= PERIOD:
                break
            taken.append(slot)
        return taken


def _fit_exactly(meetings: list[Meeting], slots: int, is_sequence: bool) -> bool:
    """Whether each gets its usual length, and no student or room is booked twice."""
    lengths = [_usual_slots(meeting) for meeting in meetings]
    if is_sequence:
        return sum(lengths) == slots
    return set(lengths) == {slots} and not any(
        a.shares_students(b) or a.lesson.place.room == b.lesson.place.room
        for a, b in combinations(meetings, 2)
    )


def _share_slots(meetings: list[Meeting], slots: list[Span], has_merges: bool) -> None:
    """Several classes follow one another across a merge, where labs take what the others leave."""
    labs = [meeting for meeting in meetings if meeting.type == "P"] or meetings
    spare = len(slots) - len(meetings)
    is_sequence = len(meetings) > 1 and spare >= 0 and (spare > 0 or len(labs) == 1 or labs[0].type != "P")
    # `PA1(PH271) (odd weeks) PA1(CS271) (even weeks)`: classes that take turns each have the whole cell.
    turns = {meeting.lesson.place.remarks.when for meeting in meetings} - {""}
    is_sequence = is_sequence and len(turns) < len(meetings)
    at = 0
    for meeting in meetings:
        length = 1 + (spare + labs.index(meeting)) // len(labs) if meeting in labs else 1
        own = slots[at : at + length] if is_sequence else slots
        meeting.span = Span(own[0].start, own[-1].end)
        at += length
    if len(meetings) > 1:
        order = "one after the other" if is_sequence else "at the same time"
        is_sure = has_merges and _fit_exactly(meetings, len(slots), is_sequence)
        for meeting in meetings:
            meeting.doubts.append(
                Doubt(f"The cell holds {len(meetings)} classes, taken to be {order}.", is_sure)
            )


def _use_written_time(meeting: Meeting) -> None:
    if not meeting.lesson.place.remarks.times:
        return
    start, end = meeting.lesson.place.remarks.times
    # 7:30 or 8:30 is in the same half of the day as the cell's own column.
    shift = round((meeting.span.start - start) / HALF_DAY) * HALF_DAY
    if abs(start + shift - meeting.span.start) <= _NEAR and start + shift > 0:
        start, end = start + shift, end and end + shift
    length = meeting.span.end - meeting.span.start
    fits = meeting.span.start <= start <= meeting.span.end - PERIOD
    meeting.span = Span(start, end or (meeting.span.end if fits else start + length))
    why = f"The cell gives its own time, so the class starts at {to_clock(start)}."
    if end or fits:
        meeting.doubts.append(Doubt(why, is_minor=True))
    else:
        meeting.doubts.append(Doubt(f"{why} It is taken to end at {to_clock(meeting.span.end)}."))


def set_times(cells: list[Cell], slots: list[Span], sheet: GridSheet) -> list[Cell]:
    """The cells with their classes timed, and without those that only continue another."""
    has_merges = sheet["hasMerges"]
    free = None if has_merges else _FreeSlots(cells, slots, sheet["hasAddresses"])
    for reading, together in cells:
        if together:
            _share_slots(together, free.of_cell(together) if free else reading.placed.slots, has_merges)
    cells, lengthened = join_continued(cells, has_merges)
    for meeting in meetings_of(cells):
        if free and meeting.type == "P" and meeting not in lengthened:
            until = to_clock(meeting.span.end)
            meeting.doubts.append(
                Doubt(f"This file does not say how long a lab is; it is taken to end at {until}.")
            )
        _use_written_time(meeting)
    return cells
