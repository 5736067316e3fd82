"""Gives each class the legend's entry for its code."""

from timetable.model import Day
from timetable.reader.codes import codes_among_words, codes_in, is_full, slot_code, tail_of
from timetable.reader.doubts import Doubt
from timetable.reader.meeting import Meeting
from timetable.reader.sheet.legend import Entry, without_lab
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.subject.meanings import Meanings
from timetable.reader.subject.slips import join_slipped_codes
from timetable.reader.subject.stale import name_from_stale_entries
from timetable.reader.text import squeeze

# Fewer lectures than this could be in the legend's order by chance.
_FEWEST_IN_ORDER = 5


def _as_one(entries: list[Entry], code: str) -> Entry | None:
    """A code that the legend gives to two subjects is shown with both names."""
    by_name = {squeeze(entry.name.split(" (")[0]): entry for entry in reversed(entries)}
    if len(by_name) == 1:
        return min(entries, key=lambda entry: len(entry.name))
    if len(by_name) != 2:
        return None
    first, second = sorted(by_name.values(), key=lambda entry: entry.name)
    shared = tuple(each for each in first.codes if each in second.codes)
    return Entry(shared or (code,), f"{first.name} or {second.name} (?)")


def _sibling(meeting: Meeting, legend: LegendIndex) -> Entry | None:
    """A lab that the legend lacks is named after its lecture, and the other way round."""
    sibling = _as_one(legend.by_family(meeting.codes[0]), meeting.codes[0])
    if not sibling or not (sibling.is_lab or meeting.type == "P"):
        return None
    if sibling.is_lab and meeting.type == "P":
        return sibling
    name = without_lab(sibling.name) + (" Lab" if meeting.type == "P" else "")
    return Entry((meeting.codes[0],), name, sibling.basket)


def _other_section(meeting: Meeting, legend: LegendIndex) -> Entry | None:
    entries = legend.by_slot(meeting.codes[0])
    if len({squeeze(entry.name) for entry in entries}) != 1:
        return None
    listed = next(filter(slot_code, entries[0].codes))
    meeting.doubts.append(Doubt(f"The legend lacks {meeting.codes[0]}; the name is that of {listed}."))
    return entries[0]


def _in_other_sheets(code: str, elsewhere: LegendIndex) -> list[Entry]:
    """A bare tail means something else in each semester, so only longer codes are sought in other sheets."""
    if is_full(code) or slot_code(code):
        return elsewhere.exactly(code)
    return [entry for entry in elsewhere.by_tail(code) if entry.full_code] if code != tail_of(code) else []


def _by_code(
    meeting: Meeting, legend: LegendIndex, elsewhere: LegendIndex, meanings: Meanings
) -> Entry | None:
    for each in meeting.codes:
        if entries := meanings.of(each, meeting):
            return _as_one(entries, each)
    code = meeting.codes[0]
    entries = _in_other_sheets(code, elsewhere)
    return (
        _as_one(entries, code)
        or _sibling(meeting, legend)
        or _other_section(meeting, legend)
        or _other_section(meeting, elsewhere)
    )


def _tell_apart_by_order(meetings: list[Meeting], legend: LegendIndex) -> None:
    """Where the legend gives one code two names, and two teachers lecture under it at once, which is whose?

    It is known if that hour's lectures, from top to bottom, have the codes of a stretch of the legend.
    """
    hours: dict[tuple[Day, int], list[Meeting]] = {}
    for meeting in meetings:
        if meeting.type == "L" and meeting.is_wide:
            hours.setdefault((meeting.day, meeting.span.start), []).append(meeting)
    for hour in hours.values():
        codes = [meeting.codes[0] for meeting in hour]
        if len(hour) < _FEWEST_IN_ORDER or len(set(codes)) == len(codes):
            continue
        entries = [entry for entry in legend.entries if any(code in entry.codes for code in codes)]
        if len(entries) == len(hour) and all(
            code in entry.codes for code, entry in zip(codes, entries, strict=True)
        ):
            for meeting, entry in zip(hour, entries, strict=True):
                if meeting.entry and meeting.entry.name != entry.name:
                    meeting.own_name = entry.name


def name_meetings(meetings: list[Meeting], legend: LegendIndex, elsewhere: LegendIndex) -> None:
    meanings = Meanings(meetings, legend)
    for meeting in meetings:
        if (
            codes_in(meeting.codes[0])
            or codes_in(meeting.lesson.code)
            or codes_among_words(meeting.lesson.code)
        ):
            meeting.entry = _by_code(meeting, legend, elsewhere, meanings)
        elif not meeting.is_minor and (entry := legend.by_name(meeting.lesson.code)):
            meeting.entry = entry
            meeting.codes = list(entry.codes) or meeting.codes
    join_slipped_codes(meetings, legend.entries)
    name_from_stale_entries(meetings, legend.entries)
    _tell_apart_by_order(meetings, legend)
