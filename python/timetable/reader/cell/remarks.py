"""What a cell says beside its room and teachers: a time, a date, `odd weeks`, `CANCELLED`."""

import re
from typing import NamedTuple

from timetable.reader.cell.own_dates import FULL_DATE, TILL, WHEN, WITH_EFFECT
from timetable.reader.clock import parse_times
from timetable.reader.doubts import Doubt, minor

BRACKET = re.compile(r"\(([^()]*)\)")

_TIME = re.compile(
    r"""
    \(? (?: (?: FROM | AT | STARTS?(?:[ ]AT)? ) [ ]? )?
    (?<![A-Z\d]) (?<!\d[.:])                                # not inside a room or a date
    (?P<times>
        (?: \d{1,2} (?:[.:]\d\d)? [ ]? (?:[AP]M)? [ ]? (?:-|TO) [ ]? )?     # a span's start: 9:15-
        \d{1,2}
        (?: [.:]\d[05] (?![.:]?\d) [ ]? (?:[AP]M\b)?        # 1:30 PM, but not the room 3.14
        | [ ]? [AP]M (?= [ ]?\) | [ ]ONW )                  # (2 PM), 2 PM ONWARDS
        )
    )
    (?:[ ]ONWARDS?)? \)?
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A time after these words is an end or a date, never a start.
_NOT_A_START = re.compile(rf"(?: {TILL} | {WITH_EFFECT} ) [ ]? $", re.IGNORECASE | re.VERBOSE)

_CANCELLED = r"""
    (?: (?:class|lecture|tutorial|lab)[ ] )? (?: (?:is|now|stands)[ ] )?
    (?: cancel+(?:ed)? | withdrawn | dropped | deleted | discontinued | suspended
      | removed | called[ ]off | not[ ]held | no[ ]class )
    \b [.!*]*
"""
CONTINUED = r"(?: cont(?:inue[ds]?|inuation|inuing|'?d)? \b \.* )"
_PLAIN_REMARK = rf"(?: {WHEN} | {_CANCELLED} | {CONTINUED} )"
_CONDITION = re.compile(
    rf"""
    (?<![A-Z\d])
    (?: (?P<plain> {_PLAIN_REMARK} )
    | (?: (?:for[ ])? (?: [A-H]\d\d? [,& ]+ )+ )? (?: only | also ) \b      # for A2 only
    | (?: {WITH_EFFECT} | cancel\w* | shift(?:ed)? | online | altern\w* | (?:bi-?)?week(?:s|ly)? | till
        | until | up[ ]?to | from | extra | moved | postponed? | except | fortnight ) (?![A-Z])
    | \d [ ]? (?:hrs?|hours?) \b                                            # 2 hrs
    | {FULL_DATE}
    | [1-5] (?:st|nd|rd|th) [ ] (?!floor)                                   # 1st and 3rd Saturday
    | (?<=[ ]) (?: on | after | before ) [ ] \w                             # after T1
    | (?-i: (?<=[A-Z]{{2}}[ ]) (?!and|lab|hall|room) [a-z]{{2,}} [ ] [a-z] )    # a sentence after initials
    )
    """,
    re.IGNORECASE | re.VERBOSE,
)
_HOURS_OR_TYPE = re.compile(
    r"\d\d?[ ]?-[ ]?\d\d? | tut\w* | lec\w*  # (9-11), (Tutorial), (Lec)", re.IGNORECASE | re.VERBOSE
)
_ONLY_WHEN = re.compile(rf"(?: {WHEN} [ ,;.]* )+", re.IGNORECASE | re.VERBOSE)
_ONLY_CANCELLED = re.compile(_CANCELLED, re.IGNORECASE | re.VERBOSE)
_ONLY_CONTINUED = re.compile(rf"(?:lab[ ])? {CONTINUED}", re.IGNORECASE | re.VERBOSE)
_LEADING = re.compile(
    rf"\(? (?P<remark>{_PLAIN_REMARK}) \)? [ :,-]* (?=[LTP])  # CANCELLED: LA1", re.IGNORECASE | re.VERBOSE
)
# Most cells end so, and are spared the search for a remark.
_ROOM_AND_INITIALS = re.compile(
    r"[-/ ]* [A-Z]{0,3} \d{1,4} [ ]? (?: [/,] [ ]? [A-Z]{2,3} )+  # -G9/AB,CD", re.VERBOSE
)
_SLASH_THEN_WORD = re.compile(r"/ ?[A-Za-z]")
MAY_CHANGE = Doubt("The cell has a remark that may change when or where this class is held.")


class Remarks(NamedTuple):
    # A start, and an end if one is given.
    times: tuple[int, int | None] | None
    texts: list[str]
    is_cancelled: bool
    doubts: list[Doubt]
    # The texts, where they say only when the class is held. `shifted to G5 w.e.f. 2 Feb` does not.
    when: str = ""


def take_leading_remark(text: str) -> tuple[str, str]:
    """The cell without a remark that stands before its classes, and that remark."""
    match = _LEADING.match(text)
    return (text[match.end() :], match["remark"]) if match else (text, "")


def _take_time(text: str) -> tuple[str, tuple[int, int | None] | None]:
    match = _TIME.search(text)
    if not match or _NOT_A_START.search(text[: match.start("times")]):
        return text, None
    times = parse_times(match["times"])
    return text[: match.start()] + text[match.end() :] if times else text, times


def _take_bracketed(text: str) -> tuple[str, list[str]]:
    found = [
        each for each in BRACKET.findall(text) if _CONDITION.search(each) or _HOURS_OR_TYPE.fullmatch(each)
    ]
    return BRACKET.sub(lambda bracket: "" if bracket[1] in found else bracket[0], text), found


def _take_unbracketed(text: str) -> tuple[str, list[str]]:
    """A remark runs to the end of the cell, unless the room or the teacher is still to come."""
    match = _CONDITION.search(text)
    if not match:
        return text, []
    before, after = text[: match.start()], text[match.end() :]
    if "/" in before.strip(" -/") or not _SLASH_THEN_WORD.search(after):
        return before, [text[match.start() :]]
    return (before + after, [match[0]]) if match["plain"] else (text, [])


def take_remarks(text: str) -> tuple[str, Remarks]:
    """The room and teachers alone, and what else the text says."""
    if _ROOM_AND_INITIALS.fullmatch(text):
        return text, Remarks(None, [], False, [])
    rest, times = _take_time(text.replace("[", "(").replace("]", ")"))
    rest, bracketed = _take_bracketed(rest)
    rest, unbracketed = _take_unbracketed(rest)
    texts = [each.strip(" -,;:/") for each in unbracketed + bracketed]
    texts = [each for each in texts if not _ONLY_CONTINUED.fullmatch(each)]
    if len(texts) == 1 and _ONLY_CANCELLED.fullmatch(texts[0]):
        return rest, Remarks(times, texts, True, [])
    if _CONDITION.search(rest) or not all(map(_ONLY_WHEN.fullmatch, texts)):
        return rest, Remarks(times, texts, False, [MAY_CHANGE])
    doubts = (
        [minor("The cell says in which weeks the class is held; that is shown with it.")] if texts else []
    )
    return rest, Remarks(times, texts, False, doubts, "; ".join(texts))
