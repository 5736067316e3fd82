"""Whom a class is for."""

from enum import IntEnum
from functools import lru_cache
from string import digits


class Reach(IntEnum):
    """How closely a list of batches points at a student. Closer is greater."""

    NO = 0
    # The student gave only a letter, and the class is for some batches of it.
    MAYBE = 1
    # By the batch's letter, or to everyone.
    GROUP = 2
    NAMED = 3


def letter_of(batch: str) -> str:
    """A for A10, and BCA for BCA2."""
    return batch.rstrip(digits)


def is_letter(batch: str) -> bool:
    return letter_of(batch) == batch


def reach(audience: list[str], batch: str | None) -> Reach:
    return _reach(tuple(audience), batch)


# The plans of one sheet ask about a few thousand pairs, each many times.
@lru_cache(maxsize=8192)
def _reach(audience: tuple[str, ...], batch: str | None) -> Reach:
    if not audience:
        return Reach.GROUP
    if batch is None:
        return Reach.MAYBE
    if letter_of(batch) in audience:
        named = batch in audience and not is_letter(batch)
        return Reach.NAMED if named else Reach.GROUP
    if batch in audience:
        return Reach.NAMED
    return Reach.MAYBE if any(letter_of(other) == batch for other in audience) else Reach.NO


def names_of(batch: str, lab_groups: dict[str, str]) -> list[str]:
    """What a student of this batch or lab group may go by: itself, its batch, or any of its lab groups."""
    parts = [name for name, whole in lab_groups.items() if whole == batch]
    return [batch, lab_groups[batch]] if batch in lab_groups else [batch, *parts]
