"""Day labels, and the rows that each one covers."""

import re
from typing import NamedTuple

from timetable.model import DAYS, Day

_WORD = re.compile(r"[A-Z]+")


class DayLabel(NamedTuple):
    day: Day
    row: int
    last_row: int


def _day_named(word: str) -> Day | None:
    for day in DAYS:
        name = day.upper()
        misspelt = word.endswith("DAY") and word[:2] == name[:2] and abs(len(word) - len(name)) <= 1
        if len(word) >= 2 and (name.startswith(word) or misspelt):
            return day
    return None


def parse_day(text: str) -> Day | None:
    """`MON`, `Tues.`, `THRUSDAY`, `Friday 9 Jan`, or a name typed down the cell a letter to a line."""
    words = _WORD.findall(text.upper())
    return _day_named("".join(words)) or (_day_named(words[0]) if 0 < len(words) <= 2 else None)


def days_of_rows(rows: list[int], labels: list[DayLabel]) -> dict[int, Day]:
    """A day runs to the next label, even past its merge. Rows above the first label are the first day's."""
    days: dict[int, Day] = {}
    at = 0
    for row in rows:
        while at + 1 < len(labels) and labels[at + 1].row <= row:
            at += 1
        days[row] = labels[at].day
    return days
