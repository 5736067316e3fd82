"""The JSON shapes that the engine takes and gives, as in lib/model/grid.ts and lib/model/catalog.ts."""

from typing import Literal, NotRequired, TypedDict

Day = Literal["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
ClassType = Literal["L", "T", "P"]
NoteKind = Literal["label", "struck", "guess", "unread"]

DAYS: tuple[Day, ...] = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


class GridCell(TypedDict):
    row: int
    col: int
    rowSpan: NotRequired[int]
    colSpan: NotRequired[int]
    text: str
    struck: NotRequired[bool]
    struckText: NotRequired[str]
    hidden: NotRequired[bool]


class GridSheet(TypedDict):
    name: str
    hidden: bool
    hasMerges: bool
    hasAddresses: bool
    cells: list[GridCell]


class Correction(TypedDict):
    # What `text` is. Without it, `text` is a whole cell.
    kind: NotRequired[Literal["name", "labName", "code", "teacher", "room", "group"]]
    text: str
    replacement: str


class Overrides(TypedDict, total=False):
    """What the user says of a sheet, over what its title says."""

    term: str | None
    campus: str | None
    year: int | None


class Class(TypedDict):
    id: str
    source: str
    cell: str | None
    text: str
    day: Day
    start: str
    end: str
    type: ClassType
    code: str
    subject: str
    subjectId: str
    batches: list[str]
    room: str | None
    teachers: list[str]
    elective: bool
    fullCode: NotRequired[str]
    namedBy: NotRequired[str]
    remark: NotRequired[str]
    firstDate: NotRequired[str]
    lastDate: NotRequired[str]
    weeks: NotRequired[Literal["odd", "even"]]


class Note(TypedDict):
    source: str
    cell: str | None
    text: str
    kind: NoteKind
    why: str
    day: Day | None
    start: str | None
    batches: list[str]
    minor: NotRequired[bool]
    classIds: NotRequired[list[str]]
    subjectId: NotRequired[str]


class Takers(TypedDict):
    """Batches that have the same hours a week of a core subject."""

    batches: list[str]
    hours: dict[ClassType, int]


class Subject(TypedDict):
    id: str
    codes: list[str]
    fullCode: str | None
    name: str | None
    elective: bool
    basket: str | None
    takers: NotRequired[list[Takers]]
    namesByTeacher: NotRequired[dict[str, str]]


class Slot(TypedDict):
    start: str
    end: str


class SourceCell(TypedDict):
    id: str
    cell: str | None
    day: Day | None
    slot: int | None
    span: int
    text: str
    retyped: str | None


class Catalog(TypedDict):
    """One sheet, as read. The host adds the engine's version and the file's name and hash."""

    sheet: str
    title: str
    term: str | None
    campus: str | None
    year: int | None
    batches: list[str]
    labGroups: NotRequired[dict[str, str]]
    classes: list[Class]
    notes: list[Note]
    subjects: list[Subject]
    teachers: dict[str, str]
    slots: list[Slot]
    cells: list[SourceCell]


def teachers_key(teachers: list[str]) -> str:
    """The same for the same people, in any order and letter case: "AB,CD"."""
    return ",".join(sorted(name.upper() for name in teachers))
