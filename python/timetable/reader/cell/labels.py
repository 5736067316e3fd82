"""Cells that name no class: breaks, blocked hours, and the headings of elective baskets."""

import re

from timetable.reader.clock import parse_slot
from timetable.reader.codes import FULL, SLOT, TAIL
from timetable.reader.text import ROMAN, is_day_in_full

_BASKETS = {
    "HSS": r"HSS(?:[ -]*ELECTIVE)?",
    "DE": r"DE|(?:DISCIPLINE|DEPARTMENT(?:AL)?)[ -]*ELECTIVE",
    "OE": r"OE|OPEN[ -]*ELECTIVE",
    "SE": r"SE|SCIENCE[ -]*ELECTIVE",
    "PE": r"PE|PROGRAM(?:ME)?[ -]*ELECTIVE",
    "VAC": r"VAC|VALUE[ -]*ADDED(?: COURSES?)?",
    "Minor": r"MINORS?",
    "Elective lab": r"ELECTIVE LABS?",
    "Elective": r"ELECTIVES?",
}
_NAMES = "|".join(f"({pattern})" for pattern in _BASKETS.values())
_ROMAN = "|".join(ROMAN)
_BASKET = re.compile(
    rf"""
    \(? (?:[LTP][ ]?)?                      # the type of class: L HSS-1
    (?-x:{_NAMES}) [ -]*                    # a group for each name in _BASKETS
    ( \d | (?<=[ -]) (?:{_ROMAN}) )?        # the basket's number: 1, II
    (?: [ ]? [/.] [ ]? \d )*                # which of the week's lectures this is: /1.1
    [ ]? (?: \( [A-Z\d ]* \) )?             # a remark: (Z1)
    \)?
    """,
    re.VERBOSE,
)
_SUBJECT_CODE = re.compile(rf"{FULL}|{TAIL}|{SLOT}")
_ROOM_AND_TEACHER = re.compile(
    r"""
    ^[LTP] .*
    \d [ ]? / [ ]? [A-Z]{2}                 # the end of a room, and initials: 1/AB
    """,
    re.VERBOSE,
)
_TYPE_AND_BATCH = re.compile(r"[LTP](?:[A-H]|[BM]CA ?)\d")
_PART_OF_HEADER = re.compile(rf"[AP]\.?M\.?|NOON|TO|{_ROMAN}")
_BREAK = re.compile(
    r"""
    \bL[ ]?U[ ]?N[ ]?C[ ]?H                 # LUNCH, or L U N C H down a column
    | \bBREAK\b | \bRECESS
    """,
    re.VERBOSE,
)
_KEPT_FREE = re.compile(
    r"""
    \bBLOCK (?![ ]?CHAIN)                   # BLOCKED, but not the subject Blockchain
    | \bFREE\b | \bRESERVED | \bHOLIDAY | \bNO[ ]CLASS
    | ^NIL$ | ^OFF$
    """,
    re.VERBOSE,
)
_ACTIVITY = re.compile(r"\bACTIVIT | \bMEETING | \bTALKS?\b | \bMENTOR | ^LIBRARY | ^SPORTS?$", re.VERBOSE)
_KINDS = (
    (_BREAK, "A break, not a class."),
    (_KEPT_FREE, "An hour kept free, not a class."),
    (_ACTIVITY, "An activity, not a class."),
)


def parse_basket(text: str) -> str | None:
    """`HSS1`, `L HSS-1` and `(HSS-1/2.1)` all head the basket HSS-1."""
    match = _BASKET.fullmatch(text.upper())
    if not match:
        return None
    *names, number = match.groups()
    name = next(name for name, found in zip(_BASKETS, names, strict=True) if found)
    number = ROMAN.index(number) + 1 if number in ROMAN else number
    return f"{name}-{number}" if number else name


def parse_label(text: str) -> str | None:
    """Why the cell is no class. A cell with a subject code is never a label."""
    upper = text.upper()
    if sum(character.isalnum() for character in text) <= 1:
        return "A stray mark, not a class."
    if _SUBJECT_CODE.search(upper):
        return None
    if basket := parse_basket(text):
        return f"The heading of the {basket} electives, not a class."
    if parse_slot(text) or _PART_OF_HEADER.fullmatch(upper):
        return "A time, not a class."
    if is_day_in_full(text):
        return "A day, not a class."
    if _ROOM_AND_TEACHER.search(upper) or (_TYPE_AND_BATCH.match(upper) and "LUNCH" not in upper):
        return None
    return next((why for pattern, why in _KINDS if pattern.search(upper)), None)
