"""Small sheets for tests, written as lines of cells parted by |."""

from timetable.creators import create_plans
from timetable.reader import read_sheets

HEADER = "|9-9.50|10-10.50|11-11.50|12-12.50|1-1.50|2-2.50"
THIRD_YEAR = "B.TECH V SEMESTER - ODD 2030"


def sheet_of(*lines, **facts):
    """A cell of < is merged with the one to its left, ^ with the one above; ~ strikes a cell, # hides it."""
    cells, owners = [], {}
    for row, line in enumerate(lines):
        for col, text in enumerate(line.split("|")):
            if text in ("<", "^"):
                cell = owners[row, col] = owners[(row, col - 1) if text == "<" else (row - 1, col)]
                cell.update(rowSpan=row - cell["row"] + 1, colSpan=col - cell["col"] + 1)
            elif text:
                owners[row, col] = {
                    "row": row,
                    "col": col,
                    "text": text.lstrip("~#"),
                    "struck": text[0] == "~",
                    "hidden": text[0] == "#",
                }
                cells.append(owners[row, col])
    return {
        "name": "Sheet",
        "hidden": False,
        "hasMerges": True,
        "hasAddresses": True,
        "cells": cells,
        **facts,
    }


def read_lines(*lines, **facts):
    [catalog] = read_sheets([sheet_of(*lines, **facts)], [], {})
    return catalog


def read(*lines, title=THIRD_YEAR, **facts):
    return read_lines(title, HEADER, *lines, **facts)


def create_plan(catalog, batch):
    [plan] = create_plans(catalog, [batch])
    return plan


def read_cell(text):
    """The classes and notes of one cell on Monday at 9:00, in a sheet that has batches."""
    sheet = sheet_of(THIRD_YEAR, HEADER, "MON|?", "TUE|TA1(ZZ999)-G1/AAA|TA2(ZZ999)-G1/AAA")
    next(cell for cell in sheet["cells"] if cell["text"] == "?")["text"] = text
    [catalog] = read_sheets([sheet], [], {})
    return tuple([each for each in catalog[kind] if each["cell"] == "B3"] for kind in ("classes", "notes"))


def shown(item):
    fields = item["type"], ",".join(item["batches"]), item["code"], item["room"], ",".join(item["teachers"])
    return " ".join(field or "-" for field in fields)


def times(catalog):
    return [f"{item['day'][:3]} {item['start']}-{item['end']}" for item in catalog["classes"]]


def notes(catalog):
    return [f"{note['cell']} {note['kind']}" for note in catalog["notes"]]


def doubts(catalog):
    """The cells that a student is asked to check."""
    doubted = (note for note in catalog["notes"] if note["kind"] in ("guess", "unread"))
    return [note["cell"] for note in doubted if not note.get("minor")]


def names(catalog):
    return [item["subject"] for item in catalog["classes"]]


def baskets(catalog):
    return {each["id"]: each["basket"] if each["elective"] else "core" for each in catalog["subjects"]}
