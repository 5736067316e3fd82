"""When a class is held, where its cell says: `w.e.f. 02/02/2026`, `till 31 Jan`, `odd weeks`."""

import re
from datetime import date, timedelta
from typing import Literal, NamedTuple, TypeVar

from timetable.model import DAYS, Day
from timetable.reader.doubts import Doubt

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?: {'|'.join(_MONTHS)} ) [a-z]* \.?"
_ORDINAL = r"\d\d? (?:st|nd|rd|th)?"
FULL_DATE = r"(?: \d\d? [./-] \d\d? [./-] (?:20)?\d\d | 20\d\d [./-] \d\d? [./-] \d\d? )"
_DATE = rf"""
    (?: (?: mon | tue | wed | thu | fri | sat | sun ) [a-z]* [ ,.]+ )?
    (?: {FULL_DATE}                                                         # 12/01/2027, 12.1.27
    | \d\d? / \d\d?                                                         # 12/01
    | (?: 1[3-9] | [23]\d ) [.-] (?: 0?[1-9] | 1[0-2] )                     # 31-01; but 10-12 is hours
    | (?: {_ORDINAL} (?: [ ./-] | [ ]of[ ] )? {_MONTH} | {_MONTH} [ -]? {_ORDINAL} )    # 12th Jan, Jan 12
      (?: [ ,./-]* 20\d\d | (?: [/-] | ,?[ ]?['\u2019]? ) \d\d (?! [ ]? {_MONTH} | [a-z] ) )?
    ) (?!\d)
"""
WITH_EFFECT = r"w\.?[ ]?e\.?[ ]?f\.? | with[ ]effect[ ]from | effective(?:[ ]from)?"
_FROM = rf"""(?: {WITH_EFFECT} | from | since
    | (?: start(?:s|ing)? | begin(?:s|ning)? | commenc(?:es|ing) ) (?: [ ] (?:from|on) )? )"""
TILL = r"(?: till? | untill? | up[ ]?(?:to|till) | through )"
_TO = rf"[ ]? (?: to | [-\u2013] | {TILL} ) [ ]?"
WHEN = rf"""(?:
    (?: (?:only|valid)[ ] )?
    (?: (?: (?: {_FROM} | (?P<between>between) ) [ :.-]* )?
        (?P<first> {_DATE} | {_ORDINAL} (?= {_TO} {_ORDINAL} [ ]? {_MONTH} ) )      # 2 to 27 Feb
        (?: {_TO} | (?P<and> [ ](?:and|&)[ ] ) ) (?P<last>{_DATE})
    | (?: (?P<from>{_FROM}) | (?P<till> {TILL} | end(?:s|ing) (?:[ ]on)? )
        | (?P<after>after) | (?P<before>before) | (?P<only> only[ ]on ) )
        [ :.-]* (?P<date>{_DATE}) (?: [ ]onwards? )?
    | (?: {WITH_EFFECT} ) [ :.-]* (?P<short> \d\d? [.-] \d\d? ) (?![\d:])           # w.e.f. 02.02 is no time
    | (?P<onwards>{_DATE}) [ ]onwards?
    | (?: (?:on|in)[ ] )?
      (?: (?P<weeks> odd | even ) (?: [ -]numbered )? [ -]? (?: weeks? | wks? )
      # These do not say which weeks, so the class counts as weekly, and its remark is shown.
      | (?: odd | even | alternate | alt\.? | every[ ](?:other|second) ) [ -]? (?: weeks? | [a-z]+days? )
      ) \b
    | fortnightly
    ) (?:[ ]only)?
)"""
_PART = re.compile(r"[a-z]{3,}|\d+", re.IGNORECASE)
_HALF_YEAR = re.compile(r"(ODD|EVEN)(\d\d)")
_Value = TypeVar("_Value")

UNCLEAR = Doubt("The dates in the cell are not clear, so this class is shown all term.")


class OwnDates(NamedTuple):
    first: date | None = None
    last: date | None = None
    weeks: Literal["odd", "even"] | None = None


def _span_of(term: str | None) -> tuple[date, date] | None:
    """The days on which a term may teach: its half of the year, and January after an odd one."""
    match = _HALF_YEAR.fullmatch(term or "")
    if not match:
        return None
    year = 2000 + int(match[2])
    if match[1] == "ODD":
        return date(year, 7, 1), date(year + 1, 1, 31)
    return date(year, 1, 1), date(year, 6, 30)


def _parse_date(text: str, near: date | None) -> date:
    """What is left out comes from `near`: `2` is of its month, and `2 Feb` of the year that is nearest."""
    parts = _PART.findall(text.lower())
    numbers = [int(part) for part in parts if part.isdigit()]
    if len(numbers) == 3 and numbers[0] > 31:
        numbers.reverse()
    numbers[1:1] = [_MONTHS.index(part[:3]) + 1 for part in parts if part[:3] in _MONTHS]
    day, month, year = (*numbers, 0, 0)[:3]
    # The day comes first in India, but 02/14 has only one reading.
    day, month = (month, day) if month > len(_MONTHS) else (day, month)
    if year:
        return date(2000 + year % 100, month, day)
    if not near:
        raise ValueError(f"{text} has no year")
    month = month or near.month
    return date(near.year + round((near.month - month) / len(_MONTHS)), month, day)


def _parse_phrase(phrase: re.Match[str], middle: date | None) -> OwnDates:
    if phrase["weeks"]:
        return OwnDates(weeks="odd" if phrase["weeks"].lower() == "odd" else "even")
    if phrase["and"] and not phrase["between"]:
        raise ValueError(f"{phrase[0]} is two dates, not a range")
    if phrase["last"]:
        last = _parse_date(phrase["last"], middle)
        return OwnDates(_parse_date(phrase["first"], last), last)
    text = phrase["date"] or phrase["short"] or phrase["onwards"]
    if not text:
        return OwnDates()
    day = _parse_date(text, middle) + timedelta(1 if phrase["after"] else -1 if phrase["before"] else 0)
    is_end = phrase["till"] or phrase["before"]
    return OwnDates(None if is_end else day, day if is_end or phrase["only"] else None)


def _sole(values: list[_Value | None]) -> _Value | None:
    said = {value for value in values if value}
    if len(said) > 1:
        raise ValueError(f"The cell says both of {said}")
    return next(iter(said), None)


def _parse_remark(remark: str, middle: date | None) -> OwnDates:
    # Few sheets have such a remark, so the pattern is compiled only when one does.
    phrases = re.finditer(WHEN, remark, re.IGNORECASE | re.VERBOSE)
    said = [_parse_phrase(phrase, middle) for phrase in phrases]
    weeks: list[Literal["odd", "even"] | None] = [each.weeks for each in said]
    return OwnDates(_sole([each.first for each in said]), _sole([each.last for each in said]), _sole(weeks))


def read_own_dates(remark: str, day: Day, term: str | None) -> OwnDates | None:
    """None where the dates cannot be read, or leave no class in the term, as a mistyped year does."""
    span = _span_of(term)
    try:
        own = _parse_remark(remark, span and span[0] + (span[1] - span[0]) / 2)
    except ValueError:
        return None
    earliest, latest = span or (date.min, date.max)
    start, end = max(own.first or earliest, earliest), min(own.last or latest, latest)
    until_its_day = (DAYS.index(day) - start.weekday()) % len(DAYS)
    return own if until_its_day <= (end - start).days else None
