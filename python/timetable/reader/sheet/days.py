"""Day labels, and the rows that each one covers."""

import re
from bisect import bisect, bisect_left
from math import inf
from typing import NamedTuple

from timetable.model import DAYS, Day

_WORD = re.compile(r"[A-Z]+")
_BRACKET = re.compile(r"[()]")
_ORDINAL = re.compile(r"(?<=\d)(?:ST|ND|RD|TH)\b")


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
    """`MON`, `Tues.`, `THRUSDAY`, `Friday 9 Jan`, `Day 1 (MON)`, or a name typed a letter to a line."""
    for part in _BRACKET.split(_ORDINAL.sub("", text.upper()))[:2]:
        words = _WORD.findall(part)
        if day := _day_named("".join(words)) or (_day_named(words[0]) if 0 < len(words) <= 2 else None):
            return day
    return None


def names_one_day(text: str) -> bool:
    """`SAT/SUN` does not."""
    return len({_day_named(word) for word in _WORD.findall(text.upper()) if len(word) > 2} - {None}) <= 1


def _from_mid_block(labels: list[DayLabel], top: int) -> list[DayLabel]:
    """A label that is not merged may sit in the middle of its rows, with as many below it as above."""
    blocks: list[DayLabel] = []
    for label in labels:
        top = min(top, label.row)
        blocks.append(DayLabel(label.day, top, label.row, is_sure=False))
        top = 2 * label.row - top + 1
    return blocks


def _guessed(day: Day, row: int) -> DayLabel:
    return DayLabel(day, row, row, is_sure=False)


def _unnamed_days(start: Day, step: int, labels: list[DayLabel]) -> list[Day]:
    """The working days next to this one that no label names, the nearest first."""
    named = {label.day for label in labels}
    at = DAYS.index(start)
    days = DAYS[at + 1 : -1] if step > 0 else DAYS[:at][::-1]
    nearest_named = next((count for count, day in enumerate(days) if day in named), None)
    return list(days[:nearest_named])


def _with_copied_label(labels: list[DayLabel]) -> list[DayLabel]:
    """One label that comes twice, where the next day's should be, was copied and left unchanged."""
    copies = [at for at in range(1, len(labels)) if labels[at].day == labels[at - 1].day]
    if len(copies) != 1 or not (days := _unnamed_days(labels[copies[0]].day, 1, labels)):
        return labels
    return [
        each._replace(day=days[0], is_sure=False) if at in copies else each for at, each in enumerate(labels)
    ]


def _with_missing_days(
    labels: list[DayLabel], class_rows: list[int], unknown_rows: list[int]
) -> list[DayLabel]:
    """Days that the labels skip start at labels that could not be read, or else where a merge ends.

    Under any other unread label the day goes on, but in doubt.
    """
    found = list(labels)
    for label, following in zip(labels, [*labels[1:], None], strict=True):
        end = following.row if following else inf
        starts = unknown_rows[bisect(unknown_rows, label.last_row) : bisect_left(unknown_rows, end)]
        days = [] if following and following.day == label.day else _unnamed_days(label.day, 1, labels)
        # The last day's classes may run past its merge too, but not by half a day's rows.
        overrun = len(class_rows) - bisect(class_rows, label.last_row)
        has_room = label.last_row < end - 1 if following else 2 * overrun > label.last_row - label.row + 2
        if days and not starts and label.row < label.last_row and has_room:
            starts = [label.last_row + 1]
        days = days or [label.day]
        found += [_guessed(days[min(at, len(days) - 1)], row) for at, row in enumerate(starts)]
    return sorted(found, key=lambda label: label.row)


def _with_earlier_days(labels: list[DayLabel], top: int, unknown_rows: list[int]) -> list[DayLabel]:
    first = labels[0]
    starts = [row for row in unknown_rows if row < first.row][::-1] or [top]
    days = _unnamed_days(first.day, -1, labels) if top < first.row else []
    return [*reversed(list(map(_guessed, days, starts))), *labels]


def complete_labels(labels: list[DayLabel], class_rows: list[int], unknown_rows: list[int]) -> list[DayLabel]:
    """Labels that each start their day, with none missing."""
    top = class_rows[0] if class_rows else labels[0].row
    labels = _with_earlier_days(_with_copied_label(labels), top, unknown_rows)
    if len(labels) > 1 and all(label.row == label.last_row for label in labels):
        above, between = labels[0].row - top, labels[1].row - labels[0].row
        # In the middle of its block, a label has about half as many rows above it as lie between labels.
        if 3 * above >= between:
            labels = _from_mid_block(labels, top)
    return _with_missing_days(labels, class_rows, unknown_rows)


def days_of_rows(rows: list[int], labels: list[DayLabel]) -> dict[int, DayLabel]:
    """A day runs to the next label, even past its merge. Rows above the first label are the first day's."""
    days: dict[int, DayLabel] = {}
    at = 0
    for row in rows:
        while at + 1 < len(labels) and labels[at + 1].row <= row:
            at += 1
        days[row] = labels[at]
    return days
