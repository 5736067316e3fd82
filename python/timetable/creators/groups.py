"""Which of a subject's classes of one type go together. A student attends one group."""

import re
from collections.abc import Callable, Hashable, Iterable

from timetable.creators.audience import Reach, is_letter, reach
from timetable.creators.campuses import Creator
from timetable.model import DAYS, Class

Group = list[Class]

# No subject has more lectures in a week. If a sheet lists more, each teacher has a separate section.
MOST_LECTURES = 4
# A shorter lab is one part of the week's lab hours, not a whole group's turn.
FULL_LAB_MINUTES = 90


def _take_turns(a: Class, b: Class) -> bool:
    """One is held in odd weeks and the other in even ones, or one ends before the other begins."""
    begins = max(a.get("firstDate", ""), b.get("firstDate", ""))
    is_apart = any(item.get("lastDate", begins) < begins for item in (a, b))
    return is_apart or {a.get("weeks"), b.get("weeks")} == {"odd", "even"}


def overlap(a: Class, b: Class) -> bool:
    return a["day"] == b["day"] and a["start"] < b["end"] and b["start"] < a["end"] and not _take_turns(a, b)


def by_time(item: Class) -> tuple[int, str, str]:
    return DAYS.index(item["day"]), item["start"], item["room"] or ""


def minutes_of(item: Class) -> int:
    start, end = (int(time[:2]) * 60 + int(time[3:]) for time in (item["start"], item["end"]))
    return end - start


def hours_of(item: Class) -> int:
    """A slot of 50 minutes is an hour."""
    return max(1, round(minutes_of(item) / 60))


def _split(classes: Iterable[Class], key: Callable[[Class], Hashable]) -> list[Group]:
    groups: dict[Hashable, Group] = {}
    for item in classes:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def _teachers(item: Class) -> frozenset[str]:
    return frozenset(name.upper() for name in item["teachers"])


def _room(item: Class) -> str:
    return "".join((item["room"] or "").upper().split())


def _dates(item: Class) -> Hashable:
    return item.get("firstDate"), item.get("lastDate"), item.get("weeks")


def _when_and_where(item: Class) -> Hashable:
    return _dates(item), item["day"], item["start"], item["end"], _room(item)


def _time_and_place(item: Class) -> Hashable:
    return _when_and_where(item), _teachers(item)


def _without_duplicates(classes: Group) -> Group:
    """A class is typed twice where two cells have its dates, time and room, and a teacher in common."""
    kept: dict[Hashable, Group] = {}
    for item in classes:
        there, own = kept.setdefault(_when_and_where(item), []), _teachers(item)
        if not any(own == _teachers(other) or own & _teachers(other) for other in there):
            there.append(item)
    return [item for there in kept.values() for item in there]


def with_both_rooms(classes: Group) -> Group:
    """A lab that is typed once for each of its rooms, with the same teachers and students, as one class."""
    kept: Group = []
    for twins in _split(
        classes, lambda item: (_dates(item), item["day"], _teachers(item), *item["batches"], part_of(item))
    ):
        longest = max(twins, key=minutes_of)
        within = [
            item for item in twins if longest["start"] <= item["start"] and item["end"] <= longest["end"]
        ]
        rooms = {_room(item): item["room"] or "" for item in [longest, *within] if item["room"]}
        if longest["type"] == "P" and longest["teachers"] and len(rooms) > 1:
            kept.append({**longest, "room": ", ".join(rooms.values())})
            kept += [item for item in twins if item not in within]
        else:
            kept += twins
    order = {item["id"]: at for at, item in enumerate(classes)}
    return sorted(kept, key=lambda item: order[item["id"]])


def _by_room(track: Group) -> list[Group]:
    """Splits one teacher's classes into a group for each room, where some are in two rooms at once."""
    at_once: list[Group] = []
    for item in track:
        if at_once and overlap(at_once[-1][0], item):
            at_once[-1].append(item)
        else:
            at_once.append([item])
    width = max(map(len, at_once))
    return [[rooms[min(at, len(rooms) - 1)] for rooms in at_once] for at in range(width)]


def _parallel(classes: Group) -> list[Group]:
    """Classes held at once are sections, told apart by teacher; the rest belong to each section."""
    tracks = [group for track in _split(classes, _teachers) for group in _by_room(track)]
    rivals = [
        track
        for track in tracks
        if any(
            a is not b and overlap(a, b)
            for a in track
            for other in tracks
            if other is not track
            for b in other
        )
    ]
    shared = [item for item in classes if not any(item in track for track in rivals)]
    return [track + shared for track in rivals] or [classes]


def _core_groups(classes: Group) -> list[Group]:
    """Classes for whole letters that are held at once are sections. For the others, see `in_two_rooms`.

    Only the classes that overlap are asked about, so that no answer removes one of the others.
    """
    for_letters = [item for item in classes if all(map(is_letter, item["batches"]))]
    overlapping = [a for a in for_letters if any(a is not b and overlap(a, b) for b in for_letters)]
    sure = [item for item in classes if item not in overlapping]
    return [group + sure for group in _parallel(overlapping)]


def in_two_rooms(classes: Group) -> list[list[Group]]:
    """The choices among one batch's classes of a subject and type, where it is in several rooms at once.

    Hours with the same teachers (or else the same rooms) are one choice. Other hours are asked about apart,
    so that no answer leaves an hour empty.
    """
    hours: list[Group] = []
    for item in sorted(classes, key=by_time):
        if hours and overlap(hours[-1][0], item):
            hours[-1].append(item)
        else:
            hours.append([item])
    choices: dict[Hashable, dict[Hashable, Group]] = {}
    for hour in hours:
        if len(hour) == 1 or len(set(map(_room, hour))) < len(hour):
            continue
        key = _teachers if len(set(map(_teachers, hour))) == len(hour) else _room
        groups = choices.setdefault(frozenset(map(key, hour)), {})
        for item in hour:
            groups.setdefault(key(item), []).append(item)
    return [list(groups.values()) for groups in choices.values()]


def _elective_groups(classes: Group) -> list[Group]:
    if classes[0]["type"] == "T":
        return [[item] for item in classes]
    if classes[0]["type"] == "P":
        # A minor has one group, whose lab meets twice a week.
        if any("MINOR" in item["text"].upper() for item in classes):
            return _parallel(classes)
        return _split(
            classes, lambda item: item["id"] if minutes_of(item) >= FULL_LAB_MINUTES else _teachers(item)
        )
    tracks = _split(classes, _teachers)
    if len(classes) > MOST_LECTURES and all(len(track) > 1 for track in tracks):
        return [group for track in tracks for group in _by_room(track)]
    return _parallel(classes)


def part_of(item: Class) -> str | None:
    """A16A3, where the class is for that part of its one batch."""
    if len(item["batches"]) != 1:
        return None
    found = re.search(rf"{re.escape(item['batches'][0])}A[1-3](?!\d)", item["text"].upper())
    return found[0] if found else None


def _narrowed(classes: Group, batch: str | None, elective: bool, creator: Creator) -> Group:
    if creator.other_campus:
        mark = creator.other_campus
        classes = [item for item in classes if mark not in item["text"].upper().replace(" ", "")] or classes
    if elective and classes[0]["type"] != "L":
        return [item for item in classes if reach(item["batches"], batch) is Reach.NAMED] or classes
    return classes


def _groups_of_batch(classes: Group, batch: str | None, elective: bool, creator: Creator) -> list[Group]:
    own = [item for item in classes if reach(item["batches"], batch) >= Reach.GROUP]
    if not own:
        return []
    own = _narrowed(own, batch, elective, creator)
    if creator.splits_batches and (parted := [item for item in own if part_of(item)]):
        whole = [item for item in own if item not in parted]
        return [_without_duplicates(part + whole) for part in _split(parted, part_of)]
    return _elective_groups(_without_duplicates(own)) if elective else _core_groups(_without_duplicates(own))


def groups_for(classes: Group, batches: list[str | None], elective: bool, creator: Creator) -> list[Group]:
    """The distinct groups that a student of any of these batches could be in."""
    ordered = sorted(classes, key=by_time)
    groups = (
        sorted(group, key=by_time)
        for batch in batches
        for group in _groups_of_batch(ordered, batch, elective, creator)
    )
    return list({tuple(map(_time_and_place, group)): group for group in groups}.values())


def audiences_of(classes: Group) -> list[str | None]:
    """One student for each audience of the classes. A letter counts only where no batch of it is named."""
    listed = dict.fromkeys(batch for item in classes for batch in item["batches"])
    named = [batch for batch in listed if not is_letter(batch)]
    letters = [batch for batch in listed if is_letter(batch) and not reach(named or [""], batch)]
    return [*named, *letters] or [None]
