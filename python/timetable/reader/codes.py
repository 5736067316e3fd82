"""The shapes of subject codes.

A full code such as 25B12CS211 is a year, a programme letter, a two-character kind, a department and a
number. A short code is its tail (CS211, B12CS211), or its year and tail (25CS211).

Lists and date sheets are read without Python, so `timetable/shapes.py` hands these patterns to TypeScript.
"""

import re
from functools import lru_cache

# These three are parts of other modules' patterns, so each sets the verbose flag for itself.
FULL = r"""(?x:
    \d\d [A-Z]        # year and programme: 25B
    \d [\dN]          # kind: 12, 1N
    [A-Z]{2} \d{3}    # department and number: CS211
)"""
TAIL = r"""(?x:
    (?! C[CLR] | T[RS] | SR )   # not a room, though CR501 has the same shape
    [A-Z]{2} \d{3}              # CS211
)"""
# The upper years' electives, as in D4B12.
SLOT = r"""(?x:
    [DH-KM-OQ-SU-Z] \d                # basket: D4. A new one may take any letter but a batch's or a type's
    [A-Z]                             # department: B
    (?: \d{2,3} | [A-Z]\d(?!\d) )     # subject and section: 12, or the T9 of O3BT9
)"""

SHORT = rf"""(?x:
    (?:\d\d)? (?: [A-Z]?\d[\dN] | N )? {TAIL}   # CS211, after any of 25, B12, 12, N or 25B12
)"""
# A date sheet covers every programme, so it also has codes such as 22M12BIO11.
ANY_PROGRAMME = r"""(?x:
    \d\d [A-Z] [A-Z\d]{2}       # year, programme and kind: 22M12
    [ ]?                        # a narrow column breaks a code here
    [A-Z]{2,3} \d{2,3}          # department and number: BIO11
)"""
# These match the start of a full code, up to its kind.
ELECTIVE_KIND = r"...(?:.[2N]|16)"
LAB_KIND = r"....[567]"
# One department's courses go by several pairs of letters.
SAME_DEPARTMENT = {"CI": "CS", "CA": "CS", "ME": "GE"}

_FULL = re.compile(FULL)
_WELL_FORMED = re.compile(rf"{SHORT}|(?:\d\d)?{SLOT}")
# Looser, so that a mistyped code still counts as a code.
_CODE_LIKE = re.compile(
    r"""
    (?! (?: C[CLR] | T[RS] | SR ) \d )      # not a room: CR501
    [A-Z\d]{0,10} [A-Z] \d{3,4}             # ends as a code does: M211, CS2110
    | \d\d [A-Z] \d [A-Z\d]{3,6} \d\d       # starts as a full code does: 25B12CS21
    """,
    re.VERBOSE,
)
_SLOT = re.compile(rf"[LTP]?(?:\d\d)?({SLOT})")
PLACEHOLDER = r"\d*X{3,}\d*"
_DEPARTMENT = re.compile(r"([A-Z]{2})\d{3}$")
_SEPARATOR = re.compile(r"[/+,&]")
_INNER_DASH = re.compile(
    r"""
    (?<![A-Z]{3}) (?<=[A-Z]{2})   # after exactly two letters: CS
    - (?=\d{3})                   # -211
    """,
    re.VERBOSE,
)
_WORD = re.compile(r"[A-Z\d]+")


def slot_code(text: str) -> str | None:
    """`LD4B12`, `D4B12` and, with the curriculum's year, `24D4B12` are one slot code."""
    match = _SLOT.fullmatch(text)
    return match[1] if match else None


# A sheet repeats a few dozen codes thousands of times.
@lru_cache(maxsize=1024)
def codes_in(text: str) -> tuple[str, ...]:
    """The codes of `CS211`, `A/B` or `A + B`, in capitals; none for a name or a placeholder."""
    upper = _INNER_DASH.sub("", text.upper())
    words = _WORD.findall(upper)
    parts = words if all(map(is_well_formed, words)) else _SEPARATOR.split(upper.replace(" ", ""))
    return tuple(slot_code(part) or part for part in parts if slot_code(part) or _CODE_LIKE.fullmatch(part))


def codes_among_words(text: str) -> list[str]:
    """The code of `CS211 Data Structures` or `CS211-A`."""
    return [slot_code(word) or word for word in _WORD.findall(text.upper()) if is_well_formed(word)]


@lru_cache(maxsize=1024)
def is_full(code: str) -> bool:
    return bool(_FULL.fullmatch(code))


def is_well_formed(code: str) -> bool:
    return bool(_WELL_FORMED.fullmatch(code))


def is_placeholder(text: str) -> bool:
    return bool(re.fullmatch(PLACEHOLDER, text.upper()))


def tail_of(code: str) -> str:
    return code[-5:]


def abbreviates(short: str, long: str) -> bool:
    return long.endswith(short) or (
        short[:2].isdigit() and long[:2] == short[:2] and long.endswith(short[2:])
    )


def has_elective_kind(full: str) -> bool:
    return bool(re.match(ELECTIVE_KIND, full))


def has_lab_kind(full: str) -> bool:
    return bool(re.match(LAB_KIND, full))


def is_value_added(code: str) -> bool:
    """An audit or value-added course, such as 25B13EC311, which few students take."""
    return is_full(code) and code[4] in "39"


def department_of(code: str) -> str | None:
    """CS for 25B12CS211 and for CI121. None for a slot code, or a name in place of a code."""
    match = _DEPARTMENT.search(code)
    return match and SAME_DEPARTMENT.get(match[1], match[1])


def family_of(full: str) -> str:
    """What a lecture's code shares with its lab's: 25B12CS211 and 25B16CS211, 15B11EC413 and 15B17EC473."""
    if full[4] == "7" and full[8] == "7":
        return f"{full[:4]}1{full[5:8]}1{full[9]}"
    return full[:4] + {"5": "1", "6": "2", "7": "1"}.get(full[4], full[4]) + full[5:]
