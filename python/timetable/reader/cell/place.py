"""What follows the code: the room and the teachers."""

import re
from typing import NamedTuple

from timetable.reader.cell.brackets import open_brackets
from timetable.reader.cell.remarks import Remarks, take_remarks
from timetable.reader.cell.run_together import part_named_room, part_teachers
from timetable.reader.cell.words import (
    INITIALS,
    LETTERED_ROOM,
    ROOM,
    ROOM_LIKE,
    TEACHER,
    Habits,
    people_in,
    segments_of,
)
from timetable.reader.doubts import Doubt, minor
from timetable.reader.text import unique

_TEACHER_THEN_ROOM = re.compile(rf"(?: (?P<teacher>.*) [ ] )? (?P<room>{LETTERED_ROOM})", re.VERBOSE)
_ROOM_THEN_TEACHER = re.compile(
    rf"""
    (?P<room>
        (?:{ROOM})
        (?: [A-D] (?= (?:[A-Z]{{3}})? \b ) )?   # its letter, if three initials or none follow: 244B
        (?: ,[ ]? (?:{ROOM}|\d) )*             # more rooms: ,10
    )
    [ ,.-]*
    (?!LAB\b) (?P<teacher> [A-Z]{{2}} .* )      # NET
    """,
    re.IGNORECASE | re.VERBOSE,
)
_INITIALS_THEN_ROOM = re.compile(
    rf"""
    (?P<teacher> [A-Z]{{2,3}} (?: ,[ ]? [A-Z]{{2,3}} )* )     # AB,EF
    [ ]? [-,] [ ]?
    (?P<room> {LETTERED_ROOM} )                            # G1
    """,
    re.VERBOSE,
)
# The A of 3116ALOK could be the room's letter or the teacher's.
_LETTER_IN_DOUBT = re.compile(r"(?P<room>\d+) (?P<teacher> [A-D] [A-Z]{2} .* )", re.VERBOSE)


class Place(NamedTuple):
    room: str | None
    teachers: list[str]
    is_teacher_first: bool
    remarks: Remarks
    doubts: list[Doubt]


class _Sorted(NamedTuple):
    rooms: list[str]
    # Each may list several teachers.
    people: list[str]
    doubt: Doubt | None = None
    is_teacher_first: bool = False


def _unglue(first: str, glued: re.Match[str], habits: Habits) -> tuple[str, str, Doubt]:
    why = "Nothing parts the room from the teacher."
    other = _LETTER_IN_DOUBT.fullmatch(first)
    known = [each for each in (glued, other) if each and habits.knows(each["teacher"])]
    best = known[0] if known else glued
    is_sure = not other or len({each["teacher"] for each in known}) == 1
    return best["room"], best["teacher"], Doubt(why, is_sure)


def _teacher_first(rooms: list[str], people: list[str], habits: Habits) -> _Sorted:
    if people[0].upper() in habits.rooms:
        doubt = Doubt(f"{people[0]} is taken to be a teacher, though other cells have it as a room.")
    else:
        doubt = minor("The teacher is written before the room.")
    return _Sorted(rooms, people, doubt, is_teacher_first=True)


def _without_known_room(segments: list[str], habits: Habits) -> _Sorted:
    """No segment has the shape of a room, as in `VDA/AB`."""
    first, *rest = segments
    if glued := _INITIALS_THEN_ROOM.fullmatch(first):
        return _teacher_first([glued["room"]], [glued["teacher"], *rest], habits)
    if habits.is_teacher_first and rest and not habits.knows(rest[-1]):
        may_be_teacher = INITIALS.fullmatch(rest[-1].rstrip("-0123456789"))
        doubt = Doubt(f"{rest[-1]} is taken to be the room, after the teacher.", not may_be_teacher)
        return _Sorted(rest[-1:], segments[:-1], doubt, is_teacher_first=True)
    is_teacher = habits.knows(first.split(",")[0])
    if is_teacher or (not rest and INITIALS.fullmatch(first)):
        return _Sorted([], segments, Doubt("No room is given.", is_teacher))
    return _Sorted([first], rest)


def _sort_segments(segments: list[str], habits: Habits) -> _Sorted:
    """The room is first unless it is plainly not."""
    first, *rest = segments
    rooms = [segment for segment in rest if ROOM_LIKE.match(segment)]
    people = [segment for segment in rest if segment not in rooms]
    glued = _ROOM_THEN_TEACHER.fullmatch(first)
    if not glued and not rooms and (parted := part_named_room(first, habits)):
        return _Sorted([parted.room], [parted.teacher, *people], parted.doubt)
    if ROOM_LIKE.match(first):
        if glued and (not people or INITIALS.fullmatch(glued["teacher"])):
            room, teacher, doubt = _unglue(first, glued, habits)
            return _Sorted([room, *rooms], [teacher, *people], doubt)
    elif not rooms:
        return _without_known_room(segments, habits)
    elif rest[-1] in rooms:
        return _teacher_first(rooms, [first, *people], habits)
    return _Sorted([first, *rooms], people)


def _with_later_rooms(rooms: list[str], people: list[str]) -> tuple[list[str], list[str]]:
    """`G9/AAA, G8/BBB` is two rooms, each with its teacher."""
    found = [_TEACHER_THEN_ROOM.fullmatch(name) for name in people]
    names = [match["teacher"] if match else name for name, match in zip(people, found, strict=True)]
    return rooms + [match["room"] for match in found if match], [name for name in names if name]


def parse_place(text: str, habits: Habits) -> Place:
    rest, remarks = take_remarks(text)
    opened = open_brackets(rest, habits)
    remarks = remarks._replace(texts=remarks.texts + opened.remarks)
    doubts = remarks.doubts + opened.doubts
    segments = segments_of(opened.text)
    # `-/MKB` leaves the room blank.
    is_room_blank = len(segments) == 1 and rest.replace(" ", "").startswith("-/")
    if not segments or (is_room_blank and not ROOM_LIKE.match(segments[0])):
        found = _Sorted([], segments)
    elif opened.starts_with_teachers:
        found = _sort_segments(segments, habits._replace(is_teacher_first=True))
    else:
        found = _sort_segments(segments, habits)
    rooms, people = _with_later_rooms(
        found.rooms, [name for each in found.people for name in people_in(each)]
    )
    parted = [part_teachers(name, habits) for name in people]
    people = unique(name for names, _ in parted for name in names)
    doubts += [doubt for _, doubt in parted if doubt]
    teachers = [name for name in people if TEACHER.fullmatch(name)]
    if len(teachers) < len(people) or rest.count("(") != rest.count(")"):
        doubts.append(Doubt("Part of the room or the teacher could not be read."))
    elif rooms != found.rooms:
        doubts.append(Doubt("The cell names a second room among its teachers."))
    elif found.doubt:
        doubts.append(found.doubt)
    return Place("/".join(rooms) or None, teachers, found.is_teacher_first, remarks, doubts)
