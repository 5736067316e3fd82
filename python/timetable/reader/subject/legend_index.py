"""The legend's entries that a code may mean."""

import re

from timetable.reader.codes import abbreviates, family_of, is_full, slot_code, tail_of
from timetable.reader.sheet.legend import Entry

_WORD = re.compile(r"[A-Z\d]+")
_ROMAN = re.compile(r"[IVX]+")
_PREFIX = 3
# No real code has more entries than this. The limit keeps the time linear on an absurd legend.
_MOST_MEANINGS = 12


def _words(text: str) -> list[str]:
    return _WORD.findall(text.upper())


def _spells(written: str, name: str) -> bool:
    """Each written word is a word of the name, its start (Crypto), or the initials of a few (AI)."""
    words = _words(name)
    initials = "".join(word[0] for word in words)
    return all(
        word in words
        or (len(word) > _PREFIX and any(each.startswith(word) for each in words))
        or (not _ROMAN.fullmatch(word) and len(word) > 1 and word in initials)
        for word in _words(written)
    )


class LegendIndex:
    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries
        self._by_key: dict[str, list[Entry]] = {}
        for entry in entries:
            keys = {f"={code}" for code in entry.codes} | {f"tail {tail_of(code)}" for code in entry.codes}
            keys |= {f"family {family_of(code)}" for code in entry.codes if is_full(code)}
            keys |= {f"slot {code[:-1]}" for code in entry.codes if slot_code(code)}
            keys |= {f"word {word[:_PREFIX]}" for word in _words(entry.name)}
            for key in keys:
                self._by_key.setdefault(key, []).append(entry)

    def _find(self, key: str) -> list[Entry]:
        return self._by_key.get(key, [])[:_MOST_MEANINGS]

    def exactly(self, code: str) -> list[Entry]:
        return self._find(f"={code}")

    def by_tail(self, code: str) -> list[Entry]:
        """The grid's code is short for the legend's, or the legend gives only a short one."""
        return [
            entry
            for entry in self._find(f"tail {tail_of(code)}")
            if any(
                abbreviates(code, own) or (not entry.full_code and abbreviates(own, code))
                for own in entry.codes
            )
        ]

    def by_family(self, code: str) -> list[Entry]:
        return self._find(f"family {family_of(code)}") if is_full(code) else []

    def by_slot(self, code: str) -> list[Entry]:
        return self._find(f"slot {code[:-1]}") if slot_code(code) else []

    def by_name(self, written: str) -> Entry | None:
        """The one entry that a name in place of a code spells."""
        pool = {entry for word in _words(written) for entry in self._find(f"word {word[:_PREFIX]}")}
        fits = [entry for entry in pool if _spells(written, entry.name)]
        exact = [entry for entry in fits if _words(entry.name) == _words(written)] or fits
        return exact[0] if len(exact) == 1 else None
