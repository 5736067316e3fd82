"""The catalog's classes, notes and source cells, as JSON."""

from timetable.model import Class, GridCell, Note, SourceCell
from timetable.reader.clock import Span, to_clock
from timetable.reader.meeting import Meeting
from timetable.reader.reading import Reading, Remark, likely_batches
from timetable.reader.text import brief, unique

_LETTERS = 26


def address_of(cell: GridCell) -> str:
    letters, number = "", cell["col"] + 1
    while number > 0:
        number, letter = divmod(number - 1, _LETTERS)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{cell['row'] + 1}"


def to_source(reading: Reading, slots: dict[Span, int], has_addresses: bool) -> SourceCell:
    placed = reading.placed
    address = address_of(placed.cell)
    return {
        "id": address,
        "cell": address if has_addresses else None,
        "day": placed.day,
        "slot": slots[placed.slots[0]] if placed.slots else None,
        "span": max(len(placed.slots), 1),
        "text": placed.cell["text"],
        "retyped": reading.retyped,
    }


def to_class(meeting: Meeting, number: int, source: SourceCell, subject_id: str, is_elective: bool) -> Class:
    return {
        "id": f"{source['id']}.{number}" if number else source["id"],
        "source": source["id"],
        "cell": source["cell"],
        "text": source["text"],
        "day": meeting.day,
        "start": to_clock(meeting.span.start),
        "end": to_clock(meeting.span.end),
        "type": meeting.type,
        "code": meeting.lesson.code,
        "subject": meeting.entry.name if meeting.entry else meeting.lesson.code,
        "subjectId": subject_id,
        "batches": meeting.batches,
        "room": meeting.lesson.place.room,
        "teachers": meeting.lesson.place.teachers,
        "elective": is_elective,
    }


def _concerned(reading: Reading, meetings: list[Meeting]) -> list[str]:
    if not meetings:
        return likely_batches(reading.text)
    # A class for a stream, or for everyone, may be anybody's.
    if any(meeting.lesson.audience.streams or not meeting.batches for meeting in meetings):
        return []
    return unique(batch for meeting in meetings for batch in meeting.batches)


def to_note(reading: Reading, meetings: list[Meeting], source: SourceCell) -> Note | None:
    doubts = unique(doubt for meeting in meetings for doubt in meeting.doubts)
    remark = reading.remark or (Remark("guess", " ".join(doubts)) if doubts else None)
    return remark and {
        "source": source["id"],
        "cell": source["cell"],
        "text": source["text"],
        "kind": remark.kind,
        "why": remark.why,
        "day": source["day"],
        "start": to_clock(reading.placed.slots[0].start) if reading.placed.slots else None,
        "batches": _concerned(reading, meetings),
    }


def note_below_grid(cell: GridCell, has_addresses: bool) -> Note:
    return {
        "source": address_of(cell),
        "cell": address_of(cell) if has_addresses else None,
        "text": cell["text"],
        "kind": "unread",
        "why": "This looks like a class, but stands below the timetable, under no day.",
        "day": None,
        "start": None,
        "batches": likely_batches(brief(cell["text"])),
    }
