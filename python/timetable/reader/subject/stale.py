"""Legends copied from last term, where a name was brought up to date and its code was not."""

from collections import Counter

from timetable.reader.meeting import Meeting
from timetable.reader.sheet.legend import Entry

# So many lectures mean a main subject, which a legend does not simply forget.
_MAIN_SUBJECT_LECTURES = 12


def _one_digit_apart(code: str, other: str) -> bool:
    return code[:-3] == other[:-3] and sum(a != b for a, b in zip(code[-3:], other[-3:], strict=False)) == 1


def name_from_stale_entries(meetings: list[Meeting], entries: list[Entry]) -> None:
    """The name ends in (?) and the cells get no note, since a main subject fills a third of the week."""
    used = {code for meeting in meetings if meeting.entry for code in meeting.entry.codes}
    spare: dict[str, list[Entry]] = {}
    for entry in entries:
        if len(entry.codes) == 1 and entry.codes[0] not in used and not entry.is_lab:
            spare.setdefault(entry.codes[0][:-3], []).append(entry)
    unnamed = [meeting for meeting in meetings if not meeting.entry]
    names: dict[str, Entry] = {}
    for code, count in Counter(each.codes[0] for each in unnamed if each.type == "L").items():
        pool = spare.get(code[:-3], []) if count >= _MAIN_SUBJECT_LECTURES else []
        near = [entry for entry in pool if _one_digit_apart(code, entry.codes[0])]
        if len(near) == 1:
            names[code] = Entry((code,), f"{near[0].name} (?)")
    for meeting in unnamed:
        meeting.entry = names.get(meeting.codes[0])
