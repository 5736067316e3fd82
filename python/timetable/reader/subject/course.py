"""The classes that go by one code, or by one entry of the legend."""

from timetable.model import Day
from timetable.reader.codes import slot_code
from timetable.reader.meeting import Meeting
from timetable.reader.text import commonest, squeeze

# Real hours hold up to forty classes. Looking no further keeps an absurd sheet linear.
_BUSIEST_HOUR = 60


class Course:
    def __init__(self, meetings: list[Meeting]) -> None:
        self.meetings = meetings
        self.is_elective = False
        self.basket: str | None = None

    @property
    def lectures(self) -> list[Meeting]:
        return [meeting for meeting in self.meetings if meeting.type == "L"]

    @property
    def main(self) -> list[Meeting]:
        """The classes by which the course is judged: its lectures, if it has any."""
        return self.lectures or self.meetings

    @property
    def code(self) -> str:
        return commonest(meeting.codes[0] for meeting in self.main) or ""

    @property
    def full_code(self) -> str | None:
        return commonest(meeting.full_code for meeting in self.main)

    @property
    def name(self) -> str | None:
        return commonest(meeting.entry and meeting.entry.name for meeting in self.main)


def _key(meeting: Meeting) -> str:
    code = meeting.codes[0]
    if slot_code(code) and not meeting.entry:
        return code[:-1]
    if meeting.entry and not meeting.entry.full_code:
        return next(iter(meeting.entry.codes), squeeze(meeting.entry.name))
    return (meeting.entry and meeting.entry.full_code) or code


def group_courses(meetings: list[Meeting]) -> list[Course]:
    groups: dict[str, list[Meeting]] = {}
    for meeting in meetings:
        groups.setdefault(_key(meeting), []).append(meeting)
    return [Course(group) for _, group in sorted(groups.items())]


def find_parallels(courses: list[Course]) -> dict[Meeting, list[Course]]:
    """For each course's main classes, the other courses that the same students have at that hour."""
    hours: dict[tuple[Day, int], list[tuple[Meeting, Course]]] = {}
    for course in courses:
        for meeting in course.main:
            hours.setdefault((meeting.day, meeting.span.start), []).append((meeting, course))
    return {
        meeting: [
            rival
            for other, rival in hour[:_BUSIEST_HOUR]
            if rival is not course and other.type == meeting.type and meeting.shares_students(other)
        ]
        for hour in hours.values()
        for meeting, course in hour
    }
