"""Joins a lab or tutorial to the elective that it belongs to."""

from timetable.reader.codes import family_of, tail_of
from timetable.reader.doubts import Doubt
from timetable.reader.sheet.legend import without_lab
from timetable.reader.subject.course import Course
from timetable.reader.text import squeeze, unique

_SHORT_WORD = 3
# The minors' lectures are numbered first and their labs next, so a lab's number is just above its lecture's.
_WIDEST_STEP = 3


def _signs(course: Course, step: int = 0) -> list[str]:
    """What a lab may share with its lecture, the surest sign first. A minor's lab has the next number."""
    full_code, name = course.full_code, without_lab(course.name or "")
    signs = [f"family {family_of(full_code)}"] if full_code else []
    signs += [f"name {squeeze(name)}"] if name else []
    if full_code and name and course.is_elective:
        next_code = f"{full_code[5:7]}{int(full_code[7:]) + step}"
        signs += [f"next {next_code} {word}" for word in name.upper().split() if len(word) > _SHORT_WORD]
    return signs


def _minor_signs(course: Course) -> list[str]:
    """A minor's lab and lecture may share only a year, a department, and a teacher or the word Minor."""
    department = (course.full_code or "")[:2] + tail_of(course.code)[:2]
    teachers = unique(name.upper() for meeting in course.main for name in meeting.lesson.place.teachers)
    is_minor = any(meeting.is_minor for meeting in course.main)
    if not is_minor and not course.lectures:
        return []
    return [f"teacher {department} {name}" for name in teachers] + [f"minor {department}"] * is_minor


def _parent(lab: Course, lectures: dict[str, list[Course]]) -> Course | None:
    matches = [lectures.get(sign, []) for sign in _signs(lab)]
    # Other subjects share tails too, so a tail joins only electives, and never against their full codes.
    if lab.is_elective:
        same_tail = lectures.get(tail_of(lab.code), [])
        matches.append([course for course in same_tail if not (course.full_code and lab.full_code)])
        matches += [lectures.get(sign, []) for sign in _minor_signs(lab)]
    return next((found[0] for found in matches if len(found) == 1), None)


def _step(lab: Course, lecture: Course) -> int | None:
    """How far the lab's number is above the lecture's, if their codes agree in all else."""
    if not lab.full_code or not lecture.full_code:
        return None
    own, other = family_of(lab.full_code), family_of(lecture.full_code)
    step = int(own[-3:]) - int(other[-3:])
    return step if own[:-3] == other[:-3] and 0 < step <= _WIDEST_STEP else None


def _parent_by_number(
    lab: Course, electives: list[Course], parents: dict[Course, Course | None]
) -> Course | None:
    """For a minor's lab that shares nothing else: the one elective just below it that has no lab yet."""
    if not any(meeting.is_minor for meeting in lab.main):
        return None
    steps = {_step(other, parent) for other, parent in parents.items() if parent} - {None}
    near = [
        course
        for course in electives
        if _step(lab, course)
        and course not in parents.values()
        and all(meeting.type != "P" for meeting in course.meetings)
    ]
    alike = [course for course in near if _step(lab, course) in steps]
    if len(alike or near) != 1:
        return None
    [parent] = alike or near
    # It is sure only if another lab of the sheet is numbered the same way.
    doubt = Doubt(f"By its code, this lab is taken to belong to {parent.code}.", is_minor=bool(alike))
    for meeting in lab.meetings:
        meeting.doubts.append(doubt)
    return parent


def join_labs(courses: list[Course]) -> list[Course]:
    """An elective's lab or tutorial comes with it, whatever its own code."""
    lectures: dict[str, list[Course]] = {}
    electives = [course for course in courses if course.is_elective and course.lectures]
    for course in electives:
        for sign in {*_signs(course, step=1), *_minor_signs(course), tail_of(course.code)}:
            lectures.setdefault(sign, []).append(course)
    parents = {course: _parent(course, lectures) for course in courses if not course.lectures}
    for course in parents:
        parents[course] = parents[course] or _parent_by_number(course, electives, parents)
    for course, parent in parents.items():
        if parent:
            parent.meetings += course.meetings
    return [course for course in courses if not parents.get(course)]
