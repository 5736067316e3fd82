"""What each batch of a sheet is taught unasked, for holding one batch beside another."""

from timetable.creators.audience import letter_of
from timetable.creators.groups import Group, hours_of, part_of
from timetable.model import Catalog, Class, ClassType, Takers

_KINDS: tuple[ClassType, ...] = ("L", "T", "P")

Weeks = dict[str, Group]


def core_weeks(catalog: Catalog) -> Weeks:
    """Each batch's core classes, with those of its lab groups."""
    lab_groups = catalog.get("labGroups", {})
    weeks: Weeks = {batch: [] for batch in catalog["batches"] if batch not in lab_groups}
    by_name = {batch: [batch] for batch in weeks}
    for batch in weeks:
        if letter_of(batch) != batch:
            by_name.setdefault(letter_of(batch), []).append(batch)
    for item in catalog["classes"]:
        if not item["elective"]:
            named = {
                batch for name in item["batches"] for batch in by_name.get(lab_groups.get(name, name), [])
            }
            for batch in named if item["batches"] else weeks:
                weeks[batch].append(item)
    return weeks


def _hours_of_one_student(batch: str, classes: Group, lab_groups: dict[str, str]) -> int:
    """Classes that start together count once. Of a batch's lab groups or parts, the longest counts."""

    def parts_in(item: Class) -> list[str]:
        own = [name for name in item["batches"] if lab_groups.get(name) == batch]
        return [part] if (part := part_of(item)) else own

    def hours(part: str | None) -> int:
        own = [item for item in classes if not parts_in(item) or part in parts_in(item)]
        return sum({(item["day"], item["start"]): hours_of(item) for item in own}.values())

    return max(map(hours, {part for item in classes for part in parts_in(item)} or {None}))


def _who_takes(subject_id: str, subjects: dict[str, set[str]]) -> list[str]:
    """Those who have the subject, and those whose week is a sibling's but for it."""
    rest = {
        (letter_of(batch), frozenset(own - {subject_id}))
        for batch, own in subjects.items()
        if subject_id in own
    }
    return [
        batch
        for batch, own in subjects.items()
        if subject_id in own or (letter_of(batch), frozenset(own)) in rest
    ]


def count_hours(catalog: Catalog) -> None:
    """Gives each core subject its `takers`, to compare with the curriculum's hours and with each other."""
    weeks, lab_groups = core_weeks(catalog), catalog.get("labGroups", {})
    classes: dict[tuple[str, str, ClassType], Group] = {}
    for batch, week in weeks.items():
        for item in week:
            classes.setdefault((batch, item["subjectId"], item["type"]), []).append(item)
    subjects = {batch: {item["subjectId"] for item in week} for batch, week in weeks.items()}
    for subject in catalog["subjects"]:
        alike: dict[tuple[int, ...], Takers] = {}
        for batch in _who_takes(subject["id"], subjects):
            hours: dict[ClassType, int] = {
                kind: _hours_of_one_student(batch, classes.get((batch, subject["id"], kind), []), lab_groups)
                for kind in _KINDS
            }
            alike.setdefault(tuple(hours.values()), {"batches": [], "hours": hours})["batches"].append(batch)
        if alike:
            subject["takers"] = list(alike.values())
