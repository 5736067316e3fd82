"""Who a class is for: batches, ranges, letter groups, minors and streams."""

import re
from functools import lru_cache
from typing import NamedTuple

from timetable.reader.cell.repairs import AUDIENCE_REPAIRS, apply_repairs
from timetable.reader.text import unique

_MINOR = re.compile(r"-?MINOR(?: ?-? ?(?:62|128))?")
_CHOICE = re.compile(r"(?:MAJOR|MINOR (?:CHOICE|CORE)).*")
_SPACED = re.compile(r"(?:(?<=[BM]CA)|(?<=\b[A-H]))[ -](?=\d)")
_EXCEPT = re.compile(r"(?:EXCEPT|EXCLUDING|EXCL\b\.?)(.*)", re.IGNORECASE)
_RANGE_WORD = re.compile(r" ?(?:-+|(?<=[\d ])TO(?=[ A-Z\d])) ?")
_SEPARATOR = re.compile(r"(?:[,&+/: ]|\bAND\b|\bBATCH(?:ES)?\b)+")
_BATCH = re.compile(r"(-?)([BM]CA|[A-Z]|)(\d{1,2})(?!\d)")
_GROUP = re.compile(r"(?:ALL-?)?(A?B?C?D?E?F?G?H?|BAC?|CAB?|CBA?|ACB|FE)-?(?:ALL)?")
_GROUP_THEN_BATCH = re.compile(r"(?!BCA)([A-H]{2,})([A-H]\d.*)")
_LONGEST_RANGE = 40


class Audience(NamedTuple):
    # Ranges are expanded; a bare letter is every batch with it; none is everyone.
    batches: tuple[str, ...] = ()
    # The batches that are spelt out, rather than lying inside a range.
    named: tuple[str, ...] = ()
    streams: tuple[str, ...] = ()
    is_minor: bool = False
    doubts: tuple[str, ...] = ()


def letter_of(batch: str) -> str:
    return batch.rstrip("0123456789")


def _parse_batches(word: str, letter: str) -> tuple[list[str], list[str]] | None:
    """`F1F2`, `B1-B3`, `B1-3`, or a bare number that goes on from the letter before it."""
    batches: list[str] = []
    named: list[str] = []
    at, last = 0, None
    while at < len(word):
        match = _BATCH.match(word, at)
        if not match or not (match[2] or letter):
            return None
        dash, own_letter, number = match[1], match[2] or letter, int(match[3])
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
    for word in filter(None, _SEPARATOR.split(_RANGE_WORD.sub("-", _SPACED.sub("", text)))):
        # The type may come again before a later batch: `B1-B3, LB7`.
        again = class_type and word[0] == class_type and word[1:2].isalpha() and _BATCH.match(word, 1)
        bare = (word[1:] if again else word).strip("-.")
        glued = _GROUP_THEN_BATCH.fullmatch(bare)
        words += glued.groups() if glued and _GROUP.fullmatch(glued[1]) else [bare]
    return [word for word in words if word]


def _without(audience: Audience, left_out: str) -> Audience:
    """A letter or everyone cannot lose a batch, so the note tells it too."""
    absent = parse_audience(left_out).batches
    return audience._replace(
        batches=tuple(batch for batch in audience.batches if batch not in absent) or audience.batches,
        doubts=(*audience.doubts, f"This class is not for {left_out}."),
    )


# A sheet repeats a few dozen audiences hundreds of times.
@lru_cache(maxsize=512)
def parse_audience(text: str, class_type: str = "") -> Audience:
    upper, minors = _MINOR.subn(",", _CHOICE.sub("", text.upper()))
    if exception := _EXCEPT.search(text):
        return _without(parse_audience(text[: exception.start()], class_type), exception[1].strip())
    mended, doubts = apply_repairs(upper.strip(" ,"), AUDIENCE_REPAIRS)
    batches: list[str] = []
    named: list[str] = []
    streams: list[str] = []
    for word in _words(mended, class_type):
        if group := _GROUP.fullmatch(word):
            batches += group[1]
        elif found := _parse_batches(word, letter_of(batches[-1]) if batches else ""):
            batches += found[0]
            named += found[1]
        elif word not in ("BCA", "MCA"):
            streams.append(word)
    return Audience(tuple(unique(batches)), tuple(named), tuple(streams), minors > 0, tuple(doubts))
