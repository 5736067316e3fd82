"""Times of day, as minutes after midnight."""

import re
from typing import NamedTuple

FIRST_HOUR = 8
PERIOD = 50
_LONGEST_PERIOD = 240
HALF_DAY = 12 * 60
# Nothing starts earlier than this, so "4 AM" is a slip.
_EARLIEST_MORNING = 5
_LAST_MINUTE = 23 * 60 + 59

_TIME = r"""
    (\d{1,2})                         # the hour: 9
    (?: [.:]? ([0-5]\d) (?::00)? )?   # the minutes: .50, :50, 50 or :50:00
    (AM|PM|NOON|HRS)?
"""
_SPAN = re.compile(
    rf"""
    {_TIME}                           # 9
    (?: (-+|TO) (?:{_TIME})? )?       # -9.50, TO9.50, or a dash alone
    """,
    re.VERBOSE,
)
_PERIOD_NUMBER = r"""
    ^ (?: (?:PERIOD|SLOT|LECTURE) [ ]? )?
    (?: [IVX]+ | \d\d? ) [:.)]? [ ]   # III, 3 or 3)
    (?=                               # only before the start of a span: (11.00 AM -
        \(? (?: 0?[1-9] | 1\d ) (?:[.:]\d\d)? [ ]? (?:[AP]M)? [ ]? (?:-|TO)
    )
"""
_SPACE_FOR_DASH = r"""
    ( [.:]\d\d (?:[ ]?[AP]M)? ) [ ]   # the start's minutes: :00 AM
    (?= \d\d? [.:] \d\d )             # the end: 11:55
"""
# Other ways to write a time, each with the usual one.
_SPELLINGS = [
    (re.compile(pattern, re.VERBOSE), usual)
    for pattern, usual in (
        (r"([AP]) \.M \.?", r"\1M"),  # P.M.
        (r"(?<=\d) [,;] (?=\d\d)", "."),  # 11,50
        (r"(?<=\d\.[035]) (?!\d)", "0"),  # 11.5, where a spreadsheet dropped the last zero
        (r"(?<=\d) [ ]? [:.] [ ]? (?=[AP]M)", ""),  # 8:55:AM
        (r"(?<=\d:) (?=\d (?![\d.]))", "0"),  # 8:0
        (_PERIOD_NUMBER, ""),
        (r"\(? (?:LUNCH|BREAK) \)?", ""),  # 1-2 (LUNCH)
        (_SPACE_FOR_DASH, r"\1-"),
    )
]


class Span(NamedTuple):
    start: int
    end: int


def to_clock(minutes: int) -> str:
    hour, minute = divmod(min(minutes, _LAST_MINUTE), 60)
    return f"{hour:02}:{minute:02}"


def _to_minutes(hour: str, minute: str | None) -> int:
    # AM and PM are often left out or wrong ("11-12PM"), so an hour below 8 is taken to be afternoon.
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
    length = (_to_minutes(end_hour, end_minute) - start) % HALF_DAY if end_hour else 0
    if _EARLIEST_MORNING <= int(hour) < FIRST_HOUR and "AM" in (half, end_half):
        start -= HALF_DAY
    return start, start + length if 0 < length <= _LONGEST_PERIOD else None


def parse_slot(text: str) -> Span | None:
    times = parse_times(text)
    return times and Span(times[0], times[1] or times[0] + PERIOD)
