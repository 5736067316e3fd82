"""Day labels, and the rows that each one covers."""

import re
from typing import NamedTuple

from timetable.model import DAYS, Day

_WORD = re.compile(r"[A-Z]+")


class DayLabel(NamedTuple):
    day: Day
    row: int
    last_row: int
    # False where the day, or the row on which it starts, had to be worked out.
    is_sure: bool = True


def _day_named(word: str) -> Day | None:
    for day in DAYS:
        name = day.upper()
        if word[:2] == name[:2] and len(word) <= len(name) + 1 and set(word) <= set(name):
            return day
    return None


def parse_day(text: str) -> Day | None:
    """`MON`, `Tues.`, `THRUSDAY`, `Friday 9 Jan`, or a name typed down the cell a letter to a line."""
    words = _WORD.findall(text.upper())
    return _day_named("".join(words)) or (_day_named(words[0]) if 0 < len(words) <= 2 else None)


def _from_mid_block(labels: list[DayLabel], top: int) -> list[DayLabel]:
    """A label that is not merged may sit in the middle of its rows, with as many below it as above."""
    blocks: list[DayLabel] = []
    for label in labels:
        top = min(top, label.row)
        blocks.append(DayLabel(label.day, top, label.row, is_sure=False))
        top = 2 * label.row - top + 1
    return blocks


def _with_missing_days(labels: list[DayLabel], unknown_rows: list[int]) -> list[DayLabel]:
    """A day that the labels skip starts at a label that could not be read, or else where a merge ends."""
    named = {label.day for label in labels}
    found = list(labels)
    for label, following in zip(labels, [*labels[1:], None], strict=True):
        day = DAYS[(DAYS.index(label.day) + 1) % len(DAYS)]
        if day in named or (following and following.day == label.day):
            continue
        starts = [
            row for row in unknown_rows if label.last_row < row and (not following or row < following.row)
        ]
        if following and label.row < label.last_row < following.row - 1:
            starts.append(label.last_row + 1)
        found += [DayLabel(day, row, row, is_sure=False) for row in starts[:1]]
        named.add(day)
    return sorted(found, key=lambda label: label.row)


def complete_labels(labels: list[DayLabel], first_class_row: int, unknown_rows: list[int]) -> list[DayLabel]:
    """Labels that each start their day, with none missing."""
    first = labels[0]
    if first_class_row < first.row and first.day != DAYS[0]:
        day_before = DAYS[DAYS.index(first.day) - 1]
        if all(label.day != day_before for label in labels):
            labels = [DayLabel(day_before, first_class_row, first_class_row, is_sure=False), *labels]
    if len(labels) > 1 and all(label.row == label.last_row for label in labels):
        above, between = labels[0].row - first_class_row, labels[1].row - labels[0].row
        # In the middle of its block, a label has about half as many rows above it as lie between labels.
        if 3 * above >= between:
            labels = _from_mid_block(labels, first_class_row)
    return _with_missing_days(labels, unknown_rows)


def days_of_rows(rows: list[int], labels: list[DayLabel]) -> dict[int, DayLabel]:
    """A day runs to the next label, even past its merge. Rows above the first label are the first day's."""
    days: dict[int, DayLabel] = {}
    at = 0
    for row in rows:
        while at + 1 < len(labels) and labels[at + 1].row <= row:
            at += 1
        days[row] = labels[at]
    return days
