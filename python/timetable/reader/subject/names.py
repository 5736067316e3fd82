"""Gives each class the legend's entry for its code."""

from collections.abc import Callable

from timetable.reader.cell.audience import letter_of
from timetable.reader.codes import codes_in, family_of, has_elective_kind, is_full, slot_code, tail_of
from timetable.reader.meeting import Meeting
from timetable.reader.sheet.legend import Entry, names_lab, without_lab
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.text import mostly, squeeze

# Fewer classes than a week's lectures under a code are a slip of the pen, not a second subject.
_WEEKLY_LECTURES = 3


def _is_elective(entry: Entry) -> bool:
    return bool(entry.full_code and has_elective_kind(entry.full_code))


def _prefer(entries: list[Entry], wanted: Callable[[Entry], bool]) -> list[Entry]:
    return [entry for entry in entries if wanted(entry)] or entries


def _is_taught_twice(lectures: list[Meeting]) -> bool:
    letters = {letter_of(batch) for each in lectures if not each.is_wide for batch in each.batches}
    also_whole = any(not each.batches or not letters.isdisjoint(each.batches) for each in lectures)
    return also_whole and mostly(not each.is_wide for each in lectures)


class _Usage:
    """How the grid uses its codes, which tells two subjects with one tail apart."""

    def __init__(self, meetings: list[Meeting]) -> None:
        lectures: dict[str, list[Meeting]] = {}
        for meeting in meetings:
            if meeting.type == "L":
                lectures.setdefault(meeting.codes[0], []).append(meeting)
        regular = {code: own for code, own in lectures.items() if len(own) >= _WEEKLY_LECTURES}
        self._batches = {
            code: {batch for each in own for batch in each.batches} for code, own in regular.items()
        }
        self._by_tail: dict[str, list[str]] = {}
        for code in regular:
            self._by_tail.setdefault(tail_of(code), []).append(code)
        # Taught batch by batch, as core subjects are, and to whole letters too, as electives are.
        self.two_faced = {
            code for code, own in regular.items() if not is_full(code) and _is_taught_twice(own)
        }

    def rivals(self, code: str) -> list[str]:
        """Longer codes with this tail that other batches are taught under, as B11CI121 is to CI121."""
        own = self._batches.get(code)
        return [
            other for other in self._by_tail.get(code, []) if own and own.isdisjoint(self._batches[other])
        ]


def _candidates(code: str, legend: LegendIndex, usage: _Usage) -> list[Entry]:
    exact = legend.exactly(code)
    if is_full(code) and exact:
        return exact
    taken = [
        found[0]
        for rival in usage.rivals(code)
        if len(found := legend.exactly(rival) or legend.by_tail(rival)) == 1
    ]
    return exact + [entry for entry in legend.by_tail(code) if entry not in exact and entry not in taken]


def _choose(meeting: Meeting, entries: list[Entry], usage: _Usage) -> list[Entry]:
    code = meeting.codes[0]
    if code in usage.two_faced and not meeting.is_wide:
        entries = [entry for entry in entries if not _is_elective(entry)]
    listed = {family_of(entry.full_code) for entry in entries if entry.full_code and code in entry.codes}
    entries = _prefer(entries, lambda entry: entry.is_lab == (meeting.type == "P"))
    entries = _prefer(entries, lambda entry: code in entry.codes)
    entries = _prefer(entries, lambda entry: bool(entry.full_code and family_of(entry.full_code) in listed))
    entries = _prefer(entries, lambda entry: names_lab(entry.name) == (meeting.type == "P"))
    return _prefer(entries, lambda entry: _is_elective(entry) == (meeting.is_wide and not meeting.is_minor))


def _as_one(entries: list[Entry], code: str) -> Entry | None:
    """A code that the legend gives to two subjects is shown with both names."""
    names = list({squeeze(entry.name): entry.name for entry in reversed(entries)}.values())[::-1]
    if len(names) == 1:
        return entries[0]
    shared = (
        [each for each in entries[0].codes if all(each in entry.codes for entry in entries)]
        if entries
        else []
    )
    return Entry(tuple(shared or [code]), " or ".join(sorted(names))) if len(names) == 2 else None


def _sibling(meeting: Meeting, legend: LegendIndex) -> Entry | None:
    """A lab that the legend lacks is named after its lecture, and the other way round."""
    sibling = _as_one(legend.by_family(meeting.codes[0]), meeting.codes[0])
    if not sibling or (sibling.is_lab and meeting.type == "P"):
        return sibling
    name = without_lab(sibling.name) + (" Lab" if meeting.type == "P" else "")
    return Entry((meeting.codes[0],), name, sibling.basket)


def _other_section(meeting: Meeting, legend: LegendIndex) -> Entry | None:
    entries = legend.by_slot(meeting.codes[0])
    if len({squeeze(entry.name) for entry in entries}) != 1:
        return None
    listed = next(filter(slot_code, entries[0].codes))
    meeting.doubts.append(f"The legend lacks {meeting.codes[0]}; the name is that of {listed}.")
    return entries[0]


def _look_up(meeting: Meeting, legend: LegendIndex, elsewhere: LegendIndex, usage: _Usage) -> Entry | None:
    code = meeting.codes[0]
    if not codes_in(meeting.lesson.code):
        return None if meeting.is_minor else next(iter(legend.by_name(meeting.lesson.code)), None)
    for each in meeting.codes:
        if entries := _candidates(each, legend, usage):
            return _as_one(_choose(meeting, entries, usage), each)
    # A short code means something else in each semester, so other sheets answer only for the rest.
    foreign = elsewhere.exactly(code) if is_full(code) or slot_code(code) else []
    return (
        _as_one(foreign, code)
        or _sibling(meeting, legend)
        or _other_section(meeting, legend)
        or _other_section(meeting, elsewhere)
    )


def name_meetings(meetings: list[Meeting], legend: LegendIndex, elsewhere: LegendIndex) -> None:
    usage = _Usage(meetings)
    for meeting in meetings:
        meeting.entry = _look_up(meeting, legend, elsewhere, usage)
