"""Rooms and teachers with no comma or slash between them, which only the rest of the sheet can part."""

import re
from typing import NamedTuple

from timetable.reader.cell.words import INITIALS, Habits
from timetable.reader.doubts import Doubt
from timetable.reader.text import squeeze

# The first word of DR ABC or NF CSE is no teacher of its own.
_TITLE_OR_POST = re.compile(r"DR|MRS?|MS|MD|NF|TA|NEW")
_LONGEST_NAME = 12
_USUAL_INITIALS = 3


class Parted(NamedTuple):
    room: str
    teacher: str
    doubt: Doubt


def part_teachers(name: str, habits: Habits) -> tuple[list[str], Doubt | None]:
    """`ASM APC` is two teachers, and `ASHA RAO` one."""
    words = name.split()
    if len(words) < 2 or any(map(_TITLE_OR_POST.fullmatch, words)):
        return [name], None
    known = [word for word in words if habits.knows(word)]
    if known != words and not all(map(INITIALS.fullmatch, words)):
        return [name], None
    return words, Doubt(f"{' and '.join(words)} are taken to be different teachers.", bool(known))


def part_named_room(text: str, habits: Habits) -> Parted | None:
    """`KNOTLABAAA` is KNOT LAB and AAA, where other cells have that room or that teacher."""
    if "," in text:
        return None
    for size in range(2, min(len(text) - 1, _LONGEST_NAME + 1)):
        before, teacher = text[:-size], text[-size:]
        is_lab = before.upper().rstrip(" -.").endswith("LAB")
        is_teacher = teacher.upper() in habits.teachers
        # Unknown letters after a space may belong to the room's name: KNOT LAB III.
        may_be_initials = size == _USUAL_INITIALS and before.endswith("LAB") and INITIALS.fullmatch(teacher)
        if not is_teacher and not may_be_initials:
            continue
        # Of several spellings, the one with spaces sorts first.
        room = min((each for each in habits.rooms if squeeze(each) == squeeze(before)), default=None)
        if room or (is_lab and is_teacher):
            doubt = Doubt("Nothing parts the room from the teacher.", is_teacher)
            return Parted(room or before.rstrip(" -."), teacher, doubt)
    return None
