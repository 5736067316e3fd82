"""Term, campus and year, from a sheet's title."""

import re

from timetable.reader.text import ROMAN, brief, commonest, mostly

_ORDINALS = ("FIRST", "SECOND", "THIRD", "FOURTH", "FIFTH", "SIXTH", "SEVENTH", "EIGHTH")
_NUMBER = rf"""
    (?<![A-Z\d])
    ( X | IX | VI{{0,3}} | IV | I{{1,3}}    # IV
    | 10 | [1-9]                            # 4
    | {"|".join(_ORDINALS)}                 # FOURTH
    )
    (?:ST|ND|RD|TH)?
"""
_SEMESTER = re.compile(
    rf"""
    {_NUMBER} (?: [ ]?/[ ]? [IVX]+ )? [ -]* SEM     # IV SEM, I/III SEMESTER
    | SEM(?:ESTER)? [ :-]* {_NUMBER} \b             # SEMESTER: 4
    """,
    re.VERBOSE,
)
_YEAR = re.compile(
    rf"""
    {_NUMBER} [ -]* (?:YEAR|YR)     # 2ND YEAR
    | YEAR [ :-]* {_NUMBER} \b      # YEAR 2
    """,
    re.VERBOSE,
)
_FINAL_YEAR = re.compile(r"TECH\W*FINAL Y")
_SEASON = re.compile(r"(?<![A-Z]) (?: (?P<odd>ODD) | EVEN ) (?![A-Z])", re.VERBOSE)
_MONTH = re.compile(
    r"""
    (?<![A-Z])
    (?: (?P<odd> JULY? | AUG(?:UST)? | AUTUMN )     # when an odd term starts
    | JAN(?:UARY)? | SPRING                         # when an even one does
    )
    (?![A-Z])
    """,
    re.VERBOSE,
)
_MISSING_SPACE = re.compile(
    r"""
    (?<=ODD) (?=SEM)                # ODDSEM
    | (?<=EVEN) (?=SEM)             # EVENSEM
    | (?<=TECH) (?=[IV]+[ ]?SEM)    # B.TECHVI SEM
    """,
    re.VERBOSE,
)
_DOTTED = re.compile(r"\b ([BM]) \.[ ]? ([BC]) \.[ ]? A \b  # M.C.A", re.VERBOSE)
_SHORT_YEAR = re.compile(
    r"""
    (?: (?<=ODD) | (?<=EVEN) ) [ '\u2019-]{0,2}
    (?= [2-9]\d (?![\d.]) )         # the 26 of EVEN'26
    """,
    re.VERBOSE,
)
_OTHER_YEARS = re.compile(
    r"""
    \d\d? [./-] \d\d? [./-] 20\d\d          # the day from which a sheet holds: 28.12.2025
    | 20\d\d [ ]?-[ ]? \d{2,4} [ ] BATCH    # an intake's years at the institute: 2024-28 BATCH
    | BATCH :? [ ] 20\d\d [ ]?-[ ]? \d+     # BATCH: 2024-28
    """,
    re.VERBOSE,
)
_CALENDAR_YEAR = re.compile(
    r"""
    (?<!\d) 20 (?P<first>\d\d)                          # 2026
    (?: [ ]? [-/] [ ]? (?:20)? (?P<second>\d\d) )?      # -27, /2027
    (?!\d)
    """,
    re.VERBOSE,
)
_SECTOR_128 = re.compile(r"(?<!\d)128(?!\d)")
_BOTH_SECTORS = re.compile(
    r"(?<!\d) 62 [ ]? (?:&|AND|/|,) [ ]? (?:SECTOR.?)? 128  # 62 & SECTOR-128", re.VERBOSE
)
_B_TECH = re.compile(r"\bB\W*TECH|BACHELORS? OF TECH")
_PROGRAMMES = {
    name: re.compile(pattern)
    for name, pattern in {
        "MCA": r"\bMCA\b|MASTERS? OF COMPUTER APP",
        "BCA": r"\bBCA\b|BACHELORS? OF COMPUTER APP",
        "MTech": r"\bM\W*TECH|MASTERS? OF TECH",
        "BSc": r"\bB\W*SC\b|BACHELORS? OF SCIENCE",
        "MSc": r"\bM\W*SC\b|MASTERS? OF SCIENCE",
        "BBA": r"\bBBA\b|BACHELORS? OF BUSINESS",
        "MBA": r"\bMBA\b|MASTERS? OF BUSINESS",
        "Diploma": r"\bDIPLOMA",
        "PhD": r"\bPH\W*D\b",
        "BCom": r"\bB\W*COM\b|BACHELORS? OF COMMERCE",
        "MCom": r"\bM\W*COM\b|MASTERS? OF COMMERCE",
        "BDes": r"\bB\W*DES\b|BACHELORS? OF DESIGN",
        "MDes": r"\bM\W*DES\b|MASTERS? OF DESIGN",
        "BPharm": r"\bB\W*PHARMA?\b|BACHELORS? OF PHARMACY",
        "MPharm": r"\bM\W*PHARMA?\b|MASTERS? OF PHARMACY",
        "BA": r"(?<![A-Z.])B\.A\b|BACHELORS? OF ARTS",
        "MA": r"(?<![A-Z.])M\.A\b|MASTERS? OF ARTS",
    }.items()
}


def _plain(title: str) -> str:
    return _DOTTED.sub(r"\1\2A", _MISSING_SPACE.sub(" ", title.upper().replace("_", " ")))


def _number(pattern: re.Pattern[str], title: str) -> int | None:
    match = pattern.search(_plain(title))
    if not match:
        return None
    word = match[1] or match[2]
    return int(word) if word.isdigit() else (ROMAN if word in ROMAN else _ORDINALS).index(word) + 1


def parse_year(title: str) -> int | None:
    semester = _number(_SEMESTER, title)
    return (
        (semester + 1) // 2
        if semester
        else _number(_YEAR, title) or (4 if _FINAL_YEAR.search(_plain(title)) else None)
    )


def parse_term(title: str) -> str | None:
    """None where the title contradicts itself, as a fourth semester in an odd term does: it is stale."""
    dated = _SHORT_YEAR.sub(" 20", _plain(title))
    plain = _OTHER_YEARS.sub("", dated)
    plain = plain if _CALENDAR_YEAR.search(plain) else dated
    season = _SEASON.search(plain) or _MONTH.search(plain)
    year = _CALENDAR_YEAR.search(plain, season.end() if season else 0) or _CALENDAR_YEAR.search(plain)
    semester = _number(_SEMESTER, title)
    # Without a season, a session such as 2026-27 and the semester still tell the term.
    if not year or not (season or (semester and year["second"])):
        return None
    is_odd = bool(season["odd"]) if season else (semester or 0) % 2 == 1
    if semester and (semester % 2 == 1) != is_odd:
        return None
    return f"ODD{year['first']}" if is_odd else f"EVEN{year['second'] or year['first']}"


def _campus_of_batches(batches: list[str]) -> str | None:
    letters = {batch.rstrip("0123456789") for batch in batches}
    signs = {"BCA": {"BCA"}, "MCA": {"MCA"}, "62": {"A", "B", "C"}, "128": {"E", "F"}}
    found = [campus for campus, own in signs.items() if own & letters]
    return found[0] if len(found) == 1 else None


def _programme_in(text: str) -> str | None:
    plain = _plain(text)
    return next((name for name, pattern in _PROGRAMMES.items() if pattern.search(plain)), None)


def _programme_of_classes(audiences: list[str]) -> str | None:
    """The one that most cells name, as `LMSc(PH114)` does."""
    programme_of = {audience: _programme_in(audience) for audience in set(audiences)}
    named = [programme_of[audience] for audience in audiences]
    programme = commonest(named)
    return programme if mostly(each == programme for each in named) else None


def parse_campus(title_cells: list[str], tab: str, batches: list[str], audiences: list[str]) -> str | None:
    """A programme, or a B.Tech sheet's sector. Other programmes letter their batches too, so those come last.

    The cells that name the semester come first: a heading above them may be left over from another sheet.
    So may a title of B.Tech, which loses to a programme that most of the classes' `audiences` name.
    """
    with_semester = [cell for cell in title_cells if parse_year(cell)]
    title = brief(" ".join(title_cells))
    own = brief(" ".join(with_semester))
    if not _B_TECH.search(_plain(own)) and (programme := _programme_in(own)):
        return programme
    for text in (title, tab):
        plain = _plain(text)
        is_b_tech = _B_TECH.search(plain)
        if not is_b_tech and (programme := _programme_in(text)):
            return programme
        if is_b_tech and (programme := _programme_of_classes(audiences)):
            return programme
        if _SECTOR_128.search(plain) and not _BOTH_SECTORS.search(plain):
            return "128"
        if is_b_tech:
            return _campus_of_batches(batches) or "62"
    return _campus_of_batches(batches)
