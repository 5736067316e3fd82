"""Who a class is for: batches, ranges, letter groups, minors and streams."""

import re
from functools import lru_cache
from typing import NamedTuple

from timetable.reader.cell.repairs import AUDIENCE_REPAIRS, apply_repairs
from timetable.reader.doubts import Doubt
from timetable.reader.text import unique

_MINOR = re.compile(
    r"""
    -? MINOR
    (?: [ ]?-?[ ]? (?:62|128) )?    # its campus: Minor-128
    """,
    re.VERBOSE,
)
# BCA's name for a basket, after the batches: LBCA1-2 Major-III.
_BASKET_NAME = re.compile(r"(?:MAJOR|MINOR (?:CHOICE|CORE)).*")
_GAP_INSIDE_BATCH = re.compile(
    r"""
    (?: (?<=[BM]CA) | (?<=\b[A-H]) )    # after a batch's letters
    [ -] (?=\d)                         # BCA 3, A-1
    """,
    re.VERBOSE,
)
_EXCEPT = re.compile(r"(?:EXCEPT|EXCLUDING|EXCL\b\.?)(?P<left_out>.*)", re.IGNORECASE)
_RANGE_WORD = re.compile(
    r"""
    [ ]?
    (?: -+                              # B1 - B3
    | (?<=[\d ]) TO (?=[ A-Z\d])        # B1 TO B3
    )
    [ ]?
    """,
    re.VERBOSE,
)
_SEPARATOR = re.compile(r"(?: [,&+/: ] | \bAND\b | \bBATCH(?:ES)?\b )+", re.VERBOSE)
_BATCH = re.compile(
    r"""
    (?P<dash> -? )                      # it ends a range: the -B3 of B1-B3
    (?P<letter> [BM]CA | [A-Z] | )      # none in the 6 of A5,6
    (?P<number> \d{1,2} ) (?!\d)
    """,
    re.VERBOSE,
)
_GROUP = re.compile(
    r"""
    (?:ALL-?)?                          # ALL, ALL-B
    (?P<letters>
        A?B?C?D?E?F?G?H?                # in order: ABC
        | BAC? | CAB? | CBA? | ACB | FE # out of order, but never BCA, which is a programme
    )
    -? (?:ALL)?                         # EALL
    """,
    re.VERBOSE,
)
_GROUP_THEN_BATCH = re.compile(
    r"""
    (?!BCA)
    (?P<letters> [A-H]{2,} )            # the AB of ABC1-C3
    (?P<batches> [A-H]\d .* )           # its C1-C3
    """,
    re.VERBOSE,
)
_LONGEST_RANGE = 40


class Audience(NamedTuple):
    # Ranges are expanded; a bare letter is every batch with it; none is everyone.
    batches: tuple[str, ...] = ()
    # The batches that are spelt out, rather than lying inside a range.
    named: tuple[str, ...] = ()
    streams: tuple[str, ...] = ()
    is_minor: bool = False
    doubts: tuple[Doubt, ...] = ()


def letter_of(batch: str) -> str:
    return batch.rstrip("0123456789")


def _parse_batches(word: str, letter: str) -> tuple[list[str], list[str]] | None:
    """`F1F2`, `B1-B3`, `B1-3`, or a bare number that goes on from the letter before it."""
    batches: list[str] = []
    named: list[str] = []
    at, last = 0, None
    while at < len(word):
        match = _BATCH.match(word, at)
        if not match or not (match["letter"] or letter):
            return None
        dash, own_letter, number = match["dash"], match["letter"] or letter, int(match["number"])
        if dash and last is not None:
            if own_letter != letter or not 0 < number - last <= _LONGEST_RANGE:
                return None
            batches += [f"{letter}{between}" for between in range(last + 1, number)]
        at, last, letter = match.end(), number, own_letter
        batches.append(f"{letter}{number}")
        named.append(batches[-1])
    return batches, named


def _words(text: str, class_type: str) -> list[str]:
    words: list[str] = []
    for word in filter(None, _SEPARATOR.split(_RANGE_WORD.sub("-", _GAP_INSIDE_BATCH.sub("", text)))):
        # The type may come again before a later batch: `B1-B3, LB7`.
        again = class_type and word[0] == class_type and word[1:2].isalpha() and _BATCH.match(word, 1)
        bare = (word[1:] if again else word).strip("-.")
        glued = _GROUP_THEN_BATCH.fullmatch(bare)
        words += glued.groups() if glued and _GROUP.fullmatch(glued["letters"]) else [bare]
    return [word for word in words if word]


def _without(audience: Audience, left_out: str) -> Audience:
    """`B except B2` cannot be written as a list of batches, so a note always says who is left out."""
    absent = parse_audience(left_out).batches
    return audience._replace(
        batches=tuple(batch for batch in audience.batches if batch not in absent) or audience.batches,
        doubts=(*audience.doubts, Doubt(f"This class is not for {left_out}.")),
    )


# A sheet repeats a few dozen audiences hundreds of times.
@lru_cache(maxsize=512)
def parse_audience(text: str, class_type: str = "") -> Audience:
    upper, minors = _MINOR.subn(",", _BASKET_NAME.sub("", text.upper()))
    if exception := _EXCEPT.search(text):
        return _without(parse_audience(text[: exception.start()], class_type), exception["left_out"].strip())
    mended, doubts = apply_repairs(upper.strip(" ,"), AUDIENCE_REPAIRS)
    batches: list[str] = []
    named: list[str] = []
    streams: list[str] = []
    for word in _words(mended, class_type):
        if group := _GROUP.fullmatch(word):
            batches += group["letters"]
        elif found := _parse_batches(word, letter_of(batches[-1]) if batches else ""):
            batches += found[0]
            named += found[1]
        elif word not in ("BCA", "MCA"):
            streams.append(word)
    return Audience(tuple(unique(batches)), tuple(named), tuple(streams), minors > 0, tuple(doubts))
