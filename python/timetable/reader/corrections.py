"""What a person has said of a sheet on the review page. It wins over all that the reader would make of it."""

from timetable.model import Catalog, Correction
from timetable.reader.meeting import Meeting
from timetable.reader.subject.typos import mistyped
from timetable.reader.text import squeeze, unique, unspaced


class Corrections:
    def __init__(self, corrections: list[Correction]) -> None:
        self.cells = {
            unspaced(each["text"]): each["replacement"] for each in corrections if "kind" not in each
        }
        self._said = {
            (each["kind"], squeeze(each["text"])): each["replacement"]
            for each in corrections
            if "kind" in each
        }

    def _instead_of(self, kind: str, text: str) -> str | None:
        return self._said.get((kind, squeeze(text)))

    def join(self, meetings: list[Meeting]) -> None:
        """Gives each class the code, the room and the teachers that its own were said to be."""
        for meeting in meetings if self._said else ():
            if code := self._instead_of("code", meeting.lesson.code):
                meeting.doubts = [each for each in meeting.doubts if each != mistyped(meeting.codes[0])]
                meeting.codes = [squeeze(code)]
            place = meeting.lesson.place
            room = place.room and (self._instead_of("room", place.room) or place.room)
            teachers = unique(self._instead_of("teacher", name) or name for name in place.teachers)
            meeting.lesson = meeting.lesson._replace(place=place._replace(room=room, teachers=teachers))

    def name_and_group(self, catalog: Catalog) -> None:
        """A lab keeps its own name, unless it had its lecture's."""
        subjects = {subject["id"]: subject for subject in catalog["subjects"]}
        for item in catalog["classes"] if self._said else ():
            name = self._instead_of("labName", item["subjectId"]) if item["type"] == "P" else None
            if item["type"] != "P" or item["subject"] in (subjects[item["subjectId"]]["name"], item["code"]):
                name = name or self._instead_of("name", item["subjectId"])
            if name:
                item["subject"], item["namedBy"] = name, "a correction"
        for subject in subjects.values():
            subject["name"] = self._instead_of("name", subject["id"]) or subject["name"]
            if subject["elective"]:
                subject["basket"] = self._instead_of("group", subject["id"]) or subject["basket"]
