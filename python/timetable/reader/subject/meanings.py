"""Which of the legend's entries a code means. Short codes are ambiguous, so their use in the grid decides."""

from collections.abc import Callable

from timetable.reader.cell.audience import letter_of
from timetable.reader.codes import abbreviates, family_of, has_elective_kind, is_full, tail_of
from timetable.reader.meeting import Meeting
from timetable.reader.sheet.legend import Entry, names_lab
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.text import mostly

# Fewer classes than a week's lectures under a code are a typing slip, not a second subject.
_WEEKLY_LECTURES = 3


def _is_elective(entry: Entry) -> bool:
    return bool(entry.full_code and has_elective_kind(entry.full_code))


def _family(entry: Entry) -> str | None:
    return entry.full_code and family_of(entry.full_code)


def _is_core_and_elective(lectures: list[Meeting]) -> bool:
    """Taught batch by batch, as core subjects are, and to the same batches all at once, as electives are."""
    letters = {letter_of(batch) for each in lectures if not each.is_wide for batch in each.batches}
    also_whole = any(
        not each.batches or not letters.isdisjoint(each.batches) for each in lectures if each.is_open
    )
    return also_whole and mostly(not each.is_wide for each in lectures)


class Meanings:
    def __init__(self, meetings: list[Meeting], legend: LegendIndex) -> None:
        self._legend = legend
        lectures: dict[str, list[Meeting]] = {}
        for meeting in meetings:
            lectures.setdefault(meeting.codes[0], []).extend([meeting] if meeting.type == "L" else [])
        self._core_and_elective = {
            code for code, own in lectures.items() if not is_full(code) and _is_core_and_elective(own)
        }
        self._audience = {
            code: {batch for each in own for batch in each.batches}
            for code, own in lectures.items()
            if len(own) >= _WEEKLY_LECTURES
        }
        # Entries that the grid names by more than a tail, and the code that does so.
        self._longer_code_of = {
            found[0]: code
            for code in lectures
            if code != tail_of(code) and len(found := legend.exactly(code) or legend.by_tail(code)) == 1
        }

    def _is_another_subject(self, entry: Entry, code: str) -> bool:
        """CI121 and B11CI121 in one grid are two subjects, unless one batch has lectures under both."""
        longer_code = self._longer_code_of.get(entry, code)
        if longer_code == code or len(longer_code) < len(code):
            return False
        own, theirs = self._audience.get(code), self._audience.get(longer_code)
        return bool(own and (own.isdisjoint(theirs) if theirs else entry.is_lab))

    def _candidates(self, code: str, meeting: Meeting) -> list[Entry]:
        entries = self._legend.exactly(code)
        if not (is_full(code) and entries):
            longer = self._legend.by_tail(code)
            entries += [
                each for each in longer if each not in entries and not self._is_another_subject(each, code)
            ]
        if code in self._core_and_elective and not meeting.is_wide:
            return [entry for entry in entries if not _is_elective(entry)]
        return entries

    def of(self, code: str, meeting: Meeting) -> list[Entry]:
        entries = self._candidates(code, meeting)
        listed = {_family(entry) for entry in entries if code in entry.codes} - {None}
        is_lab = meeting.type == "P"
        preferences: list[Callable[[Entry], bool]] = [
            lambda entry: entry.is_lab == is_lab,
            lambda entry: code in entry.codes,
            lambda entry: _family(entry) in listed,
            lambda entry: abbreviates(code, entry.full_code or code),
            lambda entry: names_lab(entry.name) == is_lab,
            lambda entry: _is_elective(entry) == (meeting.is_wide and not meeting.is_minor),
            lambda entry: self._longer_code_of.get(entry, code) == code,
        ]
        for is_preferred in preferences:
            entries = list(filter(is_preferred, entries)) or entries
        return entries
