"""Faculty legends: `AB : Dr. Name` in one cell, or initials and a name side by side."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from timetable.model import GridCell
from timetable.reader.codes import TAIL
from timetable.reader.text import brief, squeeze

# NF7, NF-7 and NFCS17 are posts for new faculty. A legend names one once it is filled.
_POST = re.compile(r"NF[A-Z]{0,5}[ -]?\d{1,2}")
_IN_ONE_CELL = re.compile(
    rf"""
    (?P<initials> {_POST.pattern} | [A-Z]{{2,10}} \d? )     # AB
    [ ]? [:-] [ ]?
    (?P<name> [A-Za-z] [A-Za-z. ]{{3,50}} )                 # Dr. Alpha Beta
    """,
    re.VERBOSE,
)
_INITIALS = re.compile(r"(?!NF)[A-Z]{2,10}\d?")
_SUBJECT_CODE = re.compile(TAIL)
_NAME = re.compile(r"[A-Za-z][A-Za-z. ]{2,50}")
_HONORIFIC = re.compile(r"(?:Dr|Prof|Mrs?|Ms)\b[. ]", re.IGNORECASE)
_NOT_A_NAME = re.compile(r"\b(?:faculty|name|code|floor|lab|location|subject|course|I+)\b", re.IGNORECASE)
_UNFILLED = re.compile(r"\b(?:new|vacant|guest|to be|not|yet|TB[AD]|NF\w*|dep(?:t|artment))\b", re.IGNORECASE)
_LIST = re.compile(r" ?[,/+] ?")
_LONGEST_LIST = 8
_LONGEST_INITIALS = 4


class _Text(NamedTuple):
    col: int
    text: str


def has_honorific(text: str) -> bool:
    return bool(_HONORIFIC.match(text))


def parse_teacher(text: str) -> tuple[str, str] | None:
    match = _IN_ONE_CELL.fullmatch(text)
    return (match["initials"], match["name"].strip()) if match and not _NOT_A_NAME.search(text) else None


def _stands_for(initials: str, name: str) -> bool:
    """Initials are taken from the name, so they start as one of its words does."""
    words = _HONORIFIC.sub("", name).upper().replace(".", " ").split()
    return bool(
        _INITIALS.fullmatch(initials)
        and _NAME.fullmatch(name)
        and not _NOT_A_NAME.search(name)
        and (len(name) > len(initials) or not name.isupper())
        and any(word[0] == initials[0] for word in words)
    )


def _fills_post(post: str, name: str) -> bool:
    """A post's letters say nothing of the name, so any name will do that is not more initials."""
    return bool(
        _POST.fullmatch(post)
        and _NAME.fullmatch(name)
        and not (_NOT_A_NAME.search(name) or _UNFILLED.search(name))
        and (len(name) > _LONGEST_INITIALS or not name.isupper())
    )


def _pair_up(initials: str, names: str) -> list[tuple[str, str]]:
    """Both cells may be lists. Lists in different orders are matched by first letter, where that is clear."""
    pairs: list[tuple[str, str]] = []
    people = _LIST.split(names)[:_LONGEST_LIST]
    for at, short in enumerate(_LIST.split(initials)[:_LONGEST_LIST]):
        fits = [name for name in people if _stands_for(short, name)]
        if len(fits) == 1 or (at < len(people) and people[at] in fits):
            pairs.append((short, fits[0] if len(fits) == 1 else people[at]))
    return pairs


def _without_subjects(row: list[GridCell]) -> list[_Text]:
    """What follows a subject code is a subject's name."""
    cells = [_Text(cell["col"], brief(cell["text"])) for cell in row]
    return cells[:1] + [cell for before, cell in pairwise(cells) if not _SUBJECT_CODE.search(before.text)]


def _neighbours(row: list[_Text]) -> list[tuple[_Text, _Text]]:
    """Each two cells side by side, both ways round."""
    return [each for left, right in pairwise(row) for each in ((left, right), (right, left))]


def _filled_posts(row: list[_Text], columns: set[tuple[int, int]]) -> list[tuple[str, str]]:
    """A post goes by the `columns` of initials and names. Elsewhere its name must look like a person's."""
    posts = [(post, name) for post, name in _neighbours(row) if _fills_post(post.text, name.text)]
    if not posts:
        return []
    # In `NF1 | Alpha Beta | AB` the name is AB's.
    owned = [
        name
        for initials, name in _neighbours(row)
        if (initials.col, name.col) in columns and _pair_up(initials.text, name.text)
    ]
    taken = {col for pair in columns for col in pair}

    def is_its_name(post: _Text, name: _Text) -> bool:
        is_person = has_honorific(name.text) or (name.col > post.col and " " in name.text)
        return (post.col, name.col) in columns or (taken.isdisjoint((post.col, name.col)) and is_person)

    return [(post.text, name.text) for post, name in posts if name not in owned and is_its_name(post, name)]


def _side_by_side(rows: list[list[_Text]]) -> list[tuple[str, str]]:
    """With names on both sides of a column of initials, use the side on which more of them fit."""
    found: dict[tuple[int, int], list[tuple[str, str]]] = {}
    for initials, names in (pair for row in rows for pair in _neighbours(row)):
        found.setdefault((initials.col, names.col), []).extend(_pair_up(initials.text, names.text))
    best = Counter[int]()
    for (col, _), pairs in found.items():
        best[col] = max(best[col], len(pairs))
    chosen = {columns: pairs for columns, pairs in found.items() if 2 * len(pairs) > best[columns[0]]}
    return [pair for pairs in chosen.values() for pair in pairs] + [
        pair for row in rows for pair in _filled_posts(row, set(chosen))
    ]


def read_faculty(rows: list[list[GridCell]]) -> dict[str, str]:
    """Initials to names. Where two people share initials, both are named."""
    texts = [_without_subjects(row) for row in rows]
    in_one_cell = [pair for row in texts for cell in row if (pair := parse_teacher(cell.text))]
    people: dict[str, dict[str, str]] = {}
    for initials, name in in_one_cell + _side_by_side(texts):
        # Legends repeat a person with small changes of spelling.
        people.setdefault(initials, {}).setdefault(squeeze(_HONORIFIC.sub("", name))[:3], name)
    return {initials: " or ".join(list(names.values())[:2]) for initials, names in sorted(people.items())}
