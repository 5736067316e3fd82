"""One class as written: `LA1-A4(CS211)-G9/NET`, or by its slot code, `LD4B12-G7/HN`."""

import re
from collections.abc import Container
from typing import NamedTuple

from timetable.model import ClassType
from timetable.reader.cell.audience import Audience, parse_audience
from timetable.reader.cell.labels import parse_label
from timetable.reader.cell.place import Place, parse_place
from timetable.reader.cell.repairs import CELL_REPAIRS, apply_repairs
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

_TYPES: dict[str, ClassType] = {"L": "L", "T": "T", "P": "P"}
_PLAIN = re.compile(r"([^()]*)\(((?:[^()]|\([^()]*\))*)\)(.*)")
_BY_SLOT = re.compile(
    rf"([LTP]?)[ -]?({SLOT})(?![A-Z\d]) ?(?:\((ALL|[A-H][-A-H\d, ]*)\))?(?! ?\()(.*)", re.IGNORECASE
)
_ANOTHER_CODE = re.compile(rf"{FULL}|\( ?\w{{0,5}}{TAIL}|(?<![A-Z\d])[LTP]?{SLOT}", re.IGNORECASE)
_CLASS_LIKE = re.compile(rf"\( ?\w{{0,6}}{TAIL}.*[-/]|{TAIL}\) ?[-/]|^[LTP]?{SLOT} ?[-(]|^[LTP]\S*\(.*/")
_FULL_CODE = re.compile(FULL)
_NAME = re.compile(r"[A-Za-z]{2}")


class Lesson(NamedTuple):
    # None where the cell leaves it out.
    type: ClassType | None
    audience: Audience
    code: str
    place: Place
    doubts: list[str]


def looks_like_class(text: str) -> bool:
    return bool(_CLASS_LIKE.search(text))


def parse_head(head: str) -> tuple[ClassType | None, Audience]:
    """The type and the audience, which stand before the code."""
    head = head.strip()
    class_type = _TYPES.get(head[:1].upper())
    return class_type, parse_audience(head[1:] if class_type else head, class_type or "")


def _parse_by_slot(text: str, faculty: Container[str]) -> Lesson | None:
    match = _BY_SLOT.fullmatch(text)
    if not match or _ANOTHER_CODE.search(match[4]):
        return None
    audience = parse_audience(match[3] or "")
    place = parse_place(match[4], faculty)
    class_type = _TYPES[match[1].upper() or "L"]
    return Lesson(class_type, audience, match[2], place, [*audience.doubts, *place.doubts])


def _doubts_of_code(code: str, rest: str) -> list[str]:
    doubts = ["Nothing parts the subject code from the room."] if rest[:1].isalnum() else []
    if is_placeholder(code):
        doubts.append("The sheet has a placeholder in place of the subject code.")
    return doubts


def _is_slot_before_code(head: str, code: str) -> bool:
    """D4B12 could be two batches, unless its letter is no batch's or the code is an elective's."""
    slot = slot_code(head.strip().upper())
    return bool(slot and (slot[0] not in "DH" or (is_full(code) and has_elective_kind(code))))


def _parse_plain(text: str, faculty: Container[str]) -> Lesson | None:
    mended, doubts = apply_repairs(text, CELL_REPAIRS)
    match = _PLAIN.fullmatch(mended)
    if not match or _ANOTHER_CODE.search(match[3]) or _FULL_CODE.search(match[1]):
        return None
    code, rest = match[2].strip(), match[3]
    class_type, audience = parse_head(match[1])
    if _is_slot_before_code(match[1], code):
        class_type = class_type or "L"
        audience = Audience(doubts=(f"{match[1].strip()} is taken to be a slot code, not two batches.",))
    place = parse_place(rest, faculty)
    if codes_in(code):
        is_class = bool(class_type or (audience.batches and not audience.streams))
    else:
        # A name in place of the code is trusted only when all the rest is in order.
        is_class = bool(class_type and _NAME.search(code) and "/" in rest and place.room)
        is_class = is_class and not (audience.streams and parse_label(match[1].strip()))
    if not is_class:
        return None
    doubts += [*audience.doubts, *_doubts_of_code(code, rest), *place.doubts]
    return Lesson(class_type, audience, code, place, doubts)


def parse_lesson(text: str, faculty: Container[str] = ()) -> Lesson | None:
    return _parse_by_slot(text, faculty) or _parse_plain(text, faculty)
