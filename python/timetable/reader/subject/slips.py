"""Codes that the legend lacks, and that are one slip from a code that it has.

25B11CS212 is one digit from 25B11CS211 and is another subject, so likeness alone joins nothing. The classes
must also fit into the other course's week.
"""

from collections import Counter
from collections.abc import Iterable

from timetable.reader.cell.audience import letter_of
from timetable.reader.codes import family_of, has_lab_kind, is_full, is_well_formed, tail_of
from timetable.reader.doubts import minor
from timetable.reader.meeting import Meeting
from timetable.reader.sheet.damage import doubted
from timetable.reader.sheet.legend import Entry
from timetable.reader.subject.typos import mistyped
from timetable.reader.text import squeeze

# A real sheet has a few such codes. Looking at no more keeps an absurd one linear.
_MOST_STRAYS = 40


def _one_edit_apart(a: str, b: str) -> bool:
    """One character is changed, added or left out, or two neighbours are swapped."""
    at = next((at for at, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[at:], b[at:]
    return a != b and (a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:]))


def _is_renumbered(code: str, listed: str) -> bool:
    """24B15CS217 for 26B16CS217: an older curriculum's year and kind, before the same programme's number."""
    return is_full(code) and (code[2:4], tail_of(code), has_lab_kind(code)) == (
        listed[2:4],
        tail_of(listed),
        has_lab_kind(listed),
    )


def _is_slip_of(code: str, listed: str) -> bool:
    # A code that is malformed anyway may have a stale year too.
    return _one_edit_apart(code, listed) or (
        not is_well_formed(code) and _one_edit_apart(code[2:], listed[2:])
    )


def _teachers(meetings: Iterable[Meeting]) -> set[str]:
    names = {squeeze(name) for meeting in meetings for name in meeting.lesson.place.teachers}
    # NF1 is any teacher who is still to be hired.
    return {name for name in names if name.isalpha() and not name.startswith("NF")}


def _is_for(meeting: Meeting, batch: str) -> bool:
    return not meeting.batches or batch in meeting.batches or letter_of(batch) in meeting.batches


def _repeats(stray: Meeting, own: list[Meeting]) -> bool:
    """The course has the same students in the same room at that hour, so the class was typed twice."""
    room = squeeze(stray.lesson.place.room or "")
    return bool(room) and any(
        (each.day, each.span.start, squeeze(each.lesson.place.room or ""))
        == (stray.day, stray.span.start, room)
        and each.shares_students(stray)
        for each in own
    )


def _completes(strays: list[Meeting], own: list[Meeting], family: list[Meeting]) -> bool:
    """Their batches take the course, and most are short of just these classes of it."""
    fits: list[bool] = []
    for kind in {each.type for each in strays}:
        extra = Counter(batch for each in strays if each.type == kind for batch in each.batches)
        had = Counter(batch for each in own if each.type == kind for batch in each.batches)
        usual = sorted(had.values())[len(had) // 2] if had else None
        if not all(any(_is_for(each, batch) for each in family) for batch in extra):
            return False
        fits += [usual is None or had[batch] + count <= usual for batch, count in extra.items()]
    return 2 * sum(fits) > len(fits)


def _is_that_course(
    strays: list[Meeting], entry: Entry, listed: str, by_family: dict[str, list[Meeting]]
) -> bool:
    code, family = strays[0].codes[0], by_family.get(family_of(listed), [])
    own = [each for each in family if each.entry == entry]
    is_renumbered = _is_renumbered(code, listed)
    if not family or not (is_renumbered or _is_slip_of(code, listed)):
        return False
    new = [each for each in strays if not _repeats(each, own)]
    shares_teacher = not _teachers(strays).isdisjoint(_teachers(family))
    is_same_kind = all((each.type == "P") == entry.is_lab for each in strays)
    return not new or (is_same_kind and (is_renumbered or shares_teacher) and _completes(new, own, family))


def join_slipped_codes(meetings: list[Meeting], entries: list[Entry]) -> None:
    strays: dict[str, list[Meeting]] = {}
    by_family: dict[str, list[Meeting]] = {}
    for meeting in meetings:
        if not meeting.entry:
            strays.setdefault(meeting.codes[0], []).append(meeting)
        elif meeting.entry.full_code:
            by_family.setdefault(family_of(meeting.entry.full_code), []).append(meeting)
    listed = {entry.full_code: entry for entry in entries if entry.full_code}
    for code, own in list(strays.items())[:_MOST_STRAYS]:
        found = [full for full, entry in listed.items() if _is_that_course(own, entry, full, by_family)]
        unused = [
            entry
            for full, entry in listed.items()
            if _is_renumbered(code, full) and family_of(full) not in by_family
        ]
        for meeting in own:
            if len(found) == 1:
                meeting.entry, meeting.codes = listed[found[0]], found
                meeting.doubts = [doubt for doubt in meeting.doubts if doubt != mistyped(code)]
                meeting.doubts.append(minor(f"The code {code} is taken to be {found[0]}."))
            elif len(unused) == 1:
                # No class confirms it, so the name is a guess, for another document to settle.
                meeting.entry = Entry((code,), doubted(unused[0].name))
