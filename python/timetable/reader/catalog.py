"""One timetable, from its placed cells to its catalog."""

from typing import NamedTuple

from timetable.model import Catalog, GridSheet, Overrides
from timetable.reader.batches import list_batches, settle_streams
from timetable.reader.clock import to_clock
from timetable.reader.evidence import settle_doubts
from timetable.reader.lab_groups import find_lab_groups
from timetable.reader.meeting import Cell, Meeting, meetings_of
from timetable.reader.notes import note_below_grid, note_on_classes, note_without_class
from timetable.reader.reading import Reading, read_cells
from timetable.reader.records import to_class, to_source
from timetable.reader.sheet.faculty import read_faculty
from timetable.reader.sheet.layout import Table
from timetable.reader.sheet.title import parse_campus, parse_term, parse_year
from timetable.reader.subject.baskets import assign_baskets, find_headings
from timetable.reader.subject.course import Course, find_parallels, group_courses
from timetable.reader.subject.electives import Setting, mark_electives
from timetable.reader.subject.labs import join_labs
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.subject.names import name_meetings
from timetable.reader.subject.subjects import by_id, to_subject
from timetable.reader.subject.typos import mend_codes
from timetable.reader.text import brief
from timetable.reader.timing import set_times

_POSTGRADUATE = ("MTech", "MCA", "MSc", "MBA", "MA", "MCom", "MDes", "MPharm", "PhD")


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
    title, tab = brief(" ".join(timetable.table.title_cells)), brief(timetable.name)
    year = overrides.get("year") or parse_year(title) or parse_year(tab) or _year_of_codes(meetings)
    batches = list_batches(meetings, year)
    return {
        "sheet": timetable.name,
        "title": title,
        "term": overrides.get("term") or parse_term(title),
        "campus": overrides.get("campus") or parse_campus(timetable.table.title_cells, tab, batches),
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


def _read_classes(timetable: Timetable, elsewhere: LegendIndex, corrections: dict[str, str]) -> list[Cell]:
    _, sheet, table, legend = timetable
    readings = read_cells(table.cells, corrections)
    cells = [Cell(reading, [Meeting(reading, lesson) for lesson in reading.lessons]) for reading in readings]
    meetings = meetings_of(cells)
    settle_streams(meetings)
    mend_codes(meetings, (code for entry in legend.entries for code in entry.codes))
    settle_doubts(meetings)
    name_meetings(meetings, legend, elsewhere)
    # A cancelled class goes last: until the times are set, it holds its share of a cell's slots.
    return [
        Cell(reading, [meeting for meeting in together if not meeting.is_cancelled])
        for reading, together in set_times(cells, table.slots, sheet)
    ]


def read_catalog(
    timetable: Timetable, elsewhere: LegendIndex, corrections: dict[str, str], overrides: Overrides
) -> Catalog:
    table, has_addresses = timetable.table, timetable.sheet["hasAddresses"]
    cells = _read_classes(timetable, elsewhere, corrections)
    meetings = meetings_of(cells)
    catalog = _describe(timetable, meetings, overrides)
    subjects = _find_subjects(meetings, [cell.reading for cell in cells], catalog)
    catalog["subjects"] = [to_subject(subject_id, course) for subject_id, course in subjects.items()]
    owner = {each: (key, course.is_elective) for key, course in subjects.items() for each in course.meetings}
    slot_numbers = {slot: number for number, slot in enumerate(table.slots)}
    for reading, together in cells:
        source = to_source(reading, slot_numbers, has_addresses)
        classes = {
            each: to_class(each, at, source, *owner[each], catalog["term"])
            for at, each in enumerate(together)
        }
        catalog["cells"].append(source)
        catalog["classes"] += classes.values()
        if reading.no_class:
            catalog["notes"].append(
                note_without_class(reading, source, reading.no_class, catalog["subjects"])
            )
        elif note := note_on_classes(reading, source, classes):
            catalog["notes"].append(note)
    if lab_groups := find_lab_groups(catalog):
        catalog["labGroups"] = lab_groups
    catalog["notes"] += [
        note_below_grid(cell, has_addresses)
        for cell in table.classes_below
        if not (cell.get("struck") or cell.get("hidden"))
    ]
    return catalog
