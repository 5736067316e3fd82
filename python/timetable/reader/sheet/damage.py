"""Names that a legend has damaged. Each is mended where that is sure, and else ends in (?)."""

import re
from collections.abc import Iterable
from itertools import pairwise

from timetable.model import GridCell
from timetable.reader.text import LONGEST_CELL, brief

# These three match in any letter case. A sound name may start with "The" or "To", so those are no signs.
BROKEN_START = r"^(?:and|for|with)[ ]"
BROKEN_END = r"[ ](?:and|for|in|of|the|to|using|with|&)$"
NO_NAME_YET = (
    r"^(?:X{3,}|TB[ACD]|to[ ]be[ ](?:announced|decided|confirmed|filled)|(?:new|no)[ ](?:course|name))$"
)

_BROKEN_START = re.compile(BROKEN_START, re.IGNORECASE)
_BROKEN_END = re.compile(BROKEN_END, re.IGNORECASE)
_NO_NAME_YET = re.compile(NO_NAME_YET, re.IGNORECASE)
_SECOND_NAME = re.compile(
    r"""
    ^ [a-z]{4,} (?: [ ] [A-Z][a-z]+ ){2}        # processing Computer Networks
    | [ ] Lab [ ] [A-Z][a-z]{3,} [ ] \w+ [ ]    # Science Lab Fundamentals of Sensors
    """,
    re.VERBOSE,
)
# Where text wraps, the space before the break stays. A break without one ends a name.
_WRAP = re.compile(r" \n")
_END_OF_NAME = re.compile(r"(?<=\S)\n(?=\s*\S)")
_WORD = re.compile(r"[A-Z]+")


def is_no_name_yet(text: str) -> bool:
    return bool(_NO_NAME_YET.match(text))


def doubted(name: str) -> str:
    return name if name.endswith("(?)") else f"{name} (?)"


def _starts_in_another(name: str) -> bool:
    return bool(_BROKEN_START.match(name) or _SECOND_NAME.search(name))


def _shows_spill(above: str, below: str) -> bool:
    return bool(_BROKEN_END.search(brief(above))) or _starts_in_another(brief(below))


def _give_back(texts: list[str]) -> list[str]:
    """A sheet made from a PDF puts what overflows a row at the top of the next: "for Engineers⏎Optics".

    Where two lines overflow, they alternate with the next row's own, and both names are then a guess.
    """
    names, guessed = list(texts), set[int]()
    for at in range(1, len(names)):
        head, *own = _END_OF_NAME.split(names[at], maxsplit=1)
        if own:
            lines = head.split("\n")
            names[at - 1] = " ".join([names[at - 1], *lines[::2]])
            names[at] = " ".join([*lines[1::2], *own])
            guessed |= {at - 1, at} if len(lines) > 1 else set()
    return [doubted(brief(name)) if at in guessed else name for at, name in enumerate(names)]


def _mend_column(cells: list[GridCell]) -> list[str]:
    texts = [cell["text"][:LONGEST_CELL] for cell in cells]
    # People press Alt+Enter in names too, so breaks count only in a column where one is seen to end a spill.
    spills = any(
        _shows_spill(above, below) and _END_OF_NAME.search(below) for above, below in pairwise(texts)
    )
    if spills and any(map(_WRAP.search, texts)):
        texts = _give_back(texts)
    names = list(map(brief, texts))
    lacks_end = [bool(_BROKEN_END.search(name)) for name in names]
    has_spill = list(map(_starts_in_another, names))
    # What one name lacks is at the start of the next, so both are in doubt.
    in_doubt = zip(lacks_end, has_spill, [False, *lacks_end], [*has_spill[1:], False], strict=False)
    return [doubted(name) if any(signs) else name for name, signs in zip(names, in_doubt, strict=True)]


def mend_spills(name_cells: list[GridCell]) -> dict[tuple[int, int], str]:
    """Each cell's name, by its row and column. Only cells right below each other can spill."""
    runs: list[list[GridCell]] = []
    for cell in sorted(name_cells, key=lambda cell: (cell["col"], cell["row"])):
        last = runs[-1][-1] if runs else None
        if last and last["col"] == cell["col"] and last["row"] + last.get("rowSpan", 1) == cell["row"]:
            runs[-1].append(cell)
        else:
            runs.append([cell])
    return {
        (cell["row"], cell["col"]): name
        for run in runs
        for cell, name in zip(run, _mend_column(run), strict=True)
    }


def without_teachers(names: list[str], teachers: Iterable[tuple[str, str]]) -> list[str]:
    """Undoes a replace-all of initials by a name: where AB is Asha Bose, LASHA BOSE was LAB.

    It is sure if the word that comes back is in another name too. `teachers` pairs initials with names.
    """
    words = {word for name in names for word in _WORD.findall(name.upper())} | {"LAB"}
    everything = "\n".join(names).upper()
    people = [
        (initials, person) for initials, person in teachers if " " in person and person.upper() in everything
    ]

    def mended(name: str) -> str:
        for initials, person in people:
            match = re.search(rf"([A-Z]*){re.escape(person)}([A-Z]*)", name, re.IGNORECASE)
            # "Thoughts of Asha Bose" may be a real course.
            if match and (match[1] or match[2]):
                letters = "".join(part[0] for part in person.split())
                tried = [(match[1] + each + match[2]).upper() for each in (initials, letters)]
                word = next((each for each in tried if each in words), None)
                shown = word or tried[0]
                whole = (
                    name[: match.start()] + (shown if name.isupper() else shown.title()) + name[match.end() :]
                )
                return whole if word else doubted(whole)
        return name

    return list(map(mended, names))
