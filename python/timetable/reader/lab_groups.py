"""Names that look like batches and are parts of one: BCA1 has the lectures, BCA11 and BCA12 the labs."""

from collections import Counter

from timetable.model import Catalog
from timetable.reader.text import mostly

# A stray lecture may be written for the groups, but a batch of its own has about as many as any other.
_LECTURES_PER_STRAY = 3


def find_lab_groups(catalog: Catalog) -> dict[str, str]:
    """Each lab group's batch. B11 is no part of B1 if it has lectures, or if B1 has the same labs itself."""
    lectures = Counter[str]()
    labs: dict[str, set[tuple[str, str]]] = {}
    for item in catalog["classes"]:
        for batch in item["batches"]:
            if item["type"] != "L":
                labs.setdefault(batch, set()).add((item["subjectId"], item["type"]))
            elif not item["elective"]:
                lectures[batch] += 1

    def is_part(name: str, batch: str) -> bool:
        if name not in labs or _LECTURES_PER_STRAY * lectures[name] >= lectures[batch]:
            return False
        return not mostly(lab in labs.get(batch, ()) for lab in labs[name])

    longer: dict[str, list[str]] = {}
    for name in catalog["batches"]:
        if name[-2:].isdigit() and name[:-1] in catalog["batches"]:
            longer.setdefault(name[:-1], []).append(name)
    # If B10 or B13 is a batch, then B11 and B12 are batches whose lectures are missing.
    parts = {batch: names for batch, names in longer.items() if all(is_part(name, batch) for name in names)}
    # Groups are numbered from 1, and one alone is more likely a slip.
    if not any(names[:2] == [f"{batch}1", f"{batch}2"] for batch, names in parts.items()):
        return {}
    return {name: batch for batch, names in parts.items() for name in names}
