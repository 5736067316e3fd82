"""Small helpers for hand-typed text."""

import re
from collections import Counter
from collections.abc import Iterable

from timetable.model import DAYS

# Real cells stay under 200 characters. No pattern sees more than this, which bounds the cost of each cell.
LONGEST_CELL = 400
ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")

_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\xad", "")
    | {"\uff08": "(", "\uff09": ")"}
)
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_NUMBER = re.compile(r"(\d+)")


def collapse(text: str) -> str:
    return " ".join(text.split())


def unspaced(text: str) -> str:
    """What a correction is matched by: a revision often moves a space and nothing else."""
    return "".join(text.split())


def tidy(text: str) -> str:
    """One line, with plain dashes and no invisible characters."""
    return collapse(text if text.isascii() else text.translate(_LOOKALIKES))


def brief(text: str) -> str:
    """As much of a cell as a pattern may look at."""
    return tidy(text)[:LONGEST_CELL]


def squeeze(text: str) -> str:
    """Letters and digits only, in capitals."""
    return _NOT_ALPHANUMERIC.sub("", text).upper()


def is_day_in_full(text: str) -> bool:
    return text.strip().title() in DAYS


def natural(text: str) -> list[str]:
    """A sort key that puts A2 before A10."""
    return [part.zfill(4) if part.isdigit() else part for part in _NUMBER.split(text)]


def unique(items: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(items))


def commonest(items: Iterable[str | None]) -> str | None:
    """A tie goes to the first in the alphabet, so that the order of cells does not matter."""
    counts = Counter(item for item in items if item)
    return min(counts, key=lambda item: (-counts[item], item), default=None)


def mostly(facts: Iterable[bool]) -> bool:
    counts = Counter(facts)
    return counts[True] > counts[False]
