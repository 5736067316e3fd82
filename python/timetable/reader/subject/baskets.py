"""Baskets: sets of electives, of which a student takes one."""

from collections import Counter

from timetable.model import Day
from timetable.reader.cell.labels import parse_basket
from timetable.reader.codes import slot_code
from timetable.reader.meeting import Meeting
from timetable.reader.reading import Reading
from timetable.reader.subject.course import Course
from timetable.reader.subject.electives import Setting
from timetable.reader.text import commonest, mostly, natural

# With a number, the id of a basket that the sheet does not name. A plan gives it a title.
UNNAMED = "Elective group"
_SLOT_BASKETS = {"D": "DE", "O": "OE", "H": "HSS", "S": "SE", "V": "VAC"}
# A blank row or two under a heading does not end its list.
_WIDEST_GAP = 3


def find_headings(readings: list[Reading], meetings: list[Meeting]) -> dict[Meeting, str]:
    """The basket label above each class, in its day and column."""
    current: dict[tuple[Day, int], tuple[str, int]] = {}
    of_cell: dict[int, str] = {}
    for reading in readings:
        cell = reading.placed.cell
        column = (reading.placed.day, cell["col"])
        above, row = current.pop(column, (None, 0))
        if reading.no_class and reading.no_class.kind == "label":
            basket = parse_basket(reading.text)
        else:
            basket = above if cell["row"] - row <= _WIDEST_GAP else None
        if basket:
            current[column] = (basket, cell["row"])
            of_cell[id(reading)] = basket
    return {meeting: of_cell[id(meeting.reading)] for meeting in meetings if id(meeting.reading) in of_cell}


def _stated_basket(course: Course, headings: dict[Meeting, str]) -> str | None:
    main = course.main
    if mostly(meeting.is_minor for meeting in main):
        return "Minor"
    if code := slot_code(course.code):
        return f"{_SLOT_BASKETS.get(code[0], code[0])}-{code[1]}"
    labels = [headings[meeting] for meeting in main if meeting in headings]
    numbered = [label for label in labels if label[-1].isdigit()]
    return commonest(numbered or labels) or commonest(
        meeting.entry and meeting.entry.basket for meeting in main
    )


def _parallel_groups(electives: list[Course], setting: Setting) -> list[list[Course]]:
    """Electives that share most of their hours, directly or through another."""
    group_of = {course: [course] for course in electives}
    for course in electives:
        shared = Counter(
            rival for meeting in course.main for rival in dict.fromkeys(setting.parallels[meeting])
        )
        hours = len(course.main)
        for rival, count in shared.items():
            if rival in group_of and 2 * count > hours and group_of[rival] is not group_of[course]:
                small, large = sorted((group_of[rival], group_of[course]), key=len)
                large += small
                group_of.update(dict.fromkeys(small, large))
    groups = {id(group): group for group in group_of.values() if len(group) > 1}
    return sorted(groups.values(), key=lambda group: min(natural(course.code) for course in group))


def assign_baskets(courses: list[Course], setting: Setting) -> None:
    electives = [course for course in courses if course.is_elective]
    for course in electives:
        course.basket = _stated_basket(course, setting.headings)
    unnamed = 0
    for group in _parallel_groups(electives, setting):
        basket = commonest(course.basket for course in group)
        if not basket:
            unnamed += 1
            basket = f"{UNNAMED} {unnamed}"
        for course in group:
            course.basket = course.basket or basket
