"""Whether a batch's week looks incomplete beside those of the sheet's other batches."""

from timetable.creators.audience import is_letter, letter_of, names_of
from timetable.creators.groups import hours_of
from timetable.model import Catalog, ClassType

# Tutorials are left out: whole streams have none.
_KINDS: dict[ClassType, str] = {"L": "lectures", "P": "labs"}

# For each kind of class and each audience: the hours of the class at each day and start.
Hours = dict[ClassType, dict[str, dict[tuple[str, str], int]]]


def hours_by_start(catalog: Catalog) -> Hours:
    """Core subjects only. Classes that start together count once."""
    hours: Hours = {kind: {} for kind in _KINDS}
    for item in catalog["classes"]:
        if item["type"] in hours and not item["elective"]:
            for audience in item["batches"] or [""]:
                hours[item["type"]].setdefault(audience, {})[item["day"], item["start"]] = hours_of(item)
    return hours


def _hours_by_batch(
    catalog: Catalog, batches: list[str], starts: dict[str, dict[tuple[str, str], int]]
) -> dict[str, int]:
    def total_of(batch: str) -> int:
        own = [name for name in starts if letter_of(name) == batch] if is_letter(batch) else []
        names = ["", letter_of(batch), *names_of(batch, catalog.get("labGroups", {})), *own]
        return sum({start: hours for name in names for start, hours in starts.get(name, {}).items()}.values())

    return {batch: total_of(batch) for batch in batches}


def _usual(hours: list[int]) -> int:
    return sorted(hours)[len(hours) // 2] if hours else 0


def _shortfall(batch: str, hours: dict[str, int], kind: ClassType) -> str | None:
    """Departments differ, so a batch that has some hours is measured only against its own letter."""
    own, others = hours[batch], [name for name in hours if name != batch]
    usual = _usual([hours[name] for name in others if letter_of(name) == letter_of(batch)])
    if not own:
        usual = usual or _usual([hours[name] for name in others])
    if 2 * own >= usual:
        return None
    amount = f"{own} {'hour' if own == 1 else 'hours'} of" if own else "no"
    return f"{amount} {_KINDS[kind]}, where others have {usual} {'hour' if usual == 1 else 'hours'}"


def describe_missing(catalog: Catalog, batch: str, starts: Hours) -> str | None:
    """Says so if the batch, or one of its lab groups, has under half of the usual lectures or labs."""
    lab_groups = catalog.get("labGroups", {})
    own = [name for name, whole in lab_groups.items() if whole == batch] or [batch]
    peers = [name for name in catalog["batches"] if name not in lab_groups.values()]
    hours = {kind: _hours_by_batch(catalog, [*peers, *own], starts[kind]) for kind in _KINDS}
    for name in own:
        if lacks := [lack for kind in _KINDS if (lack := _shortfall(name, hours[kind], kind))]:
            return (
                f"This week may be incomplete: the sheet gives {name} {', and '.join(lacks)}. "
                "Check with your department."
            )
    return None
