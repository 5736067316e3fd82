"""Which words are rooms and which are teachers: by their shape, and by the rest of the sheet."""

import re
from typing import NamedTuple

LETTERED_ROOM = r"""
    (?: C[CLRS] | T[RS] | FF? | G | LT | PL | BT | WS | SR | EDD | CADD? | BEL )
    [ -]? \d{1,4}                   # G9, CL-04
"""
ROOM = rf"""
    {LETTERED_ROOM}
    | \d{{2,4}}                     # 256
    | [A-Z]{{1,3}} -? \d{{3,4}}     # A-204
"""
ROOM_LIKE = re.compile(
    rf"""
    (?:{ROOM})
    | .* (?: LAB\b | \bHALL\b | \bAUDITORIUM | \bROOM\b )   # PHYSICS LAB
    """,
    re.IGNORECASE | re.VERBOSE,
)
INITIALS = re.compile(r"[A-Z]{2,3}")
_SLASH = re.compile(r"[/\\]")
_BETWEEN_TEACHERS = re.compile(
    r"""
    [,+&;]
    | [ ] (?i:and) [ ]
    | (?<=[A-Z]{2}) (?<!\bDR) (?<!PROF) \. (?=[A-Z]{2})     # AB.CD, but not DR.CD
    """,
    re.VERBOSE,
)
TEACHER = re.compile(
    r"""
    [^\W\d] [\w.-]*                     # a word that starts with a letter: NET, Dr.
    (?: [ ] [^\W\d] [^\W\d]* \.? )*     # more words: A. Kumar
    (?: [ ]? -? \d+ )?                  # the number of a post: TA 9
    \*?                                 # a footnote's mark
    """,
    re.VERBOSE,
)


def people_in(segment: str) -> list[str]:
    return [name for part in _BETWEEN_TEACHERS.split(segment) if (name := part.strip(" -"))]


def segments_of(text: str) -> list[str]:
    return [segment for part in _SLASH.split(text) if (segment := part.strip(" -,:."))]


class Habits(NamedTuple):
    """What the rest of the sheet shows, for a cell that could be read two ways. Words are in capitals."""

    teachers: frozenset[str] = frozenset()
    rooms: frozenset[str] = frozenset()
    is_teacher_first: bool = False

    def knows(self, people: str) -> bool:
        return all(name.upper() in self.teachers for name in people_in(people))
