"""What a student ticks: subjects, each with an id for links."""

from timetable.model import Subject, teachers_key
from timetable.reader.codes import codes_in, is_placeholder, slot_code
from timetable.reader.subject.course import Course
from timetable.reader.text import natural, unique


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
            *filter(slot_code, [meeting.lesson.code.upper()]),
            *(meeting.entry.codes if meeting.entry else ()),
        )
    }
    subject: Subject = {
        "id": subject_id,
        "codes": unique([subject_id, *sorted(aliases)]),
        "fullCode": course.full_code,
        "name": course.name or _written_name(course),
        "elective": course.is_elective,
        "basket": course.basket,
    }
    taught = {
        (teachers_key(each.lesson.place.teachers), each.own_name) for each in course.meetings if each.own_name
    }
    if taught and len(dict(taught)) == len(taught):
        subject["namesByTeacher"] = dict(sorted(taught))
    return subject
