"""The sheet's own list of batches."""

from timetable.reader.cell.audience import letter_of
from timetable.reader.codes import slot_code
from timetable.reader.doubts import Doubt
from timetable.reader.meeting import Meeting
from timetable.reader.text import mostly, natural

_FINAL_YEAR = 4
_DEPARTMENT_LETTERS = "ABC"


def settle_streams(meetings: list[Meeting]) -> None:
    """Where a sheet goes by streams (BSC, CSE, DD10) it has no batches, and a student picks subjects.

    In a sheet of batches, a stream is kept as the audience: an empty one would put the class in every week.
    """
    by_streams = mostly(bool(meeting.lesson.audience.streams) for meeting in meetings)
    for meeting in meetings:
        if by_streams:
            meeting.batches = []
        elif streams := meeting.lesson.audience.streams:
            meeting.batches += streams
            meeting.doubts.append(
                Doubt(f"This is for {', '.join(streams)}; the sheet does not say which batches that is.")
            )


def _numbered(meetings: list[Meeting]) -> set[str]:
    """A1-A18 can span numbers that no batch has, so it adds none if most of them are spelt out elsewhere."""
    named = {batch for meeting in meetings for batch in meeting.lesson.audience.named}
    batches = set(named)
    for meeting in meetings:
        own = [batch for batch in meeting.lesson.audience.batches if len(batch) > 1]
        if not meeting.is_wide or not mostly(batch in named for batch in own):
            batches.update(own)
    return batches


def list_batches(meetings: list[Meeting], year: int | None) -> list[str]:
    addressed = [meeting for meeting in meetings if meeting.batches]
    numbered = _numbered(addressed)
    letters = {batch for meeting in addressed for batch in meeting.lesson.audience.batches if len(batch) == 1}
    if addressed:
        slots = (code for meeting in meetings if (code := slot_code(meeting.codes[0])))
        letters.update(code[2] for code in slots if code[2] in _DEPARTMENT_LETTERS)
    # A final year's sheet numbers a batch only now and then, so its numbers are never the whole list.
    if (year or 0) < _FINAL_YEAR:
        letters -= {letter_of(batch) for batch in numbered}
    return sorted(numbered | letters, key=natural)
