"""What a student ticks: courses joined into subjects, each with an id for links."""

from timetable.model import Subject
from timetable.reader.codes import codes_in, family_of, is_placeholder, tail_of
from timetable.reader.sheet.legend import without_lab
from timetable.reader.subject.course import Course
from timetable.reader.text import natural, squeeze, unique

_SHORT_WORD = 3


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


def join_labs(courses: list[Course]) -> list[Course]:
    """An elective's lab or tutorial comes with it, whatever its own code."""
    lectures: dict[str, list[Course]] = {}
    for course in courses:
        if course.is_elective and course.lectures:
            for sign in {*_signs(course, step=1), *_minor_signs(course), tail_of(course.code)}:
                lectures.setdefault(sign, []).append(course)
    parents = {course: _parent(course, lectures) for course in courses if not course.lectures}
    for course, parent in parents.items():
        if parent:
            parent.meetings += course.meetings
    return [course for course in courses if not parents.get(course)]


def by_id(courses: list[Course]) -> dict[str, Course]:
    """A core lecture and lab under one short code are one subject; others that share it go by full codes."""
    subjects: dict[str, Course] = {}
    for course in sorted(courses, key=lambda course: (course.is_elective, -len(course.lectures))):
        code = course.code
        holder = subjects.get(code)
        if holder and holder.is_elective == course.is_elective and not course.lectures:
            holder.meetings += course.meetings
            continue
        subject_id = (course.full_code or code) if holder else code
        while subject_id in subjects:
            subject_id += "X"
        subjects[subject_id] = course
    return dict(sorted(subjects.items(), key=lambda item: natural(item[0])))


def _written_name(course: Course) -> str | None:
    written = course.main[0].lesson.code
    return None if codes_in(written) or is_placeholder(written) else written


def to_subject(subject_id: str, course: Course) -> Subject:
    aliases = {
        code
        for meeting in course.meetings
        for code in (
            *meeting.codes,
            *codes_in(meeting.lesson.code),
            *(meeting.entry.codes if meeting.entry else ()),
        )
    }
    return {
        "id": subject_id,
        "codes": unique([subject_id, *sorted(aliases)]),
        "fullCode": course.full_code,
        "name": course.name or _written_name(course),
        "elective": course.is_elective,
        "basket": course.basket,
    }
