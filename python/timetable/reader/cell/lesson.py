"""One class as written: `LA1-A4(CS211)-G9/NET`, or by its slot code, `LD4B12-G7/HN`."""

import re
from typing import NamedTuple

from timetable.model import ClassType
from timetable.reader.cell.audience import Audience, parse_audience
from timetable.reader.cell.labels import parse_label
from timetable.reader.cell.place import Place, parse_place
from timetable.reader.cell.repairs import CELL_REPAIRS, apply_repairs
from timetable.reader.cell.words import Habits
from timetable.reader.codes import (
    FULL,
    SLOT,
    TAIL,
    codes_in,
    has_elective_kind,
    is_full,
    is_placeholder,
    slot_code,
)
from timetable.reader.doubts import Doubt, minor

_TYPES: dict[str, ClassType] = {"L": "L", "T": "T", "P": "P"}
_PLAIN = re.compile(
    r"""
    (?P<head> [^()]* )                              # LA1-A4
    \( (?P<code> (?: [^()] | \([^()]*\) )* ) \)     # (CS211), or with brackets inside: (Major-I (AI))
    (?P<rest> .* )                                  # -G9/NET
    """,
    re.VERBOSE,
)
_BY_SLOT = re.compile(
    rf"""
    (?P<type> [LTP]? ) [ -]?                                # L
    (?P<code> (?:\d\d)? {SLOT} ) (?![A-Z\d]) [ ]?           # D4B12, 24D4B12
    (?: \( (?P<batches> ALL | [A-H][-A-H\d, ]* ) \) )?      # (B7-B14)
    (?![ ]?\()                                              # any other bracket holds the subject's code
    (?P<rest> .* )                                          # -G7/HN
    """,
    re.IGNORECASE | re.VERBOSE,
)
_ANOTHER_CODE = re.compile(
    rf"""
    {FULL}                              # 25B12CS211
    | \( [ ]? \w{{0,5}} {TAIL}          # (CS211
    | (?<![A-Z\d]) [LTP]? (?:\d\d)? {SLOT}    # LD4B12, 24D4B12
    """,
    re.IGNORECASE | re.VERBOSE,
)
_CLASS_LIKE = re.compile(
    rf"""
    \( [ ]? \w{{0,6}} {TAIL} .* [-/]    # (CS211)-
    | {TAIL} \) [ ]? [-/]               # CS211)-
    | ^ [LTP]? {SLOT} [ ]? [-(]         # LD4B12-
    | ^ [LTP] \S* \( .* /               # PA1(PYTHON LAB)-CL1/
    """,
    re.VERBOSE,
)
_FULL_CODE = re.compile(FULL)
_NAME = re.compile(r"[A-Za-z]{2}")


class Lesson(NamedTuple):
    # None where the cell leaves it out.
    type: ClassType | None
    audience: Audience
    code: str
    place: Place
    doubts: list[Doubt]


def looks_like_class(text: str) -> bool:
    return bool(_CLASS_LIKE.search(text))


def parse_head(head: str) -> tuple[ClassType | None, Audience]:
    """The type and the audience, which stand before the code."""
    head = head.strip()
    class_type = _TYPES.get(head[:1].upper())
    return class_type, parse_audience(head[1:] if class_type else head, class_type or "")


def _parse_by_slot(text: str, habits: Habits) -> Lesson | None:
    match = _BY_SLOT.fullmatch(text)
    if not match or _ANOTHER_CODE.search(match["rest"]):
        return None
    audience = parse_audience(match["batches"] or "")
    place = parse_place(match["rest"], habits)
    class_type = _TYPES[match["type"].upper() or "L"]
    return Lesson(class_type, audience, match["code"], place, [*audience.doubts, *place.doubts])


def _doubts_of_code(code: str, rest: str) -> list[Doubt]:
    doubts = [minor("Nothing parts the subject code from the room.")] if rest[:1].isalnum() else []
    if is_placeholder(code):
        doubts.append(Doubt("The sheet has a placeholder in place of the subject code."))
    return doubts


def _is_slot_before_code(head: str, code: str) -> bool:
    """D4B12 could be two batches, unless its letter is no batch's or the code is an elective's."""
    slot = slot_code(head.upper())
    return bool(slot and (slot[0] not in "DH" or (is_full(code) and has_elective_kind(code))))


def _parse_plain(text: str, habits: Habits) -> Lesson | None:
    mended, doubts = apply_repairs(text, CELL_REPAIRS)
    match = _PLAIN.fullmatch(mended)
    if not match or _ANOTHER_CODE.search(match["rest"]) or _FULL_CODE.search(match["head"]):
        return None
    head, code, rest = match["head"].strip(), match["code"].strip(), match["rest"]
    class_type, audience = parse_head(head)
    if _is_slot_before_code(head, code):
        class_type = class_type or "L"
        audience = Audience(doubts=(Doubt(f"{head} is taken to be a slot code, not two batches."),))
    place = parse_place(rest, habits)
    if codes_in(code):
        is_class = bool(class_type or (audience.batches and not audience.streams))
    else:
        # A name in place of the code is trusted only when all the rest is in order.
        is_class = bool(class_type and _NAME.search(code) and "/" in rest and place.room)
        is_class = is_class and not (audience.streams and parse_label(head))
    if not is_class:
        return None
    doubts += [*audience.doubts, *_doubts_of_code(code, rest), *place.doubts]
    return Lesson(class_type, audience, code, place, doubts)


def parse_lesson(text: str, habits: Habits) -> Lesson | None:
    return _parse_by_slot(text, habits) or _parse_plain(text, habits)
