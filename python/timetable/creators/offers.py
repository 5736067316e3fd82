"""What each subject of a sheet is to one batch."""

import re
from itertools import combinations
from typing import NamedTuple

from timetable.creators.audience import Reach, is_letter, letter_of, names_of, reach
from timetable.creators.baskets import Letter, find_letters, sort_into_baskets
from timetable.creators.campuses import Creator, creator_for
from timetable.creators.choices import by_group, by_lab_group
from timetable.creators.groups import Group, audiences_of, groups_for, overlap, with_both_rooms
from timetable.creators.incomplete import Hours, describe_missing, hours_by_start
from timetable.creators.plan import Offer, Plan, Role
from timetable.creators.sections import link_by_teacher
from timetable.model import Catalog, Class, Subject

# One cohort's sheet may hold a slip or two; more clashes than this mean that it serves several.
MOST_CLASHES = 2

_DEPARTMENT_SLOT = re.compile(r"D\d([A-Z])\d{2,3}")


def _serves_several_cohorts(catalog: Catalog) -> bool:
    core = [item for item in catalog["classes"] if not item["elective"]]
    clashes = (a["subjectId"] != b["subjectId"] and overlap(a, b) for a, b in combinations(core, 2))
    return any(count > MOST_CLASHES for count, _ in enumerate(filter(None, clashes), 1))


def _is_another_departments(subject: Subject, batch: str | None, creator: Creator) -> bool:
    """By its slot code's letter, unless its full code is of the batch's own department.

    A batch whose letter is no department, such as G, is offered every department's electives.
    """
    departments = dict(creator.departments)
    slot = _DEPARTMENT_SLOT.fullmatch(subject["id"])
    letter = letter_of(batch or "")
    if not slot or letter not in departments or slot[1] not in departments or slot[1] == letter:
        return False
    return (subject["fullCode"] or "")[5:7] not in departments[letter] and "(?)" not in (
        subject["name"] or ""
    )


def _role(subject: Subject, classes: Group, batch: str | None, creator: Creator) -> Role:
    own = [item for item in classes if reach(item["batches"], batch)]
    if not own or (
        _is_another_departments(subject, batch, creator) and not any(item["batches"] for item in own)
    ):
        return "other"
    if not subject["elective"]:
        unsure = creator.mixes_streams and not any(batch in item["batches"] for item in own)
        return "elective" if unsure else "core"
    # With no lecture for the batch, it is still offered if a tutorial or lab lists the batch, and some
    # lecture is for a whole letter, which the batch can join.
    lectures = [item for item in classes if item["type"] == "L"]
    is_listed = any(item["batches"] for item in own)
    joinable = any(item in own or (is_listed and any(map(is_letter, item["batches"]))) for item in lectures)
    return "elective" if joinable or not lectures else "other"


def _groups(classes: Group, role: Role, elective: bool, batch: str | None, creator: Creator) -> list[Group]:
    """The groups that the student could be in, among one subject's classes of one type."""
    own = [item for item in classes if reach(item["batches"], batch)]
    if own:
        unsure = [item for item in own if reach(item["batches"], batch) is Reach.MAYBE]
        possible = [other for other in audiences_of(unsure) if other and reach([other], batch)]
        return groups_for(own, [*possible] or [batch], elective, creator)
    if role == "elective" and classes[0]["type"] == "L":
        # As when G has its own tutorial, and sits in the lecture that is written for ABC.
        classes = [item for item in classes if any(map(is_letter, item["batches"]))]
    elif role != "other":
        return []
    return groups_for(classes, audiences_of(classes), elective, creator)


def _also_for(classes: Group, batch: str, names: list[str]) -> Group:
    """The classes, with the batch added to those that are for any of these names."""

    def widened(item: Class) -> Class:
        is_for_names = batch not in item["batches"] and any(name in item["batches"] for name in names)
        return {**item, "batches": [*item["batches"], batch]} if is_for_names else item

    return list(map(widened, classes)) if len(names) > 1 else classes


def _offer(
    subject: Subject, classes: Group, batch: str | None, creator: Creator, lab_groups: dict[str, str]
) -> Offer:
    def seen_by(name: str | None, own: Group) -> Group:
        return _also_for(own, name, names_of(name, lab_groups)) if name else own

    role = _role(subject, seen_by(batch, classes), batch, creator)
    parts = [name for name, whole in lab_groups.items() if whole == batch and role != "other"]
    offer: Offer = {
        "subjectId": subject["id"],
        "role": role,
        "basket": subject["basket"],
        "classIds": [],
        "choices": [],
    }
    for kind in ("L", "T", "P"):
        if not (of_kind := [item for item in classes if item["type"] == kind]):
            continue
        groups = {
            name: _groups(seen_by(name, of_kind), role, subject["elective"], name, creator)
            for name in parts or [batch]
        }
        attendance = (
            by_lab_group(subject["id"], {name: groups[name] for name in parts}, role == "core")
            if parts
            else by_group(subject["id"], groups[batch], role == "core")
        )
        offer["classIds"] += [item["id"] for item in attendance.certain]
        offer["choices"] += attendance.choices
        if role == "elective" and subject["elective"] and kind == "P" and not any(groups.values()):
            offer["incomplete"] = (
                f"The sheet lists its labs only for other batches. Ask which lab {batch} attends."
            )
    link_by_teacher(offer["choices"], classes, "namesByTeacher" in subject)
    return offer


class _Sheet(NamedTuple):
    """What is the same in every batch's plan, and so is worked out once."""

    by_subject: dict[str, Group]
    letters: dict[str, Letter]
    hours: Hours
    # Each subject as it is offered to any batch that none of its classes is for.
    to_outsiders: dict[str, Offer]


def _plan(catalog: Catalog, batch: str | None, sheet: _Sheet) -> Plan:
    creator = creator_for(catalog["campus"])
    if batch is None and _serves_several_cohorts(catalog):
        creator = creator._replace(mixes_streams=True)
    lab_groups = catalog.get("labGroups", {})
    names = names_of(batch, lab_groups) if batch else [None]

    def offer_of(subject: Subject) -> Offer:
        classes = sheet.by_subject.get(subject["id"], [])
        if any(reach(item["batches"], name) for item in classes for name in names):
            return _offer(subject, classes, batch, creator, lab_groups)
        if subject["id"] not in sheet.to_outsiders:
            sheet.to_outsiders[subject["id"]] = _offer(subject, classes, batch, creator, lab_groups)
        return sheet.to_outsiders[subject["id"]].copy()

    plan: Plan = {
        "batch": batch,
        "offers": [offer_of(subject) for subject in catalog["subjects"]],
        "unreadSources": list(
            dict.fromkeys(
                note["source"]
                for note in catalog["notes"]
                if note["kind"] == "unread" and any(reach(note["batches"], name) for name in names)
            )
        ),
    }
    if batch and not creator.mixes_streams and (missing := describe_missing(catalog, batch, sheet.hours)):
        plan["incomplete"] = missing
    sort_into_baskets(catalog, plan["offers"], batch or "", sheet.letters)
    return plan


def create_plans(catalog: Catalog, batches: list[str | None]) -> list[Plan]:
    """Each is a batch, a lab group, any batch of a bare letter, or (None) a sheet without batches."""
    typed: dict[str, Group] = {}
    for item in catalog["classes"]:
        typed.setdefault(item["subjectId"], []).append(item)
    by_subject = {
        key: [item for item in own if item["type"] != "P"]
        + with_both_rooms([item for item in own if item["type"] == "P"])
        for key, own in typed.items()
    }
    rooms = {item["id"]: item["room"] for item in catalog["classes"]}
    both_rooms = {
        key: {item["id"]: item["room"] or "" for item in own if item["room"] != rooms[item["id"]]}
        for key, own in by_subject.items()
    }
    sheet = _Sheet(by_subject, find_letters(catalog), hours_by_start(catalog), {})
    plans = [_plan(catalog, batch, sheet) for batch in batches]
    for offer in (offer for plan in plans for offer in plan["offers"]):
        if joined := both_rooms.get(offer["subjectId"]):
            offer["rooms"] = joined
    return plans
