"""When each class starts and ends."""

import re
from itertools import groupby

from timetable.model import Day, GridSheet
from timetable.reader.clock import PERIOD, Span, to_clock
from timetable.reader.meeting import Meeting
from timetable.reader.reading import Reading

_LAB_SLOTS = 2
_WORKSHOP_SLOTS = 3
_WORKSHOP = re.compile(r"^(?:engineering )?workshop|drawing|engineering graphics", re.IGNORECASE)


def _usual_slots(meeting: Meeting) -> int:
    if meeting.type != "P":
        return 1
    # Workshop and drawing belong to General Engineering, whose codes end as GE111 does.
    is_workshop = meeting.codes[0][-5:-3] == "GE" or (meeting.entry and _WORKSHOP.search(meeting.entry.name))
    return _WORKSHOP_SLOTS if is_workshop else _LAB_SLOTS


class _FreeSlots:
    """Judges how wide a cell was, in a file that has lost its merges."""

    def __init__(
        self, meetings: list[Meeting], readings: list[Reading], slots: list[Span], has_rows: bool
    ) -> None:
        self._slots = slots
        self._busy: dict[tuple[Day, Span], set[str]] = {}
        for meeting in meetings:
            # An elective takes only some of a batch, so it says nothing of the others' lab.
            if not meeting.is_wide:
                self._busy.setdefault((meeting.day, meeting.span), set()).update(meeting.batches or [""])
        placed = [reading.placed for reading in readings] if has_rows else []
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


def _share_slots(meetings: list[Meeting], slots: list[Span]) -> None:
    """Several classes follow one another across a merge, where labs take what the others leave."""
    labs = [meeting for meeting in meetings if meeting.type == "P"] or meetings
    spare = len(slots) - len(meetings)
    is_sequence = len(meetings) > 1 and spare >= 0 and (spare > 0 or len(labs) == 1 or labs[0].type != "P")
    at = 0
    for meeting in meetings:
        length = 1 + (spare + labs.index(meeting)) // len(labs) if meeting in labs else 1
        own = slots[at : at + length] if is_sequence else slots
        meeting.span = Span(own[0].start, own[-1].end)
        at += length
    if len(meetings) > 1:
        order = "one after the other" if is_sequence else "at the same time"
        meetings[0].doubts.append(f"The cell holds {len(meetings)} classes, taken to be {order}.")


def _use_written_time(meeting: Meeting) -> None:
    if not meeting.lesson.place.times:
        return
    start, end = meeting.lesson.place.times
    length = meeting.span.end - meeting.span.start
    fits = meeting.span.start <= start <= meeting.span.end - PERIOD
    meeting.span = Span(start, end or (meeting.span.end if fits else start + length))
    meeting.doubts.append(f"The cell gives its own time, so the class starts at {to_clock(start)}.")


def set_times(meetings: list[Meeting], readings: list[Reading], slots: list[Span], sheet: GridSheet) -> None:
    free = None if sheet["hasMerges"] else _FreeSlots(meetings, readings, slots, sheet["hasAddresses"])
    for _, group in groupby(meetings, lambda meeting: id(meeting.reading)):
        together = list(group)
        _share_slots(together, free.of_cell(together) if free else together[0].reading.placed.slots)
        for meeting in together:
            if free and meeting.type == "P":
                until = to_clock(meeting.span.end)
                meeting.doubts.append(
                    f"This file does not say how long a lab is; it is taken to end at {until}."
                )
            _use_written_time(meeting)
