"""A column beside the days that says whom each row's classes are for."""

import re

from timetable.model import GridCell
from timetable.reader.text import brief

_HEADING = re.compile(r"BATCH(?:ES)?|GROUPS?|SECTIONS?", re.IGNORECASE)


def batches_of_rows(rows: dict[int, list[GridCell]], header_row: int, first_time: int) -> dict[int, str]:
    """Only under its heading: without one, G1 may as well be a room."""
    columns = [
        cell["col"]
        for number in (header_row - 1, header_row, header_row + 1)
        for cell in rows.get(number, [])
        if cell["col"] < first_time and _HEADING.fullmatch(brief(cell["text"]))
    ]
    named = [
        cell for number, row in rows.items() for cell in row if number > header_row and cell["col"] in columns
    ]
    last_row = max(rows)
    return {
        number: brief(cell["text"])
        for cell in named
        for number in range(cell["row"], min(cell["row"] + cell.get("rowSpan", 1), last_row + 1))
    }
