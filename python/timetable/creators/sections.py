"""Names for the groups of a choice: an id for links, and a label for people."""

import re
from collections.abc import Callable, Container, Iterable
from itertools import count, islice

from timetable.creators.groups import Group, part_of
from timetable.creators.plan import Section, SectionChoice
from timetable.model import teachers_key

# More batches than this make a label too long to help.
MOST_LISTED = 4


def _distinct(items: Iterable[str | None]) -> list[str]:
    return [item for item in dict.fromkeys(items) if item]


def _batches(group: Group) -> list[str]:
    return _distinct(batch for item in group for batch in _distinct([part_of(item)]) or item["batches"])


def _teachers(group: Group) -> list[str]:
    return _distinct(name for item in group for name in item["teachers"])


def _rooms(group: Group) -> list[str]:
    return _distinct(item["room"] for item in group)


def _times(group: Group) -> list[str]:
    return _distinct(f"{item['day'][:3]} {item['start']}" for item in group)


# Most lasting first: a revision moves a room sooner than it regroups batches.
_DISTINCTIONS: tuple[Callable[[Group], list[str]], ...] = (_batches, _teachers, _times, _rooms)


def _ids(prefix: str, groups: list[Group], taken: Container[str]) -> list[str]:
    for distinction in _DISTINCTIONS:
        tags = [re.sub(r"[^A-Z0-9]", "", "".join(distinction(group)[:1]).upper()) for group in groups]
        if all(tags) and len(set(tags)) == len(tags) and not any(prefix + tag in taken for tag in tags):
            return [prefix + tag for tag in tags]
    numbered = (f"{prefix}{number}" for number in count(1))
    return list(islice((each for each in numbered if each not in taken), len(groups)))


def _label(group: Group, with_batches: bool) -> str:
    batches = _batches(group) if with_batches else []
    if len(batches) > MOST_LISTED:
        batches = [*batches[:2], "…", batches[-1]]
    return " · ".join(
        ", ".join(part) for part in (batches, _times(group), _rooms(group), _teachers(group)) if part
    )


def sections_of(subject_id: str, groups: list[Group], taken: Container[str] = ()) -> list[Section]:
    """`taken` holds the ids of the subject's other sections."""
    with_batches = len({tuple(_batches(group)) for group in groups}) > 1
    ids = _ids(f"{subject_id}.{groups[0][0]['type']}.", groups, taken)
    return [
        {"id": section_id, "label": _label(group, with_batches), "classIds": [item["id"] for item in group]}
        for group, section_id in zip(groups, ids, strict=True)
    ]


def lab_group_section(name: str, classes: Group) -> Section:
    """Its id is the group's name in every subject, so that one answer settles them all."""
    label = f"{name} · {_label(classes, with_batches=False) or 'no class'}"
    return {"id": name, "label": label, "classIds": [item["id"] for item in classes]}


def link_by_teacher(choices: list[SectionChoice], classes: Group, names_depend_on_it: bool) -> None:
    """Where lectures and tutorials are split among the same teachers, a student stays with one of them.

    Those sections get their `teacher`, so that one answer settles them all.
    """
    if not choices:
        return
    keys = {item["id"]: teachers_key(item["teachers"]) for item in classes}

    def teachers_of(choice: SectionChoice) -> list[str]:
        each = [{keys[class_id] for class_id in section["classIds"]} for section in choice["sections"]]
        teachers = [min(own) for own in each if len(own) == 1 and min(own)]
        return teachers if len(set(teachers)) == len(each) and not choice.get("labGroups") else []

    lecturers = sorted(teachers_of(choices[0])) if choices[0]["type"] == "L" else []
    linked = [choice for choice in choices if lecturers and sorted(teachers_of(choice)) == lecturers]
    for choice in linked if len(linked) > 1 or names_depend_on_it else ():
        for section, teacher in zip(choice["sections"], teachers_of(choice), strict=True):
            section["teacher"] = teacher
