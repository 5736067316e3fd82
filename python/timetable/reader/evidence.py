"""Doubts about a class's batches that the sheet's other cells settle."""

from timetable.reader.doubts import Doubt, minor
from timetable.reader.meeting import Meeting
from timetable.reader.text import squeeze


def _parts_by_subject(meetings: list[Meeting]) -> dict[tuple[str, ...], set[str]]:
    parts: dict[tuple[str, ...], set[str]] = {}
    for meeting in meetings:
        if any(doubt.settled_by == "other_parts" for doubt in meeting.doubts):
            head = squeeze(meeting.reading.text.split("(")[0])
            parts.setdefault((meeting.type, meeting.codes[0], *meeting.batches), set()).add(head)
    return parts


def settle_doubts(meetings: list[Meeting]) -> None:
    """`A7-A8-A10` is no range if another class is for A7, A8 and A10. One batch alone proves nothing.

    A class for a part of a batch needs no warning if other parts have it too: the plan then asks which.
    """
    together = {frozenset(meeting.batches) for meeting in meetings if not meeting.lesson.audience.doubts}
    parts = _parts_by_subject(meetings)

    def is_settled(doubt: Doubt, meeting: Meeting) -> bool:
        if doubt.settled_by == "other_parts":
            return len(parts[meeting.type, meeting.codes[0], *meeting.batches]) > 1
        return bool(doubt.settled_by) and len(meeting.batches) > 1 and frozenset(meeting.batches) in together

    for meeting in meetings:
        meeting.doubts = [minor(each.why) if is_settled(each, meeting) else each for each in meeting.doubts]
