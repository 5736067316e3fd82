"""One timetable, from its placed cells to its catalog."""

from typing import NamedTuple

from timetable.model import Catalog, GridSheet, Overrides
from timetable.reader.batches import list_batches, settle_streams
from timetable.reader.clock import to_clock
from timetable.reader.meeting import Meeting
from timetable.reader.reading import Reading, read_cells
from timetable.reader.records import note_below_grid, to_class, to_note, to_source
from timetable.reader.sheet.faculty import read_faculty
from timetable.reader.sheet.layout import Table
from timetable.reader.sheet.title import parse_campus, parse_term, parse_year
from timetable.reader.subject.baskets import assign_baskets, find_headings
from timetable.reader.subject.course import Course, find_parallels, group_courses
from timetable.reader.subject.electives import Setting, mark_electives
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.subject.names import name_meetings
from timetable.reader.subject.subjects import by_id, join_labs, to_subject
from timetable.reader.subject.typos import mend_codes
from timetable.reader.text import brief
from timetable.reader.timing import set_times

_POSTGRADUATE = ("MTech", "MCA", "MSc", "MBA")


class Timetable(NamedTuple):
    name: str
    sheet: GridSheet
    table: Table
    legend: LegendIndex


def _year_of_codes(meetings: list[Meeting]) -> int | None:
    """Later numbers count years in some codes and semesters in others; only 1xx is the same in both."""
    return 1 if meetings and all(meeting.codes[0][-3:-2] == "1" for meeting in meetings) else None


def _describe(timetable: Timetable, meetings: list[Meeting], overrides: Overrides) -> Catalog:
    """The catalog's facts, with its lists still empty. A tab's name is staler than a title."""
    title, tab = timetable.table.title, brief(timetable.name)
    year = overrides.get("year") or parse_year(title) or parse_year(tab) or _year_of_codes(meetings)
    batches = list_batches(meetings, year)
    return {
        "sheet": timetable.name,
        "title": title,
        "term": overrides.get("term") or parse_term(title),
        "campus": overrides.get("campus") or parse_campus(title, batches) or parse_campus(tab, batches),
        "year": year,
        "batches": batches,
        "classes": [],
        "notes": [],
        "subjects": [],
        "teachers": read_faculty(timetable.table.margins),
        "slots": [
            {"start": to_clock(slot.start), "end": to_clock(slot.end)} for slot in timetable.table.slots
        ],
        "cells": [],
    }


def _find_subjects(meetings: list[Meeting], readings: list[Reading], catalog: Catalog) -> dict[str, Course]:
    courses = group_courses(meetings)
    setting = Setting(
        is_all_core=catalog["year"] == 1 and catalog["campus"] not in _POSTGRADUATE,
        has_batches=bool(catalog["batches"]),
        parallels=find_parallels(courses),
        headings=find_headings(readings, meetings),
    )
    mark_electives(courses, setting)
    courses = join_labs(courses)
    assign_baskets(courses, setting)
    return by_id(courses)


def read_catalog(
    timetable: Timetable, elsewhere: LegendIndex, corrections: dict[str, str], overrides: Overrides
) -> Catalog:
    _, sheet, table, legend = timetable
    readings = read_cells(table.cells, corrections)
    by_cell = [[Meeting(reading, lesson) for lesson in reading.lessons] for reading in readings]
    meetings = [meeting for together in by_cell for meeting in together]
    settle_streams(meetings)
    mend_codes(meetings, (code for entry in legend.entries for code in entry.codes))
    name_meetings(meetings, legend, elsewhere)
    set_times(meetings, readings, table.slots, sheet)

    catalog = _describe(timetable, meetings, overrides)
    subjects = _find_subjects(meetings, readings, catalog)
    catalog["subjects"] = [to_subject(subject_id, course) for subject_id, course in subjects.items()]
    owner = {each: (key, course.is_elective) for key, course in subjects.items() for each in course.meetings}
    slot_numbers = {slot: number for number, slot in enumerate(table.slots)}
    for reading, together in zip(readings, by_cell, strict=True):
        source = to_source(reading, slot_numbers, sheet["hasAddresses"])
        catalog["cells"].append(source)
        catalog["classes"] += [to_class(each, at, source, *owner[each]) for at, each in enumerate(together)]
        if note := to_note(reading, together, source):
            catalog["notes"].append(note)
    catalog["notes"] += [
        note_below_grid(cell, sheet["hasAddresses"]) for cell in table.classes_below if not cell.get("struck")
    ]
    return catalog
