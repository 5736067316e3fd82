"""Names for the groups of a choice: an id for links, and a label for people."""

import re
from collections.abc import Callable, Iterable

from timetable.creators.groups import Group, part_of
from timetable.creators.plan import Section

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


def _tags(groups: list[Group]) -> list[str]:
    for distinction in _DISTINCTIONS:
        tags = [re.sub(r"[^A-Z0-9]", "", "".join(distinction(group)[:1]).upper()) for group in groups]
        if all(tags) and len(set(tags)) == len(tags):
            return tags
    return [str(number) for number, _ in enumerate(groups, 1)]


def _label(group: Group, with_batches: bool) -> str:
    batches = _batches(group) if with_batches else []
    if len(batches) > MOST_LISTED:
        batches = [*batches[:2], "…", batches[-1]]
    return " · ".join(
        ", ".join(part) for part in (batches, _times(group), _rooms(group), _teachers(group)) if part
    )


def sections_of(subject_id: str, groups: list[Group]) -> list[Section]:
    with_batches = len({tuple(_batches(group)) for group in groups}) > 1
    return [
        {
            "id": f"{subject_id}.{group[0]['type']}.{tag}",
            "label": _label(group, with_batches),
            "classIds": [item["id"] for item in group],
        }
        for group, tag in zip(groups, _tags(groups), strict=True)
    ]
