"""Brackets after the code. Each holds a room, teachers or a remark."""

import re
from typing import NamedTuple

from timetable.reader.cell.remarks import BRACKET, MAY_CHANGE
from timetable.reader.cell.words import INITIALS, ROOM_LIKE, TEACHER, Habits, people_in, segments_of
from timetable.reader.doubts import Doubt, minor

_IN_BRACKETS = minor("The teachers are in brackets.")


class Opened(NamedTuple):
    # Rooms and teachers, with slashes between them.
    text: str
    remarks: list[str]
    doubts: list[Doubt]
    starts_with_teachers: bool


def _ends_with_teacher(text: str) -> bool:
    segments = segments_of(text)
    return len(segments) > 1 and bool(ROOM_LIKE.match(segments[0])) and not ROOM_LIKE.match(segments[-1])


def _lists(pattern: re.Pattern[str], text: str) -> bool:
    names = people_in(text.replace("/", ","))
    return bool(names) and all(map(pattern.fullmatch, names))


def open_brackets(text: str, habits: Habits) -> Opened:
    if "(" not in text:
        return Opened(text, [], [], starts_with_teachers=False)
    remarks: list[str] = []
    doubts: list[Doubt] = []

    def as_a_segment(inside: str) -> str | None:
        """`-(AB,EF)/CL1` and `-(CL1)/AB`."""
        if ROOM_LIKE.match(inside):
            return f"/{inside}/"
        if _lists(TEACHER, inside):
            doubts.append(_IN_BRACKETS)
            return f"/{inside}/"
        return None

    def after_a_word(inside: str, before: str) -> str | None:
        """`KNOT LAB(CR105)` is one room, `G7(AB)` a room and its teacher, and `G7/AB (CL2)` unclear."""
        if ROOM_LIKE.match(inside) and len(inside) > 2:
            if not _ends_with_teacher(before):
                return f"({inside})"
            doubts.append(MAY_CHANGE)
        elif _lists(INITIALS, inside) and len(segments_of(BRACKET.sub("", text))) < 2:
            doubts.append(Doubt("What is in brackets is taken to be the teacher.", habits.knows(inside)))
            return f"/{inside}/"
        return None

    def replacement(bracket: re.Match[str]) -> str:
        inside, before = bracket[1].strip(), text[: bracket.start()].rstrip(" -,:")
        opened = after_a_word(inside, before) if before and before[-1] != "/" else as_a_segment(inside)
        # A teacher's load or stand-in tells a student nothing: NF1 (2), NF1 (DSH).
        if not opened and any(map(str.isalpha, inside)) and not INITIALS.fullmatch(inside):
            remarks.append(inside)
        return opened or ""

    opened = BRACKET.sub(replacement, text)
    return Opened(opened, remarks, doubts, _IN_BRACKETS in doubts and text.lstrip(" -/:").startswith("("))
