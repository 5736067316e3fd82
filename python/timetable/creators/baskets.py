"""Which electives are a batch's own, and in which groups. A sheet often opens every department's to "all"."""

import re
from collections import Counter
from typing import NamedTuple

from timetable.creators.audience import letter_of
from timetable.creators.core_weeks import core_weeks
from timetable.creators.groups import Group, overlap
from timetable.creators.plan import Offer
from timetable.model import Catalog
from timetable.reader.codes import department_of, has_elective_kind, is_full, is_value_added
from timetable.reader.subject.baskets import UNNAMED

_LEFT_OVER = "Other electives"
_OF_DEPARTMENT = "Department elective"
# These teach every batch, and have none of their own.
_SERVICE_DEPARTMENTS = ("HS", "GE")
_FIELDS = {
    "HS": "Humanities",
    "CS": "Computer science",
    "EC": "Electronics",
    "BT": "Biotechnology",
    "MA": "Maths",
    "PH": "Physics",
}
_PREAMBLE = re.compile(
    r"^(?:(?:fundamentals?|foundations?|principles|basics) of|introduction to) ", re.IGNORECASE
)
_FIRST_WORDS = re.compile(r"\S+(?: (?!(?:and|of|for|to|with|using|in|&) )\S+)?", re.IGNORECASE)


class Letter(NamedTuple):
    """The batches that share a letter."""

    weeks: list[Group]
    # The department that teaches most of the classes that only this letter has.
    home: str | None
    # Elective lectures that list its batches by name, by their basket.
    listed: dict[str, Group]


class _Elective(NamedTuple):
    offer: Offer
    code: str
    name: str | None
    department: str | None
    # Its lectures, or whatever it has in their place, for this batch.
    main: Group
    # Those list the batch's letter, or any of its classes lists the batch.
    is_for_batch: bool
    # Its lectures list the batch itself.
    names_batch: bool

    @property
    def is_loose(self) -> bool:
        """It is for this batch by name, but stands under no heading."""
        return (
            not self.offer["basket"]
            and self.names_batch
            and is_full(self.code)
            and has_elective_kind(self.code)
        )

    @property
    def certain(self) -> Group:
        return [item for item in self.main if item["id"] in self.offer["classIds"]]


def find_letters(catalog: Catalog) -> dict[str, Letter]:
    codes = {subject["id"]: subject["fullCode"] or subject["id"] for subject in catalog["subjects"]}
    weeks: dict[str, list[Group]] = {}
    for batch, week in core_weeks(catalog).items():
        weeks.setdefault(letter_of(batch), []).append(week)
    taught = {letter: [item["subjectId"] for week in own for item in week] for letter, own in weeks.items()}
    common = set(codes).intersection(*taught.values())

    def home_of(letter: str) -> str | None:
        departments = Counter(department_of(codes[each]) for each in taught[letter] if each not in common)
        return next(
            (name for name, _ in departments.most_common() if name and name not in _SERVICE_DEPARTMENTS), None
        )

    letters = {letter: Letter(own, home_of(letter), {}) for letter, own in weeks.items()}
    baskets = {subject["id"]: subject["basket"] for subject in catalog["subjects"]}
    for item in catalog["classes"]:
        if item["type"] == "L" and (basket := baskets[item["subjectId"]]):
            for letter in {letter_of(batch) for batch in item["batches"]} & letters.keys():
                letters[letter].listed.setdefault(basket, []).append(item)
    return letters


def _electives(catalog: Catalog, offers: list[Offer], batch: str) -> list[_Elective]:
    by_id = {item["id"]: item for item in catalog["classes"]}
    electives: list[_Elective] = []
    for subject, offer in zip(catalog["subjects"], offers, strict=True):
        if offer["role"] != "elective":
            continue
        sections = [section for choice in offer["choices"] for section in choice["sections"]]
        classes = [
            by_id[each]
            for each in dict.fromkeys(each for part in (offer, *sections) for each in part["classIds"])
        ]
        main = [item for item in classes if item["type"] == "L"] or classes
        code = subject["fullCode"] or subject["id"]
        is_for_batch = any(letter_of(batch) in item["batches"] for item in main) or any(
            batch in item["batches"] for item in classes
        )
        names_batch = any(batch in item["batches"] for item in main)
        electives.append(
            _Elective(offer, code, subject["name"], department_of(code), main, is_for_batch, names_batch)
        )
    return electives


def _meet(some: Group, others: Group) -> bool:
    return any(overlap(a, b) for a in some for b in others if a["day"] == b["day"])


def _basket_of(elective: _Elective, electives: list[_Elective]) -> str:
    """One under no heading goes with its department's like it, or with the group whose hours it shares."""
    if basket := elective.offer["basket"]:
        return basket

    def excludes(other: _Elective) -> bool:
        shared = sum(_meet([item], other.certain) for item in elective.certain)
        return shared > 0 and (elective.is_loose or 2 * shared >= len(elective.main))

    stated = dict.fromkeys(basket for each in electives if (basket := each.offer["basket"]))
    rival = next(
        (
            name
            for name in stated
            if all(excludes(each) for each in electives if each.offer["basket"] == name)
        ),
        None,
    )
    loose = [each for each in electives if each.is_loose]
    siblings = [each for each in loose if each.department == elective.department]
    if not elective.is_loose or (rival and len(siblings) == 1):
        return rival or _LEFT_OVER
    return f"{elective.department} elective" if len(siblings) < len(loose) else _OF_DEPARTMENT


def _is_ruled_out(elective: _Elective, letter: Letter) -> bool:
    """No one would put a letter's elective where most of it has a core class, or another group of its own."""
    basket = elective.offer["basket"]
    return 2 * sum(_meet(elective.main, week) for week in letter.weeks) > len(letter.weeks) or any(
        basket not in (None, other) and _meet(elective.main, lectures)
        for other, lectures in letter.listed.items()
    )


def _is_for_others(elective: _Elective, basket: list[_Elective], own: Letter, others: list[Letter]) -> bool:
    if elective.is_for_batch:
        return False
    could_take = [other for other in others if not _is_ruled_out(elective, other)]
    if not could_take:
        return False
    if _is_ruled_out(elective, own):
        return True
    foreign = {other.home for other in could_take} - {own.home, None}
    # Among the open electives of many departments, another department's is open too.
    is_departmental = {each.department for each in basket} <= {
        own.home,
        *(other.home for other in others),
    } - {None}
    return own.home is not None and elective.department in foreign and is_departmental


def _field_of(members: list[_Elective]) -> str:
    departments = {each.department for each in members}
    if departments == {"MA", "PH"}:
        return "Science"
    [(commonest, count)] = Counter(each.department for each in members).most_common(1)
    return _FIELDS.get(commonest or "", "Open") if 2 * count > len(members) else "Open"


def _titles(baskets: dict[str, list[_Elective]]) -> dict[str, str]:
    """A group that the sheet does not name is called by what is in it: "Humanities elective".

    Two of one field also name a subject each: "Electronics elective (Power Systems…)".
    """
    titles = {
        key: f"{_field_of(own)} elective" if key.startswith(UNNAMED) else key for key, own in baskets.items()
    }
    counts = Counter(titles.values())
    for key, members in baskets.items():
        if counts[titles[key]] > 1 and key.startswith(UNNAMED):
            name = _PREAMBLE.sub("", next((each.name for each in members if each.name), members[0].code))
            words = _FIRST_WORDS.search(name)
            title = f"{titles[key]} ({words[0] if words else name}…)"
            titles[key] = title if title not in titles.values() else f"{titles[key]} ({members[0].code}…)"
    return titles


def sort_into_baskets(catalog: Catalog, offers: list[Offer], batch: str, letters: dict[str, Letter]) -> None:
    """Gives each elective its group. One that is for another department's batches becomes `other`."""
    electives = _electives(catalog, offers, batch)
    baskets: dict[str, list[_Elective]] = {}
    for elective in electives:
        baskets.setdefault(_basket_of(elective, electives), []).append(elective)
    own = letters.get(letter_of(batch))
    others = [letter for letter in letters.values() if letter is not own]
    for members in baskets.values():
        for elective in members:
            if own and _is_for_others(elective, members, own, others):
                elective.offer["role"] = "other"
    mine = {
        key: [each for each in members if each.offer["role"] == "elective"]
        for key, members in baskets.items()
    }
    titles = _titles({key: members for key, members in mine.items() if members})
    for key, title in titles.items():
        is_optional = key == _LEFT_OVER or bool(re.search(r"minor|^VAC", key, re.IGNORECASE))
        is_optional |= any(is_value_added(each.code) and not each.is_for_batch for each in baskets[key])
        for offer in (elective.offer for elective in mine[key]):
            offer["basket"] = title
            if title != key:
                offer["basketId"] = key
            if is_optional:
                offer["optional"] = True
    for offer in offers:
        if offer["role"] != "elective":
            offer["basket"] = None
