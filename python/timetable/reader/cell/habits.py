"""Learns how a sheet writes rooms and teachers, from the cells that leave no doubt."""

from collections import Counter

from timetable.reader.cell.place import Place
from timetable.reader.cell.run_together import part_named_room
from timetable.reader.cell.words import Habits
from timetable.reader.text import mostly


def learn_habits(places: list[Place]) -> Habits:
    sure = [place for place in places if all(doubt.is_minor for doubt in place.doubts)]
    is_teacher_first = mostly(place.is_teacher_first for place in sure if place.room and place.teachers)
    # In such a sheet, the first reading of `AB/VDA` has the two the wrong way round.
    sure = [place for place in sure if place.is_teacher_first or not is_teacher_first]
    as_teacher = Counter(teacher.upper() for place in sure for teacher in place.teachers)
    as_room = Counter(place.room.upper() for place in sure if place.room)
    teachers = frozenset(as_teacher - as_room)
    return Habits(teachers, frozenset(as_room) - teachers, is_teacher_first)


def may_read_otherwise(place: Place, habits: Habits) -> bool:
    """Whether the habits could change a place that was read without them."""
    room = place.room or "?"
    return (
        bool(place.doubts)
        or habits.is_teacher_first
        or habits.knows(room.split(",")[0])
        or any(" " in teacher for teacher in place.teachers)
        or bool(part_named_room(room, habits))
    )
