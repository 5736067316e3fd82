"""Grid to catalog. Every cell of a timetable ends as classes, or as a note that says why not."""

from timetable.model import Catalog, Correction, GridSheet, Overrides
from timetable.reader.catalog import Timetable, read_catalog
from timetable.reader.cell.lesson import looks_like_class
from timetable.reader.corrections import Corrections
from timetable.reader.other import describe_other, is_other_document
from timetable.reader.sheet.layout import find_tables, rows_of
from timetable.reader.sheet.legend import Entry, read_legend
from timetable.reader.subject.legend_index import LegendIndex
from timetable.reader.text import brief

__all__ = ["describe_other", "is_other_document", "read_sheets"]


def _is_timetable(catalog: Catalog) -> bool:
    """An exam schedule or a duty roster has days and times too, but nothing in the notation."""
    return bool(catalog["classes"]) or any(looks_like_class(brief(cell["text"])) for cell in catalog["cells"])


def read_sheets(
    sheets: list[GridSheet], corrections: list[Correction], overrides: Overrides
) -> list[Catalog]:
    """A catalog for each timetable on a visible sheet. A name may come from any visible sheet's legend."""
    timetables: list[Timetable] = []
    legend_only: list[Entry] = []
    for sheet in sheets:
        rows = {} if sheet["hidden"] else rows_of(sheet)
        tables = find_tables(rows)
        if not tables:
            legend_only += read_legend(list(rows.values()))
        for number, table in enumerate(tables, 1):
            name = sheet["name"] if number == 1 else f"{sheet['name']} ({number})"
            timetables.append(Timetable(name, sheet, table, LegendIndex(read_legend(table.margins))))
    elsewhere = LegendIndex([*(entry for each in timetables for entry in each.legend.entries), *legend_only])
    # A timetable with no legend of its own goes by the sheets that hold only legends.
    shared = LegendIndex(legend_only)
    timetables = [each if each.legend.entries else each._replace(legend=shared) for each in timetables]
    said = Corrections(corrections)
    catalogs = [read_catalog(timetable, elsewhere, said, overrides) for timetable in timetables]
    return list(filter(_is_timetable, catalogs))
