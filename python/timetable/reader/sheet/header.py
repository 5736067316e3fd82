"""The row of times."""

from itertools import pairwise

from timetable.model import GridCell
from timetable.reader.clock import HALF_DAY, PERIOD, Span
from timetable.reader.sheet.header_cells import Timed, rising, slot_of, split_shared_cells

Header = dict[int, Span]

_FEWEST_SLOTS = 3
_WIDEST_SLOT = 20
_HOUR = 60
_CHANGEOVER = 10


def columns_of(cell: GridCell, limit: int) -> range:
    return range(cell["col"], cell["col"] + min(cell.get("colSpan", 1), limit))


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


def _in_order(times: Timed) -> Timed:
    """Without a time that was copied from its neighbour, or a second table's times beside the first."""
    kept = times[:1]
    for at, (cell, slot) in enumerate(times[1:], 1):
        before, after = times[at - 1][1], times[min(at + 1, len(times) - 1)][1]
        starts_over = [each for _, each in times[at : at + 2]] == [times[0][1], times[1][1]]
        # A day from 7 to 8 ends as it began, but a second table would have more slots to come.
        runs_on = (slot.start - before.start) % HALF_DAY == _HOUR and len(times) - at <= _FEWEST_SLOTS
        if at >= _FEWEST_SLOTS and starts_over and not runs_on:
            break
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
    row = split_shared_cells(row)
    times = [(cell, slot) for cell in row if (slot := slot_of(cell))]
    width = row.index(times[-1][0]) + 1 if times else 0
    if len({slot.start for _, slot in times}) < max(_FEWEST_SLOTS, width / 2):
        return None
    header = {col: slot for cell, slot in rising(_in_order(times)) for col in columns_of(cell, _WIDEST_SLOT)}
    return _widen(_fill_gaps(header), row)


def _starts_and_ends(upper: Header, lower: Header) -> Header | None:
    joined = {
        col: Span(start, start + (lower[col].start - start) % HALF_DAY)
        for col, (start, _) in upper.items()
        if col in lower
    }
    fits = len(joined) >= _FEWEST_SLOTS and all(
        0 < end - start <= 2 * _HOUR for start, end in joined.values()
    )
    return upper | joined if fits else None


def find_headers(rows: dict[int, list[GridCell]]) -> dict[int, Header]:
    """By row. A header may take two rows, with the ends under the starts and perhaps "to" between."""
    headers = {number: header for number, row in rows.items() if (header := parse_header(row))}
    # A hidden row of times is an old one, unless the sheet has no other.
    shown = [number for number in headers if not all(cell.get("hidden") for cell in rows[number])]
    headers = {number: headers[number] for number in shown or headers}
    for upper, lower in pairwise(list(headers)):
        between = [
            cell for number in range(upper + 1, min(lower, upper + 3)) for cell in rows.get(number, [])
        ]
        is_close = lower - upper <= 2 and all(len(cell["text"].strip()) <= len("to") for cell in between)
        if is_close and (joined := _starts_and_ends(headers[upper], headers[lower])):
            headers[upper] = headers[lower] = joined
    return headers
