"""What the reader had to assume about a class."""

from typing import Literal, NamedTuple

# Another cell has the same batches without a slip; other parts of the batch have this class too.
Evidence = Literal["same_batches", "other_parts"]


class Doubt(NamedTuple):
    why: str
    # There is one possible reading, so a student has nothing to check.
    is_minor: bool = False
    # What would make it minor, if the rest of the sheet shows it.
    settled_by: Evidence | None = None


def minor(why: str) -> Doubt:
    return Doubt(why, is_minor=True)
