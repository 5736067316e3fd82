"""Core or elective. The sheet does not say, so each course is judged by its signs."""

from typing import NamedTuple

from timetable.reader.codes import has_elective_kind, slot_code
from timetable.reader.meeting import Meeting
from timetable.reader.subject.course import Course
from timetable.reader.text import mostly

# The one letter with so few batches that its core lectures gather them all.
_BIOTECH = "C"


class Setting(NamedTuple):
    # A bachelor's first year has no electives.
    is_all_core: bool
    has_batches: bool
    parallels: dict[Meeting, list[Course]]
    # The basket label that each class sits under.
    headings: dict[Meeting, str]


def _runs_in_parallel(course: Course, setting: Setting) -> bool:
    """One shared hour is a clash; most of them is a choice."""
    shared = [bool(setting.parallels[meeting]) for meeting in course.main]
    return mostly(shared) and (sum(shared) > 1 or all(meeting.is_wide for meeting in course.main))


def _is_taught_as_core(course: Course, setting: Setting) -> bool:
    """Lectures to two batches at a time, with no alternative at that hour, are compulsory for them."""
    return mostly(
        len(meeting.batches) == 2 and not meeting.is_open and not setting.parallels[meeting]
        for meeting in course.lectures
    )


def _is_elective(course: Course, setting: Setting) -> bool:
    main, full_code = course.main, course.full_code
    if mostly(meeting.is_minor for meeting in main) or slot_code(course.code):
        return True
    if setting.is_all_core:
        return False
    if full_code and has_elective_kind(full_code):
        return (setting.has_batches or full_code[3] == "1") and not _is_taught_as_core(course, setting)
    is_wide = mostly(meeting.is_wide for meeting in main)
    if _runs_in_parallel(course, setting) and (is_wide or not full_code):
        return True
    if is_wide and mostly(meeting in setting.headings for meeting in main):
        return True
    # A core subject may be taught to one whole letter, but not to several at once, nor to everyone.
    return setting.has_batches and mostly(
        meeting.is_open and (len(meeting.batches) != 1 or (not full_code and meeting.batches != [_BIOTECH]))
        for meeting in main
    )


def mark_electives(courses: list[Course], setting: Setting) -> None:
    for course in courses:
        course.is_elective = _is_elective(course, setting)
