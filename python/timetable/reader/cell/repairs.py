"""Slips of typing, each mended by a named rule that says what it assumed."""

import re
from typing import NamedTuple

from timetable.reader.codes import FULL, TAIL
from timetable.reader.doubts import Doubt, minor


class Repair(NamedTuple):
    name: str
    pattern: re.Pattern[str]
    replacement: str
    doubt: Doubt


def _rule(name: str, pattern: str, replacement: str, doubt: Doubt) -> Repair:
    return Repair(name, re.compile(pattern, re.IGNORECASE | re.VERBOSE), replacement, doubt)


_CODE = r"[A-Z\d]{0,8} [A-Z] \d{3,4}"
_TWO_CODES = rf"{FULL} [ ]? [/+] [ ]? {FULL}"
# Text with no bracket in it: the type and batches, a code, or the room and teachers.
_UNBRACKETED = r"[^()]*"
_BRACKET = rf"\( {_UNBRACKETED} \)"
_MISSING = minor("A bracket round the subject code is missing.")
_DASH = Doubt("A dash between batches is read as a comma.", settled_by="same_batches")
_DOUBLED = minor("A bracket is typed twice.")
_WORD_FOR_TYPE = minor("The first word is taken to be the type of class.")
_MISTYPED = minor("A bracket round the subject code is mistyped.")

# Applied in this order to the whole text of one class.
CELL_REPAIRS = (
    _rule("stray_mark", r"^ [-.,;:'`/ ]+ (?=[LTP])  # .LA1", "", minor("A stray mark precedes the class.")),
    _rule(
        "leading_mark",
        r"^ [^\w(]+ (?=[LTP])  # *LA1",
        "",
        Doubt("A mark stands before the class; it may refer to a footnote."),
    ),
    _rule(
        "all_in_brackets",
        rf"^ \( ( [LTP] {_UNBRACKETED} {_BRACKET} {_UNBRACKETED} ) \) $  # (LA1(CS211)-G9/NET)",
        r"\1",
        Doubt("The class is in brackets."),
    ),
    _rule(
        "type_in_words",
        r"""
        ^ (?=LEC|TUT|PRAC) (.)                                      # the word's first letter is the type
        (?: EC(?:T|TURE)? | UT(?:E|ORIAL)? | RAC(?:T|TICAL)? )      # the rest of Lecture, Tut or Practical
        [ .:-]+ (?=[A-H]+[ ]?\d)                                    # before a batch: A1
        """,
        r"\1",
        _WORD_FOR_TYPE,
    ),
    _rule(
        "lab_in_words",
        r"""
        ^ LAB [ :-]+
        (?= (?: [ABEF] | [BM]CA[ ]? ) \d )      # Lab B3. As a lecture for A and B, LAB is not followed by B3
        """,
        "P",
        _WORD_FOR_TYPE,
    ),
    _rule(
        "batches_in_brackets",
        rf"""
        ^ ( [LTP] [A-H]? ) [ ]?                                                 # L
        \( ( (?: [A-H] | [BM]CA[ ]? ) \d\d? (?!\d) [-A-H\d,& ]* | ALL ) \)      # (A1,A2)
        (?= [ ]? \(? {_CODE} )                                                  # before (CS211
        """,
        r"\1\2 ",
        minor("The batches are in brackets."),
    ),
    _rule(
        "other_brackets",
        rf"""
        [\[{{] ({_CODE}) [\]}})]    # [CS211] or [CS211)
        | \( ({_CODE}) [\]}}]       # (CS211]
        """,
        r"(\1\2)",
        _MISTYPED,
    ),
    _rule("doubled_opening", r"\( (?:[ ]?\()+  # ((", "(", _DOUBLED),
    _rule("doubled_closing", rf"^ ( {_UNBRACKETED} {_BRACKET} ) (?:[ ]?\))+  # LA1(CS211))", r"\1", _DOUBLED),
    _rule(
        "zero_for_bracket",
        rf"""
        ^ ( {_UNBRACKETED} \( [A-Z\d]{{0,8}} [A-Z] \d{{3}} )    # LA1(CS211
        0                                                       # on the same key as )
        (?= [ ]? [-/] [^)]* $ )                                 # -G9/NET
        """,
        r"\1)",
        _MISTYPED,
    ),
    _rule(
        "zero_after_bracket",
        rf"^ ( {_UNBRACKETED} {_BRACKET} ) 0 (?=[-/])  # LA1(CS211)0-",
        r"\1",
        _MISTYPED,
    ),
    _rule(
        "late_bracket",
        rf"""
        ^ ( {_UNBRACKETED} \( {FULL} ) [ ]      # PA1(25B15CS211
        ( [A-Z]+ [ ]? \d+ ) ,? [ ]? \)          # the room, inside the bracket: CL306,)
        """,
        r"\1)-\2/",
        _MISTYPED,
    ),
    _rule(
        "unclosed_code",
        rf"""
        ^ ( {_UNBRACKETED} \( [ ]? (?: {_TWO_CODES} | {_CODE} ) )   # LA1(CS211
        (?= [-/. ] (?! [^(]* \) ) )                                 # -G9/NET, with no bracket to close it
        """,
        r"\1)",
        _MISSING,
    ),
    _rule(
        "unclosed_name",
        rf"""
        ^ ( {_UNBRACKETED} \( {_UNBRACKETED} {_BRACKET} )   # LA1(Major-I (AI)
        (?= [ ]? [-/] )                                     # -G9/NET
        """,
        r"\1)",
        _MISSING,
    ),
    _rule(
        "batch_or_code",
        rf"""
        ^ ( [LTP] [^()/]*? [A-H]\d\d? B1\d )    # LA1B11, unless B11 is the start of the code
        ( {TAIL} ) (?: [ ]?\) )?                # CI121
        (?= [ ]? [-/ ] )
        """,
        r"\1(\2)",
        Doubt("A bracket is missing, so the last batch may be a part of the subject code."),
    ),
    _rule(
        "unopened_code",
        rf"""
        ^ ( [^()]*? )                                                       # LC1-C3
        ( {_TWO_CODES} | {FULL} | (?<=[ ]) \w{{0,3}} {TAIL} | {TAIL} )      # CS211
        [ ]? \)
        """,
        r"\1(\2)",
        _MISSING,
    ),
    _rule(
        "no_brackets",
        rf"""
        ^ ( [LTP] [^()/]*? ) /?     # LA1,A2
        ( {FULL} | {TAIL} )         # CS211
        (?= [ ]? [-/ ] )            # -G9/NET
        """,
        r"\1(\2)",
        _MISSING,
    ),
)

# Applied to what stands between the class's type and its code.
AUDIENCE_REPAIRS = (
    _rule(
        "mark_for_dash",
        r"(?<=\d) [ ]? [_~] [ ]? (?=[A-H\d])  # A1_A3",
        "-",
        Doubt("A mark between batches is read as a range.", settled_by="same_batches"),
    ),
    _rule(
        "letter_for_zero", r"(?<=[A-H][12]) O \b  # B1O", "0", minor("A batch has the letter O for a zero.")
    ),
    _rule(
        "dot_for_comma",
        r"(?<=\d) [ ]? [.;] [ ]? (?=[A-Z\d])  # A5.A6",
        ",",
        minor("A dot between batches is read as a comma."),
    ),
    _rule(
        "missing_letter",
        r"""
        ^ (\d{1,2})                 # the 17 of 17A18
        (?= ,? [ ]? ([A-Z]) \d )    # takes the next batch's letter
        """,
        r"\2\1",
        Doubt("The first batch has lost its letter.", settled_by="same_batches"),
    ),
    _rule(
        "doubled_letter",
        r"""
        (?<![A-Z]) (?!DD)           # DD10 is a stream
        ([A-H]) \1 (?=\d)           # AA18
        """,
        r"\1",
        minor("A batch's letter is typed twice."),
    ),
    _rule(
        "stray_letter",
        r"""
        (?<![A-Z]) (?!DD|EC)        # DD10 and EC1 are streams
        [A-H] ([A-H]\d)             # BG1
        """,
        r"\1",
        Doubt("A batch has two letters; the second is used.", settled_by="same_batches"),
    ),
    _rule(
        "glued_numbers",
        r"(?<![A-Z]) ([A-H]) (\d\d) (\d\d) (?!\d)  # F2122",
        r"\1\2,\1\3",
        Doubt("Two batches are run together.", settled_by="same_batches"),
    ),
    _rule(
        "extra_digit",
        r"""
        (?<![A-Z]) ([A-H])
        ( [5-9] | [12]\d ) \d (?!\d)    # F82 or F123: no letter has that many batches
        """,
        r"\1\2",
        Doubt("A batch has a digit too many.", settled_by="same_batches"),
    ),
    _rule("dash_chain", r"(?<=\d) - ([A-H]\d+) - (?=[A-H]\d)  # A5-A6-A10", r",\1,", _DASH),
    _rule(
        "dash_between_letters",
        r"""
        (?<![A-Z]) ( ([A-H]) \d+ )      # A10
        [ ]? - [ ]?
        (?!\2) (?=[A-H]\d)              # a batch of another letter: B3
        """,
        r"\1,",
        _DASH,
    ),
    _rule(
        "part_of_batch",
        r"^ ([A-D]\d\d) A[1-4] $  # A16A3, the third part of A16",
        r"\1",
        Doubt("This is for one part of the batch; ask which part you are in.", settled_by="other_parts"),
    ),
)


def apply_repairs(text: str, repairs: tuple[Repair, ...]) -> tuple[str, list[Doubt]]:
    """The mended text, and the doubt of each rule that changed it."""
    doubts: list[Doubt] = []
    for repair in repairs:
        text, count = repair.pattern.subn(repair.replacement, text)
        if count:
            doubts.append(repair.doubt)
    return text, doubts
