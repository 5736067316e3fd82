"""Codes with a character too many or too few."""

from collections.abc import Iterable

from timetable.reader.codes import is_well_formed, tail_of
from timetable.reader.doubts import Doubt, minor
from timetable.reader.meeting import Meeting


def _shortened(code: str) -> set[str]:
    return {code[:at] + code[at + 1 :] for at in range(len(code))}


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
            meeting.doubts.append(Doubt(f"The code {code} seems to be mistyped."))
