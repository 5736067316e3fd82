"""Slips of typing, each mended by a named rule that says what it assumed."""

import re
from typing import NamedTuple

from timetable.reader.codes import FULL, TAIL


class Repair(NamedTuple):
    name: str
    pattern: re.Pattern[str]
    replacement: str
    why: str


def _rule(name: str, pattern: str, replacement: str, why: str) -> Repair:
    return Repair(name, re.compile(pattern, re.IGNORECASE), replacement, why)


_CODE = r"[A-Z\d]{0,8}[A-Z]\d{3,4}"
_TWO_CODES = rf"{FULL} ?[/+] ?{FULL}"
_MISSING = "A bracket round the subject code is missing."
_DASH = "A dash between batches is read as a comma."
_DOUBLED = "A bracket is typed twice."
_WORD_FOR_TYPE = "The first word is taken to be the type of class."
_MISTYPED = "A bracket round the subject code is mistyped."

# Applied in this order to the whole text of one class.
CELL_REPAIRS = (
    _rule("leading_mark", r"^[^\w(]+(?=[LTP])", "", "A mark stands before the class."),
    _rule("all_in_brackets", r"^\(([LTP][^()]*\([^()]*\)[^()]*)\)$", r"\1", "The class is in brackets."),
    _rule(
        "type_in_words",
        r"^(?=(?:LEC|TUT|PRAC))(.)(?:EC(?:T|TURE)?|UT(?:E|ORIAL)?|RAC(?:T|TICAL)?)[ .:-]+(?=[A-H]+ ?\d)",
        r"\1",
        _WORD_FOR_TYPE,
    ),
    # LAB is also a lecture for A and B, but then no batch of theirs would follow.
    _rule("lab_in_words", r"^LAB[ :-]+(?=(?:[ABEF]|[BM]CA ?)\d)", "P", _WORD_FOR_TYPE),
    _rule(
        "batches_in_brackets",
        rf"^([LTP][A-H]?) ?\(((?:[A-H]|[BM]CA ?)\d\d?(?!\d)[-A-H\d,& ]*|ALL)\)(?= ?\(?{_CODE})",
        r"\1\2 ",
        "The batches are in brackets.",
    ),
    _rule("other_brackets", rf"[\[{{]({_CODE})[\]}})]|\(({_CODE})[\]}}]", r"(\1\2)", _MISTYPED),
    _rule("doubled_opening", r"\((?: ?\()+", "(", _DOUBLED),
    _rule("doubled_closing", r"^([^()]*\([^()]*\))(?: ?\))+", r"\1", _DOUBLED),
    _rule("zero_for_bracket", r"^([^()]*\([A-Z\d]{0,8}[A-Z]\d{3})0(?= ?[-/][^)]*$)", r"\1)", _MISTYPED),
    _rule("zero_after_bracket", r"^([^()]*\([^()]*\))0(?=[-/])", r"\1", _MISTYPED),
    _rule("late_bracket", rf"^([^()]*\({FULL}) ([A-Z]+ ?\d+),? ?\)", r"\1)-\2/", _MISTYPED),
    _rule("unclosed_code", rf"^([^()]*\( ?(?:{_TWO_CODES}|{_CODE}))(?=[-/. ](?![^(]*\)))", r"\1)", _MISSING),
    _rule("unclosed_name", r"^([^()]*\([^()]*\([^()]*\))(?= ?[-/])", r"\1)", _MISSING),
    _rule(
        "unopened_code",
        rf"^([^()]*?)({_TWO_CODES}|{FULL}|(?<= )\w{{0,3}}{TAIL}|{TAIL}) ?\)",
        r"\1(\2)",
        _MISSING,
    ),
    _rule("no_brackets", rf"^([LTP][^()/]*?)/?({FULL}|{TAIL})(?= ?[-/ ])", r"\1(\2)", _MISSING),
)

# Applied to what stands between the class's type and its code.
AUDIENCE_REPAIRS = (
    _rule("mark_for_dash", r"(?<=\d) ?[_~] ?(?=[A-H\d])", "-", "A mark between batches is read as a range."),
    _rule("letter_for_zero", r"(?<=[A-H][12])O\b", "0", "A batch has the letter O for a zero."),
    _rule("dot_for_comma", r"(?<=\d) ?[.;] ?(?=[A-Z\d])", ",", "A dot between batches is read as a comma."),
    _rule("missing_letter", r"^(\d{1,2})(?=,? ?([A-Z])\d)", r"\2\1", "The first batch has lost its letter."),
    _rule("doubled_letter", r"(?<![A-Z])(?!DD)([A-H])\1(?=\d)", r"\1", "A batch's letter is typed twice."),
    _rule(
        "stray_letter",
        r"(?<![A-Z])(?!DD|EC)[A-H]([A-H]\d)",
        r"\1",
        "A batch has two letters; the second is used.",
    ),
    _rule(
        "glued_numbers", r"(?<![A-Z])([A-H])(\d\d)(\d\d)(?!\d)", r"\1\2,\1\3", "Two batches are run together."
    ),
    _rule(
        "extra_digit", r"(?<![A-Z])([A-H])([5-9]|[12]\d)\d(?!\d)", r"\1\2", "A batch has a digit too many."
    ),
    _rule("dash_chain", r"(?<=\d)-([A-H]\d+)-(?=[A-H]\d)", r",\1,", _DASH),
    _rule("dash_between_letters", r"(?<![A-Z])(([A-H])\d+) ?- ?(?!\2)(?=[A-H]\d)", r"\1,", _DASH),
    _rule(
        "part_of_batch",
        r"^([A-D]\d\d)A[1-4]$",
        r"\1",
        "This is for one part of the batch; ask which part you are in.",
    ),
)


def apply_repairs(text: str, repairs: tuple[Repair, ...]) -> tuple[str, list[str]]:
    """The mended text, and why for each rule that changed it."""
    doubts: list[str] = []
    for repair in repairs:
        text, count = repair.pattern.subn(repair.replacement, text)
        if count:
            doubts.append(repair.why)
    return text, doubts
