"""What a student ticks: courses joined into subjects, each with an id for links."""

from timetable.model import Subject
from timetable.reader.codes import codes_in, family_of, is_placeholder, tail_of
from timetable.reader.sheet.legend import without_lab
from timetable.reader.subject.course import Course
from timetable.reader.text import natural, squeeze, unique


def _kinship(course: Course) -> list[str]:
    """What a lab may share with its lecture, the surest sign first."""
    full_code, name = course.full_code, course.name
    signs = [f"family {family_of(full_code)}"] if full_code else []
    signs += [f"name {squeeze(without_lab(name))}"] if name else []
    # Core and elective subjects share tails, so a tail joins only an elective's parts.
    return [*signs, f"tail {tail_of(course.code)}"] if course.is_elective else signs


def join_labs(courses: list[Course]) -> list[Course]:
    """An elective's lab or tutorial comes with it, whatever its own code."""
    lectures: dict[str, list[Course]] = {}
    for course in courses:
        if course.is_elective and course.lectures:
            for sign in _kinship(course):
                lectures.setdefault(sign, []).append(course)
    kept: list[Course] = []
    for course in courses:
        signs = [] if course.lectures else _kinship(course)
        parent = next((lectures[sign][0] for sign in signs if len(lectures.get(sign, [])) == 1), None)
        if parent:
            parent.meetings += course.meetings
        else:
            kept.append(course)
    return kept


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
