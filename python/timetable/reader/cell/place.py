"""What follows the code: the room, the teachers, and remarks such as a time."""

import re
from collections.abc import Container
from typing import NamedTuple

from timetable.reader.clock import parse_times

_LETTERED_ROOM = r"""
    (?: C[CLRS] | T[RS] | FF? | G | LT | PL | BT | WS | SR | EDD | CADD? | BEL )
    [ -]? \d{1,4}                   # G9, CL-04
"""
_ROOM = rf"""
    {_LETTERED_ROOM}
    | \d{{2,4}}                     # 256
    | [A-Z]{{1,3}} -? \d{{3,4}}     # A-204
"""
_ROOM_LIKE = re.compile(
    rf"""
    (?:{_ROOM})
    | .* (?: LAB\b | \bHALL\b | \bAUDITORIUM | \bROOM\b )   # PHYSICS LAB
    """,
    re.IGNORECASE | re.VERBOSE,
)
_TEACHER_THEN_ROOM = re.compile(rf"(?: (?P<teacher>.*) [ ] )? (?P<room>{_LETTERED_ROOM})", re.VERBOSE)
_ROOM_THEN_TEACHER = re.compile(
    rf"""
    (?P<room>
        (?:{_ROOM})
        (?: [A-D] (?= (?:[A-Z]{{3}})? \b ) )?   # its letter, if three initials or none follow: 244B
        (?: ,[ ]? (?:{_ROOM}|\d) )*             # more rooms: ,10
    )
    [ ,.-]*
    (?!LAB\b) (?P<teacher> [A-Z]{{2}} .* )      # NET
    """,
    re.IGNORECASE | re.VERBOSE,
)
_REMARK = re.compile(r"\(([^()]*)\)")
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
_NOT_A_START = re.compile(r"(?: till | until | up[ ]?to | w\.?e\.?f\.? ) [ ]? $", re.IGNORECASE | re.VERBOSE)
_CONDITION = re.compile(
    r"""
    \b (?: cancel | shift | onl[yi] | altern | week | till | until | up[ ]?to\b | from | w\.?e\.?f
         | extra | moved | postpon | also\b | except | fortnight )
    | \d [ ]? (?:hrs?|hours?) \b                            # 2 hrs
    | \( (?: \d\d?[ ]?-[ ]?\d\d? | tut\w* | lec\w* ) \)     # (9-11), (Tutorial), (Lec)
    """,
    re.IGNORECASE | re.VERBOSE,
)
_INITIALS = re.compile(r"[A-Z]{2,3}")
_SLASH = re.compile(r"[/\\]")
_BETWEEN_TEACHERS = re.compile(
    r"""
    [,+&;]
    | [ ] (?i:and) [ ]
    | (?<=[A-Z]{2}) (?<!\bDR) (?<!PROF) \. (?=[A-Z]{2})     # AB.CD, but not DR.CD
    """,
    re.VERBOSE,
)
_TEACHER = re.compile(
    r"""
    [^\W\d] [\w.-]*                     # a word that starts with a letter: NET, Dr.
    (?: [ ] [^\W\d] [^\W\d]* \.? )*     # more words: A. Kumar
    (?: [ ]? -? \d+ )?                  # the number of a post: TA 9
    \*?                                 # a footnote's mark
    """,
    re.VERBOSE,
)


class Place(NamedTuple):
    room: str | None
    teachers: list[str]
    times: tuple[int, int | None] | None
    doubts: list[str]


def _take_time(text: str) -> tuple[str, tuple[int, int | None] | None]:
    match = _TIME.search(text)
    times = (
        None
        if not match or _NOT_A_START.search(text[: match.start("times")])
        else parse_times(match["times"])
    )
    return (text[: match.start()] + text[match.end() :], times) if match and times else (text, None)


def _without_remarks(text: str) -> str:
    """A bracket that gives the room's number stays with the room."""
    return _REMARK.sub(
        lambda remark: remark[0] if _ROOM_LIKE.match(remark[1]) and len(remark[1]) > 2 else "", text
    )


def _people(segment: str) -> list[str]:
    return [name for part in _BETWEEN_TEACHERS.split(segment) if (name := part.strip(" -"))]


def _segments(text: str) -> list[str]:
    return [segment for part in _SLASH.split(_without_remarks(text)) if (segment := part.strip(" -,:."))]


def _sort_segments(segments: list[str], faculty: Container[str]) -> tuple[list[str], list[str], str | None]:
    """Rooms, teachers, and what had to be assumed. The room is first unless it is plainly not."""
    first, *rest = segments
    rooms = [segment for segment in rest if _ROOM_LIKE.match(segment)]
    teachers = [segment for segment in rest if segment not in rooms]
    if _ROOM_LIKE.match(first):
        glued = _ROOM_THEN_TEACHER.fullmatch(first)
        if glued and (not teachers or _INITIALS.fullmatch(glued["teacher"])):
            return (
                [glued["room"], *rooms],
                [glued["teacher"], *teachers],
                "Nothing parts the room from the teacher.",
            )
    elif rest and rest[-1] in rooms:
        return rooms, [first, *teachers], "The room and the teacher seem to be swapped."
    elif not rooms and (
        first.split(",")[0].strip().upper() in faculty or (not rest and _INITIALS.fullmatch(first))
    ):
        return [], segments, "No room is given."
    return [first, *rooms], teachers, None


def _with_later_rooms(rooms: list[str], people: list[str]) -> tuple[list[str], list[str]]:
    """`G9/AAA, G8/BBB` is two rooms, each with its teacher."""
    found = [_TEACHER_THEN_ROOM.fullmatch(name) for name in people]
    names = [match["teacher"] if match else name for name, match in zip(people, found, strict=True)]
    return rooms + [match["room"] for match in found if match], [name for name in names if name]


def parse_place(text: str, faculty: Container[str] = ()) -> Place:
    """`faculty` tells a first word that is a teacher from a room with no number."""
    rest, times = _take_time(text)
    doubts = (
        ["The cell has a remark that may change when this class is held."] if _CONDITION.search(rest) else []
    )
    segments = _segments(rest)
    if (
        len(segments) < 2
        and any(map(_INITIALS.fullmatch, _REMARK.findall(rest)))
        and "/" not in _REMARK.split(rest)[0].strip(" -/")
    ):
        segments = _segments(_REMARK.sub(r"/\1/", rest))
        doubts.append("What is in brackets is taken to be the teacher.")
    if not segments:
        return Place(None, [], times, doubts)
    rooms, groups, assumed = _sort_segments(segments, faculty)
    # `-/MKB` leaves the room blank.
    if len(segments) == 1 and rest.replace(" ", "").startswith("-/") and not _ROOM_LIKE.match(segments[0]):
        rooms, groups, assumed = [], segments, None
    all_rooms, people = _with_later_rooms(rooms, [name for group in groups for name in _people(group)])
    if all_rooms != rooms:
        assumed = "The cell names a second room among its teachers."
    teachers = [name for name in people if _TEACHER.fullmatch(name)]
    if len(teachers) < len(people) or rest.count("(") != rest.count(")"):
        assumed = "Part of the room or the teacher could not be read."
    return Place("/".join(all_rooms) or None, teachers, times, [*doubts, assumed] if assumed else doubts)
