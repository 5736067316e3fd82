"""The row of times."""

import re
from itertools import pairwise

from timetable.model import GridCell
from timetable.reader.clock import PERIOD, Span, parse_slot
from timetable.reader.text import brief

Header = dict[int, Span]

_FEWEST_SLOTS = 3
_LONGEST_TIME = 40
_WIDEST_SLOT = 20
_HOUR = 60
_CHANGEOVER = 10
# A quick first test, since thousands of cells are not times.
_MAY_BE_TIME = re.compile(r"[\d(IVX]|PERIOD|SLOT|LECTURE|LUNCH|BREAK", re.IGNORECASE)


def columns_of(cell: GridCell, limit: int) -> range:
    return range(cell["col"], cell["col"] + min(cell.get("colSpan", 1), limit))


def _slot_of(cell: GridCell) -> Span | None:
    text = brief(cell["text"])
    return parse_slot(text) if len(text) <= _LONGEST_TIME and _MAY_BE_TIME.match(text) else None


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


def _in_order(times: list[tuple[GridCell, Span]]) -> list[tuple[GridCell, Span]]:
    """Without a time that was copied from its neighbour, or a second table's times beside the first."""
    kept = times[:1]
    for at, (cell, slot) in enumerate(times[1:], 1):
        if at >= _FEWEST_SLOTS and [each for _, each in times[at : at + 2]] == [times[0][1], times[1][1]]:
            break
        before, after = times[at - 1][1], times[min(at + 1, len(times) - 1)][1]
        if (
            after.start - before.start != 2 * _HOUR
            or before.start < slot.start < after.start
            or at + 1 == len(times)
        ):
            kept.append((cell, slot))
    return kept


def _widen(header: Header, row: list[GridCell]) -> Header:
    """A blank column between consecutive hours belongs to the first: its merge was lost, as in a CSV."""
    filled = {cell["col"] for cell in row}
    blanks = {
        left + 1: before
        for (left, before), (right, after) in pairwise(header.items())
        if right - left == 2 and left + 1 not in filled and 0 <= after.start - before.end <= _CHANGEOVER
    }
    return dict(sorted((header | blanks).items()))


def parse_header(row: list[GridCell]) -> Header | None:
    """Each column's time, if the row is a run of different times. A legend may start beside it."""
    times = [(cell, slot) for cell in row if (slot := _slot_of(cell))]
    width = row.index(times[-1][0]) + 1 if times else 0
    if len({slot.start for _, slot in times}) < max(_FEWEST_SLOTS, width / 2):
        return None
    header = {col: slot for cell, slot in _in_order(times) for col in columns_of(cell, _WIDEST_SLOT)}
    return _widen(_fill_gaps(header), row)


def _starts_and_ends(upper: Header, lower: Header) -> Header | None:
    joined = {col: Span(slot.start, lower[col].start) for col, slot in upper.items() if col in lower}
    fits = len(joined) >= _FEWEST_SLOTS and all(
        0 < end - start <= 2 * _HOUR for start, end in joined.values()
    )
    return upper | joined if fits else None


def find_headers(rows: dict[int, list[GridCell]]) -> dict[int, Header]:
    """By row. A header may take two rows, with the ends under the starts and perhaps "to" between."""
    headers = {number: header for number, row in rows.items() if (header := parse_header(row))}
    for upper, lower in pairwise(list(headers)):
        between = [
            cell for number in range(upper + 1, min(lower, upper + 3)) for cell in rows.get(number, [])
        ]
        is_close = lower - upper <= 2 and all(len(cell["text"].strip()) <= len("to") for cell in between)
        if is_close and (joined := _starts_and_ends(headers[upper], headers[lower])):
            headers[upper] = headers[lower] = joined
    return headers
