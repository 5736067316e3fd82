"""The catalog's classes and source cells, as JSON."""

from timetable.model import Class, GridCell, SourceCell
from timetable.reader.cell.own_dates import UNCLEAR, read_own_dates
from timetable.reader.clock import Span, to_clock
from timetable.reader.meeting import Meeting
from timetable.reader.reading import Reading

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


def _add_own_dates(item: Class, meeting: Meeting, term: str | None) -> None:
    own = read_own_dates(meeting.lesson.place.remarks.when, meeting.day, term)
    if own is None:
        meeting.doubts.append(UNCLEAR)
        return
    if own.first:
        item["firstDate"] = own.first.isoformat()
    if own.last:
        item["lastDate"] = own.last.isoformat()
    if own.weeks:
        item["weeks"] = own.weeks


def to_class(
    meeting: Meeting, number: int, source: SourceCell, subject_id: str, is_elective: bool, term: str | None
) -> Class:
    item: Class = {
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
    if remarks := meeting.lesson.place.remarks.texts:
        item["remark"] = "; ".join(remarks)
    if meeting.lesson.place.remarks.when:
        _add_own_dates(item, meeting, term)
    return item
