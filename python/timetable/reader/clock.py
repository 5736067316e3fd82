"""Times of day, as minutes after midnight."""

import re
from typing import NamedTuple

FIRST_HOUR = 8
PERIOD = 50
_LONGEST_PERIOD = 240
_HALF_DAY = 12 * 60
_LAST_MINUTE = 23 * 60 + 59

_TIME = r"(\d{1,2})(?:[.:]?([0-5]\d)(?::00)?)?(AM|PM|NOON|HRS)?"
_SPAN = re.compile(rf"{_TIME}(?:(-+|TO)(?:{_TIME})?)?")
# Other ways to write a time, each with the usual one.
_SPELLINGS = [
    (re.compile(pattern), usual)
    for pattern, usual in (
        (r"([AP])\.M\.?", r"\1M"),
        (r"(?<=\d)[,;](?=\d\d)", "."),
        (r"(?<=\d\.[035])(?!\d)", "0"),
        # The period's number before the time, or its use after it.
        (
            r"^(?:(?:PERIOD|SLOT|LECTURE) ?)?(?:[IVX]+|\d\d?)[:.)]? "
            r"(?=\(?(?:0?[1-9]|1\d)(?:[.:]\d\d)? ?(?:[AP]M)? ?(?:-|TO))",
            "",
        ),
        (r"\(?(?:LUNCH|BREAK)\)?", ""),
        (r"([.:]\d\d(?: ?[AP]M)?) (?=\d\d?[.:]\d\d)", r"\1-"),
    )
]


class Span(NamedTuple):
    start: int
    end: int


def to_clock(minutes: int) -> str:
    hour, minute = divmod(min(minutes, _LAST_MINUTE), 60)
    return f"{hour:02}:{minute:02}"


def _to_minutes(hour: str, minute: str | None) -> int:
    # AM and PM are often left out or wrong ("11-12PM"), and a class before 8 is rare enough to say AM.
    return (int(hour) + (12 if int(hour) < FIRST_HOUR else 0)) * 60 + int(minute or 0)


def parse_times(text: str) -> tuple[int, int | None] | None:
    """The start, and the end if one is given: `9-9.50`, `12 NOON-12.50 PM`, `9-`, `14:00`."""
    text = text.upper()
    for pattern, usual in _SPELLINGS:
        text = pattern.sub(usual, text)
    match = _SPAN.fullmatch(text.replace(" ", "").strip("()"))
    if not match:
        return None
    hour, minute, half, dash, end_hour, end_minute, end_half = match.groups()
    is_bare_number = not (half or dash or ":" in text or "." in text)
    if is_bare_number or not 0 < int(hour) < 23:
        return None
    start = _to_minutes(hour, minute)
    end = _to_minutes(end_hour, end_minute) if end_hour else start
    if int(hour) == FIRST_HOUR - 1 and "AM" in (half, end_half):
        start, end = start - _HALF_DAY, end % _HALF_DAY
    return start, end if 0 < end - start <= _LONGEST_PERIOD else None


def parse_slot(text: str) -> Span | None:
    times = parse_times(text)
    return times and Span(times[0], times[1] or times[0] + PERIOD)
