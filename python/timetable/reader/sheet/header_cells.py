"""The times in one cell of the header, and the half of the day that they are in."""

import re

from timetable.model import GridCell
from timetable.reader.clock import HALF_DAY, Span, parse_slot, parse_times
from timetable.reader.text import brief

Timed = list[tuple[GridCell, Span]]

_LONGEST_TIME = 40
_MOST_TIMES_IN_A_CELL = 4
_HOUR = 60
# Neighbouring slots start no further apart, even with lunch between them.
_WIDEST_STEP = 2 * _HOUR
# A quick first test, since thousands of cells are not times.
_MAY_BE_TIME = re.compile(r"[\d(IVX]|PERIOD|SLOT|LECTURE|LUNCH|BREAK", re.IGNORECASE)
_BETWEEN_TIMES = re.compile(r" ?(?:[,;/&|]|\band\b) ?| ", re.IGNORECASE)
_PM = re.compile(r"P\.? ?M", re.IGNORECASE)


def slot_of(cell: GridCell) -> Span | None:
    text = brief(cell["text"])
    return parse_slot(text) if len(text) <= _LONGEST_TIME and _MAY_BE_TIME.match(text) else None


def _spans_in(text: str, most: int) -> list[str]:
    """`3-3.50 4-4.50` as two texts, each with a start and an end; none if it is anything else."""
    times = parse_times(text) if len(text) <= _LONGEST_TIME else None
    if times and times[1]:
        return [text]
    for gap in _BETWEEN_TIMES.finditer(text[:_LONGEST_TIME]) if most > 1 else ():
        first = _spans_in(text[: gap.start()], 1)
        if first and (others := _spans_in(text[gap.end() :], most - 1)):
            return first + others
    return []


def _split_cell(cell: GridCell, next_column: int | None) -> list[GridCell]:
    text = brief(cell["text"])
    if not text[:1].isdigit() or text.count("-") + text.upper().count("TO") < 2:
        return [cell]
    spans = _spans_in(text, _MOST_TIMES_IN_A_CELL)
    # Where the merge was lost, as in a CSV, the cell's other columns are blank.
    has_blanks = next_column is None or next_column - cell["col"] >= len(spans)
    columns = cell.get("colSpan", 1)
    columns = len(spans) if columns == 1 and has_blanks else columns
    if len(spans) < 2 or columns % len(spans):
        return [cell]
    width = columns // len(spans)
    return [
        {**cell, "col": cell["col"] + at * width, "colSpan": width, "text": span}
        for at, span in enumerate(spans)
    ]


def split_shared_cells(row: list[GridCell]) -> list[GridCell]:
    """The row with a cell for each time, where one cell over several columns gives the time of each."""
    next_columns = [*(cell["col"] for cell in row[1:]), None]
    return [
        part for cell, column in zip(row, next_columns, strict=False) for part in _split_cell(cell, column)
    ]


def _shifted(times: Timed, minutes: int) -> Timed:
    return [(cell, Span(slot.start + minutes, slot.end + minutes)) for cell, slot in times]


def _starts_in_the_morning(early: Timed, late: Timed) -> bool:
    """`7, 8, 9` does. `6, 7, 8` is an evening's, unless it runs on to 10."""
    first, last = early[0][1].start - HALF_DAY, late[-1][1].start
    if any(_PM.search(cell["text"]) for cell, _ in early + late[:1]):
        return False
    return first >= 7 * _HOUR or (first >= 5 * _HOUR and last >= 10 * _HOUR)


def rising(times: Timed) -> Timed:
    """Each cell alone takes 7 for the evening and 8 for the morning, but a header's times rise."""
    for at in range(1, len(times)):
        early, late = times[:at], times[at:]
        if not 0 < late[0][1].start + HALF_DAY - early[-1][1].start <= _WIDEST_STEP:
            continue
        if _starts_in_the_morning(early, late):
            times = _shifted(early, -HALF_DAY) + late
        elif all(slot.start < HALF_DAY for _, slot in late):
            times = early + _shifted(late, HALF_DAY)
    is_evening = all(slot.start < HALF_DAY and _PM.search(cell["text"]) for cell, slot in times)
    return _shifted(times, HALF_DAY) if is_evening else times
