"""Codes with a character too many or too few."""

from collections.abc import Iterable

from timetable.reader.codes import abbreviates, is_full, is_well_formed, tail_of
from timetable.reader.doubts import Doubt, minor
from timetable.reader.meeting import Meeting
from timetable.reader.sheet.legend import Entry


def _shortened(code: str) -> set[str]:
    return {code[:at] + code[at + 1 :] for at in range(len(code))}


def mistyped(code: str) -> Doubt:
    return Doubt(f"The code {code} seems to be mistyped.")


def mend_codes(meetings: list[Meeting], legend_codes: Iterable[str]) -> None:
    """Only a malformed code is mended: a well-formed one that the legend lacks is another subject."""
    listed = set(legend_codes)
    written = {code for meeting in meetings for code in meeting.codes}
    known = {code for code in listed | written if is_well_formed(code)}
    known |= {tail_of(code) for code in known}
    longer: dict[str, set[str]] = {}
    for code in known:
        for shorter in _shortened(code):
            longer.setdefault(shorter, set()).add(code)
    for meeting in meetings:
        code = meeting.codes[0]
        if not code[-1:].isdigit() or any(each in listed or is_well_formed(each) for each in meeting.codes):
            continue
        matches = (_shortened(code) & known) | longer.get(code, set())
        if len(matches) == 1:
            meeting.codes = list(matches)
            meeting.doubts.append(minor(f"The code {code} is taken to be {meeting.codes[0]}."))
        else:
            meeting.doubts.append(mistyped(code))


def mend_legend_codes(entries: list[Entry], meetings: list[Meeting]) -> list[Entry]:
    """The legend's 25B16CS2119 is 25B16CS219, if the grid has that code and no other entry does."""
    listed = {code for entry in entries for code in entry.codes}
    written = {code for meeting in meetings for code in meeting.codes}

    def mended(code: str) -> str:
        if is_well_formed(code) or code in written:
            return code
        unlisted = [each for each in _shortened(code) if is_full(each) and each not in listed]
        used = [each for each in unlisted if any(abbreviates(own, each) for own in written)]
        return used[0] if len(used) == 1 else code

    return [entry._replace(codes=tuple(map(mended, entry.codes))) for entry in entries]
