"""Where the grid stops, and the examples and legends begin."""

import re

from timetable.model import GridCell
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.sheet.faculty import has_honorific, parse_teacher
from timetable.reader.sheet.legend import has_entry
from timetable.reader.text import brief

_EXAMPLES = re.compile(r"how to read|^examples?\b|^means ", re.IGNORECASE)
_HEADING = re.compile(
    r"important information|^abbreviation|^faculty|^note ?:|^s\.? ?no\b|^(?:full )?code$|^legend"
    r"|^(?:complete |short )?(?:subject|course|short) ?(?:code|name|title|form)",
    re.IGNORECASE,
)


def starts_footer(row: list[GridCell]) -> bool:
    texts = [brief(cell["text"]) for cell in row]
    if any(_EXAMPLES.search(text) for text in texts):
        return True
    if any(looks_like_class(text) for text in texts):
        return False
    return has_entry(row) or any(
        _HEADING.search(text) or has_honorific(text) or (":" in text and parse_teacher(text))
        for text in texts
    )
