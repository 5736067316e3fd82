"""What each subject of a sheet is to one batch."""

import re
from itertools import combinations

from timetable.creators.audience import Reach, is_letter, letter_of, reach
from timetable.creators.campuses import Creator, creator_for
from timetable.creators.groups import Group, audiences_of, groups_for, overlap
from timetable.creators.plan import Offer, Plan, Role
from timetable.creators.sections import sections_of
from timetable.model import Catalog, Subject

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


def _offer(subject: Subject, classes: Group, batch: str | None, creator: Creator) -> Offer:
    role = _role(subject, classes, batch, creator)
    offer: Offer = {
        "subjectId": subject["id"],
        "role": role,
        "basket": subject["basket"],
        "classIds": [],
        "choices": [],
    }
    for kind in ("L", "T", "P"):
        of_kind = [item for item in classes if item["type"] == kind]
        groups = _groups(of_kind, role, subject["elective"], batch, creator) if of_kind else []
        if not groups:
            continue
        certain = [item for item in groups[0] if all(item in group for group in groups)]
        rest = [[item for item in group if item not in certain] for group in groups]
        if len(groups) > 1 and not all(rest):
            # One group is a part of the others, so only whole groups can be told apart.
            certain, rest = [], groups
        offer["classIds"] += [item["id"] for item in certain]
        if len(groups) > 1:
            offer["choices"].append({"type": kind, "sections": sections_of(subject["id"], rest)})
    return offer


def create_plan(catalog: Catalog, batch: str | None) -> Plan:
    """The plan of a batch, of any batch of a bare letter, or (None) of a sheet that names no batches."""
    creator = creator_for(catalog["campus"])
    if batch is None and _serves_several_cohorts(catalog):
        creator = creator._replace(mixes_streams=True)
    by_subject: dict[str, Group] = {}
    for item in catalog["classes"]:
        by_subject.setdefault(item["subjectId"], []).append(item)
    return {
        "batch": batch,
        "offers": [
            _offer(subject, by_subject.get(subject["id"], []), batch, creator)
            for subject in catalog["subjects"]
        ],
        "unreadSources": list(
            dict.fromkeys(
                note["source"]
                for note in catalog["notes"]
                if note["kind"] == "unread" and reach(note["batches"], batch)
            )
        ),
    }
