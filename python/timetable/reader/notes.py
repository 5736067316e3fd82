"""The catalog's notes, and whom each one concerns."""

import re

from timetable.model import Class, GridCell, Note, SourceCell, Subject
from timetable.reader.cell.lesson import parse_head
from timetable.reader.clock import to_clock
from timetable.reader.codes import codes_among_words
from timetable.reader.meeting import Meeting
from timetable.reader.reading import NoClass, Reading
from timetable.reader.records import address_of
from timetable.reader.text import brief, unique

_AUDIENCE = r"""
    (?: [A-H] | [BM]CA[ ]? ) \d             # the first batch: B3, BCA 1
    [-A-H\d,& ]* (?![A-Za-z\d])             # more batches: ,B4-B6
"""
_LEADING_BATCHES = re.compile(
    rf"""
    [LTP]? {_AUDIENCE}
    | [LTP] [A-H]+ (?=[ ]?\()               # whole letters, before the code: LABC(
    """,
    re.VERBOSE,
)
_LATER_BATCHES = re.compile(rf"(?<=[ ]) (?: [LTP] {_AUDIENCE} | [LTP] [A-H]* (?=[ ]?\() )", re.VERBOSE)


def _likely_batches(text: str) -> list[str]:
    """Whom a cell without classes may concern; none is everyone. It may hold several classes."""
    first = _LEADING_BATCHES.match(text)
    heads = [first[0], *_LATER_BATCHES.findall(text)] if first else []
    audiences = [parse_head(head)[1].batches for head in heads]
    return unique(batch for batches in audiences for batch in batches) if all(audiences) else []


def _elective_named(text: str, subjects: list[Subject]) -> str | None:
    """The elective that every code in the text belongs to, if they belong to nothing else."""
    codes = codes_among_words(text)
    named = [subject for subject in subjects if any(code in subject["codes"] for code in codes)]
    is_sole = len(named) == 1 and all(code in named[0]["codes"] for code in codes)
    return named[0]["id"] if is_sole and named[0]["elective"] else None


def _note(reading: Reading, source: SourceCell, what: NoClass, batches: list[str]) -> Note:
    return {
        "source": source["id"],
        "cell": source["cell"],
        "text": source["text"],
        "kind": what.kind,
        "why": what.why,
        "day": source["day"],
        "start": to_clock(reading.placed.slots[0].start) if reading.placed.slots else None,
        "batches": batches,
    }


def note_without_class(reading: Reading, source: SourceCell, what: NoClass, subjects: list[Subject]) -> Note:
    text = brief(reading.text)
    note = _note(reading, source, what, _likely_batches(text))
    if what.kind == "guess":
        # The cell goes on from the class before it, whose own note holds any doubt.
        note["minor"] = True
    elif what.kind == "unread" and (subject_id := _elective_named(text, subjects)):
        note["subjectId"] = subject_id
    return note


def note_on_classes(reading: Reading, source: SourceCell, classes: dict[Meeting, Class]) -> Note | None:
    """One note for the cell. If some of its classes are in real doubt, it concerns only those."""
    doubts = [doubt for meeting in classes for doubt in meeting.doubts]
    if not doubts:
        return None
    doubted = [meeting for meeting in classes if not all(doubt.is_minor for doubt in meeting.doubts)]
    concerned = doubted or list(classes)
    # A class for a stream, or for everyone, may be anybody's.
    is_anybodys = any(meeting.lesson.audience.streams or not meeting.batches for meeting in concerned)
    batches = [] if is_anybodys else unique(batch for meeting in concerned for batch in meeting.batches)
    why = " ".join(unique(doubt.why for doubt in sorted(doubts, key=lambda doubt: doubt.is_minor)))
    note = _note(reading, source, NoClass("guess", why), batches)
    if not doubted:
        note["minor"] = True
    elif len(doubted) < len(classes):
        note["classIds"] = [classes[meeting]["id"] for meeting in doubted]
    return note


def note_below_grid(cell: GridCell, has_addresses: bool) -> Note:
    return {
        "source": address_of(cell),
        "cell": address_of(cell) if has_addresses else None,
        "text": cell["text"],
        "kind": "unread",
        "why": "This looks like a class, but stands below the timetable, under no day.",
        "day": None,
        "start": None,
        "batches": _likely_batches(brief(cell["text"])),
    }
