"""Finds a sheet's timetables, and gives each cell its day and hours."""

from bisect import bisect_left
from typing import NamedTuple

from timetable.model import Day, GridCell, GridSheet
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.clock import Span
from timetable.reader.sheet.batch_column import batches_of_rows
from timetable.reader.sheet.days import DayLabel, complete_labels, days_of_rows, names_one_day, parse_day
from timetable.reader.sheet.footer import classes_in, find_footer
from timetable.reader.sheet.header import Header, columns_of, find_headers
from timetable.reader.sheet.legend import has_entry
from timetable.reader.sheet.title import parse_year
from timetable.reader.text import brief, is_day_in_full, tidy, unique

Rows = dict[int, list[GridCell]]

_TITLE_ROWS = 3


class Placed(NamedTuple):
    cell: GridCell
    day: Day
    is_day_sure: bool
    # Empty for a cell under no time.
    slots: list[Span]
    is_header: bool
    # What the row's cell in a Batch column says.
    row_batches: str
    # A later day, whose label the cell is merged down past.
    reaches: Day | None


class Table(NamedTuple):
    title_cells: list[str]
    slots: list[Span]
    cells: list[Placed]
    # The rows below the grid and the cells beside or above it, where the legends are.
    margins: list[list[GridCell]]
    # What looks like a class, below the grid.
    classes_below: list[GridCell]


def rows_of(sheet: GridSheet) -> Rows:
    rows: Rows = {}
    for cell in sorted(sheet["cells"], key=lambda cell: (cell["row"], cell["col"])):
        if tidy(cell["text"]):
            rows.setdefault(cell["row"], []).append(cell)
    return rows


def _day_label(row: list[GridCell], header: Header) -> DayLabel | None:
    first_time = next(iter(header))
    for cell in row:
        is_banner = len(row) == 1 and is_day_in_full(cell["text"])
        if (cell["col"] < first_time or is_banner) and (day := parse_day(text := brief(cell["text"]))):
            return DayLabel(day, cell["row"], cell["row"] + cell.get("rowSpan", 1) - 1, names_one_day(text))
    return None


class _Week(NamedTuple):
    header_row: int
    labels: list[DayLabel]


def _find_weeks(rows: Rows, headers: dict[int, Header]) -> list[_Week]:
    """A header that comes again carries on the week, unless the days start over under it."""
    weeks: list[_Week] = []
    header_row = None
    for number, row in rows.items():
        header_row = number if number in headers else header_row
        if header_row is None or not (label := _day_label(row, headers[header_row])):
            continue
        labels = weeks[-1].labels if weeks else []
        if not labels or (header_row > labels[-1].row and label.day == labels[0].day != labels[-1].day):
            weeks.append(_Week(header_row, []))
        weeks[-1].labels.append(label)
    return weeks


def _day_reached(cell: GridCell, own: Day, labels: list[DayLabel]) -> Day | None:
    end = cell["row"] + cell.get("rowSpan", 1)
    if end == cell["row"] + 1:
        return None
    at = bisect_left(labels, end, key=lambda label: label.row)
    return labels[at - 1].day if at and labels[at - 1].day != own else None


def _place_row(
    row: list[GridCell],
    label: DayLabel,
    labels: list[DayLabel],
    header: Header,
    is_header: bool,
    batches: str,
) -> list[Placed]:
    first_time = next(iter(header))
    placed: list[Placed] = []
    for cell in row:
        if cell["col"] < first_time and parse_day(brief(cell["text"])):
            continue
        slots = {header[col] for col in columns_of(cell, len(header) + first_time) if col in header}
        reaches = _day_reached(cell, label.day, labels)
        placed.append(Placed(cell, label.day, label.is_sure, sorted(slots), is_header, batches, reaches))
    return placed


def _unknown_labels(grid: Rows, header: Header, labels: list[DayLabel]) -> list[int]:
    """Rows with a word that is no day in the days' column."""
    known = {label.row for label in labels}
    columns = {
        cell["col"] for row in known for cell in grid.get(row, [])[:3] if parse_day(brief(cell["text"]))
    }
    column = min([*columns, next(iter(header)) - 1])

    def is_label(cell: GridCell) -> bool:
        text = brief(cell["text"])
        return cell["col"] == column and any(map(str.isalpha, text)) and not looks_like_class(text)

    return [number for number, row in grid.items() if number not in known and any(map(is_label, row))]


def _read_table(title: list[str], rows: Rows, headers: dict[int, Header], week: _Week) -> Table:
    header = headers[week.header_row]
    last_column = max(header)
    under_times = {
        number: [cell for cell in row if cell["col"] <= last_column] for number, row in rows.items()
    }
    end = find_footer(under_times, week.labels) or max(rows) + 1
    grid = {number: row for number, row in rows.items() if week.header_row < number < end}
    footer = [row for number, row in rows.items() if number >= end]
    unknown = [number for number in _unknown_labels(grid, header, week.labels) if number not in headers]
    labels = complete_labels(
        week.labels, [number for number, row in grid.items() if classes_in(row)], unknown
    )
    batches = batches_of_rows(rows, week.header_row, next(iter(header)))
    slots = set(header.values())
    cells: list[Placed] = []
    beside = [row for number, row in rows.items() if number <= week.header_row and has_entry(row)]
    for number, label in days_of_rows(list(grid), labels).items():
        header = headers.get(number, header)
        slots.update(header.values())
        placed = _place_row(grid[number], label, labels, header, number in headers, batches.get(number, ""))
        cells += placed
        beside.append([each.cell for each in placed if not each.slots])
    return Table(
        title, sorted(slots), cells, footer + beside, [cell for row in footer for cell in classes_in(row)]
    )


def _title_rows(rows: Rows, week: _Week) -> list[int]:
    """A later timetable's title is the lone cells just above its header."""
    above = range(week.header_row - _TITLE_ROWS, week.header_row)
    return [n for n in above if len(rows.get(n, [])) == 1 and "SEM" in rows[n][0]["text"].upper()]


def _title_cells(rows: Rows, headers: dict[int, Header], week: _Week) -> list[str]:
    """What shows above the times. A title that names its semester may also stand beside or below them."""
    above = [cell for n, row in rows.items() if n < week.header_row and n not in headers for cell in row]
    near = [cell for n, row in rows.items() if week.header_row <= n < week.labels[0].row for cell in row]
    titles = [cell for cell in near if parse_year(text := brief(cell["text"])) and not looks_like_class(text)]
    return unique(brief(cell["text"]) for cell in above + titles if not cell.get("hidden"))


def find_tables(rows: Rows) -> list[Table]:
    """Nearly always one; some sheets stack a timetable for each semester."""
    headers = find_headers(rows)
    weeks = _find_weeks(rows, headers)
    starts = {min([*_title_rows(rows, week), week.header_row]) for week in weeks[1:]}
    parts: list[Rows] = [{}]
    for number, row in rows.items():
        if number in starts:
            parts.append({})
        parts[-1][number] = row
    tables: list[Table] = []
    for week, part in zip(weeks, parts, strict=False):
        tables.append(_read_table(_title_cells(part, headers, week), part, headers, week))
    return tables
