"""From the groups that a student could be in, to the classes that are certain and the questions to ask."""

from typing import NamedTuple

from timetable.creators.groups import Group, in_two_rooms
from timetable.creators.plan import SectionChoice
from timetable.creators.sections import lab_group_section, sections_of


class Attendance(NamedTuple):
    """Of one subject's classes of one type."""

    certain: Group
    choices: list[SectionChoice]


def _ids(group: Group) -> tuple[str, ...]:
    return tuple(item["id"] for item in group)


def _apart(groups: list[Group]) -> tuple[Group, list[Group]]:
    """What all the groups have, and what is left of each."""
    shared = set(_ids(groups[0])).intersection(*map(_ids, groups))
    rest = [[item for item in group if item["id"] not in shared] for group in groups]
    return [item for item in groups[0] if item["id"] in shared], rest


def _ask_for_room(subject_id: str, attendance: Attendance) -> Attendance:
    certain, choices = attendance.certain, list(attendance.choices)
    for groups in in_two_rooms(certain):
        taken = {section["id"] for choice in choices for section in choice["sections"]}
        choices.append({"type": groups[0][0]["type"], "sections": sections_of(subject_id, groups, taken)})
        certain = [item for item in certain if not any(item in group for group in groups)]
    return Attendance(certain, choices)


def by_group(subject_id: str, groups: list[Group], is_core: bool) -> Attendance:
    if len(groups) < 2:
        attendance = Attendance(groups[0] if groups else [], [])
    else:
        certain, rest = _apart(groups)
        if not all(rest):
            # One group is a part of the others, so only whole groups can be told apart.
            certain, rest = Group(), groups
        attendance = Attendance(
            certain, [{"type": rest[0][0]["type"], "sections": sections_of(subject_id, rest)}]
        )
    return _ask_for_room(subject_id, attendance) if is_core else attendance


def by_lab_group(subject_id: str, groups_by_name: dict[str, list[Group]], is_core: bool) -> Attendance:
    """For a batch whose lab groups may differ. If one has a choice of its own, all is one plain choice."""
    if any(len(groups) > 1 for groups in groups_by_name.values()):
        distinct = {_ids(group): group for groups in groups_by_name.values() for group in groups}
        return by_group(subject_id, list(distinct.values()), is_core)
    certain, rest = _apart([groups[0] if groups else [] for groups in groups_by_name.values()])
    if not any(rest):
        return by_group(subject_id, [certain], is_core)
    sections = [lab_group_section(name, own) for name, own in zip(groups_by_name, rest, strict=True)]
    first = next(item for own in rest for item in own)
    return Attendance(certain, [{"type": first["type"], "sections": sections, "labGroups": True}])
