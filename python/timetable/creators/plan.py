"""What a creator gives, as in lib/model/catalog.ts."""

from typing import Literal, NotRequired, TypedDict

from timetable.model import ClassType

Role = Literal["core", "elective", "other"]


class Section(TypedDict):
    id: str
    label: str
    classIds: list[str]
    teacher: NotRequired[str]


class SectionChoice(TypedDict):
    type: ClassType
    sections: list[Section]
    labGroups: NotRequired[bool]


class Offer(TypedDict):
    subjectId: str
    role: Role
    basket: str | None
    basketId: NotRequired[str]
    optional: NotRequired[bool]
    rooms: NotRequired[dict[str, str]]
    classIds: list[str]
    choices: list[SectionChoice]
    incomplete: NotRequired[str]


class Plan(TypedDict):
    batch: str | None
    offers: list[Offer]
    unreadSources: list[str]
    incomplete: NotRequired[str]
