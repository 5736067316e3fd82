"""The row of times."""

from itertools import pairwise

from timetable.model import GridCell
from timetable.reader.clock import PERIOD, Span, parse_slot
from timetable.reader.text import brief

Header = dict[int, Span]

_FEWEST_SLOTS = 3
_LONGEST_TIME = 40
_WIDEST_SLOT = 20
_HOUR = 60


def columns_of(cell: GridCell, limit: int) -> range:
    return range(cell["col"], cell["col"] + min(cell.get("colSpan", 1), limit))


def _slot_of(cell: GridCell) -> Span | None:
    text = brief(cell["text"])
    return parse_slot(text) if len(text) <= _LONGEST_TIME else None


def _fill_gaps(header: Header) -> Header:
    """A lone column between two times, headed LUNCH or mistyped, is the hour between them."""
    gaps = {
        left + 1: Span(before.start + _HOUR, before.start + _HOUR + PERIOD)
        for (left, before), (right, after) in pairwise(header.items())
        if right - left == 2
        and after.start - before.start == 2 * _HOUR
        and before.end - before.start <= _HOUR
    }
    return dict(sorted((header | gaps).items()))


def parse_header(row: list[GridCell]) -> Header | None:
    """Each column's time, if the row is a run of different times."""
    times = [(cell, slot) for cell in row if (slot := _slot_of(cell))]
    if len({slot.start for _, slot in times}) < max(_FEWEST_SLOTS, len(row) / 2):
        return None
    return _fill_gaps({col: slot for cell, slot in times for col in columns_of(cell, _WIDEST_SLOT)})
